//! The passes of some subtrees of the supports.
//!
//! Each node takes the maximum of its children, puts a zero at −y for each y of its group, and
//! runs the pass of its generator.

use std::ops::Range;

use super::blocks::{Shape, WHAT, oldest_first, place_zeros};
use super::floor::Floor;
use super::leaf::Leaf;
use crate::base::arithmetic::size;
use crate::control::Buffer;
use crate::kernel::Lane;
use crate::kernel::max_plus::{self, PADDING, Pass};
use crate::structures::supports::Supports;
use crate::{Control, Result};

/// Neighbouring subtrees, which one thread runs: nodes in preorder, closed downwards.
pub(super) struct Branch<T> {
    passes: Buffer<NodePass>,
    /// Whether it feeds the pass of n_1.
    pub below_least: bool,
    histories: Buffer<T>,
    /// Whether the passes keep their histories. A lone block needs none.
    keeps_history: bool,
    /// One block for each depth, then one of minus infinity, then one to spare.
    levels: Buffer<T>,
    filled: Buffer<bool>,
    block: usize,
    /// Padded, since the root reads it.
    pub output: Buffer<T>,
}

/// The pass of one node.
struct NodePass {
    stride: usize,
    /// 0 for the passes that write the output of the branch.
    depth: usize,
    group: Range<usize>,
    history: usize,
    oldest: usize,
    /// Of its [`Floor`].
    margin: i64,
    /// The x at which it can matter. They start at minus the greatest y of its subtree.
    life: Range<i64>,
}

impl<T: Lane> Branch<T> {
    pub(super) fn new(
        generators: &[i64],
        supports: &Supports,
        nodes: Range<usize>,
        below_least: bool,
        shape: Shape,
        control: &Control,
    ) -> Result<Self> {
        let mut passes = control.reserved::<NodePass>(WHAT, nodes.len())?;
        let (mut history, mut depths) = (0usize, 0);
        for node in &supports.nodes[nodes] {
            let (stride, depth) =
                (size(generators[node.index]), node.depth - 1 - usize::from(below_least));
            let life = -node.greatest_offset..i64::MAX;
            passes.push(NodePass {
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
            passes,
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

    /// Finds the floor of each pass that runs at `next`, the first x not yet computed.
    pub(super) fn measure(&mut self, next: i64, control: &Control) -> Result<()> {
        for pass in self.passes.iter_mut().filter(|pass| pass.life.end > next) {
            let history = &self.histories[pass.history..][..pass.stride];
            let least: i64 = max_plus::least(history, control.vector_unit()).into();
            pass.margin = least.saturating_mul(pass.stride as i64).saturating_sub(next);
            control.tick(10 + pass.stride / 16)?;
        }
        Ok(())
    }

    /// Ends each subtree where its values sink under the floor of a pass above it, as just
    /// measured. `lowest` is the floor of ω itself.
    pub(super) fn review(&mut self, lowest: Floor, next: i64, control: &Control) -> Result<()> {
        // The floors of the passes above the current pass.
        let mut floors = control.copied(WHAT, &[lowest])?;
        for pass in self.passes.iter_mut().filter(|pass| pass.life.end > next) {
            let (offset, stride) = (-pass.life.start, pass.stride as i64);
            floors.truncate(pass.depth + 1);
            // A pass has the floors of its parent, a greater stride and no greater y, so it does
            // not outlive it.
            let ends = floors.iter().map(|floor| floor.covers_from(offset, stride));
            pass.life.end = ends.fold(pass.life.end, i64::min);
            floors.push(Floor { stride, margin: pass.margin })?;
            control.tick(20 * floors.len())?;
        }
        Ok(())
    }

    /// The x at which each pass ends.
    pub(super) fn ends(&self) -> impl Iterator<Item = i64> {
        self.passes.iter().map(|pass| pass.life.end)
    }

    /// Whether only its topmost passes run from `next` on, and their histories are there.
    pub(super) fn is_flat(&self, next: i64) -> bool {
        self.keeps_history
            && self.passes.iter().all(|pass| pass.depth == 0 || pass.life.end <= next)
    }

    /// Adds the passes that run at `next`, the first x not yet computed, to `leaves`.
    pub(super) fn leaves(
        &self,
        next: i64,
        leaves: &mut Buffer<Leaf>,
        control: &Control,
    ) -> Result<()> {
        for pass in self.passes.iter().filter(|pass| pass.life.end > next) {
            let values = oldest_first(&self.histories[pass.history..][..pass.stride], pass.oldest);
            leaves.push(Leaf::new(
                next - pass.stride as i64,
                values,
                self.below_least,
                control,
            )?)?;
        }
        Ok(())
    }

    /// Sets `output[place]` to one block of values from `first`.
    ///
    /// In reverse preorder every pass comes right after its children. Level i holds the maximum
    /// of the finished children of the current pass at depth i.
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
        for pass in self.passes.iter_mut().rev() {
            let has_children = std::mem::take(&mut self.filled[pass.depth + 1]);
            if first + len as i64 <= pass.life.start || pass.life.end <= first {
                control.tick(1)?;
                continue;
            }
            let (above, own) = levels.split_at_mut(pass.depth * pitch);
            let has_zeros =
                offsets[pass.group.clone()].last().is_some_and(|&y| -y < first + len as i64);
            if has_zeros {
                if !has_children {
                    own[..len].fill(T::MIN);
                }
                place_zeros(&mut own[..len], first, &mut pass.group, offsets);
            }
            let history = &mut self.histories[pass.history..][..pass.stride];
            if first <= pass.life.start {
                let read = if self.keeps_history { pass.stride } else { len.min(pass.stride) };
                history[..read].fill(T::MIN);
                control.tick(read * size_of::<T>() / 8)?;
            }
            let output = match pass.depth {
                0 => &mut self.output[place.clone()],
                depth => &mut above[(depth - 1) * pitch..][..len],
            };
            let input = if has_children || has_zeros { &*own } else { &*nothing };
            let merge = std::mem::replace(&mut self.filled[pass.depth], true);
            Pass { history, oldest: &mut pass.oldest, input, spare, output, merge }
                .run(control.vector_unit());
            control.tick(30 + len * size_of::<T>() / if pass.stride < 32 { 4 } else { 24 })?;
        }
        if !self.filled[0] {
            self.output[place].fill(T::MIN);
        }
        Ok(())
    }
}
