//! Rational functions in lowest terms, and their arithmetic.

use std::collections::BTreeSet;
use std::hash::{Hash, Hasher};
use std::iter::Sum;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

use kij_kernel::Scalar;

use crate::gcd::gcd;
use crate::monomial::Monomial;
use crate::poly::Poly;
use crate::{Function, Integer, Rational, Symbol};

/// An exact rational function, always cancelled, so that equal functions compare equal. Cloning is cheap.
///
/// The operators panic on division by zero and have no size limit; for input, use the `checked_` methods.
#[derive(Clone, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Expr(Arc<Fraction>);

#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Fraction {
    /// Holds the denominator's number and monomial too.
    above: Poly,
    /// Primitive, and of two terms or more.
    below: Option<Poly>,
}

/// One word for the hasher, as tables of entries spend most of their time on it.
impl Hash for Fraction {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let mix = |digest: u64, word: u64| (digest.rotate_left(5) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let word =
            |value: &Integer| value.to_i64().map_or_else(|| value.significant_bits(), i64::cast_unsigned);
        state.write_u64(self.above.terms().iter().fold(0, |digest, (monomial, number)| {
            let digest = mix(mix(digest, word(number.numerator_ref())), word(number.denominator_ref()));
            let powers = monomial.powers().iter();
            powers.fold(digest, |digest, &(symbol, exponent)| mix(digest, symbol.prefix() ^ exponent as u64))
        }));
    }
}

impl Expr {
    /// The variable with this name. `pi` is the constant.
    pub fn symbol(name: &str) -> Self {
        Symbol::new(name).into()
    }

    /// Whether this is exactly zero.
    pub fn is_zero(&self) -> bool {
        self.above().is_zero()
    }

    /// Whether this is exactly one.
    pub fn is_one(&self) -> bool {
        self.below().is_none() && self.above().is_one()
    }

    /// The value, if this is a plain number.
    pub fn as_rational(&self) -> Option<Rational> {
        match (self.above().terms(), self.below()) {
            ([], _) => Some(Rational::zero()),
            ([(monomial, value)], None) if monomial.is_one() => Some(value.clone()),
            _ => None,
        }
    }

    /// The symbol, if this is just one.
    pub fn as_symbol(&self) -> Option<Symbol> {
        let (symbol, _) = self.above().powers().next()?;
        (*self == symbol.into()).then_some(symbol)
    }

    /// The variables, also those inside calls; `pi` is none.
    pub fn symbols(&self) -> BTreeSet<Symbol> {
        let mut found = BTreeSet::new();
        for atom in self.atoms() {
            match atom.as_call() {
                Some((_, argument)) => found.extend(argument.symbols()),
                None => found.extend((!atom.is_pi()).then_some(atom)),
            }
        }
        found
    }

    /// Whether any of these variables occurs.
    pub fn depends_on(&self, symbols: &[Symbol]) -> bool {
        self.powers().any(|(atom, _)| match atom.as_call() {
            Some((_, argument)) => argument.depends_on(symbols),
            None => symbols.contains(&atom),
        })
    }

    /// The terms whose sum this is, each as a number and a function whose numerator is a bare monomial.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (Rational, Self)> {
        self.above().terms().iter().map(|(monomial, coefficient)| {
            (
                coefficient.clone(),
                Self::coprime(Poly::term(monomial.clone(), Rational::one()), self.below().cloned()),
            )
        })
    }

    /// A whole power. Panics for a negative power of zero.
    pub fn pow(&self, exponent: i32) -> Self {
        let base = if exponent < 0 { self.inverse() } else { self.clone() };
        (0..exponent.unsigned_abs()).fold(1.into(), |power, _| &power * &base)
    }

    pub(crate) fn above(&self) -> &Poly {
        &self.0.above
    }

    pub(crate) fn below(&self) -> Option<&Poly> {
        self.0.below.as_ref()
    }

    pub(crate) fn powers(&self) -> impl Iterator<Item = (Symbol, i32)> {
        self.above().powers().chain(self.below().into_iter().flat_map(Poly::powers))
    }

    /// What the polynomials are written in: variables, `pi` and calls.
    pub(crate) fn atoms(&self) -> BTreeSet<Symbol> {
        let mut atoms = BTreeSet::new();
        atoms.extend(self.powers().map(|power| power.0));
        atoms
    }

    /// The fraction of a polynomial and a primitive one that share no factor.
    pub(crate) fn coprime(above: Poly, below: Option<Poly>) -> Self {
        let below = below.filter(|below| !below.is_one() && !above.is_zero());
        Self(Arc::new(Fraction { above, below }))
    }

    /// The fraction of a polynomial and a primitive one.
    pub(crate) fn cancelled(above: Poly, below: Option<&Poly>) -> Self {
        let (above, below) = cancel(above, below);
        Self::coprime(above, below)
    }

    pub(crate) fn inverse(&self) -> Self {
        assert!(!self.is_zero(), "division by zero");
        let content = self.above().content();
        let above = self.below().cloned().unwrap_or_else(Poly::one).over_term(&content);
        Self::coprime(above, Some(self.above().over_term(&content)))
    }

    /// Rewrites `sqrt(x)^2` as `x`, so that a sum of roots that is zero shows as zero.
    fn without_squared_roots(self) -> Self {
        let squared_root = |(atom, exponent): (Symbol, i32)| match atom.as_call() {
            Some((Function::Sqrt, radicand)) if exponent.abs() > 1 => Some((atom, radicand)),
            _ => None,
        };
        let Some((root, radicand)) = self.powers().find_map(squared_root) else { return self };
        let reduce = |poly: &Poly| -> Self {
            let groups = poly.collect_by(|atom| atom == root).into_iter().map(|(power, rest)| {
                let odd = rest.scaled(&Monomial::power(root, power.degree() % 2), &Rational::one());
                Self::from(odd).without_squared_roots() * radicand.pow(power.degree() / 2)
            });
            groups.sum()
        };
        match self.below().map(reduce) {
            None => reduce(self.above()),
            Some(below) if below.is_zero() => self,
            Some(below) => reduce(self.above()) / below,
        }
    }
}

fn cancel(above: Poly, below: Option<&Poly>) -> (Poly, Option<Poly>) {
    let Some(below) = below.filter(|_| !above.is_zero()) else { return (above, None) };
    let common = gcd(&above, below);
    if common.is_one() {
        return (above, Some(below.clone()));
    }
    (quotient(&above, &common), Some(quotient(below, &common)))
}

pub(crate) fn quotient(multiple: &Poly, divisor: &Poly) -> Poly {
    multiple.divided(divisor).expect("a common divisor divides")
}

fn product(a: Option<Poly>, b: Option<Poly>) -> Option<Poly> {
    match (a, b) {
        (Some(a), Some(b)) => Some(a.times(&b)),
        (a, b) => a.or(b),
    }
}

impl Add for &Expr {
    type Output = Expr;

    fn add(self, other: Self) -> Expr {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other.clone() } else { self.clone() };
        }
        let (a, c) = (self.above(), other.above());
        match (self.below(), other.below()) {
            (b, d) if b == d => Expr::cancelled(a.clone().plus(c.clone()), b),
            (Some(b), Some(d)) => {
                // Only a factor that both denominators have can cancel.
                let common = gcd(b, d);
                let (b, d) = (quotient(b, &common), quotient(d, &common));
                let (above, common) = cancel(a.times(&d).plus(c.times(&b)), Some(&common));
                Expr::coprime(above, product(Some(b.times(&d)), common)).without_squared_roots()
            }
            (Some(b), None) => {
                Expr::coprime(c.times(b).plus(a.clone()), Some(b.clone())).without_squared_roots()
            }
            (None, _) => other + self,
        }
    }
}

impl Mul for &Expr {
    type Output = Expr;

    fn mul(self, other: Self) -> Expr {
        if self.is_zero() || other.is_one() {
            return self.clone();
        }
        if other.is_zero() || self.is_one() {
            return other.clone();
        }
        if self.below().is_none() && other.below().is_none() {
            return Expr::from(self.above().times(other.above())).without_squared_roots();
        }
        // A lone term cancels against no denominator.
        let is_term = |factor: &Expr| factor.below().is_none() && factor.above().len() == 1;
        if is_term(self) || is_term(other) {
            let below = self.below().or(other.below()).cloned();
            return Expr::coprime(self.above().times(other.above()), below).without_squared_roots();
        }
        let (a, d) = cancel(self.above().clone(), other.below());
        let (c, b) = cancel(other.above().clone(), self.below());
        Expr::coprime(a.times(&c), product(b, d)).without_squared_roots()
    }
}

impl Sub for &Expr {
    type Output = Expr;

    fn sub(self, other: Self) -> Expr {
        self + &-other
    }
}

impl Div for &Expr {
    type Output = Expr;

    fn div(self, other: Self) -> Expr {
        if self.below().is_some() && self.below() == other.below() {
            return Expr::from(self.above().clone()) / Expr::from(other.above().clone());
        }
        self.mul(&other.inverse())
    }
}

impl Neg for &Expr {
    type Output = Expr;

    fn neg(self) -> Expr {
        Expr::coprime(self.above().negated(), self.below().cloned())
    }
}

impl Neg for Expr {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}

macro_rules! by_value {
    ($($trait:ident::$method:ident),*) => {$(
        impl $trait for Expr {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                (&self).$method(&other)
            }
        }
    )*};
}

by_value!(Add::add, Sub::sub, Mul::mul, Div::div);

/// Adds the numerators over each denominator first, and so cancels once for each.
impl Sum for Expr {
    fn sum<I: Iterator<Item = Self>>(summands: I) -> Self {
        let mut summands: Vec<Self> = summands.filter(|summand| !summand.is_zero()).collect();
        summands.sort_by(|a, b| a.below().cmp(&b.below()));
        let groups = summands.chunk_by(|a, b| a.below() == b.below()).map(|group| match group {
            [only] => only.clone(),
            _ => {
                let terms = group.iter().flat_map(|summand| summand.above().terms().iter().cloned());
                Self::cancelled(terms.collect(), group[0].below())
            }
        });
        groups.reduce(Add::add).unwrap_or_default()
    }
}

impl Scalar for Expr {
    fn ratio(numerator: i64, denominator: i64) -> Self {
        Rational::from((numerator, denominator)).into()
    }
}

impl From<Poly> for Expr {
    fn from(poly: Poly) -> Self {
        Self::coprime(poly, None)
    }
}

impl From<Rational> for Expr {
    fn from(value: Rational) -> Self {
        Poly::constant(value).into()
    }
}

impl From<i64> for Expr {
    fn from(value: i64) -> Self {
        Rational::from(value).into()
    }
}

impl From<Symbol> for Expr {
    fn from(symbol: Symbol) -> Self {
        Poly::term(Monomial::power(symbol, 1), Rational::one()).into()
    }
}
