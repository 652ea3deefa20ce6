//! The pipeline: derive, lower into a graph, schedule.

use kij_algebra::Symbol;
use kij_derive::parts::Parts;
use kij_derive::{Definition, Derivation, Quantity};
use kij_input::{Error, Result};
use kij_kernel::{Geometry, Method, State};

use crate::graph::{Graph, ONE, Step};
use crate::lower::Lowering;
use crate::program::{Routine, Term};
use crate::schedule::schedule;
use crate::{closed, gauss};

pub(crate) fn compile(quantity: &Quantity<'_>) -> Result<Routine> {
    let (derivation, method, parts) = (quantity.derivation(), quantity.method()?, Parts::of(quantity)?);
    let mut graph = Graph::new(quantity.name(), quantity.shape());
    match method {
        Method::ClosedForm => closed::build(&mut graph, &parts)?,
        Method::Gauss(points) => gauss::build(&mut graph, &parts, points)?,
        _ => {
            let entries = Lowering::new(&parts).entries(&mut graph, ONE)?;
            graph.steps.push(Step::Entries(entries));
        }
    }
    let inputs: Vec<Symbol> =
        derivation.inputs().iter().map(|input| input.0).chain(parts.coordinates.iter().copied()).collect();
    let program = schedule(&graph, &inputs, parts.form.is_symmetric());
    if program.has(|term| matches!(term, Term::Real(value) if !value.is_finite())) {
        let message = format!("`{}` holds a number that is too large for floating point", quantity.name());
        return Err(Error::new(message).help("make it a parameter, or check it for a slip"));
    }
    Ok(Routine {
        quantity: quantity.name().into(),
        statement: quantity.statement(),
        geometry: derivation.geometry(),
        state: derivation.definition().has_plane_strain().then(|| derivation.state()),
        method,
        program,
    })
}

/// Every kernel that a solver can use, or why it cannot be had, with the quantity's name.
pub(crate) fn for_solver(definition: &Definition) -> Result<Vec<(&str, Result<Routine>)>> {
    let (cell, mut geometries) = (definition.cell(), Derivation::new(definition)?.geometries());
    // A simplex is affine whatever its own geometry, and one with no more nodes than corners is never distorted.
    if cell.is_simplex() && geometries.len() > 1 {
        let is_linear = definition.nodes().len() == cell.dimension() + 1;
        geometries.retain(|&geometry| {
            geometry == Geometry::Affine || (geometry == Geometry::General && !is_linear)
        });
    }
    let mut routines = Vec::new();
    for geometry in geometries {
        let stress = Derivation::with(definition, geometry, State::Stress)?;
        let strain = definition
            .has_plane_strain()
            .then(|| Derivation::with(definition, geometry, State::Strain))
            .transpose()?;
        for name in definition.outputs() {
            let of = |derivation: &Derivation<'_>| compile(&derivation.quantity(name)?);
            match (of(&stress), strain.as_ref().map(of)) {
                (Ok(stress), Some(Ok(strain))) if stress.program == strain.program => {
                    routines.push((name, Ok(Routine { state: None, ..stress })));
                }
                (stress, strain) => routines
                    .extend([Some(stress), strain].into_iter().flatten().map(|routine| (name, routine))),
            }
        }
    }
    Ok(routines)
}

/// The names of the unknowns at the first node.
pub(crate) fn nodal_unknowns(derivation: &Derivation<'_>) -> Vec<String> {
    derivation.unknowns().filter(|unknown| unknown.1 == 0).map(|unknown| unknown.0.into()).collect()
}
