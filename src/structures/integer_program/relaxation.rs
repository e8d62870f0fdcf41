//! The linear program of a coset in a box, in fixed point. Every bound that leaves this file is
//! proved in integers, from multipliers that may be anything: see `docs/algorithms/programs.md`.
//!
//! A point is p + Σ z_j b_j. With t_i = (its coordinate i − p_i) / 2^s_i and ζ_j = z_j 2^e_j, we have
//! t = Σ ζ_j a_j, where the powers are such that |t_i| < 1 in the box and |a_ji| < 1.

use super::bounds::{Bounds, FAR, Point, Side, WIDTH, overflow};
use super::coset::{Axes, Coset, RANK};
use super::guide::suggested;
use super::simplex::{Column, Outcome, Ranges, Tableau};
use crate::structures::prelude::*;

/// The binary places of a_ji, of t_i and of the multipliers.
const PLACES: i32 = 40;
const ONE: i64 = 1 << PLACES;
const UNIT: f64 = 1.0 / ONE as f64;

/// With these three limits, no sum in [`Relaxation::certify`] reaches 2^125.
const MAX_RADIUS: i128 = 1 << 16;
const MAX_MULTIPLIER: i64 = 1 << 58;
const MAX_END: i128 = 1 << 60;

/// ⌊value · 2^power⌋, or ±2^126 if that is nearer to 0.
#[inline]
fn shifted(value: i128, power: i32) -> i128 {
    if power <= 0 {
        value >> (-power).min(127)
    } else if bits(value) + power <= 126 {
        value << power
    } else {
        value.signum() * 2 * FAR
    }
}

/// The least b with |value| < 2^b.
#[inline]
fn bits(value: i128) -> i32 {
    128 - value.unsigned_abs().leading_zeros() as i32
}

#[inline]
fn multiplier(value: f64) -> i64 {
    (suggested(value) as i64).clamp(-MAX_MULTIPLIER, MAX_MULTIPLIER)
}

pub(super) struct Relaxation<'c> {
    width: usize,
    /// s_i.
    scales: [i32; WIDTH],
    /// e_j.
    sizes: [i32; RANK],
    /// a_j, rounded down.
    vectors: [[i64; WIDTH]; RANK],
    /// No point of the box has a greater |ζ_j|.
    radius: i128,
    /// For the whole basis, and then for one vector fewer each. They keep their last vertex.
    tableaux: Buffer<Tableau>,
    rank: usize,
    control: &'c Control<'c>,
}

/// The points of the box whose later z_j are fixed, and are part of `origin`.
pub(super) struct Slice<'a> {
    rank: usize,
    origin: &'a Point,
    /// The ends of each t_i, moved out by all that the rounding of the a_j can change.
    ends: [[i64; WIDTH]; 2],
    ranges: Ranges,
}

impl<'c> Relaxation<'c> {
    pub(super) fn new(coset: &Coset, bounds: &Bounds, control: &'c Control) -> Result<Self> {
        let (width, rank) = (coset.width, coset.rank);
        control.tick(200 + (8 + 2 * rank) * rank * width)?;
        let mut scales = [0; WIDTH];
        let mut distance = 0;
        for (at, scale) in scales[..width].iter_mut().enumerate() {
            *scale = bits(bounds.values(at));
            let ends = [bounds.low[at], bounds.high[at]].map(|end| bits(end - coset.origin[at]));
            distance = distance.max(ends[0].max(ends[1]) - *scale);
        }
        scales.iter_mut().for_each(|scale| *scale += distance);

        let (mut sizes, mut vectors) = ([0; RANK], [[0; WIDTH]; RANK]);
        for (index, vector) in coset.vectors[..rank].iter().enumerate() {
            let entries = || vector[..width].iter().zip(scales);
            let used = entries().filter(|&(&entry, _)| entry != 0);
            sizes[index] = used.map(|(&entry, scale)| bits(entry) - scale).max().unwrap_or(0);
            for (own, (&entry, scale)) in vectors[index].iter_mut().zip(entries()) {
                *own = shifted(entry, PLACES - scale - sizes[index]) as i64;
            }
        }
        let radius = radius(&vectors[..rank], width)
            .ok_or_else(|| limit!("the basis of an integer program could not be reduced"))?;
        let tableaux = control.reserved("the tableaux of an integer program", rank)?;
        Ok(Self { width, scales, sizes, vectors, radius, tableaux, rank, control })
    }

    /// `bounds` must lie in the box that this was made for.
    pub(super) fn slice<'a>(
        &mut self,
        rank: usize,
        origin: &'a Point,
        bounds: &Bounds,
    ) -> Result<Slice<'a>> {
        while self.tableaux.len() <= self.rank - rank {
            let own = self.rank - self.tableaux.len();
            self.control.tick(100 + own * own * self.width)?;
            self.tableaux.push(Tableau::new(&self.vectors[..own], UNIT, self.width))?;
        }
        let margin = rank as i128 * self.radius + 1;
        let ranges = Ranges { low: [0.0; WIDTH], high: [0.0; WIDTH] };
        let mut slice = Slice { rank, origin, ends: [[0; WIDTH]; 2], ranges };
        for (at, &origin) in origin[..self.width].iter().enumerate() {
            // No sum of the a_j within the radius reaches the ends that are cut back.
            let end = |end: i128, margin: i128| {
                let end = shifted(end - origin, PLACES - self.scales[at]) + margin;
                end.clamp(-MAX_END, MAX_END) as i64
            };
            let (low, high) = (end(bounds.low[at], -margin), end(bounds.high[at], margin));
            (slice.ends[0][at], slice.ends[1][at]) = (low, high);
            (slice.ranges.low[at], slice.ranges.high[at]) = (low as f64 * UNIT, high as f64 * UNIT);
        }
        Ok(slice)
    }

    /// An upper bound on `sign` · 2^80 times a row: Σ ζ_j a_ji for the rounded a_j, or the last ζ_j.
    /// The terms of the row bound most of it, and the radius bounds what they leave.
    fn certify(&self, slice: &Slice, row: usize, sign: f64) -> i128 {
        let terms = || self.tableaux[self.rank - slice.rank].terms(row);
        // A thin slice has large coefficients, so they get fewer places.
        let greatest = terms().fold(0f64, |greatest, (_, own)| greatest.max(own.abs()));
        let fewer = (bits((greatest as i64).into()) - 17).clamp(0, PLACES);
        let mut left = [0i128; RANK];
        let (left, unit) = (&mut left[..slice.rank], sign as i64 * (ONE >> fewer));
        if row == self.width {
            left[slice.rank - 1] = wide_mul(unit, ONE);
        } else {
            left.iter_mut().zip(&self.vectors).for_each(|(left, a)| *left = wide_mul(unit, a[row]));
        }
        let mut bound = 0;
        for (at, coefficient) in terms() {
            let factor = multiplier(coefficient * unit as f64);
            bound += wide_mul(factor, slice.ends[usize::from(factor > 0)][at]);
            left.iter_mut()
                .zip(&self.vectors)
                .for_each(|(left, a)| *left -= wide_mul(factor, a[at]));
        }
        shifted(bound + self.radius * left.iter().map(|left| left.abs()).sum::<i128>(), fewer)
    }

    /// Pivots towards the greatest `sign` times a row, and gives the vertex reached. `None` means
    /// that the slice is proved empty.
    fn optimize(&mut self, slice: &Slice, row: usize, sign: f64) -> Result<Option<Column>> {
        let tableau = &mut self.tableaux[self.rank - slice.rank];
        if tableau.is_worn() {
            *tableau = Tableau::new(&self.vectors[..slice.rank], UNIT, self.width);
        }
        let (outcome, rounds) = tableau.maximize(row, sign, &slice.ranges);
        let rank = slice.rank;
        self.control.tick(40 + 2 * rank * rank + rounds * (30 + rank * self.width))?;
        Ok(match outcome {
            Outcome::Vertex(values) => Some(values),
            Outcome::Unreachable(row, sign) => {
                let needed = wide_mul(sign as i64 * ONE, slice.ends[usize::from(sign < 0.0)][row]);
                (self.certify(slice, row, sign) >= needed).then_some([f64::NAN; WIDTH + 1])
            }
        })
    }

    /// An interval that holds the last z_j of every point of the slice, unless there is no point.
    pub(super) fn range(&mut self, slice: &Slice) -> Result<Option<(i128, i128)>> {
        let mut ends = [0; 2];
        for (end, sign) in ends.iter_mut().zip([-1.0, 1.0]) {
            if self.optimize(slice, self.width, sign)?.is_none() {
                return Ok(None);
            }
            let (bound, radius) =
                (self.certify(slice, self.width, sign), self.radius << (2 * PLACES));
            if bound < -radius {
                return Ok(None);
            }
            *end = shifted(bound.min(radius), -2 * PLACES - self.sizes[slice.rank - 1]);
        }
        if ends.iter().any(|end| end.abs() > FAR) {
            return Err(overflow());
        }
        Ok((-ends[0] <= ends[1]).then_some((-ends[0], ends[1])))
    }

    /// Moves the sides of the box in towards the points of the slice: `wanted` as far as it goes, and
    /// the others if that looks worth while. Returns `false` if there is no point.
    pub(super) fn shrink(
        &mut self,
        slice: &Slice,
        bounds: &mut Bounds,
        wanted: Option<Side>,
    ) -> Result<bool> {
        let mut touched = [[false; WIDTH]; 2];
        let margin = slice.rank as i128 * self.radius + 1;
        for at in 0..self.width {
            for (side, sign) in [(Side::High(at), 1.0), (Side::Low(at), -1.0)] {
                if touched[usize::from(sign > 0.0)][at] && wanted != Some(side) {
                    continue;
                }
                let Some(vertex) = self.optimize(slice, at, sign)? else {
                    return Ok(false);
                };
                let bound = (self.certify(slice, at, sign) >> PLACES) + margin;
                let height = shifted(bound, self.scales[at] - PLACES);
                // A height that was cut back may be too small to be a bound.
                if height < 2 * FAR {
                    bounds.cap(side, (side.height(slice.origin) + height).max(-FAR - 1));
                }
                if bounds.values(at) <= 0 {
                    return Ok(false);
                }
                for (other, &value) in vertex.iter().enumerate().take(self.width).skip(at) {
                    let (low, high) = (slice.ranges.low[other], slice.ranges.high[other]);
                    touched[0][other] |= value < low + (high - low) / 16.0;
                    touched[1][other] |= value > high - (high - low) / 16.0;
                }
            }
        }
        Ok(true)
    }
}

/// A bound on |ζ_j| where all |t_i| < 1. If Y a = I + E, and the rows of Y and of E have absolute
/// sums of at most y and 1/2, then ζ = Y t − E ζ gives 2 y.
fn radius(vectors: &[[i64; WIDTH]], width: usize) -> Option<i128> {
    let mut axes = Axes::new(width);
    for (index, vector) in vectors.iter().enumerate() {
        let mut axis = vector.map(|entry| entry as f64 / ONE as f64);
        let projections = axes.project(&mut axis, index);
        axes.keep(index, axis, projections);
    }
    let mut radius = 0;
    for index in (0..vectors.len()).rev() {
        // The axes turn into the dual basis, from the last one down.
        let (own, later) = axes.axes[index..vectors.len()].split_first_mut()?;
        let own = &mut own[..width];
        own.iter_mut().for_each(|entry| *entry /= axes.norms[index]);
        for (dual, projections) in later.iter().zip(&axes.projections[index + 1..]) {
            own.iter_mut().zip(dual).for_each(|(entry, dual)| *entry -= projections[index] * dual);
        }
        let mut row = [0; WIDTH];
        row.iter_mut()
            .zip(&*own)
            .for_each(|(factor, &entry)| *factor = multiplier(entry * ONE as f64));
        let sum: i128 = row[..width].iter().map(|&factor| i128::from(factor.abs())).sum();
        // The true a_ji are less than one unit above the rounded ones.
        let mut error = sum * vectors.len() as i128;
        for (other, vector) in vectors.iter().enumerate() {
            let terms = row[..width].iter().zip(vector).map(|(&a, &b)| wide_mul(a, b));
            error += (terms.sum::<i128>() - (i128::from(other == index) << (2 * PLACES))).abs();
        }
        radius = radius.max((sum >> (PLACES - 1)) + 1);
        if error > 1 << (2 * PLACES - 1) || radius > MAX_RADIUS {
            return None;
        }
    }
    Some(radius)
}
