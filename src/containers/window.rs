//! Loops over elements at the speed of a table: once single calls have earned it, a short table
//! around them is computed and kept.

use std::ops::RangeInclusive;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::kept::{Keep, Kept};
use crate::base::costs::{LEAST_CALL, LEAST_TABLE_FOR_LOOP};
use crate::containers::kept::Key;
use crate::control::Charge;
use crate::{Control, Result};

/// The most entries of a kept table.
const LONGEST: i64 = 1 << 20;

/// The least work of one entry, its memory included.
const WORK_PER_ENTRY: u64 = 4;

/// An invariant with a value for each integer.
pub(crate) trait Tabled {
    type Table: Keep;
    type Entry;

    /// Tells it from the other invariants with this type of table.
    fn key(&self) -> Key;
    /// The length of a loop's first table: about as many entries as cost what a table's start does.
    fn first_len(&self) -> i64;
    /// About the least work of a table, if that is known. None is tried sooner.
    fn table_work(&self, _range: &RangeInclusive<i64>) -> u64 {
        0
    }
    fn single(&self, n: i64, control: &Control) -> Result<Self::Entry>;
    fn table(&self, range: RangeInclusive<i64>, control: &Control) -> Result<Self::Table>;
    /// Runs under the lock, so it must not tick: the observer may use the monoid.
    fn entry(table: &Self::Table, index: usize, control: &Control) -> Result<Self::Entry>;
}

struct Window<T> {
    first: i64,
    last: i64,
    table: T,
    /// The calls that it has answered.
    hits: AtomicU64,
}

impl<T: Keep> Keep for Window<T> {
    fn charges(&mut self, visit: &mut dyn FnMut(&mut Charge)) {
        self.table.charges(visit);
    }
}

/// The value at `n`, if the kept table has it.
#[inline]
pub(crate) fn look_up<I: Tabled>(
    key: Key,
    n: i64,
    kept: &Kept,
    control: &Control,
) -> Option<Result<I::Entry>> {
    kept.read(key, |window: &Window<I::Table>| {
        (window.first..=window.last).contains(&n).then(|| {
            window.hits.store(window.hits.load(Relaxed) + 1, Relaxed);
            I::entry(&window.table, n.abs_diff(window.first) as usize, control)
        })
    })
}

/// The value at `n`: from the kept table, from a new one, or alone.
///
/// A table may be far dearer than the entries that the loop will want. So it is a trial, allowed
/// twice the work of the loop so far, and after a failure the loop must earn twice that again.
pub(crate) fn recall<I: Tabled>(
    invariant: &I,
    n: i64,
    kept: &Kept,
    control: &Control,
) -> Result<I::Entry> {
    let key = invariant.key();
    if let Some(entry) = look_up::<I>(key, n, kept, control) {
        return entry;
    }
    let earlier = kept.read(key, |window: &Window<I::Table>| {
        Some((window.first, window.last, window.hits.load(Relaxed)))
    });
    let mut note = kept.note::<Window<I::Table>>(key);
    let saved = earlier.map_or(0, |(_, _, hits)| hits.saturating_mul(LEAST_CALL));
    let allowance = note.spent.saturating_add(saved).saturating_mul(2);
    let (low, high) = note.asked.map_or((n, n), |(low, high)| (low.min(n), high.max(n)));
    let (low, high) = if high.abs_diff(low) < LONGEST as u64 / 2 { (low, high) } else { (n, n) };
    let neighbour = earlier.map(|(first, last, _)| (first, last)).or(note.asked);
    let range = neighbour.and_then(|neighbour| beside(neighbour, n, invariant.first_len()));
    let is_loop = low < high || note.asked == Some((n, n));
    let range = range.or_else(|| is_loop.then(|| around(low, high, n)));
    note.asked = Some((low, high));

    let (before, mut entry) = (control.work_done(), None);
    if let Some(range) = range
        && allowance >= LEAST_TABLE_FOR_LOOP
        && allowance >= range.end().abs_diff(*range.start()) * WORK_PER_ENTRY
        && note.spent >= note.retry_at
        && allowance >= invariant.table_work(&range)
    {
        let (first, last) = (*range.start(), *range.end());
        let table = || control.as_one_step(|| invariant.table(range, control));
        let mut is_kept = false;
        if let Some(table) = control.trial(allowance, table)? {
            let window = kept.put(key, Window { first, last, table, hits: 0.into() }, control);
            is_kept = std::sync::Arc::strong_count(&window) > 1;
            entry = Some(I::entry(&window.table, n.abs_diff(first) as usize, control)?);
        }
        if !is_kept {
            note.retry_at = note.spent.saturating_add(allowance.saturating_mul(2));
        }
    }
    let before = if entry.is_some() { before } else { control.work_done() };
    let entry = entry.map_or_else(|| invariant.single(n, control), Ok)?;
    note.spent = note.spent.saturating_add(control.work_done() - before + LEAST_CALL);
    kept.change_note::<Window<I::Table>>(key, |own| *own = note);
    Ok(entry)
}

/// For a loop that has just left `first..=last`: the next range in its direction, twice as long.
fn beside((first, last): (i64, i64), n: i64, least_len: i64) -> Option<RangeInclusive<i64>> {
    let len = (2 * (last - first + 1)).clamp(least_len, LONGEST);
    let is_near = |end: i64| n.abs_diff(end) <= len as u64 / 4;
    if n > last && is_near(last) {
        Some(n..=n.saturating_add(len - 1))
    } else {
        (n < first && is_near(first)).then(|| n.saturating_sub(len - 1)..=n)
    }
}

/// For calls in any order: all that was asked for, and as much again on the side of the last call.
fn around(low: i64, high: i64, n: i64) -> RangeInclusive<i64> {
    let more = |at_end: bool| if at_end { high - low } else { 0 };
    low.saturating_sub(more(n == low))..=high.saturating_add(more(n == high))
}
