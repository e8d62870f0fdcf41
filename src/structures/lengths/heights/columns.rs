//! The array of heights: `H[u]` is the least length l for which (u, l D − u) is in E (docs/algorithms/delta.md).
//! It grows in segments that never change, so threads can read some while another is built.

use crate::kernel::min_plus::infinity;
use crate::structures::lengths::frame::Frame;
use crate::structures::prelude::*;

pub(crate) const WHAT: &str = "the heights of the length sets";

/// Columns that stay in the first-level cache while every generator is applied.
const BLOCK: usize = 4096;

/// A segment starts with a copy of the `overlap` columns before its own `len`, so any block of
/// columns lies in one piece.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    len: usize,
    overlap: usize,
}

impl Shape {
    /// For segments of `len` columns or a few more. `len` must be at least D.
    pub(crate) fn new<T>(frame: &Frame, len: usize, control: &Control) -> Result<Self> {
        let fewest = len.max(size(frame.span.saturating_mul(3).saturating_add(frame.least)));
        control.afford(WHAT, fewest.saturating_mul(size_of::<T>()))?;
        let len = len.next_multiple_of(LANES);
        Ok(Self { len, overlap: len.clamp(2 * LANES, BLOCK) })
    }

    /// First touching the memory takes as long as the recurrence, and any thread can do it.
    pub(crate) fn blank_segment<T: Lane>(self, control: &Control) -> Result<Buffer<T>> {
        control.filled(WHAT, self.overlap + self.len, infinity())
    }
}

/// Consecutive segments.
pub(crate) struct Columns<T> {
    segments: Buffer<Arc<Buffer<T>>>,
    /// The first column of the first segment.
    start: i64,
    shape: Shape,
}

impl<T: Lane> Columns<T> {
    /// The first column that is not yet there.
    pub(crate) fn end(&self) -> i64 {
        self.start + (self.segments.len() * self.shape.len) as i64
    }

    /// At most a block of columns. The negative ones are infinite.
    #[inline(always)]
    pub(crate) fn get(&self, first: i64, len: usize) -> &[T] {
        let end = (first + len as i64).max(0);
        let kept = usize::try_from(end - self.start).expect("dropped columns are not read");
        let index = kept.saturating_sub(1) / self.shape.len;
        &self.segments[index][self.shape.overlap + kept - index * self.shape.len - len..][..len]
    }

    /// Another owner of the same segments.
    pub(crate) fn share(&self, control: &Control) -> Result<Self> {
        Ok(Self { segments: control.collected(WHAT, self.segments.iter().cloned())?, ..*self })
    }
}

pub(crate) struct Builder<T> {
    pub columns: Columns<T>,
    /// The u of each generator but the first, ascending. The last is D.
    strides: Buffer<i64>,
    /// `H[u] = H[u − D] + 1` from this column on, as far as they are built.
    regular_from: i64,
}

impl<T: Lane> Builder<T> {
    pub(crate) fn new(
        frame: &Frame,
        weights: &[i64],
        shape: Shape,
        control: &Control,
    ) -> Result<Self> {
        Ok(Self {
            columns: Columns { segments: control.buffer(WHAT), start: 0, shape },
            strides: control.collected(WHAT, weights[1..].iter().map(|&n| frame.u_of(n)))?,
            regular_from: 0,
        })
    }

    /// The first column that all later ones repeat, once D in a row before `end` are regular.
    /// The recurrence looks back no further than D, so then all later ones are regular too.
    pub(crate) fn periodic_from(&self, end: i64) -> Option<i64> {
        let span = self.strides[self.strides.len() - 1];
        (end >= self.regular_from + span).then_some(self.regular_from - span)
    }

    /// Frees the segments that end before `column`, but never the last.
    pub(crate) fn drop_before(&mut self, column: i64) {
        let Columns { segments, start, shape } = &mut self.columns;
        let count = size(column.saturating_sub(*start).max(0)) / shape.len;
        let count = count.min(segments.len() - 1);
        segments.rotate_left(count);
        segments.truncate(segments.len() - count);
        *start += (count * shape.len) as i64;
    }

    /// Fills a blank segment by `H[u] = 1 + min H[u − b_i]`, and adds it. Returns `false` if the
    /// heights outgrow the lanes.
    pub(crate) fn extend(&mut self, mut segment: Buffer<T>, control: &Control) -> Result<bool> {
        let Shape { len, overlap } = self.columns.shape;
        if let Some(last) = self.columns.segments.last() {
            segment[..overlap].copy_from_slice(&last[len..]);
        }
        for start in (overlap..overlap + len).step_by(BLOCK) {
            let first = self.columns.end() + (start - overlap) as i64;
            let segment = &mut segment[..(start + BLOCK).min(overlap + len)];
            if first == 0 {
                segment[start] = T::ZERO;
            }
            control.report(WHAT, first as u64, 0);
            let (regular, saturated) = control.vector_unit().run(
                #[inline(always)]
                || self.fill_block(segment, start, first, control),
            )?;
            if saturated {
                return Ok(false);
            }
            if !regular {
                self.regular_from = first + (segment.len() - start) as i64;
            }
        }
        self.columns.segments.push(Arc::new(segment))?;
        Ok(true)
    }

    /// Computes `segment[start..]`, the columns from `first`. Returns whether they are regular,
    /// and whether one is about to outgrow the lanes.
    #[inline(always)]
    fn fill_block(
        &self,
        segment: &mut [T],
        start: usize,
        first: i64,
        control: &Control,
    ) -> Result<(bool, bool)> {
        let (len, last) = (segment.len() - start, self.strides.len() - 1);
        let strides = &self.strides[self.periodic_from(first).map_or(0, |_| last)..];
        let (short, long) = strides.split_at(strides.partition_point(|&b| b < len as i64));
        let (done, block) = segment.split_at_mut(start);
        for group in long.chunks(4) {
            let earlier = [0, 1, 2, 3]
                .map(|index| self.back(done, start, first, group[index.min(group.len() - 1)], len));
            min_plus::lower(block, earlier);
            control.tick(10 + len * size_of::<T>() / 16)?;
        }
        for &stride in short {
            min_plus::relax(segment, start..start + len, stride as usize);
            control.tick(4 + len * size_of::<T>() / if stride < 128 { 8 } else { 64 })?;
        }
        control.tick(len * size_of::<T>() / 8)?;
        let period_ago = self.back(segment, start, first, self.strides[last], len);
        Ok(min_plus::compare(period_ago, &segment[start..]))
    }

    /// The `len` columns from `first − stride`, where `segment[start]` is column `first`.
    #[inline(always)]
    fn back<'a>(
        &'a self,
        segment: &'a [T],
        start: usize,
        first: i64,
        stride: i64,
        len: usize,
    ) -> &'a [T] {
        match start.checked_sub(stride as usize) {
            Some(index) => &segment[index..][..len],
            None if self.columns.segments.is_empty() => &segment[..len],
            None => self.columns.get(first - stride, len),
        }
    }
}
