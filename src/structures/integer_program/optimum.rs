//! Optimization: a point of a box at which a coordinate is least or greatest.

use super::bounds::{Bounds, Point, Side};
use super::integer::Program;
use crate::structures::prelude::*;

/// A probe for an optimum gives up after this many lines.
const PROBE_LINES: usize = 12;

impl Program {
    /// A point of the box that is nearest to `side`.
    ///
    /// Probes look at a slab along that side. Its depth is bisected, at first by its logarithm,
    /// until it holds some points but few.
    pub(crate) fn extreme(
        &mut self,
        bounds: &Bounds,
        side: Side,
        control: &Control,
    ) -> Result<Option<Point>> {
        let (mut bounds, mut best) = (*bounds, None::<Point>);
        let mut slab = bounds;
        // The depth beyond the box that has been probed in vain.
        let mut vain = 0;
        loop {
            let mut lines = 0;
            let floor = -slab.reach(side.opposite());
            let is_complete = self.for_each_line(&mut slab, control, |line| {
                let point = line.point(if side.height(line.step) > 0 { line.count - 1 } else { 0 });
                if best.is_none_or(|best| side.height(&best) < side.height(&point)) {
                    best = Some(point);
                }
                lines += 1;
                Ok(lines < PROBE_LINES)
            })?;
            let top = bounds.reach(side);
            match best {
                Some(_) if is_complete && lines == 0 => {
                    vain += top - floor + 1;
                    bounds.cap(side, floor - 1);
                }
                Some(point) if !is_complete => {
                    bounds = slab;
                    bounds.cap(side.opposite(), -side.height(&point) - 1);
                    if !self.tighten(&mut bounds, side, control)? {
                        return Ok(best);
                    }
                    if top - bounds.reach(side) > vain {
                        vain = 0;
                    }
                }
                _ => return Ok(best),
            }
            let left = bounds.values(side.coordinate());
            if left <= 0 {
                return Ok(best);
            }
            let depth = if left >> 2 > vain {
                ((to_float(left) * to_float(vain + 1)).sqrt() as i128).clamp(1, left)
            } else if is_complete {
                left
            } else {
                (left + 1) >> 1
            };
            slab = bounds;
            slab.cap(side.opposite(), depth - 1 - bounds.reach(side));
        }
    }

    /// A point of the box whose vector has a minimal positive part.
    pub(crate) fn lowest(&mut self, bounds: &Bounds, control: &Control) -> Result<Option<Point>> {
        let (mut bounds, count) = (*bounds, self.generators().len());
        let size = |point: &Point| {
            point[..count].iter().fold(0i128, |sum, &entry| sum.saturating_add(entry.max(0)))
        };
        let mut best = None::<Point>;
        for at in 0..=count {
            let mut points = 0;
            let is_complete = self.for_each_line(&mut bounds, control, |line| {
                points += line.count;
                let all = (0..line.count.min(PROBE_LINES as i128)).map(|z| line.point(z));
                best = all.chain(best).min_by_key(size);
                Ok(points <= PROBE_LINES as i128)
            })?;
            if is_complete || at == count {
                break;
            }
            if bounds.high[at] > 0 {
                let mut without = bounds;
                without.high[at] = bounds.low[at].max(0);
                best = match self.find(&without, control)? {
                    None => self.extreme(&bounds, Side::Low(at), control)?,
                    found => found,
                };
                bounds.high[at] = best.map_or(0, |best| best[at].max(0));
            }
        }
        Ok(best)
    }
}
