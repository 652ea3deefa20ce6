//! The static solution, and the choice of numbers to find it in.

use kij_kernel::Scalar;

use super::float::{Precise, Rounded, Wide};
use super::layout::{Cut, lay_out};
use super::matrix::{Denominator, Factors};
use super::mesh::{Mesh, list};
use super::number::Number;
use super::recovery::respond;
use super::system::{System, factor_within};
use super::working::{MAX_UNKNOWNS, write_out};
use super::{Algebra, Error, Form, Gauge, Problem, Response, Solution, stability};

/// The digits that rounding must leave.
const KEPT_DIGITS: i32 = 11;
/// Up to this many segments, long floats take a few milliseconds and give every digit.
const FEW_SEGMENTS: usize = 100;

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

/// Solves in floating point: in `f64` where that keeps about eleven digits, and otherwise with 31 or 154.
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
    let quickly = || {
        rounded::<T, f64>(problem, &mesh, gauge, options)
            .or_else(|| rounded::<T, Wide>(problem, &mesh, gauge, options))
    };
    let precisely = || rounded::<T, Precise>(problem, &mesh, gauge, options);
    (!is_small).then(quickly).flatten().or_else(precisely).ok_or(Error::OutOfRange)
}

/// Solves in the problem's own numbers, which gives fractions for fractions and formulas for formulas.
///
/// # Panics
/// As [`solve`] does.
pub fn solve_exactly<T: Scalar + PartialEq>(
    problem: &Problem<T>,
    algebra: &dyn Algebra<T>,
    options: Options,
) -> Result<Solution<T>, Error> {
    let mesh = prepare(problem, algebra, options)?;
    let system = System::new(&mesh);
    let factors = system.stiffness().factor(&|pivot| algebra.reciprocal(pivot)).ok_or(Error::TooLong)?;
    let factored = Factored { system, factors, denominator: &|value| algebra.denominator(value), options };
    Ok(factored.respond_to_all(problem, &T::clone, &T::clone))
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

/// A load very near a node loses digits in the shape functions: about two for each that its distance has less.
fn has_sliver<T: Rounded>(mesh: &Mesh<T>) -> bool {
    let least_share = T::most_growth(KEPT_DIGITS).sqrt().recip();
    mesh.elements.iter().any(|element| {
        let ends = [element.segments.start, element.segments.end - 1];
        ends.iter().any(|&end| mesh.segments[end].length.to_f64() < least_share * element.length.to_f64())
    })
}

/// The solution, unless this type of number is too short for the mesh.
fn rounded<T, U: Rounded>(
    problem: &Problem<T>,
    mesh: &Mesh<T>,
    gauge: &dyn Gauge<T>,
    options: Options,
) -> Option<Solution<f64>> {
    let convert = |value: &T| U::of(value, gauge);
    let mesh = Some(mesh.map(&convert)).filter(|mesh| !has_sliver(mesh))?;
    let system = System::new(&mesh);
    let factors = factor_within(system.stiffness(), U::most_growth(KEPT_DIGITS))?;
    let finite = std::cell::Cell::new(true);
    let round = |value: &U| {
        finite.set(finite.get() && value.to_f64().abs() < 1e150);
        value.to_f64()
    };
    let factored = Factored { system, factors, denominator: &|_| None, options };
    let solution = factored.respond_to_all(problem, &convert, &round);
    finite.get().then_some(solution)
}

/// A system that is ready for any loads.
struct Factored<'a, U> {
    system: System<'a, U>,
    factors: Factors<U>,
    denominator: Denominator<'a, U>,
    options: Options,
}

impl<U: Number> Factored<'_, U> {
    fn respond_to_all<T, V>(
        &self,
        problem: &Problem<T>,
        convert: &dyn Fn(&T) -> U,
        finish: &dyn Fn(&U) -> V,
    ) -> Solution<V> {
        let (mesh, cases) = (self.system.mesh, self.system.mesh.cases.len());
        let all = vec![U::int(1); cases];
        let alone = |case: usize| (0..cases).map(|other| U::int((other == case).into())).collect::<Vec<_>>();
        Solution {
            unknowns: mesh.unknown_count,
            free: self.system.size,
            elements: mesh.elements.len(),
            total: self.response(&all, finish),
            cases: (0..problem.cases.len()).map(|case| self.response(&alone(case), finish)).collect(),
            combinations: list(&problem.combinations, |(_, weights)| {
                self.response(&list(weights, convert), finish)
            }),
            working: self.options.steps.then(|| {
                let demand = mesh.demand(&all);
                let (displacements, _) = self.system.displacements(&self.factors, &demand, &|_| None);
                write_out(&self.system, &demand, &displacements).map(finish)
            }),
        }
    }

    /// The response to the cases with these weights.
    fn response<V>(&self, weights: &[U], finish: &dyn Fn(&U) -> V) -> Response<V> {
        let (mesh, interpolated) = (self.system.mesh, self.options.interpolated);
        let demand = mesh.demand(weights);
        match self.system.displacements(&self.factors, &demand, self.denominator) {
            (displacements, None) => respond(mesh, &demand, &displacements, interpolated).map(finish, finish),
            // These are the displacements under loads that are `scale` times as large.
            (displacements, Some(scale)) => {
                let demand = mesh.demand(&list(weights, |weight| weight.times(&scale)));
                respond(mesh, &demand, &displacements, interpolated)
                    .map(finish, &|result| finish(&result.over(&scale)))
            }
        }
    }
}
