//! Sparse symmetric matrices over any field, and their LDLᵀ factors.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::sparse::SymbolicSparseColMatRef;
use faer::sparse::linalg::amd;
use smallvec::SmallVec;

use super::number::Number;

type Row<T> = SmallVec<[(usize, T); 4]>;
/// Gives what [`Algebra::denominator`](super::Algebra::denominator) does.
pub(super) type Denominator<'a, T> = &'a dyn Fn(&T) -> Option<T>;

/// The upper triangle by rows, each in the order of its columns and starting with the diagonal.
#[derive(Clone)]
pub(super) struct Symmetric<T> {
    rows: Vec<Row<T>>,
}

/// D⁻¹ on the diagonal, and Lᵀ to its right.
pub(super) struct Factors<T>(Symmetric<T>);

impl<T: Number> Symmetric<T> {
    pub(super) fn zero(size: usize) -> Self {
        let zero = T::zero();
        Self { rows: (0..size).map(|row| [(row, zero.clone())].into_iter().collect()).collect() }
    }

    pub(super) fn diagonal(&self) -> impl Iterator<Item = &T> {
        self.rows.iter().map(|row| &row[0].1)
    }

    /// Adds to an entry on or above the diagonal.
    pub(super) fn add(&mut self, row: usize, column: usize, value: T) {
        add_from(&mut self.rows[row], 0, column, value);
    }

    /// This matrix plus a multiple of another.
    pub(super) fn plus(mut self, factor: &T, other: &Self) -> Self {
        for (row, terms) in self.rows.iter_mut().zip(&other.rows) {
            terms.iter().fold(0, |place, (column, term)| add_from(row, place, *column, term.times(factor)));
        }
        self
    }

    pub(super) fn times(&self, vector: &[T]) -> Vec<T> {
        let mut product = vec![T::zero(); vector.len()];
        for (i, row) in self.rows.iter().enumerate() {
            for (j, entry) in row {
                product[i].increase(entry.times(&vector[*j]));
                if *j != i {
                    product[*j].increase(entry.times(&vector[i]));
                }
            }
        }
        product
    }

    /// Gaussian elimination in the order of the rows, unless a pivot is zero or has no `reciprocal`.
    pub(super) fn factor(mut self, reciprocal: &dyn Fn(&T) -> Option<T>) -> Option<Factors<T>> {
        for k in 0..self.rows.len() {
            let mut row = std::mem::take(&mut self.rows[k]);
            row[0].1 = Some(&row[0].1).filter(|pivot| !pivot.is_zero()).and_then(reciprocal)?;
            for first in 1..row.len() {
                let multiplier = row[first].1.times(&row[0].1);
                let (target, negated) = (&mut self.rows[row[first].0], -multiplier.clone());
                row[first..]
                    .iter()
                    .fold(0, |place, (column, entry)| add_from(target, place, *column, negated.times(entry)));
                row[first].1 = multiplier;
            }
            self.rows[k] = row;
        }
        Some(Factors(self))
    }
}

/// Adds to a row's entry, which lies at `start` or later, and returns where it is.
fn add_from<T: Number>(row: &mut Row<T>, start: usize, column: usize, value: T) -> usize {
    let place = start + row[start..].iter().take_while(|entry| entry.0 < column).count();
    match row.get_mut(place) {
        Some(entry) if entry.0 == column => entry.1.increase(value),
        _ => row.insert(place, (column, value)),
    }
    place
}

impl<T: Number> Factors<T> {
    pub(super) fn reciprocal_pivots(&self) -> impl Iterator<Item = &T> {
        self.0.diagonal()
    }

    pub(super) fn solve(&self, x: Vec<T>) -> Vec<T> {
        self.solve_cleared(x, &|_| None).0
    }

    /// The solution times its common `denominator`, and that factor if there is one.
    ///
    /// Formulas then stay polynomials, whose sums need no greatest common divisors.
    pub(super) fn solve_cleared(
        &self,
        mut x: Vec<T>,
        denominator: Denominator<'_, T>,
    ) -> (Vec<T>, Option<T>) {
        for (k, row) in self.0.rows.iter().enumerate() {
            let negated = -x[k].clone();
            row[1..].iter().for_each(|(i, multiplier)| x[*i].increase(multiplier.times(&negated)));
        }
        let mut scale: Option<T> = None;
        for (k, row) in self.0.rows.iter().enumerate().rev() {
            let start = scale.iter().fold(x[k].times(&row[0].1), |start, scale| start.times(scale));
            x[k] = row[1..].iter().fold(start, |rest, (i, multiplier)| rest - multiplier.times(&x[*i]));
            if let Some(further) = denominator(&x[k]) {
                x[k..].iter_mut().for_each(|known| *known = known.times(&further));
                scale = Some(scale.iter().fold(further, |further, scale| further.times(scale)));
            }
        }
        (x, scale)
    }
}

/// Each unknown's place in an order of elimination that keeps the factors sparse (approximate minimum degree).
pub(super) fn sparse_order(size: usize, mut couplings: Vec<(usize, usize)>) -> Vec<usize> {
    couplings.sort_unstable();
    couplings.dedup();
    let starts: Vec<usize> =
        (0..=size).map(|column| couplings.partition_point(|pair| pair.0 < column)).collect();
    let rows: Vec<usize> = couplings.iter().map(|pair| pair.1).collect();
    let pattern = SymbolicSparseColMatRef::new_checked(size, size, &starts, None, &rows);
    let (mut order, mut places) = (vec![0; size], vec![0; size]);
    let mut scratch = MemBuffer::new(amd::order_scratch::<usize>(size, rows.len()));
    match amd::order(&mut order, &mut places, pattern, amd::Control::default(), MemStack::new(&mut scratch)) {
        Ok(_) => places,
        Err(_) => (0..size).collect(),
    }
}
