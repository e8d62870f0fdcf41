//! A translate of a lattice, and its reduction to the shape of a box.
//!
//! Every step adds an integer multiple of a basis vector, exactly. Floating point only chooses the
//! steps, so the set of points never changes.

use super::bounds::{Bounds, Point, WIDTH, add_product, overflow};
use super::guide::suggested;
use crate::structures::prelude::*;

/// The most vectors of a basis.
pub(super) const RANK: usize = MAX_PROGRAM_GENERATORS - 1;

/// After a step by a greater multiple, too few digits are left to go on with.
const PRECISE_MULTIPLE: f64 = 1e5;

/// The origin plus all integer combinations of the first `rank` vectors, which are independent.
#[derive(Clone)]
pub(super) struct Coset {
    pub width: usize,
    pub rank: usize,
    pub vectors: [Point; RANK],
    pub origin: Point,
}

#[inline]
pub(super) fn add_multiple(target: &mut [i128], multiple: i128, source: &Point) -> Result<()> {
    for (entry, &step) in target.iter_mut().zip(source) {
        *entry = add_product(*entry, multiple, step)?;
    }
    Ok(())
}

/// A Gram–Schmidt basis.
pub(super) struct Axes {
    width: usize,
    pub axes: [[f64; WIDTH]; RANK],
    pub norms: [f64; RANK],
    /// The coefficients of each vector on the axes before its own.
    pub projections: [[f64; RANK]; RANK],
}

impl Axes {
    pub(super) fn new(width: usize) -> Self {
        let (axes, projections) = ([[0.0; WIDTH]; RANK], [[0.0; RANK]; RANK]);
        Self { width, axes, norms: [0.0; RANK], projections }
    }

    /// Takes the first `count` axes out of `vector`, and returns how much of each there was.
    #[inline]
    pub(super) fn project(&self, vector: &mut [f64; WIDTH], count: usize) -> [f64; RANK] {
        let mut projections = [0.0; RANK];
        let vector = &mut vector[..self.width];
        for (lower, axis) in self.axes[..count].iter().enumerate() {
            let projection = inner_product(vector, axis) / self.norms[lower];
            vector.iter_mut().zip(axis).for_each(|(own, axis)| *own -= projection * axis);
            projections[lower] = projection;
        }
        projections
    }

    #[inline]
    pub(super) fn keep(&mut self, index: usize, axis: [f64; WIDTH], projections: [f64; RANK]) {
        self.norms[index] = inner_product(&axis[..self.width], &axis).max(f64::MIN_POSITIVE);
        (self.axes[index], self.projections[index]) = (axis, projections);
    }

    /// Babai's rounding: shortens `target` by `vectors`, whose axes these are. Returns the
    /// component of the result that is orthogonal to the axes, and its coefficients on them.
    #[inline]
    fn shorten(
        &self,
        target: &mut Point,
        vectors: &[Point],
        weights: &[f64],
        control: &Control,
    ) -> Result<([f64; WIDTH], [f64; RANK])> {
        let mut previous = f64::INFINITY;
        loop {
            control.tick(25 + 2 * (vectors.len() + 1) * self.width)?;
            let mut rest = [0.0; WIDTH];
            for ((rest, &entry), weight) in rest.iter_mut().zip(&*target).zip(weights) {
                *rest = to_float(entry) * weight;
            }
            let mut projections = self.project(&mut rest, vectors.len());
            let (mut greatest, mut multiples) = (0f64, [0; RANK]);
            for lower in (0..vectors.len()).rev() {
                let projection = suggested(projections[lower]);
                if projection.abs() > 0.51 {
                    multiples[lower] = nearest(projection);
                    let multiple = to_float(multiples[lower]);
                    let own = projections[..lower].iter_mut().zip(&self.projections[lower]);
                    own.for_each(|(own, other)| *own -= multiple * other);
                    projections[lower] -= multiple;
                    greatest = greatest.max(multiple.abs());
                }
            }
            if greatest > 0.0 {
                subtract(&mut target[..self.width], &multiples, vectors)?;
            }
            // Multiples that no longer fall are rounding noise, along a vector too short to matter.
            if greatest < PRECISE_MULTIPLE || greatest > previous / 16.0 {
                return Ok((rest, projections));
            }
            previous = greatest;
        }
    }
}

/// Subtracts a combination of `vectors`, or fails and changes nothing.
#[inline]
fn subtract(target: &mut [i128], multiples: &[i128], vectors: &[Point]) -> Result<()> {
    let result = &mut [0; WIDTH][..target.len()];
    result.copy_from_slice(target);
    let mut terms = multiples.iter().zip(vectors).filter(|&(&multiple, _)| multiple != 0);
    if terms.try_for_each(|(&multiple, vector)| add_multiple(result, -multiple, vector)).is_err() {
        // The terms can be far larger than their sum.
        for (at, entry) in result.iter_mut().enumerate() {
            let terms = multiples.iter().zip(vectors).map(|(&a, b)| BigInt::from(a) * b[at]);
            let sum = terms.sum::<BigInt>().to_i128().ok_or_else(overflow)?;
            *entry = add_product(target[at], -1, sum)?;
        }
    }
    target.copy_from_slice(result);
    Ok(())
}

#[inline]
fn nearest(value: f64) -> i128 {
    #[cold]
    #[inline(never)]
    fn wide(value: f64) -> i128 {
        (value as i128).max(-i128::MAX)
    }
    if value.abs() < 1e18 { ((value + 0.5f64.copysign(value)) as i64).into() } else { wide(value) }
}

impl Coset {
    /// Makes the basis LLL-reduced in the norm for which the box is a cube, and moves the origin
    /// near to its centre.
    pub(super) fn reduce(&mut self, bounds: &Bounds, control: &Control) -> Result<()> {
        let (rank, width) = (self.rank, self.width);
        let weights = &mut [0.0; WIDTH][..width];
        for (coordinate, weight) in weights.iter_mut().enumerate() {
            *weight = 1.0 / to_float(bounds.values(coordinate));
        }
        let mut axes = Axes::new(width);
        let mut index = 0;
        // Exact arithmetic would end well within this; rounding might cycle.
        for _ in 0..2000 * rank * rank {
            if index == rank {
                break;
            }
            let (earlier, own) = self.vectors.split_at_mut(index);
            let (axis, projections) = axes.shorten(&mut own[0], earlier, weights, control)?;
            axes.keep(index, axis, projections);
            if index > 0
                && axes.norms[index]
                    < (0.8 - projections[index - 1].powi(2)) * axes.norms[index - 1]
            {
                self.vectors.swap(index, index - 1);
                index -= 1;
            } else {
                index += 1;
            }
        }
        let centre = std::array::from_fn(|at| (bounds.low[at] + bounds.high[at]) >> 1);
        let mut origin = self.origin;
        add_multiple(&mut origin[..width], -1, &centre)?;
        axes.shorten(&mut origin, &self.vectors[..index], weights, control)?;
        add_multiple(&mut origin[..width], 1, &centre)?;
        self.origin = origin;
        Ok(())
    }
}
