//! The tree in which a child lacks one generator above the Frobenius number of its parent (docs/algorithms/small.md).

use super::semigroup::Small;
use crate::kernel::words::{Word, members};

/// A semigroup, with the children that are still to come.
#[derive(Clone, Copy, Debug)]
pub(crate) struct GenusNode {
    pub(super) semigroup: Small,
    /// Bit 127 − x for each positive element x.
    mirror: u128,
    /// The generators that those children remove, less n_1.
    pub(super) pending: u128,
    /// How much greater the wanted genus is.
    pub(super) depth: usize,
}

impl GenusNode {
    pub(super) fn ordinary(multiplicity: usize, depth: usize) -> Self {
        let semigroup = Small::ordinary(multiplicity);
        let pending = if depth == 0 { 0 } else { semigroup.offsets };
        Self { semigroup, mirror: u128::MAX >> multiplicity, pending, depth }
    }

    /// Takes the first child away.
    #[inline(always)]
    pub(super) fn next_child(&mut self) -> Option<Self> {
        if self.pending == 0 {
            return None;
        }
        let Small { gaps, offsets, multiplicity } = self.semigroup;
        let (offset, later) = (self.pending.least(), self.pending & (self.pending - 1));
        let offsets = offsets ^ self.pending ^ later;
        self.pending = later;
        let depth = self.depth - 1;
        if offset == 0 {
            return Some(Self::ordinary(multiplicity + 1, depth));
        }
        let removed = multiplicity + offset;
        let (gaps, mirror) = (gaps | 1 << removed, self.mirror & !(1 << (127 - removed)));
        // Only `removed` + n_1 can become a generator.
        let sums = !gaps >> multiplicity & mirror >> (127 - removed);
        let gained = if sums == 0 { 1 << removed } else { 0 };
        Some(Self {
            semigroup: Small { gaps, offsets: offsets | gained, multiplicity },
            mirror,
            pending: if depth == 0 { 0 } else { later | gained },
            depth,
        })
    }

    /// An upper bound on the number of wanted semigroups here and below.
    pub(super) fn estimate(&self) -> u64 {
        if self.pending == 0 {
            return (self.depth == 0).into();
        }
        let Small { gaps, offsets, multiplicity } = self.semigroup;
        if self.pending & 1 == 1 {
            let mut rest = *self;
            let first = rest.next_child().map_or(0, |child| child.estimate());
            return first.saturating_add(rest.estimate());
        }
        // What every descendant keeps: the sums of the generators that are not pending.
        let mut kept = 1_u128;
        for offset in members(offsets & !self.pending) {
            let mut step = multiplicity + offset;
            while step < 128 {
                kept |= kept << step;
                step *= 2;
            }
        }
        let last = 2 * (gaps.count_ones() as usize + self.depth) - 1;
        let free = !kept & u128::up_to(last);
        // `ways[r]` counts the choices of r gaps from the starts of the classes so far.
        let mut ways = [0_u64; 65];
        let ways = &mut ways[..=self.depth];
        ways[0] = 1;
        for offset in members(self.pending) {
            let class = (multiplicity + offset..128).step_by(multiplicity);
            let length = class.take_while(|&element| free >> element & 1 == 1).count();
            for total in (1..ways.len()).rev() {
                let choices = &ways[total.saturating_sub(length)..=total];
                ways[total] = choices.iter().fold(0, |sum, &count| sum.saturating_add(count));
            }
        }
        ways[self.depth]
    }
}
