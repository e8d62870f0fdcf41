//! What several invariants build from a list of generators, and what a monoid can keep.

pub(crate) mod apery;
pub(crate) mod corners;
pub(crate) mod degrees;
pub(crate) mod distances;
pub(crate) mod divisors;
pub(crate) mod few;
pub(crate) mod frame;
pub(crate) mod full;
pub(crate) mod graph;
pub(crate) mod heights;
pub(crate) mod knapsack;
pub(crate) mod lattice;
pub(crate) mod layer;
pub(crate) mod lengths;
mod lines;
pub(crate) mod membership;
pub(crate) mod periodic;
pub(crate) mod programs;
pub(crate) mod progression;
pub(crate) mod recurrence;
pub(crate) mod small;
pub(crate) mod sums;
pub(crate) mod supports;
pub(crate) mod tableau;
