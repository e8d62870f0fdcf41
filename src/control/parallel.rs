//! Threads that live for one call, so that a host process may fork between calls.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError, TryLockError};
use std::time::{Duration, Instant};
use std::{panic, thread};

use super::{Buffer, Control, Ledger, Progress, Settings};
use crate::base::system;
use crate::{Error, Result};

/// Work that repays starting a thread.
const WORK_PER_THREAD: usize = 800_000;

/// More threads than this gain nothing, and could exhaust the host's.
const MAX_THREADS: usize = 1024;

/// A thread's stack, with room to spare: the C library aborts if a new thread finds no memory for its variables.
const BYTES_OF_A_THREAD: usize = 4 << 20;

/// How long a thread spins for another before it sleeps, and how long it sleeps at most.
const SPIN: Duration = Duration::from_micros(400);
const LONGEST_SLEEP: Duration = Duration::from_millis(2);

impl Control<'_> {
    /// How many threads are worth using for about this much work.
    pub(crate) fn threads_for(&self, work: usize) -> usize {
        let useful = (work / WORK_PER_THREAD).min(MAX_THREADS);
        match self.settings.threads {
            _ if useful < 2 => 1,
            0 => thread::available_parallelism().map_or(1, usize::from).min(useful),
            allowed => allowed.min(useful),
        }
    }

    /// Threads need more memory than one does, so what the budget refuses them is tried on one.
    pub(crate) fn or_on_one_thread<T>(
        &self,
        threads: usize,
        mut attempt: impl FnMut(usize) -> Result<T>,
    ) -> Result<T> {
        match attempt(threads) {
            Err(Error::MemoryBudget { .. }) if threads > 1 => attempt(1),
            outcome => outcome,
        }
    }

    /// Runs `work` on every task, on up to `threads` threads. The calling thread takes part,
    /// and stays the only one that calls the observer.
    pub(crate) fn for_each<T: Send>(
        &self,
        threads: usize,
        tasks: impl Iterator<Item = T> + Send,
        work: impl Fn(T, &Control) -> Result<()> + Sync,
    ) -> Result<()> {
        let states = std::iter::repeat_n((), threads.max(1));
        self.for_each_with(states, tasks, |(), task, control| work(task, control))
    }

    /// As [`Self::for_each`], on a thread for each of `states`, which that thread has to itself. The caller
    /// takes the first task, so a task that comes again finds its data in the same cache.
    pub(crate) fn for_each_with<S, T: Send>(
        &self,
        mut states: impl ExactSizeIterator<Item = S> + Send,
        mut tasks: impl Iterator<Item = T> + Send,
        work: impl Fn(&mut S, T, &Control) -> Result<()> + Sync,
    ) -> Result<()> {
        let threads = states.len();
        if threads == 1
            && let Some(mut state) = states.next()
        {
            return tasks.try_for_each(|task| work(&mut state, task, self));
        }
        let (own_state, own_task) = (states.next(), tasks.next());
        let (states, queue, failed) =
            (Mutex::new(states), Mutex::new(tasks), AtomicBool::new(false));
        let drain = |state: Option<S>, mut first: Option<T>, control: &Control| {
            let mut state = state.expect("each thread has a state");
            stopping_all(&failed, || {
                while !failed.load(Ordering::Relaxed) {
                    let Some(task) = first.take().or_else(|| take_next(&queue)) else { break };
                    work(&mut state, task, control)?;
                }
                Ok(())
            })
        };
        self.together(
            threads,
            |control| drain(own_state, own_task, control),
            |control| drain(take_next(&states), None, control),
        )
    }

    /// As [`Self::for_each`], with the results in the order of the tasks.
    pub(crate) fn map<T: Send, R: Send>(
        &self,
        threads: usize,
        tasks: impl ExactSizeIterator<Item = T> + Send,
        what: &'static str,
        work: impl Fn(T, &Control) -> Result<R> + Sync,
    ) -> Result<Buffer<R>> {
        if threads <= 1 {
            return self.try_collected(what, tasks.map(|task| work(task, self)));
        }
        let mut results = self.reserved(what, tasks.len())?;
        let mut slots = self.collected(what, (0..tasks.len()).map(|_| None))?;
        self.for_each(threads, tasks.zip(slots.iter_mut()), |(task, slot), control| {
            work(task, control).map(|result| *slot = Some(result))
        })?;
        slots.iter_mut().filter_map(Option::take).try_for_each(|result| results.push(result))?;
        Ok(results)
    }

    /// Runs `own_work` on the calling thread, and `other` on up to `threads` − 1 more. When one fails,
    /// the others are cancelled.
    pub(crate) fn together(
        &self,
        threads: usize,
        own_work: impl FnOnce(&Control) -> Result<()>,
        other: impl Fn(&Control) -> Result<()> + Sync,
    ) -> Result<()> {
        if threads <= 1 {
            return own_work(self);
        }
        let stop = AtomicBool::new(false);
        let running = AtomicUsize::new(0);
        let inherited = &self.settings;
        let settings = || Settings {
            ledger: Ledger::for_worker(&inherited.ledger),
            threads: 1,
            ..inherited.clone()
        };
        let (caller, core) = (thread::current(), system::current_core());
        // Under a cap on memory, no thread works until all have their variables.
        let (started, may_work) = (AtomicUsize::new(0), AtomicBool::new(!system::has_memory_cap()));
        let worker = || {
            let _signal = OnDrop(|| {
                running.fetch_sub(1, Ordering::Release);
                caller.unpark();
            });
            started.fetch_add(1, Ordering::Relaxed);
            core.inspect(|&core| system::leave_core(core));
            while !may_work.load(Ordering::Relaxed) {
                thread::yield_now();
            }
            stopping_all(&stop, || other(&Control::with_settings(settings()).cancel_flag(&stop)))
        };

        thread::scope(|scope| {
            let mut workers = Vec::new();
            for _ in (1..threads).take_while(|_| system::can_map(BYTES_OF_A_THREAD)) {
                running.fetch_add(1, Ordering::Relaxed);
                let Ok(handle) = thread::Builder::new().spawn_scoped(scope, worker) else {
                    // The threads that did start take the work over.
                    running.fetch_sub(1, Ordering::Relaxed);
                    break;
                };
                workers.push(handle);
            }
            // A worker that waits for this core can leave it only once it runs.
            let since = Instant::now();
            let awaits = |started| match may_work.load(Ordering::Relaxed) {
                true => started == 0 && since.elapsed() < SPIN,
                false => started < workers.len(),
            };
            while awaits(started.load(Ordering::Relaxed)) {
                thread::yield_now();
            }
            may_work.store(true, Ordering::Relaxed);
            let refused = Cell::new(false);
            let relay = |progress: &Progress| {
                self.report(progress.stage, progress.done, progress.total);
                refused.set(refused.get() || !self.observe());
                !refused.get() && !stop.load(Ordering::Relaxed)
            };
            let own = Control::with_settings(settings()).on_progress(&relay);
            own.progress.set(self.progress.get());
            own.trial_end.set(self.trial_end.get().saturating_sub(self.work.get()));
            own.next_poll.set(own.next_poll.get().min(own.trial_end.get()));
            let idle = || (running.load(Ordering::Acquire) == 0).then_some(());
            let mut outcome =
                stopping_all(&stop, || own_work(&own)).and_then(|()| own.wait_for(idle));
            self.work.set(self.work.get() + own.work_done());
            if outcome.is_err() {
                stop.store(true, Ordering::Relaxed);
            }
            for handle in workers {
                let joined = handle.join().unwrap_or_else(|cause| panic::resume_unwind(cause));
                // The error that stopped the others says more than their "cancelled", but the
                // caller's own request must not be lost: an observer may make it only once.
                if joined.is_err()
                    && !refused.get()
                    && matches!(outcome, Ok(()) | Err(Error::Cancelled))
                {
                    outcome = joined;
                }
            }
            outcome.and_then(|()| self.tick(0))
        })
    }

    /// Locks a mutex that another task may hold for long, and can be cancelled meanwhile.
    pub(crate) fn lock<'m, T>(&self, mutex: &'m Mutex<T>) -> Result<MutexGuard<'m, T>> {
        self.wait_for(|| match mutex.try_lock() {
            Ok(guard) => Some(guard),
            // The panic of that task ends the call.
            Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
            Err(TryLockError::WouldBlock) => None,
        })
    }

    /// Repeats `attempt` until it gives a value, and can be cancelled meanwhile.
    pub(crate) fn wait_for<T>(&self, mut attempt: impl FnMut() -> Option<T>) -> Result<T> {
        let mut since = None;
        loop {
            if let Some(value) = attempt() {
                return Ok(value);
            }
            let waited = since.get_or_insert_with(Instant::now).elapsed();
            if waited < SPIN {
                thread::yield_now();
            } else if self.observe() {
                thread::park_timeout(LONGEST_SLEEP.min(waited / 8));
            } else {
                return Err(Error::Cancelled);
            }
        }
    }
}

fn take_next<T>(queue: &Mutex<impl Iterator<Item = T>>) -> Option<T> {
    queue.lock().unwrap_or_else(PoisonError::into_inner).next()
}

/// Sets `stop` if `work` leaves by an error or a panic.
fn stopping_all(stop: &AtomicBool, work: impl FnOnce() -> Result<()>) -> Result<()> {
    let guard = OnDrop(|| stop.store(true, Ordering::Relaxed));
    work()?;
    std::mem::forget(guard);
    Ok(())
}

/// Calls its function however its scope is left, even by a panic.
struct OnDrop<F: Fn()>(F);

impl<F: Fn()> Drop for OnDrop<F> {
    fn drop(&mut self) {
        self.0();
    }
}
