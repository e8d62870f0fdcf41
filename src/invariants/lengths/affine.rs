//! Length sets in an affine monoid.

use crate::base::arithmetic::narrow;
use crate::monoid::affine::{OF_AFFINE_ELEMENT, OVER_DIVISORS};
use crate::structures::lattice::fiber;
use crate::{AffineMonoid, Control, Method, Result, SetTable};

impl AffineMonoid {
    /// L(`x`), ascending; empty outside the monoid.
    pub fn length_set(&self, x: &[i64], control: &Control) -> Result<Vec<i64>> {
        let (monoid, method) = self.route(OF_AFFINE_ELEMENT, control)?;
        monoid.length_set_by(x, method, control)
    }

    /// L(y) for each divisor y of `x`.
    pub fn length_set_table(&self, x: &[i64], control: &Control) -> Result<SetTable> {
        control.method_among(OVER_DIVISORS)?;
        Ok(self.all_divisors(x, control)?.length_sets(control)?.finish())
    }

    pub(crate) fn length_set_by(
        &self,
        x: &[i64],
        method: Method,
        control: &Control,
    ) -> Result<Vec<i64>> {
        const WHAT: &str = "the length set";
        if let Some(divisors) = self.few_divisors(x, method, control)? {
            let table = divisors.length_sets(control)?;
            let set = divisors.len().checked_sub(1).map_or(&[][..], |last| table.entry(last));
            return Ok(control.copied(WHAT, set)?.into_vec());
        }
        let (mut lengths, mut distinct) = (control.buffer(WHAT), 0);
        fiber::for_each_factorization(self.relations(), x, control, |factorization| {
            if lengths.len() > 2 * distinct + 1024 {
                lengths.make_set(control)?;
                distinct = lengths.len();
            }
            lengths.push(narrow(
                factorization.iter().copied().map(i128::from).sum::<i128>(),
                "a length",
            )?)
        })?;
        lengths.make_set(control)?;
        Ok(lengths.into_vec())
    }
}
