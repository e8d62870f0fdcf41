//! A trial for an element with few factorizations, ahead of a method whose cost follows the size of
//! the generators. In each function, `rival` is the expected work of that method.

use super::WHAT;
use crate::invariants::prelude::*;
use crate::structures::integer_program::fiber::Fibers;

/// The work that integer programs may take to visit the factorizations of `n`, if any.
fn allowance(generators: &[i64], n: &BigInt, rival: f64) -> Option<u64> {
    let one = estimates::one_program(generators);
    if rival <= 16.0 * one {
        return None;
    }
    let rival = rival.min(estimates::depth_first(generators, n));
    let (walk, brief) = (estimates::walk(generators, n), (rival / 8.0).min(PROGRAMS_FOR_FEW * one));
    let is_hopeful = 2.0 * walk < rival.min(WALK_BEFORE_REFUSAL);
    let allowance = if is_hopeful { brief.max(PATIENCE * walk).min(rival) } else { brief };
    (allowance > 2.0 * one).then_some(allowance as u64)
}

/// The number of factorizations of `n`, if integer programs find it soon.
pub(super) fn count_if_few(
    generators: &[i64],
    n: &BigInt,
    rival: f64,
    control: &Control,
) -> Result<Option<usize>> {
    let Some(allowance) = allowance(generators, n, rival) else { return Ok(None) };
    // This also ends the trial at once where a lower bound on the count is astronomical.
    let fits = |count| if count < usize::MAX { Ok(()) } else { Err(Error::Overflow(WHAT)) };
    control.trial(allowance, || Fibers::new(generators, control)?.count(n, control, fits))
}

/// The factorizations of `n`, end to end in colexicographic order, if integer programs find them soon.
pub(crate) fn list_if_few(
    generators: &[i64],
    n: &BigInt,
    rival: f64,
    control: &Control,
) -> Result<Option<Buffer<i64>>> {
    let Some(allowance) = allowance(generators, n, rival) else { return Ok(None) };
    control.trial(allowance, || Fibers::new(generators, control)?.list(n, 0, control))
}

/// The values of `norm` on the factorizations of `n`, ascending, if those are found soon.
pub(crate) fn norms_if_few(
    generators: &[i64],
    (n, rival): (&BigInt, f64),
    norm: fn(&[i64]) -> i64,
    control: &Control,
) -> Result<Option<Buffer<i64>>> {
    let (width, mut norms) = (generators.len(), control.buffer(WHAT));
    let by_search = || {
        let (mut search, mut row) =
            (Knapsack::new(generators, control)?, control.zeroed(WHAT, width)?);
        search.start(search_target(n)?)?;
        while let Some(run) = search.next_run(control)? {
            for index in 0..run.count {
                search.write_run(run, index, &mut row, control)?;
                norms.push(norm(&row))?;
            }
        }
        Ok(())
    };
    let is_found = if width > MAX_PROGRAM_GENERATORS {
        control.trial((rival / 8.0).min(SEARCH_FOR_FEW) as u64, by_search)?.is_some()
    } else if let Some(all) = list_if_few(generators, n, rival, control)? {
        norms = control.collected(WHAT, all.chunks_exact(width).map(norm))?;
        true
    } else {
        false
    };
    is_found.then(|| norms.make_set(control).map(|()| norms)).transpose()
}
