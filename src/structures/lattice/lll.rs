//! A basis of a lattice, and its LLL reduction.
//!
//! Every step adds an integer multiple of one vector to another, exactly. Floating point only
//! chooses the steps, so rounding can cost speed and never correctness.

use crate::structures::prelude::*;

pub(super) const WHAT: &str = "a basis of the lattice of relations";
pub(super) const OVERFLOW: Error = Error::Overflow(WHAT);

pub(super) struct Basis {
    pub width: usize,
    pub entries: Buffer<i128>,
}

impl Basis {
    pub(super) fn identity(width: usize, control: &Control) -> Result<Self> {
        let mut entries = control.zeroed(WHAT, width * width)?;
        entries.iter_mut().step_by(width + 1).for_each(|entry| *entry = 1);
        Ok(Self { width, entries })
    }

    pub(super) fn rank(&self) -> usize {
        self.entries.len() / self.width
    }

    pub(super) fn vector(&self, index: usize) -> &[i128] {
        &self.entries[index * self.width..][..self.width]
    }

    pub(super) fn subtract(&mut self, target: usize, multiple: i128, source: usize) -> Result<()> {
        for offset in 0..self.width {
            let change = self.entries[source * self.width + offset].checked_mul(multiple);
            let entry = &mut self.entries[target * self.width + offset];
            *entry = change.and_then(|change| entry.checked_sub(change)).ok_or(OVERFLOW)?;
        }
        Ok(())
    }

    pub(super) fn swap(&mut self, a: usize, b: usize) {
        for offset in 0..self.width {
            self.entries.swap(a * self.width + offset, b * self.width + offset);
        }
    }

    /// LLL reduction in the norm that weights each coordinate by its grading.
    pub(super) fn shorten(&mut self, grading: &[i64], control: &Control) -> Result<()> {
        let (rank, width) = (self.rank(), self.width);
        let mut orthogonal = control.zeroed::<f64>(WHAT, rank * width)?;
        let mut norms = control.zeroed::<f64>(WHAT, rank)?;
        let mut projections = control.zeroed::<f64>(WHAT, rank * rank)?;
        let mut index = 0;
        // Exact arithmetic would end well within this; rounding might cycle.
        for _ in 0..400 * rank * rank {
            if index == rank {
                break;
            }
            control.tick(30 + 3 * (index + 1) * width)?;
            let (earlier, own) = orthogonal[..(index + 1) * width].split_at_mut(index * width);
            for ((own, &entry), &weight) in own.iter_mut().zip(self.vector(index)).zip(grading) {
                *own = to_float(entry) * weight as f64;
            }
            for (lower, axis) in earlier.chunks_exact(width).enumerate() {
                let projection = inner_product(own, axis) / norms[lower];
                own.iter_mut().zip(axis).for_each(|(own, axis)| *own -= projection * axis);
                projections[index * rank + lower] = projection;
            }
            norms[index] = inner_product(own, own).max(f64::MIN_POSITIVE);

            let mut imprecise = false;
            for lower in (0..index).rev() {
                let projection = projections[index * rank + lower];
                if projection.abs() > 0.51 {
                    let multiple = (projection + 0.5f64.copysign(projection)) as i64;
                    self.subtract(index, multiple.into(), lower)?;
                    for lowest in 0..lower {
                        projections[index * rank + lowest] -=
                            multiple as f64 * projections[lower * rank + lowest];
                    }
                    projections[index * rank + lower] -= multiple as f64;
                    imprecise |= projection.abs() > 1e6;
                }
            }
            if imprecise {
                continue;
            }
            if index > 0
                && norms[index]
                    < (0.9 - projections[index * rank + index - 1].powi(2)) * norms[index - 1]
            {
                self.swap(index, index - 1);
                index -= 1;
            } else {
                index += 1;
            }
        }
        Ok(())
    }
}
