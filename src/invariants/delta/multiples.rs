//! A delta set while a method gathers it. Its members are multiples of d.

use super::WHAT;
use crate::invariants::prelude::*;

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

    fn iter(&self) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(|&multiple| self.0[multiple])
    }

    /// The greatest j such that 1, ..., j are all in the set.
    pub(super) fn unbroken_run(&self) -> usize {
        self.0.iter().skip(1).take_while(|&&found| found).count()
    }

    pub(super) fn unite(&mut self, other: &Self, control: &Control) -> Result<()> {
        other.iter().try_for_each(|multiple| self.insert(multiple, control))
    }

    pub(super) fn times(&self, step: i64, control: &Control) -> Result<Buffer<i64>> {
        let gap = |multiple| narrow(wide_mul(step, multiple as i64), "a difference of lengths");
        control.try_collected(WHAT, self.iter().map(gap))
    }
}
