//! Loops over elements at the speed of a table: once the calls for single elements have cost about
//! as much as a short table around them would, that table is computed and kept.

use std::ops::RangeInclusive;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::kept::{Keep, Kept, Key, keep_fields};
use super::tables::SetList;
use crate::base::costs::{LEAST_CALL, LEAST_THRESHOLDS};
use crate::control::Buffer;
use crate::{Control, Result};

/// The most entries of a kept table.
const LONGEST: i64 = 1 << 20;

/// The least work of one entry, its memory included.
const WORK_PER_ENTRY: u64 = 4;

/// A set this short is copied unchecked, since the check would cost more than the rest of its call.
const SHORT_SET: usize = 16;

/// A table that can be kept.
pub(crate) trait Table: Keep {
    type Entry;

    /// Runs under the lock, so it must not tick: the observer may use the monoid.
    fn copy_entry(&self, index: usize, control: &Control) -> Result<Self::Entry>;
}

impl Table for Buffer<i64> {
    type Entry = i64;

    fn copy_entry(&self, index: usize, _: &Control) -> Result<i64> {
        Ok(self[index])
    }
}

impl Table for SetList {
    type Entry = Vec<i64>;

    fn copy_entry(&self, index: usize, control: &Control) -> Result<Vec<i64>> {
        let entry = self.entry(index);
        if entry.len() <= SHORT_SET {
            return Ok(entry.to_vec());
        }
        let mut set = control.reserved("an entry of a table", entry.len())?;
        set.append(entry).map(|()| set.into_vec())
    }
}

/// An invariant with a value for each integer.
pub(crate) struct Tabled<'a, T: Table> {
    pub key: Key,
    /// The length of a loop's first table: about as many entries as cost what a table's start does.
    pub first_len: i64,
    /// About the least work of a table, or 0 if that is not known. None is tried sooner.
    pub table_work: &'a dyn Fn(&RangeInclusive<i64>) -> u64,
    pub single: &'a dyn Fn() -> Result<T::Entry>,
    pub table: &'a dyn Fn(RangeInclusive<i64>) -> Result<T>,
}

struct Window<T> {
    first: i64,
    last: i64,
    table: T,
    /// The calls that it has answered.
    hits: AtomicU64,
}

keep_fields!([T: Keep] Window<T>: table);

/// The value at `n`, if the kept table has it.
#[inline]
pub(crate) fn look_up<T: Table>(
    key: Key,
    n: i64,
    kept: &Kept,
    control: &Control,
) -> Option<Result<T::Entry>> {
    kept.read(key, |window: &Window<T>| {
        (window.first..=window.last).contains(&n).then(|| {
            window.hits.store(window.hits.load(Relaxed) + 1, Relaxed);
            window.table.copy_entry(n.abs_diff(window.first) as usize, control)
        })
    })
}

/// The value at `n`: from the kept table, from a new one, or alone.
///
/// A table may cost far more than the entries that the loop will want. So it is stopped at twice
/// the work of the loop so far, and is then not tried again until the loop has done twice that
/// more.
pub(crate) fn recall<T: Table>(
    invariant: Tabled<T>,
    n: i64,
    kept: &Kept,
    control: &Control,
) -> Result<T::Entry> {
    let key = invariant.key;
    if let Some(entry) = look_up::<T>(key, n, kept, control) {
        return entry;
    }
    let earlier = kept.read(key, |window: &Window<T>| {
        Some((window.first, window.last, window.hits.load(Relaxed)))
    });
    let mut note = kept.note::<Window<T>>(key);
    let saved = earlier.map_or(0, |(_, _, hits)| hits.saturating_mul(LEAST_CALL));
    let allowance = note.spent.saturating_add(saved).saturating_mul(2);
    let (low, high) = note.asked.map_or((n, n), |(low, high)| (low.min(n), high.max(n)));
    let (low, high) = if high.abs_diff(low) < LONGEST as u64 / 2 { (low, high) } else { (n, n) };
    let neighbour = earlier.map(|(first, last, _)| (first, last)).or(note.asked);
    let range = neighbour.and_then(|neighbour| beside(neighbour, n, invariant.first_len));
    let is_loop = low < high || note.asked == Some((n, n));
    let range = range.or_else(|| is_loop.then(|| around(low, high, n)));
    note.asked = Some((low, high));

    let (before, mut entry) = (control.work_done(), None);
    if let Some(range) = range
        && allowance >= LEAST_THRESHOLDS
        && allowance >= range.end().abs_diff(*range.start()) * WORK_PER_ENTRY
        && note.spent >= note.retry_at
        && allowance >= (invariant.table_work)(&range)
    {
        let (first, last) = (*range.start(), *range.end());
        let table = || control.as_one_step(|| (invariant.table)(range));
        let mut is_kept = false;
        if let Some(table) = control.trial(allowance, table)? {
            let window = kept.put(key, Window { first, last, table, hits: 0.into() }, control);
            is_kept = std::sync::Arc::strong_count(&window) > 1;
            entry = Some(window.table.copy_entry(n.abs_diff(first) as usize, control)?);
        }
        if !is_kept {
            note.retry_at = note.spent.saturating_add(allowance.saturating_mul(2));
        }
    }
    let before = if entry.is_some() { before } else { control.work_done() };
    let entry = entry.map_or_else(invariant.single, Ok)?;
    note.spent = note.spent.saturating_add(control.work_done() - before + LEAST_CALL);
    kept.change_note::<Window<T>>(key, |own| *own = note);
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
