//! `kij solve` for planes, plates and solids.

use kij_input::{Error, Result};
use kij_model::{ModelFile, Scope};

use super::{Args, Timings};

pub(super) fn run(_: &Args, _: &ModelFile, _: &Scope, _: &mut Timings) -> Result<()> {
    Err(Error::new("planes, plates and solids cannot be solved yet"))
}
