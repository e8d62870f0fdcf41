//! The choice of a method for Δ(S).

use super::heights;
use crate::base::costs::{
    DELTA_BY_CORNERS_PER_CLASS, DELTA_PATIENCE, DELTA_SETUP, HEIGHTS_PER_COLUMN, LATTICE_FOR_THREE,
    LATTICE_GROWTH,
};
use crate::control::Buffer;
use crate::structures::frame::Frame;
use crate::{Control, Error, Method, Result};

/// Starts with the method that looks cheapest. Once that has cost what the next one is expected
/// to, they take turns with ever more work, so a wrong estimate costs only a constant factor.
pub(super) fn delta_set(
    frame: &Frame,
    weights: &[i64],
    run: impl Fn(Method) -> Result<Buffer<i64>>,
    control: &Control,
) -> Result<Buffer<i64>> {
    if weights.len() <= 3 {
        return run(Method::Euclid);
    }
    let mut queue = estimates(frame, weights);
    let mut queue = &mut queue[..];
    loop {
        queue.sort_by(|a, b| a.0.total_cmp(&b.0));
        let [(expected, method), (next, _), ..] = *queue else { return run(queue[0].1) };
        let allowance = (DELTA_PATIENCE * expected).max(next);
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
    let linear = |(constant, slope): (f64, f64), x: f64| constant + slope * x;
    let growth = linear(LATTICE_GROWTH, (frame.least as f64).log10());
    [
        (DELTA_SETUP + columns * linear(HEIGHTS_PER_COLUMN, count), Method::Heights),
        (
            DELTA_SETUP + span * linear(DELTA_BY_CORNERS_PER_CLASS, span.log10().powi(2)),
            Method::Corners,
        ),
        (LATTICE_FOR_THREE * growth.powf(count - 3.0), Method::Lattice),
    ]
}
