//! End-to-end tests: the `kij` binary, run as its users run it. One test binary keeps linking short.

mod continua;
mod elements;
mod lines;
mod manual;
mod meshes;
mod pictures;
mod support;
mod sweeps;
