//! `kij solve` for beams and frames.

use kij_fem::line::{Gauge, Modes, Options};
use kij_input::Result;
use kij_model::{ModelFile, Scope};
use kij_report::line::Report;

use super::{Args, Format, Timings, units};
use crate::output;

pub(super) fn run(args: &Args, file: &ModelFile, scope: &Scope, timings: &mut Timings) -> Result<()> {
    timings.lap("parsing");
    let model = file.line_model(scope)?;
    timings.lap("model");

    let mut options = Options::default();
    (options.interpolated, options.steps) = (args.interpolated, args.steps);
    let exact =
        (args.exact || !args.symbolic.is_empty()).then(|| model.solve_exactly(options)).transpose()?;
    let solution = match &exact {
        Some(exact) => exact.map(&|value| scope.approximate(value)),
        None => model.solve(options)?,
    };
    let mut warnings = model.warnings.clone();
    warnings.extend(args.symbolic.is_empty().then(|| model.doubt(&solution)).flatten());
    timings.lap("solution");

    let mut modes = |phase: &str, count: Option<usize>, find: &dyn Fn(usize) -> Result<Modes>| -> Result<_> {
        let Some(count) = count else { return Ok(None) };
        let found = find(count)?;
        if found.modes.len() < count {
            let (modes, elements) = (found.modes.len(), found.elements);
            warnings.push(format!(
                "{phase}: {count} modes were asked for, but the {elements}-element mesh has only {modes}"
            ));
        }
        timings.lap(phase);
        Ok(Some(found))
    };
    let in_file = |count: usize| (count > 0).then_some(count);
    let vibration = modes("vibration", args.modes.or(in_file(model.modes)), &|count| model.vibrate(count))?;
    let buckling =
        modes("buckling", args.buckling.or(in_file(model.buckling)), &|count| model.buckle(count))?;
    if buckling.iter().any(|buckling| buckling.modes[0].value < 1.0) {
        warnings.push("the loads are above the critical load, so the static results do not hold".into());
    }
    warnings.iter().for_each(|warning| output::warn(warning));

    let mut report = Report::new(&model.problem, scope, &solution);
    (report.title, report.units, report.support_names) = (file.title(), units(scope), &model.support_names);
    (report.exact, report.symbols, report.interpolated) = (exact.as_ref(), &args.symbolic, args.interpolated);
    (report.vibration, report.buckling, report.warnings) = (vibration.as_ref(), buckling.as_ref(), &warnings);
    for (path, draw) in [(&args.plot, Report::plot as fn(_) -> String), (&args.report, Report::page)] {
        let Some(path) = path else { continue };
        output::write_file(path, &[&args.model], |out| out.write_all(draw(&report).as_bytes()))?;
        timings.lap("files");
    }
    output::print(&match args.format {
        Format::Text => report.text(),
        Format::Json => format!("{:#}\n", report.json()),
        Format::Csv => report.csv(),
        Format::Latex => report.latex(),
    });
    timings.lap("output");
    Ok(())
}
