//! The integers that the formulas for two and three generators run on.

use num_traits::NumRef;

use crate::structures::prelude::*;

/// `i128` for generators up to 2^62, whose products fit; `BigInt` for any.
pub(crate) trait Number:
    Integer + Signed + NumRef + ToPrimitive + Clone + From<i64>
{
    /// About the work of a product with `other`, or of the division that undoes it.
    fn work_with(&self, other: &Self) -> usize;

    /// The gcd g with a positive `modulus`, and the inverse of `self` / g modulo `modulus` / g.
    fn gcd_and_inverse(&self, modulus: &Self, control: &Control) -> Result<(Self, Self)>;
}

impl Number for i128 {
    fn work_with(&self, _: &Self) -> usize {
        4
    }

    fn gcd_and_inverse(&self, modulus: &Self, control: &Control) -> Result<(Self, Self)> {
        let [value, modulus] =
            [*self, *modulus].map(|wide| i64::try_from(wide).expect("a generator fits in 64 bits"));
        control.tick(4 * modulus.ilog2() as usize)?;
        let bezout = value.extended_gcd(&modulus);
        Ok((bezout.gcd.into(), bezout.x.rem_euclid(modulus / bezout.gcd).into()))
    }
}

impl Number for BigInt {
    fn work_with(&self, other: &Self) -> usize {
        let words = |integer: &Self| size(integer.bits() / 64) + 1;
        words(self).saturating_mul(2 * words(other)).saturating_add(40)
    }

    fn gcd_and_inverse(&self, modulus: &Self, control: &Control) -> Result<(Self, Self)> {
        // The multiples of `self` that the last two remainders are congruent to.
        let (mut factor, mut next) = (Self::from(1), Self::ZERO);
        let divisor = euclid(self, modulus, |_, quotient| {
            control.tick(2 * modulus.work_with(&quotient))?;
            factor -= quotient * &next;
            std::mem::swap(&mut factor, &mut next);
            Ok(())
        })?;
        let inverse = factor.mod_floor(&(modulus / &divisor));
        Ok((divisor, inverse))
    }
}

/// The greatest common divisor of two integers, the second positive.
pub(crate) fn gcd(a: &BigInt, b: &BigInt, control: &Control) -> Result<BigInt> {
    euclid(a, b, |divisor, quotient| control.tick(divisor.work_with(&quotient)))
}

/// The fraction in lowest terms, for a positive denominator.
pub(crate) fn ratio(numerator: &BigInt, denominator: &BigInt, control: &Control) -> Result<Ratio> {
    let divisor = gcd(numerator, denominator, control)?;
    Ok(Ratio { numerator: numerator / &divisor, denominator: denominator / divisor })
}
