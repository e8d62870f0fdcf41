//! Length sets over a range. See docs/algorithms/factorizations.md.

use super::{OF_ELEMENTS, list_runs};
use crate::invariants::prelude::*;

const WHAT: &str = "the table of length sets";

impl Generators {
    /// L(n) for each n of `range`.
    pub fn length_set_table(
        &self,
        range: RangeInclusive<i64>,
        control: &Control,
    ) -> Result<SetTable> {
        let ((list, _), len) = (self.route(OF_ELEMENTS, control)?, table_len(&range));
        let admit = |lengths: usize| control.admit(WHAT, lengths, len);
        admit(len)?;
        let most_in_a_set = size(range.end().max(&0) / self.ascending()[0]) + 2;
        if admit(len.saturating_mul(most_in_a_set)).is_err() {
            admit(list.least_total_lengths(&range, control)?.saturating_add(len))?;
        }
        let mut table = SetList::new(WHAT, len, control)?;
        self.for_each_length_set(range, control, |_, set| {
            admit(table.values().len() + set.len())?;
            table.push(set)
        })?;
        Ok(table.finish())
    }

    /// Passes each integer of `range` to `visit` with its length set.
    pub fn for_each_length_set(
        &self,
        range: RangeInclusive<i64>,
        control: &Control,
        mut visit: impl FnMut(i64, &[i64]) -> Result<()>,
    ) -> Result<()> {
        let (list, method) = self.route(OF_ELEMENTS, control)?;
        let mut lengths = list.lengths_up_to(&(*range.end()).into(), method, control)?;
        let reduced = Reduced::new(self.ascending(), *range.end(), control)?;
        let last = range.end().max(&0) / reduced.divisor;
        let pays = || recurrence_pays(&reduced.weights, last, table_len(&range), control);
        let mut recurrence = (method == Method::Paper || (method == Method::Auto && pays()))
            .then(|| Recurrence::new(&reduced.weights, last, control))
            .transpose()?;
        let mut set = control.buffer(WHAT);
        for n in range.clone() {
            set.clear();
            match &mut recurrence {
                None => list_runs(&lengths.runs(&n.into(), control)?, &mut set, control)?,
                Some(_) if n < 0 || n % reduced.divisor != 0 => {}
                Some(recurrence) => {
                    recurrence.lengths(n / reduced.divisor, control)?.list(&mut set)?
                }
            }
            control.report(WHAT, n.abs_diff(*range.start()), table_len(&range) as u64);
            control.tick(30 + 2 * set.len())?;
            visit(n, &set)?;
        }
        Ok(())
    }

    /// A lower bound on the size of the table: past N*, the arithmetic progression in the middle of
    /// L(n) gains a term whenever n grows by n_1 n_k / D.
    fn least_total_lengths(&self, range: &RangeInclusive<i64>, control: &Control) -> Result<usize> {
        let mut lengths = self.lengths_up_to(&(*range.end()).into(), Method::Auto, control)?;
        let divisor = lengths.reduced.divisor as f64;
        let bound = |corners: &Corners| {
            let (frame, regular_from) = (corners.frame, corners.regular_from() as f64);
            let from = (*range.start() as f64 / divisor).max(regular_from);
            let to = *range.end() as f64 / divisor;
            let mean = ((from + to) / 2.0 - regular_from) * frame.span as f64
                / frame.least as f64
                / frame.greatest as f64;
            (0.99 * (to - from - 1.0).max(0.0) * mean) as usize
        };
        let least =
            control.trial(BEFORE_REFUSAL, || Ok(lengths.corners(control)?.map_or(0, bound)))?;
        Ok(least.unwrap_or(0))
    }
}

/// Whether running the recurrence from 0 to `last` is worth it for a table of `len` elements.
pub(crate) fn recurrence_pays(weights: &[i64], last: i64, len: usize, control: &Control) -> bool {
    len >= size(last / LEAST_SHARE_OF_TABLE) && Recurrence::work(weights, last, control) < u64::MAX
}
