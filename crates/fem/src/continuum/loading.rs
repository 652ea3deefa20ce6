//! Consistent nodal loads: from a load kernel where one applies, and else from the shape functions.

use std::sync::atomic::{AtomicUsize, Ordering};

use kij_kernel::State;
use kij_mesh::Point;
use kij_mesh::vector::{length, minus, scaled};

use super::body::Body;
use super::cell::{Cell, product, shape_of};
use super::cut::Divide;
use super::kernels::Quantity;
use super::locate::Locator;
use super::quadrature::{Cover, GaussPoint, Patch};
use super::{Action, Distribution, Error, HalfSpace, Load, Physics, Region};

/// A problem's loads, placed on its mesh.
pub(super) struct Loading<'a>(Vec<Placed<'a>>);

struct Placed<'a> {
    load: &'a Load,
    /// Ascending.
    cells: Vec<u32>,
    /// Where a point load stands in its cell.
    natural: Point,
    /// The length, area or volume over which a total is spread.
    extent: f64,
    /// Places this near to one another are the same.
    tolerance: f64,
    /// The mean size of a load that varies.
    typical: Option<f64>,
    /// The first cell in which it varies too sharply to be integrated, or `usize::MAX`.
    unresolved: AtomicUsize,
}

impl<'a> Loading<'a> {
    pub(super) fn new(body: &Body<'a>, locator: &Locator) -> Result<Self, Error> {
        let place = |(index, load)| Placed::new(body, locator, index, load);
        body.problem.loads.iter().enumerate().map(place).collect::<Result<_, _>>().map(Self)
    }

    /// The load vector.
    pub(super) fn forces(&self, body: &Body) -> Result<Vec<f64>, Error> {
        let mut forces = vec![0.0; body.unknowns()];
        for (load, placed) in self.0.iter().enumerate() {
            body.accumulate(&placed.cells, body.block, &mut forces, |cell, f| placed.add(cell, None, f));
            let cells = placed.cells.iter().map(|&cell| body.cell(cell as usize));
            if !forces.iter().all(|force| force.is_finite())
                && let Some(cell) =
                    cells.into_iter().find(|cell| !cell.gather(&forces).iter().all(|f| f.is_finite()))
            {
                return Err(Error::LoadNotFinite {
                    load,
                    cell: body.problem.mesh.describe_element(cell.index),
                });
            }
        }
        Ok(forces)
    }

    /// For each load that could not be integrated well, a cell where that is so.
    pub(super) fn unresolved(&self) -> impl Iterator<Item = usize> {
        self.0
            .iter()
            .map(|placed| placed.unresolved.load(Ordering::Relaxed))
            .filter(|&cell| cell != usize::MAX)
    }

    fn on(&self, cell: &Cell) -> impl Iterator<Item = &Placed<'a>> {
        let index = cell.index as u32;
        self.0.iter().filter(move |placed| placed.cells.binary_search(&index).is_ok())
    }

    /// The nodal loads of one cell; or those of the forces on its part `behind` a plane.
    pub(super) fn of_cell(&self, cell: &Cell, behind: Option<&Divide>) -> Vec<f64> {
        let mut f = vec![0.0; cell.nodes.len() * cell.element.unknowns.len()];
        self.on(cell).for_each(|placed| placed.add(cell, behind, &mut f));
        f
    }

    /// The rise in temperature at a point of a cell.
    pub(super) fn temperature(&self, cell: &Cell, natural: Point) -> f64 {
        let rises = self.0.iter().filter_map(|placed| match placed.load {
            Load::Spread { action: Action::Temperature(rise), within, .. } => {
                placed.cells.binary_search(&(cell.index as u32)).ok()?;
                // A point on the edge of the heated part belongs to it in the cells that lie that way.
                let inside = |half_space: &HalfSpace| match half_space.level(cell.position(natural)) {
                    level if level.abs() <= placed.tolerance => {
                        half_space.level(cell.position(cell.natural_centre())) < 0.0
                    }
                    level => level < 0.0,
                };
                within
                    .iter()
                    .all(inside)
                    .then(|| rise.uniform().unwrap_or_else(|| rise.at(cell.position(natural))))
            }
            _ => None,
        });
        rises.sum()
    }
}

impl<'a> Placed<'a> {
    fn new(body: &Body, locator: &Locator, index: usize, load: &'a Load) -> Result<Self, Error> {
        let mut placed = Self {
            load,
            cells: Vec::new(),
            natural: [0.0; 3],
            extent: 0.0,
            tolerance: 1e-12 * body.size,
            typical: None,
            unresolved: usize::MAX.into(),
        };
        let (over, within, action) = match load {
            Load::Spread { over, within, action } => (over, within, action),
            &Load::Point { at, .. } => {
                let outside = || Error::LoadOutside { load: index, place: body.describe(at) };
                let &(cell, natural) = locator.find(body, at).first().ok_or_else(outside)?;
                return Ok(Self { cells: vec![cell as u32], natural, ..placed });
            }
        };
        let patches: Vec<(u32, Option<usize>)> = match over {
            Region::Sides(sides) => {
                sides.iter().map(|side| (side.element, Some(side.index.into()))).collect()
            }
            Region::Elements(cells) => cells.iter().map(|&cell| (cell, None)).collect(),
        };
        let (varies, mut sizes) = (action.values().iter().any(|value| value.uniform().is_none()), 0.0);
        for (cell, side) in patches {
            let patch = Patch::new(body.cell(cell as usize), side);
            if patch.cover(within, placed.tolerance) == Cover::Nothing {
                continue;
            }
            placed.cells.push(cell);
            if varies && within.iter().all(|bound| bound.level(patch.centre()) <= placed.tolerance) {
                sizes +=
                    Some(length(action.at(patch.centre()))).filter(|size| size.is_finite()).unwrap_or(0.0);
            }
            if let Action::Total(_) = action {
                let cell = body.cell(cell as usize);
                placed.extent += patch
                    .points(within, placed.tolerance)
                    .iter()
                    .map(|point| depth(&cell, side, point.natural) * point.weight)
                    .sum::<f64>();
            }
        }
        placed.typical = varies.then(|| sizes / placed.cells.len() as f64);
        placed.cells.dedup();
        if placed.cells.is_empty() || (matches!(action, Action::Total(_)) && placed.extent == 0.0) {
            return Err(Error::LoadOnNothing { load: index });
        }
        placed.check_needs(body, action)?;
        Ok(placed)
    }

    fn check_needs(&self, body: &Body, action: &Action) -> Result<(), Error> {
        let cells = || self.cells.iter().map(|&cell| cell as usize);
        match action {
            Action::Temperature(_) => {
                let strain = body.problem.physics == Physics::Plane(State::Strain);
                let mut needed = [Quantity::ThermalStress]
                    .into_iter()
                    .chain(strain.then_some(Quantity::ThermalNormalStress));
                needed.try_for_each(|quantity| body.require(quantity, cells()))
            }
            Action::Gravity(_) => {
                match cells().map(|cell| body.cell(cell)).find(|cell| cell.property("rho").is_none()) {
                    Some(cell) => Err(Error::MissingProperty { material: cell.material, name: "rho".into() }),
                    None => Ok(()),
                }
            }
            _ => Ok(()),
        }
    }

    fn add(&self, cell: &Cell, behind: Option<&Divide>, f: &mut [f64]) {
        match self.load {
            &Load::Point { at, force, couple } => {
                if behind.is_none_or(|divide| divide.is_behind(at)) {
                    add_force(cell, self.natural, force, f);
                    if cell.problem.physics == Physics::Plate {
                        cell.rotations(self.natural)
                            .iter()
                            .zip(couple)
                            .for_each(|(row, moment)| add_scaled(f, row, moment));
                    }
                }
            }
            // Heat is no force on a free body.
            Load::Spread { action: Action::Temperature(_), .. } if behind.is_some() => {}
            Load::Spread { over, within, action } => {
                let mut add = |side: Option<usize>| match behind {
                    None => self.spread(cell, side, within, action, f),
                    Some(divide) if Patch::new(*cell, side).lies_in(&divide.plane, divide.hair.abs()) => {
                        if divide.hair > 0.0 {
                            self.spread(cell, side, within, action, f);
                        }
                    }
                    Some(divide) => {
                        self.spread(cell, side, &[within, &[divide.plane][..]].concat(), action, f)
                    }
                };
                let Region::Sides(sides) = over else { return add(None) };
                let own = sides[sides.partition_point(|side| (side.element as usize) < cell.index)..].iter();
                own.take_while(|side| side.element as usize == cell.index)
                    .for_each(|side| add(Some(side.index.into())));
            }
        }
    }

    fn spread(&self, cell: &Cell, side: Option<usize>, within: &[HalfSpace], action: &Action, f: &mut [f64]) {
        let patch = Patch::new(*cell, side);
        if patch.cover(within, self.tolerance) == Cover::All
            && self.by_kernel(cell, side, action, f).is_some()
        {
            return;
        }
        let (points, resolved) = match self.typical {
            Some(typical) => patch.points_for(|at| action.at(at), typical, within, self.tolerance),
            None => (patch.points(within, self.tolerance), true),
        };
        if !resolved {
            self.unresolved.fetch_min(cell.index, Ordering::Relaxed);
        }
        for GaussPoint { natural, at, weight, normal } in points {
            let weight = weight * depth(cell, side, natural);
            let intensity = match action {
                Action::Temperature(rise) => {
                    add_heat(cell, natural, weight * rise.at(at), f);
                    continue;
                }
                Action::Pressure(p) => {
                    scaled(normal, -p.at(at) * if side.is_some() { cell.thickness(natural) } else { 1.0 })
                }
                _ => self.intensity(cell, natural, action, |value| Some(value.at(at))).unwrap_or_default(),
            };
            add_force(cell, natural, scaled(intensity, weight), f);
        }
    }

    /// The force per unit of the patch, where it has a direction of its own.
    fn intensity(
        &self,
        cell: &Cell,
        natural: Point,
        action: &Action,
        value: impl Fn(&Distribution) -> Option<f64>,
    ) -> Option<Point> {
        let plate = cell.problem.physics == Physics::Plate;
        match action {
            Action::Intensity([x, y, z]) => Some([value(x)?, value(y)?, value(z)?]),
            Action::Total(force) => Some(scaled(*force, 1.0 / self.extent)),
            Action::Gravity(g) => {
                Some(scaled(*g, cell.property("rho")? * if plate { cell.thickness(natural) } else { 1.0 }))
            }
            Action::Pressure(p) if plate => Some([0.0, 0.0, -value(p)?]),
            _ => None,
        }
    }

    /// Adds a uniform load through its kernel, if the element has one for it.
    fn by_kernel(&self, cell: &Cell, side: Option<usize>, action: &Action, f: &mut [f64]) -> Option<()> {
        let (quantity, load) = match (action, side) {
            (Action::Gravity(_), _) if cell.kernel(Quantity::Thickness).is_some() => return None,
            (Action::Temperature(rise), None) => (Quantity::ThermalLoad, [rise.uniform()?; 3]),
            (Action::Pressure(p), Some(_)) => (Quantity::Pressure, [p.uniform()?; 3]),
            (_, None) => (Quantity::BodyLoad, self.intensity(cell, [0.0; 3], action, Distribution::uniform)?),
            (_, Some(_)) => {
                (Quantity::Traction, self.intensity(cell, [0.0; 3], action, Distribution::uniform)?)
            }
        };
        let order: Vec<usize> = match side {
            None => (0..cell.nodes.len()).collect(),
            Some(side) => {
                let corners = cell.problem.mesh.element(cell.index).0.side_corners(side);
                let comes_first =
                    |order: &&Vec<usize>| order[..corners.len()].iter().all(|node| corners.contains(node));
                cell.element.sides.iter().find(comes_first)?.clone()
            }
        };
        let nodes: Vec<u32> = order.iter().map(|&node| cell.nodes[node]).collect();
        let shape = if side.is_some() {
            shape_of(cell.element, cell.problem.mesh.points(), &nodes)
        } else {
            cell.shape
        };
        let turned = Cell { nodes: &nodes, shape, ..*cell };
        let bound = turned.kernel(quantity).filter(|bound| bound.lacking(cell.material).is_none())?;
        let block = cell.element.unknowns.len();
        for (&node, values) in order.iter().zip(bound.run(turned.arguments([0.0; 3], load)).chunks(block)) {
            add_scaled(&mut f[node * block..], values, 1.0);
        }
        Some(())
    }
}

/// The thickness that turns the area of a plane cell into its volume.
fn depth(cell: &Cell, side: Option<usize>, natural: Point) -> f64 {
    if side.is_none() && cell.problem.physics != Physics::Plate { cell.thickness(natural) } else { 1.0 }
}

/// f += Nᵀ·force
fn add_force(cell: &Cell, natural: Point, force: Point, f: &mut [f64]) {
    let shape = cell.evaluate(Quantity::Shape, natural);
    for (row, &axis) in shape.chunks(f.len()).zip(cell.problem.physics.translations()) {
        add_scaled(f, row, force[axis]);
    }
}

/// f += Sᵀ·ε₀, for a rise in temperature times its weight. The initial strain ε₀ is that even expansion, or a
/// plate's even curvature, whose stress cancels the thermal stress: the kernels tell its size.
fn add_heat(cell: &Cell, natural: Point, rise: f64, f: &mut [f64]) {
    let (physics, block) = (cell.problem.physics, cell.element.unknowns.len());
    let origin = cell.position(cell.natural_centre());
    let unit_expansion = |point: Point| match minus(point, origin) {
        [x, y, _] if physics == Physics::Plate => [(x * x + y * y) / 2.0, x, y, 0.0],
        [x, y, z] => [x, y, z, 0.0],
    };
    let expansion: Vec<f64> =
        cell.points().flat_map(|point| unit_expansion(point).into_iter().take(block)).collect();
    let stress = cell.evaluate(Quantity::Stress, natural);
    let thermal = cell.required(Quantity::ThermalStress).run(cell.arguments(natural, [rise; 3]));
    let strain = -thermal[0] / product(&stress, &expansion).next().unwrap_or(f64::NAN);
    stress.chunks(f.len()).take(physics.dimension()).for_each(|row| add_scaled(f, row, strain));
}

fn add_scaled(sums: &mut [f64], values: &[f64], factor: f64) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += factor * value);
}
