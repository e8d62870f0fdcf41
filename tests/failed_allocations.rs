//! Every invariant survives the refusal of a large allocation. The allocator is global, so this
//! file has one test.

mod support;

use std::sync::atomic::Ordering::Relaxed;

use nsfact::{Control, Error};
use support::allocator::Counting;
use support::workloads::workloads;

#[global_allocator]
static ALLOCATOR: Counting = Counting::new(true);

/// Refusals tried in one workload: its first requests, then some at random.
const TRIES: isize = 12;

#[test]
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
