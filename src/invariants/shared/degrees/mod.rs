//! The catenary and tame degrees of elements, from thresholds or by listing (docs/algorithms/catenary.md).

mod layer;
mod turns;

use std::ops::Deref;

use crate::containers::window::{Tabled, look_up, recall};
use crate::description::prelude::{Call, Value, WHAT};
use crate::invariants::prelude::*;
use crate::structures::degrees::boxes::Boxes;
use crate::structures::degrees::thresholds::{Periodic, Span, Thresholds, raise_periodically};
use crate::structures::lattice;

/// The methods for c(n).
pub(crate) const OF_ELEMENTS: Methods = Methods::of(&[
    Method::Lattice,
    Method::Listing,
    Method::Programs,
    Method::Search,
    Method::Formula,
])
.with_akin(&[Method::Lattice, Method::Programs, Method::Search]);

/// The degree of an element whose factorizations all have one length.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum OneLength {
    Zero,
    Catenary,
    Other,
}

/// About the work of the thresholds, given the leads of a catenary degree.
pub(crate) fn thresholds_work(generators: &[i64]) -> f64 {
    let greatest = generators[generators.len() - 1];
    THRESHOLDS_PER_RESIDUE * greatest as f64 * (generators.len() as f64).powi(2)
}

/// The work of the programs for `count` elements, given those leads.
pub(crate) fn programs_work(generators: &[i64], count: f64) -> f64 {
    count * estimates::one_optimum(generators)
}

/// A method that takes one element at a time, and builds no thresholds.
pub(crate) struct Rival {
    /// About its work for so many elements, or infinity if the default is to pass it over.
    pub work: fn(&[i64], f64) -> f64,
    /// Writes the degrees from an element on.
    pub fill: fn(&Semigroup, &BigInt, &mut [i64], &Control) -> Result<()>,
}

/// What tells the kinds of catenary degree and the tame degree apart.
pub(crate) struct Degree {
    /// The key under which its work is kept.
    pub key: Key,
    pub methods: Methods,
    /// Adds the weighted leads for the generators and the limit of the boxes.
    pub add_leads: fn(&Semigroup, &mut Boxes, &Control) -> Result<()>,
    /// About the work of the leads that the programs need too, and the further work of the thresholds.
    pub leads_work: fn(&[i64]) -> f64,
    pub thresholds_work: fn(&[i64]) -> f64,
    pub of_one_length: OneLength,
    pub programs: Rival,
    pub search: Option<Rival>,
    pub of_set: fn(&Vectors, &Control) -> Result<i64>,
    /// About how many others each vector is compared with, given their number and width.
    pub comparisons: fn(u64, u64) -> u64,
}

impl Degree {
    /// The degree of `n`, if earlier calls have left a table that holds it. This comes before any choice,
    /// which would cost more than the look-up.
    #[inline]
    fn remembered(&self, s: &Semigroup, n: &BigInt, control: &Control) -> Option<i64> {
        control.method_among(self.methods).ok().filter(|method| *method == Method::Auto)?;
        look_up::<Buffer<i64>>(self.key, n.to_i64()?, &s.kept, control)?.ok()
    }

    pub(crate) fn of(&'static self, s: &Semigroup, n: BigInt, control: &Control) -> Result<i64> {
        if let Some(degree) = self.remembered(s, &n, control) {
            return Ok(degree);
        }
        let ((s, method), n) = (s.route(self.methods, control)?, element(n)?);
        if let Some(two) = Two::chosen(s.generators(), method)? {
            return Ok(two.degrees(self.key == Key::Tame, &n, control)?.next());
        }
        let single = &|| {
            let mut degree = [0];
            let usual = |out: &mut [i64]| self.at(&s, &n, method, control).map(|own| out[0] = own);
            self.fill_by_turns(&s, (&n, &mut degree), method, control, &usual).map(|()| degree[0])
        };
        let (Some(n), Method::Auto) = (n.to_i64(), method) else { return single() };
        let table = &|range: RangeInclusive<i64>| {
            let mut table = control.zeroed("a table of degrees", table_len(&range))?;
            self.usual_cursor(&*s, range, method, control)?
                .fill(&mut table, control)
                .map(|()| table)
        };
        let table_work = &|_: &_| self.table_work(&s);
        let degrees = Tabled { key: self.key, first_len: 256, table_work, single, table };
        recall(degrees, n, &s.kept, control)
    }

    /// The degrees over `range`.
    pub(crate) fn cursor<'a>(
        &'static self,
        s: &'a Semigroup,
        range: RangeInclusive<i64>,
        control: &Control,
    ) -> Result<Box<dyn Cursor + 'a>> {
        let ((s, method), mut next) = (s.route(self.methods, control)?, *range.start());
        if let Some(two) = Two::for_table(s.generators(), method, table_len(&range))? {
            return Ok(Box::new(two.degrees(self.key == Key::Tame, &next.into(), control)?));
        }
        if !self.has_rival(&s, table_len(&range), method) {
            return self.usual_cursor(s, range, method, control);
        }
        Ok(Box::new(move |out: &mut [i64], control: &Control| {
            let (first, last) = (next, next.saturating_add(out.len() as i64 - 1));
            next = last.saturating_add(1);
            let usual = |out: &mut [i64]| {
                self.usual_cursor(&*s, first..=last, method, control)?.fill(out, control)
            };
            self.fill_by_turns(&s, (&first.into(), out), method, control, &usual)
        }))
    }

    /// The same, by the thresholds or by listing.
    fn usual_cursor<'a>(
        &'static self,
        s: impl Deref<Target = Semigroup> + 'a,
        range: RangeInclusive<i64>,
        method: Method,
        control: &Control,
    ) -> Result<Box<dyn Cursor + 'a>> {
        let mut next = *range.start();
        let count = |total: &mut u64| {
            s.denumerants_by(range.clone(), Method::Auto, control, |_, count| {
                *total = total.saturating_add(self.listing_work(&s, &count));
                Ok(())
            })
        };
        let span = span(&next.into(), &(*range.end()).into());
        if let Some(thresholds) = self.thresholds_if_cheaper(&s, method, span, count, control)? {
            return Ok(Box::new(thresholds.cursor(next, control)?));
        }
        Ok(Box::new(move |out: &mut [i64], control: &Control| {
            out.iter_mut().try_for_each(|value| {
                *value = s.of_factorizations(&next.into(), control, self.of_set)?;
                next = next.saturating_add(1);
                control.tick(LEAST_CALL as usize)
            })
        }))
    }

    /// A table that ends past 64 bits, where every threshold is passed.
    pub(crate) fn far_table(&self, c: &Call, len: usize) -> Result<Option<Value>> {
        let ((s, method), control) = (c.semigroup()?.route(self.methods, c.control)?, c.control);
        let from = &c.arguments[0];
        if method == Method::Listing || *from < BigInt::ZERO || len < 2 {
            return Ok(None);
        }
        let mut table = control.untouched(WHAT, len)?;
        if let Some(two) = Two::chosen(s.generators(), method)? {
            two.degrees(self.key == Key::Tame, from, control)?.fill(&mut table, control)?;
            return Value::list(table.into_vec(), control).map(Some);
        }
        let usual = |out: &mut [i64]| self.fill_far(&s, from, out, method, control);
        self.fill_by_turns(&s, (from, &mut table), method, control, &usual)?;
        Value::list(table.into_vec(), control).map(Some)
    }

    fn fill_far(
        &self,
        s: &Semigroup,
        from: &BigInt,
        table: &mut [i64],
        method: Method,
        control: &Control,
    ) -> Result<()> {
        let span = span(from, &(from + table.len() - 1));
        let build = || {
            self.kept_thresholds(s, span)
                .map_or_else(|| self.roomy_thresholds(s, span, control), Ok)
        };
        let Some(thresholds) = control.trial(u64::MAX, build)? else {
            let mut entries = table.iter_mut().enumerate();
            return entries.try_for_each(|(offset, entry)| {
                self.at(s, &(from + offset), method, control).map(|degree| *entry = degree)
            });
        };
        let mut cursor = thresholds.cursor(span.0, control)?;
        let near = from.to_i64().map_or(0, |from| table_len(&(from..=i64::MAX)));
        cursor.fill(&mut table[..near], control)?;
        for period in cursor.final_tables(control)? {
            for (block, start) in table[near..].chunks_mut(BLOCK).zip((near..).step_by(BLOCK)) {
                let phase = big_div_rem(&(from + start), period.len() as i64).1;
                raise_periodically(block, phase, period, control)?;
            }
        }
        Ok(())
    }

    /// Thresholds that are right for the integers of the span at least.
    pub(crate) fn thresholds_over(
        &self,
        s: &Semigroup,
        (first, limit): Span,
        control: &Control,
    ) -> Result<Arc<Thresholds>> {
        if let Some(kept) = self.kept_thresholds(s, (first, limit)) {
            return Ok(kept);
        }
        // Elements far below the first are left out, until a call has wanted one.
        let earlier = s.kept.get::<Thresholds>(self.key).map(|kept| kept.first);
        let floor =
            if earlier.is_none_or(|from| (1..=first).contains(&from)) { first / 4 } else { 0 };
        let generators = first_up_to(s.generators(), limit);
        lattice::check_variables(generators.len())?;
        let before = control.work_done();
        let mut boxes = Boxes::new(generators, (floor, limit), control)?;
        (self.add_leads)(s, &mut boxes, control)?;
        let thresholds = boxes.finish(control)?;
        let spent = control.work_done() - before;
        s.kept.change_note::<Thresholds>(self.key, |note| note.spent = spent);
        Ok(s.kept.put(self.key, thresholds, control))
    }

    fn kept_thresholds(&self, s: &Semigroup, (first, limit): Span) -> Option<Arc<Thresholds>> {
        s.kept.get::<Thresholds>(self.key).filter(|kept| kept.first <= first && kept.limit >= limit)
    }

    /// Thresholds that reach past `limit`, for the calls that may follow: a little at first, and
    /// once those are outgrown, as far as a few times their work allows.
    fn roomy_thresholds(
        &self,
        s: &Semigroup,
        (first, limit): Span,
        control: &Control,
    ) -> Result<Arc<Thresholds>> {
        let up_to = |limit| self.thresholds_over(s, (first, limit), control);
        let further = |more: i128| limit.saturating_add(more).min(limit.max(i64::MAX.into()));
        if s.kept.get::<Thresholds>(self.key).is_none() {
            return up_to(further(limit >> 10));
        }
        let allowance = 4 * (s.kept.note::<Thresholds>(self.key).spent + LEAST_THRESHOLDS);
        for limit in [i128::MAX, further(limit)] {
            if let Some(found) = control.trial(allowance, || up_to(limit))? {
                return Ok(found);
            }
        }
        up_to(limit)
    }

    /// One value, with no table around it.
    fn at(&self, s: &Semigroup, n: &BigInt, method: Method, control: &Control) -> Result<i64> {
        if let Some(value) = s.kept.read(self.key, |periodic: &Periodic| periodic.at(n)) {
            return Ok(value);
        }
        // Tables by residue are worth building only at a second call, which finds the thresholds kept.
        if let Some(thresholds) = self.kept_thresholds(s, span(n, n))
            && *n > thresholds.end().into()
            && control
                .may_keep(16 * s.generators().iter().map(|&n| n.min(1 << 32) as u64).sum::<u64>())
            && let Some(periodic) =
                control.trial(u64::MAX, || Periodic::new(thresholds, control))?
            && let Some(value) = s.kept.put(self.key, periodic, control).at(n)
        {
            return Ok(value);
        }
        let count = |total: &mut u64| {
            // Listing holds lengths in 64 bits.
            *total = if n.bits() < 126 && (n / s.generators()[0]).bits() < 64 {
                self.listing_work(s, &s.denumerant_by(n, Method::Auto, control)?)
            } else {
                u64::MAX
            };
            Ok(())
        };
        match self.thresholds_if_cheaper(s, method, span(n, n), count, control)? {
            Some(thresholds) if *n >= BigInt::ZERO => thresholds.at(n, control),
            _ => s.of_factorizations(n, control, self.of_set),
        }
    }

    /// About the work of a call that compares this many factorizations.
    fn listing_work(&self, s: &Semigroup, count: &BigInt) -> u64 {
        let count = count.to_u64().unwrap_or(u64::MAX) as f64;
        (self.comparing(count, s.generators().len()) as u64).saturating_add(LEAST_CALL)
    }

    /// The thresholds over `span`, unless they cost more than `count` says that listing does.
    fn thresholds_if_cheaper(
        &self,
        s: &Semigroup,
        method: Method,
        span: Span,
        count: impl Fn(&mut u64) -> Result<()>,
        control: &Control,
    ) -> Result<Option<Arc<Thresholds>>> {
        match method {
            Method::Listing => return Ok(None),
            Method::Lattice => return self.thresholds_over(s, span, control).map(Some),
            Method::Auto => {}
            _ => return Err(method.unwired()),
        }
        if let Some(kept) = self.kept_thresholds(s, span) {
            return Ok(Some(kept));
        }
        let thresholds = || self.roomy_thresholds(s, span, control);
        let listing_within = |allowance| {
            let mut listing = 0;
            let counted = control.trial(allowance, || count(&mut listing))?;
            Ok(counted.map(|()| listing).filter(|&work| work < u64::MAX))
        };
        // Most calls end in one of the first two trials.
        let mut listing = listing_within(BRIEF_COUNT)?;
        if listing.is_none() {
            if let Some(thresholds) = control.trial(BRIEF_THRESHOLDS, thresholds)? {
                return Ok(Some(thresholds));
            }
            listing = listing_within(LONG_COUNT)?;
        }
        match listing {
            Some(..LEAST_THRESHOLDS) => Ok(None),
            Some(work) => control.trial(work, thresholds),
            None => thresholds().map(Some),
        }
    }
}

impl Lengths<'_> {
    /// The length of a shortest factorization of `value` that uses `generator`.
    pub(crate) fn shortest_using(
        &mut self,
        generator: i64,
        value: i128,
        control: &Control,
    ) -> Result<Option<i64>> {
        let rest = self.extreme(&(value - i128::from(generator)).into(), End::Shortest, control)?;
        rest.map(|length| narrow(length + 1, "a length")).transpose()
    }
}

fn span(first: &BigInt, last: &BigInt) -> Span {
    let [first, last] =
        [first, last].map(|end| end.max(&BigInt::ZERO).to_i128().unwrap_or(i128::MAX));
    (first.min(i64::MAX.into()) as i64, last)
}
