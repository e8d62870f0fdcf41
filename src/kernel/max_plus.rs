//! The recurrence `g[x] = max(input[x], g[x - stride] + 1)` for ω, a block at a time.

use super::{LANES, Lane, Simd, combine, load, store};

/// Up to this stride a period is too short for a plain loop to vectorise well.
const SHORT_STRIDE: usize = 8 * LANES;

/// Values past the end of a block that a pass may read in `input` and overwrite in `spare`.
pub(crate) const PADDING: usize = SHORT_STRIDE + LANES;

/// One block of one pass.
pub(crate) struct Pass<'a, T> {
    /// The last `stride` values of `g`, as a ring.
    pub history: &'a mut [T],
    /// The index in `history` of the oldest value.
    pub oldest: &'a mut usize,
    pub input: &'a [T],
    pub spare: &'a mut [T],
    /// Receives `g`, or its maximum with what is there if `merge` is set.
    pub output: &'a mut [T],
    pub merge: bool,
}

impl<T: Lane> Pass<'_, T> {
    pub(crate) fn run(self, simd: Simd) {
        if simd.scalar {
            return self.one_at_a_time();
        }
        simd.run(
            #[inline(always)]
            || match self.history.len() {
                ..=SHORT_STRIDE => self.short_stride(),
                _ if self.merge => self.long_stride(T::max),
                _ => self.long_stride(|_, value| value),
            },
        )
    }

    fn one_at_a_time(self) {
        let mut slot = *self.oldest;
        for (out, &input) in self.output.iter_mut().zip(self.input) {
            let value = input.max(self.history[slot].plus(T::ONE));
            self.history[slot] = value;
            *out = if self.merge { value.max(*out) } else { value };
            slot = if slot + 1 == self.history.len() { 0 } else { slot + 1 };
        }
        *self.oldest = slot;
    }

    #[inline(always)]
    fn long_stride(self, write: impl Fn(T, T) -> T) {
        let mut done = 0;
        while done < self.output.len() {
            let len = (self.history.len() - *self.oldest).min(self.output.len() - done);
            let history = &mut self.history[*self.oldest..][..len];
            let (input, output) = (&self.input[done..][..len], &mut self.output[done..][..len]);
            for ((past, &input), out) in history.iter_mut().zip(input).zip(output) {
                *past = input.max(past.plus(T::ONE));
                *out = write(*out, *past);
            }
            done += len;
            *self.oldest =
                if *self.oldest + len == self.history.len() { 0 } else { *self.oldest + len };
        }
    }

    /// Takes whole vectors for each period. The lanes past its end are junk, which the next
    /// period overwrites. `oldest` stays 0.
    #[inline(always)]
    fn short_stride(self) {
        let (stride, len) = (self.history.len(), self.output.len());
        let step = |input: T, past: T| input.max(past.plus(T::ONE));
        let mut period = [[T::MIN; LANES]; SHORT_STRIDE / LANES];
        period.as_flattened_mut()[..stride].copy_from_slice(self.history);
        let mut start = 0;
        if stride <= LANES {
            let mut vector = period[0];
            while start < len {
                vector = combine(load(self.input, start), vector, step);
                store(self.spare, start, vector);
                start += stride;
            }
        }
        while start < len {
            for (index, vector) in period[..stride.div_ceil(LANES)].iter_mut().enumerate() {
                *vector = combine(load(self.input, start + index * LANES), *vector, step);
                store(self.spare, start + index * LANES, *vector);
            }
            start += stride;
        }
        let values = &self.spare[..len];
        let fresh = stride.min(len);
        self.history.copy_within(fresh.., 0);
        self.history[stride - fresh..].copy_from_slice(&values[len - fresh..]);
        if self.merge {
            merge(self.output, values);
        } else {
            self.output.copy_from_slice(values);
        }
    }
}

/// `target = max(target, source)`.
#[inline(always)]
pub(crate) fn merge<T: Lane>(target: &mut [T], source: &[T]) {
    for (target, &source) in target.iter_mut().zip(source) {
        *target = source.max(*target);
    }
}

/// The least of `values`.
pub(crate) fn least<T: Lane>(values: &[T], simd: Simd) -> T {
    simd.run(
        #[inline(always)]
        || values.iter().fold(T::MAX, |least, &value| least.min(value)),
    )
}
