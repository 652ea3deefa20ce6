//! A `build.rs` that turns a definition into kernels whenever it changes. List `kij-codegen` under
//! `[build-dependencies]`, and put `include!(concat!(env!("OUT_DIR"), "/element.rs"));` in your crate.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use kij_codegen::{Definition, Derivation, Language, emit};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=element.toml");
    let definition = Definition::load("element.toml")?;
    let code = emit(&Derivation::new(&definition)?, &["K"], Language::Rust)?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("element.rs"), code)?)
}
