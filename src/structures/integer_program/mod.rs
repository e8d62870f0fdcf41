//! Integer programs in a few generators of any size: the vectors of one degree in a box.
//!
//! Floating point guides them and decides nothing. `docs/algorithms/programs.md` has the proofs.

mod bounds;
mod coset;
pub(crate) mod estimates;
pub(crate) mod fiber;
mod guide;
mod integer;
mod optimum;
mod relaxation;
mod search;
mod simplex;
#[cfg(test)]
mod tests;
mod walk;

pub(crate) use bounds::{Bounds, Point, Side};
pub(crate) use integer::Program;
pub(crate) use search::{Condition, Cuts};
pub(crate) use walk::Line;
