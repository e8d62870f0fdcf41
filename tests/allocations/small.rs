//! The invariants of a small semigroup allocate nothing but their results.

use std::sync::atomic::Ordering::Relaxed;

use nsfact::{Control, Method};

use crate::SYSTEM;
use crate::support::{by, of_genus, semigroup};

/// The value of `compute`, and the most bytes that it held.
fn with_peak<T>(compute: impl FnOnce() -> T) -> (T, usize) {
    let before = SYSTEM.live.load(Relaxed);
    SYSTEM.peak.store(before, Relaxed);
    let value = compute();
    (value, (SYSTEM.peak.load(Relaxed) - before) as usize)
}

pub fn only_the_results_are_allocated() {
    let control = Control::new();
    for list in of_genus(13).into_iter().chain([vec![9, 70, 101, 102, 103, 104, 105, 107, 109]]) {
        let s = semigroup(&list);
        // With fewer generators the default takes other methods.
        if s.generators().len() < 4 {
            continue;
        }
        assert_eq!(with_peak(|| s.omega_primality(&control).unwrap()).1, 0, "{list:?}");
        assert_eq!(with_peak(|| s.tame_degree(&control).unwrap()).1, 0, "{list:?}");
        assert_eq!(with_peak(|| s.catenary_degree(&control).unwrap()).1, 0, "{list:?}");
        let (set, peak) = with_peak(|| s.delta_set(&control).unwrap());
        assert_eq!(peak, 8 * set.capacity(), "{list:?}");
        if s.catenary_degrees(&by(Method::Masks)).is_ok() {
            let (set, peak) = with_peak(|| s.catenary_degrees(&control).unwrap());
            assert_eq!(peak, 8 * set.capacity(), "{list:?}");
        }
    }
}
