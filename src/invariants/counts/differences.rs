//! The count for each length as an alternating sum of denumerants over the differences of the
//! generators, by partial fractions.

use super::WHAT;
use crate::invariants::factorizations::series::{Series, add, limbs_for};
use crate::invariants::prelude::*;
use crate::structures::lengths::frame::Line;

pub(super) struct Differences {
    reduced: Reduced,
    frame: Frame,
    line: Line,
    limbs: usize,
    pub work: u64,
}

impl Differences {
    /// For at least two distinct generators up to `n`, whose gcd divides it. Fails if the counts would
    /// not fit.
    pub(super) fn new(ascending: &[i64], n: &BigInt, control: &Control) -> Result<Self> {
        let n = narrow(n.clone(), "an element for the recurrence")?;
        let reduced = Reduced::new(ascending, n, control)?;
        let frame = reduced.frame().expect("there are two generators");
        let (n, count) = (n / reduced.divisor, reduced.weights.len());
        let (line, limbs) = (frame.line(n.into()), limbs_for(&reduced.weights, &n.into()));
        let points = size((line.last + 1).max(0));
        let steps = points.saturating_mul(size(frame.least));
        let rings = size(frame.span).min(steps).saturating_mul(count).saturating_mul(8 * limbs);
        control.afford(WHAT, points.saturating_mul(16 * limbs + 40).saturating_add(rings))?;
        let work = steps.saturating_mul(count - 1).saturating_mul(6 + count * limbs) as u64;
        Ok(Self { reduced, frame, line, limbs, work })
    }

    /// Passes each length, ascending, to `visit` with its count.
    pub(super) fn for_each_count(
        &self,
        control: &Control,
        visit: &mut dyn FnMut(i64, BigInt) -> Result<()>,
    ) -> Result<()> {
        let Self { frame, line, limbs, ref reduced, .. } = *self;
        let mut counts = control.zeroed::<u64>(WHAT, size((line.last + 1).max(0)) * limbs)?;
        for (index, &own) in reduced.weights.iter().enumerate() {
            let others = reduced.weights.iter().map(|other| (other - own).abs() / frame.step);
            let mut differences = control.collected(WHAT, others)?;
            let below: i128 = differences[..index].iter().copied().map(i128::from).sum();
            differences.swap_remove(index);
            // The term of point t is the coefficient at `first` + t `own`.
            let first =
                i128::from(line.least_u) - line.longest * i128::from(frame.u_of(own)) - below;
            let last = (first + line.last * i128::from(own)).max(-1) as i64;
            let (mut series, mut next) =
                (Series::with_limbs(&differences, last, limbs, control)?, 0);
            for (point, count) in counts.chunks_exact_mut(limbs).enumerate() {
                let wanted = (first + wide_mul(point as i64, own)).max(-1) as i64;
                while next <= wanted {
                    control.tick(series.work())?;
                    let term = series.next(next);
                    if next == wanted {
                        // For an odd index this subtracts the term, since !(!a + b) = a − b.
                        let sign = if index % 2 == 0 { 0 } else { u64::MAX };
                        count.iter_mut().for_each(|limb| *limb ^= sign);
                        add(count, term);
                        count.iter_mut().for_each(|limb| *limb ^= sign);
                    }
                    next += 1;
                }
                control.tick(4)?;
            }
            control.report(WHAT, index as u64, reduced.weights.len() as u64);
        }
        for (point, count) in counts.chunks_exact(limbs).enumerate().rev() {
            if count.iter().any(|&limb| limb != 0) {
                visit(line.longest as i64 - point as i64 * frame.step, from_limbs(count))?;
            }
            control.tick(2 * limbs)?;
        }
        Ok(())
    }
}
