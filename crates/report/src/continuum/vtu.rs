//! The mesh and its nodal results as a VTK unstructured grid, in SI.

use std::io::{self, Write};

use kij_fem::continuum::Solution;
use kij_mesh::{ElementType, Mesh};
use vtkio::model::{
    Attribute, Attributes, ByteOrder, CellType, Cells, DataSet, UnstructuredGridPiece, Version,
    VertexNumbers, Vtk,
};

/// The cells of VTK whose nodes run as ours, each before those with fewer.
const CELLS: [(&str, CellType); 9] = [
    ("t6", CellType::QuadraticTriangle),
    ("t3", CellType::Triangle),
    ("q9", CellType::BiquadraticQuad),
    ("q8", CellType::QuadraticQuad),
    ("q4", CellType::Quad),
    ("tet10", CellType::QuadraticTetra),
    ("tet4", CellType::Tetra),
    ("hex20", CellType::QuadraticHexahedron),
    ("hex8", CellType::Hexahedron),
];

/// Writes a `.vtu` file for ParaView: `displacement`, every quantity and each `mode_N` at the nodes, and each
/// cell's `material` and `element` number.
pub fn vtu(solution: &Solution, out: &mut dyn Write) -> io::Result<()> {
    let (problem, mesh) = (solution.problem, &solution.problem.mesh);
    let displacements: Vec<f64> =
        (0..mesh.points().len() as u32).flat_map(|node| solution.displacement(node)).collect();
    let mut point = vec![Attribute::vectors("displacement").with_data(displacements)];
    for &quantity in solution.quantities() {
        point
            .extend(solution.nodal(quantity).map(|values| Attribute::generic(quantity, 1).with_data(values)));
    }
    for (number, mode) in (1..).zip(&solution.modes) {
        point.push(Attribute::generic(format!("mode_{number}"), 3).with_data(mode.shape.concat()));
    }
    let materials: Vec<u32> = problem.material_of.iter().map(|material| material + 1).collect();
    let labels: Vec<u64> = (0..mesh.element_count()).map(|element| mesh.label(element)).collect();
    let cell = vec![
        Attribute::generic("material", 1).with_data(materials),
        Attribute::generic("element", 1).with_data(labels),
    ];
    let piece = UnstructuredGridPiece {
        points: mesh.points().concat().into(),
        cells: cells(mesh),
        data: Attributes { point, cell },
    };
    let file = Vtk {
        version: Version::new_xml(1, 0),
        title: String::new(),
        byte_order: ByteOrder::LittleEndian,
        file_path: None,
        data: DataSet::inline(piece),
    };
    let mut xml = Vec::new();
    file.write_xml(&mut xml).map_err(|error| io::Error::other(error.to_string()))?;
    // NumPy makes floats of unsigned 64-bit indices, so that meshio's cells could not index its points. The bytes
    // of signed ones are the same.
    let mut pieces = str::from_utf8(&xml).map_err(io::Error::other)?.split("<DataArray type=\"UInt64\"");
    out.write_all(pieces.next().unwrap_or_default().as_bytes())?;
    pieces.try_for_each(|piece| write!(out, "<DataArray type=\"Int64\"{piece}"))
}

fn cells(mesh: &Mesh) -> Cells {
    let (mut connectivity, mut offsets, mut types) = (Vec::new(), Vec::new(), Vec::new());
    for block in mesh.blocks() {
        let (cell, order) = nearest_cell(block.element_type());
        for nodes in block.elements() {
            connectivity.extend(order.iter().map(|&node| u64::from(nodes[node])));
            offsets.push(connectivity.len() as u64);
            types.push(cell);
        }
    }
    Cells { cell_verts: VertexNumbers::XML { connectivity, offsets }, types }
}

/// The richest cell all of whose nodes an element has, and which of the element's nodes they are.
fn nearest_cell(kind: &ElementType) -> (CellType, Vec<usize>) {
    let fit = |&(name, cell): &(&str, CellType)| {
        let standard = ElementType::standard(name).filter(|standard| standard.cell() == kind.cell())?;
        Some((cell, standard.nodes().iter().map(|&node| kind.node_at(node)).collect::<Option<_>>()?))
    };
    CELLS.iter().find_map(fit).expect("every element has the corners of its cell")
}
