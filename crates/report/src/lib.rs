//! Results as text, JSON, CSV, SVG, HTML and VTU.

mod chart;
mod escape;
mod page;
mod table;
mod units;

pub use units::Units;
