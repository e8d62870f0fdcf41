//! What the invariants of an affine monoid build from its generators.

pub(crate) mod divisors;
pub(crate) mod full;
