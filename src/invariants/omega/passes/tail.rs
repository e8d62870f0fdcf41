//! The end of the passes, when no pass but that of n_1 has a child. The others then repeat with a fixed
//! rise, so any number of periods can be crossed in one leap ("Leaps" in docs/algorithms/omega.md).

use super::WHAT;
use super::leaf::{CHUNK, Leaf};
use crate::invariants::omega::source::Source;
use crate::invariants::prelude::*;

/// The fewest periods for which it pays that a thread leaps to a part of its own.
const PERIODS_PER_PART: usize = 32;

pub(crate) struct Tail {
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

    pub(crate) fn ends_in_range(&self) -> bool {
        self.settles_at < i64::MAX / 2
    }

    /// The siblings of the pass of n_1. ω is the maximum of it and them.
    fn beside(&self) -> impl Iterator<Item = &Leaf> {
        self.leaves.iter().filter(|leaf| !leaf.below_least)
    }

    /// Writes ω from `first`, given the pass of n_1 from there.
    fn write(&self, root: &[i64], first: i64, out: &mut [i64], control: &Control) {
        out.copy_from_slice(&root[..out.len()]);
        self.beside().for_each(|leaf| leaf.raise(out, first, 0, control));
    }

    /// Writes ω from `first`, which is past the current period. Each thread leaps to a part of its own.
    fn share(&self, first: i64, out: &mut [i64], threads: usize, control: &Control) -> Result<()> {
        let (stride, part) = (self.root.len() as i64, out.len().div_ceil(threads));
        control.for_each(threads, out.chunks_mut(part).enumerate(), |(index, mut out), control| {
            let (mut root, mut start) = (control.copied(WHAT, &self.root)?, self.start);
            let mut x = first + (index * part) as i64;
            while !out.is_empty() {
                let periods = (x - start) / stride;
                start += periods * stride;
                leap(&self.leaves, &mut root, start, periods, control)?;
                let now;
                let values = &root[(x - start) as usize..];
                (now, out) = out.split_at_mut(values.len().min(out.len()));
                self.write(values, x, now, control);
                x += now.len() as i64;
                control.tick(now.len())?;
            }
            Ok(())
        })
    }

    /// Finds by bisection where ω turns quasilinear, among the periods after the current one.
    pub(crate) fn ending(&self, control: &Control) -> Result<Ending> {
        let stride = self.root.len() as i64;
        let last = (self.settles_at - self.start) / stride + 1;
        let start = |period| self.start + period * stride;
        let root_at = |period| {
            let mut root = control.copied(WHAT, &self.root)?;
            leap(&self.leaves, &mut root, start(period), period, control).map(|()| root)
        };
        let values = root_at(last)?;
        let last_mismatch = |own: &[i64], period: i64| {
            (0..own.len()).rfind(|&index| own[index] + (last - period) != values[index])
        };
        // From `high` on, the pass of n_1 has its final values, and no sibling is above them.
        let (mut low, mut high) = (0, last);
        while low + 1 < high {
            let (middle, mut top) = (low.midpoint(high), control.copied(WHAT, &values)?);
            for leaf in self.beside() {
                let highest = leaf.over(last - middle + 1, stride, control)?;
                highest.raise_all(&mut top, start(last), 0, control)?;
            }
            let is_final = *top == *values && last_mismatch(&root_at(middle)?, middle).is_none();
            *if is_final { &mut high } else { &mut low } = middle;
        }
        // A sibling may supply the final value before the pass of n_1 does, so the search goes on downwards.
        let (mut last_irregular, mut reach) = (None, 1);
        while high > 1 && last_irregular.is_none() {
            let low = (high - reach).max(1);
            let mut root = root_at(low)?;
            for period in low..high {
                let mut own = control.copied(WHAT, &root)?;
                for leaf in self.beside() {
                    leaf.raise_all(&mut own, start(period), 0, control)?;
                }
                let found = last_mismatch(&own, period).map(|index| start(period) + index as i64);
                last_irregular = found.or(last_irregular);
                leap(&self.leaves, &mut root, start(period + 1), 1, control)?;
            }
            (high, reach) = (low, reach.saturating_mul(4));
        }
        Ok(Ending { searched_from: start(1), last_irregular, first: start(last), values })
    }
}

/// Where ω turns quasilinear.
pub(crate) struct Ending {
    pub searched_from: i64,
    /// The last integer from there on whose value is not that of the form.
    pub last_irregular: Option<i64>,
    /// One period of the form, from `first`.
    pub first: i64,
    pub values: Buffer<i64>,
}

/// Moves the pass of n_1 on by `periods`, to the period from `start`.
fn leap(
    leaves: &[Leaf],
    root: &mut [i64],
    start: i64,
    periods: i64,
    control: &Control,
) -> Result<()> {
    for chunk in root.chunks_mut(CHUNK) {
        chunk.iter_mut().for_each(|value| *value += periods);
        control.tick(20 + chunk.len())?;
    }
    for leaf in leaves.iter().filter(|leaf| leaf.below_least) {
        let window =
            (periods > 1).then(|| leaf.over(periods, root.len() as i64, control)).transpose()?;
        window.as_ref().unwrap_or(leaf).raise_all(root, start, 0, control)?;
    }
    Ok(())
}

impl Source for Tail {
    fn computed(&self) -> Range<i64> {
        self.start..self.start + self.root.len() as i64
    }

    fn exhausted(&self) -> bool {
        self.start > i64::MAX - 3 * self.root.len() as i64
    }

    fn advance(&mut self, wanted: i64, out: &mut [i64], control: &Control) -> Result<usize> {
        let stride = self.root.len() as i64;
        let last = self.settles_at.min(i64::MAX - 2 * stride);
        let len = out.len().min(size(last.saturating_sub(wanted).max(0)));
        if let parts @ 2.. = len / self.root.len() / PERIODS_PER_PART {
            let threads = control.threads_for(len).min(parts);
            let out = &mut out[..len];
            control
                .or_on_one_thread(threads, |threads| self.share(wanted, out, threads, control))?;
            return Ok(len);
        }
        let periods = (wanted.min(last).saturating_sub(self.start) / stride).max(1);
        self.start += periods * stride;
        let done = self.start.min(self.settles_at);
        control.report("ω-primality", done as u64, self.settles_at as u64);
        leap(&self.leaves, &mut self.root, self.start, periods, control).map(|()| 0)
    }

    fn copy(&self, first: i64, out: &mut [i64], control: &Control) -> Result<()> {
        self.write(&self.root[(first - self.start) as usize..], first, out, control);
        control.tick(out.len())
    }

    fn settled(&mut self, control: &Control) -> Result<Option<Buffer<i64>>> {
        let next_period = || control.collected(WHAT, self.root.iter().map(|value| value + 1));
        (self.computed().end >= self.settles_at).then(next_period).transpose()
    }
}
