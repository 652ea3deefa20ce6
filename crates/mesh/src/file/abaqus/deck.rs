//! An input deck as a list of cards: a keyword line with its parameters, and the data lines below.

use std::path::{Path, PathBuf};

use kij_input::{Error, Result, decode, read_bytes};

use crate::file::{MAX_BYTES, error_at, quote};

/// How many files one deck may include, and how deeply.
const MAX_FILES: usize = 1000;
const MAX_DEPTH: usize = 10;

/// The text of a deck, with each `*Include` replaced by its file.
#[derive(Default)]
pub(super) struct Deck {
    text: String,
    /// Where each stretch of the text starts, with its file's name and the lines of that file before it.
    stretches: Vec<(usize, String, usize)>,
    pub(super) included: Vec<PathBuf>,
}

pub(super) struct Card<'a> {
    pub(super) line: &'a str,
    /// In lower case, without blanks.
    pub(super) keyword: String,
    parameters: Vec<(String, &'a str)>,
    body: &'a str,
}

impl Deck {
    pub(super) fn new(name: &str, text: &str, path: Option<&Path>) -> Result<Self> {
        let mut deck = Self::default();
        deck.append(name, text, path, 0)?;
        Ok(deck)
    }

    fn append(&mut self, name: &str, text: &str, path: Option<&Path>, depth: usize) -> Result<()> {
        self.stretches.push((self.text.len(), name.into(), 0));
        for (index, line) in text.lines().enumerate() {
            let card = is_keyword(line).then(|| Card::new(line, ""));
            let takes_input = |card: &&Card| ["include", "node", "element"].contains(&card.keyword.as_str());
            let input = card.as_ref().filter(takes_input).and_then(|card| card.get("input"));
            if input.is_none() || card.as_ref().is_some_and(|card| card.keyword != "include") {
                self.text.extend([line, "\n"]);
            }
            let Some(input) = input else { continue };
            let refuse = |message: String| error_at(name, text, span_in(text, line), message);
            let Some(folder) = path.and_then(Path::parent) else {
                return Err(refuse("only a mesh that is read from a file can include another".into()));
            };
            if depth >= MAX_DEPTH || self.included.len() >= MAX_FILES {
                let message = format!("files are included more than {MAX_DEPTH} deep or {MAX_FILES} times");
                return Err(refuse(message).help("check that no file includes itself"));
            }
            let other = folder.join(input.replace('\\', "/"));
            let bytes = read_bytes(&other, MAX_BYTES.saturating_sub(self.text.len() as u64));
            let bytes = bytes.map_err(|error| {
                refuse(error.message().into()).help("the path starts at this file's folder")
            })?;
            self.included.push(other.clone());
            self.append(&other.display().to_string(), &decode(&bytes), Some(&other), depth + 1)?;
            self.stretches.push((self.text.len(), name.into(), index + 1));
        }
        Ok(())
    }

    pub(super) fn cards(&self) -> Vec<Card<'_>> {
        let mut heads: Vec<std::ops::Range<usize>> = Vec::new();
        for line in self.text.lines() {
            let span = span_in(&self.text, line);
            match heads.last_mut() {
                _ if is_keyword(line) => heads.push(span),
                Some(head) if head.end + 1 == span.start && continues(&self.text[head.clone()], line) => {
                    head.end = span.end
                }
                _ => {}
            }
        }
        let ends = heads.iter().skip(1).map(|head| head.start).chain([self.text.len()]);
        heads
            .iter()
            .zip(ends)
            .map(|(head, end)| Card::new(&self.text[head.clone()], &self.text[head.end..end]))
            .collect()
    }

    /// An error that points at a slice of the deck's text, in the file that it came from.
    pub(super) fn error(&self, at: &str, message: String) -> Error {
        let span = span_in(&self.text, at);
        let stretch = self.stretches.partition_point(|(start, ..)| *start <= span.start) - 1;
        let (start, name, lines_before) = &self.stretches[stretch];
        let end = span.end + self.text[span.end..].find('\n').unwrap_or(0);
        let text = "\n".repeat(*lines_before) + &self.text[*start..end];
        error_at(name, &text, span.start - start + lines_before..span.end - start + lines_before, message)
    }

    pub(super) fn expected(&self, wanted: &str, found: &str) -> Error {
        self.error(found, format!("expected {wanted}, found {}", quote(found)))
            .help("separate values with commas, and write decimals with a point")
    }
}

impl<'a> Card<'a> {
    fn new(line: &'a str, body: &'a str) -> Self {
        let squeeze = |word: &str| word.split_whitespace().collect::<String>().to_lowercase();
        let mut parts = split(&line.trim_start()[1..]);
        let keyword = squeeze(parts.next().unwrap_or_default());
        let parameter = |part: &'a str| {
            let (name, value) = part.split_once('=').unwrap_or((part, &part[..0]));
            (squeeze(name), unquote(value))
        };
        Self { line, keyword, parameters: parts.map(parameter).collect(), body }
    }

    /// The value of a parameter, which is empty for a flag.
    pub(super) fn get(&self, name: &str) -> Option<&'a str> {
        self.parameters.iter().find(|(known, _)| known == name).map(|&(_, value)| value)
    }

    /// The lines of data, without comments and blank lines.
    pub(super) fn data(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.body
            .lines()
            .map(str::trim)
            .filter(|line| !line.starts_with("**") && fields(line).any(|field| !field.is_empty()))
    }
}

/// The values on a data line. Trailing commas add none; one left out between two commas is empty.
pub(super) fn fields(line: &str) -> impl Iterator<Item = &str> {
    split(line.trim_end_matches([',', ' ', '\t'])).map(unquote)
}

/// Splits at the commas that are not in quotes.
fn split(line: &str) -> impl Iterator<Item = &str> {
    let mut quoted = false;
    line.split(move |letter: char| {
        quoted ^= letter == '"';
        letter == ',' && !quoted
    })
}

fn unquote(value: &str) -> &str {
    value.trim().trim_matches('"')
}

fn is_keyword(line: &str) -> bool {
    line.trim_start().strip_prefix('*').is_some_and(|rest| !rest.starts_with('*'))
}

/// Whether a line carries on a keyword line. A trailing comma alone does not say so, as writers leave stray ones.
fn continues(head: &str, line: &str) -> bool {
    let is_flag =
        |word: &str| ["generate", "internal", "unsorted"].iter().any(|flag| flag.eq_ignore_ascii_case(word));
    head.trim_end().ends_with(',')
        && !line.trim_start().starts_with('*')
        && (line.contains('=') || fields(line).all(is_flag))
}

/// Where a slice of a text lies in it.
fn span_in(text: &str, slice: &str) -> std::ops::Range<usize> {
    let start = slice.as_ptr().addr() - text.as_ptr().addr();
    start..start + slice.len()
}
