//! Which cells hold a point: a tree of boxes, then the inverse of each candidate's map.

use std::array::from_fn;

use kij_kernel::Geometry;
use kij_mesh::Point;
use kij_mesh::vector::{bounds, length, minus};
use rayon::prelude::*;

use super::body::Body;

/// In natural coordinates: a point this near to a cell touches it.
const TOUCHING: f64 = 1e-6;
/// A point this far outside the mesh is still found, as files round their coordinates.
const NEAR: f64 = 1e-4;
/// The same for a curved cell, whose edge only approximates the true one.
const NEAR_CURVED: f64 = 5e-3;
const LEAF: usize = 32;

type Bounds = [Point; 2];

pub(super) struct Locator {
    /// Each cell with a box around it. Every branch of the tree holds a stretch of these.
    cells: Vec<(u32, Bounds)>,
    root: Branch,
}

struct Branch {
    bounds: Bounds,
    halves: Option<Box<(Branch, Branch)>>,
}

impl Locator {
    pub(super) fn new(body: &Body) -> Self {
        let boxed = |index: usize| {
            let cell = body.cell(index);
            let [low, high] = bounds(cell.points());
            // A curved edge bulges beyond its nodes.
            let margin = length(minus(high, low)) * if cell.shape == Geometry::General { 0.15 } else { NEAR };
            (index as u32, [low.map(|x| x - margin), high.map(|x| x + margin)])
        };
        let mut cells: Vec<_> = (0..body.shapes.len()).into_par_iter().map(boxed).collect();
        Self { root: Branch::new(&mut cells), cells }
    }

    /// The cells that touch a point, ascending, each with the point's natural coordinates.
    pub(super) fn find(&self, body: &Body, point: Point) -> Vec<(usize, Point)> {
        let mut candidates = Vec::new();
        self.root.search(&self.cells, point, &mut candidates);
        candidates.sort_unstable();
        let near = |index: usize| {
            let cell = body.cell(index);
            let natural = cell.natural(point)?;
            let limit = if cell.shape == Geometry::General { NEAR_CURVED } else { NEAR };
            Some((index, natural, cell.excess(natural))).filter(|found| found.2 <= limit)
        };
        let found: Vec<_> = candidates.into_iter().filter_map(near).collect();
        let least = found.iter().map(|found| found.2).fold(f64::INFINITY, f64::min).max(0.0);
        found
            .into_iter()
            .filter(|found| found.2 <= 2.0 * least + TOUCHING)
            .map(|(cell, natural, _)| (cell, natural))
            .collect()
    }
}

impl Branch {
    fn new(cells: &mut [(u32, Bounds)]) -> Self {
        if cells.len() <= LEAF {
            return Self { bounds: bounds(cells.iter().flat_map(|cell| cell.1)), halves: None };
        }
        let [low, high] = bounds(cells.iter().step_by(cells.len() / 16).map(|cell| cell.1[0]));
        let axis = (0..3).max_by(|&a, &b| (high[a] - low[a]).total_cmp(&(high[b] - low[b]))).unwrap_or(0);
        cells.select_nth_unstable_by(cells.len() / 2, |a, b| a.1[0][axis].total_cmp(&b.1[0][axis]));
        let (first, second) = cells.split_at_mut(cells.len() / 2);
        let (first, second) = rayon::join(|| Self::new(first), || Self::new(second));
        let bounds = [
            from_fn(|axis| first.bounds[0][axis].min(second.bounds[0][axis])),
            from_fn(|axis| first.bounds[1][axis].max(second.bounds[1][axis])),
        ];
        Self { bounds, halves: Some(Box::new((first, second))) }
    }

    fn search(&self, cells: &[(u32, Bounds)], point: Point, found: &mut Vec<usize>) {
        let holds = |[low, high]: Bounds| (0..3).all(|axis| (low[axis]..=high[axis]).contains(&point[axis]));
        match &self.halves {
            _ if !holds(self.bounds) => {}
            None => found.extend(cells.iter().filter(|cell| holds(cell.1)).map(|cell| cell.0 as usize)),
            Some(halves) => {
                let (first, second) = cells.split_at(cells.len() / 2);
                halves.0.search(first, point, found);
                halves.1.search(second, point, found);
            }
        }
    }
}
