//! The choice of a method for Δ(S). The estimates are fitted to random generators, and the
//! `methods` section of `make compare` checks them.

use super::{corners, euclid, heights, lattice};
use crate::control::Buffer;
use crate::structures::frame::Frame;
use crate::{Control, Error, Method, Result};

/// Starts with the method that looks cheapest. Once that has cost what the next one is expected
/// to, they take turns with ever more work, so a wrong estimate costs only a constant factor.
pub(super) fn delta_set(frame: Frame, weights: &[i64], control: &Control) -> Result<Buffer<i64>> {
    if weights.len() <= 3 {
        return euclid::delta_set(frame, weights, control);
    }
    let run = |method| match method {
        Method::Heights => heights::delta_set(frame, weights, control),
        Method::Corners => corners::delta_set(frame, weights, control),
        _ => lattice::delta_set(weights, 1, control),
    };
    let mut queue = estimates(&frame, weights);
    let mut queue = &mut queue[..];
    loop {
        queue.sort_by(|a, b| a.0.total_cmp(&b.0));
        let [(expected, method), (next, _), ..] = *queue else { return run(queue[0].1) };
        let allowance = (3.0 * expected).max(next);
        let mut refused = false;
        let attempt = || run(method).inspect_err(|error| refused = *error != Error::TrialOver);
        match control.trial(allowance as u64, attempt)? {
            Some(set) => return Ok(set),
            None if refused => queue = &mut queue[1..],
            None => queue[0].0 = 2.0 * allowance,
        }
    }
}

/// The expected work of each method.
fn estimates(frame: &Frame, weights: &[i64]) -> [(f64, Method); 3] {
    let (span, count) = (frame.span as f64, weights.len() as f64);
    let columns = heights::expected_columns(frame, weights);
    let growth = 2.3 + 0.65 * (frame.least as f64).log10();
    [
        (1000.0 + columns * (0.7 + 0.04 * count), Method::Heights),
        (1000.0 + span * (30.0 + 12.0 * span.log10().powi(2)), Method::Corners),
        (8000.0 * growth.powf(count - 3.0), Method::Lattice),
    ]
}
