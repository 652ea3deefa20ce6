//! The built-in example models.

use std::path::Path;

use kij_input::{Result, Source};

/// The name and the text of each.
pub(crate) const ALL: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));

pub(crate) fn text(name: &str) -> Option<&'static str> {
    ALL.iter().find(|example| example.0.eq_ignore_ascii_case(name)).map(|example| example.1)
}

/// A model file, or the example of that name if there is no such file.
pub(crate) fn source(path: &Path) -> Result<Source> {
    match path.to_str().filter(|_| !path.is_file()).and_then(|name| Some((name, text(name)?))) {
        Some((name, text)) => Ok(Source::new(name, text)),
        None => Source::read(path),
    }
}
