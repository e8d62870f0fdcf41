//! One denumerant, in time logarithmic in the element. See docs/algorithms/factorizations.md.

use super::series::{WHAT, add, limbs_for};
use crate::invariants::prelude::*;

/// The most terms of a numerator in [`by_halving`].
pub(super) fn terms(generators: &[i64], n: &BigInt) -> usize {
    let degree: u128 = generators.iter().map(|&generator| 2 * generator as u128).sum();
    size(degree.min(n.to_u128().unwrap_or(u128::MAX)) + 1)
}

pub(super) fn halving_work(generators: &[i64], n: &BigInt) -> u64 {
    let terms = terms(generators, n) as u64;
    let rounds = n.bits().saturating_sub(terms.ilog2().into()) + 2;
    let additions = terms.saturating_mul(rounds).saturating_mul(generators.len() as u64);
    additions.saturating_mul(limbs_for(generators, n) as u64).saturating_add(400)
}

/// The coefficient of x^n in P / ∏ (1 − x^g), by the method of Bostan and Mori. Multiplying above
/// and below by 1 + x^g for each odd g leaves only even powers below, so n can be halved.
pub(super) fn by_halving(generators: &[i64], n: &BigInt, control: &Control) -> Result<BigInt> {
    let limbs = limbs_for(generators, n);
    let mut exponents =
        control.collected(WHAT, generators.iter().map(|&generator| generator as usize))?;
    let mut numerator =
        control.untouched::<u64>(WHAT, terms(generators, n).saturating_mul(limbs))?;
    numerator[0] = 1;
    let mut len = 1;
    for bit in 0..n.bits() {
        control.report(WHAT, bit, n.bits());
        // Terms past what is left of n never reach its coefficient.
        let needed = if n.bits() - bit < 63 { size(n >> bit) + 1 } else { usize::MAX };
        for exponent in exponents.iter_mut() {
            if exponent.is_multiple_of(2) {
                *exponent /= 2;
                continue;
            }
            len = (len + *exponent).min(needed);
            for term in (*exponent..len).rev() {
                let (low, high) = numerator.split_at_mut(term * limbs);
                add(&mut high[..limbs], &low[(term - *exponent) * limbs..]);
                control.tick(limbs)?;
            }
        }
        let parity = usize::from(n.bit(bit));
        let kept = (len + 1 - parity) / 2;
        for term in 0..len {
            for limb in 0..limbs {
                numerator[term * limbs + limb] =
                    if term < kept { numerator[(2 * term + parity) * limbs + limb] } else { 0 };
            }
            control.tick(limbs)?;
        }
        len = kept;
    }
    Ok(from_limbs(&numerator[..limbs]))
}
