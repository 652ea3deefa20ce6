//! Turns users' names into identifiers that a language accepts and keeps apart.

use std::collections::HashSet;

/// Fortran and MATLAB allow 63 characters; this leaves room for suffixes.
const MAX_LENGTH: usize = 48;

#[derive(Clone)]
pub(crate) struct Names {
    taken: HashSet<String>,
    ignores_case: bool,
}

impl Names {
    /// `reserved` lists words between spaces.
    pub(crate) fn new(reserved: &str, ignores_case: bool) -> Self {
        Self { taken: reserved.split_whitespace().map(String::from).collect(), ignores_case }
    }

    /// The name itself if it is free and legal; else with `_`, then `_2`, `_3`, … after it.
    pub(crate) fn fresh(&mut self, wanted: &str) -> String {
        let legal = wanted.chars().map(|letter| if letter.is_ascii_alphanumeric() { letter } else { '_' });
        let mut stem: String = legal.take(MAX_LENGTH).collect();
        if !stem.starts_with(|letter: char| letter.is_ascii_alphabetic()) {
            stem.insert(0, 'v');
        }
        let mut candidates = (0..).map(|count| match count {
            0 => stem.clone(),
            1 => format!("{stem}_"),
            _ => format!("{stem}_{count}"),
        });
        let key = |name: &String| if self.ignores_case { name.to_lowercase() } else { name.clone() };
        let name = candidates.find(|name| !self.taken.contains(&key(name))).unwrap_or_default();
        self.taken.insert(key(&name));
        name
    }
}
