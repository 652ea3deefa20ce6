//! One quantity, as text, LaTeX, JSON or CSV.

use kij_algebra::{Expr, Notation};
use kij_derive::{Quantity, Shown};
use kij_kernel::{Geometry, Method};
use serde_json::{Value, json};

use super::display::{Display, decimal};
use super::{heading, settings, settings_json, statement};

/// Of a terminal's line, in characters.
const WIDTH: usize = 120;

fn is_exact(shown: &Shown) -> bool {
    !matches!(shown.method, Method::Gauss(_))
}

fn display(quantity: &Quantity<'_>, shown: &Shown) -> Display {
    if is_exact(shown) {
        Display::new(quantity.name(), &shown.matrix, WIDTH)
    } else {
        Display::decimal(&shown.matrix, WIDTH)
    }
}

/// What stands left of the equals sign.
fn label(quantity: &Quantity<'_>, shown: &Shown, notation: Notation) -> String {
    let (name, is_latex) = (notation.name(quantity.name()), notation == Notation::Latex);
    let name = match shown.entry.map(|(row, column)| format!("{},{}", row + 1, column + 1)) {
        Some(place) if is_latex && name.contains('_') => format!("({name})_{{{place}}}"),
        Some(place) if is_latex => format!("{name}_{{{place}}}"),
        Some(place) => format!("{name}[{place}]"),
        None => name,
    };
    let name = match (shown.is_integrand, is_latex) {
        (true, true) => format!(r"\operatorname{{integrand}}({name})"),
        (true, false) => format!("integrand({name})"),
        (false, _) => name,
    };
    match shown.derivative.map(|(coordinate, order)| (notation.name(coordinate), order)) {
        Some((x, 1)) if is_latex => format!(r"\frac{{\partial {name}}}{{\partial {x}}}"),
        Some((x, order)) if is_latex => format!(r"\frac{{\partial^{order} {name}}}{{\partial {x}^{order}}}"),
        Some((x, 1)) => format!("diff({name}, {x})"),
        Some((x, order)) => format!("diff({name}, {x}, {order})"),
        None => name,
    }
}

/// How an integral was obtained, and for which values if it is a Gauss rule; nothing for a value at a point.
pub fn method(shown: &Shown) -> Option<String> {
    match shown.method {
        Method::ClosedForm => Some("Exact, in closed form.".into()),
        Method::Gauss(_) => Some(format!("Not exact: {}, for {}.", shown.method, settings(&shown.values))),
        _ => None,
    }
}

fn facts(quantity: &Quantity<'_>, shown: &Shown) -> Vec<String> {
    let (derivation, (rows, columns)) = (quantity.derivation(), quantity.shape());
    let mut lines = vec![heading(derivation)];
    lines.extend(quantity.statement().map(|_| statement(quantity)));
    lines.extend(method(shown));
    lines.extend(
        (is_exact(shown) && !shown.values.is_empty()).then(|| format!("For {}.", settings(&shown.values))),
    );
    let names_jacobian = derivation.geometry() == Geometry::General
        && shown.matrix.entries().iter().flat_map(Expr::symbols).any(|symbol| symbol.name() == "x_xi");
    lines.extend(names_jacobian.then(|| "x_xi is diff(x, xi), and so on: the entries of J.".into()));
    let dofs = derivation.dofs();
    lines.extend([rows, columns].contains(&dofs.len()).then(|| format!("Unknowns: {}", dofs.join(" "))));
    lines
}

/// For a terminal. One entry is one line; a whole quantity has a heading that says what it is.
pub fn text(quantity: &Quantity<'_>, shown: &Shown) -> String {
    let (display, label) = (display(quantity, shown), label(quantity, shown, Notation::Plain));
    let mut text =
        if shown.entry.is_some() { String::new() } else { facts(quantity, shown).join("\n") + "\n\n" };
    let front =
        format!("{label} {} {}", if display.is_decimal { '≈' } else { '=' }, display.front(Notation::Plain));
    let blocks = display.blocks();
    let first = display.block(blocks[0].clone(), Notation::Plain);
    let indent = front.chars().count();
    if display.is_scalar() {
        let rounded = shown
            .numbers()
            .map(|numbers| decimal(numbers[0], Notation::Plain))
            .filter(|rounded| *rounded != first);
        let sign = |rounded: &String| {
            if rounded.parse().as_ref() == Ok(&shown.matrix[(0, 0)]) { '=' } else { '≈' }
        };
        text += &format!(
            "{front}{first}{}\n",
            rounded
                .filter(|_| is_exact(shown))
                .map_or(String::new(), |rounded| format!(" {} {rounded}", sign(&rounded)))
        );
    } else if blocks.len() == 1 && first.lines().all(|line| indent + line.chars().count() <= WIDTH) {
        text += &format!("{front}{}\n", first.replace('\n', &format!("\n{:indent$}", "")));
    } else {
        text += &format!("{}\n", front.trim_end());
        for columns in blocks.iter().cloned() {
            if blocks.len() > 1 {
                text += &format!("\ncolumns {} to {}\n", columns.start + 1, columns.end);
            }
            text += &format!("{}\n", display.block(columns, Notation::Plain));
        }
    }
    if let Some((last, _)) = display.legend.last() {
        text += "\nwhere\n";
        text.extend(
            display.legend.iter().map(|(name, value)| format!("  {name:>0$} = {value}\n", last.name().len())),
        );
    }
    text
}

/// For LaTeX's mathematics mode, with `amsmath`.
pub fn latex(quantity: &Quantity<'_>, shown: &Shown) -> String {
    let display = display(quantity, shown);
    let facts = if shown.entry.is_some() { Vec::new() } else { facts(quantity, shown) };
    // TeX reads `^^M` as the end of a line, even in a comment.
    let comments: String = facts
        .iter()
        .map(|line| format!("% {}\n", line.replace('∫', "integral of").replace("^^", "^ ^")))
        .collect();
    let sign = if display.is_decimal { r"\approx" } else { "=" };
    let equation =
        format!("{} {sign} {}", label(quantity, shown, Notation::Latex), display.whole(Notation::Latex));
    if display.legend.is_empty() {
        return format!("{comments}{equation}\n");
    }
    let legend = display
        .legend
        .iter()
        .map(|(name, value)| format!("  {} &= {}", Notation::Latex.name(name.name()), value.latex()));
    let legend = legend.collect::<Vec<_>>().join(" \\\\\n");
    format!(
        "{comments}\\begin{{gathered}}\n{equation} \\\\\n\\begin{{aligned}}\n{legend}\n\\end{{aligned}}\n\\end{{gathered}}\n"
    )
}

/// `entries` as exact strings (decimals for a Gauss rule), and `values` once every symbol is set.
pub fn json(quantity: &Quantity<'_>, shown: &Shown) -> Value {
    let (derivation, columns) = (quantity.derivation(), shown.matrix.shape().1);
    let entry = |entry: &Expr| {
        entry
            .to_f64()
            .filter(|_| !is_exact(shown))
            .map_or_else(|| entry.to_string(), |value| format!("{value:e}"))
    };
    let entries: Vec<Vec<String>> = shown.matrix.rows().map(|row| row.iter().map(entry).collect()).collect();
    let mut json = json!({
        "format": 1,
        "element": derivation.definition().name(),
        "quantity": quantity.name(),
        "geometry": derivation.geometry().name(),
        "method": shown.method.to_string(),
        "exact": is_exact(shown),
        "set": settings_json(&shown.values),
        "dofs": derivation.dofs(),
        "entries": entries,
    });
    if let Some(numbers) = shown.numbers() {
        json["values"] = numbers.chunks(columns).collect::<Vec<_>>().into();
    }
    json
}

/// A row per line: numbers once every symbol is set, else formulas.
pub fn csv(shown: &Shown) -> String {
    // In parentheses, a formula with a minus in front is text to a spreadsheet, and still reads back.
    let formula = |entry: &Expr| match entry.to_string() {
        text if text.starts_with('-') && text.parse::<i64>().is_err() => format!("({text})"),
        text => text,
    };
    let fields: Vec<String> = match shown.numbers() {
        Some(numbers) => {
            numbers.iter().map(|number| format!("{number:?}").trim_end_matches(".0").into()).collect()
        }
        None => shown.matrix.entries().iter().map(formula).collect(),
    };
    fields.chunks(shown.matrix.shape().1).map(|row| row.join(",") + "\n").collect()
}
