//! One round of the passes: the branches on several threads, and then the root.

use std::ops::Range;
use std::sync::Mutex;

use super::branch::Branch;
use super::root::Root;
use crate::kernel::{Lane, max_plus};
use crate::{Control, Result};

pub(super) struct Round<'a> {
    pub first: i64,
    pub len: usize,
    pub block: usize,
    /// Nobody will read the values before this x.
    pub wanted: i64,
    /// Whether the branches measure their floors at the end.
    pub measures: bool,
    pub offsets: &'a [i64],
}

/// Where the branches below the root hand in their values.
struct Meeting<'a, T> {
    root: &'a mut Root<T>,
    awaited: usize,
    gathered: Option<&'a mut [T]>,
}

impl Round<'_> {
    /// The last branch below the root to finish runs the root, while those beside it go on.
    pub(super) fn run<T: Lane>(
        &self,
        root: &mut Root<T>,
        branches: &mut [Branch<T>],
        threads: usize,
        control: &Control,
    ) -> Result<()> {
        let below = branches.iter().filter(|branch| branch.below_least).count();
        let meeting = Mutex::new(Meeting { root, awaited: below, gathered: None });
        control.for_each(threads, branches.iter_mut(), |branch, control| {
            let alone = branch.below_least && below == 1;
            let mut own_root = alone.then(|| control.lock(&meeting)).transpose()?;
            for (x, place) in self.blocks() {
                let kept = self.place_if_wanted(x, place.clone());
                if let Some(meeting) = &mut own_root {
                    branch.run(x, 0..place.len(), self.offsets, control)?;
                    meeting.root.run(&mut branch.output, x, kept, self.offsets, control)?;
                } else {
                    let place = if branch.below_least { place } else { kept };
                    branch.run(x, place, self.offsets, control)?;
                }
            }
            if self.measures {
                branch.measure(self.first + self.len as i64, control)?;
            }
            if branch.below_least && !alone {
                self.hand_in(&mut branch.output, &mut *control.lock(&meeting)?, control)?;
            }
            Ok(())
        })
    }

    fn hand_in<'a, T: Lane>(
        &self,
        values: &'a mut [T],
        meeting: &mut Meeting<'a, T>,
        control: &Control,
    ) -> Result<()> {
        if let Some(earlier) = &meeting.gathered {
            control.vector_unit().run(
                #[inline(always)]
                || max_plus::merge(&mut values[..self.len], earlier),
            );
        }
        meeting.awaited -= 1;
        if meeting.awaited > 0 {
            meeting.gathered = Some(values);
            return Ok(());
        }
        self.blocks().try_for_each(|(x, place)| {
            let input = &mut values[place.start..];
            meeting.root.run(input, x, self.place_if_wanted(x, place), self.offsets, control)
        })
    }

    /// The first x of each block, and its place in the round.
    fn blocks(&self) -> impl Iterator<Item = (i64, Range<usize>)> {
        (0..self.len)
            .step_by(self.block)
            .map(|start| (self.first + start as i64, start..self.len.min(start + self.block)))
    }

    /// Blocks that nobody will read all go to the front, which the cache holds.
    fn place_if_wanted(&self, x: i64, place: Range<usize>) -> Range<usize> {
        if x + place.len() as i64 > self.wanted { place } else { 0..place.len() }
    }
}
