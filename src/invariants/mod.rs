//! One folder for each family of invariants, with its chooser, its catalogue entries, and one file
//! for each method.

pub(crate) mod betti;
pub(crate) mod catenary;
pub(crate) mod closed_forms;
pub(crate) mod counts;
pub(crate) mod delta;
pub(crate) mod factorizations;
pub(crate) mod frobenius;
pub(crate) mod graver;
pub(crate) mod lengths;
pub(crate) mod membership;
pub(crate) mod moebius;
pub(crate) mod monotone_catenary;
pub(crate) mod omega;
pub(crate) mod shared;
pub(crate) mod tame;
pub(crate) mod witnesses;
