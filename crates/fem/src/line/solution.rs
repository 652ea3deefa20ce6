//! What solving a beam or a frame gives.

use super::mesh::{each, list};
use super::{Piece, Quantity, Working};

/// The responses to all loads together, to each case and to each combination.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution<T> {
    /// The number of unknowns, held ones included.
    pub unknowns: usize,
    /// Those that no support holds rigidly.
    pub free: usize,
    /// The number of elements.
    pub elements: usize,
    /// To every load once.
    pub total: Response<T>,
    /// In the order of the problem's named cases.
    pub cases: Vec<Response<T>>,
    /// In the order of the problem's combinations.
    pub combinations: Vec<Response<T>>,
    /// How `total` was found, if that was asked for.
    pub working: Option<Working<T>>,
}

/// The quantities that are known at a point.
pub type Values<T> = Vec<(Quantity, T)>;

/// How a structure answers one set of loads.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Response<T> {
    /// fx, fy and mz that each support puts on the structure.
    pub reactions: Vec<[T; 3]>,
    /// The displacements of each of the problem's nodes.
    pub joints: Vec<Values<T>>,
    /// At each probe.
    pub probes: Vec<Values<T>>,
    /// At the start and the end of each member of a frame.
    pub ends: Vec<[Values<T>; 2]>,
    /// At each hinge inside a member.
    pub hinges: Vec<Hinge<T>>,
    /// Member by member, from start to end.
    pub pieces: Vec<Piece<T>>,
    /// The loads' resultant: fx, fy, and mz about the origin.
    pub applied: [T; 3],
    /// The same for loads and reactions together, which is zero in theory.
    pub residual: [T; 3],
}

/// The two rotations at a hinge.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Hinge<T> {
    /// The member's index.
    pub member: usize,
    /// The distance from the member's start.
    pub at: T,
    /// Left and right of it.
    pub rotations: [T; 2],
}

impl<T> Solution<T> {
    /// The same solution in another type of number.
    pub fn map<U>(&self, f: &dyn Fn(&T) -> U) -> Solution<U> {
        Solution {
            unknowns: self.unknowns,
            free: self.free,
            elements: self.elements,
            total: self.total.map(f, f),
            cases: list(&self.cases, |response| response.map(f, f)),
            combinations: list(&self.combinations, |response| response.map(f, f)),
            working: self.working.as_ref().map(|working| working.map(f)),
        }
    }

    /// The total, the cases and the combinations.
    pub fn responses(&self) -> impl Iterator<Item = &Response<T>> {
        [&self.total].into_iter().chain(&self.cases).chain(&self.combinations)
    }
}

impl<T> Response<T> {
    /// Converts lengths and sections with `geometry`, and what grows with the loads with `f`.
    pub(super) fn map<U>(&self, geometry: &dyn Fn(&T) -> U, f: &dyn Fn(&T) -> U) -> Response<U> {
        let values = |values: &Values<T>| list(values, |(quantity, value)| (*quantity, f(value)));
        Response {
            reactions: list(&self.reactions, |reaction| each(reaction, f)),
            joints: list(&self.joints, values),
            probes: list(&self.probes, values),
            ends: list(&self.ends, |ends| each(ends, &values)),
            hinges: list(&self.hinges, |hinge| Hinge {
                member: hinge.member,
                at: geometry(&hinge.at),
                rotations: each(&hinge.rotations, f),
            }),
            pieces: list(&self.pieces, |piece| piece.map(geometry, f)),
            applied: each(&self.applied, f),
            residual: each(&self.residual, f),
        }
    }
}
