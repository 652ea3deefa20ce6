//! `cargo regen` rewrites `generated/` from `derivations/`; `cargo regen --check` only says whether it is stale.
//!
//! It is an example, not a binary, so that `cargo install` finds `kij` alone.

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let check = match &env::args().skip(1).collect::<Vec<_>>()[..] {
        [] => false,
        [flag] if flag == "--check" => true,
        _ => {
            eprintln!("usage: cargo regen [--check]");
            return Ok(ExitCode::from(2));
        }
    };
    let package = env::var("CARGO_MANIFEST_DIR")?;
    let root = Path::new(&package).ancestors().nth(2).ok_or("run it in the workspace")?;
    let stale = match kij_codegen::stale_files(root) {
        Ok(stale) => stale,
        Err(error) => {
            eprint!("{}", error.render(false));
            return Ok(ExitCode::from(2));
        }
    };
    for (path, text) in &stale {
        let name = path.strip_prefix(root)?.display();
        match text {
            _ if check => eprintln!("{name} is stale: run `cargo regen`"),
            Some(text) => {
                fs::create_dir_all(path.parent().unwrap_or(root))?;
                fs::write(path, text)?;
                eprintln!("wrote {name}");
            }
            None => {
                fs::remove_file(path)?;
                eprintln!("removed {name}");
            }
        }
    }
    Ok(ExitCode::from(u8::from(check && !stale.is_empty())))
}
