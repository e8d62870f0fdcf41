//! The pass of n_1, which comes after all the others and outlives them.

use std::ops::Range;

use super::blocks::{Shape, WHAT, oldest_first, place_zeros};
use super::floor::Floor;
use crate::base::arithmetic::size;
use crate::control::Buffer;
use crate::kernel::Lane;
use crate::kernel::max_plus::{self, PADDING, Pass};
use crate::{Control, Result};

pub(super) struct Root<T> {
    /// The offsets that are still to get their zeros.
    group: Range<usize>,
    /// Its last n_1 values, and the slot of the oldest.
    history: Buffer<T>,
    oldest: usize,
    spare: Buffer<T>,
    pub output: Buffer<T>,
}

impl<T: Lane> Root<T> {
    pub(super) fn new(
        least: i64,
        group: Range<usize>,
        shape: Shape,
        control: &Control,
    ) -> Result<Self> {
        Ok(Self {
            group,
            history: control.filled(WHAT, size(least), T::MIN)?,
            oldest: 0,
            spare: control.zeroed(WHAT, shape.block + PADDING)?,
            output: control.zeroed(WHAT, shape.round)?,
        })
    }

    /// Sets `output[place]` to one block of values from `first`. `input` is padded.
    pub(super) fn run(
        &mut self,
        input: &mut [T],
        first: i64,
        place: Range<usize>,
        offsets: &[i64],
        control: &Control,
    ) -> Result<()> {
        let Self { group, history, oldest, spare, output } = self;
        let len = place.len();
        place_zeros(&mut input[..len], first, group, offsets);
        Pass { history, oldest, input, spare, output: &mut output[place], merge: false }
            .run(control.vector_unit());
        control.tick(30 + len / 8)
    }

    /// Its last n_1 values, oldest first.
    pub(super) fn recent(&self) -> impl ExactSizeIterator<Item = i64> {
        oldest_first(&self.history, self.oldest)
    }

    /// The floor of ω from `next`, the first x not yet computed.
    pub(super) fn floor(&self, next: i64, control: &Control) -> Result<Floor> {
        let stride = self.history.len() as i64;
        let (newer, older) = self.history.split_at(self.oldest);
        let least = max_plus::least(&self.history, control.vector_unit());
        // A step of x is worth less than a step of the value, so the last least value decides.
        let last = |values: &[T]| values.iter().rposition(|&value| value == least);
        let age = last(newer).map(|index| older.len() + index).or_else(|| last(older));
        control.tick(self.history.len() / 4)?;
        let x = next - stride + age.expect("the least value is there") as i64;
        Ok(Floor { stride, margin: least.into() * stride - x })
    }
}
