//! Lends a user's plane element the stress recovery and mass that a solver needs, from the catalogue's `q4`.

use kij_algebra::Expr;
use kij_input::{Item, Result};

use crate::written::Rule;
use crate::{Definition, Derivation};

impl Definition {
    /// The definition with `N` and `S` among its pointwise kernels. Where it has no `S` or `M`, and its `K` is a
    /// thickness times `B' * D * B`, it takes those and the thermal load from `q4`.
    pub fn completed_for_solving(&self) -> Result<Self> {
        let mut completed = self.clone();
        if let Some(thickness) = self.thickness()? {
            let lender = Self::load("q4")?;
            if !self.names("t") {
                completed.defines.push(Rule::read("t".into(), &Item::from_text("t", &thickness.to_string()))?);
            }
            let lacking = |rules: &[Rule], names: &[&str]| -> Vec<Rule> {
                rules.iter().filter(|rule| names.contains(&rule.name.as_str()) && !self.names(&rule.name)).cloned().collect()
            };
            // Thermal strain differs in plane strain, and a name that is taken may mean something else.
            let thermal = !self.has_plane_strain() && !["direct", "eps0"].iter().any(|name| self.names(name));
            let (defines, integrals) = (["S", "direct", "eps0", "S_thermal"], ["M", "f_thermal"]);
            completed.defines.extend(lacking(&lender.defines, if thermal { &defines } else { &defines[..1] }));
            completed.integrals.extend(lacking(&lender.integrals, if thermal { &integrals } else { &integrals[..1] }));
            let wanted = |name: &str| ["rho", "alpha", "dT"].contains(&name) && !self.names(name);
            completed.parameters.extend(lender.parameters.iter().filter(|known| wanted(known.symbol.name())).cloned());
            if Derivation::new(&completed).is_err() {
                completed = self.clone();
            }
        }
        for name in ["N", "S", "S_thermal"] {
            let is_defined = name == "N" || completed.defines.iter().any(|rule| rule.name == name);
            if is_defined && !completed.pointwise.iter().any(|listed| listed == name) {
                completed.pointwise.push(name.into());
            }
        }
        Ok(completed)
    }

    fn names(&self, name: &str) -> bool {
        let mut rules = self.defines.iter().chain(&self.integrals).chain(&self.side_integrals);
        rules.any(|rule| rule.name == name) || self.parameters().any(|known| known.0.name() == name)
    }

    /// The scalar that takes `B' * D * B` to the integrand of `K`, if there is one and `t` does not contradict it.
    fn thickness(&self) -> Result<Option<Expr>> {
        let derivation = Derivation::new(self)?;
        let find = || {
            let [strain, law] = ["B", "D"].map(|name| derivation.scope.lookup(name).ok());
            let (strain, law, stiffness) = (strain?, law.filter(|law| law.shape == (3, 3))?, derivation.quantity("K").ok()?.form);
            let plain = strain.transposed().times(&law).ok()?.times(&strain).ok()?;
            let (slots, first) = plain.terms.first_key_value()?;
            let ratio = stiffness.terms.get(slots)?.checked_div(first).ok()?;
            let named = derivation.scope.lookup("t").ok().and_then(|thickness| thickness.as_scalar());
            (plain.scaled(&ratio).ok()? == stiffness && named.is_none_or(|named| named == ratio)).then_some(ratio)
        };
        Ok(find())
    }
}
