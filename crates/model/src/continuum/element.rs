//! `element`: a name from the catalogue, or the path of a definition.

use std::path::PathBuf;

use kij_derive::{Definition, Derivation};
use kij_fem::continuum::Physics;
use kij_input::{Item, Result, Source, Table, suggest};
use kij_kernel::{Element, Geometry, Kernel, State};
use kij_mesh::Mesh;

use super::selection::AXES;

/// The sides of the rectangle or brick on which a user's kernels are tried.
const SIDES: [f64; 3] = [1.5, 0.75, 1.25];

pub(super) struct Chosen {
    pub(super) element: Element,
    pub(super) file: Option<PathBuf>,
    /// The parameter that takes the thickness.
    pub(super) thickness: Option<&'static str>,
}

impl Chosen {
    /// Whether its definition has a formula for the thickness.
    pub(super) fn sets_thickness(&self) -> bool {
        self.element.kernels.iter().any(|kernel| kernel.quantity == "t")
    }
}

fn catalogue(physics: Physics) -> &'static [&'static str] {
    match physics {
        Physics::Plane(_) => &["t3", "t6", "q4", "q8", "q9"],
        Physics::Plate => &["bfs", "acm"],
        _ => &["tet4", "tet10", "hex8", "hex20"],
    }
}

/// The element that the model names. Only a mesh file can do without one, and a plate takes `bfs`.
pub(super) fn read(model: &Table, physics: Physics) -> Result<Option<Chosen>> {
    let built_in = |name: &str| {
        kij_generated::element(name).map(|element| Chosen { element, file: None, thickness: Some("t") })
    };
    let Some(item) = model.get("element") else {
        return Ok((physics == Physics::Plate).then(|| built_in("bfs")).flatten());
    };
    let (written, names) = (item.text()?.trim(), catalogue(physics));
    let name = written.to_lowercase();
    let path = item.place().source().resolve(written);
    if names.contains(&name.as_str()) {
        Ok(built_in(&name))
    } else if built_in(&name).is_some() {
        let help = format!("use one of {}, or change `kind`", names.join(", "));
        Err(item.error(format!("`{written}` is an element for another kind of model")).help(help))
    } else if written.contains(['.', '/', '\\']) || path.is_file() {
        let source = Source::read(&path)
            .map_err(|error| error.at(item.place()).help("the path starts from the model's folder"))?;
        let definition = Definition::parse(&source)?;
        let element = kij_codegen::interpret(&definition).map_err(|error| error.at(item.place()))?;
        if physics != Physics::Plate && element.kernel("K", Geometry::Affine, State::Stress).is_none() {
            // The interpreter has left it out, and this tells why.
            let affine = Derivation::with(&definition, Geometry::Affine, State::Stress);
            affine
                .and_then(|affine| affine.quantity("K")?.method())
                .map_err(|error| error.at(item.place()))?;
        }
        let thickness = definition.thickness_parameter();
        Ok(Some(Chosen { element: vet(element, item, physics)?, file: Some(path), thickness }))
    } else {
        let help = format!("{} (or give the path of a definition file)", suggest(written, names));
        Err(item.error(format!("unknown element `{written}`")).help(help))
    }
}

/// The element of each block of the mesh.
pub(super) fn of_blocks(model: &Table, mesh: &Mesh, chosen: Option<&Element>) -> Result<Vec<Element>> {
    let element = |name: &str| {
        let found = chosen.cloned().or_else(|| kij_generated::element(name));
        found.ok_or_else(|| model.error(format!("the mesh has `{name}` elements, which kij cannot solve")))
    };
    mesh.blocks().iter().map(|block| element(block.element_type().name())).collect()
}

/// The parameters that a material must give an element, besides the catalogue's.
pub(super) fn own_parameters(element: &Element) -> Vec<&str> {
    let common = ["E", "nu", "t", "rho", "alpha", "dT", "xi", "eta", "zeta"];
    let is_geometry = |name: &str, kernel: &Kernel| match kernel.geometry {
        Geometry::Rectangle => ["a", "b", "c"][..element.cell.dimension()].contains(&name),
        _ => name.strip_prefix(['x', 'y', 'z']).is_some_and(|digits| digits.parse::<usize>().is_ok()),
    };
    let mut names = Vec::new();
    for kernel in element
        .kernels
        .iter()
        .filter(|kernel| kernel.quantity.starts_with(['K', 'M', 'S', 't']) && kernel.quantity != "KG")
    {
        names.extend(
            kernel
                .inputs
                .iter()
                .map(String::as_str)
                .filter(|name| !common.contains(name) && !is_geometry(name, kernel)),
        );
    }
    names.sort_unstable();
    names.dedup();
    names
}

/// Refuses a user's element that does not fit the model, and drops those of its kernels that the solver would misread.
fn vet(mut element: Element, item: &Item, physics: Physics) -> Result<Element> {
    let (unknowns, wanted) = match physics {
        Physics::Plane(_) => (2..=2, "a triangle or a quadrilateral with the fields u and v"),
        Physics::Plate => (3..=4, "a quadrilateral with the unknowns w, ∂w/∂x, ∂w/∂y and perhaps ∂²w/∂x∂y"),
        _ => (3..=3, "a tetrahedron or a hexahedron with the fields u, v and w"),
    };
    let refuse = |fault: &str, help: &str| {
        Err(item.error(format!("the element `{}` {fault}", element.name)).help(help))
    };
    if element.cell.dimension() != physics.dimension() || !unknowns.contains(&element.unknowns.len()) {
        return refuse("does not fit this kind of model", &format!("it takes {wanted}"));
    }
    let size = element.nodes.len() * element.unknowns.len();
    let stresses = if physics == Physics::Solid { 6 } else { 3 };
    for (quantity, rows) in [("K", size), ("M", size), ("N", physics.translations().len()), ("S", stresses)] {
        if element.kernels.iter().any(|kernel| kernel.quantity == quantity && kernel.shape != (rows, size)) {
            return refuse(
                &format!("has a `{quantity}` of the wrong size"),
                &format!("it must be {rows} × {size}"),
            );
        }
    }
    let has_strain = element.kernels.iter().any(|kernel| kernel.state == Some(State::Strain));
    if physics == Physics::Plane(State::Strain) && !has_strain {
        return refuse(
            "has no law for plane strain",
            "add a [strain] table to its definition, as `kij example q9` shows",
        );
    }
    let is_ours = |quantity| rectangle_is_ours(&element, quantity);
    let keeps_rectangle = physics == Physics::Plate || ["K", "S"].into_iter().all(is_ours);
    if !moves_freely(&element, physics, if keeps_rectangle { Geometry::Rectangle } else { Geometry::Affine })
    {
        let help = match physics {
            Physics::Plate => {
                "write its geometry as x = \"a*(1 + xi)/2\" and y = \"b*(1 + eta)/2\", and run `kij check` on it"
            }
            _ => "look for a slip with `kij check`; rings and elastic foundations cannot be solved here",
        };
        return refuse("strains when it moves as a rigid body", help);
    }
    if !keeps_rectangle {
        element.kernels.retain(|kernel| kernel.geometry != Geometry::Rectangle || kernel.quantity == "N");
    }
    Ok(element)
}

/// A kernel's result on the trial rectangle, with an arbitrary value for each other input.
fn try_out(element: &Element, quantity: &str, geometry: Geometry) -> Option<Vec<f64>> {
    let kernel = element.kernel(quantity, geometry, State::Stress)?;
    // An affine shape is given by its edges from node 1, as in `y41`.
    let ends =
        [2, if element.cell.is_simplex() { 3 } else { 4 }, if element.cell.is_simplex() { 4 } else { 5 }];
    let side = |name: &str, axis: usize| match geometry {
        Geometry::Rectangle => (name == ["a", "b", "c"][axis]).then_some(SIDES[axis]),
        _ => {
            let edge = ends.iter().position(|end| name == format!("{}{end}1", AXES[axis]))?;
            Some(if edge == axis { SIDES[axis] } else { 0.0 })
        }
    };
    let value = |name: &String| {
        let arbitrary = 0.2 + f64::from(name.bytes().fold(0, u8::wrapping_add)) / 2000.0;
        (0..element.cell.dimension()).find_map(|axis| side(name, axis)).unwrap_or(arbitrary)
    };
    let mut outputs = vec![0.0; kernel.outputs()];
    kernel.routine.run(&kernel.inputs.iter().map(value).collect::<Vec<_>>(), &mut outputs);
    let (rows, columns) = kernel.shape;
    Some((0..rows * columns).map(|at| outputs[kernel.index(at / columns, at % columns)]).collect())
}

fn negligible(mut errors: impl Iterator<Item = f64>, beside: &[f64]) -> bool {
    let scale = beside.iter().fold(0.0, |largest: f64, value| largest.max(value.abs()));
    errors.all(|error| error.abs() <= 1e-9 * scale)
}

/// Whether the definition's own geometry has the full sides `a`, `b` and `c`, as the catalogue's does.
fn rectangle_is_ours(element: &Element, quantity: &str) -> bool {
    let both =
        try_out(element, quantity, Geometry::Rectangle).zip(try_out(element, quantity, Geometry::Affine));
    both.is_some_and(|(own, affine)| negligible(own.iter().zip(&affine).map(|(a, b)| a - b), &affine))
}

/// Whether a rigid motion takes no force, on which the solver's checks of stability and equilibrium rest.
fn moves_freely(element: &Element, physics: Physics, geometry: Geometry) -> bool {
    let share = if element.cell.is_simplex() { 1.0 } else { 0.5 };
    let motion = |node: &[f64; 3]| {
        let [x, y, z] = [0, 1, 2].map(|axis| share * SIDES[axis] * node[axis]);
        match physics {
            Physics::Plate => [1.0 + x + 2.0 * y, 1.0, 2.0, 0.0],
            _ => [1.0 - y + 2.0 * z, 2.0 + x - 3.0 * z, 3.0 - 2.0 * x + 3.0 * y, 0.0],
        }
    };
    let u: Vec<f64> =
        element.nodes.iter().flat_map(|node| motion(node).into_iter().take(element.unknowns.len())).collect();
    try_out(element, "K", geometry).is_none_or(|k| {
        negligible(k.chunks(u.len()).map(|row| row.iter().zip(&u).map(|(k, u)| k * u).sum()), &k)
    })
}
