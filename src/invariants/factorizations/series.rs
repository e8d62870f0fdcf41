//! Denumerants in turn, as coefficients of 1 / ∏ (1 − x^g).
//!
//! Only additions occur, so the work is done modulo a power of 2^64 that exceeds the result.

use crate::invariants::prelude::*;

pub(super) const WHAT: &str = "counting factorizations";

/// The 64-bit limbs that hold the denumerant of any integer up to `n`: with g the least generator, it is at
/// most the number of ways to choose k − 1 coordinates with sum at most n / g.
pub(crate) fn limbs_for(generators: &[i64], n: &BigInt) -> usize {
    let least = generators.iter().copied().min().unwrap_or(1);
    let most_atoms = (n / least).max(BigInt::ZERO);
    let others = generators.len() as u64 - 1;
    let by_coordinates = others.saturating_mul(most_atoms.bits());
    let by_atoms =
        most_atoms.to_u64().unwrap_or(u64::MAX).saturating_mul(u64::from((others + 1).ilog2()) + 1);
    size(by_coordinates.min(by_atoms) / 64 + 1)
}

/// The coefficients in turn. Dividing by 1 − x^g needs only the last g of them.
pub(crate) struct Series {
    /// For each generator: where its ring buffer starts, its length, and the slot of its oldest term.
    slots: Buffer<(usize, usize, usize)>,
    rings: Buffer<u64>,
    sum: Buffer<u64>,
}

impl Series {
    pub(super) fn new(generators: &[i64], to: i64, control: &Control) -> Result<Self> {
        Self::with_limbs(generators, to, limbs_for(generators, &to.into()), control)
    }

    pub(crate) fn with_limbs(
        generators: &[i64],
        to: i64,
        limbs: usize,
        control: &Control,
    ) -> Result<Self> {
        let (mut slots, mut total) = (control.buffer(WHAT), 0usize);
        for &generator in generators.iter().filter(|&&generator| generator <= to) {
            slots.push((total, generator as usize, 0))?;
            total = total.saturating_add(generator as usize);
        }
        let rings = control.zeroed(WHAT, total.saturating_mul(limbs))?;
        Ok(Self { slots, rings, sum: control.zeroed(WHAT, limbs)? })
    }

    /// The work of one step.
    pub(crate) fn work(&self) -> usize {
        20 + self.slots.len() * self.sum.len()
    }

    pub(crate) fn next(&mut self, n: i64) -> &[u64] {
        let limbs = self.sum.len();
        self.sum.fill(0);
        self.sum[0] = u64::from(n == 0);
        for (start, len, oldest) in self.slots.iter_mut() {
            let past = &mut self.rings[(*start + *oldest) * limbs..][..limbs];
            add(&mut self.sum, past);
            past.iter_mut().zip(self.sum.iter()).for_each(|(past, &sum)| *past = sum);
            *oldest = if *oldest + 1 == *len { 0 } else { *oldest + 1 };
        }
        &self.sum
    }
}

#[inline]
pub(crate) fn add(target: &mut [u64], source: &[u64]) {
    let mut carry = 0;
    for (target, &source) in target.iter_mut().zip(source) {
        let sum = u128::from(*target) + u128::from(source) + carry;
        (*target, carry) = (sum as u64, sum >> 64);
    }
}
