//! Optimised element kernels in Rust, C, Fortran, Python and MATLAB.
