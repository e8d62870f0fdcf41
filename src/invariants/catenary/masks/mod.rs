//! Catenary degrees of a small semigroup.

mod degrees;
mod greatest;
mod levels;
mod listing;

pub(crate) use degrees::catenary_degrees;
pub(crate) use greatest::catenary_degree;
