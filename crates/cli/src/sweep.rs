//! `kij sweep`: solves every combination, several at a time, and gathers the results.

mod plan;
mod references;
mod selection;

use std::collections::BTreeSet;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

use indicatif::ProgressBar;
use kij_fem::continuum::Solution;
use kij_input::{Error, Result};
use kij_model::{Kind, LineModel, ModelFile, Setting};
use kij_report::Units;
use kij_report::sweep::{Choice, Origin, Profile, Reading, Row, Sweep};

use self::plan::Plan;
use self::references::Published;
use self::selection::Selection;
use crate::{output, solve};

const EXAMPLES: &str = "\
Examples:
  kij sweep q9-cantilever --vary n=1,2,4,8 --vary element=q4,q8,q9 --show tip.uy
  kij sweep deep-beam --vary H_over_L=0.1:1:0.1 --show nxx --report deep-beam.html";
/// How many rows have their lines drawn: as many as have colours of their own.
const MAX_PROFILED_ROWS: usize = 7;

/// Solve a model for every combination of some parameters' values
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The model file, or the name of an example
    model: PathBuf,
    /// A parameter, or `element`, with its values: NAME=FROM:TO:STEP or NAME=X,Y,Z (repeatable)
    #[arg(long, value_name = "NAME=VALUES", required = true)]
    vary: Vec<String>,
    /// Give a parameter another value throughout, as in L=6m (repeatable)
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<Setting>,
    /// Keep only these probes, quantities or PROBE.QUANTITY
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    show: Vec<String>,
    /// Set a formula of the parameters beside a result (repeatable)
    #[arg(long, value_name = "PROBE.QUANTITY=FORMULA")]
    beside: Vec<String>,
    /// Set the values of a table beside the results; `deep-beam-tower` is built in
    #[arg(long, value_name = "FILE.csv")]
    against: Option<PathBuf>,
    /// Use this many threads [default: one per core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,

    /// How to print the table
    #[arg(long, value_enum, default_value_t, ignore_case = true, help_heading = "Output")]
    format: Format,
    /// Write one offline HTML page with the charts and the tables
    #[arg(long, value_name = "FILE.html", help_heading = "Output")]
    report: Option<PathBuf>,
    /// Draw the charts
    #[arg(long, value_name = "FILE.svg", help_heading = "Output")]
    plot: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, Default, clap::ValueEnum)]
enum Format {
    /// Tables in engineers' units
    #[default]
    Text,
    /// Every result, in SI
    Json,
    /// One combination to a row, in SI
    Csv,
}

pub(crate) fn run(args: Args) -> Result<ExitCode> {
    output::check_distinct(&[("--plot", args.plot.as_ref()), ("--report", args.report.as_ref())])?;
    solve::use_threads(args.threads)?;
    let file = solve::read_model(&args.model)?;
    let scope = file.scope(&args.set, &[])?;
    let plan = Plan::new(&file, &scope, &args.vary)?;
    plan.check_against(&args.set)?;
    args.beside.iter().try_for_each(|argument| references::formula(argument, &scope).map(drop))?;
    let published = args.against.as_deref().map(|path| Published::read(path, &plan, &scope)).transpose()?;
    let selection = Selection::new(&args.show);
    let runner =
        Runner { args: &args, file: &file, plan: &plan, selection, published, found: Mutex::default() };
    let rows = runner.rows();

    let Found { units, mut files, first_error, has_cases } = std::mem::take(&mut *runner.found());
    let failed = rows.iter().filter(|row| row.error.is_some()).count();
    if let Some((_, error)) = first_error.filter(|_| failed == rows.len()) {
        return Err(error);
    }
    runner.selection.check()?;
    let parameters =
        plan.variations.iter().map(|variation| (variation.name.clone(), variation.dimension.si()));
    let sweep = Sweep { title: file.title().into(), units, parameters: parameters.collect(), rows };

    files.extend([args.model.clone()].into_iter().chain(args.against.clone()));
    let inputs: Vec<&Path> = files.iter().map(PathBuf::as_path).collect();
    for (path, render) in [(&args.report, Sweep::html as fn(&Sweep) -> String), (&args.plot, Sweep::svg)] {
        if let Some(path) = path {
            output::write_file(path, &inputs, |out| out.write_all(render(&sweep).as_bytes()))?;
        }
    }
    output::print(&match args.format {
        Format::Text => sweep.text(),
        Format::Json => format!("{:#}\n", sweep.json()),
        Format::Csv => sweep.csv(),
    });
    if let (Some(path), Some(published)) = (&args.against, &runner.published)
        && sweep.rows.iter().all(|row| published.beside(row).is_empty())
    {
        output::warn(&format!(
            "{} has values for none of these combinations; check its units",
            path.display()
        ));
    }
    if has_cases {
        output::warn(
            "a probe's own columns are for all load cases together, without factors; \
             PROBE@NAME is for the [[combination]] of that name",
        );
    }
    let warned = sweep.rows.iter().filter(|row| !row.warnings.is_empty()).count();
    for (count, what) in
        [(failed, "failed"), (warned, "gave warnings")].into_iter().filter(|&(count, _)| count > 0)
    {
        output::warn(&format!("{count} of {} combinations {what}", plan.count));
    }
    Ok(ExitCode::SUCCESS)
}

struct Runner<'a> {
    args: &'a Args,
    file: &'a ModelFile,
    plan: &'a Plan,
    selection: Selection,
    published: Option<Published>,
    found: Mutex<Found>,
}

/// What is known only once a model has been read.
#[derive(Default)]
struct Found {
    units: Units,
    files: BTreeSet<PathBuf>,
    has_cases: bool,
    /// With the number of its row.
    first_error: Option<(usize, Error)>,
}

impl Runner<'_> {
    fn found(&self) -> std::sync::MutexGuard<'_, Found> {
        self.found.lock().expect("no thread panics with the lock held")
    }

    /// One task to a thread, not one to a row: a thread that waits within one solve would otherwise start further
    /// rows, and their matrices would all be in memory at once.
    fn rows(&self) -> Vec<Row> {
        let (next, progress) = (AtomicUsize::new(0), ProgressBar::new(self.plan.count as u64));
        let indices = || {
            std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
                .take_while(|&index| index < self.plan.count)
        };
        let work = |_: rayon::BroadcastContext| -> Vec<(usize, Row)> {
            indices().map(|index| (index, self.row(index))).inspect(|_| progress.inc(1)).collect()
        };
        let mut rows: Vec<_> = rayon::broadcast(work).into_iter().flatten().collect();
        progress.finish_and_clear();
        rows.sort_by_key(|&(index, _)| index);
        rows.into_iter().map(|(_, row)| row).collect()
    }

    fn row(&self, index: usize) -> Row {
        let choices = self.plan.combination(index).map(|(_, (_, choice))| choice.clone()).collect();
        let mut row = Row { choices, ..Row::default() };
        if let Err(error) = self.solve(index, &mut row) {
            row = Row { choices: row.choices, error: Some(error.to_string()), ..Row::default() };
            let first = &mut self.found().first_error;
            if first.as_ref().is_none_or(|(other, _)| index < *other) {
                *first = Some((index, error));
            }
        }
        row
    }

    fn solve(&self, index: usize, row: &mut Row) -> Result<()> {
        let (mut file, mut settings) = (self.file.clone(), self.args.set.clone());
        for (variation, (text, choice)) in self.plan.combination(index) {
            match choice {
                Choice::Word(element) => file.set_element(element),
                Choice::Number(_) => settings.push(Setting::new(&variation.name, text)),
            }
        }
        let scope = file.scope(&settings, &[])?;
        // A value may be a formula of other parameters that vary.
        for (choice, variation) in row.choices.iter_mut().zip(&self.plan.variations) {
            *choice =
                scope.parameter(&variation.name).map_or(choice.clone(), |(value, _)| Choice::Number(value));
        }
        if matches!(file.kind(), Kind::Beam | Kind::Frame) {
            let model = file.line_model(&scope)?;
            self.found().has_cases |= model.problem.cases.len() > 1 || !model.problem.combinations.is_empty();
            solve_line(&model, row)?;
        } else {
            let model = file.continuum(&scope)?;
            self.found().files.extend(model.files.iter().cloned());
            let solution = model.solve(&mut |_| {})?;
            row.warnings.extend(
                model.warnings.iter().cloned().chain(solution.warnings.iter().map(ToString::to_string)),
            );
            (row.unknowns, row.readings) = (solution.unknowns, readings(&solution));
            let last = self.plan.count - 1;
            let is_drawn = (0..MAX_PROFILED_ROWS).any(|step| step * last / (MAX_PROFILED_ROWS - 1) == index);
            row.profiles = if is_drawn { profiles(&solution) } else { Vec::new() };
        }
        self.found().units = solve::units(&scope);
        for argument in &self.args.beside {
            row.readings.push(references::formula(argument, &scope)?);
        }
        let published = self.published.as_ref().map_or(&[][..], |published| published.beside(row));
        row.readings.extend_from_slice(published);
        self.selection.apply(row);
        Ok(())
    }
}

fn reading(origin: Origin, place: &str, quantity: &str, value: f64) -> Reading {
    Reading { origin, place: place.into(), quantity: quantity.into(), value }
}

fn frequencies(values: impl Iterator<Item = f64>) -> impl Iterator<Item = Reading> {
    (1..)
        .zip(values)
        .map(|(number, value)| reading(Origin::Mode, &format!("mode{number}"), "frequency", value))
}

/// A beam's or a frame's probes under all loads and under each load combination, and the modes that its file asks for.
fn solve_line(model: &LineModel<'_>, row: &mut Row) -> Result<()> {
    let solution = model.solve(Default::default())?;
    row.warnings.extend(model.warnings.iter().cloned().chain(model.doubt(&solution)));
    row.unknowns = solution.unknowns;
    let suffixes = model.problem.combinations.iter().map(|(name, _)| format!("@{name}"));
    let combinations = suffixes.zip(&solution.combinations);
    for (suffix, response) in [(String::new(), &solution.total)].into_iter().chain(combinations) {
        for ((name, _), values) in model.problem.probes.iter().zip(&response.probes) {
            let place = format!("{name}{suffix}");
            row.readings.extend(
                values
                    .iter()
                    .map(|&(quantity, value)| reading(Origin::Probe, &place, quantity.name(), value)),
            );
        }
    }
    if model.modes > 0 {
        row.readings.extend(frequencies(model.vibrate(model.modes)?.modes.iter().map(|mode| mode.value)));
    }
    if model.buckling > 0 {
        let factors = (1..).zip(model.buckle(model.buckling)?.modes);
        row.readings.extend(
            factors.map(|(number, mode)| {
                reading(Origin::Mode, &format!("buckling{number}"), "factor", mode.value)
            }),
        );
    }
    Ok(())
}

fn readings(solution: &Solution) -> Vec<Reading> {
    let mut readings = Vec::new();
    for (probe, values) in solution.problem.probes.iter().zip(&solution.probes) {
        let named = solution.quantities().iter().zip(values);
        readings.extend(named.map(|(quantity, &value)| reading(Origin::Probe, &probe.name, quantity, value)));
    }
    for (cut, resultant) in solution.problem.cuts.iter().zip(&solution.cuts) {
        readings.extend(
            resultant
                .values
                .iter()
                .map(|&(quantity, value)| reading(Origin::Cut, &cut.name, quantity, value)),
        );
    }
    readings.extend(frequencies(solution.modes.iter().map(|mode| mode.frequency)));
    readings
}

fn profiles(solution: &Solution) -> Vec<Profile> {
    let mut profiles = Vec::new();
    for (line, samples) in solution.problem.lines.iter().zip(&solution.lines) {
        let run = kij_mesh::vector::minus(line.to, line.from);
        let length = kij_mesh::vector::length(run);
        profiles.extend(solution.quantities().iter().enumerate().map(|(index, &quantity)| Profile {
            place: line.name.clone(),
            quantity: quantity.into(),
            upright: run[1] > 0.9 * length,
            points: samples.iter().map(|sample| (sample.s / length, sample.values[index])).collect(),
        }));
    }
    profiles
}
