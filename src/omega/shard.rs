//! The passes of some subtrees of the supports.
//!
//! Each node takes the maximum of its children, puts a zero at −y for each y of its group, and
//! runs the pass of its generator.

use std::ops::Range;

use super::supports::Supports;
use crate::arithmetic::{div_rem, size, wide_mul};
use crate::control::Buffer;
use crate::kernel::Lane;
use crate::kernel::max_plus::{PADDING, Pass};
use crate::{Control, Result};

pub(super) const WHAT: &str = "the passes for ω";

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
    pub output: Buffer<T>,
}

struct Stage {
    stride: usize,
    /// 0 for the stages that write the output of the shard.
    depth: usize,
    group: Range<usize>,
    history: usize,
    oldest: usize,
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

/// Raises `values`, which start at `first`, to 0 at −y for each y of `group`.
pub(super) fn sow<T: Lane>(values: &mut [T], first: i64, group: &[i64]) {
    let end = first + values.len() as i64;
    for &y in group[group.partition_point(|&y| -y >= end)..].iter().take_while(|&&y| -y >= first) {
        let value = &mut values[(-y - first) as usize];
        *value = T::ZERO.max(*value);
    }
}

#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// The depth of the topmost nodes.
    pub top: usize,
    /// Values that go through all the passes together.
    pub block: usize,
    /// The most values of one run.
    pub round: usize,
    pub keeps_history: bool,
}

impl<T: Lane> Shard<T> {
    pub(super) fn new(
        generators: &[i64],
        supports: &Supports,
        nodes: Range<usize>,
        shape: Shape,
        control: &Control,
    ) -> Result<Self> {
        let mut stages = control.reserved::<Stage>(WHAT, nodes.len())?;
        let (mut history, mut depths) = (0usize, 0);
        for node in &supports.nodes[nodes] {
            let (stride, depth) = (size(generators[node.index]), node.depth - shape.top);
            let life = -node.greatest_offset..i64::MAX;
            stages.push(Stage {
                stride,
                depth,
                group: node.group.clone(),
                history,
                oldest: 0,
                life,
            })?;
            history = history.saturating_add(if shape.keeps_history { stride } else { 0 });
            depths = depths.max(depth + 1);
            control.tick(10)?;
        }
        let history = history.max(size(generators[generators.len() - 1]));
        Ok(Self {
            stages,
            below_least: shape.top == 2,
            histories: control.filled(WHAT, history, T::MIN)?,
            keeps_history: shape.keeps_history,
            levels: control.filled(
                WHAT,
                (depths + 2).saturating_mul(shape.block + PADDING),
                T::MIN,
            )?,
            filled: control.zeroed(WHAT, depths + 1)?,
            block: shape.block,
            output: control.zeroed(WHAT, shape.round)?,
        })
    }

    /// Ends each subtree where its values sink under the floor of a pass above it. `lowest` is the
    /// floor of ω itself, and `next` the first x not yet computed. Returns where the last one ends.
    pub(super) fn review(&mut self, lowest: Floor, next: i64, control: &Control) -> Result<i64> {
        // The floors above the current stage. The stride of each is the slope for the one before.
        let mut floors = control.copied(WHAT, &[lowest])?;
        let mut last_end = 1;
        for stage in self.stages.iter_mut().filter(|stage| stage.life.end > next) {
            let history = &self.histories[stage.history..][..stage.stride];
            let least = control.vector_unit().run(
                #[inline(always)]
                || history.iter().fold(T::MAX, |least, &value| least.min(value)),
            );
            let stride = stage.stride as i64;
            floors.truncate(stage.depth + 1);
            floors.push(Floor {
                stride,
                margin: least.into().saturating_mul(stride).saturating_sub(next),
            })?;
            // A stage has the floors of its parent and no greater y, so it ends no later.
            let ends = floors
                .windows(2)
                .map(|pair| pair[0].covers_from(-stage.life.start, pair[1].stride));
            stage.life.end = ends.fold(stage.life.end, i64::min);
            last_end = last_end.max(stage.life.end);
            control.tick(20 * floors.len() + stage.stride / 16)?;
        }
        Ok(last_end)
    }

    /// The stages that run at `x`.
    pub(super) fn live_stages(&self, x: i64) -> usize {
        self.stages.iter().filter(|stage| x < stage.life.end).count()
    }

    /// Sets the front of `output` to the values from `first`.
    pub(super) fn run(
        &mut self,
        first: i64,
        len: usize,
        offsets: &[i64],
        control: &Control,
    ) -> Result<()> {
        for start in (0..len).step_by(self.block) {
            self.run_block(
                first + start as i64,
                start..len.min(start + self.block),
                offsets,
                control,
            )?;
        }
        Ok(())
    }

    /// In reverse preorder every stage comes right after its children. Level i holds the maximum
    /// of the finished children of the current stage at depth i.
    fn run_block(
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
            let sows = first <= 0 && !stage.group.is_empty();
            if sows {
                if !has_children {
                    own[..len].fill(T::MIN);
                }
                sow(&mut own[..len], first, &offsets[stage.group.clone()]);
            }
            let history = &mut self.histories[stage.history..][..stage.stride];
            if !self.keeps_history {
                history[..len.min(stage.stride)].fill(T::MIN);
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
