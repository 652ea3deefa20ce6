//! What stands below a fraction's bar, and how to rid it of square roots.

use crate::monomial::Monomial;
use crate::poly::Poly;
use crate::{Expr, Function, Rational, Symbol};

impl Expr {
    /// The sum that this is divided by, if there is one. Numbers and powers of symbols do not count.
    pub fn denominator(&self) -> Option<Self> {
        self.below().cloned().map(Self::from)
    }

    /// The same value with its square roots above the bar, where they can cancel.
    pub fn rationalised(&self) -> Self {
        let radicand =
            |atom: Symbol| atom.as_call().filter(|call| call.0 == Function::Sqrt).map(|call| (atom, call.1));
        let roots: Vec<_> = self.atoms().into_iter().filter_map(radicand).collect();
        let value =
            roots.iter().fold(self.clone(), |value, (root, _)| value.by_conjugate(*root).unwrap_or(value));
        roots.iter().fold(value, |value, (root, radicand)| value.without_reciprocal(*root, radicand))
    }

    /// 1/(a + b·√c) = (a − b·√c)/(a² − b²·c), unless related roots make that 0/0.
    fn by_conjugate(&self, root: Symbol) -> Option<Self> {
        let below = self.below().filter(|below| below.degree(root) > 0)?;
        let conjugate = below.terms().iter().map(|(monomial, factor)| {
            (
                monomial.clone(),
                if monomial.exponent(root) % 2 == 0 { factor.clone() } else { -factor.clone() },
            )
        });
        let conjugate = Self::from(conjugate.collect::<Poly>());
        let norm = Some(&Self::from(below.clone()) * &conjugate).filter(|norm| !norm.is_zero())?;
        Some(Self::from(self.above().clone()) * conjugate / norm)
    }

    /// 1/√c = √c/c.
    fn without_reciprocal(self, root: Symbol, radicand: &Self) -> Self {
        let Some(below) = self.above().collect_by(|atom| atom == root).remove(&Monomial::power(root, -1))
        else {
            return self;
        };
        let [old, new] = [-1, 1].map(|exponent| {
            Self::cancelled(below.scaled(&Monomial::power(root, exponent), &Rational::one()), self.below())
        });
        self - old + &new / radicand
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
            ("3/sqrt(3) - sqrt(3)", "0"),
            ("a/(a + sqrt(a^2 + 1))", "a*sqrt(a^2 + 1) - a^2"),
        ] {
            assert_eq!(given.parse::<Expr>().unwrap().rationalised(), wanted.parse().unwrap());
        }
    }
}
