//! The lowest eigenpairs of K·x = λ·M·x: block Lanczos on K⁻¹M in Davidson's form, with thick restarts.
//!
//! The block is as wide as the number of pairs wanted, so repeated eigenvalues are found with their multiplicity.

use faer::linalg::matmul::matmul;
use faer::reborrow::ReborrowMut;
use faer::{Accum, ColMut, ColRef, Mat, MatRef, Par};
use nalgebra::DMatrix;
use rayon::prelude::*;

use crate::substitution::dot;
use crate::{Cholesky, Error, Matrix};

/// The relative residual of a converged vector. The error of its eigenvalue goes with the square.
const TOLERANCE: f64 = 1e-7;
const MAX_ITERATIONS: usize = 300;

/// A solution of K·x = λ·M·x.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Eigenpair {
    /// λ.
    pub value: f64,
    /// x, scaled so that xᵀ·M·x = 1.
    pub vector: Vec<f64>,
}

/// The bytes that [`lowest_eigenpairs`] needs besides its arguments.
pub fn eigenpair_bytes(unknowns: usize, count: usize) -> u64 {
    if count == 0 { 0 } else { 8 * unknowns as u64 * (3 * capacity(count) + 5 * count) as u64 }
}

fn capacity(count: usize) -> usize {
    4 * count + 12
}

/// The `count` lowest eigenpairs in ascending order, or all if there are fewer. `mass` must be positive definite.
pub fn lowest_eigenpairs(stiffness: &Cholesky, mass: &Matrix, count: usize) -> Result<Vec<Eigenpair>, Error> {
    let unknowns = stiffness.held.len();
    let free = stiffness.held.iter().filter(|&&held| !held).count();
    let count = count.min(free);
    if count == 0 {
        return Ok(Vec::new());
    }
    let mut space = Space::new(unknowns, capacity(count).min(free));
    let mut state = 1;
    let mut start = vec![0.0; unknowns];
    for _ in 0..count {
        start.fill_with(|| noise(&mut state));
        (0..unknowns)
            .filter(|&at| stiffness.held[at])
            .for_each(|at| start[stiffness.ordering.unknown(at)] = 0.0);
        space.add(start.clone(), mass, 0.0);
    }
    let mut known = 0;
    for _ in 0..MAX_ITERATIONS {
        space.apply(stiffness, known);
        let (thetas, mut ritz) = space.ritz_pairs().ok_or(Error::NoConvergence)?;
        if space.size + count > space.v.ncols() && space.v.ncols() < free {
            let kept = 2 * count + 4;
            space.restart(ritz.subcols(0, kept), &thetas);
            ritz = Mat::identity(kept, kept);
        }
        known = space.size;
        let wanted = ritz.subcols(0, count.min(known));
        // What K⁻¹M·x has outside the space is the residual of x.
        let images = product(space.w.subcols(0, known), wanted);
        for (pair, theta) in thetas.iter().enumerate().take(count) {
            space.add(images.col_as_slice(pair).to_vec(), mass, TOLERANCE * theta + 1e-14 * thetas[0]);
        }
        if space.size == known {
            let vectors = product(space.v.subcols(0, known), wanted);
            let pair =
                |pair| Eigenpair { value: 1.0 / thetas[pair], vector: vectors.col_as_slice(pair).to_vec() };
            let sound = known >= count && thetas[count - 1] > 1e-14 * thetas[0];
            return if sound { Ok((0..count).map(pair).collect()) } else { Err(Error::NoConvergence) };
        }
    }
    Err(Error::NoConvergence)
}

/// An M-orthonormal basis V, with M·V, W = K⁻¹M·V and the projection H = Vᵀ·M·W.
struct Space {
    size: usize,
    v: Mat<f64>,
    mv: Mat<f64>,
    w: Mat<f64>,
    h: DMatrix<f64>,
}

impl Space {
    fn new(unknowns: usize, capacity: usize) -> Self {
        let [v, mv, w] = [(); 3].map(|()| Mat::zeros(unknowns, capacity));
        Self { size: 0, v, mv, w, h: DMatrix::zeros(capacity, capacity) }
    }

    /// Adds the part of `x` that is new, if its norm is above `negligible`.
    fn add(&mut self, mut x: Vec<f64>, mass: &Matrix, negligible: f64) {
        if self.size == self.v.ncols() {
            return;
        }
        // The second pass removes what rounding left of the first.
        for _ in 0..2 {
            let parts = product(self.mv.subcols(0, self.size).transpose(), ColRef::from_slice(&x).as_mat());
            matmul(
                ColMut::from_slice_mut(&mut x).as_mat_mut(),
                Accum::Add,
                self.v.subcols(0, self.size),
                &parts,
                -1.0,
                Par::Seq,
            );
        }
        let mx = mass.multiply(&x);
        let norm = dot(&x, &mx).sqrt();
        if norm > negligible {
            for (basis, vector) in [(&mut self.v, x), (&mut self.mv, mx)] {
                basis
                    .col_as_slice_mut(self.size)
                    .iter_mut()
                    .zip(vector)
                    .for_each(|(to, from)| *to = from / norm);
            }
            self.size += 1;
        }
    }

    /// Brings W and H up to date, from column `first` on.
    fn apply(&mut self, stiffness: &Cholesky, first: usize) {
        let new = self.size - first;
        let mut images = self.w.subcols_mut(first, new);
        images.copy_from(self.mv.subcols(first, new));
        let columns = images.rb_mut().col_iter_mut().filter_map(|column| column.try_as_col_major_mut());
        stiffness.solve_each(&mut columns.map(|column| column.as_slice_mut()).collect::<Vec<_>>());
        let projected = product(self.mv.subcols(0, self.size).transpose(), self.w.subcols(first, new));
        for j in first..self.size {
            for i in 0..=j {
                (self.h[(i, j)], self.h[(j, i)]) = (projected[(i, j - first)], projected[(i, j - first)]);
            }
        }
    }

    /// The eigenvalues θ = 1/λ of H, descending, and its eigenvectors.
    fn ritz_pairs(&self) -> Option<(Vec<f64>, Mat<f64>)> {
        let h = self.h.view((0, 0), (self.size, self.size)).into_owned();
        if h.is_empty() || !h.iter().all(|entry| entry.is_finite()) {
            return None;
        }
        let eigen = h.try_symmetric_eigen(f64::EPSILON, 1000 * self.size)?;
        let mut order: Vec<usize> = (0..self.size).collect();
        order.sort_by(|&a, &b| eigen.eigenvalues[b].total_cmp(&eigen.eigenvalues[a]));
        let vectors = Mat::from_fn(self.size, self.size, |i, j| eigen.eigenvectors[(i, order[j])]);
        Some((order.iter().map(|&pair| eigen.eigenvalues[pair]).collect(), vectors))
    }

    /// Shrinks the space to some Ritz vectors.
    fn restart(&mut self, ritz: MatRef<f64>, thetas: &[f64]) {
        let (size, kept) = (self.size, ritz.ncols());
        [&mut self.v, &mut self.mv, &mut self.w].into_par_iter().for_each(|basis| {
            // A band of rows at a time needs no second copy of the basis.
            for start in (0..basis.nrows()).step_by(4096) {
                let rows = 4096.min(basis.nrows() - start);
                let turned = product(basis.submatrix(start, 0, rows, size), ritz);
                basis.submatrix_mut(start, 0, rows, kept).copy_from(&turned);
            }
        });
        self.h.fill(0.0);
        (0..kept).for_each(|pair| self.h[(pair, pair)] = thetas[pair]);
        self.size = kept;
    }
}

fn product(a: MatRef<f64>, b: MatRef<f64>) -> Mat<f64> {
    let mut product = Mat::zeros(a.nrows(), b.ncols());
    matmul(&mut product, Accum::Replace, a, b, 1.0, Par::Seq);
    product
}

/// A fixed sequence in [−½, ½), from a linear congruential generator.
fn noise(state: &mut u64) -> f64 {
    *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
    (*state >> 11) as f64 / (1u64 << 53) as f64 - 0.5
}
