//! Denumerants: the coefficients of 1 / ∏ (1 − x^g).
//!
//! Only additions occur, so the work is done modulo a power of 2^64 that exceeds the result.

use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::successor::successor;
use crate::base::arithmetic::{
    big_div_rem, element, from_limbs, gcd_of, inverse_mod, mul_mod, size,
};
use crate::containers::cursor::table_len;
use crate::control::Buffer;
use crate::structures::knapsack::{Knapsack, search_target};
use crate::{Control, Generators, Result};

const WHAT: &str = "counting factorizations";

impl Generators {
    /// The number of factorizations of `n`, without listing them. The cost is logarithmic in `n`.
    ///
    /// ```
    /// # use nsfact::{BigInt, Control, Semigroup};
    /// let control = Control::new();
    /// let s = Semigroup::new(&[2, 3], &control)?;
    /// let n = BigInt::from(10).pow(30);
    /// assert_eq!(s.denumerant(6 * &n, &control)?, n + 1);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn denumerant(&self, n: impl Into<BigInt>, control: &Control) -> Result<BigInt> {
        let mut search = Knapsack::new(self.generators(), control)?;
        count(self.generators(), &mut search, &element(n)?, control, |_| Ok(()))
    }

    /// The number of factorizations of each integer of `range`.
    pub fn denumerant_table(
        &self,
        range: RangeInclusive<i64>,
        control: &Control,
    ) -> Result<Vec<BigInt>> {
        const WHAT: &str = "the table of denumerants";
        let (len, limbs) =
            (table_len(&range), limbs_for(self.generators(), &(*range.end()).into()));
        control.admit(WHAT, len.saturating_mul(limbs), if limbs > 1 { len } else { 1 })?;
        let mut table = control.reserved(WHAT, len)?;
        self.for_each_denumerant(range, control, |_, count| table.push(count))?;
        Ok(table.into_vec())
    }

    /// Passes each integer of `range` to `visit` with its number of factorizations.
    pub fn for_each_denumerant(
        &self,
        range: RangeInclusive<i64>,
        control: &Control,
        mut visit: impl FnMut(i64, BigInt) -> Result<()>,
    ) -> Result<()> {
        let (generators, to) = (self.generators(), *range.end());
        let one_by_one =
            halving_work(generators, &to.into()).saturating_mul(table_len(&range) as u64);
        let from_zero = (to.max(0) as u64).saturating_mul(2 * generators.len() as u64);
        let series = if from_zero < one_by_one {
            control.trial(u64::MAX, || Series::new(generators, to, control))?
        } else {
            None
        };
        let Some(mut series) = series else {
            let mut search = Knapsack::new(generators, control)?;
            return range.into_iter().try_for_each(|n| {
                control.tick(50)?;
                visit(n, count(generators, &mut search, &n.into(), control, |_| Ok(()))?)
            });
        };
        for n in (*range.start()).min(0)..=to {
            control.tick(20 + series.slots.len() * series.sum.len())?;
            control.report(WHAT, n.max(0) as u64, to as u64);
            let limbs = if n < 0 { &[] } else { series.next(n) };
            if range.contains(&n) {
                visit(n, from_limbs(limbs))?;
            }
        }
        Ok(())
    }
}

/// The size of Z(`n`), or the refusal of a list that long.
pub(crate) fn count_for_listing(
    generators: &[i64],
    search: &mut Knapsack,
    n: &BigInt,
    what: &'static str,
    control: &Control,
) -> Result<usize> {
    let admit = |count: usize| control.admit(what, count.saturating_mul(generators.len()), count);
    admit(least_count(generators, n))?;
    let count = size(count(generators, search, n, control, |so_far| admit(size(so_far)))?);
    admit(count)?;
    Ok(count)
}

/// A quick lower bound on the size of Z(`n`), for sizes that no exact count reaches in time.
///
/// Past g² for the greatest generator g, every multiple of the gcd factors. What is left over
/// that may be spent on trading g_i copies of g_1 for g_1 copies of g_i, for each i separately.
fn least_count(generators: &[i64], n: &BigInt) -> usize {
    let greatest = generators.iter().copied().max().unwrap_or(1) as f64;
    let spare = n.to_f64().unwrap_or(f64::MAX) * 0.999 - greatest * greatest * 1.001;
    if spare <= 0.0 || n % gcd_of(generators.iter().copied()) != BigInt::ZERO {
        return 0;
    }
    let share = spare / generators.len() as f64 / generators[0] as f64;
    generators[1..]
        .iter()
        .map(|&generator| (share / generator as f64).floor() + 1.0)
        .product::<f64>() as usize
}

/// Counts by the search while that is cheaper, telling `check` of the count from time to time.
fn count(
    generators: &[i64],
    search: &mut Knapsack,
    n: &BigInt,
    control: &Control,
    check: impl Fn(u128) -> Result<()>,
) -> Result<BigInt> {
    if *n < BigInt::ZERO {
        return Ok(BigInt::ZERO);
    }
    if let Some(count) = closed_form(generators, n) {
        return Ok(count);
    }
    let started = search_target(n).and_then(|n| search.start(n));
    let bytes = terms(generators, n).saturating_mul(8 * limbs_for(generators, n));
    control.report(WHAT, 0, 0);
    let halving = match (started, control.afford(WHAT, bytes)) {
        (Ok(()), halving) => halving,
        (Err(_), Ok(())) => return by_halving(generators, n, control),
        (Err(_), Err(too_large)) => {
            return control.last_resort(too_large, || by_large_runs(generators, n, control));
        }
    };
    let mut refusal = None;
    let mut by_search = || {
        let (mut total, mut next_check) = (0u128, 1 << 16);
        while let Some(run) = search.next_run(control)? {
            total += u128::from(run.count);
            if total > next_check {
                next_check = total + total / 8;
                refusal = check(total).err();
                if refusal.is_some() {
                    break;
                }
            }
        }
        Ok(total)
    };
    let searched = match halving {
        Ok(()) => control.trial(halving_work(generators, n) / 2, &mut by_search)?,
        Err(too_large) => Some(control.last_resort(too_large, &mut by_search)?),
    };
    match (refusal, searched) {
        (Some(refusal), _) => Err(refusal),
        (None, Some(total)) => Ok(total.into()),
        (None, None) => by_halving(generators, n, control),
    }
}

/// The count where the generators are too large to halve, and `n` is too large for the search.
fn by_large_runs(generators: &[i64], n: &BigInt, control: &Control) -> Result<BigInt> {
    // Ascending generators leave few dead branches.
    let mut generators = control.copied(WHAT, generators)?;
    generators.sort_unstable();
    let search = Knapsack::new(&generators, control)?;
    let divisor = gcd_of([generators[0], generators[1]]);
    let (fall, rise) = (generators[1] / divisor, generators[0] / divisor);
    let (mut total, mut last) = (BigInt::ZERO, None);
    while let Some(mut next) = successor(&generators, &search, n, last.as_deref(), control)? {
        let later = &next[0] / fall;
        next[0] %= fall;
        next[1] += &later * rise;
        (total, last) = (total + later + 1, Some(next));
    }
    Ok(total)
}

/// The count for one or two generators.
fn closed_form(generators: &[i64], n: &BigInt) -> Option<BigInt> {
    let &[a, b] = generators else {
        let &[a] = generators else { return None };
        return Some(u8::from(n % a == BigInt::ZERO).into());
    };
    let divisor = gcd_of([a, b]);
    let (n, rest) = big_div_rem(n, divisor);
    let (a, b) = (a / divisor, b / divisor);
    let residue = big_div_rem(&n, a).1;
    let fewest = mul_mod(residue, inverse_mod(b, a), a);
    let spare = n - BigInt::from(fewest) * b;
    Some(if rest == 0 && spare >= BigInt::ZERO { spare / a / b + 1 } else { BigInt::ZERO })
}

/// Limbs that hold the denumerant of any integer up to `n`: with g the least generator, it is at
/// most the number of ways to choose k − 1 coordinates with sum at most n / g.
fn limbs_for(generators: &[i64], n: &BigInt) -> usize {
    let least = generators.iter().copied().min().unwrap_or(1);
    let most_atoms = (n / least).max(BigInt::ZERO);
    let others = generators.len() as u64 - 1;
    let by_coordinates = others.saturating_mul(most_atoms.bits());
    let by_atoms =
        most_atoms.to_u64().unwrap_or(u64::MAX).saturating_mul(u64::from((others + 1).ilog2()) + 1);
    size(by_coordinates.min(by_atoms) / 64 + 1)
}

/// The most terms of a numerator in [`by_halving`].
fn terms(generators: &[i64], n: &BigInt) -> usize {
    let degree: u128 = generators.iter().map(|&generator| 2 * generator as u128).sum();
    size(degree.min(n.to_u128().unwrap_or(u128::MAX)) + 1)
}

fn halving_work(generators: &[i64], n: &BigInt) -> u64 {
    let terms = terms(generators, n) as u64;
    let rounds = n.bits().saturating_sub(terms.ilog2().into()) + 2;
    let additions = terms.saturating_mul(rounds).saturating_mul(generators.len() as u64);
    additions.saturating_mul(limbs_for(generators, n) as u64).saturating_add(400)
}

/// The coefficient of x^n in P / ∏ (1 − x^g), by the method of Bostan and Mori. Multiplying above
/// and below by 1 + x^g for each odd g leaves only even powers below, so n can be halved.
fn by_halving(generators: &[i64], n: &BigInt, control: &Control) -> Result<BigInt> {
    let limbs = limbs_for(generators, n);
    let mut exponents =
        control.collected(WHAT, generators.iter().map(|&generator| generator as usize))?;
    let mut numerator = control.zeroed::<u64>(WHAT, terms(generators, n).saturating_mul(limbs))?;
    numerator[0] = 1;
    let mut len = 1;
    for bit in 0..n.bits() {
        control.report(WHAT, bit, n.bits());
        // Terms past what is left of n never reach its coefficient.
        let needed = if n.bits() - bit < 63 { size(n >> bit) + 1 } else { usize::MAX };
        for exponent in exponents.iter_mut() {
            if exponent.is_multiple_of(2) {
                *exponent /= 2;
                continue;
            }
            len = (len + *exponent).min(needed);
            for term in (*exponent..len).rev() {
                let (low, high) = numerator.split_at_mut(term * limbs);
                add(&mut high[..limbs], &low[(term - *exponent) * limbs..]);
                control.tick(limbs)?;
            }
        }
        let parity = usize::from(n.bit(bit));
        let kept = (len + 1 - parity) / 2;
        for term in 0..len {
            for limb in 0..limbs {
                numerator[term * limbs + limb] =
                    if term < kept { numerator[(2 * term + parity) * limbs + limb] } else { 0 };
            }
            control.tick(limbs)?;
        }
        len = kept;
    }
    Ok(from_limbs(&numerator[..limbs]))
}

/// The coefficients in turn. Dividing by 1 − x^g needs only the last g of them.
struct Series {
    /// For each generator: where its ring starts, its length, and the slot of its oldest term.
    slots: Buffer<(usize, usize, usize)>,
    rings: Buffer<u64>,
    sum: Buffer<u64>,
}

impl Series {
    fn new(generators: &[i64], to: i64, control: &Control) -> Result<Self> {
        let limbs = limbs_for(generators, &to.into());
        let (mut slots, mut total) = (control.buffer(WHAT), 0usize);
        for &generator in generators.iter().filter(|&&generator| generator <= to) {
            slots.push((total, generator as usize, 0))?;
            total = total.saturating_add(generator as usize);
        }
        let rings = control.zeroed(WHAT, total.saturating_mul(limbs))?;
        Ok(Self { slots, rings, sum: control.zeroed(WHAT, limbs)? })
    }

    fn next(&mut self, n: i64) -> &[u64] {
        let limbs = self.sum.len();
        self.sum.fill(0);
        self.sum[0] = u64::from(n == 0);
        for (start, len, oldest) in self.slots.iter_mut() {
            let past = &mut self.rings[(*start + *oldest) * limbs..][..limbs];
            add(&mut self.sum, past);
            past.iter_mut().zip(self.sum.iter()).for_each(|(past, &sum)| *past = sum);
            *oldest = if *oldest + 1 == *len { 0 } else { *oldest + 1 };
        }
        &self.sum
    }
}

#[inline]
fn add(target: &mut [u64], source: &[u64]) {
    let mut carry = 0;
    for (target, &source) in target.iter_mut().zip(source) {
        let sum = u128::from(*target) + u128::from(source) + carry;
        (*target, carry) = (sum as u64, sum >> 64);
    }
}
