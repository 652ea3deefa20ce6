//! Reactions spread along the edges and faces that supports hold, so that a cut can divide them as it does a load.
//!
//! The traction is t = N·c, where (∫ NᵀN)·c = R: the one in the elements' own shape functions whose consistent
//! nodal forces are the reactions R.

use std::collections::HashSet;

use kij_mesh::Side;
use kij_mesh::vector::{length, minus};

use super::Physics;
use super::body::Body;
use super::cell::{Cell, product};
use super::cut::{Divide, Section};
use super::kernels::Quantity;
use super::quadrature::{GaussPoint, Patch};

const MAX_ITERATIONS: usize = 500;

#[derive(Default)]
pub(super) struct Bearings {
    /// Sorted.
    bearings: Vec<Bearing>,
    /// c, for every unknown.
    traction: Vec<f64>,
}

/// A side that is held all along in one direction.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Bearing {
    side: Side,
    /// A displacement, or a plate's slope across the side.
    unknown: usize,
    /// The slope along the side, which shapes a plate's deflection.
    slope: Option<usize>,
}

/// The unknowns of a bearing, with its ∫ NᵀN.
type Gram = (Vec<usize>, Vec<f64>);

impl Bearings {
    pub(super) fn new(body: &Body, sections: &[Section], reactions: &[f64]) -> Self {
        let bearings = if sections.is_empty() { Vec::new() } else { held_sides(body) };
        let is_divided =
            |bearing: &Bearing| sections.iter().any(|section| section.divides(body, bearing.side));
        if !bearings.iter().any(is_divided) {
            return Self::default();
        }
        let gram = |bearing: &Bearing| {
            let cell = body.cell(bearing.side.element as usize);
            let global = |row: usize| cell.nodes[row / body.block] as usize * body.block + row % body.block;
            (bearing.rows(&cell).into_iter().map(global).collect(), bearing.gram(&cell, None))
        };
        let grams: Vec<Gram> = bearings.iter().map(gram).collect();
        Self { traction: conjugate_gradients(grams, reactions), bearings }
    }

    /// Adds the nodal forces of the traction on `all` of a cell, and on its part `behind` a plane. A side in the plane is left
    /// out of both, as its nodes already lie wholly to one side.
    pub(super) fn add(&self, cell: &Cell, divide: &Divide, all: &mut [f64], behind: &mut [f64]) {
        let own = |bearing: &&Bearing| bearing.side.element as usize == cell.index;
        let first = self.bearings.partition_point(|bearing| (bearing.side.element as usize) < cell.index);
        for bearing in self.bearings[first..].iter().take_while(own) {
            if bearing.patch(cell).lies_in(&divide.plane, divide.hair.abs()) {
                continue;
            }
            let (rows, traction) = (bearing.rows(cell), cell.gather(&self.traction));
            let c: Vec<f64> = rows.iter().map(|&row| traction[row]).collect();
            for (part, f) in [(None, &mut *all), (Some(divide), &mut *behind)] {
                let gram = bearing.gram(cell, part);
                rows.iter().zip(product(&gram, &c)).for_each(|(&row, force)| f[row] += force);
            }
        }
    }
}

fn held_sides(body: &Body) -> Vec<Bearing> {
    let (mesh, physics, mut bearings) = (&body.problem.mesh, body.problem.physics, Vec::new());
    for support in body.problem.supports.iter().filter(|support| support.nodes.len() > 1) {
        let held: HashSet<(u32, usize)> = support.held.iter().map(|held| (held.node, held.unknown)).collect();
        for (side, outer) in mesh.sides_within(|node| support.nodes.binary_search(&node).is_ok()) {
            let holds = |unknown| mesh.side_nodes(side).all(|node| held.contains(&(node, unknown)));
            if physics == Physics::Plate {
                let ends: Vec<_> = mesh.side_corners(side).map(|node| body.points()[node as usize]).collect();
                let [dx, dy, _] = minus(ends[1], ends[0]);
                let (along, across) = if dx.abs() > dy.abs() { (1, 2) } else { (2, 1) };
                bearings.extend((holds(0) && holds(along)).then_some(Bearing {
                    side,
                    unknown: 0,
                    slope: Some(along),
                }));
                bearings.extend(holds(across).then_some(Bearing { side, unknown: across, slope: None }));
            } else if outer {
                let unknowns = (0..physics.dimension()).filter(|&unknown| holds(unknown));
                bearings.extend(unknowns.map(|unknown| Bearing { side, unknown, slope: None }));
            }
        }
    }
    bearings.sort_unstable();
    bearings.dedup();
    bearings
}

impl Bearing {
    fn patch<'a>(&self, cell: &Cell<'a>) -> Patch<'a> {
        Patch::new(*cell, Some(self.side.index.into()))
    }

    /// Its unknowns among those of its cell.
    fn rows(&self, cell: &Cell) -> Vec<usize> {
        let nodes = cell.problem.mesh.element(cell.index).0.side_nodes(self.side.index.into());
        let block = cell.element.unknowns.len();
        let of_node =
            |&node: &usize| [self.unknown].into_iter().chain(self.slope).map(move |own| node * block + own);
        nodes.iter().flat_map(of_node).collect()
    }

    /// N. A plate's edge moment is linear between nodes, since not every plate has a slope that they alone settle.
    fn shape(&self, cell: &Cell, rows: &[usize], point: &GaussPoint) -> Vec<f64> {
        let (mesh, block) = (&cell.problem.mesh, cell.element.unknowns.len());
        if self.unknown < cell.problem.physics.translations().len() {
            let shape = cell.evaluate(Quantity::Shape, point.natural);
            return rows.iter().map(|row| shape[self.unknown * cell.nodes.len() * block + row]).collect();
        }
        let nodes: Vec<_> = mesh.side_nodes(self.side).map(|node| mesh.points()[node as usize]).collect();
        let spacing = length(minus(nodes[1], nodes[0]));
        // As a length, like the shape function of the slope along the side.
        nodes.iter().map(|&node| (spacing - length(minus(point.at, node))).max(0.0)).collect()
    }

    fn gram(&self, cell: &Cell, behind: Option<&Divide>) -> Vec<f64> {
        let rows = self.rows(cell);
        let is_slope = self.unknown >= cell.problem.physics.translations().len();
        let mut gram = vec![0.0; rows.len() * rows.len()];
        let (plane, hair) =
            (behind.map(|divide| divide.plane), behind.map_or(0.0, |divide| divide.hair.abs()));
        for point in self.patch(cell).points(plane.as_slice(), hair) {
            let shape = self.shape(cell, &rows, &point);
            let weight = point.weight * if is_slope { 1.0 } else { cell.thickness(point.natural) };
            let products = shape.iter().flat_map(|a| shape.iter().map(move |b| a * b));
            gram.iter_mut().zip(products).for_each(|(sum, product)| *sum += weight * product);
        }
        gram
    }
}

/// Solves for c. Scaled by its diagonal, such a matrix is well conditioned on any mesh.
fn conjugate_gradients(mut grams: Vec<Gram>, reactions: &[f64]) -> Vec<f64> {
    let mut unknowns: Vec<usize> = grams.iter().flat_map(|gram| &gram.0).copied().collect();
    unknowns.sort_unstable();
    unknowns.dedup();
    let mut diagonal = vec![0.0; unknowns.len()];
    for (rows, gram) in &mut grams {
        rows.iter_mut().for_each(|row| *row = unknowns.partition_point(|unknown| unknown < row));
        rows.iter().zip(gram.iter().step_by(rows.len() + 1)).for_each(|(&row, value)| diagonal[row] += value);
    }
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let scale = |r: &[f64]| r.iter().zip(&diagonal).map(|(r, d)| r / d).collect::<Vec<_>>();
    let mut r: Vec<f64> = unknowns.iter().map(|&unknown| reactions[unknown]).collect();
    let (mut c, mut p) = (vec![0.0; reactions.len()], scale(&r));
    let mut size = dot(&r, &p);
    let negligible = 1e-28 * size;
    for _ in 0..MAX_ITERATIONS {
        if size.is_nan() || size <= negligible {
            break;
        }
        let mut q = vec![0.0; p.len()];
        for (rows, gram) in &grams {
            let own: Vec<f64> = rows.iter().map(|&row| p[row]).collect();
            rows.iter().zip(product(gram, &own)).for_each(|(&row, value)| q[row] += value);
        }
        let step = size / dot(&p, &q);
        unknowns.iter().zip(&p).for_each(|(&unknown, p)| c[unknown] += step * p);
        r.iter_mut().zip(&q).for_each(|(r, q)| *r -= step * q);
        let z = scale(&r);
        let before = std::mem::replace(&mut size, dot(&r, &z));
        p.iter_mut().zip(&z).for_each(|(p, z)| *p = z + size / before * *p);
    }
    c
}
