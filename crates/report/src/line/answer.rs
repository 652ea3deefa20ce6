//! One response's results, each as a number and, where there is one, exactly.

use kij_algebra::{Expr, Rational};
use kij_fem::line::{Extremum, Quantity, Response, Site, Values};

use super::Report;
use crate::Units;
use crate::table::Cell;
use crate::units::{Measure, tidy};

pub(super) const COMPONENTS: [&str; 3] = ["fx", "fy", "mz"];
pub(super) const ENDS: [&str; 2] = ["min", "max"];
/// Beyond this many terms in a piece's moment, the formula of an extremum is too long to be of use.
const MAX_EXTREMUM_TERMS: usize = 24;

#[derive(Clone)]
pub(super) struct Value {
    pub(super) number: f64,
    pub(super) exact: Option<Expr>,
}

impl Value {
    pub(super) fn in_si(&self) -> Cell {
        self.exact.clone().map_or(Cell::Number(self.number), Cell::Formula)
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self { number, exact: None }
    }
}

/// Results by their names in JSON.
pub(super) type Named = Vec<(&'static str, Value)>;

#[derive(Clone)]
pub(super) struct Peak {
    pub(super) member: usize,
    pub(super) at: Value,
    pub(super) value: Value,
    /// Where no formula is exact: the position and the value as decimals times symbols.
    pub(super) decimal: Option<[String; 2]>,
}

/// Each quantity with its least and its greatest value.
pub(super) type Extrema = Vec<(Quantity, [Peak; 2])>;

pub(super) struct Answer<'a> {
    /// Of the case or the combination; empty for all loads together.
    pub(super) name: &'a str,
    pub(super) response: &'a Response<f64>,
    pub(super) exact: Option<&'a Response<Expr>>,
    pub(super) reactions: Vec<Named>,
    pub(super) probes: Vec<Named>,
    pub(super) joints: Vec<Named>,
    pub(super) ends: Vec<[Named; 2]>,
    /// `at`, `rz_left` and `rz_right`.
    pub(super) hinges: Vec<Named>,
    pub(super) extrema: Extrema,
    /// Of each member of a frame.
    pub(super) member_extrema: Vec<Extrema>,
}

pub(super) struct Answers<'a> {
    pub(super) total: Answer<'a>,
    pub(super) cases: Vec<Answer<'a>>,
    pub(super) combinations: Vec<Answer<'a>>,
}

impl<'a> Report<'a> {
    pub(super) fn answers(&self) -> Answers<'a> {
        let (solution, exact) = (self.solution, self.exact);
        let cases = self.problem.cases.iter().enumerate();
        let cases = cases
            .map(|(at, name)| self.answer(name, &solution.cases[at], exact.map(|exact| &exact.cases[at])));
        let combinations = self.problem.combinations.iter().enumerate().map(|(at, (name, _))| {
            self.answer(name, &solution.combinations[at], exact.map(|exact| &exact.combinations[at]))
        });
        Answers {
            total: self.answer("", &solution.total, exact.map(|exact| &exact.total)),
            cases: cases.collect(),
            combinations: combinations.collect(),
        }
    }

    fn answer(
        &self,
        name: &'a str,
        response: &'a Response<f64>,
        exact: Option<&'a Response<Expr>>,
    ) -> Answer<'a> {
        let value = |number: f64, pick: &dyn Fn(&'a Response<Expr>) -> &'a Expr| Value {
            number,
            exact: exact.map(pick).cloned(),
        };
        let named = |values: &Values<f64>, pick: &dyn Fn(&'a Response<Expr>) -> &'a Values<Expr>| -> Named {
            let exactly = |quantity| {
                exact.map(pick)?.iter().find(|known| known.0 == quantity).map(|known| known.1.clone())
            };
            values
                .iter()
                .map(|&(quantity, number)| (quantity.name(), Value { number, exact: exactly(quantity) }))
                .collect()
        };
        let reactions = response.reactions.iter().enumerate().map(|(at, reaction)| {
            (0..3)
                .map(|way| (COMPONENTS[way], value(reaction[way], &|exact| &exact.reactions[at][way])))
                .collect()
        });
        let hinges = response.hinges.iter().enumerate().map(|(at, hinge)| {
            let [left, right] =
                [0, 1].map(|side| value(hinge.rotations[side], &|exact| &exact.hinges[at].rotations[side]));
            vec![
                ("at", value(hinge.at, &|exact| &exact.hinges[at].at)),
                ("rz_left", left),
                ("rz_right", right),
            ]
        });
        let is_short = |exact: &&Response<Expr>| {
            let moments = exact.pieces.iter().filter_map(|piece| piece.polynomial(Quantity::Moment));
            moments
                .into_iter()
                .all(|moment| moment.iter().flat_map(Expr::terms).count() <= MAX_EXTREMUM_TERMS)
        };
        let short = exact.filter(is_short);
        let extrema = |quantities: &[Quantity],
                       find: &dyn Fn(Quantity) -> Option<[Extremum; 2]>|
         -> Extrema {
            let peaks =
                |quantity| Some((quantity, find(quantity)?.map(|found| self.peak(short, quantity, &found))));
            quantities.iter().copied().filter_map(peaks).collect()
        };
        let forces = [Quantity::Axial, Quantity::Moment, Quantity::Shear];
        let members = (0..response.ends.len())
            .map(|at| extrema(&forces, &|quantity| response.member_extrema(at, quantity)));
        let ends = response.ends.iter().enumerate();
        Answer {
            name,
            response,
            exact,
            reactions: reactions.collect(),
            probes: response
                .probes
                .iter()
                .zip(0..)
                .map(|(values, at)| named(values, &|exact| &exact.probes[at]))
                .collect(),
            joints: response
                .joints
                .iter()
                .zip(0..)
                .map(|(values, at)| named(values, &|exact| &exact.joints[at]))
                .collect(),
            ends: ends
                .map(|(at, ends)| [0, 1].map(|end| named(&ends[end], &|exact| &exact.ends[at][end])))
                .collect(),
            hinges: hinges.collect(),
            extrema: extrema(Quantity::ALL, &|quantity| response.extrema(quantity)),
            member_extrema: members.collect(),
        }
    }

    fn peak(&self, exact: Option<&Response<Expr>>, quantity: Quantity, found: &Extremum) -> Peak {
        let exact =
            exact.filter(|exact| !self.is_level_by_chance(&exact.pieces[found.piece], quantity, found));
        let [at, value] = exact
            .and_then(|exact| exact.exact_extremum(quantity, found))
            .map_or([None, None], |both| both.map(Some));
        let symbolic = exact.filter(|_| value.is_none() && !self.symbols.is_empty());
        Peak {
            member: found.member,
            at: Value { number: found.at, exact: at },
            value: Value { number: found.value, exact: value },
            decimal: symbolic
                .and_then(|exact| self.decimal_peak(&exact.pieces[found.piece], quantity, found)),
        }
    }

    /// A value of the problem, exact if the results are.
    pub(super) fn given(&self, value: &Expr) -> Value {
        Value { number: self.number(value), exact: self.exact.map(|_| value.clone()) }
    }

    /// A site's node, or its member in a frame and the distance along that.
    pub(super) fn place(&self, site: &Site<Expr>) -> Place<'a> {
        match site {
            Site::Node(node) => Place { node: Some(&self.problem.nodes[*node].name), member: None, at: None },
            Site::Along { member, at, .. } => {
                Place { node: None, member: self.member_name(*member), at: Some(self.given(at)) }
            }
        }
    }

    pub(super) fn place_of(&self, peak: &Peak) -> Place<'a> {
        Place { node: None, member: self.member_name(peak.member), at: Some(peak.at.clone()) }
    }

    /// Formulas take no units: they hold in any, and the numbers in them are in SI.
    pub(super) fn shown_units(&self) -> Units {
        if self.symbols.is_empty() { self.units } else { Units::Consistent }
    }

    pub(super) fn heading(&self, name: &str) -> String {
        self.shown_units().heading(name, Measure::of(name))
    }

    /// A value in the units for people; zero if it is only the rounding error of values as large as `scale`.
    pub(super) fn cell(&self, value: &Value, measure: Measure, scale: f64) -> Cell {
        match &value.exact {
            Some(exact) => Cell::Formula(exact / &self.unit_size(measure)),
            None => self.units.convert(tidy(value.number, scale), measure).into(),
        }
    }

    /// The size in SI of the unit that a measure is shown in.
    pub(super) fn unit_size(&self, measure: Measure) -> Expr {
        let inch = Rational::new(254, 10_000);
        let kip = Rational::new(44_482_216_152_605_i64, 10_000_000_000);
        let customary = |kips: u64, inches: i64, power: i64| {
            let length = (&inch * &Rational::from(inches)).pow(power.unsigned_abs());
            Expr::from(kip.pow(kips) * if power < 0 { length.inv() } else { length })
        };
        match (self.shown_units(), measure) {
            (Units::Customary, Measure::Length) => customary(0, 12, 1),
            (Units::Customary, Measure::Displacement) => customary(0, 1, 1),
            (Units::Customary, Measure::Area) => customary(0, 1, 2),
            (Units::Customary, Measure::SectionModulus) => customary(0, 1, 3),
            (Units::Customary, Measure::SecondMoment) => customary(0, 1, 4),
            (Units::Customary, Measure::Force) => customary(1, 1, 0),
            (Units::Customary, Measure::Moment) => customary(1, 12, 1),
            (Units::Customary, Measure::Stress | Measure::Modulus) => customary(1, 1, -2),
            // Every other unit of a result is a power of ten.
            (units, _) => Expr::from(10).pow(-units.convert(1.0, measure).log10().round() as i32),
        }
    }
}

pub(super) struct Place<'a> {
    pub(super) node: Option<&'a str>,
    pub(super) member: Option<&'a str>,
    pub(super) at: Option<Value>,
}

impl Answer<'_> {
    /// The largest value in the structure with this measure.
    pub(super) fn scale(&self, measure: Measure) -> f64 {
        let alike = self.extrema.iter().filter(|(quantity, _)| Measure::of(quantity.name()) == measure);
        alike.flat_map(|(_, peaks)| peaks).map(|peak| peak.value.number.abs()).fold(0.0, f64::max)
    }

    /// The sums of the loads and of the reactions, and their difference relative to the forces that were summed.
    pub(super) fn equilibrium(&self, size: f64) -> ([f64; 3], [f64; 3], f64) {
        let Response { applied, residual, reactions, .. } = self.response;
        let magnitude = |[fx, fy, mz]: &[f64; 3]| fx.abs().max(fy.abs()).max(mz.abs() / size);
        let scale = reactions.iter().chain([applied]).map(magnitude).sum::<f64>();
        let error = if scale > 0.0 { magnitude(residual) / scale } else { 0.0 };
        (*applied, [0, 1, 2].map(|way| residual[way] - applied[way]), if error < 1e-30 { 0.0 } else { error })
    }
}
