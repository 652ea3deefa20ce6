//! `[material]`, or `[[material]]` for each part of the mesh.

use kij_fem::continuum::{Material, Physics};
use kij_input::{Item, Result, Table};
use kij_kernel::State;

use super::element::{Chosen, own_parameters};
use super::selection::Reader;
use crate::{Dimension, Scope};

pub(super) struct Materials<'a> {
    pub(super) list: Vec<Material>,
    tables: Vec<&'a Table>,
}

impl<'a> Materials<'a> {
    pub(super) fn read(
        model: &'a Table,
        scope: &Scope,
        physics: Physics,
        chosen: Option<&Chosen>,
    ) -> Result<Self> {
        let tables = model.tables("material")?;
        if tables.is_empty() {
            return Err(model
                .error("the material is missing")
                .help("add a [material] table with `E` and `nu`"));
        }
        let thickness =
            model.get("thickness").map(|item| scope.positive(item, Dimension::LENGTH)).transpose()?;
        let list = tables.iter().map(|table| material(table, scope, physics, thickness, chosen));
        Ok(Self { list: list.collect::<Result<_>>()?, tables })
    }

    /// The material of each element: the last whose `on` takes it, or else the one without `on`.
    pub(super) fn assign(&self, reader: &Reader) -> Result<Vec<u32>> {
        let mut everywhere = self.tables.iter().zip(0..).filter(|(table, _)| table.get("on").is_none());
        let mut material_of = vec![everywhere.next().map(|(_, index)| index); reader.mesh.element_count()];
        if let Some((second, _)) = everywhere.next() {
            return Err(second
                .error("two materials apply everywhere")
                .help("say where this one applies with `on`"));
        }
        for (table, index) in self.tables.iter().zip(0..) {
            for selection in table.get("on").map_or(Ok(Vec::new()), |on| reader.selections(on))? {
                selection
                    .elements_by_centre()?
                    .into_iter()
                    .for_each(|element| material_of[element as usize] = Some(index));
            }
        }
        let bare = |element| {
            let error =
                self.tables[0].error(format!("{} has no material", reader.mesh.describe_element(element)));
            error.help("add a [[material]] for it; one without `on` takes all that the others leave")
        };
        material_of
            .into_iter()
            .enumerate()
            .map(|(element, material)| material.ok_or_else(|| bare(element)))
            .collect()
    }
}

fn material(
    table: &Table,
    scope: &Scope,
    physics: Physics,
    thickness: Option<f64>,
    chosen: Option<&Chosen>,
) -> Result<Material> {
    let own = &chosen.map(|chosen| own_parameters(&chosen.element)).unwrap_or_default()[..];
    let alias = chosen.and_then(|chosen| chosen.thickness).filter(|&name| name != "t");
    let thin: &[&str] = if physics == Physics::Solid { &[] } else { &["thickness"] };
    table.allow(&[&["name", "on", "E", "nu", "rho", "alpha"], thin, own].concat())?;
    table.get("name").map(Item::text).transpose()?;
    let positive = |key, dimension| table.get(key).map(|item| scope.positive(item, dimension)).transpose();
    // A slice of a long body is one unit thick unless the model says otherwise.
    let slice = (physics == Physics::Plane(State::Strain)).then_some(1.0);
    let by_alias = alias.map_or(Ok(None), |alias| positive(alias, Dimension::LENGTH))?;
    let thickness = positive("thickness", Dimension::LENGTH)?.or(by_alias).or(thickness).or(slice);
    let sets_thickness = chosen.is_some_and(Chosen::sets_thickness);
    if thickness.is_none() && physics != Physics::Solid && !sets_thickness {
        return Err(table.error("`thickness` is missing").help("add `thickness = …` above the first table"));
    }
    if let (Some(chosen @ Chosen { thickness: None, .. }), Physics::Plane(_)) = (chosen, physics)
        && !sets_thickness
        && thickness != Some(1.0)
    {
        let message = format!("the stiffness of the element `{}` has no thickness", chosen.element.name);
        return Err(table.error(message).help("give its `K` the factor `t`, or make the model 1 thick"));
    }
    let mut properties = vec![
        ("t", thickness),
        (alias.unwrap_or("t"), thickness),
        ("E", positive("E", Dimension::STRESS)?),
        ("nu", table.get("nu").map(|item| poissons_ratio(item, scope, physics)).transpose()?),
        ("rho", positive("rho", Dimension::DENSITY)?),
        ("alpha", scope.optional(table, "alpha", Dimension::EXPANSION)?),
    ];
    for &name in own {
        properties.push((
            name,
            table.get(name).map(|item| scope.evaluate(item)).transpose()?.map(|(value, _)| value),
        ));
    }
    Ok(Material::new(properties.into_iter().filter_map(|(name, value)| Some((name, value?)))))
}

fn poissons_ratio(item: &Item, scope: &Scope, physics: Physics) -> Result<f64> {
    let nu = scope.number(item, Dimension::NONE)?;
    let free_to_thin = matches!(physics, Physics::Plane(State::Stress) | Physics::Plate);
    if nu > -1.0 && (nu < 0.5 || (nu == 0.5 && free_to_thin)) {
        return Ok(nu);
    }
    let upper = if free_to_thin { "at most" } else { "below" };
    Err(item
        .error(format!("Poisson's ratio cannot be {nu}"))
        .help(format!("give a value above -1 and {upper} 0.5")))
}
