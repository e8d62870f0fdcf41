//! Branch and cut: a search for the points of a box outside forbidden boxes, the cuts, which are
//! added on the way.

use super::bounds::{Bounds, Point, Side};
use super::integer::Program;
use crate::structures::prelude::*;

const WHAT: &str = "the cuts of a search";

/// A box with more points than this is split. Each split costs a new reduction.
const FEW_POINTS: i128 = 48;

/// The height towards a side is at least this.
#[derive(Clone, Copy)]
pub(crate) struct Condition(Side, i128);

impl Condition {
    pub(crate) fn at_least(coordinate: usize, value: i128) -> Self {
        Self(Side::High(coordinate), value)
    }

    pub(crate) fn at_most(coordinate: usize, value: i128) -> Self {
        Self(Side::Low(coordinate), -value)
    }

    /// The coordinates are at least the positive entries of `vector`.
    pub(crate) fn above<T: Copy + Into<i128>>(vector: &[T]) -> impl Iterator<Item = Self> {
        let entries = vector.iter().map(|&entry| entry.into()).enumerate();
        entries.filter(|&(_, entry)| entry > 0).map(|(at, entry)| Self::at_least(at, entry))
    }

    /// The same condition on the negative of a point.
    pub(crate) fn mirrored(self) -> Self {
        Self(self.0.opposite(), self.1)
    }

    fn always_holds(self, bounds: &Bounds) -> bool {
        -bounds.reach(self.0.opposite()) >= self.1
    }
}

/// Each cut forbids the points that meet all of its conditions.
pub(crate) struct Cuts {
    conditions: Buffer<Condition>,
    ends: Buffer<usize>,
}

impl Cuts {
    pub(crate) fn new(control: &Control) -> Self {
        Self { conditions: control.buffer(WHAT), ends: control.buffer(WHAT) }
    }

    /// A cut without conditions forbids everything, and so ends a search.
    pub(crate) fn add(&mut self, conditions: impl IntoIterator<Item = Condition>) -> Result<()> {
        conditions.into_iter().try_for_each(|condition| self.conditions.push(condition))?;
        self.ends.push(self.conditions.len())
    }

    pub(crate) fn clear(&mut self) {
        self.ends.clear();
        self.conditions.clear();
    }

    #[inline]
    fn cut(&self, number: usize) -> &[Condition] {
        &self.conditions[if number == 0 { 0 } else { self.ends[number - 1] }..self.ends[number]]
    }

    #[inline]
    fn covers(&self, number: usize, point: &Point) -> bool {
        self.cut(number).iter().all(|&Condition(side, least)| side.height(point) >= least)
    }
}

/// A box still to be searched, with the cuts that met its parent: a range of `Search::live`, and
/// all from `known` on.
#[derive(Clone, Copy)]
struct Part {
    bounds: Bounds,
    live: (usize, usize),
    known: usize,
}

struct Search<'a, J> {
    cuts: &'a mut Cuts,
    judge: J,
    /// The numbers of the cuts that meet each box on the way down. Those of the current one begin at
    /// `start`, and are up to date with the first `known` cuts.
    live: Buffer<usize>,
    start: usize,
    known: usize,
    control: &'a Control<'a>,
}

impl Program {
    /// Shows `judge` points of the box that no cut forbids, until there is none. It must add a cut
    /// that forbids the point, and return whether the point was a success. After one, a point nearest
    /// to `goal` is tried, so that successes do not creep towards it.
    pub(crate) fn search(
        &mut self,
        bounds: &Bounds,
        goal: Option<Side>,
        cuts: &mut Cuts,
        control: &Control,
        judge: impl FnMut(&Point, &mut Cuts) -> Result<bool>,
    ) -> Result<()> {
        let live = control.buffer(WHAT);
        let mut search = Search { cuts, judge, live, start: 0, known: 0, control };
        let mut parts = control.reserved(WHAT, 1)?;
        parts.push(Part { bounds: *bounds, live: (0, 0), known: 0 })?;
        while let Some(mut part) = parts.pop() {
            if search.ends_search() {
                break;
            }
            if !search.enter(&mut part)? {
                continue;
            }
            let (mut points, mut succeeded, mut central) = (0, false, None);
            let is_done = self.for_each_line(&mut part.bounds, control, |line| {
                points += line.count;
                central.get_or_insert_with(|| line.point(line.count / 2));
                let all = if points > FEW_POINTS { 0 } else { line.count };
                for z in 0..all {
                    succeeded |= search.examine(&line.point(z))?;
                }
                Ok(points <= FEW_POINTS && !search.ends_search())
            })?;
            let Some(mut point) = central.filter(|_| !is_done) else { continue };
            succeeded |= search.examine(&point)?;
            if let Some(goal) = goal.filter(|_| succeeded) {
                point = self.extreme(&part.bounds, goal, control)?.unwrap_or(point);
                search.examine(&point)?;
            }
            search.split(part.bounds, &point, &mut parts)?;
        }
        Ok(())
    }

    /// Whether the box has a point that no cut forbids. The cuts stay as they are.
    pub(crate) fn find_outside(
        &mut self,
        bounds: &Bounds,
        cuts: &mut Cuts,
        control: &Control,
    ) -> Result<bool> {
        let count = cuts.ends.len();
        self.search(bounds, None, cuts, control, |_, cuts| cuts.add([]).map(|()| true))?;
        let is_found = cuts.ends.len() > count;
        cuts.ends.truncate(count);
        Ok(is_found)
    }
}

impl<J: FnMut(&Point, &mut Cuts) -> Result<bool>> Search<'_, J> {
    /// Lists the cuts that meet the box, and shrinks it by each that has only one condition left to
    /// decide. Returns `false` if a cut covers it.
    fn enter(&mut self, part: &mut Part) -> Result<bool> {
        self.live.truncate(part.live.1);
        (self.start, self.known) = (part.live.1, self.cuts.ends.len());
        self.live.reserve(part.live.1 - part.live.0)?;
        (part.live.0..part.live.1).try_for_each(|at| self.live.push(self.live[at]))?;
        self.live.extend(part.known..self.known)?;
        // Cuts can shrink a box in turn by tiny steps, so the rounds are limited.
        for _ in 0..4 {
            self.control.tick(40 + 12 * (self.live.len() - self.start))?;
            let (mut kept, mut has_shrunk) = (self.start, false);
            for at in self.start..self.live.len() {
                let cut = self.cuts.cut(self.live[at]);
                if cut.iter().any(|&Condition(side, least)| part.bounds.reach(side) < least) {
                    continue;
                }
                let mut open = cut.iter().filter(|condition| !condition.always_holds(&part.bounds));
                match (open.next(), open.next()) {
                    (None, _) => return Ok(false),
                    (Some(&Condition(side, least)), None) => {
                        part.bounds.cap(side, least - 1);
                        has_shrunk = true;
                    }
                    _ => {
                        self.live[kept] = self.live[at];
                        kept += 1;
                    }
                }
            }
            self.live.truncate(kept);
            if !has_shrunk {
                break;
            }
        }
        Ok(true)
    }

    fn ends_search(&self) -> bool {
        self.known > 0 && self.cuts.cut(self.known - 1).is_empty()
    }

    /// Judges the point, unless a cut forbids it. Returns whether it was a success.
    fn examine(&mut self, point: &Point) -> Result<bool> {
        let live = &mut self.live[self.start..];
        let position = live.iter().position(|&number| self.cuts.covers(number, point));
        self.control.tick(30 + 5 * position.unwrap_or(live.len()))?;
        if let Some(position) = position {
            // The next point is near, and is likely to fall to the same cut.
            live.swap(position, position / 4);
            return Ok(false);
        }
        let is_success = (self.judge)(point, self.cuts)?;
        self.live.extend(self.known..self.cuts.ends.len())?;
        self.known = self.cuts.ends.len();
        Ok(is_success)
    }

    /// Of the cuts that forbid `point`, takes the one that holds most of the box. Adds disjoint boxes
    /// that hold the rest.
    fn split(&self, mut bounds: Bounds, point: &Point, parts: &mut Buffer<Part>) -> Result<()> {
        let live = &self.live[self.start..];
        self.control.tick(200 + 8 * live.len())?;
        let share = |bounds: &Bounds, &Condition(side, least): &Condition| {
            let values = to_float(bounds.values(side.coordinate()));
            (to_float(bounds.reach(side) - least + 1) / values).min(1.0)
        };
        let covering = live.iter().filter(|&&number| self.cuts.covers(number, point));
        let volumes = covering.map(|&number| {
            let cut = self.cuts.cut(number);
            (cut.iter().map(|condition| share(&bounds, condition)).product::<f64>(), cut)
        });
        let (_, cut) =
            volumes.max_by(|a, b| a.0.total_cmp(&b.0)).expect("a judged point is forbidden");
        while let Some(&Condition(side, least)) = cut
            .iter()
            .filter(|condition| !condition.always_holds(&bounds))
            .min_by(|a, b| share(&bounds, a).total_cmp(&share(&bounds, b)))
        {
            let mut outside = bounds;
            outside.cap(side, least - 1);
            let live = (self.start, self.live.len());
            parts.push(Part { bounds: outside, live, known: self.known })?;
            bounds.cap(side.opposite(), -least);
        }
        Ok(())
    }
}
