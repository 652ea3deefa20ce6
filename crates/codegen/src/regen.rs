//! Writes the crate `generated/` from `derivations/`. It never builds or reads its own output but to compare it.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{fs, io};

use kij_derive::{Definition, Derivation};
use kij_input::{Error, Result, Source};
use kij_kernel::{Cell, State};

use crate::compile::{for_solver, nodal_unknowns};
use crate::emit::{describe, shape_note};
use crate::print::{self, Dialect, Rust, comment};
use crate::program::Routine;

/// The quantity that assembly runs in SIMD lanes. Each instruction set costs another compilation.
const VECTORISED: &str = "K";

const MANIFEST: &str = include_str!("regen/Cargo.toml.in");
const LIBRARY: &str = include_str!("regen/lib.rs.in");

/// The files of `generated/` that differ from what `derivations/` gives: with their right text, or `None` if spare.
pub fn stale_files(root: &Path) -> Result<BTreeMap<PathBuf, Option<String>>> {
    let folder = root.join("generated");
    let mut files: BTreeMap<_, _> =
        listing(&folder.join("src")).unwrap_or_default().into_iter().map(|path| (path, None)).collect();
    files.extend(
        crate_files(&root.join("derivations"))?
            .into_iter()
            .map(|(name, text)| (folder.join(name), Some(text))),
    );
    files.retain(|path, text| text.is_none() || fs::read_to_string(path).ok() != *text);
    Ok(files)
}

fn listing(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

fn crate_files(derivations: &Path) -> Result<Vec<(String, String)>> {
    let paths = listing(derivations)
        .map_err(|error| Error::new(format!("cannot read {}: {error}", derivations.display())))?;
    let (mut files, mut names) = (Vec::new(), print::Names::new("lib main", true));
    let (mut modules, mut arms, mut continua) = (String::new(), String::new(), Vec::new());
    for path in paths.iter().filter(|path| path.extension().is_some_and(|extension| extension == "toml")) {
        let (stem, definition) = (
            path.file_stem().unwrap_or_default().to_string_lossy(),
            Definition::parse(&Source::read(path)?)?,
        );
        let module = names.fresh(&Rust::Standalone.names().fresh(&stem));
        let header = format!("// Generated from derivations/{stem}.toml by `cargo regen`. Do not edit.\n\n");
        files.push((format!("src/{module}.rs"), header + &module_text(&definition, &stem)?));
        _ = writeln!(modules, "#[rustfmt::skip]\npub mod {module};");
        if definition.cell() != Cell::Line {
            _ = writeln!(arms, "        {stem:?} => Some({module}::element()),");
            continua.push(stem);
        }
    }
    let library = LIBRARY
        .replace("$modules\n", &modules)
        .replace("$arms\n", &arms)
        .replace("$names", &format!("{continua:?}"));
    files.extend([("Cargo.toml".into(), MANIFEST.into()), ("src/lib.rs".into(), library)]);
    Ok(files)
}

fn module_text(definition: &Definition, name: &str) -> Result<String> {
    let derivation = Derivation::new(definition)?;
    let routines =
        for_solver(definition)?.into_iter().map(|(_, routine)| routine).collect::<Result<Vec<_>>>()?;
    let about = [
        format!("{}.", definition.title()),
        String::new(),
        format!("Unknowns: {}.", derivation.dofs().join(", ")),
    ];
    let mut text = comment("//!", &about) + "\nuse crate::support::*;\n";
    let (mut names, mut printed, mut rows) =
        (Rust::Standalone.names(), Vec::<(&Routine, String)>::new(), String::new());
    let is_line = definition.cell() == Cell::Line;
    for routine in &routines {
        let (program, vectorised) = (&routine.program, routine.quantity == VECTORISED);
        // Some kernels, such as N, are the same for every geometry.
        let twin = printed.iter().find(|(earlier, _)| earlier.program == *program).map(|twin| twin.1.clone());
        let function = twin.unwrap_or_else(|| {
            let geometry = if is_line { String::new() } else { format!("_{}", routine.geometry.name()) };
            let state = if routine.state == Some(State::Strain) { "_strain" } else { "" };
            let function = names.fresh(&format!("{}{geometry}{state}", routine.quantity));
            let dialect = if is_line { Rust::named(program) } else { Rust::Packed { inlined: vectorised } };
            let mut description = describe(routine);
            description.insert(1, String::new());
            description.extend(shape_note(routine.geometry).map(String::from));
            text += &format!(
                "\n{}",
                print::function(&dialect, dialect.names(), program, &function, &description)
            );
            printed.push((routine, function.clone()));
            function
        });
        let code = match vectorised {
            true => format!("vectorised!({function}, {}, {})", program.inputs.len(), program.outputs()),
            false => format!("scalar({function})"),
        };
        let Routine { quantity, geometry, state, method, .. } = routine;
        let (shape, symmetric, operations) = (program.shape(), program.symmetric, program.operations());
        _ = writeln!(
            rows,
            "            kernel({quantity:?}, {geometry:?}, {state:?}, {method:?}, {shape:?}, {symmetric}, {operations}, {code},"
        );
        _ = writeln!(rows, "                {:?}),", program.inputs.join(" "));
    }
    if !is_line {
        let list = |items: Vec<String>| {
            items.iter().map(|item| format!("\n            {item},")).collect::<String>() + "\n        "
        };
        let nodes = list(definition.nodes().iter().map(|node| format!("{node:?}")).collect());
        let sides = list(definition.sides().iter().map(|side| format!("vec!{side:?}")).collect());
        let (cell, unknowns) = (definition.cell(), nodal_unknowns(&derivation).join(" "));
        _ = write!(
            text,
            "\npub(crate) fn element() -> Element {{\n    Element {{\n        name: {name:?}.into(),\n        cell: Cell::{cell:?},\n        \
             nodes: vec![{nodes}],\n        unknowns: words({unknowns:?}),\n        sides: vec![{sides}],\n        \
             kernels: vec![\n{rows}        ],\n    }}\n}}\n"
        );
    }
    Ok(text)
}
