//! A quantity taken apart, for the kernel generator. Nothing here is a promise to other users.

use std::collections::BTreeSet;

use kij_algebra::{Expr, Float, Symbol};
use kij_input::Result;

use crate::Quantity;
use crate::cell::{XI, coordinates};
pub use crate::closed_form::{ClosedForm, Part};
pub use crate::form::{Form, Slot};
use crate::gauss::rule;
pub use crate::interpolation::{Field, natural};
pub use crate::mapping::Abbreviation;

/// Enough that a table's entries round correctly to `f64`.
const BITS: u32 = 192;

/// What a kernel is built from.
#[derive(Debug)]
pub struct Parts<'a> {
    quantity: &'a Quantity<'a>,
    /// The value at a point, or the integrand times det J or the side's measure.
    pub form: Form,
    /// The fields that its slots count.
    pub fields: &'a [Field],
    /// The abbreviations that its coefficients may hold.
    pub abbreviations: &'a [Abbreviation],
    /// The natural coordinates, and the abbreviations that depend on them.
    pub varying: Vec<Symbol>,
    /// The natural coordinates.
    pub coordinates: &'static [Symbol],
}

/// A Gauss rule over a quantity's region.
#[derive(Debug)]
pub struct Points(Vec<crate::gauss::Point<rug::Float>>);

impl<'a> Parts<'a> {
    /// Takes a quantity apart.
    pub fn of(quantity: &'a Quantity<'a>) -> Result<Self> {
        let (derivation, mapping) = (quantity.derivation, quantity.derivation.mapping());
        Ok(Self {
            quantity,
            form: quantity.measured()?,
            fields: &derivation.interpolation().fields,
            abbreviations: &mapping.abbreviations,
            varying: [&XI[..], &mapping.varying].concat(),
            coordinates: coordinates(derivation.definition().cell),
        })
    }

    /// The exact integral.
    pub fn closed_form(&self) -> Result<ClosedForm> {
        self.quantity.closed_form()
    }

    /// A physical derivative as a combination of natural ones.
    pub fn chain(&self, derivative: [u32; 3]) -> Result<Vec<([u32; 3], Expr)>> {
        self.quantity.derivation.mapping().chain(derivative).map_err(|error| self.quantity.fault(error))
    }

    /// The Gauss rule with this many points per direction.
    pub fn points(&self, count: usize) -> Points {
        Points(self.quantity.region.map_or_else(Vec::new, |region| rule(region, count, BITS)))
    }
}

impl Points {
    /// The weight of each point.
    pub fn weights(&self) -> Vec<f64> {
        self.0.iter().map(|point| point.1.approximate()).collect()
    }

    /// A function at each point, if it depends on the natural coordinates alone and is finite there.
    pub fn tabulate(&self, function: &Expr) -> Option<Vec<f64>> {
        let value = |(at, _): &crate::gauss::Point<rug::Float>| {
            let value = function.evaluate(BITS, &|symbol| Some(at[XI.iter().position(|&xi| xi == symbol)?].clone()))?.to_f64();
            // What is left of an exact zero.
            value.is_finite().then_some(if value.abs() < 1e-45 { 0.0 } else { value })
        };
        self.0.iter().map(value).collect()
    }
}

impl Quantity<'_> {
    /// The parameters and coordinates of the shape that it may depend on.
    pub(crate) fn inputs(&self) -> BTreeSet<Symbol> {
        let (mapping, interpolation) = (self.derivation.mapping(), self.derivation.interpolation());
        let shapes = self.form.fields().flat_map(|(field, _)| &interpolation.fields[field].functions);
        self.form.terms.values().chain(shapes).chain(&mapping.position).flat_map(Expr::symbols).collect()
    }
}
