//! Cuts a source into tasks: runs of consecutive monoids, each of which one thread computes.

use super::plan::{Sweep, WHAT};
use super::source::{Entry, Feed, Next, Origin, Source};
use super::trees::Trees;
use super::tuples::{MinimalSets, Shifted};
use crate::base::costs::{
    SMALL_SEMIGROUP, SWEPT_SEMIGROUP, WORK_PER_TASK, WORK_PER_UNIT_OF_GENERATORS,
};
use crate::query::prelude::*;

/// The most subtrees or entries of a task.
const MOST_PIECES: usize = 256;
/// A task is full once its entries have this many integers.
const MOST_INTEGERS: usize = 1 << 13;

/// What a thread takes at a time. It is filled again and again, so that its memory is reused.
#[derive(Default)]
pub(super) struct Task {
    /// Its place in the order, until a thread starts on it.
    pub number: Option<u64>,
    pub subtrees: Vec<Node>,
    entries: Vec<Entry>,
    len: usize,
    /// How many of its first monoids are skipped.
    pub skip: u64,
}

impl Task {
    pub(super) fn entries(&self) -> &[Entry] {
        &self.entries[..self.len]
    }

    pub(super) fn is_empty(&self) -> bool {
        self.len == 0 && self.subtrees.is_empty()
    }

    /// A blank entry after the last.
    fn blank(&mut self) -> Result<&mut Entry> {
        if self.len == self.entries.len() {
            try_reserve(&mut self.entries, 1, WHAT)?;
            self.entries.push(Entry::default());
        }
        let entry = &mut self.entries[self.len];
        entry.clear();
        entry.generators.shrink_to(MOST_INTEGERS / MOST_PIECES);
        Ok(entry)
    }
}

#[allow(clippy::large_enum_variant, reason = "there is one for each sweep")]
enum State<'a> {
    Trees(Trees),
    Shifted(Shifted<'a>),
    MinimalSets(MinimalSets),
    Feed(Box<dyn Feed + 'a>),
}

/// Hands out the tasks, in the order of the source.
pub(super) struct Dealer<'a> {
    state: State<'a>,
    sweep: Sweep<'a>,
    /// The work of a small semigroup, which is little if bit masks serve every invariant.
    small_work: u64,
    /// How many entries the source has given, for this part or another.
    seen: u64,
    skip: u64,
    /// About how many monoids the part has, if that is known beforehand.
    pub expected: Option<f64>,
    pub by_genus: bool,
}

impl<'a> Dealer<'a> {
    pub(super) fn new(
        source: Source<'a>,
        sweep: Sweep<'a>,
        on_masks: bool,
        control: &Control,
    ) -> Result<Self> {
        let by_genus = matches!(source.0, Origin::Genus(_));
        let small_work = if on_masks { SMALL_SEMIGROUP } else { SWEPT_SEMIGROUP };
        let trees = |numbers| Trees::new(numbers, by_genus, WORK_PER_TASK / small_work);
        let state = match source.0 {
            Origin::Genus(genera) => State::Trees(trees(genera)?),
            Origin::Frobenius(number) => State::Trees(trees(number..=number)?),
            Origin::Generators { count, up_to } => {
                State::MinimalSets(MinimalSets::new(count, up_to, control)?)
            }
            Origin::Shifts { shifts, range } => State::Shifted(Shifted::new(shifts, range)?),
            Origin::Feed(feed) => State::Feed(feed),
        };
        let expected = match &state {
            State::Trees(trees) => Some(trees.estimate(control)?),
            State::Feed(feed) => feed.count().map(|count| count as f64),
            State::Shifted(_) | State::MinimalSets(_) => None,
        };
        let expected = expected.map(|all| all / sweep.parts() as f64);
        Ok(Self { state, sweep, small_work, seen: 0, skip: sweep.skip, expected, by_genus })
    }

    /// The share of the source that has been dealt. A tree has none, and its size is estimated.
    pub(super) fn fraction_dealt(&self) -> Option<f64> {
        match &self.state {
            State::Trees(_) => None,
            State::Shifted(family) => Some(family.fraction_done()),
            State::MinimalSets(sets) => Some(sets.fraction_done()),
            State::Feed(feed) => feed.fraction_read(),
        }
    }

    /// Fills `task`, and returns whether more may come. After an error, it holds the earlier entries.
    pub(super) fn deal(&mut self, task: &mut Task, control: &Control) -> Result<bool> {
        task.subtrees.clear();
        (task.len, task.skip) = (0, 0);
        let (mut work, mut integers) = (0u64, 0);
        while work < WORK_PER_TASK
            && integers < MOST_INTEGERS
            && task.len + task.subtrees.len() < MOST_PIECES
        {
            let count = if let State::Trees(trees) = &mut self.state {
                let Some(subtree) = trees.next(&self.sweep, control)? else { return Ok(false) };
                try_reserve(&mut task.subtrees, 1, WHAT)?;
                task.subtrees.push(subtree);
                work += subtree.estimate() * self.small_work;
                if self.skip > 0 { subtree.count(control)? } else { 0 }
            } else {
                let entry = task.blank()?;
                match self.next_entry(entry, control)? {
                    Next::Entry => {}
                    other => return Ok(other == Next::Pending),
                }
                work = work.saturating_add(self.work_of(entry));
                integers += entry.generators.len();
                task.len += 1;
                1
            };
            task.skip += count.min(self.skip);
            self.skip -= count.min(self.skip);
        }
        Ok(true)
    }

    fn next_entry(&mut self, entry: &mut Entry, control: &Control) -> Result<Next> {
        loop {
            let next = match &mut self.state {
                State::Shifted(family) => family.next(entry, control)?,
                State::MinimalSets(sets) => sets.next(entry, control)?,
                State::Feed(feed) => feed.next(entry)?,
                State::Trees(_) => Next::End,
            };
            self.seen += u64::from(next == Next::Entry);
            if next != Next::Entry || self.sweep.is_dealt(self.seen - 1) {
                return Ok(next);
            }
            control.tick(100 + 20 * entry.generators.len())?;
            entry.clear();
        }
    }

    /// An estimate. It is high for an entry that masks cannot hold, since a few of those may be work
    /// enough for all threads.
    fn work_of(&self, entry: &Entry) -> u64 {
        let greatest = entry.generators.iter().copied().max().unwrap_or(0).max(0);
        match entry.dimension {
            _ if !entry.large_generators.is_empty() => WORK_PER_TASK,
            0 if greatest <= Small::FROBENIUS && !entry.as_given => self.small_work,
            0 => (greatest as u64)
                .saturating_mul(entry.generators.len() as u64)
                .saturating_mul(WORK_PER_UNIT_OF_GENERATORS),
            _ => WORK_PER_TASK,
        }
    }
}
