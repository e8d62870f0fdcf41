//! The paper's recurrence L(n) = ⋃ (L(n − n_i) + 1), on bitsets in a ring (docs/algorithms/factorizations.md).

use crate::structures::prelude::*;

const WHAT: &str = "the ring of length sets";

pub(crate) struct Recurrence<'a> {
    weights: &'a [i64],
    /// One row for each of the last n_k + 1 elements. A row starts with a word that stays zero.
    ring: Buffer<u64>,
    rows: usize,
    row_len: usize,
    next: i64,
}

/// A length set as bits.
pub(crate) struct LengthBits<'a> {
    words: &'a [u64],
    /// The length that bit 0 stands for.
    base: i64,
}

impl<'a> Recurrence<'a> {
    fn shape(weights: &[i64], last: i64) -> (usize, usize) {
        let rows = size(weights[weights.len() - 1].min(last)).saturating_add(1);
        (rows, size(last / weights[0] / 64) + 2)
    }

    /// About the work of reaching `last`, or `u64::MAX` if the ring does not fit.
    pub(crate) fn work(weights: &[i64], last: i64, control: &Control) -> u64 {
        let (rows, row_len) = Self::shape(weights, last);
        if control.afford(WHAT, rows.saturating_mul(row_len).saturating_mul(8)).is_err() {
            return u64::MAX;
        }
        let per_element = ((weights.len() + 4) as u64).saturating_mul(4 + row_len as u64 / 8);
        (last as u64).saturating_mul(per_element)
    }

    /// For ascending weights and the elements up to `last`, which is not negative.
    pub(crate) fn new(weights: &'a [i64], last: i64, control: &Control) -> Result<Self> {
        let (rows, row_len) = Self::shape(weights, last);
        let ring = control.zeroed(WHAT, rows.saturating_mul(row_len))?;
        Ok(Self { weights, ring, rows, row_len, next: 0 })
    }

    /// L(`n`). The elements are asked for in ascending order.
    pub(crate) fn lengths(&mut self, n: i64, control: &Control) -> Result<LengthBits<'_>> {
        control.vector_unit().run(
            #[inline(always)]
            || {
                while self.next <= n {
                    let words = self.advance();
                    control.report("length sets", self.next as u64, 0);
                    control.tick(self.weights.len() * (4 + words / 4))?;
                }
                Ok(())
            },
        )?;
        let (low, high) = self.live_words(n);
        let row = &self.ring[n as usize % self.rows * self.row_len..];
        Ok(LengthBits { words: &row[1 + low..=1 + high], base: 64 * low as i64 })
    }

    /// The words that hold the lengths from n / n_k to n / n_1.
    #[inline(always)]
    fn live_words(&self, n: i64) -> (usize, usize) {
        let (least, greatest) = (self.weights[0], self.weights[self.weights.len() - 1]);
        ((n / greatest / 64) as usize, (n / least / 64) as usize)
    }

    #[inline(always)]
    fn advance(&mut self) -> usize {
        let n = self.next;
        self.next += 1;
        let (low, high) = self.live_words(n);
        let slot = n as usize % self.rows;
        let (before, rest) = self.ring.split_at_mut(slot * self.row_len);
        let (row, after) = rest.split_at_mut(self.row_len);
        // The element that had this row before may have set bits one word lower.
        row[low..=1 + high].fill(0);
        row[1] |= u64::from(n == 0);
        for &weight in self.weights.iter().take_while(|&&weight| weight <= n) {
            let source = match slot.checked_sub(weight as usize) {
                Some(earlier) => &before[earlier * self.row_len..],
                None => &after[(self.rows - weight as usize - 1) * self.row_len..],
            };
            let (target, source) = (&mut row[1 + low..=1 + high], &source[low..=1 + high]);
            bits::combine_moved_up(target, source, 1, |a, b| a | b);
        }
        high - low
    }
}

impl LengthBits<'_> {
    pub(crate) fn list(&self, lengths: &mut Buffer<i64>) -> Result<()> {
        for (index, &word) in self.words.iter().enumerate() {
            let base = self.base + 64 * index as i64;
            members(word).try_for_each(|bit| lengths.push(base + bit as i64))?;
        }
        Ok(())
    }

    /// Passes every difference of neighbours to `visit`, some more than once. All are multiples
    /// of `step`, and only the few greater ones are looked at singly.
    pub(crate) fn gaps(&self, step: i64, mut visit: impl FnMut(i64) -> Result<()>) -> Result<()> {
        let mut adjacent = 0;
        for (index, &word) in self.words.iter().enumerate() {
            let after_a_length = bits::moved_up(self.words, index, step as usize);
            adjacent |= word & after_a_length;
            for bit in members(word & !after_a_length).map(|bit| 64 * index + bit) {
                if let Some(previous) = bits::previous(self.words, bit) {
                    visit((bit - previous) as i64)?;
                }
            }
        }
        if adjacent == 0 { Ok(()) } else { visit(step) }
    }

    pub(crate) fn work(&self) -> usize {
        20 + 2 * self.words.len()
    }
}
