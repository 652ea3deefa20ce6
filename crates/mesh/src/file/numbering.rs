//! From a file's own numbers, which may have gaps of any size, to ours.

use std::collections::HashMap;

const ABSENT: u32 = u32::MAX;

#[derive(Debug, Default)]
pub(super) struct Numbering {
    /// Most files count from 1 with few gaps, and a table is several times faster than hashing.
    dense: Vec<u32>,
    sparse: HashMap<u64, u32>,
    count: usize,
}

impl Numbering {
    pub(super) fn get(&self, label: u64) -> Option<u32> {
        let dense = usize::try_from(label).ok().and_then(|label| self.dense.get(label));
        dense.filter(|&&index| index != ABSENT).or_else(|| self.sparse.get(&label)).copied()
    }

    /// Adds a label that is not there yet.
    pub(super) fn insert(&mut self, label: u64, index: u32) {
        self.count += 1;
        if label < 4 * self.count as u64 + 1024 {
            self.dense.resize(self.dense.len().max(label as usize + 1), ABSENT);
            self.dense[label as usize] = index;
        } else {
            self.sparse.insert(label, index);
        }
    }

    /// Those of `first`, `first + step`, … `last` that exist, in time bounded by how many labels there are.
    pub(super) fn within(&self, first: u64, last: u64, step: u64) -> Vec<u32> {
        let steps = (last - first) / step;
        if steps < self.count as u64 {
            return (0..=steps).filter_map(|taken| self.get(first + taken * step)).collect();
        }
        let dense = (0..).zip(self.dense.iter().copied()).filter(|&(_, index)| index != ABSENT);
        let all = dense.chain(self.sparse.iter().map(|(&label, &index)| (label, index)));
        let chosen =
            all.filter(|(label, _)| (first..=last).contains(label) && (label - first).is_multiple_of(step));
        chosen.map(|(_, index)| index).collect()
    }
}
