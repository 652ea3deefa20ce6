//! One cell of the mesh: its shape, its kernels, and the map from natural to physical coordinates.

use std::array::from_fn;

use kij_kernel::{Element, Geometry};
use kij_mesh::Point;
use kij_mesh::vector::{cross, dot, length, mean, minus, plus, scaled};

use super::Problem;
use super::kernels::{Arguments, Bound, Kernels, Quantity, edge_ends};

#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub(super) problem: &'a Problem,
    pub(super) index: usize,
    pub(super) element: &'a Element,
    pub(super) kernels: &'a Kernels<'a>,
    pub(super) nodes: &'a [u32],
    pub(super) shape: Geometry,
    pub(super) material: usize,
}

/// The derivatives of position by xi, eta and zeta, if the cell were the affine image of its first edges.
fn affine_tangents(element: &Element, points: &[Point], nodes: &[u32]) -> [Point; 3] {
    let mut tangents = [[0.0, 0.0, 1.0]; 3];
    let per_unit = if element.cell.is_simplex() { 1.0 } else { 0.5 };
    for (tangent, &end) in tangents.iter_mut().zip(edge_ends(element.cell)) {
        *tangent = scaled(minus(points[nodes[end] as usize], points[nodes[0] as usize]), per_unit);
    }
    tangents
}

/// The sum of three vectors, weighted.
pub(super) fn combine(vectors: [Point; 3], weights: Point) -> Point {
    from_fn(|axis| dot(vectors.map(|vector| vector[axis]), weights))
}

/// The simplest shape that the nodes have, but for the rounding of their coordinates.
pub(super) fn shape_of(element: &Element, points: &[Point], nodes: &[u32]) -> Geometry {
    let (dimension, origin) = (element.cell.dimension(), points[nodes[0] as usize]);
    let tangents = affine_tangents(element, points, nodes);
    let shortest =
        tangents[..dimension].iter().map(|&tangent| dot(tangent, tangent)).fold(f64::INFINITY, f64::min);
    let far = length(origin) + tangents[..dimension].iter().map(|&tangent| length(tangent)).sum::<f64>();
    // A plate has no other kernel to fall back on, and mesh files may hold no more than seven digits.
    let is_plate = dimension == 2 && element.unknowns.len() > 2;
    let tolerance = if is_plate { 1e-4 } else { 1e-10 } * shortest.sqrt() + 8.0 * f64::EPSILON * far;
    let in_place = |(&node, &natural): (&u32, &Point)| {
        let error =
            minus(minus(points[node as usize], origin), combine(tangents, minus(natural, element.nodes[0])));
        dot(error, error) <= tolerance * tolerance
    };
    let along_axis = |axis: usize| {
        tangents[axis][axis] > 0.0
            && (0..3).all(|other| other == axis || tangents[axis][other].abs() <= tolerance)
    };
    if !nodes.iter().zip(&element.nodes).all(in_place) {
        Geometry::General
    } else if !element.cell.is_simplex() && (0..dimension).all(along_axis) {
        Geometry::Rectangle
    } else {
        Geometry::Affine
    }
}

impl<'a> Cell<'a> {
    pub(super) fn points(&self) -> impl Iterator<Item = Point> + Clone + use<'a> {
        let points = self.problem.mesh.points();
        self.nodes.iter().map(|&node| points[node as usize])
    }

    fn origin(&self) -> Point {
        self.problem.mesh.points()[self.nodes[0] as usize]
    }

    pub(super) fn property(&self, name: &str) -> Option<f64> {
        self.problem.materials[self.material].get(name)
    }

    /// The thickness of a plane body or a plate, and 1 for a solid.
    pub(super) fn thickness(&self, natural: Point) -> f64 {
        match self.kernel(Quantity::Thickness) {
            _ if self.element.cell.dimension() != 2 => 1.0,
            Some(own) => own.run(self.arguments(natural, [0.0; 3]))[0],
            None => self.property("t").unwrap_or(1.0),
        }
    }

    /// The cell's own part of a vector of all unknowns.
    pub(super) fn gather(&self, all: &[f64]) -> Vec<f64> {
        let block = self.element.unknowns.len();
        let mut own = Vec::with_capacity(self.nodes.len() * block);
        self.nodes.iter().for_each(|&node| own.extend_from_slice(&all[node as usize * block..][..block]));
        own
    }

    #[inline]
    pub(super) fn kernel(&self, quantity: Quantity) -> Option<&'a Bound<'a>> {
        self.kernels.get(quantity, self.shape)
    }

    /// A kernel that [`Body::require`](super::body::Body::require) has vouched for.
    #[inline]
    pub(super) fn required(&self, quantity: Quantity) -> &'a Bound<'a> {
        self.kernel(quantity).expect("the kernel was required beforehand")
    }

    #[inline]
    pub(super) fn arguments(&self, natural: Point, load: Point) -> Arguments<'a> {
        Arguments {
            points: self.problem.mesh.points(),
            nodes: self.nodes,
            material: self.material,
            natural,
            load,
        }
    }

    /// A required quantity at a point, row by row.
    pub(super) fn evaluate(&self, quantity: Quantity, natural: Point) -> Vec<f64> {
        self.required(quantity).run(self.arguments(natural, [0.0; 3]))
    }

    /// The derivative of the shape functions along a natural axis, by the five-point formula: it is exact for
    /// polynomials up to the fourth degree in each coordinate.
    pub(super) fn shape_derivative(&self, natural: Point, axis: usize) -> Vec<f64> {
        const STEP: f64 = 0.125;
        let [far_back, back, ahead, far_ahead] = [-2.0, -1.0, 1.0, 2.0].map(|steps| {
            self.evaluate(
                Quantity::Shape,
                from_fn(|at| natural[at] + if at == axis { steps * STEP } else { 0.0 }),
            )
        });
        (0..back.len())
            .map(|at| (8.0 * (ahead[at] - back[at]) - (far_ahead[at] - far_back[at])) / (12.0 * STEP))
            .collect()
    }

    /// The rows that give a plate's rotations about x and y: ∂w/∂y and −∂w/∂x.
    pub(super) fn rotations(&self, natural: Point) -> [Vec<f64>; 2] {
        let tangents = self.tangents(natural);
        [(1, 1.0), (0, -1.0)].map(|(axis, sign)| {
            self.shape_derivative(natural, axis)
                .iter()
                .map(|slope| sign * slope / tangents[axis][axis])
                .collect()
        })
    }

    /// The nodes' offsets from the first, weighted by the first row of N or of a derivative of it.
    fn interpolate(&self, shape: &[f64]) -> Point {
        let weighted = self.points().zip(shape.iter().step_by(self.element.unknowns.len()));
        weighted
            .fold([0.0; 3], |sum, (point, &weight)| plus(sum, scaled(minus(point, self.origin()), weight)))
    }

    fn offset(&self, natural: Point) -> Point {
        match self.shape {
            Geometry::General => self.interpolate(&self.evaluate(Quantity::Shape, natural)),
            _ => combine(self.tangents(natural), minus(natural, self.element.nodes[0])),
        }
    }

    pub(super) fn position(&self, natural: Point) -> Point {
        plus(self.origin(), self.offset(natural))
    }

    /// The derivatives of position by xi, eta and zeta. In a plane, the last is the unit vector along z.
    pub(super) fn tangents(&self, natural: Point) -> [Point; 3] {
        let mut tangents = affine_tangents(self.element, self.problem.mesh.points(), self.nodes);
        if self.shape == Geometry::General {
            for (axis, tangent) in tangents.iter_mut().enumerate().take(self.element.cell.dimension()) {
                *tangent = self.interpolate(&self.shape_derivative(natural, axis));
            }
        }
        tangents
    }

    pub(super) fn natural_centre(&self) -> Point {
        mean(self.element.nodes.iter().copied())
    }

    /// The natural coordinates of a point in or near the cell, by Newton's method.
    pub(super) fn natural(&self, point: Point) -> Option<Point> {
        let target = minus(point, self.origin());
        if let Some(node) = self.points().position(|node| node == point) {
            return Some(self.element.nodes[node]);
        }
        let mut natural = self.natural_centre();
        for _ in 0..40 {
            let ([a, b, c], miss) = (self.tangents(natural), minus(target, self.offset(natural)));
            let step =
                [cross(b, c), cross(c, a), cross(a, b)].map(|row| dot(row, miss) / dot(cross(a, b), c));
            if self.shape != Geometry::General || length(step) < 1e-9 {
                return Some(plus(natural, step));
            }
            natural = plus(natural, scaled(step, (0.75 / length(step)).min(1.0)));
            if length(natural).is_nan() || length(natural) > 4.0 {
                break;
            }
        }
        None
    }

    /// How far natural coordinates lie outside the cell; negative inside.
    pub(super) fn excess(&self, natural: Point) -> f64 {
        let coordinates = natural[..self.element.cell.dimension()].iter();
        if self.element.cell.is_simplex() {
            coordinates.clone().fold(coordinates.sum::<f64>() - 1.0, |excess, xi| excess.max(-xi))
        } else {
            coordinates.fold(-1.0, |excess, xi| excess.max(xi.abs() - 1.0))
        }
    }
}

/// The product of a matrix, stored row by row, with a vector.
pub(super) fn product<'a>(rows: &'a [f64], vector: &'a [f64]) -> impl Iterator<Item = f64> + 'a {
    rows.chunks_exact(vector.len()).map(move |row| row.iter().zip(vector).map(|(a, b)| a * b).sum())
}
