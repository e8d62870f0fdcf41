//! One value, by the method of Bostan and Mori: P(x) Q(−x) / Q(x) Q(−x) has only even powers below,
//! so the element can be halved.

use super::WHAT;
use super::fraction::Fraction;
use crate::control::BYTES_PER_BLOCK;
use crate::invariants::prelude::*;
use crate::structures::up_to_three::Number;

/// A product of longer coefficients would delay a poll.
const MOST_BITS: u64 = 1 << 21;

struct Polynomial {
    /// Exponents, ascending, with their coefficients, which are not 0.
    terms: Buffer<(i64, BigInt)>,
    _digits: Charge,
}

impl Polynomial {
    fn new(terms: &[(i64, i64)], control: &Control) -> Result<Self> {
        let terms = terms.iter().map(|&(exponent, coefficient)| (exponent, coefficient.into()));
        Ok(Self { terms: control.collected(WHAT, terms)?, _digits: control.charge(WHAT) })
    }

    fn degree(&self) -> usize {
        self.terms.last().map_or(0, |term| size(term.0))
    }

    fn bits(&self) -> u64 {
        self.terms.iter().map(|term| term.1.bits()).max().unwrap_or(0)
    }

    /// The terms up to x^`n` of its product with `other`(−x) that have the parity of `n`, with their
    /// exponents halved.
    fn halved(&self, other: &Self, n: i64, control: &Control) -> Result<Self> {
        let len = size(n).min(self.degree() + other.degree()) / 2 + 1;
        let (bits, mut digits) = (self.bits() + other.bits(), control.charge(WHAT));
        if bits > 2 * MOST_BITS {
            return Err(Error::Overflow(WHAT));
        }
        control.expect_integers(bits)?;
        // A sum that grows may double its block, and a product needs some room of its own.
        let count = len.min(self.terms.len().saturating_mul(other.terms.len())) + 4;
        digits.add(count.saturating_mul(size(bits / 4) + 32 + BYTES_PER_BLOCK))?;
        let mut terms = control.collected(WHAT, (0..len).map(|at| (at as i64, BigInt::ZERO)))?;
        for (low, a) in self.terms.iter() {
            for (high, b) in other.terms.iter().take_while(|term| term.0 <= n - low) {
                if (low + high) % 2 == n % 2 {
                    let sum = &mut terms[size((low + high) / 2)].1;
                    if high % 2 == 0 {
                        *sum += a * b
                    } else {
                        *sum -= a * b
                    }
                    control.tick(a.work_with(b))?;
                }
            }
            control.tick(2 * other.terms.len())?;
        }
        terms.retain(|term| term.1 != BigInt::ZERO);
        control.tick(4 * len)?;
        Ok(Self { terms, _digits: digits })
    }
}

/// About the work for short coefficients, if the polynomials fill up.
pub(super) fn work(fraction: &Fraction, n: i64) -> u64 {
    let terms = fraction.degree() as u64 + 1;
    terms.saturating_pow(2).saturating_mul(50 * (u64::from(n.max(1).ilog2()) + 1))
}

/// The coefficient of x^`n`, for `n` ≥ 0.
pub(super) fn coefficient(fraction: &Fraction, mut n: i64, control: &Control) -> Result<BigInt> {
    let mut above = Polynomial::new(&fraction.numerator, control)?;
    let mut below = Polynomial::new(&fraction.denominator, control)?;
    let rounds = u64::from(n.max(1).ilog2()) + 1;
    for round in 0..rounds {
        control.report(WHAT, round, rounds);
        above = above.halved(&below, n, control)?;
        below = below.halved(&below, n & !1, control)?;
        n /= 2;
    }
    Ok(above.terms.pop().map_or(BigInt::ZERO, |term| term.1))
}
