//! Stiffness and mass, a batch of cells at a time, straight into the sparse matrix.

use kij_kernel::{Batch, Geometry, LANES, packed};
use kij_sparse::{Matrix, Pattern, Stripe};

use super::Error;
use super::body::Body;
use super::kernels::Quantity;

pub(super) fn assemble<'p>(
    body: &Body,
    pattern: &'p Pattern,
    quantity: Quantity,
) -> Result<Matrix<'p>, Error> {
    let matrix = Matrix::assemble(pattern, |stripe| {
        let cells = stripe.cells();
        let mesh = &body.problem.mesh;
        for cells in cells.chunk_by(|&a, &b| mesh.block_of(a) == mesh.block_of(b)) {
            for shape in [Geometry::Rectangle, Geometry::Affine, Geometry::General] {
                let alike: Vec<usize> =
                    cells.iter().copied().filter(|&cell| body.shapes[cell] == shape).collect();
                add_alike(body, stripe, &alike, quantity);
            }
        }
    });
    let matrix = matrix.map_err(|error| body.explain(error))?;
    if matrix.is_finite() { Ok(matrix) } else { Err(Error::Overflow) }
}

/// Adds cells that share a kernel, one per SIMD lane.
fn add_alike(body: &Body, stripe: &mut Stripe, cells: &[usize], quantity: Quantity) {
    let Some(&first) = cells.first() else { return };
    let bound = body.cell(first).required(quantity);
    let kernel = bound.kernel;
    let size = kernel.shape.0;
    let mut inputs = vec![Batch::default(); kernel.inputs.len()];
    let mut outputs = vec![Batch::default(); kernel.outputs()];
    for batch in cells.chunks(LANES) {
        // Spare lanes repeat a cell, so that they divide by no zero.
        for (lane, &cell) in batch.iter().cycle().take(LANES).enumerate() {
            let values = bound.inputs(body.cell(cell).arguments([0.0; 3], [0.0; 3]));
            inputs.iter_mut().zip(values).for_each(|(input, value)| input.0[lane] = value);
        }
        kernel.routine.run_batch(&inputs, &mut outputs);
        for (&cell, lane) in batch.iter().zip(0..LANES) {
            if kernel.symmetric {
                stripe.add(cell, |i, j| outputs[packed(i.min(j), i.max(j))].0[lane]);
            } else {
                stripe.add(cell, |i, j| outputs[i * size + j].0[lane]);
            }
        }
    }
}

impl Body<'_> {
    pub(super) fn explain(&self, error: kij_sparse::Error) -> Error {
        match error {
            kij_sparse::Error::Singular { unknown } => {
                Error::Singular { place: self.describe(self.points()[unknown / self.block]) }
            }
            kij_sparse::Error::OutOfMemory { bytes } => Error::OutOfMemory { bytes },
            _ => Error::NoConvergence,
        }
    }
}
