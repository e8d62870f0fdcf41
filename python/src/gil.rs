//! Runs a computation so that other Python threads go on, and Ctrl-C stops it.
//!
//! The GIL is released only when the library first reports progress, after about a millisecond.
//! `Python::detach` would release it at once, and beside a busy thread every short call would then
//! wait 5 ms to get it back.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::NonNull;
use std::time::Instant;

use crate::errors::{defect, exception};
use crate::{options::Options, pauses::INTERVAL, prelude::*};

/// PyO3 does not know of the release, so nothing of Python's may be touched until `take_back`.
#[derive(Default)]
struct Gil(Cell<Option<NonNull<ffi::PyThreadState>>>);

impl Gil {
    fn let_go(&self) {
        if self.0.get().is_none() {
            // SAFETY: this thread holds the GIL: a `Gil` stays on the thread of `run`.
            self.0.set(NonNull::new(unsafe { ffi::PyEval_SaveThread() }));
        }
    }

    fn take_back(&self) {
        if let Some(state) = self.0.take() {
            // SAFETY: this thread saved the state, and has not restored it since.
            unsafe { ffi::PyEval_RestoreThread(state.as_ptr()) }
        }
    }
}

/// `work` may run without the GIL. The bound `Send` keeps it from touching Python's objects.
#[inline]
pub fn run<T>(
    py: Python,
    options: &Options,
    work: impl FnOnce(Control) -> nsfact::Result<T> + Send,
) -> PyResult<T> {
    let (gil, due, raised) = (Gil::default(), Cell::new(None::<Instant>), Cell::new(None));
    let goes_on = Cell::new(true);
    let observer = |progress: &nsfact::Progress| {
        let is_due = due.get().is_some_and(|due| due <= Instant::now());
        if is_due && goes_on.get() {
            gil.take_back();
            if let Err(error) = py.check_signals().and_then(|()| options.report(progress)) {
                raised.set(Some(error));
                goes_on.set(false);
            }
        }
        if is_due || due.get().is_none() {
            gil.let_go();
            due.set(Some(Instant::now() + INTERVAL));
        }
        goes_on.get()
    };
    let outcome = catch_unwind(AssertUnwindSafe(|| work(options.control().on_progress(&observer))));
    gil.take_back();
    let closed = options.close_bar(matches!(outcome, Ok(Ok(_))));
    if let Some(error) = raised.take() {
        return Err(error);
    }
    closed?;
    outcome.map_err(|panic| defect(&*panic))?.map_err(exception)
}
