//! Results as text, JSON, CSV, SVG, HTML and VTU.
