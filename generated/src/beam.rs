// Generated from derivations/beam.toml by `cargo regen`. Do not edit.

//! Euler-Bernoulli beam, cubic Hermite.
//!
//! Unknowns: w1, theta1, w2, theta2.

use crate::support::*;

/// `K = integral of E*I * B' * B dx`
///
/// 4 x 4; closed form; 10 operations.
pub fn K<T: Scalar>(E: T, I: T, L: T) -> [[T; 4]; 4] {
    let c1 = L.clone() * L.clone();
    let c2 = E * I / (L.clone() * c1.clone()) * T::int(2);
    let K11 = T::int(6) * c2.clone();
    let K12 = L * c2.clone() * T::int(3);
    let K24 = c1 * c2;
    let K22 = T::int(2) * K24.clone();
    [
        [ K11.clone(),  K12.clone(), -K11.clone(),  K12.clone()],
        [ K12.clone(),  K22.clone(), -K12.clone(),  K24.clone()],
        [-K11.clone(), -K12.clone(),          K11, -K12.clone()],
        [ K12.clone(),          K24,         -K12,          K22],
    ]
}

/// `M = integral of rho*A * N' * N dx`
///
/// 4 x 4; closed form; 12 operations.
pub fn M<T: Scalar>(A: T, L: T, rho: T) -> [[T; 4]; 4] {
    let c1 = rho * A * L.clone() * T::ratio(1, 420);
    let M11 = T::int(156) * c1.clone();
    let c2 = L.clone() * c1.clone();
    let M12 = T::int(22) * c2.clone();
    let M13 = T::int(54) * c1.clone();
    let M14 = -T::int(13) * c2;
    let c3 = L.clone() * L * c1;
    let M22 = T::int(4) * c3.clone();
    let M24 = -T::int(3) * c3;
    [
        [M11.clone(),  M12.clone(),  M13.clone(),  M14.clone()],
        [M12.clone(),  M22.clone(), -M14.clone(),  M24.clone()],
        [        M13, -M14.clone(),          M11, -M12.clone()],
        [        M14,          M24,         -M12,          M22],
    ]
}

/// `KG = integral of theta' * theta dx`
///
/// 4 x 4; closed form; 7 operations.
pub fn KG<T: Scalar>(L: T) -> [[T; 4]; 4] {
    let c1 = T::ratio(1, 30) / L.clone();
    let KG11 = T::int(36) * c1.clone();
    let KG12 = L.clone() * c1.clone() * T::int(3);
    let KG24 = -L.clone() * L * c1;
    let KG22 = T::int(4) * (-KG24.clone());
    [
        [ KG11.clone(),  KG12.clone(), -KG11.clone(),  KG12.clone()],
        [ KG12.clone(),  KG22.clone(), -KG12.clone(),  KG24.clone()],
        [-KG11.clone(), -KG12.clone(),          KG11, -KG12.clone()],
        [ KG12.clone(),          KG24,         -KG12,          KG22],
    ]
}

/// `KG_linear = integral of xi * theta' * theta dx`
///
/// 4 x 4; closed form; 2 operations.
pub fn KG_linear<T: Scalar>(L: T) -> [[T; 4]; 4] {
    let KG22 = -T::ratio(1, 30) * L * T::int(2);
    [
        [       T::int(0),  T::ratio(1, 10),        T::int(0), -T::ratio(1, 10)],
        [ T::ratio(1, 10),     KG22.clone(), -T::ratio(1, 10),        T::int(0)],
        [       T::int(0), -T::ratio(1, 10),        T::int(0),  T::ratio(1, 10)],
        [-T::ratio(1, 10),        T::int(0),  T::ratio(1, 10),            -KG22],
    ]
}

/// `f = integral of N' * q dx`
///
/// 4 x 1; closed form; 19 operations.
pub fn f<T: Scalar>(L: T, q1: T, q2: T) -> [T; 4] {
    let c1 = T::ratio(1, 60) * L.clone();
    let c2 = T::int(3) * q2.clone();
    let f1 = c1.clone() * (T::int(7) * q1.clone() + c2.clone()) * T::int(3);
    let c3 = T::int(3) * q1.clone();
    let f2 = L.clone() * (c3.clone() + T::int(2) * q2.clone()) * c1.clone();
    let f3 = c1.clone() * (c3 + T::int(7) * q2) * T::int(3);
    let f4 = -L * (c2 + T::int(2) * q1) * c1;
    [f1, f2, f3, f4]
}

/// `f_thermal = integral of E*I * B' * alpha*dT/h dx`
///
/// 4 x 1; closed form; 4 operations.
pub fn f_thermal<T: Scalar>(E: T, I: T, alpha: T, dT: T, h: T) -> [T; 4] {
    let f2 = -E * I * alpha * dT / h;
    [T::int(0), f2.clone(), T::int(0), -f2]
}

/// `N = [w]`
///
/// 1 x 4; value at a point; 17 operations.
pub fn N<T: Scalar>(L: T, xi: T) -> [T; 4] {
    let c1 = T::int(1) - xi.clone();
    let N1 = c1.clone() * c1.clone() * (xi.clone() + T::int(2)) * T::ratio(1, 4);
    let c2 = L * (T::int(1) - xi.clone() * xi.clone());
    let N2 = c1 * c2.clone() * T::ratio(1, 8);
    let c3 = T::int(1) + xi.clone();
    let N3 = -c3.clone() * c3.clone() * (xi - T::int(2)) * T::ratio(1, 4);
    let N4 = -c2 * c3 * T::ratio(1, 8);
    [N1, N2, N3, N4]
}

/// `theta = diff(w, x)`
///
/// 1 x 4; value at a point; 18 operations.
pub fn theta<T: Scalar>(L: T, xi: T) -> [T; 4] {
    let c1 = T::int(2) / L.clone();
    let theta1 = -T::ratio(3, 4) * (T::int(1) - xi.clone() * xi.clone()) * c1.clone();
    let c2 = T::int(3) * xi.clone();
    let theta2 = -L.clone() * (T::int(1) - xi.clone()) * (T::int(1) + c2.clone()) * T::ratio(1, 8) *
        c1.clone();
    let theta4 = -L * (T::int(1) + xi) * (T::int(1) - c2) * T::ratio(1, 8) * c1;
    [theta1.clone(), theta2, -theta1, theta4]
}

/// `B = [diff(w, x, 2)]`
///
/// 1 x 4; value at a point; 13 operations.
pub fn B<T: Scalar>(L: T, xi: T) -> [T; 4] {
    let c1 = T::int(4) / (L.clone() * L.clone());
    let B1 = T::ratio(3, 2) * xi.clone() * c1.clone();
    let c2 = T::int(3) * xi;
    let B2 = -L.clone() * (T::int(1) - c2.clone()) * T::ratio(1, 4) * c1.clone();
    let B4 = L * (T::int(1) + c2) * T::ratio(1, 4) * c1;
    [B1.clone(), B2, -B1, B4]
}

/// `S = E*I * B`
///
/// 1 x 4; value at a point; 17 operations.
pub fn S<T: Scalar>(E: T, I: T, L: T, xi: T) -> [T; 4] {
    let c1 = E * I;
    let c2 = T::int(4) / (L.clone() * L.clone());
    let S1 = T::ratio(3, 2) * xi.clone() * c2.clone() * c1.clone();
    let c3 = T::int(3) * xi;
    let S2 = -L.clone() * (T::int(1) - c3.clone()) * T::ratio(1, 4) * c2.clone() * c1.clone();
    let S4 = L * (T::int(1) + c3) * T::ratio(1, 4) * c2 * c1;
    [S1.clone(), S2, -S1, S4]
}
