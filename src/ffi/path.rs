//! Reading a result by a path of indices, whether or not its integers fit in 64 bits.

use super::prelude::*;
use super::value::*;

/// A part of a value. Within one array of 64-bit integers, a part is no `Value` of its own.
#[derive(Clone, Copy)]
enum Part<'a> {
    Whole(&'a Value),
    Integer(i64),
    Integers(&'a [i64]),
    /// Vectors end to end, and their width.
    Vectors(&'a [i64], usize),
}

impl<'a> Part<'a> {
    fn item(self, index: usize) -> Option<Self> {
        let between = |offsets: &[usize]| Some(*offsets.get(index)?..*offsets.get(index + 1)?);
        Some(match self {
            Self::Whole(Value::Integers(values)) => Self::Integer(*values.get(index)?),
            Self::Whole(Value::Vectors(all)) => {
                Self::Vectors(all.values(), all.width()).item(index)?
            }
            Self::Whole(Value::SetTable(table)) => {
                Self::Integers(&table.values()[between(table.offsets())?])
            }
            Self::Whole(Value::VectorTable(table)) => {
                let (own, width) = (between(table.offsets())?, table.vectors().width());
                Self::Vectors(&table.vectors().values()[own.start * width..own.end * width], width)
            }
            Self::Whole(other) => Self::Whole(other.items().nth(index)?),
            Self::Integers(values) => Self::Integer(*values.get(index)?),
            Self::Vectors(values, width) => Self::Integers(values.chunks(width.max(1)).nth(index)?),
            Self::Integer(_) => return None,
        })
    }

    unsafe fn at(value: *const nsfact_value, path: *const usize, depth: usize) -> Self {
        // SAFETY: the handle is null or live, and a non-null path has `depth` indices.
        let (whole, path) = unsafe { (Self::Whole(view(value)), array(path, depth, "path")) };
        let part =
            path.ok().and_then(|path| path.iter().try_fold(whole, |part, &index| part.item(index)));
        part.unwrap_or(Self::Whole(&Value::Undefined))
    }
}

/// The kind of the part that `path` leads to: item `path[0]` of the value, item `path[1]` of that, and so on
/// for `depth` indices. Every list, vector or table is a LIST here, so the answer does not depend on the size
/// of its integers. A path that leads nowhere gives UNDEFINED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_kind_at(
    value: *const nsfact_value,
    path: *const usize,
    depth: usize,
) -> nsfact_kind {
    // SAFETY: the header's contract covers every pointer.
    match unsafe { Part::at(value, path, depth) } {
        // SAFETY: a part outlives the call that reads it.
        Part::Whole(part) => match unsafe { nsfact_value_kind(lend(Some(part))) } {
            NSFACT_KIND_INTEGERS..=NSFACT_KIND_VECTOR_TABLE => NSFACT_KIND_LIST,
            kind => kind,
        },
        Part::Integer(_) => NSFACT_KIND_INTEGER,
        _ => NSFACT_KIND_LIST,
    }
}

/// The number of items of the part that `path` leads to.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_length_at(
    value: *const nsfact_value,
    path: *const usize,
    depth: usize,
) -> usize {
    // SAFETY: the header's contract covers every pointer.
    match unsafe { Part::at(value, path, depth) } {
        // SAFETY: a part outlives the call that reads it.
        Part::Whole(part) => unsafe { nsfact_value_length(lend(Some(part))) },
        Part::Integer(_) => 0,
        Part::Integers(values) => values.len(),
        Part::Vectors(values, width) => values.len() / width.max(1),
    }
}

/// As nsfact_value_digits, for the part that `path` leads to.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_digits_at(
    value: *const nsfact_value,
    path: *const usize,
    depth: usize,
    denominator: c_int,
    digits: *mut u64,
    capacity: usize,
) -> i64 {
    // SAFETY: the header's contract covers every pointer, and a part outlives the call that reads it.
    unsafe {
        let read =
            |part: &Value| nsfact_value_digits(lend(Some(part)), denominator, digits, capacity);
        match Part::at(value, path, depth) {
            Part::Whole(part) => read(part),
            Part::Integer(integer) => read(&integer.into()),
            Part::Integers(_) | Part::Vectors(..) => 0,
        }
    }
}
