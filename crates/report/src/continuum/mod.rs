//! The results of plane, plate and solid models.

mod data;
mod market;
mod tables;

pub use data::{csv, json};
pub use market::{write_load, write_stiffness, write_unknowns};
pub use tables::text;
