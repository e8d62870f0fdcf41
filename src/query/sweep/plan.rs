//! What a sweep computes, and for which part of its source.

use std::time::Duration;

use crate::query::prelude::*;

pub(super) const WHAT: &str = "the results of a sweep";

/// What to compute for each monoid of a [`Source`](super::Source), on all threads.
///
/// ```
/// use nsfact::query::{Invariant, Source, Sweep};
///
/// let delta = [Invariant::named("delta_set")?];
/// let tally = Sweep::new(&delta).tally(Source::genus(20..=20), &nsfact::Control::new())?;
/// assert_eq!((tally.entries(), tally.rows().len()), (37396, 95));
/// # Ok::<(), nsfact::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Sweep<'a> {
    /// As given to [`Self::new`].
    pub invariants: &'a [&'a Invariant],
    /// As given to [`Self::part()`].
    pub part: Option<(u64, u64)>,
    /// As given to [`Self::time_limit()`].
    pub time_limit: Option<Duration>,
    pub(crate) skip: u64,
    pub(super) examples_as_listed: bool,
}

impl<'a> Sweep<'a> {
    /// The invariants must take no argument.
    pub fn new(invariants: &'a [&'a Invariant]) -> Self {
        Self { invariants, ..Self::default() }
    }

    /// Takes only part `part`, from 1, of `parts`. The parts are disjoint, and about equally large.
    pub fn part(self, part: u64, parts: u64) -> Self {
        Self { part: Some((part, parts)), ..self }
    }

    /// Computes nothing for the first `entries` of the part, which an earlier run has done. Their
    /// rows come with no values, and a tally leaves them out.
    pub fn skip(self, entries: u64) -> Self {
        Self { skip: entries, ..self }
    }

    /// Gives each entry this long. An invariant that starts late still gets its equal share, and
    /// one that is not done in time has the value [`Error::TimeLimit`].
    pub fn time_limit(self, limit: Duration) -> Self {
        Self { time_limit: Some(limit), ..self }
    }

    /// Makes a tally compare its examples by [`Row::generators`](super::Row::generators), for a
    /// caller that shows those and not the minimal ones.
    pub fn examples_as_listed(self) -> Self {
        Self { examples_as_listed: true, ..self }
    }

    /// A time limit from any float.
    pub(crate) fn seconds(self, seconds: f64) -> Result<Self> {
        if seconds.is_nan() || seconds <= 0.0 {
            return Err(invalid!("the time limit must be positive"));
        }
        let limit = Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX);
        Ok(self.time_limit(limit.max(Duration::from_nanos(1))))
    }

    pub(super) fn check(&self) -> Result<()> {
        if let Some((part, parts)) = self.part.filter(|own| !(1..=own.1).contains(&own.0)) {
            return Err(invalid!("there is no part {part} of {parts}; parts count from 1"));
        }
        self.time_limit.map(|limit| self.seconds(limit.as_secs_f64())).transpose()?;
        match self.invariants.iter().find(|invariant| invariant.arguments != Arguments::Nothing) {
            Some(other) => Err(invalid!(
                "a sweep takes invariants of the whole monoid, and {} needs an argument",
                other.name
            )),
            None => Ok(()),
        }
    }

    pub(super) fn parts(&self) -> u64 {
        self.part.map_or(1, |(_, parts)| parts)
    }

    /// Whether this part has the piece numbered `index`. Pieces are dealt out in turn.
    pub(super) fn is_dealt(&self, index: u64) -> bool {
        self.part.is_none_or(|(part, parts)| index % parts == part - 1)
    }
}
