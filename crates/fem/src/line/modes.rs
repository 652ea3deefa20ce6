//! Vibration and buckling: the lowest positive λ of K·x = λ·B·x, where B is M or −KG.
//!
//! K − λ·B has as many negative pivots as there are eigenvalues between 0 and λ (Sylvester's law of
//! inertia). Bisection on that count misses no mode, however close its neighbours; inverse iteration
//! then gives the shape, and the Rayleigh quotient the last digits.

use std::f64::consts::TAU;

use kij_kernel::Scalar;

use super::element::View;
use super::float::{Precise, Rounded, Wide};
use super::layout::{Cut, lay_out};
use super::matrix::{Factors, Symmetric};
use super::mesh::Mesh;
use super::number::{dot, turned};
use super::recovery::respond;
use super::solve::check_stability;
use super::system::{System, factor_within, scrambled};
use super::{Error, Form, Gauge, Problem};

/// The digits that rounding must leave.
const KEPT_DIGITS: i32 = 7;

/// The lowest modes of vibration or of buckling.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Modes {
    /// The number of elements that they were found with.
    pub elements: usize,
    /// From the lowest up; fewer than were asked for if the mesh has no more.
    pub modes: Vec<Mode>,
}

/// A frequency or a critical load, with its shape.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mode {
    /// Cycles per unit of time, or the factor on all loads.
    pub value: f64,
    /// For each member, points along it: x, y, ux, uy. The largest component of displacement is 1.
    pub shape: Vec<Vec<[f64; 4]>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Analysis {
    Vibration,
    Buckling,
}

/// The lowest natural frequencies of the unloaded structure, with the consistent mass matrix.
pub fn vibrate<T: Scalar + PartialEq>(
    problem: &Problem<T>,
    gauge: &dyn Gauge<T>,
    count: usize,
) -> Result<Modes, Error> {
    analyse(problem, gauge, count, Analysis::Vibration)
}

/// The lowest factors on all loads at which the structure buckles in its plane.
pub fn buckle<T: Scalar + PartialEq>(
    problem: &Problem<T>,
    gauge: &dyn Gauge<T>,
    count: usize,
) -> Result<Modes, Error> {
    analyse(problem, gauge, count, Analysis::Buckling)
}

fn analyse<T: Scalar + PartialEq>(
    problem: &Problem<T>,
    gauge: &dyn Gauge<T>,
    count: usize,
    analysis: Analysis,
) -> Result<Modes, Error> {
    let mesh = lay_out(problem, gauge, Cut { piece_per_element: true, modes: count })?;
    check_stability(&mesh, gauge)?;
    let found = search::<T, f64>(&mesh, gauge, count, analysis)
        .or_else(|| search::<T, Wide>(&mesh, gauge, count, analysis))
        .or_else(|| search::<T, Precise>(&mesh, gauge, count, analysis));
    match found.ok_or(Error::OutOfRange)? {
        modes if !modes.is_empty() => Ok(Modes { elements: mesh.elements.len(), modes }),
        _ if analysis == Analysis::Vibration => Err(Error::NoMass),
        _ => Err(Error::NoBuckling),
    }
}

/// The modes, unless this type of number is too short for the mesh.
fn search<Exact, T: Rounded>(
    mesh: &Mesh<Exact>,
    gauge: &dyn Gauge<Exact>,
    count: usize,
    analysis: Analysis,
) -> Option<Vec<Mode>> {
    let mesh = &mesh.map(&|value| T::of(value, gauge));
    let system = System::new(mesh);
    let stiffness = system.stiffness();
    let factors = factor_within(stiffness.clone(), T::most_growth(KEPT_DIGITS))?;
    let other = match analysis {
        Analysis::Vibration => mass(&system),
        Analysis::Buckling => softening(&system, &factors),
    };
    let mut pencil = Pencil { stiffness, other, counts: Vec::new(), shapes: Vec::new() };
    let mut modes = Vec::new();
    while modes.len() < count.min(system.size)
        && let Some((lambda, x)) = pencil.next_pair()
    {
        let value = if analysis == Analysis::Vibration { lambda.sqrt() / TAU } else { lambda };
        modes.push(Mode {
            value,
            shape: shape(mesh, &system.expand(&x, vec![T::int(0); mesh.unknown_count])),
        });
    }
    modes.sort_by(|a, b| a.value.total_cmp(&b.value));
    Some(modes)
}

fn mass<T: Rounded>(system: &System<'_, T>) -> Symmetric<T> {
    let ways = if system.mesh.form == Form::Frame { 0..2 } else { 1..2 };
    let points = system.mesh.masses.iter().flat_map(|(node, mass)| {
        system.mesh.nodes[*node].unknowns[ways.clone()].iter().flatten().map(move |&unknown| (unknown, mass))
    });
    system.assemble(|view| view.mass(), points)
}

/// −KG under the axial force that all loads together cause, taken as linear in each element.
fn softening<T: Rounded>(system: &System<'_, T>, factors: &Factors<T>) -> Symmetric<T> {
    let mesh = system.mesh;
    let demand = mesh.demand(&vec![T::int(1); mesh.cases.len()]);
    let pieces = respond(mesh, &demand, &system.displacements(factors, &demand, &|_| None).0, false).pieces;
    let forces = pieces.iter().flat_map(|piece| [&piece.fields.axial, &piece.fields.shear]);
    let noise = 1e-8 * forces.map(|force| force.at(&T::int(0)).to_f64().abs()).fold(0.0, f64::max);
    let local = |view: &View<'_, T>| {
        let parts = &pieces[view.element.segments.clone()];
        let sum =
            parts.iter().fold(T::int(0), |sum, piece| piece.fields.axial.integral(sum).at(&piece.length));
        let (first, last) = (&parts[0], &parts[parts.len() - 1]);
        let rise = (last.fields.axial.at(&last.length) - first.fields.axial.at(&T::int(0))) * T::ratio(1, 2);
        let [mean, rise] = [sum / view.length.clone(), rise]
            .map(|tension| if tension.to_f64().abs() > noise { -tension } else { T::int(0) });
        view.geometric(&mean, &rise)
    };
    system.assemble(local, std::iter::empty())
}

struct Pencil<T> {
    stiffness: Symmetric<T>,
    other: Symmetric<T>,
    /// Each λ tried, with the number of eigenvalues below it.
    counts: Vec<(f64, usize)>,
    /// The shapes x found so far, each with K·x / xᵀ·K·x.
    shapes: Vec<(Vec<T>, Vec<T>)>,
}

impl<T: Rounded> Pencil<T> {
    /// The factors of K − λ·B, with λ moved a little if a pivot happens to be zero.
    fn shifted(&self, lambda: f64) -> Option<Factors<T>> {
        (0..8).find_map(|attempt| {
            let shift = T::from_f64(-lambda * (1.0 + 3e-8 * f64::from(attempt)));
            self.stiffness.clone().plus(&shift, &self.other).factor(&|pivot| Some(T::int(1).over(pivot)))
        })
    }

    fn count_below(&mut self, lambda: f64) -> Option<usize> {
        let count = self.shifted(lambda)?.reciprocal_pivots().filter(|pivot| pivot.to_f64() < 0.0).count();
        self.counts.push((lambda, count));
        Some(count)
    }

    /// A λ within a millionth of the next eigenvalue, if there is one.
    fn bracket(&mut self) -> Option<f64> {
        const STEP: f64 = 64.0;
        let found = self.shapes.len();
        let ratios =
            self.stiffness.diagonal().zip(self.other.diagonal()).map(|(k, b)| k.to_f64() / b.to_f64().abs());
        let start = Some(ratios.fold(f64::INFINITY, f64::min)).filter(|start| start.is_finite())?;
        let tried = |above: bool| {
            self.counts.iter().filter(move |(_, count)| (*count > found) == above).map(|tried| tried.0)
        };
        let (mut low, mut high) =
            (tried(false).fold(0.0, f64::max), tried(true).fold(f64::INFINITY, f64::min));
        while high > low * (1.0 + 1e-6) {
            let lambda = match (low > 0.0, high.is_finite()) {
                (true, true) => low.sqrt() * high.sqrt(),
                // Beyond this, only rounding errors in B would give eigenvalues.
                (true, false) => Some(low * STEP).filter(|&lambda| lambda < 1e11 * start)?,
                (false, true) => Some(high / STEP).filter(|lambda| lambda.is_normal())?,
                (false, false) => 0.7 * start,
            };
            *(if self.count_below(lambda)? > found { &mut high } else { &mut low }) = lambda;
        }
        Some(low)
    }

    fn next_pair(&mut self) -> Option<(f64, Vec<T>)> {
        let lambda = self.bracket()?;
        let factors = self.shifted(lambda)?;
        let mut x: Vec<T> =
            scrambled(self.other.diagonal().count(), 7 * self.shapes.len()).map(T::from_f64).collect();
        for _ in 0..4 {
            x = factors.solve(self.other.times(&x));
            // Equal eigenvalues must get different shapes.
            for (earlier, measure) in &self.shapes {
                let part = -dot(measure, &x);
                x.iter_mut()
                    .zip(earlier)
                    .for_each(|(x, earlier)| *x = x.clone() + part.clone() * earlier.clone());
            }
            let largest = x.iter().map(|entry| entry.to_f64().abs()).fold(0.0, f64::max);
            let largest = T::from_f64(Some(largest).filter(|largest| largest.is_normal())?);
            x.iter_mut().for_each(|entry| *entry = entry.clone() / largest.clone());
        }
        let forces = self.stiffness.times(&x);
        let energy = dot(&x, &forces);
        let lambda = energy.to_f64() / dot(&x, &self.other.times(&x)).to_f64();
        self.shapes.push((x.clone(), forces.into_iter().map(|force| force / energy.clone()).collect()));
        (lambda > 0.0 && lambda.is_finite()).then_some((lambda, x))
    }
}

fn shape<T: Rounded>(mesh: &Mesh<T>, displacements: &[T]) -> Vec<Vec<[f64; 4]>> {
    // Few elements get points inside them; of very many, only some are kept.
    const POINTS_PER_MEMBER: usize = 24;
    const MOST_POINTS: usize = 2_000;
    let steps = (POINTS_PER_MEMBER * mesh.directions.len()).div_ceil(mesh.elements.len()) as i64;
    let stride = (mesh.elements.len() / MOST_POINTS).max(1) | 1;
    let mut members: Vec<Vec<[f64; 4]>> = vec![Vec::new(); mesh.directions.len()];
    for (index, view) in mesh.views().enumerate() {
        let member = view.element.member;
        let is_last = mesh.elements.get(index + 1).is_none_or(|next| next.member != member);
        if index % stride > 0 && !is_last && !members[member].is_empty() {
            continue;
        }
        let (direction, u) = (&mesh.directions[member], view.gather(displacements));
        for step in 0..steps + i64::from(is_last) {
            let s = view.length.clone() * T::ratio(step, steps);
            let [along, across, _] = view.shapes(s.clone(), &T::clone).0.map(|shapes| dot(&shapes, &u));
            let [ux, uy] = turned([&along, &across], direction).map(|value| value.to_f64());
            let origin = &mesh.nodes[view.element.nodes[0]].at;
            let [x, y] =
                [0, 1].map(|axis| (origin[axis].clone() + s.clone() * direction[axis].clone()).to_f64());
            members[member].push([x, y, ux, uy]);
        }
    }
    let components = members.iter().flatten().flat_map(|point| [point[2], point[3]]);
    let largest = components
        .fold(f64::MIN_POSITIVE, |best, next| if next.abs() > 1.000_001 * best.abs() { next } else { best });
    members
        .iter_mut()
        .flatten()
        .flat_map(|point| &mut point[2..])
        .for_each(|value| *value = *value / largest + 0.0);
    members
}
