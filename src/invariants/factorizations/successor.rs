//! Factorizations one at a time, with coordinates of any size.

use super::iterator::patience;
use crate::invariants::prelude::*;
use crate::structures::integer_program::fiber::Fibers;

const WHAT: &str = "a factorization";

impl Generators {
    /// The factorization of `n` after `previous` in the order of [`Self::factorizations`], or the
    /// first. It is far slower than [`Self::factorization_iterator`], but not limited to 64 bits.
    ///
    /// ```
    /// # use nsfact::{BigInt, Control, Semigroup};
    /// let control = Control::new();
    /// let s = Semigroup::new(&[2, 3], &control)?;
    /// let half = BigInt::from(10).pow(30);
    /// let first = s.next_factorization(2 * &half, None, &control)?;
    /// let second = s.next_factorization(2 * &half, first.as_deref(), &control)?;
    /// assert_eq!(second, Some(vec![half - 3, 2.into()]));
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn next_factorization(
        &self,
        n: impl Into<BigInt>,
        previous: Option<&[BigInt]>,
        control: &Control,
    ) -> Result<Option<Vec<BigInt>>> {
        let (n, generators) = (element(n)?, self.generators());
        let factors_n = |vector: &[BigInt]| {
            vector.len() == generators.len()
                && vector.iter().all(|a| *a >= BigInt::ZERO)
                && big_weighted_sum(vector, generators) == n
        };
        if !previous.is_none_or(factors_n) {
            return Err(invalid!("the previous vector is not a factorization of the element"));
        }
        let search =
            || successor(generators, &Knapsack::new(generators, control)?, &n, previous, control);
        let Some(patience) = patience(generators, control)? else { return search() };
        if patience == 0 {
            return by_programs(generators, &n, previous, control);
        }
        // For an element too large for integer programs, few branches hold no solution.
        match control.trial(patience, search)? {
            Some(next) => Ok(next),
            None if (&n / self.ascending()[0]).bits() > 120 => search(),
            None => by_programs(generators, &n, previous, control),
        }
    }
}

fn by_programs(
    generators: &[i64],
    n: &BigInt,
    previous: Option<&[BigInt]>,
    control: &Control,
) -> Result<Option<Vec<BigInt>>> {
    let (width, mut fibers) = (generators.len(), Fibers::new(generators, control)?);
    // An entry that does not fit belongs to an element that programs refuse.
    let mut point = Point::default();
    for (own, entry) in point.iter_mut().zip(previous.unwrap_or_default()) {
        *own = entry.try_into().unwrap_or(0);
    }
    let next = fibers.next_after(n, previous.map(|_| (&point[..width], 1)), control)?;
    Ok(next.map(|next| next[..width].iter().map(|&entry| entry.into()).collect()))
}

/// Takes the branches that `search` would, without its pruning: for an element too large for it,
/// nearly every branch holds a solution if the generators ascend.
pub(super) fn successor(
    generators: &[i64],
    search: &Knapsack,
    n: &BigInt,
    previous: Option<&[BigInt]>,
    control: &Control,
) -> Result<Option<Vec<BigInt>>> {
    let mut solution = control.collected(WHAT, generators.iter().map(|_| BigInt::ZERO))?;
    // The coordinates below `index` are 0, and must make up `rest`.
    let (mut index, mut entering, mut rest) = match previous {
        Some(previous) => {
            solution[1..].clone_from_slice(&previous[1..]);
            (1, false, &previous[0] * generators[0])
        }
        None if *n < BigInt::ZERO || n % gcd_of(generators.iter().copied()) != BigInt::ZERO => {
            return Ok(None);
        }
        None => (generators.len() - 1, true, n.clone()),
    };
    while index > 0 {
        let Some(&generator) = generators.get(index) else { return Ok(None) };
        control.tick(200 + size(n.bits() / 8))?;
        let level = search.levels[index];
        let rise = match entering {
            true => level.least_coordinate(big_div_rem(&rest, level.lower_divisor()).1.into()),
            false => level.step,
        };
        solution[index] += rise;
        rest -= BigInt::from(rise) * generator;
        entering = rest >= BigInt::ZERO;
        if entering {
            index -= 1;
        } else {
            rest += std::mem::take(&mut solution[index]) * generator;
            index += 1;
        }
    }
    solution[0] = rest / generators[0];
    Ok(Some(solution.into_vec()))
}
