//! An element's kernels, with each input traced to where its value comes from.

use kij_kernel::{Cell, Element, Geometry, Kernel};
use kij_mesh::Point;

use super::Problem;

const GEOMETRIES: [Geometry; 3] = [Geometry::Rectangle, Geometry::Affine, Geometry::General];

/// What the solver may ask of an element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Quantity {
    Stiffness,
    Mass,
    Shape,
    Stress,
    ThermalStress,
    NormalStress,
    ThermalNormalStress,
    BodyLoad,
    ThermalLoad,
    Traction,
    Pressure,
    /// Of a user's element that sets its own.
    Thickness,
}

const NAMES: [&str; 12] = [
    "K",
    "M",
    "N",
    "S",
    "S_thermal",
    "Szz",
    "Szz_thermal",
    "f_body",
    "f_thermal",
    "f_traction",
    "f_pressure",
    "t",
];

impl Quantity {
    pub(super) fn name(self) -> &'static str {
        NAMES[self as usize]
    }
}

enum Input {
    /// A value for each material; NaN where it has none.
    Property(Vec<f64>),
    /// A coordinate of a node, measured from the first node so that a far origin costs no digits.
    Offset {
        node: usize,
        axis: usize,
    },
    /// The same from the origin, for an element whose formulas depend on where it lies.
    Coordinate {
        node: usize,
        axis: usize,
    },
    Natural(usize),
    /// A component of a uniform load.
    Load(usize),
}

/// The values that one call of a kernel draws on.
#[derive(Clone, Copy)]
pub(super) struct Arguments<'a> {
    pub(super) points: &'a [Point],
    pub(super) nodes: &'a [u32],
    pub(super) material: usize,
    pub(super) natural: Point,
    pub(super) load: Point,
}

/// A kernel that is ready to be called.
pub(super) struct Bound<'a> {
    pub(super) kernel: &'a Kernel,
    inputs: Vec<Input>,
}

impl Bound<'_> {
    #[inline]
    pub(super) fn inputs(&self, arguments: Arguments) -> impl Iterator<Item = f64> {
        let Arguments { points, nodes, material, natural, load } = arguments;
        self.inputs.iter().map(move |input| match *input {
            Input::Property(ref values) => values[material],
            Input::Offset { node, axis } => {
                points[nodes[node] as usize][axis] - points[nodes[0] as usize][axis]
            }
            Input::Coordinate { node, axis } => points[nodes[node] as usize][axis],
            Input::Natural(axis) => natural[axis],
            Input::Load(component) => load[component],
        })
    }

    pub(super) fn run(&self, arguments: Arguments) -> Vec<f64> {
        let mut outputs = vec![0.0; self.kernel.outputs()];
        self.kernel.routine.run(&self.inputs(arguments).collect::<Vec<_>>(), &mut outputs);
        outputs
    }

    /// The first parameter that a material lacks.
    pub(super) fn lacking(&self, material: usize) -> Option<&str> {
        let lacks = |input: &Input| matches!(input, Input::Property(values) if values[material].is_nan());
        self.inputs.iter().position(lacks).map(|input| self.kernel.inputs[input].as_str())
    }
}

/// For each quantity and shape of cell, the cheapest kernel that is exact.
pub(super) struct Kernels<'a>(Vec<[Option<Bound<'a>>; 3]>);

impl<'a> Kernels<'a> {
    pub(super) fn new(problem: &Problem, element: &'a Element) -> Self {
        // A rectangle's kernels do not know where it lies.
        let simplest = if depends_on_place(element) { Geometry::Affine } else { Geometry::Rectangle };
        let bind = |name: &str, shape: Geometry| {
            let mut exact = GEOMETRIES.into_iter().filter(|&geometry| geometry >= shape.max(simplest));
            // Shape functions that read no coordinates are the same for every shape.
            let shapeless = || {
                let natural =
                    |kernel: &&Kernel| kernel.inputs.iter().all(|input| natural_axis(input).is_some());
                element.kernels.iter().filter(natural).find(|kernel| kernel.quantity == name && name == "N")
            };
            let kernel = exact
                .find_map(|geometry| element.kernel(name, geometry, problem.physics.state()))
                .or_else(shapeless)?;
            let inputs = kernel.inputs.iter().map(|input| trace(input, kernel, element, problem));
            Some(Bound { kernel, inputs: inputs.collect() })
        };
        Self(NAMES.iter().map(|name| GEOMETRIES.map(|shape| bind(name, shape))).collect())
    }

    #[inline]
    pub(super) fn get(&self, quantity: Quantity, shape: Geometry) -> Option<&Bound<'a>> {
        self.0[quantity as usize][shape as usize].as_ref()
    }
}

/// The corners at the far ends of the edges from the first node, along xi, eta and zeta.
pub(super) fn edge_ends(cell: Cell) -> &'static [usize] {
    match cell {
        Cell::Triangle => &[1, 2],
        Cell::Quadrilateral => &[1, 3],
        Cell::Tetrahedron => &[1, 2, 3],
        Cell::Hexahedron => &[1, 3, 4],
        _ => &[1],
    }
}

fn natural_axis(name: &str) -> Option<usize> {
    ["xi", "eta", "zeta"].iter().position(|&natural| natural == name)
}

fn trace(name: &str, kernel: &Kernel, element: &Element, problem: &Problem) -> Input {
    let property = || {
        Input::Property(
            problem.materials.iter().map(|material| material.get(name).unwrap_or(f64::NAN)).collect(),
        )
    };
    let load = || load_component(name, &kernel.quantity).map(Input::Load);
    natural_axis(name)
        .map(Input::Natural)
        .or_else(|| offset(name, kernel.geometry, element))
        .or_else(load)
        .unwrap_or_else(property)
}

fn offset(name: &str, geometry: Geometry, element: &Element) -> Option<Input> {
    let (letter, digits) = name.split_at_checked(1)?;
    if geometry == Geometry::Rectangle {
        let axis = "abc".find(letter).filter(|_| digits.is_empty())?;
        return Some(Input::Offset { node: *edge_ends(element.cell).get(axis)?, axis });
    }
    let axis = "xyz".find(letter)?;
    let node = |digits: &str| {
        digits.parse::<usize>().ok()?.checked_sub(1).filter(|&node| node < element.nodes.len())
    };
    Some(match geometry {
        Geometry::Affine if digits != "1" => Input::Offset { node: node(digits.strip_suffix('1')?)?, axis },
        _ if depends_on_place(element) => Input::Coordinate { node: node(digits)?, axis },
        _ => Input::Offset { node: node(digits)?, axis },
    })
}

/// An affine kernel reads its first node only if its formulas have x, y or z in them.
fn depends_on_place(element: &Element) -> bool {
    let affine = element.kernels.iter().filter(|kernel| kernel.geometry == Geometry::Affine);
    affine.flat_map(|kernel| &kernel.inputs).any(|name| ["x1", "y1", "z1"].contains(&name.as_str()))
}

/// Uniform loads only come this way, so every corner of a side takes the same value.
fn load_component(name: &str, quantity: &str) -> Option<usize> {
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
    match (quantity, stem) {
        ("f_body", "bx") | ("f_traction", "tx") | ("f_pressure", "p") => Some(0),
        ("f_body", "by") | ("f_traction", "ty") => Some(1),
        ("f_body", "bz" | "q") | ("f_traction", "tz" | "q") => Some(2),
        _ => (name == "dT" && quantity.ends_with("_thermal")).then_some(0),
    }
}
