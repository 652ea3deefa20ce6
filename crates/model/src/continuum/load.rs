//! `[[load]]`.

use std::sync::Arc;

use kij_fem::continuum::{Action, Distribution, Load, Physics, Region};
use kij_input::{Result, Table};
use kij_mesh::Point;
use kij_mesh::vector::scaled;

use super::selection::{AXES, Reader, Selection, Where, along};
use crate::{Dimension, UnitSystem};

const STANDARD_GRAVITY: f64 = 9.806_65;

#[derive(Clone, Copy)]
enum Type {
    Force,
    Moment,
    Distributed,
    Pressure,
    Body,
    Gravity,
    Temperature,
}

const TYPES: [(&str, Type); 7] = [
    ("force", Type::Force),
    ("distributed", Type::Distributed),
    ("pressure", Type::Pressure),
    ("body", Type::Body),
    ("gravity", Type::Gravity),
    ("temperature", Type::Temperature),
    ("moment", Type::Moment),
];

impl Reader<'_> {
    /// The loads of one table: one for each place that it names.
    pub(super) fn loads(&self, table: &Table) -> Result<Vec<Load>> {
        let (plate, axes) = (self.physics == Physics::Plate, self.physics.translations());
        let kind = table.require("type").map_err(|error| {
            error.help("add `type = \"force\"`, or distributed, pressure, body, gravity or temperature")
        })?;
        match kind.keyword(&TYPES)? {
            Type::Force => self.force(table, self.vector(table, "f", axes, &["at", "on"], Dimension::FORCE)?),
            Type::Moment if plate => {
                let couple = self.vector(table, "m", self.physics.rotations(), &["at"], Dimension::MOMENT)?;
                Ok(vec![Load::Point { at: self.point(table.require("at")?)?, force: [0.0; 3], couple }])
            }
            Type::Moment => {
                let help = "its nodes do not turn: apply two forces, or a `distributed` load that varies, as in qx = \"k*y\"";
                Err(kind.error("only a plate takes a couple at a point").help(help))
            }
            Type::Distributed if plate && table.get("on").map_or(Ok(true), |on| self.all_regions(on))? => {
                self.on_elements(table, self.intensity(table, "q", Dimension::STRESS)?)
            }
            Type::Distributed => {
                let dimension = if self.physics == Physics::Solid {
                    Dimension::STRESS
                } else {
                    Dimension::FORCE_PER_LENGTH
                };
                self.on_sides(table, self.intensity(table, "q", dimension)?)
            }
            Type::Pressure => {
                let action = Action::Pressure(self.scalar(table, "p", Dimension::STRESS)?);
                if plate { self.on_elements(table, action) } else { self.on_sides(table, action) }
            }
            Type::Body if plate => {
                Err(kind.error("a plate takes its loads per area").help("use `pressure` or `gravity`"))
            }
            Type::Body => self.on_elements(table, self.intensity(table, "b", Dimension::FORCE_PER_VOLUME)?),
            Type::Gravity => self.on_elements(table, Action::Gravity(self.gravity(table)?)),
            Type::Temperature if plate => self.on_elements(table, Action::Temperature(self.gradient(table)?)),
            Type::Temperature => self
                .on_elements(table, Action::Temperature(self.scalar(table, "dT", Dimension::TEMPERATURE)?)),
        }
    }

    fn all_regions(&self, on: &kij_input::Item) -> Result<bool> {
        Ok(self.selections(on)?.iter().all(Selection::is_region))
    }

    fn scalar(&self, table: &Table, key: &str, dimension: Dimension) -> Result<Distribution> {
        table.allow(&["type", "name", "on", key])?;
        table.require(key)?;
        self.distribution(table, key, dimension)
    }

    /// How much warmer a plate's bottom is than its top.
    fn gradient(&self, table: &Table) -> Result<Distribution> {
        let help = "give the rise at its faces, as `top` and `bottom`";
        if let Some(even) = table.get("dT") {
            return Err(even.error("an even rise in temperature does not bend a plate").help(help));
        }
        table.allow(&["type", "name", "on", "top", "bottom"])?;
        table
            .get("top")
            .or(table.get("bottom"))
            .ok_or_else(|| table.error("this load has no value").help(help))?;
        let [top, bottom] =
            ["top", "bottom"].map(|key| self.distribution(table, key, Dimension::TEMPERATURE));
        Ok(match (top?, bottom?) {
            (Distribution::Uniform(top), Distribution::Uniform(bottom)) => {
                Distribution::Uniform(bottom - top)
            }
            (top, bottom) => Distribution::Varying(Arc::new(move |point| bottom.at(point) - top.at(point))),
        })
    }

    fn vector(
        &self,
        table: &Table,
        letter: &str,
        axes: &[usize],
        others: &[&str],
        dimension: Dimension,
    ) -> Result<Point> {
        let [x, y, z] =
            components(table, letter, axes, others)?.map(|key| self.scope.optional(table, &key, dimension));
        Ok([x?, y?, z?].map(|value| value.unwrap_or(0.0)))
    }

    fn intensity(&self, table: &Table, letter: &str, dimension: Dimension) -> Result<Action> {
        let keys = components(table, letter, self.physics.translations(), &["on"])?;
        let [x, y, z] = keys.map(|key| self.distribution(table, &key, dimension));
        Ok(Action::Intensity([x?, y?, z?]))
    }

    /// Downwards, or by components. A solid has no agreed way up.
    fn gravity(&self, table: &Table) -> Result<Point> {
        let axes = self.physics.translations();
        if AXES.iter().any(|axis| table.get(&format!("g{axis}")).is_some()) {
            return self.vector(table, "g", axes, &["on"], Dimension::ACCELERATION);
        }
        if self.physics == Physics::Solid {
            let help = "give its components, as in gz = \"-9.81 m/s^2\"";
            return Err(table.error("gravity on a solid needs a direction").help(help));
        }
        table.allow(&["type", "name", "on", "g"])?;
        let g = match table.get("g") {
            Some(g) => self
                .scope
                .positive(g, Dimension::ACCELERATION)
                .map_err(|error| error.help("`g` is an acceleration above zero, and acts downwards"))?,
            None if self.scope.units() != UnitSystem::Consistent => STANDARD_GRAVITY,
            None => {
                return Err(table
                    .error("gravity has no default in a file without units")
                    .help("add `g = 9.81`, or its value in your units"));
            }
        };
        Ok(along(axes[axes.len() - 1], -g))
    }

    /// At a point; or in all, spread evenly over a place.
    fn force(&self, table: &Table, force: Point) -> Result<Vec<Load>> {
        let point = |at, force| Load::Point { at, force, couple: [0.0; 3] };
        let on = match Where::read(table)? {
            Where::At(at) => return Ok(vec![point(self.point(at)?, force)]),
            Where::On(on) => self.selection(on)?,
        };
        let over = if on.is_region() {
            on.elements().map(Region::Elements)
        } else {
            on.sides(true).map(Region::Sides)
        };
        match over {
            Ok(over) => {
                Ok(vec![Load::Spread { over, within: on.half_spaces(), action: Action::Total(force) }])
            }
            // A group of single points.
            Err(_) if on.group.is_some() || on.planes.len() == self.physics.dimension() => {
                let nodes = on.nodes()?;
                let share = scaled(force, 1.0 / nodes.len() as f64);
                Ok(nodes.iter().map(|&node| point(self.mesh.points()[node as usize], share)).collect())
            }
            Err(error) => Err(error),
        }
    }

    fn on_sides(&self, table: &Table, action: Action) -> Result<Vec<Load>> {
        let on = table
            .require("on")
            .map_err(|error| error.help("add `on = { y = … }`, or the name of a group"))?;
        let inner = !matches!(action, Action::Pressure(_));
        let load = |on: &Selection| {
            Ok(Load::Spread {
                over: Region::Sides(on.sides(inner)?),
                within: on.half_spaces(),
                action: action.clone(),
            })
        };
        self.selections(on)?.iter().map(load).collect()
    }

    fn on_elements(&self, table: &Table, action: Action) -> Result<Vec<Load>> {
        let Some(on) = table.get("on") else {
            return Ok(vec![Load::spread(
                Region::Elements((0..self.mesh.element_count() as u32).collect()),
                action,
            )]);
        };
        let load = |on: &Selection| {
            Ok(Load::Spread {
                over: Region::Elements(on.elements()?),
                within: on.half_spaces(),
                action: action.clone(),
            })
        };
        self.selections(on)?.iter().map(load).collect()
    }
}

/// The keys of a vector's components, after checking that the table has some of those that it may have.
fn components(table: &Table, letter: &str, axes: &[usize], others: &[&str]) -> Result<[String; 3]> {
    let keys = AXES.map(|axis| format!("{letter}{axis}"));
    let allowed: Vec<&str> = axes.iter().map(|&axis| keys[axis].as_str()).collect();
    table.allow(&[&allowed[..], others, &["type", "name"]].concat())?;
    if allowed.iter().all(|key| table.get(key).is_none()) {
        return Err(table.error("this load has no value").help(format!("give {}", allowed.join(" or "))));
    }
    Ok(keys)
}
