//! Lets other threads run, and Ctrl-C act, during a loop that makes or reads Python's objects.

use std::cell::Cell;
use std::time::{Duration, Instant};

use pyo3::prelude::*;

/// The time between two exchanges of the GIL, each of which may wait for another thread.
pub const INTERVAL: Duration = Duration::from_millis(40);

pub struct Pauses<'py> {
    py: Python<'py>,
    objects: Cell<u32>,
    due: Cell<Option<Instant>>,
}

impl<'py> Pauses<'py> {
    pub fn new(py: Python<'py>) -> Self {
        Self { py, objects: Cell::new(0), due: Cell::new(None) }
    }

    /// Counts one object.
    #[inline]
    pub fn tick(&self) -> PyResult<()> {
        self.objects.set(self.objects.get().wrapping_add(1));
        if self.objects.get().is_multiple_of(1 << 12) { self.pause() } else { Ok(()) }
    }

    #[cold]
    fn pause(&self) -> PyResult<()> {
        if self.due.get().is_none_or(|due| due <= Instant::now()) {
            if self.due.get().is_some() {
                self.py.detach(|| ());
            }
            self.due.set(Some(Instant::now() + INTERVAL));
        }
        self.py.check_signals()
    }
}
