//! The shortest factorization with a target generator that can replace a weighted lead. The two share no
//! generator, so a lead that uses many generators leaves few to search (docs/algorithms/catenary.md).

use crate::invariants::prelude::*;

/// The factorizations that use a target generator, and otherwise only some free generators.
#[derive(Clone, Copy)]
pub(super) struct Swaps {
    target: i64,
    /// The gcd of all those.
    divisor: i64,
    /// For at most one free generator: the lesser and the greater of the two over their gcd, and the
    /// inverse of the first modulo the second.
    pair: Option<[i64; 3]>,
}

impl Swaps {
    pub(super) fn new(target: i64, free: impl Iterator<Item = i64>) -> Self {
        let (mut divisor, mut other, mut count) = (target, target, 0);
        for generator in free {
            divisor = if divisor == 1 { 1 } else { generator.gcd(&divisor) };
            (other, count) = (generator, count + 1);
        }
        let (lesser, greater) = (target.min(other) / divisor, target.max(other) / divisor);
        let pair = (count < 2).then(|| [lesser, greater, inverse_mod(lesser, greater)]);
        Self { target, divisor, pair }
    }

    /// The least length of `value` among them, or among more factorizations that use the target.
    pub(super) fn shortest(
        &self,
        value: i128,
        lengths: &mut Lengths,
        control: &Control,
    ) -> Result<Option<i64>> {
        let Some([lesser, greater, inverse]) = self.pair else {
            control.tick(100)?;
            return lengths.shortest_using(self.target, value, control);
        };
        let (rest, 0) = div_rem(value - i128::from(self.target), self.divisor) else {
            return Ok(None);
        };
        let copies = mul_mod(div_rem(rest, greater).1, inverse, greater);
        let left = rest - wide_mul(copies, lesser);
        // No lead weighs more than t(S), which fits.
        let length = || i64::try_from(div_rem(left, greater).0 + i128::from(copies) + 1).ok();
        Ok((left >= 0).then(length).flatten())
    }

    /// The residue and the modulus of the numbers of copies of `generator` that raise `value` to a
    /// multiple of the divisor, if any do.
    pub(super) fn copies_that_fit(&self, value: i128, generator: i64) -> Option<(i64, i64)> {
        if self.divisor == 1 {
            return Some((0, 1));
        }
        let shared = generator.gcd(&self.divisor);
        let (lacking, modulus) =
            (self.divisor - div_rem(value, self.divisor).1, self.divisor / shared);
        (lacking % shared == 0).then(|| {
            (mul_mod(lacking / shared, inverse_mod(generator / shared, modulus), modulus), modulus)
        })
    }
}
