//! Invariants of many monoids: a source of monoids, folded into rows or into a tally.

mod engine;
mod evaluate;
mod order;
mod plan;
mod row;
mod small;
mod source;
mod tally;
mod tasks;
mod trees;
mod tuples;

use std::time::Duration;

use order::Finished;
use plan::{Plan, WHAT};
pub use row::Row;
pub use source::{Entry, Feed, Next, Source};
pub use tally::{Tally, TallyRow};

use super::{Invariant, Value};
use crate::{Control, Result};

/// What to compute for each monoid of a [`Source`], on all threads.
///
/// ```
/// use nsfact::query::{Invariant, Source, Sweep};
///
/// let delta = [Invariant::named("delta_set")?];
/// let tally = Sweep::new(&delta).tally(Source::genus(20..=20), &nsfact::Control::new())?;
/// assert_eq!((tally.entries(), tally.rows().len()), (37396, 95));
/// # Ok::<(), nsfact::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Sweep<'a>(Plan<'a>);

impl<'a> Sweep<'a> {
    /// The invariants must take no argument.
    pub fn new(invariants: &'a [&'a Invariant]) -> Self {
        Self(Plan {
            invariants,
            part: 1,
            parts: 1,
            skip: 0,
            time_limit: None,
            examples_as_listed: false,
        })
    }

    /// Takes only part `part`, from 1, of `parts`. The parts are disjoint, and about equally large.
    #[must_use]
    pub fn part(self, part: u64, parts: u64) -> Self {
        Self(Plan { part, parts, ..self.0 })
    }

    /// Computes nothing for the first `entries` of the part, which an earlier run has done. Their
    /// rows come with no values, and a tally leaves them out.
    #[must_use]
    pub fn skip(self, entries: u64) -> Self {
        Self(Plan { skip: entries, ..self.0 })
    }

    /// Gives each entry this long. An invariant that starts late still gets its equal share, and
    /// one that is not done in time has the value [`Error::TimeLimit`](crate::Error::TimeLimit).
    #[must_use]
    pub fn time_limit(self, limit: Duration) -> Self {
        Self(Plan { time_limit: Some(limit), ..self.0 })
    }

    /// Makes a tally compare its examples by [`Row::generators`], for a caller that shows those
    /// and not [`Row::minimal_generators`].
    #[must_use]
    pub fn examples_as_listed(self) -> Self {
        Self(Plan { examples_as_listed: true, ..self.0 })
    }

    /// Passes each row to `visit` as soon as it and all before it are done, on the calling thread.
    /// The order does not depend on the threads, nor the memory on the size of the source.
    pub fn rows(
        &self,
        source: Source,
        control: &Control,
        mut visit: impl FnMut(Row) -> Result<()>,
    ) -> Result<()> {
        engine::run(&self.0, source, false, control, &mut |finished| match finished {
            Finished::Row(row) => visit(row),
            Finished::Tally(_) => Ok(()),
        })
    }

    /// Each distinct list of values, with its count and its least example.
    pub fn tally(&self, source: Source, control: &Control) -> Result<Tally> {
        self.tally_in_steps(source, control, |_| Ok(()))
    }

    /// As [`Self::tally`], and often shows `step` the tally of the first entries, from which a run
    /// with [`Self::skip`] can go on.
    pub fn tally_in_steps(
        &self,
        source: Source,
        control: &Control,
        mut step: impl FnMut(&Tally) -> Result<()>,
    ) -> Result<Tally> {
        let (mut tally, mut held) = (Tally::new(&self.0), control.charge(WHAT));
        engine::run(&self.0, source, true, control, &mut |finished| match finished {
            Finished::Tally(more) => {
                held.add(tally.absorb(more)?)?;
                step(&tally)
            }
            Finished::Row(_) => Ok(()),
        })?;
        tally.sort(control)?;
        Ok(tally)
    }

    /// The list of `value_of` each row that is not skipped. It counts against the memory budget and
    /// the copy limit.
    pub(crate) fn collect(
        &self,
        source: Source,
        control: &Control,
        value_of: impl Fn(Row) -> Result<Value>,
    ) -> Result<Vec<Value>> {
        let (mut values, mut held) = (control.buffer(WHAT), control.charge(WHAT));
        let least = tasks::least_entries(&source, &self.0);
        let least_integers = least.saturating_mul(self.0.invariants.len() + 1);
        control.admit(WHAT, least_integers, least)?;
        control.afford(WHAT, least_integers.saturating_mul(size_of::<Value>()))?;
        values.reserve(least)?;
        let mut skip = self.0.skip;
        self.rows(source, control, |row| {
            if skip > 0 {
                skip -= 1;
                return Ok(());
            }
            let value = value_of(row)?;
            held.add(value.heap_bytes())?;
            values.push(value)
        })?;
        let Value::List(values) = Value::List(values.into_vec()).admitted(control)? else {
            unreachable!("it was made a list")
        };
        Ok(values)
    }
}
