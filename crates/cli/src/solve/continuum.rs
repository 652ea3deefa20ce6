//! `kij solve` for plane, plate and solid models.

use std::path::{Path, PathBuf};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use kij_fem::continuum::{Phase, Solution};
use kij_input::Result;
use kij_model::{Continuum, ModelFile, Scope};
use kij_report::continuum as report;

use super::{Args, Format, Timings, units};
use crate::output;

/// A model with fewer nodes is solved before anyone could read of its progress.
const MIN_NODES_FOR_PROGRESS: usize = 20_000;

pub(super) fn run(args: &Args, file: &ModelFile, scope: &Scope, timings: &mut Timings) -> Result<()> {
    let mut model = file.continuum(scope)?;
    args.modes.map(|modes| model.set_modes(modes)).transpose()?;
    model.problem.memory = args.memory;
    model.warnings.iter().for_each(|warning| output::warn(warning));
    let inputs: Vec<&Path> = model.files.iter().chain([&args.model]).map(PathBuf::as_path).collect();
    timings.lap("model and mesh");

    // The equations come first, as those most worth exporting are too large to solve here.
    if let Some(prefix) = &args.export_system {
        export(&model, prefix, &inputs)?;
        timings.lap("export");
    }
    let solution = solve(&model, timings)?;
    solution.warnings.iter().for_each(|warning| output::warn(&warning.to_string()));
    let (title, units) = (file.title(), units(scope));
    if let Some(path) = &args.vtu {
        output::write_file(path, &inputs, |out| report::vtu(&solution, out))?;
    }
    if let Some(path) = &args.plot {
        output::write_file(path, &inputs, |out| {
            out.write_all(report::plot(title, &solution, units).as_bytes())
        })?;
    }
    if let Some(path) = &args.report {
        let page = report::html(title, &solution, units, &model.warnings, &model.supports, &model.loads);
        output::write_file(path, &inputs, |out| out.write_all(page.as_bytes()))?;
    }
    output::print(&match args.format {
        Format::Json => {
            let mut json = report::json(title, &solution);
            let of_solution = solution.warnings.iter().map(ToString::to_string);
            json["warnings"] = model.warnings.iter().cloned().chain(of_solution).collect();
            format!("{json:#}\n")
        }
        Format::Csv => report::csv(&solution),
        Format::Text | Format::Latex => report::text(title, &solution, units),
    });
    timings.lap("output");
    Ok(())
}

/// Reads the value of `--memory`.
pub(super) fn bytes(gigabytes: &str) -> Result<u64, &'static str> {
    let number = gigabytes.to_lowercase().trim_end_matches(['g', 'b', ' ']).parse::<f64>().ok();
    number
        .filter(|&number| number > 0.0)
        .map(|number| (number * 1e9) as u64)
        .ok_or("give a number of gigabytes above zero")
}

/// Solves, with each phase timed and, on a terminal, shown.
fn solve<'a>(model: &'a Continuum, timings: &mut Timings) -> Result<Solution<'a>> {
    let problem = &model.problem;
    let nodes = problem.mesh.points().len();
    let target = if nodes < MIN_NODES_FOR_PROGRESS {
        ProgressDrawTarget::hidden()
    } else {
        ProgressDrawTarget::stderr()
    };
    let style =
        ProgressStyle::with_template("{spinner} {prefix} unknowns, step {pos} of {len}: {msg} ({elapsed})");
    let bar = ProgressBar::with_draw_target(Some(if problem.modes > 0 { 7 } else { 6 }), target)
        .with_style(style.expect("a valid template"))
        .with_prefix((nodes * problem.unknowns_per_node()).to_string());
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(100));
    }
    let mut running = None;
    let solution = model.solve(&mut |phase| {
        running.replace(name(phase)).into_iter().for_each(|ended| timings.lap(ended));
        bar.inc(1);
        bar.set_message(name(phase));
    });
    running.into_iter().for_each(|ended| timings.lap(ended));
    bar.finish_and_clear();
    solution
}

fn name(phase: Phase) -> &'static str {
    match phase {
        Phase::Checks => "checks, loads",
        Phase::Ordering => "ordering",
        Phase::Assembly => "assembly",
        Phase::Factorisation => "factorisation",
        Phase::Substitution => "substitution",
        Phase::Modes => "modes",
        _ => "stresses",
    }
}

pub(super) fn export_paths(prefix: &Path) -> [PathBuf; 3] {
    let path = |suffix: &str| {
        let mut name = prefix.as_os_str().to_owned();
        // `out/` asks for the files in a folder.
        let in_folder = name.to_string_lossy().ends_with(std::path::is_separator);
        name.push(if in_folder { suffix.to_owned() } else { format!("-{suffix}") });
        PathBuf::from(name)
    };
    ["K.mtx", "f.mtx", "unknowns.csv"].map(path)
}

fn export(model: &Continuum, prefix: &Path, inputs: &[&Path]) -> Result<()> {
    let (system, paths) = (model.system()?, export_paths(prefix));
    output::write_file(&paths[0], inputs, |out| report::write_stiffness(&system, out))?;
    output::write_file(&paths[1], inputs, |out| report::write_load(&system, out))?;
    output::write_file(&paths[2], inputs, |out| report::write_unknowns(&model.problem, &system, out))?;
    output::note(&format!("wrote {}", paths.map(|path| path.display().to_string()).join(", ")));
    Ok(())
}
