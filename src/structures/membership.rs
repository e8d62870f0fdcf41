//! Membership and minimal generators, without an Apéry set where that would be large.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::base::arithmetic::{gcd_of, wide_mul};
use crate::control::Buffer;
use crate::structures::apery::Apery;
use crate::structures::knapsack::Knapsack;
use crate::structures::lattice::any_factorization;
use crate::{Control, Method, Result};

const WHAT: &str = "the generators";

/// An Apéry set that costs less than this is built without trying anything else.
const TRIVIAL_WORK: u64 = 2_000;

/// The search gives way to the lattice after this much work: it may be exponential.
const SEARCH_WORK: u64 = 20_000_000;

/// About the work of building the Apéry set of ascending generators.
pub(crate) fn apery_work(generators: &[i64]) -> u64 {
    (generators[0] as u64).saturating_mul(3 * generators.len() as u64)
}

fn by_search(generators: &[i64], n: i128, control: &Control) -> Result<bool> {
    Knapsack::new(generators, control)?.solve(n, control)
}

fn by_lattice(generators: &[i64], n: i128, control: &Control) -> Result<bool> {
    Ok(any_factorization(generators, &[n], control)?.is_some())
}

/// Asks `search`, then `lattice`, each for no longer than the Apéry set would take.
fn without_apery<T>(
    generators: &[i64],
    control: &Control,
    search: impl FnOnce() -> Result<T>,
    lattice: impl FnOnce() -> Result<T>,
) -> Result<Option<T>> {
    let allowance = apery_work(generators);
    let apery_is_out = control.chosen_method() == Method::Lattice
        || control.afford("the Apéry set", (generators[0] as usize).saturating_mul(8)).is_err();
    if allowance < TRIVIAL_WORK && !apery_is_out {
        return Ok(None);
    }
    if let Some(answer) = control.trial(allowance.min(SEARCH_WORK), search)? {
        return Ok(Some(answer));
    }
    if apery_is_out { lattice().map(Some) } else { control.trial(allowance / 2, lattice) }
}

/// The minimal ones among ascending, distinct generators, and their Apéry set if it was needed.
pub(crate) fn minimal_generators(
    generators: Buffer<i64>,
    control: &Control,
) -> Result<(Buffer<i64>, Option<Apery>)> {
    if generators[generators.len() - 1] / 2 < generators[0] {
        return Ok((generators, None));
    }
    let sift = |is_sum: &dyn Fn(&[i64], i128) -> Result<bool>| {
        let mut minimal = control.copied(WHAT, &generators[..1])?;
        for &generator in &generators[1..] {
            if generator / 2 < generators[0] || !is_sum(&minimal, generator.into())? {
                minimal.push(generator)?;
            }
        }
        Ok(minimal)
    };
    let search = || sift(&|minimal, n| by_search(minimal, n, control));
    let lattice = || sift(&|minimal, n| by_lattice(minimal, n, control));
    if let Some(minimal) = without_apery(&generators, control, search, lattice)? {
        return Ok((minimal, None));
    }
    let mut minimal = control.reserved(WHAT, generators.len())?;
    let apery = Apery::new(&generators, control, |generator| minimal.push(generator))?;
    Ok((minimal, Some(apery)))
}

/// Whether ascending generators add up to `n`. Calls `by_apery` if nothing else is cheaper.
pub(crate) fn contains(
    generators: &[i64],
    n: &BigInt,
    control: &Control,
    by_apery: impl FnOnce(i128) -> Result<bool>,
) -> Result<bool> {
    if *n < BigInt::ZERO {
        return Ok(false);
    }
    // An Apéry element is a sum of fewer than n_1 generators.
    let past_apery_set = wide_mul(generators[0] - 1, generators[generators.len() - 1]);
    let Some(n) = n.to_i128().filter(|&n| n < past_apery_set) else {
        return Ok(n % gcd_of(generators.iter().copied()) == BigInt::ZERO);
    };
    match without_apery(
        generators,
        control,
        || by_search(generators, n, control),
        || by_lattice(generators, n, control),
    )? {
        Some(answer) => Ok(answer),
        None => by_apery(n),
    }
}
