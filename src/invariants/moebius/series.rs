//! The coefficients of the power series of a fraction, by the recurrence that its denominator gives.

use super::WHAT;
use super::fraction::Fraction;
use crate::invariants::prelude::*;

pub(super) struct Series {
    pub fraction: Fraction,
    /// The last values, as many as the greatest exponent of the denominator and one more.
    ring: Buffer<BigInt>,
    next: i64,
    terms_passed: usize,
    /// The words of the widest value, which are charged for each place of the ring.
    words: usize,
    digits: Charge,
}

impl Series {
    /// Fails if the Apéry set and the ring are sure not to fit in the budget.
    pub(super) fn afford(generators: &[i64], last: i64, control: &Control) -> Result<()> {
        let ring = size(last.min(generators[generators.len() - 1]));
        let words = size(generators[0]).saturating_add(ring.saturating_mul(4));
        control.afford(WHAT, words.saturating_mul(8))
    }

    pub(super) fn new(fraction: Fraction, control: &Control) -> Result<Self> {
        let ring = control.reserved(WHAT, size(fraction.degree()) + 1)?;
        let digits = control.charge(WHAT);
        Ok(Self { fraction, ring, next: 0, terms_passed: 0, words: 1, digits })
    }

    /// The integers are asked for in ascending order.
    pub(super) fn at(&mut self, n: i64, control: &Control) -> Result<BigInt> {
        let (fraction, len) = (&self.fraction, size(self.fraction.degree()) + 1);
        while self.next <= n {
            let own = fraction.numerator.get(self.terms_passed).filter(|term| term.0 == self.next);
            self.terms_passed += usize::from(own.is_some());
            let (mut value, slot) =
                (BigInt::from(own.map_or(0, |term| term.1)), size(self.next) % len);
            for &(lag, coefficient) in &fraction.denominator[1..] {
                if lag > self.next {
                    break;
                }
                let earlier =
                    &self.ring[slot.checked_sub(size(lag)).unwrap_or(slot + len - size(lag))];
                match coefficient {
                    1 => value -= earlier,
                    -1 => value += earlier,
                    _ => value -= earlier * coefficient,
                }
                control.tick(10 + self.words)?;
            }
            let words = size(value.bits().div_ceil(64));
            if words > self.words {
                control.expect_integers(value.bits())?;
                self.digits.add(len.saturating_mul(16 * (words - self.words)))?;
                self.words = words;
            }
            match self.ring.get_mut(slot) {
                Some(place) => *place = value,
                None => self.ring.push(value)?,
            }
            control.report(WHAT, self.next as u64, n as u64);
            control.tick(20)?;
            self.next += 1;
        }
        Ok(if n < 0 { BigInt::ZERO } else { self.ring[size(n) % len].clone() })
    }
}
