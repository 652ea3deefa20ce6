//! Assembly, and the solution of K·u = f.

use super::Form;
use super::element::{Matrix, View};
use super::float::Rounded;
use super::matrix::{Denominator, Factors, Symmetric, sparse_order};
use super::mesh::{Loading, Mesh, NodalLoad};
use super::number::{Number, dot, turned_back};

/// The equations of a mesh: one for each unknown that is not held rigidly.
pub(super) struct System<'a, T> {
    pub(super) mesh: &'a Mesh<T>,
    /// The equation of each unknown.
    pub(super) equations: Vec<Option<usize>>,
    pub(super) size: usize,
}

/// The loads and the settlements of a case or a combination.
pub(super) struct Demand<T> {
    pub(super) loading: Loading<T>,
    /// For each support, how far the ground under it moves.
    pub(super) settlements: Vec<[T; 3]>,
}

impl<T: Number> Mesh<T> {
    /// The sum of the cases with these factors.
    pub(super) fn demand(&self, factors: &[T]) -> Demand<T> {
        let mut cases = self.cases.iter().zip(factors).filter(|(_, factor)| !factor.is_zero()).peekable();
        let first = cases.next_if(|(_, factor)| **factor == T::int(1));
        let mut loading = first.map_or_else(|| Loading::none(self.segments.len()), |(case, _)| case.clone());
        cases.for_each(|(case, factor)| loading.add(case, factor));
        let settlements = self.supports.iter().map(|support| {
            support.restraints.each_ref().map(|restraint| match restraint {
                Some((_, restraint)) => restraint.settlement.times(&factors[support.case]),
                None => T::zero(),
            })
        });
        Demand { loading, settlements: settlements.collect() }
    }

    /// Every restraint: its unknown, its stiffness unless it is rigid, and its settlement.
    pub(super) fn restraints<'a>(
        &'a self,
        demand: &'a Demand<T>,
    ) -> impl Iterator<Item = (usize, Option<&'a T>, &'a T)> {
        let pairs = self.supports.iter().zip(&demand.settlements);
        pairs.flat_map(|(support, settlements)| support.restraints.iter().zip(settlements)).filter_map(
            |(held, by)| {
                held.as_ref().map(|(unknown, restraint)| (*unknown, restraint.stiffness.as_ref(), by))
            },
        )
    }

    /// Every spring: its unknown and its stiffness.
    pub(super) fn springs(&self) -> impl Iterator<Item = (usize, &T)> {
        let restraints = self.supports.iter().flat_map(|support| support.restraints.iter().flatten());
        restraints.filter_map(|(unknown, restraint)| Some((*unknown, restraint.stiffness.as_ref()?)))
    }

    /// The loads that act on nodes, by unknown.
    pub(super) fn nodal_loads(&self, loading: &Loading<T>) -> Vec<T> {
        let mut loads = vec![T::zero(); self.unknown_count];
        for NodalLoad { node, rotation, force: [fx, fy, couple] } in &loading.nodal {
            let node = &self.nodes[*node];
            let [fx, fy] = node
                .axes
                .as_ref()
                .map_or_else(|| [fx.clone(), fy.clone()], |axes| turned_back([fx, fy], axes));
            scatter(&mut loads, [node.unknowns[0], node.unknowns[1], *rotation], [fx, fy, couple.clone()]);
        }
        loads
    }
}

pub(super) fn scatter<T: Number, const N: usize>(sums: &mut [T], places: [Option<usize>; N], terms: [T; N]) {
    for (place, term) in places.into_iter().zip(terms) {
        if let Some(place) = place {
            sums[place].increase(term);
        }
    }
}

impl<'a, T: Number> System<'a, T> {
    pub(super) fn new(mesh: &'a Mesh<T>) -> Self {
        let mut equations = vec![Some(0); mesh.unknown_count];
        for (unknown, restraint) in
            mesh.supports.iter().flat_map(|support| support.restraints.iter().flatten())
        {
            equations[*unknown].take_if(|_| restraint.stiffness.is_none());
        }
        let size = equations.iter_mut().flatten().zip(0..).map(|(equation, index)| *equation = index).count();
        let mut system = Self { mesh, equations, size };
        // A beam's unknowns are already in the best order.
        if mesh.form == Form::Frame {
            let couplings = mesh.views().flat_map(|view| {
                let places = system.places(&view).into_iter().flatten();
                places.clone().flat_map(move |column| {
                    places.clone().filter(move |&row| row < column).map(move |row| (column, row))
                })
            });
            let order = sparse_order(size, couplings.collect());
            system.equations.iter_mut().flatten().for_each(|equation| *equation = order[*equation]);
        }
        system
    }

    fn places(&self, view: &View<'_, T>) -> [Option<usize>; 6] {
        view.unknowns().map(|unknown| self.equations[unknown?])
    }

    /// The sum of a matrix of each element, and of these terms on the diagonal.
    pub(super) fn assemble(
        &self,
        mut local: impl FnMut(&View<'_, T>) -> Matrix<T>,
        diagonal: impl Iterator<Item = (usize, &'a T)>,
    ) -> Symmetric<T> {
        let mut sum = Symmetric::zero(self.size);
        for view in self.mesh.views() {
            let places = self.places(&view);
            for (row, entries) in places.into_iter().zip(view.global_matrix(local(&view))) {
                for (column, entry) in places.into_iter().zip(entries) {
                    if let Some((row, column)) = row.zip(column).filter(|(row, column)| row <= column) {
                        sum.add(row, column, entry);
                    }
                }
            }
        }
        for (equation, term) in diagonal.filter_map(|(unknown, term)| Some((self.equations[unknown]?, term)))
        {
            sum.add(equation, equation, term.clone());
        }
        sum
    }

    pub(super) fn stiffness(&self) -> Symmetric<T> {
        self.assemble(|view| view.stiffness(), self.mesh.springs())
    }

    /// The displacement of every unknown, times their common denominator; and that factor if there is one.
    pub(super) fn displacements(
        &self,
        factors: &Factors<T>,
        demand: &Demand<T>,
        denominator: Denominator<'_, T>,
    ) -> (Vec<T>, Option<T>) {
        let mut displacements = vec![T::zero(); self.mesh.unknown_count];
        let mut loads = self.mesh.nodal_loads(&demand.loading);
        let mut settled = false;
        for (unknown, stiffness, settlement) in self.mesh.restraints(demand).filter(|(.., by)| !by.is_zero())
        {
            match stiffness {
                Some(stiffness) => loads[unknown].increase(stiffness.times(settlement)),
                None => (displacements[unknown], settled) = (settlement.clone(), true),
            }
        }
        for view in self.mesh.views() {
            let stiffness = view.stiffness();
            let mut f = view.loads(&demand.loading, &stiffness);
            if settled {
                let held = view.gather(&displacements);
                f.iter_mut().zip(&stiffness).for_each(|(f, row)| f.increase(-dot(row, &held)));
            }
            scatter(&mut loads, view.unknowns(), view.global_vector(f));
        }
        let mut right_side = vec![T::zero(); self.size];
        for (equation, load) in self.equations.iter().zip(loads) {
            scatter(&mut right_side, [*equation], [load]);
        }
        let (solution, scale) = factors.solve_cleared(right_side, denominator);
        if let Some(scale) = &scale {
            displacements.iter_mut().for_each(|held| *held = held.times(scale));
        }
        (self.expand(&solution, displacements), scale)
    }

    /// Puts a solution into the free places of a vector of all unknowns.
    pub(super) fn expand(&self, solution: &[T], mut all: Vec<T>) -> Vec<T> {
        for (value, equation) in all.iter_mut().zip(&self.equations) {
            equation.iter().for_each(|&equation| *value = solution[equation].clone());
        }
        all
    }
}

/// Values between -0.5 and 1 that follow no pattern of a structure's, so that every mode has a part in them.
pub(super) fn scrambled(size: usize, seed: usize) -> impl Iterator<Item = f64> {
    let golden = (5f64.sqrt() - 1.0) / 2.0;
    (0..size).map(move |index| ((index + seed + 1).pow(2) as f64 * golden).fract() * 1.5 - 0.5)
}

/// Factors a stiffness matrix, unless rounding errors could grow by more than `limit` in solving with it.
///
/// The growth is the norm of the inverse of K scaled to a unit diagonal, estimated by inverse iteration.
pub(super) fn factor_within<T: Rounded>(stiffness: Symmetric<T>, limit: f64) -> Option<Factors<T>> {
    let scales: Vec<f64> = stiffness.diagonal().map(|entry| entry.to_f64().sqrt()).collect();
    let factors = stiffness.factor(&|pivot| (pivot.to_f64() > 0.0).then(|| T::int(1).over(pivot)))?;
    let norm = |vector: &[f64]| vector.iter().map(|entry| entry * entry).sum::<f64>().sqrt();
    let mut vector: Vec<f64> = scrambled(scales.len(), 0).collect();
    for _ in 0..2 {
        let size = norm(&vector);
        let load = vector.iter().zip(&scales).map(|(entry, scale)| T::from_f64(entry / size * scale));
        vector =
            factors.solve(load.collect()).iter().zip(&scales).map(|(u, scale)| u.to_f64() * scale).collect();
        if !(0.0..=limit).contains(&norm(&vector)) {
            return None;
        }
    }
    Some(factors)
}
