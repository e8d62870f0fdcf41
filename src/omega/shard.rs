//! The passes of some subtrees of the supports.
//!
//! Each node takes the maximum of its children, puts a zero at −y for each y of its group, and
//! runs the pass of its generator.

use std::ops::Range;

use super::supports::Supports;
use super::tail::Leaf;
use crate::arithmetic::{div_rem, size, wide_mul};
use crate::control::Buffer;
use crate::kernel::Lane;
use crate::kernel::max_plus::{self, PADDING, Pass};
use crate::{Control, Result};

pub(super) const WHAT: &str = "the passes for ω";

/// Values that stay in the first-level cache from pass to pass.
pub(super) const BLOCK: usize = 4096;

/// A run of nodes in preorder that is closed downwards.
pub(super) struct Shard<T> {
    stages: Buffer<Stage>,
    /// Whether it feeds the pass of n_1.
    pub below_least: bool,
    histories: Buffer<T>,
    /// Whether the stages keep their histories. A lone block needs none.
    keeps_history: bool,
    /// One block for each depth, then one of minus infinity, then one to spare.
    levels: Buffer<T>,
    filled: Buffer<bool>,
    block: usize,
    /// Padded, since the root reads it.
    pub output: Buffer<T>,
}

struct Stage {
    stride: usize,
    /// 0 for the stages that write the output of the shard.
    depth: usize,
    group: Range<usize>,
    history: usize,
    oldest: usize,
    /// Of its [`Floor`].
    margin: i64,
    /// The x at which it can matter. They start at minus the greatest y of its subtree.
    life: Range<i64>,
}

/// A pass with this stride never again falls below the line (x + margin) / stride.
#[derive(Clone, Copy)]
pub(super) struct Floor {
    pub stride: i64,
    pub margin: i64,
}

impl Floor {
    /// The first positive x from which (x + `offset`) / `slope` is not above the floor.
    pub(super) fn covers_from(self, offset: i64, slope: i64) -> i64 {
        let excess = (wide_mul(offset, self.stride) - wide_mul(self.margin, slope)).max(0);
        i64::try_from(div_rem(excess, slope - self.stride).0 + 1).unwrap_or(i64::MAX)
    }
}

/// Raises `values`, which start at `first`, to 0 at −y for each y of `group` that they reach, and
/// takes those out of the group.
pub(super) fn sow<T: Lane>(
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

#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// Values that go through all the passes together.
    pub block: usize,
    /// The most values between two meetings of the threads.
    pub round: usize,
    pub keeps_history: bool,
}

impl<T: Lane> Shard<T> {
    pub(super) fn new(
        generators: &[i64],
        supports: &Supports,
        nodes: Range<usize>,
        below_least: bool,
        shape: Shape,
        control: &Control,
    ) -> Result<Self> {
        let mut stages = control.reserved::<Stage>(WHAT, nodes.len())?;
        let (mut history, mut depths) = (0usize, 0);
        for node in &supports.nodes[nodes] {
            let (stride, depth) =
                (size(generators[node.index]), node.depth - 1 - usize::from(below_least));
            let life = -node.greatest_offset..i64::MAX;
            stages.push(Stage {
                stride,
                depth,
                group: node.group.clone(),
                history,
                oldest: 0,
                margin: i64::MIN,
                life,
            })?;
            history = history.saturating_add(if shape.keeps_history { stride } else { 0 });
            depths = depths.max(depth + 1);
            control.tick(10)?;
        }
        let history = history.max(size(generators[generators.len() - 1]));
        Ok(Self {
            stages,
            below_least,
            histories: control.zeroed(WHAT, history)?,
            keeps_history: shape.keeps_history,
            levels: control.filled(
                WHAT,
                (depths + 2).saturating_mul(shape.block + PADDING),
                T::MIN,
            )?,
            filled: control.zeroed(WHAT, depths + 1)?,
            block: shape.block,
            output: control.zeroed(WHAT, shape.round + PADDING)?,
        })
    }

    /// Finds the floor of each stage that runs at `next`, the first x not yet computed.
    pub(super) fn measure(&mut self, next: i64, control: &Control) -> Result<()> {
        for stage in self.stages.iter_mut().filter(|stage| stage.life.end > next) {
            let history = &self.histories[stage.history..][..stage.stride];
            let least: i64 = max_plus::least(history, control.vector_unit()).into();
            stage.margin = least.saturating_mul(stage.stride as i64).saturating_sub(next);
            control.tick(10 + stage.stride / 16)?;
        }
        Ok(())
    }

    /// Ends each subtree where its values sink under the floor of a pass above it, as just
    /// measured. `lowest` is the floor of ω itself.
    pub(super) fn review(&mut self, lowest: Floor, next: i64, control: &Control) -> Result<()> {
        // The floors of the passes above the current stage.
        let mut floors = control.copied(WHAT, &[lowest])?;
        for stage in self.stages.iter_mut().filter(|stage| stage.life.end > next) {
            let (offset, stride) = (-stage.life.start, stage.stride as i64);
            floors.truncate(stage.depth + 1);
            // A stage has the floors of its parent, a greater stride and no greater y, so it does
            // not outlive it.
            let ends = floors.iter().map(|floor| floor.covers_from(offset, stride));
            stage.life.end = ends.fold(stage.life.end, i64::min);
            floors.push(Floor { stride, margin: stage.margin })?;
            control.tick(20 * floors.len())?;
        }
        Ok(())
    }

    /// The x at which each stage ends.
    pub(super) fn ends(&self) -> impl Iterator<Item = i64> {
        self.stages.iter().map(|stage| stage.life.end)
    }

    /// Whether only its topmost stages run from `next` on, and their histories are there.
    pub(super) fn is_flat(&self, next: i64) -> bool {
        self.keeps_history
            && self.stages.iter().all(|stage| stage.depth == 0 || stage.life.end <= next)
    }

    /// Adds the stages that run at `next`, the first x not yet computed, to `leaves`.
    pub(super) fn leaves(
        &self,
        next: i64,
        leaves: &mut Buffer<Leaf>,
        control: &Control,
    ) -> Result<()> {
        for stage in self.stages.iter().filter(|stage| stage.life.end > next) {
            let values =
                oldest_first(&self.histories[stage.history..][..stage.stride], stage.oldest);
            leaves.push(Leaf::new(
                next - stage.stride as i64,
                values,
                self.below_least,
                control,
            )?)?;
        }
        Ok(())
    }

    /// Sets `output[place]` to one block of values from `first`.
    ///
    /// In reverse preorder every stage comes right after its children. Level i holds the maximum
    /// of the finished children of the current stage at depth i.
    pub(super) fn run(
        &mut self,
        first: i64,
        place: Range<usize>,
        offsets: &[i64],
        control: &Control,
    ) -> Result<()> {
        let (len, pitch) = (place.len(), self.block + PADDING);
        let (levels, rest) = self.levels.split_at_mut((self.filled.len() - 1) * pitch);
        let (nothing, spare) = rest.split_at_mut(pitch);
        self.filled[0] = false;
        for stage in self.stages.iter_mut().rev() {
            let has_children = std::mem::take(&mut self.filled[stage.depth + 1]);
            if first + len as i64 <= stage.life.start || stage.life.end <= first {
                control.tick(1)?;
                continue;
            }
            let (above, own) = levels.split_at_mut(stage.depth * pitch);
            let sows =
                offsets[stage.group.clone()].last().is_some_and(|&y| -y < first + len as i64);
            if sows {
                if !has_children {
                    own[..len].fill(T::MIN);
                }
                sow(&mut own[..len], first, &mut stage.group, offsets);
            }
            let history = &mut self.histories[stage.history..][..stage.stride];
            if first <= stage.life.start {
                let read = if self.keeps_history { stage.stride } else { len.min(stage.stride) };
                history[..read].fill(T::MIN);
                control.tick(read * size_of::<T>() / 8)?;
            }
            let output = match stage.depth {
                0 => &mut self.output[place.clone()],
                depth => &mut above[(depth - 1) * pitch..][..len],
            };
            let input = if has_children || sows { &*own } else { &*nothing };
            let merge = std::mem::replace(&mut self.filled[stage.depth], true);
            Pass { history, oldest: &mut stage.oldest, input, spare, output, merge }
                .run(control.vector_unit());
            control.tick(30 + len * size_of::<T>() / if stage.stride < 32 { 4 } else { 24 })?;
        }
        if !self.filled[0] {
            self.output[place].fill(T::MIN);
        }
        Ok(())
    }
}
