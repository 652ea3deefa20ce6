//! A problem made ready for work on its cells.

use kij_kernel::{Geometry, State};
use kij_mesh::Point;
use kij_mesh::vector::{describe, length, minus};
use kij_sparse::Cells;
use rayon::prelude::*;

use super::cell::{Cell, shape_of};
use super::kernels::{Kernels, Quantity};
use super::{Error, KernelUse, Physics, Problem};

pub(super) struct Body<'a> {
    pub(super) problem: &'a Problem,
    /// Unknowns per node.
    pub(super) block: usize,
    /// The diagonal of the box around the mesh.
    pub(super) size: f64,
    /// By block of the mesh.
    pub(super) kernels: Vec<Kernels<'a>>,
    /// By cell.
    pub(super) shapes: Vec<Geometry>,
}

impl<'a> Body<'a> {
    pub(super) fn new(problem: &'a Problem) -> Result<Self, Error> {
        let mesh = &problem.mesh;
        let shape =
            |cell| shape_of(&problem.elements[mesh.block_of(cell)], mesh.points(), mesh.element(cell).1);
        let [low, high] = mesh.bounds();
        let body = Self {
            problem,
            block: problem.unknowns_per_node(),
            size: length(minus(high, low)),
            kernels: problem.elements.iter().map(|element| Kernels::new(problem, element)).collect(),
            shapes: (0..mesh.element_count()).into_par_iter().map(shape).collect(),
        };
        let strain = problem.physics == Physics::Plane(State::Strain);
        let needed = [Quantity::Stiffness, Quantity::Shape, Quantity::Stress].into_iter();
        for quantity in needed
            .chain(strain.then_some(Quantity::NormalStress))
            .chain((problem.modes > 0).then_some(Quantity::Mass))
        {
            body.require(quantity, 0..mesh.element_count())?;
        }
        Ok(body)
    }

    /// Refuses unless a quantity can be computed for each of these cells.
    pub(super) fn require(
        &self,
        quantity: Quantity,
        cells: impl Iterator<Item = usize>,
    ) -> Result<(), Error> {
        let mut last = None;
        for cell in cells.map(|cell| self.cell(cell)) {
            let kind = Some((cell.element.name.as_ptr(), cell.shape, cell.material));
            if std::mem::replace(&mut last, kind) == kind {
                continue;
            }
            let element = cell.element.name.clone();
            let Some(bound) = cell.kernel(quantity) else {
                return Err(match cell.kernels.get(quantity, Geometry::Rectangle) {
                    Some(_) => Error::NotRectangular {
                        element,
                        cell: self.problem.mesh.describe_element(cell.index),
                    },
                    None => Error::MissingKernel { element, quantity: quantity.name() },
                });
            };
            if let Some(name) = bound.lacking(cell.material) {
                return Err(Error::MissingProperty { material: cell.material, name: name.into() });
            }
        }
        Ok(())
    }

    #[inline]
    pub(super) fn cell(&self, index: usize) -> Cell<'_> {
        let Problem { mesh, elements, material_of, .. } = self.problem;
        let block = mesh.block_of(index);
        Cell {
            problem: self.problem,
            index,
            element: &elements[block],
            kernels: &self.kernels[block],
            nodes: mesh.element(index).1,
            shape: self.shapes[index],
            material: material_of[index] as usize,
        }
    }

    pub(super) fn points(&self) -> &'a [Point] {
        self.problem.mesh.points()
    }

    pub(super) fn unknowns(&self) -> usize {
        self.points().len() * self.block
    }

    pub(super) fn connectivity(&self) -> Cells {
        self.problem.mesh.blocks().iter().flat_map(|block| block.elements()).collect()
    }

    pub(super) fn describe(&self, point: Point) -> String {
        describe(point, self.problem.physics.dimension())
    }

    /// The value of each unknown that a support holds, and that support.
    pub(super) fn prescribed(&self) -> Result<(Vec<f64>, Vec<Option<u32>>), Error> {
        let (mut values, mut holders) = (vec![0.0; self.unknowns()], vec![None; self.unknowns()]);
        let all = self.problem.supports.iter().flat_map(|support| &support.held);
        let tolerance = 1e-7 * all.fold(0.0, |largest: f64, held| largest.max(held.value.abs()));
        for (support, index) in self.problem.supports.iter().zip(0u32..) {
            for held in &support.held {
                let at = held.node as usize * self.block + held.unknown;
                match holders[at] {
                    None => (values[at], holders[at]) = (held.value, Some(index)),
                    Some(first) if first != index && (values[at] - held.value).abs() > tolerance => {
                        let place = self.describe(self.points()[held.node as usize]);
                        return Err(Error::Conflict {
                            first: first as usize,
                            support: index as usize,
                            place,
                        });
                    }
                    Some(_) => {}
                }
            }
        }
        Ok((values, holders))
    }

    /// How many cells take each stiffness kernel.
    pub(super) fn kernel_uses(&self) -> Vec<KernelUse> {
        let mut uses: Vec<KernelUse> = Vec::new();
        for cell in (0..self.shapes.len()).map(|cell| self.cell(cell)) {
            let kernel = cell.required(Quantity::Stiffness).kernel;
            let (geometry, method) = (kernel.geometry, kernel.method);
            match uses.iter_mut().find(|used| used.geometry == geometry && used.element == cell.element.name)
            {
                Some(used) => used.cells += 1,
                None => {
                    uses.push(KernelUse { element: cell.element.name.clone(), geometry, method, cells: 1 })
                }
            }
        }
        uses.sort_by(|a, b| (&a.element, a.geometry).cmp(&(&b.element, b.geometry)));
        uses
    }

    /// Adds to `sums` what `compute` gives for each cell: `width` numbers for each of its nodes. The cells are
    /// computed in parallel and added in order, so the rounding does not depend on the threads.
    pub(super) fn accumulate(
        &self,
        cells: &[u32],
        width: usize,
        sums: &mut [f64],
        compute: impl Fn(&Cell, &mut [f64]) + Sync,
    ) {
        const TASK: usize = 64;
        let task = |cells: &[u32]| {
            let mut values =
                Vec::with_capacity(cells.len() * width * self.cell(cells[0] as usize).nodes.len());
            for cell in cells.iter().map(|&cell| self.cell(cell as usize)) {
                let start = values.len();
                values.resize(start + cell.nodes.len() * width, 0.0);
                compute(&cell, &mut values[start..]);
            }
            values
        };
        for round in cells.chunks(64 * TASK) {
            let results: Vec<Vec<f64>> = round.par_chunks(TASK).map(task).collect();
            for (cells, values) in round.chunks(TASK).zip(&results) {
                let nodes = cells.iter().flat_map(|&cell| self.problem.mesh.element(cell as usize).1);
                for (&node, values) in nodes.zip(values.chunks_exact(width)) {
                    sums[node as usize * width..]
                        .iter_mut()
                        .zip(values)
                        .for_each(|(sum, value)| *sum += value);
                }
            }
        }
    }
}
