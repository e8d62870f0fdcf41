//! Exact linear algebra: a matrix of integers over one denominator (Edmonds).

use crate::structures::prelude::*;

const WHAT: &str = "a matrix of exact fractions";

pub(crate) struct Tableau {
    width: usize,
    entries: Buffer<BigInt>,
    /// Positive.
    pub denominator: BigInt,
    digits: Charge,
}

impl Tableau {
    pub(crate) fn new(
        (height, width): (usize, usize),
        entry: impl Fn(usize, usize) -> BigInt,
        control: &Control,
    ) -> Result<Self> {
        let all = (0..height.saturating_mul(width)).map(|at| entry(at / width, at % width));
        let entries = control.collected(WHAT, all)?;
        Ok(Self { width, entries, denominator: 1.into(), digits: control.charge(WHAT) })
    }

    pub(crate) fn at(&self, row: usize, column: usize) -> &BigInt {
        &self.entries[row * self.width + column]
    }

    /// Clears the rest of `column` by `row`, where it is not 0. Every entry stays a minor of the
    /// first matrix, up to sign, so the divisions are exact.
    pub(crate) fn pivot(&mut self, row: usize, column: usize, control: &Control) -> Result<()> {
        let (before, rest) = self.entries.split_at_mut(row * self.width);
        let (own, after) = rest.split_at_mut(self.width);
        if own[column].is_negative() {
            own.iter_mut().for_each(|entry| *entry = -std::mem::take(entry));
        }
        let (pivot, mut bytes) = (&own[column], 0);
        for other in before.chunks_exact_mut(self.width).chain(after.chunks_exact_mut(self.width)) {
            let factor = other[column].clone();
            if factor.is_zero() && *pivot == self.denominator {
                continue;
            }
            for (entry, own) in other.iter_mut().zip(own.iter()) {
                if !entry.is_zero() || !own.is_zero() {
                    *entry = (&*entry * pivot - &factor * own) / &self.denominator;
                }
                let words = size(entry.bits() / 64);
                bytes += 8 * words;
                control.tick(40 + 4 * words * (1 + size(pivot.bits() / 64)))?;
            }
            self.digits.add(bytes.saturating_sub(size(self.digits.bytes())))?;
        }
        self.denominator = pivot.clone();
        Ok(())
    }
}
