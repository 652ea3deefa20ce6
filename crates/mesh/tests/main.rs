//! Meshes against their geometry: areas, volumes, counts and places that are known beforehand.

mod abaqus;
mod generated;
mod gmsh;

use kij_mesh::{Group, Mesh, MeshFile, Point};

/// The area or volume within the outer sides, which are taken to be straight. It is right only if every
/// element is the right way round and neighbours share their nodes.
fn size(mesh: &Mesh) -> f64 {
    let share = |side| {
        let ring: Vec<Point> = mesh.side_corners(side).map(|node| mesh.points()[node as usize]).collect();
        let a = ring[0];
        let cone = |pair: &[Point]| {
            (0..3)
                .map(|i| {
                    a[i] * (pair[0][(i + 1) % 3] * pair[1][(i + 2) % 3]
                        - pair[0][(i + 2) % 3] * pair[1][(i + 1) % 3])
                })
                .sum::<f64>()
        };
        match ring[..] {
            [a, b] => (a[0] * b[1] - a[1] * b[0]) / 2.0,
            _ => ring[1..].windows(2).map(cone).sum::<f64>() / 6.0,
        }
    };
    mesh.boundary().into_iter().map(share).sum()
}

#[track_caller]
fn assert_size(mesh: &Mesh, expected: f64) {
    assert!((size(mesh) - expected).abs() < 1e-9 * expected, "{} is not {expected}", size(mesh));
}

/// Each node that is halfway between two corners in natural coordinates is halfway between them in space.
#[track_caller]
fn assert_straight_edges(mesh: &Mesh) {
    for (kind, nodes) in (0..mesh.element_count()).map(|element| mesh.element(element)) {
        let halfway = |a: Point, b: Point| [0, 1, 2].map(|axis| (a[axis] + b[axis]) / 2.0);
        let place = |node: usize| mesh.points()[nodes[node] as usize];
        for (a, b) in (0..kind.corner_count()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let natural = halfway(kind.nodes()[a], kind.nodes()[b]);
            if let Some(middle) = kind.node_at(natural).filter(|_| natural != [0.0; 3]) {
                let expected = halfway(place(a), place(b));
                assert!(
                    (0..3).all(|axis| (place(middle)[axis] - expected[axis]).abs() < 1e-9),
                    "{}",
                    kind.name()
                );
            }
        }
    }
}

/// The group holds just the nodes and the outer sides at one value of a coordinate.
#[track_caller]
fn assert_lies_at(mesh: &Mesh, group: &Group, axis: usize, value: f64) {
    let is_there = |node: u32| (mesh.points()[node as usize][axis] - value).abs() < 1e-9;
    let nodes: Vec<u32> = (0..mesh.points().len() as u32).filter(|&node| is_there(node)).collect();
    let sides: Vec<_> = mesh.sides_within(is_there).into_iter().map(|(side, _)| side).collect();
    assert!(!sides.is_empty());
    assert_eq!((&group.nodes, &group.sides), (&nodes, &sides), "{}", group.name);
}

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/data/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn parse(text: &str) -> MeshFile {
    MeshFile::parse("mesh", text.as_bytes()).unwrap()
}

#[track_caller]
fn assert_refused(text: &str, expected: &str) {
    let message = MeshFile::parse("mesh", text.as_bytes()).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}
