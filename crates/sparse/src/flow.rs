//! The smallest separator within a band of cells, as a maximum flow in which each node carries one unit (Menger).
//!
//! A plane leaves a ragged cut through an unstructured mesh, and the cost of a front is the cube of its size.

use crate::Cells;

const NONE: u32 = u32::MAX;

/// Where a cell lies, and so what it is to the flow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Zone {
    /// A source.
    Behind,
    Band,
    /// A sink.
    Ahead,
}

struct Flow<'a> {
    links: &'a Cells,
    cells_at: Cells,
    zones: &'a [Zone],
    /// For each node that carries a unit, the cell that it comes from and the one that it goes to.
    carried: Vec<[u32; 2]>,
    /// For each cell that the last search reached, the node and the cell that it was reached through.
    reached: Vec<[u32; 2]>,
}

/// For each cell, whether it lies ahead of a cut that shares the fewest nodes.
pub(crate) fn smallest_cut(links: &Cells, nodes: usize, zones: &[Zone]) -> Vec<bool> {
    let cells_at = links.transposed(nodes);
    let mut flow = Flow { links, cells_at, zones, carried: vec![[NONE; 2]; nodes], reached: Vec::new() };
    let at_edge = |&cell: &u32| {
        let mut neighbours =
            links.get(cell as usize).iter().flat_map(|&node| flow.cells_at.get(node as usize));
        zones[cell as usize] == Zone::Behind && neighbours.any(|&other| zones[other as usize] != Zone::Behind)
    };
    let sources: Vec<u32> = (0..zones.len() as u32).filter(at_edge).collect();
    while flow.augment(&sources) {}
    zones
        .iter()
        .zip(&flow.reached)
        .map(|(&zone, reached)| zone != Zone::Behind && reached[0] == NONE)
        .collect()
}

impl Flow<'_> {
    /// Searches breadth first, then sends a unit along each path found that shares no node with an earlier one.
    fn augment(&mut self, sources: &[u32]) -> bool {
        self.reached = vec![[NONE; 2]; self.zones.len()];
        let mut left = vec![false; self.carried.len()];
        let (mut queue, mut next, mut arrivals) = (sources.to_vec(), 0, Vec::new());
        while let Some(&cell) = queue.get(next) {
            next += 1;
            for &node in self.links.get(cell as usize) {
                if left[node as usize] {
                    continue;
                }
                let [from, to] = &self.carried[node as usize];
                // A node that is taken lets us push back the unit that enters it, or redirect the one that leaves it.
                left[node as usize] = *to == NONE || *to == cell;
                let onward = if left[node as usize] {
                    self.cells_at.get(node as usize)
                } else {
                    std::slice::from_ref(from)
                };
                for &other in onward {
                    match self.zones[other as usize] {
                        Zone::Ahead => arrivals.push([other, node, cell]),
                        Zone::Band if self.reached[other as usize][0] == NONE => {
                            self.reached[other as usize] = [node, cell];
                            queue.push(other);
                        }
                        _ => {}
                    }
                }
            }
        }
        let mut changed = vec![false; self.carried.len()];
        let mut path = Vec::new();
        for &arrival in &arrivals {
            let back = |&[_, _, cell]: &[u32; 3]| {
                let [node, before] = self.reached[cell as usize];
                (node != NONE).then_some([cell, node, before])
            };
            path.clear();
            let clear = std::iter::successors(Some(arrival), back).all(|step| {
                path.push(step);
                !changed[step[1] as usize]
            });
            if clear {
                path.iter().rev().for_each(|&step| self.send(step));
                path.iter().for_each(|step| changed[step[1] as usize] = true);
            }
        }
        !arrivals.is_empty()
    }

    /// Sends a unit through a node, from one cell to the next.
    fn send(&mut self, [next, node, cell]: [u32; 3]) {
        let carried = &mut self.carried[node as usize];
        *carried = match *carried {
            [NONE, _] => [cell, next],
            [from, to] if to == cell && from == next => [NONE; 2],
            [from, to] if to == cell => [from, next],
            [_, to] => [cell, to],
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cut_is_the_smallest_of_all_that_the_band_allows() {
        const CELLS: usize = 12;
        for seed in 1..200usize {
            let node = |cell: usize, link: usize| {
                (2 * cell + (seed * (cell + 3) * (link + 5)).pow(2) % 101 % 9) as u32
            };
            let links: Cells = (0..CELLS).map(|cell| [0, 1, 2, 3, 4].map(|link| node(cell, link))).collect();
            let zones = [&[Zone::Behind; 2][..], &[Zone::Band; CELLS - 4], &[Zone::Ahead; 2]].concat();
            let shared = |ahead: &dyn Fn(usize) -> bool| {
                let mut sides = [0u64; 2];
                for (cell, nodes) in links.iter().enumerate() {
                    nodes.iter().for_each(|node| sides[usize::from(ahead(cell))] |= 1 << node);
                }
                (sides[0] & sides[1]).count_ones()
            };
            let least = (0..1 << (CELLS - 4))
                .map(|band| shared(&|cell| (band << 2 | 3 << (CELLS - 2)) >> cell & 1 == 1))
                .min();
            let cut = smallest_cut(&links, 40, &zones);
            assert_eq!(Some(shared(&|cell| cut[cell])), least, "seed {seed}");
        }
    }
}
