//! `[[load]]`.

use std::sync::Arc;

use kij_fem::continuum::{Action, Distribution, Load, Physics, Region};
use kij_input::{Item, Result, Table};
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

const FACES: &str = "give the rise at its faces, as `top` and `bottom`";

/// A load's type, after checking all that needs no mesh: that the body takes it, and its keys.
fn checked_type(table: &Table, physics: Physics) -> Result<Type> {
    let (plate, axes) = (physics == Physics::Plate, physics.translations());
    let item = table.require("type").map_err(|error| {
        error.help("add `type = \"force\"`, or distributed, pressure, body, gravity or temperature")
    })?;
    let allow = |keys: &[&str]| table.allow(&[&["type", "name", "on"], keys].concat());
    let scalar = |key| allow(&[key]).and_then(|()| table.require(key).map(drop));
    let kind = item.keyword(&TYPES)?;
    match kind {
        Type::Force => check_components(table, "f", axes, &["at", "on"]),
        Type::Moment if plate => check_components(table, "m", physics.rotations(), &["at"]),
        Type::Moment => {
            let help = "its nodes do not turn: apply two forces, or a `distributed` load that varies, as in qx = \"k*y\"";
            Err(item.error("only a plate takes a couple at a point").help(help))
        }
        Type::Distributed => check_components(table, "q", axes, &["on"]),
        Type::Pressure => scalar("p"),
        Type::Body if plate => {
            Err(item.error("a plate takes its loads per area").help("use `pressure` or `gravity`"))
        }
        Type::Body => check_components(table, "b", axes, &["on"]),
        Type::Gravity if has_components(table, "g") => check_components(table, "g", axes, &["on"]),
        Type::Gravity if physics == Physics::Solid => {
            let help = "give its components, as in gz = \"-9.81 m/s^2\"";
            Err(table.error("gravity on a solid needs a direction").help(help))
        }
        Type::Gravity => allow(&["g"]),
        Type::Temperature if plate => match table.get("dT") {
            Some(even) => Err(even.error("an even rise in temperature does not bend a plate").help(FACES)),
            None => allow(&["top", "bottom"]),
        },
        Type::Temperature => scalar("dT"),
    }?;
    Ok(kind)
}

pub(super) fn check_keys(table: &Table, physics: Physics) -> Result<()> {
    checked_type(table, physics).map(drop)
}

impl Reader<'_> {
    /// The loads of one table: one for each place that it names.
    pub(super) fn loads(&self, table: &Table) -> Result<Vec<Load>> {
        let plate = self.physics == Physics::Plate;
        match checked_type(table, self.physics)? {
            Type::Force => self.force(table, self.vector(table, "f", Dimension::FORCE)?),
            Type::Moment => {
                let couple = self.vector(table, "m", Dimension::MOMENT)?;
                Ok(vec![Load::Point { at: self.point(table.require("at")?)?, force: [0.0; 3], couple }])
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
                let action = Action::Pressure(self.distribution(table, "p", Dimension::STRESS)?);
                if plate { self.on_elements(table, action) } else { self.on_sides(table, action) }
            }
            Type::Body => self.on_elements(table, self.intensity(table, "b", Dimension::FORCE_PER_VOLUME)?),
            Type::Gravity => self.on_elements(table, Action::Gravity(self.gravity(table)?)),
            Type::Temperature if plate => self.on_elements(table, Action::Temperature(self.gradient(table)?)),
            Type::Temperature => self.on_elements(
                table,
                Action::Temperature(self.distribution(table, "dT", Dimension::TEMPERATURE)?),
            ),
        }
    }

    fn all_regions(&self, on: &Item) -> Result<bool> {
        Ok(self.selections(on)?.iter().all(Selection::is_region))
    }

    /// How much warmer a plate's bottom is than its top.
    fn gradient(&self, table: &Table) -> Result<Distribution> {
        table
            .get("top")
            .or(table.get("bottom"))
            .ok_or_else(|| table.error("this load has no value").help(FACES))?;
        let [top, bottom] =
            ["top", "bottom"].map(|key| self.distribution(table, key, Dimension::TEMPERATURE));
        let (top, bottom) = (top?, bottom?);
        let stretches =
            |&point: &Point| (top.at(point) + bottom.at(point)).abs() > 1e-9 * top.at(point).abs();
        if self.mesh.points().iter().any(stretches) {
            let message = "a plate only bends, so the mean of `top` and `bottom` is left out; for the stresses that it causes where the plate cannot expand, use a plane model";
            self.warn(table.place(), message);
        }
        Ok(match (top, bottom) {
            (Distribution::Uniform(top), Distribution::Uniform(bottom)) => {
                Distribution::Uniform(bottom - top)
            }
            (top, bottom) => Distribution::Varying(Arc::new(move |point| bottom.at(point) - top.at(point))),
        })
    }

    fn vector(&self, table: &Table, letter: &str, dimension: Dimension) -> Result<Point> {
        let [x, y, z] = components(letter).map(|key| self.scope.optional(table, &key, dimension));
        Ok([x?, y?, z?].map(|value| value.unwrap_or(0.0)))
    }

    fn intensity(&self, table: &Table, letter: &str, dimension: Dimension) -> Result<Action> {
        let [x, y, z] = components(letter).map(|key| self.distribution(table, &key, dimension));
        Ok(Action::Intensity([x?, y?, z?]))
    }

    /// Downwards, or by components. A solid has no agreed way up.
    fn gravity(&self, table: &Table) -> Result<Point> {
        let axes = self.physics.translations();
        if has_components(table, "g") {
            return self.vector(table, "g", Dimension::ACCELERATION);
        }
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
                on.warn_if_off_the_body();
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
        self.spread(on, &action, |on| on.sides(inner).map(Region::Sides))
    }

    fn on_elements(&self, table: &Table, action: Action) -> Result<Vec<Load>> {
        let Some(on) = table.get("on") else {
            return Ok(vec![Load::spread(
                Region::Elements((0..self.mesh.element_count() as u32).collect()),
                action,
            )]);
        };
        self.spread(on, &action, |on| on.elements().map(Region::Elements))
    }

    fn spread(
        &self,
        on: &Item,
        action: &Action,
        region: impl Fn(&Selection) -> Result<Region>,
    ) -> Result<Vec<Load>> {
        let mut places: Vec<(Selection, Region)> = Vec::new();
        for on in self.selections(on)? {
            let over = region(&on)?;
            places.iter().try_for_each(|(earlier, theirs)| on.check_apart(&over, earlier, theirs))?;
            on.warn_if_off_the_body();
            places.push((on, over));
        }
        let load = |(on, over): (Selection, Region)| Load::Spread {
            over,
            within: on.half_spaces(),
            action: action.clone(),
        };
        Ok(places.into_iter().map(load).collect())
    }
}

/// The keys of a vector's components.
fn components(letter: &str) -> [String; 3] {
    AXES.map(|axis| format!("{letter}{axis}"))
}

fn has_components(table: &Table, letter: &str) -> bool {
    components(letter).iter().any(|key| table.get(key).is_some())
}

/// Checks that a table has some of the components that it may have, and no unknown key.
fn check_components(table: &Table, letter: &str, axes: &[usize], others: &[&str]) -> Result<()> {
    let keys = components(letter);
    let allowed: Vec<&str> = axes.iter().map(|&axis| keys[axis].as_str()).collect();
    table.allow(&[&allowed[..], others, &["type", "name"]].concat())?;
    if allowed.iter().all(|key| table.get(key).is_none()) {
        return Err(table.error("this load has no value").help(format!("give {}", allowed.join(" or "))));
    }
    Ok(())
}
