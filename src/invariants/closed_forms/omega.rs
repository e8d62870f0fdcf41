//! ω in closed form, for two generators.

use num_bigint::BigInt;

use crate::base::arithmetic::{big_div_rem, inverse_mod, mul_mod, wide_mul};

/// Each of two generators, with the other and its inverse modulo the first.
pub(crate) struct Pair([(i64, i64, i64); 2]);

impl Pair {
    pub(crate) fn new(a: i64, b: i64) -> Self {
        Self([(a, b, inverse_mod(b, a)), (b, a, inverse_mod(a, b))])
    }

    /// A bullet that uses both generators is a factorization of n, so it is no longer than the
    /// one of n_1 alone. The bullet of a alone has value n + j b, for the one j below a that fits.
    pub(crate) fn omega(&self, n: &BigInt) -> BigInt {
        let bullet = |&(a, b, inverse): &(i64, i64, i64)| {
            (n + wide_mul(mul_mod(a - big_div_rem(n, a).1, inverse, a), b)) / a
        };
        self.0.iter().map(bullet).fold(BigInt::ZERO, BigInt::max)
    }
}
