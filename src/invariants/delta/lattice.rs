//! Δ of a numerical semigroup or an affine monoid, from a Gröbner basis (docs/algorithms/delta.md).

use super::WHAT;
use crate::invariants::prelude::*;

pub(super) fn delta_set(relations: Relations, control: &Control) -> Result<Buffer<i64>> {
    let basis = relations.padded_basis(control)?;
    let mut set = control.collected(WHAT, basis.0.minimal_rules().map(|rule| rule.lead[0]))?;
    set.retain(|&gap| gap > 0);
    set.make_set(control)?;
    Ok(set)
}
