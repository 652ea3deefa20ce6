//! Partial Cholesky factorisation of one dense front, on faer's kernels.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::llt::factor::{LltError, cholesky_in_place, cholesky_in_place_scratch};
use faer::linalg::matmul::matmul;
use faer::linalg::matmul::triangular::{self, BlockStructure};
use faer::linalg::triangular_solve::solve_lower_triangular_in_place;
use faer::reborrow::{Reborrow, ReborrowMut};
use faer::{Accum, MatMut, MatRef, Par};

/// The pivots eliminated in one step.
const PANEL: usize = 256;
/// Larger blocks are halved and shared among threads. The cuts depend on sizes alone, and so does the rounding.
const TILE: usize = 512;

/// Replaces the first `pivots` columns of the lower triangle by those of L, and the rest by the Schur complement.
/// Fails with the first pivot that is not positive.
pub(crate) fn eliminate(mut front: MatMut<f64>, pivots: usize) -> Result<(), usize> {
    let mut scratch =
        MemBuffer::new(cholesky_in_place_scratch::<f64>(pivots.min(PANEL), Par::Seq, Default::default()));
    let width = pivots.div_ceil(pivots.div_ceil(PANEL).max(1)).max(1);
    for start in (0..pivots).step_by(width) {
        let width = width.min(pivots - start);
        let (mut diagonal, _, mut below, rest) = front.split_at_mut(width, width);
        let stack = MemStack::new(&mut scratch);
        cholesky_in_place(diagonal.rb_mut(), Default::default(), Par::Seq, stack, Default::default())
            .map_err(|LltError::NonPositivePivot { index }| start + index)?;
        divide(below.rb_mut(), diagonal.rb());
        front = rest;
        subtract_square(front.rb_mut(), below.rb());
    }
    Ok(())
}

/// B ← B·L⁻ᵀ
fn divide(b: MatMut<f64>, l: MatRef<f64>) {
    if b.nrows() <= TILE {
        return solve_lower_triangular_in_place(l, b.transpose_mut(), Par::Seq);
    }
    let half = half(b.nrows());
    let (top, bottom) = b.split_at_row_mut(half);
    rayon::join(|| divide(top, l), || divide(bottom, l));
}

/// C ← C − A·Aᵀ, in the lower triangle.
fn subtract_square(c: MatMut<f64>, a: MatRef<f64>) {
    if c.nrows() <= TILE {
        let (lower, full) = (BlockStructure::TriangularLower, BlockStructure::Rectangular);
        return triangular::matmul(c, lower, Accum::Add, a, full, a.transpose(), full, -1.0, Par::Seq);
    }
    let half = half(c.nrows());
    let (top, bottom) = a.split_at_row(half);
    let (first, _, between, second) = c.split_at_mut(half, half);
    rayon::join(
        || subtract_product(between, bottom, top),
        || rayon::join(|| subtract_square(first, top), || subtract_square(second, bottom)),
    );
}

/// C ← C − A·Bᵀ
fn subtract_product(c: MatMut<f64>, a: MatRef<f64>, b: MatRef<f64>) {
    if c.ncols() <= 2 * TILE {
        return matmul(c, Accum::Add, a, b.transpose(), -1.0, Par::Seq);
    }
    let half = half(c.ncols());
    let ((left, right), (top, bottom)) = (c.split_at_col_mut(half), b.split_at_row(half));
    rayon::join(|| subtract_product(left, a, top), || subtract_product(right, a, bottom));
}

/// About half, in whole SIMD registers.
fn half(size: usize) -> usize {
    (size / 2).next_multiple_of(32)
}
