//! All length sets at once: one staircase for each class of u modulo D.

use super::frame::{Frame, Line};
use crate::arithmetic::{div_rem, size};
use crate::control::Buffer;
use crate::{Control, Error, Result};

const WHAT: &str = "the corners of the length sets";

/// Work and bytes for each class, on typical input.
const WORK_PER_CLASS: u64 = 70;
const LEAST_BYTES_PER_CLASS: usize = 32;

/// In class r, the point u = r + `across` D, v = `up` D − r. Its length is `across + up`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Corner {
    pub across: u32,
    pub up: u32,
}

pub(crate) struct Corners {
    pub frame: Frame,
    starts: Buffer<u32>,
    corners: Buffer<Corner>,
    /// U, the greatest u of a corner.
    pub greatest_u: i64,
    /// V, the greatest v of a corner.
    pub greatest_v: i64,
}

/// A corner in the order of discovery, linked to the one before it in its class.
#[derive(Clone, Copy)]
struct Found {
    corner: Corner,
    class: u32,
    previous: u32,
}

const NONE: u32 = u32::MAX;

impl Corners {
    pub(crate) fn work(frame: &Frame) -> u64 {
        (frame.span as u64).saturating_mul(WORK_PER_CLASS).saturating_add(200)
    }

    /// Fails if building them is sure to.
    pub(crate) fn afford(frame: &Frame, control: &Control) -> Result<()> {
        control.afford(WHAT, size(frame.span).saturating_mul(LEAST_BYTES_PER_CLASS))?;
        if frame.span > i32::MAX.into() { Err(too_many()) } else { Ok(()) }
    }

    pub(crate) fn new(frame: Frame, weights: &[i64], control: &Control) -> Result<Self> {
        Self::afford(&frame, control)?;
        let (found, latest) = discover(&frame, weights, control)?;
        let mut starts = control.reserved(WHAT, latest.len() + 1)?;
        let mut corners = control.reserved::<Corner>(WHAT, found.len())?;
        let (mut greatest_u, mut greatest_v) = (0, 0);
        starts.push(0)?;
        for (class, mut link) in latest.iter().copied().enumerate() {
            let start = corners.len();
            while link != NONE {
                corners.push(found[link as usize].corner)?;
                link = found[link as usize].previous;
            }
            let staircase = &mut corners[start..];
            staircase.sort_unstable_by_key(|corner| corner.across);
            greatest_u = greatest_u
                .max(i64::from(staircase[staircase.len() - 1].across) * frame.span + class as i64);
            greatest_v = greatest_v.max(i64::from(staircase[0].up) * frame.span - class as i64);
            control.tick(8 * staircase.len())?;
            starts.push(corners.len() as u32)?;
        }
        Ok(Self { frame, starts, corners, greatest_u, greatest_v })
    }

    /// The corners of a class, by ascending u and descending v. There is at least one.
    #[inline]
    pub(crate) fn staircase(&self, class: usize) -> &[Corner] {
        &self.corners[self.starts[class] as usize..self.starts[class + 1] as usize]
    }

    /// N*: from here on, Δ(n) depends only on n modulo n_1 and n_k.
    pub(crate) fn regular_from(&self) -> i128 {
        self.frame.regular_from(self.greatest_u, self.greatest_v)
    }

    /// Whether point `t` of the line is a length of its element.
    #[inline]
    pub(crate) fn has_length(&self, line: &Line, t: i128) -> bool {
        let (across, class) =
            div_rem(i128::from(line.least_u) + t * i128::from(self.frame.least), self.frame.span);
        let up = line.longest - t * i128::from(self.frame.step) - across;
        let staircase = self.staircase(class as usize);
        let left = staircase.partition_point(|corner| i128::from(corner.across) <= across);
        left > 0 && i128::from(staircase[left - 1].up) <= up
    }

    /// Whether `u` has a point with any v.
    pub(crate) fn has_u(&self, u: i128) -> bool {
        let (across, class) = div_rem(u, self.frame.span);
        i128::from(self.staircase(class as usize)[0].across) <= across
    }

    /// Whether `v` has a point with any u.
    pub(crate) fn has_v(&self, v: i128) -> bool {
        let (up, rest) = div_rem(v + i128::from(self.frame.span - 1), self.frame.span);
        let staircase = self.staircase((self.frame.span - 1 - rest) as usize);
        i128::from(staircase[staircase.len() - 1].up) <= up
    }

    /// The first and last point with u ≥ U and v ≥ V. Those between are all lengths.
    pub(crate) fn regular_points(&self, line: &Line) -> (i128, i128) {
        let points = |reach: i64, least: i64, stride: i64| {
            div_rem(i128::from(reach - least) + i128::from(stride - 1), stride).0
        };
        let top = points(self.greatest_u, line.least_u, self.frame.least);
        (top, line.last - points(self.greatest_v, line.least_v, self.frame.greatest))
    }
}

fn too_many() -> Error {
    Error::Limit(format!("{WHAT} are past the fixed limit of 2^31 classes and 2^32 corners"))
}

/// Finds the corners by length. Returns them with the latest one of each class.
///
/// A corner less a generator that it uses is a corner. So it is enough to add generator i to the
/// corners that need no later generator, and those come first among the corners of a length.
fn discover(
    frame: &Frame,
    weights: &[i64],
    control: &Control,
) -> Result<(Buffer<Found>, Buffer<u32>)> {
    let span = frame.span as u32;
    let inner = weights[1..weights.len() - 1].iter().map(|&weight| (frame.u_of(weight) as u32, 1));
    // Each inner generator, with the end of the corners that it extends.
    let mut inner = control.collected(WHAT, inner)?;
    let mut latest = control.filled(WHAT, span as usize, NONE)?;
    let mut found = control.reserved(WHAT, span as usize)?;
    found.push(Found { corner: Corner { across: 0, up: 0 }, class: 0, previous: NONE })?;
    latest[0] = 0;
    let mut start = 0;
    while start < found.len() {
        let next_start = found.len();
        for (u, end) in inner.iter_mut() {
            for index in start..*end {
                let Found { mut corner, mut class, .. } = found[index];
                class += *u;
                let wraps = class >= span;
                class -= if wraps { span } else { 0 };
                corner.across += u32::from(wraps);
                corner.up += u32::from(!wraps);

                let previous = latest[class as usize];
                let mut link = previous;
                while link != NONE {
                    let other: &Found = &found[link as usize];
                    if (other.corner.across <= corner.across) & (other.corner.up <= corner.up) {
                        break;
                    }
                    link = other.previous;
                }
                if link == NONE {
                    latest[class as usize] =
                        u32::try_from(found.len() + 1).map_err(|_| too_many())? - 1;
                    found.push(Found { corner, class, previous })?;
                }
                control.tick(10)?;
            }
            *end = found.len();
        }
        start = next_start;
        control.report(WHAT, start as u64, 0);
    }
    Ok((found, latest))
}
