//! The ways of taking a table: whole, into the caller's buffer, or in blocks.

use std::mem::MaybeUninit;
use std::ops::RangeInclusive;

use crate::base::arithmetic::size;
use crate::{Control, Error, Result};

/// The entries of a table over `range`. An impossible number is left for the budget to refuse.
pub(crate) fn table_len(range: &RangeInclusive<i64>) -> usize {
    let len = i128::from(*range.end()) - i128::from(*range.start()) + 1;
    if range.is_empty() { 0 } else { size(len) }
}

/// The values of an invariant at consecutive integers. One implementation serves every way of
/// taking its table.
pub(crate) trait Cursor {
    /// Writes the next values.
    fn fill(&mut self, out: &mut [i64], control: &Control) -> Result<()>;
}

impl<F: FnMut(&mut [i64], &Control) -> Result<()>> Cursor for F {
    fn fill(&mut self, out: &mut [i64], control: &Control) -> Result<()> {
        self(out, control)
    }
}

/// A place for an integer in a caller's buffer, which from C may be uninitialised.
pub(crate) trait Slot {
    fn of(value: i64) -> Self;
}

impl Slot for i64 {
    fn of(value: i64) -> Self {
        value
    }
}

impl Slot for MaybeUninit<i64> {
    fn of(value: i64) -> Self {
        Self::new(value)
    }
}

/// Values in a streamed block.
pub(crate) const BLOCK: usize = 1 << 13;

pub(crate) fn whole_table(
    what: &'static str,
    range: &RangeInclusive<i64>,
    control: &Control,
    fill: impl FnOnce(&mut [i64]) -> Result<()>,
) -> Result<Vec<i64>> {
    control.admit(what, table_len(range), 1)?;
    let mut table = control.untouched(what, table_len(range))?;
    fill(&mut table)?;
    Ok(table.into_vec())
}

/// The range that a caller's buffer stands for.
pub(crate) fn range_of(from: i64, len: usize) -> Result<RangeInclusive<i64>> {
    if len == 0 {
        return Ok(RangeInclusive::new(0, -1));
    }
    let to = from.checked_add(len as i64 - 1);
    Ok(from..=to.ok_or(Error::Overflow("the last element of the table"))?)
}

pub(crate) fn stream_blocks(
    range: RangeInclusive<i64>,
    cursor: &mut dyn Cursor,
    control: &Control,
    mut visit: impl FnMut(i64, &[i64]) -> Result<()>,
) -> Result<()> {
    let len = table_len(&range);
    let mut block = control.zeroed("a block of a table", len.min(BLOCK))?;
    for first in range.clone().step_by(BLOCK) {
        let values = &mut block[..table_len(&(first..=*range.end())).min(BLOCK)];
        cursor.fill(values, control)?;
        control.report("writing the table", first.abs_diff(*range.start()), len as u64);
        visit(first, values)?;
    }
    Ok(())
}
