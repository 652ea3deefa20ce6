//! Load cases and their combinations.

use kij_algebra::Expr;
use kij_input::{Result, Table, suggest};

use super::LineModel;
use crate::Dimension;

/// The case of the loads that name none, in a model in which others do.
const DEFAULT_CASE: &str = "default";
const MAX_CASES: usize = 1_000;
/// The limit on load cases and combinations together, times spans, supports and loads.
const MAX_RESULTS: usize = 2_000_000;

impl LineModel<'_> {
    /// Lists the cases in the order in which the file names them.
    pub(super) fn read_cases(&mut self) -> Result<()> {
        let root = &self.file.root;
        for item in [root.tables("load")?, root.tables("support")?]
            .concat()
            .iter()
            .filter_map(|table| table.get("case"))
        {
            self.case_named(item.formula()?);
            if self.problem.cases.len() > MAX_CASES {
                return Err(item
                    .error(format!("the model has more than {MAX_CASES} load cases"))
                    .help("merge some"));
            }
        }
        Ok(())
    }

    fn case_named(&mut self, name: &str) -> usize {
        let cases = &mut self.problem.cases;
        cases.iter().position(|case| case == name).unwrap_or_else(|| {
            cases.push(name.into());
            cases.len() - 1
        })
    }

    /// The case of a load or of a support, which `acts` only if it settles.
    pub(super) fn case(&mut self, table: &Table, acts: bool) -> Result<usize> {
        let unnamed = acts && (!self.problem.cases.is_empty() || self.file.root.get("combination").is_some());
        Ok(match table.get("case") {
            Some(name) => self.case_named(name.formula()?),
            None if unnamed => self.case_named(DEFAULT_CASE),
            None => 0,
        })
    }

    pub(super) fn read_combinations(&mut self) -> Result<()> {
        for table in self.file.root.tables("combination")? {
            table.allow(&["name", "factors"])?;
            let (name, cases) = (table.require("name")?, &self.problem.cases);
            let mut factors = vec![Expr::default(); cases.len().max(1)];
            for (case, factor) in table.require("factors")?.table()?.entries() {
                let unknown =
                    || factor.error(format!("no load has the case `{case}`")).help(suggest(case, cases));
                let index = cases.iter().position(|known| known == case).ok_or_else(unknown)?;
                factors[index] = self.scope.exact(factor, Dimension::NONE)?;
            }
            if self
                .problem
                .combinations
                .iter()
                .any(|(earlier, _)| name.formula().is_ok_and(|name| name == earlier))
            {
                return Err(name
                    .error(format!("two combinations are named `{}`", name.formula()?))
                    .help("rename one"));
            }
            if self.problem.combinations.len() == MAX_CASES {
                return Err(table
                    .error(format!("the model has more than {MAX_CASES} combinations"))
                    .help("drop some"));
            }
            self.problem.combinations.push((name.formula()?.into(), factors));
        }
        let (cases, combinations) = (&self.problem.cases, &self.problem.combinations);
        for (index, case) in cases.iter().enumerate().filter(|_| !combinations.is_empty()) {
            if combinations.iter().all(|(_, factors)| factors[index].is_zero()) {
                self.warnings
                    .push(format!("load case `{case}` is in no combination, and so not in the envelope"));
            }
        }
        let elements: usize = self.spans().map(|(span, _)| span.elements.unwrap_or(1)).sum();
        let parts = elements + self.problem.supports.len() + self.problem.loads.len();
        if (cases.len() + combinations.len()) * parts > MAX_RESULTS {
            let message =
                format!("cases and combinations, times elements, supports and loads, exceed {MAX_RESULTS}");
            return Err(self.start_of_file().error(message).help("solve fewer cases at a time"));
        }
        Ok(())
    }
}
