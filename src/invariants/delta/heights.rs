//! Δ(S) from the heights H[u], the least length in each column u of the length sets
//! (docs/algorithms/delta.md). From every column it searches for the distance to the next length.

use std::sync::Mutex;

use super::multiples::Multiples;
use crate::invariants::prelude::*;
use crate::structures::lengths::heights::columns::{Builder, Columns, Shape, WHAT};
use crate::structures::lengths::heights::{TILE, search_tile};

/// The number of columns from which the fixed cost of a segment hardly matters.
const ROOMY_SEGMENT: usize = 1 << 15;

pub(super) fn delta_set(frame: Frame, weights: &[i64], control: &Control) -> Result<Buffer<i64>> {
    let expected = expected_columns(&frame, weights) as usize;
    let segment_len = size(frame.span.max(frame.least / 4)).max(expected.min(ROOMY_SEGMENT));
    let threads = control.threads_for(expected).min(expected / segment_len).max(1);
    for search in [in_lanes::<u8>, in_lanes::<i16>, in_lanes::<i32>] {
        let attempt = |threads| search(frame, weights, segment_len, threads, control);
        if let Some(found) = control.or_on_one_thread(threads, attempt)? {
            return found.times(frame.step, control);
        }
    }
    Err(limit!("{WHAT} are past the fixed limit of 2^31"))
}

/// The edge of a simplex that holds `points` points, as a multiple of its first weight. Further
/// weights are used as long as they shorten it.
fn simplex_edge(points: i64, weights: impl Iterator<Item = i64>) -> f64 {
    let (mut volume, mut edge, mut first) = (points as f64, points as f64, None);
    for (dimension, weight) in (1..=12).zip(weights) {
        volume *= f64::from(dimension) * weight as f64 / *first.get_or_insert(weight as f64);
        edge = edge.min(volume.powf(1.0 / f64::from(dimension)));
    }
    edge
}

/// About how many columns are searched.
pub(crate) fn expected_columns(frame: &Frame, weights: &[i64]) -> f64 {
    // With many generators Δ(S) seldom has a hole. With six it can go either way.
    let chance = match weights.len() {
        ..6 => 1.0,
        6 => 0.5,
        _ => 0.0,
    };
    columns_if_hole(frame, weights, chance)
}

/// The same, given the chance that Δ(S) has a hole: it lacks a multiple of d below its maximum.
/// Without a hole, the search ends with the Apéry set.
pub(super) fn columns_if_hole(frame: &Frame, weights: &[i64], chance: f64) -> f64 {
    let (span, least) = (frame.span as f64, frame.least as f64);
    // The heights turn periodic after the D corners of least v.
    let inner = weights[1..weights.len() - 1].iter().rev();
    let periodic = simplex_edge(frame.span, inner.map(|&n| frame.span - frame.u_of(n)));
    let frobenius = simplex_edge(frame.least, weights[1..].iter().copied()) * weights[1] as f64;
    let unbroken = periodic.min(frobenius / frame.greatest as f64);
    span * (unbroken * (periodic / unbroken).powf(chance) + 2.0) + 2.0 * least
}

struct Search<T> {
    builder: Builder<T>,
    found: Multiples,
    finished: bool,
    /// Whether a height has outgrown `T`.
    saturated: bool,
}

/// `None` if the heights outgrow `T`. Each thread in turn builds a segment, and then searches it
/// while the next one builds.
fn in_lanes<T: Lane>(
    frame: Frame,
    weights: &[i64],
    segment_len: usize,
    threads: usize,
    control: &Control,
) -> Result<Option<Multiples>> {
    let shape = Shape::new::<T>(&frame, segment_len, control)?;
    let search = Mutex::new(Search {
        builder: Builder::<T>::new(&frame, weights, shape, control)?,
        found: Multiples::new(control),
        finished: false,
        saturated: false,
    });
    control.for_each(threads, 0..threads, |_, control| {
        let mut found = Multiples::new(control);
        loop {
            let segment = shape.blank_segment(control)?;
            let mut shared = control.lock(&search)?;
            let start = shared.builder.columns.end();
            if !shared.is_over() {
                shared.saturated = !shared.builder.extend(segment, control)?;
            }
            if shared.is_over() {
                break;
            }
            let columns = shared.builder.columns.share(control)?;
            drop(shared);
            let longest = scan(&frame, &columns, start, &mut found, control)?;
            let mut shared = control.lock(&search)?;
            shared.record(&frame, &found, columns.end(), longest, control)?;
            if shared.is_over() {
                break;
            }
        }
        Ok(())
    })?;
    let mut search = control.lock(&search)?;
    Ok(search.finished.then(|| std::mem::replace(&mut search.found, Multiples::new(control))))
}

impl<T: Lane> Search<T> {
    fn is_over(&self) -> bool {
        self.finished || self.saturated
    }

    /// Takes in a segment whose last D columns, before `end`, were searched in `longest` steps.
    /// No later column needs more.
    fn record(
        &mut self,
        frame: &Frame,
        found: &Multiples,
        end: i64,
        longest: Option<usize>,
        control: &Control,
    ) -> Result<()> {
        self.found.unite(found, control)?;
        let Some(longest) = longest else { return Ok(()) };
        let looks_back = longest as i64 * frame.least;
        let periodic_from = self.builder.periodic_from(self.builder.columns.end());
        self.finished |= longest <= self.found.unbroken_run()
            || periodic_from.is_some_and(|column| column <= end - frame.span - looks_back);
        self.builder.drop_before(end - looks_back);
        Ok(())
    }
}

/// Finds the distance to the next length for every point of the columns from `start` on. Returns
/// the most steps that the last D of them took, or `None` if one has a point with no next length.
fn scan<T: Lane>(
    frame: &Frame,
    columns: &Columns<T>,
    start: i64,
    found: &mut Multiples,
    control: &Control,
) -> Result<Option<usize>> {
    let (end, mut longest) = (columns.end(), Some(0));
    for first in (start..end).step_by(TILE) {
        let tile = first..end.min(first + TILE as i64);
        let is_last = tile.end > end - frame.span;
        let mut record = |steps, _| found.insert(steps, control);
        let steps = search_tile(frame, columns, (tile, false), control, &mut record)?;
        if is_last {
            longest = longest.zip(steps).map(|(longest, steps)| steps.max(longest));
        }
    }
    Ok(longest)
}
