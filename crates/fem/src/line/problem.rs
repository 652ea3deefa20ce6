//! A beam or a plane frame as its user describes it.
//!
//! ```text
//!   y                    w, V  (V = dM/dx)
//!   ↑   ⟲ rz, mz          ↑         top
//!   └──→ x          start ●─────────────────● end  → u, N (tension)
//!                               bottom           M = EI·w″ stretches the bottom
//! ```

use std::sync::Arc;

/// A structure with its supports and loads. A beam is one member along x with any number of spans.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Problem<T> {
    /// Whether it is a beam or a frame.
    pub form: Form,
    /// The ends of the members. Each must have a member.
    pub nodes: Vec<Node<T>>,
    /// The straight members.
    pub members: Vec<Member<T>>,
    /// Each gets a reaction.
    pub supports: Vec<Support<T>>,
    /// The loads of every case.
    pub loads: Vec<Load<T>>,
    /// Point masses, which count in vibration only.
    pub masses: Vec<(Site<T>, T)>,
    /// Named places at which to give results.
    pub probes: Vec<(String, Site<T>)>,
    /// The names of the load cases; none if all loads are in case 0.
    pub cases: Vec<String>,
    /// Named combinations, each with one factor per case.
    pub combinations: Vec<(String, Vec<T>)>,
}

/// Which unknowns a structure has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// Deflection and rotation. Supports and loads along x are ignored.
    #[default]
    Beam,
    /// A beam that also stretches. Spans without an area count as having equal ones.
    BeamColumn,
    /// Members in any direction.
    Frame,
}

/// A named point.
#[derive(Clone, Debug)]
pub struct Node<T> {
    /// For results and messages.
    pub name: String,
    /// x and y.
    pub at: [T; 2],
}

/// A straight run of spans from one node to another.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Member<T> {
    /// For results and messages.
    pub name: String,
    /// Indices of its start and its end.
    pub nodes: [usize; 2],
    /// Their lengths add up to the distance between the nodes.
    pub spans: Vec<Span<T>>,
    /// Distances from the start at which it carries no moment. One at an end releases that end.
    pub hinges: Vec<T>,
}

/// A stretch of one material and one section. Every value is positive.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Span<T> {
    /// Along the member.
    pub length: T,
    /// Young's modulus E.
    pub modulus: T,
    /// The shear modulus G, which with the section's shear area makes it a Timoshenko beam.
    pub shear_modulus: Option<T>,
    /// Mass per volume; without it the span has no weight and no mass.
    pub density: Option<T>,
    /// Strain per degree; without it the span ignores temperature.
    pub expansion: Option<T>,
    /// The section at its start.
    pub section: Section<T>,
    /// The section elsewhere, if it varies.
    pub taper: Option<Taper<T>>,
    /// The number of equal parts; by default as many as the analysis needs.
    pub elements: Option<usize>,
}

/// The section at a fraction of a span's length.
pub type Taper<T> = Arc<dyn Fn(&T) -> Section<T> + Send + Sync>;

/// The properties of a cross-section, as far as they are known.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Section<T> {
    /// The name of its shape, or nothing.
    pub shape: &'static str,
    /// A.
    pub area: Option<T>,
    /// The second moment of area I. A member without one is a bar, pinned at both ends.
    pub inertia: Option<T>,
    /// As.
    pub shear_area: Option<T>,
    /// From the centroid to the top and to the bottom.
    pub fibres: Option<[T; 2]>,
}

/// A place on the structure.
#[derive(Clone, Debug)]
pub enum Site<T> {
    /// The node with this index.
    Node(usize),
    /// A point of a member.
    Along {
        /// The member's index.
        member: usize,
        /// The distance from its start.
        at: T,
        /// Which side counts at a hinge or a jump.
        side: Side,
    },
}

/// A side of a point, looking from a member's start on the left to its end on the right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    /// Just before the point.
    Left,
    /// Just after it.
    #[default]
    Right,
}

/// What holds a point.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Support<T> {
    /// Where it stands.
    pub site: Site<T>,
    /// The cosine and sine of the angle from x to its own x axis, if it is inclined.
    pub axes: Option<[T; 2]>,
    /// Along its x axis, along its y axis, and in rotation.
    pub restraints: [Option<Restraint<T>>; 3],
    /// The load case that its settlements belong to.
    pub case: usize,
}

impl<T> Support<T> {
    /// A support that is not inclined.
    pub fn new(site: Site<T>, restraints: [Option<Restraint<T>>; 3]) -> Self {
        Self { site, axes: None, restraints, case: 0 }
    }
}

/// A tie to the ground in one direction.
#[derive(Clone, Debug, Default)]
pub struct Restraint<T> {
    /// The positive stiffness of a spring; none if it is rigid.
    pub stiffness: Option<T>,
    /// How far the ground moves.
    pub settlement: T,
}

/// An action in a load case.
#[derive(Clone, Debug)]
pub struct Load<T> {
    /// The index of its case.
    pub case: usize,
    /// What acts, and where.
    pub action: Action<T>,
}

/// What loads a structure. Components are along global x and y.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Action<T> {
    /// A force and a couple at a site: fx, fy, mz.
    Point(Site<T>, [T; 3]),
    /// Force per length of the member, varying linearly: `[qx, qy]` at the stretch's start and at its end.
    Distributed(Stretch<T>, [[T; 2]; 2]),
    /// The weight of every span with a density, under this acceleration.
    Gravity([T; 2]),
    /// A rise in temperature of the top and of the bottom fibre.
    Temperature(Stretch<T>, [T; 2]),
}

/// A part of a member.
#[derive(Clone, Debug)]
pub struct Stretch<T> {
    /// The member's index.
    pub member: usize,
    /// The distances of its ends from the member's start, the smaller first.
    pub ends: [T; 2],
}
