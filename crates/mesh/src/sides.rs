//! Edges of plane elements and faces of solid ones: which meet, and which lie outside.

use crate::Mesh;

/// One side of one element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Side {
    /// The element's number in the mesh.
    pub element: u32,
    /// Which of its sides, as [`ElementType::side_corners`](crate::ElementType::side_corners) counts them.
    pub index: u8,
}

/// A side's corners in rising order, padded with `u32::MAX`: the same from both of its elements.
pub(crate) type Key = [u32; 4];

pub(crate) fn key(corners: impl Iterator<Item = u32>) -> Key {
    let mut key = [u32::MAX; 4];
    key.iter_mut().zip(corners).for_each(|(slot, corner)| *slot = corner);
    key.sort_unstable();
    key
}

impl Mesh {
    /// A side's corners, anticlockwise as seen from outside its element.
    pub fn side_corners(&self, side: Side) -> impl Iterator<Item = u32> + Clone + '_ {
        let (kind, nodes) = self.element(side.element as usize);
        kind.side_corners(side.index.into()).iter().map(|&corner| nodes[corner])
    }

    /// Every node of a side, in the order of [`ElementType::side_nodes`](crate::ElementType::side_nodes).
    pub fn side_nodes(&self, side: Side) -> impl Iterator<Item = u32> + Clone + '_ {
        let (kind, nodes) = self.element(side.element as usize);
        kind.side_nodes(side.index.into()).iter().map(|&node| nodes[node])
    }

    /// The sides that belong to one element only, sorted.
    pub fn boundary(&self) -> Vec<Side> {
        let mut outer = Vec::new();
        self.for_each_meeting(|_| true, |_, sides| outer.extend(sides.first().filter(|_| sides.len() == 1)));
        outer.sort_unstable();
        outer
    }

    /// The sides all of whose nodes are `chosen`, sorted. One between two elements stands once, with `false`;
    /// an outer one has `true`.
    pub fn sides_within(&self, chosen: impl Fn(u32) -> bool) -> Vec<(Side, bool)> {
        let mut found = Vec::new();
        self.for_each_meeting(&chosen, |_, sides| {
            if self.side_nodes(sides[0]).all(&chosen) {
                found.push((sides[0], sides.len() == 1));
            }
        });
        found.sort_unstable();
        found
    }

    /// Visits each set of `chosen` corners that makes a side, with the elements' sides that lie there.
    pub(crate) fn for_each_meeting(&self, chosen: impl Fn(u32) -> bool, mut visit: impl FnMut(Key, &[Side])) {
        let each_side = |take: &mut dyn FnMut(usize, Side)| {
            for block in &self.blocks {
                let kind = &block.element_type;
                for (element, nodes) in block.range().zip(block.elements()) {
                    for index in 0..kind.side_count() {
                        let corners = kind.side_corners(index).iter().map(|&corner| nodes[corner]);
                        if corners.clone().all(&chosen) {
                            let lowest = corners.min().unwrap_or(0) as usize;
                            take(lowest, Side { element: element as u32, index: index as u8 });
                        }
                    }
                }
            }
        };
        // A counting sort by the lowest corner leaves only a handful of sides to compare at each node.
        let mut ends = vec![0_u32; self.points.len() + 1];
        each_side(&mut |lowest, _| ends[lowest + 1] += 1);
        (1..ends.len()).for_each(|node| ends[node] += ends[node - 1]);
        let mut sorted = vec![Side { element: 0, index: 0 }; ends[self.points.len()] as usize];
        each_side(&mut |lowest, side| {
            sorted[ends[lowest] as usize] = side;
            ends[lowest] += 1;
        });
        let (mut start, mut keyed, mut together) = (0, Vec::new(), Vec::new());
        for end in ends.into_iter().map(|end| end as usize) {
            keyed.clear();
            keyed.extend(sorted[start..end].iter().map(|&side| (key(self.side_corners(side)), side)));
            keyed.sort_unstable();
            for meeting in keyed.chunk_by(|a, b| a.0 == b.0) {
                together.clear();
                together.extend(meeting.iter().map(|&(_, side)| side));
                visit(meeting[0].0, &together);
            }
            start = end;
        }
    }
}
