//! Chains between the factorizations of one element of a small semigroup.

use crate::structures::masks::Small;

/// The most atoms.
const ATOMS: usize = 32;

/// The most factorizations.
const ROOM: usize = 256;

#[derive(Clone, Copy)]
struct Factorization {
    counts: [u8; ATOMS],
    length: u8,
    /// From the nearest one in the spanning tree.
    distance: u8,
}

const EMPTY: Factorization = Factorization { counts: [0; ATOMS], length: 0, distance: 0 };

/// The least bounds on the steps of a chain.
pub(super) struct Chains {
    /// Between any two factorizations that are no longer than was asked.
    pub(super) short: usize,
    /// Between any two: c(n).
    pub(super) all: usize,
}

pub(super) struct Listing<'a> {
    small: &'a Small,
    atoms: &'a [u8],
    found: [Factorization; ROOM],
    count: usize,
}

impl<'a> Listing<'a> {
    pub(super) fn new(small: &'a Small, atoms: &'a [u8]) -> Self {
        Self { small, atoms, found: [EMPTY; ROOM], count: 0 }
    }

    /// By Prim's algorithm from a shortest factorization. `None` if they do not fit.
    #[inline(always)]
    pub(super) fn chains(&mut self, n: usize, length: usize) -> Option<Chains> {
        if self.atoms.len() > ATOMS || n >= usize::from(u8::MAX) * usize::from(self.atoms[0]) {
            return None;
        }
        self.count = 0;
        self.list(self.atoms.len() - 1, n as i64, Factorization { distance: u8::MAX, ..EMPTY })?;
        let found = &mut self.found[..self.count];
        let mut next = (0..found.len()).min_by_key(|&index| found[index].length)?;
        let mut chains = Chains { short: 0, all: 0 };
        for left in (1..found.len()).rev() {
            let from = found[next];
            found[next] = found[left];
            let mut nearest = u8::MAX;
            for (index, to) in found[..left].iter_mut().enumerate() {
                let pairs = from.counts.iter().zip(&to.counts);
                let common = pairs.fold(0, |sum: u8, (&a, &b)| sum.wrapping_add(a.min(b)));
                to.distance = to.distance.min(from.length.max(to.length) - common);
                if to.distance < nearest {
                    (nearest, next) = (to.distance, index);
                }
            }
            chains.all = chains.all.max(nearest.into());
            if usize::from(found[next].length) <= length {
                chains.short = chains.all;
            }
        }
        Some(chains)
    }

    /// Completes `partial` with the atoms up to the one at `last`.
    fn list(&mut self, last: usize, mut rest: i64, mut partial: Factorization) -> Option<()> {
        let atom = i64::from(self.atoms[last]);
        if last == 0 || rest == 0 {
            if rest % atom == 0 {
                partial.counts[last] = (rest / atom) as u8;
                partial.length += partial.counts[last];
                *self.found.get_mut(self.count)? = partial;
                self.count += 1;
            }
            return Some(());
        }
        // Nothing outside the semigroup is an element plus an atom.
        while self.small.contains(rest) {
            self.list(last - 1, rest, partial)?;
            rest -= atom;
            partial.counts[last] += 1;
            partial.length += 1;
        }
        Some(())
    }
}
