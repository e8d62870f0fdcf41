//! Every invariant survives the refusal of a large allocation, and really keeps to its budget. The
//! allocator is global, so this file has one test.

mod support;

use std::sync::atomic::Ordering::Relaxed;

use nsfact::{Control, Error};
use support::allocator::Counting;
use support::workloads::workloads;

#[global_allocator]
static ALLOCATOR: Counting = Counting::new(true);

/// Refusals tried in one workload: its first requests, then some at random.
const TRIES: isize = 12;

/// What a call may hold besides 1.15 times its budget. A picture also has its text.
const UNCOUNTED_BYTES: isize = 64 << 10;
const BYTES_OF_A_PICTURE: isize = 1 << 20;

#[test]
fn allocations() {
    the_real_peak_keeps_to_the_budget();
    a_refused_allocation_gives_an_error_and_leaks_nothing();
}

/// A budget that is too small for what a call was seen to hold must refuse it, or slim it.
fn the_real_peak_keeps_to_the_budget() {
    let (mut tested, mut past) = (0, Vec::new());
    for workload in workloads() {
        let uncounted =
            if workload.name.starts_with("plot") { BYTES_OF_A_PICTURE } else { UNCOUNTED_BYTES };
        let peak = |budget: isize| {
            let control = Control::new().method(workload.method).threads(1).keep(0);
            let live = ALLOCATOR.live.load(Relaxed);
            ALLOCATOR.peak.store(live, Relaxed);
            let outcome = (workload.run)(&control.memory(budget as u64));
            assert!(
                matches!(outcome, Ok(_) | Err(Error::MemoryBudget { .. })),
                "{}",
                workload.name
            );
            ALLOCATOR.peak.load(Relaxed) - live
        };
        let budget = (peak(0) - uncounted) * 100 / 116;
        if budget > 0 {
            let held = peak(budget);
            if held > budget * 115 / 100 + uncounted {
                past.push(format!("{}: {held} bytes in {budget}", workload.name));
            }
            tested += 1;
        }
    }
    assert!(past.is_empty() && tested > 80, "{tested} {past:#?}");
}

fn a_refused_allocation_gives_an_error_and_leaks_nothing() {
    let (mut random, mut errors) = (fastrand::Rng::with_seed(30), 0);
    for workload in workloads() {
        let run = || (workload.run)(&Control::new().method(workload.method).threads(2));
        ALLOCATOR.countdown.store(-1, Relaxed);
        let expected = run().unwrap();
        let requests = -1 - ALLOCATOR.countdown.load(Relaxed);
        for attempt in 0..requests.min(TRIES) {
            let live = ALLOCATOR.live.load(Relaxed);
            ALLOCATOR.countdown.store(
                if requests <= TRIES || attempt < TRIES / 2 {
                    attempt
                } else {
                    random.isize(0..requests)
                },
                Relaxed,
            );
            let outcome = run();
            ALLOCATOR.countdown.store(-1, Relaxed);
            match outcome {
                Err(Error::OutOfMemory { .. }) => errors += 1,
                // Another method may take over.
                outcome => assert!(
                    outcome.as_ref() == Ok(&expected),
                    "{}: {:?}",
                    workload.name,
                    outcome.err()
                ),
            }
            assert!(ALLOCATOR.live.load(Relaxed) <= live, "{} leaks", workload.name);
        }
        assert!(run().unwrap() == expected, "{}", workload.name);
    }
    assert!(errors > 300, "{errors}");
}
