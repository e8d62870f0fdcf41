//! c(S) of a small semigroup, from the graphs of the possible Betti elements (docs/algorithms/small.md).

use crate::invariants::prelude::*;

/// The atoms after n_1 through which the sieve looks for a path. More cost more than they save.
const HUBS: usize = 3;

/// c(S).
#[inline]
pub(crate) fn catenary_degree(small: &Small, simd: Simd) -> i64 {
    on_masks!(small, simd, greatest_degree, 0) as i64
}

#[inline(always)]
fn greatest_degree<W: Word>(masks: &Masks<W>) -> usize {
    let mut open = betti_candidates(masks);
    // The positive elements that have a length below `degree`, each less n_1.
    let (mut degree, mut short) = (2, masks.atoms);
    let mut mirror = short.mirrored();
    while !open.is_empty() {
        let place = open.greatest();
        if place < (degree - 1) * masks.least {
            break;
        }
        let n = place + 2 * masks.least;
        let vertices = masks.dividing(n);
        let seeds = vertices & mirror >> (W::BITS - 1 - place);
        let start = if seeds.is_empty() { W::ONE << vertices.least() } else { seeds };
        if reaches_all(masks, n, start, vertices) {
            open = open & !(W::ONE << place);
        } else {
            short = short | short.plus(masks.atoms).up(masks.least);
            (degree, mirror) = (degree + 1, short.mirrored());
        }
    }
    degree
}

/// The elements, each less 2 n_1, whose graph has a vertex that is joined to n_1 neither directly nor
/// through one of the next [`HUBS`] atoms. Every Betti element is one, and no atom is.
#[inline(always)]
fn betti_candidates<W: Word>(masks: &Masks<W>) -> W {
    let mut others = masks.atoms.without_least();
    let mut rest = others;
    // A hub that is missing or far is replaced by n_1 itself.
    let hubs: [usize; HUBS] = std::array::from_fn(|_| {
        let hub = (rest.low() as u64).trailing_zeros() % 64;
        rest = rest.without_least();
        hub as usize
    });
    // The positive elements, each less n_1.
    let positive = !(!masks.members).down(masks.least);
    let mut candidates = W::EMPTY;
    while !others.is_empty() {
        let atom = others.least();
        let beside_first = masks.members << atom;
        let both = masks.members & beside_first;
        let joined = hubs.iter().fold(beside_first, |joined, &hub| joined | both << hub);
        candidates = candidates | positive << atom & !joined;
        others = others.without_least();
    }
    candidates & W::up_to(masks.last_undivided() - masks.least)
}

/// Whether every vertex of the graph of n, which is no atom, has a path from one of `start`.
#[inline(always)]
fn reaches_all<W: Word>(masks: &Masks<W>, n: usize, start: W, vertices: W) -> bool {
    let (mut reached, mut done) = (start, W::EMPTY);
    while reached != done && reached != vertices {
        let atom = (reached & !done).least();
        done = done | W::ONE << atom;
        reached = reached | masks.dividing(n - masks.least - atom);
    }
    reached == vertices
}
