//! Builds in every example, so that adding one is adding a file. `models` links to the examples' folder.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=models");
    let mut paths =
        fs::read_dir("models")?.map(|entry| entry?.path().canonicalize()).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "toml"));
    paths.sort();
    let rows = paths
        .iter()
        .map(|path| format!("({:?}, include_str!({path:?})),", path.file_stem().unwrap_or_default()));
    let folder = env::var_os("OUT_DIR").expect("Cargo sets it");
    fs::write(Path::new(&folder).join("examples.rs"), format!("&[{}]", rows.collect::<String>()))
}
