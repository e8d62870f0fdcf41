//! The Frobenius number and the genus from the boxes, and the test that they are the Apéry set.

use super::MAX_GENERATORS;
use super::rules::Rules;
use super::sweep::{Cell, for_each_box};
use crate::structures::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct Totals {
    pub frobenius: i128,
    pub genus: i128,
}

impl Totals {
    /// Each residue class modulo m has a normal form, which lies in a box. So the boxes hold at
    /// least m vectors, and exactly m only if the rules are a Gröbner basis. Otherwise this gives
    /// `None`.
    pub(super) fn of(rules: &mut Rules, control: &Control) -> Result<Option<Self>> {
        rules.bound_axes(control)?;
        let generators = &*rules.generators;
        let modulus = generators[rules.modulus];
        let (mut volume, mut greatest) = (0i64, 0);
        // Twice the sum of each coordinate over all vectors.
        let mut moments = [0i128; MAX_GENERATORS];
        for_each_box(rules, control, |&Cell { low, high, .. }| {
            control.tick(4 * low.len())?;
            let mut sides = low.iter().zip(high).map(|(low, high)| high - low + 1);
            let own = sides.try_fold(1, i64::checked_mul).unwrap_or(i64::MAX);
            volume = volume.saturating_add(own);
            if volume > modulus {
                return Ok(false);
            }
            greatest = rules.degree(high).max(greatest);
            for ((moment, low), high) in moments.iter_mut().zip(low).zip(high) {
                *moment += wide_mul(own, low + high);
            }
            Ok(true)
        })?;
        assert!(volume >= modulus, "every class has a normal form");
        if volume > modulus {
            return Ok(None);
        }
        // The genus is ΣAp / m − (m − 1) / 2. The sum itself can be past 128 bits.
        let (mut doubled, mut left) = (1 - i128::from(modulus), 0);
        for (moment, &generator) in moments.into_iter().zip(generators) {
            let (quotient, rest) = div_rem(moment, modulus);
            let (carry, rest) = div_rem(wide_mul(rest, generator) + i128::from(left), modulus);
            (doubled, left) = (doubled + quotient * i128::from(generator) + carry, rest);
        }
        assert!(left == 0 && doubled % 2 == 0, "the genus is an integer");
        Ok(Some(Self { frobenius: greatest - i128::from(modulus), genus: doubled / 2 }))
    }
}
