//! What is to be solved, and what is asked of the solution.

use std::sync::Arc;

use kij_kernel::{Element, State};
use kij_mesh::vector::{between, bounds, dot, minus};
use kij_mesh::{Mesh, Point, Side};

/// The kind of body.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Physics {
    /// In the x-y plane, with the unknowns ux and uy.
    Plane(State),
    /// In the x-y plane, with the unknowns w, ∂w/∂x, ∂w/∂y and perhaps ∂²w/∂x∂y; w runs along z.
    Plate,
    /// With the unknowns ux, uy and uz.
    Solid,
}

impl Physics {
    /// The axes along which the body moves. A node's first unknowns are these displacements.
    pub fn translations(self) -> &'static [usize] {
        match self {
            Self::Plane(_) => &[0, 1],
            Self::Plate => &[2],
            Self::Solid => &[0, 1, 2],
        }
    }

    /// The axes about which the body can turn as a whole.
    pub fn rotations(self) -> &'static [usize] {
        match self {
            Self::Plane(_) => &[2],
            Self::Plate => &[0, 1],
            Self::Solid => &[0, 1, 2],
        }
    }

    /// The dimension of the mesh.
    pub fn dimension(self) -> usize {
        if self == Self::Solid { 3 } else { 2 }
    }

    pub(super) fn state(self) -> State {
        if let Self::Plane(state) = self { state } else { State::Stress }
    }
}

/// A meshed body with its supports and loads.
#[derive(Clone)]
#[non_exhaustive]
pub struct Problem {
    /// The kind of body.
    pub physics: Physics,
    /// Its mesh.
    pub mesh: Mesh,
    /// The element of each block of the mesh.
    pub elements: Vec<Element>,
    /// Its materials.
    pub materials: Vec<Material>,
    /// The material of each element of the mesh.
    pub material_of: Vec<u32>,
    /// An unknown that several supports hold gives its reaction to the first.
    pub supports: Vec<Support>,
    /// Loads that act together.
    pub loads: Vec<Load>,
    /// Points at which results are wanted.
    pub probes: Vec<Probe>,
    /// Lines along which results are wanted.
    pub lines: Vec<Line>,
    /// Sections across which resultants are wanted.
    pub cuts: Vec<Cut>,
    /// How many natural frequencies are wanted.
    pub modes: usize,
    /// The bytes that the solver may take; by default, what the system has free.
    pub memory: Option<u64>,
}

impl Problem {
    /// A body of one material, with nothing on it yet.
    pub fn new(physics: Physics, mesh: Mesh, elements: Vec<Element>, material: Material) -> Self {
        Self {
            physics,
            material_of: vec![0; mesh.element_count()],
            mesh,
            elements,
            materials: vec![material],
            supports: Vec::new(),
            loads: Vec::new(),
            probes: Vec::new(),
            lines: Vec::new(),
            cuts: Vec::new(),
            modes: 0,
            memory: None,
        }
    }

    /// The unknowns at each node.
    pub fn unknowns_per_node(&self) -> usize {
        self.elements[0].unknowns.len()
    }
}

/// Values for the elements' parameters, by name: `E`, `nu`, `rho`, `alpha`, the thickness `t`, or a user's own.
#[derive(Clone, Debug)]
pub struct Material(Vec<(String, f64)>);

impl Material {
    /// A material with these values.
    pub fn new(properties: impl IntoIterator<Item = (impl Into<String>, f64)>) -> Self {
        Self(properties.into_iter().map(|(name, value)| (name.into(), value)).collect())
    }

    /// The value of a parameter.
    pub fn get(&self, name: &str) -> Option<f64> {
        self.0.iter().find(|(known, _)| known == name).map(|&(_, value)| value)
    }
}

/// Unknowns with prescribed values, whose reactions are reported together.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Support {
    /// What reports call it.
    pub name: String,
    /// The nodes that it acts on, ascending.
    pub nodes: Vec<u32>,
    /// What it holds.
    pub held: Vec<Held>,
}

/// One unknown with a prescribed value.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Held {
    /// The node.
    pub node: u32,
    /// Which of its unknowns, in the order that [`Physics`] gives.
    pub unknown: usize,
    /// The value.
    pub value: f64,
}

impl Support {
    /// A support from (node, unknown, value).
    pub fn new(name: impl Into<String>, held: impl IntoIterator<Item = (u32, usize, f64)>) -> Self {
        let held: Vec<Held> =
            held.into_iter().map(|(node, unknown, value)| Held { node, unknown, value }).collect();
        let mut nodes: Vec<u32> = held.iter().map(|held| held.node).collect();
        nodes.sort_unstable();
        nodes.dedup();
        Self { name: name.into(), nodes, held }
    }

    /// The middle of the box around its nodes: the point about which its reaction's moment is taken.
    pub fn centre(&self, mesh: &Mesh) -> Point {
        let [low, high] = bounds(self.nodes.iter().map(|&node| mesh.points()[node as usize]));
        between(low, high, 0.5)
    }
}

/// A load.
#[derive(Clone)]
#[non_exhaustive]
pub enum Load {
    /// At any point of the body.
    Point {
        /// Where.
        at: Point,
        /// The force.
        force: Point,
        /// The couple, on a plate.
        couple: Point,
    },
    /// Spread over sides or elements.
    Spread {
        /// Where.
        over: Region,
        /// It acts only on what lies inside all of these, which may be part of an element.
        within: Vec<HalfSpace>,
        /// What.
        action: Action,
    },
}

impl Load {
    /// A load on all of a region.
    pub fn spread(over: Region, action: Action) -> Self {
        Self::Spread { over, within: Vec::new(), action }
    }
}

/// A part of the mesh. Its list is sorted.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Region {
    /// Edges of a plane mesh, or faces of a solid one.
    Sides(Vec<Side>),
    /// Whole elements.
    Elements(Vec<u32>),
}

/// What a spread load does.
#[derive(Clone)]
#[non_exhaustive]
pub enum Action {
    /// A force per length of an edge, per area of a face or a plate, or per volume of any other element.
    Intensity([Distribution; 3]),
    /// This force in all, spread evenly.
    Total(Point),
    /// A force per area, inwards; on a plate, downwards.
    Pressure(Distribution),
    /// The weight under this acceleration.
    Gravity(Point),
    /// A rise in temperature; in a plate, that of the bottom face less that of the top one.
    Temperature(Distribution),
}

impl Action {
    /// Those of its values that may vary.
    pub(super) fn values(&self) -> &[Distribution] {
        match self {
            Self::Intensity(components) => components,
            Self::Pressure(value) | Self::Temperature(value) => std::slice::from_ref(value),
            Self::Total(_) | Self::Gravity(_) => &[],
        }
    }

    /// Those values at a point, padded with zeros.
    pub(super) fn at(&self, point: Point) -> Point {
        std::array::from_fn(|index| self.values().get(index).map_or(0.0, |value| value.at(point)))
    }
}

/// A value over the body.
#[derive(Clone)]
#[non_exhaustive]
pub enum Distribution {
    /// The same everywhere.
    Uniform(f64),
    /// A function of the place.
    Varying(Arc<dyn Fn(Point) -> f64 + Send + Sync>),
}

impl Distribution {
    /// The value at a point.
    pub fn at(&self, point: Point) -> f64 {
        match self {
            Self::Uniform(value) => *value,
            Self::Varying(function) => function(point),
        }
    }

    pub(super) fn uniform(&self) -> Option<f64> {
        if let Self::Uniform(value) = self { Some(*value) } else { None }
    }
}

/// All that lies behind a plane.
#[derive(Clone, Copy, Debug)]
pub struct HalfSpace {
    /// A point of the plane.
    pub point: Point,
    /// Its unit normal, which points out of the half-space.
    pub normal: Point,
}

impl HalfSpace {
    /// How far a point lies ahead of the plane.
    pub fn level(&self, point: Point) -> f64 {
        dot(minus(point, self.point), self.normal)
    }
}

/// A named point.
#[derive(Clone, Debug)]
pub struct Probe {
    /// What reports call it.
    pub name: String,
    /// Where it is.
    pub at: Point,
}

/// A straight line of evenly spaced samples.
#[derive(Clone, Debug)]
pub struct Line {
    /// What reports call it.
    pub name: String,
    /// Its start.
    pub from: Point,
    /// Its end.
    pub to: Point,
    /// How many samples, the ends included.
    pub points: usize,
}

/// A plane section that reaches from boundary to boundary.
#[derive(Clone, Debug)]
pub struct Cut {
    /// What reports call it.
    pub name: String,
    /// Its plane. The resultant is what the part ahead exerts on the part behind.
    pub plane: HalfSpace,
    /// It takes only what lies inside all of these, such as one of several columns.
    pub within: Vec<HalfSpace>,
}
