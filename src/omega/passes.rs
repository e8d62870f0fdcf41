//! ω by max-plus passes over the tree of supports.
//!
//! The pass of n_1 comes last, so the subtrees below it and beside it are independent shards.

use std::ops::Range;

use super::cursor::Source;
use super::shard::{Floor, Shape, Shard, WHAT, sow};
use super::supports::Supports;
use crate::arithmetic::size;
use crate::control::Buffer;
use crate::kernel::Lane;
use crate::kernel::max_plus::{self, PADDING, Pass};
use crate::{Control, Result};

/// Values that stay in the first-level cache from pass to pass.
const BLOCK: usize = 4096;

/// Work between two meetings of the threads, and the most values in that time.
const WORK_PER_ROUND: usize = 30_000_000;
const LONGEST_ROUND: usize = 1 << 20;

/// With fewer passes, one thread that keeps its blocks in the cache is faster than several.
const FEWEST_SHARED_PASSES: usize = 40;

/// Values that one pass computes in a unit of work.
const VALUES_PER_WORK: usize = 16;

pub(super) struct Passes<T> {
    supports: Supports,
    least: i64,
    shards: Buffer<Shard<T>>,
    threads: usize,
    /// The last n_1 values of the pass of n_1, and the slot of the oldest.
    history: (Buffer<T>, usize),
    scratch: Buffer<T>,
    values: Buffer<T>,
    /// The x of `values[0]`, and the next x to compute.
    block: Range<i64>,
    start: i64,
    end: i64,
    round: usize,
    /// From here on only the pass of n_1 matters.
    settles_at: i64,
    last_review: i64,
}

impl<T: Lane> Passes<T> {
    /// The lanes hold every value up to this far past the start.
    pub(super) fn reach(least: i64) -> i64 {
        least.saturating_mul(T::MAX.into() - 2)
    }

    /// Prepares for the x up to `last`.
    pub(super) fn new(
        generators: &[i64],
        supports: Supports,
        last: i64,
        control: &Control,
    ) -> Result<Self> {
        let least = generators[0];
        let start = -supports.frobenius - generators[generators.len() - 1];
        let settles_at = Floor { stride: least, margin: 0 }
            .covers_from(supports.frobenius + generators[1], generators[1]);
        let end = last
            .max(start)
            .saturating_add(1)
            .min(settles_at)
            .min(start.saturating_add(Self::reach(least)));
        let total = size(end.abs_diff(start));
        let nodes = &supports.nodes;
        let shared = if nodes.len() < FEWEST_SHARED_PASSES { 0 } else { nodes.len() };
        let threads =
            control.threads_for(total.min(LONGEST_ROUND).saturating_mul(shared) / VALUES_PER_WORK);

        let depth = nodes.iter().map(|node| node.depth).max().unwrap_or(1);
        let history =
            nodes.iter().map(|node| size(generators[node.index])).fold(0, usize::saturating_add);
        let lone_block = total <= BLOCK
            || (total.saturating_mul(depth + 4) <= history / 2 && total <= 4 * LONGEST_ROUND);
        let block = if lone_block { total } else { BLOCK };
        let round = match threads {
            _ if lone_block => total,
            1 => BLOCK,
            _ => (WORK_PER_ROUND * VALUES_PER_WORK / nodes.len())
                .clamp(BLOCK, LONGEST_ROUND)
                .min(total),
        };

        let beside = (1..nodes.len()).find(|&index| nodes[index].depth == 1).unwrap_or(nodes.len());
        let mut shards = control.reserved(WHAT, 4)?;
        for (mut part, top) in [(1..beside, 2), (beside..nodes.len(), 1)] {
            while !part.is_empty() {
                // The first subtree is about half of a part.
                let halve = threads > 1 && (part.start == 1 || part.start == beside);
                let end = part
                    .clone()
                    .skip(1)
                    .find(|&index| halve && nodes[index].depth == top)
                    .unwrap_or(part.end);
                let shape = Shape { top, block, round, keeps_history: !lone_block };
                shards.push(Shard::new(generators, &supports, part.start..end, shape, control)?)?;
                part.start = end;
            }
        }
        Ok(Self {
            least,
            shards,
            threads,
            history: (control.filled(WHAT, size(least), T::MIN)?, 0),
            scratch: control.zeroed(WHAT, 2 * (round.min(BLOCK) + PADDING))?,
            values: control.zeroed(WHAT, round)?,
            block: start..start,
            start,
            end,
            round,
            settles_at,
            last_review: 0,
            supports,
        })
    }

    pub(super) fn into_supports(self) -> Supports {
        self.supports
    }

    /// Finds out which passes are finished.
    fn review(&mut self, control: &Control) -> Result<()> {
        let next = self.block.end;
        self.last_review = next;
        let margins =
            self.recent().zip(next - self.least..).map(|(value, x)| value * self.least - x);
        let floor = Floor { stride: self.least, margin: margins.min().unwrap_or(0) };
        let (mut last_end, mut live) = (1, 0);
        for shard in self.shards.iter_mut() {
            last_end = last_end.max(shard.review(floor, next, control)?);
            live += shard.live_stages(next);
        }
        self.settles_at = self.settles_at.min(last_end);
        self.shards.retain(|shard| shard.live_stages(next) > 0);
        if live < FEWEST_SHARED_PASSES {
            (self.threads, self.round) = (1, self.round.min(BLOCK));
        }
        control.tick(self.least as usize)
    }

    /// The last n_1 values of the pass of n_1, oldest first.
    fn recent(&self) -> impl Iterator<Item = i64> {
        let (newer, older) = self.history.0.split_at(self.history.1);
        older.iter().chain(newer).map(|&value| value.into())
    }
}

impl<T: Lane> Source for Passes<T> {
    fn computed(&self) -> Range<i64> {
        self.block.clone()
    }

    fn exhausted(&self) -> bool {
        self.block.end >= self.end
    }

    fn advance(&mut self, control: &Control) -> Result<()> {
        let first = self.block.end;
        let len = self.round.min(size(self.end.abs_diff(first)));
        self.block = first..first + len as i64;
        control.report(
            "ω-primality",
            first.abs_diff(self.start),
            self.end.min(self.settles_at).abs_diff(self.start),
        );
        let offsets = &*self.supports.offsets;
        control.for_each(self.threads, self.shards.iter_mut(), |shard, control| {
            shard.run(first, len, offsets, control)
        })?;

        let simd = control.vector_unit();
        for (values, start) in self.values[..len].chunks_mut(BLOCK).zip((0..).step_by(BLOCK)) {
            let (input, spare) = self.scratch.split_at_mut(values.len() + PADDING);
            input[..values.len()].fill(T::MIN);
            values.fill(T::ZERO);
            for shard in self.shards.iter() {
                let target =
                    if shard.below_least { &mut input[..values.len()] } else { &mut *values };
                simd.run(
                    #[inline(always)]
                    || max_plus::merge(target, &shard.output[start..]),
                );
            }
            sow(
                &mut input[..values.len()],
                first + start as i64,
                &offsets[self.supports.nodes[0].group.clone()],
            );
            let (history, oldest) = (&mut *self.history.0, &mut self.history.1);
            Pass { history, oldest, input, spare, output: values, merge: true }.run(simd);
        }

        if self.block.end < self.end
            && self.block.end - self.last_review >= (2 * self.least).max(self.last_review / 8)
        {
            self.review(control)?;
        }
        control.tick(len / 4)
    }

    fn copy(&self, first: i64, out: &mut [i64], control: &Control) {
        let values = &self.values[(first - self.block.start) as usize..];
        control.vector_unit().run(
            #[inline(always)]
            || out.iter_mut().zip(values).for_each(|(out, &value)| *out = value.into()),
        );
    }

    fn settled(&self, control: &Control) -> Result<Option<Buffer<i64>>> {
        if self.block.end < self.settles_at {
            return Ok(None);
        }
        let mut next = control.reserved(WHAT, self.history.0.len())?;
        self.recent().try_for_each(|value| next.push(value + 1))?;
        Ok(Some(next))
    }
}
