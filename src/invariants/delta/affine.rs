//! Delta sets in an affine monoid.

use super::{WHAT, lattice};
use crate::base::method::Methods;
use crate::containers::tables::SetList;
use crate::control::Buffer;
use crate::monoid::affine::{OF_AFFINE_ELEMENT, OVER_DIVISORS};
use crate::{AffineMonoid, Control, Method, Result, SetTable};

pub(super) const OF_AFFINE_MONOID: Methods =
    Methods::only("the delta set of an affine monoid", &[Method::Lattice]);

impl AffineMonoid {
    /// Δ(M), ascending.
    pub fn delta_set(&self, control: &Control) -> Result<Vec<i64>> {
        let (monoid, _) = self.route(OF_AFFINE_MONOID, control)?;
        Ok(lattice::delta_set(monoid.relations(), control)?.into_vec())
    }

    /// Δ(`x`), ascending.
    pub fn delta_set_of(&self, x: &[i64], control: &Control) -> Result<Vec<i64>> {
        let (monoid, method) = self.route(OF_AFFINE_ELEMENT, control)?;
        Ok(differences(&monoid.length_set_by(x, method, control)?, control)?.into_vec())
    }

    /// Δ(y) for each divisor y of `x`.
    pub fn delta_table(&self, x: &[i64], control: &Control) -> Result<SetTable> {
        control.method_among(OVER_DIVISORS)?;
        let lengths = self.all_divisors(x, control)?.length_sets(control)?;
        let mut table = SetList::new("the table of delta sets", lengths.len(), control)?;
        for divisor in 0..lengths.len() {
            table.push(&differences(lengths.entry(divisor), control)?)?;
        }
        Ok(table.finish())
    }
}

fn differences(lengths: &[i64], control: &Control) -> Result<Buffer<i64>> {
    let mut gaps = control.collected(WHAT, lengths.windows(2).map(|pair| pair[1] - pair[0]))?;
    gaps.make_set(control)?;
    Ok(gaps)
}
