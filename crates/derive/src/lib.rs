//! Shape functions, operators and closed-form integrals from an element definition.
