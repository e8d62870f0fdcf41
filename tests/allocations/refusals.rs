//! Every invariant survives the refusal of any allocation, and really keeps to its budget.

use std::sync::atomic::Ordering::Relaxed;

use nsfact::query::{Arguments, INVARIANTS, Monoid};
use nsfact::{BigInt, Control, Error};

use crate::SYSTEM;
use crate::support::workloads::workloads;

/// Refusals tried in one workload: its first requests, then some at random.
const TRIES: isize = 12;

/// What a call may hold besides 1.15 times its budget. A picture also has its text.
const UNCOUNTED_BYTES: isize = 64 << 10;
const BYTES_OF_A_PICTURE: isize = 1 << 20;

/// Runs `call` with room for `bytes` more, so that even the smallest request is refused after those.
fn under_cap<T>(bytes: isize, call: impl FnOnce() -> T) -> T {
    SYSTEM.cap.store(SYSTEM.live.load(Relaxed) + bytes, Relaxed);
    let outcome = call();
    SYSTEM.cap.store(isize::MAX, Relaxed);
    outcome
}

pub fn a_cap_on_all_memory_gives_an_error() {
    let (mut random, mut errors) = (fastrand::Rng::with_seed(31), 0);
    for workload in workloads() {
        let run = || (workload.run)(&Control::new().method(workload.method).threads(2));
        let live = SYSTEM.live.load(Relaxed);
        SYSTEM.peak.store(live, Relaxed);
        let expected = run().unwrap();
        let peak = SYSTEM.peak.load(Relaxed) - live;
        for cap in [0, random.isize(0..=peak), random.isize(0..=peak)] {
            match under_cap(cap, run) {
                Err(Error::OutOfMemory { .. }) => errors += 1,
                outcome => assert!(
                    outcome.as_ref() == Ok(&expected),
                    "{}: {:?}",
                    workload.name,
                    outcome.err()
                ),
            }
        }
    }
    assert!(errors > 400, "{errors}");
}

/// The digits of integers are allocated where no refusal is possible: one huge block, or very many small ones.
pub fn huge_integers_and_far_tables_survive_a_cap() {
    let power = |bits: u32| (BigInt::from(1) << bits) + 1u8;
    let (huge, far) = (power(1 << 20), [power(70), power(5000)]);
    let large = [power(600_000), power(600_001)];
    let mut errors = 0;
    for invariant in INVARIANTS {
        let small = || [6, 9, 20].map(BigInt::from).to_vec();
        let calls = match invariant.arguments() {
            Arguments::Nothing => vec![(large.to_vec(), vec![])],
            Arguments::Element => vec![(small(), vec![huge.clone()])],
            Arguments::Range => {
                far.iter().map(|n| (small(), vec![n.clone(), n + 300_000])).collect()
            }
            _ => vec![],
        };
        for (generators, arguments) in calls {
            for cap in [1 << 17, 1 << 20, 3 << 20, 12 << 20] {
                // The limit on polls ends what is merely slow.
                let polls = std::cell::Cell::new(0);
                let observer = |_: &nsfact::Progress| polls.replace(polls.get() + 1) < 100;
                let control = Control::new().threads(1).on_progress(&observer);
                let outcome = under_cap(cap, || {
                    invariant.compute(
                        &Monoid::from_integers(&generators, &control)?,
                        &arguments,
                        &control,
                    )
                });
                errors += usize::from(matches!(outcome, Err(Error::OutOfMemory { .. })));
            }
        }
    }
    assert!(errors > 200, "{errors}");
}

/// A budget that is too small for what a call was seen to hold must refuse it, or slim it.
pub fn the_real_peak_keeps_to_the_budget() {
    let (mut tested, mut past) = (0, Vec::new());
    for workload in workloads() {
        let uncounted =
            if workload.name.starts_with("plot") { BYTES_OF_A_PICTURE } else { UNCOUNTED_BYTES };
        let peak = |budget: isize| {
            let control = Control::new().method(workload.method).threads(1).keep(0);
            let live = SYSTEM.live.load(Relaxed);
            SYSTEM.peak.store(live, Relaxed);
            let outcome = (workload.run)(&control.memory(budget as u64));
            assert!(
                matches!(outcome, Ok(_) | Err(Error::MemoryBudget { .. })),
                "{}",
                workload.name
            );
            SYSTEM.peak.load(Relaxed) - live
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

pub fn a_refused_allocation_gives_an_error_and_leaks_nothing() {
    let (mut random, mut errors) = (fastrand::Rng::with_seed(30), 0);
    // The reserve serves a small request that is refused once, so this takes the larger ones.
    SYSTEM.least_counted.store(4096, Relaxed);
    for workload in workloads() {
        let run = || (workload.run)(&Control::new().method(workload.method).threads(2));
        SYSTEM.countdown.store(-1, Relaxed);
        let expected = run().unwrap();
        let requests = -1 - SYSTEM.countdown.load(Relaxed);
        for attempt in 0..requests.min(TRIES) {
            let live = SYSTEM.live.load(Relaxed);
            SYSTEM.countdown.store(
                if requests <= TRIES || attempt < TRIES / 2 {
                    attempt
                } else {
                    random.isize(0..requests)
                },
                Relaxed,
            );
            let outcome = run();
            SYSTEM.countdown.store(-1, Relaxed);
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
            assert!(SYSTEM.live.load(Relaxed) <= live, "{} leaks", workload.name);
        }
        assert!(run().unwrap() == expected, "{}", workload.name);
    }
    assert!(errors > 150, "{errors}");
}
