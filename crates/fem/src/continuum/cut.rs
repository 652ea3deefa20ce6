//! Section resultants, from the equilibrium of the cells that a cut crosses.
//!
//! Nodal forces are in equilibrium on any mesh, which stresses are not. So the resultant is that of the forces at
//! the crossed cells' nodes behind the cut, and of the loads and spread reactions on the parts of those cells behind it.

use std::collections::HashSet;

use kij_mesh::vector::{between, cross, dot, length, mean, minus, plus, scaled};
use kij_mesh::{Point, Side};

use super::bearing::Bearings;
use super::body::Body;
use super::cell::Cell;
use super::kernels::Quantity;
use super::loading::Loading;
use super::quadrature::Patch;
use super::{Cut, Error, HalfSpace, Physics, Wrench};

/// What the part ahead of a cut exerts on the part behind it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Resultant {
    /// The force, and the moment about the centroid of the section.
    pub wrench: Wrench,
    /// As for a beam along the cut's normal: `axial`, `shear`, `moment` and `torsion`, as far as the body has them.
    /// A solid's shear and moment are magnitudes.
    pub values: Vec<(&'static str, f64)>,
}

/// A cut, placed on the mesh.
pub(super) struct Section {
    divide: Divide,
    cells: Vec<usize>,
    centroid: Point,
}

/// The plane of a cut, and the side to which things that lie in it belong.
#[derive(Clone, Copy)]
pub(super) struct Divide {
    pub(super) plane: HalfSpace,
    /// What lies less than this far ahead of the plane is behind the cut. It is tiny, and of either sign.
    pub(super) hair: f64,
}

impl Divide {
    pub(super) fn is_behind(&self, point: Point) -> bool {
        self.plane.level(point) <= self.hair
    }

    /// A point where it crosses a cell, if it does.
    fn crossing(&self, cell: &Cell) -> Option<Point> {
        let [behind, ahead] =
            [true, false].map(|side| cell.points().filter(move |&point| self.is_behind(point) == side));
        behind.clone().next().and(ahead.clone().next())?;
        let [behind, ahead] = [mean(behind), mean(ahead)];
        let [from, to] = [behind, ahead].map(|point| self.plane.level(point));
        Some(between(behind, ahead, from / (from - to)))
    }

    /// The centroid of the section through some cells.
    fn centroid(&self, cells: &[Cell]) -> Option<Point> {
        // Cells that only touch the plane lie on the side of the hair.
        let their_side = HalfSpace { normal: scaled(self.plane.normal, -self.hair.signum()), ..self.plane };
        let origin = cells.first()?.points().next()?;
        let (mut area, mut moment) = (0.0, [0.0; 3]);
        for cell in cells {
            for point in Patch::new(*cell, None).section(&their_side, self.hair.abs()) {
                area += point.weight * cell.thickness(point.natural);
                moment = plus(
                    moment,
                    scaled(minus(point.at, origin), point.weight * cell.thickness(point.natural)),
                );
            }
        }
        let centroid = plus(origin, scaled(moment, 1.0 / area));
        (area > 0.0).then(|| minus(centroid, scaled(self.plane.normal, self.plane.level(centroid))))
    }
}

impl Section {
    /// The section lies a hair ahead of the cut, as a beam's values do at a jump; failing that, a hair behind.
    pub(super) fn new(body: &Body, index: usize, cut: &Cut) -> Result<Self, Error> {
        let hair = 1e-9 * body.size;
        let mut error = Error::CutOutside { cut: index };
        for divide in [hair, -hair].map(|hair| Divide { plane: cut.plane, hair }) {
            let (mut taken, mut passed) = (Vec::new(), Vec::new());
            for cell in (0..body.shapes.len()).map(|cell| body.cell(cell)) {
                if let Some(crossing) = divide.crossing(&cell) {
                    let within = cut.within.iter().all(|bound| bound.level(crossing) <= 100.0 * hair);
                    if within { &mut taken } else { &mut passed }.push(cell);
                }
            }
            let nodes: HashSet<u32> = taken.iter().flat_map(|cell| cell.nodes).copied().collect();
            if passed.iter().flat_map(|cell| cell.nodes).any(|node| nodes.contains(node)) {
                error = Error::CutEndsInside { cut: index };
            } else if let Some(centroid) = divide.centroid(&taken) {
                return Ok(Self { divide, cells: taken.iter().map(|cell| cell.index).collect(), centroid });
            }
        }
        Err(error)
    }

    /// Whether a side of a crossed cell has nodes both behind the cut and ahead of it.
    pub(super) fn divides(&self, body: &Body, side: Side) -> bool {
        let is_behind = |node: u32| self.divide.is_behind(body.points()[node as usize]);
        let nodes = || body.problem.mesh.side_nodes(side);
        self.cells.binary_search(&(side.element as usize)).is_ok()
            && nodes().any(is_behind)
            && !nodes().all(is_behind)
    }

    pub(super) fn resultant(
        &self,
        body: &Body,
        loading: &Loading,
        bearings: &Bearings,
        u: &[f64],
    ) -> Resultant {
        let physics = body.problem.physics;
        let mut wrench = Wrench::about(self.centroid);
        for cell in self.cells.iter().map(|&cell| body.cell(cell)) {
            let (u, stiffness) = (cell.gather(u), cell.evaluate(Quantity::Stiffness, [0.0; 3]));
            let kernel = cell.required(Quantity::Stiffness).kernel;
            let (mut loads, mut loads_behind) =
                (loading.of_cell(&cell, None), loading.of_cell(&cell, Some(&self.divide)));
            bearings.add(&cell, &self.divide, &mut loads, &mut loads_behind);
            for (node, point) in cell.points().enumerate() {
                for (unknown, row) in (node * body.block..).take(body.block).enumerate() {
                    let mut force = loads_behind[row];
                    if self.divide.is_behind(point) {
                        force += u
                            .iter()
                            .enumerate()
                            .map(|(column, u)| stiffness[kernel.index(row, column)] * u)
                            .sum::<f64>()
                            - loads[row];
                    }
                    wrench.add(physics, point, unknown, -force);
                }
            }
        }
        let Wrench { force, moment, .. } = wrench;
        let normal = self.divide.plane.normal;
        let along = cross([0.0, 0.0, 1.0], normal);
        let (axial, torsion) = (dot(force, normal), dot(moment, normal));
        let values = match physics {
            Physics::Plane(_) => vec![("axial", axial), ("shear", -dot(force, along)), ("moment", moment[2])],
            Physics::Plate => {
                vec![("shear", -force[2]), ("moment", -dot(moment, along)), ("torsion", torsion)]
            }
            Physics::Solid => {
                let [shear, bending] = [force, moment].map(|vector| length(cross(vector, normal)));
                vec![("axial", axial), ("shear", shear), ("moment", bending), ("torsion", torsion)]
            }
        };
        Resultant { wrench, values }
    }
}
