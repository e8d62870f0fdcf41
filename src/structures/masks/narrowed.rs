//! A small semigroup in the narrowest machine word that its invariants need (docs/algorithms/small.md).

use super::semigroup::Small;
use crate::kernel::words::Word;

/// A semigroup other than N, in a word of more than F + n_k − n_1 bits. Sets of atoms hold
/// n_i − n_1.
pub(crate) struct Masks<W> {
    pub(crate) members: W,
    pub(crate) atoms: W,
    /// n_1.
    pub(crate) least: usize,
    /// n_k.
    pub(crate) greatest: usize,
    pub(crate) frobenius: usize,
    mirror: W,
}

/// The value of a kernel, generic in the word, on the masks of a [`Small`]; or `$trivial` for N.
macro_rules! on_masks {
    ($small:expr, $simd:expr, $kernel:ident, $trivial:expr) => {{
        use $crate::structures::masks::narrowed::Masks;
        match $small.reach() {
            None => $trivial,
            Some(..64) => $simd.run(
                #[inline(always)]
                || $kernel(&Masks::<u64>::new($small)),
            ),
            Some(..128) => $simd.run(
                #[inline(always)]
                || $kernel(&Masks::<u128>::new($small)),
            ),
            Some(_) => $kernel(&Masks::<$crate::kernel::words::Wide>::new($small)),
        }
    }};
}
pub(crate) use on_masks;

impl<W: Word> Masks<W> {
    #[inline(always)]
    pub(crate) fn new(small: &Small) -> Self {
        let (gaps, atoms) = (W::of(small.gaps), W::of(small.offsets));
        Self {
            members: !gaps,
            atoms,
            least: small.multiplicity,
            greatest: small.multiplicity + atoms.greatest(),
            frobenius: gaps.greatest(),
            mirror: (!gaps).mirrored(),
        }
    }

    /// F + n_k: every atom divides every greater integer.
    #[inline(always)]
    pub(crate) fn last_undivided(&self) -> usize {
        self.frobenius + self.greatest
    }

    /// The atoms that divide `n`, which must be at least n_1.
    #[inline(always)]
    pub(crate) fn dividing(&self, n: usize) -> W {
        if n > self.last_undivided() {
            return self.atoms;
        }
        self.atoms & self.mirror >> (W::BITS - 1 - (n - self.least))
    }
}
