//! The map from natural to physical coordinates, with its Jacobian J[i][k] = ∂xₖ/∂ξᵢ.
//!
//! For affine and general shapes the inverse and the determinant stand as abbreviations, so that formulas stay
//! short and kernels compute each once.

use std::collections::{BTreeMap, BTreeSet};

use kij_algebra::{ArithmeticError, Expr, Function, Matrix, Symbol};
use kij_kernel::Cell;

use crate::cell::{NATURAL, PHYSICAL, Powers, XI, along_edge, corners, gradient, neighbours};

type Checked<T> = Result<T, ArithmeticError>;

/// A symbol that stands for a part of the geometry. Its name starts with `#`, which no formula can hold.
#[derive(Clone, Debug)]
pub struct Abbreviation {
    /// The symbol.
    pub symbol: Symbol,
    /// What it stands for, in the inputs and earlier abbreviations.
    pub value: Expr,
    /// For an entry of an isoparametric Jacobian: the nodal coordinates, and the derivative that weights them.
    pub nodal: Option<(Vec<Symbol>, Powers)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Mapping {
    pub(crate) position: Vec<Expr>,
    pub(crate) jacobian: Matrix,
    pub(crate) determinant: Expr,
    pub(crate) inverse: Matrix,
    /// The first side's length or area per unit of natural length or area.
    pub(crate) side_measure: Expr,
    /// The first side's outward normal, of that size.
    side_normal: Vec<Expr>,
    pub(crate) abbreviations: Vec<Abbreviation>,
    /// The abbreviations whose values change from point to point.
    pub(crate) varying: Vec<Symbol>,
    /// The coordinates that give an affine or general shape, with their values for the definition's own.
    pub(crate) inputs: Vec<(Symbol, Expr)>,
}

impl Mapping {
    /// The definition's own geometry. `typical` settles the sign of a side's length.
    pub(crate) fn own(position: Vec<Expr>, typical: &[(Symbol, Expr)]) -> Checked<Self> {
        let jacobian = gradient(&position);
        let mut mapping = Self::invert(position, jacobian, Vec::new(), false)?;
        if let [only] = mapping.side_normal.iter().filter(|part| !part.is_zero()).collect::<Vec<_>>()[..] {
            let negative = only.substitute(typical)?.to_f64().is_some_and(|value| value < 0.0);
            mapping.side_measure = if negative { -only } else { only.clone() };
        }
        Ok(mapping)
    }

    /// Any affine shape: the edges from its first corner, then that corner.
    pub(crate) fn affine(cell: Cell, own: &Self) -> Checked<Self> {
        let (corners, mut inputs, mut origins, mut position) =
            (corners(cell), Vec::new(), Vec::new(), Vec::new());
        for (name, own) in PHYSICAL.iter().zip(&own.position) {
            let at_corner = |corner: usize| own.substitute(&crate::cell::at(&corners[corner]));
            let origin = Symbol::new(&format!("{name}1"));
            origins.push((origin, at_corner(0)?));
            let mut sum = Expr::from(origin);
            for (edge, &end) in neighbours(cell).iter().enumerate() {
                let symbol = Symbol::new(&format!("{name}{}1", end + 1));
                inputs.push((symbol, at_corner(end)? - at_corner(0)?));
                sum = sum + Expr::from(symbol) * along_edge(cell, edge);
            }
            position.push(sum);
        }
        let jacobian = gradient(&position);
        Ok(Self { inputs: [inputs, origins].concat(), ..Self::invert(position, jacobian, Vec::new(), true)? })
    }

    /// The shape that these functions interpolate between the nodes.
    pub(crate) fn general(nodes: &[Vec<Expr>], functions: &[Expr], own: &Self) -> Checked<Self> {
        let (mut inputs, mut position, mut entries) = (Vec::new(), Vec::new(), Vec::new());
        for (name, own) in PHYSICAL.iter().zip(&own.position) {
            let symbols: Vec<Symbol> =
                (1..=nodes.len()).map(|node| Symbol::new(&format!("{name}{node}"))).collect();
            for (&symbol, node) in symbols.iter().zip(nodes) {
                inputs.push((symbol, own.substitute(&crate::cell::at(node))?));
            }
            let sum: Expr =
                symbols.iter().zip(functions).map(|(&symbol, function)| &Expr::from(symbol) * function).sum();
            entries.extend((0..nodes[0].len()).map(|natural| Abbreviation {
                symbol: Symbol::new(&format!("#{name}_{}", NATURAL[natural])),
                value: sum.diff(XI[natural]),
                nodal: Some((symbols.clone(), raised([0; 3], natural))),
            }));
            position.push(sum);
        }
        let size = position.len();
        let jacobian =
            Matrix::from_fn(size, size, |natural, axis| entries[axis * size + natural].symbol.into());
        let mapping = Self::invert(position, jacobian, entries, true)?;
        let varying = mapping.abbreviations.iter().map(|short| short.symbol).collect();
        Ok(Self { inputs, varying, ..mapping })
    }

    /// Inverts by cofactors.
    fn invert(
        position: Vec<Expr>,
        jacobian: Matrix,
        mut abbreviations: Vec<Abbreviation>,
        abbreviate: bool,
    ) -> Checked<Self> {
        let size = position.len();
        let mut short = |name: String, value: Expr| {
            if !abbreviate || value.terms().len() == 1 && name.starts_with("cofactor") {
                return value;
            }
            let symbol = Symbol::new(&format!("#{name}"));
            abbreviations.push(Abbreviation { symbol, value, nodal: None });
            symbol.into()
        };
        let mut cofactors = Vec::new();
        for at in 0..size * size {
            cofactors.push(short(
                format!("cofactor{}{}", at / size + 1, at % size + 1),
                cofactor(&jacobian, at / size, at % size)?,
            ));
        }
        let cofactors = Matrix::new(size, size, cofactors);
        let determinant =
            short("detJ".into(), dot((0..size).map(|axis| (&jacobian[(0, axis)], &cofactors[(0, axis)])))?);
        let mut inverse = Vec::new();
        for (axis, natural) in (0..size * size).map(|at| (at / size, at % size)) {
            let slope = cofactors[(natural, axis)].checked_div(&determinant)?;
            inverse.push(short(format!("{}_{}", NATURAL[natural], PHYSICAL[axis]), slope));
        }
        let side_normal: Vec<Expr> = (0..size).map(|axis| -&cofactors[(size - 1, axis)]).collect();
        let length = Expr::call(Function::Sqrt, &dot(side_normal.iter().map(|part| (part, part)))?)?;
        Ok(Self {
            side_measure: short("dS".into(), length),
            inverse: Matrix::new(size, size, inverse),
            position,
            jacobian,
            determinant,
            side_normal,
            abbreviations,
            varying: Vec::new(),
            inputs: Vec::new(),
        })
    }

    /// The same, with each entry of an isoparametric Jacobian left as a name such as `x_xi`.
    pub(crate) fn with_named_jacobian(&self) -> Self {
        let mut named = self.clone();
        for short in named.abbreviations.iter_mut().filter(|short| short.nodal.is_some()) {
            short.value = Expr::symbol(short.symbol.name().trim_start_matches('#'));
        }
        named
    }

    /// The symbols that settle the shape, wherever it lies.
    pub(crate) fn shape_symbols(&self) -> BTreeSet<Symbol> {
        let formulas =
            self.jacobian.entries().iter().chain(self.abbreviations.iter().map(|short| &short.value));
        formulas.flat_map(Expr::symbols).collect()
    }

    /// A component of the first side's outward unit normal.
    pub(crate) fn normal(&self, axis: usize) -> Checked<Expr> {
        self.side_normal[axis].checked_div(&self.side_measure)
    }

    /// The derivative along a physical axis, of a function without varying abbreviations.
    pub(crate) fn diff(&self, function: &Expr, axis: usize) -> Checked<Expr> {
        let slopes: Vec<Expr> = XI[..self.position.len()].iter().map(|&xi| function.diff(xi)).collect();
        dot(slopes.iter().enumerate().map(|(natural, slope)| (&self.inverse[(axis, natural)], slope)))
    }

    /// The chain rule: a physical derivative as a combination of natural ones.
    pub(crate) fn chain(&self, derivative: Powers) -> Checked<Vec<(Powers, Expr)>> {
        let mut terms = BTreeMap::from([([0; 3], Expr::from(1))]);
        for axis in (0..3).flat_map(|axis| std::iter::repeat_n(axis, derivative[axis] as usize)) {
            let mut next = BTreeMap::<Powers, Expr>::new();
            for (&powers, factor) in &terms {
                let mut parts = vec![(powers, self.diff(factor, axis)?)];
                for natural in 0..self.position.len() {
                    parts
                        .push((raised(powers, natural), factor.checked_mul(&self.inverse[(axis, natural)])?));
                }
                for (powers, part) in parts {
                    let sum = next.entry(powers).or_default();
                    *sum = sum.checked_add(&part)?;
                }
            }
            next.retain(|_, factor| !factor.is_zero());
            terms = next;
        }
        Ok(terms.into_iter().collect())
    }

    /// Writes out the abbreviations in a function, after putting `values` into both.
    pub(crate) fn spelt_out(&self, function: &Expr, values: &[(Symbol, Expr)]) -> Checked<Expr> {
        self.abbreviations.iter().rev().try_fold(function.substitute(values)?, |function, short| {
            if !function.depends_on(&[short.symbol]) {
                return Ok(function);
            }
            function.substitute(&[(short.symbol, self.spelt_out(&short.value, values)?)])
        })
    }
}

pub(crate) fn raised(mut powers: Powers, axis: usize) -> Powers {
    powers[axis] += 1;
    powers
}

pub(crate) fn dot<'a>(mut pairs: impl Iterator<Item = (&'a Expr, &'a Expr)>) -> Checked<Expr> {
    pairs.try_fold(Expr::default(), |sum, (a, b)| sum.checked_add(&a.checked_mul(b)?))
}

fn cofactor(matrix: &Matrix, row: usize, column: usize) -> Checked<Expr> {
    let size = matrix.shape().0;
    let entry = |down: usize, across: usize| &matrix[((row + down) % size, (column + across) % size)];
    match size {
        1 => Ok(1.into()),
        2 => Ok(if row == column { entry(1, 1).clone() } else { -entry(1, 1) }),
        _ => dot([(entry(1, 1), entry(2, 2)), (&-entry(1, 2), entry(2, 1))].into_iter()),
    }
}
