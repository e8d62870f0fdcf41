//! The values of one monoid of a sweep.

use std::cell::Cell;
use std::time::{Duration, Instant};

use super::plan::{Plan, WHAT};
use super::row::{Row, collected};
use super::source::Entry;
use crate::base::costs::{LEAST_CALL, SMALL_SEMIGROUP};
use crate::control::try_reserve;
use crate::description::call::SmallCall;
use crate::query::{Kind, Monoid, Shape, Value};
use crate::structures::masks::{Small, SmallSet};
use crate::{Control, Error, Method, Result, Semigroup};

/// A monoid of a tree, or of any other source.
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

/// The time that the current invariant has. The thread's observer keeps it.
#[derive(Default)]
pub(super) struct Deadline {
    end: Cell<Option<Instant>>,
    has_passed: Cell<bool>,
}

impl Deadline {
    /// Whether there is time left after `wait`, which does not count.
    pub(super) fn allows(&self, wait: impl FnOnce() -> bool) -> bool {
        let Some(end) = self.end.get() else { return wait() };
        let before = Instant::now();
        let goes_on = wait();
        self.end.set(end.checked_add(before.elapsed()));
        self.has_passed.set(goes_on && before > end);
        goes_on && before <= end
    }

    fn limit<T>(&self, share: Option<Duration>, work: impl FnOnce() -> Result<T>) -> Result<T> {
        if let Some(share) = share {
            self.end.set(
                self.end
                    .get()
                    .zip(Instant::now().checked_add(share))
                    .map(|(end, fair)| end.max(fair)),
            );
        }
        match (work(), self.has_passed.take()) {
            (Err(Error::Cancelled), true) => Err(Error::TimeLimit),
            (outcome, _) => outcome,
        }
    }
}

/// Which invariants are tried on masks.
pub(super) fn on_masks(plan: &Plan, control: &Control) -> Result<Vec<usize>> {
    let mut chosen = Vec::new();
    try_reserve(&mut chosen, plan.invariants.len(), WHAT)?;
    if matches!(control.named_method(), Method::Auto | Method::Masks) && !control.confirms() {
        let takes = |&index: &usize| {
            let invariant = plan.invariants[index];
            invariant.small.is_some()
                && invariant.check_kind_and_method(Kind::Numerical, control).is_ok()
        };
        chosen.extend((0..plan.invariants.len()).filter(takes));
    }
    chosen.sort_unstable_by_key(|&index| {
        std::cmp::Reverse(std::ptr::from_ref(plan.invariants[index]))
    });
    Ok(chosen)
}

/// Stands for a value that masks do not give. Should one be this, it is only computed again.
const MISSING: u128 = u128::MAX;

/// What one thread computes with.
pub(super) struct Evaluator<'a> {
    plan: &'a Plan<'a>,
    on_masks: &'a [usize],
    deadline: &'a Deadline,
    control: &'a Control<'a>,
    /// What masks gave for the current monoid, for each invariant.
    pub compact: Vec<u128>,
    /// The current monoid, if it is an entry that fits on masks.
    pub small_entry: Option<Small>,
}

impl<'a> Evaluator<'a> {
    pub(super) fn new(
        plan: &'a Plan,
        on_masks: &'a [usize],
        deadline: &'a Deadline,
        control: &'a Control,
    ) -> Result<Self> {
        let mut compact = Vec::new();
        try_reserve(&mut compact, plan.invariants.len(), WHAT)?;
        compact.resize(plan.invariants.len(), MISSING);
        Ok(Self { plan, on_masks, deadline, control, compact, small_entry: None })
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
            self.compact.fill(MISSING);
            return Ok(false);
        };
        let mut call = SmallCall { semigroup, simd: self.control.vector_unit(), omega: None };
        let mut is_all = self.on_masks.len() == self.compact.len();
        for &index in self.on_masks {
            let value = self.plan.invariants[index].small.and_then(|compute| compute(&mut call));
            self.compact[index] = value.unwrap_or(MISSING);
            is_all &= self.compact[index] != MISSING;
        }
        Ok(is_all)
    }

    /// The row of the monoid that [`Self::try_masks`] last saw.
    pub(super) fn row(&self, subject: Subject, is_all_on_masks: bool) -> Result<Row> {
        let mut row = subject.row()?;
        if row.values.is_ok() {
            self.control.tick(LEAST_CALL as usize * (1 + self.compact.len()))?;
            let limit = self.plan.time_limit.filter(|_| !is_all_on_masks);
            self.deadline.end.set(limit.and_then(|limit| Instant::now().checked_add(limit)));
            let values = self.values(&mut row, subject, is_all_on_masks, limit);
            self.deadline.end.set(None);
            row.values = kept_or_fatal(values)?;
        }
        Ok(row)
    }

    fn values(
        &self,
        row: &mut Row,
        subject: Subject,
        is_all_on_masks: bool,
        limit: Option<Duration>,
    ) -> Result<Vec<Value>> {
        let Self { plan, control, deadline, .. } = self;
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
        let share = limit.map(|limit| limit / plan.invariants.len().clamp(1, 1 << 30) as u32);
        let mut values = Vec::new();
        try_reserve(&mut values, plan.invariants.len(), WHAT)?;
        for (invariant, &compact) in plan.invariants.iter().zip(&self.compact) {
            values.push(match &monoid {
                Some(monoid) if compact == MISSING => {
                    let value = deadline.limit(share, || invariant.compute(monoid, &[], control));
                    kept_or_fatal(value)?.unwrap_or_else(Value::Failure)
                }
                _ if invariant.shape == Shape::Integer => (compact as i64).into(),
                _ => {
                    let mut set = Vec::new();
                    try_reserve(&mut set, compact.count_ones() as usize, WHAT)?;
                    set.extend(SmallSet(compact).iter());
                    set.into()
                }
            });
        }
        Ok(values)
    }
}

/// Lifts the errors that end a whole sweep out of the outcome for one monoid.
fn kept_or_fatal<T>(outcome: Result<T>) -> Result<Result<T>> {
    match outcome {
        Err(error @ (Error::Cancelled | Error::OutOfMemory { .. })) => Err(error),
        outcome => Ok(outcome),
    }
}
