//! Element kernels written by cargo regen.
