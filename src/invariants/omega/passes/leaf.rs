//! A pass g without children, which obeys g(x + a) = g(x) + 1 for its stride a.

use super::WHAT;
use crate::invariants::prelude::*;

/// Stands for minus infinity, whatever a leap adds to it.
const UNREACHED: i64 = i64::MIN / 2;

/// Values between two ticks.
pub(super) const CHUNK: usize = 1 << 16;

/// g(`from` + q a + r) = `values[r]` + q for every integer q, where a is the number of values.
pub(super) struct Leaf {
    from: i64,
    values: Buffer<i64>,
    pub below_least: bool,
}

impl Leaf {
    /// Negative values stand for minus infinity.
    pub(super) fn new(
        from: i64,
        values: impl ExactSizeIterator<Item = i64>,
        below_least: bool,
        control: &Control,
    ) -> Result<Self> {
        let values = values.map(|value| if value < 0 { UNREACHED } else { value });
        Ok(Self { from, values: control.collected(WHAT, values)?, below_least })
    }

    /// Raises `target[i]` to g(`first` + i) + `plus`.
    pub(super) fn raise(&self, mut target: &mut [i64], first: i64, plus: i64, control: &Control) {
        let (stride, distance) = (self.values.len() as i64, first - self.from);
        let mut plus = plus + distance.div_euclid(stride);
        let mut values = &self.values[distance.rem_euclid(stride) as usize..];
        while !target.is_empty() {
            let now;
            (now, target) = target.split_at_mut(values.len().min(target.len()));
            control.vector_unit().run(
                #[inline(always)]
                || now.iter_mut().zip(values).for_each(|(own, g)| *own = (g + plus).max(*own)),
            );
            (plus, values) = (plus + 1, &self.values);
        }
    }

    pub(super) fn raise_all(
        &self,
        target: &mut [i64],
        first: i64,
        plus: i64,
        control: &Control,
    ) -> Result<()> {
        target.chunks_mut(CHUNK).zip((0..).step_by(CHUNK)).try_for_each(|(chunk, start)| {
            self.raise(chunk, first + start, plus, control);
            control.tick(20 + chunk.len())
        })
    }

    /// The greatest g(x − j `stride`) + j over 0 ≤ j < `periods`, by doubling.
    pub(super) fn over(&self, periods: i64, stride: i64, control: &Control) -> Result<Self> {
        let mut window = Self { values: control.copied(WHAT, &self.values)?, ..*self };
        let (mut covered, mut wider) = (1, control.copied(WHAT, &self.values)?);
        while covered < periods {
            let more = covered.min(periods - covered);
            window.raise_all(&mut wider, self.from - more * stride, more, control)?;
            window.values.copy_from_slice(&wider);
            covered += more;
        }
        Ok(window)
    }
}
