//! Δ(S) from the array of heights: `H[u]` is the least length l for which (u, l D − u) is a point.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::multiples::Multiples;
use crate::arithmetic::size;
use crate::control::Buffer;
use crate::kernel::min_plus::{self, GapSearch, infinity};
use crate::kernel::{LANES, Lane};
use crate::lengths::frame::Frame;
use crate::{Control, Error, Result};

const WHAT: &str = "the heights of the length sets";

/// Columns that stay in the first-level cache while every generator is applied.
const BLOCK: usize = 4096;

const COLUMNS_PER_TASK: usize = 1 << 16;

pub(super) fn delta_set(frame: Frame, weights: &[i64], control: &Control) -> Result<Buffer<i64>> {
    let found = match in_lanes::<i16>(frame, weights, control)? {
        Some(found) => found,
        None => in_lanes::<i32>(frame, weights, control)?
            .ok_or(Error::Limit(format!("{WHAT} are past the fixed limit of 2^31")))?,
    };
    found.times(frame.step, control)
}

/// About how long the array becomes.
pub(super) fn expected_columns(frame: &Frame, weights: &[i64]) -> f64 {
    let span = frame.span as f64;
    // The corners of least v are the D points of a simplex with these weights, so its longest edge
    // is about the length of the corners that reach furthest in u.
    let inner = weights[1..weights.len() - 1]
        .iter()
        .rev()
        .take(12)
        .map(|&weight| (frame.span - frame.u_of(weight)) as f64);
    let (mut volume, mut length, mut least) = (span, span, None);
    for (dimension, weight) in (1..).zip(inner) {
        volume *= f64::from(dimension) * weight / *least.get_or_insert(weight);
        length = length.min(volume.powf(1.0 / f64::from(dimension)));
    }
    span * (length + 2.0) + 3.0 * frame.least as f64
}

/// `None` if the heights outgrow `T`.
fn in_lanes<T: Lane>(
    frame: Frame,
    weights: &[i64],
    control: &Control,
) -> Result<Option<Multiples>> {
    let mut heights = Heights::<T>::new(frame, weights, control)?;
    let Some(periodic_from) = heights.extend_until_periodic(control)? else { return Ok(None) };

    // Once D columns in a row look back at periodic columns only, every later one repeats them.
    let mut found = Multiples::new(control);
    let (mut scanned, mut repeating_from) = (heights.origin, periodic_from);
    while scanned < repeating_from + heights.span {
        let end = (repeating_from + heights.span)
            .saturating_add(heights.least)
            .min(usize::MAX / 4)
            .next_multiple_of(LANES);
        if !heights.extend_periodically(end, control)? {
            return Ok(None);
        }
        let last_irregular = AtomicUsize::new(repeating_from);
        let threads = control.threads_for((end - scanned) / 4);
        let more = Multiples::gather(
            scanned..end,
            COLUMNS_PER_TASK,
            threads,
            control,
            |columns, found, control| {
                let reached = heights.scan(columns, periodic_from, found, control)?;
                last_irregular.fetch_max(reached, Relaxed);
                Ok(())
            },
        )?;
        more.iter().try_for_each(|multiple| found.insert(multiple, control))?;
        (scanned, repeating_from) = (end, last_irregular.into_inner());
    }
    Ok(Some(found))
}

struct Heights<T> {
    /// Column u is at `origin + u`, after enough infinite ones for every look back.
    values: Buffer<T>,
    origin: usize,
    /// The u of each generator but the first.
    strides: Buffer<usize>,
    span: usize,
    least: usize,
    step: i64,
}

impl<T: Lane> Heights<T> {
    fn new(frame: Frame, weights: &[i64], control: &Control) -> Result<Self> {
        let (span, least) = (size(frame.span), size(frame.least));
        let fewest_columns =
            span.saturating_mul(4).saturating_add(least).saturating_add(16 * LANES);
        // Room that is never touched costs nothing, and an array that never moves keeps its huge pages.
        let roomy =
            fewest_columns.max(((2.0 * expected_columns(&frame, weights)) as usize).min(1 << 26));
        let fits = control.afford(WHAT, roomy.saturating_mul(2 * size_of::<T>())).is_ok();
        let mut values = control.reserved(WHAT, if fits { roomy } else { fewest_columns })?;
        let origin = (span + 2 * LANES).next_multiple_of(LANES);
        values.pad(origin, infinity(), control)?;
        let strides = control
            .collected(WHAT, weights[1..].iter().map(|&weight| frame.u_of(weight) as usize))?;
        Ok(Self { values, origin, strides, span, least, step: frame.step })
    }

    /// Applies `H[u] = 1 + min H[u − b_i]` until D columns in a row have `H[u] = H[u − D] + 1`.
    /// The recurrence looks back no further than D, so all later ones do too. Returns the first
    /// column that the later ones repeat.
    fn extend_until_periodic(&mut self, control: &Control) -> Result<Option<usize>> {
        let block = self.span.next_multiple_of(LANES).min(BLOCK);
        let mut regular_from = self.origin;
        while self.values.len() < regular_from + self.span {
            let start = self.values.len();
            let (regular, saturated) = self.append(block, 0, control)?;
            if saturated {
                return Ok(None);
            }
            if !regular {
                regular_from = start + block;
            }
        }
        Ok(Some(regular_from - self.span))
    }

    /// Returns `false` if the heights outgrow the lanes.
    fn extend_periodically(&mut self, end: usize, control: &Control) -> Result<bool> {
        self.values.reserve(end.saturating_sub(self.values.len()))?;
        while self.values.len() < end {
            let block = (end - self.values.len()).min(BLOCK);
            if self.append(block, self.strides.len() - 1, control)?.1 {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Adds `len` columns, using the strides from `first` on.
    fn append(&mut self, len: usize, first: usize, control: &Control) -> Result<(bool, bool)> {
        let block = self.values.len()..self.values.len() + len;
        self.values.pad(block.end, infinity(), control)?;
        if block.start == self.origin {
            self.values[block.start] = T::ZERO;
        }
        control.report(WHAT, block.end as u64, 0);
        control.tick(len * size_of::<T>() / 4)?;
        let (values, strides) = (&mut *self.values, &self.strides[first..]);
        control.vector_unit().run(
            #[inline(always)]
            || {
                for &stride in strides {
                    min_plus::relax(values, block.clone(), stride);
                    control
                        .tick(4 + len * size_of::<T>() / if stride < 4 * LANES { 8 } else { 64 })?;
                }
                Ok(min_plus::compare(&values[block.start - self.span..][..len], &values[block]))
            },
        )
    }

    /// Finds the distance to the next length for every point of these columns. Returns the end of
    /// the last vector that looked at a column before `periodic_from`.
    fn scan(
        &self,
        columns: Range<usize>,
        periodic_from: usize,
        found: &mut Multiples,
        control: &Control,
    ) -> Result<usize> {
        control.vector_unit().run(
            #[inline(always)]
            || {
                let mut irregular_end = 0;
                for start in (0..columns.len() / LANES).map(|index| columns.start + index * LANES) {
                    let mut search = GapSearch::new(&self.values, start);
                    let (mut at, mut steps, mut rise) = (start, 0, 0i64);
                    while search.is_open() {
                        at = at.saturating_sub(self.least);
                        if at + LANES <= self.origin {
                            break;
                        }
                        (steps, rise) = (steps + 1, rise.saturating_add(self.step));
                        if search.step(&self.values, at, T::clamped(rise)) {
                            found.insert(steps, control)?;
                        }
                    }
                    if at < periodic_from {
                        irregular_end = start + LANES;
                    }
                    control.tick(2 + steps * size_of::<T>())?;
                }
                Ok(irregular_end)
            },
        )
    }
}
