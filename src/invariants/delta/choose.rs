//! The choice of a method for Δ(S), by the work that each is expected to need.

use super::heights;
use crate::invariants::prelude::*;

pub(super) fn delta_set(
    frame: &Frame,
    weights: &[i64],
    run: impl Fn(Method) -> Result<Buffer<i64>>,
    control: &Control,
) -> Result<Buffer<i64>> {
    if weights.len() <= 3 {
        return run(Method::Euclid);
    }
    let (span, count) = (frame.span as f64, weights.len() as f64);
    let of_columns = |columns: f64| DELTA_SETUP + columns * HEIGHTS_PER_COLUMN.at(count);
    let heights = of_columns(heights::expected_columns(frame, weights));
    let corners = DELTA_SETUP + span * DELTA_BY_CORNERS_PER_CLASS.at(span.log10().powi(2));
    let lattice = estimates::padded_basis(weights);
    // With six generators the heights end early if Δ(S) has no hole, so they get a brief trial.
    if weights.len() == 6
        && lattice < heights
        && let glance = HEIGHTS_GLANCE * of_columns(heights::columns_if_hole(frame, weights, 0.0))
        && glance < lattice
        && let Some(set) = control.trial(glance as u64, || run(Method::Heights))?
    {
        return Ok(set);
    }

    // A relation far shorter than the others makes a Gröbner basis long, but not the integer programs.
    let is_skewed = heights.min(corners) > WORTH_A_LOOK * estimates::one_program(weights)
        && Program::new(weights, control)?.skew() > SKEWED;
    let (late, early) = (WITNESSES_PER_LATTICE, WITNESSES_PER_SKEWED_LATTICE);
    let witnesses = WITNESSES_PER_BULLET * estimates::longest_bullet(weights);
    let (lattice, programs) = match weights.len() {
        _ if !estimates::are_offered(weights) => (lattice, f64::INFINITY),
        count if count >= WITNESSES_FROM_GENERATORS && witnesses < lattice => {
            (late * witnesses, witnesses)
        }
        _ => (lattice, lattice * if is_skewed { early } else { late }),
    };
    let mut queue = [
        (heights, Method::Heights),
        (corners, Method::Corners),
        (lattice, Method::Lattice),
        (programs, Method::Programs),
    ];
    control.take_turns(Method::Auto, &mut queue, run)
}
