//! [`Control`], which every long loop consults for cancellation, progress and the memory budget.

mod ledger;
mod memory;
mod parallel;
mod sort;
mod turns;

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use ledger::Ledger;
pub(crate) use memory::{BYTES_PER_BLOCK, Buffer, Charge, block_bytes, digit_bytes, try_reserve};

use crate::base::allocator;
use crate::base::method::Methods;
use crate::kernel::Simd;
use crate::{Error, Method, Result};

/// Work between two polls. A unit of work is about a nanosecond.
const POLL_INTERVAL: u64 = 1 << 20;

/// The default cap on the kept work of one monoid, and its greatest share of the memory budget.
const DEFAULT_KEEP: u64 = 128 << 20;
const BUDGET_PER_KEEP: u64 = 8;

/// How far a long call has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// What is being computed, for people to read.
    pub stage: &'static str,
    /// Steps of this stage that are done.
    pub done: u64,
    /// An upper bound on the steps of this stage, or for a sweep an estimate; 0 if none is known.
    pub total: u64,
}

/// Cancellation, progress, memory budget, threads and choice of method.
///
/// ```
/// use nsfact::{Control, Error, Semigroup};
///
/// let control = Control::new().memory(1 << 20).threads(1);
/// let s = Semigroup::new(&[6, 9, 20], &control)?;
/// let refused = s.omega_table(0..=1_000_000, &control);
/// assert!(matches!(refused, Err(Error::MemoryBudget { .. })));
/// assert_eq!(s.omega_primality_of(1000, &control)?, 170.into());
/// # Ok::<(), Error>(())
/// ```
#[must_use]
pub struct Control<'a> {
    settings: Settings,
    cancel: Option<&'a AtomicBool>,
    observer: Option<&'a dyn Fn(&Progress) -> bool>,
    copy_limit: Cell<Option<(u64, u64)>>,
    more_copy_room: Option<&'a dyn Fn() -> u64>,
    asked_for_room: Cell<bool>,
    progress: Cell<Progress>,
    within_step: Cell<bool>,
    work: Cell<u64>,
    /// The values of `work` at which the next poll is due, the observer is next called, and the current
    /// trial ends. The first is at most the other two.
    next_poll: Cell<u64>,
    next_observation: Cell<u64>,
    trial_end: Cell<u64>,
}

/// The part of a control that worker threads inherit.
#[derive(Clone)]
struct Settings {
    ledger: Arc<Ledger>,
    threads: usize,
    keep: Option<u64>,
    method: Method,
    confirm: bool,
    simd: Simd,
}

impl Default for Control<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> Control<'a> {
    /// The defaults: half of physical memory (or of a container's), all cores, the fastest method.
    pub fn new() -> Self {
        Self::with_settings(Settings {
            ledger: Arc::default(),
            threads: 0,
            keep: None,
            method: Method::Auto,
            confirm: false,
            simd: Simd::best(),
        })
    }

    fn with_settings(settings: Settings) -> Self {
        Self {
            settings,
            cancel: None,
            observer: None,
            copy_limit: Cell::new(None),
            more_copy_room: None,
            asked_for_room: Cell::new(false),
            progress: Cell::new(Progress { stage: "computing", done: 0, total: 0 }),
            within_step: Cell::new(false),
            work: Cell::new(0),
            next_poll: Cell::new(POLL_INTERVAL),
            next_observation: Cell::new(POLL_INTERVAL),
            trial_end: Cell::new(u64::MAX),
        }
    }

    /// Sets the most bytes that a call may hold at once, its result included. 0 is the default.
    pub fn memory(self, bytes: u64) -> Self {
        self.settings.ledger.set_budget(bytes);
        self
    }

    /// Sets the most threads that a call may use, the caller's included. 0 is all cores.
    pub fn threads(mut self, threads: usize) -> Self {
        self.settings.threads = threads;
        self
    }

    /// Sets the most bytes of work that a monoid keeps for later calls, besides the memory budget.
    /// With 0 this call adds none. The default is 128 MiB, or an eighth of the budget if that is less.
    pub fn keep(mut self, bytes: u64) -> Self {
        self.settings.keep = Some(bytes);
        self
    }

    /// Names the method. A call by a named method neither uses kept work nor adds to it, so it is an
    /// independent check. Every invariant refuses a method that is not among its own. Constructors
    /// take no notice of it.
    pub fn method(mut self, method: Method) -> Self {
        self.settings.method = method;
        self
    }

    /// Has each call by name, and so each sweep, compute its value by two methods that share no
    /// algorithm, without kept work. A named method is one of the two. The call ends with
    /// [`Error::Disagreement`] if they differ, and with [`Error::Unconfirmed`] if there is no second.
    /// So does an invariant that is not called through [`query`](crate::query).
    pub fn confirm(mut self, confirm: bool) -> Self {
        self.settings.confirm = confirm;
        self
    }

    /// Chooses the vector instructions. Every level gives the same values.
    pub fn simd(mut self, simd: Simd) -> Self {
        self.settings.simd = simd;
        self
    }

    /// For a caller who copies results into lists of its own, at 8 bytes an integer and
    /// `bytes_per_list` a list: refuses a result whose copy would take more than `bytes`,
    /// and counts the copy against the memory budget.
    pub fn copy_limit(self, bytes: u64, bytes_per_list: u64) -> Self {
        self.copy_limit.set(Some((bytes, bytes_per_list)));
        self
    }

    /// Ends long calls with [`Error::Cancelled`] once any thread sets `flag`.
    pub fn cancel_flag(mut self, flag: &'a AtomicBool) -> Self {
        self.cancel = Some(flag);
        self
    }

    /// Calls `observer` about once a millisecond, on the calling thread only.
    /// Returning `false` ends the call with [`Error::Cancelled`].
    pub fn on_progress(mut self, observer: &'a dyn Fn(&Progress) -> bool) -> Self {
        self.observer = Some(observer);
        self
    }

    /// Asks `room` for a higher copy limit, once, before a result is refused.
    pub(crate) fn on_copy_limit(mut self, room: &'a dyn Fn() -> u64) -> Self {
        self.more_copy_room = Some(room);
        self
    }

    /// The named method, checked against those of a public function, which passes it on as an argument.
    pub(crate) fn method_among(&self, methods: Methods) -> Result<Method> {
        // A call by name has cleared `confirm` before it comes here.
        if self.settings.confirm {
            let why = "only a call by the name of an invariant can be confirmed";
            return Err(Error::Unconfirmed(why.into()));
        }
        self.require_method(methods, "this invariant")
    }

    pub(crate) fn named_method(&self) -> Method {
        self.settings.method
    }

    pub(crate) fn confirms(&self) -> bool {
        self.settings.confirm
    }

    /// Runs `step` by `method` and with no confirmation, as a part of this call.
    pub(crate) fn by_method<T>(
        &self,
        method: Method,
        step: impl FnOnce(&Control) -> Result<T>,
    ) -> Result<T> {
        if (method, false) == (self.settings.method, self.settings.confirm) {
            return step(self);
        }
        let relay = |progress: &Progress| {
            self.report(progress.stage, progress.done, progress.total);
            self.observe()
        };
        let own = self.for_steps(&relay).method(method).confirm(false);
        own.copy_limit.set(self.copy_limit.get().filter(|_| self.more_copy_room.is_none()));
        own.trial_end.set(self.trial_end.get().saturating_sub(self.work.get()));
        own.next_poll.set(own.next_poll.get().min(own.trial_end.get()));
        let outcome = step(&own);
        self.tick(own.work.get() as usize).and(outcome)
    }

    /// Runs a public function by its default method, as one step of a call by any method.
    pub(crate) fn by_default<T>(&self, step: impl FnOnce(&Control) -> Result<T>) -> Result<T> {
        self.as_one_step(|| self.by_method(Method::Auto, step))
    }

    /// The named method, unless it does not compute `what`.
    pub(crate) fn require_method(&self, methods: Methods, what: &str) -> Result<Method> {
        methods.require(self.settings.method, what).map(|()| self.settings.method)
    }

    /// Whether a monoid may keep this many bytes in all.
    pub(crate) fn may_keep(&self, bytes: u64) -> bool {
        if let Some(cap) = self.settings.keep {
            return bytes <= cap;
        }
        bytes <= DEFAULT_KEEP && self.check_budget("kept work", bytes * BUDGET_PER_KEEP).is_ok()
    }

    pub(crate) fn has_copy_limit(&self) -> bool {
        self.copy_limit.get().is_some()
    }

    pub(crate) fn vector_unit(&self) -> Simd {
        self.settings.simd
    }

    pub(crate) fn report(&self, stage: &'static str, done: u64, total: u64) {
        if !self.within_step.get() {
            self.progress.set(Progress { stage, done, total });
        }
    }

    /// Accounts for about `work` nanoseconds, and stops the loop if it should stop.
    #[inline]
    pub(crate) fn tick(&self, work: usize) -> Result<()> {
        let total = self.work.get().wrapping_add(work as u64);
        self.work.set(total);
        if total < self.next_poll.get() { Ok(()) } else { self.poll() }
    }

    #[cold]
    fn poll(&self) -> Result<()> {
        if self.work.get() >= self.trial_end.get() {
            return Err(Error::TrialOver);
        }
        let is_due = self.work.get() >= self.next_observation.get();
        if is_due {
            #[cfg(target_os = "linux")]
            if self.next_observation.get() == POLL_INTERVAL {
                crate::base::system::secure_stack();
            }
            self.next_observation.set(self.work.get() + POLL_INTERVAL);
        }
        self.next_poll.set(self.next_observation.get().min(self.trial_end.get()));
        allocator::check(self.progress.get().stage)?;
        if !is_due || self.observe() { Ok(()) } else { Err(Error::Cancelled) }
    }

    /// Whether the caller wants the work to go on.
    pub(crate) fn observe(&self) -> bool {
        !self.cancel.is_some_and(|flag| flag.load(Ordering::Relaxed))
            && self.observer.is_none_or(|observer| observer(&self.progress.get()))
    }

    /// A control for the steps of a larger work, with the same settings and budget. It has no copy
    /// limit, and only `observer` can cancel it.
    pub(crate) fn for_steps<'b>(&self, observer: &'b dyn Fn(&Progress) -> bool) -> Control<'b> {
        Control::with_settings(self.settings.clone()).on_progress(observer)
    }

    /// Runs a public function as one step of a larger one: the caller will not copy its result,
    /// and its stages are not reported.
    pub(crate) fn as_one_step<T>(&self, compute: impl FnOnce() -> T) -> T {
        let (limit, within_step) = (self.copy_limit.take(), self.within_step.replace(true));
        let result = compute();
        self.copy_limit.set(limit);
        self.within_step.set(within_step);
        result
    }

    /// The work accounted for so far.
    pub(crate) fn work_done(&self) -> u64 {
        self.work.get()
    }
}
