//! Finds hanging nodes and overlapping elements: beyond an outer side there should be nothing.
//!
//! Elements count as straight between their corners.

use super::counted;
use crate::vector::{bounds, cross, describe, dot, length, mean, minus, plus, scaled};
use crate::{Mesh, Point, Side};

/// How far to look from a side, as a share of its distance from its element's centre.
const STEP: f64 = 0.01;
const LEAF: usize = 8;

struct Outlook {
    side: Side,
    centre: Point,
    /// Outwards.
    step: Point,
}

impl Outlook {
    fn beyond(&self) -> Point {
        plus(self.centre, self.step)
    }
}

/// A warning for outer sides that lie within another element, and one for those that lie against it.
pub(super) fn check(mesh: &Mesh, boundary: &[Side]) -> Vec<String> {
    let mut outlooks: Vec<Outlook> = boundary.iter().map(|&side| outlook(mesh, side)).collect();
    let tree = Tree::new(&mut outlooks);
    // The faces of a crack match, and have a warning of their own.
    let has_twin = |own: &Outlook| {
        let (near, mut found) = (length(own.step), false);
        let around = [-3.0, 3.0].map(|steps| own.centre.map(|at| at + steps * near));
        tree.search(&outlooks, &around, &mut |other| {
            found |= other.side != own.side && length(minus(other.centre, own.centre)) <= near;
        });
        found
    };
    let (mut within, mut against) = (Vec::new(), Vec::new());
    for block in &mesh.blocks {
        let corners = block.element_type.corner_count();
        for (element, nodes) in block.range().zip(block.elements()) {
            let around = bounds(nodes[..corners].iter().map(|&node| mesh.points[node as usize]));
            tree.search(&outlooks, &around, &mut |outlook| {
                let is_other = outlook.side.element as usize != element;
                if is_other && holds(mesh, element, outlook.beyond()) && !has_twin(outlook) {
                    let overlaps = holds(mesh, element, minus(outlook.centre, outlook.step));
                    if overlaps { &mut within } else { &mut against }.push((outlook.side, element));
                }
            });
        }
    }
    let faults = [
        (within, "overlap", "the material there counts twice; mesh the parts as one"),
        (against, "touch without sharing a side", "a hanging node leaves a slit; make the mesh conform"),
    ];
    let warning = |(mut found, fault, remedy): (Vec<(Side, usize)>, &str, &str)| {
        found.sort_unstable();
        found.dedup_by_key(|found| found.0);
        let &(side, other) = found.first()?;
        let (own, other) = (mesh.label(side.element as usize), mesh.label(other));
        let place = describe(plane(mesh, side).0, mesh.dimension());
        let count = counted(found.len(), if mesh.dimension() == 2 { "such edge" } else { "such face" });
        Some(format!("elements {own} and {other} {fault} at {place} ({count} in all): {remedy}"))
    };
    faults.into_iter().filter_map(warning).collect()
}

/// A side's centre and its outward unit normal.
fn plane(mesh: &Mesh, side: Side) -> (Point, Point) {
    let (mut ring, mut count) = ([[0.0; 3]; 4], 0);
    for corner in mesh.side_corners(side) {
        ring[count] = mesh.points[corner as usize];
        count += 1;
    }
    let normal = match count {
        2 => cross(minus(ring[1], ring[0]), [0.0, 0.0, 1.0]),
        _ => cross(minus(ring[2], ring[0]), minus(ring[3 % count], ring[1])),
    };
    (mean(ring[..count].iter().copied()), scaled(normal, 1.0 / length(normal).max(f64::MIN_POSITIVE)))
}

fn outlook(mesh: &Mesh, side: Side) -> Outlook {
    let (kind, nodes) = mesh.element(side.element as usize);
    let middle = mean(nodes[..kind.corner_count()].iter().map(|&node| mesh.points[node as usize]));
    let (centre, normal) = plane(mesh, side);
    Outlook { side, centre, step: scaled(normal, STEP * dot(minus(centre, middle), normal).abs()) }
}

fn holds(mesh: &Mesh, element: usize, point: Point) -> bool {
    (0..mesh.element(element).0.side_count()).all(|index| {
        let (centre, normal) = plane(mesh, Side { element: element as u32, index: index as u8 });
        dot(minus(point, centre), normal) <= 0.0
    })
}

/// Boxes around halves of a list of outlooks, which an inner element soon misses.
struct Tree {
    bounds: [Point; 2],
    halves: Option<Box<[Tree; 2]>>,
}

impl Tree {
    fn new(outlooks: &mut [Outlook]) -> Self {
        let bounds @ [low, high] = bounds(outlooks.iter().map(Outlook::beyond));
        let halves = (outlooks.len() > LEAF).then(|| {
            let (size, middle) = (minus(high, low), outlooks.len() / 2);
            let axis = (0..3).max_by(|&a, &b| size[a].total_cmp(&size[b])).unwrap_or(0);
            outlooks.select_nth_unstable_by(middle, |a, b| a.centre[axis].total_cmp(&b.centre[axis]));
            let (first, second) = outlooks.split_at_mut(middle);
            Box::new([Self::new(first), Self::new(second)])
        });
        Self { bounds, halves }
    }

    fn search(&self, outlooks: &[Outlook], around: &[Point; 2], visit: &mut impl FnMut(&Outlook)) {
        let meets = |[low, high]: [Point; 2]| {
            (0..3).all(|axis| low[axis] <= around[1][axis] && around[0][axis] <= high[axis])
        };
        match &self.halves {
            _ if !meets(self.bounds) => {}
            None => outlooks.iter().filter(|outlook| meets([outlook.beyond(); 2])).for_each(visit),
            Some(halves) => {
                let (first, second) = outlooks.split_at(outlooks.len() / 2);
                halves[0].search(first, around, visit);
                halves[1].search(second, around, visit);
            }
        }
    }
}
