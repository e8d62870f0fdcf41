//! The loops over the heights of `structures::lengths`. A block is a whole number of vectors.

use std::ops::Range;

use super::{LANES, Lane, combine, load, store};

/// Stands for "no height". It leaves room to add a vector's worth of steps.
#[inline(always)]
pub(crate) fn infinity<T: Lane>() -> T {
    T::MAX.minus(T::clamped(2 * LANES as i64))
}

/// Lowers each height to 1 more than the least of four earlier ones.
#[inline(always)]
pub(crate) fn lower<T: Lane>(heights: &mut [T], [a, b, c, d]: [&[T]; 4]) {
    for ((((height, &a), &b), &c), &d) in heights.iter_mut().zip(a).zip(b).zip(c).zip(d) {
        *height = a.min(b).min(c.min(d)).plus(T::ONE).min(*height);
    }
}

/// `h[x] = min(h[x], h[x - stride] + 1)` for ascending `x` in `block`. The heights before the
/// block are final, and there are at least `stride` and `2 * LANES` of them.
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

/// One step of the search for the next length, from the columns `own` to the columns `other`,
/// `rise` lengths higher. From `settled` up, the next length is known.
///
/// Returns whether this is the next length of some point, and whether any point is left.
#[inline(always)]
pub(crate) fn settle<T: Lane>(settled: &mut [T], own: &[T], other: &[T], rise: T) -> (bool, bool) {
    let (mut gained, mut left) = (T::ZERO, T::ZERO);
    for ((settled, &own), &other) in settled.iter_mut().zip(own).zip(other) {
        let both = if other == infinity() { other } else { own.max(other.minus(rise)) };
        let lowered = both.min(*settled);
        (gained, left) = (gained.max(settled.minus(lowered)), left.max(lowered.minus(own)));
        *settled = lowered;
    }
    (gained > T::ZERO, left > T::ZERO)
}

/// Before [`settle`]: the least length of a point whose next length is that step away.
#[inline(always)]
pub(crate) fn least_gain<T: Lane>(settled: &[T], own: &[T], other: &[T], rise: T) -> T {
    let mut least = infinity::<T>();
    for ((&settled, &own), &other) in settled.iter().zip(own).zip(other) {
        let both = if other == infinity() { other } else { own.max(other.minus(rise)) };
        least = least.min(if both < settled { both } else { infinity() });
    }
    least
}
