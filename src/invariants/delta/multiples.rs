//! A delta set as the methods find it.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use super::WHAT;
use crate::base::arithmetic::{narrow, wide_mul};
use crate::control::Buffer;
use crate::{Control, Result};

/// The j for which j d is in the set.
pub(super) struct Multiples(Buffer<bool>);

impl Multiples {
    pub(super) fn new(control: &Control) -> Self {
        Self(control.buffer(WHAT))
    }

    #[inline]
    pub(super) fn insert(&mut self, multiple: usize, control: &Control) -> Result<()> {
        if multiple >= self.0.len() {
            self.0.pad(multiple + 1, false, control)?;
        }
        self.0[multiple] = true;
        Ok(())
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(|&multiple| self.0[multiple])
    }

    /// The greatest j such that 1, ..., j are all in the set.
    pub(super) fn unbroken_run(&self) -> usize {
        self.0.iter().skip(1).take_while(|&&found| found).count()
    }

    /// The union of the sets that `find` makes from the pieces of `range`, on several threads.
    pub(super) fn gather(
        range: Range<usize>,
        piece: usize,
        threads: usize,
        control: &Control,
        find: impl Fn(Range<usize>, &mut Self, &Control) -> Result<()> + Sync,
    ) -> Result<Self> {
        let union = Mutex::new(Self::new(control));
        control.for_each(threads, range.clone().step_by(piece), |start, control| {
            let mut found = Self::new(control);
            control.report("the delta set", start as u64, range.end as u64);
            find(start..range.end.min(start + piece), &mut found, control)?;
            let mut union = union.lock().unwrap_or_else(PoisonError::into_inner);
            found.iter().try_for_each(|multiple| union.insert(multiple, control))
        })?;
        Ok(union.into_inner().unwrap_or_else(PoisonError::into_inner))
    }

    pub(super) fn times(&self, step: i64, control: &Control) -> Result<Buffer<i64>> {
        let gap = |multiple| narrow(wide_mul(step, multiple as i64), "a difference of lengths");
        control.try_collected(WHAT, self.iter().map(gap))
    }
}
