//! A slip in D or B can leave an element symmetric and of full rank. Where the material is just `E` and `nu`, its
//! energy must be that of a catalogue element, whatever the shape functions.

use kij_algebra::{Expr, Symbol};
use kij_input::Result;
use kij_kernel::{Geometry, State};

use super::Outcome;
use super::modes::is_elastic_body;
use super::states::order;
use crate::form::Form;
use crate::{Definition, Derivation};

pub(super) fn check(derivation: &Derivation<'_>) -> Result<Outcome> {
    let Some(stiffness) = derivation.energy() else {
        return Outcome::skipped("there is no K made of the fields");
    };
    let (terms, constants) = (&stiffness.form.terms, ["E", "nu"].map(Symbol::new));
    let common = Expr::common_factor(terms.values());
    let others = terms
        .values()
        .any(|value| (value / &common).symbols().iter().any(|symbol| !constants.contains(symbol)));
    if others || !constants.iter().all(|&constant| terms.values().any(|value| value.depends_on(&[constant])))
    {
        return Outcome::skipped("the material is not just a thickness times a law in E and nu");
    }
    let is_bent = derivation.interpolation().fields.len() == 1
        && terms.keys().all(|slots| (order(slots.0), order(slots.1)) == (2, 2));
    let laws: &[(&str, State, &str)] = match derivation.definition().cell.dimension() {
        2 if is_bent => &[("acm", State::Stress, "a Kirchhoff plate")],
        2 if is_elastic_body(&stiffness) => {
            &[("t3", State::Stress, "plane stress"), ("t3", State::Strain, "plane strain")]
        }
        3 if is_elastic_body(&stiffness) => &[("tet4", State::Stress, "a solid")],
        _ => return Outcome::skipped("the element is no plane body, plate or solid"),
    };
    let laws = &laws[if derivation.state() == State::Strain { laws.len() - 1 } else { 0 }..];
    for &(element, state, law) in laws {
        let definition = Definition::load(element)?;
        let known = Derivation::with(&definition, Geometry::Rectangle, state)?.quantity("K")?.form;
        let is_thickness =
            |ratio: Expr| !ratio.depends_on(&constants) && is_thickness(&ratio, &known, derivation);
        if stiffness.form.ratio_to(&known).is_some_and(is_thickness) {
            return Ok(Outcome::Passed(format!("the energy is that of {law}, isotropic")));
        }
    }
    let names = laws.iter().map(|law| law.2).collect::<Vec<_>>().join(" or ");
    let fault = format!(
        "the energy is not that of {names} with E and nu; compare B, D and K with `kij example {}`",
        laws[0].0
    );
    Ok(Outcome::of([fault], ""))
}

/// Another thickness is no fault, but another number is, and so is another power of `t` or `h`.
fn is_thickness(ratio: &Expr, known: &Form, derivation: &Derivation<'_>) -> bool {
    let (t, mut factors) =
        (Expr::symbol("t"), Expr::common_factor(known.terms.values()).factored().factors.into_iter());
    let power = factors.find(|factor| factor.0 == t).map_or(0, |factor| factor.1);
    let own = ratio * &t.pow(power);
    match own.symbols().into_iter().collect::<Vec<_>>()[..] {
        [] => {
            own.is_one()
                && (power == 0 || !derivation.definition().parameters().any(|known| known.0.name() == "t"))
        }
        [only] if ["t", "h"].contains(&only.name()) => own == Expr::from(only).pow(power),
        _ => true,
    }
}
