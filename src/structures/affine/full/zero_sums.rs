//! The minimal zero-sum sequences over a finite abelian group (docs/algorithms/affine.md).

use crate::structures::prelude::*;

const WHAT: &str = "the zero-sum sequences";

/// Walks the non-zero vectors that are above none of `atoms`, in lexicographic order, in which each
/// comes after all below it. So each that `is_zero_sum` is a new minimal one: it joins `atoms`, and
/// `visit` returns whether to go on. Some multiple of each unit vector must be a zero sum.
pub(crate) fn for_each_new(
    atoms: &mut Dominance,
    dimension: usize,
    control: &Control,
    is_zero_sum: &mut dyn FnMut(&[i64]) -> Result<bool>,
    visit: &mut dyn FnMut(&[i64]) -> Result<bool>,
) -> Result<bool> {
    let (mut vector, mut end) = (control.zeroed::<i64>(WHAT, dimension)?, dimension);
    while let Some(axis) = end.checked_sub(1) {
        vector[axis] += 1;
        if !atoms.has_below(&vector, control)? {
            if !is_zero_sum(&vector)? {
                end = dimension;
                continue;
            }
            if !visit(&vector)? {
                return Ok(false);
            }
            atoms.insert(&vector, control)?;
        }
        (vector[axis], end) = (0, axis);
    }
    Ok(true)
}
