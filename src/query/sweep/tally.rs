//! Each distinct list of values, with its count and its least example.

use std::cmp::Ordering;
use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::evaluate::{Evaluator, Subject};
use super::plan::{Sweep, WHAT};
use super::row::{Row, collected};
use super::small::SmallValue;
use crate::query::prelude::*;

/// The monoids that have the same values.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TallyRow {
    /// How many there are.
    pub count: u64,
    /// The row of the least of them: by `genus`, and then lexicographically by its minimal
    /// generators.
    pub example: Row,
    /// The genus of that, if the source is by genus.
    pub genus: Option<i64>,
}

impl TallyRow {
    fn compare(&self, other: &Self, as_listed: bool) -> Ordering {
        let (own, theirs) = (&self.example, &other.example);
        let by_generators = |is_minimal| own.key(is_minimal).cmp(theirs.key(is_minimal));
        (self.genus.cmp(&other.genus))
            .then_with(|| by_generators(!as_listed))
            .then_with(|| by_generators(false))
            .then(own.dimension.cmp(&theirs.dimension))
    }
}

/// What [`Sweep::tally`](super::Sweep::tally) gives.
#[derive(Clone, Debug, Default)]
pub struct Tally {
    rows: Vec<TallyRow>,
    entries: u64,
    /// The index of each row, under the hash of its values. A collision takes the next free key.
    places: FxHashMap<u64, usize>,
    examples_as_listed: bool,
}

impl Tally {
    pub(super) fn new(sweep: &Sweep) -> Self {
        Self { examples_as_listed: sweep.examples_as_listed, ..Self::default() }
    }

    /// By ascending example, once the sweep has ended.
    pub fn rows(&self) -> &[TallyRow] {
        &self.rows
    }

    /// The rows, without a copy.
    pub fn into_rows(self) -> Vec<TallyRow> {
        self.rows
    }

    /// How many entries it covers, the skipped ones included.
    pub fn entries(&self) -> u64 {
        self.entries
    }

    /// Returns the place of the row, and the bytes by which the tally has grown.
    fn add(&mut self, row: TallyRow) -> Result<(usize, usize)> {
        let mut key = FxBuildHasher.hash_one(&row.example.values);
        while let Some(&place) = self.places.get(&key) {
            let known = &mut self.rows[place];
            if known.example.values == row.example.values {
                let count = known.count + row.count;
                if row.compare(known, self.examples_as_listed).is_lt() {
                    *known = row;
                }
                known.count = count;
                return Ok((place, 0));
            }
            key = key.wrapping_add(1);
        }
        let bytes = 2 * size_of::<TallyRow>() + row.example.bytes();
        try_reserve(&mut self.rows, 1, WHAT)?;
        self.places.try_reserve(1).map_err(|_| out_of_memory(self.places.len()))?;
        self.places.insert(key, self.rows.len());
        self.rows.push(row);
        Ok((self.rows.len() - 1, bytes))
    }

    /// Returns the bytes by which it has grown.
    pub(super) fn absorb(&mut self, other: Self) -> Result<usize> {
        self.entries += other.entries;
        other.rows.into_iter().map(|row| Ok(self.add(row)?.1)).sum()
    }

    pub(super) fn sort(&mut self, control: &Control) -> Result<()> {
        let mut order = control.collected(WHAT, 0..self.rows.len())?;
        control.sort_by(&mut order, |&a, &b| {
            self.rows[a].compare(&self.rows[b], self.examples_as_listed)
        })?;
        let mut unsorted = control.collected(WHAT, self.rows.drain(..).map(Some))?;
        self.rows.extend(order.iter().filter_map(|&place| unsorted[place].take()));
        self.places = FxHashMap::default();
        Ok(())
    }
}

fn out_of_memory(entries: usize) -> Error {
    Error::OutOfMemory { what: WHAT, needed: 64 * entries as u64 }
}

/// The tally of one task. Values from masks are looked up as they are, with no allocation.
#[derive(Default)]
pub(super) struct TaskTally {
    tally: Tally,
    small_places: FxHashMap<Vec<SmallValue>, usize>,
    by_genus: bool,
    pub bytes: usize,
}

impl TaskTally {
    pub(super) fn new(sweep: &Sweep, by_genus: bool) -> Self {
        Self { tally: Tally::new(sweep), by_genus, ..Self::default() }
    }

    pub(super) fn skip(&mut self, entries: u64) {
        self.tally.entries += entries;
    }

    fn genus(&self, subject: Subject) -> Option<i64> {
        match subject {
            Subject::Small(small) if self.by_genus => Some(small.genus()),
            _ => None,
        }
    }

    /// Counts the current monoid of `evaluator` if its values have a row already. Returns whether
    /// they have.
    #[inline]
    pub(super) fn count(&mut self, evaluator: &Evaluator, subject: Subject) -> Result<bool> {
        let Some(&place) = self.small_places.get(&evaluator.small_values) else { return Ok(false) };
        let genus = self.genus(subject);
        let known = &mut self.tally.rows[place];
        // Only `add` can compare generators past 2^62.
        if !known.example.large_generators.is_empty() {
            return Ok(false);
        }
        (known.count, self.tally.entries) = (known.count + 1, self.tally.entries + 1);
        let example = &mut known.example;
        // A task ascends by genus, so a later example is never of a lesser one.
        let is_less = match subject {
            _ if genus != known.genus => false,
            Subject::Small(small) => small.generators().lt(example.generators.iter().copied()),
            Subject::Entry(entry) => {
                let small = evaluator.small_entry.filter(|_| !self.tally.examples_as_listed);
                let minimal = example.minimal_generators().iter().copied();
                (small.map_or(Ordering::Equal, |small| small.generators().cmp(minimal)))
                    .then_with(|| entry.generators.cmp(&example.generators))
                    .is_lt()
            }
        };
        if is_less {
            subject.write_into(example)?;
            if let Some(small) = &evaluator.small_entry {
                example.set_minimal(small.generators(), &[])?;
            }
        }
        Ok(true)
    }

    /// `small_values` is present if the masks gave every value.
    pub(super) fn add(
        &mut self,
        mut example: Row,
        small_values: Option<&[SmallValue]>,
        subject: Subject,
    ) -> Result<()> {
        example.level_budget_failures();
        let (place, bytes) =
            self.tally.add(TallyRow { count: 1, example, genus: self.genus(subject) })?;
        (self.tally.entries, self.bytes) = (self.tally.entries + 1, self.bytes + bytes);
        if let Some(values) = small_values {
            self.small_places.try_reserve(1).map_err(|_| out_of_memory(place))?;
            self.small_places.insert(collected(values.iter().copied())?, place);
        }
        Ok(())
    }

    /// What has been counted since the last time.
    pub(super) fn take(&mut self) -> Tally {
        self.small_places.clear();
        self.bytes = 0;
        let empty = Tally { examples_as_listed: self.tally.examples_as_listed, ..Tally::default() };
        std::mem::replace(&mut self.tally, empty)
    }
}
