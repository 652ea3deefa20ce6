//! `kij solve`: its arguments, and the choice of solver.

mod continuum;
mod deadline;
mod line;

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use kij_input::{Error, Result};
use kij_model::{Kind, ModelFile, Scope, Setting, UnitSystem};
use kij_report::Units;

use crate::{examples, output};

const EXAMPLES: &str = "\
Examples:
  kij example two-span > beam.toml
  kij solve beam.toml --report beam.html
  kij solve round-cantilever --symbolic q,L,E,I
  kij solve q9-cantilever --set n=8 --vtu cantilever.vtu";

/// Solve a beam, frame, plane, plate or solid model
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The model file, or the name of a built-in example
    model: PathBuf,
    /// Give a parameter another value, as in L=6m (repeatable)
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<Setting>,
    /// Find this many natural frequencies, with their shapes
    #[arg(long, value_name = "N")]
    modes: Option<usize>,
    /// Use this many threads [default: one per core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,

    /// How to print the results
    #[arg(long, value_enum, default_value_t, ignore_case = true, help_heading = "Output")]
    format: Format,
    /// Write one offline HTML page with the model and its results
    #[arg(long, value_name = "FILE.html", help_heading = "Output")]
    report: Option<PathBuf>,
    /// Draw the diagrams
    #[arg(long, value_name = "FILE.svg", help_heading = "Output")]
    plot: Option<PathBuf>,
    /// Print the time that each phase took, on standard error
    #[arg(long, help_heading = "Output")]
    timings: bool,

    /// Answer in fractions
    #[arg(long, help_heading = "Beams and frames")]
    exact: bool,
    /// Answer in formulas of these parameters
    #[arg(long, value_name = "A,B", value_delimiter = ',', help_heading = "Beams and frames")]
    symbolic: Vec<String>,
    /// Give up after this many seconds [default: 15 for a frame with --exact or --symbolic]
    #[arg(long, value_name = "SECONDS", value_parser = deadline::seconds, help_heading = "Beams and frames")]
    time_limit: Option<Duration>,
    /// Give the plain shape-function values between nodes, as coursework does
    #[arg(long, help_heading = "Beams and frames")]
    interpolated: bool,
    /// Show the working: element matrices, assembly, the reduced system and its solution
    #[arg(long, help_heading = "Beams and frames")]
    steps: bool,
    /// Find this many critical load factors, with their shapes
    #[arg(long, value_name = "N", num_args = 0..=1, default_missing_value = "1", help_heading = "Beams and frames")]
    buckling: Option<usize>,

    /// Write the mesh and the results for ParaView
    #[arg(long, value_name = "FILE.vtu", help_heading = "Planes, plates and solids")]
    vtu: Option<PathBuf>,
    /// Write K and f as Matrix Market files
    #[arg(long, value_name = "PREFIX", help_heading = "Planes, plates and solids")]
    export_system: Option<PathBuf>,
    /// Refuse a factorisation that needs more gigabytes than this [default: what is free]
    #[arg(long, value_name = "GB", value_parser = continuum::bytes, help_heading = "Planes, plates and solids")]
    memory: Option<u64>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// Tables in engineers' units
    #[default]
    Text,
    /// Every result, in SI
    Json,
    /// One value to a row, in SI
    Csv,
    /// A document, for beams and frames
    Latex,
}

pub(crate) fn run(args: Args) -> Result<ExitCode> {
    let mut timings = Timings::start();
    let file = read_model(&args.model)?;
    let is_line = matches!(file.kind(), Kind::Beam | Kind::Frame);
    args.refuse_flags_of_other_kinds(is_line)?;
    args.check_outputs()?;
    let scope = file.scope(&args.set, &args.symbolic)?;
    if is_line {
        line::run(&args, &file, &scope, &mut timings)?;
    } else {
        use_threads(args.threads)?;
        continuum::run(&args, &file, &scope, &mut timings)?;
    }
    if args.timings {
        timings.print();
    }
    Ok(ExitCode::SUCCESS)
}

impl Args {
    fn is_exact(&self) -> bool {
        self.exact || !self.symbolic.is_empty()
    }

    fn check_outputs(&self) -> Result<()> {
        let exported = self.export_system.as_deref().map(continuum::export_paths);
        let mut outputs = vec![
            ("--plot", self.plot.as_ref()),
            ("--report", self.report.as_ref()),
            ("--vtu", self.vtu.as_ref()),
        ];
        outputs.extend(exported.iter().flatten().map(|path| ("--export-system", Some(path))));
        output::check_distinct(&outputs)
    }

    fn refuse_flags_of_other_kinds(&self, is_line: bool) -> Result<()> {
        let for_lines = [
            ("--exact", self.exact),
            ("--symbolic", !self.symbolic.is_empty()),
            ("--time-limit", self.time_limit.is_some()),
            ("--interpolated", self.interpolated),
            ("--steps", self.steps),
            ("--buckling", self.buckling.is_some()),
            ("--format latex", self.format == Format::Latex),
        ];
        let for_continua = [
            ("--vtu", self.vtu.is_some()),
            ("--export-system", self.export_system.is_some()),
            ("--memory", self.memory.is_some()),
        ];
        let (flags, kinds) = match is_line {
            true => (&for_continua[..], "plane, plate and solid"),
            false => (&for_lines[..], "beam and frame"),
        };
        match flags.iter().find(|(_, given)| *given) {
            Some((flag, _)) => Err(Error::new(format!("{flag} is for {kinds} models")).help("leave it out")),
            None => Ok(()),
        }
    }
}

pub(crate) fn read_model(path: &Path) -> Result<ModelFile> {
    ModelFile::parse(&examples::source(path)?)
}

/// Sets the size of the thread pool, before its first use.
pub(crate) fn use_threads(threads: Option<NonZeroUsize>) -> Result<()> {
    const MAX_THREADS: usize = 1024;
    let Some(threads) = threads.map(NonZeroUsize::get) else { return Ok(()) };
    let refusal =
        |cause| Error::new(format!("cannot start {threads} threads: {cause}")).help("ask for fewer");
    if threads > MAX_THREADS {
        return Err(refusal(format!("the limit is {MAX_THREADS}")));
    }
    rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build_global()
        .map_err(|error| refusal(error.to_string()))
}

/// The units to answer in, once the model has been read.
pub(crate) fn units(scope: &Scope) -> Units {
    match scope.units() {
        UnitSystem::Consistent => Units::Consistent,
        UnitSystem::Customary => Units::Customary,
        _ => Units::Metric,
    }
}

/// The time that each phase took.
struct Timings {
    last: Instant,
    phases: Vec<(String, Duration)>,
}

impl Timings {
    fn start() -> Self {
        Self { last: Instant::now(), phases: Vec::new() }
    }

    /// Ends a phase, and starts the next.
    fn lap(&mut self, phase: &str) {
        let start = std::mem::replace(&mut self.last, Instant::now());
        match self.phases.iter_mut().find(|(name, _)| name == phase) {
            Some((_, time)) => *time += self.last - start,
            None => self.phases.push((phase.into(), self.last - start)),
        }
    }

    fn print(&self) {
        let total = ("total".to_owned(), self.phases.iter().map(|(_, time)| *time).sum());
        for (phase, time) in self.phases.iter().chain([&total]) {
            output::note(&format!("{phase:<14}{:>10.4} s", time.as_secs_f64()));
        }
    }
}
