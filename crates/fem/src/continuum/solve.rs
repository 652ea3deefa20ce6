//! From a problem to its solution, step by step.

use std::f64::consts::TAU;

use kij_mesh::Point;
use kij_mesh::vector::{between, length};
use kij_sparse::{
    Cholesky, Eigenpair, Matrix, Ordering, Pattern, available_memory, eigenpair_bytes, lowest_eigenpairs,
};

use super::assembly::assemble;
use super::bearing::Bearings;
use super::body::Body;
use super::credibility::warnings;
use super::cut::Section;
use super::kernels::Quantity;
use super::loading::Loading;
use super::locate::Locator;
use super::recovery::nodal_stresses;
use super::solution::translation;
use super::{Equilibrium, Error, Mode, Problem, Solution, Wrench, mechanism};

/// A solution whose equilibrium is off by a greater share is refused.
const MAX_IMBALANCE: f64 = 0.01;
/// Refinement ends with a correction that is a smaller share of the displacements: the next would be its square.
const SETTLED: f64 = 1e-6;
const MAX_REFINEMENTS: usize = 12;

/// A step of [`solve`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Phase {
    /// Placing loads and probes, and checking stability.
    Checks,
    /// Nested dissection and the pattern of the matrix.
    Ordering,
    /// The stiffness matrix.
    Assembly,
    /// Its Cholesky factor.
    Factorisation,
    /// Displacements and reactions.
    Substitution,
    /// Natural frequencies.
    Modes,
    /// Stresses and all that was asked for.
    Recovery,
}

/// Solves a problem on the current rayon pool, and tells `progress` of each phase as it begins.
///
/// # Panics
/// If the problem names a node, cell, unknown or material that it does not have, or if its elements do not fit
/// its mesh and physics.
pub fn solve<'a>(problem: &'a Problem, progress: &mut dyn FnMut(Phase)) -> Result<Solution<'a>, Error> {
    progress(Phase::Checks);
    let body = Body::new(problem)?;
    let (prescribed, holders) = body.prescribed()?;
    let held: Vec<bool> = holders.iter().map(Option::is_some).collect();
    let cells = body.connectivity();
    let (locator, stability) = rayon::join(|| Locator::new(&body), || mechanism::check(&body, &cells, &held));
    stability?;
    let loading = Loading::new(&body, &locator)?;
    let forces = loading.forces(&body)?;
    check_places(&body, &locator)?;
    let sections = problem.cuts.iter().enumerate().map(|(index, cut)| Section::new(&body, index, cut));
    let sections = sections.collect::<Result<Vec<_>, _>>()?;

    progress(Phase::Ordering);
    let ordering = Ordering::new(body.points(), &cells, body.block);
    check_memory(problem, &ordering)?;
    let Solved { u, residual, restraint, modes } =
        solve_system(&body, Pattern::new(ordering, cells), &prescribed, &held, &forces, progress)?;

    progress(Phase::Recovery);
    let (reactions, equilibrium) = balance(&body, &holders, &forces, &residual, restraint);
    let stresses = nodal_stresses(&body, &loading, &u);
    if !stresses.as_flattened().iter().chain(&u).all(|value| value.abs() < 1e150) {
        return Err(Error::Overflow);
    }
    if equilibrium.error > MAX_IMBALANCE {
        return Err(Error::IllConditioned { error: equilibrium.error });
    }
    let bearings = Bearings::new(&body, &sections, &residual);
    let mut solution = Solution {
        problem,
        unknowns: body.unknowns(),
        free: held.iter().filter(|&&held| !held).count(),
        kernels: body.kernel_uses(),
        reactions,
        equilibrium,
        probes: Vec::new(),
        lines: Vec::new(),
        cuts: sections.iter().map(|section| section.resultant(&body, &loading, &bearings, &u)).collect(),
        extrema: Vec::new(),
        modes,
        warnings: Vec::new(),
        body,
        locator,
        loading,
        u,
        stresses,
    };
    solution.probes = problem.probes.iter().filter_map(|probe| solution.at(probe.at)).collect();
    solution.lines =
        problem.lines.iter().map(|line| solution.along(line.from, line.to, line.points)).collect();
    solution.extrema = solution.find_extrema();
    solution.warnings = warnings(&solution);
    let sampled = solution.lines.iter().flatten().map(|sample| &sample.values);
    let finite = sampled.chain(&solution.probes).flatten().all(|value| value.is_finite());
    if finite { Ok(solution) } else { Err(Error::Overflow) }
}

/// A misplaced probe is refused before the long work, not after it.
fn check_places(body: &Body, locator: &Locator) -> Result<(), Error> {
    let outside = |point: Point| locator.find(body, point).is_empty();
    let Problem { probes, lines, .. } = body.problem;
    if let Some(probe) = probes.iter().position(|probe| outside(probe.at)) {
        return Err(Error::ProbeOutside { probe, place: body.describe(probes[probe].at) });
    }
    let missing = lines.iter().position(|line| {
        (0..line.points)
            .all(|index| outside(between(line.from, line.to, index as f64 / (line.points.max(2) - 1) as f64)))
    });
    missing.map_or(Ok(()), |line| Err(Error::LineOutside { line }))
}

fn check_memory(problem: &Problem, ordering: &Ordering) -> Result<(), Error> {
    const VECTORS: u64 = 8;
    let unknowns = ordering.unknowns();
    let matrices = ordering.bytes(if problem.modes > 0 { 2 } else { 1 });
    let needed =
        matrices + eigenpair_bytes(unknowns, problem.modes.min(unknowns)) + 8 * VECTORS * unknowns as u64;
    match problem.memory.or_else(|| (needed > 10 << 20).then(available_memory).flatten()) {
        Some(available) if needed > available => Err(Error::TooLarge { unknowns, needed, available }),
        _ => Ok(()),
    }
}

struct Solved {
    u: Vec<f64>,
    /// K·u − f: the reactions, at the held unknowns.
    residual: Vec<f64>,
    /// The size of the forces that the prescribed values alone would cause.
    restraint: f64,
    modes: Vec<Mode>,
}

/// All that needs the matrices, which are freed on return.
fn solve_system(
    body: &Body,
    pattern: Pattern,
    prescribed: &[f64],
    held: &[bool],
    forces: &[f64],
    progress: &mut dyn FnMut(Phase),
) -> Result<Solved, Error> {
    progress(Phase::Assembly);
    let stiffness = assemble(body, &pattern, Quantity::Stiffness)?;

    progress(Phase::Factorisation);
    let factor = Cholesky::new(&stiffness, held).map_err(|error| body.explain(error))?;

    progress(Phase::Substitution);
    let (u, residual, restraint) = substitute(body, &stiffness, &factor, prescribed, forces);

    let mut modes = Vec::new();
    if body.problem.modes > 0 {
        progress(Phase::Modes);
        let mass = assemble(body, &pattern, Quantity::Mass)?;
        let pairs =
            lowest_eigenpairs(&factor, &mass, body.problem.modes).map_err(|error| body.explain(error))?;
        modes.extend(pairs.into_iter().map(|pair| mode(body, &pair)));
    }
    Ok(Solved { u, residual, restraint, modes })
}

/// The displacements, K·u − f and the restraint, by iterative refinement.
///
/// K as rounded resists a translation slightly, which adds up over a fine or slender mesh. The residual, taken from
/// differences of displacements, is free of that error, so refinement gains digits without more precision.
fn substitute(
    body: &Body,
    stiffness: &Matrix,
    factor: &Cholesky,
    prescribed: &[f64],
    forces: &[f64],
) -> (Vec<f64>, Vec<f64>, f64) {
    let internal = |u: &[f64]| stiffness.multiply_differences(u, body.problem.physics.translations().len());
    let less_loads = |mut internal: Vec<f64>| {
        internal.iter_mut().zip(forces).for_each(|(internal, force)| *internal -= force);
        internal
    };
    let largest = |vector: &[f64]| vector.iter().fold(0.0, |most: f64, value| most.max(value.abs()));
    let mut u = prescribed.to_vec();
    let restraining = if largest(&u) > 0.0 { internal(&u) } else { vec![0.0; u.len()] };
    let restraint = restraining.iter().map(|force| force.abs()).sum();
    let mut residual = less_loads(restraining);
    for _ in 0..MAX_REFINEMENTS {
        let mut error = residual;
        factor.solve(&mut error);
        u.iter_mut().zip(&error).for_each(|(u, error)| *u -= error);
        residual = less_loads(internal(&u));
        if largest(&error) <= SETTLED * largest(&u) {
            break;
        }
    }
    (u, residual, restraint)
}

fn mode(body: &Body, pair: &Eigenpair) -> Mode {
    let mut shape: Vec<Point> =
        pair.vector.chunks(body.block).map(|node| translation(body.problem.physics, node)).collect();
    let components = shape.as_flattened_mut();
    let peak =
        components.iter().fold(0.0, |peak: f64, &value| if value.abs() > peak.abs() { value } else { peak });
    if peak != 0.0 {
        components.iter_mut().for_each(|value| *value /= peak);
    }
    Mode { frequency: pair.value.sqrt() / TAU, shape }
}

/// The reaction of each support, and how well they all balance the loads.
fn balance(
    body: &Body,
    holders: &[Option<u32>],
    forces: &[f64],
    residual: &[f64],
    restraint: f64,
) -> (Vec<Wrench>, Equilibrium) {
    let Problem { physics, mesh, supports, .. } = body.problem;
    let mut reactions: Vec<Wrench> =
        supports.iter().map(|support| Wrench::about(support.centre(mesh))).collect();
    let mut sums = Equilibrium::default();
    // Moments about a point of the body lose no digits to a far origin.
    let mut rest = Wrench::about(body.points()[0]);
    let size = |wrench: &Wrench| length(wrench.force) + length(wrench.moment) / body.size;
    for at in (0..forces.len()).filter(|&at| forces[at] != 0.0 || holders[at].is_some()) {
        let (point, unknown) = (body.points()[at / body.block], at % body.block);
        let mut alone = Wrench::about(point);
        for wrench in [&mut alone, &mut sums.loads, &mut rest] {
            wrench.add(*physics, point, unknown, forces[at]);
        }
        sums.scale += size(&alone);
        if let Some(support) = holders[at] {
            for wrench in [&mut reactions[support as usize], &mut sums.reactions, &mut rest] {
                wrench.add(*physics, point, unknown, residual[at]);
            }
        }
    }
    // A prescribed rigid motion causes no forces to measure against; those that restraint would cause stand in.
    sums.scale = reactions.iter().map(size).fold(sums.scale.max(1e-6 * restraint), f64::max);
    sums.error = if sums.scale > 0.0 { size(&rest) / sums.scale } else { 0.0 };
    (reactions, sums)
}
