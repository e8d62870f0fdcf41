//! Tables into the caller's buffer.

use super::guard::buffer;
use super::options::{call, nsfact_options};
use super::semigroup::{list, nsfact_semigroup, numerical};
use super::status::{nsfact_error, nsfact_status};
use crate::Method;
use crate::containers::cursor::range_of;

/// Sets `table[i]` to ω(`from` + i) for each i below `count`. After a failure its contents are unspecified.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_omega_table_into(
    semigroup: *const nsfact_semigroup,
    from: i64,
    count: usize,
    options: *const nsfact_options,
    table: *mut i64,
    error: *mut nsfact_error,
) -> nsfact_status {
    // SAFETY: the header's contract covers every pointer.
    unsafe {
        call(options, error, |control| {
            Ok(numerical(semigroup)?.omega_table_into(
                from,
                buffer(table, count, "table")?,
                control,
            )?)
        })
    }
}

/// Sets `table[i]` to c(`from` + i) for each i below `count`. After a failure its contents are unspecified.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_catenary_table_into(
    semigroup: *const nsfact_semigroup,
    from: i64,
    count: usize,
    options: *const nsfact_options,
    table: *mut i64,
    error: *mut nsfact_error,
) -> nsfact_status {
    // SAFETY: the header's contract covers every pointer.
    unsafe {
        call(options, error, |control| {
            Ok(numerical(semigroup)?.catenary_table_into(
                from,
                buffer(table, count, "table")?,
                control,
            )?)
        })
    }
}

/// Sets `table[i]` to t(`from` + i) for each i below `count`. After a failure its contents are unspecified.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_tame_table_into(
    semigroup: *const nsfact_semigroup,
    from: i64,
    count: usize,
    options: *const nsfact_options,
    table: *mut i64,
    error: *mut nsfact_error,
) -> nsfact_status {
    // SAFETY: the header's contract covers every pointer.
    unsafe {
        call(options, error, |control| {
            Ok(numerical(semigroup)?.tame_table_into(
                from,
                buffer(table, count, "table")?,
                control,
            )?)
        })
    }
}

/// Writes the factorizations of `from` + i, for each i below `count`, end to end into `vectors`, which
/// has room for `capacity` integers. Those of `from` + i are the vectors numbered `offsets[i]` to just
/// before `offsets[i + 1]`, so `offsets` has `count` + 1 entries. "denumerant_table" gives the sizes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_factorization_table_into(
    semigroup: *const nsfact_semigroup,
    from: i64,
    count: usize,
    options: *const nsfact_options,
    offsets: *mut usize,
    vectors: *mut i64,
    capacity: usize,
    error: *mut nsfact_error,
) -> nsfact_status {
    // SAFETY: the header's contract covers every pointer.
    unsafe {
        call(options, error, |control| {
            control.allow_only(Method::Auto, "factorization_table")?;
            let (offsets, vectors) = (
                buffer(offsets, count.saturating_add(1), "offsets")?,
                buffer(vectors, capacity, "vectors")?,
            );
            offsets.copy_from_slice(&list(semigroup)?.factorization_table_into(
                range_of(from, count)?,
                vectors,
                control,
            )?);
            Ok(())
        })
    }
}
