//! The state of one pass between blocks.

use std::ops::Range;

/// The pass of one node.
pub(super) struct NodePass {
    pub stride: usize,
    /// 0 for the pass of n_1 and those beside it.
    pub depth: usize,
    pub below_least: bool,
    /// The offsets that are still to get their zeros.
    pub group: Range<usize>,
    /// Where the ring of its last values is in the histories, and the slot of the oldest.
    pub history: usize,
    pub oldest: usize,
    /// Of its [`Floor`](super::floor::Floor).
    pub margin: i64,
    /// The x at which it can matter. They start at minus the greatest y of its subtree.
    pub life: Range<i64>,
}
