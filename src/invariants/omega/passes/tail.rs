//! ω once only passes without children feed the pass of n_1 or run beside it. Those just repeat
//! themselves, so any stretch of integers can be crossed in one leap.

use std::ops::Range;

use super::blocks::WHAT;
use super::leaf::{CHUNK, Leaf};
use crate::control::Buffer;
use crate::invariants::omega::source::Source;
use crate::{Control, Result};

pub(in crate::invariants::omega) struct Tail {
    /// The pass of n_1 on the current block, which is one period from `start`.
    root: Buffer<i64>,
    start: i64,
    leaves: Buffer<Leaf>,
    settles_at: i64,
}

impl Tail {
    /// `root` and every leaf hold their last values before `next`.
    pub(super) fn new(root: Buffer<i64>, leaves: Buffer<Leaf>, next: i64, settles_at: i64) -> Self {
        Self { start: next - root.len() as i64, root, leaves, settles_at }
    }
}

impl Source for Tail {
    fn computed(&self) -> Range<i64> {
        self.start..self.start + self.root.len() as i64
    }

    fn exhausted(&self) -> bool {
        self.start > i64::MAX - 3 * self.root.len() as i64
    }

    fn advance(&mut self, wanted: i64, control: &Control) -> Result<()> {
        let stride = self.root.len() as i64;
        let goal = wanted.min(self.settles_at).min(i64::MAX - 2 * stride);
        let periods = (goal.saturating_sub(self.start) / stride).max(1);
        self.start += periods * stride;
        control.report(
            "ω-primality",
            self.start.min(self.settles_at) as u64,
            self.settles_at as u64,
        );
        for chunk in self.root.chunks_mut(CHUNK) {
            chunk.iter_mut().for_each(|value| *value += periods);
            control.tick(20 + chunk.len())?;
        }
        for leaf in self.leaves.iter().filter(|leaf| leaf.below_least) {
            let window = (periods > 1).then(|| leaf.over(periods, stride, control)).transpose()?;
            window.as_ref().unwrap_or(leaf).raise_all(&mut self.root, self.start, 0, control)?;
        }
        Ok(())
    }

    fn copy(&mut self, first: i64, out: &mut [i64], control: &Control) {
        out.copy_from_slice(&self.root[(first - self.start) as usize..][..out.len()]);
        for leaf in self.leaves.iter().filter(|leaf| !leaf.below_least) {
            leaf.raise(out, first, 0, control);
        }
    }

    fn settled(&self, control: &Control) -> Result<Option<Buffer<i64>>> {
        let next_period = self.root.iter().map(|value| value + 1);
        (self.computed().end >= self.settles_at)
            .then(|| control.collected(WHAT, next_period))
            .transpose()
    }
}
