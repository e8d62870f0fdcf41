//! A short basis of the lattice of relations.
//!
//! Every step adds an integer multiple of one vector to another, exactly. Floating point only
//! chooses the steps, so rounding can cost speed and never correctness.

use crate::arithmetic::to_float;
use crate::control::Buffer;
use crate::{Control, Error, Result};

const WHAT: &str = "a basis of the lattice of relations";
const OVERFLOW: Error = Error::Overflow(WHAT);

/// A basis of the integer relations between the columns, laid end to end.
pub(crate) fn kernel_basis(
    columns: &[i64],
    dimension: usize,
    grading: &[i64],
    control: &Control,
) -> Result<Buffer<i64>> {
    let mut basis = Basis::identity(grading.len(), control)?;
    for coordinate in 0..dimension {
        basis.restrict(
            columns.iter().skip(coordinate).step_by(dimension).map(|&entry| entry.into()),
            control,
        )?;
        basis.shorten(grading, control)?;
    }
    narrowed(&basis.entries, control)
}

/// Integers, of any sign, that combine the columns to `x`.
pub(super) fn integer_solution(
    columns: &[i64],
    x: &[i128],
    control: &Control,
) -> Result<Option<Buffer<i64>>> {
    let mut grading = super::grading(columns, x.len(), control)?;
    let count = grading.len();
    // The last entry of a relation counts copies of x. A heavy weight keeps it small.
    grading.push(i64::MAX)?;
    let mut basis = Basis::identity(count + 1, control)?;
    for (coordinate, &own) in x.iter().enumerate() {
        let form = columns.iter().skip(coordinate).step_by(x.len()).map(|&entry| entry.into());
        basis.restrict(form.chain([-own]), control)?;
        basis.shorten(&grading, control)?;
    }
    match basis.restrict((0..=count).map(|index| i128::from(index == count)), control)? {
        Some(mut relation) if relation[count].abs() == 1 => {
            let sign = relation[count];
            relation.iter_mut().for_each(|entry| *entry = entry.saturating_mul(sign));
            narrowed(&relation[..count], control).map(Some)
        }
        _ => Ok(None),
    }
}

/// Every entry of the result can be negated.
fn narrowed(entries: &[i128], control: &Control) -> Result<Buffer<i64>> {
    let mut narrowed = control.reserved(WHAT, entries.len())?;
    for &entry in entries {
        narrowed
            .push(i64::try_from(entry).ok().filter(|&entry| entry != i64::MIN).ok_or(OVERFLOW)?)?;
    }
    Ok(narrowed)
}

struct Basis {
    width: usize,
    entries: Buffer<i128>,
}

impl Basis {
    fn identity(width: usize, control: &Control) -> Result<Self> {
        let mut entries = control.zeroed(WHAT, width * width)?;
        entries.iter_mut().step_by(width + 1).for_each(|entry| *entry = 1);
        Ok(Self { width, entries })
    }

    fn rank(&self) -> usize {
        self.entries.len() / self.width
    }

    fn vector(&self, index: usize) -> &[i128] {
        &self.entries[index * self.width..][..self.width]
    }

    fn subtract(&mut self, target: usize, multiple: i128, source: usize) -> Result<()> {
        for offset in 0..self.width {
            let change = self.entries[source * self.width + offset].checked_mul(multiple);
            let entry = &mut self.entries[target * self.width + offset];
            *entry = change.and_then(|change| entry.checked_sub(change)).ok_or(OVERFLOW)?;
        }
        Ok(())
    }

    fn swap(&mut self, a: usize, b: usize) {
        for offset in 0..self.width {
            self.entries.swap(a * self.width + offset, b * self.width + offset);
        }
    }

    /// Keeps the sublattice on which `form` vanishes, by Brun's algorithm: the greatest value is
    /// reduced by the next greatest until one vector holds the gcd. Returns that vector.
    fn restrict(
        &mut self,
        form: impl Iterator<Item = i128> + Clone,
        control: &Control,
    ) -> Result<Option<Buffer<i128>>> {
        let mut values = control.reserved::<i128>(WHAT, self.rank())?;
        for index in 0..self.rank() {
            let mut terms = self.vector(index).iter().zip(form.clone());
            let value = terms.try_fold(0i128, |sum, (entry, weight)| {
                sum.checked_add(entry.checked_mul(weight)?)
            });
            values.push(value.filter(|&value| value != i128::MIN).ok_or(OVERFLOW)?)?;
        }
        control.tick(2 * self.entries.len())?;
        loop {
            let greatest = |except: Option<usize>| {
                let others =
                    (0..values.len()).filter(|&index| Some(index) != except && values[index] != 0);
                others.max_by_key(|&index| values[index].unsigned_abs())
            };
            let Some(first) = greatest(None) else { return Ok(None) };
            let Some(second) = greatest(Some(first)) else {
                let removed = control.copied(WHAT, self.vector(first))?;
                self.swap(first, values.len() - 1);
                self.entries.truncate(self.entries.len() - self.width);
                return Ok(Some(removed));
            };
            self.subtract(first, values[first] / values[second], second)?;
            values[first] %= values[second];
            control.tick(20 + 6 * self.width)?;
        }
    }

    /// LLL reduction in the norm that weights each coordinate by its grading.
    fn shorten(&mut self, grading: &[i64], control: &Control) -> Result<()> {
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
                let projection = dot(own, axis) / norms[lower];
                own.iter_mut().zip(axis).for_each(|(own, axis)| *own -= projection * axis);
                projections[index * rank + lower] = projection;
            }
            norms[index] = dot(own, own).max(f64::MIN_POSITIVE);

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

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
