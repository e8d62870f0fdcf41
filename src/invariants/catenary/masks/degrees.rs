//! The set of catenary degrees of a small semigroup (docs/algorithms/small.md).

use num_integer::gcd;

use super::greatest::catenary_degree;
use super::levels::Level;
use super::listing::Listing;
use crate::invariants::prelude::*;
use crate::structures::masks::SmallSet;

/// Every value of c(n). `None` if a fixed array is too small, or if a degree is left in doubt:
/// a relation needs a step of that distance, but its value has a greater catenary degree.
pub(crate) fn catenary_degrees(small: &Small, simd: Simd) -> Option<SmallSet> {
    let greatest = catenary_degree(small, simd) as usize;
    let ends = 1 | 1_u128.checked_shl(greatest as u32)?;
    if small.embedding_dimension() <= 2 {
        return Some(SmallSet(ends));
    }
    let mut room = [0; Small::GENERATORS];
    room.iter_mut().zip(small.generators()).for_each(|(slot, atom)| *slot = atom as u8);
    let atoms = &room[..small.embedding_dimension()];
    if !Level::fits(atoms, greatest - 1) {
        return None;
    }
    let between = simd.run(
        #[inline(always)]
        || degrees_below(greatest, small, atoms),
    );
    Some(SmallSet(ends | between?))
}

#[inline(always)]
fn degrees_below(greatest: usize, small: &Small, atoms: &[u8]) -> Option<u128> {
    let (least, last) = (usize::from(atoms[0]), usize::from(atoms[atoms.len() - 1]));
    let offsets = small.offsets;
    let unit = if offsets & offsets >> 1 != 0 { 1 } else { members(offsets).fold(0, gcd) };
    let (mut level, mut listing) = (Level::new(atoms), None);
    // The elements that have a length above `degree`, each less (`degree` + 1) n_1.
    let mut longer = (!small.gaps.down(least)).plus(offsets);
    let (mut found, mut doubtful) = (0_u128, 0);
    for degree in 2..greatest {
        level.rise();
        longer = longer.plus(offsets);
        let (bit, base) = (1 << degree, (degree + 1) * least);
        let mut first = degree * least;
        while found & bit == 0 && first <= degree * last {
            let bounded =
                (!longer.up(base.saturating_sub(first))).down(first.saturating_sub(base)) as u64;
            // Steps this short keep the length, so an element with a longer one says nothing.
            let asked = if degree <= unit + 1 { bounded } else { u64::MAX };
            let split = level.split(first, asked);
            if split & bounded != 0 {
                found |= bit;
            }
            for n in members(split).map(|place| first + place) {
                if found & bit != 0 {
                    break;
                }
                let chains =
                    listing.get_or_insert_with(|| Listing::new(small, atoms)).chains(n, degree);
                found |= chains.as_ref().map_or(0, |chains| 1 << chains.all);
                if chains.is_none_or(|chains| chains.short == degree) {
                    doubtful |= bit;
                }
            }
            first += 64;
        }
    }
    (doubtful & !found == 0).then_some(found)
}
