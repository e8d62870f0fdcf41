//! The blocks of values that go through the passes.

use std::ops::Range;

use crate::kernel::Lane;

pub(super) const WHAT: &str = "the passes for ω";

/// Values that stay in the first-level cache from pass to pass.
pub(super) const BLOCK: usize = 4096;

/// Raises `values`, which start at `first`, to 0 at −y for each y of `group` that they reach, and
/// takes those out of the group.
pub(super) fn place_zeros<T: Lane>(
    values: &mut [T],
    first: i64,
    group: &mut Range<usize>,
    offsets: &[i64],
) {
    for &y in offsets[group.clone()].iter().rev() {
        let Some(value) = values.get_mut((-y - first) as usize) else { break };
        *value = T::ZERO.max(*value);
        group.end -= 1;
    }
}

/// The values of a ring.
pub(super) fn oldest_first<T: Lane>(
    ring: &[T],
    oldest: usize,
) -> impl ExactSizeIterator<Item = i64> {
    (oldest..oldest + ring.len())
        .map(move |slot| ring[if slot < ring.len() { slot } else { slot - ring.len() }].into())
}

/// A round is the blocks that the threads compute before they meet.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// Values that go through all the passes together.
    pub block: usize,
    /// The most values between two meetings of the threads.
    pub round: usize,
    pub keeps_history: bool,
}
