//! A global allocator with a reserve for the small requests that cannot fail.
//!
//! Rust aborts the process when the digits of an integer, a message or a box are refused. This
//! allocator serves such a request from a static reserve instead, and the computation ends with an error
//! at its next [check].

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::UnsafeCell;
use std::mem::MaybeUninit;
use std::ptr;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use crate::{Error, Result};

/// The reserve is cut into chunks, so that a block that lives long ties up only one.
const CHUNKS: usize = 64;

/// The size of a chunk, and so the greatest request that the reserve serves.
pub(crate) const CHUNK_BYTES: usize = 64 << 10;
const GREATEST_ALIGNMENT: usize = 128;

/// The memory that must be free for a shortage to count as over.
const BYTES_TO_GO_ON: usize = 4 * CHUNK_BYTES;

#[repr(align(128))]
struct Reserve(UnsafeCell<MaybeUninit<[u8; CHUNKS * CHUNK_BYTES]>>);

// SAFETY: `STATES` gives each block of the reserve to one owner at a time.
unsafe impl Sync for Reserve {}

static RESERVE: Reserve = Reserve(UnsafeCell::new(MaybeUninit::uninit()));

/// For each chunk, its live blocks times [`ONE_BLOCK`], plus the offset of its first free byte. There is
/// no lock, which a fork could leave held.
static STATES: [AtomicU64; CHUNKS] = [const { AtomicU64::new(0) }; CHUNKS];
const ONE_BLOCK: u64 = 1 << 32;

static WAS_REFUSED: AtomicBool = AtomicBool::new(false);

/// Null if no chunk has room.
#[cold]
fn take(layout: Layout) -> *mut u8 {
    if layout.size() > CHUNK_BYTES || layout.align() > GREATEST_ALIGNMENT {
        return ptr::null_mut();
    }
    WAS_REFUSED.store(true, Ordering::Relaxed);
    let start = |state: u64| ((state % ONE_BLOCK) as usize).next_multiple_of(layout.align());
    let claim = |state: u64| {
        let end = start(state) + layout.size();
        (end <= CHUNK_BYTES).then_some((state / ONE_BLOCK + 1) * ONE_BLOCK + end as u64)
    };
    for (chunk, state) in STATES.iter().enumerate() {
        if let Ok(before) = state.fetch_update(Ordering::AcqRel, Ordering::Acquire, claim) {
            return RESERVE.0.get().cast::<u8>().wrapping_add(chunk * CHUNK_BYTES + start(before));
        }
    }
    ptr::null_mut()
}

/// The state of the chunk that holds `block`, if that is in the reserve.
#[inline]
fn state_of(block: *mut u8) -> Option<&'static AtomicU64> {
    STATES.get(block.addr().wrapping_sub(RESERVE.0.get().addr()) / CHUNK_BYTES)
}

/// Whether the system would grant this many bytes now. It touches none of them.
pub(crate) fn has_room(bytes: usize) -> bool {
    let mut probe = Vec::<u8>::new();
    let is_granted = probe.try_reserve_exact(bytes.max(CHUNK_BYTES + 1)).is_ok();
    std::hint::black_box(&mut probe);
    is_granted
}

/// Ends a computation if the reserve has been drawn on, and the system still has no memory.
#[inline]
pub(crate) fn check(what: &'static str) -> Result<()> {
    if WAS_REFUSED.load(Ordering::Relaxed) { check_again(what) } else { Ok(()) }
}

#[cold]
fn check_again(what: &'static str) -> Result<()> {
    WAS_REFUSED.store(false, Ordering::Relaxed);
    if has_room(BYTES_TO_GO_ON) {
        return Ok(());
    }
    WAS_REFUSED.store(true, Ordering::Relaxed);
    Err(Error::OutOfMemory { what, needed: BYTES_TO_GO_ON as u64 })
}

/// A global allocator under which nsfact never aborts for lack of memory. It passes every request to
/// `A`, and serves a small one that `A` refuses from a reserve of 4 MiB, while the call ends with
/// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
///
/// The C libraries, the GAP and Python packages and the program have it. A Rust program chooses its own
/// allocator, and gets this one from [`install_allocator!`](crate::install_allocator).
#[derive(Debug)]
pub struct Allocator<A = System>(pub A);

// SAFETY: a block comes from `A`, or is a part of the reserve that fits the layout and that no other live
// block overlaps. Its address tells which, so it goes back to where it came from.
unsafe impl<A: GlobalAlloc> GlobalAlloc for Allocator<A> {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise is passed on.
        let block = unsafe { self.0.alloc(layout) };
        if block.is_null() { take(layout) } else { block }
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise is passed on.
        let mut block = unsafe { self.0.alloc_zeroed(layout) };
        if block.is_null() {
            block = take(layout);
            if !block.is_null() {
                // SAFETY: the block has this size.
                unsafe { block.write_bytes(0, layout.size()) };
            }
        }
        block
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller vouches for the block and for the new layout. A failed `realloc` leaves
        // the block as it was, and a new block does not overlap it.
        unsafe {
            let resized = Layout::from_size_align_unchecked(size, layout.align());
            let moved = match state_of(block) {
                Some(_) => self.alloc(resized),
                None => match self.0.realloc(block, layout, size) {
                    refused if refused.is_null() => take(resized),
                    granted => return granted,
                },
            };
            if !moved.is_null() {
                ptr::copy_nonoverlapping(block, moved, layout.size().min(size));
                self.dealloc(block, layout);
            }
            moved
        }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        let Some(state) = state_of(block) else {
            // SAFETY: the block came from `A`.
            return unsafe { self.0.dealloc(block, layout) };
        };
        // A chunk is used again once its last block is freed.
        let release = |state| Some(if state < 2 * ONE_BLOCK { 0 } else { state - ONE_BLOCK });
        let _ = state.fetch_update(Ordering::AcqRel, Ordering::Acquire, release);
    }
}

#[cfg(c_library)]
#[global_allocator]
static ALLOCATOR: Allocator = Allocator(System);

/// Makes [`Allocator`] the global allocator of a program.
#[cfg(not(c_library))]
#[macro_export]
macro_rules! install_allocator {
    () => {
        #[global_allocator]
        static NSFACT_ALLOCATOR: $crate::Allocator = $crate::Allocator(::std::alloc::System);
    };
}

/// Does nothing: this build is for the C libraries, and has [`Allocator`] already.
#[cfg(c_library)]
#[macro_export]
macro_rules! install_allocator {
    () => {};
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Refusing;

    // SAFETY: it grants nothing.
    unsafe impl GlobalAlloc for Refusing {
        unsafe fn alloc(&self, _: Layout) -> *mut u8 {
            ptr::null_mut()
        }

        unsafe fn dealloc(&self, _: *mut u8, _: Layout) {
            unreachable!("it has granted nothing")
        }
    }

    #[test]
    fn blocks_of_the_reserve_are_aligned_disjoint_and_used_again() {
        let churn = |mark: u8| {
            let (allocator, mut random) =
                (Allocator(Refusing), fastrand::Rng::with_seed(mark.into()));
            let mut live = Vec::new();
            // Ten times the reserve goes through it.
            for _ in 0..10_000 {
                let layout =
                    Layout::from_size_align(random.usize(1..2000), 1 << random.u8(..8)).unwrap();
                let grown = Layout::from_size_align(2 * layout.size(), layout.align()).unwrap();
                // SAFETY: each block is used within its size, and freed once with its layout.
                unsafe {
                    let block =
                        allocator.realloc(allocator.alloc_zeroed(layout), layout, grown.size());
                    assert!(!block.is_null() && block.addr().is_multiple_of(layout.align()));
                    assert!(
                        std::slice::from_raw_parts(block, layout.size())
                            .iter()
                            .all(|&byte| byte == 0)
                    );
                    block.write_bytes(mark, grown.size());
                    live.push((block, grown));
                    if live.len() > 20 {
                        let (block, layout) = live.swap_remove(random.usize(..live.len()));
                        assert!(
                            std::slice::from_raw_parts(block, layout.size())
                                .iter()
                                .all(|&byte| byte == mark)
                        );
                        allocator.dealloc(block, layout);
                    }
                }
            }
        };
        std::thread::scope(|scope| [1, 2].map(|mark| scope.spawn(move || churn(mark))).len());
    }
}
