//! A derivation written out step by step, as a student would hand it in.

mod html;
mod latex;
mod sketch;
mod steps;

use kij_algebra::Notation;
use kij_derive::Quantity;
use kij_input::Result;

use self::sketch::Sketch;
use super::display::Display;
use crate::table::Cell;

/// A part of the document. Its mathematics is already in the document's notation.
enum Block {
    Heading(String),
    Text(String),
    Equation(String),
    /// Short equations, in so many columns.
    Equations(Vec<String>, usize),
    /// What stands left of the matrix, with its equals sign.
    Matrix(String, Display),
    Sketches(Vec<Sketch>),
    Table(Vec<(&'static str, Vec<Cell>)>),
}

/// One offline HTML page, with MathML.
pub fn html(quantity: &Quantity<'_>) -> Result<String> {
    Ok(html::document(&super::heading(quantity.derivation()), &steps::blocks(quantity, Notation::MathMl)?))
}

/// A document for pdflatex that needs only the packages of a basic installation.
pub fn latex(quantity: &Quantity<'_>) -> Result<String> {
    Ok(latex::document(&super::heading(quantity.derivation()), &steps::blocks(quantity, Notation::Latex)?))
}
