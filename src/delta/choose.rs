//! The choice of a method for Δ(S).

use super::{corners, euclid, heights, lattice};
use crate::control::Buffer;
use crate::lengths::frame::Frame;
use crate::{Control, Result};

pub(super) fn delta_set(frame: Frame, weights: &[i64], control: &Control) -> Result<Buffer<i64>> {
    if weights.len() <= 3 {
        return euclid::delta_set(frame, weights, control);
    }
    if let Some(set) = control.trial(100_000_000, || heights::delta_set(frame, weights, control))? {
        return Ok(set);
    }
    if let Some(set) = control.trial(100_000_000, || lattice::delta_set(weights, 1, control))? {
        return Ok(set);
    }
    corners::delta_set(frame, weights, control)
}
