//! Denumerant ideals: the elements with more than a given number of factorizations. See
//! docs/algorithms/counts.md.

use num_traits::FromPrimitive;

use crate::invariants::prelude::*;

const WHAT: &str = "the denumerant ideal";

pub(super) const METHODS: Methods =
    Methods::of(&[Method::Recurrence, Method::Search, Method::Formula]);

impl Generators {
    /// Generators of the ideal of the elements with more than `most` factorizations, ascending: the
    /// least one of each class modulo n_1, or 0 alone if the ideal is the whole semigroup. The gcd must be 1.
    pub fn denumerant_ideal(&self, most: i64, control: &Control) -> Result<Vec<i128>> {
        self.require_gcd_1(WHAT)?;
        if !self.generators().is_sorted() {
            let mut sorted = control.copied(WHAT, self.generators())?;
            control.sort_by(&mut sorted, i64::cmp)?;
            return Self::new(&sorted, control)?.denumerant_ideal(most, control);
        }
        let (method, generators) = (control.method_among(METHODS)?, self.generators());
        let is_formula = Two::chosen(generators, method)?.is_some();
        let most = match (most, generators) {
            (..0, _) => return Err(invalid!("{WHAT} needs a count of at least 0, not {most}")),
            (0, _) => return Ok(vec![0]),
            (_, [_]) => return Ok(Vec::new()),
            _ => most as u64,
        };
        let (modulus, second) = (generators[0], generators[1]);
        control.admit(WHAT, size(modulus), 1)?;
        if method == Method::Auto
            && !is_formula
            && let Some(least) = self.ideal_by_bisection_if_cheaper(most, control)?
        {
            return Ok(least.into_vec());
        }
        let allowance =
            (most + 1).saturating_mul(modulus as u64).saturating_mul(IDEAL_PER_FACTORIZATION);
        let formula = |copies: i64| {
            control.tick(10)?;
            let copies = wide_mul(most as i64, modulus) + i128::from(copies);
            copies.checked_mul(second.into()).ok_or(Error::Overflow(WHAT))
        };
        let recurrence = || by_recurrence(generators, most, control);
        let search = || by_search(generators, most, control);
        let least = match method {
            _ if is_formula => control.try_collected(WHAT, (0..modulus).map(formula)),
            Method::Recurrence => recurrence(),
            Method::Search => search(),
            Method::Auto => control.trial(allowance, recurrence)?.map_or_else(search, Ok),
            _ => Err(method.unwired()),
        };
        Ok(least?.into_vec())
    }

    /// The cost of one denumerant near the expected generators tells what bisection would cost.
    fn ideal_by_bisection_if_cheaper(
        &self,
        most: u64,
        control: &Control,
    ) -> Result<Option<Buffer<i128>>> {
        let (generators, modulus) = (self.generators(), self.generators()[0]);
        // The leading term of the denumerant is n^(k − 1) / ((k − 1)! n_1 ... n_k).
        let factors =
            generators.iter().zip(0..).map(|(&own, rank)| own as f64 * f64::from(rank.max(1)));
        let logarithm = factors.chain([most as f64]).map(f64::ln).sum::<f64>();
        let expected = (logarithm / (generators.len() - 1) as f64).exp();
        let search = (most as f64 * modulus as f64) * IDEAL_PER_FACTORIZATION as f64;
        let others = search.min(expected * (2 + 2 * generators.len()) as f64) as u64;
        let allowance = others / IDEAL_COUNTS_PER_CLASS / (modulus as u64 + 8);
        let Some(start) = BigInt::from_f64(expected).filter(|_| allowance > LEAST_CALL) else {
            return Ok(None);
        };
        if control.trial(allowance, || self.denumerant_by(&start, Method::Auto, control))?.is_none()
        {
            return Ok(None);
        }
        control
            .trial(others.saturating_mul(2), || by_bisection(self, most, start / modulus, control))
    }
}

/// The denumerant never falls along a residue class modulo n_1, so each class is bisected, starting
/// from the `quotient` by n_1 at which the class before it ended.
fn by_bisection(
    s: &Generators,
    most: u64,
    mut quotient: BigInt,
    control: &Control,
) -> Result<Buffer<i128>> {
    let modulus = s.generators()[0];
    let mut least = control.reserved(WHAT, size(modulus))?;
    for class in 0..modulus {
        let is_in = |quotient: &BigInt| {
            control.tick(LEAST_CALL as usize)?;
            let count = || s.denumerant_by(&(quotient * modulus + class), Method::Auto, control);
            control.as_one_step(count).map(|count| count > most.into())
        };
        let starts_in = is_in(&quotient)?;
        let mut step = BigInt::from(if starts_in { -1 } else { 1 });
        while is_in(&(&quotient + &step))? == starts_in {
            quotient += &step;
            step *= 2;
        }
        while step.bits() > 1 {
            step /= 2;
            if is_in(&(&quotient + &step))? == starts_in {
                quotient += &step;
            }
        }
        quotient += u8::from(!starts_in);
        least.push((&quotient * modulus + class).try_into().map_err(|_| Error::Overflow(WHAT))?)?;
        control.report(WHAT, class as u64, modulus as u64);
    }
    least.make_set(control)?;
    Ok(least)
}

/// The denumerants of 0, 1, 2, ..., capped at `most` + 1. Each generator g has a ring buffer of its
/// last g partial counts. The last ring is that of n_1, and holds the whole denumerant.
fn by_recurrence(generators: &[i64], most: u64, control: &Control) -> Result<Buffer<i128>> {
    let mut least = control.reserved(WHAT, size(generators[0]))?;
    let mut rings = control.reserved(WHAT, generators.len())?;
    for &generator in generators.iter().rev() {
        rings.push((control.zeroed::<u64>(WHAT, size(generator))?, 0))?;
    }
    let mut n = 0;
    while least.len() < size(generators[0]) {
        let (mut count, mut past) = (u64::from(n == 0), 0);
        for (ring, oldest) in rings.iter_mut() {
            past = ring[*oldest];
            count = count.saturating_add(past).min(most + 1);
            ring[*oldest] = count;
            *oldest = if *oldest + 1 == ring.len() { 0 } else { *oldest + 1 };
        }
        if count > most && past <= most {
            least.push(n)?;
        }
        n += 1;
        control.report(WHAT, least.len() as u64, generators[0] as u64);
        control.tick(2 + 2 * rings.len())?;
    }
    Ok(least)
}

/// Takes the vectors without n_1 by ascending value. An element has a factorization for each one up
/// to it in its class. A vector that comes too late for its class is not extended.
fn by_search(generators: &[i64], most: u64, control: &Control) -> Result<Buffer<i128>> {
    let mut least = control.reserved(WHAT, size(generators[0]))?;
    let mut counts = control.zeroed::<u64>(WHAT, size(generators[0]))?;
    // A value, and the last generator of its vector.
    let mut queue = Queue::new(WHAT, control);
    queue.push((0i128, 1))?;
    while least.len() < counts.len() {
        let (value, last) = queue.pop().expect("every class has infinitely many vectors");
        let count = &mut counts[div_rem(value, generators[0]).1 as usize];
        if *count == most {
            least.push(value)?;
        }
        *count = count.saturating_add(1);
        control.report(WHAT, least.len() as u64, generators[0] as u64);
        control.tick(IDEAL_PER_FACTORIZATION as usize)?;
        if *count <= most || least.last() == Some(&value) {
            for (index, &generator) in generators.iter().enumerate().skip(last) {
                queue.push((value + i128::from(generator), index))?;
                control.tick(10)?;
            }
        }
    }
    Ok(least)
}
