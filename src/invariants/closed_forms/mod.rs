//! Formulas for two generators, and for three of any size.

pub(crate) mod large;

pub(crate) mod two;
