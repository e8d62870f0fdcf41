//! The values of ω from the point where ω(x + n_1) = ω(x) + 1 is proved.

use crate::invariants::prelude::*;

/// The fewest values that one vector loop writes, if that many are wanted.
pub(super) const TILE: usize = 512;

/// The most values between two ticks. Threads with shorter chunks would wait on the same huge page.
const CHUNK: usize = 1 << 20;

/// ω(`origin` + q n_1 + r) = `values[r]` + q, for the integers from `from` on.
pub(super) struct Quasilinear {
    /// No earlier than `origin`.
    pub from: i64,
    pub origin: i64,
    pub values: Buffer<i64>,
}

keep_fields!(Quasilinear: values);

impl Quasilinear {
    pub(super) fn at(&self, n: &BigInt) -> Option<BigInt> {
        (*n >= self.from.into()).then(|| {
            let (periods, residue) = big_div_rem(&(n - self.origin), self.values.len() as i64);
            periods + self.values[residue as usize]
        })
    }

    pub(super) fn at_small(&self, n: i64) -> Option<i64> {
        (n >= self.from).then(|| {
            let (periods, residue) = self.place(n);
            periods + self.values[residue]
        })
    }

    /// The q and r of `n`.
    fn place(&self, n: i64) -> (i64, usize) {
        let (distance, period) = (n.abs_diff(self.origin), self.values.len() as u64);
        ((distance / period) as i64, (distance % period) as usize)
    }

    /// Writes the values from that of `first`.
    pub(super) fn fill(&self, first: i64, out: &mut [i64], control: &Control) -> Result<()> {
        let threads = control.threads_for(out.len() / 2);
        control.for_each(threads, out.chunks_mut(CHUNK).enumerate(), |(index, out), control| {
            self.fill_chunk(first + (index * CHUNK) as i64, out, control);
            control.tick(out.len() / 2)
        })
    }

    fn fill_chunk(&self, first: i64, out: &mut [i64], control: &Control) {
        let ((periods, residue), period) = (self.place(first), self.values.len());
        let len = out.len();
        control.vector_unit().run(
            #[inline(always)]
            || {
                let (next, current) = self.values.split_at(residue);
                let mut written = add_into(out, current, periods);
                written += add_into(&mut out[written..], next, periods.wrapping_add(1));
                // The rest repeats a whole number of periods from the front, which stay in the cache.
                let (mut tile, mut tile_periods, mut periods) = (period, 1, 1);
                while written < len {
                    let (done, rest) = out.split_at_mut(written);
                    written += add_into(rest, &done[..tile], periods);
                    periods += tile_periods;
                    if tile < TILE {
                        (tile, tile_periods) = (written, periods);
                    }
                }
            },
        );
    }
}

/// Sets the front of `out` to `values` plus `rise`, and returns how many it set.
#[inline(always)]
fn add_into(out: &mut [i64], values: &[i64], rise: i64) -> usize {
    out.iter_mut().zip(values).for_each(|(out, value)| *out = value + rise);
    out.len().min(values.len())
}
