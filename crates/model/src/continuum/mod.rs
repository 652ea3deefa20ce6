//! Plane, plate and solid models.

mod element;
mod explain;
mod load;
mod material;
mod range;
mod request;
mod selection;
mod support;

use std::path::PathBuf;

use kij_fem::continuum::{Phase, Physics, Problem, Solution, System, solve};
use kij_input::Result;
use kij_kernel::State;

use self::explain::Places;
use self::material::Materials;
use self::selection::Reader;
use crate::{Dimension, Kind, ModelFile, Scope, mesh};

const KEYS: [&str; 9] = ["element", "material", "mesh", "support", "load", "probe", "line", "cut", "modes"];
const MAX_MODES: usize = 200;

/// A plane, plate or solid model, read with some values of its parameters.
#[non_exhaustive]
pub struct Continuum {
    /// What it asks the solver.
    pub problem: Problem,
    /// The mesh and element files that it draws on.
    pub files: Vec<PathBuf>,
    /// What was odd in them, or in the model.
    pub warnings: Vec<String>,
    /// The name, type, place and values of each support, as the file gives them.
    pub supports: Vec<[String; 4]>,
    /// The same for each load.
    pub loads: Vec<[String; 4]>,
    places: Places,
}

impl ModelFile {
    /// Reads a plane, plate or solid model.
    pub fn continuum(&self, scope: &Scope) -> Result<Continuum> {
        let root = &self.root;
        let (physics, own_keys): (_, &[&str]) = match self.kind() {
            Kind::Plane => {
                let states = [("stress", State::Stress), ("strain", State::Strain)];
                let state = root.get("state").map_or(Ok(State::Stress), |state| state.keyword(&states))?;
                (Physics::Plane(state), &["thickness", "state"])
            }
            Kind::Plate => (Physics::Plate, &["thickness"]),
            Kind::Solid => (Physics::Solid, &[]),
            _ => return Err(root.error("this is no plane, plate or solid model")),
        };
        self.allow(&[&KEYS, own_keys].concat())?;
        let chosen = element::read(root, physics)?;
        let element = chosen.as_ref().map(|chosen| &chosen.element);
        let materials = Materials::read(root, scope, physics, chosen.as_ref())?;
        // Meshing may take long, so a mistyped key is refused first.
        let (support_tables, load_tables) = (root.tables("support")?, root.tables("load")?);
        support_tables.iter().try_for_each(|table| support::check_keys(table, physics))?;
        load_tables.iter().try_for_each(|table| load::check_keys(table, physics))?;
        request::check_keys(root, physics)?;
        let meshed = mesh::read(root, scope, physics.dimension(), element)?;
        let elements = element::of_blocks(root, &meshed.mesh, element)?;

        let mut places = Places::new(root, scope)?;
        let reader = Reader::new(scope, &meshed.mesh, physics, elements[0].unknowns.len());
        let material_of = materials.assign(&reader)?;
        let supports = support_tables.iter().map(|table| reader.support(table)).collect::<Result<_>>()?;
        let mut loads = Vec::new();
        for table in &load_tables {
            loads.extend(reader.loads(table)?);
            places.loads.resize(loads.len(), explain::place_of(table));
        }
        let (probes, lines, cuts) = (reader.probes(root)?, reader.lines(root)?, reader.cuts(root)?);
        let warnings = [meshed.warnings, reader.warnings.take()].concat();

        let mut problem = Problem::new(physics, meshed.mesh, elements, materials.list[0].clone());
        (problem.materials, problem.material_of) = (materials.list, material_of);
        (problem.supports, problem.loads) = (supports, loads);
        (problem.probes, problem.lines, problem.cuts) = (probes, lines, cuts);
        if let Some(modes) = root.get("modes")
            && scope.number(modes, Dimension::NONE)? != 0.0
        {
            problem.modes = scope.count(modes, MAX_MODES)?;
        }
        let files = meshed.files.into_iter().chain(chosen.and_then(|chosen| chosen.file)).collect();
        let [supports, loads] =
            [support_tables, load_tables].map(|tables| tables.into_iter().map(selection::summary).collect());
        Ok(Continuum { problem, files, warnings, supports, loads, places })
    }
}

impl Continuum {
    /// Asks for this many natural frequencies, whatever the file says.
    pub fn set_modes(&mut self, modes: usize) -> Result<()> {
        if modes > MAX_MODES {
            let message = format!("{modes} natural frequencies are over the limit of {MAX_MODES}");
            return Err(kij_input::Error::new(message).help("ask for fewer"));
        }
        self.problem.modes = modes;
        Ok(())
    }

    /// Solves the model, and tells `progress` of each phase as it begins. Errors point into the file.
    pub fn solve(&self, progress: &mut dyn FnMut(Phase)) -> Result<Solution<'_>> {
        solve(&self.problem, progress).map_err(|error| self.places.explain(&error, &self.problem))
    }

    /// Assembles the equations without solving them.
    pub fn system(&self) -> Result<System> {
        System::new(&self.problem).map_err(|error| self.places.explain(&error, &self.problem))
    }
}
