// Generated from derivations/tapered-beam.toml by `cargo regen`. Do not edit.

//! Rectangular beam of linearly varying depth, cubic Hermite.
//!
//! Unknowns: w1, theta1, w2, theta2.

use crate::support::*;

/// `K = integral of E*I * B' * B dx`
///
/// 4 x 4; closed form; 66 operations.
pub fn K<T: Scalar>(E: T, b: T, h1: T, h2: T, L: T) -> [[T; 4]; 4] {
    let c1 = L.clone() * L.clone();
    let c2 = E * b / (L.clone() * c1.clone()) * T::ratio(1, 60);
    let c3 = h1.clone() + h2.clone();
    let c4 = h2.clone() * h2.clone();
    let c5 = h1.clone() * (T::int(7) * h1.clone() - T::int(4) * h2.clone()) + T::int(7) * c4.clone();
    let K11 = c3.clone() * c5 * c2.clone() * T::int(3);
    let c6 = h1.clone() * (c4.clone() + h1.clone() * (T::int(5) * h1.clone() + T::int(2) * h2.clone()));
    let c7 = h2.clone() * c4.clone();
    let c8 = T::int(2) * c7.clone();
    let K12 = L.clone() * (c6 + c8.clone()) * c2.clone() * T::int(3);
    let c9 = T::int(2) * c4.clone();
    let c10 = h1.clone() * (h1.clone() * (h2.clone() + T::int(2) * h1.clone()) + c9.clone()) +
        T::int(5) * c7.clone();
    let K14 = L * c10 * c2.clone() * T::int(3);
    let c11 = h1.clone() * (c9 + h1.clone() * (T::int(11) * h1.clone() + T::int(5) * h2.clone()));
    let K22 = c1.clone() * (c8 + c11) * c2.clone();
    let c12 = h1.clone() * (T::int(4) * h1.clone() - T::int(3) * h2) + T::int(4) * c4.clone();
    let K24 = c1.clone() * c3.clone() * c12 * c2.clone();
    let c13 = h1.clone() * (h1 * c3 * T::int(2) + T::int(5) * c4) + T::int(11) * c7;
    let K44 = c1 * c13 * c2;
    [
        [ K11.clone(), K12.clone(), -K11.clone(),  K14.clone()],
        [ K12.clone(),         K22, -K12.clone(),  K24.clone()],
        [-K11.clone(),        -K12,          K11, -K14.clone()],
        [ K14.clone(),         K24,         -K14,          K44],
    ]
}

/// `M = integral of rho*A * N' * N dx`
///
/// 4 x 4; closed form; 50 operations.
pub fn M<T: Scalar>(b: T, h1: T, h2: T, L: T, rho: T) -> [[T; 4]; 4] {
    let c1 = rho * L.clone() * b * T::ratio(1, 840);
    let c2 = T::int(3) * h2.clone();
    let M11 = c1.clone() * (T::int(10) * h1.clone() + c2.clone()) * T::int(24);
    let c3 = T::int(7) * h2.clone();
    let M12 = L.clone() * (T::int(15) * h1.clone() + c3.clone()) * c1.clone() * T::int(2);
    let c4 = h1.clone() + h2.clone();
    let M13 = c1.clone() * c4.clone() * T::int(54);
    let c5 = T::int(7) * h1.clone();
    let M14 = -L.clone() * (c5.clone() + T::int(6) * h2.clone()) * c1.clone() * T::int(2);
    let c6 = L.clone() * L.clone();
    let M22 = c6.clone() * (c2 + T::int(5) * h1.clone()) * c1.clone();
    let M23 = L.clone() * (c3 + T::int(6) * h1.clone()) * c1.clone() * T::int(2);
    let M24 = -c4 * c6.clone() * c1.clone() * T::int(3);
    let c7 = T::int(3) * h1;
    let M33 = c1.clone() * (c7.clone() + T::int(10) * h2.clone()) * T::int(24);
    let M34 = -L * (c5 + T::int(15) * h2.clone()) * c1.clone() * T::int(2);
    let M44 = c6 * (c7 + T::int(5) * h2) * c1;
    [
        [M11, M12.clone(), M13.clone(), M14.clone()],
        [M12,         M22, M23.clone(), M24.clone()],
        [M13,         M23,         M33, M34.clone()],
        [M14,         M24,         M34,         M44],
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
/// 4 x 1; closed form; 23 operations.
pub fn f_thermal<T: Scalar>(E: T, b: T, h1: T, h2: T, L: T, alpha: T, dT: T) -> [T; 4] {
    let c1 = E * alpha * b * dT / L.clone() * T::ratio(1, 72);
    let c2 = h2.clone() * h2.clone();
    let f1 = -c1.clone() * (h1.clone() * h1.clone() - c2.clone()) * T::int(6);
    let c3 = T::int(2) * h2;
    let f2 = L.clone() * (c2.clone() - h1.clone() * (T::int(5) * h1.clone() + c3.clone())) * c1.clone();
    let f4 = -L * (h1.clone() * (h1 - c3) - T::int(5) * c2) * c1;
    [f1.clone(), f2, -f1, f4]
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
/// 1 x 4; value at a point; 26 operations.
pub fn S<T: Scalar>(E: T, b: T, h1: T, h2: T, L: T, xi: T) -> [T; 4] {
    let c1 = h1 * (T::int(1) - xi.clone()) + h2 * (T::int(1) + xi.clone());
    let c2 = E * b * (c1.clone() * c1.clone() * c1) * T::ratio(1, 96);
    let c3 = T::int(4) / (L.clone() * L.clone());
    let S1 = T::ratio(3, 2) * xi.clone() * c3.clone() * c2.clone();
    let c4 = T::int(3) * xi;
    let S2 = -L.clone() * (T::int(1) - c4.clone()) * T::ratio(1, 4) * c3.clone() * c2.clone();
    let S4 = L * (T::int(1) + c4) * T::ratio(1, 4) * c3 * c2;
    [S1.clone(), S2, -S1, S4]
}
