//! Points and boxes of an integer program.

use crate::structures::prelude::*;

/// The most coordinates: one for each generator, then one for each linear form.
pub(super) const WIDTH: usize = 16;

/// No coordinate is looked for beyond this, in either direction.
pub(crate) const FAR: i128 = 1 << 125;

/// Coordinates past those in use are 0.
pub(crate) type Point = [i128; WIDTH];

#[cold]
pub(super) fn overflow() -> Error {
    limit!("a coordinate of an integer program is past the fixed limit of 125 bits")
}

/// `sum + factor * entry`, unless that is too large to be subtracted from a bound.
#[inline]
pub(super) fn add_product(sum: i128, factor: i128, entry: i128) -> Result<i128> {
    let product = match (i64::try_from(factor), i64::try_from(entry)) {
        (Ok(factor), Ok(entry)) => Some(wide_mul(factor, entry)),
        _ => factor.checked_mul(entry),
    };
    let sum = product.and_then(|product| product.checked_add(sum));
    sum.filter(|sum| sum.unsigned_abs() < 2 * FAR as u128).ok_or_else(overflow)
}

/// One end of the range of one coordinate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Side {
    Low(usize),
    High(usize),
}

impl Side {
    pub(super) fn coordinate(self) -> usize {
        let (Self::Low(coordinate) | Self::High(coordinate)) = self;
        coordinate
    }

    pub(super) fn opposite(self) -> Self {
        match self {
            Self::Low(coordinate) => Self::High(coordinate),
            Self::High(coordinate) => Self::Low(coordinate),
        }
    }

    /// The coordinate, with the sign that makes it grow towards this side.
    #[inline]
    pub(super) fn height(self, point: &[i128]) -> i128 {
        match self {
            Self::Low(coordinate) => -point[coordinate],
            Self::High(coordinate) => point[coordinate],
        }
    }
}

/// A box, both ends included.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds {
    pub low: Point,
    pub high: Point,
}

impl Bounds {
    /// No condition at all.
    pub(crate) const ALL: Self = Self { low: [-FAR; WIDTH], high: [FAR; WIDTH] };

    /// The first `count` coordinates are not negative.
    pub(crate) fn natural(count: usize) -> Self {
        let mut bounds = Self::ALL;
        bounds.low[..count].fill(0);
        bounds
    }

    /// The greatest height towards `side`.
    #[inline]
    pub(super) fn reach(&self, side: Side) -> i128 {
        match side {
            Side::Low(coordinate) => -self.low[coordinate],
            Side::High(coordinate) => self.high[coordinate],
        }
    }

    /// Keeps the points whose height towards `side` is at most `height`.
    #[inline]
    pub(super) fn cap(&mut self, side: Side, height: i128) {
        match side {
            Side::Low(at) => self.low[at] = self.low[at].max(-height),
            Side::High(at) => self.high[at] = self.high[at].min(height),
        }
    }

    /// How many values a coordinate has.
    #[inline]
    pub(super) fn values(&self, coordinate: usize) -> i128 {
        self.high[coordinate] - self.low[coordinate] + 1
    }

    pub(super) fn is_empty(&self, width: usize) -> bool {
        (0..width).any(|coordinate| self.low[coordinate] > self.high[coordinate])
    }
}
