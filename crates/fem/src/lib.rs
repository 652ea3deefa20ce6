//! Beams, frames and continua, solved with generated kernels.

pub mod continuum;
pub mod line;
