//! The results of beams and frames.

mod answer;
mod canvas;
mod csv;
mod diagrams;
mod document;
mod drawing;
mod envelope;
mod formulas;
mod input;
mod json;
mod page;
mod shapes;
mod steps;
mod tables;

use kij_algebra::Expr;
use kij_fem::line::{Form, Gauge, Modes, Problem, Solution};

use crate::Units;

/// A solved beam or frame, ready to be shown.
#[non_exhaustive]
pub struct Report<'a> {
    /// The heading of every format.
    pub title: &'a str,
    /// The units for people.
    pub units: Units,
    /// The name of each support; one that has none is numbered.
    pub support_names: &'a [String],
    /// The exact solution that the numbers came from, which is then shown in their place.
    pub exact: Option<&'a Solution<Expr>>,
    /// The parameters that are symbols in the exact solution.
    pub symbols: &'a [String],
    /// Whether values between nodes come from the shape functions alone.
    pub interpolated: bool,
    /// Natural frequencies.
    pub vibration: Option<&'a Modes>,
    /// Critical load factors.
    pub buckling: Option<&'a Modes>,
    /// What JSON and the page should warn of.
    pub warnings: &'a [String],
    problem: &'a Problem<Expr>,
    gauge: &'a dyn Gauge<Expr>,
    solution: &'a Solution<f64>,
}

impl<'a> Report<'a> {
    /// A report with no title and no units.
    pub fn new(problem: &'a Problem<Expr>, gauge: &'a dyn Gauge<Expr>, solution: &'a Solution<f64>) -> Self {
        Self {
            title: "",
            units: Units::Consistent,
            support_names: &[],
            exact: None,
            symbols: &[],
            interpolated: false,
            vibration: None,
            buckling: None,
            warnings: &[],
            problem,
            gauge,
            solution,
        }
    }

    /// Tables for a terminal.
    pub fn text(&self) -> String {
        document::text(self.title, &self.blocks())
    }

    /// The same as a document for pdflatex.
    pub fn latex(&self) -> String {
        document::latex(self.title, &self.blocks())
    }

    fn is_frame(&self) -> bool {
        self.problem.form == Form::Frame
    }

    fn number(&self, value: &Expr) -> f64 {
        self.gauge.approximate(value)
    }

    fn support_name(&self, index: usize) -> String {
        let name = self.support_names.get(index).filter(|name| !name.is_empty());
        name.cloned().unwrap_or_else(|| (index + 1).to_string())
    }

    /// A frame's member by its index.
    fn member_name(&self, member: usize) -> Option<&'a str> {
        self.is_frame().then(|| self.problem.members[member].name.as_str())
    }
}
