//! ω by passes over the tree of the sets A(y) (docs/algorithms/omega.md).
//!
//! The pass of a generator a, its stride, sets g[x] = max(g[x], g[x − a] + 1) for ascending x.

mod branch;
mod floor;
mod leaf;
mod levels;
mod tail;

use branch::{Branch, Shape, oldest_first, stretches};
use floor::Floor;
pub(super) use tail::Tail;

use super::source::Source;
use super::supports::Supports;
use crate::invariants::prelude::*;

const WHAT: &str = "the passes for ω";

/// Values that stay in the first-level cache from pass to pass.
const BLOCK: usize = 4096;

/// The most wanted values in a round, after which the threads join; and the fewest that one writes out.
const LONGEST_ROUND: usize = 1 << 21;
const LEAST_WRITTEN: usize = 1 << 18;

/// The least work of a round that is worth several threads.
const LEAST_SHARED_WORK: usize = 200_000;

/// The most values that go through the passes as one block, so that no pass must remember any.
const LONGEST_LONE_BLOCK: usize = 1 << 22;

/// Values that one pass computes in a unit of work.
const VALUES_PER_WORK: usize = 16;

/// A leap of the [`Tail`] costs about as much as this many periods of a pass.
const PERIODS_PER_LEAP: i64 = 128;

pub(super) struct Passes<T> {
    supports: Arc<Supports>,
    least: i64,
    /// One for each thread. The first has the pass of n_1, and others may have a part of it.
    branches: Buffer<Branch<T>>,
    shape: Shape,
    /// The integers whose values the branches hold. The next x to compute is its end.
    block: Range<i64>,
    start: i64,
    end: i64,
    /// From here on only the pass of n_1 matters.
    settles_at: i64,
    next_review: i64,
    /// The values before this x lack the subtrees that were never run.
    pub right_from: i64,
}

impl<T: Lane> Passes<T> {
    /// The values fit in `T` up to this far past the start.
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
        let limit = settles_at.min(start.saturating_add(Self::reach(least)));
        let end = start.max(*wanted.end()).saturating_add(1).min(limit);
        let total = size(end.abs_diff(start));
        let mut nodes = &supports.nodes[..];
        let beside = (1..nodes.len()).find(|&index| nodes[index].depth == 1).unwrap_or(nodes.len());
        // Past the paper's bound N_0, only the subtree of n_1 can give the maximum.
        let mut right_from = i64::MIN;
        if *wanted.start() > settles_at {
            right_from = settles_at + 1;
            nodes = &nodes[..beside];
        }
        let threads = control.threads_for(total.saturating_mul(nodes.len()) / VALUES_PER_WORK);

        let depth = nodes.iter().map(|node| node.depth).max().unwrap_or(1);
        let history =
            nodes.iter().map(|node| size(generators[node.index])).fold(0, usize::saturating_add);
        let is_lone = total <= BLOCK
            || (total.saturating_mul(depth + 4) <= history / 2 && total <= LONGEST_LONE_BLOCK);
        let block = if is_lone { total } else { BLOCK };
        let round = (size(end.saturating_sub(*wanted.start()).max(0)).min(total) / 4)
            .clamp(BLOCK, LONGEST_ROUND);
        let (shape, branches) = control.or_on_one_thread(threads, |threads| {
            let round = if is_lone || threads == 1 { 0 } else { round };
            let shape = Shape { block, round, is_lone };
            let branch = |part, own: &Control| Branch::new(generators, nodes, part, shape, own);
            Ok((shape, control.map(threads, stretches(nodes, threads), WHAT, branch)?))
        })?;
        Ok(Self {
            least,
            branches,
            shape,
            block: start..start,
            start,
            end,
            settles_at,
            next_review: 2 * least,
            right_from,
            supports,
        })
    }

    /// The [`Tail`], if `wanted` is far and no pass but that of n_1 has a child left.
    pub(super) fn tail(&mut self, wanted: i64, control: &Control) -> Result<Option<Tail>> {
        let next = self.block.end;
        let far = wanted.min(self.settles_at).saturating_sub(next) / PERIODS_PER_LEAP > self.least;
        if !far || next <= self.least || !self.branches.iter().all(|branch| branch.is_flat(next)) {
            return Ok(None);
        }
        let mut leaves = control.buffer(WHAT);
        self.branches.iter().try_for_each(|branch| branch.leaves(next, &mut leaves, control))?;
        let (ring, oldest) = self.root(control)?;
        let root = control.collected(WHAT, oldest_first(ring, oldest))?;
        Ok(Some(Tail::new(root, leaves, next, self.settles_at)))
    }

    pub(super) fn into_supports(self) -> Arc<Supports> {
        self.supports
    }

    /// Merges the copies of the pass of n_1, and gives its ring buffer and the slot of the oldest value.
    fn root(&mut self, control: &Control) -> Result<(&[T], usize)> {
        let mut parts = self.branches.iter_mut().filter_map(Branch::root);
        let (ring, oldest) = parts.next().expect("the first branch has the root");
        // The copies began at one x, so their rings are in step.
        for (part, _) in parts {
            max_plus::merge(ring, part);
            control.tick(ring.len() / 4)?;
        }
        Ok((ring, oldest))
    }

    /// The length of the next round, and whether its values are kept.
    fn plan(&self, wanted: i64) -> (usize, bool) {
        let (first, Shape { block, round, .. }) = (self.block.end, self.shape);
        let left = size(self.end.abs_diff(first));
        if round == 0 {
            return (block.min(left), true);
        }
        let unwanted = size(wanted.abs_diff(first));
        // Threads idle in short rounds, so the next review may be late by a share of the work so far.
        let done = size(first.abs_diff(self.start));
        let (least, most) = match unwanted {
            0 => ((done / 8).min(round / 2), round),
            _ => (done / 16, unwanted.min(16 * LONGEST_ROUND)),
        };
        let len = size(self.next_review.abs_diff(first)).max(least).max(block);
        (len.min(most).min(left), unwanted == 0)
    }

    /// Drops the passes that can never give the maximum again.
    fn review(&mut self, control: &Control) -> Result<()> {
        let next = self.block.end;
        self.next_review = next.saturating_add((2 * self.least).max(next / 8));
        let (ring, oldest) = self.root(control)?;
        let (floor, mut last_end) = (Floor::exact(ring, oldest, next, control)?, 1);
        for branch in self.branches.iter_mut() {
            last_end = last_end.max(branch.review(floor, next, control)?);
        }
        self.settles_at = self.settles_at.min(last_end);
        Ok(())
    }

    /// Writes ω from this place in the current block.
    fn write(&self, place: usize, out: &mut [i64], control: &Control) {
        let (first, others) = self.branches.split_first().expect("there is a branch");
        let (second, others) = others.split_first().unwrap_or((first, &[]));
        control.vector_unit().run(
            #[inline(always)]
            || {
                for (out, place) in out.chunks_mut(BLOCK).zip((place..).step_by(BLOCK)) {
                    let pairs = first.values()[place..].iter().zip(&second.values()[place..]);
                    for (out, (&a, &b)) in out.iter_mut().zip(pairs) {
                        *out = a.max(b).max(T::ZERO).into();
                    }
                    for branch in others {
                        for (out, &value) in out.iter_mut().zip(&branch.values()[place..]) {
                            *out = i64::max(*out, value.into());
                        }
                    }
                }
            },
        );
    }
}

impl<T: Lane> Source for Passes<T> {
    fn computed(&self) -> Range<i64> {
        self.block.clone()
    }

    fn exhausted(&self) -> bool {
        self.block.end >= self.end
    }

    fn advance(&mut self, wanted: i64, _: &mut [i64], control: &Control) -> Result<usize> {
        let (first, (len, is_wanted)) = (self.block.end, self.plan(wanted));
        let next = first + len as i64;
        self.block = if is_wanted { first } else { next }..next;
        let total = self.end.min(self.settles_at).abs_diff(self.start);
        control.report("ω-primality", first.abs_diff(self.start), total);
        let passes: usize = self.branches.iter().map(Branch::len).sum();
        let is_shared = len.saturating_mul(passes) / VALUES_PER_WORK >= LEAST_SHARED_WORK;
        let threads = if is_shared { self.branches.len() } else { 1 };
        let measures = (self.next_review..self.end).contains(&next);
        let offsets = &*self.supports.offsets;
        control.for_each(threads, self.branches.iter_mut(), |branch, control| {
            branch.run((first, len), is_wanted, offsets, control)?;
            if measures { branch.measure(next, control) } else { Ok(()) }
        })?;
        if measures {
            self.review(control)?;
        }
        Ok(0)
    }

    fn copy(&self, first: i64, out: &mut [i64], control: &Control) -> Result<()> {
        let threads = self.branches.len().min(out.len() / LEAST_WRITTEN).max(1);
        let (place, part) = ((first - self.block.start) as usize, out.len().div_ceil(threads));
        control.for_each(threads, out.chunks_mut(part).enumerate(), |(index, out), control| {
            self.write(place + index * part, out, control);
            control.tick(out.len() / 2)
        })
    }

    fn settled(&mut self, control: &Control) -> Result<Option<Buffer<i64>>> {
        if self.block.end < self.settles_at {
            return Ok(None);
        }
        let (ring, oldest) = self.root(control)?;
        control.collected(WHAT, oldest_first(ring, oldest).map(|value| value + 1)).map(Some)
    }
}
