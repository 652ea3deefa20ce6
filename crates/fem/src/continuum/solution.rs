//! The results, and the means to ask for more.

use std::array::from_fn;

use kij_kernel::{Geometry, Method};
use kij_mesh::Point;
use kij_mesh::vector::{between, cross, length, minus, plus};
use rayon::prelude::*;

use super::body::Body;
use super::loading::Loading;
use super::locate::Locator;
use super::recovery::{Components, Gauge, Values};
use super::{Physics, Problem, Resultant, Warning};

/// A solved [`Problem`]. Its lists follow the problem's, and values at a point follow [`quantities`](Self::quantities).
pub struct Solution<'a> {
    /// What was solved.
    pub problem: &'a Problem,
    /// The unknowns of all nodes.
    pub unknowns: usize,
    /// Those that no support holds.
    pub free: usize,
    /// Which stiffness kernels were used.
    pub kernels: Vec<KernelUse>,
    /// What each support exerts on the body.
    pub reactions: Vec<Wrench>,
    /// How well they balance the loads.
    pub equilibrium: Equilibrium,
    /// The values at each probe.
    pub probes: Vec<Vec<f64>>,
    /// The values along each line.
    pub lines: Vec<Vec<Sample>>,
    /// The resultant across each cut.
    pub cuts: Vec<Resultant>,
    /// The range of each quantity over the nodes.
    pub extrema: Vec<Extremum>,
    /// The lowest natural vibrations.
    pub modes: Vec<Mode>,
    /// Reasons to doubt all this.
    pub warnings: Vec<Warning>,
    pub(super) body: Body<'a>,
    pub(super) locator: Locator,
    pub(super) loading: Loading<'a>,
    pub(super) u: Vec<f64>,
    pub(super) stresses: Vec<Components>,
}

/// How many cells took one stiffness kernel.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct KernelUse {
    /// The element's name.
    pub element: String,
    /// The shape for which the kernel holds.
    pub geometry: Geometry,
    /// Closed form or Gauss rule.
    pub method: Method,
    /// How many.
    pub cells: usize,
}

/// A force with its moment about a point.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Wrench {
    /// The point.
    pub at: Point,
    /// The force.
    pub force: Point,
    /// The moment, by the right-hand rule.
    pub moment: Point,
}

impl Wrench {
    pub(super) fn about(at: Point) -> Self {
        Self { at, ..Self::default() }
    }

    /// Adds the generalised force on one unknown of a node.
    pub(super) fn add(&mut self, physics: Physics, point: Point, unknown: usize, value: f64) {
        match (physics.translations().get(unknown), unknown) {
            (Some(&axis), _) => {
                let force = from_fn(|along| if along == axis { value } else { 0.0 });
                self.force[axis] += value;
                self.moment = plus(self.moment, cross(minus(point, self.at), force));
            }
            // A plate turns about y by −∂w/∂x and about x by ∂w/∂y; its twist does no rigid work.
            (None, 1) => self.moment[1] -= value,
            (None, 2) => self.moment[0] += value,
            _ => {}
        }
    }

    /// The components that a kind of body has, by name: `fx`, `fy`, `mz` and so on.
    pub fn components(&self, physics: Physics) -> Vec<(&'static str, f64)> {
        let forces = physics.translations().iter().map(|&axis| (["fx", "fy", "fz"][axis], self.force[axis]));
        forces
            .chain(physics.rotations().iter().map(|&axis| (["mx", "my", "mz"][axis], self.moment[axis])))
            .collect()
    }
}

/// The sums of the loads and of the reactions, with moments about the origin.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Equilibrium {
    /// All loads.
    pub loads: Wrench,
    /// All reactions.
    pub reactions: Wrench,
    /// The size of the forces at work.
    pub scale: f64,
    /// What is left over, as a share of that.
    pub error: f64,
}

/// The values at one point of a line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sample {
    /// The distance from the line's start.
    pub s: f64,
    /// The point.
    pub at: Point,
    /// Whether the line has left the mesh since the sample before.
    pub gap: bool,
    /// The values.
    pub values: Vec<f64>,
}

/// The least and the greatest nodal value of a quantity, each with its place.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Extremum {
    /// The quantity's name.
    pub quantity: &'static str,
    /// The least.
    pub min: (f64, Point),
    /// The greatest.
    pub max: (f64, Point),
}

/// A natural vibration.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mode {
    /// Cycles per unit of time.
    pub frequency: f64,
    /// Each node's displacement, scaled so that the largest component is 1.
    pub shape: Vec<Point>,
}

/// The part of a node's unknowns that is a vector in space.
pub(super) fn translation(physics: Physics, unknowns: &[f64]) -> Point {
    let mut vector = [0.0; 3];
    physics.translations().iter().zip(unknowns).for_each(|(&axis, &value)| vector[axis] = value);
    vector
}

impl Solution<'_> {
    /// The names of the values at a point.
    pub fn quantities(&self) -> &'static [&'static str] {
        self.problem.physics.quantities()
    }

    /// How a node moves.
    pub fn displacement(&self, node: u32) -> Point {
        translation(self.problem.physics, &self.u[node as usize * self.body.block..])
    }

    fn at_node(&self, node: usize) -> Values {
        let motion = match self.u[node * self.body.block..] {
            [w, w_x, w_y, ..] if self.problem.physics == Physics::Plate => [w, w_y, -w_x],
            _ => self.displacement(node as u32),
        };
        self.problem.physics.values(motion, &self.stresses[node])
    }

    /// A quantity at every node. A stress is the mean over the cells at the node.
    pub fn nodal(&self, quantity: &str) -> Option<Vec<f64>> {
        let index = self.quantities().iter().position(|&name| name == quantity)?;
        Some((0..self.stresses.len()).into_par_iter().map(|node| self.at_node(node)[index]).collect())
    }

    /// The values at a point of the mesh: the mean over the cells that touch it, each evaluated there.
    pub fn at(&self, point: Point) -> Option<Vec<f64>> {
        let found = self.locator.find(&self.body, point);
        let (mut motion, mut stress) = ([0.0; 3], Components::default());
        for &(cell, natural) in &found {
            let mut gauge = Gauge::new(self.body.cell(cell), &self.loading, &self.u);
            motion = plus(motion, gauge.displacement(natural));
            stress.iter_mut().zip(gauge.stress(natural)).for_each(|(sum, value)| *sum += value);
        }
        let mean = |sum: f64| sum / found.len() as f64;
        let values = || self.problem.physics.values(motion.map(mean), &stress.map(mean));
        (!found.is_empty()).then(|| values()[..self.quantities().len()].to_vec())
    }

    /// The values at evenly spaced points of a line, without those outside the mesh.
    pub fn along(&self, from: Point, to: Point, points: usize) -> Vec<Sample> {
        let share = |index: usize| index as f64 / (points.max(2) - 1) as f64;
        let found: Vec<_> =
            (0..points).into_par_iter().map(|index| self.at(between(from, to, share(index)))).collect();
        let first = found.iter().position(Option::is_some);
        let sample = |(index, values): (usize, &Option<Vec<f64>>)| {
            let values = values.clone()?;
            let gap = Some(index) != first && found[index - 1].is_none();
            Some(Sample {
                s: share(index) * length(minus(to, from)),
                at: between(from, to, share(index)),
                gap,
                values,
            })
        };
        found.iter().enumerate().filter_map(sample).collect()
    }

    pub(super) fn find_extrema(&self) -> Vec<Extremum> {
        /// For each quantity, its least value and its negated greatest, each with the first node that has it.
        type Ends = [[(f64, usize); 2]; 13];
        const NONE: Ends = [[(f64::INFINITY, 0); 2]; 13];
        let merge = |mut ends: Ends, other: Ends| {
            ends.as_flattened_mut().iter_mut().zip(other.as_flattened()).for_each(|(end, other)| {
                if other.0 < end.0 {
                    *end = *other;
                }
            });
            ends
        };
        let at_node = |node: usize| self.at_node(node).map(|value| [(value, node), (-value, node)]);
        let stretch = |start: usize| (start..self.stresses.len()).take(1024).map(at_node).fold(NONE, merge);
        let ends = (0..self.stresses.len()).into_par_iter().step_by(1024).map(stretch).reduce(|| NONE, merge);
        let points = self.body.points();
        let extremum = |(&quantity, [min, max]): (&&'static str, [(f64, usize); 2])| Extremum {
            quantity,
            min: (min.0, points[min.1]),
            max: (-max.0, points[max.1]),
        };
        self.quantities().iter().zip(ends).map(extremum).collect()
    }
}
