//! The built-in definitions. They take the same path as a user's file.

use std::path::Path;

use kij_input::{Error, Result, Source, suggest};

use crate::Definition;

const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));

/// The name and the text of every built-in definition.
pub fn catalogue() -> impl Iterator<Item = (&'static str, &'static str)> {
    FILES.iter().copied()
}

impl Definition {
    /// The built-in element of this name, in any letter case, or else the definition file at this path.
    pub fn load(element: &str) -> Result<Self> {
        if let Some((name, text)) = catalogue().find(|(name, _)| name.eq_ignore_ascii_case(element)) {
            return Self::parse(&Source::new(name, text));
        }
        if !element.contains(['.', '/', '\\']) && !Path::new(element).is_file() {
            let help = suggest(element, catalogue().map(|(name, _)| name));
            return Err(
                Error::new(format!("`{element}` is neither a built-in element nor a file")).help(help)
            );
        }
        Self::parse(&Source::read(Path::new(element))?)
    }
}
