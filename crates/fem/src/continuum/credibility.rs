//! Signs that a result, though it solves the equations, should not be believed.

use std::fmt;

use kij_kernel::State;
use kij_mesh::vector::{length, minus};

use super::{Physics, Solution};

/// A reason to doubt a solution.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// The largest displacement, as a share of the body's greatest extent.
    LargeDisplacement(f64),
    /// A plate's deflection, in thicknesses.
    MembraneAction(f64),
    /// A plate's thickness, as a share of its shorter side.
    ThickPlate(f64),
    /// Poisson's ratio, near ½ in a body that cannot thin freely.
    Locking(f64),
    /// The relative error of equilibrium.
    Rounding(f64),
    /// Nothing moves the body.
    Unloaded,
    /// The mesh has only so many natural frequencies.
    FewModes(usize),
    /// A load varies too sharply to be integrated in the element described.
    SharpLoad(String),
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let short = |value: &f64| if *value < 1e4 { format!("{value:.2}") } else { format!("{value:.1e}") };
        match self {
            Self::LargeDisplacement(share) => write!(
                f,
                "the largest displacement is {} times the model's length: a linear result is not credible above a tenth; check loads, modulus and units",
                short(share)
            ),
            Self::MembraneAction(ratio) => write!(
                f,
                "the plate deflects by {} times its thickness: it would stretch, which linear plate theory leaves out",
                short(ratio)
            ),
            Self::ThickPlate(share) => write!(
                f,
                "the plate's thickness is {} times its width: thin-plate theory leaves out shear deformation; try a solid",
                short(share)
            ),
            Self::Locking(nu) => write!(
                f,
                "with nu = {nu} the material is nearly incompressible: the elements lock, and their stresses scatter"
            ),
            Self::Rounding(error) => write!(
                f,
                "loads and reactions differ by {error:.0e} of their size: the model is so slender, or its materials so unlike, that rounding has cost digits"
            ),
            Self::SharpLoad(element) => write!(
                f,
                "a load's formula is unbounded or varies too sharply in {element}, so its total is uncertain; check it, or refine the mesh there"
            ),
            Self::Unloaded => f.write_str("no load or prescribed displacement moves the model"),
            Self::FewModes(count) => {
                write!(f, "the mesh has only {count} natural frequencies, one for each free unknown")
            }
        }
    }
}

pub(super) fn warnings(solution: &Solution) -> Vec<Warning> {
    let problem = solution.problem;
    let [low, high] = problem.mesh.bounds();
    let [width, depth, height] = minus(high, low);
    let nodes = 0..problem.mesh.points().len() as u32;
    let largest = nodes.map(|node| length(solution.displacement(node))).fold(0.0, f64::max);
    let greatest =
        |name: &str| problem.materials.iter().filter_map(|material| material.get(name)).fold(0.0, f64::max);
    let (share, thickness, nu) = (largest / width.max(depth).max(height), greatest("t"), greatest("nu"));
    let plate = problem.physics == Physics::Plate && thickness > 0.0;
    let confined = matches!(problem.physics, Physics::Solid | Physics::Plane(State::Strain));
    let loaded = largest > 0.0 || !problem.loads.is_empty();
    let all = [
        (share > 0.1, Warning::LargeDisplacement(share)),
        (plate && share <= 0.1 && largest > thickness, Warning::MembraneAction(largest / thickness)),
        (plate && thickness > 0.2 * width.min(depth), Warning::ThickPlate(thickness / width.min(depth))),
        (confined && nu > 0.49, Warning::Locking(nu)),
        (solution.equilibrium.error > 1e-5, Warning::Rounding(solution.equilibrium.error)),
        (!loaded && problem.modes == 0, Warning::Unloaded),
        (solution.modes.len() < problem.modes, Warning::FewModes(solution.modes.len())),
    ];
    let sharp =
        solution.loading.unresolved().map(|cell| Warning::SharpLoad(problem.mesh.describe_element(cell)));
    all.into_iter().filter_map(|(applies, warning)| applies.then_some(warning)).chain(sharp).collect()
}
