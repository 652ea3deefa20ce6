// Generated from derivations/timoshenko.toml by `cargo regen`. Do not edit.

//! Timoshenko beam, exact.
//!
//! Unknowns: w1, theta1, w2, theta2.

use crate::support::*;

/// `K = integral of B' * D * B dx`
///
/// 4 x 4; closed form; 21 operations.
pub fn K<T: Scalar>(E: T, I: T, L: T, G: T, As: T) -> [[T; 4]; 4] {
    let c1 = G * As;
    let c2 = E * I;
    let c3 = L.clone() * L.clone() * c1.clone();
    let c4 = c2.clone() / (L.clone() * (c3.clone() + T::int(12) * c2.clone())) * T::int(2);
    let K11 = c1.clone() * c4.clone() * T::int(6);
    let K12 = L * c1 * c4.clone() * T::int(3);
    let K22 = c4.clone() * (c3.clone() + T::int(3) * c2.clone()) * T::int(2);
    let K24 = c4 * (c3 - T::int(6) * c2);
    [
        [ K11.clone(),  K12.clone(), -K11.clone(),  K12.clone()],
        [ K12.clone(),  K22.clone(), -K12.clone(),  K24.clone()],
        [-K11.clone(), -K12.clone(),          K11, -K12.clone()],
        [ K12.clone(),          K24,         -K12,          K22],
    ]
}

/// `M = integral of rho*A * N' * N + rho*I * theta' * theta dx`
///
/// 4 x 4; closed form; 116 operations.
pub fn M<T: Scalar>(E: T, A: T, I: T, L: T, rho: T, G: T, As: T) -> [[T; 4]; 4] {
    let c1 = G.clone() * As.clone();
    let c2 = L.clone() * L.clone();
    let c3 = c1.clone() * c2.clone();
    let c4 = E.clone() * I.clone();
    let c5 = c3.clone() + T::int(12) * c4.clone();
    let c6 = rho * L.clone() / (c5.clone() * c5) * T::ratio(1, 420);
    let c7 = E.clone() * E.clone();
    let c8 = I.clone() * I.clone();
    let c9 = c7.clone() * c8.clone();
    let c10 = c3.clone() * (T::int(13) * c3.clone() + T::int(294) * c4.clone()) + T::int(1680) * c9.clone();
    let c11 = G.clone() * G.clone();
    let c12 = As.clone() * As.clone();
    let c13 = c11.clone() * c12.clone();
    let c14 = I.clone() * c13.clone() * c2.clone();
    let M11 = c6.clone() * (A.clone() * c10 + T::int(42) * c14.clone()) * T::int(12);
    let c15 = c2.clone() * A.clone();
    let c16 = I.clone() * (c3.clone() + E.clone() * (T::int(11) * c15.clone() - T::int(60) * I.clone()));
    let c17 = c2.clone() * c2.clone();
    let c18 = G * A.clone() * As * c17.clone();
    let c19 = A.clone() * c7 * c8;
    let c20 = c1.clone() * (T::int(21) * c16 + T::int(11) * c18.clone()) + T::int(1260) * c19.clone();
    let M12 = L.clone() * c20 * c6.clone() * T::int(2);
    let c21 = c3.clone() * (c3.clone() + T::int(28) * c4) * T::int(3) + T::int(560) * c9;
    let M13 = c6.clone() * (A.clone() * c21 - T::int(28) * c14) * T::int(18);
    let c22 = T::int(20) * I.clone();
    let c23 = I.clone() * (c3.clone() - E.clone() * (T::int(3) * c15.clone() + c22.clone()) * T::int(3));
    let c24 = c1 * (T::int(42) * c23 - T::int(13) * c18.clone()) - T::int(2520) * c19;
    let M14 = L.clone() * c24 * c6.clone();
    let c25 = T::int(5) * c3;
    let c26 = I.clone() * (E.clone() * (c15.clone() + T::int(40) * I.clone()) * T::int(3) + c25.clone());
    let c27 = c13 * c17;
    let c28 = E.clone() * (c18.clone() + T::int(2) * c26) * T::int(3) + T::int(2) * c27.clone();
    let c29 = L * c2;
    let c30 = A * c11 * c12 * (c29.clone() * c29);
    let M22 = c6.clone() * (I.clone() * c28 * T::int(7) + c30.clone()) * T::int(4);
    let c31 = I.clone() * (c25 + E.clone() * (c15 - c22) * T::int(3)) * T::int(2);
    let c32 = I * (c27 + E * (c18 + c31) * T::int(6)) * T::int(14);
    let M24 = -c6 * (c32 + T::int(3) * c30);
    [
        [M11.clone(),  M12.clone(),  M13.clone(),  M14.clone()],
        [M12.clone(),  M22.clone(), -M14.clone(),  M24.clone()],
        [        M13, -M14.clone(),          M11, -M12.clone()],
        [        M14,          M24,         -M12,          M22],
    ]
}

/// `KG = integral of diff(w, x)' * diff(w, x) dx`
///
/// 4 x 4; closed form; 42 operations.
pub fn KG<T: Scalar>(E: T, I: T, L: T, G: T, As: T) -> [[T; 4]; 4] {
    let c1 = L.clone() * L.clone();
    let c2 = G.clone() * As.clone() * c1.clone();
    let c3 = E.clone() * I.clone();
    let c4 = c2.clone() + T::int(12) * c3.clone();
    let c5 = T::ratio(1, 30) / (c4.clone() * c4 * L.clone());
    let c6 = E.clone() * E * (I.clone() * I);
    let c7 = c5.clone() * (c2.clone() * (c2.clone() + T::int(20) * c3.clone()) + T::int(120) * c6.clone());
    let KG11 = T::int(36) * c7;
    let c8 = G.clone() * G * (As.clone() * As) * (c1.clone() * c1.clone() * L);
    let KG12 = c5.clone() * c8 * T::int(3);
    let c9 = c1.clone() * (c2.clone() * (c2.clone() + T::int(15) * c3.clone()) + T::int(90) * c6.clone());
    let KG22 = c5.clone() * c9 * T::int(4);
    let c10 = c1 * (c2.clone() * (c2 + T::int(60) * c3) + T::int(360) * c6);
    let KG24 = -c5 * c10;
    [
        [ KG11.clone(),  KG12.clone(), -KG11.clone(),  KG12.clone()],
        [ KG12.clone(),  KG22.clone(), -KG12.clone(),  KG24.clone()],
        [-KG11.clone(), -KG12.clone(),          KG11, -KG12.clone()],
        [ KG12.clone(),          KG24,         -KG12,          KG22],
    ]
}

/// `KG_linear = integral of xi * diff(w, x)' * diff(w, x) dx`
///
/// 4 x 4; closed form; 15 operations.
pub fn KG_linear<T: Scalar>(E: T, I: T, L: T, G: T, As: T) -> [[T; 4]; 4] {
    let c1 = G * As;
    let c2 = L.clone() * L.clone();
    let c3 = c1.clone() * c2.clone();
    let c4 = E * I;
    let c5 = T::ratio(1, 30) / (c3.clone() + T::int(12) * c4.clone());
    let KG12 = c5.clone() * (c3 + T::int(20) * c4) * T::int(3);
    let KG22 = -L * c2 * c1 * c5 * T::int(2);
    [
        [    T::int(0),  KG12.clone(),     T::int(0), -KG12.clone()],
        [ KG12.clone(),  KG22.clone(), -KG12.clone(),     T::int(0)],
        [    T::int(0), -KG12.clone(),     T::int(0),  KG12.clone()],
        [-KG12.clone(),     T::int(0),          KG12,         -KG22],
    ]
}

/// `f = integral of N' * q dx`
///
/// 4 x 1; closed form; 43 operations.
pub fn f<T: Scalar>(E: T, I: T, L: T, G: T, As: T, q1: T, q2: T) -> [T; 4] {
    let c1 = G * As * (L.clone() * L.clone());
    let c2 = E * I;
    let c3 = L.clone() / (c1.clone() + T::int(12) * c2.clone()) * T::ratio(1, 60);
    let c4 = T::int(3) * q2.clone();
    let c5 = T::int(2) * q1.clone();
    let c6 = c1.clone() * (T::int(7) * q1.clone() + c4.clone()) + c2.clone() * (q2.clone() +
        c5.clone()) * T::int(40);
    let f1 = c3.clone() * c6 * T::int(3);
    let c7 = T::int(3) * q1.clone();
    let c8 = T::int(2) * q2.clone();
    let c9 = c2.clone() * (q1.clone() + q2.clone()) * T::int(30);
    let f2 = L.clone() * (c1.clone() * (c7.clone() + c8.clone()) + c9.clone()) * c3.clone();
    let c10 = c1.clone() * (c7 + T::int(7) * q2) + c2 * (q1 + c8) * T::int(40);
    let f3 = c3.clone() * c10 * T::int(3);
    let f4 = -L * (c9 + c1 * (c4 + c5)) * c3;
    [f1, f2, f3, f4]
}

/// `f_thermal = integral of E*I * diff(theta, x)' * alpha*dT/h dx`
///
/// 4 x 1; closed form; 4 operations.
pub fn f_thermal<T: Scalar>(E: T, I: T, alpha: T, dT: T, h: T) -> [T; 4] {
    let f2 = -E * I * alpha * dT / h;
    [T::int(0), f2.clone(), T::int(0), -f2]
}

/// `N = [w]`
///
/// 1 x 4; value at a point; 35 operations.
pub fn N<T: Scalar>(E: T, I: T, L: T, G: T, As: T, xi: T) -> [T; 4] {
    let c1 = T::int(1) - xi.clone();
    let c2 = G * As * (L.clone() * L.clone());
    let c3 = c2.clone() * c1.clone();
    let c4 = E * I;
    let c5 = T::int(24) * c4.clone();
    let c6 = T::int(12) * c4;
    let c7 = T::int(1) / (c2.clone() + c6.clone());
    let N1 = c1 * (c3.clone() * (xi.clone() + T::int(2)) + c5.clone()) * c7.clone() * T::ratio(1, 4);
    let c8 = L * (T::int(1) - xi.clone() * xi.clone());
    let N2 = c8.clone() * (c6.clone() + c3) * c7.clone() * T::ratio(1, 8);
    let c9 = T::int(1) + xi.clone();
    let c10 = c2 * c9.clone();
    let N3 = c9 * (c5 - c10.clone() * (xi - T::int(2))) * c7.clone() * T::ratio(1, 4);
    let N4 = -c8 * (c6 + c10) * c7 * T::ratio(1, 8);
    [N1, N2, N3, N4]
}

/// `theta = diff(w, x) + E*I/(G*As) * diff(w, x, 3)`
///
/// 1 x 4; value at a point; 57 operations.
pub fn theta<T: Scalar>(E: T, I: T, L: T, G: T, As: T, xi: T) -> [T; 4] {
    let c1 = G * As;
    let c2 = T::int(1) / c1.clone();
    let c3 = c1.clone() * c2.clone();
    let c4 = T::int(2) / L.clone();
    let c5 = L.clone() * L.clone();
    let c6 = c1.clone() * c5.clone();
    let c7 = E * I;
    let c8 = T::int(1) / (c6.clone() + T::int(12) * c7.clone());
    let c9 = (c6.clone() * (T::int(1) - xi.clone() * xi.clone()) + T::int(8) * c7.clone()) * c8.clone();
    let c10 = c2 * c7.clone();
    let c11 = L.clone() * c5;
    let c12 = T::int(8) / c11.clone();
    let theta1 = c6.clone() * c8.clone() * T::ratio(3, 2) * c12.clone() * c10.clone() - T::ratio(3, 4)
        * c9 * c4.clone() * c3.clone();
    let c13 = T::int(3) * xi.clone();
    let c14 = c7 * xi.clone() * T::int(24);
    let c15 = L.clone() * (c6.clone() * (T::int(1) - xi.clone()) * (T::int(1) + c13.clone()) + c14.clone());
    let c16 = c1 * c11 * c8.clone() * T::ratio(3, 4) * c12 * c10;
    let theta2 = c16.clone() - c8.clone() * c15 * T::ratio(1, 8) * c4.clone() * c3.clone();
    let c17 = L * (c14 - c6 * (T::int(1) + xi) * (T::int(1) - c13));
    let theta4 = c8 * c17 * T::ratio(1, 8) * c4 * c3 + c16;
    [theta1.clone(), theta2, -theta1, theta4]
}

/// `B = [diff(theta, x); theta - diff(w, x)]`
///
/// 2 x 4; value at a point; 44 operations.
pub fn B<T: Scalar>(E: T, I: T, L: T, G: T, As: T, xi: T) -> [[T; 4]; 2] {
    let c1 = G * As;
    let c2 = T::int(1) / c1.clone();
    let c3 = c1.clone() * c2.clone();
    let c4 = L.clone() * L.clone();
    let c5 = T::int(4) / c4.clone();
    let c6 = c1.clone() * c4.clone();
    let c7 = E * I;
    let c8 = T::int(12) * c7.clone();
    let c9 = T::int(1) / (c6.clone() + c8.clone());
    let B11 = c6.clone() * xi.clone() * c9.clone() * T::ratio(3, 2) * c5.clone() * c3.clone();
    let c10 = T::int(3) * xi;
    let c11 = L.clone() * (c8.clone() + c6.clone() * (T::int(1) - c10.clone())) * c9.clone() * T::ratio(1, 4);
    let B12 = -c5.clone() * c11 * c3.clone();
    let c12 = L.clone() * (c8 + c6.clone() * (T::int(1) + c10)) * c9.clone() * T::ratio(1, 4);
    let B14 = c5 * c12 * c3;
    let c13 = c2 * c7;
    let c14 = L * c4;
    let c15 = T::int(8) / c14.clone();
    let B21 = c6 * c9.clone() * T::ratio(3, 2) * c15.clone() * c13.clone();
    let B22 = c1 * c14 * c9 * T::ratio(3, 4) * c15 * c13;
    [
        [B11.clone(),         B12, -B11, B14],
        [B21.clone(), B22.clone(), -B21, B22],
    ]
}

/// `S = D * B`
///
/// 2 x 4; value at a point; 43 operations.
pub fn S<T: Scalar>(E: T, I: T, L: T, G: T, As: T, xi: T) -> [[T; 4]; 2] {
    let c1 = G * As;
    let c2 = E * I;
    let c3 = c2.clone() / c1.clone() * c1.clone();
    let c4 = L.clone() * L.clone();
    let c5 = T::int(4) / c4.clone();
    let c6 = c1.clone() * c4.clone();
    let c7 = T::int(12) * c2;
    let c8 = T::int(1) / (c6.clone() + c7.clone());
    let S11 = c6.clone() * xi.clone() * c8.clone() * T::ratio(3, 2) * c5.clone() * c3.clone();
    let c9 = T::int(3) * xi;
    let c10 = L.clone() * (c7.clone() + c6.clone() * (T::int(1) - c9.clone())) * c8.clone() * T::ratio(1, 4);
    let S12 = -c5.clone() * c10 * c3.clone();
    let c11 = L.clone() * (c7 + c6.clone() * (T::int(1) + c9)) * c8.clone() * T::ratio(1, 4);
    let S14 = c5 * c11 * c3.clone();
    let c12 = L * c4;
    let c13 = T::int(8) / c12.clone();
    let S21 = c6 * c8.clone() * T::ratio(3, 2) * c13.clone() * c3.clone();
    let S22 = c1 * c12 * c8 * T::ratio(3, 4) * c13 * c3;
    [
        [S11.clone(),         S12, -S11, S14],
        [S21.clone(), S22.clone(), -S21, S22],
    ]
}
