//! Values to set beside the results: formulas from `--beside`, and a table from `--against`.

use std::path::Path;

use kij_input::{Error, Item, Result, Source, suggest};
use kij_model::Scope;
use kij_report::sweep::{Choice, Origin, Reading, Row};

use super::plan::Plan;

/// The table of the example `deep-beam`, so that its study runs without a checkout.
const BUILT_IN: (&str, &str) = ("deep-beam-tower", include_str!("../../models/deep-beam-tower.csv"));

/// `PROBE.QUANTITY=FORMULA`.
pub(super) fn formula(argument: &str, scope: &Scope) -> Result<Reading> {
    let malformed = || {
        let help = "write PROBE.QUANTITY=FORMULA, as in tip.uy=-P*L^3/(3*E*I)";
        Error::new(format!("`--beside {argument}` names no result")).help(help)
    };
    let (column, formula) = argument.split_once('=').ok_or_else(malformed)?;
    let (place, quantity) = result_in(column.trim()).ok_or_else(malformed)?;
    let (value, _) = scope.evaluate(&Item::from_text("--beside", formula))?;
    Ok(Reading {
        origin: Origin::Reference(formula.trim().into()),
        place: place.into(),
        quantity: quantity.into(),
        value,
    })
}

/// A CSV file with a column for each parameter that it depends on, and `PROBE.QUANTITY [UNIT]` for each result.
pub(super) struct Published {
    lines: Vec<Line>,
}

struct Line {
    /// Each with the position of its parameter in the plan.
    choices: Vec<(usize, Choice)>,
    readings: Vec<Reading>,
}

impl Published {
    pub(super) fn read(path: &Path, plan: &Plan, scope: &Scope) -> Result<Self> {
        let source = match BUILT_IN {
            (name, text) if path == Path::new(name) && !path.exists() => Source::new(name, text),
            _ => Source::read(path)?,
        };
        let origin = Origin::Reference(path.file_stem().unwrap_or_default().to_string_lossy().into());
        let place_of = |slice: &str| {
            let start = slice.as_ptr().addr() - source.text().as_ptr().addr();
            source.place(start..start + slice.len())
        };
        let is_filled = |line: &&str| line.contains(char::is_alphanumeric);
        // `#DIV/0!` is no comment.
        let is_comment = |line: &str| line.trim_start_matches('"').starts_with("# ");
        let mut text = source.text().lines().filter(is_filled).filter(|line| !is_comment(line));
        // A title may stand above the headings.
        let is_header = |line: &&str| {
            let headings = cells(line, separator_of(line));
            headings.len() > 1 && headings.iter().any(|heading| result_in(name_and_unit(heading).0).is_some())
        };
        let header = text.find(is_header).ok_or_else(|| {
            Error::new(format!("{} has no line of headings", source.name())).help(
                "head the columns with the parameters that vary and with results, as in L [m],tip.uy [mm]",
            )
        })?;
        let separator = separator_of(header);
        let headings = cells(header, separator);
        let mut lines = Vec::new();
        for line in text {
            let (mut choices, mut readings, cells) = (Vec::new(), Vec::new(), cells(line, separator));
            if cells.len() > headings.len() {
                let help = "with decimal commas, put semicolons between the values";
                return Err(place_of(line)
                    .error("this line has more values than there are headings")
                    .help(help));
            }
            let missing = std::iter::repeat(&line[line.len()..]);
            for (&heading, cell) in headings.iter().zip(cells.into_iter().chain(missing)) {
                let (name, unit) = name_and_unit(heading);
                let value =
                    || number(cell, unit, separator, scope).map_err(|error| error.at(&place_of(cell)));
                match (plan.variations.iter().position(|variation| variation.name == name), result_in(name)) {
                    (Some(_), _) if cell.is_empty() => {
                        let message = format!("this line has no value for `{name}`");
                        return Err(place_of(line).error(message).help("give it one, or remove the line"));
                    }
                    _ if cell.is_empty() => {}
                    (Some(parameter), _) => match plan.variations[parameter].values[0].1 {
                        Choice::Word(_) => choices.push((parameter, Choice::Word(cell.into()))),
                        Choice::Number(_) => choices.push((parameter, Choice::Number(value()?))),
                    },
                    (None, Some((place, quantity))) => {
                        let (origin, place, quantity) = (origin.clone(), place.into(), quantity.into());
                        readings.push(Reading { origin, place, quantity, value: value()? });
                    }
                    // What `--format csv` adds, so that one sweep can be set against another.
                    (None, None) if ["unknowns", "error"].contains(&name) => {}
                    (None, None) => {
                        let varied = plan.variations.iter().map(|variation| &variation.name);
                        let message =
                            format!("`{name}` is neither a parameter that varies nor a PROBE.QUANTITY");
                        return Err(place_of(heading).error(message).help(suggest(name, varied)));
                    }
                }
            }
            lines.push(Line { choices, readings });
        }
        Ok(Self { lines })
    }

    /// The readings of the first line whose parameters have the row's values, to six digits.
    pub(super) fn beside(&self, row: &Row) -> &[Reading] {
        let agrees = |(parameter, choice): &(usize, Choice)| match (choice, &row.choices[*parameter]) {
            (Choice::Number(a), Choice::Number(b)) => (a - b).abs() <= 5e-6 * a.abs(),
            (a, b) => a == b,
        };
        self.lines.iter().find(|line| line.choices.iter().all(agrees)).map_or(&[], |line| &line.readings)
    }
}

fn name_and_unit(heading: &str) -> (&str, &str) {
    heading.split_once('[').map_or((heading, ""), |(name, unit)| (name.trim(), unit.trim_end_matches(']')))
}

/// The place and the quantity, if a name is `PROBE.QUANTITY`.
fn result_in(name: &str) -> Option<(&str, &str)> {
    name.rsplit_once('.').filter(|(_, quantity)| quantity.starts_with(char::is_alphabetic))
}

fn number(cell: &str, unit: &str, separator: char, scope: &Scope) -> Result<f64> {
    let refusal =
        |message: &str| Error::new(message).help("write a plain number here, and its unit in the heading");
    if cell.starts_with('(') {
        return Err(refusal("brackets may or may not mean a negative number"));
    }
    // Beside commas that separate, the parser judges whether a comma marks decimals or thousands.
    let digits = if separator == ',' { cell.into() } else { cell.replace(',', ".") };
    let value = scope.evaluate(&Item::from_text("value", format!("{digits} {unit}").trim()));
    value.map(|(value, _)| value).map_err(|error| refusal(error.message()))
}

fn separator_of(header: &str) -> char {
    [';', '\t'].into_iter().find(|&separator| header.contains(separator)).unwrap_or(',')
}

fn cells(line: &str, separator: char) -> Vec<&str> {
    let mut quoted = false;
    let is_separator = |letter: char| {
        quoted ^= letter == '"';
        letter == separator && !quoted
    };
    line.trim_end_matches([separator, ' '])
        .split(is_separator)
        .map(|cell| cell.trim().trim_matches('"'))
        .collect()
}
