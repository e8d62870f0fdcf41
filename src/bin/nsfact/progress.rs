//! A progress bar for long work, on a terminal only.

use std::cell::{Cell, RefCell};
use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use nsfact::Progress;

/// Shorter work shows no bar.
const DELAY: Duration = Duration::from_millis(500);

pub struct Bar {
    quiet_since: Cell<Instant>,
    shown: RefCell<Option<(ProgressBar, Progress)>>,
}

impl Bar {
    pub fn new() -> Self {
        Self { quiet_since: Cell::new(Instant::now()), shown: RefCell::new(None) }
    }

    /// Always lets the work go on.
    pub fn show(&self, progress: &Progress) -> bool {
        if self.quiet_since.get().elapsed() < DELAY {
            return true;
        }
        let mut shown = self.shown.borrow_mut();
        let fresh = shown.is_none();
        let (bar, last) = shown.get_or_insert_with(|| (ProgressBar::no_length(), *progress));
        if fresh || (last.stage, last.total) != (progress.stage, progress.total) {
            let template = if progress.total == 0 {
                "{spinner} {msg}: {human_pos} ({elapsed})"
            } else {
                "{msg} {wide_bar} {percent}% ({elapsed})"
            };
            bar.set_style(ProgressStyle::with_template(template).expect("the templates are valid"));
            bar.set_length(progress.total);
            bar.set_message(progress.stage);
            *last = *progress;
        }
        bar.set_position(progress.done);
        true
    }

    pub fn clear(&self) {
        self.quiet_since.set(Instant::now());
        if let Some((bar, _)) = self.shown.take() {
            bar.finish_and_clear();
        }
    }

    /// Makes way for results, if they go to the terminal too.
    pub fn clear_for_output(&self) {
        if io::stdout().is_terminal() {
            self.clear();
        }
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        self.clear();
    }
}
