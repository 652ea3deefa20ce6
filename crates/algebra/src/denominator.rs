//! What stands below a fraction's bar, and how to rid it of square roots.

use crate::monomial::Monomial;
use crate::poly::Poly;
use crate::{Expr, Function, Rational, Symbol};

/// A square root, with its radicand.
type Root = (Symbol, &'static Expr);

impl Expr {
    /// The sum that this is divided by, if there is one. Numbers and powers of symbols do not count.
    pub fn denominator(&self) -> Option<Self> {
        self.below().cloned().map(Self::from)
    }

    fn roots(&self) -> Vec<Root> {
        let root =
            |atom: Symbol| atom.as_call().filter(|call| call.0 == Function::Sqrt).map(|call| (atom, call.1));
        self.atoms().into_iter().filter_map(root).collect()
    }

    /// The number of different square roots in it. Each may double the degree of a [rationalised](Self::rationalised) reciprocal.
    pub fn root_count(&self) -> usize {
        self.roots().len()
    }

    /// The same value with its square roots above the bar, where they can cancel.
    pub fn rationalised(&self) -> Self {
        let roots = self.roots();
        roots.iter().fold(self.linear_in(&roots), |value, (root, _)| {
            value.by_conjugate(*root, &roots).unwrap_or(value)
        })
    }

    /// 1/(a + b·√c) = (a − b·√c)/(a² − b²·c), unless related roots make that 0/0.
    fn by_conjugate(&self, root: Symbol, roots: &[Root]) -> Option<Self> {
        let below = self.below().filter(|below| below.degree(root) > 0)?;
        let conjugate = below.terms().iter().map(|(monomial, factor)| {
            (
                monomial.clone(),
                if monomial.exponent(root) % 2 == 0 { factor.clone() } else { -factor.clone() },
            )
        });
        let conjugate: Poly = conjugate.collect();
        let [above, norm] =
            [self.above(), below].map(|side| Self::from(side.times(&conjugate)).linear_in(roots));
        (!norm.is_zero()).then(|| (above / norm).linear_in(roots))
    }

    /// The same value with no power of a root above the bar but the first: √c³ = c·√c, and 1/√c = √c/c.
    fn linear_in(&self, roots: &[Root]) -> Self {
        roots.iter().fold(self.clone(), |value, &(root, radicand)| {
            if value.above().powers().all(|(atom, exponent)| atom != root || exponent == 1) {
                return value;
            }
            let parts = value.above().collect_by(|atom| atom == root).into_iter().map(|(power, rest)| {
                let odd = rest.scaled(&Monomial::power(root, power.degree().rem_euclid(2)), &Rational::one());
                Self::from(odd) * radicand.pow(power.degree().div_euclid(2))
            });
            parts.sum::<Self>() / value.denominator().unwrap_or_else(|| 1.into())
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::Expr;

    #[test]
    fn roots_leave_the_denominator() {
        for (given, wanted) in [
            ("1/(1 + sqrt(2))", "sqrt(2) - 1"),
            ("1/(sqrt(3) - sqrt(2))", "sqrt(3) + sqrt(2)"),
            ("1/(1 + sqrt(2) + sqrt(3))", "(2 + sqrt(2) - sqrt(2)*sqrt(3))/4"),
            ("3/sqrt(3) - sqrt(3)", "0"),
            ("a/(a + sqrt(a^2 + 1))", "a*sqrt(a^2 + 1) - a^2"),
        ] {
            assert_eq!(given.parse::<Expr>().unwrap().rationalised(), wanted.parse().unwrap());
        }
    }
}
