//! Many semigroups in one call.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use super::{Arguments, Invariant, Monoid, Value};
use crate::base::error::invalid;
use crate::{Control, Error, Result, Semigroup};

const WHAT: &str = "the results for a family";

/// The most semigroups that a thread takes at a time.
const LONGEST_TASK: usize = 64;

/// The least work for one invariant of one semigroup.
const LEAST_WORK: usize = 1500;

/// Computes invariants that take no argument for each list of generators, on all threads.
///
/// Entry i belongs to list i. It is a [`Value::List`] with one value for each invariant, or a
/// [`Value::Failure`]. Only cancellation and a lack of memory for the results fail the whole call.
///
/// ```
/// use nsfact::query::{Invariant, Value, family};
///
/// let invariants = [Invariant::named("delta_set")?, Invariant::named("omega_primality")?];
/// let results = family(&[[6, 9, 20], [2, 4, 6]], &invariants, &nsfact::Control::new())?;
/// assert_eq!(results[0].to_string(), "[[1,2,3,4],10]");
/// assert!(matches!(results[1], Value::Failure(_)));
/// # Ok::<(), nsfact::Error>(())
/// ```
pub fn family<L: AsRef<[i64]> + Sync>(
    lists: &[L],
    invariants: &[&Invariant],
    control: &Control,
) -> Result<Vec<Value>> {
    if let Some(invariant) =
        invariants.iter().find(|invariant| invariant.arguments != Arguments::Nothing)
    {
        return Err(invalid!(
            "a family takes invariants of the whole semigroup, and {} needs an argument",
            invariant.name
        ));
    }
    let least_integers = lists.len().saturating_mul(invariants.len() + 1);
    control.admit(WHAT, least_integers, lists.len())?;
    control.afford(WHAT, least_integers.saturating_mul(size_of::<Value>()))?;
    let mut results = control.collected(WHAT, lists.iter().map(|_| Value::Undefined))?;

    let work = |list: &L| {
        list.as_ref()
            .iter()
            .map(|&generator| generator.clamp(0, 1 << 30) as usize)
            .fold(LEAST_WORK, usize::saturating_add)
    };
    let threads = control
        .threads_for(
            lists.iter().map(work).fold(0, usize::saturating_add).saturating_mul(invariants.len()),
        )
        .min(lists.len());
    let task = (lists.len() / (16 * threads).max(1)).clamp(1, LONGEST_TASK);
    let (done, held) = (AtomicUsize::new(0), Mutex::new(control.charge(WHAT)));
    let fill = |list: &L, result: &mut Value, control: &Control| {
        control.report(
            "the family",
            done.fetch_add(1, Relaxed).min(lists.len()) as u64,
            lists.len() as u64,
        );
        *result = match control.as_one_step(|| entry(list.as_ref(), invariants, control)) {
            Err(error @ (Error::Cancelled | Error::OutOfMemory { .. })) => return Err(error),
            outcome => outcome.unwrap_or_else(Value::Failure),
        };
        control.tick(LEAST_WORK)?;
        held.lock().unwrap_or_else(PoisonError::into_inner).add(result.heap_bytes())
    };
    control.for_each(
        threads,
        lists.chunks(task).zip(results.chunks_mut(task)),
        |(lists, results), control| {
            for (list, result) in lists.iter().zip(results) {
                match fill(list, result, control) {
                    Err(error @ Error::MemoryBudget { .. }) if threads > 1 => {
                        *result = Value::Failure(error);
                    }
                    outcome => outcome?,
                }
            }
            Ok(())
        },
    )?;
    // Threads share the budget, so an entry that it refused may yet fit alone.
    for (list, result) in lists.iter().zip(results.iter_mut()) {
        if threads > 1 && matches!(result, Value::Failure(Error::MemoryBudget { .. })) {
            fill(list, result, control)?;
        }
    }
    if control.has_copy_limit() {
        let (integers, lists) = results
            .iter()
            .map(Value::extent)
            .fold((0, 0), |sum, one| (sum.0 + one.0, sum.1 + one.1));
        control.admit(WHAT, integers, lists)?;
    }
    Ok(results.into_vec())
}

fn entry(list: &[i64], invariants: &[&Invariant], control: &Control) -> Result<Value> {
    let monoid = Monoid::Numerical(Semigroup::new(list, control)?);
    let mut values = control.reserved(WHAT, invariants.len())?;
    for invariant in invariants {
        values.push(invariant.compute(&monoid, &[], control)?)?;
    }
    Ok(Value::List(values.into_vec()))
}
