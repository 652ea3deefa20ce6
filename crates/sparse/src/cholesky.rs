//! Multifrontal Cholesky factorisation (Duff and Reid), with independent subtrees in parallel.

use std::ops::Range;

use faer::MatMut;

use crate::memory::Numbers;
use crate::ordering::{places, triangle};
use crate::{Error, Matrix, Ordering, dense};

/// A subtree with fewer operations stays on one thread.
const MIN_TASK_OPERATIONS: f64 = 2e7;
/// A pivot that is a smaller part of its diagonal entry holds nothing but rounding error.
const MIN_PIVOT: f64 = 64.0 * f64::EPSILON;

/// The factor L of a matrix K = L·Lᵀ of which some unknowns are held at zero.
#[derive(Debug)]
pub struct Cholesky<'a> {
    pub(crate) ordering: &'a Ordering,
    /// Front after front, each pivot's column from its diagonal down.
    pub(crate) factor: Numbers,
    /// By rank.
    pub(crate) held: Vec<bool>,
}

impl<'a> Cholesky<'a> {
    /// Factorises the matrix without the rows and columns of the `held` unknowns.
    pub fn new(matrix: &Matrix<'a>, held: &[bool]) -> Result<Self, Error> {
        let ordering = &matrix.pattern.ordering;
        let held = ordering.ranked(held);
        let mut factor = Numbers::zeros(ordering.factor_entries())?;
        let share = ordering.factor_operations() / (8 * rayon::current_num_threads()) as f64;
        let job = Job { matrix, ordering, held: &held, task_operations: share.max(MIN_TASK_OPERATIONS) };
        job.in_parallel(ordering.root(), &mut factor)?;
        Ok(Self { ordering, factor, held })
    }
}

struct Job<'a> {
    matrix: &'a Matrix<'a>,
    ordering: &'a Ordering,
    held: &'a [bool],
    task_operations: f64,
}

/// A front under assembly: a square stored by columns, of which the lower triangle is used.
struct Square<'a> {
    index: usize,
    size: usize,
    values: &'a mut [f64],
}

impl Job<'_> {
    /// Factorises a subtree into its stretch of the factor, and returns its update.
    fn in_parallel(&self, index: usize, factor: &mut [f64]) -> Result<Vec<f64>, Error> {
        let front = &self.ordering.fronts[index];
        let mut stack = Vec::new();
        match front.children {
            Some(children @ [a, b]) if front.operations > self.task_operations => {
                let [first, second, own] = self.split(children, factor);
                let (first, second) =
                    rayon::join(|| self.in_parallel(a, first), || self.in_parallel(b, second));
                let mut values = Numbers::zeros(self.ordering.shape(index).1.pow(2))?;
                let mut square = self.open(index, &mut values);
                self.extend_add(&mut square, b, &second?);
                stack = first?;
                self.extend_add(&mut square, a, &stack);
                stack.clear();
                self.close(square, own, &mut stack)?;
            }
            _ => self.in_sequence(index, factor, &mut Vec::new(), &mut stack)?,
        }
        Ok(stack)
    }

    /// The same on one thread, leaving the update on top of the stack.
    fn in_sequence(
        &self,
        index: usize,
        mut factor: &mut [f64],
        values: &mut Vec<f64>,
        stack: &mut Vec<f64>,
    ) -> Result<(), Error> {
        let children = self.ordering.fronts[index].children;
        if let Some(children @ [a, b]) = children {
            let [first, second, own] = self.split(children, factor);
            self.in_sequence(a, first, values, stack)?;
            self.in_sequence(b, second, values, stack)?;
            factor = own;
        }
        let size = self.ordering.shape(index).1;
        values.clear();
        values.resize(size * size, 0.0);
        let mut square = self.open(index, values);
        for &child in children.iter().flatten().rev() {
            let top = stack.len() - triangle(self.ordering.borders.get(child).len() * self.ordering.block);
            self.extend_add(&mut square, child, &stack[top..]);
            stack.truncate(top);
        }
        self.close(square, factor, stack)
    }

    /// A subtree's stretch of the factor, as those of its children and its own.
    fn split<'f>(&self, [a, b]: [usize; 2], factor: &'f mut [f64]) -> [&'f mut [f64]; 3] {
        let (first, rest) = factor.split_at_mut(self.ordering.fronts[a].entries);
        let (second, own) = rest.split_at_mut(self.ordering.fronts[b].entries);
        [first, second, own]
    }

    /// Starts a front, in zeroed `values`, with the matrix's columns of its pivots. A held unknown gets a unit column.
    fn open<'v>(&self, index: usize, values: &'v mut [f64]) -> Square<'v> {
        let (block, size) = (self.ordering.block, self.ordering.shape(index).1);
        for (j, rank) in self.ordering.fronts[index].pivots.clone().enumerate() {
            let mut place =
                places(self.ordering.fronts[index].pivots.clone(), self.ordering.borders.get(index));
            for (row, entries) in self.matrix.column(rank) {
                let i = place(row);
                for l in (0..block).filter(|l| !self.held[rank * block + l]) {
                    for k in (0..block).filter(|k| !self.held[row * block + k]) {
                        values[(j * block + l) * size + i * block + k] = entries[l * block + k];
                    }
                }
            }
            for l in (0..block).filter(|l| self.held[rank * block + l]) {
                values[(j * block + l) * (size + 1)] = 1.0;
            }
        }
        Square { index, size, values }
    }

    /// Adds a child's update, a lower triangle packed by columns.
    fn extend_add(&self, square: &mut Square, child: usize, mut update: &[f64]) {
        let block = self.ordering.block;
        let unknowns = |run: Range<u32>| run.start as usize * block..run.end as usize * block;
        let mut runs = self.ordering.runs(child).map(unknowns);
        while let Some(run) = runs.next() {
            for target in run.clone() {
                let column = &mut square.values[target * square.size..][..square.size];
                for rows in std::iter::once(target..run.end).chain(runs.clone()) {
                    let source = update.split_off(..rows.len()).expect("a whole triangle");
                    add(&mut column[rows], source);
                }
            }
        }
    }

    /// Eliminates a front's pivots, stores their columns and pushes the update.
    fn close(&self, square: Square, mut factor: &mut [f64], stack: &mut Vec<f64>) -> Result<(), Error> {
        let Square { index, size, values } = square;
        let (block, pivots) = (self.ordering.block, self.ordering.shape(index).0);
        let first = self.ordering.fronts[index].pivots.start * block;
        let singular = |pivot: usize| Error::Singular { unknown: self.ordering.unknown(first + pivot) };
        dense::eliminate(MatMut::from_column_major_slice_mut(values, size, size), pivots)
            .map_err(singular)?;
        stack.reserve(triangle(size - pivots));
        for j in 0..size {
            let column = &values[j * (size + 1)..(j + 1) * size];
            if j >= pivots {
                stack.extend_from_slice(column);
                continue;
            }
            let (_, diagonal) = self.matrix.column((first + j) / block).next().expect("a diagonal block");
            let sound = column[0] * column[0] > MIN_PIVOT * diagonal[j % block * (block + 1)];
            if !sound && !self.held[first + j] {
                return Err(singular(j));
            }
            factor.split_off_mut(..column.len()).expect("room for each column").copy_from_slice(column);
        }
        Ok(())
    }
}

#[inline(always)]
fn add(target: &mut [f64], source: &[f64]) {
    target.iter_mut().zip(source).for_each(|(target, source)| *target += source);
}
