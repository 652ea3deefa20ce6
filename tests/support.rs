//! Runs `kij` and other programs in a temporary folder.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use serde_json::Value;
use tempfile::TempDir;

pub(crate) const KIJ: &str = env!("CARGO_BIN_EXE_kij");

/// A file or folder of the checkout.
pub(crate) fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap().join(path)
}

pub(crate) fn python() -> PathBuf {
    env::var_os("KIJ_PYTHON").map_or_else(|| repository("target/python/bin/python"), PathBuf::from)
}

/// An empty folder to work in.
pub(crate) struct Folder(TempDir);

/// What a program left behind.
pub(crate) struct Run {
    pub(crate) code: Option<i32>,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl Folder {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// A folder that holds one file.
    pub(crate) fn with(name: &str, contents: impl AsRef<[u8]>) -> Self {
        let folder = Self::new();
        folder.write(name, contents);
        folder
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn run(&self, command: &mut Command) -> Run {
        let output = command.current_dir(self.0.path()).output();
        let output =
            output.unwrap_or_else(|error| panic!("{command:?}: {error}; `make test` installs the tools"));
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Run { code: output.status.code(), out: text(&output.stdout), err: text(&output.stderr) }
    }

    /// Runs `kij` with arguments that are split at spaces.
    pub(crate) fn kij(&self, arguments: &str) -> Run {
        self.run(Command::new(KIJ).args(arguments.split_whitespace()))
    }

    /// The JSON of a run that must succeed.
    #[track_caller]
    pub(crate) fn json(&self, arguments: &str) -> Value {
        serde_json::from_str(&self.kij(&format!("{arguments} --format json")).succeeds()).unwrap()
    }

    /// Runs a shell script, with `kij` on the path, up to its first failure.
    pub(crate) fn shell(&self, script: &str) -> Run {
        let inherited = env::var_os("PATH").unwrap_or_default();
        let folders =
            Path::new(KIJ).parent().map(PathBuf::from).into_iter().chain(env::split_paths(&inherited));
        let path = env::join_paths(folders).unwrap();
        self.run(Command::new("bash").args(["-e", "-o", "pipefail", "-c", script]).env("PATH", path))
    }

    /// What a Python script prints. It may import numpy, meshio and jsonschema.
    #[track_caller]
    pub(crate) fn python(&self, script: &str) -> String {
        self.run(Command::new(python()).args(["-c", script])).succeeds()
    }

    /// The document that headless Chromium makes of a page.
    #[track_caller]
    pub(crate) fn browse(&self, page: &str) -> String {
        let profile = TempDir::new().unwrap();
        let mut chromium = Command::new(env::var_os("KIJ_CHROMIUM").unwrap_or("chromium".into()));
        chromium.args(["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"]);
        chromium.args(["--disable-background-networking", "--disable-component-update", "--dump-dom"]);
        // Chromium will not start as root with its sandbox.
        chromium.args((self.shell("id -u").out.trim() == "0").then_some("--no-sandbox"));
        chromium.arg(format!("--user-data-dir={}", profile.path().display()));
        self.run(chromium.arg(format!("file://{}", self.path(page).display()))).succeeds()
    }
}

impl Run {
    /// The output of a run that must succeed.
    #[track_caller]
    pub(crate) fn succeeds(self) -> String {
        assert_eq!(self.code, Some(0), "{}{}", self.out, self.err);
        self.out
    }

    /// Asserts exit code 2, no result, and a message with all these words.
    #[track_caller]
    pub(crate) fn is_refused(&self, words: &[&str]) {
        assert_eq!((self.code, self.out.as_str()), (Some(2), ""), "{}", self.err);
        words.iter().for_each(|word| assert!(self.err.contains(word), "no `{word}` in {}", self.err));
    }
}

/// Asserts a relative tolerance, or an absolute one where zero is expected.
#[track_caller]
pub(crate) fn assert_close(got: f64, expected: f64, tolerance: f64) {
    let scale = if expected == 0.0 { 1.0 } else { expected.abs() };
    assert!(
        (got - expected).abs() <= tolerance * scale,
        "got {got}, expected {expected} within {tolerance:e}"
    );
}

/// The number at a dotted path, such as `reactions.0.fy`.
#[track_caller]
pub(crate) fn number(json: &Value, path: &str) -> f64 {
    let found = json.pointer(&format!("/{}", path.replace('.', "/")));
    found.and_then(Value::as_f64).unwrap_or_else(|| panic!("no number at {path}: {found:?}"))
}
