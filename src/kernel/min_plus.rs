//! The loops over an array of heights. Blocks are whole vectors.

use std::ops::Range;

use super::{LANES, Lane, any, combine, load, store};

/// Stands for "no height". It leaves room to add a vector's worth of steps.
#[inline(always)]
pub(crate) fn infinity<T: Lane>() -> T {
    T::MAX.minus(T::clamped(2 * LANES as i64))
}

/// `h[x] = min(h[x], h[x - stride] + 1)` for ascending `x` in `block`. The heights before the
/// block are final, and there are at least `stride + 2 * LANES` of them.
#[inline(always)]
pub(crate) fn relax<T: Lane>(heights: &mut [T], block: Range<usize>, mut stride: usize) {
    let mut steps = T::ONE;
    // A stride below a vector is doubled: each sweep downwards reads only its own input.
    while stride < LANES {
        for at in (0..block.len() / LANES).rev().map(|index| block.start + index * LANES) {
            relax_vector(heights, at, stride, steps);
        }
        (stride, steps) = (2 * stride, steps.plus(steps));
    }
    for index in 0..block.len() / LANES {
        relax_vector(heights, block.start + index * LANES, stride, steps);
    }
}

#[inline(always)]
fn relax_vector<T: Lane>(heights: &mut [T], at: usize, stride: usize, steps: T) {
    let (own, earlier) = (load(heights, at), load(heights, at - stride));
    store(heights, at, combine(own, earlier, |own, earlier| own.min(earlier.plus(steps))));
}

/// Whether `later = earlier + 1` throughout, and whether a height is about to reach infinity.
#[inline(always)]
pub(crate) fn compare<T: Lane>(earlier: &[T], later: &[T]) -> (bool, bool) {
    let last_finite = infinity::<T>().minus(T::ONE);
    let (mut irregular, mut saturated) = (false, false);
    for (&earlier, &later) in earlier.iter().zip(later) {
        irregular |= later != earlier.plus(T::ONE);
        saturated |= later == last_finite;
    }
    (!irregular, saturated)
}

/// The search for the next length, from a vector of columns of the array.
pub(crate) struct GapSearch<T> {
    own: [T; LANES],
    /// From this length up, the next length has been found.
    settled: [T; LANES],
}

impl<T: Lane> GapSearch<T> {
    #[inline(always)]
    pub(crate) fn new(heights: &[T], at: usize) -> Self {
        Self { own: load(heights, at), settled: [infinity(); LANES] }
    }

    #[inline(always)]
    pub(crate) fn is_open(&self) -> bool {
        any(self.own, self.settled, |own, settled| own < settled)
    }

    /// Looks at the columns from `at`, `rise` lengths higher. Returns whether that is the next
    /// length for some point.
    #[inline(always)]
    pub(crate) fn step(&mut self, heights: &[T], at: usize, rise: T) -> bool {
        let both = combine(load(heights, at), self.own, |other, own| {
            if other == infinity() { other } else { own.max(other.minus(rise)) }
        });
        let found = any(both, self.settled, |both, settled| both < settled);
        self.settled = combine(self.settled, both, T::min);
        found
    }
}
