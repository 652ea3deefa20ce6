//! The results along a stretch in which nothing happens, as polynomials.

use kij_kernel::Scalar;

use super::mesh::each;
use super::number::Number;
use super::polynomial::Polynomial;

/// A result that varies along a member.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quantity {
    /// Displacement along global x.
    Ux,
    /// Displacement along global y.
    Uy,
    /// The section's rotation, anticlockwise.
    Rz,
    /// Axial force, positive in tension.
    Axial,
    /// Bending moment, positive when it stretches the bottom.
    Moment,
    /// The derivative of the moment.
    Shear,
    /// Normal stress in the top fibre.
    StressTop,
    /// Normal stress in the bottom fibre.
    StressBottom,
}

impl Quantity {
    /// In the order in which they are reported.
    pub const ALL: &[Self] = &[
        Self::Ux,
        Self::Uy,
        Self::Rz,
        Self::Axial,
        Self::Moment,
        Self::Shear,
        Self::StressTop,
        Self::StressBottom,
    ];

    /// Its key in JSON.
    pub fn name(self) -> &'static str {
        ["ux", "uy", "rz", "axial", "moment", "shear", "stress_top", "stress_bottom"][self as usize]
    }
}

/// A stretch of a member along which each result is one formula in s, the distance from the stretch's start.
#[derive(Clone, Debug)]
pub struct Piece<T> {
    /// The member's index.
    pub member: usize,
    /// The distance from the member's start.
    pub start: T,
    /// The largest s.
    pub length: T,
    pub(super) stretches: bool,
    pub(super) bends: bool,
    pub(super) fields: Fields<T>,
    pub(super) resistance: Resistance<T>,
}

#[derive(Clone, Debug)]
pub(super) struct Fields<T> {
    pub(super) ux: Polynomial<T>,
    pub(super) uy: Polynomial<T>,
    pub(super) rz: Polynomial<T>,
    pub(super) axial: Polynomial<T>,
    pub(super) shear: Polynomial<T>,
    pub(super) moment: Polynomial<T>,
}

type AreaAndModuli<T> = (Option<T>, Option<[T; 2]>);

/// The area, and I/c of the top and the bottom fibre, where they are known.
#[derive(Clone, Debug)]
pub(super) enum Resistance<T> {
    Uniform(Option<T>, Option<[T; 2]>),
    Varying(Box<AreaAndModuli<Polynomial<T>>>),
}

/// A polynomial, or the quotient of two for the stress in a tapered span.
pub(super) struct Curve<T> {
    pub(super) above: Polynomial<T>,
    pub(super) below: Option<Polynomial<T>>,
}

impl<T: Number> Curve<T> {
    pub(super) fn at(&self, s: &T) -> T {
        self.below.iter().fold(self.above.at(s), |above, below| above / below.at(s))
    }

    /// A polynomial that is zero where the curve is level.
    pub(super) fn slope(&self) -> Polynomial<T> {
        match &self.below {
            Some(below) => self.above.derivative().times(below) - self.above.times(&below.derivative()),
            None => self.above.derivative(),
        }
    }
}

impl<T: Scalar + PartialEq> Piece<T> {
    /// A quantity's coefficients, from s⁰ upwards, if it is known here and is a polynomial.
    pub fn polynomial(&self, quantity: Quantity) -> Option<Vec<T>> {
        self.curve(quantity)
            .filter(|curve| curve.below.is_none())
            .map(|curve| curve.above.coefficients().to_vec())
    }

    /// A quantity at s, if it is known here.
    pub fn value(&self, quantity: Quantity, s: &T) -> Option<T> {
        Some(self.curve(quantity)?.at(s))
    }

    pub(super) fn values(&self, s: &T) -> Vec<(Quantity, T)> {
        Quantity::ALL.iter().filter_map(|&quantity| Some((quantity, self.value(quantity, s)?))).collect()
    }

    pub(super) fn curve(&self, quantity: Quantity) -> Option<Curve<T>> {
        let field = match quantity {
            // Without an area, the axial force is known but not the stretch.
            Quantity::Ux => (self.stretches && self.section().0.is_some()).then_some(&self.fields.ux)?,
            Quantity::Uy => &self.fields.uy,
            Quantity::Rz => &self.fields.rz,
            Quantity::Axial => self.stretches.then_some(&self.fields.axial)?,
            Quantity::Moment => &self.fields.moment,
            Quantity::Shear => &self.fields.shear,
            Quantity::StressTop => return self.stress(0),
            Quantity::StressBottom => return self.stress(1),
        };
        Some(Curve { above: field.clone(), below: None })
    }

    fn section(&self) -> AreaAndModuli<Polynomial<T>> {
        match &self.resistance {
            Resistance::Varying(section) => (**section).clone(),
            Resistance::Uniform(area, moduli) => (
                area.as_ref().map(Polynomial::constant),
                moduli.as_ref().map(|moduli| each(moduli, &Polynomial::constant)),
            ),
        }
    }

    /// N/A ∓ M/S. A bar has the first term only.
    fn stress(&self, fibre: usize) -> Option<Curve<T>> {
        if self.bends && matches!(self.resistance, Resistance::Uniform(_, None)) {
            return None;
        }
        let ((area, moduli), Fields { axial, moment, .. }) = (self.section(), &self.fields);
        let moment = if fibre == 0 { -moment.clone() } else { moment.clone() };
        let (above, below) = match moduli.map(|moduli| moduli[fibre].clone()) {
            _ if !self.bends => (axial.clone(), area?),
            modulus if axial.is_zero() => (moment, modulus?),
            modulus => (axial.times(modulus.as_ref()?) + moment.times(area.as_ref()?), modulus? * area?),
        };
        Some(match below.coefficients() {
            [_] => Curve { above: above / below, below: None },
            _ => Curve { above, below: Some(below) },
        })
    }
}

impl<T> Piece<T> {
    pub(super) fn map<U>(&self, f: &dyn Fn(&T) -> U, result: &dyn Fn(&T) -> U) -> Piece<U> {
        let Fields { ux, uy, rz, axial, shear, moment } = &self.fields;
        let polynomial = |field: &Polynomial<T>| field.map(f);
        let [ux, uy, rz, axial, shear, moment] =
            [ux, uy, rz, axial, shear, moment].map(|field| field.map(result));
        Piece {
            member: self.member,
            start: f(&self.start),
            length: f(&self.length),
            stretches: self.stretches,
            bends: self.bends,
            fields: Fields { ux, uy, rz, axial, shear, moment },
            resistance: match &self.resistance {
                Resistance::Uniform(area, moduli) => {
                    Resistance::Uniform(area.as_ref().map(f), moduli.as_ref().map(|moduli| each(moduli, f)))
                }
                Resistance::Varying(section) => Resistance::Varying(Box::new((
                    section.0.as_ref().map(polynomial),
                    section.1.as_ref().map(|moduli| each(moduli, &polynomial)),
                ))),
            },
        }
    }
}
