// Generated from derivations/frame.toml by `cargo regen`. Do not edit.

//! Plane frame member in its own axes: a bar and a beam.
//!
//! Unknowns: u1, w1, theta1, u2, w2, theta2.

use crate::support::*;

/// `K = integral of B' * D * B dx`
///
/// 6 x 6; closed form; 14 operations.
pub fn K<T: Scalar>(E: T, A: T, I: T, L: T) -> [[T; 6]; 6] {
    let c1 = L.clone() * L.clone();
    let c2 = E / (L.clone() * c1.clone());
    let K11 = c1.clone() * A * c2.clone();
    let K22 = c2.clone() * I.clone() * T::int(12);
    let K23 = L * I.clone() * c2.clone() * T::int(6);
    let c3 = c1 * I * c2;
    let K33 = T::int(4) * c3.clone();
    let K36 = T::int(2) * c3;
    [
        [ K11.clone(),    T::int(0),    T::int(0), -K11.clone(),    T::int(0),    T::int(0)],
        [   T::int(0),  K22.clone(),  K23.clone(),    T::int(0), -K22.clone(),  K23.clone()],
        [   T::int(0),  K23.clone(),  K33.clone(),    T::int(0), -K23.clone(),  K36.clone()],
        [-K11.clone(),    T::int(0),    T::int(0),          K11,    T::int(0),    T::int(0)],
        [   T::int(0), -K22.clone(), -K23.clone(),    T::int(0),          K22, -K23.clone()],
        [   T::int(0),  K23.clone(),          K36,    T::int(0),         -K23,          K33],
    ]
}

/// `M = integral of rho*A * N' * N dx`
///
/// 6 x 6; closed form; 14 operations.
pub fn M<T: Scalar>(A: T, L: T, rho: T) -> [[T; 6]; 6] {
    let c1 = rho * A * L.clone() * T::ratio(1, 420);
    let M11 = T::int(140) * c1.clone();
    let M14 = T::int(70) * c1.clone();
    let M22 = T::int(156) * c1.clone();
    let c2 = L.clone() * c1.clone();
    let M23 = T::int(22) * c2.clone();
    let M25 = T::int(54) * c1.clone();
    let M26 = -T::int(13) * c2;
    let c3 = L.clone() * L * c1;
    let M33 = T::int(4) * c3.clone();
    let M36 = -T::int(3) * c3;
    [
        [M11.clone(),   T::int(0),    T::int(0), M14.clone(),    T::int(0),    T::int(0)],
        [  T::int(0), M22.clone(),  M23.clone(),   T::int(0),  M25.clone(),  M26.clone()],
        [  T::int(0), M23.clone(),  M33.clone(),   T::int(0), -M26.clone(),  M36.clone()],
        [        M14,   T::int(0),    T::int(0),         M11,    T::int(0),    T::int(0)],
        [  T::int(0),         M25, -M26.clone(),   T::int(0),          M22, -M23.clone()],
        [  T::int(0),         M26,          M36,   T::int(0),         -M23,          M33],
    ]
}

/// `KG = integral of theta' * theta dx`
///
/// 6 x 6; closed form; 7 operations.
pub fn KG<T: Scalar>(L: T) -> [[T; 6]; 6] {
    let c1 = T::ratio(1, 30) / L.clone();
    let KG22 = T::int(36) * c1.clone();
    let KG23 = L.clone() * c1.clone() * T::int(3);
    let KG36 = -L.clone() * L * c1;
    let KG33 = T::int(4) * (-KG36.clone());
    [
        [T::int(0),     T::int(0),     T::int(0), T::int(0),     T::int(0),     T::int(0)],
        [T::int(0),  KG22.clone(),  KG23.clone(), T::int(0), -KG22.clone(),  KG23.clone()],
        [T::int(0),  KG23.clone(),  KG33.clone(), T::int(0), -KG23.clone(),  KG36.clone()],
        [T::int(0),     T::int(0),     T::int(0), T::int(0),     T::int(0),     T::int(0)],
        [T::int(0), -KG22.clone(), -KG23.clone(), T::int(0),          KG22, -KG23.clone()],
        [T::int(0),  KG23.clone(),          KG36, T::int(0),         -KG23,          KG33],
    ]
}

/// `f = integral of N' * q dx`
///
/// 6 x 1; closed form; 27 operations.
pub fn f<T: Scalar>(L: T, p1: T, p2: T, q1: T, q2: T) -> [T; 6] {
    let c1 = T::ratio(1, 60) * L.clone();
    let f1 = c1.clone() * (T::int(2) * p1.clone() + p2.clone()) * T::int(10);
    let c2 = T::int(3) * q2.clone();
    let f2 = c1.clone() * (T::int(7) * q1.clone() + c2.clone()) * T::int(3);
    let c3 = T::int(3) * q1.clone();
    let f3 = L.clone() * (c3.clone() + T::int(2) * q2.clone()) * c1.clone();
    let f4 = c1.clone() * (p1 + T::int(2) * p2) * T::int(10);
    let f5 = c1.clone() * (c3 + T::int(7) * q2) * T::int(3);
    let f6 = -L * (c2 + T::int(2) * q1) * c1;
    [f1, f2, f3, f4, f5, f6]
}

/// `f_thermal = integral of B' * D * eps0 dx`
///
/// 6 x 1; closed form; 7 operations.
pub fn f_thermal<T: Scalar>(E: T, A: T, I: T, alpha: T, T: T, dT: T, h: T) -> [T; 6] {
    let c1 = E * alpha / h.clone();
    let f1 = -A * T * h * c1.clone();
    let f3 = -I * dT * c1;
    [f1.clone(), T::int(0), f3.clone(), -f1, T::int(0), -f3]
}

/// `N = [u; w]`
///
/// 2 x 6; value at a point; 19 operations.
pub fn N<T: Scalar>(L: T, xi: T) -> [[T; 6]; 2] {
    let c1 = T::int(1) - xi.clone();
    let N11 = T::ratio(1, 2) * c1.clone();
    let c2 = T::int(1) + xi.clone();
    let N14 = T::ratio(1, 2) * c2.clone();
    let N22 = c1.clone() * c1.clone() * (xi.clone() + T::int(2)) * T::ratio(1, 4);
    let c3 = L * (T::int(1) - xi.clone() * xi.clone());
    let N23 = c1 * c3.clone() * T::ratio(1, 8);
    let N25 = -c2.clone() * c2.clone() * (xi - T::int(2)) * T::ratio(1, 4);
    let N26 = -c2 * c3 * T::ratio(1, 8);
    [
        [      N11, T::int(0), T::int(0),       N14, T::int(0), T::int(0)],
        [T::int(0),       N22,       N23, T::int(0),       N25,       N26],
    ]
}

/// `B = [diff(u, x); diff(w, x, 2)]`
///
/// 2 x 6; value at a point; 15 operations.
pub fn B<T: Scalar>(L: T, xi: T) -> [[T; 6]; 2] {
    let B11 = -T::int(2) / L.clone() * T::ratio(1, 2);
    let c1 = T::int(4) / (L.clone() * L.clone());
    let B22 = T::ratio(3, 2) * xi.clone() * c1.clone();
    let c2 = T::int(3) * xi;
    let B23 = -L.clone() * (T::int(1) - c2.clone()) * T::ratio(1, 4) * c1.clone();
    let B26 = L * (T::int(1) + c2) * T::ratio(1, 4) * c1;
    [
        [B11.clone(),   T::int(0), T::int(0),      -B11, T::int(0), T::int(0)],
        [  T::int(0), B22.clone(),       B23, T::int(0),      -B22,       B26],
    ]
}

/// `S = D * B`
///
/// 2 x 6; value at a point; 21 operations.
pub fn S<T: Scalar>(E: T, A: T, I: T, L: T, xi: T) -> [[T; 6]; 2] {
    let S11 = -E.clone() * A * (T::int(2) / L.clone() * T::ratio(1, 2));
    let c1 = E * I;
    let c2 = T::int(4) / (L.clone() * L.clone());
    let S22 = T::ratio(3, 2) * xi.clone() * c2.clone() * c1.clone();
    let c3 = T::int(3) * xi;
    let S23 = -L.clone() * (T::int(1) - c3.clone()) * T::ratio(1, 4) * c2.clone() * c1.clone();
    let S26 = L * (T::int(1) + c3) * T::ratio(1, 4) * c2 * c1;
    [
        [S11.clone(),   T::int(0), T::int(0),      -S11, T::int(0), T::int(0)],
        [  T::int(0), S22.clone(),       S23, T::int(0),      -S22,       S26],
    ]
}
