//! The monoid E of the elements with their lengths, by the height of each column u (docs/algorithms/delta.md).

pub(crate) mod columns;

use columns::{Builder, Columns, Shape, WHAT};

use super::frame::Frame;
use crate::kernel::min_plus::infinity;
use crate::structures::prelude::*;

/// Columns that are searched together.
pub(crate) const TILE: usize = 32 * LANES;

/// The height of a column with no point. Lengths can be added to it.
pub(crate) const NO_HEIGHT: i64 = i64::MAX / 2;

/// Receives each j for which some point has its next length j d further, and a lower bound on its length.
pub(crate) type Steps<'a> = &'a mut dyn FnMut(usize, i64) -> Result<()>;

/// Searches for the next length from every point of a tile. Returns the most steps that it took, or
/// `None` if a point has no next length. The bound on lengths is sharp only if that is asked for.
pub(crate) fn search_tile<T: Lane>(
    frame: &Frame,
    columns: &Columns<T>,
    (tile, is_sharp): (Range<i64>, bool),
    control: &Control,
    visit: Steps,
) -> Result<Option<usize>> {
    control.vector_unit().run(
        #[inline(always)]
        || {
            let len = (tile.end - tile.start) as usize;
            let (own, settled) = (columns.get(tile.start, len), &mut [infinity(); TILE][..len]);
            let least = own.iter().fold(infinity(), |least: T, &h| least.min(h));
            let (mut at, mut steps, mut rise) = (tile.start - frame.least, 0, 0i64);
            let mut open = least < infinity();
            while open && at + len as i64 > 0 {
                (steps, rise) = (steps + 1, rise.saturating_add(frame.step));
                let (other, rise) = (columns.get(at, len), T::clamped(rise));
                let occurs;
                let least =
                    if is_sharp { min_plus::least_gain(settled, own, other, rise) } else { least };
                (occurs, open) = min_plus::settle(settled, own, other, rise);
                if occurs {
                    visit(steps, least.into())?;
                }
                at -= frame.least;
                control.tick(10 + len * size_of::<T>() / 32)?;
            }
            control.tick(10 + len / 16)?;
            Ok((!open).then_some(steps))
        },
    )
}

type Lanes = ByWidth<Builder<u8>, Builder<i16>, Builder<i32>>;

/// All columns from 0, for searches that look back to any of them. They move to wider integers as needed.
pub(crate) struct Heights<'a> {
    pub frame: Frame,
    weights: &'a [i64],
    shape: Shape,
    lanes: Lanes,
}

impl<'a> Heights<'a> {
    /// For ascending weights with gcd 1, and their frame.
    pub(crate) fn new(frame: Frame, weights: &'a [i64], control: &Control) -> Result<Self> {
        let shape =
            Shape::new::<u8>(&frame, size(frame.span.max(frame.least / 4)).max(256), control)?;
        let lanes = Lanes::Narrow(Builder::new(&frame, weights, shape, control)?);
        Ok(Self { frame, weights, shape, lanes })
    }

    /// The first column that is not yet there.
    pub(crate) fn end(&self) -> i64 {
        at_any_width!(&self.lanes, builder => builder.columns.end())
    }

    /// Adds at least D columns.
    pub(crate) fn grow(&mut self, control: &Control) -> Result<()> {
        let (frame, weights, shape, end) = (self.frame, self.weights, self.shape, self.end());
        while self.end() <= end {
            let fits = at_any_width!(&mut self.lanes, own => own.extend(shape.blank_segment(control)?, control))?;
            self.lanes = match self.lanes {
                _ if fits => continue,
                Lanes::Narrow(_) => Lanes::Medium(Builder::new(&frame, weights, shape, control)?),
                Lanes::Medium(_) => Lanes::Wide(Builder::new(&frame, weights, shape, control)?),
                Lanes::Wide(_) => return Err(limit!("{WHAT} are past the fixed limit of 2^31")),
            };
        }
        Ok(())
    }

    /// The column from which `H[u] = H[u − D] + 1` for ever, once that is known.
    pub(crate) fn regular_from(&self) -> Option<i64> {
        let periodic = at_any_width!(&self.lanes, builder => builder.periodic_from(self.end()));
        periodic.map(|column| column + self.frame.span)
    }

    /// `H[u]`, for any `u` before the end.
    #[inline]
    pub(crate) fn at(&self, u: i64) -> i64 {
        at_any_width!(&self.lanes, builder => match builder.columns.get(u, 1)[0] {
            height if height < infinity() => i64::from(height),
            _ => NO_HEIGHT,
        })
    }

    /// The u of each generator.
    pub(crate) fn strides(&self) -> impl ExactSizeIterator<Item = i64> {
        self.weights.iter().map(|&weight| self.frame.u_of(weight))
    }

    pub(crate) fn search_tile(
        &self,
        tile: Range<i64>,
        control: &Control,
        visit: Steps,
    ) -> Result<()> {
        at_any_width!(&self.lanes, own => search_tile(&self.frame, &own.columns, (tile, true), control, visit))
            .map(drop)
    }

    /// Visits each j that leads from a point of column `u` to its next length, with the least such
    /// point's length. Returns the last j, or `None` if a point has no next length.
    pub(crate) fn for_each_gap(
        &self,
        u: i64,
        control: &Control,
        mut visit: impl FnMut(i64, i64) -> Result<()>,
    ) -> Result<Option<i64>> {
        let (own, mut settled, Frame { least, step, .. }) = (self.at(u), NO_HEIGHT, self.frame);
        let mut steps = 0;
        while own < settled && (steps + 1) * least <= u {
            steps += 1;
            let other = self.at(u - steps * least);
            let length = own.max(other.saturating_sub(steps.saturating_mul(step)));
            if other < NO_HEIGHT && length < settled {
                visit(steps, length)?;
                settled = length;
            }
        }
        control.tick(8 + 8 * steps as usize)?;
        Ok((settled == own && own < NO_HEIGHT).then_some(steps))
    }
}
