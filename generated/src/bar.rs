// Generated from derivations/bar.toml by `cargo regen`. Do not edit.

//! Axial bar, linear.
//!
//! Unknowns: u1, u2.

use crate::support::*;

/// `K = integral of E*A * B' * B dx`
///
/// 2 x 2; closed form; 2 operations.
pub fn K<T: Scalar>(E: T, A: T, L: T) -> [[T; 2]; 2] {
    let K11 = E * A / L;
    [
        [ K11.clone(), -K11.clone()],
        [-K11.clone(),          K11],
    ]
}

/// `M = integral of rho*A * N' * N dx`
///
/// 2 x 2; closed form; 4 operations.
pub fn M<T: Scalar>(A: T, L: T, rho: T) -> [[T; 2]; 2] {
    let M12 = rho * A * L * T::ratio(1, 6);
    let M11 = T::int(2) * M12.clone();
    [
        [M11.clone(), M12.clone()],
        [        M12,         M11],
    ]
}

/// `KG = integral of B' * B dx`
///
/// 2 x 2; closed form; 1 operations.
pub fn KG<T: Scalar>(L: T) -> [[T; 2]; 2] {
    let KG11 = T::int(1) / L;
    [
        [ KG11.clone(), -KG11.clone()],
        [-KG11.clone(),          KG11],
    ]
}

/// `f = integral of N' * q dx`
///
/// 2 x 1; closed form; 7 operations.
pub fn f<T: Scalar>(L: T, q1: T, q2: T) -> [T; 2] {
    let c1 = T::ratio(1, 6) * L;
    let f1 = c1.clone() * (T::int(2) * q1.clone() + q2.clone());
    let f2 = c1 * (q1 + T::int(2) * q2);
    [f1, f2]
}

/// `f_thermal = integral of E*A * B' * alpha*dT dx`
///
/// 2 x 1; closed form; 3 operations.
pub fn f_thermal<T: Scalar>(E: T, A: T, alpha: T, dT: T) -> [T; 2] {
    let f1 = -E * A * alpha * dT;
    [f1.clone(), -f1]
}

/// `N = [u]`
///
/// 1 x 2; value at a point; 4 operations.
pub fn N<T: Scalar>(xi: T) -> [T; 2] {
    let N1 = T::ratio(1, 2) * (T::int(1) - xi.clone());
    let N2 = T::ratio(1, 2) * (T::int(1) + xi);
    [N1, N2]
}

/// `B = [diff(u, x)]`
///
/// 1 x 2; value at a point; 2 operations.
pub fn B<T: Scalar>(L: T) -> [T; 2] {
    let B1 = -T::int(2) / L * T::ratio(1, 2);
    [B1.clone(), -B1]
}

/// `S = E*A * B`
///
/// 1 x 2; value at a point; 4 operations.
pub fn S<T: Scalar>(E: T, A: T, L: T) -> [T; 2] {
    let S1 = -E * A * (T::int(2) / L * T::ratio(1, 2));
    [S1.clone(), -S1]
}
