//! Number types and calling conventions of kij's element kernels.
