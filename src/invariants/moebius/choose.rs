//! Values from the fraction, by its series or by halving, and the refusal of those that are too long.

use super::fraction::Fraction;
use super::series::Series;
use super::{WHAT, halving};
use crate::invariants::prelude::*;

/// Up to this many times the degree of the denominator, the series is short.
const NEAR: i64 = 32;

pub(super) struct Values {
    series: Series,
    /// The work that halving may take for one value; 0 once the series has taken over.
    allowance: u64,
}

impl Values {
    pub(super) fn new(
        s: &Semigroup,
        range: &RangeInclusive<i64>,
        method: Method,
        control: &Control,
    ) -> Result<Self> {
        let (fraction, first) = (Fraction::new(s, *range.end(), control)?, *range.start());
        let mut allowance = 0;
        if first / NEAR > fraction.degree() && !range.is_empty() {
            afford_digits(s.generators(), &fraction, first, control)?;
            let terms = MOEBIUS_PER_TERM * fraction.denominator.len() as u64;
            let share = (first as u64 / table_len(range) as u64).saturating_mul(terms);
            allowance = match method {
                // Long coefficients slow the series more than they slow halving.
                Method::Auto if halving::work(&fraction, first) < share => u64::MAX,
                Method::Auto => share / 2,
                _ => 0,
            };
        }
        Ok(Self { series: Series::new(fraction, control)?, allowance })
    }

    /// The integers are asked for in ascending order.
    pub(super) fn at(&mut self, n: i64, control: &Control) -> Result<BigInt> {
        if self.allowance > 0 {
            let by_halving = || halving::coefficient(&self.series.fraction, n, control);
            match control.trial(self.allowance, by_halving)? {
                Some(value) => return Ok(value),
                None => self.allowance = 0,
            }
        }
        self.series.at(n, control)
    }
}

/// Fails if the values that the series holds at `n` cannot fit. They grow with the powers of the
/// greatest inverse root of the denominator, which the sums of those powers bound from below.
fn afford_digits(generators: &[i64], fraction: &Fraction, n: i64, control: &Control) -> Result<()> {
    let degree = fraction.degree();
    let afford =
        |bits: i128| control.afford(WHAT, size(bits.max(0) / 4).saturating_mul(size(degree)));
    let has_whole_numerator = generators.iter().copied().map(i128::from).sum::<i128>() <= n.into();
    // The bound is not worth computing if even values of n bits would fit.
    if !has_whole_numerator || degree >= 1 << 32 || afford(n.into()).is_ok() {
        return Ok(());
    }
    let mut power_sums = Series::new(fraction.power_sums(control)?, control)?;
    let before = control.work_done();
    let slack = 64 * (generators.len() as i128 + 4);
    for m in (1..=NEAR * degree).take_while(|_| control.work_done() - before < BEFORE_REFUSAL) {
        let gain = power_sums.at(m, control)?.bits() as i64 - i64::from(degree.ilog2()) - 2;
        if gain > 0 {
            afford(wide_mul(n, gain) / i128::from(m) - slack)?;
        }
    }
    Ok(())
}
