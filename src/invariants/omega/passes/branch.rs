//! The passes that one thread runs: a stretch of the tree of supports in preorder, with the nodes
//! above it. Passes distribute over max, so ω is the maximum of the branches.

use super::WHAT;
use super::floor::Floor;
use super::leaf::Leaf;
use super::levels::{Levels, NodePass};
use crate::invariants::omega::supports::Node;
use crate::invariants::prelude::*;

/// Values of the histories that are cleared between two ticks.
const CHUNK: usize = 1 << 18;

/// The fewest nodes for a thread. With fewer it would mostly repeat the passes above them.
const LEAST_STRETCH: usize = 6;

/// How the integers go through the passes.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// Values that go through all the passes together.
    pub block: usize,
    /// The most values that a thread computes before they are read, or 0 for one block.
    pub round: usize,
    /// Whether there is just one block, so that only the pass of n_1 must remember its last values.
    pub is_lone: bool,
}

pub(super) struct Branch<T> {
    /// The passes that have not been dropped, in preorder.
    passes: Buffer<NodePass>,
    /// 1 if the first is the root, the pass of n_1, and otherwise 0.
    roots: usize,
    histories: Buffer<T>,
    shape: Shape,
    levels: Levels<T>,
    /// Empty if the values stay in the levels.
    output: Buffer<T>,
}

impl<T: Lane> Branch<T> {
    pub(super) fn new(
        generators: &[i64],
        nodes: &[Node],
        stretch: Range<usize>,
        shape: Shape,
        control: &Control,
    ) -> Result<Self> {
        let mut passes =
            control.reserved::<NodePass>(WHAT, stretch.len() + nodes[stretch.start].depth)?;
        let (mut history, mut end, mut depths, mut top) = (0usize, 0, 0, 0);
        let mut add = |node: &Node| {
            let stride = size(generators[node.index]);
            top = if node.depth == 1 { node.index } else { top };
            passes.push(NodePass {
                stride,
                depth: node.depth - 1,
                below_least: top == 0 && node.depth > 1,
                group: node.group.clone(),
                history,
                oldest: 0,
                margin: i64::MIN,
                life: -node.greatest_offset..i64::MAX,
            })?;
            (end, depths) = (end.max(history.saturating_add(stride)), depths.max(node.depth));
            history = if shape.is_lone && node.index > 0 { history } else { end };
            control.tick(10)
        };
        for depth in 1..nodes[stretch.start].depth {
            let above = nodes[..stretch.start].iter().rfind(|node| node.depth == depth);
            add(above.expect("a node comes after those above it"))?;
            control.tick(stretch.start)?;
        }
        nodes[stretch].iter().try_for_each(add)?;
        let roots = usize::from(passes[0].stride == size(generators[0]));
        let mut histories = control.untouched(WHAT, end)?;
        let lasting = if shape.is_lone { roots * passes[0].stride } else { end };
        for chunk in histories[..lasting].chunks_mut(CHUNK) {
            chunk.fill(T::MIN);
            control.tick(chunk.len())?;
        }
        let levels = Levels::new(depths + 1, shape.block, control)?;
        let output = control.untouched(WHAT, shape.round)?;
        Ok(Self { passes, roots, histories, shape, levels, output })
    }

    pub(super) fn len(&self) -> usize {
        self.passes.len()
    }

    /// Computes `len` values from `first`. If they are wanted, they must fit in a round.
    pub(super) fn run(
        &mut self,
        (first, len): (i64, usize),
        is_wanted: bool,
        offsets: &[i64],
        control: &Control,
    ) -> Result<()> {
        for start in (0..len).step_by(self.shape.block) {
            let len = self.shape.block.min(len - start);
            self.levels.begin(first + start as i64, len);
            for (index, pass) in self.passes.iter_mut().enumerate().rev() {
                let history = &mut self.histories[pass.history..][..pass.stride];
                if self.shape.is_lone && index >= self.roots {
                    let read = len.min(pass.stride);
                    history[..read].fill(T::MIN);
                    control.tick(read * size_of::<T>() / 8)?;
                }
                self.levels.run(pass, history, offsets, control)?;
            }
            if is_wanted && !self.output.is_empty() {
                self.output[start..][..len].copy_from_slice(self.levels.top());
            }
        }
        // Sets the values where no pass ran.
        self.levels.top();
        Ok(())
    }

    /// The values of the last run. They are negative where the branch gives nothing.
    pub(super) fn values(&self) -> &[T] {
        if self.output.is_empty() { self.levels.values() } else { &self.output }
    }

    /// The ring of the pass of n_1 and the slot of its oldest value, if the branch has that pass.
    pub(super) fn root(&mut self) -> Option<(&mut [T], usize)> {
        let root = self.passes[..self.roots].first()?;
        Some((&mut self.histories[..root.stride], root.oldest))
    }

    /// Finds the floor of each pass that runs at `next`, the first x not yet computed.
    pub(super) fn measure(&mut self, next: i64, control: &Control) -> Result<()> {
        for pass in self.passes[self.roots..].iter_mut().filter(|pass| pass.life.end > next) {
            let history = &self.histories[pass.history..][..pass.stride];
            let least: i64 = max_plus::least(history, control.vector_unit()).into();
            pass.margin = least.saturating_mul(pass.stride as i64).saturating_sub(next);
            control.tick(10 + pass.stride / 16)?;
        }
        Ok(())
    }

    /// Ends each subtree at the x from which it stays under the measured floor of a pass above it.
    /// `lowest` is the floor of ω itself. Returns the x from which only the root matters.
    pub(super) fn review(&mut self, lowest: Floor, next: i64, control: &Control) -> Result<i64> {
        // The floors of ω and of the passes above the current pass.
        let (mut floors, mut last_end) = (control.copied(WHAT, &[lowest])?, 1);
        for pass in self.passes[self.roots..].iter_mut().filter(|pass| pass.life.end > next) {
            let (offset, stride) = (-pass.life.start, pass.stride as i64);
            floors.truncate(pass.depth + usize::from(!pass.below_least));
            // A pass has the floors of its parent, a greater stride and no greater y, so it does
            // not outlive it.
            let ends = floors.iter().map(|floor| floor.covers_from(offset, stride));
            pass.life.end = ends.fold(pass.life.end, i64::min);
            last_end = last_end.max(pass.life.end);
            floors.push(Floor { stride, margin: pass.margin })?;
            control.tick(20 * floors.len())?;
        }
        self.passes.retain(|pass| pass.life.end > next);
        Ok(last_end)
    }

    /// The passes that run at `next`, the first x not yet computed, without the root.
    fn live(&self, next: i64) -> impl Iterator<Item = &NodePass> {
        self.passes[self.roots..].iter().filter(move |pass| pass.life.end > next)
    }

    /// Whether from `next` on no pass but the root has a child, and each has its last values stored.
    pub(super) fn is_flat(&self, next: i64) -> bool {
        !self.shape.is_lone
            && self.live(next).all(|pass| pass.depth == usize::from(pass.below_least))
    }

    pub(super) fn leaves(
        &self,
        next: i64,
        leaves: &mut Buffer<Leaf>,
        control: &Control,
    ) -> Result<()> {
        self.live(next).try_for_each(|pass| {
            let values = oldest_first(&self.histories[pass.history..][..pass.stride], pass.oldest);
            leaves.push(Leaf::new(next - pass.stride as i64, values, pass.below_least, control)?)
        })
    }
}

/// The values of a ring buffer.
pub(super) fn oldest_first<T: Lane>(
    ring: &[T],
    oldest: usize,
) -> impl ExactSizeIterator<Item = i64> {
    (oldest..oldest + ring.len())
        .map(move |slot| ring[if slot < ring.len() { slot } else { slot - ring.len() }].into())
}

/// Cuts the preorder into up to `count` stretches of about one length. A cut prefers a shallow node,
/// since the nodes above it are run twice.
pub(super) fn stretches(
    nodes: &[Node],
    count: usize,
) -> impl ExactSizeIterator<Item = Range<usize>> {
    let count = count.min((nodes.len() / LEAST_STRETCH).max(2)).min(nodes.len());
    let cut = move |part: usize| {
        let (even, slack) = (nodes.len() * part / count, nodes.len() / count / 4);
        if part.is_multiple_of(count) {
            return even;
        }
        let near = even - slack..=even + slack;
        near.min_by_key(|&index| (nodes[index].depth, index.abs_diff(even))).unwrap_or(even)
    };
    (0..count).map(move |part| cut(part)..cut(part + 1))
}
