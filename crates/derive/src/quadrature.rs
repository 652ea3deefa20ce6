//! Integrals as sums of the integrand at points. Nothing here is shared with the closed form's integration.

use std::collections::BTreeMap;

use kij_algebra::{Expr, Float, Rational, Symbol};
use kij_input::{Error, Result};

use crate::Quantity;
use crate::cell::XI;
use crate::form::Slot;
use crate::gauss::rule;

impl Quantity<'_> {
    /// The entries, row by row, by the Gauss rule with this many points per direction. `values` must hold every input,
    /// as [`Derivation::completed`](crate::Derivation::completed) gives them.
    pub fn quadrature(&self, values: &[(Symbol, Expr)], points: usize) -> Result<Vec<f64>> {
        self.sum_at_points(values, points.clamp(1, crate::MAX_GAUSS_POINTS), f64::MANTISSA_DIGITS)
    }

    pub(crate) fn sum_at_points<F: Float>(
        &self,
        values: &[(Symbol, Expr)],
        count: usize,
        bits: u32,
    ) -> Result<Vec<F>> {
        let (mapping, interpolation) = (self.derivation.mapping(), self.derivation.interpolation());
        let region = self.region.ok_or_else(|| {
            let integrals: Vec<&str> =
                self.derivation.definition().integrals.iter().map(|rule| rule.name.as_str()).collect();
            Error::new(format!("`{}` is not an integral", self.name)).help(kij_input::suggest("", integrals))
        })?;
        let known = |function: &Expr| function.substitute(values).map_err(|error| self.fault(error));
        let mut vectors = BTreeMap::new();
        for slot in self.form.terms.keys().flat_map(|&(row, column)| [row, column]) {
            if let std::collections::btree_map::Entry::Vacant(vector) = vectors.entry(slot) {
                let entries = interpolation.entries(slot, mapping).map_err(|error| self.fault(error))?;
                vector.insert(entries.iter().map(|entry| known(&entry.1)).collect::<Result<Vec<_>>>()?);
            }
        }
        let coefficients = self.form.terms.values().map(known).collect::<Result<Vec<_>>>()?;
        let shorts = mapping.abbreviations.iter().map(|short| Ok((short.symbol, known(&short.value)?)));
        let shorts = shorts.collect::<Result<Vec<_>>>()?;
        let (determinant, side_measure) = (known(&mapping.determinant)?, known(&mapping.side_measure)?);

        let zero = F::nearest(&Rational::zero(), bits);
        let mut sum = vec![zero.clone(); self.shape().0 * self.shape().1];
        for (point, weight) in rule::<F>(region, count, bits) {
            let mut here: Vec<(Symbol, F)> = XI.iter().copied().zip(point).collect();
            let value = |function: &Expr, here: &[(Symbol, F)]| {
                let value = function
                    .evaluate(bits, &|symbol| Some(here.iter().find(|known| known.0 == symbol)?.1.clone()));
                value.ok_or_else(|| {
                    Error::new(format!("`{function}` has a symbol without a value")).help("set every input")
                })
            };
            for (symbol, function) in &shorts {
                here.push((*symbol, value(function, &here)?));
            }
            if value(&determinant, &here)? <= zero {
                let help = "lengths must be positive, and the corners must run anticlockwise";
                return Err(Error::new("the element is inverted or flat at a Gauss point").help(help));
            }
            let weight = weight * value(if region.is_side { &side_measure } else { &determinant }, &here)?;
            let mut at_point = BTreeMap::<Slot, Vec<(usize, F)>>::new();
            for (&slot, functions) in &vectors {
                let entries = self
                    .places(slot)
                    .into_iter()
                    .zip(functions)
                    .map(|(place, function)| Ok((place, value(function, &here)?)));
                at_point.insert(slot, entries.collect::<Result<_>>()?);
            }
            for ((rows, columns), coefficient) in self.form.terms.keys().zip(&coefficients) {
                let scale = weight.clone() * value(coefficient, &here)?;
                for (row, left) in &at_point[rows] {
                    let left = scale.clone() * left.clone();
                    for (column, right) in &at_point[columns] {
                        let entry = &mut sum[row * self.shape().1 + column];
                        *entry = left.clone() * right.clone() + entry.clone();
                    }
                }
            }
        }
        if sum.iter().all(|entry| entry.approximate().is_finite()) {
            return Ok(sum);
        }
        let message = format!("the integrand of `{}` is not finite at a Gauss point", self.name);
        Err(self.located(Error::new(message).help("check the values of the parameters")))
    }
}
