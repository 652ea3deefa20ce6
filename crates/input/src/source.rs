//! Reading and decoding: the one place where bytes become text.

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Error, Result};

/// The largest model, definition or typed matrix that is read.
const MAX_TEXT_BYTES: u64 = 64 << 20;

/// The text of an input, with the name that errors give it. Cheap to clone.
#[derive(Clone, Debug)]
pub struct Source(Arc<Contents>);

#[derive(Debug)]
struct Contents {
    name: String,
    path: Option<PathBuf>,
    text: String,
}

impl Source {
    /// Text that does not come from a file: a built-in, or a command-line argument.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self(Arc::new(Contents { name: name.into(), path: None, text: text.into() }))
    }

    /// Reads and [decodes](decode) a text file of at most 64 MiB.
    pub fn read(path: &Path) -> Result<Self> {
        let text = decode(&read_bytes(path, MAX_TEXT_BYTES)?).into_owned();
        Ok(Self(Arc::new(Contents { name: path.display().to_string(), path: Some(path.into()), text })))
    }

    /// The name that errors show.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The file that was read, if any.
    pub fn path(&self) -> Option<&Path> {
        self.0.path.as_deref()
    }

    /// The decoded text.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// Where a path written in this source leads: it is relative to the source's folder.
    pub fn resolve(&self, written: &str) -> PathBuf {
        self.path().and_then(Path::parent).unwrap_or(Path::new("")).join(written)
    }

    /// The place of a range of bytes of the text.
    pub fn place(&self, span: Range<usize>) -> Place {
        Place { source: self.clone(), span }
    }
}

/// A stretch of a [`Source`].
#[derive(Clone, Debug)]
pub struct Place {
    pub(crate) source: Source,
    pub(crate) span: Range<usize>,
}

impl Place {
    /// The source that holds this place.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// The line on which the place starts, counted from 1.
    pub fn line(&self) -> usize {
        self.source.text().bytes().take(self.span.start).filter(|&byte| byte == b'\n').count() + 1
    }

    /// An error that points here.
    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::new(message).at(self)
    }
}

/// Reads a whole file, and refuses one of more than `limit` bytes.
pub fn read_bytes(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let unreadable = |cause| Error::new(format!("cannot read {}: {cause}", path.display()));
    let too_large = || Error::new(format!("{} is over the limit of {} MiB", path.display(), limit >> 20));
    let file = File::open(path).map_err(unreadable)?;
    if file.metadata().map_err(unreadable)?.len() > limit {
        return Err(too_large());
    }
    // A pipe has no length to ask for.
    let mut bytes = Vec::new();
    file.take(limit + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

/// Decodes UTF-8, UTF-16 or, failing those, Windows-1252. Line ends become `\n`.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let encoding = match (Encoding::for_bom(bytes), bytes) {
        (Some((marked, _)), _) => marked,
        (None, [1..=255, 0, ..]) => UTF_16LE,
        (None, [0, 1..=255, ..]) => UTF_16BE,
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    let (text, _) = encoding.decode_with_bom_removal(bytes);
    if text.contains(['\r', '\x1a']) {
        // DOS tools end a file with Ctrl-Z.
        let text = text.trim_end_matches('\x1a');
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text
    }
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let text = "# Träger\nE = \"210 kN/mm²\"\n";
        let marked = format!("\u{feff}{text}");
        let saved: [Vec<u8>; 7] = [
            marked.clone().into(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.chars().map(|latin| latin as u8).collect(),
        ];
        for bytes in saved {
            assert_eq!(decode(&bytes), text);
        }
    }
}
