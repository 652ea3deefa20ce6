//! The static solution, and the choice of numbers to find it in.

use kij_kernel::Scalar;

use super::layout::{Cut, lay_out};
use super::matrix::Factors;
use super::mesh::{Mesh, list};
use super::number::{Number, Precise, Rounded};
use super::recovery::respond;
use super::system::{System, factor_within};
use super::working::{MAX_UNKNOWNS, write_out};
use super::{Error, Form, Gauge, Problem, Response, Solution, stability};

/// How much rounding errors may grow in `f64`, and in the long floats that take over from it.
const MOST_DOUBLE_GROWTH: f64 = 1e5;
pub(super) const MOST_PRECISE_GROWTH: f64 = 1e100;
/// Up to this many segments, long floats take a few milliseconds and give every digit.
const FEW_SEGMENTS: usize = 100;
/// A load nearer to a node than this share of its element would lose digits in the shape functions.
const SLIVER: f64 = 1e-3;

/// How to solve.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Give the plain shape-function values between nodes, without the loads' own deflection.
    pub interpolated: bool,
    /// Keep the [`Working`](super::Working).
    pub steps: bool,
    /// Use `f64` wherever it is accurate, also for a model so small that longer floats would cost nothing.
    pub prefer_double: bool,
}

/// Solves in floating point: in `f64` where that keeps about eleven digits, and otherwise with 154.
///
/// # Panics
/// If an index of the problem is out of range, or a value that must be positive is not.
pub fn solve<T: Scalar + PartialEq>(
    problem: &Problem<T>,
    gauge: &dyn Gauge<T>,
    options: Options,
) -> Result<Solution<f64>, Error> {
    let mesh = prepare(problem, gauge, options)?;
    let is_small = mesh.segments.len() <= FEW_SEGMENTS && !options.prefer_double;
    let in_double = || {
        let convert = |value: &T| gauge.approximate(value);
        let mesh = Some(mesh.map(&convert)).filter(|mesh| !has_sliver(mesh))?;
        rounded(problem, &mesh, &convert, options, MOST_DOUBLE_GROWTH)
    };
    let precisely = || {
        let convert = |value: &T| Precise::of(value, gauge);
        rounded(problem, &mesh.map(&convert), &convert, options, MOST_PRECISE_GROWTH)
    };
    (!is_small).then(in_double).flatten().or_else(precisely).ok_or(Error::OutOfRange)
}

/// Solves in the problem's own numbers, which gives fractions for fractions and formulas for formulas.
///
/// # Panics
/// As [`solve`] does.
pub fn solve_exactly<T: Scalar + PartialEq>(
    problem: &Problem<T>,
    gauge: &dyn Gauge<T>,
    options: Options,
) -> Result<Solution<T>, Error> {
    let mesh = prepare(problem, gauge, options)?;
    let system = System::new(&mesh);
    let factors = system.stiffness().factor(&|pivot| gauge.affordable(pivot)).ok_or(Error::TooLong)?;
    Ok(respond_to_all(problem, &system, &factors, &T::clone, options, &|response| response, &T::clone))
}

fn prepare<T: Number>(
    problem: &Problem<T>,
    gauge: &dyn Gauge<T>,
    options: Options,
) -> Result<Mesh<T>, Error> {
    let mesh = lay_out(problem, gauge, Cut { piece_per_element: options.interpolated, modes: 0 })?;
    check_stability(&mesh, gauge)?;
    if options.steps && mesh.unknown_count > MAX_UNKNOWNS {
        return Err(Error::TooManySteps(MAX_UNKNOWNS));
    }
    Ok(mesh)
}

/// A beam's rank is found exactly. A frame's directions may be irrational, so it takes long floats.
pub(super) fn check_stability<T: Number>(mesh: &Mesh<T>, gauge: &dyn Gauge<T>) -> Result<(), Error> {
    match mesh.form {
        Form::Frame => stability::check(mesh, &|value| Precise::of(value, gauge), &Precise::to_f64),
        _ => stability::check(mesh, &T::clone, &|value| gauge.approximate(value)),
    }
}

fn has_sliver(mesh: &Mesh<f64>) -> bool {
    mesh.elements.iter().any(|element| {
        let [first, last] =
            [element.segments.start, element.segments.end - 1].map(|index| &mesh.segments[index]);
        first.length.min(last.length) < SLIVER * element.length
    })
}

/// The solution, unless this type of number is too short for the mesh.
fn rounded<T, U: Rounded>(
    problem: &Problem<T>,
    mesh: &Mesh<U>,
    convert: &dyn Fn(&T) -> U,
    options: Options,
    growth: f64,
) -> Option<Solution<f64>> {
    let system = System::new(mesh);
    let factors = factor_within(system.stiffness(), growth)?;
    let finite = std::cell::Cell::new(true);
    let round = |value: &U| {
        finite.set(finite.get() && value.to_f64().abs() < 1e150);
        value.to_f64()
    };
    let solution = respond_to_all(
        problem,
        &system,
        &factors,
        convert,
        options,
        &|response| response.map(&round),
        &round,
    );
    finite.get().then_some(solution)
}

fn respond_to_all<T, U: Number, V>(
    problem: &Problem<T>,
    system: &System<'_, U>,
    factors: &Factors<U>,
    convert: &dyn Fn(&T) -> U,
    options: Options,
    finish: &dyn Fn(Response<U>) -> Response<V>,
    round: &dyn Fn(&U) -> V,
) -> Solution<V> {
    let (mesh, cases) = (system.mesh, system.mesh.cases.len());
    let mut working = None;
    let mut response = |weights: Vec<U>| {
        let demand = mesh.demand(&weights);
        let displacements = system.displacements(factors, &demand);
        if options.steps && working.is_none() {
            working = Some(write_out(system, &demand, &displacements).map(round));
        }
        finish(respond(mesh, &demand, &displacements, options.interpolated))
    };
    let alone = |case: usize| (0..cases).map(|other| U::int((other == case).into())).collect();
    Solution {
        unknowns: mesh.unknown_count,
        free: system.size,
        elements: mesh.elements.len(),
        total: response(vec![U::int(1); cases]),
        cases: (0..problem.cases.len()).map(|case| response(alone(case))).collect(),
        combinations: problem
            .combinations
            .iter()
            .map(|(_, weights)| response(list(weights, convert)))
            .collect(),
        working,
    }
}
