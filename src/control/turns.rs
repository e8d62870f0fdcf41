//! Methods whose costs can only be guessed: one runs with an allowance of work, or several take turns.

use super::Control;
use crate::base::costs::{BEFORE_REFUSAL, PATIENCE};
use crate::{Error, Method, Result};

impl Control<'_> {
    /// Runs `method` for at most `allowance` work. The inner error is one that another method may
    /// avoid: [`Error::TrialOver`], or a limit or a lack of memory.
    pub(crate) fn attempt<T>(
        &self,
        allowance: u64,
        method: impl FnOnce() -> Result<T>,
    ) -> Result<Result<T>> {
        let outer_end = self.trial_end.get();
        let end = outer_end.min(self.work.get().saturating_add(allowance));
        self.trial_end.set(end);
        self.next_poll.set(self.next_poll.get().min(end));
        let outcome = method();
        self.trial_end.set(outer_end);
        match outcome {
            Err(Error::TrialOver) if self.work.get() < outer_end => Ok(outcome),
            Err(ref error) if error.is_lack_of_memory() => Ok(outcome),
            Err(Error::Overflow(_) | Error::Limit(_)) | Ok(_) => Ok(outcome),
            Err(error) => Err(error),
        }
    }

    /// An [attempt](Self::attempt), for a caller that turns to another method whatever the cause.
    pub(crate) fn trial<T>(
        &self,
        allowance: u64,
        method: impl FnOnce() -> Result<T>,
    ) -> Result<Option<T>> {
        self.attempt(allowance, method).map(Result::ok)
    }

    /// Gives a method that may never end a brief trial, where the one with a known cost has met
    /// `refusal`.
    pub(crate) fn last_resort<T>(
        &self,
        refusal: Error,
        method: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        self.trial(BEFORE_REFUSAL, method)?.ok_or(refusal)
    }

    /// Runs the method that is `named`, or else chooses from `queue`, which has each with its
    /// expected work.
    ///
    /// The one that looks cheapest starts. Once it has cost what the next is expected to, they take
    /// turns with ever more work, so a wrong estimate costs only a constant factor. An infinite
    /// estimate leaves a method out, and one that meets a limit is given that estimate.
    pub(crate) fn take_turns<T>(
        &self,
        named: Method,
        queue: &mut [(f64, Method)],
        mut run: impl FnMut(Method) -> Result<T>,
    ) -> Result<T> {
        if named != Method::Auto {
            return run(named);
        }
        let mut refusal = None;
        loop {
            queue.sort_by(|a, b| a.0.total_cmp(&b.0));
            let [(expected, method), (next @ ..f64::INFINITY, _), ..] = *queue else {
                // If the system has refused a better method its memory, that is the cause to name.
                return run(queue[0].1).map_err(|error| match (error, refusal) {
                    (Error::MemoryBudget { .. }, Some(cause)) => cause,
                    (error, _) => error,
                });
            };
            let allowance = (PATIENCE * expected).max(next);
            queue[0].0 = f64::INFINITY;
            match self.attempt(allowance as u64, || run(method))? {
                Ok(value) => return Ok(value),
                Err(Error::TrialOver) => queue[0].0 = 2.0 * allowance,
                Err(cause @ Error::OutOfMemory { .. }) => refusal = Some(cause),
                Err(_) => {}
            }
        }
    }
}
