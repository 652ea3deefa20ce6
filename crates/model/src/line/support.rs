//! Supports: rigid, settled, sprung and inclined.

use kij_algebra::{Expr, Function};
use kij_fem::line::{Action, Form, Load, Restraint, Support};
use kij_input::{Item, Result, Table};

use super::LineModel;
use crate::Dimension;

/// What each type holds: x, y and rotation.
const TYPES: [(&str, [bool; 3]); 8] = [
    ("pin", [true, true, false]),
    ("pinned", [true, true, false]),
    ("roller", [false, true, false]),
    ("fixed", [true; 3]),
    ("clamp", [true; 3]),
    ("clamped", [true; 3]),
    ("guided", [true, false, true]),
    ("spring", [false; 3]),
];
/// For each direction: the key of its displacement and that of its spring, with their dimensions.
const WAYS: [(&str, Dimension, &str, Dimension); 3] = [
    ("ux", Dimension::LENGTH, "kx", Dimension::FORCE_PER_LENGTH),
    ("uy", Dimension::LENGTH, "ky", Dimension::FORCE_PER_LENGTH),
    ("rz", Dimension::NONE, "krz", Dimension::MOMENT),
];

impl<'a> LineModel<'a> {
    pub(super) fn read_support(&mut self, table: &'a Table) -> Result<()> {
        let keys = ["type", "ux", "uy", "rz", "kx", "ky", "krz", "case", "angle"];
        self.allow_with_site(table, &keys[..keys.len() - usize::from(!self.is_frame())])?;
        let held = table.get("type").map_or(Ok([false; 3]), |item| item.keyword(&TYPES))?;
        if held == [false; 3] && WAYS.iter().all(|way| table.get(way.0).or(table.get(way.2)).is_none()) {
            let help = "give it a `type` (pin, roller or fixed), a displacement such as `uy`, or a spring such as `ky`";
            return Err(table.error("this support holds nothing").help(help));
        }
        let [x, y, rotation] = [0, 1, 2].map(|way| self.restraint(table, way, held[way]));
        let mut support = Support::new(self.site(table)?, [x?, y?, rotation?]);
        support.axes = table.get("angle").map(|angle| self.axes(angle)).transpose()?.flatten();
        let settles = support.restraints.iter().flatten().any(|restraint| !restraint.settlement.is_zero());
        support.case = self.case(table, settles)?;
        if support.restraints[2].is_some() {
            self.note_side(table, &support.site, "support");
        }
        if support.restraints[0].as_ref().is_some_and(|restraint| !restraint.settlement.is_zero()) {
            self.stretch_beam();
        }
        self.problem.supports.push(support);
        self.support_names.push(table.get("name").map_or(Ok(""), Item::formula)?.into());
        self.places.supports.push(table);
        Ok(())
    }

    fn restraint(&self, table: &Table, way: usize, is_held: bool) -> Result<Option<Restraint<Expr>>> {
        let (displacement, measure, spring, stiffness) = WAYS[way];
        let settlement = self.or_zero(table, displacement, measure)?;
        match table.get(spring) {
            Some(item) if is_held => Err(item
                .error(format!("this `type` of support is rigid where `{spring}` would be its spring"))
                .help(format!("leave out either `type` or `{spring}`"))),
            Some(item) => {
                let stiffness = self.scope.exact_not_negative(item, stiffness)?;
                Ok((!stiffness.is_zero()).then_some(Restraint { stiffness: Some(stiffness), settlement }))
            }
            None => Ok((is_held || table.get(displacement).is_some())
                .then_some(Restraint { stiffness: None, settlement })),
        }
    }

    /// The cosine and the sine of an angle that is not zero.
    fn axes(&self, item: &Item) -> Result<Option<[Expr; 2]>> {
        let angle = self.scope.exact(item, Dimension::NONE)?;
        if angle.is_zero() {
            return Ok(None);
        }
        if angle.as_rational().is_some() && !item.formula()?.contains("rad") {
            let error = item.error("this angle may be in degrees or in radians");
            return Err(error.help("give it a unit, as in \"30 deg\" or \"0.5 rad\""));
        }
        let call = |function, argument: &Expr| {
            Expr::call(function, argument).map_err(|error| item.error(error.to_string()).help(error.help()))
        };
        let turn = [call(Function::Cos, &angle)?, call(Function::Sin, &angle)?];
        // At multiples of 30° and 45°, 2·cos θ = ±√(2 + 2·cos 2θ), whose squares cancel.
        let double = call(Function::Cos, &(&angle + &angle))? * 2.into();
        if double.as_rational().is_none() {
            return Ok(Some(turn));
        }
        let [cos, sin] = [(0, double.clone()), (1, -double)].map(|(way, term)| {
            let size = call(Function::Sqrt, &(term + 2.into()))? / 2.into();
            Result::Ok(if self.scope.sign(&turn[way]).is_lt() { -size } else { size })
        });
        Ok(Some([cos?, sin?]))
    }

    /// Makes a beam carry axial force.
    pub(super) fn stretch_beam(&mut self) {
        if self.problem.form == Form::Beam {
            self.problem.form = Form::BeamColumn;
        }
    }

    /// A beam that is held along x more than once shares its axial loads by its stiffness.
    pub(super) fn check_axial_stiffness(&mut self) -> Result<()> {
        let holds = self.problem.supports.iter().filter(|support| support.restraints[0].is_some()).count();
        if holds > 1 && self.problem.form == Form::Beam {
            self.resist_expansion();
        }
        let some_area = self.spans().any(|(span, _)| span.section.area.is_some());
        match self.spans().find(|(span, _)| span.section.area.is_none()) {
            Some((_, table)) if self.problem.form == Form::BeamColumn && (holds > 1 || some_area) => {
                Err(table.error("this span needs its area, as the beam is loaded along its axis").help(
                    "add `A = …` to its section; only a beam held along x by one support can do without any",
                ))
            }
            _ => Ok(()),
        }
    }

    /// A beam that cannot lengthen is compressed by the mean of its fibres' temperatures.
    fn resist_expansion(&mut self) {
        let lengthens = |load: &Load<Expr>| matches!(&load.action, Action::Temperature(_, [top, bottom]) if *top != -bottom);
        let Some(load) = self.problem.loads.iter().position(lengthens) else { return };
        if self.spans().all(|(span, _)| span.section.area.is_some()) {
            return self.stretch_beam();
        }
        let warning =
            self.places.loads[load].error("the axial force from this load's mean temperature is left out");
        self.warnings.push(warning.help("add `A = …` to every section").to_string());
    }
}
