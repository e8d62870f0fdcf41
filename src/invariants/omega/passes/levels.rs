//! One block of values on its way through the passes.
//!
//! Each node takes the maximum of its children, puts a zero at −y for each y of its group, and
//! runs the pass of its generator. In reverse preorder, every pass comes right after its children.

use super::WHAT;
use crate::invariants::prelude::*;
use crate::kernel::max_plus::{PADDING, Pass};

/// The state of the pass of one node, between blocks.
pub(super) struct NodePass {
    pub stride: usize,
    /// 0 for the pass of n_1 and its siblings.
    pub depth: usize,
    /// Whether it descends from the pass of n_1.
    pub below_least: bool,
    /// The offsets that are still to get their zeros.
    pub group: Range<usize>,
    /// Where the ring buffer of its last `stride` values starts, and the slot of the oldest.
    pub history: usize,
    pub oldest: usize,
    /// The margin of its [`Floor`](super::floor::Floor).
    pub margin: i64,
    /// The x at which it can matter. They start at minus the greatest y of its subtree.
    pub life: Range<i64>,
}

/// Level i holds the maximum of the passes at depth i that have run since their parent did.
pub(super) struct Levels<T> {
    /// One padded block for each level, then one of minus infinity, then one to spare.
    values: Buffer<T>,
    filled: Buffer<bool>,
    pitch: usize,
    /// The x of the block's first value.
    first: i64,
    len: usize,
}

impl<T: Lane> Levels<T> {
    pub(super) fn new(levels: usize, longest_block: usize, control: &Control) -> Result<Self> {
        let pitch = longest_block + PADDING;
        Ok(Self {
            values: control.filled(WHAT, (levels + 2).saturating_mul(pitch), T::MIN)?,
            filled: control.zeroed(WHAT, levels)?,
            pitch,
            first: 0,
            len: 0,
        })
    }

    pub(super) fn begin(&mut self, first: i64, len: usize) {
        (self.first, self.len) = (first, len);
        self.filled.fill(false);
    }

    #[inline]
    pub(super) fn run(
        &mut self,
        pass: &mut NodePass,
        history: &mut [T],
        offsets: &[i64],
        control: &Control,
    ) -> Result<()> {
        let Self { pitch, first, len, .. } = *self;
        let has_children = std::mem::take(&mut self.filled[pass.depth + 1]);
        if first + len as i64 <= pass.life.start || pass.life.end <= first {
            return control.tick(1);
        }
        let (levels, rest) = self.values.split_at_mut(self.filled.len() * pitch);
        let (nothing, spare) = rest.split_at_mut(pitch);
        let (output, own) = levels[pass.depth * pitch..].split_at_mut(pitch);
        let mut has_input = has_children;
        for &y in offsets[pass.group.clone()].iter().rev() {
            let place = (-y - first) as usize;
            if place >= len {
                break;
            }
            if !std::mem::replace(&mut has_input, true) {
                own[..len].fill(T::MIN);
            }
            own[place] = T::ZERO.max(own[place]);
            pass.group.end -= 1;
        }
        let (input, output) = (if has_input { &*own } else { &*nothing }, &mut output[..len]);
        let merge = std::mem::replace(&mut self.filled[pass.depth], true);
        Pass { history, oldest: &mut pass.oldest, input, spare, output, merge }
            .run(control.vector_unit());
        control.tick(30 + len * size_of::<T>() / if pass.stride < 32 { 4 } else { 24 })
    }

    /// What [`Self::top`] gave last.
    pub(super) fn values(&self) -> &[T] {
        &self.values[..self.len]
    }

    /// The maximum of the topmost passes.
    pub(super) fn top(&mut self) -> &mut [T] {
        if !std::mem::replace(&mut self.filled[0], true) {
            self.values[..self.len].fill(T::MIN);
        }
        &mut self.values[..self.len]
    }
}
