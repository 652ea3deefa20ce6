//! Loads of every type.

use std::collections::HashSet;

use kij_algebra::Expr;
use kij_fem::line::{Action, Load, Site, Span, Stretch};
use kij_input::{Item, Result, Table};
use kij_kernel::Scalar;

use super::LineModel;
use super::section::pair;
use crate::{Dimension, UnitSystem};

#[derive(Clone, Copy)]
enum Type {
    Force,
    Moment,
    Distributed,
    Gravity,
    Temperature,
}

const TYPES: [(&str, Type); 7] = [
    ("force", Type::Force),
    ("moment", Type::Moment),
    ("couple", Type::Moment),
    ("distributed", Type::Distributed),
    ("gravity", Type::Gravity),
    ("self-weight", Type::Gravity),
    ("temperature", Type::Temperature),
];

#[derive(Clone, Copy)]
enum Axes {
    Global,
    Local,
    /// Global, and per length of the member's shadow, as snow is.
    Projected,
}

const AXES: [(&str, Axes); 3] =
    [("global", Axes::Global), ("local", Axes::Local), ("projected", Axes::Projected)];

impl<'a> LineModel<'a> {
    /// Every span, with its table.
    pub(super) fn spans(&self) -> impl Iterator<Item = (&Span<Expr>, &'a Table)> {
        let members = self.problem.members.iter().zip(&self.places.spans);
        members.flat_map(|(member, tables)| member.spans.iter().zip(tables.iter().copied()))
    }

    pub(super) fn read_load(&mut self, table: &'a Table) -> Result<()> {
        let kind = table.get("type").ok_or_else(|| {
            table
                .error("`type` is missing")
                .help("add type = \"force\", or moment, distributed, gravity or temperature")
        });
        let actions = match kind?.keyword(&TYPES)? {
            Type::Force => vec![self.point_load(table, &["fy", "fx"])?],
            Type::Moment => vec![self.point_load(table, &["mz"])?],
            Type::Distributed => self.distributed(table)?,
            Type::Gravity => vec![self.gravity(table)?],
            Type::Temperature => self.temperature(table)?,
        };
        let case = self.case(table, true)?;
        self.places.loads.extend(actions.iter().map(|_| table));
        self.problem.loads.extend(actions.into_iter().map(|action| Load { case, action }));
        Ok(())
    }

    /// The keys of a load that has these of its own.
    fn keys<'k>(&self, components: &[&'k str], in_frames: &[&'k str]) -> Vec<&'k str> {
        [components, &["type", "case"], if self.is_frame() { in_frames } else { &[] }].concat()
    }

    fn point_load(&mut self, table: &Table, components: &[&str]) -> Result<Action<Expr>> {
        self.allow_with_site(table, &self.keys(components, &["axes"]))?;
        require_one(table, components)?;
        let site = self.site(table)?;
        let force =
            [self.or_zero(table, "fx", Dimension::FORCE)?, self.or_zero(table, "fy", Dimension::FORCE)?];
        let [fx, fy] = match (&site, table.get("axes")) {
            (_, None) => force,
            (Site::Along { member, .. }, Some(axes)) => {
                self.globally(*member, axes.keyword(&AXES[..2])?, force)
            }
            (_, Some(axes)) => axes.keyword(&AXES[..1]).map(|_| force)?,
        };
        let couple = self.or_zero(table, "mz", Dimension::MOMENT)?;
        if !fx.is_zero() {
            self.stretch_beam();
        }
        if !couple.is_zero() {
            self.note_side(table, &site, "couple");
        }
        Ok(Action::Point(site, [fx, fy, couple]))
    }

    /// A load's components along x and y, per length of the member if it is distributed.
    fn globally(&self, member: usize, axes: Axes, [x, y]: [Expr; 2]) -> [Expr; 2] {
        let direction =
            || self.chord(self.problem.members[member].nodes).map(|side| side / self.length(member));
        match axes {
            Axes::Global => [x, y],
            Axes::Local => {
                let [cos, sin] = direction();
                [&cos * &x - &sin * &y, sin * x + cos * y]
            }
            Axes::Projected => {
                let [cos, sin] = direction().map(|share| self.magnitude(share));
                [x * sin, y * cos]
            }
        }
    }

    /// The beam, or each member that the load names, between `from` and `to`.
    fn stretches(&self, table: &Table) -> Result<Vec<Stretch<Expr>>> {
        let members = match self.is_frame() {
            true => {
                let named = table.require("member")?;
                let names =
                    named.as_list().filter(|names| !names.is_empty()).unwrap_or(std::slice::from_ref(named));
                let mut seen = HashSet::new();
                let once = |name: &Item| match self.member(name)? {
                    member if seen.insert(member) => Ok(member),
                    _ => Err(name
                        .error(format!("member `{}` is listed twice", name.formula()?))
                        .help("list it once; each mention would add the load again")),
                };
                names.iter().map(once).collect::<Result<_>>()?
            }
            false => vec![0],
        };
        let from = self.or_zero(table, "from", Dimension::LENGTH)?;
        let to = table.get("to").map(|to| self.scope.exact(to, Dimension::LENGTH)).transpose()?;
        let stretch = |member| Stretch {
            member,
            ends: [from.clone(), to.clone().unwrap_or_else(|| self.length(member))],
        };
        Ok(members.into_iter().map(stretch).collect())
    }

    fn distributed(&mut self, table: &Table) -> Result<Vec<Action<Expr>>> {
        table.allow(&self.keys(&["qy", "qx", "from", "to", "name"], &["member", "axes"]))?;
        require_one(table, &["qy", "qx"])?;
        let read = |item: &Item| {
            self.scope.exact(item, Dimension::FORCE_PER_LENGTH).map_err(|error| {
                match self.scope.uses_x(item) {
                    true => item.error("a distributed load cannot be a formula of `x`").help(
                        "write [start, end] for a load that varies linearly, as in qy = [0, \"-q\"]; \
                     build a curve from several, with `from` and `to`",
                    ),
                    false => error,
                }
            })
        };
        let [qx, qy] = ["qx", "qy"]
            .map(|key| table.get(key).map_or_else(|| Ok(Default::default()), |item| pair(item, &read)));
        let (qx, qy) = (qx?, qy?);
        let axes = table.get("axes").map_or(Ok(Axes::Global), |axes| axes.keyword(&AXES))?;
        if !qx.iter().all(Expr::is_zero) {
            self.stretch_beam();
        }
        let actions = self.stretches(table)?.into_iter().map(|stretch| {
            let ends =
                [0, 1].map(|end| self.globally(stretch.member, axes, [qx[end].clone(), qy[end].clone()]));
            Action::Distributed(stretch, ends)
        });
        Ok(actions.collect())
    }

    fn gravity(&self, table: &Table) -> Result<Action<Expr>> {
        table.allow(&self.keys(&["g", "name"], &[]))?;
        let g = match table.get("g") {
            Some(g) => self.scope.exact_not_negative(g, Dimension::ACCELERATION)?,
            None if self.scope.units() != UnitSystem::Consistent => Expr::ratio(980_665, 100_000),
            None => {
                let error = table.error("a model without units must give the acceleration of gravity");
                return Err(error.help("add `g = 9.81`, or its value in your units"));
            }
        };
        self.require_mass(self.spans(), "its weight")?;
        Ok(Action::Gravity([0.into(), -g]))
    }

    /// Refuses the first of these spans whose mass is not known.
    pub(super) fn require_mass<'s>(
        &self,
        mut spans: impl Iterator<Item = (&'s Span<Expr>, &'a Table)>,
        purpose: &str,
    ) -> Result<()> {
        match spans.find(|(span, _)| span.density.is_none() || span.section.area.is_none()) {
            None => Ok(()),
            Some((_, table)) => Err(table
                .error(format!("this needs a density and an area for {purpose}"))
                .help("add `rho = …` (0 if it has none), and `A = …` or a `shape` to its section")),
        }
    }

    fn temperature(&mut self, table: &Table) -> Result<Vec<Action<Expr>>> {
        table.allow(&self.keys(&["dT", "top", "bottom", "from", "to", "name"], &["member"]))?;
        require_one(table, &["dT", "top", "bottom"])?;
        let [uniform, top, bottom] =
            ["dT", "top", "bottom"].map(|key| self.or_zero(table, key, Dimension::TEMPERATURE));
        let uniform = uniform?;
        let rise = [&uniform + &top?, &uniform + &bottom?];
        if !uniform.is_zero() {
            self.stretch_beam();
        }
        let stretches = self.stretches(table)?;
        stretches.iter().try_for_each(|stretch| self.check_heated(stretch, rise[0] != rise[1]))?;
        Ok(stretches.into_iter().map(|stretch| Action::Temperature(stretch, rise.clone())).collect())
    }

    /// Refuses a heated span that lacks what its expansion depends on.
    fn check_heated(&self, Stretch { member, ends: [from, to] }: &Stretch<Expr>, curves: bool) -> Result<()> {
        let mut end = Expr::default();
        for (span, table) in self.problem.members[*member].spans.iter().zip(&self.places.spans[*member]) {
            let start = end.clone();
            end = &end + &span.length;
            let lacking = match &span.section {
                _ if span.expansion.is_none() => "`alpha`, the strain per degree",
                section if curves && section.inertia.is_none() => "`I` to its section",
                section if curves && section.fibres.is_none() => "`depth` to its section",
                _ => continue,
            };
            if self.scope.sign(&(&end - from)).is_gt() && self.scope.sign(&(to - &start)).is_gt() {
                return Err(table
                    .error("a temperature load acts on this, but cannot strain it")
                    .help(format!("add {lacking}")));
            }
        }
        Ok(())
    }
}

fn require_one(table: &Table, keys: &[&str]) -> Result<()> {
    match keys.iter().any(|key| table.get(key).is_some()) {
        true => Ok(()),
        false => Err(table.error("this load has no size").help(format!("add `{}`", keys.join("` or `")))),
    }
}
