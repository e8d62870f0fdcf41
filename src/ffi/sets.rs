//! Invariants of a set of factorizations.

use std::ffi::c_char;

use super::guard::{array, into_handle, output, text};
use super::options::{call, nsfact_options};
use super::status::{nsfact_error, nsfact_status};
use super::value::nsfact_value;
use crate::Vectors;
use crate::query::Invariant;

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
        call(options, error, |control| {
            let (vectors, result) = (
                array(vectors, count.saturating_mul(width), "vectors")?,
                output(result, "result")?,
            );
            let invariant = Invariant::of_set_named(text(invariant, "invariant")?)?;
            let set =
                Vectors::new(width, control.copied("the factorizations", vectors)?.into_vec())?;
            result.write(into_handle(invariant.compute_for_set(&set, control)?)?);
            Ok(())
        })
    }
}
