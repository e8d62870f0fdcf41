//! An allocator that counts, and can refuse one request or all past a cap.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicBool, AtomicIsize, AtomicUsize, Ordering::Relaxed};

pub struct Counting {
    /// Off, it costs nothing, so that timings are fair.
    pub counting: AtomicBool,
    pub live: AtomicIsize,
    pub peak: AtomicIsize,
    /// Falls with each request of `least_counted` bytes or more, and the one that finds 0 is refused.
    pub countdown: AtomicIsize,
    pub least_counted: AtomicUsize,
    /// A request that would take `live` past this is refused.
    pub cap: AtomicIsize,
}

impl Counting {
    pub const fn new(counting: bool) -> Self {
        Self {
            counting: AtomicBool::new(counting),
            live: AtomicIsize::new(0),
            peak: AtomicIsize::new(0),
            countdown: AtomicIsize::new(-1),
            least_counted: AtomicUsize::new(0),
            cap: AtomicIsize::new(isize::MAX),
        }
    }

    fn note(&self, change: isize) {
        if self.counting.load(Relaxed) {
            self.peak.fetch_max(self.live.fetch_add(change, Relaxed) + change, Relaxed);
        }
    }

    fn grant(&self, size: usize, freed: usize, allocate: impl FnOnce() -> *mut u8) -> *mut u8 {
        let is_chosen = || {
            size >= self.least_counted.load(Relaxed) && self.countdown.fetch_sub(1, Relaxed) == 0
        };
        let is_past_cap = || {
            (size as isize - freed as isize)
                > (self.cap.load(Relaxed) - self.live.load(Relaxed)).max(0)
        };
        if self.counting.load(Relaxed) && (is_chosen() || is_past_cap()) {
            return std::ptr::null_mut();
        }
        let block = allocate();
        if !block.is_null() {
            self.note(size as isize - freed as isize);
        }
        block
    }
}

// SAFETY: every request goes to the system allocator unchanged, or is refused.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise is passed on.
        self.grant(layout.size(), 0, || unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise is passed on.
        self.grant(layout.size(), 0, || unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller's promise is passed on.
        self.grant(size, layout.size(), || unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        self.note(-(layout.size() as isize));
        // SAFETY: the caller's promise is passed on.
        unsafe { System.dealloc(block, layout) }
    }
}
