//! Every invariant survives the refusal of any allocation, and really keeps to its budget.

use std::cell::Cell;
use std::sync::atomic::Ordering::Relaxed;

use nsfact::query::{Arguments, INVARIANTS, Monoid};
use nsfact::{BigInt, Control, Error, Progress};

use crate::SYSTEM;
use crate::support::semigroup;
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

/// Doubles a cap until `call` fits, and returns how often it ran out of memory. It must then end as it
/// does with no cap: with a value, with a refusal of its size, or at a limit on polls if it is merely slow.
fn refusals_under_rising_caps<T: PartialEq>(
    name: &str,
    call: impl Fn(&Control) -> nsfact::Result<T>,
) -> usize {
    let run = || {
        let polls = Cell::new(0);
        let observer = |_: &Progress| polls.replace(polls.get() + 1) < 100;
        let outcome =
            call(&Control::new().threads(1).keep(0).memory(1 << 30).on_progress(&observer));
        assert_eq!(matches!(outcome, Err(Error::Cancelled)), polls.get() > 100, "{name}");
        outcome
    };
    let caps = (17..=26).map(|bits| 1 << bits);
    for (refusals, cap) in caps.clone().enumerate() {
        match under_cap(cap, run) {
            Err(Error::OutOfMemory { .. }) => continue,
            Err(Error::Cancelled) => {}
            outcome @ (Ok(_)
            | Err(Error::MemoryBudget { .. } | Error::Overflow(_) | Error::Limit(_))) => {
                assert!(outcome == run(), "{name} in {cap} bytes: {:?}", outcome.err());
            }
            Err(error) => panic!("{name} in {cap} bytes: {error}"),
        }
        return refusals;
    }
    caps.count()
}

/// The digits of integers are allocated where no refusal is possible: one huge block, or very many small ones.
pub fn huge_integers_and_far_tables_survive_a_cap() {
    let power = |bits: u32| (BigInt::from(1) << bits) + 1u8;
    let generators = [power(600_000), power(600_001)];
    let pair = |control: &Control| Monoid::from_integers(&generators, control);
    let mut errors = refusals_under_rising_caps("a monoid", |control| pair(control).map(|_| ()));
    assert!(errors > 0);
    let (large, small) = (pair(&Control::new()).unwrap(), semigroup(&[6, 9, 20]).into());
    for invariant in INVARIANTS {
        let calls = match invariant.arguments() {
            Arguments::Nothing => vec![(&large, vec![])],
            Arguments::Element => vec![(&small, vec![power(1 << 20)])],
            Arguments::Range => {
                [70, 5000].map(|bits| (&small, vec![power(bits), power(bits) + 300_000])).into()
            }
            _ => vec![],
        };
        for (monoid, arguments) in calls {
            if invariant.methods(monoid.kind()).is_some() {
                errors += refusals_under_rising_caps(invariant.name(), |control| {
                    invariant.compute(monoid, &arguments, control)
                });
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
