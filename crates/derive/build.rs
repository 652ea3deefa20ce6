//! Builds in every definition, so that adding an element is adding a file. `catalogue` links to `derivations/`.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=catalogue");
    let mut rows = Vec::new();
    for entry in fs::read_dir("catalogue")? {
        let path = entry?.path();
        if let Some(name) = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".toml")) {
            rows.push(format!("({name:?}, {:?}),", fs::read_to_string(&path)?));
        }
    }
    rows.sort();
    let folder = env::var_os("OUT_DIR").expect("Cargo sets it");
    fs::write(Path::new(&folder).join("catalogue.rs"), format!("&[{}]", rows.concat()))
}
