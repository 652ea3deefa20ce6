//! `kij solve` for beams and frames.

use kij_input::{Error, Result};
use kij_model::{ModelFile, Scope};

use super::{Args, Timings};

pub(super) fn run(_: &Args, _: &ModelFile, _: &Scope, _: &mut Timings) -> Result<()> {
    Err(Error::new("beams and frames cannot be solved yet"))
}
