//! The results of plane, plate and solid models.

mod data;
mod diagrams;
mod market;
mod page;
mod pictures;
mod tables;
mod vtu;

pub use data::{csv, json};
pub use diagrams::plot;
pub use market::{write_load, write_stiffness, write_unknowns};
pub use page::html;
pub use tables::text;
pub use vtu::vtu;
