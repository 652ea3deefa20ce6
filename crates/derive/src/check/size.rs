//! A material does not know the size of its element. An energy density that does has a derivative along a natural
//! coordinate where a physical one was meant, or a det J that was typed although it is implied.

use kij_algebra::Expr;
use kij_input::Result;

use super::Outcome;
use crate::Derivation;
use crate::cell::XI;

pub(super) fn check(derivation: &Derivation<'_>) -> Result<Outcome> {
    let factors =
        |function: &Expr| function.factored().factors.into_iter().map(|factor| factor.0).collect::<Vec<_>>();
    let mut sizes: Vec<Expr> = derivation.mapping().jacobian.entries().iter().flat_map(factors).collect();
    sizes.retain(|size| !size.depends_on(&*XI) && !size.symbols().is_empty());
    // A radius x has the size as a factor, but only until it is written in x.
    let natural = derivation.inverse_mapping().unwrap_or_default();
    let scales_with = |coefficient: &Expr, size: &Expr| {
        factors(coefficient).contains(size)
            && coefficient.substitute(&natural).is_ok_and(|physical| factors(&physical).contains(size))
    };
    let matrices: Vec<_> = derivation
        .energy()
        .into_iter()
        .chain(derivation.square("M").filter(|mass| mass.form.fields().next().is_some()))
        .collect();
    if matrices.is_empty() {
        return Outcome::skipped("there is no K or M made of the fields");
    }
    let faults = matrices.iter().filter_map(|matrix| {
        let size = sizes
            .iter()
            .find(|size| matrix.form.terms.values().any(|coefficient| scales_with(coefficient, size)))?;
        Some(format!(
            "the density of {} changes with the size {size}; look for a derivative along xi, or a typed detJ",
            matrix.name()
        ))
    });
    Ok(Outcome::of(faults, "the material does not change with the element's size"))
}
