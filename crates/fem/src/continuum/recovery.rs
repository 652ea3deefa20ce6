//! Stresses from displacements, and the quantities that follow from them.

use std::array::from_fn;

use kij_kernel::State;
use kij_mesh::Point;
use kij_mesh::vector::between;
use nalgebra::Matrix3;

use super::Physics;
use super::body::Body;
use super::cell::{Cell, product};
use super::kernels::Quantity;
use super::loading::Loading;

/// What is averaged over the cells at a point; all else follows from the mean.
///
/// A plane has sxx syy sxy, nxx nyy nxy, szz; a plate mxx myy mxy and the stresses at its faces; a solid its six.
pub(super) type Components = [f64; 7];

/// The most quantities that any kind of body has.
pub(super) type Values = [f64; 13];

impl Physics {
    /// The names of the results at a point: the displacements first.
    pub fn quantities(self) -> &'static [&'static str] {
        match self {
            Self::Plane(State::Stress) => {
                &["ux", "uy", "sxx", "syy", "sxy", "s1", "s2", "von_mises", "nxx", "nyy", "nxy"]
            }
            Self::Plane(State::Strain) => {
                &["ux", "uy", "sxx", "syy", "sxy", "s1", "s2", "von_mises", "nxx", "nyy", "nxy", "szz"]
            }
            Self::Plate => &["uz", "rx", "ry", "mxx", "myy", "mxy", "m1", "m2", "von_mises"],
            Self::Solid => {
                &["ux", "uy", "uz", "sxx", "syy", "szz", "sxy", "syz", "szx", "s1", "s2", "s3", "von_mises"]
            }
        }
    }

    /// Every quantity, from the displacements (a plate's w, rx and ry) and the mean stresses.
    pub(super) fn values(self, u: Point, c: &Components) -> Values {
        let padded = |values: &[f64]| from_fn(|at| values.get(at).copied().unwrap_or(0.0));
        match self {
            Self::Plane(_) => {
                let [s1, s2] = principal_in_plane(c[0], c[1], c[2]);
                let von_mises = von_mises([c[0], c[1], c[6], c[2], 0.0, 0.0]);
                padded(&[u[0], u[1], c[0], c[1], c[2], s1, s2, von_mises, c[3], c[4], c[5], c[6]])
            }
            Self::Plate => {
                let [m1, m2] = principal_in_plane(c[0], c[1], c[2]);
                padded(&[
                    u[0],
                    u[1],
                    u[2],
                    c[0],
                    c[1],
                    c[2],
                    m1,
                    m2,
                    von_mises([c[3], c[4], 0.0, c[5], 0.0, 0.0]),
                ])
            }
            Self::Solid => {
                let [xx, yy, zz, xy, yz, zx, _] = *c;
                let tensor = Matrix3::new(xx, xy, zx, xy, yy, yz, zx, yz, zz);
                let mut s: [f64; 3] = tensor.symmetric_eigenvalues().into();
                s.sort_by(f64::total_cmp);
                [
                    u[0],
                    u[1],
                    u[2],
                    xx,
                    yy,
                    zz,
                    xy,
                    yz,
                    zx,
                    s[2],
                    s[1],
                    s[0],
                    von_mises([xx, yy, zz, xy, yz, zx]),
                ]
            }
        }
    }
}

fn principal_in_plane(xx: f64, yy: f64, xy: f64) -> [f64; 2] {
    let (centre, radius) = ((xx + yy) / 2.0, (((xx - yy) / 2.0).powi(2) + xy * xy).sqrt());
    [centre + radius, centre - radius]
}

fn von_mises([xx, yy, zz, xy, yz, zx]: [f64; 6]) -> f64 {
    (((xx - yy).powi(2) + (yy - zz).powi(2) + (zz - xx).powi(2)) / 2.0 + 3.0 * (xy * xy + yz * yz + zx * zx))
        .sqrt()
}

/// Evaluates the results of one cell, reusing its buffers from point to point.
pub(super) struct Gauge<'a> {
    cell: Cell<'a>,
    loading: &'a Loading<'a>,
    u: Vec<f64>,
    inputs: Vec<f64>,
    outputs: Vec<f64>,
}

impl<'a> Gauge<'a> {
    pub(super) fn new(cell: Cell<'a>, loading: &'a Loading, u: &[f64]) -> Self {
        Self { cell, loading, u: cell.gather(u), inputs: Vec::new(), outputs: Vec::new() }
    }

    pub(super) fn displacement(&self, natural: Point) -> Point {
        let mut rows = self.cell.evaluate(Quantity::Shape, natural);
        if self.cell.problem.physics == Physics::Plate {
            rows.truncate(self.u.len());
            rows.extend(self.cell.rotations(natural).concat());
        }
        let mut values = product(&rows, &self.u);
        from_fn(|_| values.next().unwrap_or(0.0))
    }

    pub(super) fn stress(&mut self, natural: Point) -> Components {
        let stress = self.stress_at(natural);
        if stress.iter().all(|component| component.is_finite()) {
            return stress;
        }
        // The Jacobian vanishes at a collapsed corner, and at the tip of a quarter-point element.
        self.stress_at(between(natural, self.cell.natural_centre(), 0.01))
    }

    fn stress_at(&mut self, natural: Point) -> Components {
        let (mut c, t) = ([0.0; 7], self.cell.thickness(natural));
        let rise = self.loading.temperature(&self.cell, natural);
        self.evaluate([Quantity::Stress, Quantity::ThermalStress], natural, rise, &mut c);
        let factor = match self.cell.problem.physics {
            Physics::Solid => return c,
            Physics::Plate => 6.0 / (t * t),
            Physics::Plane(State::Stress) => t,
            Physics::Plane(State::Strain) => {
                self.evaluate(
                    [Quantity::NormalStress, Quantity::ThermalNormalStress],
                    natural,
                    rise,
                    &mut c[6..],
                );
                t
            }
        };
        (0..3).for_each(|at| c[at + 3] = factor * c[at]);
        c
    }

    fn evaluate(&mut self, [elastic, thermal]: [Quantity; 2], natural: Point, rise: f64, stress: &mut [f64]) {
        let (bound, arguments) = (self.cell.required(elastic), self.cell.arguments(natural, [rise; 3]));
        self.inputs.clear();
        self.inputs.extend(bound.inputs(arguments));
        self.outputs.resize(bound.kernel.outputs(), 0.0);
        bound.kernel.routine.run(&self.inputs, &mut self.outputs);
        stress.iter_mut().zip(product(&self.outputs, &self.u)).for_each(|(stress, value)| *stress = value);
        if rise != 0.0 {
            stress
                .iter_mut()
                .zip(self.cell.required(thermal).run(arguments))
                .for_each(|(stress, value)| *stress += value);
        }
    }
}

/// At each node, the mean over the cells that hold it.
pub(super) fn nodal_stresses(body: &Body, loading: &Loading, u: &[f64]) -> Vec<Components> {
    let mut sums = vec![Components::default(); body.points().len()];
    let cells: Vec<u32> = (0..body.shapes.len() as u32).collect();
    body.accumulate(&cells, Components::default().len(), sums.as_flattened_mut(), |cell, values| {
        let mut gauge = Gauge::new(*cell, loading, u);
        values
            .as_chunks_mut()
            .0
            .iter_mut()
            .zip(&cell.element.nodes)
            .for_each(|(value, &node)| *value = gauge.stress(node));
    });
    let mut counts = vec![0u32; sums.len()];
    body.problem
        .mesh
        .blocks()
        .iter()
        .flat_map(|block| block.connectivity())
        .for_each(|&node| counts[node as usize] += 1);
    sums.iter_mut()
        .zip(counts)
        .for_each(|(sum, count)| *sum = sum.map(|total| total / f64::from(count.max(1))));
    sums
}
