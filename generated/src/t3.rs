// Generated from derivations/t3.toml by `cargo regen`. Do not edit.

//! Three-node triangle of constant strain.
//!
//! Unknowns: u1, v1, u2, v2, u3, v3.

use crate::support::*;

/// `K = integral of t * B' * D * B dA`
///
/// 6 x 6, plane stress; closed form; 88 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
#[inline(always)]
pub fn K_affine<T: Scalar + Copy>(inputs: &[T; 7], K: &mut [T; 21]) {
    let [E, nu, t, x21, x31, y21, y31] = *inputs;
    let detJ = x21 * y31 - x31 * y21;
    let c1 = E * t * detJ / (T::int(1) - nu * nu) * T::ratio(1, 2);
    let c2 = T::int(1) - nu;
    let c3 = T::int(1) / detJ;
    let eta_y = x21 * c3;
    let xi_y = -x31 * c3;
    let c4 = eta_y * xi_y;
    let eta_x = -y21 * c3;
    let xi_x = y31 * c3;
    let c5 = eta_x * xi_x;
    let c6 = c1 * (c2 * c4 + T::int(2) * c5);
    let c7 = eta_y * eta_y;
    let c8 = eta_x * eta_x;
    let K55 = c1 * (c7 * c2 + T::int(2) * c8) * T::ratio(1, 2);
    let c9 = xi_y * xi_y;
    let c10 = xi_x * xi_x;
    let K33 = c1 * (c2 * c9 + T::int(2) * c10) * T::ratio(1, 2);
    let K11 = c6 + K55 + K33;
    let c11 = T::int(1) + nu;
    let K56 = eta_y * eta_x * c11 * c1 * T::ratio(1, 2);
    let c12 = eta_y * xi_x;
    let c13 = eta_x * xi_y;
    let K45 = c1 * (c2 * c12 + nu * c13 * T::int(2)) * T::ratio(1, 2);
    let K25 = -(K56 + K45);
    let K36 = c1 * (c2 * c13 + nu * c12 * T::int(2)) * T::ratio(1, 2);
    let K34 = xi_y * xi_x * c11 * c1 * T::ratio(1, 2);
    let K12 = -K25 + K36 + K34;
    let K35 = T::ratio(1, 2) * c6;
    let K13 = -(K33 + K35);
    let K14 = -(K45 + K34);
    let K15 = -(K55 + K35);
    let K16 = -(K56 + K36);
    let c14 = c1 * (c2 * c5 + T::int(2) * c4);
    let K66 = c1 * (c2 * c8 + T::int(2) * c7) * T::ratio(1, 2);
    let K44 = c1 * (c2 * c10 + T::int(2) * c9) * T::ratio(1, 2);
    let K22 = c14 + K66 + K44;
    let K23 = -(K36 + K34);
    let K46 = T::ratio(1, 2) * c14;
    let K24 = -(K44 + K46);
    let K26 = -(K66 + K46);
    K[0] = K11; K[1] = K12; K[2] = K22; K[3] = K13; K[4] = K23; K[5] = K33; K[6] = K14; K[7] = K24;
    K[8] = K34; K[9] = K44; K[10] = K15; K[11] = K25; K[12] = K35; K[13] = K45; K[14] = K55; K[15] = K16;
    K[16] = K26; K[17] = K36; K[18] = K46; K[19] = K56; K[20] = K66;
}

/// `K = integral of t * B' * D * B dA`
///
/// 6 x 6, plane strain; closed form; 93 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
#[inline(always)]
pub fn K_affine_strain<T: Scalar + Copy>(inputs: &[T; 7], K: &mut [T; 21]) {
    let [E, nu, t, x21, x31, y21, y31] = *inputs;
    let detJ = x21 * y31 - x31 * y21;
    let c1 = T::int(1) - T::int(2) * nu;
    let c2 = E * t * detJ / ((T::int(1) + nu) * c1) * T::ratio(1, 2);
    let c3 = T::int(1) - nu;
    let c4 = T::int(1) / detJ;
    let eta_x = -y21 * c4;
    let xi_x = y31 * c4;
    let c5 = eta_x * xi_x;
    let eta_y = x21 * c4;
    let xi_y = -x31 * c4;
    let c6 = eta_y * xi_y;
    let c7 = c2 * (c3 * c5 * T::int(2) + c1 * c6);
    let c8 = eta_x * eta_x;
    let c9 = eta_y * eta_y;
    let K55 = c2 * (c8 * c3 * T::int(2) + c1 * c9) * T::ratio(1, 2);
    let c10 = xi_x * xi_x;
    let c11 = xi_y * xi_y;
    let K33 = c2 * (c3 * c10 * T::int(2) + c1 * c11) * T::ratio(1, 2);
    let K11 = c7 + K55 + K33;
    let K56 = eta_x * eta_y * c2 * T::ratio(1, 2);
    let c12 = eta_y * xi_x;
    let c13 = eta_x * xi_y;
    let K45 = c2 * (c1 * c12 + nu * c13 * T::int(2)) * T::ratio(1, 2);
    let K25 = -(K56 + K45);
    let K36 = c2 * (c1 * c13 + nu * c12 * T::int(2)) * T::ratio(1, 2);
    let K34 = xi_x * xi_y * c2 * T::ratio(1, 2);
    let K12 = -K25 + K36 + K34;
    let K35 = T::ratio(1, 2) * c7;
    let K13 = -(K33 + K35);
    let K14 = -(K45 + K34);
    let K15 = -(K55 + K35);
    let K16 = -(K56 + K36);
    let c14 = c2 * (c1 * c5 + c3 * c6 * T::int(2));
    let K66 = c2 * (c1 * c8 + c3 * c9 * T::int(2)) * T::ratio(1, 2);
    let K44 = c2 * (c1 * c10 + c3 * c11 * T::int(2)) * T::ratio(1, 2);
    let K22 = c14 + K66 + K44;
    let K23 = -(K36 + K34);
    let K46 = T::ratio(1, 2) * c14;
    let K24 = -(K44 + K46);
    let K26 = -(K66 + K46);
    K[0] = K11; K[1] = K12; K[2] = K22; K[3] = K13; K[4] = K23; K[5] = K33; K[6] = K14; K[7] = K24;
    K[8] = K34; K[9] = K44; K[10] = K15; K[11] = K25; K[12] = K35; K[13] = K45; K[14] = K55; K[15] = K16;
    K[16] = K26; K[17] = K36; K[18] = K46; K[19] = K56; K[20] = K66;
}

/// `M = integral of rho*t * N' * N dA`
///
/// 6 x 6; closed form; 7 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn M_affine<T: Scalar + Copy>(inputs: &[T; 6], M: &mut [T; 21]) {
    let [t, rho, x21, x31, y21, y31] = *inputs;
    let detJ = x21 * y31 - x31 * y21;
    let c1 = rho * t * detJ;
    let M11 = T::ratio(1, 12) * c1;
    let M13 = T::ratio(1, 24) * c1;
    M[0] = M11; M[1] = T::int(0); M[2] = M11; M[3] = M13; M[4] = T::int(0); M[5] = M11; M[6] = T::int(0);
    M[7] = M13; M[8] = T::int(0); M[9] = M11; M[10] = M13; M[11] = T::int(0); M[12] = M13; M[13] = T::int(0);
    M[14] = M11; M[15] = T::int(0); M[16] = M13; M[17] = T::int(0); M[18] = M13; M[19] = T::int(0);
    M[20] = M11;
}

/// `KG = integral of t * (grad_u' * prestress * grad_u + grad_v' * prestress * grad_v) dA`
///
/// 6 x 6; closed form; 42 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn KG_affine<T: Scalar + Copy>(inputs: &[T; 8], KG: &mut [T; 21]) {
    let [t, sxx, syy, sxy, x21, x31, y21, y31] = *inputs;
    let detJ = x21 * y31 - x31 * y21;
    let c1 = t * detJ;
    let c2 = T::int(1) / detJ;
    let eta_x = -y21 * c2;
    let xi_x = y31 * c2;
    let c3 = sxx * xi_x;
    let xi_y = -x31 * c2;
    let c4 = sxy * xi_y;
    let eta_y = x21 * c2;
    let c5 = eta_x * (c3 + c4) + eta_y * (sxy * xi_x + syy * xi_y);
    let c6 = c1 * c5;
    let c7 = eta_x * (eta_x * sxx + eta_y * sxy * T::int(2)) + eta_y * eta_y * syy;
    let KG55 = c1 * c7 * T::ratio(1, 2);
    let c8 = xi_x * (c3 + T::int(2) * c4) + xi_y * xi_y * syy;
    let KG33 = c1 * c8 * T::ratio(1, 2);
    let KG11 = c6 + KG55 + KG33;
    let KG35 = T::ratio(1, 2) * c6;
    let KG13 = -(KG33 + KG35);
    let KG15 = -(KG55 + KG35);
    KG[0] = KG11; KG[1] = T::int(0); KG[2] = KG11; KG[3] = KG13; KG[4] = T::int(0); KG[5] = KG33;
    KG[6] = T::int(0); KG[7] = KG13; KG[8] = T::int(0); KG[9] = KG33; KG[10] = KG15; KG[11] = T::int(0);
    KG[12] = KG35; KG[13] = T::int(0); KG[14] = KG55; KG[15] = T::int(0); KG[16] = KG15; KG[17] = T::int(0);
    KG[18] = KG35; KG[19] = T::int(0); KG[20] = KG55;
}

/// `f_body = integral of t * N' * body dA`
///
/// 6 x 1; closed form; 8 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn f_body_affine<T: Scalar + Copy>(inputs: &[T; 7], f_body: &mut [T; 6]) {
    let [t, bx, by, x21, x31, y21, y31] = *inputs;
    let detJ = x21 * y31 - x31 * y21;
    let c1 = t * detJ;
    let f1 = c1 * bx * T::ratio(1, 6);
    let f2 = c1 * by * T::ratio(1, 6);
    f_body[0] = f1; f_body[1] = f2; f_body[2] = f1; f_body[3] = f2; f_body[4] = f1; f_body[5] = f2;
}

/// `f_thermal = integral of t * B' * D * eps0 dA`
///
/// 6 x 1, plane stress; closed form; 24 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn f_thermal_affine<T: Scalar + Copy>(inputs: &[T; 9], f_thermal: &mut [T; 6]) {
    let [E, nu, t, alpha, dT, x21, x31, y21, y31] = *inputs;
    let detJ = x21 * y31 - x31 * y21;
    let c1 = E * t * detJ * alpha * dT / (T::int(1) - nu);
    let c2 = T::int(1) / detJ;
    let eta_x = -y21 * c2;
    let f5 = c1 * eta_x * T::ratio(1, 2);
    let xi_x = y31 * c2;
    let f3 = c1 * xi_x * T::ratio(1, 2);
    let f1 = -(f5 + f3);
    let eta_y = x21 * c2;
    let f6 = c1 * eta_y * T::ratio(1, 2);
    let xi_y = -x31 * c2;
    let f4 = c1 * xi_y * T::ratio(1, 2);
    let f2 = -(f6 + f4);
    f_thermal[0] = f1; f_thermal[1] = f2; f_thermal[2] = f3; f_thermal[3] = f4; f_thermal[4] = f5;
    f_thermal[5] = f6;
}

/// `f_thermal = integral of t * B' * D * eps0 dA`
///
/// 6 x 1, plane strain; closed form; 25 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn f_thermal_affine_strain<T: Scalar + Copy>(inputs: &[T; 9], f_thermal: &mut [T; 6]) {
    let [E, nu, t, alpha, dT, x21, x31, y21, y31] = *inputs;
    let detJ = x21 * y31 - x31 * y21;
    let c1 = E * t * detJ * alpha * dT / (T::int(1) - T::int(2) * nu);
    let c2 = T::int(1) / detJ;
    let eta_x = -y21 * c2;
    let f5 = c1 * eta_x * T::ratio(1, 2);
    let xi_x = y31 * c2;
    let f3 = c1 * xi_x * T::ratio(1, 2);
    let f1 = -(f5 + f3);
    let eta_y = x21 * c2;
    let f6 = c1 * eta_y * T::ratio(1, 2);
    let xi_y = -x31 * c2;
    let f4 = c1 * xi_y * T::ratio(1, 2);
    let f2 = -(f6 + f4);
    f_thermal[0] = f1; f_thermal[1] = f2; f_thermal[2] = f3; f_thermal[3] = f4; f_thermal[4] = f5;
    f_thermal[5] = f6;
}

/// `f_traction = integral of N' * traction ds`
///
/// 6 x 1; closed form; 20 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn f_traction_affine<T: Real>(inputs: &[T; 6], f_traction: &mut [T; 6]) {
    let [tx1, ty1, tx2, ty2, x21, y21] = *inputs;
    let dS = T::apply(x21 * x21 + y21 * y21, f64::sqrt);
    let c1 = dS * tx1 * T::ratio(1, 2);
    let c2 = dS * (tx1 - tx2);
    let f1 = c1 - T::ratio(1, 6) * c2;
    let c3 = dS * ty1 * T::ratio(1, 2);
    let c4 = dS * (ty1 - ty2);
    let f2 = c3 - T::ratio(1, 6) * c4;
    let f3 = c1 - T::ratio(1, 3) * c2;
    let f4 = c3 - T::ratio(1, 3) * c4;
    f_traction[0] = f1; f_traction[1] = f2; f_traction[2] = f3; f_traction[3] = f4; f_traction[4] = T::int(0);
    f_traction[5] = T::int(0);
}

/// `f_pressure = integral of -t * (p1*(1 - s) + p2*s) * N' * normal ds`
///
/// 6 x 1; closed form; 19 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn f_pressure_affine<T: Scalar + Copy>(inputs: &[T; 5], f_pressure: &mut [T; 6]) {
    let [t, p1, p2, x21, y21] = *inputs;
    let c1 = p1 * y21 * t * T::ratio(1, 2);
    let c2 = p1 - p2;
    let c3 = y21 * c2 * t;
    let f1 = T::ratio(1, 6) * c3 - c1;
    let c4 = p1 * x21 * t * T::ratio(1, 2);
    let c5 = c2 * x21 * t;
    let f2 = c4 - T::ratio(1, 6) * c5;
    let f3 = T::ratio(1, 3) * c3 - c1;
    let f4 = c4 - T::ratio(1, 3) * c5;
    f_pressure[0] = f1; f_pressure[1] = f2; f_pressure[2] = f3; f_pressure[3] = f4; f_pressure[4] = T::int(0);
    f_pressure[5] = T::int(0);
}

/// `N = [u; v]`
///
/// 2 x 6; value at a point; 2 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn N_affine<T: Scalar + Copy>(inputs: &[T; 2], N: &mut [T; 12]) {
    let [xi, eta] = *inputs;
    let N11 = T::int(1) - (eta + xi);
    N[0] = N11; N[1] = T::int(0); N[2] = xi; N[3] = T::int(0); N[4] = eta; N[5] = T::int(0); N[6] = T::int(0);
    N[7] = N11; N[8] = T::int(0); N[9] = xi; N[10] = T::int(0); N[11] = eta;
}

/// `S = D * B`
///
/// 3 x 6, plane stress; value at a point; 37 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn S_affine<T: Scalar + Copy>(inputs: &[T; 6], S: &mut [T; 18]) {
    let [E, nu, x21, x31, y21, y31] = *inputs;
    let c1 = E / (T::int(1) - nu * nu) * T::ratio(1, 2);
    let c2 = T::int(2) * c1;
    let detJ = x21 * y31 - x31 * y21;
    let c3 = T::int(1) / detJ;
    let eta_x = -y21 * c3;
    let xi_x = y31 * c3;
    let c4 = eta_x + xi_x;
    let S11 = -c2 * c4;
    let c5 = nu * c1 * T::int(2);
    let eta_y = x21 * c3;
    let xi_y = -x31 * c3;
    let c6 = eta_y + xi_y;
    let S12 = -c5 * c6;
    let S13 = c2 * xi_x;
    let S14 = c5 * xi_y;
    let S15 = c2 * eta_x;
    let S16 = c5 * eta_y;
    let S21 = -c5 * c4;
    let S22 = -c2 * c6;
    let S23 = c5 * xi_x;
    let S24 = c2 * xi_y;
    let S25 = c5 * eta_x;
    let S26 = c2 * eta_y;
    let c7 = c1 * (T::int(1) - nu);
    let S31 = -c7 * c6;
    let S32 = -c7 * c4;
    let S33 = c7 * xi_y;
    let S34 = c7 * xi_x;
    let S35 = c7 * eta_y;
    let S36 = c7 * eta_x;
    S[0] = S11; S[1] = S12; S[2] = S13; S[3] = S14; S[4] = S15; S[5] = S16; S[6] = S21; S[7] = S22;
    S[8] = S23; S[9] = S24; S[10] = S25; S[11] = S26; S[12] = S31; S[13] = S32; S[14] = S33; S[15] = S34;
    S[16] = S35; S[17] = S36;
}

/// `S = D * B`
///
/// 3 x 6, plane strain; value at a point; 40 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn S_affine_strain<T: Scalar + Copy>(inputs: &[T; 6], S: &mut [T; 18]) {
    let [E, nu, x21, x31, y21, y31] = *inputs;
    let c1 = T::int(1) - T::int(2) * nu;
    let c2 = E / ((T::int(1) + nu) * c1) * T::ratio(1, 2);
    let c3 = c2 * (T::int(1) - nu) * T::int(2);
    let detJ = x21 * y31 - x31 * y21;
    let c4 = T::int(1) / detJ;
    let eta_x = -y21 * c4;
    let xi_x = y31 * c4;
    let c5 = eta_x + xi_x;
    let S11 = -c3 * c5;
    let c6 = nu * c2 * T::int(2);
    let eta_y = x21 * c4;
    let xi_y = -x31 * c4;
    let c7 = eta_y + xi_y;
    let S12 = -c6 * c7;
    let S13 = c3 * xi_x;
    let S14 = c6 * xi_y;
    let S15 = c3 * eta_x;
    let S16 = c6 * eta_y;
    let S21 = -c6 * c5;
    let S22 = -c3 * c7;
    let S23 = c6 * xi_x;
    let S24 = c3 * xi_y;
    let S25 = c6 * eta_x;
    let S26 = c3 * eta_y;
    let c8 = c1 * c2;
    let S31 = -c8 * c7;
    let S32 = -c8 * c5;
    let S33 = c8 * xi_y;
    let S34 = c8 * xi_x;
    let S35 = c8 * eta_y;
    let S36 = c8 * eta_x;
    S[0] = S11; S[1] = S12; S[2] = S13; S[3] = S14; S[4] = S15; S[5] = S16; S[6] = S21; S[7] = S22;
    S[8] = S23; S[9] = S24; S[10] = S25; S[11] = S26; S[12] = S31; S[13] = S32; S[14] = S33; S[15] = S34;
    S[16] = S35; S[17] = S36;
}

/// `S_thermal = -D * eps0`
///
/// 3 x 1, plane stress; value at a point; 4 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn S_thermal_affine<T: Scalar + Copy>(inputs: &[T; 4], S_thermal: &mut [T; 3]) {
    let [E, nu, alpha, dT] = *inputs;
    let S1 = -E * alpha * dT / (T::int(1) - nu);
    S_thermal[0] = S1; S_thermal[1] = S1; S_thermal[2] = T::int(0);
}

/// `S_thermal = -D * eps0`
///
/// 3 x 1, plane strain; value at a point; 5 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn S_thermal_affine_strain<T: Scalar + Copy>(inputs: &[T; 4], S_thermal: &mut [T; 3]) {
    let [E, nu, alpha, dT] = *inputs;
    let S1 = -E * alpha * dT / (T::int(1) - T::int(2) * nu);
    S_thermal[0] = S1; S_thermal[1] = S1; S_thermal[2] = T::int(0);
}

/// `Szz = 0 * u`
///
/// 1 x 6, plane stress; value at a point; 0 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn Szz_affine<T: Scalar + Copy>(inputs: &[T; 0], Szz: &mut [T; 6]) {
    let [] = *inputs;
    Szz[0] = T::int(0); Szz[1] = T::int(0); Szz[2] = T::int(0); Szz[3] = T::int(0); Szz[4] = T::int(0);
    Szz[5] = T::int(0);
}

/// `Szz = nu * direct' * S`
///
/// 1 x 6, plane strain; value at a point; 22 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn Szz_affine_strain<T: Scalar + Copy>(inputs: &[T; 6], Szz: &mut [T; 6]) {
    let [E, nu, x21, x31, y21, y31] = *inputs;
    let c1 = E * nu / ((T::int(1) + nu) * (T::int(1) - T::int(2) * nu));
    let detJ = x21 * y31 - x31 * y21;
    let c2 = T::int(1) / detJ;
    let eta_x = -y21 * c2;
    let xi_x = y31 * c2;
    let Szz1 = -c1 * (eta_x + xi_x);
    let eta_y = x21 * c2;
    let xi_y = -x31 * c2;
    let Szz2 = -c1 * (eta_y + xi_y);
    let Szz3 = c1 * xi_x;
    let Szz4 = c1 * xi_y;
    let Szz5 = c1 * eta_x;
    let Szz6 = c1 * eta_y;
    Szz[0] = Szz1; Szz[1] = Szz2; Szz[2] = Szz3; Szz[3] = Szz4; Szz[4] = Szz5; Szz[5] = Szz6;
}

/// `Szz_thermal = 0`
///
/// 1 x 1, plane stress; value at a point; 0 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn Szz_thermal_affine<T: Scalar + Copy>(inputs: &[T; 0], Szz_thermal: &mut [T; 1]) {
    let [] = *inputs;
    Szz_thermal[0] = T::int(0);
}

/// `Szz_thermal = nu * direct' * S_thermal - E*alpha*dT`
///
/// 1 x 1, plane strain; value at a point; 5 operations.
/// Any affine shape, given by the edges from node 1: x21 is x2 - x1, and so on.
pub fn Szz_thermal_affine_strain<T: Scalar + Copy>(inputs: &[T; 4], Szz_thermal: &mut [T; 1]) {
    let [E, nu, alpha, dT] = *inputs;
    let Szz1 = -E * alpha * dT / (T::int(1) - T::int(2) * nu);
    Szz_thermal[0] = Szz1;
}

pub(crate) fn element() -> Element {
    Element {
        name: "t3".into(),
        cell: Cell::Triangle,
        nodes: vec![
            [0.0, 0.0, 0.0],
            [1.0, 0.0, 0.0],
            [0.0, 1.0, 0.0],
        ],
        unknowns: words("u v"),
        sides: vec![
            vec![0, 1, 2],
            vec![1, 2, 0],
            vec![2, 0, 1],
        ],
        kernels: vec![
            kernel("K", Affine, Some(Stress), ClosedForm, (6, 6), true, 88, vectorised!(K_affine, 7, 21),
                "E nu t x21 x31 y21 y31"),
            kernel("K", Affine, Some(Strain), ClosedForm, (6, 6), true, 93, vectorised!(K_affine_strain, 7, 21),
                "E nu t x21 x31 y21 y31"),
            kernel("M", Affine, None, ClosedForm, (6, 6), true, 7, scalar(M_affine),
                "t rho x21 x31 y21 y31"),
            kernel("KG", Affine, None, ClosedForm, (6, 6), true, 42, scalar(KG_affine),
                "t sxx syy sxy x21 x31 y21 y31"),
            kernel("f_body", Affine, None, ClosedForm, (6, 1), false, 8, scalar(f_body_affine),
                "t bx by x21 x31 y21 y31"),
            kernel("f_thermal", Affine, Some(Stress), ClosedForm, (6, 1), false, 24, scalar(f_thermal_affine),
                "E nu t alpha dT x21 x31 y21 y31"),
            kernel("f_thermal", Affine, Some(Strain), ClosedForm, (6, 1), false, 25, scalar(f_thermal_affine_strain),
                "E nu t alpha dT x21 x31 y21 y31"),
            kernel("f_traction", Affine, None, ClosedForm, (6, 1), false, 20, scalar(f_traction_affine),
                "tx1 ty1 tx2 ty2 x21 y21"),
            kernel("f_pressure", Affine, None, ClosedForm, (6, 1), false, 19, scalar(f_pressure_affine),
                "t p1 p2 x21 y21"),
            kernel("N", Affine, None, Pointwise, (2, 6), false, 2, scalar(N_affine),
                "xi eta"),
            kernel("S", Affine, Some(Stress), Pointwise, (3, 6), false, 37, scalar(S_affine),
                "E nu x21 x31 y21 y31"),
            kernel("S", Affine, Some(Strain), Pointwise, (3, 6), false, 40, scalar(S_affine_strain),
                "E nu x21 x31 y21 y31"),
            kernel("S_thermal", Affine, Some(Stress), Pointwise, (3, 1), false, 4, scalar(S_thermal_affine),
                "E nu alpha dT"),
            kernel("S_thermal", Affine, Some(Strain), Pointwise, (3, 1), false, 5, scalar(S_thermal_affine_strain),
                "E nu alpha dT"),
            kernel("Szz", Affine, Some(Stress), Pointwise, (1, 6), false, 0, scalar(Szz_affine),
                ""),
            kernel("Szz", Affine, Some(Strain), Pointwise, (1, 6), false, 22, scalar(Szz_affine_strain),
                "E nu x21 x31 y21 y31"),
            kernel("Szz_thermal", Affine, Some(Stress), Pointwise, (1, 1), false, 0, scalar(Szz_thermal_affine),
                ""),
            kernel("Szz_thermal", Affine, Some(Strain), Pointwise, (1, 1), false, 5, scalar(Szz_thermal_affine_strain),
                "E nu alpha dT"),
        ],
    }
}
