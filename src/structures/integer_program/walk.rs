//! Lenstra's branching: every point of a coset in a box, line by line, from the middle outwards.

use super::bounds::{Bounds, FAR, Point};
use super::coset::{Coset, add_multiple};
use super::relaxation::Relaxation;
use crate::structures::prelude::*;

/// The points `first + z * step` for z in `0..count`. There is at least one.
pub(crate) struct Line<'a> {
    pub first: Point,
    pub step: &'a Point,
    pub count: i128,
}

impl Line<'_> {
    /// Cannot overflow: the point is in the box.
    #[inline]
    pub(crate) fn point(&self, z: i128) -> Point {
        std::array::from_fn(|at| self.first[at] + z * self.step[at])
    }
}

/// Returns whether the walk should go on.
pub(super) type Visit<'a> = dyn FnMut(&Line) -> Result<bool> + 'a;

/// Returns whether every line was visited. The box, which must not be empty, may shrink on the way
/// and keeps its points.
pub(super) fn walk(
    coset: &mut Coset,
    bounds: &mut Bounds,
    control: &Control,
    visit: &mut Visit,
) -> Result<bool> {
    if coset.rank <= 1 {
        return visit_line(coset, &coset.origin, bounds, control, visit);
    }
    loop {
        coset.reduce(bounds, control)?;
        let relaxation = Relaxation::new(coset, bounds, control)?;
        let mut tree = Tree { coset, relaxation, control, visit };
        match tree.plan(coset.rank, &coset.origin, bounds)? {
            Plan::Nothing => return Ok(true),
            Plan::Branch(range) => return tree.branch(coset.rank, &coset.origin, range, bounds),
            Plan::Reduce(smaller) => *bounds = smaller,
        }
    }
}

/// The branches that share one reduced basis.
struct Tree<'a, 'b> {
    coset: &'a Coset,
    relaxation: Relaxation<'a>,
    control: &'a Control<'a>,
    visit: &'a mut Visit<'b>,
}

#[expect(clippy::large_enum_variant, reason = "it is matched at once, and never stored")]
enum Plan {
    Nothing,
    Branch((i128, i128)),
    Reduce(Bounds),
}

impl Tree<'_, '_> {
    fn plan(&mut self, rank: usize, origin: &Point, bounds: &Bounds) -> Result<Plan> {
        let slice = self.relaxation.slice(rank, origin, bounds)?;
        let Some(range) = self.relaxation.range(&slice)? else {
            return Ok(Plan::Nothing);
        };
        // With many branches, the box is shrunk before any is taken. Those of rank 2 are cheap.
        let few_branches = if rank == 2 { 32 } else { 7 };
        if range.1 - range.0 >= few_branches {
            let mut smaller = *bounds;
            if !self.relaxation.shrink(&slice, &mut smaller, None)? {
                return Ok(Plan::Nothing);
            }
            // The basis was reduced for the old box, and does not suit a much smaller one.
            if (0..self.coset.width).any(|at| smaller.values(at) <= bounds.values(at) >> 2) {
                return Ok(Plan::Reduce(smaller));
            }
        }
        Ok(Plan::Branch(range))
    }

    fn branch(
        &mut self,
        rank: usize,
        origin: &Point,
        (first, last): (i128, i128),
        bounds: &Bounds,
    ) -> Result<bool> {
        let (middle, rank) = ((first + last) >> 1, rank - 1);
        for turn in 0..=last - first {
            let z = if turn & 1 == 0 { middle - (turn >> 1) } else { middle + (turn >> 1) + 1 };
            let mut origin = *origin;
            add_multiple(&mut origin[..self.coset.width], z, &self.coset.vectors[rank])?;
            let goes_on = if rank == 1 {
                visit_line(self.coset, &origin, bounds, self.control, self.visit)?
            } else {
                match self.plan(rank, &origin, bounds)? {
                    Plan::Nothing => true,
                    Plan::Branch(range) => self.branch(rank, &origin, range, bounds)?,
                    Plan::Reduce(mut smaller) => {
                        let mut part = Coset { rank, origin, ..*self.coset };
                        walk(&mut part, &mut smaller, self.control, self.visit)?
                    }
                }
            };
            if !goes_on {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// By a positive divisor.
#[inline]
pub(super) fn floor_div(value: i128, divisor: i128) -> i128 {
    match (i64::try_from(value), i64::try_from(divisor)) {
        (Ok(value), Ok(divisor)) => value.div_euclid(divisor).into(),
        _ => value.div_euclid(divisor),
    }
}

/// The multiples of the first vector, from `origin`. That vector is 0 in a coset of one point.
fn visit_line(
    coset: &Coset,
    origin: &Point,
    bounds: &Bounds,
    control: &Control,
    visit: &mut Visit,
) -> Result<bool> {
    control.tick(30 + 12 * coset.width)?;
    let step = &coset.vectors[0];
    let (mut first, mut last) = if coset.rank == 0 { (0, 0) } else { (-3 * FAR, 3 * FAR) };
    for at in 0..coset.width {
        let (below, above) = (origin[at] - bounds.low[at], bounds.high[at] - origin[at]);
        if step[at] != 0 {
            let (back, forth) = if step[at] > 0 { (below, above) } else { (above, below) };
            first = first.max(-floor_div(back, step[at].abs()));
            last = last.min(floor_div(forth, step[at].abs()));
        }
        if first > last || (step[at] == 0 && (below < 0 || above < 0)) {
            return Ok(true);
        }
    }
    let mut line = Line { first: *origin, step, count: last - first + 1 };
    add_multiple(&mut line.first[..coset.width], first, step)?;
    visit(&line)
}
