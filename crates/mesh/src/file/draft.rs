//! What a file says, and the steps that make a sound mesh of it.

use std::collections::HashMap;
use std::path::PathBuf;

use kij_input::{Error, Result};

use super::numbering::Numbering;
use super::{MeshFile, counted, orient};
use crate::mesh::check_size;
use crate::sides::{Key, key};
use crate::vector::{describe, length, minus};
use crate::{ElementType, Group, Mesh, Point, Side};

const UNUSED: u32 = u32::MAX;

/// A kind of cell that files hold. Those below the mesh's dimension only mark groups.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Kind {
    name: &'static str,
    pub(super) dimension: usize,
    corners: usize,
    pub(super) nodes: usize,
}

const fn kind(name: &'static str, dimension: usize, corners: usize, nodes: usize) -> Kind {
    Kind { name, dimension, corners, nodes }
}

static KINDS: [Kind; 12] = [
    kind("point", 0, 1, 1),
    kind("line", 1, 2, 2),
    kind("line", 1, 2, 3),
    kind("t3", 2, 3, 3),
    kind("t6", 2, 3, 6),
    kind("q4", 2, 4, 4),
    kind("q8", 2, 4, 8),
    kind("q9", 2, 4, 9),
    kind("tet4", 3, 4, 4),
    kind("tet10", 3, 4, 10),
    kind("hex8", 3, 8, 8),
    kind("hex20", 3, 8, 20),
];

impl Kind {
    pub(super) fn find(dimension: usize, nodes: usize) -> Option<&'static Self> {
        KINDS.iter().find(|kind| (kind.dimension, kind.nodes) == (dimension, nodes))
    }

    pub(super) fn element_type(&self) -> Option<ElementType> {
        ElementType::standard(self.name)
    }
}

#[derive(Debug)]
pub(super) struct Cell {
    label: u64,
    pub(super) kind: &'static Kind,
    start: usize,
}

/// A group as a file gives it, in the draft's numbers.
#[derive(Clone, Debug, Default)]
pub(super) struct Set {
    pub(super) name: String,
    pub(super) nodes: Vec<u32>,
    pub(super) cells: Vec<u32>,
    /// Sides by their corners, each with whether it counts only if it is an outer one.
    pub(super) sides: Vec<(Key, bool)>,
}

#[derive(Debug, Default)]
pub(super) struct Draft {
    pub(super) format: String,
    pub(super) paths: Vec<PathBuf>,
    pub(super) plane_strain: bool,
    pub(super) points: Vec<Point>,
    pub(super) cells: Vec<Cell>,
    pub(super) sets: Vec<Set>,
    pub(super) warnings: Vec<String>,
    repairs: Vec<String>,
    connectivity: Vec<u32>,
}

impl Draft {
    /// Adds a node, or says why it cannot be. One that is given twice in the same place is one node.
    pub(super) fn add_node(
        &mut self,
        numbering: &mut Numbering,
        label: u64,
        point: Point,
    ) -> Result<u32, String> {
        match numbering.get(label) {
            Some(known) if self.points[known as usize] == point => Ok(known),
            Some(_) => Err(format!("node {label} is given twice, in different places")),
            None => {
                check_size(self.points.len() as f64 + 1.0, 0.0)
                    .map_err(|error| error.message().to_owned())?;
                numbering.insert(label, self.points.len() as u32);
                self.points.push(point);
                Ok(self.points.len() as u32 - 1)
            }
        }
    }

    /// Adds a cell by the file's numbers of its nodes, in our order, or says why it cannot be.
    pub(super) fn add_cell(
        &mut self,
        numbering: &Numbering,
        label: u64,
        kind: &'static Kind,
        nodes: &[u64],
    ) -> Result<u32, String> {
        check_size(0.0, self.cells.len() as f64 + 1.0).map_err(|error| error.message().to_owned())?;
        self.cells.push(Cell { label, kind, start: self.connectivity.len() });
        for &node in nodes {
            let missing = || format!("element {label} uses node {node}, which the file does not define");
            self.connectivity.push(numbering.get(node).ok_or_else(missing)?);
        }
        Ok(self.cells.len() as u32 - 1)
    }

    pub(super) fn nodes_of(&self, cell: usize) -> &[u32] {
        &self.connectivity[self.cells[cell].start..][..self.cells[cell].kind.nodes]
    }

    fn corners_of(&self, cell: usize) -> &[u32] {
        &self.nodes_of(cell)[..self.cells[cell].kind.corners]
    }

    pub(super) fn dimension(&self) -> usize {
        self.cells.iter().map(|cell| cell.kind.dimension).max().unwrap_or(0)
    }

    pub(super) fn finish(mut self, name: &str) -> Result<MeshFile> {
        if self.dimension() < 2 {
            return Err(Error::new(format!("{name} holds no plane or solid elements")).help(
                "mesh the surfaces or volumes; once a Gmsh model has physical groups, they need one too",
            ));
        }
        self.uncollapse();
        let (mut mesh, node_numbers, element_numbers) = self.elements()?;
        flatten(name, &mut mesh)?;
        let turned = orient::turn(&mut mesh);
        self.warnings.extend(orient::check_shapes(name, &mesh)?);
        let boundary = orient::check_neighbours(name, &mesh, &turned)?;
        if !turned.is_empty() {
            let sense = if mesh.dimension() == 2 { "clockwise element" } else { "left-handed element" };
            self.repairs.push(format!("{} turned over", counted(turned.len(), sense)));
        }
        self.warnings.extend(unjoined(&mesh, &boundary));
        self.warnings.extend(super::conformity::check(&mesh, &boundary));
        self.add_groups(&mut mesh, &boundary, &node_numbers, &element_numbers);
        let Self { format, paths, plane_strain, repairs, warnings, .. } = self;
        Ok(MeshFile { mesh, format, paths, plane_strain, repairs, warnings })
    }

    /// Makes a triangle of each quadrilateral that has one edge drawn together into a node.
    fn uncollapse(&mut self) {
        let mut count = 0;
        for cell in self.cells.iter_mut().filter(|cell| matches!(cell.kind.name, "q4" | "q8")) {
            let nodes = &mut self.connectivity[cell.start..][..cell.kind.nodes];
            let Some(edge) = (0..4).find(|&edge| nodes[edge] == nodes[(edge + 1) % 4]) else { continue };
            let others = |ring: &[u32]| [1, 2, 3].map(|step| ring[(edge + step) % 4]);
            let kept: Vec<u32> = nodes.chunks(4).flat_map(others).collect();
            nodes[..kept.len()].copy_from_slice(&kept);
            cell.kind = Kind::find(2, kept.len()).unwrap_or(cell.kind);
            count += 1;
        }
        if count > 0 {
            self.repairs.push(format!("{} read as triangles", counted(count, "collapsed quadrilateral")));
        }
    }

    /// For each cell of full dimension, the first one that has the same nodes.
    fn originals(&self) -> Vec<u32> {
        let (dimension, mut originals) = (self.dimension(), vec![UNUSED; self.cells.len()]);
        let sorted_nodes = |cell: u32| {
            let mut nodes = self.nodes_of(cell as usize).to_vec();
            nodes.sort_unstable();
            nodes
        };
        // A sum of scrambled numbers ignores their order, and rarely agrees by chance.
        let scramble = |&node: &u32| {
            (u64::from(node) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29).wrapping_pow(3)
        };
        let digest = |cell: usize| self.nodes_of(cell).iter().map(scramble).fold(0, u64::wrapping_add);
        let full = (0..self.cells.len()).filter(|&cell| self.cells[cell].kind.dimension == dimension);
        let mut cells: Vec<(u64, u32)> = full.map(|cell| (digest(cell), cell as u32)).collect();
        cells.sort_unstable();
        for alike in cells.chunk_by(|a, b| a.0 == b.0) {
            for (position, &(_, cell)) in alike.iter().enumerate() {
                let twin =
                    alike[..position].iter().find(|(_, other)| sorted_nodes(*other) == sorted_nodes(cell));
                originals[cell as usize] = twin.map_or(cell, |&(_, other)| other);
            }
        }
        originals
    }

    /// The mesh without repeated cells and unused nodes, and its number for each node and cell of the draft.
    fn elements(&mut self) -> Result<(Mesh, Vec<u32>, Vec<u32>)> {
        let originals = self.originals();
        let kept = || (0..self.cells.len()).filter(|&cell| originals[cell] == cell as u32);
        let mut node_numbers = vec![UNUSED; self.points.len()];
        kept().flat_map(|cell| self.nodes_of(cell)).for_each(|&node| node_numbers[node as usize] = 0);
        let mut points = Vec::new();
        for (number, &point) in
            node_numbers.iter_mut().zip(&self.points).filter(|(number, _)| **number != UNUSED)
        {
            *number = points.len() as u32;
            points.push(point);
        }
        let (mut blocks, mut labels, mut numbers) = (Vec::new(), Vec::new(), vec![UNUSED; self.cells.len()]);
        for (kind, element_type) in KINDS.iter().filter_map(|kind| Some((kind, kind.element_type()?))) {
            let mut connectivity = Vec::new();
            for cell in kept().filter(|&cell| std::ptr::eq(self.cells[cell].kind, kind)) {
                numbers[cell] = labels.len() as u32;
                labels.push(self.cells[cell].label);
                connectivity.extend(self.nodes_of(cell).iter().map(|&node| node_numbers[node as usize]));
            }
            blocks.push((element_type, connectivity));
        }
        let number = |&original: &u32| numbers.get(original as usize).copied().unwrap_or(UNUSED);
        let element_numbers: Vec<u32> = originals.iter().map(number).collect();

        let repeated = element_numbers.iter().filter(|&&number| number != UNUSED).count() - labels.len();
        for (count, what) in
            [(repeated, "repeated element"), (self.points.len() - points.len(), "unused node")]
        {
            self.repairs.extend((count > 0).then(|| format!("{} left out", counted(count, what))));
        }
        Ok((Mesh { labels, ..Mesh::new(points, blocks)? }, node_numbers, element_numbers))
    }

    fn add_groups(
        &mut self,
        mesh: &mut Mesh,
        boundary: &[Side],
        node_numbers: &[u32],
        element_numbers: &[u32],
    ) {
        let renumber = |node: u32| node_numbers.get(node as usize).copied().unwrap_or(UNUSED);
        let mut sets = std::mem::take(&mut self.sets);
        for set in &mut sets {
            let marks = set
                .cells
                .iter()
                .filter(|&&cell| self.cells[cell as usize].kind.dimension + 1 == mesh.dimension());
            set.sides.extend(marks.map(|&cell| (key(self.corners_of(cell as usize).iter().copied()), false)));
            set.sides
                .iter_mut()
                .for_each(|(corners, _)| *corners = key(corners.iter().map(|&node| renumber(node))));
        }
        let found = find_sides(mesh, sets.iter().flat_map(|set| &set.sides).map(|&(corners, _)| corners));
        for set in sets {
            let mut group = Group { name: set.name, ..Group::default() };
            let side = |(corners, outer_only): &(Key, bool)| {
                found[corners].filter(|&(_, outer)| outer || !outer_only)
            };
            group.sides.extend(set.sides.iter().filter_map(side).map(|(side, _)| side));
            let mut nodes = set.nodes.clone();
            for &cell in &set.cells {
                match element_numbers[cell as usize] {
                    UNUSED if set.nodes.is_empty() => nodes.extend(self.nodes_of(cell as usize)),
                    UNUSED => {}
                    element => group.elements.push(element),
                }
            }
            group.nodes.extend(nodes.iter().map(|&node| renumber(node)).filter(|&node| node != UNUSED));
            if set.nodes.is_empty() {
                group.nodes.extend(group.sides.iter().flat_map(|&side| mesh.side_nodes(side)));
            } else if group.sides.is_empty() {
                group.nodes.sort_unstable();
                let is_listed = |node: u32| group.nodes.binary_search(&node).is_ok();
                group.sides.extend(boundary.iter().filter(|&&side| mesh.side_nodes(side).all(is_listed)));
            }
            let astray = set.sides.iter().filter(|(corners, _)| found[corners].is_none()).count();
            if astray > 0 {
                let what = counted(astray, if mesh.dimension() == 2 { "edge" } else { "face" });
                self.warnings.push(format!("group `{}` has {what} on no element, left out", group.name));
            }
            mesh.add_group(group);
        }
    }
}

/// The side at each set of corners, if there is one, and whether it is an outer one.
fn find_sides(mesh: &Mesh, wanted: impl Iterator<Item = Key>) -> HashMap<Key, Option<(Side, bool)>> {
    let mut found: HashMap<_, _> = wanted.map(|corners| (corners, None)).collect();
    let mut is_corner = vec![false; mesh.points.len()];
    found.keys().flatten().filter(|&&node| node != UNUSED).for_each(|&node| is_corner[node as usize] = true);
    mesh.for_each_meeting(
        |node| is_corner[node as usize],
        |corners, sides| {
            found.entry(corners).and_modify(|side| *side = Some((sides[0], sides.len() == 1)));
        },
    );
    found
}

/// Moves a plane mesh to z = 0, and refuses one that is not parallel to that plane.
fn flatten(name: &str, mesh: &mut Mesh) -> Result<()> {
    let [low, high] = mesh.bounds();
    if mesh.dimension() == 2 {
        if high[2] - low[2] > 1e-6 * length(minus(high, low)) {
            let (low, high) = (describe(low, 3), describe(high, 3));
            return Err(Error::new(format!(
                "{name}: the surface from {low} to {high} is not in an x–y plane"
            ))
            .help(
                "draw a plane mesh in x and y; for a solid, mesh the volume and give it a physical group",
            ));
        }
        mesh.points.iter_mut().for_each(|point| point[2] = 0.0);
    }
    Ok(())
}

/// A warning if outer nodes lie on top of each other, as they do where parts were meshed apart.
fn unjoined(mesh: &Mesh, boundary: &[Side]) -> Option<String> {
    let [low, high] = mesh.bounds();
    let pitch = 1e-9 * length(minus(high, low));
    let place = |node: u32| minus(mesh.points[node as usize], low).map(|at| (at / pitch).round() as i64);
    let outer = boundary.iter().flat_map(|&side| mesh.side_corners(side));
    let mut places: Vec<_> = outer.map(|node| (place(node), node)).collect();
    crate::mesh::tidy(&mut places);
    let mut doubled = places.chunk_by(|a, b| a.0 == b.0).filter(|nodes| nodes.len() > 1);
    let first = describe(mesh.points[doubled.next()?[0].1 as usize], mesh.dimension());
    let count = counted(doubled.count() + 1, "place");
    Some(format!(
        "nodes coincide but are not joined in {count}, such as {first}; merge them unless that is a crack"
    ))
}
