//! Model files, units and sections, read into problems for the solvers.
