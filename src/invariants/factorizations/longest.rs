//! Maximal denumerants: how many factorizations have the greatest length. See
//! docs/algorithms/factorizations.md.

use crate::invariants::prelude::*;

const WHAT: &str = "the maximal denumerant";

pub(super) const OF_ELEMENT: Methods = Methods::of(&[Method::Search, Method::Recurrence]);
pub(super) const OF_SEMIGROUP: Methods = Methods::of(&[Method::Recurrence]);

/// The greatest length, and how many factorizations have it.
#[derive(Clone, Copy)]
struct Longest {
    length: i64,
    /// Stays at `u64::MAX` once it gets there.
    count: u64,
}

impl Longest {
    const NONE: Self = Self { length: i64::MIN, count: 0 };

    fn or(self, other: Self) -> Self {
        let length = self.length.max(other.length);
        let share = |side: Self| if side.length == length { side.count } else { 0 };
        Self { length, count: share(self).saturating_add(share(other)) }
    }
}

/// Refuses a count that has saturated.
fn exact(count: u64) -> Result<BigInt> {
    if count == u64::MAX { Err(Error::Overflow(WHAT)) } else { Ok(count.into()) }
}

impl Semigroup {
    /// The number of longest factorizations of `n`; 0 outside the semigroup.
    pub fn maximal_denumerant_of(&self, n: impl Into<BigInt>, control: &Control) -> Result<BigInt> {
        let (s, method) = self.route(OF_ELEMENT, control)?;
        let (n, generators) = (element(n)?, s.generators());
        if (generators.len() <= 2 && method == Method::Auto) || n < BigInt::ZERO {
            return Ok(u8::from(s.has(&n, control)?).into());
        }
        let stable = self.longest_use_multiplicity_past();
        let sweep =
            (size(n.clone().min(stable.into())) as u64).saturating_mul(generators.len() as u64);
        if method == Method::Auto
            && sweep > LEAST_THRESHOLDS
            && let Some(Some(count)) =
                control.trial(sweep / 2, || s.longest_by_excess(&n, control))?
        {
            return exact(count.to_u64().unwrap_or(u64::MAX));
        }
        let n = match n.to_i128() {
            Some(n) if n <= stable => n,
            _ => stable - i128::from(big_div_rem(&(stable - n), generators[0]).1),
        };
        let by_search = || {
            let mut search = Knapsack::new(generators, control)?;
            let mut longest = Longest::NONE;
            search.start(n)?;
            // A run trades n_1 for n_2, so its first factorization is its only longest.
            while search.next_run(control)?.is_some() {
                longest = longest.or(Longest { length: search.solution.iter().sum(), count: 1 });
            }
            Ok(longest.count)
        };
        let searched = match method {
            Method::Search => Some(by_search()?),
            Method::Recurrence => None,
            Method::Auto => control
                .trial((size(n) as u64).saturating_mul(generators.len() as u64), by_search)?,
            _ => return Err(method.unwired()),
        };
        let mut count = searched.unwrap_or(0);
        if searched.is_none() {
            self.sweep_longest(narrow(n, WHAT)?, control, |at| count = at.count)?;
        }
        exact(count)
    }

    /// The greatest [`Self::maximal_denumerant_of`] of any element.
    pub fn maximal_denumerant(&self, control: &Control) -> Result<BigInt> {
        let ((s, _), mut count) = (self.route(OF_SEMIGROUP, control)?, 1);
        if let [first, second, _, ..] = *self.generators() {
            // A factorization without n_1 has length at most n / n_2, and the longest one has at
            // least (n − F − n_1) / n_1.
            let frobenius = control.by_default(|own| s.frobenius_number(own))?;
            let apery_bound = narrow(frobenius + i128::from(first), WHAT)?;
            let by_length = wide_mul(second, apery_bound) / i128::from(second - first);
            let last = narrow(by_length.min(self.longest_use_multiplicity_past()), WHAT)?;
            self.sweep_longest(last, control, |at| count = at.count.max(count))?;
        }
        exact(count)
    }

    /// A longest factorization splits the excess of `n` over n_1 times its length into the n_i − n_1.
    /// Every such split is one, unless the length is too small to hold its parts.
    fn longest_by_excess(&self, n: &BigInt, control: &Control) -> Result<Option<BigInt>> {
        let (least, others) = (self.generators()[0], &self.generators()[1..]);
        let mut lengths = self.lengths_up_to(n, Method::Auto, control)?;
        let Some(length) = lengths.extreme(n, End::Longest, control)? else {
            return Ok(Some(BigInt::ZERO));
        };
        let excess = n - &length * least;
        if &excess / (others[0] - least) > length {
            return Ok(None);
        }
        let parts = control.collected(WHAT, others.iter().map(|other| other - least))?;
        Generators::new(&parts, control)?.denumerant_by(&excess, Method::Auto, control).map(Some)
    }

    /// Past this, every longest factorization uses n_1, so n and n − n_1 have equally many:
    /// among n_1 other atoms some add up to a multiple of n_1, which gives a longer one.
    fn longest_use_multiplicity_past(&self) -> i128 {
        let generators = self.generators();
        wide_mul(generators[0] - 1, generators[generators.len() - 1])
    }

    /// Visits the integers from 0 to `last`, taking in one generator after another.
    fn sweep_longest(
        &self,
        last: i64,
        control: &Control,
        mut visit: impl FnMut(Longest),
    ) -> Result<()> {
        let mut rings = control.buffer(WHAT);
        for &generator in self.generators().iter().filter(|&&generator| generator <= last) {
            rings.push((control.filled(WHAT, size(generator), Longest::NONE)?, 0))?;
        }
        for n in 0..=last {
            let mut longest = if n == 0 { Longest { length: 0, count: 1 } } else { Longest::NONE };
            for (ring, oldest) in rings.iter_mut() {
                let past = ring[*oldest];
                longest = longest.or(Longest { length: past.length + 1, ..past });
                ring[*oldest] = longest;
                *oldest = if *oldest + 1 == ring.len() { 0 } else { *oldest + 1 };
            }
            visit(longest);
            control.report(WHAT, n as u64, last as u64);
            control.tick(1 + 2 * rings.len())?;
        }
        Ok(())
    }
}
