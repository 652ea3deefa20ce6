//! The `kij` command: arguments in, calls out.

mod element;
mod examples;
mod list;
mod mesh;
mod output;
mod solve;
mod sweep;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use kij_input::Result;

/// Exact arithmetic makes many small allocations, and the system's allocator spends a third of a short run on them.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Derives finite elements in closed form, and solves structures with them
#[derive(Parser)]
#[command(name = "kij", version, after_help = EXAMPLES)]
enum Command {
    /// List the built-in elements and example models
    #[command(after_help = "Example:\n  kij list")]
    List {
        /// How to print them
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        format: output::Format,
    },
    /// Print a built-in model or element definition, to start from
    #[command(after_help = "Example:\n  kij example beam > my-beam.toml")]
    Example {
        /// A name that `kij list` gives
        name: String,
    },
    #[command(flatten)]
    Element(element::Command),
    Solve(solve::Args),
    Sweep(sweep::Args),
    Mesh(mesh::Args),
    /// Print a shell's completion script
    #[command(
        after_help = "Example:\n  kij completions bash > ~/.local/share/bash-completion/completions/kij"
    )]
    Completions {
        /// The shell
        #[arg(ignore_case = true)]
        shell: clap_complete::Shell,
    },
}

const EXAMPLES: &str = "\
Examples:
  kij show beam
  kij example two-span > two-span.toml
  kij solve two-span.toml --plot two-span.svg

Exit code 0: done; 1: a check found a fault; 2: bad input or usage.";

fn main() -> ExitCode {
    run(Command::parse()).unwrap_or_else(|error| {
        output::fail(&error);
        ExitCode::from(2)
    })
}

fn run(command: Command) -> Result<ExitCode> {
    match command {
        Command::List { format } => list::list(format).map(|()| ExitCode::SUCCESS),
        Command::Example { name } => list::example(&name).map(|()| ExitCode::SUCCESS),
        Command::Element(command) => element::run(command),
        Command::Solve(args) => solve::run(args),
        Command::Sweep(args) => sweep::run(args),
        Command::Mesh(args) => mesh::run(args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Command::command(), "kij", &mut script);
            output::print(&String::from_utf8_lossy(&script));
            Ok(ExitCode::SUCCESS)
        }
    }
}
