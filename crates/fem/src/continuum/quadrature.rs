//! Gauss points on a cell or one of its sides, or on the part of it that lies within some half-spaces.
//!
//! Loads that no kernel covers come this way: those that vary, and those that end inside a cell.

use std::array::from_fn;
use std::f64::consts::PI;
use std::sync::LazyLock;

use kij_mesh::Point;
use kij_mesh::vector::{between, cross, determinant, dot, length, mean, minus, plus, scaled};

use super::HalfSpace;
use super::cell::{Cell, combine};
use super::kernels::edge_ends;

const UNIT: [Point; 3] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];

/// Points and weights on [0, 1], by their number.
static RULES: LazyLock<[Vec<(f64, f64)>; 6]> = LazyLock::new(|| from_fn(gauss_legendre));
/// Along each edge of a cube. A simplex takes one more, as collapsing a cube on it raises the degree.
const POINTS: usize = 4;

/// By dimension: the relative error at which refinement ends, the most splits, and the error that is still let pass.
const REFINEMENT: [(f64, usize, f64); 3] = [(1e-7, 40, 1e-4), (1e-5, 40, 3e-3), (1e-3, 9, 1e-2)];

/// A part of a patch, with the integral of a function's size and what a coarser rule makes of its error.
struct Piece<'a> {
    patch: Patch<'a>,
    points: Vec<GaussPoint>,
    size: f64,
    error: f64,
}

pub(super) struct GaussPoint {
    pub(super) natural: Point,
    pub(super) at: Point,
    /// The length, area or volume that it stands for.
    pub(super) weight: f64,
    /// Outwards on a side, and along z in a plane cell.
    pub(super) normal: Point,
}

/// A cell or a side, as the image in natural coordinates of the unit cube or simplex of its own dimension.
#[derive(Clone, Copy)]
pub(super) struct Patch<'a> {
    cell: Cell<'a>,
    origin: Point,
    edges: [Point; 3],
    dimension: usize,
    simplex: bool,
}

/// How much of a patch lies within some half-spaces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cover {
    Nothing,
    Part,
    All,
}

impl<'a> Patch<'a> {
    pub(super) fn new(cell: Cell<'a>, side: Option<usize>) -> Self {
        let (first, ends) = match side.map(|side| cell.problem.mesh.element(cell.index).0.side_corners(side))
        {
            Some(corners @ [_, _]) => (corners[0], vec![corners[1]]),
            Some(corners) => (corners[0], vec![corners[1], corners[corners.len() - 1]]),
            None => (0, edge_ends(cell.element.cell).to_vec()),
        };
        let origin = cell.element.nodes[first];
        let edges =
            from_fn(|edge| ends.get(edge).map_or([0.0; 3], |&end| minus(cell.element.nodes[end], origin)));
        Self { cell, origin, edges, dimension: ends.len(), simplex: cell.element.cell.is_simplex() }
    }

    fn natural(&self, t: Point) -> Point {
        plus(self.origin, combine(self.edges, t))
    }

    fn level(&self, half_space: &HalfSpace, t: Point) -> f64 {
        half_space.level(self.cell.position(self.natural(t)))
    }

    /// Simplices that fill the patch; a cube's are the paths along its edges between two opposite corners.
    fn simplices(&self) -> Vec<Vec<Point>> {
        let axes = &UNIT[..self.dimension];
        if self.simplex {
            return vec![[&[[0.0; 3]], axes].concat()];
        }
        let step = |paths: Vec<Vec<Point>>, last: usize| {
            let longer = |path: &Vec<Point>| {
                let unused = (0..self.dimension).filter(|&axis| path[last][axis] == 0.0);
                unused.map(|axis| [&path[..], &[plus(path[last], axes[axis])]].concat()).collect::<Vec<_>>()
            };
            paths.iter().flat_map(longer).collect()
        };
        (0..self.dimension).fold(vec![vec![[0.0; 3]]], step)
    }

    fn corners(&self) -> impl Iterator<Item = Point> {
        let corners = (0..1usize << self.dimension).filter(|bits| !self.simplex || bits.count_ones() <= 1);
        corners.map(|bits| self.cell.position(self.natural(from_fn(|axis| (bits >> axis & 1) as f64))))
    }

    pub(super) fn lies_in(&self, plane: &HalfSpace, tolerance: f64) -> bool {
        self.corners().all(|corner| plane.level(corner).abs() <= tolerance)
    }

    /// Corners within `tolerance` of a plane count as on it, and a patch in the plane as within.
    pub(super) fn cover(&self, within: &[HalfSpace], tolerance: f64) -> Cover {
        if within.is_empty() {
            return Cover::All;
        }
        let corners: Vec<Point> = self.corners().collect();
        let mut cover = Cover::All;
        for half_space in within {
            if corners.iter().any(|&corner| half_space.level(corner) > tolerance) {
                if corners.iter().all(|&corner| half_space.level(corner) >= -tolerance) {
                    return Cover::Nothing;
                }
                cover = Cover::Part;
            }
        }
        cover
    }

    pub(super) fn points(&self, within: &[HalfSpace], tolerance: f64) -> Vec<GaussPoint> {
        self.rule(POINTS, within, tolerance)
    }

    pub(super) fn centre(&self) -> Point {
        mean(self.corners())
    }

    /// Gauss points that crowd where a function varies sharply, and whether they resolve it. Errors count against
    /// the function's own size here, or its `typical` size elsewhere if that is greater.
    pub(super) fn points_for(
        &self,
        function: impl Fn(Point) -> Point,
        typical: f64,
        within: &[HalfSpace],
        tolerance: f64,
    ) -> (Vec<GaussPoint>, bool) {
        let (goal, max_splits, passable) = REFINEMENT[self.dimension - 1];
        let integrate = |points: &[GaussPoint]| {
            points.iter().fold(([0.0; 3], 0.0), |(sum, size), point| {
                let value = scaled(function(point.at), point.weight);
                // Without a tilt, any two symmetric rules agree on an odd function.
                let tilt = 1.0 + dot(point.natural, [0.31, 0.23, 0.17]);
                (plus(sum, scaled(value, tilt)), size + length(value).max(typical * point.weight))
            })
        };
        let piece = |patch: Self| {
            let points = patch.points(within, tolerance);
            let (fine, size) = integrate(&points);
            let error = length(minus(fine, integrate(&patch.rule(POINTS - 1, within, tolerance)).0));
            Piece { patch, points, size, error: if error.is_finite() { error } else { size } }
        };
        let exceeds = |pieces: &[Piece], share: f64| {
            pieces.iter().map(|piece| piece.error - share * piece.size).sum::<f64>() > 0.0
        };
        let mut pieces = vec![piece(*self)];
        for _ in 0..max_splits {
            if !exceeds(&pieces, goal) {
                break;
            }
            let worst = (0..pieces.len()).max_by(|&a, &b| pieces[a].error.total_cmp(&pieces[b].error));
            let parts = pieces.swap_remove(worst.unwrap_or(0)).patch.split();
            pieces.extend(parts.into_iter().map(piece));
        }
        let resolved = !exceeds(&pieces, passable);
        (pieces.into_iter().flat_map(|piece| piece.points).collect(), resolved)
    }

    /// Halves it once for each dimension.
    fn split(self) -> Vec<Self> {
        let halve = |parts: Vec<Self>, axis| parts.into_iter().flat_map(|part| part.halves(axis)).collect();
        (0..self.dimension).fold(vec![self], halve)
    }

    /// A cube's halves along an axis, or a simplex's along its longest edge.
    fn halves(self, axis: usize) -> [Self; 2] {
        if !self.simplex {
            let mut edges = self.edges;
            edges[axis] = scaled(edges[axis], 0.5);
            return [self.origin, plus(self.origin, edges[axis])].map(|origin| Self {
                origin,
                edges,
                ..self
            });
        }
        let corners = [[0.0; 3], self.edges[0], self.edges[1], self.edges[2]];
        let span = |&[a, b]: &[usize; 2]| length(minus(corners[a], corners[b]));
        let pairs = (1..=self.dimension).flat_map(|b| (0..b).map(move |a| [a, b]));
        let ends = pairs.max_by(|a, b| span(a).total_cmp(&span(b))).unwrap_or([0, 1]);
        ends.map(|moved| {
            let mut half = corners;
            half[moved] = between(corners[ends[0]], corners[ends[1]], 0.5);
            let edge =
                |edge: usize| if edge < self.dimension { minus(half[edge + 1], half[0]) } else { [0.0; 3] };
            Self { origin: plus(self.origin, half[0]), edges: from_fn(edge), ..self }
        })
    }

    fn rule(&self, points: usize, within: &[HalfSpace], tolerance: f64) -> Vec<GaussPoint> {
        let rule = match self.cover(within, tolerance) {
            Cover::Nothing => Vec::new(),
            Cover::All if !self.simplex => tensor_rule(&RULES[points], self.dimension),
            _ => {
                let clip = |pieces, half_space| {
                    let kept = self.clip(pieces, half_space, tolerance).into_iter();
                    kept.map(|piece| piece.into_iter().map(|(t, _)| t).collect()).collect()
                };
                within
                    .iter()
                    .fold(self.simplices(), clip)
                    .iter()
                    .flat_map(|corners| simplex_rule(corners, points))
                    .collect()
            }
        };
        rule.into_iter().map(|(t, weight)| self.point(t, weight)).collect()
    }

    /// Gauss points on the face that a plane gives the part behind it.
    pub(super) fn section(&self, half_space: &HalfSpace, tolerance: f64) -> Vec<GaussPoint> {
        let face = |piece: Vec<(Point, f64)>| {
            let on: Vec<Point> =
                piece.iter().filter(|corner| corner.1 == 0.0).map(|corner| self.natural(corner.0)).collect();
            (on.len() == self.dimension).then(|| {
                let edges = from_fn(|edge| on.get(edge + 1).map_or([0.0; 3], |&end| minus(end, on[0])));
                Self { cell: self.cell, origin: on[0], edges, dimension: self.dimension - 1, simplex: true }
            })
        };
        let pieces = self.clip(self.simplices(), half_space, tolerance);
        pieces.into_iter().filter_map(face).flat_map(|face| face.points(&[], 0.0)).collect()
    }

    /// Splits simplices at the edges that cross a plane until none does, and keeps those behind it, each corner with
    /// its level.
    fn clip(
        &self,
        pieces: Vec<Vec<Point>>,
        half_space: &HalfSpace,
        tolerance: f64,
    ) -> Vec<Vec<(Point, f64)>> {
        let levelled = |t: Point| {
            (t, Some(self.level(half_space, t)).filter(|level| level.abs() > tolerance).unwrap_or(0.0))
        };
        let mut pending: Vec<Vec<(Point, f64)>> =
            pieces.into_iter().map(|piece| piece.into_iter().map(levelled).collect()).collect();
        let mut kept = Vec::new();
        while let Some(piece) = pending.pop() {
            match (
                piece.iter().position(|corner| corner.1 < 0.0),
                piece.iter().position(|corner| corner.1 > 0.0),
            ) {
                (_, None) => kept.push(piece),
                (None, _) => {}
                (Some(behind), Some(ahead)) => {
                    let crossing = self.crossing(half_space, piece[behind], piece[ahead]);
                    for replaced in [behind, ahead] {
                        let mut half = piece.clone();
                        half[replaced] = (crossing, 0.0);
                        pending.push(half);
                    }
                }
            }
        }
        kept
    }

    /// Regula falsi, which needs one step unless the cell is distorted.
    fn crossing(&self, half_space: &HalfSpace, mut behind: (Point, f64), mut ahead: (Point, f64)) -> Point {
        let negligible = 1e-13 * (ahead.1 - behind.1);
        let mut t = behind.0;
        for _ in 0..30 {
            t = between(behind.0, ahead.0, behind.1 / (behind.1 - ahead.1));
            match self.level(half_space, t) {
                level if level < -negligible => behind = (t, level),
                level if level > negligible => ahead = (t, level),
                _ => break,
            }
        }
        t
    }

    fn point(&self, t: Point, weight: f64) -> GaussPoint {
        let natural = self.natural(t);
        let tangents = self.cell.tangents(natural);
        let [a, b, c] = self.edges.map(|edge| combine(tangents, edge));
        let normal = cross(a, if self.dimension == 1 { UNIT[2] } else { b });
        let measure = if self.dimension == 3 { determinant([a, b, c], 3) } else { length(normal) };
        let normal = scaled(normal, 1.0 / length(normal).max(f64::MIN_POSITIVE));
        GaussPoint { natural, at: self.cell.position(natural), weight: weight * measure, normal }
    }
}

fn tensor_rule(line: &[(f64, f64)], dimension: usize) -> Vec<(Point, f64)> {
    let point = |index: usize| {
        let factor = |axis: usize| {
            if axis < dimension { line[index / line.len().pow(axis as u32) % line.len()] } else { (0.0, 1.0) }
        };
        (from_fn(|axis| factor(axis).0), (0..3).map(|axis| factor(axis).1).product())
    };
    (0..line.len().pow(dimension as u32)).map(point).collect()
}

/// Duffy's collapse of the cube on a simplex.
fn simplex_rule(corners: &[Point], points: usize) -> Vec<(Point, f64)> {
    let dimension = corners.len() - 1;
    let edges = from_fn(|edge| corners.get(edge + 1).map_or(UNIT[edge], |&end| minus(end, corners[0])));
    let size = determinant(edges, 3).abs();
    let collapse = |(cube, mut weight): (Point, f64)| {
        let (mut shares, mut left) = ([0.0; 3], 1.0);
        for axis in 0..dimension {
            shares[axis] = cube[axis] * left;
            weight *= left;
            left -= shares[axis];
        }
        (plus(corners[0], combine(edges, shares)), weight * size)
    };
    tensor_rule(&RULES[points + 1], dimension).into_iter().map(collapse).collect()
}

/// The roots of Legendre's polynomial, by Newton's method on its recurrence.
fn gauss_legendre(points: usize) -> Vec<(f64, f64)> {
    let n = points as f64;
    let legendre = |x: f64| {
        let next = |(before, last): (f64, f64), k: f64| {
            (last, ((2.0 * k + 1.0) * x * last - k * before) / (k + 1.0))
        };
        let (before, value) = (1..points).map(|k| k as f64).fold((1.0, x), next);
        (value, n * (x * value - before) / (x * x - 1.0))
    };
    let root = |index: usize| {
        let guess = (PI * (index as f64 + 0.75) / (n + 0.5)).cos();
        let x = (0..8).fold(guess, |x, _| x - legendre(x).0 / legendre(x).1);
        ((1.0 - x) / 2.0, 1.0 / ((1.0 - x * x) * legendre(x).1.powi(2)))
    };
    (0..points).map(root).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_simplex_rule_integrates_a_monomial_of_degree_seven() {
        let rule = simplex_rule(&[[0.0; 3], UNIT[0], UNIT[1], UNIT[2]], POINTS);
        let integral: f64 = rule.iter().map(|([x, y, z], weight)| weight * x.powi(3) * y * y * z * z).sum();
        // 3!·2!·2!/10!
        assert!((integral * 3_628_800.0 / 24.0 - 1.0).abs() < 1e-13);
    }
}
