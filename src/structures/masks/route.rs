//! Whether a call on one semigroup uses the method `masks`.

use super::semigroup::Small;
use crate::structures::prelude::*;

/// The value of `kernel` if `method` names the masks, or if it is the default and there are at
/// least `fewest` generators. `None` leaves the call to another method. The list is distinct.
#[inline]
pub(crate) fn by_masks<T>(
    list: &[i64],
    (method, fewest): (Method, usize),
    kernel: impl FnOnce(&Small, Simd) -> Option<T>,
    control: &Control,
) -> Result<Option<T>> {
    let named = method == Method::Masks;
    if !named && (method != Method::Auto || !(fewest..=Small::GENERATORS).contains(&list.len())) {
        return Ok(None);
    }
    let refuse = |cause: &str| {
        if named { Err(limit!("the method \"masks\" {cause}")) } else { Ok(None) }
    };
    let Some(small) = Small::new(list) else {
        return refuse("takes numerical semigroups with a Frobenius number of at most 127");
    };
    if small.embedding_dimension() < list.len() {
        return refuse("takes minimal generators only");
    }
    control.tick(LEAST_CALL as usize)?;
    match kernel(&small, control.vector_unit()) {
        None => refuse("cannot decide this value in its fixed room; name another method, or none"),
        value => Ok(value),
    }
}
