//! Tame degrees.

mod apery;
pub(super) mod leads;
