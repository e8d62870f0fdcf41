//! Numerical semigroups on bit masks, and the trees that list them (docs/algorithms/small.md).

mod by_frobenius;
mod by_genus;
pub(crate) mod narrowed;
mod route;
mod semigroup;
mod set;
#[cfg(test)]
mod tests;
mod walk;

pub(crate) use route::by_masks;
pub(crate) use semigroup::Small;
pub(crate) use set::SmallSet;
pub(crate) use walk::{Node, Tasks};
