//! Points, elements and named groups.

use kij_input::{Error, Result};

use crate::vector::{bounds, describe, mean};
use crate::{ElementType, Side};

/// x, y and z. A plane mesh has z = 0.
pub type Point = [f64; 3];

/// The most nodes that a mesh may have.
pub const MAX_NODES: usize = 10_000_000;
/// Enough for the six tetrahedra that a node of a regular grid brings, on half as many nodes.
pub(crate) const MAX_ELEMENTS: usize = 30_000_000;

/// A plane or solid mesh. Nodes and elements are numbered from 0, the elements block after block.
///
/// In a mesh that was generated or read, every node is in use and every element runs anticlockwise.
#[derive(Clone, Debug)]
pub struct Mesh {
    pub(crate) points: Vec<Point>,
    pub(crate) blocks: Vec<Block>,
    pub(crate) groups: Vec<Group>,
    /// The number that the file gives each element; empty for a generated mesh.
    pub(crate) labels: Vec<u64>,
}

/// Elements of one type.
#[derive(Clone, Debug)]
pub struct Block {
    pub(crate) element_type: ElementType,
    pub(crate) connectivity: Vec<u32>,
    pub(crate) first: usize,
}

/// A named part of a mesh. Each list is sorted and free of repeats.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Group {
    /// The name, which matches in any letter case.
    pub name: String,
    /// Where a support acts: the nodes that the group lists, or else those of its sides and elements.
    pub nodes: Vec<u32>,
    /// Where a pressure acts: the sides that the group lists, or else the outer sides among the nodes it lists.
    /// A side between two elements stands once.
    pub sides: Vec<Side>,
    /// Where a material applies.
    pub elements: Vec<u32>,
}

impl Block {
    /// The type of all these elements.
    pub fn element_type(&self) -> &ElementType {
        &self.element_type
    }

    /// The nodes of every element, one element after the other.
    pub fn connectivity(&self) -> &[u32] {
        &self.connectivity
    }

    /// The nodes of each element.
    pub fn elements(&self) -> std::slice::ChunksExact<'_, u32> {
        self.connectivity.chunks_exact(self.element_type.nodes().len())
    }

    /// The numbers that these elements have in the mesh.
    pub fn range(&self) -> std::ops::Range<usize> {
        self.first..self.first + self.elements().len()
    }
}

impl Mesh {
    /// A mesh from points and, for each type of element, the nodes of one element after the other.
    pub fn new(points: Vec<Point>, elements: Vec<(ElementType, Vec<u32>)>) -> Result<Self> {
        let mut blocks: Vec<Block> = Vec::new();
        for (element_type, connectivity) in elements.into_iter().filter(|(_, nodes)| !nodes.is_empty()) {
            let name = element_type.name();
            if connectivity.len() % element_type.nodes().len() != 0 {
                return Err(Error::new(format!("the last `{name}` element lacks some of its nodes")));
            }
            if let Some(node) = connectivity.iter().find(|&&node| node as usize >= points.len()) {
                return Err(Error::new(format!("a `{name}` element uses node {node}, which does not exist")));
            }
            let dimension = element_type.cell().dimension();
            if blocks.iter().any(|block| block.element_type.cell().dimension() != dimension) {
                return Err(Error::new("a mesh cannot mix plane and solid elements"));
            }
            let first = blocks.last().map_or(0, |block| block.range().end);
            blocks.push(Block { element_type, connectivity, first });
        }
        if blocks.is_empty() {
            return Err(Error::new("the mesh has no elements"));
        }
        Ok(Self { points, blocks, groups: Vec::new(), labels: Vec::new() })
    }

    /// 2 or 3.
    pub fn dimension(&self) -> usize {
        self.blocks[0].element_type.cell().dimension()
    }

    /// Where each node is.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The points, to scale or to distort.
    pub fn points_mut(&mut self) -> &mut [Point] {
        &mut self.points
    }

    /// The elements, by type.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    /// The number of elements.
    pub fn element_count(&self) -> usize {
        self.blocks.last().map_or(0, |block| block.range().end)
    }

    /// The position in [`blocks`](Self::blocks) of the block that holds an element.
    pub fn block_of(&self, element: usize) -> usize {
        self.blocks.partition_point(|block| block.first <= element) - 1
    }

    /// An element's type and nodes.
    ///
    /// # Panics
    /// If there is no such element.
    pub fn element(&self, element: usize) -> (&ElementType, &[u32]) {
        let block = &self.blocks[self.block_of(element)];
        let count = block.element_type.nodes().len();
        (&block.element_type, &block.connectivity[(element - block.first) * count..][..count])
    }

    /// The number that the file gives an element, or else its own counted from 1.
    pub fn label(&self, element: usize) -> u64 {
        self.labels.get(element).copied().unwrap_or(element as u64 + 1)
    }

    /// An element for a message, by its number in the file and its place: `element 12 at (0.5, 2)`.
    pub fn describe_element(&self, element: usize) -> String {
        let centre = mean(self.element(element).1.iter().map(|&node| self.points[node as usize]));
        format!("element {} at {}", self.label(element), describe(centre, self.dimension()))
    }

    /// The lowest and the highest corner of the box around the nodes.
    pub fn bounds(&self) -> [Point; 2] {
        bounds(self.points.iter().copied())
    }

    /// Every group.
    pub fn groups(&self) -> &[Group] {
        &self.groups
    }

    /// The group of a name, or an error that lists those there are.
    pub fn group(&self, name: &str) -> Result<&Group> {
        const MAX_LISTED: usize = 60;
        let exact = self.groups.iter().find(|group| group.name == name);
        let folded = name.trim().to_lowercase();
        exact.or_else(|| self.groups.iter().find(|group| group.name.to_lowercase() == folded)).ok_or_else(
            || {
                let names: Vec<_> =
                    self.groups.iter().take(MAX_LISTED).map(|group| group.name.as_str()).collect();
                Error::new(format!("the mesh has no group `{name}`")).help(match self.groups.len() {
                    0 => {
                        "it has no groups at all: name some in the mesh, or select by place, as in { x = 0 }"
                            .into()
                    }
                    1..=MAX_LISTED => format!("its groups are {}", names.join(", ")),
                    _ => format!("its groups are {}, …; `kij mesh` lists them all", names.join(", ")),
                })
            },
        )
    }

    /// Puts another element, with its nodes in the same places, on every cell.
    pub fn with_element(mut self, element: &ElementType) -> Result<Self> {
        for block in &mut self.blocks {
            let own = &block.element_type;
            let order: Vec<usize> = element.nodes().iter().filter_map(|&node| own.node_at(node)).collect();
            if own.cell() != element.cell()
                || [own, element].iter().any(|kind| kind.nodes().len() != order.len())
            {
                let message = format!("`{}` does not fit the mesh's `{}` cells", element.name(), own.name());
                return Err(Error::new(message).help("leave `element` out: a mesh file names its own"));
            }
            if !order.is_sorted() {
                block.connectivity =
                    block.elements().flat_map(|nodes| order.iter().map(|&from| nodes[from])).collect();
            }
            block.element_type = element.clone();
        }
        Ok(self)
    }

    /// Adds a group, with the nodes of its sides and elements unless it lists nodes of its own.
    pub(crate) fn add_group(&mut self, mut group: Group) {
        if group.nodes.is_empty() {
            group.nodes.extend(group.sides.iter().flat_map(|&side| self.side_nodes(side)));
            group.nodes.extend(group.elements.iter().flat_map(|&element| self.element(element as usize).1));
        }
        tidy(&mut group.nodes);
        tidy(&mut group.sides);
        tidy(&mut group.elements);
        self.groups.push(group);
    }
}

/// Sorts a list and removes its repeats.
pub(crate) fn tidy<T: Ord>(list: &mut Vec<T>) {
    list.sort_unstable();
    list.dedup();
    list.shrink_to_fit();
}

/// Refuses a mesh before it is built. The counts are floats, as they may be beyond any integer.
pub(crate) fn check_size(nodes: f64, elements: f64) -> Result<()> {
    for (count, limit, what) in [(nodes, MAX_NODES, "nodes"), (elements, MAX_ELEMENTS, "elements")] {
        if count.is_nan() || count > limit as f64 {
            let count = if count < 1e15 { format!("about {count:.0}") } else { "more than 1e15".into() };
            return Err(Error::new(format!("the mesh would have {count} {what}, over the limit of {limit}"))
                .help("use a coarser mesh"));
        }
    }
    Ok(())
}
