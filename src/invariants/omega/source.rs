//! What the methods for ω have in common.

use std::ops::Range;

use crate::control::Buffer;
use crate::{Control, Result};

/// A method that computes ω a block at a time, from where it is still 0.
pub(super) trait Source {
    /// The integers of the current block.
    fn computed(&self) -> Range<i64>;
    /// Whether it can go no further.
    fn exhausted(&self) -> bool;
    /// Computes a later block, and may pass over the integers before `wanted`.
    fn advance(&mut self, wanted: i64, control: &Control) -> Result<()>;
    /// Writes values of the current block, from that of `first`.
    fn copy(&mut self, first: i64, out: &mut [i64], control: &Control);
    /// The n_1 values after the block, if ω(x + n_1) = ω(x) + 1 is proved from there on.
    fn settled(&self, control: &Control) -> Result<Option<Buffer<i64>>>;
}
