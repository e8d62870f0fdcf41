//! The threads of a sweep. Each takes a task, which is a run of consecutive monoids, and puts its
//! results into a shared queue before any work that may be long. Whenever the calling thread polls,
//! it passes the front of that queue to the visitor, so a finished row never waits for a later one.

use std::cell::RefCell;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::evaluate::{self, Deadline, Evaluator, Subject};
use super::order::{Finished, Order};
use super::plan::{Sweep, WHAT};
use super::row::Row;
use super::source::Source;
use super::tally::TaskTally;
use super::tasks::{Dealer, Task};
use crate::Progress;
use crate::query::prelude::*;

/// The most bytes of results that wait for earlier ones.
const MOST_WAITING: usize = 8 << 20;
/// The memory budget is at least this many times those bytes.
const BUDGET_PER_WAITING: usize = 16;

struct Shared<'a, 's> {
    sweep: &'a Sweep<'a>,
    on_masks: &'a [Option<OnMasks>],
    /// `None` for rows. For a tally, whether the source is by genus.
    tally: Option<bool>,
    threads: usize,
    most_waiting: usize,
    dealer: Mutex<Dealer<'s>>,
    order: Mutex<Order>,
}

impl Shared<'_, '_> {
    fn order(&self) -> MutexGuard<'_, Order> {
        self.order.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Fills `task`, and gives it its number unless it is empty.
    fn deal(&self, task: &mut Task, control: &Control) -> Result<()> {
        let mut dealer = control.lock(&self.dealer)?;
        if self.order().end.is_some() {
            return Ok(());
        }
        let more = dealer.deal(task, control);
        let mut order = self.order();
        if !task.is_empty() {
            task.number = Some(order.open(dealer.fraction_dealt())?);
        }
        match more {
            Ok(true) => {}
            Err(Error::Cancelled) => return Err(Error::Cancelled),
            end => order.end = Some(end.map(drop)),
        }
        Ok(())
    }
}

type Visitor<'a> = &'a mut dyn FnMut(Finished) -> Result<()>;

pub(super) fn run(
    sweep: &Sweep,
    source: Source,
    is_tally: bool,
    control: &Control,
    visit: Visitor,
) -> Result<()> {
    sweep.check()?;
    let on_masks = evaluate::on_masks(sweep, control)?;
    let dealer = Dealer::new(source, *sweep, !on_masks.contains(&None), control)?;
    let mut most_waiting = MOST_WAITING;
    while most_waiting > 0 && control.afford(WHAT, most_waiting * BUDGET_PER_WAITING).is_err() {
        most_waiting /= 2;
    }
    let expected = dealer.expected;
    let mut shared = Shared {
        sweep,
        on_masks: &on_masks,
        tally: is_tally.then_some(dealer.by_genus),
        threads: 1,
        most_waiting,
        dealer: Mutex::new(dealer),
        order: Mutex::default(),
    };
    // A source that fits in one task starts no thread here, so its invariants may use them all.
    let mut first = Task::default();
    shared.deal(&mut first, control)?;
    if shared.order().end.is_none() {
        // No more threads than monoids.
        let count = expected.map_or(usize::MAX, |count| count.ceil() as usize);
        shared.threads = control.threads_for(usize::MAX).min(count.max(1));
    }
    let outlet = RefCell::new(Outlet { visit, done: 0, expected, outcome: Ok(()) });
    let own = |control: &Control| {
        let hand_over = || outlet.borrow_mut().hand_over(&shared, control);
        work(&shared, first, &hand_over, control)?;
        control.wait_for(|| match hand_over() {
            true => shared.order().is_drained().then_some(Ok(())),
            false => Some(Err(Error::Cancelled)),
        })?
    };
    let outcome = control
        .together(shared.threads, own, |control| work(&shared, Task::default(), &|| true, control));
    outlet.into_inner().outcome.and(outcome)?;
    shared.order().end.take().unwrap_or(Ok(()))
}

/// Passes results to the visitor, on the calling thread.
struct Outlet<'v> {
    visit: Visitor<'v>,
    done: u64,
    expected: Option<f64>,
    /// What the visitor last returned.
    outcome: Result<()>,
}

impl Outlet<'_> {
    /// Passes on what is next in order. Returns whether the visitor wants more.
    fn hand_over(&mut self, shared: &Shared, control: &Control) -> bool {
        if self.outcome.is_ok() {
            self.outcome = self.visit_all(shared);
        }
        let total = self.expected.map_or(0, |expected| self.done.max(expected as u64));
        control.report("the sweep", self.done, total);
        self.outcome.is_ok()
    }

    fn visit_all(&mut self, shared: &Shared) -> Result<()> {
        // Bounded, since the other threads could feed a slow visitor for ever while this one must poll.
        for _ in 0..2 * shared.threads {
            let Some(slot) = shared.order().take() else { break };
            for finished in slot.finished {
                self.done +=
                    if let Finished::Tally(tally) = &finished { tally.entries() } else { 1 };
                (self.visit)(finished)?;
            }
            if let Some(fraction) = slot.fraction.filter(|&fraction| fraction > 0.0) {
                self.expected = Some(self.done as f64 / fraction);
            }
        }
        Ok(())
    }
}

/// Runs tasks on one thread until none is left. `hand_over` acts only on the calling thread.
fn work(
    shared: &Shared,
    mut task: Task,
    hand_over: &dyn Fn() -> bool,
    outer: &Control,
) -> Result<()> {
    let deadline = Deadline::default();
    let observer = |_: &Progress| deadline.allows(|| hand_over() && outer.observe());
    let control = &outer.for_steps(&observer);
    let mut worker = Worker {
        shared,
        hand_over,
        control,
        evaluator: Evaluator::new(shared.sweep, shared.on_masks, &deadline, control)?,
        tally: shared.tally.map(|by_genus| TaskTally::new(shared.sweep, by_genus)),
        task: 0,
        skip: 0,
        finished: Vec::new(),
        bytes: 0,
    };
    while worker.take(&mut task)? {
        for subtree in &task.subtrees {
            if let Some(tally) = worker.tally.as_mut().filter(|_| worker.skip > 0)
                && let count = subtree.count(control)?
                && count <= worker.skip
            {
                tally.skip(count);
                worker.skip -= count;
                continue;
            }
            subtree.visit(|small| worker.fold(Subject::Small(small)))?;
        }
        task.entries().iter().try_for_each(|entry| worker.fold(Subject::Entry(entry)))?;
        worker.publish(true)?;
    }
    Ok(())
}

struct Worker<'a, 's> {
    shared: &'a Shared<'a, 's>,
    hand_over: &'a dyn Fn() -> bool,
    control: &'a Control<'a>,
    evaluator: Evaluator<'a>,
    tally: Option<TaskTally>,
    /// The number of the current task, and how many of its next monoids are skipped.
    task: u64,
    skip: u64,
    /// Not yet published, and their bytes.
    finished: Vec<Finished>,
    bytes: usize,
}

impl Worker<'_, '_> {
    /// Waits until `attempt` succeeds, and keeps the results flowing meanwhile.
    fn wait(&self, mut attempt: impl FnMut() -> Result<bool>) -> Result<()> {
        self.control.wait_for(|| match (self.hand_over)() {
            true => attempt().map(|ready| ready.then_some(())).transpose(),
            false => Some(Err(Error::Cancelled)),
        })?
    }

    /// Starts on `task`, which is filled first unless it has a number. Returns `false` at the end.
    fn take(&mut self, task: &mut Task) -> Result<bool> {
        let shared = self.shared;
        self.wait(|| {
            if task.number.is_none() && shared.order().has_room(None, shared.most_waiting) {
                shared.deal(task, self.control)?;
            }
            Ok(task.number.is_some() || shared.order().end.is_some())
        })?;
        let Some(number) = task.number.take() else { return Ok(false) };
        (self.task, self.skip) = (number, task.skip);
        Ok(true)
    }

    /// Adds one monoid to the rows or to the tally.
    #[inline]
    fn fold(&mut self, subject: Subject) -> Result<()> {
        if self.skip > 0 {
            return self.pass_over(subject);
        }
        let on_masks = self.evaluator.try_masks(subject)?;
        if on_masks
            && let Some(tally) = &mut self.tally
            && tally.count(&self.evaluator, subject)?
        {
            return Ok(());
        }
        self.add_row(subject, on_masks)
    }

    fn pass_over(&mut self, subject: Subject) -> Result<()> {
        self.skip -= 1;
        self.control.tick(100)?;
        match &mut self.tally {
            Some(tally) => tally.skip(1),
            None => self.keep(subject.row()?)?,
        }
        Ok(())
    }

    #[inline(never)]
    fn add_row(&mut self, subject: Subject, on_masks: bool) -> Result<()> {
        let row = if on_masks { self.evaluator.row(subject, true) } else { self.compute(subject) }?;
        let Some(tally) = &mut self.tally else { return self.keep(row) };
        tally.add(row, on_masks.then_some(&self.evaluator.small_values), subject)?;
        if tally.bytes > self.shared.most_waiting / 8 { self.publish(false) } else { Ok(()) }
    }

    fn keep(&mut self, row: Row) -> Result<()> {
        self.bytes += row.bytes();
        try_reserve(&mut self.finished, 1, WHAT)?;
        self.finished.push(Finished::Row(row));
        if self.bytes > self.shared.most_waiting / 64 { self.publish(false) } else { Ok(()) }
    }

    /// Puts the results so far into the queue. Before the end of the task, waits for room there.
    fn publish(&mut self, is_done: bool) -> Result<()> {
        if let Some(tally) = &mut self.tally {
            self.bytes += tally.bytes;
            try_reserve(&mut self.finished, 1, WHAT)?;
            self.finished.push(Finished::Tally(tally.take()));
        }
        let (shared, bytes) = (self.shared, std::mem::take(&mut self.bytes));
        shared.order().publish(self.task, &mut self.finished, bytes, is_done)?;
        if is_done {
            return Ok(());
        }
        self.wait(|| Ok(shared.order().has_room(Some(self.task), shared.most_waiting)))
    }

    /// The row of a monoid that may take long, and much of the budget.
    fn compute(&mut self, subject: Subject) -> Result<Row> {
        if !self.finished.is_empty() {
            self.publish(false)?;
        }
        let shared = self.shared;
        if shared.threads == 1 {
            return self.evaluator.row(subject, false);
        }
        let unless_reserved = |change: fn(&mut Order)| {
            let mut order = shared.order();
            let is_free = !order.is_reserved;
            is_free.then(|| change(&mut order));
            Ok(is_free)
        };
        self.wait(|| unless_reserved(|order| order.computing += 1))?;
        let row = self.evaluator.row(subject, false);
        shared.order().computing -= 1;
        if !row.as_ref().is_ok_and(Row::is_past_budget) {
            return row;
        }
        // Threads share the memory budget, so a monoid that passed it is tried again while they wait.
        drop(row);
        self.wait(|| unless_reserved(|order| order.is_reserved = true))?;
        self.wait(|| Ok(shared.order().computing == 0))?;
        let row = self.evaluator.row(subject, false);
        shared.order().is_reserved = false;
        row
    }
}
