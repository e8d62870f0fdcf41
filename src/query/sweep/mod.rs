//! Invariants of many monoids: one row for each monoid of a source, or a tally of their values.

mod description;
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

pub use description::Description;
use order::Finished;
pub use plan::Sweep;
use plan::WHAT;
pub use row::Row;
use source::Origin;
pub use source::{Entry, Feed, Next, Source};
pub use tally::{Tally, TallyRow};

use super::prelude::*;

impl Sweep<'_> {
    /// Passes each row to `visit` as soon as it and all before it are done, on the calling thread.
    /// The order does not depend on the threads, nor the memory on the size of the source.
    pub fn rows(
        &self,
        source: Source,
        control: &Control,
        mut visit: impl FnMut(Row) -> Result<()>,
    ) -> Result<()> {
        engine::run(self, source, false, control, &mut |finished| match finished {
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
        let (mut tally, mut held) = (Tally::new(self), control.charge(WHAT));
        engine::run(self, source, true, control, &mut |finished| match finished {
            Finished::Tally(more) => {
                held.add_taken(tally.absorb(more)?)?;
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
        let known = if let Origin::Feed(feed) = &source.0 { feed.count() } else { None };
        let of_part = (known.unwrap_or(0) as u64).checked_div(self.parts()).unwrap_or(0);
        let least = of_part.saturating_sub(self.skip) as usize;
        let least_integers = least.saturating_mul(self.invariants.len() + 1);
        control.admit(WHAT, least_integers, least)?;
        control.afford(WHAT, least_integers.saturating_mul(size_of::<Value>()))?;
        values.reserve(least)?;
        let mut skip = self.skip;
        self.rows(source, control, |row| {
            if skip > 0 {
                skip -= 1;
                return Ok(());
            }
            let value = value_of(row)?;
            held.add_taken(value.heap_bytes())?;
            values.push(value)
        })?;
        let Value::List(values) = Value::List(values.into_vec()).admitted(control)? else {
            unreachable!("it was made a list")
        };
        Ok(values)
    }
}
