//! Forward and back substitution.

use rayon::prelude::*;

use crate::Cholesky;
use crate::ordering::trapezoid;

impl Cholesky<'_> {
    /// Replaces `f` by the solution of K·u = f. Held unknowns become zero.
    pub fn solve(&self, f: &mut [f64]) {
        self.solve_together(&mut [f]);
    }

    /// Solves for several vectors, reading the factor once per thread.
    pub(crate) fn solve_each(&self, vectors: &mut [&mut [f64]]) {
        let share = vectors.len().div_ceil(rayon::current_num_threads()).max(1);
        vectors.par_chunks_mut(share).for_each(|vectors| self.solve_together(vectors));
    }

    fn solve_together(&self, vectors: &mut [&mut [f64]]) {
        let ordering = self.ordering;
        let mut ranked: Vec<Vec<f64>> = vectors.iter().map(|vector| ordering.ranked(vector)).collect();
        for x in &mut ranked {
            x.iter_mut().zip(&self.held).filter(|(_, held)| **held).for_each(|(x, _)| *x = 0.0);
        }
        let mut local = Vec::new();
        let mut rest = &self.factor[..];
        for front in 0..ordering.fronts.len() {
            let (pivots, size) = ordering.shape(front);
            let columns = rest.split_off(..trapezoid(pivots, size)).expect("every front's columns");
            ranked
                .iter_mut()
                .for_each(|x| self.within(front, x, &mut local, |x| forward(columns, pivots, x)));
        }
        let mut end = self.factor.len();
        for front in (0..ordering.fronts.len()).rev() {
            let (pivots, size) = ordering.shape(front);
            let columns = &self.factor[end - trapezoid(pivots, size)..end];
            end -= columns.len();
            ranked
                .iter_mut()
                .for_each(|x| self.within(front, x, &mut local, |x| backward(columns, pivots, x)));
        }
        vectors.iter_mut().zip(&ranked).for_each(|(vector, x)| vector.copy_from_slice(&ordering.unranked(x)));
    }

    /// Lets `work` change a front's unknowns as one dense vector.
    fn within(&self, front: usize, x: &mut [f64], local: &mut Vec<f64>, work: impl Fn(&mut [f64])) {
        let (block, border) = (self.ordering.block, self.ordering.borders.get(front));
        let (pivots, size) = self.ordering.shape(front);
        let first = self.ordering.fronts[front].pivots.start * block;
        local.resize(size, 0.0);
        local[..pivots].copy_from_slice(&x[first..][..pivots]);
        for k in 0..block {
            border
                .iter()
                .enumerate()
                .for_each(|(i, &rank)| local[pivots + i * block + k] = x[rank as usize * block + k]);
        }
        work(local);
        x[first..][..pivots].copy_from_slice(&local[..pivots]);
        for k in 0..block {
            border
                .iter()
                .enumerate()
                .for_each(|(i, &rank)| x[rank as usize * block + k] = local[pivots + i * block + k]);
        }
    }
}

fn forward(mut columns: &[f64], pivots: usize, x: &mut [f64]) {
    for j in 0..pivots {
        let column = columns.split_off(..x.len() - j).expect("a column per pivot");
        let solved = x[j] / column[0];
        x[j] = solved;
        x[j + 1..].iter_mut().zip(&column[1..]).for_each(|(x, l)| *x -= l * solved);
    }
}

fn backward(mut columns: &[f64], pivots: usize, x: &mut [f64]) {
    for j in (0..pivots).rev() {
        let column = columns.split_off(columns.len() - (x.len() - j)..).expect("a column per pivot");
        x[j] = (x[j] - dot(&column[1..], &x[j + 1..])) / column[0];
    }
}

/// Eight running sums, which the compiler keeps in SIMD registers.
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a.iter().zip(b) {
        (0..8).for_each(|lane| sums[lane] += a[lane] * b[lane]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}
