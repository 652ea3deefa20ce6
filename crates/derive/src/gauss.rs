//! Gauss rules in any precision: products of Gauss–Legendre rules, and Stroud's conical products on simplices.

use kij_algebra::{Float, Rational};

use crate::cell::Region;

/// A point's natural coordinates and its weight.
pub(crate) type Point<F> = ([F; 3], F);

/// The rule with `count` points per direction, exact up to degree 2·`count` − 1.
pub(crate) fn rule<F: Float>(region: Region, count: usize, bits: u32) -> Vec<Point<F>> {
    let int = |value: i64| F::nearest(&value.into(), bits);
    let simplex = region.cell.is_simplex();
    let lowest = int(if simplex { 0 } else { -1 });
    let mut points = vec![([lowest.clone(), lowest.clone(), lowest], int(1))];
    for axis in 0..region.dimension() {
        // On a simplex the earlier coordinates shrink by 1 − s, which the weight (1 − s)^axis accounts for.
        let line = jacobi::<F>(count, if simplex { axis as i64 } else { 0 }, bits);
        let extend = |(point, weight): &Point<F>, (x, w): &(F, F)| {
            let (mut point, mut x, mut w) = (point.clone(), x.clone(), w.clone());
            if simplex {
                (x, w) = ((x + int(1)) / int(2), w / int(2 << axis));
                point[..axis]
                    .iter_mut()
                    .for_each(|earlier| *earlier = earlier.clone() * (int(1) - x.clone()));
            }
            point[axis] = x;
            (point, weight.clone() * w)
        };
        points = line.iter().flat_map(|node| points.iter().map(move |point| extend(point, node))).collect();
    }
    points
}

/// Points and weights on [-1, 1] for the weight (1 − x)^α: the roots of Jacobi's Pₙ^(α,0), by Newton's method.
fn jacobi<F: Float>(count: usize, alpha: i64, bits: u32) -> Vec<(F, F)> {
    let int = |value: i64| F::nearest(&value.into(), bits);
    let n = count as i64;
    let value_and_slope = |x: &F| {
        let (mut before, mut value) = (int(1), (int(alpha + 2) * x.clone() + int(alpha)) / int(2));
        for k in 2..=n {
            let s = 2 * k + alpha;
            let next = int(s - 1) * (int(s * (s - 2)) * x.clone() + int(alpha * alpha)) * value.clone()
                - int(2 * (k + alpha - 1) * (k - 1) * s) * before;
            (before, value) = (value, next / int(2 * k * (k + alpha) * (s - 2)));
        }
        let s = 2 * n + alpha;
        let slope =
            int(n) * (int(alpha) - int(s) * x.clone()) * value.clone() + int(2 * n * (n + alpha)) * before;
        (value, slope / (int(s) * (int(1) - x.clone() * x.clone())))
    };
    let root = |k: usize| {
        // Szegő's asymptotic position is close enough to each root; every step then doubles the digits.
        let angle = (k as f64 + alpha as f64 / 2.0 - 0.25) / (count as f64 + (alpha as f64 + 1.0) / 2.0);
        let guess = Rational::try_from((std::f64::consts::PI * angle).cos()).expect("a cosine is finite");
        let x = (0..bits.ilog2() + 2).fold(F::nearest(&guess, bits), |x, _| {
            let (value, slope) = value_and_slope(&x);
            x - value / slope
        });
        let (_, slope) = value_and_slope(&x);
        (x.clone(), int(2 << alpha) / ((int(1) - x.clone() * x) * slope.clone() * slope))
    };
    (1..=count).rev().map(root).collect()
}

#[cfg(test)]
mod tests {
    use kij_kernel::Cell;

    use super::*;

    #[test]
    fn rules_integrate_monomials_up_to_their_degree() {
        for cell in [Cell::Line, Cell::Triangle, Cell::Quadrilateral, Cell::Tetrahedron, Cell::Hexahedron] {
            for count in [1, 2, 3, 7, crate::MAX_GAUSS_POINTS as u32] {
                let region = Region { cell, is_side: false };
                let points = rule::<f64>(region, count as usize, 53);
                for powers in [[2 * count - 2, 0, 0], [0, 0, 2 * count - 1], [count - 1, count, 0]] {
                    let monomial = |at: &[f64; 3]| {
                        (0..cell.dimension()).map(|axis| at[axis].powi(powers[axis] as i32)).product::<f64>()
                    };
                    let sum: f64 = points.iter().map(|(at, weight)| weight * monomial(at)).sum();
                    assert!(
                        (sum - region.moment(powers).to_f64()).abs() < 1e-12,
                        "{cell:?} {count} {powers:?}"
                    );
                }
            }
        }
    }
}
