//! `[[support]]`.

use kij_fem::continuum::{Physics, Support};
use kij_input::{Item, Result, Table};
use kij_mesh::Side;
use kij_mesh::vector::{bounds, minus};

use super::selection::{Reader, Selection, Where, as_written};
use crate::{Dimension, Field};

#[derive(Clone, Copy)]
enum Type {
    /// Everything.
    Fixed,
    /// Every translation.
    Pin,
    /// The translation across the support.
    Roller,
    /// What a mirror image would hold.
    Symmetry,
}

const TYPES: [(&str, Type); 5] = [
    ("fixed", Type::Fixed),
    ("pin", Type::Pin),
    ("simple", Type::Pin),
    ("roller", Type::Roller),
    ("symmetry", Type::Symmetry),
];

/// A plate's unknowns.
const W: usize = 0;
const SLOPE: [usize; 2] = [1, 2];
const TWIST: usize = 3;

/// A value for one unknown: zero, or a multiple of a field.
#[derive(Clone)]
struct Prescribed {
    unknown: usize,
    value: Option<(f64, Field)>,
}

/// Each key, with its unknown and sign: a plate turns about x by ∂w/∂y and about y by −∂w/∂x.
fn values(physics: Physics) -> &'static [(&'static str, usize, f64)] {
    match physics {
        Physics::Plate => &[("uz", W, 1.0), ("rx", SLOPE[1], 1.0), ("ry", SLOPE[0], -1.0)],
        _ => &[("ux", 0, 1.0), ("uy", 1, 1.0), ("uz", 2, 1.0)][..physics.dimension()],
    }
}

pub(super) fn check_keys(table: &Table, physics: Physics) -> Result<()> {
    let values = values(physics).iter().map(|key| key.0);
    table.allow(&["name", "at", "on", "type"].into_iter().chain(values).collect::<Vec<_>>())
}

impl Reader<'_> {
    pub(super) fn support(&self, table: &Table) -> Result<Support> {
        let keys = values(self.physics);
        let mut given = Vec::new();
        for &(key, unknown, sign) in keys {
            let dimension = if key.starts_with('u') { Dimension::LENGTH } else { Dimension::NONE };
            if let Some(item) = table.get(key) {
                given.push(Prescribed { unknown, value: Some((sign, self.scope.field(item, dimension)?)) });
            }
        }
        if given.is_empty() && table.get("type").is_none() {
            let names: Vec<&str> = keys.iter().map(|key| key.0).collect();
            let help = format!("add `type = \"fixed\"`, or prescribe some of {}", names.join(", "));
            return Err(table.error("this support holds nothing").help(help));
        }
        let places = match Where::read(table)? {
            Where::At(at) => vec![(format!("at {}", as_written(at)), self.nodes_at(at)?, Vec::new())],
            Where::On(on) => {
                let place = |on: &Selection| {
                    let nodes = on.nodes()?;
                    on.warn_if_held_short(&nodes);
                    let edges =
                        if self.physics == Physics::Plate { on.sides_among(&nodes) } else { Vec::new() };
                    Ok((on.name(), nodes, edges))
                };
                self.selections(on)?.iter().map(place).collect::<Result<_>>()?
            }
        };
        let mut held = Vec::new();
        for (_, nodes, edges) in &places {
            let mut prescribed = given.clone();
            let by_type = table.get("type").map_or(Ok(Vec::new()), |item| self.held_by_type(item, nodes))?;
            let others =
                by_type.into_iter().filter(|&unknown| given.iter().all(|given| given.unknown != unknown));
            prescribed.extend(others.map(|unknown| Prescribed { unknown, value: None }));
            prescribed.iter().try_for_each(|prescribed| self.hold(nodes, prescribed, &mut held))?;
            self.hold_between_nodes(edges, &prescribed, &mut held)?;
        }
        let name = match table.get("name") {
            Some(name) => name.text()?.into(),
            None => places.into_iter().map(|(name, ..)| name).collect::<Vec<_>>().join("; "),
        };
        Ok(Support::new(name, held))
    }

    fn hold(&self, nodes: &[u32], prescribed: &Prescribed, held: &mut Vec<(u32, usize, f64)>) -> Result<()> {
        for &node in nodes {
            let point = self.mesh.points()[node as usize];
            let value = prescribed
                .value
                .as_ref()
                .map_or(Ok(0.0), |(factor, field)| field.at(point).map(|value| factor * value))?;
            held.push((node, prescribed.unknown, value));
        }
        Ok(())
    }

    fn held_by_type(&self, item: &Item, nodes: &[u32]) -> Result<Vec<usize>> {
        let plate = self.physics == Physics::Plate;
        let [low, high] = bounds(nodes.iter().map(|&node| self.mesh.points()[node as usize]));
        let flat: Vec<usize> =
            (0..self.physics.dimension()).filter(|&axis| minus(high, low)[axis] <= self.tolerance).collect();
        Ok(match (item.keyword(&TYPES)?, &flat[..]) {
            (Type::Fixed, _) if plate => vec![W, SLOPE[0], SLOPE[1]],
            (Type::Pin | Type::Roller, _) if plate => vec![W],
            (Type::Symmetry, &[axis]) if plate => vec![SLOPE[axis]],
            (Type::Fixed | Type::Pin, _) => (0..self.physics.dimension()).collect(),
            (Type::Roller | Type::Symmetry, &[axis]) => vec![axis],
            // As under a beam.
            (Type::Roller, [0, 1]) if self.physics.dimension() == 2 => vec![1],
            _ => {
                let help = match (flat.is_empty(), plate) {
                    (true, false) => {
                        "it must lie where x, y or z is constant; or else prescribe the displacement, as in `uy = 0`"
                    }
                    (false, false) => {
                        "a point or a line lies in several planes: in place of `type`, prescribe the displacement, as in `uy = 0`"
                    }
                    (_, true) => {
                        "it must lie on one line where x or y is constant; or else prescribe the rotation, as in `rx = 0`"
                    }
                };
                return Err(item.error("this support has no one direction to hold").help(help));
            }
        })
    }

    /// What a plate's edge has prescribed at both ends holds between them too, so its derivative along the edge is known.
    fn hold_between_nodes(
        &self,
        edges: &[Side],
        prescribed: &[Prescribed],
        held: &mut Vec<(u32, usize, f64)>,
    ) -> Result<()> {
        let mut ends = [Vec::new(), Vec::new()];
        for &side in edges {
            let [low, high] =
                bounds(self.mesh.side_corners(side).map(|node| self.mesh.points()[node as usize]));
            ends[usize::from(high[1] - low[1] > high[0] - low[0])].extend(self.mesh.side_nodes(side));
        }
        for (axis, nodes) in ends.iter().enumerate().filter(|(_, nodes)| !nodes.is_empty()) {
            for Prescribed { unknown, value } in prescribed {
                let derivative = match *unknown {
                    W => SLOPE[axis],
                    across if across == SLOPE[1 - axis] && self.unknowns_per_node > TWIST => TWIST,
                    _ => continue,
                };
                let value = value.as_ref().map(|(factor, field)| (*factor, field.derivative(axis)));
                self.hold(nodes, &Prescribed { unknown: derivative, value }, held)?;
            }
        }
        Ok(())
    }
}
