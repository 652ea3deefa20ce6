//! `kij solve` for beams and frames.

use std::path::Path;
use std::time::Duration;

use kij_fem::line::{Gauge, Modes, Options};
use kij_input::Result;
use kij_model::{Kind, ModelFile, Scope};
use kij_report::line::Report;

use super::{Args, Format, Timings, deadline, units};
use crate::output;

/// A frame's roots and angles can make short-looking formulas take hours.
const EXACT_FRAME_TIME: Duration = Duration::from_secs(15);

/// What to print, and each file with its contents.
type Outputs<'a> = (String, Vec<(&'a Path, String)>);

pub(super) fn run(args: &Args, file: &ModelFile, scope: &Scope, timings: &mut Timings) -> Result<()> {
    let is_exact_frame = file.kind() == Kind::Frame && args.is_exact();
    let limit = args.time_limit.or(is_exact_frame.then_some(EXACT_FRAME_TIME));
    let (text, files) = deadline::within(limit, || answer(args, file, scope, timings))?;
    for (path, contents) in files {
        output::write_file(path, &[&args.model], |out| out.write_all(contents.as_bytes()))?;
    }
    output::print(&text);
    timings.lap("output");
    Ok(())
}

fn answer<'a>(args: &'a Args, file: &ModelFile, scope: &Scope, timings: &mut Timings) -> Result<Outputs<'a>> {
    timings.lap("parsing");
    let model = file.line_model(scope)?;
    timings.lap("model");

    let mut options = Options::default();
    (options.interpolated, options.steps) = (args.interpolated, args.steps);
    let exact = args.is_exact().then(|| model.solve_exactly(options)).transpose()?;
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
    let drawings = [(&args.plot, Report::plot as fn(_) -> String), (&args.report, Report::page)];
    let files = drawings.into_iter().filter_map(|(path, draw)| Some((path.as_deref()?, draw(&report))));
    let files: Vec<_> = files.inspect(|_| timings.lap("files")).collect();
    let text = match args.format {
        Format::Text => report.text(),
        Format::Json => format!("{:#}\n", report.json()),
        Format::Csv => report.csv(),
        Format::Latex => report.latex(),
    };
    Ok((text, files))
}
