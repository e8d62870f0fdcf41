//! A progress bar for long work on a terminal, and a line now and then for the log of a long sweep.

use std::cell::{Cell, OnceCell, RefCell};
use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::{HumanCount, HumanDuration, ProgressBar, ProgressStyle};
use nsfact::Progress;

/// Shorter work shows no bar.
const DELAY: Duration = Duration::from_millis(500);

/// The wait for the first line of a log, and the longest wait. It doubles from one to the other.
const LOG_AFTER: [Duration; 2] = [Duration::from_secs(5), Duration::from_secs(600)];

pub struct Bar {
    shares_terminal: OnceCell<bool>,
    began: Instant,
    next_log: Cell<Duration>,
    quiet_since: Cell<Instant>,
    shown: RefCell<Option<ProgressBar>>,
}

impl Bar {
    pub fn new() -> Self {
        let began = Instant::now();
        Self {
            shares_terminal: OnceCell::new(),
            began,
            next_log: Cell::new(LOG_AFTER[0]),
            quiet_since: Cell::new(began),
            shown: RefCell::new(None),
        }
    }

    /// Always lets the work go on.
    pub fn show(&self, progress: &Progress) -> bool {
        if self.quiet_since.get().elapsed() < DELAY {
            return true;
        }
        let mut shown = self.shown.borrow_mut();
        let (bar, has_total) =
            (shown.get_or_insert_with(ProgressBar::no_length), progress.total > 0);
        if bar.message() != progress.stage || bar.length().map(|total| total > 0) != Some(has_total)
        {
            let template = match has_total {
                true => "{msg} {wide_bar} {percent}% ({elapsed}, about {eta} left)",
                false => "{spinner} {msg}: {human_pos} ({elapsed})",
            };
            bar.set_style(ProgressStyle::with_template(template).expect("the templates are valid"));
            bar.set_message(progress.stage);
        }
        bar.set_length(progress.total);
        bar.set_position(progress.done);
        true
    }

    /// For a run whose standard error is no terminal. The first `skipped` steps took no time.
    pub fn log(&self, progress: &Progress, skipped: u64) {
        let (elapsed, Progress { done, total, .. }) = (self.began.elapsed(), *progress);
        if elapsed < self.next_log.get() {
            return;
        }
        self.next_log.set(elapsed + elapsed.min(LOG_AFTER[1]));
        let estimate = if total > done && done > skipped {
            let left = elapsed.as_secs_f64() * (total - done) as f64 / (done - skipped) as f64;
            let left = Duration::from_secs_f64(left.min(u32::MAX.into()));
            format!(" of about {}; about {} left", HumanCount(total), HumanDuration(left))
        } else {
            String::new()
        };
        if !io::stderr().is_terminal() {
            crate::stop::warn(format_args!("{} done{estimate}", HumanCount(done)));
        }
    }

    pub fn clear(&self) {
        self.quiet_since.set(Instant::now());
        if let Some(bar) = self.shown.take() {
            bar.finish_and_clear();
        }
    }

    /// Makes way for results, if they go to the terminal too.
    pub fn clear_for_output(&self) {
        if *self.shares_terminal.get_or_init(|| io::stdout().is_terminal()) {
            self.clear();
        }
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        self.clear();
    }
}
