//! Invariants of a set of factorizations.

use std::ffi::c_char;

use super::guard::{array, into_handle, output, text};
use super::options::{call, nsfact_options};
use super::status::{nsfact_error, nsfact_status};
use super::value::nsfact_value;
use crate::base::error::invalid;
use crate::query::Value;
use crate::{Method, Vectors};

/// Computes an invariant of `count` factorizations of `width` entries, laid end to end.
/// "catenary_degree" and "tame_degree" give an INTEGER. "r_classes" gives a SET_TABLE with the
/// indices, from 0, of each class.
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
            control.allow_only(Method::Listing, "invariants of a set of factorizations")?;
            let set =
                Vectors::new(width, control.copied("the factorizations", vectors)?.into_vec())?;
            let value: Value = match text(invariant, "invariant")? {
                "catenary_degree" => set.catenary_degree(control)?.into(),
                "tame_degree" => set.tame_degree(control)?.into(),
                "r_classes" => set.r_classes(control)?.into(),
                name => {
                    return Err(invalid!(
                        "there is no invariant \"{name:.60}\" of a set of factorizations"
                    )
                    .into());
                }
            };
            result.write(into_handle(value)?);
            Ok(())
        })
    }
}
