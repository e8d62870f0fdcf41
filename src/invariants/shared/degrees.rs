//! What the catenary and tame degrees of elements share: the choice between thresholds and listing.

use std::ops::RangeInclusive;
use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::base::arithmetic::{big_div_rem, element};
use crate::base::costs::{BRIEF_COUNT, BRIEF_THRESHOLDS, LEAST_CALL, LEAST_THRESHOLDS, LONG_COUNT};
use crate::base::method::Methods;
use crate::containers::cursor::{BLOCK, Cursor, range_of, stream_blocks, table_len};
use crate::containers::kept::Key;
use crate::containers::window::{Tabled, look_up, recall};
use crate::control::Buffer;
use crate::description::prelude::{Call, Value, WHAT};
use crate::invariants::closed_forms::two::{self, Two};
use crate::structures::degrees::boxes::Boxes;
use crate::structures::degrees::thresholds::{
    DegreeCursor, Periodic, Thresholds, raise_periodically,
};
use crate::structures::lattice;
use crate::{Control, Method, Result, Semigroup, Vectors};

pub(crate) const OF_ELEMENTS: Methods =
    Methods::of(&[Method::Lattice, Method::Listing, Method::Formula]);

/// What tells the two degrees apart.
pub(crate) struct Degree {
    /// Under which its work is kept.
    pub key: Key,
    /// Adds the weighted leads over the first generators, right for the integers up to a limit.
    pub add_leads: fn(&Semigroup, &[i64], i128, &mut Boxes, &Control) -> Result<()>,
    pub of_set: fn(&Vectors, &Control) -> Result<i64>,
    /// About how many others each vector is compared with, given their number and width.
    pub comparisons: fn(u64, u64) -> u64,
}

/// The bodies of the public functions.
impl Degree {
    /// The degree of `n`, if a loop has earned a table that holds it. This comes before any choice,
    /// which would cost more than the look-up.
    #[inline]
    pub(crate) fn remembered(&self, s: &Semigroup, n: &BigInt, control: &Control) -> Option<i64> {
        control.method_among(OF_ELEMENTS).ok().filter(|method| *method == Method::Auto)?;
        look_up::<Degrees>(self.key, n.to_i64()?, &s.kept, control)?.ok()
    }

    pub(crate) fn of(&'static self, s: &Semigroup, n: BigInt, control: &Control) -> Result<i64> {
        let ((s, method), n) = (s.route(OF_ELEMENTS, control)?, element(n)?);
        if let Some(two) = Two::chosen(s.generators(), method)? {
            return Ok(two.degrees(self.key == Key::Tame, &n, control)?.next());
        }
        let degrees = Degrees { s: &s, degree: self, method };
        match n.to_i64() {
            Some(n) if method == Method::Auto => recall(&degrees, n, &s.kept, control),
            _ => degrees.at(&n, control),
        }
    }

    pub(crate) fn fill(
        &'static self,
        s: &Semigroup,
        from: i64,
        out: &mut [i64],
        control: &Control,
    ) -> Result<()> {
        let (s, method) = s.route(OF_ELEMENTS, control)?;
        let degrees = Degrees { s: &s, degree: self, method };
        degrees.cursor(range_of(from, out.len())?, control)?.fill(out, control)
    }

    pub(crate) fn stream(
        &'static self,
        s: &Semigroup,
        range: RangeInclusive<i64>,
        control: &Control,
        visit: impl FnMut(i64, &[i64]) -> Result<()>,
    ) -> Result<()> {
        let (s, method) = s.route(OF_ELEMENTS, control)?;
        let degrees = Degrees { s: &s, degree: self, method };
        stream_blocks(range.clone(), degrees.cursor(range, control)?, control, visit)
    }

    /// A table that ends past 64 bits, where every threshold is passed.
    pub(crate) fn far_table(&self, c: &Call, len: usize) -> Result<Option<Value>> {
        let ((s, method), control) = (c.semigroup()?.route(OF_ELEMENTS, c.control)?, c.control);
        let (from, span) = (&c.arguments[0], span(&c.arguments[0], &c.arguments[1]));
        if method == Method::Listing || *from < BigInt::ZERO || len < 2 {
            return Ok(None);
        }
        let mut table = control.untouched(WHAT, len)?;
        if let Some(two) = Two::chosen(s.generators(), method)? {
            two.degrees(self.key == Key::Tame, from, control)?.fill(&mut table, control)?;
            return Value::list(table.into_vec(), control).map(Some);
        }
        let build = || {
            self.kept_thresholds(&s, span)
                .map_or_else(|| self.roomy_thresholds(&s, span, control), Ok)
        };
        let Some(thresholds) = control.trial(u64::MAX, build)? else { return Ok(None) };
        let mut cursor = thresholds.cursor(span.0, control)?;
        let near = from.to_i64().map_or(0, |from| table_len(&(from..=i64::MAX)));
        cursor.fill(&mut table[..near], control)?;
        for period in cursor.final_tables(control)? {
            for (block, start) in table[near..].chunks_mut(BLOCK).zip((near..).step_by(BLOCK)) {
                let phase = big_div_rem(&(from + start), period.len() as i64).1;
                raise_periodically(block, phase, period, control)?;
            }
        }
        Value::list(table.into_vec(), control).map(Some)
    }

    /// Right for the integers from 0 to `limit` at least.
    pub(crate) fn thresholds(
        &self,
        s: &Semigroup,
        limit: i128,
        control: &Control,
    ) -> Result<Arc<Thresholds>> {
        self.thresholds_over(s, (0, limit), control)
    }

    fn thresholds_over(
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
        let all = s.generators();
        let generators =
            &all[..all.partition_point(|&generator| i128::from(generator) <= limit).max(1)];
        lattice::check_variables(generators.len())?;
        let before = control.work_done();
        let mut boxes = Boxes::new(generators, (floor, limit), control)?;
        (self.add_leads)(s, generators, limit, &mut boxes, control)?;
        let thresholds = boxes.finish(control)?;
        s.kept
            .change_note::<Thresholds>(self.key, |note| note.spent = control.work_done() - before);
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
}

/// One degree of one semigroup, by one method.
#[derive(Clone, Copy)]
struct Degrees<'a> {
    s: &'a Semigroup,
    degree: &'static Degree,
    method: Method,
}

impl<'a> Degrees<'a> {
    fn at(self, n: &BigInt, control: &Control) -> Result<i64> {
        let Self { s, degree, .. } = self;
        if let Some(value) = s.kept.read(degree.key, |periodic: &Periodic| periodic.at(n)) {
            return Ok(value);
        }
        // Tables by residue repay only a second call.
        if let Some(thresholds) = degree.kept_thresholds(s, span(n, n))
            && *n > thresholds.end().into()
            && control
                .may_keep(16 * s.generators().iter().map(|&n| n.min(1 << 32) as u64).sum::<u64>())
            && let Some(periodic) =
                control.trial(u64::MAX, || Periodic::new(thresholds, control))?
            && let Some(value) = s.kept.put(degree.key, periodic, control).at(n)
        {
            return Ok(value);
        }
        let count = |total: &mut u64| {
            // Listing holds lengths in 64 bits.
            *total = if n.bits() < 126 && (n / s.generators()[0]).bits() < 64 {
                self.listing_work(&s.denumerant_by(n, Method::Auto, control)?)
            } else {
                u64::MAX
            };
            Ok(())
        };
        match self.thresholds_if_cheaper(span(n, n), count, control)? {
            Some(thresholds) if *n >= BigInt::ZERO => thresholds.at(n, control),
            _ => s.of_factorizations(n, control, degree.of_set),
        }
    }

    fn cursor(self, range: RangeInclusive<i64>, control: &Control) -> Result<Route<'a>> {
        let (first, last) = (*range.start(), *range.end());
        if let Some(two) = Two::for_table(self.s.generators(), self.method, table_len(&range))? {
            let is_tame = self.degree.key == Key::Tame;
            return two.degrees(is_tame, &first.into(), control).map(Route::Formula);
        }
        let count = |total: &mut u64| {
            self.s.denumerants_by(range.clone(), Method::Auto, control, |_, count| {
                *total = total.saturating_add(self.listing_work(&count));
                Ok(())
            })
        };
        Ok(match self.thresholds_if_cheaper(span(&first.into(), &last.into()), count, control)? {
            Some(thresholds) => Route::Thresholds(thresholds.cursor(first, control)?),
            None => Route::Listing(self, first),
        })
    }

    /// About the work of comparing this many factorizations.
    fn listing_work(self, count: &BigInt) -> u64 {
        let (count, width) = (count.to_u64().unwrap_or(u64::MAX), self.s.generators().len() as u64);
        let comparisons = (self.degree.comparisons)(count, width);
        count.saturating_mul(comparisons).saturating_mul(2 + width).saturating_add(LEAST_CALL)
    }

    /// The thresholds over `span`, unless they cost more than `count` says that listing does.
    fn thresholds_if_cheaper(
        self,
        span: Span,
        count: impl Fn(&mut u64) -> Result<()>,
        control: &Control,
    ) -> Result<Option<Arc<Thresholds>>> {
        let Self { s, degree, method } = self;
        match method {
            Method::Listing => return Ok(None),
            Method::Lattice => return degree.thresholds_over(s, span, control).map(Some),
            Method::Auto => {}
            _ => return Err(method.unwired()),
        }
        if let Some(kept) = degree.kept_thresholds(s, span) {
            return Ok(Some(kept));
        }
        let thresholds = || degree.roomy_thresholds(s, span, control);
        let listing_within = |allowance| {
            let mut listing = 0;
            Ok(control
                .trial(allowance, || count(&mut listing))?
                .map(|()| listing)
                .filter(|&work| work < u64::MAX))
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

/// The first and the last integer that thresholds are wanted for.
type Span = (i64, i128);

fn span(first: &BigInt, last: &BigInt) -> Span {
    let [first, last] =
        [first, last].map(|end| end.max(&BigInt::ZERO).to_i128().unwrap_or(i128::MAX));
    (first.min(i64::MAX.into()) as i64, last)
}

impl Tabled for Degrees<'_> {
    type Table = Buffer<i64>;
    type Entry = i64;

    fn key(&self) -> Key {
        self.degree.key
    }

    fn first_len(&self) -> i64 {
        256
    }

    fn single(&self, n: i64, control: &Control) -> Result<i64> {
        self.at(&n.into(), control)
    }

    fn table(&self, range: RangeInclusive<i64>, control: &Control) -> Result<Buffer<i64>> {
        let mut table = control.zeroed("a table of degrees", table_len(&range))?;
        self.cursor(range, control)?.fill(&mut table, control)?;
        Ok(table)
    }

    fn entry(table: &Buffer<i64>, index: usize, _: &Control) -> Result<i64> {
        Ok(table[index])
    }
}

enum Route<'a> {
    Thresholds(DegreeCursor),
    Formula(two::Degrees),
    /// With the next integer.
    Listing(Degrees<'a>, i64),
}

impl Cursor for Route<'_> {
    fn fill(&mut self, out: &mut [i64], control: &Control) -> Result<()> {
        match self {
            Self::Thresholds(cursor) => cursor.fill(out, control),
            Self::Formula(cursor) => cursor.fill(out, control),
            Self::Listing(degrees, next) => out.iter_mut().try_for_each(|value| {
                *value =
                    degrees.s.of_factorizations(&(*next).into(), control, degrees.degree.of_set)?;
                *next = next.saturating_add(1);
                control.tick(LEAST_CALL as usize)
            }),
        }
    }
}
