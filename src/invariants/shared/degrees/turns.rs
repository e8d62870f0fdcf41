//! The choice between the thresholds, which serve every element, and the methods that take one at a time.

use super::{Degree, OneLength, Rival, layer, span};
use crate::invariants::prelude::*;
use crate::invariants::shared::weights::KeptLeads;
use crate::structures::degrees::leads::WHAT;
use crate::structures::degrees::thresholds::Thresholds;
use crate::structures::integer_program::fiber::Fibers;
use crate::structures::lengths::frame::is_close;

impl Degree {
    /// The work of `programs` and of `search` for `len` elements, and that of the leads.
    fn estimates(&self, generators: &[i64], len: usize) -> [f64; 3] {
        let work = |rival: &Rival| (rival.work)(generators, len as f64);
        [
            work(&self.programs),
            self.search.as_ref().map_or(f64::INFINITY, work),
            (self.leads_work)(generators),
        ]
    }

    /// Whether a method that takes one element at a time is named, or may be the best for `len` of them.
    pub(super) fn has_rival(&self, s: &Semigroup, len: usize, method: Method) -> bool {
        if method != Method::Auto || s.generators().len() < 3 || len == 0 {
            return matches!(method, Method::Programs | Method::Search);
        }
        let [programs, search, leads] = self.estimates(s.generators(), len);
        let thresholds = (self.thresholds_work)(s.generators());
        // With neither on offer, listing still needs its turn where the thresholds are costly.
        programs < thresholds
            || search < thresholds + leads
            || programs.is_infinite() && thresholds > BRIEF_THRESHOLDS as f64 * len as f64
    }

    /// The least work of a table for a loop, as far as is known. A loop whose elements have a rival
    /// method earns costly thresholds first.
    pub(super) fn table_work(&self, s: &Semigroup) -> u64 {
        let is_rivalled = (self.thresholds_work)(s.generators()) > BRIEF_COUNT as f64
            && self.has_rival(s, 1, Method::Auto)
            && s.kept.get::<Thresholds>(self.key).is_none();
        if is_rivalled { u64::MAX } else { 0 }
    }

    /// Writes the degrees from an element on. `usual` does so by the thresholds or by listing.
    pub(super) fn fill_by_turns(
        &self,
        s: &Semigroup,
        (from, out): (&BigInt, &mut [i64]),
        method: Method,
        control: &Control,
        usual: &dyn Fn(&mut [i64]) -> Result<()>,
    ) -> Result<()> {
        let (generators, len) = (s.generators(), out.len());
        if !self.has_rival(s, len, method) {
            return usual(out);
        }
        // Programs would serve these at once, but take only a few generators.
        if method == Method::Auto
            && generators.len() > MAX_PROGRAM_GENERATORS
            && self.of_one_length != OneLength::Other
            && is_close(generators)
        {
            let by_layers = || layer::fill(s, self.of_one_length, from, out, control);
            if control.trial(LONG_COUNT.saturating_mul(len as u64), by_layers)? == Some(true) {
                return Ok(());
            }
        }
        let mut run = |method| match (method, &self.search) {
            (Method::Lattice, _) => usual(out),
            (Method::Programs, _) => (self.programs.fill)(s, from, out, control),
            (Method::Search, Some(search)) => (search.fill)(s, from, out, control),
            (Method::Listing, _) => out.iter_mut().enumerate().try_for_each(|(offset, degree)| {
                *degree = s.of_factorizations(&(from + offset), control, self.of_set)?;
                control.tick(LEAST_CALL as usize)
            }),
            _ => Err(method.unwired()),
        };
        let last = from + len - 1;
        if method != Method::Auto {
            return run(method);
        } else if self.kept_thresholds(s, span(from, &last)).is_some() {
            return run(Method::Lattice);
        }

        let thresholds = (self.thresholds_work)(generators);
        let Note { spent, retry_at, .. } = s.kept.note::<KeptLeads>(self.key);
        let is_earned = spent as f64 >= PATIENCE * thresholds;
        if spent >= retry_at && (is_earned || s.kept.get::<Thresholds>(self.key).is_some()) {
            // They can cost far more than expected. Then other methods must spend as much again before the next try.
            let allowance = spent.saturating_add(thresholds as u64).saturating_mul(2);
            if control.trial(allowance, || run(Method::Lattice))?.is_some() {
                return Ok(());
            }
            let retry_at = spent.saturating_add(allowance.saturating_mul(2));
            s.kept.change_note::<KeptLeads>(self.key, |note| note.retry_at = retry_at);
        }

        let [programs, search, leads] = self.estimates(generators, len);
        let leads = if s.kept.get::<KeptLeads>(self.key).is_some() { 0.0 } else { leads };
        let residues = 8 * generators[generators.len() - 1] as u128 * generators.len() as u128;
        let fits = usize::try_from(residues).is_ok_and(|bytes| control.afford(WHAT, bytes).is_ok());
        // Unless its bounds meet, the search needs leads too, and is then seldom faster than programs.
        let is_search_late =
            (programs..programs + leads).contains(&search) && !is_close(generators);
        let mut queue = [
            (self.listing_estimate(generators, &last) * len as f64, Method::Listing),
            (programs + leads, Method::Programs),
            (if is_search_late { search + leads } else { search }, Method::Search),
            (
                if fits { (thresholds + leads).min(f64::MAX) } else { f64::INFINITY },
                Method::Lattice,
            ),
        ];
        s.kept.without::<KeptLeads, _>(self.key, control, || {
            // The estimate is for a typical element, and this one may have far fewer factorizations.
            let others = queue[1..].iter().fold(f64::INFINITY, |least, own| least.min(own.0));
            let glance = ((others / 2.0) as u64).min(LONG_COUNT);
            if queue[0].0 > others {
                let least = self.least_listing(generators, from, control)?;
                if least >= HOPELESS {
                    // Its refusal for memory would hide the cause that stops the others.
                    queue[0].0 = f64::INFINITY;
                } else if least < glance as f64
                    && control.trial(glance, || run(Method::Listing))?.is_some()
                {
                    return Ok(());
                }
            }
            let glance = search.min(SEARCH_BEFORE_PROGRAMS * leads) as u64;
            if is_search_late
                && queue[0].0 > search
                && control.trial(glance, || run(Method::Search))?.is_some()
            {
                return Ok(());
            }
            control.take_turns(Method::Auto, &mut queue, run)
        })
    }

    fn listing_estimate(&self, generators: &[i64], n: &BigInt) -> f64 {
        let listing = estimates::walk(generators, n).min(estimates::depth_first(generators, n));
        let count = estimates::expected_count(generators, n);
        (listing + self.comparing(count, generators.len())).min(f64::MAX)
    }

    /// The work of comparing those factorizations that `n` surely has.
    fn least_listing(&self, generators: &[i64], n: &BigInt, control: &Control) -> Result<f64> {
        if !estimates::are_offered(generators) {
            return Ok(0.0);
        }
        let count =
            control.trial(u64::MAX, || Ok(Fibers::new(generators, control)?.least_count(n)))?;
        Ok(self.comparing(count.unwrap_or(0) as f64, generators.len()))
    }

    /// About the work of comparing `count` factorizations.
    pub(super) fn comparing(&self, count: f64, width: usize) -> f64 {
        let others = (self.comparisons)(count.min(u32::MAX.into()) as u64, width as u64);
        count * others as f64 * (2 + width) as f64
    }
}
