//! The integers that the formulas for two and three generators run on.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{NumRef, Signed, ToPrimitive};

use crate::base::arithmetic::size;
use crate::{Control, Result};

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

    /// The gcd of the crate cannot be interrupted.
    fn gcd_and_inverse(&self, modulus: &Self, control: &Control) -> Result<(Self, Self)> {
        let (mut divisor, mut rest) = (modulus.clone(), self.mod_floor(modulus));
        let (mut factor, mut next) = (Self::ZERO, Self::from(1));
        while rest != Self::ZERO {
            let (quotient, left) = divisor.div_rem(&rest);
            control.tick(2 * modulus.work_with(&quotient))?;
            (divisor, rest) = (rest, left);
            factor -= quotient * &next;
            std::mem::swap(&mut factor, &mut next);
        }
        let inverse = factor.mod_floor(&(modulus / &divisor));
        Ok((divisor, inverse))
    }
}

/// The greatest common divisor of integers that are not negative, the second positive.
pub(crate) fn gcd(a: &BigInt, b: &BigInt, control: &Control) -> Result<BigInt> {
    let (mut divisor, mut rest) = (a.clone(), b.clone());
    while rest != BigInt::ZERO {
        let (quotient, left) = divisor.div_rem(&rest);
        control.tick(rest.work_with(&quotient))?;
        (divisor, rest) = (rest, left);
    }
    Ok(divisor)
}
