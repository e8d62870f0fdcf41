//! Reading results.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr;

use num_bigint::Sign;

use super::prelude::*;

/// A result. It never changes, so threads may share it. What it lends lives as long as it does.
/// The functions that read one give 0 or null for a null value, or for a kind that they do not fit.
pub struct nsfact_value {}

/// The shape of a value. The numbers never change; later releases may add more.
///
/// The four kinds with `data` hold 64-bit integers. Where an entry, or an end of the range of a table,
/// is past 64 bits, the same result is a LIST of its items instead. The functions that end in `_at`
/// read both alike.
pub type nsfact_kind = i32;

/// The invariant is not defined here.
pub const NSFACT_KIND_UNDEFINED: nsfact_kind = 0;
/// nsfact_value_int64 gives 0 or 1.
pub const NSFACT_KIND_BOOLEAN: nsfact_kind = 1;
/// Read it with nsfact_value_int64, or at any size with nsfact_value_digits.
pub const NSFACT_KIND_INTEGER: nsfact_kind = 2;
/// A fraction in lowest terms. Read it with nsfact_value_digits.
pub const NSFACT_KIND_RATIO: nsfact_kind = 3;
/// `length` integers at `data`.
pub const NSFACT_KIND_INTEGERS: nsfact_kind = 4;
/// `length` vectors of `width` integers, end to end at `data`.
pub const NSFACT_KIND_VECTORS: nsfact_kind = 5;
/// `length` lists of integers: entry i runs from `data[offsets[i]]` to just before `data[offsets[i + 1]]`.
pub const NSFACT_KIND_SET_TABLE: nsfact_kind = 6;
/// `length` lists of vectors: as a SET_TABLE, with offsets that count vectors of `width` integers.
pub const NSFACT_KIND_VECTOR_TABLE: nsfact_kind = 7;
/// `length` values, from nsfact_value_item.
pub const NSFACT_KIND_LIST: nsfact_kind = 8;
/// `length` named values. Later releases may add names at the end.
pub const NSFACT_KIND_RECORD: nsfact_kind = 9;
/// A picture, or words of a description, from nsfact_value_format.
pub const NSFACT_KIND_TEXT: nsfact_kind = 10;
/// An entry of a family that has no result. nsfact_value_status gives the cause.
pub const NSFACT_KIND_FAILURE: nsfact_kind = 11;
/// A bound that is none.
pub const NSFACT_KIND_INFINITY: nsfact_kind = 12;

pub(super) unsafe fn view<'a>(value: *const nsfact_value) -> &'a Value {
    // SAFETY: a non-null handle holds a `Value`.
    unsafe { value.cast::<Value>().as_ref() }.unwrap_or(&Value::Undefined)
}

pub(super) fn lend(value: Option<&Value>) -> *const nsfact_value {
    value.map_or(ptr::null(), |value| ptr::from_ref(value).cast())
}

/// The shape of a value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_kind(value: *const nsfact_value) -> nsfact_kind {
    // SAFETY: the handle is null or live.
    match unsafe { view(value) } {
        Value::Undefined => NSFACT_KIND_UNDEFINED,
        Value::Boolean(_) => NSFACT_KIND_BOOLEAN,
        Value::Integer(_) => NSFACT_KIND_INTEGER,
        Value::Ratio(_) => NSFACT_KIND_RATIO,
        Value::Integers(_) => NSFACT_KIND_INTEGERS,
        Value::Vectors(_) => NSFACT_KIND_VECTORS,
        Value::SetTable(_) => NSFACT_KIND_SET_TABLE,
        Value::VectorTable(_) => NSFACT_KIND_VECTOR_TABLE,
        Value::List(_) => NSFACT_KIND_LIST,
        Value::Record(_) => NSFACT_KIND_RECORD,
        Value::Text(_) => NSFACT_KIND_TEXT,
        Value::Failure(_) => NSFACT_KIND_FAILURE,
        Value::Infinity => NSFACT_KIND_INFINITY,
    }
}

/// The number of integers, vectors, entries, items or fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_length(value: *const nsfact_value) -> usize {
    // SAFETY: the handle is null or live.
    match unsafe { view(value) } {
        Value::Integers(values) => values.len(),
        Value::Vectors(vectors) => vectors.len(),
        Value::SetTable(table) => table.len(),
        Value::VectorTable(table) => table.len(),
        Value::List(items) => items.len(),
        Value::Record(fields) => fields.len(),
        _ => 0,
    }
}

/// The integers of INTEGERS, VECTORS or a table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_data(value: *const nsfact_value) -> *const i64 {
    // SAFETY: the handle is null or live.
    match unsafe { view(value) }.flat() {
        (_, 0) => ptr::null(),
        (values, _) => values.as_ptr(),
    }
}

/// The entries of each vector of VECTORS or a VECTOR_TABLE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_width(value: *const nsfact_value) -> usize {
    // SAFETY: the handle is null or live.
    match unsafe { view(value) } {
        Value::Vectors(vectors) => vectors.width(),
        Value::VectorTable(table) => table.vectors().width(),
        _ => 0,
    }
}

/// The `length` + 1 offsets of a table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_offsets(value: *const nsfact_value) -> *const usize {
    // SAFETY: the handle is null or live.
    match unsafe { view(value) } {
        Value::SetTable(table) => table.offsets().as_ptr(),
        Value::VectorTable(table) => table.offsets().as_ptr(),
        _ => ptr::null(),
    }
}

/// An item of a LIST or a RECORD. It is lent: do not free it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_item(
    value: *const nsfact_value,
    index: usize,
) -> *const nsfact_value {
    // SAFETY: the handle is null or live.
    lend(unsafe { view(value) }.items().nth(index))
}

/// A field of a RECORD. It is lent: do not free it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_field(
    value: *const nsfact_value,
    name: *const c_char,
) -> *const nsfact_value {
    // SAFETY: the handle is null or live, and the name null or a C string.
    lend(unsafe { text(name, "name").ok().and_then(|name| view(value).field(name)) })
}

/// Writes the name of a field of a RECORD, as snprintf does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_field_name(
    value: *const nsfact_value,
    index: usize,
    buffer: *mut c_char,
    size: usize,
) -> usize {
    // SAFETY: the handle is null or live, and a non-null buffer has `size` bytes.
    unsafe {
        let fields = if let Value::Record(fields) = view(value) { &fields[..] } else { &[] };
        write_text(format_args!("{}", fields.get(index).map_or("", |field| field.0)), buffer, size)
    }
}

/// Reads an INTEGER or a BOOLEAN. Fails with NSFACT_OVERFLOW if it does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_int64(
    value: *const nsfact_value,
    result: *mut i64,
    error: *mut nsfact_error,
) -> nsfact_status {
    // SAFETY: the header's contract covers every pointer.
    unsafe {
        guard(error, || {
            let integer = match input(value.cast(), "value")? {
                Value::Boolean(truth) => i64::from(*truth),
                Value::Integer(integer) => {
                    integer.try_into().map_err(|_| Error::Overflow("the integer"))?
                }
                _ => return Err(invalid!("the value is not an integer").into()),
            };
            output(result, "result")?.write(integer);
            Ok(())
        })
    }
}

/// Reads an INTEGER, or the numerator of a RATIO, or its denominator if `denominator` is not 0.
/// Writes at most `capacity` digits, and returns the `signed_count` of an nsfact_integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_digits(
    value: *const nsfact_value,
    denominator: c_int,
    digits: *mut u64,
    capacity: usize,
) -> i64 {
    // SAFETY: the handle is null or live, and a non-null buffer has `capacity` digits.
    let (value, digits) =
        unsafe { (view(value), buffer(digits, capacity, "digits").unwrap_or_default()) };
    let integer: &BigInt = match (value, denominator) {
        (Value::Integer(integer), 0) => integer,
        (Value::Ratio(ratio), 0) => &ratio.numerator,
        (Value::Ratio(ratio), _) => &ratio.denominator,
        _ => return 0,
    };
    write_into(digits, integer.iter_u64_digits());
    integer.iter_u64_digits().len() as i64 * if integer.sign() == Sign::Minus { -1 } else { 1 }
}

/// Writes a TEXT as it is, and any other value as JSON, as snprintf does: returns the full length,
/// so a null buffer asks for the size. Integers of any size are written in full. Returns 0 if there is no
/// memory to convert one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_format(
    value: *const nsfact_value,
    buffer: *mut c_char,
    size: usize,
) -> usize {
    // SAFETY: the handle is null or live, and a non-null buffer has `size` bytes.
    let write = || unsafe {
        match view(value) {
            Value::Text(text) => write_text(format_args!("{text}"), buffer, size),
            other if Control::new().expect_integers(other.most_bits()).is_err() => {
                write_text(format_args!(""), buffer, size)
            }
            other => write_text(format_args!("{other}"), buffer, size),
        }
    };
    catch_unwind(AssertUnwindSafe(write)).unwrap_or(0)
}

/// The cause of a FAILURE, and NSFACT_OK for any other value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_status(
    value: *const nsfact_value,
    error: *mut nsfact_error,
) -> nsfact_status {
    // SAFETY: the header's contract covers every pointer.
    unsafe {
        guard(error, || match input(value.cast(), "value")? {
            Value::Failure(cause) => Err(cause.clone().into()),
            _ => Ok(()),
        })
    }
}

/// Frees a result. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_value_free(value: *mut nsfact_value) {
    // SAFETY: a non-null handle is live, and is not used again.
    unsafe { free_handle(value.cast::<Value>()) }
}
