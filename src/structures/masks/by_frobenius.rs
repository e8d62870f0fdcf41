//! The tree in which a child has one more element, below the multiplicity of its parent (docs/algorithms/small.md).

use super::semigroup::Small;
use crate::kernel::words::Word;

/// A semigroup, with the children that are still to come. All have the same Frobenius number.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FrobeniusNode {
    pub(super) semigroup: Small,
    /// The x below n_1 that are left to add, and whose sum with any positive element is an element.
    addable: u128,
    /// The x whose double is an element.
    halves: u128,
    /// False once the semigroup itself has been handed out.
    pub(super) wanted: bool,
}

impl FrobeniusNode {
    pub(super) fn root(frobenius: usize) -> Self {
        Self {
            semigroup: Small::ordinary(frobenius + 1),
            addable: u128::up_to(frobenius - 1) & !1,
            halves: !u128::up_to(frobenius / 2),
            wanted: true,
        }
    }

    /// The elements that the children add.
    #[inline(always)]
    pub(super) fn pending(&self) -> u128 {
        self.addable & self.halves
    }

    pub(super) fn without_children(self) -> Self {
        Self { addable: 0, ..self }
    }

    /// Takes the first child away, which adds the greatest element.
    #[inline(always)]
    pub(super) fn next_child(&mut self) -> Option<Self> {
        if self.pending() == 0 {
            return None;
        }
        let added = self.pending().greatest();
        self.addable &= u128::up_to(added - 1);
        let gaps = self.semigroup.gaps & !(1 << added);
        // An old generator stays minimal unless it is the new multiplicity plus an element.
        let offsets = self.semigroup.offsets << (self.semigroup.multiplicity - added) & gaps | 1;
        Some(Self {
            semigroup: Small { gaps, offsets, multiplicity: added },
            addable: self.addable & !(gaps >> added),
            halves: self.halves | u128::from(added.is_multiple_of(2)) << (added / 2),
            wanted: true,
        })
    }

    /// About the number of wanted semigroups here and below.
    pub(super) fn estimate(&self) -> u64 {
        (1 << self.pending().count_ones()) - u64::from(!self.wanted)
    }
}
