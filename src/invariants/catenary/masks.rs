//! c(S) of a small semigroup.

use crate::kernel::Simd;
use crate::kernel::words::{Word, members};
use crate::structures::small::Small;
use crate::structures::small::masks::{Masks, on_masks};

/// c(S).
#[inline]
pub(crate) fn catenary_degree(small: &Small, simd: Simd) -> i64 {
    on_masks!(small, simd, greatest_degree, 0) as i64
}

#[inline(always)]
pub(super) fn greatest_degree<W: Word>(masks: &Masks<W>) -> usize {
    let mut open = betti_candidates(masks);
    // Less n_1, the positive elements that have a length below `degree`.
    let (mut degree, mut short) = (2, masks.atoms);
    let mut mirror = short.mirrored();
    while !open.is_empty() {
        let place = open.greatest();
        if place < (degree - 1) * masks.least {
            break;
        }
        open = open & !(W::ONE << place);
        let n = place + 2 * masks.least;
        let vertices = masks.dividing(n);
        let mut left = vertices;
        while !left.is_empty() {
            let class = component(masks, n, W::ONE << left.least(), left);
            if class == vertices {
                break;
            }
            left = left & !class;
            while (class & mirror >> (W::BITS - 1 - place)).is_empty() {
                short = short | short.plus(masks.atoms).up(masks.least);
                (degree, mirror) = (degree + 1, short.mirrored());
            }
        }
    }
    degree
}

/// Less 2 n_1, the elements with a vertex that is joined to n_1 neither directly nor through one
/// of the next few atoms. Every Betti element is one, and no atom is.
#[inline(always)]
fn betti_candidates<W: Word>(masks: &Masks<W>) -> W {
    let others = masks.atoms.low() & !1;
    let hubs = W::of(members(others).take(4).fold(1, |hubs, atom| hubs | 1 << atom));
    let mut candidates = W::EMPTY;
    for atom in members(others) {
        let beside_first = masks.members << atom;
        let vertex = !(!((masks.members & !W::ONE) << atom)).down(masks.least);
        candidates =
            candidates | vertex & !(masks.members & beside_first).plus(hubs) & !beside_first;
    }
    candidates & W::up_to(masks.last_undivided() - masks.least)
}

/// The atoms of `among` that are joined to one of `start` in the graph of n, which is no atom.
#[inline(always)]
pub(super) fn component<W: Word>(masks: &Masks<W>, n: usize, start: W, among: W) -> W {
    let (mut class, mut done) = (start, W::EMPTY);
    while class != done && class != among {
        let atom = (class & !done).least();
        done = done | W::ONE << atom;
        class = class | masks.dividing(n - masks.least - atom) & among;
    }
    class
}
