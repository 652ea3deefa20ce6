//! A problem cut into elements, with every length worked out before any rounding.
//!
//! ```text
//!   ●━━━━━━━┯━━━━━━━●━━━━━━━━━━━━━━━●━━━━━━━━━━━━━━━●   ● nodes, ┯ where a load acts, starts or ends
//!   ├─── element ───┼─── element ───┼─── element ───┤
//!   ├─ seg. ┼─ seg. ┼─── segment ───┼─── segment ───┤
//!   ├ piece ┼──────────────── piece ────────────────┤   one polynomial each, while nothing happens
//! ```

use std::ops::Range;

use super::number::{Number, zeros};
use super::{Form, Restraint};

/// The indices of the unknowns along x, along y and in rotation, where they exist.
pub(super) type Unknowns = [Option<usize>; 3];

pub(super) struct Mesh<T> {
    pub(super) form: Form,
    /// Held ones too.
    pub(super) unknown_count: usize,
    pub(super) nodes: Vec<MeshNode<T>>,
    /// The mesh node of each of the problem's nodes.
    pub(super) joints: Vec<usize>,
    /// The cosine and sine of each member's direction.
    pub(super) directions: Vec<[T; 2]>,
    pub(super) properties: Vec<Properties<T>>,
    pub(super) elements: Vec<Element<T>>,
    pub(super) segments: Vec<Segment<T>>,
    pub(super) extents: Vec<Extent<T>>,
    pub(super) supports: Vec<MeshSupport<T>>,
    pub(super) masses: Vec<(usize, T)>,
    pub(super) cases: Vec<Loading<T>>,
    pub(super) probes: Vec<Probe<T>>,
}

pub(super) struct MeshNode<T> {
    pub(super) at: [T; 2],
    /// At a hinge, the rotation is that of the right side.
    pub(super) unknowns: Unknowns,
    /// The axes of an inclined support, along which the unknowns then lie.
    pub(super) axes: Option<Box<[T; 2]>>,
}

/// Material and section of a span, or of one element of a tapered span.
#[derive(Clone)]
pub(super) struct Properties<T> {
    pub(super) modulus: T,
    pub(super) density: Option<T>,
    /// These three are the values at the middle.
    pub(super) area: Option<T>,
    pub(super) inertia: Option<T>,
    /// I/c of the top and of the bottom fibre.
    pub(super) moduli: Option<[T; 2]>,
    /// G and As.
    pub(super) shear: Option<[T; 2]>,
    pub(super) taper: Option<Box<Samples<T>>>,
}

/// A tapered element's section at its ends and its third points.
#[derive(Clone)]
pub(super) struct Samples<T> {
    pub(super) area: Option<[T; 4]>,
    pub(super) inertia: [T; 4],
    pub(super) moduli: Option<[[T; 4]; 2]>,
}

pub(super) struct Element<T> {
    pub(super) member: usize,
    pub(super) properties: usize,
    pub(super) nodes: [usize; 2],
    /// A released end has a rotation of its own.
    pub(super) unknowns: [Unknowns; 2],
    pub(super) length: T,
    pub(super) segments: Range<usize>,
}

pub(super) struct Segment<T> {
    /// From its element's start.
    pub(super) offset: T,
    pub(super) length: T,
    /// The index of the piece that starts here, if one does.
    pub(super) piece: Option<usize>,
}

/// Where a piece lies on its member.
pub(super) struct Extent<T> {
    pub(super) start: T,
    pub(super) length: T,
}

pub(super) struct MeshSupport<T> {
    pub(super) node: usize,
    pub(super) case: usize,
    /// For each direction, the unknown that is restrained and how.
    pub(super) restraints: [Option<(usize, Restraint<T>)>; 3],
}

pub(super) enum Probe<T> {
    /// One of the problem's nodes.
    Joint(usize),
    /// A piece, and the distance from its start.
    Piece(usize, T),
}

/// The loads of a case or a combination.
#[derive(Clone)]
pub(super) struct Loading<T> {
    pub(super) nodal: Vec<NodalLoad<T>>,
    /// One for each segment.
    pub(super) segments: Vec<Option<Box<SegmentLoad<T>>>>,
}

#[derive(Clone)]
pub(super) struct NodalLoad<T> {
    pub(super) node: usize,
    /// The unknown that takes the couple.
    pub(super) rotation: Option<usize>,
    /// In global axes.
    pub(super) force: [T; 3],
}

/// The loads on a segment, in its member's axes.
#[derive(Clone)]
pub(super) struct SegmentLoad<T> {
    /// Forces along and across, and a couple, at its start.
    pub(super) point: [T; 3],
    /// Force per length at its start, and the rate at which that grows.
    pub(super) along: [T; 2],
    pub(super) across: [T; 2],
    /// The strain and the curvature that temperature would cause if nothing held it.
    pub(super) free: [T; 2],
}

impl<T: Number> SegmentLoad<T> {
    pub(super) fn none() -> Self {
        Self { point: zeros(), along: zeros(), across: zeros(), free: zeros() }
    }

    pub(super) fn add(&mut self, other: &Self, factor: &T) {
        let sums = self.point.iter_mut().chain(&mut self.along).chain(&mut self.across).chain(&mut self.free);
        let terms = other.point.iter().chain(&other.along).chain(&other.across).chain(&other.free);
        sums.zip(terms).for_each(|(sum, term)| sum.increase(term.times(factor)));
    }
}

impl<T: Number> Loading<T> {
    pub(super) fn none(segments: usize) -> Self {
        Self { nodal: Vec::new(), segments: vec![None; segments] }
    }

    pub(super) fn on(&mut self, segment: usize) -> &mut SegmentLoad<T> {
        self.segments[segment].get_or_insert_with(|| Box::new(SegmentLoad::none()))
    }

    pub(super) fn add(&mut self, other: &Self, factor: &T) {
        let scaled =
            |load: &NodalLoad<T>| NodalLoad { force: each(&load.force, &|f| f.times(factor)), ..*load };
        self.nodal.extend(other.nodal.iter().map(scaled));
        for (segment, load) in other.segments.iter().enumerate() {
            load.iter().for_each(|load| self.on(segment).add(load, factor));
        }
    }
}

pub(super) fn each<T, U, const N: usize>(values: &[T; N], convert: &dyn Fn(&T) -> U) -> [U; N] {
    values.each_ref().map(convert)
}

pub(super) fn list<T, U>(values: &[T], convert: impl Fn(&T) -> U) -> Vec<U> {
    values.iter().map(convert).collect()
}

impl<T> Mesh<T> {
    /// The same mesh in another type of number.
    pub(super) fn map<U>(&self, f: &dyn Fn(&T) -> U) -> Mesh<U> {
        let restraint = |(unknown, Restraint { stiffness, settlement }): &(usize, Restraint<T>)| {
            (*unknown, Restraint { stiffness: stiffness.as_ref().map(f), settlement: f(settlement) })
        };
        Mesh {
            form: self.form,
            unknown_count: self.unknown_count,
            nodes: list(&self.nodes, |node| MeshNode {
                at: each(&node.at, f),
                unknowns: node.unknowns,
                axes: node.axes.as_ref().map(|axes| Box::new(each(axes, f))),
            }),
            joints: self.joints.clone(),
            directions: list(&self.directions, |direction| each(direction, f)),
            properties: list(&self.properties, |properties| properties.map(f)),
            elements: list(&self.elements, |element| Element {
                member: element.member,
                properties: element.properties,
                nodes: element.nodes,
                unknowns: element.unknowns,
                length: f(&element.length),
                segments: element.segments.clone(),
            }),
            segments: list(&self.segments, |Segment { offset, length, piece }| Segment {
                offset: f(offset),
                length: f(length),
                piece: *piece,
            }),
            extents: list(&self.extents, |Extent { start, length }| Extent {
                start: f(start),
                length: f(length),
            }),
            supports: list(&self.supports, |support| MeshSupport {
                node: support.node,
                case: support.case,
                restraints: support.restraints.each_ref().map(|held| held.as_ref().map(restraint)),
            }),
            masses: list(&self.masses, |(node, mass)| (*node, f(mass))),
            cases: list(&self.cases, |loading| loading.map(f)),
            probes: list(&self.probes, |probe| match probe {
                Probe::Joint(node) => Probe::Joint(*node),
                Probe::Piece(piece, s) => Probe::Piece(*piece, f(s)),
            }),
        }
    }
}

impl<T> Properties<T> {
    fn map<U>(&self, f: &dyn Fn(&T) -> U) -> Properties<U> {
        let samples = |taper: &Samples<T>| Samples {
            area: taper.area.as_ref().map(|area| each(area, f)),
            inertia: each(&taper.inertia, f),
            moduli: taper.moduli.as_ref().map(|moduli| each(moduli, &|fibre| each(fibre, f))),
        };
        Properties {
            modulus: f(&self.modulus),
            density: self.density.as_ref().map(f),
            area: self.area.as_ref().map(f),
            inertia: self.inertia.as_ref().map(f),
            moduli: self.moduli.as_ref().map(|moduli| each(moduli, f)),
            shear: self.shear.as_ref().map(|shear| each(shear, f)),
            taper: self.taper.as_deref().map(samples).map(Box::new),
        }
    }
}

impl<T> Loading<T> {
    fn map<U>(&self, f: &dyn Fn(&T) -> U) -> Loading<U> {
        let on_segment = |load: &SegmentLoad<T>| SegmentLoad {
            point: each(&load.point, f),
            along: each(&load.along, f),
            across: each(&load.across, f),
            free: each(&load.free, f),
        };
        Loading {
            nodal: list(&self.nodal, |load| NodalLoad {
                node: load.node,
                rotation: load.rotation,
                force: each(&load.force, f),
            }),
            segments: list(&self.segments, |load| load.as_deref().map(on_segment).map(Box::new)),
        }
    }
}
