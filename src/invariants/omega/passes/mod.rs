//! ω by max-plus passes over the tree of supports.
//!
//! The pass of n_1 comes last, so the subtrees below it and beside it are independent branches.

mod blocks;
mod branch;
mod floor;
mod leaf;
mod root;
mod round;
mod tail;

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use blocks::{BLOCK, Shape, WHAT};
use branch::Branch;
use floor::Floor;
use root::Root;
use round::Round;
pub(super) use tail::Tail;

use super::source::Source;
use crate::base::arithmetic::size;
use crate::control::Buffer;
use crate::kernel::Lane;
use crate::kernel::max_plus;
use crate::structures::supports::Supports;
use crate::{Control, Result};

/// The most values between two meetings of the threads, and the least work that repays one.
const LONGEST_ROUND: usize = 1 << 20;
const LEAST_SHARED_WORK: usize = 150_000;

/// The most values that go through the passes as one block, which needs no histories.
const LONGEST_LONE_BLOCK: usize = 1 << 22;

/// Values that one pass computes in a unit of work.
const VALUES_PER_WORK: usize = 16;

/// A leap costs about as much as this many periods of a pass.
const PERIODS_PER_LEAP: i64 = 128;

pub(super) struct Passes<T> {
    supports: Arc<Supports>,
    least: i64,
    root: Root<T>,
    /// The first is below the root, and stays even when it has no passes left.
    branches: Buffer<Branch<T>>,
    threads: usize,
    /// The x of `root.output[0]`, and the next x to compute.
    block: Range<i64>,
    shape: Shape,
    start: i64,
    end: i64,
    /// From here on only the pass of n_1 matters.
    settles_at: i64,
    next_review: i64,
    /// The passes that have not ended, without the root.
    live: usize,
    /// The values before this x lack the subtrees that were never run.
    pub right_from: i64,
}

impl<T: Lane> Passes<T> {
    /// The lanes hold every value up to this far past the start.
    pub(super) fn reach(least: i64) -> i64 {
        least.saturating_mul(T::MAX.into() - 2)
    }

    /// Prepares for the x of `wanted`. The values before those may be too small.
    pub(super) fn new(
        generators: &[i64],
        supports: Arc<Supports>,
        wanted: RangeInclusive<i64>,
        control: &Control,
    ) -> Result<Self> {
        let least = generators[0];
        let start = -supports.frobenius - generators[generators.len() - 1];
        let settles_at = Floor { stride: least, margin: 0 }
            .covers_from(supports.frobenius + generators[1], generators[1]);
        let end = (*wanted.end())
            .max(start)
            .saturating_add(1)
            .min(settles_at)
            .min(start.saturating_add(Self::reach(least)));
        let total = size(end.abs_diff(start));
        let mut nodes = &supports.nodes[..];
        let beside = (1..nodes.len()).find(|&index| nodes[index].depth == 1).unwrap_or(nodes.len());
        // Past the paper's bound, the subtrees beside the root have sunk.
        let mut right_from = i64::MIN;
        if *wanted.start() > settles_at {
            right_from = settles_at + 1;
            nodes = &nodes[..beside];
        }
        let threads = control.threads_for(total.saturating_mul(nodes.len()) / VALUES_PER_WORK);

        let depth = nodes.iter().map(|node| node.depth).max().unwrap_or(1);
        let history =
            nodes.iter().map(|node| size(generators[node.index])).fold(0, usize::saturating_add);
        let lone_block = total <= BLOCK
            || (total.saturating_mul(depth + 4) <= history / 2 && total <= LONGEST_LONE_BLOCK);
        let block = if lone_block { total } else { BLOCK };
        let (threads, shape, root, branches) = control.or_on_one_thread(threads, |threads| {
            let round =
                if threads == 1 { block } else { (total / 8).min(LONGEST_ROUND).max(block) };
            let shape = Shape { block, round, keeps_history: !lone_block };
            let parts = [1..beside, beside..nodes.len()];
            let branches = Self::branches(generators, &supports, parts, threads, shape, control)?;
            Ok((
                threads,
                shape,
                Root::new(least, nodes[0].group.clone(), shape, control)?,
                branches,
            ))
        })?;
        Ok(Self {
            least,
            root,
            branches,
            threads,
            block: start..start,
            shape,
            start,
            end,
            settles_at,
            next_review: 2 * least,
            live: nodes.len() - 1,
            right_from,
            supports,
        })
    }

    /// Cuts the nodes below the root, and those beside it, into about one branch for each thread.
    fn branches(
        generators: &[i64],
        supports: &Supports,
        [below, beside]: [Range<usize>; 2],
        threads: usize,
        shape: Shape,
        control: &Control,
    ) -> Result<Buffer<Branch<T>>> {
        let (mut branches, nodes) = (control.buffer(WHAT), &supports.nodes);
        let parts = 1 + usize::from(!beside.is_empty());
        for (mut part, below_least) in [(below, true), (beside, false)] {
            // The first subtree is about half of a part.
            let mut halvings = (threads - 1) / parts;
            while !part.is_empty() || branches.is_empty() {
                let is_cut =
                    |&index: &usize| halvings > 0 && nodes[index].depth == nodes[part.start].depth;
                let end = part.clone().skip(1).find(is_cut).unwrap_or(part.end);
                let cut = part.start..end;
                branches.push(Branch::new(
                    generators,
                    supports,
                    cut,
                    below_least,
                    shape,
                    control,
                )?)?;
                (part.start, halvings) = (end, halvings / 2);
            }
        }
        Ok(branches)
    }

    /// A quicker way on to `wanted`, if there is one.
    pub(super) fn tail(&self, wanted: i64, control: &Control) -> Result<Option<Tail>> {
        let next = self.block.end;
        let far = wanted.min(self.settles_at).saturating_sub(next) / PERIODS_PER_LEAP > self.least;
        if !far || next <= self.least || !self.branches.iter().all(|branch| branch.is_flat(next)) {
            return Ok(None);
        }
        let mut leaves = control.buffer(WHAT);
        self.branches.iter().try_for_each(|branch| branch.leaves(next, &mut leaves, control))?;
        let root = control.collected(WHAT, self.root.recent())?;
        Ok(Some(Tail::new(root, leaves, next, self.settles_at)))
    }

    pub(super) fn into_supports(self) -> Arc<Supports> {
        self.supports
    }

    /// Not before the next round: until then their values may be read.
    fn drop_finished_branches(&mut self) {
        let (mut first, next) = (true, self.block.end);
        self.branches
            .retain(|branch| std::mem::take(&mut first) || branch.ends().any(|end| end > next));
    }

    /// The threads for the next round, and its length.
    fn plan(&self) -> (usize, usize) {
        let left = size(self.end.abs_diff(self.block.end));
        let len = size(self.next_review.abs_diff(self.block.end))
            .clamp(self.shape.block, self.shape.round)
            .min(left);
        match self.threads.min(self.branches.len()) {
            threads @ 2.. if len * self.live / VALUES_PER_WORK >= LEAST_SHARED_WORK => {
                (threads, len)
            }
            _ => (1, self.shape.block.min(left)),
        }
    }

    /// Finds out which passes are finished.
    fn review(&mut self, control: &Control) -> Result<()> {
        let next = self.block.end;
        self.next_review = next.saturating_add((2 * self.least).max(next / 8));
        let floor = self.root.floor(next, control)?;
        self.branches.iter_mut().try_for_each(|branch| branch.review(floor, next, control))?;
        let ends = || self.branches.iter().flat_map(Branch::ends);
        self.settles_at = self.settles_at.min(ends().max().unwrap_or(1));
        self.live = ends().filter(|&end| end > next).count();
        Ok(())
    }
}

impl<T: Lane> Source for Passes<T> {
    fn computed(&self) -> Range<i64> {
        self.block.clone()
    }

    fn exhausted(&self) -> bool {
        self.block.end >= self.end
    }

    fn advance(&mut self, wanted: i64, control: &Control) -> Result<()> {
        self.drop_finished_branches();
        let (first, (threads, len)) = (self.block.end, self.plan());
        self.block = first..first + len as i64;
        control.report(
            "ω-primality",
            first.abs_diff(self.start),
            self.end.min(self.settles_at).abs_diff(self.start),
        );
        let measures = (self.next_review..self.end).contains(&self.block.end);
        let (block, offsets) = (self.shape.block, &*self.supports.offsets);
        Round { first, len, block, wanted, measures, offsets }.run(
            &mut self.root,
            &mut self.branches,
            threads,
            control,
        )?;
        if measures { self.review(control) } else { Ok(()) }
    }

    fn copy(&mut self, first: i64, out: &mut [i64], control: &Control) {
        let beside = self.branches.iter().filter(|branch| !branch.below_least);
        let starts = ((first - self.block.start) as usize..).step_by(BLOCK);
        control.vector_unit().run(
            #[inline(always)]
            || {
                for (out, start) in out.chunks_mut(BLOCK).zip(starts) {
                    let values = &mut self.root.output[start..][..out.len()];
                    for branch in beside.clone() {
                        max_plus::merge(values, &branch.output[start..]);
                    }
                    for (out, &mut value) in out.iter_mut().zip(values) {
                        *out = value.max(T::ZERO).into();
                    }
                }
            },
        );
    }

    fn settled(&self, control: &Control) -> Result<Option<Buffer<i64>>> {
        let next_period = self.root.recent().map(|value| value + 1);
        (self.block.end >= self.settles_at)
            .then(|| control.collected(WHAT, next_period))
            .transpose()
    }
}
