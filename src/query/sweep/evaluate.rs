//! The values of one monoid of a sweep.

use std::cell::Cell;
use std::time::{Duration, Instant};

use super::plan::{Sweep, WHAT};
use super::row::{Row, collected};
use super::small::{SmallValue, SmallValues};
use super::source::Entry;
use crate::base::costs::{LEAST_CALL, SMALL_SEMIGROUP};
use crate::query::prelude::*;

/// A semigroup from a walk by genus or by Frobenius number, or an entry of any other source.
#[derive(Clone, Copy)]
pub(super) enum Subject<'a> {
    Small(&'a Small),
    Entry(&'a Entry),
}

impl Subject<'_> {
    /// With no values yet.
    pub(super) fn row(self) -> Result<Row> {
        let mut row = Row {
            label: 0,
            generators: Vec::new(),
            large_generators: Vec::new(),
            dimension: 0,
            values: Ok(Vec::new()),
            minimal: None,
        };
        self.write_into(&mut row)?;
        Ok(row)
    }

    /// Makes `row` that of this monoid, and keeps its values unless the entry could not be read.
    pub(super) fn write_into(self, row: &mut Row) -> Result<()> {
        row.generators.clear();
        match self {
            Self::Small(small) => {
                try_reserve(&mut row.generators, small.embedding_dimension(), WHAT)?;
                row.generators.extend(small.generators());
            }
            Self::Entry(entry) => {
                try_reserve(&mut row.generators, entry.generators.len(), WHAT)?;
                row.generators.extend_from_slice(&entry.generators);
                if !entry.large_generators.is_empty() {
                    let bits = entry.large_generators.iter().map(BigInt::bits).sum();
                    Control::new().expect_integers(bits)?;
                }
                row.large_generators = collected(entry.large_generators.iter().cloned())?;
                (row.label, row.dimension) = (entry.label, entry.dimension);
                if let Some(failure) = &entry.failure {
                    row.values = Err(failure.clone());
                }
            }
        }
        Ok(())
    }
}

/// The time limit of the current monoid, which the thread's progress observer checks.
#[derive(Default)]
pub(super) struct Deadline {
    end: Cell<Option<Instant>>,
    has_passed: Cell<bool>,
}

impl Deadline {
    /// Runs `observe`, whose own time does not count. Returns whether that and the limit both let
    /// the work go on.
    pub(super) fn allows(&self, observe: impl FnOnce() -> bool) -> bool {
        let Some(end) = self.end.get() else { return observe() };
        let before = Instant::now();
        let goes_on = observe();
        self.end.set(end.checked_add(before.elapsed()));
        self.has_passed.set(goes_on && before > end);
        goes_on && before <= end
    }

    /// Runs `work`, and first extends the limit if less than `share` is left.
    fn limit<T>(&self, share: Option<Duration>, work: impl FnOnce() -> Result<T>) -> Result<T> {
        if let Some(share) = share {
            let fair_end = Instant::now().checked_add(share);
            self.end.set(self.end.get().zip(fair_end).map(|(end, fair_end)| end.max(fair_end)));
        }
        match (work(), self.has_passed.take()) {
            (Err(Error::Cancelled), true) => Err(Error::TimeLimit),
            (outcome, _) => outcome,
        }
    }
}

/// For each invariant, its form on bit masks, if it has one that the settings allow.
pub(super) fn on_masks(sweep: &Sweep, control: &Control) -> Result<Vec<Option<OnMasks>>> {
    let may = matches!(control.named_method(), Method::Auto | Method::Masks) && !control.confirms();
    collected(sweep.invariants.iter().map(|invariant| {
        let takes = || invariant.check_kind_and_method(Kind::Numerical, control).is_ok();
        invariant.on_masks.filter(|_| may && takes())
    }))
}

/// What one thread computes with.
pub(super) struct Evaluator<'a> {
    sweep: &'a Sweep<'a>,
    on_masks: &'a [Option<OnMasks>],
    needs_tame: bool,
    deadline: &'a Deadline,
    control: &'a Control<'a>,
    /// What the masks gave for the current monoid, for each invariant.
    pub small_values: Vec<SmallValue>,
    /// The current monoid, if it is an entry that fits on masks.
    pub small_entry: Option<Small>,
}

impl<'a> Evaluator<'a> {
    pub(super) fn new(
        sweep: &'a Sweep,
        on_masks: &'a [Option<OnMasks>],
        deadline: &'a Deadline,
        control: &'a Control,
    ) -> Result<Self> {
        let needs_tame = on_masks.contains(&Some(OnMasks::Tame));
        let small_values = collected(on_masks.iter().map(|_| SmallValue::Unknown))?;
        Ok(Self { sweep, on_masks, needs_tame, deadline, control, small_values, small_entry: None })
    }

    /// Computes what masks can, and returns whether that is everything.
    #[inline]
    pub(super) fn try_masks(&mut self, subject: Subject) -> Result<bool> {
        self.control.tick(SMALL_SEMIGROUP as usize * (1 + self.on_masks.len()))?;
        let semigroup = match subject {
            Subject::Small(small) => Some(small),
            Subject::Entry(entry) => {
                self.small_entry = entry.small();
                self.small_entry.as_ref()
            }
        };
        let Some(semigroup) = semigroup else {
            self.small_values.fill(SmallValue::Unknown);
            return Ok(false);
        };
        let mut values = SmallValues::new(semigroup, self.needs_tame, self.control.vector_unit());
        let mut is_all = true;
        for (value, invariant) in self.small_values.iter_mut().zip(self.on_masks) {
            *value = invariant.map_or(SmallValue::Unknown, |invariant| values.get(invariant));
            is_all &= !matches!(value, SmallValue::Unknown);
        }
        Ok(is_all)
    }

    /// The row of the monoid that [`Self::try_masks`] last saw.
    pub(super) fn row(&self, subject: Subject, is_all_on_masks: bool) -> Result<Row> {
        let mut row = subject.row()?;
        if row.values.is_ok() {
            self.control.tick(LEAST_CALL as usize * (1 + self.small_values.len()))?;
            let limit = self.sweep.time_limit.filter(|_| !is_all_on_masks);
            self.deadline.end.set(limit.and_then(|limit| Instant::now().checked_add(limit)));
            let values = self.values(&mut row, subject, is_all_on_masks, limit);
            self.deadline.end.set(None);
            row.values = unless_fatal(values)?;
        }
        Ok(row)
    }

    /// Also gives `row` its minimal generators.
    fn values(
        &self,
        row: &mut Row,
        subject: Subject,
        is_all_on_masks: bool,
        limit: Option<Duration>,
    ) -> Result<Vec<Value>> {
        let Self { sweep, control, deadline, .. } = self;
        let make = || match subject {
            Subject::Small(_) => Semigroup::new(&row.generators, control).map(Monoid::Numerical),
            Subject::Entry(entry) => entry.monoid(control),
        };
        let monoid = (!is_all_on_masks).then(|| deadline.limit(None, make)).transpose()?;
        match (&monoid, &self.small_entry) {
            (Some(monoid), _) => row.set_minimal_of(monoid)?,
            (None, Some(small)) => row.set_minimal(small.generators(), &[])?,
            (None, None) => {}
        }
        let share = limit.map(|limit| limit / sweep.invariants.len().clamp(1, 1 << 30) as u32);
        let mut values = Vec::new();
        try_reserve(&mut values, sweep.invariants.len(), WHAT)?;
        for (invariant, small) in sweep.invariants.iter().zip(&self.small_values) {
            values.push(match *small {
                SmallValue::Integer(integer) => integer.into(),
                SmallValue::Set(set) => collected(set.iter())?.into(),
                SmallValue::Unknown => {
                    let monoid = monoid.as_ref().expect("it is made unless masks give every value");
                    let value = deadline.limit(share, || invariant.compute(monoid, &[], control));
                    unless_fatal(value)?.unwrap_or_else(Value::Failure)
                }
            });
        }
        Ok(values)
    }
}

/// The outer error ends the whole sweep; the inner one marks only this monoid or cell.
fn unless_fatal<T>(outcome: Result<T>) -> Result<Result<T>> {
    match outcome {
        Err(error @ (Error::Cancelled | Error::OutOfMemory { .. })) => Err(error),
        outcome => Ok(outcome),
    }
}
