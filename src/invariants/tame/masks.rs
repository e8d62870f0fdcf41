//! t(S) of a semigroup with Frobenius number at most 127 (docs/algorithms/small.md).

use crate::invariants::omega::masks::{longest_at, longest_bullet};
use crate::invariants::prelude::*;

/// ω(S) and t(S). The second needs the first.
#[inline]
pub(crate) fn omega_and_tame_degree(small: &Small, simd: Simd) -> (i64, i64) {
    let (omega, tame) = on_masks!(small, simd, both, (1, 0));
    (omega as i64, tame as i64)
}

#[inline(always)]
fn both<W: Word>(masks: &Masks<W>) -> (usize, usize) {
    let omega = longest_bullet(masks);
    let mut tame = omega;
    // The elements whose least length is `length`, and those of a lesser one, each less `length` n_1.
    let (mut fresh, mut shorter, mut length) = (masks.atoms, W::EMPTY, 2);
    while let Some(last) = masks.last_undivided().checked_sub(length.max(omega) * masks.least) {
        let window = W::up_to(last + omega.saturating_sub(length) * masks.least);
        fresh = fresh.plus(masks.atoms) & !shorter & window;
        if fresh.is_empty() {
            break;
        }
        let mut open = if length < omega { W::EMPTY } else { fresh };
        while !open.is_empty() {
            if longest_at(masks, length * masks.least + open.least(), 1) > 1 {
                tame = length + 1;
                break;
            }
            open = open.without_least();
        }
        shorter = (shorter | fresh).down(masks.least);
        length += 1;
    }
    (omega, tame)
}
