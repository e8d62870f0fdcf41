//! What the cursor asks of a method that computes ω for consecutive integers.

use crate::invariants::prelude::*;

/// A method that computes ω a block at a time, starting so low that ω is still 0.
pub(super) trait Source {
    /// The integers of the current block.
    fn computed(&self) -> Range<i64>;
    /// Whether it can go no further.
    fn exhausted(&self) -> bool;
    /// Computes a later block, and may pass over the integers before `wanted`. It may also write
    /// the values from `wanted` on straight to `out`, and returns how many it wrote.
    fn advance(&mut self, wanted: i64, out: &mut [i64], control: &Control) -> Result<usize>;
    /// Writes values of the current block, from that of `first`.
    fn copy(&self, first: i64, out: &mut [i64], control: &Control) -> Result<()>;
    /// The n_1 values after the block, if ω(x + n_1) = ω(x) + 1 is proved from there on.
    fn settled(&mut self, control: &Control) -> Result<Option<Buffer<i64>>>;
}
