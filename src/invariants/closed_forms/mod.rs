//! Formulas for two generators, and for three of any size. See docs/algorithms/frobenius.md.

pub(crate) mod large;
pub(crate) mod two;
