//! The options of a call.

use std::ffi::{c_char, c_int, c_void};
use std::{mem, ptr};

use super::guard::{Outcome, array, guard, into_handle, output, text, write_text};
use super::status::{nsfact_error, nsfact_status};
use crate::base::error::invalid;
use crate::{Control, Progress};

/// Hears about once a millisecond, on the calling thread only, how far a long call has come.
/// `stage` lives until it returns, and `total` is 0 if unknown. Return 0 to go on, or anything else
/// to end the call with NSFACT_CANCELLED.
pub type nsfact_progress = Option<
    unsafe extern "C" fn(data: *mut c_void, stage: *const c_char, done: u64, total: u64) -> c_int,
>;

/// Returns the bytes that the caller has for a copy of a result, which may be dear to find out.
pub type nsfact_copy_room = Option<unsafe extern "C" fn(data: *mut c_void) -> u64>;

/// Set one up with nsfact_options_init, then change what you need. Zero is the default of every
/// field, and a null pointer to options stands for all defaults. Later releases add fields at the end.
#[repr(C)]
pub struct nsfact_options {
    /// The size of this struct as the caller was compiled.
    pub size: usize,
    /// The most bytes that the call may hold, its result included. Default: half of physical memory,
    /// or of the limit of the process's control group if that is less.
    pub memory: u64,
    /// The most threads, the caller's included. Default: all cores. None outlives the call.
    pub threads: usize,
    /// One of the methods that nsfact_describe gives; it neither uses kept work nor adds to it. Default:
    /// the fastest. One that does not apply is an error, except to the functions that make a semigroup.
    pub method: *const c_char,
    /// Reports progress, and can cancel.
    pub progress: nsfact_progress,
    /// Passed to `progress` and `copy_room`.
    pub progress_data: *mut c_void,
    /// For a caller who copies results into lists of its own: refuse, before computing it where
    /// possible, a result whose copy would take more bytes than this. Default: no copy is made.
    pub copy_limit: u64,
    /// What each list of that copy takes, besides 8 bytes for each integer. An integer of 60 bits or
    /// more counts as a list of its digits.
    pub copy_bytes_per_list: u64,
    /// Asked for a higher `copy_limit` before a result is refused: at most once, on the calling thread.
    pub copy_room: nsfact_copy_room,
    /// The most bytes of work that the monoid keeps for later calls, besides `memory`; with 1 this call
    /// adds none. Default: 128 MiB, or an eighth of `memory` if that is less.
    pub keep: u64,
    /// If not 0, compute by two methods that share no algorithm, without kept work, and fail unless they
    /// agree. A `method` is one of the two. A streamed table then comes as one block, and the functions
    /// for iterators and for the caller's buffers fail with NSFACT_UNCONFIRMED.
    pub confirm: u64,
}

/// The size in the first release. No caller has a smaller struct.
const LEAST_SIZE: usize = mem::offset_of!(nsfact_options, copy_bytes_per_list) + size_of::<u64>();

/// Refuses a size that can only be an uninitialised field.
const GREATEST_SIZE: usize = 4096;

/// Sets every option to its default. Call it as `nsfact_options_init(&options, sizeof options)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nsfact_options_init(options: *mut nsfact_options, size: usize) {
    // SAFETY: non-null options have `size` bytes, and start with their size.
    unsafe { init_sized(options, size) }
}

/// Zeroes a struct of `size` bytes that starts with its size.
pub(super) unsafe fn init_sized<T>(sized: *mut T, size: usize) {
    if !sized.is_null() && size >= size_of::<usize>() {
        // SAFETY: the caller's struct has `size` bytes, and starts with this field.
        unsafe {
            sized.cast::<u8>().write_bytes(0, size);
            sized.cast::<usize>().write(size);
        }
    }
}

/// Copies the fields that both sides know, of a struct that starts with its size and of which zero
/// is valid in every field. Null stands for all zeros.
pub(super) unsafe fn read_sized<T>(
    sized: *const T,
    least_size: usize,
    name: &'static str,
    init: &str,
) -> Outcome<T> {
    // SAFETY: zero is a valid value of every field.
    let mut known: T = unsafe { mem::zeroed() };
    if sized.is_null() {
        return Ok(known);
    }
    // SAFETY: every version of the struct starts with its size.
    let size = unsafe { sized.cast::<usize>().read() };
    if !(least_size..=GREATEST_SIZE).contains(&size) {
        return Err(invalid!("{name}.size is {size}; set the {name} up with {init}").into());
    }
    let shared = size.min(size_of::<T>());
    // SAFETY: the caller's struct has `size` bytes, and ours at least `shared`.
    let unknown = unsafe {
        ptr::copy_nonoverlapping(sized.cast::<u8>(), (&raw mut known).cast(), shared);
        array(sized.cast::<u8>().add(shared), size - shared, name)?
    };
    if unknown.iter().any(|&byte| byte != 0) {
        Err(invalid!("an option is set that this version of the library does not have"))?;
    }
    Ok(known)
}

/// Runs the body of an entry point under the guard, with the control that the options describe.
pub(super) unsafe fn call(
    options: *const nsfact_options,
    error: *mut nsfact_error,
    body: impl FnOnce(&Control) -> Outcome,
) -> nsfact_status {
    let with_control = || {
        // SAFETY: `options` is null or valid.
        let options = unsafe { read_sized(options, LEAST_SIZE, "options", "nsfact_options_init") }?;
        let observer = |progress: &Progress| {
            let Some(report) = options.progress else { return true };
            let mut stage = [0; 96];
            // SAFETY: the buffer has the stated size, and the callback is the caller's own.
            unsafe {
                write_text(format_args!("{}", progress.stage), stage.as_mut_ptr(), stage.len());
                report(options.progress_data, stage.as_ptr(), progress.done, progress.total) == 0
            }
        };
        // SAFETY: the callback is the caller's own.
        let room = || options.copy_room.map_or(0, |room| unsafe { room(options.progress_data) });
        let mut control =
            Control::new().memory(options.memory).threads(options.threads).on_progress(&observer);
        if !options.method.is_null() {
            // SAFETY: a non-null method is a C string.
            control = control.method(unsafe { text(options.method, "options.method") }?.parse()?);
        }
        if options.copy_limit > 0 {
            control = control.copy_limit(options.copy_limit, options.copy_bytes_per_list);
            control = control.on_copy_limit(&room);
        }
        if options.keep > 0 {
            control = control.keep(options.keep);
        }
        body(&control.confirm(options.confirm != 0))
    };
    // SAFETY: `error` is null or valid.
    unsafe { guard(error, with_control) }
}

/// As [`call`], for an entry point that sets `*result` to a new handle of what `body` returns.
pub(super) unsafe fn make<T, Handle>(
    options: *const nsfact_options,
    result: *mut *mut Handle,
    error: *mut nsfact_error,
    body: impl FnOnce(&Control) -> Outcome<T>,
) -> nsfact_status {
    // SAFETY: the pointers are those of an entry point.
    unsafe {
        call(options, error, |control| {
            output(result, "result")?.write(into_handle(body(control)?)?);
            Ok(())
        })
    }
}
