//! Sparse symmetric systems: ordering, Cholesky factorisation and eigenvalues.
