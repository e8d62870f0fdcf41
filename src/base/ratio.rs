//! Fractions.

use std::convert::Infallible;

use num_bigint::BigInt;

use super::arithmetic::euclid;

/// A fraction in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ratio {
    /// The numerator.
    pub numerator: BigInt,
    /// The denominator, which is positive.
    pub denominator: BigInt,
}

impl Ratio {
    /// For an elasticity, Euclid's algorithm ends in few steps however large the terms: the ratio
    /// is within O(1 / denominator) of n_k / n_1.
    pub(crate) fn new(numerator: BigInt, denominator: BigInt) -> Self {
        let Ok(divisor) = euclid::<Infallible>(&numerator, &denominator, |_, _| Ok(()));
        Self { numerator: numerator / &divisor, denominator: denominator / divisor }
    }
}
