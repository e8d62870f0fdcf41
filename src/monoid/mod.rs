//! The kinds of monoid: their generators, their elements, and their kept work.

pub(crate) mod affine;
pub(crate) mod any;
mod block;
pub(crate) mod generators;
pub(crate) mod large;
mod ray;
pub(crate) mod semigroup;
pub(crate) mod views;
