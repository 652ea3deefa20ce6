//! Where a support, a load, a mass or a probe is.

use kij_algebra::Expr;
use kij_fem::line::{Side, Site};
use kij_input::{Result, Table};

use super::LineModel;
use crate::Dimension;

const SIDES: [(&str, Side); 2] = [("left", Side::Left), ("right", Side::Right)];

impl LineModel<'_> {
    /// Refuses any key but these, `name`, and those that give a site.
    pub(super) fn allow_with_site(&self, table: &Table, keys: &[&str]) -> Result<()> {
        let site: &[&str] = if self.is_frame() { &["node", "member", "at", "side"] } else { &["at", "side"] };
        table.allow(&[site, keys, &["name"]].concat())
    }

    pub(super) fn site(&self, table: &Table) -> Result<Site<Expr>> {
        let member = match (table.get("node"), table.get("member")) {
            _ if !self.is_frame() => 0,
            (None, Some(member)) => self.member(member)?,
            (Some(node), None) if table.get("at").or(table.get("side")).is_none() => {
                return Ok(Site::Node(self.node(node)?));
            }
            _ => {
                let help = "give `node` alone, or `member` with the distance `at` from its start";
                return Err(table.error("the place is not clear").help(help));
            }
        };
        let at = self.scope.exact(table.require("at")?, Dimension::LENGTH)?;
        let side = table.get("side").map_or(Ok(Side::Right), |side| side.keyword(&SIDES))?;
        Ok(Site::Along { member, at, side })
    }

    /// Warns when something that turns the beam is on a hinge, and does not say on which side.
    pub(super) fn note_side(&mut self, table: &Table, site: &Site<Expr>, what: &str) {
        if let Site::Along { at, .. } = site
            && !self.is_frame()
            && table.get("side").is_none()
            && !at.is_zero()
            && *at != self.length(0)
            && self.problem.members[0].hinges.contains(at)
        {
            let warning = table.error(format!("this {what} is on a hinge, and acts on its right side"));
            self.warnings
                .push(warning.help("add side = \"left\" or side = \"right\" to say which").to_string());
        }
    }
}
