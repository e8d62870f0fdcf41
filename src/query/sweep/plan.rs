//! The settings of a sweep.

use std::time::Duration;

use crate::Result;
use crate::base::error::invalid;
use crate::query::{Arguments, Invariant};

pub(super) const WHAT: &str = "the results of a sweep";

#[derive(Clone, Copy, Debug)]
pub(super) struct Plan<'a> {
    pub invariants: &'a [&'a Invariant],
    /// From 1.
    pub part: u64,
    pub parts: u64,
    pub skip: u64,
    pub time_limit: Option<Duration>,
    /// Whether a tally compares its examples by the source's lists, not by minimal generators.
    pub examples_as_listed: bool,
}

impl Plan<'_> {
    pub(super) fn check(&self) -> Result<()> {
        let Self { part, parts, .. } = *self;
        if !(1..=parts).contains(&part) {
            return Err(invalid!("there is no part {part} of {parts}; parts count from 1"));
        }
        if self.time_limit == Some(Duration::ZERO) {
            return Err(invalid!("the time limit must be positive"));
        }
        match self.invariants.iter().find(|invariant| invariant.arguments != Arguments::Nothing) {
            Some(other) => Err(invalid!(
                "a sweep takes invariants of the whole monoid, and {} needs an argument",
                other.name
            )),
            None => Ok(()),
        }
    }

    /// Whether this part has the piece numbered `index`. Pieces are dealt out in turn.
    pub(super) fn is_dealt(&self, index: u64) -> bool {
        index % self.parts == self.part - 1
    }
}
