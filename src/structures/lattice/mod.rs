//! Gröbner bases of lattice ideals, as rewriting systems on exponent vectors.
//!
//! A monoid is given here by its generators as columns: `dimension` coordinates each, laid end
//! to end. None is zero and none has a negative coordinate.

mod classes;
mod completion;

pub(crate) mod fiber;
mod grading;
mod graver;
pub(crate) mod kernel_basis;
pub(crate) mod lead_index;
mod lifting;
mod lll;
mod markov;
mod relations;
pub(crate) mod sumset;
pub(crate) mod tableau;

pub(crate) use classes::lead_length;
pub(crate) use completion::{Completion, Ideal, Pending};

pub(crate) use grading::check_variables;
pub(crate) use markov::Moves;
pub(crate) use relations::Relations;

pub(crate) use crate::base::order::Order;
