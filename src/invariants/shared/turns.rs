//! The choice among methods whose costs can only be guessed.

use crate::base::costs::PATIENCE;
use crate::{Control, Error, Method, Result};

/// Starts with the method that looks cheapest. Once that has cost what the next one is expected
/// to, they take turns with ever more work, so a wrong estimate costs only a constant factor. A
/// method whose estimate is infinite is left out, and so is one that meets a limit.
pub(crate) fn take_turns<T>(
    mut queue: &mut [(f64, Method)],
    control: &Control,
    mut run: impl FnMut(Method) -> Result<T>,
) -> Result<T> {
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
        let mut refused = false;
        let attempt = || {
            run(method).inspect_err(|error| {
                refused = *error != Error::TrialOver;
                if matches!(error, Error::OutOfMemory { .. }) {
                    refusal = Some(error.clone());
                }
            })
        };
        match control.trial(allowance as u64, attempt)? {
            Some(value) => return Ok(value),
            None if refused => queue = &mut queue[1..],
            None => queue[0].0 = 2.0 * allowance,
        }
    }
}
