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

/// What most invariants use of the layers below.
mod prelude {
    pub(crate) use std::ops::RangeInclusive;

    pub(crate) use crate::base::method::Methods;
    pub(crate) use crate::containers::cursor::*;
    pub(crate) use crate::structures::affine::full::Full;
    pub(crate) use crate::structures::apery::Apery;
    pub(crate) use crate::structures::graphs::element::Graph;
    pub(crate) use crate::structures::integer_program::estimates;
    pub(crate) use crate::structures::lattice::{Moves, Order, Relations};
    pub(crate) use crate::structures::lengths::element::{End, Lengths};
    pub(crate) use crate::structures::lengths::frame::{Frame, Reduced};
    pub(crate) use crate::structures::masks::{Small, by_masks};
    pub(crate) use crate::structures::prelude::*;
    pub(crate) use crate::{AffineMonoid, Generators, Semigroup};
}
