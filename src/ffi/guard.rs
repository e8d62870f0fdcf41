//! The checks that every entry point shares. Raw pointers become references only here.

use std::ffi::{CStr, c_char};
use std::fmt::{self, Write};
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::slice;

use super::status::*;
use crate::base::error::invalid;
use crate::containers::cursor::BLOCK;
use crate::{Control, Error};

pub(super) enum Fault {
    /// With the name of the parameter.
    Null(&'static str),
    Library(Error),
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Library(error)
    }
}

pub(super) type Outcome<T = ()> = Result<T, Fault>;

/// Runs the body of an entry point, and reports how it ended.
pub(super) unsafe fn guard(
    error: *mut nsfact_error,
    body: impl FnOnce() -> Outcome,
) -> nsfact_status {
    let outcome = catch_unwind(AssertUnwindSafe(body));
    let report = |status, message: fmt::Arguments| {
        if !error.is_null() {
            let size = size_of::<nsfact_error>() - size_of::<nsfact_status>();
            // SAFETY: a non-null `error` points to a writable `nsfact_error`.
            unsafe {
                (*error).status = status;
                write_text(message, (&raw mut (*error).message).cast(), size);
            }
        }
        status
    };
    match outcome {
        Ok(Ok(())) => report(NSFACT_OK, format_args!("")),
        Ok(Err(Fault::Null(name))) => {
            report(NSFACT_NULL_POINTER, format_args!("the pointer `{name}` is null"))
        }
        Ok(Err(Fault::Library(error))) => report(status_of(&error), format_args!("{error}")),
        Err(panic) => {
            let formatted = panic.downcast_ref::<String>().map(String::as_str);
            let cause = formatted.or(panic.downcast_ref().copied()).unwrap_or("a panic");
            let message = format_args!("internal error in nsfact, please report it: {cause}");
            report(NSFACT_INTERNAL_ERROR, message)
        }
    }
}

/// Writes as `snprintf` does, cutting only between characters. Returns the full length.
pub(super) unsafe fn write_text(text: fmt::Arguments, buffer: *mut c_char, size: usize) -> usize {
    struct Truncating {
        buffer: *mut u8,
        room: usize,
        written: usize,
        total: usize,
    }
    impl Write for Truncating {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            let room = if self.written == self.total { self.room - self.written } else { 0 };
            let fits = (0..=room.min(text.len())).rfind(|&end| text.is_char_boundary(end));
            let fits = fits.unwrap_or(0);
            if fits > 0 {
                // SAFETY: `written + fits` is at most `room`, which is less than the buffer's size.
                unsafe { self.buffer.add(self.written).copy_from(text.as_ptr(), fits) };
            }
            self.written += fits;
            self.total += text.len();
            Ok(())
        }
    }
    let size = if buffer.is_null() { 0 } else { size };
    let mut out =
        Truncating { buffer: buffer.cast(), room: size.saturating_sub(1), written: 0, total: 0 };
    // The writer never fails.
    let _ = out.write_fmt(text);
    if size > 0 {
        // SAFETY: `written` is less than `size`.
        unsafe { buffer.add(out.written).write(0) };
    }
    out.total
}

pub(super) unsafe fn input<'a, T>(pointer: *const T, name: &'static str) -> Outcome<&'a T> {
    // SAFETY: a non-null pointer is to a live value.
    unsafe { pointer.as_ref() }.ok_or(Fault::Null(name))
}

/// Checks an output before any work is done for it.
pub(super) unsafe fn output<'a, T>(
    pointer: *mut T,
    name: &'static str,
) -> Outcome<&'a mut MaybeUninit<T>> {
    // SAFETY: a non-null pointer is to writable memory, which may be uninitialised.
    unsafe { pointer.cast::<MaybeUninit<T>>().as_mut() }.ok_or(Fault::Null(name))
}

fn check_array<T>(pointer: *const T, len: usize, name: &'static str) -> Outcome {
    if pointer.is_null() {
        return Err(Fault::Null(name));
    }
    if len > isize::MAX as usize / size_of::<T>() || !pointer.is_aligned() {
        Err(invalid!("the array `{name}` is misaligned, or longer than any array can be"))?;
    }
    Ok(())
}

/// An empty array may be null.
pub(super) unsafe fn array<'a, T>(
    pointer: *const T,
    len: usize,
    name: &'static str,
) -> Outcome<&'a [T]> {
    if len == 0 {
        return Ok(&[]);
    }
    check_array(pointer, len, name)?;
    // SAFETY: the pointer is non-null and aligned, and the caller vouches for `len` values.
    Ok(unsafe { slice::from_raw_parts(pointer, len) })
}

/// A caller's buffer, which may be uninitialised.
pub(super) unsafe fn buffer<'a, T>(
    pointer: *mut T,
    len: usize,
    name: &'static str,
) -> Outcome<&'a mut [MaybeUninit<T>]> {
    if len == 0 {
        return Ok(&mut []);
    }
    check_array(pointer, len, name)?;
    // SAFETY: as for `array`, and nothing else uses the buffer during the call.
    Ok(unsafe { slice::from_raw_parts_mut(pointer.cast(), len) })
}

/// Writes `values` to the front of `slots`, as far as there is room.
pub(super) fn write_into<T>(slots: &mut [MaybeUninit<T>], values: impl IntoIterator<Item = T>) {
    slots.iter_mut().zip(values).for_each(|(slot, value)| *slot = MaybeUninit::new(value));
}

/// Sets a buffer to zeros, for a computation that reads what it has written.
pub(super) fn initialised<'a>(
    slots: &'a mut [MaybeUninit<i64>],
    control: &Control,
) -> crate::Result<&'a mut [i64]> {
    for block in slots.chunks_mut(BLOCK) {
        block.fill(MaybeUninit::new(0));
        control.tick(block.len())?;
    }
    // SAFETY: every slot has just been written, and `MaybeUninit<i64>` has the layout of `i64`.
    Ok(unsafe { slice::from_raw_parts_mut(slots.as_mut_ptr().cast(), slots.len()) })
}

pub(super) unsafe fn text<'a>(pointer: *const c_char, name: &'static str) -> Outcome<&'a str> {
    if pointer.is_null() {
        return Err(Fault::Null(name));
    }
    // SAFETY: a non-null string ends with a NUL.
    let text = unsafe { CStr::from_ptr(pointer) };
    Ok(text.to_str().map_err(|_| invalid!("the string `{name}` is not UTF-8"))?)
}

/// Moves a value to the heap, behind a pointer to the opaque type `Handle`.
pub(super) fn into_handle<T, Handle>(value: T) -> Outcome<*mut Handle> {
    let mut slot = Vec::new();
    slot.try_reserve_exact(1)
        .map_err(|_| Error::OutOfMemory { what: "a handle", needed: size_of::<T>() as u64 })?;
    slot.push(value);
    Ok(Box::into_raw(slot.into_boxed_slice()).cast())
}

pub(super) unsafe fn free_handle<T>(handle: *mut T) {
    if !handle.is_null() {
        // SAFETY: the handle came from `into_handle`; a slice of one value has that value's layout.
        drop(unsafe { Box::from_raw(handle) });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status_with_a_message_cut_between_characters() {
        let mut error = nsfact_error { status: 0, message: [1; 508] };
        // SAFETY: the error is a live local, and the guard terminates its message.
        let (status, message) = unsafe {
            (
                guard(&mut error, || panic!("{}", "ω".repeat(400))),
                CStr::from_ptr(error.message.as_ptr()),
            )
        };
        assert_eq!((status, error.status), (NSFACT_INTERNAL_ERROR, NSFACT_INTERNAL_ERROR));
        assert!(message.to_str().unwrap().ends_with("ωω") && message.count_bytes() > 500);
    }
}
