//! The direct stiffness method written out in full, as a course teaches it.

use super::Quantity;
use super::mesh::{Mesh, list};
use super::number::{Number, dot};
use super::system::{Demand, System, scatter};

/// The most unknowns, held ones included, for which the working is given.
pub(super) const MAX_UNKNOWNS: usize = 60;

/// A matrix and a right-hand side over some unknowns.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Equations<T> {
    /// Indices into [`Working::unknowns`].
    pub unknowns: Vec<usize>,
    /// Row by row.
    pub matrix: Vec<Vec<T>>,
    /// One for each row.
    pub loads: Vec<T>,
}

/// An unknown of the mesh.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Unknown {
    /// The index of its node in [`Working::nodes`].
    pub node: usize,
    /// `Ux`, `Uy` or `Rz`; along the support's axes at an inclined support.
    pub quantity: Quantity,
    /// The element whose released end has this rotation to itself.
    pub released: Option<usize>,
}

/// Every stage from the elements to the reactions.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Working<T> {
    /// x and y of each node of the mesh.
    pub nodes: Vec<[T; 2]>,
    /// Held ones too.
    pub unknowns: Vec<Unknown>,
    /// Each element's nodes, and its stiffness and loads in the nodes' axes.
    pub elements: Vec<([usize; 2], Equations<T>)>,
    /// K and f with the springs and the nodal loads.
    pub assembled: Equations<T>,
    /// The rows of the free unknowns, with the settlements moved to the right.
    pub reduced: Equations<T>,
    /// u, for every unknown.
    pub displacements: Vec<T>,
    /// K·u − f, for each held unknown.
    pub reactions: Vec<(usize, T)>,
}

pub(super) fn write_out<T: Number>(
    system: &System<'_, T>,
    demand: &Demand<T>,
    displacements: &[T],
) -> Working<T> {
    let (mesh, count) = (system.mesh, system.mesh.unknown_count);
    let mut matrix = vec![vec![T::zero(); count]; count];
    let mut loads = mesh.nodal_loads(&demand.loading);
    let mut elements = Vec::new();
    for view in mesh.views() {
        let (stiffness, unknowns) = (view.stiffness(), view.unknowns());
        let f = view.global_vector(view.loads(&demand.loading, &stiffness));
        let k = view.global_matrix(stiffness);
        let present: Vec<usize> = (0..6).filter(|&place| unknowns[place].is_some()).collect();
        let own = Equations {
            unknowns: unknowns.into_iter().flatten().collect(),
            matrix: list(&present, |&row| list(&present, |&column| k[row][column].clone())),
            loads: list(&present, |&row| f[row].clone()),
        };
        elements.push((view.element.nodes, own));
        scatter(&mut loads, unknowns, f);
        for (row, entries) in unknowns.into_iter().zip(k) {
            row.into_iter().for_each(|row| scatter(&mut matrix[row], unknowns, entries.clone()));
        }
    }
    for (unknown, stiffness, settlement) in mesh.restraints(demand) {
        let Some(stiffness) = stiffness else { continue };
        matrix[unknown][unknown].increase(stiffness.clone());
        loads[unknown].increase(stiffness.times(settlement));
    }
    let (free, held): (Vec<usize>, Vec<usize>) =
        (0..count).partition(|&unknown| system.equations[unknown].is_some());
    let pick = |values: &[T], unknowns: &[usize]| list(unknowns, |&unknown| values[unknown].clone());
    let reduced = Equations {
        matrix: list(&free, |&row| pick(&matrix[row], &free)),
        loads: list(&free, |&row| {
            loads[row].minus(&dot(&pick(&matrix[row], &held), &pick(displacements, &held)))
        }),
        unknowns: free,
    };
    Working {
        nodes: list(&mesh.nodes, |node| node.at.clone()),
        unknowns: unknowns(mesh),
        elements,
        reactions: list(&held, |&row| (row, dot(&matrix[row], displacements).minus(&loads[row]))),
        assembled: Equations { unknowns: (0..count).collect(), matrix, loads },
        reduced,
        displacements: displacements.to_vec(),
    }
}

fn unknowns<T>(mesh: &Mesh<T>) -> Vec<Unknown> {
    let mut all = vec![Unknown { node: 0, quantity: Quantity::Rz, released: None }; mesh.unknown_count];
    for (index, element) in mesh.elements.iter().enumerate() {
        for (node, unknown) in
            element.nodes.into_iter().zip(element.unknowns).filter_map(|(node, end)| Some((node, end[2]?)))
        {
            all[unknown] = Unknown { node, quantity: Quantity::Rz, released: Some(index) };
        }
    }
    for (index, node) in mesh.nodes.iter().enumerate() {
        for (unknown, &quantity) in node.unknowns.into_iter().zip(Quantity::ALL) {
            unknown
                .into_iter()
                .for_each(|unknown| all[unknown] = Unknown { node: index, quantity, released: None });
        }
    }
    all
}

impl<T> Equations<T> {
    fn map<U>(&self, f: &dyn Fn(&T) -> U) -> Equations<U> {
        let matrix = list(&self.matrix, |row| list(row, f));
        Equations { unknowns: self.unknowns.clone(), matrix, loads: list(&self.loads, f) }
    }
}

impl<T> Working<T> {
    /// The same working in another type of number.
    pub fn map<U>(&self, f: &dyn Fn(&T) -> U) -> Working<U> {
        Working {
            nodes: list(&self.nodes, |at| at.each_ref().map(f)),
            unknowns: self.unknowns.clone(),
            elements: list(&self.elements, |(nodes, equations)| (*nodes, equations.map(f))),
            assembled: self.assembled.map(f),
            reduced: self.reduced.map(f),
            displacements: list(&self.displacements, f),
            reactions: list(&self.reactions, |(unknown, value)| (*unknown, f(value))),
        }
    }
}
