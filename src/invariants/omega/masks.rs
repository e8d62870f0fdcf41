//! ω(S) of a small semigroup, on bit masks (docs/algorithms/small.md).

use crate::invariants::prelude::*;

#[inline]
pub(crate) fn omega_primality(small: &Small, simd: Simd) -> i64 {
    on_masks!(small, simd, longest_bullet, 1) as i64
}

/// The greatest length of a bullet of an atom.
#[inline(always)]
pub(crate) fn longest_bullet<W: Word>(masks: &Masks<W>) -> usize {
    // The bullets that use n_1 alone. Afterwards `best` n_1 is above n_k.
    let mut best = 2;
    while masks.dividing(best * masks.least) != masks.atoms {
        best += 1;
    }
    let gaps = !masks.members;
    // The offsets y, less n_1, whose A(y) has no atom below the current one.
    let mut offsets = !gaps.down(masks.least);
    for atom in members(masks.atoms.low()) {
        let generator = masks.least + atom;
        if best * generator > masks.last_undivided() {
            break;
        }
        let mut open = offsets >> atom & gaps;
        offsets = offsets & masks.members << atom;
        while !open.is_empty() {
            let gap = open.greatest();
            if gap + masks.greatest < best * generator {
                break;
            }
            open = open & !(W::ONE << gap);
            best = longest_at(masks, generator + gap, best);
        }
    }
    best
}

/// The greater of `floor`, which is positive, and the length of each bullet of an atom at the
/// offset `y`, a positive element.
#[inline(always)]
pub(crate) fn longest_at<W: Word>(masks: &Masks<W>, y: usize, floor: usize) -> usize {
    let usable = masks.atoms & !masks.dividing(y);
    if usable.is_empty() {
        return floor;
    }
    let (first, top) = (masks.least + usable.least(), y + masks.greatest);
    let Some(slack) = top.checked_sub((floor + 1) * first) else { return floor };
    let steps = usable >> usable.least() & W::up_to(slack);
    // The sums of `length` usable atoms, less `length` times the first.
    let (mut row, mut length, mut best) = (steps, 2, floor);
    while length * first <= top {
        row = row.plus(steps);
        if length > floor {
            let (base, lowest_target) = (length * first, y + masks.least);
            let targets = masks.atoms << lowest_target.saturating_sub(base)
                >> base.saturating_sub(lowest_target);
            best = if (row & targets).is_empty() { best } else { length };
        }
        length += 1;
    }
    best
}
