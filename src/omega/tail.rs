//! ω once only passes without children feed the pass of n_1 or run beside it. Those just repeat
//! themselves, so any stretch of integers can be crossed in one leap.

use std::ops::Range;

use super::cursor::Source;
use super::shard::WHAT;
use crate::control::Buffer;
use crate::{Control, Result};

/// Stands for minus infinity, whatever a leap adds to it.
const UNREACHED: i64 = i64::MIN / 2;

/// Values between two ticks.
const CHUNK: usize = 1 << 16;

/// g(`from` + q a + r) = `values[r]` + q for every integer q, where a is the number of values.
pub(super) struct Leaf {
    from: i64,
    values: Buffer<i64>,
    below_least: bool,
}

impl Leaf {
    /// Negative values stand for minus infinity.
    pub(super) fn new(
        from: i64,
        values: impl ExactSizeIterator<Item = i64>,
        below_least: bool,
        control: &Control,
    ) -> Result<Self> {
        let values = values.map(|value| if value < 0 { UNREACHED } else { value });
        Ok(Self { from, values: control.collected(WHAT, values)?, below_least })
    }

    /// Raises `target[i]` to g(`first` + i) + `plus`.
    fn raise(&self, mut target: &mut [i64], first: i64, plus: i64, control: &Control) {
        let (stride, distance) = (self.values.len() as i64, first - self.from);
        let mut plus = plus + distance.div_euclid(stride);
        let mut values = &self.values[distance.rem_euclid(stride) as usize..];
        while !target.is_empty() {
            let now;
            (now, target) = target.split_at_mut(values.len().min(target.len()));
            control.vector_unit().run(
                #[inline(always)]
                || now.iter_mut().zip(values).for_each(|(own, g)| *own = (g + plus).max(*own)),
            );
            (plus, values) = (plus + 1, &self.values);
        }
    }

    fn raise_all(
        &self,
        target: &mut [i64],
        first: i64,
        plus: i64,
        control: &Control,
    ) -> Result<()> {
        target.chunks_mut(CHUNK).zip((0..).step_by(CHUNK)).try_for_each(|(chunk, start)| {
            self.raise(chunk, first + start, plus, control);
            control.tick(20 + chunk.len())
        })
    }

    /// The greatest g(x − j `stride`) + j over 0 ≤ j < `periods`, by doubling.
    fn over(&self, periods: i64, stride: i64, control: &Control) -> Result<Self> {
        let mut window = Self { values: control.copied(WHAT, &self.values)?, ..*self };
        let (mut covered, mut wider) = (1, control.copied(WHAT, &self.values)?);
        while covered < periods {
            let more = covered.min(periods - covered);
            window.raise_all(&mut wider, self.from - more * stride, more, control)?;
            window.values.copy_from_slice(&wider);
            covered += more;
        }
        Ok(window)
    }
}

pub(super) struct Tail {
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
