//! A lower bound on all later values of a pass. A subtree that stays under it can be dropped.

use crate::invariants::prelude::*;

const RUN: usize = 128;

/// A pass with this stride never again falls below the line (x + margin) / stride.
#[derive(Clone, Copy)]
pub(super) struct Floor {
    pub stride: i64,
    pub margin: i64,
}

impl Floor {
    /// The highest floor of a pass whose last values before `next` are in this ring buffer.
    pub(super) fn exact<T: Lane>(
        ring: &[T],
        oldest: usize,
        next: i64,
        control: &Control,
    ) -> Result<Self> {
        let ((newer, older), stride) = (ring.split_at(oldest), ring.len() as i64);
        let least = max_plus::least(ring, control.vector_unit());
        // A step of x is worth less than a step of the value, so the last least value decides.
        let last = |values: &[T]| {
            // Without an early exit, the test of a run is a vector loop.
            let has_least =
                |run: &[T]| run.iter().fold(false, |has, &value| has | (value == least));
            let end = (values.chunks(RUN).rposition(has_least)? + 1) * RUN;
            values[..end.min(values.len())].iter().rposition(|&value| value == least)
        };
        let age = last(newer).map(|index| older.len() + index).or_else(|| last(older));
        control.tick(ring.len() / 4)?;
        let x = next - stride + age.expect("the least value is there") as i64;
        Ok(Self { stride, margin: least.into() * stride - x })
    }

    /// The first positive x from which (x + `offset`) / `slope` is not above the floor.
    pub(super) fn covers_from(self, offset: i64, slope: i64) -> i64 {
        let excess = (wide_mul(offset, self.stride) - wide_mul(self.margin, slope)).max(0);
        i64::try_from(div_rem(excess, slope - self.stride).0 + 1).unwrap_or(i64::MAX)
    }
}
