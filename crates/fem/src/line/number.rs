//! The numbers that the solver works in.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::rc::Rc;

use kij_kernel::Scalar;
use rug::Float;

const BITS: u32 = 512;
/// A sum in which more leading bits than these cancel is rounding error, and counts as zero.
const TRUSTED_BITS: i32 = 400;

/// What the solver needs to know about a problem's numbers, beyond their arithmetic.
///
/// A formula has no size of its own: the gauge gives it the one that it has at some typical values.
pub trait Gauge<T> {
    /// The value in floating point with so many bits.
    fn float(&self, value: &T, bits: u32) -> Float;

    /// The value as an `f64`.
    fn approximate(&self, value: &T) -> f64;

    /// The sign of a value. `None` for a formula that is zero at the typical values, but not at all values.
    fn sign(&self, value: &T) -> Option<Ordering>;

    /// Whether an exact value is still short enough to go on with.
    fn affordable(&self, value: &T) -> bool;
}

/// The [`Gauge`] of problems given in `f64`.
#[derive(Clone, Copy, Debug)]
pub struct Doubles;

impl Gauge<f64> for Doubles {
    fn float(&self, value: &f64, bits: u32) -> Float {
        Float::with_val(bits, value)
    }

    fn approximate(&self, value: &f64) -> f64 {
        *value
    }

    fn sign(&self, value: &f64) -> Option<Ordering> {
        value.partial_cmp(&0.0)
    }

    fn affordable(&self, _: &f64) -> bool {
        true
    }
}

/// A scalar that can be told from zero, with arithmetic on references.
pub(super) trait Number: Scalar + PartialEq {
    fn zero() -> Self {
        Self::int(0)
    }

    fn is_zero(&self) -> bool {
        *self == Self::zero()
    }

    fn plus(&self, other: &Self) -> Self {
        self.clone() + other.clone()
    }

    fn minus(&self, other: &Self) -> Self {
        self.clone() - other.clone()
    }

    fn times(&self, other: &Self) -> Self {
        self.clone() * other.clone()
    }

    fn over(&self, other: &Self) -> Self {
        self.clone() / other.clone()
    }

    fn increase(&mut self, by: Self) {
        *self = self.clone() + by;
    }
}

impl<T: Scalar + PartialEq> Number for T {}

pub(super) fn zeros<T: Number, const N: usize>() -> [T; N] {
    let zero = T::zero();
    std::array::from_fn(|_| zero.clone())
}

pub(super) fn dot<T: Number>(first: &[T], second: &[T]) -> T {
    first.iter().zip(second).map(|(a, b)| a.times(b)).reduce(Add::add).unwrap_or_else(T::zero)
}

/// Turns a vector anticlockwise through the angle with this cosine and sine.
pub(super) fn turned<T: Number>([x, y]: [&T; 2], [cos, sin]: &[T; 2]) -> [T; 2] {
    [cos.times(x) - sin.times(y), sin.times(x) + cos.times(y)]
}

/// Turns a vector clockwise, which gives its components in the turned axes.
pub(super) fn turned_back<T: Number>([x, y]: [&T; 2], [cos, sin]: &[T; 2]) -> [T; 2] {
    [cos.times(x) + sin.times(y), cos.times(y) - sin.times(x)]
}

/// A float of 154 digits, in which what cancels in theory gives a clean zero (`None`).
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Precise(Option<Rc<Float>>);

impl Precise {
    pub(super) fn of<T>(value: &T, gauge: &dyn Gauge<T>) -> Self {
        Self::new(gauge.float(value, BITS))
    }

    fn new(value: Float) -> Self {
        Self((!value.is_zero()).then(|| Rc::new(value)))
    }
}

/// A floating-point [`Number`].
pub(super) trait Rounded: Number {
    fn from_f64(value: f64) -> Self;
    fn to_f64(&self) -> f64;
}

impl Rounded for f64 {
    fn from_f64(value: f64) -> Self {
        value
    }

    fn to_f64(&self) -> f64 {
        // Adding zero turns -0 into 0.
        *self + 0.0
    }
}

impl Rounded for Precise {
    fn from_f64(value: f64) -> Self {
        Self::new(Float::with_val(BITS, value))
    }

    fn to_f64(&self) -> f64 {
        self.0.as_ref().map_or(0.0, |value| value.to_f64())
    }
}

impl Scalar for Precise {
    fn ratio(numerator: i64, denominator: i64) -> Self {
        if numerator == 0 { Self(None) } else { Self::new(Float::with_val(BITS, numerator) / denominator) }
    }
}

impl Add for Precise {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (Some(first), Some(second)) = (&self.0, &other.0) else { return Self(self.0.or(other.0)) };
        let sum = Float::with_val(BITS, &**first + &**second);
        match (first.get_exp(), sum.get_exp()) {
            (Some(before), Some(after)) if before - after > TRUSTED_BITS => Self(None),
            _ => Self::new(sum),
        }
    }
}

impl Neg for Precise {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.map(|mut value| {
            rug::ops::NegAssign::neg_assign(Rc::make_mut(&mut value));
            value
        }))
    }
}

impl Sub for Precise {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Precise {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(self.0.zip(other.0).map(|(first, second)| Rc::new(Float::with_val(BITS, &*first * &*second))))
    }
}

impl Div for Precise {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let divisor = other.0.expect("lengths, rigidities and pivots are checked not to be zero");
        Self(self.0.map(|value| Rc::new(Float::with_val(BITS, &*value / &*divisor))))
    }
}
