//! Tables into the caller's buffer.

use std::ops::RangeInclusive;

use super::prelude::*;
use super::semigroup::{list, nsfact_semigroup, numerical};
use crate::Semigroup;
use crate::containers::cursor::range_of;

/// Takes each block of a table, with its first integer.
type Visit<'a> = &'a mut dyn FnMut(i64, &[i64]) -> Result<()>;

type Blocks = fn(&Semigroup, RangeInclusive<i64>, &Control, Visit) -> Result<()>;

/// Writes the table that `blocks` makes. The pointers are as the header says.
unsafe fn table_into(
    semigroup: *const nsfact_semigroup,
    (from, count): (i64, usize),
    (options, table, error): (*const nsfact_options, *mut i64, *mut nsfact_error),
    blocks: Blocks,
) -> nsfact_status {
    // SAFETY: the header's contract covers every pointer.
    unsafe {
        call(options, error, |control| {
            let (s, table) = (numerical(semigroup)?, buffer(table, count, "table")?);
            Ok(blocks(s, range_of(from, count)?, control, &mut |first, block| {
                write_into(&mut table[first.abs_diff(from) as usize..], block.iter().copied());
                Ok(())
            })?)
        })
    }
}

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
    let blocks: Blocks = |s, range, control, visit| s.for_each_omega_block(range, control, visit);
    // SAFETY: the header's contract covers every pointer.
    unsafe { table_into(semigroup, (from, count), (options, table, error), blocks) }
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
    let blocks: Blocks =
        |s, range, control, visit| s.for_each_catenary_block(range, control, visit);
    // SAFETY: the header's contract covers every pointer.
    unsafe { table_into(semigroup, (from, count), (options, table, error), blocks) }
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
    let blocks: Blocks = |s, range, control, visit| s.for_each_tame_block(range, control, visit);
    // SAFETY: the header's contract covers every pointer.
    unsafe { table_into(semigroup, (from, count), (options, table, error), blocks) }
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
            let offsets = buffer(offsets, count.saturating_add(1), "offsets")?;
            let vectors = buffer(vectors, capacity, "vectors")?;
            let room = |len| {
                let all = vectors;
                initialised(&mut all[..len], control)
            };
            let (range, list) = (range_of(from, count)?, list(semigroup)?);
            write_into(offsets, list.factorization_table_in(range, capacity, room, control)?);
            Ok(())
        })
    }
}
