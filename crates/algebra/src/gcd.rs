//! Greatest common divisors of polynomials.
//!
//! Images modulo a prime bound the divisor's degree in each symbol, which settles the usual cases: no common
//! factor, or one polynomial dividing the other. The rest go to the heuristic of Char, Geddes and Gonnet, which
//! evaluates at a large integer and reads the divisor from the digits of the result.

use std::collections::BTreeSet;

use crate::monomial::Monomial;
use crate::poly::Poly;
use crate::{Integer, Rational, Symbol};

const PRIME: u64 = (1 << 31) - 1;

/// The heuristic gives up on integers longer than this; the fraction then stays right, but uncancelled.
const MAX_IMAGE_BITS: u64 = 1 << 22;

/// The primitive common divisor of two polynomials that are not zero.
pub(crate) fn gcd(a: &Poly, b: &Poly) -> Poly {
    if a.len() == 1 || b.len() == 1 {
        return Poly::one();
    }
    let (a, b) = (a.primitive(), b.primitive());
    if a == b {
        return a;
    }
    let (in_a, in_b) = (a.symbols(), b.symbols());
    if in_a != in_b {
        return gcd_without(&(&in_a ^ &in_b), &[&a, &b]);
    }
    let bounds: Vec<(Symbol, i32)> =
        in_a.iter().map(|&symbol| (symbol, degree_bound(&a, &b, symbol))).collect();
    let absent: BTreeSet<Symbol> = bounds.iter().filter(|bound| bound.1 == 0).map(|bound| bound.0).collect();
    if absent.len() == bounds.len() {
        return Poly::one();
    }
    if !absent.is_empty() {
        return gcd_without(&absent, &[&a, &b]);
    }
    for (part, whole) in [(&a, &b), (&b, &a)] {
        if bounds.iter().all(|&(symbol, bound)| part.degree(symbol) == bound) && whole.divided(part).is_some()
        {
            return part.clone();
        }
    }
    heuristic(&a, &b).map_or_else(Poly::one, |divisor| divisor.primitive())
}

/// The greatest common divisor that is free of some symbols: that of all their coefficients.
pub(crate) fn gcd_without(symbols: &BTreeSet<Symbol>, polys: &[&Poly]) -> Poly {
    let coefficients = |poly: &&Poly| poly.collect_by(|symbol| symbols.contains(&symbol)).into_values();
    let mut parts: Vec<Poly> = polys.iter().flat_map(coefficients).collect();
    parts.sort_by_key(Poly::len);
    let mut common = parts[0].primitive();
    for part in &parts[1..] {
        if common.is_one() {
            break;
        }
        common = gcd(&common, part);
    }
    common
}

/// An upper bound on the common divisor's degree in one symbol.
fn degree_bound(a: &Poly, b: &Poly, symbol: Symbol) -> i32 {
    let (Some(mut high), Some(mut low)) = (image(a, symbol), image(b, symbol)) else {
        return a.degree(symbol).min(b.degree(symbol));
    };
    while let Some(&lead) = low.last() {
        let inverse = power(lead, PRIME - 2);
        while high.len() >= low.len() {
            let (step, shift) = (high[high.len() - 1] * inverse % PRIME, high.len() - low.len());
            for (target, source) in high[shift..].iter_mut().zip(&low) {
                *target = (*target + (PRIME - step) * source) % PRIME;
            }
            while high.pop_if(|last| *last == 0).is_some() {}
        }
        std::mem::swap(&mut high, &mut low);
    }
    high.len() as i32 - 1
}

/// Coefficients modulo the prime, with every other symbol at a fixed point, unless that lowers the degree.
fn image(poly: &Poly, kept: Symbol) -> Option<Vec<u64>> {
    let point = |symbol: Symbol| {
        symbol.name().bytes().fold(7, |seed, byte| power(seed + u64::from(byte), 5) + 99_991)
    };
    let mut coefficients = vec![0; poly.degree(kept) as usize + 1];
    for (monomial, coefficient) in poly.terms() {
        let residue =
            (coefficient.numerator_ref() % &Integer::from(PRIME)).to_i64()?.rem_euclid(PRIME as i64);
        let others = monomial.powers().iter().filter(|power| power.0 != kept);
        let value =
            others.fold(residue as u64, |value, &(symbol, n)| value * power(point(symbol), n as u64) % PRIME);
        let slot = &mut coefficients[monomial.exponent(kept) as usize];
        *slot = (*slot + value) % PRIME;
    }
    (coefficients.last() != Some(&0)).then_some(coefficients)
}

fn power(base: u64, exponent: u64) -> u64 {
    let bits = (0..u64::BITS - exponent.leading_zeros()).rev();
    bits.fold(1, |value, bit| {
        value * value % PRIME * if exponent >> bit & 1 == 1 { base % PRIME } else { 1 } % PRIME
    })
}

/// The common divisor, whole-number content included, of polynomials with whole coefficients and exponents ≥ 0.
fn heuristic(a: &Poly, b: &Poly) -> Option<Poly> {
    let (content_a, content_b) = (a.content(), b.content());
    let common = Poly::term(content_a.0.gcd(&content_b.0), content_a.1.gcd(&content_b.1).abs());
    if a.len() == 1 || b.len() == 1 {
        return Some(common);
    }
    let (a, b) = (a.over_term(&content_a), b.over_term(&content_b));
    let (symbol, _) = a.powers().next()?;
    let height = |poly: &Poly| poly.terms().iter().map(|term| term.1.numerator().abs()).max();
    let mut point: Integer = height(&a)?.max(height(&b)?) * 2 + 29;
    let degree = a.degree(symbol).max(b.degree(symbol)) as u64;
    while point.significant_bits() * degree <= MAX_IMAGE_BITS {
        let divisor =
            from_digits(&heuristic(&at(&a, symbol, &point), &at(&b, symbol, &point))?, symbol, &point);
        let divisor = divisor.primitive();
        if a.divided(&divisor).is_some() && b.divided(&divisor).is_some() {
            return Some(divisor.times(&common));
        }
        point = &point * &point.root(3) * 3 + 7;
    }
    None
}

fn at(poly: &Poly, symbol: Symbol, point: &Integer) -> Poly {
    let terms = poly.terms().iter().map(|(monomial, coefficient)| {
        let (power, rest) = monomial.split(|other| other == symbol);
        (rest, coefficient * &Rational::from(point.pow(power.degree() as u64)))
    });
    terms.collect()
}

/// The polynomial with small coefficients that has these values at `symbol = point`.
fn from_digits(values: &Poly, symbol: Symbol, point: &Integer) -> Poly {
    let mut terms = Vec::new();
    for (monomial, value) in values.terms() {
        let (mut rest, mut exponent) = (value.numerator(), 0);
        while !rest.is_zero() {
            let digit = rest.clone().symmetric_mod(point);
            rest = &(&rest - &digit) / point;
            terms.push((monomial.times(&Monomial::power(symbol, exponent)), digit.into()));
            exponent += 1;
        }
    }
    terms.into_iter().collect()
}
