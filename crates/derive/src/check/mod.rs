//! Proofs that a definition is sound, in exact arithmetic.

mod law;
mod mass;
mod modes;
mod numbering;
mod patch;
mod shapes;
mod size;
mod states;

use kij_algebra::Expr;
use kij_input::Result;
use kij_kernel::{Geometry, State};

use crate::{Definition, Derivation};

/// One property of an element, and whether it holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Check {
    /// The property, such as `partition of unity`.
    pub name: &'static str,
    /// What was found.
    pub outcome: Outcome,
    /// A likely cause of its faults.
    pub advice: Option<String>,
}

/// What a check found.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// It holds: this was shown.
    Passed(String),
    /// It does not: these are the faults.
    Failed(Vec<Finding>),
    /// It does not apply, for this reason.
    Skipped(String),
}

/// One fault.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// What is wrong.
    pub message: String,
    /// The entry, if it is one of a typed matrix.
    pub entry: Option<WrongEntry>,
}

/// An entry of a typed matrix that differs from the derived one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WrongEntry {
    /// Its row and column, from zero.
    pub place: (usize, usize),
    /// Its value, with the factor in front.
    pub typed: Expr,
    /// The derived value.
    pub expected: Expr,
}

impl Check {
    /// The faults; none unless it failed.
    pub fn findings(&self) -> &[Finding] {
        if let Outcome::Failed(findings) = &self.outcome { findings } else { &[] }
    }
}

impl Outcome {
    /// Passed, with what was `shown`, unless there are faults.
    fn of(faults: impl IntoIterator<Item = String>, shown: impl Into<String>) -> Self {
        let findings: Vec<Finding> =
            faults.into_iter().map(|message| Finding { message, entry: None }).collect();
        if findings.is_empty() { Self::Passed(shown.into()) } else { Self::Failed(findings) }
    }

    fn skipped(reason: &str) -> Result<Self> {
        Ok(Self::Skipped(reason.into()))
    }
}

impl Definition {
    /// Tests the numbering, the shape functions, the stiffness in each state, and the mass.
    ///
    /// ```
    /// let checks = kij_derive::Definition::load("q4")?.check()?;
    /// assert!(checks.iter().all(|check| check.findings().is_empty()));
    /// # Ok::<(), kij_input::Error>(())
    /// ```
    pub fn check(&self) -> Result<Vec<Check>> {
        let stress = Derivation::new(self)?;
        let strain =
            self.has_plane_strain().then(|| Derivation::with(self, Geometry::Rectangle, State::Strain));
        let strain = strain.transpose()?;
        let in_each_state = |check: fn(&Derivation<'_>) -> Result<Outcome>| match (check(&stress)?, &strain) {
            (passed @ Outcome::Passed(_), Some(strain)) => Ok(match check(strain)? {
                Outcome::Failed(findings) => Outcome::of(
                    findings.iter().map(|finding| format!("in plane strain, {}", finding.message)),
                    "",
                ),
                _ => passed,
            }),
            (outcome, _) => Ok(outcome),
        };
        let checks = [
            ("node order", Ok(numbering::check(self))),
            ("nodal (Kronecker) property", shapes::kronecker(&stress)),
            ("partition of unity", shapes::partition_of_unity(&stress)),
            ("completeness", shapes::completeness(&stress)),
            ("symmetry", in_each_state(modes::symmetry)),
            ("rank and rigid-body modes", in_each_state(modes::rank)),
            ("constant-strain patch", in_each_state(patch::check)),
            ("size", in_each_state(size::check)),
            ("Hooke's law", in_each_state(law::check)),
            ("total mass", mass::check(&stress)),
        ];
        // What fails without a place of its own does so at the typical values.
        let place = self.integrals.first().map_or(self.geometry[0].item.place(), |rule| rule.item.place());
        checks
            .into_iter()
            .map(|(name, outcome)| {
                Ok(Check { name, outcome: outcome.map_err(|error| error.at(place))?, advice: None })
            })
            .collect()
    }
}
