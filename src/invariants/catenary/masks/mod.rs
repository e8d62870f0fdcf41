//! Catenary degrees of a semigroup with Frobenius number at most 127 (docs/algorithms/small.md).

mod degrees;
mod greatest;
mod levels;
mod listing;

pub(crate) use degrees::catenary_degrees;
pub(crate) use greatest::catenary_degree;
