//! Invariants of a set of factorizations.

use super::prelude::*;
use super::value::nsfact_value;
use crate::Vectors;

/// Computes an invariant of `count` factorizations of `width` entries, laid end to end.
/// The `_of_set` of a name may be left out. "r_classes" gives a SET_TABLE with the indices, from 0,
/// of each class.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_compute_for_set(
    vectors: *const i64,
    count: usize,
    width: usize,
    invariant: *const c_char,
    options: *const nsfact_options,
    result: *mut *mut nsfact_value,
    error: *mut nsfact_error,
) -> nsfact_status {
    // SAFETY: the header's contract covers every pointer.
    unsafe {
        make(options, result, error, |control| {
            let vectors = array(vectors, count.saturating_mul(width), "vectors")?;
            let invariant = Invariant::of_set_named(text(invariant, "invariant")?)?;
            let entries = control.copied("the factorizations", vectors)?.into_vec();
            Ok(invariant.compute_for_set(&Vectors::new(width, entries)?, control)?)
        })
    }
}
