//! Results as text, JSON, CSV, SVG, HTML and VTU.

mod chart;
pub mod continuum;
pub mod element;
mod escape;
pub mod line;
pub mod mesh;
mod page;
mod picture;
// Only `kij sweep` fills these plain tables, and they change with it.
#[doc(hidden)]
pub mod sweep;
mod table;
mod units;

pub use units::Units;
