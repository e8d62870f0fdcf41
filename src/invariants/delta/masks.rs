//! Δ(S) of a small semigroup, on bit masks (docs/algorithms/small.md).

use num_integer::gcd;

use crate::invariants::prelude::*;
use crate::structures::masks::SmallSet;

/// Room for the heights of nearly every small semigroup, and for those of the rest.
const FEW_COLUMNS: usize = 1 << 10;
const MOST_COLUMNS: usize = 17 << 10;

/// Δ(S), or `None` if the heights outgrow their room.
#[inline]
pub(crate) fn delta_set(small: &Small, simd: Simd) -> Option<SmallSet> {
    let early = on_masks!(small, simd, early_differences, return Some(SmallSet(0)));
    // The usual case: they are 1, 2, ... with none missing.
    if early & early.wrapping_add(2) == 0 {
        return Some(SmallSet(early));
    }
    complete(small, early, simd).map(SmallSet)
}

/// The differences of the elements up to F + n_1 + n_k, and perhaps of more. They have the same
/// gcd and the same greatest member as Δ(S).
#[inline(always)]
fn early_differences<W: Word>(masks: &Masks<W>) -> u128 {
    const FEW_ROWS: usize = 12;
    if masks.last_undivided() < FEW_ROWS * masks.least {
        differences_of_rows(masks, &mut [W::EMPTY; FEW_ROWS])
    } else {
        differences_of_rows(masks, &mut [W::EMPTY; 129])
    }
}

/// Row i holds n − l n_1 for the n that have the length l = i + 1.
#[inline(always)]
fn differences_of_rows<W: Word>(masks: &Masks<W>, rows: &mut [W]) -> u128 {
    let (mut row, mut shorter, mut differences) = (masks.atoms, W::EMPTY, 0);
    let mut index = 1;
    while index * masks.least <= masks.last_undivided() {
        row = row.plus(masks.atoms);
        rows[index] = row;
        let (mut open, mut back) = (row & shorter, 1);
        while !open.is_empty() {
            let earlier = rows[index - back] >> (back * masks.least);
            differences |= u128::from(!(open & earlier).is_empty()) << back;
            (open, back) = (open & !earlier, back + 1);
        }
        shorter = (shorter | row).down(masks.least);
        index += 1;
    }
    differences
}

/// Adds to `early` the multiples of its gcd that first occur at greater elements.
fn complete(small: &Small, early: u128, simd: Simd) -> Option<u128> {
    let unit = members(early).fold(0, gcd);
    let known = early | 1 << unit;
    if known.count_ones() as usize * unit == known.greatest() {
        return Some(known);
    }
    by_heights::<FEW_COLUMNS>(small, unit, known, simd)
        .or_else(|| by_heights::<MOST_COLUMNS>(small, unit, known, simd))
}

/// The method of heights, with the greatest difference known.
#[inline(never)]
fn by_heights<const ROOM: usize>(
    small: &Small,
    unit: usize,
    mut known: u128,
    simd: Simd,
) -> Option<u128> {
    let mut generators = small.generators().map(|generator| generator as usize);
    let least = generators.next()?;
    let (mut steps, mut count) = ([0_u8; Small::GENERATORS], 0);
    for generator in generators {
        steps[count] = ((generator - least) / unit) as u8;
        count += 1;
    }
    let (steps, span) = (&steps[..count], usize::from(steps[count - 1]));
    let last_step = (1..known.greatest() / unit).rfind(|step| known >> (step * unit) & 1 == 0)?;
    let (reach, infinity) = (last_step * least, min_plus::infinity::<u8>());
    let origin = reach.max(span);
    let mut heights = [infinity; ROOM];
    heights[origin] = 0;
    let (mut end, mut regular) = (origin + 1, 0);
    // Column u is regular if H[u] = H[u − D] + 1. After D such columns in a row all later ones are,
    // and after `reach` of them the searches repeat.
    while regular < origin {
        let before = heights.get(end - span..=end)?;
        let lowest = if regular >= span {
            before[0]
        } else {
            steps.iter().fold(infinity, |low, &step| low.min(before[span - usize::from(step)]))
        };
        if lowest == infinity - 1 {
            return None;
        }
        regular = if lowest == before[0] && lowest < infinity { regular + 1 } else { 0 };
        heights[end] = infinity.min(lowest + 1);
        end += 1;
    }
    let mut settled = [infinity; ROOM];
    simd.run(
        #[inline(always)]
        || {
            for step in 1..=last_step {
                let (own, other) = (&heights[origin..end], &heights[origin - step * least..]);
                let (gained, _) = min_plus::settle(&mut settled, own, other, (step * unit) as u8);
                known |= u128::from(gained) << (step * unit);
            }
        },
    );
    Some(known)
}
