//! The lower bound on a pass that lets the passes under it be dropped.

use crate::base::arithmetic::{div_rem, wide_mul};

/// A pass with this stride never again falls below the line (x + margin) / stride.
#[derive(Clone, Copy)]
pub(super) struct Floor {
    pub stride: i64,
    pub margin: i64,
}

impl Floor {
    /// The first positive x from which (x + `offset`) / `slope` is not above the floor.
    pub(super) fn covers_from(self, offset: i64, slope: i64) -> i64 {
        let excess = (wide_mul(offset, self.stride) - wide_mul(self.margin, slope)).max(0);
        i64::try_from(div_rem(excess, slope - self.stride).0 + 1).unwrap_or(i64::MAX)
    }
}
