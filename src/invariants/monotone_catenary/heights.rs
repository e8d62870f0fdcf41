//! The equal and adjacent degrees of a numerical semigroup, from the heights (docs/algorithms/layers.md).
//! The atom n_i has the stride b = (n_i − n_1) / d, and divides the point (u, l) exactly when `H[u − b] < l`.

use super::WHAT;
use crate::invariants::prelude::*;
use crate::structures::lengths::heights::{Heights, NO_HEIGHT};

/// The greatest length of a Betti element of the monoid E that the (atom, 1) generate.
///
/// One of its R-classes lacks the last atom. If that class has an inner atom, the element is that
/// atom above the lowest point of an irregular column. If not, it is the first atom above such a column.
pub(super) fn equal(mut heights: Heights, control: &Control) -> Result<i64> {
    let span = heights.frame.span;
    while heights.regular_from().is_none() {
        heights.grow(control)?;
    }
    let end = heights.regular_from().unwrap_or(0);
    let strides = control.collected(WHAT, heights.strides())?;
    let (mut degree, mut graph) = (0, Graph::new(control));
    let mut is_betti = |u: i64, length: i64| {
        control.tick(8 * strides.len())?;
        let divides = |&atom: &usize| heights.at(u - strides[atom]) < length;
        graph.set_vertices((0..strides.len()).filter(divides))?;
        graph.split(control, |a, b| Ok(heights.at(u - strides[a] - strides[b]) < length - 1))?;
        Ok(graph.classes().len() > 1)
    };
    // Long points tend to be in late columns.
    for u in (0..end).rev() {
        control.tick(10)?;
        let (own, before) = (heights.at(u), heights.at(u - span));
        if own == NO_HEIGHT || own > before {
            continue;
        }
        if before < NO_HEIGHT && before >= degree && is_betti(u, before + 1)? {
            degree = before + 1;
        }
        for stride in &strides[1..strides.len() - 1] {
            if own >= degree && is_betti(u + stride, own + 1)? {
                degree = own + 1;
            }
        }
    }
    Ok(degree)
}

/// The greatest next length of a point that shares no atom with the point of that length.
pub(super) fn adjacent(mut heights: Heights, control: &Control) -> Result<i64> {
    let (frame, strides) = (heights.frame, control.collected(WHAT, heights.strides())?);
    let (mut degree, mut u, mut regular_run) = (0, 0, 0);
    // Once D searches in a row stay in the regular columns, the last atom is shared in all later ones.
    while regular_run < frame.span {
        if u == heights.end() {
            heights.grow(control)?;
        }
        let steps = heights.for_each_gap(u, control, |steps, length| {
            let (other, next) = (u - steps * frame.least, length + steps * frame.step);
            let is_shared =
                |stride: &i64| heights.at(u - stride) < length && heights.at(other - stride) < next;
            if next > degree && !strides.iter().rev().any(is_shared) {
                degree = next;
            }
            control.tick(16)
        })?;
        let from =
            steps.zip(heights.regular_from()).map(|(steps, from)| from + steps * frame.least);
        regular_run = if from.is_some_and(|from| from <= u) { regular_run + 1 } else { 0 };
        u += 1;
    }
    Ok(degree)
}
