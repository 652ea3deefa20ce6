// Generated from derivations/q4.toml by `cargo regen`. Do not edit.

//! Four-node bilinear quadrilateral.
//!
//! Unknowns: u1, v1, u2, v2, u3, v3, u4, v4.

use crate::support::*;

/// `K = integral of t * B' * D * B dA`
///
/// 8 x 8, plane stress; closed form; 43 operations.
#[inline(always)]
pub fn K_rectangle<T: Scalar + Copy>(inputs: &[T; 5], K: &mut [T; 36]) {
    let [E, nu, t, a, b] = *inputs;
    let c1 = a * b;
    let c2 = E * t / (c1 * (T::int(1) - nu * nu)) * T::ratio(1, 2);
    let c3 = a * a;
    let c4 = T::int(1) - nu;
    let c5 = c3 * c4 * c2;
    let c6 = T::ratio(1, 3) * c5;
    let c7 = b * b;
    let c8 = c2 * c7 * T::int(2);
    let c9 = T::ratio(1, 3) * c8;
    let K11 = c6 + c9;
    let c10 = c1 * c4 * c2 * T::ratio(1, 4);
    let c11 = c1 * nu * c2 * T::int(2) * T::ratio(1, 4);
    let K12 = c10 + c11;
    let c12 = T::ratio(1, 6) * c5;
    let K13 = c12 - c9;
    let K14 = c11 - c10;
    let c13 = T::ratio(1, 6) * c8;
    let K15 = -(c12 + c13);
    let K17 = c13 - c6;
    let c14 = c2 * c3 * T::int(2);
    let c15 = T::ratio(1, 3) * c14;
    let c16 = c4 * c7 * c2;
    let c17 = T::ratio(1, 3) * c16;
    let K22 = c15 + c17;
    let c18 = T::ratio(1, 6) * c14;
    let K24 = c18 - c17;
    let c19 = T::ratio(1, 6) * c16;
    let K26 = -(c18 + c19);
    let K28 = c19 - c15;
    K[0] = K11; K[1] = K12; K[2] = K22; K[3] = K13; K[4] = -K14; K[5] = K11; K[6] = K14; K[7] = K24;
    K[8] = -K12; K[9] = K22; K[10] = K15; K[11] = -K12; K[12] = K17; K[13] = -K14; K[14] = K11; K[15] = -K12;
    K[16] = K26; K[17] = K14; K[18] = K28; K[19] = K12; K[20] = K22; K[21] = K17; K[22] = K14; K[23] = K15;
    K[24] = K12; K[25] = K13; K[26] = -K14; K[27] = K11; K[28] = -K14; K[29] = K28; K[30] = K12; K[31] = K26;
    K[32] = K14; K[33] = K24; K[34] = -K12; K[35] = K22;
}

/// `K = integral of t * B' * D * B dA`
///
/// 8 x 8, plane strain; closed form; 47 operations.
#[inline(always)]
pub fn K_rectangle_strain<T: Scalar + Copy>(inputs: &[T; 5], K: &mut [T; 36]) {
    let [E, nu, t, a, b] = *inputs;
    let c1 = a * b;
    let c2 = T::int(1) - T::int(2) * nu;
    let c3 = E * t / (c1 * (T::int(1) + nu) * c2) * T::ratio(1, 2);
    let c4 = a * a;
    let c5 = c2 * c4 * c3;
    let c6 = T::ratio(1, 3) * c5;
    let c7 = b * b;
    let c8 = T::int(1) - nu;
    let c9 = c7 * c8 * c3 * T::int(2);
    let c10 = T::ratio(1, 3) * c9;
    let K11 = c6 + c10;
    let c11 = c1 * c2 * c3 * T::ratio(1, 4);
    let c12 = c1 * nu * c3 * T::int(2) * T::ratio(1, 4);
    let K12 = c11 + c12;
    let c13 = T::ratio(1, 6) * c5;
    let K13 = c13 - c10;
    let K14 = c12 - c11;
    let c14 = T::ratio(1, 6) * c9;
    let K15 = -(c13 + c14);
    let K17 = c14 - c6;
    let c15 = c4 * c8 * c3 * T::int(2);
    let c16 = T::ratio(1, 3) * c15;
    let c17 = c2 * c7 * c3;
    let c18 = T::ratio(1, 3) * c17;
    let K22 = c16 + c18;
    let c19 = T::ratio(1, 6) * c15;
    let K24 = c19 - c18;
    let c20 = T::ratio(1, 6) * c17;
    let K26 = -(c19 + c20);
    let K28 = c20 - c16;
    K[0] = K11; K[1] = K12; K[2] = K22; K[3] = K13; K[4] = -K14; K[5] = K11; K[6] = K14; K[7] = K24;
    K[8] = -K12; K[9] = K22; K[10] = K15; K[11] = -K12; K[12] = K17; K[13] = -K14; K[14] = K11; K[15] = -K12;
    K[16] = K26; K[17] = K14; K[18] = K28; K[19] = K12; K[20] = K22; K[21] = K17; K[22] = K14; K[23] = K15;
    K[24] = K12; K[25] = K13; K[26] = -K14; K[27] = K11; K[28] = -K14; K[29] = K28; K[30] = K12; K[31] = K26;
    K[32] = K14; K[33] = K24; K[34] = -K12; K[35] = K22;
}

/// `M = integral of rho*t * N' * N dA`
///
/// 8 x 8; closed form; 7 operations.
pub fn M_rectangle<T: Scalar + Copy>(inputs: &[T; 4], M: &mut [T; 36]) {
    let [t, a, b, rho] = *inputs;
    let c1 = rho * t * a * b * T::ratio(1, 4);
    let M11 = T::ratio(4, 9) * c1;
    let M13 = T::ratio(2, 9) * c1;
    let M15 = T::ratio(1, 9) * c1;
    M[0] = M11; M[1] = T::int(0); M[2] = M11; M[3] = M13; M[4] = T::int(0); M[5] = M11; M[6] = T::int(0);
    M[7] = M13; M[8] = T::int(0); M[9] = M11; M[10] = M15; M[11] = T::int(0); M[12] = M13; M[13] = T::int(0);
    M[14] = M11; M[15] = T::int(0); M[16] = M15; M[17] = T::int(0); M[18] = M13; M[19] = T::int(0);
    M[20] = M11; M[21] = M13; M[22] = T::int(0); M[23] = M15; M[24] = T::int(0); M[25] = M13;
    M[26] = T::int(0); M[27] = M11; M[28] = T::int(0); M[29] = M13; M[30] = T::int(0); M[31] = M15;
    M[32] = T::int(0); M[33] = M13; M[34] = T::int(0); M[35] = M11;
}

/// `KG = integral of t * (grad_u' * prestress * grad_u + grad_v' * prestress * grad_v) dA`
///
/// 8 x 8; closed form; 25 operations.
pub fn KG_rectangle<T: Scalar + Copy>(inputs: &[T; 6], KG: &mut [T; 36]) {
    let [t, a, b, sxx, syy, sxy] = *inputs;
    let c1 = a * b;
    let c2 = t / c1;
    let c3 = a * a * syy * c2;
    let c4 = T::ratio(1, 3) * c3;
    let c5 = c1 * sxy * c2 * T::ratio(1, 2);
    let c6 = b * b * sxx * c2;
    let c7 = T::ratio(1, 3) * c6;
    let KG11 = c4 + c5 + c7;
    let c8 = T::ratio(1, 6) * c3;
    let KG13 = c8 - c7;
    let c9 = T::ratio(1, 6) * c6;
    let KG15 = -(c5 + c8 + c9);
    let KG17 = c9 - c4;
    let KG33 = c4 - c5 + c7;
    let KG37 = c5 - c8 - c9;
    KG[0] = KG11; KG[1] = T::int(0); KG[2] = KG11; KG[3] = KG13; KG[4] = T::int(0); KG[5] = KG33;
    KG[6] = T::int(0); KG[7] = KG13; KG[8] = T::int(0); KG[9] = KG33; KG[10] = KG15; KG[11] = T::int(0);
    KG[12] = KG17; KG[13] = T::int(0); KG[14] = KG11; KG[15] = T::int(0); KG[16] = KG15; KG[17] = T::int(0);
    KG[18] = KG17; KG[19] = T::int(0); KG[20] = KG11; KG[21] = KG17; KG[22] = T::int(0); KG[23] = KG37;
    KG[24] = T::int(0); KG[25] = KG13; KG[26] = T::int(0); KG[27] = KG33; KG[28] = T::int(0); KG[29] = KG17;
    KG[30] = T::int(0); KG[31] = KG37; KG[32] = T::int(0); KG[33] = KG13; KG[34] = T::int(0); KG[35] = KG33;
}

/// `f_body = integral of t * N' * body dA`
///
/// 8 x 1; closed form; 5 operations.
pub fn f_body_rectangle<T: Scalar + Copy>(inputs: &[T; 5], f_body: &mut [T; 8]) {
    let [t, a, b, bx, by] = *inputs;
    let c1 = t * a * b * T::ratio(1, 4);
    let f1 = c1 * bx;
    let f2 = c1 * by;
    f_body[0] = f1; f_body[1] = f2; f_body[2] = f1; f_body[3] = f2; f_body[4] = f1; f_body[5] = f2;
    f_body[6] = f1; f_body[7] = f2;
}

/// `f_thermal = integral of t * B' * D * eps0 dA`
///
/// 8 x 1, plane stress; closed form; 8 operations.
pub fn f_thermal_rectangle<T: Scalar + Copy>(inputs: &[T; 7], f_thermal: &mut [T; 8]) {
    let [E, nu, t, a, b, alpha, dT] = *inputs;
    let c1 = E * t * alpha * dT / (T::int(1) - nu) * T::ratio(1, 2);
    let f1 = -c1 * b;
    let f2 = -c1 * a;
    f_thermal[0] = f1; f_thermal[1] = f2; f_thermal[2] = -f1; f_thermal[3] = f2; f_thermal[4] = -f1;
    f_thermal[5] = -f2; f_thermal[6] = f1; f_thermal[7] = -f2;
}

/// `f_thermal = integral of t * B' * D * eps0 dA`
///
/// 8 x 1, plane strain; closed form; 9 operations.
pub fn f_thermal_rectangle_strain<T: Scalar + Copy>(inputs: &[T; 7], f_thermal: &mut [T; 8]) {
    let [E, nu, t, a, b, alpha, dT] = *inputs;
    let c1 = E * t * alpha * dT / (T::int(1) - T::int(2) * nu);
    let c2 = T::ratio(1, 2) * c1;
    let f1 = -c2 * b;
    let f2 = -c2 * a;
    f_thermal[0] = f1; f_thermal[1] = f2; f_thermal[2] = -f1; f_thermal[3] = f2; f_thermal[4] = -f1;
    f_thermal[5] = -f2; f_thermal[6] = f1; f_thermal[7] = -f2;
}

/// `f_traction = integral of N' * traction ds`
///
/// 8 x 1; closed form; 15 operations.
pub fn f_traction_rectangle<T: Scalar + Copy>(inputs: &[T; 5], f_traction: &mut [T; 8]) {
    let [a, tx1, ty1, tx2, ty2] = *inputs;
    let c1 = T::ratio(1, 4) * a;
    let c2 = c1 * (tx1 + tx2);
    let c3 = c1 * (tx1 - tx2) * T::ratio(1, 3);
    let f1 = c2 + c3;
    let c4 = c1 * (ty1 + ty2);
    let c5 = c1 * (ty1 - ty2) * T::ratio(1, 3);
    let f2 = c4 + c5;
    let f3 = c2 - c3;
    let f4 = c4 - c5;
    f_traction[0] = f1; f_traction[1] = f2; f_traction[2] = f3; f_traction[3] = f4; f_traction[4] = T::int(0);
    f_traction[5] = T::int(0); f_traction[6] = T::int(0); f_traction[7] = T::int(0);
}

/// `f_pressure = integral of -t * (p1*(1 - s) + p2*s) * N' * normal ds`
///
/// 8 x 1; closed form; 9 operations.
pub fn f_pressure_rectangle<T: Scalar + Copy>(inputs: &[T; 4], f_pressure: &mut [T; 8]) {
    let [t, a, p1, p2] = *inputs;
    let c1 = t * a * T::ratio(1, 4);
    let c2 = c1 * (p1 + p2);
    let c3 = c1 * (p1 - p2) * T::ratio(1, 3);
    let f2 = c2 + c3;
    let f4 = c2 - c3;
    f_pressure[0] = T::int(0); f_pressure[1] = f2; f_pressure[2] = T::int(0); f_pressure[3] = f4;
    f_pressure[4] = T::int(0); f_pressure[5] = T::int(0); f_pressure[6] = T::int(0);
    f_pressure[7] = T::int(0);
}

/// `N = [u; v]`
///
/// 2 x 8; value at a point; 12 operations.
pub fn N_rectangle<T: Scalar + Copy>(inputs: &[T; 2], N: &mut [T; 16]) {
    let [xi, eta] = *inputs;
    let c1 = T::int(1) - xi;
    let c2 = T::int(1) - eta;
    let N11 = c1 * c2 * T::ratio(1, 4);
    let c3 = T::int(1) + xi;
    let N13 = c2 * c3 * T::ratio(1, 4);
    let c4 = T::int(1) + eta;
    let N15 = c3 * c4 * T::ratio(1, 4);
    let N17 = c1 * c4 * T::ratio(1, 4);
    N[0] = N11; N[1] = T::int(0); N[2] = N13; N[3] = T::int(0); N[4] = N15; N[5] = T::int(0); N[6] = N17;
    N[7] = T::int(0); N[8] = T::int(0); N[9] = N11; N[10] = T::int(0); N[11] = N13; N[12] = T::int(0);
    N[13] = N15; N[14] = T::int(0); N[15] = N17;
}

/// `S = D * B`
///
/// 3 x 8, plane stress; value at a point; 35 operations.
pub fn S_rectangle<T: Scalar + Copy>(inputs: &[T; 6], S: &mut [T; 24]) {
    let [E, nu, a, b, xi, eta] = *inputs;
    let c1 = E / (T::int(1) - nu * nu) * T::ratio(1, 2);
    let c2 = T::int(2) * c1;
    let c3 = T::int(2) / a;
    let c4 = T::ratio(1, 4) * (T::int(1) - eta) * c3;
    let S11 = -c2 * c4;
    let c5 = nu * c1 * T::int(2);
    let c6 = T::int(2) / b;
    let c7 = T::ratio(1, 4) * (T::int(1) - xi) * c6;
    let S12 = -c5 * c7;
    let c8 = T::ratio(1, 4) * (T::int(1) + xi) * c6;
    let S14 = -c5 * c8;
    let c9 = T::ratio(1, 4) * (T::int(1) + eta) * c3;
    let S15 = c2 * c9;
    let S21 = -c5 * c4;
    let S22 = -c2 * c7;
    let S24 = -c2 * c8;
    let S25 = c5 * c9;
    let c10 = c1 * (T::int(1) - nu);
    let S31 = -c10 * c7;
    let S32 = -c10 * c4;
    let S33 = -c10 * c8;
    let S36 = c10 * c9;
    S[0] = S11; S[1] = S12; S[2] = -S11; S[3] = S14; S[4] = S15; S[5] = -S14; S[6] = -S15; S[7] = -S12;
    S[8] = S21; S[9] = S22; S[10] = -S21; S[11] = S24; S[12] = S25; S[13] = -S24; S[14] = -S25; S[15] = -S22;
    S[16] = S31; S[17] = S32; S[18] = S33; S[19] = -S32; S[20] = -S33; S[21] = S36; S[22] = -S31;
    S[23] = -S36;
}

/// `S = D * B`
///
/// 3 x 8, plane strain; value at a point; 38 operations.
pub fn S_rectangle_strain<T: Scalar + Copy>(inputs: &[T; 6], S: &mut [T; 24]) {
    let [E, nu, a, b, xi, eta] = *inputs;
    let c1 = T::int(1) - T::int(2) * nu;
    let c2 = E / ((T::int(1) + nu) * c1) * T::ratio(1, 2);
    let c3 = c2 * (T::int(1) - nu) * T::int(2);
    let c4 = T::int(2) / a;
    let c5 = T::ratio(1, 4) * (T::int(1) - eta) * c4;
    let S11 = -c3 * c5;
    let c6 = nu * c2 * T::int(2);
    let c7 = T::int(2) / b;
    let c8 = T::ratio(1, 4) * (T::int(1) - xi) * c7;
    let S12 = -c6 * c8;
    let c9 = T::ratio(1, 4) * (T::int(1) + xi) * c7;
    let S14 = -c6 * c9;
    let c10 = T::ratio(1, 4) * (T::int(1) + eta) * c4;
    let S15 = c3 * c10;
    let S21 = -c6 * c5;
    let S22 = -c3 * c8;
    let S24 = -c3 * c9;
    let S25 = c6 * c10;
    let c11 = c1 * c2;
    let S31 = -c11 * c8;
    let S32 = -c11 * c5;
    let S33 = -c11 * c9;
    let S36 = c11 * c10;
    S[0] = S11; S[1] = S12; S[2] = -S11; S[3] = S14; S[4] = S15; S[5] = -S14; S[6] = -S15; S[7] = -S12;
    S[8] = S21; S[9] = S22; S[10] = -S21; S[11] = S24; S[12] = S25; S[13] = -S24; S[14] = -S25; S[15] = -S22;
    S[16] = S31; S[17] = S32; S[18] = S33; S[19] = -S32; S[20] = -S33; S[21] = S36; S[22] = -S31;
    S[23] = -S36;
}

/// `S_thermal = -D * eps0`
///
/// 3 x 1, plane stress; value at a point; 4 operations.
pub fn S_thermal_rectangle<T: Scalar + Copy>(inputs: &[T; 4], S_thermal: &mut [T; 3]) {
    let [E, nu, alpha, dT] = *inputs;
    let S1 = -E * alpha * dT / (T::int(1) - nu);
    S_thermal[0] = S1; S_thermal[1] = S1; S_thermal[2] = T::int(0);
}

/// `S_thermal = -D * eps0`
///
/// 3 x 1, plane strain; value at a point; 5 operations.
pub fn S_thermal_rectangle_strain<T: Scalar + Copy>(inputs: &[T; 4], S_thermal: &mut [T; 3]) {
    let [E, nu, alpha, dT] = *inputs;
    let S1 = -E * alpha * dT / (T::int(1) - T::int(2) * nu);
    S_thermal[0] = S1; S_thermal[1] = S1; S_thermal[2] = T::int(0);
}

/// `Szz = 0 * u`
///
/// 1 x 8, plane stress; value at a point; 0 operations.
pub fn Szz_rectangle<T: Scalar + Copy>(inputs: &[T; 0], Szz: &mut [T; 8]) {
    let [] = *inputs;
    Szz[0] = T::int(0); Szz[1] = T::int(0); Szz[2] = T::int(0); Szz[3] = T::int(0); Szz[4] = T::int(0);
    Szz[5] = T::int(0); Szz[6] = T::int(0); Szz[7] = T::int(0);
}

/// `Szz = nu * direct' * S`
///
/// 1 x 8, plane strain; value at a point; 24 operations.
pub fn Szz_rectangle_strain<T: Scalar + Copy>(inputs: &[T; 6], Szz: &mut [T; 8]) {
    let [E, nu, a, b, xi, eta] = *inputs;
    let c1 = E * nu / ((T::int(1) + nu) * (T::int(1) - T::int(2) * nu));
    let c2 = T::int(2) / a;
    let Szz1 = -T::ratio(1, 4) * (T::int(1) - eta) * c2 * c1;
    let c3 = T::int(2) / b;
    let Szz2 = -T::ratio(1, 4) * (T::int(1) - xi) * c3 * c1;
    let Szz4 = -T::ratio(1, 4) * (T::int(1) + xi) * c3 * c1;
    let Szz5 = T::ratio(1, 4) * (T::int(1) + eta) * c2 * c1;
    Szz[0] = Szz1; Szz[1] = Szz2; Szz[2] = -Szz1; Szz[3] = Szz4; Szz[4] = Szz5; Szz[5] = -Szz4;
    Szz[6] = -Szz5; Szz[7] = -Szz2;
}

/// `Szz_thermal = 0`
///
/// 1 x 1, plane stress; value at a point; 0 operations.
pub fn Szz_thermal_rectangle<T: Scalar + Copy>(inputs: &[T; 0], Szz_thermal: &mut [T; 1]) {
    let [] = *inputs;
    Szz_thermal[0] = T::int(0);
}

/// `Szz_thermal = nu * direct' * S_thermal - E*alpha*dT`
///
/// 1 x 1, plane strain; value at a point; 5 operations.
pub fn Szz_thermal_rectangle_strain<T: Scalar + Copy>(inputs: &[T; 4], Szz_thermal: &mut [T; 1]) {
    let [E, nu, alpha, dT] = *inputs;
    let Szz1 = -E * alpha * dT / (T::int(1) - T::int(2) * nu);
    Szz_thermal[0] = Szz1;
}

/// `K = integral of t * B' * D * B dA`
///
/// 8 x 8, plane stress; closed form; 125 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
#[inline(always)]
pub fn K_affine<T: Scalar + Copy>(inputs: &[T; 7], K: &mut [T; 36]) {
    let [E, nu, t, x21, x41, y21, y41] = *inputs;
    let detJ = T::ratio(1, 4) * (x21 * y41 - x41 * y21);
    let c1 = E * t * detJ / (T::int(1) - nu * nu) * T::ratio(1, 2);
    let c2 = T::int(1) / detJ;
    let eta_y = x21 * c2 * T::ratio(1, 2);
    let c3 = eta_y * eta_y;
    let c4 = T::int(1) - nu;
    let eta_x = -y21 * c2 * T::ratio(1, 2);
    let c5 = eta_x * eta_x;
    let c6 = c1 * (c3 * c4 + T::int(2) * c5);
    let c7 = T::ratio(1, 3) * c6;
    let xi_y = -x41 * c2 * T::ratio(1, 2);
    let c8 = eta_y * xi_y;
    let xi_x = y41 * c2 * T::ratio(1, 2);
    let c9 = eta_x * xi_x;
    let c10 = c1 * (c4 * c8 + T::int(2) * c9) * T::ratio(1, 2);
    let c11 = xi_y * xi_y;
    let c12 = xi_x * xi_x;
    let c13 = c1 * (c4 * c11 + T::int(2) * c12);
    let c14 = T::ratio(1, 3) * c13;
    let K11 = c7 + c10 + c14;
    let c15 = T::int(1) + nu;
    let c16 = eta_y * eta_x * c15 * c1;
    let c17 = T::ratio(1, 3) * c16;
    let c18 = eta_y * xi_x;
    let c19 = eta_x * xi_y;
    let c20 = c1 * (c4 * c18 + nu * c19 * T::int(2)) * T::ratio(1, 4);
    let c21 = c17 + c20;
    let c22 = c1 * (c4 * c19 + nu * c18 * T::int(2)) * T::ratio(1, 4);
    let c23 = xi_y * xi_x * c15 * c1;
    let c24 = T::ratio(1, 3) * c23;
    let K12 = c21 + c22 + c24;
    let c25 = T::ratio(1, 6) * c6;
    let K13 = c25 - c14;
    let c26 = T::ratio(1, 6) * c16;
    let c27 = c20 - c26;
    let K14 = c22 - c27 - c24;
    let c28 = T::ratio(1, 6) * c13;
    let K15 = -(c10 + c25 + c28);
    let c29 = c20 + c26;
    let c30 = T::ratio(1, 6) * c23;
    let K16 = -(c22 + c29 + c30);
    let K17 = c28 - c7;
    let c31 = c17 - c20;
    let K18 = c30 - (c22 + c31);
    let c32 = c1 * (c4 * c5 + T::int(2) * c3);
    let c33 = T::ratio(1, 3) * c32;
    let c34 = c1 * (c4 * c9 + T::int(2) * c8) * T::ratio(1, 2);
    let c35 = c1 * (c4 * c12 + T::int(2) * c11);
    let c36 = T::ratio(1, 3) * c35;
    let K22 = c33 + c34 + c36;
    let K23 = -(c22 - c29 + c24);
    let c37 = T::ratio(1, 6) * c32;
    let K24 = c37 - c36;
    let c38 = T::ratio(1, 6) * c35;
    let K26 = -(c34 + c37 + c38);
    let K27 = c30 - (c21 - c22);
    let K28 = c38 - c33;
    let K33 = c7 - c10 + c14;
    let K34 = c24 - (c22 - c31);
    let K37 = c10 - c25 - c28;
    let K38 = c22 + c27 - c30;
    let K44 = c33 - c34 + c36;
    let K48 = c34 - c37 - c38;
    K[0] = K11; K[1] = K12; K[2] = K22; K[3] = K13; K[4] = K23; K[5] = K33; K[6] = K14; K[7] = K24;
    K[8] = K34; K[9] = K44; K[10] = K15; K[11] = K16; K[12] = K17; K[13] = K18; K[14] = K11; K[15] = K16;
    K[16] = K26; K[17] = K27; K[18] = K28; K[19] = K12; K[20] = K22; K[21] = K17; K[22] = K27; K[23] = K37;
    K[24] = K38; K[25] = K13; K[26] = K23; K[27] = K33; K[28] = K18; K[29] = K28; K[30] = K38; K[31] = K48;
    K[32] = K14; K[33] = K24; K[34] = K34; K[35] = K44;
}

/// `K = integral of t * B' * D * B dA`
///
/// 8 x 8, plane strain; closed form; 130 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
#[inline(always)]
pub fn K_affine_strain<T: Scalar + Copy>(inputs: &[T; 7], K: &mut [T; 36]) {
    let [E, nu, t, x21, x41, y21, y41] = *inputs;
    let detJ = T::ratio(1, 4) * (x21 * y41 - x41 * y21);
    let c1 = T::int(1) - T::int(2) * nu;
    let c2 = E * t * detJ / ((T::int(1) + nu) * c1) * T::ratio(1, 2);
    let c3 = T::int(1) / detJ;
    let eta_x = -y21 * c3 * T::ratio(1, 2);
    let c4 = eta_x * eta_x;
    let c5 = T::int(1) - nu;
    let eta_y = x21 * c3 * T::ratio(1, 2);
    let c6 = eta_y * eta_y;
    let c7 = c2 * (c4 * c5 * T::int(2) + c1 * c6);
    let c8 = T::ratio(1, 3) * c7;
    let xi_x = y41 * c3 * T::ratio(1, 2);
    let c9 = eta_x * xi_x;
    let xi_y = -x41 * c3 * T::ratio(1, 2);
    let c10 = eta_y * xi_y;
    let c11 = c2 * (c5 * c9 * T::int(2) + c1 * c10) * T::ratio(1, 2);
    let c12 = xi_x * xi_x;
    let c13 = xi_y * xi_y;
    let c14 = c2 * (c5 * c12 * T::int(2) + c1 * c13);
    let c15 = T::ratio(1, 3) * c14;
    let K11 = c8 + c11 + c15;
    let c16 = eta_x * eta_y * c2;
    let c17 = T::ratio(1, 3) * c16;
    let c18 = eta_y * xi_x;
    let c19 = eta_x * xi_y;
    let c20 = c2 * (c1 * c18 + nu * c19 * T::int(2)) * T::ratio(1, 4);
    let c21 = c17 + c20;
    let c22 = c2 * (c1 * c19 + nu * c18 * T::int(2)) * T::ratio(1, 4);
    let c23 = xi_x * xi_y * c2;
    let c24 = T::ratio(1, 3) * c23;
    let K12 = c21 + c22 + c24;
    let c25 = T::ratio(1, 6) * c7;
    let K13 = c25 - c15;
    let c26 = T::ratio(1, 6) * c16;
    let c27 = c20 - c26;
    let K14 = c22 - c27 - c24;
    let c28 = T::ratio(1, 6) * c14;
    let K15 = -(c11 + c25 + c28);
    let c29 = c20 + c26;
    let c30 = T::ratio(1, 6) * c23;
    let K16 = -(c22 + c29 + c30);
    let K17 = c28 - c8;
    let c31 = c17 - c20;
    let K18 = c30 - (c22 + c31);
    let c32 = c2 * (c1 * c4 + c5 * c6 * T::int(2));
    let c33 = T::ratio(1, 3) * c32;
    let c34 = c2 * (c1 * c9 + c5 * c10 * T::int(2)) * T::ratio(1, 2);
    let c35 = c2 * (c1 * c12 + c5 * c13 * T::int(2));
    let c36 = T::ratio(1, 3) * c35;
    let K22 = c33 + c34 + c36;
    let K23 = -(c22 - c29 + c24);
    let c37 = T::ratio(1, 6) * c32;
    let K24 = c37 - c36;
    let c38 = T::ratio(1, 6) * c35;
    let K26 = -(c34 + c37 + c38);
    let K27 = c30 - (c21 - c22);
    let K28 = c38 - c33;
    let K33 = c8 - c11 + c15;
    let K34 = c24 - (c22 - c31);
    let K37 = c11 - c25 - c28;
    let K38 = c22 + c27 - c30;
    let K44 = c33 - c34 + c36;
    let K48 = c34 - c37 - c38;
    K[0] = K11; K[1] = K12; K[2] = K22; K[3] = K13; K[4] = K23; K[5] = K33; K[6] = K14; K[7] = K24;
    K[8] = K34; K[9] = K44; K[10] = K15; K[11] = K16; K[12] = K17; K[13] = K18; K[14] = K11; K[15] = K16;
    K[16] = K26; K[17] = K27; K[18] = K28; K[19] = K12; K[20] = K22; K[21] = K17; K[22] = K27; K[23] = K37;
    K[24] = K38; K[25] = K13; K[26] = K23; K[27] = K33; K[28] = K18; K[29] = K28; K[30] = K38; K[31] = K48;
    K[32] = K14; K[33] = K24; K[34] = K34; K[35] = K44;
}

/// `M = integral of rho*t * N' * N dA`
///
/// 8 x 8; closed form; 9 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn M_affine<T: Scalar + Copy>(inputs: &[T; 6], M: &mut [T; 36]) {
    let [t, rho, x21, x41, y21, y41] = *inputs;
    let detJ = T::ratio(1, 4) * (x21 * y41 - x41 * y21);
    let c1 = rho * t * detJ;
    let M11 = T::ratio(4, 9) * c1;
    let M13 = T::ratio(2, 9) * c1;
    let M15 = T::ratio(1, 9) * c1;
    M[0] = M11; M[1] = T::int(0); M[2] = M11; M[3] = M13; M[4] = T::int(0); M[5] = M11; M[6] = T::int(0);
    M[7] = M13; M[8] = T::int(0); M[9] = M11; M[10] = M15; M[11] = T::int(0); M[12] = M13; M[13] = T::int(0);
    M[14] = M11; M[15] = T::int(0); M[16] = M15; M[17] = T::int(0); M[18] = M13; M[19] = T::int(0);
    M[20] = M11; M[21] = M13; M[22] = T::int(0); M[23] = M15; M[24] = T::int(0); M[25] = M13;
    M[26] = T::int(0); M[27] = M11; M[28] = T::int(0); M[29] = M13; M[30] = T::int(0); M[31] = M15;
    M[32] = T::int(0); M[33] = M13; M[34] = T::int(0); M[35] = M11;
}

/// `KG = integral of t * (grad_u' * prestress * grad_u + grad_v' * prestress * grad_v) dA`
///
/// 8 x 8; closed form; 55 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn KG_affine<T: Scalar + Copy>(inputs: &[T; 8], KG: &mut [T; 36]) {
    let [t, sxx, syy, sxy, x21, x41, y21, y41] = *inputs;
    let detJ = T::ratio(1, 4) * (x21 * y41 - x41 * y21);
    let c1 = t * detJ;
    let c2 = T::int(1) / detJ;
    let eta_x = -y21 * c2 * T::ratio(1, 2);
    let eta_y = x21 * c2 * T::ratio(1, 2);
    let c3 = eta_x * (eta_x * sxx + eta_y * sxy * T::int(2)) + eta_y * eta_y * syy;
    let c4 = c1 * c3;
    let c5 = T::ratio(1, 3) * c4;
    let xi_x = y41 * c2 * T::ratio(1, 2);
    let c6 = sxx * xi_x;
    let xi_y = -x41 * c2 * T::ratio(1, 2);
    let c7 = sxy * xi_y;
    let c8 = eta_x * (c6 + c7) + eta_y * (sxy * xi_x + syy * xi_y);
    let c9 = c1 * c8 * T::ratio(1, 2);
    let c10 = xi_x * (c6 + T::int(2) * c7) + xi_y * xi_y * syy;
    let c11 = c1 * c10;
    let c12 = T::ratio(1, 3) * c11;
    let KG11 = c5 + c9 + c12;
    let c13 = T::ratio(1, 6) * c4;
    let KG13 = c13 - c12;
    let c14 = T::ratio(1, 6) * c11;
    let KG15 = -(c9 + c13 + c14);
    let KG17 = c14 - c5;
    let KG33 = c5 - c9 + c12;
    let KG37 = c9 - c13 - c14;
    KG[0] = KG11; KG[1] = T::int(0); KG[2] = KG11; KG[3] = KG13; KG[4] = T::int(0); KG[5] = KG33;
    KG[6] = T::int(0); KG[7] = KG13; KG[8] = T::int(0); KG[9] = KG33; KG[10] = KG15; KG[11] = T::int(0);
    KG[12] = KG17; KG[13] = T::int(0); KG[14] = KG11; KG[15] = T::int(0); KG[16] = KG15; KG[17] = T::int(0);
    KG[18] = KG17; KG[19] = T::int(0); KG[20] = KG11; KG[21] = KG17; KG[22] = T::int(0); KG[23] = KG37;
    KG[24] = T::int(0); KG[25] = KG13; KG[26] = T::int(0); KG[27] = KG33; KG[28] = T::int(0); KG[29] = KG17;
    KG[30] = T::int(0); KG[31] = KG37; KG[32] = T::int(0); KG[33] = KG13; KG[34] = T::int(0); KG[35] = KG33;
}

/// `f_body = integral of t * N' * body dA`
///
/// 8 x 1; closed form; 7 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn f_body_affine<T: Scalar + Copy>(inputs: &[T; 7], f_body: &mut [T; 8]) {
    let [t, bx, by, x21, x41, y21, y41] = *inputs;
    let detJ = T::ratio(1, 4) * (x21 * y41 - x41 * y21);
    let c1 = t * detJ;
    let f1 = c1 * bx;
    let f2 = c1 * by;
    f_body[0] = f1; f_body[1] = f2; f_body[2] = f1; f_body[3] = f2; f_body[4] = f1; f_body[5] = f2;
    f_body[6] = f1; f_body[7] = f2;
}

/// `f_thermal = integral of t * B' * D * eps0 dA`
///
/// 8 x 1, plane stress; closed form; 27 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn f_thermal_affine<T: Scalar + Copy>(inputs: &[T; 9], f_thermal: &mut [T; 8]) {
    let [E, nu, t, alpha, dT, x21, x41, y21, y41] = *inputs;
    let detJ = T::ratio(1, 4) * (x21 * y41 - x41 * y21);
    let c1 = E * t * detJ * alpha * dT / (T::int(1) - nu);
    let c2 = T::int(1) / detJ;
    let eta_x = -y21 * c2 * T::ratio(1, 2);
    let c3 = c1 * eta_x;
    let xi_x = y41 * c2 * T::ratio(1, 2);
    let c4 = c1 * xi_x;
    let f1 = -(c3 + c4);
    let eta_y = x21 * c2 * T::ratio(1, 2);
    let c5 = c1 * eta_y;
    let xi_y = -x41 * c2 * T::ratio(1, 2);
    let c6 = c1 * xi_y;
    let f2 = -(c5 + c6);
    let f3 = c4 - c3;
    let f4 = c6 - c5;
    f_thermal[0] = f1; f_thermal[1] = f2; f_thermal[2] = f3; f_thermal[3] = f4; f_thermal[4] = -f1;
    f_thermal[5] = -f2; f_thermal[6] = -f3; f_thermal[7] = -f4;
}

/// `f_thermal = integral of t * B' * D * eps0 dA`
///
/// 8 x 1, plane strain; closed form; 28 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn f_thermal_affine_strain<T: Scalar + Copy>(inputs: &[T; 9], f_thermal: &mut [T; 8]) {
    let [E, nu, t, alpha, dT, x21, x41, y21, y41] = *inputs;
    let detJ = T::ratio(1, 4) * (x21 * y41 - x41 * y21);
    let c1 = E * t * detJ * alpha * dT / (T::int(1) - T::int(2) * nu);
    let c2 = T::int(1) / detJ;
    let eta_x = -y21 * c2 * T::ratio(1, 2);
    let c3 = c1 * eta_x;
    let xi_x = y41 * c2 * T::ratio(1, 2);
    let c4 = c1 * xi_x;
    let f1 = -(c3 + c4);
    let eta_y = x21 * c2 * T::ratio(1, 2);
    let c5 = c1 * eta_y;
    let xi_y = -x41 * c2 * T::ratio(1, 2);
    let c6 = c1 * xi_y;
    let f2 = -(c5 + c6);
    let f3 = c4 - c3;
    let f4 = c6 - c5;
    f_thermal[0] = f1; f_thermal[1] = f2; f_thermal[2] = f3; f_thermal[3] = f4; f_thermal[4] = -f1;
    f_thermal[5] = -f2; f_thermal[6] = -f3; f_thermal[7] = -f4;
}

/// `f_traction = integral of N' * traction ds`
///
/// 8 x 1; closed form; 20 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn f_traction_affine<T: Real>(inputs: &[T; 6], f_traction: &mut [T; 8]) {
    let [tx1, ty1, tx2, ty2, x21, y21] = *inputs;
    let dS = T::apply(T::ratio(1, 4) * (x21 * x21 + y21 * y21), f64::sqrt);
    let c1 = T::ratio(1, 2) * dS;
    let c2 = c1 * (tx1 + tx2);
    let c3 = c1 * (tx1 - tx2) * T::ratio(1, 3);
    let f1 = c2 + c3;
    let c4 = c1 * (ty1 + ty2);
    let c5 = c1 * (ty1 - ty2) * T::ratio(1, 3);
    let f2 = c4 + c5;
    let f3 = c2 - c3;
    let f4 = c4 - c5;
    f_traction[0] = f1; f_traction[1] = f2; f_traction[2] = f3; f_traction[3] = f4; f_traction[4] = T::int(0);
    f_traction[5] = T::int(0); f_traction[6] = T::int(0); f_traction[7] = T::int(0);
}

/// `f_pressure = integral of -t * (p1*(1 - s) + p2*s) * N' * normal ds`
///
/// 8 x 1; closed form; 17 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn f_pressure_affine<T: Scalar + Copy>(inputs: &[T; 5], f_pressure: &mut [T; 8]) {
    let [t, p1, p2, x21, y21] = *inputs;
    let c1 = T::ratio(1, 4) * t;
    let c2 = p1 + p2;
    let c3 = y21 * c2 * c1;
    let c4 = p1 - p2;
    let c5 = y21 * c4 * c1 * T::ratio(1, 3);
    let f1 = -(c3 + c5);
    let c6 = c2 * x21 * c1;
    let c7 = c4 * x21 * c1 * T::ratio(1, 3);
    let f2 = c6 + c7;
    let f3 = c5 - c3;
    let f4 = c6 - c7;
    f_pressure[0] = f1; f_pressure[1] = f2; f_pressure[2] = f3; f_pressure[3] = f4; f_pressure[4] = T::int(0);
    f_pressure[5] = T::int(0); f_pressure[6] = T::int(0); f_pressure[7] = T::int(0);
}

/// `S = D * B`
///
/// 3 x 8, plane stress; value at a point; 70 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn S_affine<T: Scalar + Copy>(inputs: &[T; 8], S: &mut [T; 24]) {
    let [E, nu, x21, x41, y21, y41, xi, eta] = *inputs;
    let c1 = E / (T::int(1) - nu * nu) * T::ratio(1, 2);
    let c2 = T::int(2) * c1;
    let detJ = T::ratio(1, 4) * (x21 * y41 - x41 * y21);
    let c3 = T::int(1) / detJ;
    let eta_x = -y21 * c3 * T::ratio(1, 2);
    let c4 = T::ratio(1, 4) * (T::int(1) - xi);
    let c5 = eta_x * c4;
    let xi_x = y41 * c3 * T::ratio(1, 2);
    let c6 = T::ratio(1, 4) * (T::int(1) - eta);
    let c7 = xi_x * c6;
    let c8 = c5 + c7;
    let S11 = -c2 * c8;
    let c9 = nu * c1 * T::int(2);
    let eta_y = x21 * c3 * T::ratio(1, 2);
    let c10 = c4 * eta_y;
    let xi_y = -x41 * c3 * T::ratio(1, 2);
    let c11 = c6 * xi_y;
    let c12 = c10 + c11;
    let S12 = -c9 * c12;
    let c13 = T::ratio(1, 4) * (T::int(1) + xi);
    let c14 = eta_x * c13;
    let c15 = c7 - c14;
    let S13 = c2 * c15;
    let c16 = c13 * eta_y;
    let c17 = c11 - c16;
    let S14 = c9 * c17;
    let c18 = T::ratio(1, 4) * (T::int(1) + eta);
    let c19 = xi_x * c18;
    let c20 = c14 + c19;
    let S15 = c2 * c20;
    let c21 = c18 * xi_y;
    let c22 = c16 + c21;
    let S16 = c9 * c22;
    let c23 = c5 - c19;
    let S17 = c2 * c23;
    let c24 = c10 - c21;
    let S18 = c9 * c24;
    let S21 = -c9 * c8;
    let S22 = -c2 * c12;
    let S23 = c9 * c15;
    let S24 = c2 * c17;
    let S25 = c9 * c20;
    let S26 = c2 * c22;
    let S27 = c9 * c23;
    let S28 = c2 * c24;
    let c25 = c1 * (T::int(1) - nu);
    let S31 = -c25 * c12;
    let S32 = -c25 * c8;
    let S33 = c25 * c17;
    let S34 = c25 * c15;
    let S35 = c25 * c22;
    let S36 = c25 * c20;
    let S37 = c25 * c24;
    let S38 = c25 * c23;
    S[0] = S11; S[1] = S12; S[2] = S13; S[3] = S14; S[4] = S15; S[5] = S16; S[6] = S17; S[7] = S18;
    S[8] = S21; S[9] = S22; S[10] = S23; S[11] = S24; S[12] = S25; S[13] = S26; S[14] = S27; S[15] = S28;
    S[16] = S31; S[17] = S32; S[18] = S33; S[19] = S34; S[20] = S35; S[21] = S36; S[22] = S37; S[23] = S38;
}

/// `S = D * B`
///
/// 3 x 8, plane strain; value at a point; 73 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn S_affine_strain<T: Scalar + Copy>(inputs: &[T; 8], S: &mut [T; 24]) {
    let [E, nu, x21, x41, y21, y41, xi, eta] = *inputs;
    let c1 = T::int(1) - T::int(2) * nu;
    let c2 = E / ((T::int(1) + nu) * c1) * T::ratio(1, 2);
    let c3 = c2 * (T::int(1) - nu) * T::int(2);
    let detJ = T::ratio(1, 4) * (x21 * y41 - x41 * y21);
    let c4 = T::int(1) / detJ;
    let eta_x = -y21 * c4 * T::ratio(1, 2);
    let c5 = T::ratio(1, 4) * (T::int(1) - xi);
    let c6 = eta_x * c5;
    let xi_x = y41 * c4 * T::ratio(1, 2);
    let c7 = T::ratio(1, 4) * (T::int(1) - eta);
    let c8 = xi_x * c7;
    let c9 = c6 + c8;
    let S11 = -c3 * c9;
    let c10 = nu * c2 * T::int(2);
    let eta_y = x21 * c4 * T::ratio(1, 2);
    let c11 = c5 * eta_y;
    let xi_y = -x41 * c4 * T::ratio(1, 2);
    let c12 = c7 * xi_y;
    let c13 = c11 + c12;
    let S12 = -c10 * c13;
    let c14 = T::ratio(1, 4) * (T::int(1) + xi);
    let c15 = eta_x * c14;
    let c16 = c8 - c15;
    let S13 = c3 * c16;
    let c17 = c14 * eta_y;
    let c18 = c12 - c17;
    let S14 = c10 * c18;
    let c19 = T::ratio(1, 4) * (T::int(1) + eta);
    let c20 = xi_x * c19;
    let c21 = c15 + c20;
    let S15 = c3 * c21;
    let c22 = c19 * xi_y;
    let c23 = c17 + c22;
    let S16 = c10 * c23;
    let c24 = c6 - c20;
    let S17 = c3 * c24;
    let c25 = c11 - c22;
    let S18 = c10 * c25;
    let S21 = -c10 * c9;
    let S22 = -c3 * c13;
    let S23 = c10 * c16;
    let S24 = c3 * c18;
    let S25 = c10 * c21;
    let S26 = c3 * c23;
    let S27 = c10 * c24;
    let S28 = c3 * c25;
    let c26 = c1 * c2;
    let S31 = -c26 * c13;
    let S32 = -c26 * c9;
    let S33 = c26 * c18;
    let S34 = c26 * c16;
    let S35 = c26 * c23;
    let S36 = c26 * c21;
    let S37 = c26 * c25;
    let S38 = c26 * c24;
    S[0] = S11; S[1] = S12; S[2] = S13; S[3] = S14; S[4] = S15; S[5] = S16; S[6] = S17; S[7] = S18;
    S[8] = S21; S[9] = S22; S[10] = S23; S[11] = S24; S[12] = S25; S[13] = S26; S[14] = S27; S[15] = S28;
    S[16] = S31; S[17] = S32; S[18] = S33; S[19] = S34; S[20] = S35; S[21] = S36; S[22] = S37; S[23] = S38;
}

/// `Szz = nu * direct' * S`
///
/// 1 x 8, plane strain; value at a point; 51 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn Szz_affine_strain<T: Scalar + Copy>(inputs: &[T; 8], Szz: &mut [T; 8]) {
    let [E, nu, x21, x41, y21, y41, xi, eta] = *inputs;
    let c1 = E * nu / ((T::int(1) + nu) * (T::int(1) - T::int(2) * nu));
    let detJ = T::ratio(1, 4) * (x21 * y41 - x41 * y21);
    let c2 = T::int(1) / detJ;
    let eta_x = -y21 * c2 * T::ratio(1, 2);
    let c3 = T::ratio(1, 4) * (T::int(1) - xi);
    let c4 = eta_x * c3;
    let xi_x = y41 * c2 * T::ratio(1, 2);
    let c5 = T::ratio(1, 4) * (T::int(1) - eta);
    let c6 = xi_x * c5;
    let Szz1 = -c1 * (c4 + c6);
    let eta_y = x21 * c2 * T::ratio(1, 2);
    let c7 = c3 * eta_y;
    let xi_y = -x41 * c2 * T::ratio(1, 2);
    let c8 = c5 * xi_y;
    let Szz2 = -c1 * (c7 + c8);
    let c9 = T::ratio(1, 4) * (T::int(1) + xi);
    let c10 = eta_x * c9;
    let Szz3 = c1 * (c6 - c10);
    let c11 = c9 * eta_y;
    let Szz4 = c1 * (c8 - c11);
    let c12 = T::ratio(1, 4) * (T::int(1) + eta);
    let c13 = xi_x * c12;
    let Szz5 = c1 * (c10 + c13);
    let c14 = c12 * xi_y;
    let Szz6 = c1 * (c11 + c14);
    let Szz7 = c1 * (c4 - c13);
    let Szz8 = c1 * (c7 - c14);
    Szz[0] = Szz1; Szz[1] = Szz2; Szz[2] = Szz3; Szz[3] = Szz4; Szz[4] = Szz5; Szz[5] = Szz6; Szz[6] = Szz7;
    Szz[7] = Szz8;
}

/// `K = integral of t * B' * D * B dA`
///
/// 8 x 8, plane stress; Gauss rule, 2 points per direction, not exact; 670 operations.
/// Any isoparametric shape, given by the coordinates of its nodes.
#[inline(always)]
pub fn K_general<T: Real>(inputs: &[T; 11], K: &mut [T; 36]) {
    let mut measure = [[T::int(0); 1]; 4];
    static N_eta_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.10566243270259355, -0.39433756729740643, -0.10566243270259355],
        [-0.10566243270259355, -0.39433756729740643, -0.10566243270259355, -0.39433756729740643],
        [ 0.10566243270259355,  0.39433756729740643,  0.10566243270259355,  0.39433756729740643],
        [ 0.39433756729740643,  0.10566243270259355,  0.39433756729740643,  0.10566243270259355],
    ];
    static N_xi_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.39433756729740643, -0.10566243270259355, -0.10566243270259355],
        [ 0.39433756729740643,  0.39433756729740643,  0.10566243270259355,  0.10566243270259355],
        [ 0.10566243270259355,  0.10566243270259355,  0.39433756729740643,  0.39433756729740643],
        [-0.10566243270259355, -0.10566243270259355, -0.39433756729740643, -0.39433756729740643],
    ];
    let mut slope = [[[T::int(0); 2]; 4]; 4];
    let mut weighted = [[T::int(0); 2]; 4];
    let [E, nu, t, x1, x2, x3, x4, y1, y2, y3, y4] = *inputs;
    for p in 0..4 {
        let c1 = x1 * T::real(N_eta_at[0][p]) + x2 * T::real(N_eta_at[1][p]) + x3 * T::real(N_eta_at[2][p]);
        let x_eta = c1 + x4 * T::real(N_eta_at[3][p]);
        let c2 = y1 * T::real(N_xi_at[0][p]) + y2 * T::real(N_xi_at[1][p]) + y3 * T::real(N_xi_at[2][p]);
        let y_xi = c2 + y4 * T::real(N_xi_at[3][p]);
        let c3 = x1 * T::real(N_xi_at[0][p]) + x2 * T::real(N_xi_at[1][p]) + x3 * T::real(N_xi_at[2][p]);
        let x_xi = c3 + x4 * T::real(N_xi_at[3][p]);
        let c4 = T::real(N_eta_at[0][p]) * y1 + T::real(N_eta_at[1][p]) * y2 + T::real(N_eta_at[2][p]) * y3;
        let y_eta = c4 + T::real(N_eta_at[3][p]) * y4;
        let detJ = x_xi * y_eta - x_eta * y_xi;
        measure[p][0] = detJ;
        let c5 = T::int(1) / detJ;
        let eta_y = x_xi * c5;
        let xi_y = -x_eta * c5;
        let eta_x = -y_xi * c5;
        let xi_x = y_eta * c5;
        for i in 0..4 {
            slope[i][p][0] = eta_y * T::real(N_eta_at[i][p]) + xi_y * T::real(N_xi_at[i][p]);
            slope[i][p][1] = T::real(N_eta_at[i][p]) * eta_x + T::real(N_xi_at[i][p]) * xi_x;
        }
    }
    let c6 = E * t / (T::int(1) - nu * nu) * T::ratio(1, 2);
    let c7 = c6 * (T::int(1) - nu);
    let c10 = T::int(2) * c6;
    let c13 = nu * c6 * T::int(2);
    for j in 0..4 {
        for p in 0..4 {
            weighted[p][0] = measure[p][0] * slope[j][p][0];
            weighted[p][1] = measure[p][0] * slope[j][p][1];
        }
        for i in 0..j {
            let c8 = slope[i][0][0] * weighted[0][0] + slope[i][1][0] * weighted[1][0];
            let c9 = c8 + slope[i][2][0] * weighted[2][0] + slope[i][3][0] * weighted[3][0];
            let c11 = weighted[0][1] * slope[i][0][1] + weighted[1][1] * slope[i][1][1];
            let c12 = c11 + weighted[2][1] * slope[i][2][1] + weighted[3][1] * slope[i][3][1];
            K[packed(2 * i, 2 * j)] = c7 * c9 + c10 * c12;
            let c14 = slope[i][0][0] * weighted[0][1] + slope[i][1][0] * weighted[1][1];
            let c15 = c14 + slope[i][2][0] * weighted[2][1] + slope[i][3][0] * weighted[3][1];
            let c16 = weighted[0][0] * slope[i][0][1] + weighted[1][0] * slope[i][1][1];
            let c17 = c16 + weighted[2][0] * slope[i][2][1] + weighted[3][0] * slope[i][3][1];
            K[packed(2 * i + 1, 2 * j)] = c13 * c15 + c7 * c17;
            K[packed(2 * i, 2 * j + 1)] = c7 * c15 + c13 * c17;
            K[packed(2 * i + 1, 2 * j + 1)] = c10 * c9 + c7 * c12;
        }
        let c18 = slope[j][0][0] * weighted[0][0] + slope[j][1][0] * weighted[1][0];
        let c19 = c18 + slope[j][2][0] * weighted[2][0] + slope[j][3][0] * weighted[3][0];
        let c20 = weighted[0][1] * slope[j][0][1] + weighted[1][1] * slope[j][1][1];
        let c21 = c20 + weighted[2][1] * slope[j][2][1] + weighted[3][1] * slope[j][3][1];
        K[packed(2 * j, 2 * j)] = c7 * c19 + c10 * c21;
        let c22 = slope[j][0][0] * weighted[0][1] + slope[j][1][0] * weighted[1][1];
        let c23 = c22 + slope[j][2][0] * weighted[2][1] + slope[j][3][0] * weighted[3][1];
        let c24 = weighted[0][0] * slope[j][0][1] + weighted[1][0] * slope[j][1][1];
        let c25 = c24 + weighted[2][0] * slope[j][2][1] + weighted[3][0] * slope[j][3][1];
        K[packed(2 * j, 2 * j + 1)] = c7 * c23 + c13 * c25;
        K[packed(2 * j + 1, 2 * j + 1)] = c10 * c19 + c7 * c21;
    }
}

/// `K = integral of t * B' * D * B dA`
///
/// 8 x 8, plane strain; Gauss rule, 2 points per direction, not exact; 673 operations.
/// Any isoparametric shape, given by the coordinates of its nodes.
#[inline(always)]
pub fn K_general_strain<T: Real>(inputs: &[T; 11], K: &mut [T; 36]) {
    let mut measure = [[T::int(0); 1]; 4];
    static N_eta_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.10566243270259355, -0.39433756729740643, -0.10566243270259355],
        [-0.10566243270259355, -0.39433756729740643, -0.10566243270259355, -0.39433756729740643],
        [ 0.10566243270259355,  0.39433756729740643,  0.10566243270259355,  0.39433756729740643],
        [ 0.39433756729740643,  0.10566243270259355,  0.39433756729740643,  0.10566243270259355],
    ];
    static N_xi_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.39433756729740643, -0.10566243270259355, -0.10566243270259355],
        [ 0.39433756729740643,  0.39433756729740643,  0.10566243270259355,  0.10566243270259355],
        [ 0.10566243270259355,  0.10566243270259355,  0.39433756729740643,  0.39433756729740643],
        [-0.10566243270259355, -0.10566243270259355, -0.39433756729740643, -0.39433756729740643],
    ];
    let mut slope = [[[T::int(0); 2]; 4]; 4];
    let mut weighted = [[T::int(0); 2]; 4];
    let [E, nu, t, x1, x2, x3, x4, y1, y2, y3, y4] = *inputs;
    for p in 0..4 {
        let c1 = x1 * T::real(N_eta_at[0][p]) + x2 * T::real(N_eta_at[1][p]) + x3 * T::real(N_eta_at[2][p]);
        let x_eta = c1 + x4 * T::real(N_eta_at[3][p]);
        let c2 = y1 * T::real(N_xi_at[0][p]) + y2 * T::real(N_xi_at[1][p]) + y3 * T::real(N_xi_at[2][p]);
        let y_xi = c2 + y4 * T::real(N_xi_at[3][p]);
        let c3 = x1 * T::real(N_xi_at[0][p]) + x2 * T::real(N_xi_at[1][p]) + x3 * T::real(N_xi_at[2][p]);
        let x_xi = c3 + x4 * T::real(N_xi_at[3][p]);
        let c4 = T::real(N_eta_at[0][p]) * y1 + T::real(N_eta_at[1][p]) * y2 + T::real(N_eta_at[2][p]) * y3;
        let y_eta = c4 + T::real(N_eta_at[3][p]) * y4;
        let detJ = x_xi * y_eta - x_eta * y_xi;
        measure[p][0] = detJ;
        let c5 = T::int(1) / detJ;
        let eta_y = x_xi * c5;
        let xi_y = -x_eta * c5;
        let eta_x = -y_xi * c5;
        let xi_x = y_eta * c5;
        for i in 0..4 {
            slope[i][p][0] = eta_y * T::real(N_eta_at[i][p]) + xi_y * T::real(N_xi_at[i][p]);
            slope[i][p][1] = T::real(N_eta_at[i][p]) * eta_x + T::real(N_xi_at[i][p]) * xi_x;
        }
    }
    let c6 = T::int(1) - T::int(2) * nu;
    let c7 = E * t / ((T::int(1) + nu) * c6) * T::ratio(1, 2);
    let c8 = c6 * c7;
    let c11 = c7 * (T::int(1) - nu) * T::int(2);
    let c14 = nu * c7 * T::int(2);
    for j in 0..4 {
        for p in 0..4 {
            weighted[p][0] = measure[p][0] * slope[j][p][0];
            weighted[p][1] = measure[p][0] * slope[j][p][1];
        }
        for i in 0..j {
            let c9 = slope[i][0][0] * weighted[0][0] + slope[i][1][0] * weighted[1][0];
            let c10 = c9 + slope[i][2][0] * weighted[2][0] + slope[i][3][0] * weighted[3][0];
            let c12 = weighted[0][1] * slope[i][0][1] + weighted[1][1] * slope[i][1][1];
            let c13 = c12 + weighted[2][1] * slope[i][2][1] + weighted[3][1] * slope[i][3][1];
            K[packed(2 * i, 2 * j)] = c8 * c10 + c11 * c13;
            let c15 = slope[i][0][0] * weighted[0][1] + slope[i][1][0] * weighted[1][1];
            let c16 = c15 + slope[i][2][0] * weighted[2][1] + slope[i][3][0] * weighted[3][1];
            let c17 = weighted[0][0] * slope[i][0][1] + weighted[1][0] * slope[i][1][1];
            let c18 = c17 + weighted[2][0] * slope[i][2][1] + weighted[3][0] * slope[i][3][1];
            K[packed(2 * i + 1, 2 * j)] = c14 * c16 + c8 * c18;
            K[packed(2 * i, 2 * j + 1)] = c8 * c16 + c14 * c18;
            K[packed(2 * i + 1, 2 * j + 1)] = c11 * c10 + c8 * c13;
        }
        let c19 = slope[j][0][0] * weighted[0][0] + slope[j][1][0] * weighted[1][0];
        let c20 = c19 + slope[j][2][0] * weighted[2][0] + slope[j][3][0] * weighted[3][0];
        let c21 = weighted[0][1] * slope[j][0][1] + weighted[1][1] * slope[j][1][1];
        let c22 = c21 + weighted[2][1] * slope[j][2][1] + weighted[3][1] * slope[j][3][1];
        K[packed(2 * j, 2 * j)] = c8 * c20 + c11 * c22;
        let c23 = slope[j][0][0] * weighted[0][1] + slope[j][1][0] * weighted[1][1];
        let c24 = c23 + slope[j][2][0] * weighted[2][1] + slope[j][3][0] * weighted[3][1];
        let c25 = weighted[0][0] * slope[j][0][1] + weighted[1][0] * slope[j][1][1];
        let c26 = c25 + weighted[2][0] * slope[j][2][1] + weighted[3][0] * slope[j][3][1];
        K[packed(2 * j, 2 * j + 1)] = c8 * c24 + c14 * c26;
        K[packed(2 * j + 1, 2 * j + 1)] = c11 * c20 + c8 * c22;
    }
}

/// `M = integral of rho*t * N' * N dA`
///
/// 8 x 8; Gauss rule, 2 points per direction, not exact; 221 operations.
/// Any isoparametric shape, given by the coordinates of its nodes.
pub fn M_general<T: Real>(inputs: &[T; 10], M: &mut [T; 36]) {
    let mut measure = [[T::int(0); 1]; 4];
    static N_eta_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.10566243270259355, -0.39433756729740643, -0.10566243270259355],
        [-0.10566243270259355, -0.39433756729740643, -0.10566243270259355, -0.39433756729740643],
        [ 0.10566243270259355,  0.39433756729740643,  0.10566243270259355,  0.39433756729740643],
        [ 0.39433756729740643,  0.10566243270259355,  0.39433756729740643,  0.10566243270259355],
    ];
    static N_xi_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.39433756729740643, -0.10566243270259355, -0.10566243270259355],
        [ 0.39433756729740643,  0.39433756729740643,  0.10566243270259355,  0.10566243270259355],
        [ 0.10566243270259355,  0.10566243270259355,  0.39433756729740643,  0.39433756729740643],
        [-0.10566243270259355, -0.10566243270259355, -0.39433756729740643, -0.39433756729740643],
    ];
    let mut slope = [[[T::int(0); 1]; 4]; 4];
    static N_at: [[f64; 4]; 4] = [
        [ 0.6220084679281462, 0.16666666666666666, 0.16666666666666666, 0.04465819873852045],
        [0.16666666666666666,  0.6220084679281462, 0.04465819873852045, 0.16666666666666666],
        [0.04465819873852045, 0.16666666666666666, 0.16666666666666666,  0.6220084679281462],
        [0.16666666666666666, 0.04465819873852045,  0.6220084679281462, 0.16666666666666666],
    ];
    let mut weighted = [[T::int(0); 1]; 4];
    let [t, rho, x1, x2, x3, x4, y1, y2, y3, y4] = *inputs;
    for p in 0..4 {
        let c1 = x1 * T::real(N_eta_at[0][p]) + x2 * T::real(N_eta_at[1][p]) + x3 * T::real(N_eta_at[2][p]);
        let x_eta = c1 + x4 * T::real(N_eta_at[3][p]);
        let c2 = y1 * T::real(N_xi_at[0][p]) + y2 * T::real(N_xi_at[1][p]) + y3 * T::real(N_xi_at[2][p]);
        let y_xi = c2 + y4 * T::real(N_xi_at[3][p]);
        let c3 = x1 * T::real(N_xi_at[0][p]) + x2 * T::real(N_xi_at[1][p]) + x3 * T::real(N_xi_at[2][p]);
        let x_xi = c3 + x4 * T::real(N_xi_at[3][p]);
        let c4 = T::real(N_eta_at[0][p]) * y1 + T::real(N_eta_at[1][p]) * y2 + T::real(N_eta_at[2][p]) * y3;
        let y_eta = c4 + T::real(N_eta_at[3][p]) * y4;
        let detJ = x_xi * y_eta - x_eta * y_xi;
        measure[p][0] = detJ;
        for i in 0..4 {
            slope[i][p][0] = T::real(N_at[i][p]);
        }
    }
    let c5 = rho * t;
    for j in 0..4 {
        for p in 0..4 {
            weighted[p][0] = measure[p][0] * slope[j][p][0];
        }
        for i in 0..j {
            let c6 = slope[i][0][0] * weighted[0][0] + slope[i][1][0] * weighted[1][0];
            let c7 = c6 + slope[i][2][0] * weighted[2][0] + slope[i][3][0] * weighted[3][0];
            let c8 = c5 * c7;
            M[packed(2 * i, 2 * j)] = c8;
            M[packed(2 * i + 1, 2 * j)] = T::int(0);
            M[packed(2 * i, 2 * j + 1)] = T::int(0);
            M[packed(2 * i + 1, 2 * j + 1)] = c8;
        }
        let c9 = slope[j][0][0] * weighted[0][0] + slope[j][1][0] * weighted[1][0];
        let c10 = c9 + slope[j][2][0] * weighted[2][0] + slope[j][3][0] * weighted[3][0];
        let c11 = c5 * c10;
        M[packed(2 * j, 2 * j)] = c11;
        M[packed(2 * j, 2 * j + 1)] = T::int(0);
        M[packed(2 * j + 1, 2 * j + 1)] = c11;
    }
}

/// `KG = integral of t * (grad_u' * prestress * grad_u + grad_v' * prestress * grad_v) dA`
///
/// 8 x 8; Gauss rule, 2 points per direction, not exact; 625 operations.
/// Any isoparametric shape, given by the coordinates of its nodes.
pub fn KG_general<T: Real>(inputs: &[T; 12], KG: &mut [T; 36]) {
    let mut measure = [[T::int(0); 1]; 4];
    static N_eta_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.10566243270259355, -0.39433756729740643, -0.10566243270259355],
        [-0.10566243270259355, -0.39433756729740643, -0.10566243270259355, -0.39433756729740643],
        [ 0.10566243270259355,  0.39433756729740643,  0.10566243270259355,  0.39433756729740643],
        [ 0.39433756729740643,  0.10566243270259355,  0.39433756729740643,  0.10566243270259355],
    ];
    static N_xi_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.39433756729740643, -0.10566243270259355, -0.10566243270259355],
        [ 0.39433756729740643,  0.39433756729740643,  0.10566243270259355,  0.10566243270259355],
        [ 0.10566243270259355,  0.10566243270259355,  0.39433756729740643,  0.39433756729740643],
        [-0.10566243270259355, -0.10566243270259355, -0.39433756729740643, -0.39433756729740643],
    ];
    let mut slope = [[[T::int(0); 2]; 4]; 4];
    let mut weighted = [[T::int(0); 2]; 4];
    let [t, sxx, syy, sxy, x1, x2, x3, x4, y1, y2, y3, y4] = *inputs;
    for p in 0..4 {
        let c1 = x1 * T::real(N_eta_at[0][p]) + x2 * T::real(N_eta_at[1][p]) + x3 * T::real(N_eta_at[2][p]);
        let x_eta = c1 + x4 * T::real(N_eta_at[3][p]);
        let c2 = y1 * T::real(N_xi_at[0][p]) + y2 * T::real(N_xi_at[1][p]) + y3 * T::real(N_xi_at[2][p]);
        let y_xi = c2 + y4 * T::real(N_xi_at[3][p]);
        let c3 = x1 * T::real(N_xi_at[0][p]) + x2 * T::real(N_xi_at[1][p]) + x3 * T::real(N_xi_at[2][p]);
        let x_xi = c3 + x4 * T::real(N_xi_at[3][p]);
        let c4 = T::real(N_eta_at[0][p]) * y1 + T::real(N_eta_at[1][p]) * y2 + T::real(N_eta_at[2][p]) * y3;
        let y_eta = c4 + T::real(N_eta_at[3][p]) * y4;
        let detJ = x_xi * y_eta - x_eta * y_xi;
        measure[p][0] = detJ;
        let c5 = T::int(1) / detJ;
        let eta_y = x_xi * c5;
        let xi_y = -x_eta * c5;
        let eta_x = -y_xi * c5;
        let xi_x = y_eta * c5;
        for i in 0..4 {
            slope[i][p][0] = eta_y * T::real(N_eta_at[i][p]) + xi_y * T::real(N_xi_at[i][p]);
            slope[i][p][1] = T::real(N_eta_at[i][p]) * eta_x + T::real(N_xi_at[i][p]) * xi_x;
        }
    }
    let c6 = t * syy;
    let c9 = t * sxy;
    let c14 = t * sxx;
    for j in 0..4 {
        for p in 0..4 {
            weighted[p][0] = measure[p][0] * slope[j][p][0];
            weighted[p][1] = measure[p][0] * slope[j][p][1];
        }
        for i in 0..j {
            let c7 = slope[i][0][0] * weighted[0][0] + slope[i][1][0] * weighted[1][0];
            let c8 = c7 + slope[i][2][0] * weighted[2][0] + slope[i][3][0] * weighted[3][0];
            let c10 = slope[i][0][0] * weighted[0][1] + slope[i][1][0] * weighted[1][1];
            let c11 = c10 + slope[i][2][0] * weighted[2][1] + slope[i][3][0] * weighted[3][1];
            let c12 = weighted[0][0] * slope[i][0][1] + weighted[1][0] * slope[i][1][1];
            let c13 = c12 + weighted[2][0] * slope[i][2][1] + weighted[3][0] * slope[i][3][1];
            let c15 = weighted[0][1] * slope[i][0][1] + weighted[1][1] * slope[i][1][1];
            let c16 = c15 + weighted[2][1] * slope[i][2][1] + weighted[3][1] * slope[i][3][1];
            let c17 = c6 * c8 + c9 * c11 + c9 * c13 + c14 * c16;
            KG[packed(2 * i, 2 * j)] = c17;
            KG[packed(2 * i + 1, 2 * j)] = T::int(0);
            KG[packed(2 * i, 2 * j + 1)] = T::int(0);
            KG[packed(2 * i + 1, 2 * j + 1)] = c17;
        }
        let c18 = slope[j][0][0] * weighted[0][0] + slope[j][1][0] * weighted[1][0];
        let c19 = c18 + slope[j][2][0] * weighted[2][0] + slope[j][3][0] * weighted[3][0];
        let c20 = slope[j][0][0] * weighted[0][1] + slope[j][1][0] * weighted[1][1];
        let c21 = c20 + slope[j][2][0] * weighted[2][1] + slope[j][3][0] * weighted[3][1];
        let c22 = weighted[0][0] * slope[j][0][1] + weighted[1][0] * slope[j][1][1];
        let c23 = c22 + weighted[2][0] * slope[j][2][1] + weighted[3][0] * slope[j][3][1];
        let c24 = weighted[0][1] * slope[j][0][1] + weighted[1][1] * slope[j][1][1];
        let c25 = c24 + weighted[2][1] * slope[j][2][1] + weighted[3][1] * slope[j][3][1];
        let c26 = c6 * c19 + c9 * c21 + c9 * c23 + c14 * c25;
        KG[packed(2 * j, 2 * j)] = c26;
        KG[packed(2 * j, 2 * j + 1)] = T::int(0);
        KG[packed(2 * j + 1, 2 * j + 1)] = c26;
    }
}

/// `f_body = integral of t * N' * body dA`
///
/// 8 x 1; Gauss rule, 2 points per direction, not exact; 200 operations.
/// Any isoparametric shape, given by the coordinates of its nodes.
pub fn f_body_general<T: Real>(inputs: &[T; 11], f_body: &mut [T; 8]) {
    static N_eta_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.10566243270259355, -0.39433756729740643, -0.10566243270259355],
        [-0.10566243270259355, -0.39433756729740643, -0.10566243270259355, -0.39433756729740643],
        [ 0.10566243270259355,  0.39433756729740643,  0.10566243270259355,  0.39433756729740643],
        [ 0.39433756729740643,  0.10566243270259355,  0.39433756729740643,  0.10566243270259355],
    ];
    static N_xi_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.39433756729740643, -0.10566243270259355, -0.10566243270259355],
        [ 0.39433756729740643,  0.39433756729740643,  0.10566243270259355,  0.10566243270259355],
        [ 0.10566243270259355,  0.10566243270259355,  0.39433756729740643,  0.39433756729740643],
        [-0.10566243270259355, -0.10566243270259355, -0.39433756729740643, -0.39433756729740643],
    ];
    static N_at: [[f64; 4]; 4] = [
        [ 0.6220084679281462, 0.16666666666666666, 0.16666666666666666, 0.04465819873852045],
        [0.16666666666666666,  0.6220084679281462, 0.04465819873852045, 0.16666666666666666],
        [0.04465819873852045, 0.16666666666666666, 0.16666666666666666,  0.6220084679281462],
        [0.16666666666666666, 0.04465819873852045,  0.6220084679281462, 0.16666666666666666],
    ];
    let [t, bx, by, x1, x2, x3, x4, y1, y2, y3, y4] = *inputs;
    f_body.fill(T::int(0));
    for p in 0..4 {
        let c1 = x1 * T::real(N_eta_at[0][p]) + x2 * T::real(N_eta_at[1][p]) + x3 * T::real(N_eta_at[2][p]);
        let x_eta = c1 + x4 * T::real(N_eta_at[3][p]);
        let c2 = y1 * T::real(N_xi_at[0][p]) + y2 * T::real(N_xi_at[1][p]) + y3 * T::real(N_xi_at[2][p]);
        let y_xi = c2 + y4 * T::real(N_xi_at[3][p]);
        let c3 = x1 * T::real(N_xi_at[0][p]) + x2 * T::real(N_xi_at[1][p]) + x3 * T::real(N_xi_at[2][p]);
        let x_xi = c3 + x4 * T::real(N_xi_at[3][p]);
        let c4 = T::real(N_eta_at[0][p]) * y1 + T::real(N_eta_at[1][p]) * y2 + T::real(N_eta_at[2][p]) * y3;
        let y_eta = c4 + T::real(N_eta_at[3][p]) * y4;
        let detJ = x_xi * y_eta - x_eta * y_xi;
        let c5 = t * detJ;
        let c6 = c5 * bx;
        f_body[0] = f_body[0] + c6 * T::real(N_at[0][p]);
        let c7 = c5 * by;
        f_body[1] = f_body[1] + c7 * T::real(N_at[0][p]);
        f_body[2] = f_body[2] + c6 * T::real(N_at[1][p]);
        f_body[3] = f_body[3] + c7 * T::real(N_at[1][p]);
        f_body[4] = f_body[4] + c6 * T::real(N_at[2][p]);
        f_body[5] = f_body[5] + c7 * T::real(N_at[2][p]);
        f_body[6] = f_body[6] + c6 * T::real(N_at[3][p]);
        f_body[7] = f_body[7] + c7 * T::real(N_at[3][p]);
    }
}

/// `f_thermal = integral of t * B' * D * eps0 dA`
///
/// 8 x 1, plane stress; Gauss rule, 2 points per direction, not exact; 323 operations.
/// Any isoparametric shape, given by the coordinates of its nodes.
pub fn f_thermal_general<T: Real>(inputs: &[T; 13], f_thermal: &mut [T; 8]) {
    static N_eta_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.10566243270259355, -0.39433756729740643, -0.10566243270259355],
        [-0.10566243270259355, -0.39433756729740643, -0.10566243270259355, -0.39433756729740643],
        [ 0.10566243270259355,  0.39433756729740643,  0.10566243270259355,  0.39433756729740643],
        [ 0.39433756729740643,  0.10566243270259355,  0.39433756729740643,  0.10566243270259355],
    ];
    static N_xi_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.39433756729740643, -0.10566243270259355, -0.10566243270259355],
        [ 0.39433756729740643,  0.39433756729740643,  0.10566243270259355,  0.10566243270259355],
        [ 0.10566243270259355,  0.10566243270259355,  0.39433756729740643,  0.39433756729740643],
        [-0.10566243270259355, -0.10566243270259355, -0.39433756729740643, -0.39433756729740643],
    ];
    let [E, nu, t, alpha, dT, x1, x2, x3, x4, y1, y2, y3, y4] = *inputs;
    f_thermal.fill(T::int(0));
    let c1 = E * t;
    let c6 = T::int(1) / (T::int(1) - nu);
    for p in 0..4 {
        let c2 = x1 * T::real(N_eta_at[0][p]) + x2 * T::real(N_eta_at[1][p]) + x3 * T::real(N_eta_at[2][p]);
        let x_eta = c2 + x4 * T::real(N_eta_at[3][p]);
        let c3 = y1 * T::real(N_xi_at[0][p]) + y2 * T::real(N_xi_at[1][p]) + y3 * T::real(N_xi_at[2][p]);
        let y_xi = c3 + y4 * T::real(N_xi_at[3][p]);
        let c4 = x1 * T::real(N_xi_at[0][p]) + x2 * T::real(N_xi_at[1][p]) + x3 * T::real(N_xi_at[2][p]);
        let x_xi = c4 + x4 * T::real(N_xi_at[3][p]);
        let c5 = T::real(N_eta_at[0][p]) * y1 + T::real(N_eta_at[1][p]) * y2 + T::real(N_eta_at[2][p]) * y3;
        let y_eta = c5 + T::real(N_eta_at[3][p]) * y4;
        let detJ = x_xi * y_eta - x_eta * y_xi;
        let c7 = c1 * detJ * alpha * dT * c6;
        let c8 = T::int(1) / detJ;
        let eta_x = -y_xi * c8;
        let xi_x = y_eta * c8;
        let c9 = c7 * (T::real(N_eta_at[0][p]) * eta_x + T::real(N_xi_at[0][p]) * xi_x);
        f_thermal[0] = f_thermal[0] + c9;
        let eta_y = x_xi * c8;
        let xi_y = -x_eta * c8;
        let c10 = c7 * (T::real(N_eta_at[0][p]) * eta_y + T::real(N_xi_at[0][p]) * xi_y);
        f_thermal[1] = f_thermal[1] + c10;
        let c11 = c7 * (T::real(N_eta_at[1][p]) * eta_x + T::real(N_xi_at[1][p]) * xi_x);
        f_thermal[2] = f_thermal[2] + c11;
        let c12 = c7 * (T::real(N_eta_at[1][p]) * eta_y + T::real(N_xi_at[1][p]) * xi_y);
        f_thermal[3] = f_thermal[3] + c12;
        let c13 = c7 * (T::real(N_eta_at[2][p]) * eta_x + T::real(N_xi_at[2][p]) * xi_x);
        f_thermal[4] = f_thermal[4] + c13;
        let c14 = c7 * (T::real(N_eta_at[2][p]) * eta_y + T::real(N_xi_at[2][p]) * xi_y);
        f_thermal[5] = f_thermal[5] + c14;
        let c15 = c7 * (T::real(N_eta_at[3][p]) * eta_x + T::real(N_xi_at[3][p]) * xi_x);
        f_thermal[6] = f_thermal[6] + c15;
        let c16 = c7 * (T::real(N_eta_at[3][p]) * eta_y + T::real(N_xi_at[3][p]) * xi_y);
        f_thermal[7] = f_thermal[7] + c16;
    }
}

/// `f_thermal = integral of t * B' * D * eps0 dA`
///
/// 8 x 1, plane strain; Gauss rule, 2 points per direction, not exact; 324 operations.
/// Any isoparametric shape, given by the coordinates of its nodes.
pub fn f_thermal_general_strain<T: Real>(inputs: &[T; 13], f_thermal: &mut [T; 8]) {
    static N_eta_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.10566243270259355, -0.39433756729740643, -0.10566243270259355],
        [-0.10566243270259355, -0.39433756729740643, -0.10566243270259355, -0.39433756729740643],
        [ 0.10566243270259355,  0.39433756729740643,  0.10566243270259355,  0.39433756729740643],
        [ 0.39433756729740643,  0.10566243270259355,  0.39433756729740643,  0.10566243270259355],
    ];
    static N_xi_at: [[f64; 4]; 4] = [
        [-0.39433756729740643, -0.39433756729740643, -0.10566243270259355, -0.10566243270259355],
        [ 0.39433756729740643,  0.39433756729740643,  0.10566243270259355,  0.10566243270259355],
        [ 0.10566243270259355,  0.10566243270259355,  0.39433756729740643,  0.39433756729740643],
        [-0.10566243270259355, -0.10566243270259355, -0.39433756729740643, -0.39433756729740643],
    ];
    let [E, nu, t, alpha, dT, x1, x2, x3, x4, y1, y2, y3, y4] = *inputs;
    f_thermal.fill(T::int(0));
    let c1 = E * t;
    let c6 = T::int(1) / (T::int(1) - T::int(2) * nu);
    for p in 0..4 {
        let c2 = x1 * T::real(N_eta_at[0][p]) + x2 * T::real(N_eta_at[1][p]) + x3 * T::real(N_eta_at[2][p]);
        let x_eta = c2 + x4 * T::real(N_eta_at[3][p]);
        let c3 = y1 * T::real(N_xi_at[0][p]) + y2 * T::real(N_xi_at[1][p]) + y3 * T::real(N_xi_at[2][p]);
        let y_xi = c3 + y4 * T::real(N_xi_at[3][p]);
        let c4 = x1 * T::real(N_xi_at[0][p]) + x2 * T::real(N_xi_at[1][p]) + x3 * T::real(N_xi_at[2][p]);
        let x_xi = c4 + x4 * T::real(N_xi_at[3][p]);
        let c5 = T::real(N_eta_at[0][p]) * y1 + T::real(N_eta_at[1][p]) * y2 + T::real(N_eta_at[2][p]) * y3;
        let y_eta = c5 + T::real(N_eta_at[3][p]) * y4;
        let detJ = x_xi * y_eta - x_eta * y_xi;
        let c7 = c1 * detJ * alpha * dT * c6;
        let c8 = T::int(1) / detJ;
        let eta_x = -y_xi * c8;
        let xi_x = y_eta * c8;
        let c9 = c7 * (T::real(N_eta_at[0][p]) * eta_x + T::real(N_xi_at[0][p]) * xi_x);
        f_thermal[0] = f_thermal[0] + c9;
        let eta_y = x_xi * c8;
        let xi_y = -x_eta * c8;
        let c10 = c7 * (T::real(N_eta_at[0][p]) * eta_y + T::real(N_xi_at[0][p]) * xi_y);
        f_thermal[1] = f_thermal[1] + c10;
        let c11 = c7 * (T::real(N_eta_at[1][p]) * eta_x + T::real(N_xi_at[1][p]) * xi_x);
        f_thermal[2] = f_thermal[2] + c11;
        let c12 = c7 * (T::real(N_eta_at[1][p]) * eta_y + T::real(N_xi_at[1][p]) * xi_y);
        f_thermal[3] = f_thermal[3] + c12;
        let c13 = c7 * (T::real(N_eta_at[2][p]) * eta_x + T::real(N_xi_at[2][p]) * xi_x);
        f_thermal[4] = f_thermal[4] + c13;
        let c14 = c7 * (T::real(N_eta_at[2][p]) * eta_y + T::real(N_xi_at[2][p]) * xi_y);
        f_thermal[5] = f_thermal[5] + c14;
        let c15 = c7 * (T::real(N_eta_at[3][p]) * eta_x + T::real(N_xi_at[3][p]) * xi_x);
        f_thermal[6] = f_thermal[6] + c15;
        let c16 = c7 * (T::real(N_eta_at[3][p]) * eta_y + T::real(N_xi_at[3][p]) * xi_y);
        f_thermal[7] = f_thermal[7] + c16;
    }
}

/// `f_traction = integral of N' * traction ds`
///
/// 8 x 1; Gauss rule, 3 points per direction, not exact; 65 operations.
/// Any isoparametric shape, given by the coordinates of its nodes.
pub fn f_traction_general<T: Real>(inputs: &[T; 8], f_traction: &mut [T; 8]) {
    static weights: [f64; 3] = [
        0.5555555555555556, 0.8888888888888888, 0.5555555555555556,
    ];
    static value_at: [f64; 3] = [
        1.7745966692414834, 1.0, 0.22540333075851662,
    ];
    static value_at_: [f64; 3] = [
        0.22540333075851662, 1.0, 1.7745966692414834,
    ];
    static N_at: [[f64; 3]; 4] = [
        [ 0.8872983346207417, 0.5, 0.11270166537925831],
        [0.11270166537925831, 0.5,  0.8872983346207417],
        [                0.0, 0.0,                 0.0],
        [                0.0, 0.0,                 0.0],
    ];
    let [tx1, ty1, tx2, ty2, x1, x2, y1, y2] = *inputs;
    f_traction.fill(T::int(0));
    let x_xi = T::ratio(1, 2) * x2 - T::ratio(1, 2) * x1;
    let y_xi = T::ratio(1, 2) * y2 - T::ratio(1, 2) * y1;
    let dS = T::apply(x_xi * x_xi + y_xi * y_xi, f64::sqrt);
    let c1 = T::ratio(1, 2) * dS;
    for p in 0..3 {
        let c2 = c1 * (tx1 * T::real(value_at[p]) + tx2 * T::real(value_at_[p]));
        let c3 = T::real(weights[p]) * c2;
        f_traction[0] = f_traction[0] + c3 * T::real(N_at[0][p]);
        let c4 = c1 * (T::real(value_at[p]) * ty1 + T::real(value_at_[p]) * ty2);
        let c5 = T::real(weights[p]) * c4;
        f_traction[1] = f_traction[1] + T::real(N_at[0][p]) * c5;
        f_traction[2] = f_traction[2] + c3 * T::real(N_at[1][p]);
        f_traction[3] = f_traction[3] + T::real(N_at[1][p]) * c5;
    }
}

/// `f_pressure = integral of -t * (p1*(1 - s) + p2*s) * N' * normal ds`
///
/// 8 x 1; Gauss rule, 3 points per direction, not exact; 57 operations.
/// Any isoparametric shape, given by the coordinates of its nodes.
pub fn f_pressure_general<T: Real>(inputs: &[T; 7], f_pressure: &mut [T; 8]) {
    static weights: [f64; 3] = [
        0.5555555555555556, 0.8888888888888888, 0.5555555555555556,
    ];
    static value_at: [f64; 3] = [
        1.7745966692414834, 1.0, 0.22540333075851662,
    ];
    static value_at_: [f64; 3] = [
        0.22540333075851662, 1.0, 1.7745966692414834,
    ];
    static N_at: [[f64; 3]; 4] = [
        [ 0.8872983346207417, 0.5, 0.11270166537925831],
        [0.11270166537925831, 0.5,  0.8872983346207417],
        [                0.0, 0.0,                 0.0],
        [                0.0, 0.0,                 0.0],
    ];
    let [t, p1, p2, x1, x2, y1, y2] = *inputs;
    f_pressure.fill(T::int(0));
    let y_xi = T::ratio(1, 2) * y2 - T::ratio(1, 2) * y1;
    let x_xi = T::ratio(1, 2) * x2 - T::ratio(1, 2) * x1;
    for p in 0..3 {
        let c1 = t * (p1 * T::real(value_at[p]) + p2 * T::real(value_at_[p]));
        let c2 = T::ratio(1, 2) * c1;
        let c3 = c2 * y_xi * T::real(weights[p]);
        f_pressure[0] = f_pressure[0] + (-c3 * T::real(N_at[0][p]));
        let c4 = c2 * x_xi * T::real(weights[p]);
        f_pressure[1] = f_pressure[1] + T::real(N_at[0][p]) * c4;
        f_pressure[2] = f_pressure[2] + (-c3 * T::real(N_at[1][p]));
        f_pressure[3] = f_pressure[3] + T::real(N_at[1][p]) * c4;
    }
}

/// `S = D * B`
///
/// 3 x 8, plane stress; value at a point; 93 operations.
/// Any isoparametric shape, given by the coordinates of its nodes.
pub fn S_general<T: Scalar + Copy>(inputs: &[T; 12], S: &mut [T; 24]) {
    let [E, nu, x1, x2, x3, x4, y1, y2, y3, y4, xi, eta] = *inputs;
    let c1 = E / (T::int(1) - nu * nu) * T::ratio(1, 2);
    let c2 = T::int(2) * c1;
    let c3 = T::ratio(1, 4) * (T::int(1) - xi);
    let c4 = T::ratio(1, 4) * (T::int(1) - eta);
    let c5 = T::ratio(1, 4) * (T::int(1) + eta);
    let y_xi = -(y1 * c4 - c4 * y2 - y3 * c5 + c5 * y4);
    let c6 = T::ratio(1, 4) * (T::int(1) + xi);
    let x_eta = c3 * x4 - (x1 * c3 + x2 * c6 - c6 * x3);
    let x_xi = -(x1 * c4 - x2 * c4 - x3 * c5 + x4 * c5);
    let y_eta = c3 * y4 - (c3 * y1 + c6 * y2 - c6 * y3);
    let detJ = x_xi * y_eta - x_eta * y_xi;
    let c7 = T::int(1) / detJ;
    let eta_x = -y_xi * c7;
    let c8 = c3 * eta_x;
    let xi_x = y_eta * c7;
    let c9 = c4 * xi_x;
    let c10 = c8 + c9;
    let S11 = -c2 * c10;
    let c11 = nu * c1 * T::int(2);
    let eta_y = x_xi * c7;
    let c12 = c3 * eta_y;
    let xi_y = -x_eta * c7;
    let c13 = c4 * xi_y;
    let c14 = c12 + c13;
    let S12 = -c11 * c14;
    let c15 = c6 * eta_x;
    let c16 = c9 - c15;
    let S13 = c2 * c16;
    let c17 = c6 * eta_y;
    let c18 = c13 - c17;
    let S14 = c11 * c18;
    let c19 = c5 * xi_x;
    let c20 = c15 + c19;
    let S15 = c2 * c20;
    let c21 = c5 * xi_y;
    let c22 = c17 + c21;
    let S16 = c11 * c22;
    let c23 = c8 - c19;
    let S17 = c2 * c23;
    let c24 = c12 - c21;
    let S18 = c11 * c24;
    let S21 = -c11 * c10;
    let S22 = -c2 * c14;
    let S23 = c11 * c16;
    let S24 = c2 * c18;
    let S25 = c11 * c20;
    let S26 = c2 * c22;
    let S27 = c11 * c23;
    let S28 = c2 * c24;
    let c25 = c1 * (T::int(1) - nu);
    let S31 = -c25 * c14;
    let S32 = -c25 * c10;
    let S33 = c25 * c18;
    let S34 = c25 * c16;
    let S35 = c25 * c22;
    let S36 = c25 * c20;
    let S37 = c25 * c24;
    let S38 = c25 * c23;
    S[0] = S11; S[1] = S12; S[2] = S13; S[3] = S14; S[4] = S15; S[5] = S16; S[6] = S17; S[7] = S18;
    S[8] = S21; S[9] = S22; S[10] = S23; S[11] = S24; S[12] = S25; S[13] = S26; S[14] = S27; S[15] = S28;
    S[16] = S31; S[17] = S32; S[18] = S33; S[19] = S34; S[20] = S35; S[21] = S36; S[22] = S37; S[23] = S38;
}

/// `S = D * B`
///
/// 3 x 8, plane strain; value at a point; 96 operations.
/// Any isoparametric shape, given by the coordinates of its nodes.
pub fn S_general_strain<T: Scalar + Copy>(inputs: &[T; 12], S: &mut [T; 24]) {
    let [E, nu, x1, x2, x3, x4, y1, y2, y3, y4, xi, eta] = *inputs;
    let c1 = T::int(1) - T::int(2) * nu;
    let c2 = E / ((T::int(1) + nu) * c1) * T::ratio(1, 2);
    let c3 = c2 * (T::int(1) - nu) * T::int(2);
    let c4 = T::ratio(1, 4) * (T::int(1) - xi);
    let c5 = T::ratio(1, 4) * (T::int(1) - eta);
    let c6 = T::ratio(1, 4) * (T::int(1) + eta);
    let y_xi = -(y1 * c5 - c5 * y2 - y3 * c6 + c6 * y4);
    let c7 = T::ratio(1, 4) * (T::int(1) + xi);
    let x_eta = c4 * x4 - (x1 * c4 + x2 * c7 - c7 * x3);
    let x_xi = -(x1 * c5 - x2 * c5 - x3 * c6 + x4 * c6);
    let y_eta = c4 * y4 - (c4 * y1 + c7 * y2 - c7 * y3);
    let detJ = x_xi * y_eta - x_eta * y_xi;
    let c8 = T::int(1) / detJ;
    let eta_x = -y_xi * c8;
    let c9 = c4 * eta_x;
    let xi_x = y_eta * c8;
    let c10 = c5 * xi_x;
    let c11 = c9 + c10;
    let S11 = -c3 * c11;
    let c12 = nu * c2 * T::int(2);
    let eta_y = x_xi * c8;
    let c13 = c4 * eta_y;
    let xi_y = -x_eta * c8;
    let c14 = c5 * xi_y;
    let c15 = c13 + c14;
    let S12 = -c12 * c15;
    let c16 = c7 * eta_x;
    let c17 = c10 - c16;
    let S13 = c3 * c17;
    let c18 = c7 * eta_y;
    let c19 = c14 - c18;
    let S14 = c12 * c19;
    let c20 = c6 * xi_x;
    let c21 = c16 + c20;
    let S15 = c3 * c21;
    let c22 = c6 * xi_y;
    let c23 = c18 + c22;
    let S16 = c12 * c23;
    let c24 = c9 - c20;
    let S17 = c3 * c24;
    let c25 = c13 - c22;
    let S18 = c12 * c25;
    let S21 = -c12 * c11;
    let S22 = -c3 * c15;
    let S23 = c12 * c17;
    let S24 = c3 * c19;
    let S25 = c12 * c21;
    let S26 = c3 * c23;
    let S27 = c12 * c24;
    let S28 = c3 * c25;
    let c26 = c1 * c2;
    let S31 = -c26 * c15;
    let S32 = -c26 * c11;
    let S33 = c26 * c19;
    let S34 = c26 * c17;
    let S35 = c26 * c23;
    let S36 = c26 * c21;
    let S37 = c26 * c25;
    let S38 = c26 * c24;
    S[0] = S11; S[1] = S12; S[2] = S13; S[3] = S14; S[4] = S15; S[5] = S16; S[6] = S17; S[7] = S18;
    S[8] = S21; S[9] = S22; S[10] = S23; S[11] = S24; S[12] = S25; S[13] = S26; S[14] = S27; S[15] = S28;
    S[16] = S31; S[17] = S32; S[18] = S33; S[19] = S34; S[20] = S35; S[21] = S36; S[22] = S37; S[23] = S38;
}

/// `Szz = nu * direct' * S`
///
/// 1 x 8, plane strain; value at a point; 74 operations.
/// Any isoparametric shape, given by the coordinates of its nodes.
pub fn Szz_general_strain<T: Scalar + Copy>(inputs: &[T; 12], Szz: &mut [T; 8]) {
    let [E, nu, x1, x2, x3, x4, y1, y2, y3, y4, xi, eta] = *inputs;
    let c1 = E * nu / ((T::int(1) + nu) * (T::int(1) - T::int(2) * nu));
    let c2 = T::ratio(1, 4) * (T::int(1) - xi);
    let c3 = T::ratio(1, 4) * (T::int(1) - eta);
    let c4 = T::ratio(1, 4) * (T::int(1) + eta);
    let y_xi = -(y1 * c3 - c3 * y2 - y3 * c4 + c4 * y4);
    let c5 = T::ratio(1, 4) * (T::int(1) + xi);
    let x_eta = c2 * x4 - (x1 * c2 + x2 * c5 - c5 * x3);
    let x_xi = -(x1 * c3 - x2 * c3 - x3 * c4 + x4 * c4);
    let y_eta = c2 * y4 - (c2 * y1 + c5 * y2 - c5 * y3);
    let detJ = x_xi * y_eta - x_eta * y_xi;
    let c6 = T::int(1) / detJ;
    let eta_x = -y_xi * c6;
    let c7 = c2 * eta_x;
    let xi_x = y_eta * c6;
    let c8 = c3 * xi_x;
    let Szz1 = -c1 * (c7 + c8);
    let eta_y = x_xi * c6;
    let c9 = c2 * eta_y;
    let xi_y = -x_eta * c6;
    let c10 = c3 * xi_y;
    let Szz2 = -c1 * (c9 + c10);
    let c11 = c5 * eta_x;
    let Szz3 = c1 * (c8 - c11);
    let c12 = c5 * eta_y;
    let Szz4 = c1 * (c10 - c12);
    let c13 = c4 * xi_x;
    let Szz5 = c1 * (c11 + c13);
    let c14 = c4 * xi_y;
    let Szz6 = c1 * (c12 + c14);
    let Szz7 = c1 * (c7 - c13);
    let Szz8 = c1 * (c9 - c14);
    Szz[0] = Szz1; Szz[1] = Szz2; Szz[2] = Szz3; Szz[3] = Szz4; Szz[4] = Szz5; Szz[5] = Szz6; Szz[6] = Szz7;
    Szz[7] = Szz8;
}

pub(crate) fn element() -> Element {
    Element {
        name: "q4".into(),
        cell: Cell::Quadrilateral,
        nodes: vec![
            [-1.0, -1.0, 0.0],
            [1.0, -1.0, 0.0],
            [1.0, 1.0, 0.0],
            [-1.0, 1.0, 0.0],
        ],
        unknowns: words("u v"),
        sides: vec![
            vec![0, 1, 2, 3],
            vec![1, 2, 3, 0],
            vec![2, 3, 0, 1],
            vec![3, 0, 1, 2],
        ],
        kernels: vec![
            kernel("K", Rectangle, Some(Stress), ClosedForm, (8, 8), true, 43, vectorised!(K_rectangle, 5, 36),
                "E nu t a b"),
            kernel("K", Rectangle, Some(Strain), ClosedForm, (8, 8), true, 47, vectorised!(K_rectangle_strain, 5, 36),
                "E nu t a b"),
            kernel("M", Rectangle, None, ClosedForm, (8, 8), true, 7, scalar(M_rectangle),
                "t a b rho"),
            kernel("KG", Rectangle, None, ClosedForm, (8, 8), true, 25, scalar(KG_rectangle),
                "t a b sxx syy sxy"),
            kernel("f_body", Rectangle, None, ClosedForm, (8, 1), false, 5, scalar(f_body_rectangle),
                "t a b bx by"),
            kernel("f_thermal", Rectangle, Some(Stress), ClosedForm, (8, 1), false, 8, scalar(f_thermal_rectangle),
                "E nu t a b alpha dT"),
            kernel("f_thermal", Rectangle, Some(Strain), ClosedForm, (8, 1), false, 9, scalar(f_thermal_rectangle_strain),
                "E nu t a b alpha dT"),
            kernel("f_traction", Rectangle, None, ClosedForm, (8, 1), false, 15, scalar(f_traction_rectangle),
                "a tx1 ty1 tx2 ty2"),
            kernel("f_pressure", Rectangle, None, ClosedForm, (8, 1), false, 9, scalar(f_pressure_rectangle),
                "t a p1 p2"),
            kernel("N", Rectangle, None, Pointwise, (2, 8), false, 12, scalar(N_rectangle),
                "xi eta"),
            kernel("S", Rectangle, Some(Stress), Pointwise, (3, 8), false, 35, scalar(S_rectangle),
                "E nu a b xi eta"),
            kernel("S", Rectangle, Some(Strain), Pointwise, (3, 8), false, 38, scalar(S_rectangle_strain),
                "E nu a b xi eta"),
            kernel("S_thermal", Rectangle, Some(Stress), Pointwise, (3, 1), false, 4, scalar(S_thermal_rectangle),
                "E nu alpha dT"),
            kernel("S_thermal", Rectangle, Some(Strain), Pointwise, (3, 1), false, 5, scalar(S_thermal_rectangle_strain),
                "E nu alpha dT"),
            kernel("Szz", Rectangle, Some(Stress), Pointwise, (1, 8), false, 0, scalar(Szz_rectangle),
                ""),
            kernel("Szz", Rectangle, Some(Strain), Pointwise, (1, 8), false, 24, scalar(Szz_rectangle_strain),
                "E nu a b xi eta"),
            kernel("Szz_thermal", Rectangle, Some(Stress), Pointwise, (1, 1), false, 0, scalar(Szz_thermal_rectangle),
                ""),
            kernel("Szz_thermal", Rectangle, Some(Strain), Pointwise, (1, 1), false, 5, scalar(Szz_thermal_rectangle_strain),
                "E nu alpha dT"),
            kernel("K", Affine, Some(Stress), ClosedForm, (8, 8), true, 125, vectorised!(K_affine, 7, 36),
                "E nu t x21 x41 y21 y41"),
            kernel("K", Affine, Some(Strain), ClosedForm, (8, 8), true, 130, vectorised!(K_affine_strain, 7, 36),
                "E nu t x21 x41 y21 y41"),
            kernel("M", Affine, None, ClosedForm, (8, 8), true, 9, scalar(M_affine),
                "t rho x21 x41 y21 y41"),
            kernel("KG", Affine, None, ClosedForm, (8, 8), true, 55, scalar(KG_affine),
                "t sxx syy sxy x21 x41 y21 y41"),
            kernel("f_body", Affine, None, ClosedForm, (8, 1), false, 7, scalar(f_body_affine),
                "t bx by x21 x41 y21 y41"),
            kernel("f_thermal", Affine, Some(Stress), ClosedForm, (8, 1), false, 27, scalar(f_thermal_affine),
                "E nu t alpha dT x21 x41 y21 y41"),
            kernel("f_thermal", Affine, Some(Strain), ClosedForm, (8, 1), false, 28, scalar(f_thermal_affine_strain),
                "E nu t alpha dT x21 x41 y21 y41"),
            kernel("f_traction", Affine, None, ClosedForm, (8, 1), false, 20, scalar(f_traction_affine),
                "tx1 ty1 tx2 ty2 x21 y21"),
            kernel("f_pressure", Affine, None, ClosedForm, (8, 1), false, 17, scalar(f_pressure_affine),
                "t p1 p2 x21 y21"),
            kernel("N", Affine, None, Pointwise, (2, 8), false, 12, scalar(N_rectangle),
                "xi eta"),
            kernel("S", Affine, Some(Stress), Pointwise, (3, 8), false, 70, scalar(S_affine),
                "E nu x21 x41 y21 y41 xi eta"),
            kernel("S", Affine, Some(Strain), Pointwise, (3, 8), false, 73, scalar(S_affine_strain),
                "E nu x21 x41 y21 y41 xi eta"),
            kernel("S_thermal", Affine, Some(Stress), Pointwise, (3, 1), false, 4, scalar(S_thermal_rectangle),
                "E nu alpha dT"),
            kernel("S_thermal", Affine, Some(Strain), Pointwise, (3, 1), false, 5, scalar(S_thermal_rectangle_strain),
                "E nu alpha dT"),
            kernel("Szz", Affine, Some(Stress), Pointwise, (1, 8), false, 0, scalar(Szz_rectangle),
                ""),
            kernel("Szz", Affine, Some(Strain), Pointwise, (1, 8), false, 51, scalar(Szz_affine_strain),
                "E nu x21 x41 y21 y41 xi eta"),
            kernel("Szz_thermal", Affine, Some(Stress), Pointwise, (1, 1), false, 0, scalar(Szz_thermal_rectangle),
                ""),
            kernel("Szz_thermal", Affine, Some(Strain), Pointwise, (1, 1), false, 5, scalar(Szz_thermal_rectangle_strain),
                "E nu alpha dT"),
            kernel("K", General, Some(Stress), Gauss(2), (8, 8), true, 670, vectorised!(K_general, 11, 36),
                "E nu t x1 x2 x3 x4 y1 y2 y3 y4"),
            kernel("K", General, Some(Strain), Gauss(2), (8, 8), true, 673, vectorised!(K_general_strain, 11, 36),
                "E nu t x1 x2 x3 x4 y1 y2 y3 y4"),
            kernel("M", General, None, Gauss(2), (8, 8), true, 221, scalar(M_general),
                "t rho x1 x2 x3 x4 y1 y2 y3 y4"),
            kernel("KG", General, None, Gauss(2), (8, 8), true, 625, scalar(KG_general),
                "t sxx syy sxy x1 x2 x3 x4 y1 y2 y3 y4"),
            kernel("f_body", General, None, Gauss(2), (8, 1), false, 200, scalar(f_body_general),
                "t bx by x1 x2 x3 x4 y1 y2 y3 y4"),
            kernel("f_thermal", General, Some(Stress), Gauss(2), (8, 1), false, 323, scalar(f_thermal_general),
                "E nu t alpha dT x1 x2 x3 x4 y1 y2 y3 y4"),
            kernel("f_thermal", General, Some(Strain), Gauss(2), (8, 1), false, 324, scalar(f_thermal_general_strain),
                "E nu t alpha dT x1 x2 x3 x4 y1 y2 y3 y4"),
            kernel("f_traction", General, None, Gauss(3), (8, 1), false, 65, scalar(f_traction_general),
                "tx1 ty1 tx2 ty2 x1 x2 y1 y2"),
            kernel("f_pressure", General, None, Gauss(3), (8, 1), false, 57, scalar(f_pressure_general),
                "t p1 p2 x1 x2 y1 y2"),
            kernel("N", General, None, Pointwise, (2, 8), false, 12, scalar(N_rectangle),
                "xi eta"),
            kernel("S", General, Some(Stress), Pointwise, (3, 8), false, 93, scalar(S_general),
                "E nu x1 x2 x3 x4 y1 y2 y3 y4 xi eta"),
            kernel("S", General, Some(Strain), Pointwise, (3, 8), false, 96, scalar(S_general_strain),
                "E nu x1 x2 x3 x4 y1 y2 y3 y4 xi eta"),
            kernel("S_thermal", General, Some(Stress), Pointwise, (3, 1), false, 4, scalar(S_thermal_rectangle),
                "E nu alpha dT"),
            kernel("S_thermal", General, Some(Strain), Pointwise, (3, 1), false, 5, scalar(S_thermal_rectangle_strain),
                "E nu alpha dT"),
            kernel("Szz", General, Some(Stress), Pointwise, (1, 8), false, 0, scalar(Szz_rectangle),
                ""),
            kernel("Szz", General, Some(Strain), Pointwise, (1, 8), false, 74, scalar(Szz_general_strain),
                "E nu x1 x2 x3 x4 y1 y2 y3 y4 xi eta"),
            kernel("Szz_thermal", General, Some(Stress), Pointwise, (1, 1), false, 0, scalar(Szz_thermal_rectangle),
                ""),
            kernel("Szz_thermal", General, Some(Strain), Pointwise, (1, 1), false, 5, scalar(Szz_thermal_rectangle_strain),
                "E nu alpha dT"),
        ],
    }
}
