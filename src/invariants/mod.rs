//! One folder for each family of invariants, with its chooser, its catalogue entries, and one file
//! for each method.

pub(crate) mod betti;
pub(crate) mod catenary;
mod degrees;
pub(crate) mod delta;
pub(crate) mod factorizations;
pub(crate) mod frobenius;
pub(crate) mod lengths;
pub(crate) mod omega;
pub(crate) mod tame;
