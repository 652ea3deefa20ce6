//! Tells the solver's refusals and doubts in the terms of the file.

use kij_fem::line::{self, Form, Motion, Movement, Part, Quantity, Site, Solution};
use kij_input::{Error, Result, Table};

use super::{LineModel, MAX_MODES};
use crate::UnitSystem;

/// Linear theory is doubted when a deflection exceeds this share of the span.
const CREDIBLE_DEFLECTION: f64 = 0.1;

impl<'a> LineModel<'a> {
    /// Why a solution should not be believed, if there is a reason.
    pub fn doubt(&self, solution: &Solution<f64>) -> Option<String> {
        let quantities: &[Quantity] =
            if self.is_frame() { &[Quantity::Ux, Quantity::Uy] } else { &[Quantity::Uy] };
        // With combinations, all loads together need never occur.
        let responses = solution.responses().skip(usize::from(!solution.combinations.is_empty()));
        let extrema = responses
            .flat_map(|response| quantities.iter().filter_map(|&quantity| response.extrema(quantity)));
        let largest = extrema.flatten().map(|extremum| extremum.value.abs()).fold(0.0, f64::max);
        let (span, what) = if self.is_frame() {
            (self.extent(), "frame's size")
        } else {
            (self.longest_span(), "longest span")
        };
        (largest > CREDIBLE_DEFLECTION * span).then(|| {
            let [largest, span] = [largest, span].map(|length| self.shown(length, 3));
            format!(
                "a displacement of {largest} is over a tenth of the {what}, {span}, so linear theory does not hold; \
                 check the units, E, the section and the loads"
            )
        })
    }

    fn extent(&self) -> f64 {
        let along = |axis: usize| {
            let values = self.problem.nodes.iter().map(|node| self.scope.approximate(&node.at[axis]));
            values.clone().fold(f64::MIN, f64::max) - values.fold(f64::MAX, f64::min)
        };
        along(0).max(along(1))
    }

    /// The longest stretch of a beam without a support.
    fn longest_span(&self) -> f64 {
        let supports = self.problem.supports.iter().filter_map(|support| match &support.site {
            Site::Along { at, .. } => Some(self.scope.approximate(at)),
            Site::Node(_) => None,
        });
        let mut points: Vec<f64> = supports.chain([0.0, self.extent()]).collect();
        points.sort_by(f64::total_cmp);
        points.windows(2).map(|pair| pair[1] - pair[0]).fold(0.0, f64::max)
    }

    pub(super) fn check_mode_count(&self, count: usize) -> Result<()> {
        let refusal =
            || Error::new(format!("cannot find {count} modes")).help(format!("ask for 1 to {MAX_MODES}"));
        (1..=MAX_MODES).contains(&count).then_some(()).ok_or_else(refusal)
    }

    /// Every span must have a mass, unless point masses carry all of it.
    pub(super) fn check_masses(&self) -> Result<()> {
        let is_massless =
            !self.problem.masses.is_empty() && self.spans().all(|(span, _)| span.density.is_none());
        self.require_mass(self.spans().filter(|_| !is_massless), "its natural frequencies")
    }

    /// A length to so many digits, with the unit that the file would give it.
    fn shown(&self, length: f64, digits: usize) -> String {
        let (size, unit) = match self.scope.units() {
            UnitSystem::Consistent => (1.0, ""),
            UnitSystem::Metric => (1.0, " m"),
            UnitSystem::Customary => (0.3048, " ft"),
        };
        let rounded: f64 = format!("{:.*e}", digits - 1, length / size + 0.0).parse().unwrap_or(length);
        if rounded == 0.0 || (1e-6..1e9).contains(&rounded.abs()) {
            format!("{rounded}{unit}")
        } else {
            format!("{rounded:e}{unit}")
        }
    }

    fn point(&self, [x, y]: [f64; 2]) -> String {
        let near = |node: &&line::Node<_>| {
            let [nx, ny] = node.at.each_ref().map(|value| self.scope.approximate(value));
            (nx - x).hypot(ny - y) <= 1e-12 * x.hypot(y)
        };
        match self.problem.nodes.iter().find(near) {
            _ if !self.is_frame() => format!("x = {}", self.shown(x, 6)),
            Some(node) => format!("node `{}`", node.name),
            None => format!("the point ({}, {})", self.shown(x, 6), self.shown(y, 6)),
        }
    }

    /// A part's table, and what to call it.
    fn part(&self, part: Part) -> (&'a Table, String) {
        let (tables, index, kind) = match part {
            Part::Support(index) => (&self.places.supports, index, "support"),
            Part::Load(index) => (&self.places.loads, index, "load"),
            Part::Probe(index) => (&self.places.probes, index, "probe"),
            Part::Mass(index) => (&self.places.masses, index, "mass"),
            Part::Hinge(_, index) if !self.is_frame() => (&self.places.hinges, index, "hinge"),
            Part::Hinge(member, _) | Part::Member(member) => {
                return (self.places.spans[member][0], "a span's end or division".into());
            }
            _ => return (&self.file.root, "a part of the model".into()),
        };
        // One table may have made several loads.
        let number = 1 + tables[..=index].windows(2).filter(|pair| !std::ptr::eq(pair[0], pair[1])).count();
        let name = tables[index].get("name").and_then(|name| name.formula().ok());
        (tables[index], name.map_or_else(|| format!("{kind} {number}"), |name| format!("{kind} `{name}`")))
    }

    pub(super) fn explain(&self, error: line::Error) -> Error {
        let whole = |help: &str| self.start_of_file().error(error.to_string()).help(help);
        match error {
            line::Error::Outside { part, at, length } => self.outside(part, at, length),
            line::Error::Mechanism(ref motions) => self.mechanism(motions),
            line::Error::Backwards(load) => {
                let (table, name) = self.part(Part::Load(load));
                table
                    .error(format!("{name} does not end after it starts"))
                    .help("make `to` greater than `from`")
            }
            line::Error::Coincident(first, second) => {
                let ((_, first), (table, second)) = (self.part(first), self.part(second));
                table
                    .error(format!("{second} meets {first} at the file's values, but their formulas differ"))
                    .help("write both positions with the same formula, or give the parameters values that keep them apart")
            }
            line::Error::Clash(first, second) => {
                let ((_, first), (table, second)) =
                    (self.part(Part::Support(first)), self.part(Part::Support(second)));
                table
                    .error(format!("{second} holds the same point as {first}"))
                    .help("merge them into one, or move one")
            }
            line::Error::CoupleOnPin(load) => {
                let (table, name) = self.part(Part::Load(load));
                table
                    .error(format!("{name} is a couple on a pin, which turns freely: a mechanism"))
                    .help("apply it to a member that has `I`, with `member` and `at`")
            }
            line::Error::TooManyElements(_) => whole("lower `elements`: a uniform span is exact with one"),
            line::Error::TooManySteps(_) => whole("lower `elements`, or leave out --steps"),
            line::Error::TooLong => {
                whole("leave fewer parameters free, use fewer elements, or solve in numbers")
            }
            line::Error::NoMass => whole("add `rho` to the material, a [[mass]], or more `elements`"),
            line::Error::NoBuckling => whole(match self.problem.form {
                Form::Beam => "push the beam along its axis, with a force `fx` at an end that can slide",
                _ => {
                    "nothing that can bend is compressed: check the loads' signs, that the loaded end can slide, and `elements`"
                }
            }),
            _ => whole("check the units and the exponents of lengths, stiffnesses and loads"),
        }
    }

    fn outside(&self, part: Part, at: f64, length: f64) -> Error {
        let (table, name) = self.part(part);
        let is_there =
            |item: &&kij_input::Item| self.scope.evaluate(item).is_ok_and(|(value, _)| value == at);
        let item = ["at", "to", "from"].into_iter().filter_map(|key| table.get(key)).find(is_there);
        let what = if self.is_frame() { "its member" } else { "the beam" };
        let [at, length] = [at, length].map(|value| self.shown(value, 15));
        item.map_or(table.place(), |item| item.place())
            .error(format!("{name} at {at} is outside {what}"))
            .help(format!("give a position from 0 to {length}"))
    }

    fn mechanism(&self, motions: &[Motion]) -> Error {
        const MAX_TOLD: usize = 4;
        let told = motions.iter().take(MAX_TOLD).map(|motion| {
            let movement = match motion.movement {
                Movement::Turns(centre) => format!("turn about {}", self.point(centre)),
                Movement::Slides([_, 0.0]) => "slide along x".into(),
                Movement::Slides([0.0, _]) => "slide along y".into(),
                Movement::Slides([x, y]) => format!("slide at {:.0}° to x", (y / x).atan().to_degrees()),
            };
            format!("{} can {movement}", self.moving_part(motion))
        });
        let more =
            (motions.len() > MAX_TOLD).then(|| format!("{} more parts follow", motions.len() - MAX_TOLD));
        let message = format!(
            "the structure is a mechanism: {}",
            told.chain(more).collect::<Vec<_>>().join(", while ")
        );
        let first = motions.first().map_or(0, |motion| motion.members[0]);
        let is_its_end = |hinge: &&&Table| {
            let at = hinge.get("at").and_then(|at| self.scope.evaluate(at).ok());
            at.is_some_and(|(at, _)| motions.iter().any(|motion| motion.ends.iter().any(|end| end[0] == at)))
        };
        let hinge = self.places.hinges.iter().find(is_its_end);
        let table = hinge
            .or(self.places.supports.first().filter(|_| !self.is_frame()))
            .unwrap_or(&self.places.spans[first][0]);
        table.error(message).help(match (self.is_frame(), hinge) {
            (true, _) => "add a support or a member that stops this motion, or remove a release",
            (false, Some(_)) => "add a support that stops this motion, or remove a hinge",
            (false, None) => "add a support that stops this motion, or make one a pin or a clamp",
        })
    }

    fn moving_part(&self, Motion { members, ends: [start, end], .. }: &Motion) -> String {
        const MAX_NAMED: usize = 4;
        let names: Vec<_> = members
            .iter()
            .take(MAX_NAMED)
            .map(|&member| self.problem.members[member].name.as_str())
            .collect();
        match members.len() {
            _ if !self.is_frame() && end[0] - start[0] == self.extent() => "the whole beam".into(),
            _ if !self.is_frame() => {
                format!("the part from {} to {}", self.point(*start), self.shown(end[0], 6))
            }
            1 => format!("member `{}`", names[0]),
            all if all == self.problem.members.len() => "the whole frame".into(),
            ..=MAX_NAMED => format!("members `{}`", names.join("`, `")),
            all => format!("members `{}` and {} more", names.join("`, `"), all - MAX_NAMED),
        }
    }
}
