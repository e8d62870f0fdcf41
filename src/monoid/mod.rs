//! The three kinds of monoid: their generators, their elements, and their kept work.

pub(crate) mod affine;
pub(crate) mod any;
pub(crate) mod generators;
pub(crate) mod large;
pub(crate) mod semigroup;
