//! The elements whose factorizations of length at most c fall into several classes (docs/algorithms/small.md).

/// The most atoms.
const ATOMS: usize = 64;

/// Words of zeros before 0, enough to look back by two atoms.
const MARGIN: usize = 8;
const WORDS: usize = 64;

/// A set of integers, from −64 `MARGIN` on.
#[derive(Clone, Copy)]
struct Row([u64; WORDS]);

impl Row {
    /// The 64 bits from `first - back` on.
    #[inline(always)]
    fn window(&self, first: usize, back: usize) -> u64 {
        let bit = 64 * MARGIN + first - back;
        let word = |index: usize| u128::from(self.0[index % WORDS]);
        ((word(bit / 64 + 1) << 64 | word(bit / 64)) >> (bit % 64)) as u64
    }
}

/// The sums of at most c − 2 and of at most c − 1 atoms, for c = 2, 3, ...
pub(super) struct Level<'a> {
    atoms: &'a [u8],
    length: usize,
    /// The sums of at most l atoms are at l mod 2.
    rows: [Row; 2],
    /// For each atom, the integers in whose graph it is unreached, and newly reached.
    open: [u64; ATOMS],
    fresh: [u64; ATOMS],
}

impl<'a> Level<'a> {
    /// Whether there is room for the levels up to `last`.
    #[inline(always)]
    pub(super) fn fits(atoms: &[u8], last: usize) -> bool {
        atoms.len() <= ATOMS
            && last * usize::from(atoms[atoms.len() - 1]) < 64 * (WORDS - MARGIN - 2)
    }

    /// Level 1.
    #[inline(always)]
    pub(super) fn new(atoms: &'a [u8]) -> Self {
        let rows = [Row([0; WORDS]); 2];
        Self { atoms, length: 1, rows, open: [0; ATOMS], fresh: [0; ATOMS] }
    }

    #[inline(always)]
    pub(super) fn rise(&mut self) {
        // 0 is the empty sum.
        self.rows[0].0[MARGIN] |= 1;
        let greatest = self.length * usize::from(self.atoms[self.atoms.len() - 1]);
        for word in 0..=greatest / 64 {
            let from = &self.rows[(self.length - 1) % 2];
            let mut sums = from.0[MARGIN + word];
            for &atom in self.atoms {
                sums |= from.window(64 * word, atom.into());
            }
            self.rows[self.length % 2].0[MARGIN + word] = sums;
        }
        self.length += 1;
    }

    /// Of the integers `asked`, as bits from `first` on, those whose factorizations of length at
    /// most c are not all linked by sharing an atom or by both being shorter than c.
    #[inline(always)]
    pub(super) fn split(&mut self, first: usize, asked: u64) -> u64 {
        let (edges, vertices) = (&self.rows[self.length % 2], &self.rows[(self.length - 1) % 2]);
        let count = self.atoms.len();
        let (open, fresh) = (&mut self.open[..count], &mut self.fresh[..count]);
        let (mut rooted, mut left) = (vertices.window(first, 0), 0);
        for (index, &atom) in self.atoms.iter().enumerate() {
            let present = vertices.window(first, atom.into());
            fresh[index] = present & !rooted | edges.window(first, atom.into());
            open[index] = present & !fresh[index] & asked;
            rooted |= present;
            left |= open[index];
        }
        loop {
            let mut moved = false;
            for (from, &atom) in self.atoms.iter().enumerate() {
                let active = std::mem::take(&mut fresh[from]) & left;
                if active == 0 {
                    continue;
                }
                (moved, left) = (true, 0);
                for (to, &other) in self.atoms.iter().enumerate() {
                    let joined = edges.window(first, usize::from(atom) + usize::from(other));
                    let reached = active & open[to] & joined;
                    fresh[to] |= reached;
                    open[to] ^= reached;
                    left |= open[to];
                }
            }
            if !moved {
                return left;
            }
        }
    }
}
