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
    let (place, quantity) = column.trim().rsplit_once('.').ok_or_else(malformed)?;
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
    /// Each line's choices, by the position of their parameters in the plan, and its readings.
    lines: Vec<(Vec<(usize, Choice)>, Vec<Reading>)>,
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
        let has_cells = |line: &&str| {
            !line.trim_start_matches('"').starts_with('#') && line.contains(char::is_alphanumeric)
        };
        let mut text = source.text().lines().filter(has_cells).skip_while(|line| line.starts_with("sep="));
        let header = text.next().ok_or_else(|| Error::new(format!("{} holds no table", source.name())))?;
        let separator = [';', '\t'].into_iter().find(|&separator| header.contains(separator)).unwrap_or(',');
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
            for (&heading, cell) in headings.iter().zip(cells) {
                let (name, unit) = heading
                    .split_once('[')
                    .map_or((heading, ""), |(name, unit)| (name.trim(), unit.trim_end_matches(']')));
                let number = || {
                    let value = scope.evaluate(&Item::from_text(
                        heading,
                        format!("{} {unit}", cell.replace(',', ".")).trim(),
                    ));
                    value.map(|(value, _)| value).map_err(|error| {
                        place_of(cell)
                            .error(error.message())
                            .help("write a number here, and its unit in the heading")
                    })
                };
                match (
                    plan.variations.iter().position(|variation| variation.name == name),
                    name.rsplit_once('.'),
                ) {
                    _ if cell.is_empty() => {}
                    (Some(parameter), _) => match plan.variations[parameter].values[0].1 {
                        Choice::Word(_) => choices.push((parameter, Choice::Word(cell.into()))),
                        Choice::Number(_) => choices.push((parameter, Choice::Number(number()?))),
                    },
                    (None, Some((place, quantity))) => {
                        let (origin, place, quantity) = (origin.clone(), place.into(), quantity.into());
                        readings.push(Reading { origin, place, quantity, value: number()? });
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
            lines.push((choices, readings));
        }
        Ok(Self { lines })
    }

    /// The readings of the first line whose parameters have the row's values, to six digits.
    pub(super) fn beside(&self, row: &Row) -> &[Reading] {
        let agrees = |(parameter, choice): &(usize, Choice)| match (choice, &row.choices[*parameter]) {
            (Choice::Number(a), Choice::Number(b)) => (a - b).abs() <= 5e-6 * a.abs(),
            (a, b) => a == b,
        };
        self.lines
            .iter()
            .find(|(choices, _)| choices.iter().all(agrees))
            .map_or(&[], |(_, readings)| readings)
    }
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
