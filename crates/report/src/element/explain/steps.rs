//! What the written derivation says, in the order in which it is worked.

use kij_algebra::{Expr, Formula, Node, Notation, Rational, Symbol};
use kij_derive::{Derivation, Quantity, View, parts};
use kij_input::{Error, Result};
use kij_kernel::Method;

use super::{Block, sketch};
use crate::element::display::Display;
use crate::element::formula::Setter;
use crate::element::{compare, settings};
use crate::table::Cell;

/// Of a matrix's row on the page, in the characters of its plain text.
const WIDTH: usize = 112;
/// An integrand with more distinct entries is shown by its typical block.
const MAX_INTEGRAND_ENTRIES: usize = 12;
const NATURAL: [&str; 3] = ["xi", "eta", "zeta"];

struct Writer<'a> {
    derivation: &'a Derivation<'a>,
    set: Setter,
    blocks: Vec<Block>,
    sections: usize,
}

pub(super) fn blocks(quantity: &Quantity<'_>, notation: Notation) -> Result<Vec<Block>> {
    if !quantity.is_integral() {
        return Err(Error::new(format!("`{}` is not an integral", quantity.name()))
            .help("explain K, or another of [integrals]"));
    }
    let mut writer =
        Writer { derivation: quantity.derivation(), set: Setter(notation), blocks: Vec::new(), sections: 0 };
    let method = quantity.method()?;
    writer.element();
    writer.shape_functions()?;
    writer.jacobian()?;
    writer.ingredients(quantity)?;
    writer.integrand(quantity)?;
    writer.result(quantity, method)?;
    writer.quadrature(quantity)?;
    Ok(writer.blocks)
}

fn names_in<'a>(formula: &'a Formula, names: &mut Vec<&'a str>) {
    match &formula.node {
        Node::Name(name) if !names.contains(&name.as_str()) => names.push(name),
        Node::Name(_) | Node::Number(_) => {}
        Node::Neg(inner) | Node::Transpose(inner) | Node::Power(inner, _) => names_in(inner, names),
        Node::Sum(terms) => terms.iter().for_each(|term| names_in(&term.1, names)),
        Node::Product(factors) => factors.iter().for_each(|factor| names_in(&factor.1, names)),
        Node::Call(_, arguments) => arguments.iter().for_each(|argument| names_in(argument, names)),
    }
}

impl Writer<'_> {
    fn section(&mut self, title: &str) {
        self.sections += 1;
        self.blocks.push(Block::Heading(format!("{}. {title}", self.sections)));
    }

    fn text(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Text(text.into()));
    }

    fn name(&self, name: &str) -> String {
        self.set.0.name(name)
    }

    /// Two to a line where they are short.
    fn equations(&mut self, equations: Vec<(String, Expr)>) {
        let longest = equations.iter().map(|equation| equation.1.to_string().len()).max().unwrap_or(0);
        let equations = equations.iter().flat_map(|(left, right)| self.lines(left, right)).collect();
        self.blocks.push(Block::Equations(equations, (WIDTH / (longest + 14)).clamp(1, 3)));
    }

    /// An equation, with a long sum broken into lines.
    fn lines(&self, left: &str, right: &Expr) -> Vec<String> {
        let (terms, count): (Vec<_>, _) = (right.terms().collect(), right.to_string().len().div_ceil(WIDTH));
        let part = |(line, terms): (usize, &[(Rational, Expr)])| {
            let sum: Expr = terms.iter().map(|(number, rest)| rest * &number.clone().into()).sum();
            let is_negative = sum.factored().coefficient.is_negative();
            match line {
                0 => format!("{left}{}{}", self.set.sign('='), self.set.0.expr(&sum)),
                _ if is_negative => self.set.indent() + &self.set.0.expr(&sum),
                _ => self.set.indent() + &self.set.sign('+') + &self.set.0.expr(&sum),
            }
        };
        let lines: Vec<String> =
            terms.chunks(terms.len().div_ceil(count).max(1)).enumerate().map(part).collect();
        if lines.is_empty() { vec![part((0, &[]))] } else { lines }
    }

    fn matrix(&mut self, left: String, mut display: Display) {
        let legend: Vec<_> =
            display.legend.drain(..).map(|(symbol, value)| (self.name(symbol.name()), value)).collect();
        self.blocks.push(Block::Matrix(left + &self.set.sign('='), display));
        if !legend.is_empty() {
            self.text("where");
            self.equations(legend);
        }
    }

    /// A quantity's name, its formula if that says more than its entries do, and its entries.
    fn quantity(&mut self, quantity: &Quantity<'_>, left: String) -> Result<()> {
        let display = Display::new(quantity.name(), &quantity.matrix(&[])?, WIDTH);
        let formulas = parts::formulas(quantity);
        let is_operator = quantity.shape().1 == self.derivation.unknowns().count() && !formulas.is_empty();
        if is_operator {
            let acting = format!("{left}{}{}", self.set.gap(), self.name("d"));
            self.blocks.push(Block::Equation(acting + &self.set.sign('=') + &self.set.column(&formulas)));
        }
        self.matrix(left, display);
        Ok(())
    }

    fn element(&mut self) {
        let (derivation, definition) = (self.derivation, self.derivation.definition());
        self.section("The element");
        self.blocks.push(Block::Sketches(vec![sketch::element(definition)]));
        let (nodes, dofs) = (parts::nodes(definition), derivation.dofs());
        let mut columns = vec![("node", (1..=nodes.len()).map(Cell::Count).collect::<Vec<_>>())];
        let coordinate = |axis: usize| nodes.iter().map(|node| node[axis].to_f64().into()).collect();
        columns.extend(
            ["ξ", "η", "ζ"].into_iter().take(definition.cell().dimension()).zip((0..).map(coordinate)),
        );
        let carried = |node: usize| {
            let own = derivation.unknowns().zip(&dofs).filter(|(unknown, _)| unknown.1 == node);
            own.map(|(_, name)| name.as_str()).collect::<Vec<_>>().join(", ").into()
        };
        columns.push(("unknowns", (0..nodes.len()).map(carried).collect()));
        self.blocks.push(Block::Table(columns));
        self.text(format!("The vector d holds these {} unknowns, node by node.", dofs.len()));
        let meanings = parts::dofs(definition).filter_map(|formula| {
            let Node::Name(name) = &formula.node else { return None };
            let meaning = derivation
                .quantity(name)
                .map(|quantity| parts::formulas(&quantity))
                .ok()
                .filter(|formulas| !formulas.is_empty())?;
            Some(Block::Equation(self.name(name) + &self.set.sign('=') + &self.set.column(&meaning)))
        });
        self.blocks.extend(meanings.collect::<Vec<_>>());
    }

    fn shape_functions(&mut self) -> Result<()> {
        let (derivation, fields) = (self.derivation, parts::fields(self.derivation).collect::<Vec<_>>());
        self.section("Shape functions");
        let mut count = 0;
        for (index, (_, field)) in
            fields.iter().enumerate().filter(|(index, (_, field))| field.space == *index)
        {
            let names = fields
                .iter()
                .filter(|other| other.1.space == index)
                .map(|other| other.0)
                .collect::<Vec<_>>()
                .join(", ");
            match parts::basis(derivation, index) {
                Some(basis) => {
                    self.text(format!("The interpolation of {names} is a combination of"));
                    let basis: Vec<String> = basis.iter().map(|function| self.set.0.expr(function)).collect();
                    self.blocks
                        .extend(basis.chunks(12).map(|line| Block::Equation(line.join(&self.set.sign(',')))));
                    self.text(
                        "Asking that each function be 1 for its own unknown and 0 for all others gives",
                    );
                }
                None => self.text(format!("The shape functions of {names} are given as")),
            }
            let numbered: Vec<(usize, Expr)> = (count + 1..).zip(field.functions.iter().cloned()).collect();
            count += numbered.len();
            self.equations(
                numbered
                    .iter()
                    .map(|(number, function)| (self.name(&format!("N{number}")), function.clone()))
                    .collect(),
            );
            let (definition, typical) = (derivation.definition(), derivation.inputs());
            let plots = numbered.iter().filter_map(|(number, function)| {
                sketch::function(definition, *number, &function.substitute(&typical).ok()?)
            });
            self.blocks.push(Block::Sketches(plots.collect()));
            let is_solid = definition.cell().dimension() == 3;
            let has_parameters = field
                .functions
                .iter()
                .flat_map(Expr::symbols)
                .any(|symbol| !NATURAL.contains(&symbol.name()));
            let remarks = [
                (
                    is_solid,
                    "The plots are over the face of nodes 1, 2 and 3, on which the other functions vanish. ",
                ),
                (has_parameters, "Each plot has its own scale, and typical values for the parameters."),
            ];
            let remarks: String = remarks.iter().filter(|remark| remark.0).map(|remark| remark.1).collect();
            self.blocks.extend((!remarks.is_empty()).then_some(Block::Text(remarks)));
        }
        let Ok(interpolation) = derivation.quantity("N") else { return Ok(()) };
        // The matrix in terms of the functions above.
        let functions: Vec<&Expr> = fields
            .iter()
            .enumerate()
            .filter(|(index, field)| field.1.space == *index)
            .flat_map(|(_, field)| &field.1.functions)
            .collect();
        let named = |entry: &Expr| {
            functions
                .iter()
                .position(|&function| function == entry)
                .map_or(entry.clone(), |at| Symbol::new(&format!("N{}", at + 1)).into())
        };
        self.text("They form the matrix that takes d to the fields:");
        self.matrix(self.name("N"), Display::new("N", &interpolation.matrix(&[])?.map(named), WIDTH));
        Ok(())
    }

    fn jacobian(&mut self) -> Result<()> {
        let derivation = self.derivation;
        self.section("The Jacobian");
        self.text("The natural coordinates map to the physical ones by");
        let axes = ["x", "y", "z"].into_iter().take(derivation.definition().cell().dimension());
        let position =
            axes.map(|axis| Ok((self.name(axis), derivation.quantity(axis)?.matrix(&[])?[(0, 0)].clone())));
        self.equations(position.collect::<Result<_>>()?);
        self.text("J holds their derivatives, with a row for each natural coordinate. Its inverse turns natural derivatives into physical ones.");
        let (jacobian, minus_one) = (self.name("J"), self.set.0.expr(&(-1).into()));
        let lefts = [
            ("J", jacobian.clone()),
            ("invJ", self.set.power(&jacobian, &minus_one)),
            ("detJ", self.set.upright("det") + &self.set.gap() + &jacobian),
        ];
        let mut line = Vec::new();
        // A parameter may have taken one of these names.
        for (quantity, left) in
            lefts.into_iter().filter_map(|(name, left)| Some((derivation.quantity(name).ok()?, left)))
        {
            line.push((left, Display::new("J", &quantity.matrix(&[])?, WIDTH)));
        }
        if line
            .iter()
            .all(|(_, display)| display.whole(Notation::Plain).len() < 200 && display.legend.is_empty())
        {
            let equations = line
                .into_iter()
                .map(|(left, display)| left + &self.set.sign('=') + &display.whole(self.set.0));
            self.blocks.push(Block::Equations(
                equations.collect(),
                if derivation.definition().cell().dimension() < 3 { 3 } else { 2 },
            ));
        } else {
            line.into_iter().for_each(|(left, display)| self.matrix(left, display));
        }
        Ok(())
    }

    /// What the integral's formula names, such as B and D.
    fn ingredients(&mut self, integral: &Quantity<'_>) -> Result<()> {
        let (derivation, mut used) = (self.derivation, Vec::new());
        parts::formulas(integral).iter().for_each(|formula| names_in(formula, &mut used));
        used.retain(|name| derivation.names().contains(name) && !["N", "J", "invJ", "detJ"].contains(name));
        for &name in &used {
            self.section(&match name {
                "B" => "The strain matrix B".into(),
                "D" => "The material matrix D".into(),
                _ => format!("The factor {name}"),
            });
            self.quantity(&derivation.quantity(name)?, self.name(name))?;
        }
        if let Some(law) = parts::scalar_law(integral).filter(|_| used.contains(&"B") && !used.contains(&"D"))
        {
            self.section("The material matrix D");
            self.text("Here it is a single number:");
            self.equations(vec![(self.name("D"), law)]);
        }
        Ok(())
    }

    fn integrand(&mut self, integral: &Quantity<'_>) -> Result<()> {
        let (set, formulas) = (self.set, parts::formulas(integral));
        self.section("The integrand");
        let body = if let [only] = formulas[..] { set.factor(only) } else { set.column(&formulas) };
        let differential = |name: &str| set.gap() + &set.upright("d") + &set.0.name(name);
        let measure = parts::measure(integral).unwrap_or_default().trim_start_matches('d');
        let mut statement = self.name(integral.name()) + &set.sign('=') + &set.sign('∫') + &body;
        statement.extend((!measure.is_empty()).then(|| differential(measure)));
        if ["x", "A", "V"].contains(&measure) {
            let dimension = self.derivation.definition().cell().dimension();
            statement += &[
                set.sign('='),
                set.sign('∫').repeat(dimension),
                body.clone(),
                set.gap(),
                set.upright("det"),
                set.gap(),
                self.name("J"),
            ]
            .concat();
            statement.extend(NATURAL[..dimension].iter().map(|xi| differential(xi)));
        }
        self.blocks.extend((!formulas.is_empty()).then_some(Block::Equation(statement)));
        let left = if formulas.len() == 1 { body } else { set.upright("integrand") };
        let display = Display::new("g", &integral.integrand(&[])?, WIDTH);
        match parts::block(integral).filter(|_| display.legend.len() > MAX_INTEGRAND_ENTRIES) {
            Some(block) => {
                self.text("It has a block for each two shape functions, numbered i and j. With a comma for a derivative, that block is");
                self.matrix(self.name("g_ij"), Display::new("g", &block, WIDTH));
            }
            None => self.matrix(left, display),
        }
        Ok(())
    }

    fn result(&mut self, integral: &Quantity<'_>, method: Method) -> Result<()> {
        self.section("The result");
        let shown = integral.show(&View::default(), &[])?;
        let display = if method == Method::ClosedForm {
            self.text("The integrand is a polynomial in the natural coordinates, so each entry integrates exactly, term by term:");
            Display::new(integral.name(), &shown.matrix, WIDTH)
        } else {
            self.text(format!("For {}, the {method}, gives about", settings(&shown.values)));
            Display::decimal(&shown.matrix, WIDTH)
        };
        self.matrix(self.name(integral.name()), display);
        Ok(())
    }

    fn quadrature(&mut self, integral: &Quantity<'_>) -> Result<()> {
        let comparison = integral.compare(&[], None)?;
        self.section("Comparison with Gauss quadrature");
        self.text(format!("Each rule sums the integrand at its points, for {}. The error is the largest of any entry, relative to the largest entry.", settings(&comparison.values)));
        self.blocks.push(Block::Table(compare::columns(integral, &comparison)));
        self.text(compare::conclusion(&comparison));
        Ok(())
    }
}
