//! Stability, from the structure alone: neither materials nor the size of a pivot play a part.
//!
//! Cells that share a side move as one rigid *part* unless they strain. The model is a mechanism if the parts
//! have rigid motions that agree at the nodes they share and leave every held unknown at rest.

use std::array::from_fn;

use kij_mesh::Point;
use kij_mesh::vector::{between, bounds, cross, dot, length, minus, plus, scaled};
use kij_sparse::{Cells, Cholesky, Matrix, Ordering, Pattern};

use super::body::Body;
use super::error::direction;
use super::{Error, Motion, Physics};

/// A unit motion that breaks its constraints by less is free: it is a lever arm, as a share of the part's size.
const FREE: f64 = 1e-7;
/// Added to the diagonal, so that inverse iteration works on a singular matrix too.
const SHIFT: f64 = 1e-12;

/// The box around a part. A motion is measured at its centre, and a rotation by what it moves at its radius.
#[derive(Clone, Copy)]
struct Part([Point; 2]);

impl Part {
    fn centre(&self) -> Point {
        between(self.0[0], self.0[1], 0.5)
    }

    fn radius(&self) -> f64 {
        length(minus(self.0[1], self.0[0])) / 2.0
    }
}

/// One unknown of one node is at rest in a part, or the same in two parts.
struct Constraint {
    parts: Vec<u32>,
    /// What each rigid motion of each of these parts contributes.
    row: Vec<f64>,
}

pub(super) fn check(body: &Body, cells: &Cells, held: &[bool]) -> Result<(), Error> {
    let physics = body.problem.physics;
    let cells_at = cells.transposed(body.points().len());
    let part_of = rigid_parts(body, cells, &cells_at);
    let members = part_of
        .iter()
        .map(|&part| [part])
        .collect::<Cells>()
        .transposed(part_of.iter().max().map_or(0, |&last| last as usize + 1));
    let part = |cells: &[u32]| Part(bounds(cells.iter().flat_map(|&cell| body.cell(cell as usize).points())));
    let parts: Vec<Part> = members.iter().map(part).collect();
    let constraints = constraints(body, &parts, &part_of, &cells_at, held);
    let Some(motions) = free_motions(physics, &parts, &constraints) else { return Ok(()) };

    let motions: Vec<&[f64]> = motions.chunks(motions.len() / parts.len()).collect();
    let amount = |part: usize| motions[part].iter().map(|x| x * x).sum::<f64>();
    let worst = (0..parts.len()).max_by(|&a, &b| amount(a).total_cmp(&amount(b))).unwrap_or(0);
    let own: Vec<&Constraint> =
        constraints.iter().filter(|constraint| constraint.parts.contains(&(worst as u32))).collect();
    let [low, high] = parts[worst].0.map(|corner| body.describe(corner));
    let part = format!("the {} from {low} to {high}", if parts.len() == 1 { "body" } else { "part" });
    Err(Error::Mechanism { part, motion: name_motion(body, parts[worst], motions[worst], &own) })
}

/// The part of each cell, numbered from 0.
fn rigid_parts(body: &Body, cells: &Cells, cells_at: &Cells) -> Vec<u32> {
    fn root(leaders: &mut [u32], mut cell: u32) -> u32 {
        while leaders[cell as usize] != cell {
            leaders[cell as usize] = leaders[leaders[cell as usize] as usize];
            cell = leaders[cell as usize];
        }
        cell
    }
    // One node of a plate passes on both slopes; elsewhere it takes the corners of a side.
    let physics = body.problem.physics;
    let enough = if physics == Physics::Plate { 1 } else { physics.dimension() as u32 };
    let mut leaders: Vec<u32> = (0..cells.count() as u32).collect();
    let mut shared = vec![(u32::MAX, 0); cells.count()];
    for (nodes, cell) in cells.iter().zip(0u32..) {
        let corners = &nodes[..body.problem.mesh.element(cell as usize).0.corner_count()];
        for (_, &corner) in corners.iter().enumerate().filter(|&(at, corner)| !corners[..at].contains(corner))
        {
            for &other in cells_at.get(corner as usize).iter().take_while(|&&other| other < cell) {
                let (with, count) = &mut shared[other as usize];
                (*with, *count) = (cell, if *with == cell { *count + 1 } else { 1 });
                if *count == enough {
                    let (a, b) = (root(&mut leaders, cell), root(&mut leaders, other));
                    leaders[a.max(b) as usize] = a.min(b);
                }
            }
        }
    }
    // A leader comes before the cells that follow it, so it has its number by then.
    let mut parts = 0;
    for cell in 0..leaders.len() {
        let leader = leaders[cell] as usize;
        leaders[cell] = if leader == cell { parts } else { leaders[leader] };
        parts += u32::from(leader == cell);
    }
    leaders
}

/// What each rigid motion of a part does to an unknown at a point: the translations, then the rotations.
fn rigid_row(physics: Physics, part: Part, point: Point, unknown: usize) -> impl Iterator<Item = f64> {
    let arm = scaled(minus(point, part.centre()), 1.0 / part.radius());
    let axis = physics.translations().get(unknown).copied();
    let turned = move |&about: &usize| match (axis, unknown, about) {
        (Some(axis), ..) => cross(from_fn(|at| f64::from(at == about)), arm)[axis],
        // A plate's slopes.
        (None, 1, 1) => -1.0,
        (None, 2, 0) => 1.0,
        _ => 0.0,
    };
    physics
        .translations()
        .iter()
        .map(move |&along| f64::from(axis == Some(along)))
        .chain(physics.rotations().iter().map(turned))
}

fn constraints(
    body: &Body,
    parts: &[Part],
    part_of: &[u32],
    cells_at: &Cells,
    held: &[bool],
) -> Vec<Constraint> {
    let mut constraints = Vec::new();
    let mut meeting = Vec::new();
    for (node, cells) in cells_at.iter().enumerate() {
        meeting.clear();
        meeting.extend(cells.iter().map(|&cell| part_of[cell as usize]));
        meeting.sort_unstable();
        meeting.dedup();
        let Some((&first, others)) = meeting.split_first() else { continue };
        for unknown in 0..body.block {
            let row = |part: u32| {
                rigid_row(body.problem.physics, parts[part as usize], body.points()[node], unknown)
            };
            if held[node * body.block + unknown] {
                constraints.push(Constraint { parts: vec![first], row: row(first).collect() });
            }
            constraints.extend(others.iter().map(|&other| Constraint {
                parts: vec![first, other],
                row: row(first).chain(row(other).map(|x| -x)).collect(),
            }));
        }
    }
    constraints
}

/// A null vector of the constraints C, by inverse iteration on CᵀC.
fn free_motions(physics: Physics, parts: &[Part], constraints: &[Constraint]) -> Option<Vec<f64>> {
    let block = physics.translations().len() + physics.rotations().len();
    let mut counts = vec![0.0_f64; parts.len()];
    constraints
        .iter()
        .flat_map(|constraint| &constraint.parts)
        .for_each(|&part| counts[part as usize] += 1.0);
    // These weights keep the matrix of the order of one, which the shift is measured against.
    let weight = |constraint: &Constraint| {
        1.0 / constraint.parts.iter().fold(1.0, |most, &part| counts[part as usize].max(most))
    };

    let alone: Vec<u32> = (0..parts.len() as u32).collect();
    let cells: Cells =
        constraints.iter().map(|constraint| &constraint.parts[..]).chain(alone.chunks(1)).collect();
    let centres: Vec<Point> = parts.iter().map(Part::centre).collect();
    let pattern = Pattern::new(Ordering::new(&centres, &cells, block), cells);
    let gram = Matrix::assemble(&pattern, |stripe| {
        for cell in stripe.cells() {
            stripe.add(cell, |i, j| match constraints.get(cell) {
                Some(constraint) => weight(constraint) * constraint.row[i] * constraint.row[j],
                None => SHIFT * f64::from(i == j),
            });
        }
    });
    // If this fails, the factorisation of the stiffness matrix has the last word.
    let factor = Cholesky::new(&gram.ok()?, &vec![false; parts.len() * block]).ok()?;
    let mut motions: Vec<f64> = (1..=parts.len() * block).map(|at| ((at * at) as f64).sin()).collect();
    for _ in 0..8 {
        factor.solve(&mut motions);
        let norm = motions.iter().map(|x| x * x).sum::<f64>().sqrt();
        motions.iter_mut().for_each(|x| *x /= norm);
    }
    let broken = |constraint: &Constraint| {
        let amounts = constraint.parts.iter().flat_map(|&part| &motions[part as usize * block..][..block]);
        amounts.zip(&constraint.row).map(|(x, entry)| x * entry).sum::<f64>().abs()
    };
    constraints.iter().all(|constraint| broken(constraint) < FREE).then_some(motions)
}

fn name_motion(body: &Body, part: Part, amounts: &[f64], constraints: &[&Constraint]) -> Motion {
    let physics = body.problem.physics;
    if constraints.is_empty() {
        return Motion::Loose;
    }
    let unresisted = |motion: &usize| constraints.iter().all(|constraint| constraint.row[*motion] == 0.0);
    if let Some(motion) = (0..physics.translations().len()).find(unresisted) {
        return Motion::Slide { along: from_fn(|axis| f64::from(axis == physics.translations()[motion])) };
    }
    let (mut shift, mut turn) = ([0.0; 3], [0.0; 3]);
    let (shifts, turns) = amounts.split_at(physics.translations().len());
    physics.translations().iter().zip(shifts).for_each(|(&axis, &amount)| shift[axis] = amount);
    physics.rotations().iter().zip(turns).for_each(|(&axis, &amount)| turn[axis] = amount);
    if length(turn) < 1e-6 * length(shift) {
        return Motion::Slide { along: scaled(shift, 1.0 / length(shift)) };
    }
    let pivot = plus(part.centre(), scaled(cross(turn, shift), part.radius() / dot(turn, turn)));
    let pivot = body.describe(pivot.map(|x| if x.abs() < 1e-6 * part.radius() { 0.0 } else { x }));
    Motion::Turn {
        about: match physics {
            Physics::Plane(_) => format!("the point {pivot}"),
            _ => format!("the axis along {} through {pivot}", direction(scaled(turn, 1.0 / length(turn)))),
        },
    }
}
