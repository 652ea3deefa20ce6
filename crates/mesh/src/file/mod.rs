//! Mesh files. Each reader fills a [`Draft`] with what its file says; one shared step makes a sound mesh of it.

mod abaqus;
mod conformity;
mod draft;
mod gmsh;
mod numbering;
mod orient;

use std::path::{Path, PathBuf};

use kij_input::{Error, Result, Source, decode, read_bytes};

use crate::Mesh;

/// The largest mesh file that is read.
const MAX_BYTES: u64 = 2 << 30;

/// A mesh from a Gmsh (`.msh`, versions 2.2 and 4.1, text or binary) or an Abaqus (`.inp`) file.
///
/// ```
/// let deck = "*Node\n1, 0, 0\n2, 0, 3\n3, 4, 0\n*Element, type=CPS3\n1, 1, 2, 3\n*Nset, nset=Left\n1, 2";
/// let file = kij_mesh::MeshFile::parse("gusset.inp", deck.as_bytes())?;
/// assert_eq!(file.repairs, ["1 clockwise element turned over"]);
/// assert_eq!(file.mesh.group("left")?.sides.len(), 1);
/// # Ok::<(), kij_input::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MeshFile {
    /// The mesh.
    pub mesh: Mesh,
    /// Such as `Gmsh 4.1, binary`.
    pub format: String,
    /// The file, and those that it includes.
    pub paths: Vec<PathBuf>,
    /// Whether the file's element types ask for plane strain.
    pub plane_strain: bool,
    /// What was put right without changing the meaning, such as clockwise elements.
    pub repairs: Vec<String>,
    /// What may not be as its author meant.
    pub warnings: Vec<String>,
}

impl MeshFile {
    /// Reads a file, whose contents tell its format.
    pub fn read(path: &Path) -> Result<Self> {
        Self::from_bytes(&path.display().to_string(), read_bytes(path, MAX_BYTES)?, Some(path))
    }

    /// Reads the contents of a file, which cannot include others. `name` stands in errors.
    pub fn parse(name: &str, bytes: &[u8]) -> Result<Self> {
        Self::from_bytes(name, bytes.into(), None)
    }

    fn from_bytes(name: &str, bytes: Vec<u8>, path: Option<&Path>) -> Result<Self> {
        let mut draft = if gmsh::is_binary(&bytes) {
            gmsh::read(name, &bytes)?
        } else {
            let text = decode(&bytes);
            match text.lines().find_map(|line| line.trim_start().chars().next().filter(|c| "$*".contains(*c)))
            {
                Some('$') => gmsh::read(name, text.as_bytes())?,
                Some(_) => abaqus::read(name, &text, path)?,
                None => {
                    return Err(Error::new(format!("{name} is neither a Gmsh nor an Abaqus mesh"))
                        .help("save the mesh as Gmsh .msh (version 2.2 or 4.1) or as Abaqus .inp"));
                }
            }
        };
        drop(bytes);
        draft.paths.splice(0..0, path.map(Path::to_owned));
        draft.finish(name)
    }
}

/// An error at a byte of a text. The line is quoted, unless that would mean copying a large file.
fn error_at(name: &str, text: &str, span: std::ops::Range<usize>, message: String) -> Error {
    if text.len() < 16 << 20 {
        return Source::new(name, text).place(span).error(message);
    }
    let line = text.bytes().take(span.start).filter(|&byte| byte == b'\n').count() + 1;
    Error::new(format!("{name}:{line}: {message}"))
}

/// A word of a file, short and printable enough for a message.
fn quote(word: &str) -> String {
    let shown = word.chars().take(40).map(|letter| if letter.is_control() { '?' } else { letter });
    format!("`{}`", shown.collect::<String>())
}

/// A coordinate, also as Fortran writes it. Its cube must neither overflow nor be lost.
fn coordinate(word: &str) -> Option<f64> {
    word.parse().or_else(|_| word.replace(['d', 'D'], "e").parse()).ok().filter(|&value| is_coordinate(value))
}

fn is_coordinate(value: f64) -> bool {
    value.abs() <= 1e30
}

/// `1 node` or `2 nodes`.
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
