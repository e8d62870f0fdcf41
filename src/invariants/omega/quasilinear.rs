//! ω from where ω(x + n_1) = ω(x) + 1 is proved.

use crate::control::Buffer;
use crate::{Control, Result};

/// The fewest values that the fill writes at a time, if it has that many to write.
pub(super) const TILE: usize = 512;

/// ω(`from` + q n_1 + r) = `values[r]` + q.
pub(super) struct Quasilinear {
    pub from: i64,
    pub period: usize,
    /// A whole number of periods.
    pub values: Buffer<i64>,
}

impl Quasilinear {
    pub(super) fn new(from: i64, values: Buffer<i64>) -> Self {
        Self { from, period: values.len(), values }
    }

    /// Writes some values from that of `first`, and returns how many.
    pub(super) fn fill(&mut self, first: i64, out: &mut [i64], control: &Control) -> Result<usize> {
        let wanted = TILE.min(out.len() / 8).next_multiple_of(self.period);
        self.values.reserve(wanted.saturating_sub(self.values.len()))?;
        while self.values.len() < wanted {
            self.values.push(self.values[self.values.len() - self.period] + 1)?;
        }
        let distance = first.abs_diff(self.from);
        let (periods, residue) =
            (distance / self.period as u64, (distance % self.period as u64) as usize);
        let len = (self.values.len() - residue).min(out.len());
        let (out, values) = (&mut out[..len], &self.values[residue..]);
        control.vector_unit().run(
            #[inline(always)]
            || out.iter_mut().zip(values).for_each(|(out, value)| *out = value + periods as i64),
        );
        Ok(len)
    }
}
