//! Factorizations a block at a time.

use super::prelude::*;
use super::semigroup::{list, nsfact_semigroup};
use crate::FactorizationIterator;

/// The factorizations of one element, in bounded memory. One thread at a time may use it.
pub struct nsfact_iterator {}

/// Starts on the factorizations of `n`. The iterator may outlive the semigroup.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_iterator_new(
    semigroup: *const nsfact_semigroup,
    n: i64,
    options: *const nsfact_options,
    result: *mut *mut nsfact_iterator,
    error: *mut nsfact_error,
) -> nsfact_status {
    // SAFETY: the header's contract covers every pointer.
    unsafe {
        make(options, result, error, |control| {
            Ok(list(semigroup)?.factorization_iterator(n, control)?)
        })
    }
}

/// Writes as many factorizations as fit in `capacity` integers, and sets `*count` to their number,
/// which is 0 only at the end. After a failure the same block can be asked for again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_iterator_next(
    iterator: *mut nsfact_iterator,
    options: *const nsfact_options,
    vectors: *mut i64,
    capacity: usize,
    count: *mut usize,
    error: *mut nsfact_error,
) -> nsfact_status {
    // SAFETY: the header's contract covers every pointer.
    unsafe {
        call(options, error, |control| {
            let iterator =
                iterator.cast::<FactorizationIterator>().as_mut().ok_or(Fault::Null("iterator"))?;
            let (vectors, count) = (buffer(vectors, capacity, "vectors")?, output(count, "count")?);
            count.write(iterator.write_block(vectors, control)?);
            Ok(())
        })
    }
}

/// Frees an iterator. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_iterator_free(iterator: *mut nsfact_iterator) {
    // SAFETY: a non-null handle is live, and is not used again.
    unsafe { free_handle(iterator.cast::<FactorizationIterator>()) }
}
