//! Models of kind `beam` and `frame`.

mod case;
mod fault;
mod geometry;
mod junction;
mod load;
mod section;
mod site;
mod span;
mod support;

use std::cmp::Ordering;
use std::collections::{HashMap, HashSet};

use kij_algebra::Expr;
use kij_fem::line::{self, Algebra, Form, Gauge, Modes, Options, Problem, Solution};
use kij_input::{Item, Place, Result, Table};

use crate::{Dimension, Kind, ModelFile, Scope};

const KEYS: [&str; 10] = [
    "material",
    "section",
    "sections",
    "support",
    "load",
    "mass",
    "probe",
    "combination",
    "modes",
    "buckling",
];
const MAX_MODES: usize = 200;
/// A pivot with more terms leads to formulas that nobody could read, after a long wait.
const MAX_PIVOT_TERMS: usize = 150;
/// Of all its numbers together. Each square root makes a product four times the work, and so quarters this.
const MAX_PIVOT_BITS: f64 = 40_000.0;

/// A beam or a frame in exact numbers, which knows where in its file each part stands.
#[non_exhaustive]
pub struct LineModel<'a> {
    /// In SI, or in the file's own consistent units.
    pub problem: Problem<Expr>,
    /// The name of each support; empty if it has none.
    pub support_names: Vec<String>,
    /// The number of natural frequencies that the file asks for.
    pub modes: usize,
    /// The number of critical load factors that the file asks for.
    pub buckling: usize,
    /// What the file may not mean as it was read.
    pub warnings: Vec<String>,
    scope: &'a Scope,
    file: &'a ModelFile,
    places: Places<'a>,
    nodes: HashMap<String, usize>,
    members: HashMap<String, usize>,
}

/// The table that each part of the problem came from.
#[derive(Default)]
struct Places<'a> {
    /// For each member, those of its spans.
    spans: Vec<Vec<&'a Table>>,
    hinges: Vec<&'a Table>,
    supports: Vec<&'a Table>,
    loads: Vec<&'a Table>,
    masses: Vec<&'a Table>,
    probes: Vec<&'a Table>,
}

impl ModelFile {
    /// Reads a model of kind `beam` or `frame`.
    ///
    /// ```
    /// let text = "kind = 'beam'
    ///     parameters = { q = 10, L = 6 }
    ///     span = { length = 'L', E = 1, section = { I = 1 } }
    ///     support = [{ at = 0, type = 'fixed' }, { at = 'L', type = 'roller' }]
    ///     load = { type = 'distributed', qy = '-q' }";
    /// let file = kij_model::ModelFile::parse(&kij_input::Source::new("propped.toml", text))?;
    /// let scope = file.scope(&[], &["q".into(), "L".into()])?;
    /// let solution = file.line_model(&scope)?.solve_exactly(Default::default())?;
    /// let [_, fy, _] = &solution.total.reactions[1];
    /// assert_eq!(fy.to_string(), "3*q*L/8");
    /// # Ok::<(), kij_input::Error>(())
    /// ```
    pub fn line_model<'a>(&'a self, scope: &'a Scope) -> Result<LineModel<'a>> {
        let is_frame = match self.kind() {
            Kind::Beam => false,
            Kind::Frame => true,
            _ => return Err(self.root.error("this is no beam or frame")),
        };
        self.allow(&[if is_frame { &["node", "member"] } else { &["span", "hinge"] }, &KEYS[..]].concat())?;
        let count = |key| match self.root.get(key) {
            Some(item) if scope.number(item, Dimension::NONE)? != 0.0 => scope.count(item, MAX_MODES),
            _ => Ok(0),
        };
        let mut model = LineModel {
            problem: Problem::default(),
            support_names: Vec::new(),
            modes: count("modes")?,
            buckling: count("buckling")?,
            warnings: Vec::new(),
            scope,
            file: self,
            places: Places::default(),
            nodes: HashMap::new(),
            members: HashMap::new(),
        };
        if is_frame { model.read_frame() } else { model.read_beam() }?;
        model.read_cases()?;
        self.root.tables("load")?.into_iter().try_for_each(|table| model.read_load(table))?;
        self.root.tables("support")?.into_iter().try_for_each(|table| model.read_support(table))?;
        model.check_axial_stiffness()?;
        model.note_bent_bars();
        model.read_masses()?;
        model.read_probes()?;
        model.read_combinations()?;
        Ok(model)
    }
}

impl LineModel<'_> {
    /// The solution in floating point.
    pub fn solve(&self, options: Options) -> Result<Solution<f64>> {
        line::solve(&self.problem, self.scope, options).map_err(|error| self.explain(error))
    }

    /// The solution in fractions, and in formulas of the scope's free parameters.
    pub fn solve_exactly(&self, options: Options) -> Result<Solution<Expr>> {
        let solution =
            line::solve_exactly(&self.problem, self.scope, options).map_err(|error| self.explain(error))?;
        Ok(if self.is_frame() { solution.map(&Expr::rationalised) } else { solution })
    }

    /// The lowest `count` natural frequencies.
    pub fn vibrate(&self, count: usize) -> Result<Modes> {
        self.check_mode_count(count)?;
        self.check_masses()?;
        line::vibrate(&self.problem, self.scope, count).map_err(|error| self.explain(error))
    }

    /// The lowest `count` factors on all loads at which the structure buckles.
    pub fn buckle(&self, count: usize) -> Result<Modes> {
        self.check_mode_count(count)?;
        line::buckle(&self.problem, self.scope, count).map_err(|error| self.explain(error))
    }

    fn is_frame(&self) -> bool {
        self.problem.form == Form::Frame
    }

    fn start_of_file(&self) -> &Place {
        self.file.root.get("kind").map_or(self.file.root.place(), |kind| kind.place())
    }

    /// The value of a key, or zero.
    fn or_zero(&self, table: &Table, key: &str, dimension: Dimension) -> Result<Expr> {
        table.get(key).map_or_else(|| Ok(Expr::default()), |item| self.scope.exact(item, dimension))
    }

    fn read_masses(&mut self) -> Result<()> {
        for table in self.file.root.tables("mass")? {
            self.allow_with_site(table, &["m"])?;
            let mass = self.scope.exact_positive(table.require("m")?, Dimension::MASS)?;
            self.problem.masses.push((self.site(table)?, mass));
            self.places.masses.push(table);
        }
        Ok(())
    }

    fn read_probes(&mut self) -> Result<()> {
        let mut names = HashSet::new();
        for table in self.file.root.tables("probe")? {
            self.allow_with_site(table, &[])?;
            let given = table.get("name").map(Item::formula).transpose()?;
            let name = given.map_or_else(|| format!("probe{}", names.len() + 1), String::from);
            if !names.insert(name.clone()) {
                return Err(table.error(format!("two probes are named `{name}`")).help("rename one"));
            }
            self.problem.probes.push((name, self.site(table)?));
            self.places.probes.push(table);
        }
        Ok(())
    }
}

impl Gauge<Expr> for Scope {
    fn float(&self, value: &Expr, bits: u32) -> rug::Float {
        self.float(value, bits)
    }

    fn approximate(&self, value: &Expr) -> f64 {
        self.approximate(value)
    }

    fn sign(&self, value: &Expr) -> Option<Ordering> {
        Some(self.sign(value)).filter(|sign| sign.is_ne() || !self.is_symbolic(value))
    }
}

impl Algebra<Expr> for Scope {
    fn reciprocal(&self, pivot: &Expr) -> Option<Expr> {
        let short = |value: Expr| {
            let parts = value.terms().flat_map(|(factor, _)| [factor.numerator(), factor.denominator()]);
            let bits: f64 = parts.map(|part| part.significant_bits() as f64).sum();
            let weight = 4f64.powi(value.root_count() as i32);
            (value.terms().count() <= MAX_PIVOT_TERMS && bits * weight <= MAX_PIVOT_BITS).then_some(value)
        };
        short(Expr::from(1).checked_div(&short(pivot.rationalised())?).ok()?.rationalised())
    }

    fn denominator(&self, value: &Expr) -> Option<Expr> {
        value.denominator()
    }
}
