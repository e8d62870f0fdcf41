//! What several invariants build from a list of generators, and what a monoid can keep.

pub(crate) mod affine;
pub(crate) mod apery;
pub(crate) mod degrees;
pub(crate) mod graphs;
pub(crate) mod integer_program;
pub(crate) mod lattice;
pub(crate) mod lengths;
pub(crate) mod masks;
pub(crate) mod up_to_three;
