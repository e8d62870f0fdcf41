//! Vectors stored by their non-zero coordinates, with a list of the vectors that use each coordinate.

use super::WHAT;
use crate::structures::prelude::*;

/// So that sums of as many vectors as a search can hold fit in 64 bits.
pub(super) const GREATEST_SIZE: i128 = 1 << 24;

pub(crate) struct Sparse {
    pub dimension: usize,
    entries: Buffer<(usize, i64)>,
    starts: Buffer<usize>,
    /// The sum of the coordinates of each vector.
    pub sizes: Buffer<i64>,
    /// The coordinates that each uses, modulo 64.
    masks: Buffer<u64>,
    /// The vectors by descending size.
    pub descending: Buffer<usize>,
    /// In that order, those that use each coordinate.
    pub through: Buffer<Buffer<usize>>,
}

keep_fields!(Sparse: entries, starts, sizes, masks, descending, through);

pub(super) fn size_of_vector(vector: &[i64]) -> Result<i64> {
    match length(vector) {
        size @ ..=GREATEST_SIZE => Ok(size as i64),
        _ => Err(limit!(
            "for the method \"covers\", a sum of coordinates is past the fixed limit of 2^24"
        )),
    }
}

fn mask_of(vector: &[i64]) -> u64 {
    bits::mask(vector.iter().map(|&entry| entry > 0))
}

impl Sparse {
    pub(crate) fn new(vectors: &[i64], dimension: usize, control: &Control) -> Result<Self> {
        let mut own = Self {
            dimension,
            entries: control.buffer(WHAT),
            starts: control.filled(WHAT, 1, 0)?,
            sizes: control.buffer(WHAT),
            masks: control.buffer(WHAT),
            descending: control.collected(WHAT, 0..vectors.len() / dimension)?,
            through: control.collected(WHAT, (0..dimension).map(|_| control.buffer(WHAT)))?,
        };
        for vector in vectors.chunks_exact(dimension) {
            for (axis, &entry) in vector.iter().enumerate().filter(|(_, entry)| **entry > 0) {
                own.entries.push((axis, entry))?;
            }
            own.starts.push(own.entries.len())?;
            own.sizes.push(size_of_vector(vector)?)?;
            own.masks.push(mask_of(vector))?;
            control.tick(20 + 4 * dimension)?;
        }
        let sizes = &own.sizes;
        control.sort_by(&mut own.descending, |&a, &b| (sizes[b], a).cmp(&(sizes[a], b)))?;
        for &number in own.descending.iter() {
            for &(axis, _) in &own.entries[own.starts[number]..own.starts[number + 1]] {
                own.through[axis].push(number)?;
            }
            control.tick(20)?;
        }
        Ok(own)
    }

    pub(crate) fn len(&self) -> usize {
        self.sizes.len()
    }

    #[inline]
    pub(crate) fn entries(&self, number: usize) -> &[(usize, i64)] {
        &self.entries[self.starts[number]..self.starts[number + 1]]
    }

    #[inline]
    pub(crate) fn is_below(&self, number: usize, x: &[i64]) -> bool {
        self.entries(number).iter().all(|&(axis, entry)| entry <= x[axis])
    }

    /// Adds `count` copies of a vector to `x`.
    #[inline]
    pub(crate) fn add(&self, number: usize, count: i64, x: &mut [i64]) {
        self.entries(number).iter().for_each(|&(axis, entry)| x[axis] += count * entry);
    }

    /// Those of `numbers` that use only coordinates where `x` is positive, and perhaps more.
    #[inline]
    pub(crate) fn within<'a>(
        &'a self,
        numbers: &'a [usize],
        x: &[i64],
    ) -> impl Iterator<Item = usize> + use<'a> {
        let outside = !mask_of(x);
        numbers.iter().copied().filter(move |&number| self.masks[number] & outside == 0)
    }

    /// The vectors that are at most `x`, by descending size.
    #[inline]
    pub(crate) fn below(&self, x: &[i64]) -> impl Iterator<Item = usize> {
        self.within(&self.descending, x).filter(|&number| self.is_below(number, x))
    }

    pub(crate) fn dense(&self, number: usize, control: &Control) -> Result<Buffer<i64>> {
        let mut vector = control.zeroed(WHAT, self.dimension)?;
        self.add(number, 1, &mut vector);
        Ok(vector)
    }
}
