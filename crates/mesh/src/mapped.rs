//! Mapped blocks: regular grids stretched between four or eight corners, and joined where they meet.

use std::array::from_fn;

use kij_input::{Error, Result};

use crate::lattice::{self, Pattern};
use crate::vector::{between, bounds, describe, determinant, length, mean, minus};
use crate::{ElementType, Group, Mesh, Point};

/// A convex quadrilateral or hexahedron, cut into a regular grid.
#[derive(Clone, Debug)]
pub struct Patch {
    /// Indexed by bits: 1 for the far end of the first axis, 2 of the second, 4 of the third.
    pub(crate) corners: [Point; 8],
    pub(crate) divisions: [usize; 3],
    dimension: usize,
    name: Option<String>,
}

impl Patch {
    /// A patch from four corners in either direction around it, or from those of a bottom and then a top face.
    /// `divisions` count the elements from corner 1 towards corners 2, 4 and 5.
    pub fn new(corners: &[Point], divisions: &[usize]) -> Result<Self> {
        let dimension = divisions.len();
        if !matches!((corners.len(), dimension), (4, 2) | (8, 3)) {
            return Err(Error::new(format!(
                "a block has {} corners and {dimension} divisions",
                corners.len()
            ))
            .help("give 4 corners and 2 divisions in a plane, or 8 corners and 3 divisions in a solid"));
        }
        if divisions.contains(&0) {
            return Err(Error::new("a block has 0 divisions").help("give at least 1 in each direction"));
        }
        let patch = Self {
            corners: [0, 1, 3, 2, 4, 5, 7, 6].map(|corner| corners[corner % corners.len()]),
            divisions: from_fn(|axis| divisions.get(axis).copied().unwrap_or(1)),
            dimension,
            name: None,
        }
        .aligned();
        match (0..corners.len()).find(|&corner| !patch.is_convex_at(corner)) {
            None => Ok(patch),
            Some(corner) => Err(Error::new(format!(
                "the block is flat, crossed or not convex at its corner {}",
                describe(patch.corners[corner], dimension)
            ))
            .help("list the corners in order around the block, and split a block that is not convex")),
        }
    }

    /// Puts the patch's elements into a group.
    pub fn named(self, name: &str) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    /// The box between two corners.
    pub(crate) fn between(ends: [Point; 2], divisions: [usize; 3], dimension: usize) -> Self {
        let corners = from_fn(|corner| from_fn(|axis| ends[corner >> axis & 1][axis]));
        Self { corners, divisions, dimension, name: None }
    }

    /// The same grid, right-handed and with its axes as near to +x, +y and +z as they go: the rectangle's
    /// kernels need that, and it makes the tetrahedra of neighbouring patches match.
    fn aligned(mut self) -> Self {
        for axis in 0..self.dimension {
            let edges = self.tangents([0.5; 3]);
            let lean = |edge: &usize| edges[*edge][axis].abs() / length(edges[*edge]);
            let best =
                (axis..self.dimension).rev().max_by(|a, b| lean(a).total_cmp(&lean(b))).unwrap_or(axis);
            let swap = |corner: usize| {
                if (corner >> axis ^ corner >> best) & 1 == 1 { 1 << axis | 1 << best } else { 0 }
            };
            self.corners = from_fn(|corner| self.corners[corner ^ swap(corner)]);
            self.divisions.swap(axis, best);
            let is_last = axis + 1 == self.dimension;
            let sense = if is_last { determinant(edges, self.dimension) } else { edges[best][axis] };
            if sense < 0.0 {
                self.corners = from_fn(|corner| self.corners[corner ^ 1 << axis]);
            }
        }
        self
    }

    fn is_convex_at(&self, corner: usize) -> bool {
        let edges = self.tangents(from_fn(|axis| (corner >> axis & 1) as f64));
        determinant(edges.map(|edge| edge.map(|part| part / length(edge))), self.dimension) > 1e-9
    }

    /// The point at some fractions of the way along each axis.
    pub(crate) fn point(&self, [u, v, w]: Point) -> Point {
        let face = |c: &[Point]| between(between(c[0], c[1], u), between(c[2], c[3], u), v);
        if w == 0.0 { face(&self.corners) } else { between(face(&self.corners), face(&self.corners[4..]), w) }
    }

    /// The grid lines through a point, from one end of the patch to the other.
    fn tangents(&self, at: Point) -> [Point; 3] {
        let end =
            |axis: usize, end: f64| self.point(from_fn(|other| if other == axis { end } else { at[other] }));
        from_fn(|axis| minus(end(axis, 1.0), end(axis, 0.0)))
    }

    pub(crate) fn cells(&self) -> f64 {
        self.divisions.iter().map(|&count| count as f64).product()
    }

    /// The shortest edge of any cell.
    pub(crate) fn finest_spacing(&self) -> f64 {
        let edge = |corner: usize, axis: usize| {
            length(minus(self.corners[corner], self.corners[corner ^ 1 << axis]))
        };
        let spacings = (0..self.dimension)
            .flat_map(|axis| (0..8).map(move |corner| edge(corner, axis) / self.divisions[axis] as f64));
        spacings.fold(f64::INFINITY, f64::min)
    }

    /// How far inside a point lies, as a fraction of the patch: 0 on its rim, negative outside.
    fn depth(&self, point: Point) -> f64 {
        let mut at = [0.5; 3];
        for _ in 0..30 {
            let (edges, miss) = (self.tangents(at), minus(point, self.point(at)));
            let replaced = |axis: usize| from_fn(|edge| if edge == axis { miss } else { edges[edge] });
            let step: Point = from_fn(|axis| match axis < self.dimension {
                true => determinant(replaced(axis), self.dimension) / determinant(edges, self.dimension),
                false => 0.0,
            });
            at = from_fn(|axis| at[axis] + step[axis]);
            if length(step) < 1e-10 {
                return at[..self.dimension].iter().map(|&t| t.min(1.0 - t)).fold(f64::INFINITY, f64::min);
            }
        }
        f64::NEG_INFINITY
    }
}

impl Mesh {
    /// Fills patches with elements. Patches that touch must have their nodes in the same places there.
    pub fn mapped(element: &ElementType, patches: &[Patch]) -> Result<Self> {
        if let Some(patch) = patches.iter().find(|patch| patch.dimension != element.cell().dimension()) {
            let message =
                format!("`{}` cannot fill a block of {} dimensions", element.name(), patch.dimension);
            return Err(Error::new(message).help("choose another element"));
        }
        let mut mesh = lattice::fill(element, patches)?;
        let per_cell = Pattern::new(element).elements as u32;
        let mut starts = vec![0];
        let mut groups: Vec<Group> = Vec::new();
        for (index, patch) in patches.iter().enumerate() {
            starts.push(starts[index] + patch.cells() as u32 * per_cell);
            if let Some(name) = &patch.name {
                group_named(&mut groups, name).elements.extend(starts[index]..starts[index + 1]);
            }
        }
        if patches.len() > 1 {
            check_joints(&mesh, patches, &starts)?;
        }
        groups.into_iter().for_each(|group| mesh.add_group(group));
        Ok(mesh)
    }
}

/// The group of a name, which is added if it is new.
pub(crate) fn group_named<'a>(groups: &'a mut Vec<Group>, name: &str) -> &'a mut Group {
    let index = groups.iter().position(|group| group.name.eq_ignore_ascii_case(name)).unwrap_or_else(|| {
        groups.push(Group { name: name.into(), ..Group::default() });
        groups.len() - 1
    });
    &mut groups[index]
}

/// Refuses patches that overlap or meet out of step. Either leaves an outer side within or on another patch.
fn check_joints(mesh: &Mesh, patches: &[Patch], starts: &[u32]) -> Result<()> {
    let mut samples: Vec<(usize, Point)> =
        patches.iter().map(|patch| patch.point([0.5; 3])).enumerate().collect();
    for side in mesh.boundary() {
        let owner = starts.partition_point(|&start| start <= side.element) - 1;
        let corners = mesh.side_corners(side).map(|node| mesh.points[node as usize]);
        let centre = mean(corners.clone());
        samples
            .extend(corners.map(|corner| between(corner, centre, 0.1)).chain([centre]).map(|at| (owner, at)));
    }
    // Sorted along the mesh's longest axis, so that each patch looks at few of them.
    let [start, end] = mesh.bounds();
    let along = (0..3).max_by(|&a, &b| (end[a] - start[a]).total_cmp(&(end[b] - start[b]))).unwrap_or(0);
    samples.sort_by(|a, b| a.1[along].total_cmp(&b.1[along]));
    let rank = |value: f64| samples.partition_point(|(_, at)| at[along] < value);
    for (index, patch) in patches.iter().enumerate() {
        let slack = 1e-4 / patch.divisions.into_iter().max().unwrap_or(1) as f64;
        let [low, high] = bounds(patch.corners.into_iter());
        let margin = slack * length(minus(high, low));
        let is_near =
            |at: Point| (0..3).all(|axis| (low[axis] - margin..=high[axis] + margin).contains(&at[axis]));
        let abreast = &samples[rank(low[along] - margin)..rank(high[along] + margin)];
        let others = abreast.iter().filter(|&&(owner, at)| owner != index && is_near(at));
        let deepest =
            others.map(|&(owner, at)| (patch.depth(at), owner, at)).max_by(|a, b| a.0.total_cmp(&b.0));
        let Some((depth, owner, at)) = deepest.filter(|&(depth, ..)| depth > -slack) else { continue };
        let (fault, help) = match depth > slack {
            true => ("overlap", "move their corners so that they only touch"),
            false => ("do not match", "give them the same corners and divisions where they meet"),
        };
        let (first, second, place) =
            (index.min(owner) + 1, index.max(owner) + 1, describe(at, patch.dimension));
        return Err(Error::new(format!("blocks {first} and {second} {fault} near {place}")).help(help));
    }
    Ok(())
}
