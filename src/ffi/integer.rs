//! Integers of any size from the caller.

use super::prelude::*;
use crate::base::arithmetic::{check_bits, from_limbs};
use crate::control::Buffer;

/// An integer of any size, with its digits in the order of GMP's limbs.
#[repr(C)]
pub struct nsfact_integer {
    /// The digits of the absolute value in base 2^64, least significant first.
    pub digits: *const u64,
    /// The number of digits, negated for a negative integer.
    pub signed_count: i64,
}

pub(super) unsafe fn read_integers(
    given: &[nsfact_integer],
    control: &Control,
) -> Outcome<Buffer<BigInt>> {
    let (mut integers, mut bits) = (control.buffer("the integers of the call"), 0u64);
    for integer in given {
        let len = integer.signed_count.unsigned_abs();
        // One digit each is within the budget; the rest share the limit on one integer.
        bits = bits.saturating_add(if len > 1 { len.saturating_mul(64) } else { 0 });
        check_bits(bits)?;
        control.expect_integers(len.saturating_mul(64))?;
        // SAFETY: the caller's integer has as many digits as it says.
        let magnitude = from_limbs(unsafe { array(integer.digits, len as usize, "digits") }?);
        integers.push(if integer.signed_count < 0 { -magnitude } else { magnitude })?;
    }
    Ok(integers)
}
