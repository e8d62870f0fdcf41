//! Membership and minimal generators, without an Apéry set where that would be large.

use super::Apery;
use super::knapsack::Knapsack;
use super::progression::Progression;
use crate::structures::integer_program::estimates;
use crate::structures::integer_program::fiber::Fibers;
use crate::structures::lattice::{Relations, fiber};
use crate::structures::prelude::*;

const WHAT: &str = "the generators";

/// The Apéry set of ascending generators, built on first use and kept.
pub(crate) fn apery(generators: &[i64], kept: &Kept, control: &Control) -> Result<Arc<Apery>> {
    kept.get_or_build(Key::Only, control, || Apery::new(generators, control, |_| Ok(())))
}

fn by_search(generators: &[i64], n: i128, control: &Control) -> Result<bool> {
    Knapsack::new(generators, control)?.solve(n, control)
}

fn by_lattice(columns: &[i64], n: i128, kept: &Kept, control: &Control) -> Result<bool> {
    Ok(fiber::any_factorization(Relations { columns, dimension: 1, kept }, &[n], control)?
        .is_some())
}

fn by_programs(generators: &[i64], n: i128, control: &Control) -> Result<bool> {
    Fibers::new(generators, control)?.contains(&n.into(), control)
}

/// By the lattice of relations, at a cost that hardly depends on the size of the generators.
fn by_relations(generators: &[i64], n: i128, kept: &Kept, control: &Control) -> Result<bool> {
    match generators.len() {
        ..=MAX_PROGRAM_GENERATORS => by_programs(generators, n, control),
        _ => by_lattice(generators, n, kept, control),
    }
}

/// Tries `search`, then `relations`, each for no more work than `allowance`. That and `bytes` are
/// the cost of the Apéry set, or of a sieve in its place, which the caller builds if this gives
/// `None`. `n` is the greatest integer in question.
fn without_apery<T>(
    (generators, n): (&[i64], i128),
    (mut allowance, bytes): (u64, usize),
    control: &Control,
    search: impl FnOnce() -> Result<T>,
    relations: impl Fn() -> Result<T>,
) -> Result<Option<T>> {
    // This may ask the system for its memory, which takes longer than most searches.
    let apery_is_out = || control.afford("the Apéry set", bytes).is_err();
    if allowance < MEMBERSHIP_SEARCH && apery_is_out() {
        allowance = Apery::work(generators).max(TRIVIAL_APERY);
    }
    if allowance < TRIVIAL_APERY {
        return Ok(None);
    }
    let program = estimates::one_program(generators) as u64;
    let is_hopeful = allowance / 4 < program
        || estimates::first_found(generators, &n.into())
            < PROGRAMS_PER_HOPEFUL_SEARCH * program as f64;
    let turn =
        if is_hopeful { program } else { (SHARE_OF_DOUBTFUL_SEARCH * program as f64) as u64 };
    if let Some(answer) = control.trial(allowance.min(MEMBERSHIP_SEARCH).min(turn), search)? {
        return Ok(Some(answer));
    }
    if program < allowance
        && let Some(answer) = control.trial(allowance, &relations)?
    {
        return Ok(Some(answer));
    }
    match apery_is_out() {
        true => relations().map(Some),
        false if program == u64::MAX => control.trial(allowance / 2, relations),
        false => Ok(None),
    }
}

/// The minimal generators, by a sieve of the elements up to the greatest. The least is 64 or more.
fn by_sieve(generators: &[i64], control: &Control) -> Result<Buffer<i64>> {
    let mut elements = control.zeroed(WHAT, size(generators[generators.len() - 1]) / 64 + 1)?;
    let mut minimal = control.buffer(WHAT);
    bits::insert(&mut elements, 0);
    for &generator in generators {
        if !bits::contains(&elements, size(generator)) {
            minimal.push(generator)?;
            for word in size(generator) / 64..elements.len() {
                elements[word] |= bits::moved_up(&elements, word, size(generator));
                control.tick(1)?;
            }
        }
    }
    Ok(minimal)
}

/// The minimal ones among ascending, distinct generators. Their Apéry set is kept if it was needed.
pub(crate) fn minimal_generators(
    generators: Buffer<i64>,
    kept: &Kept,
    control: &Control,
) -> Result<Buffer<i64>> {
    let (least, greatest) = (generators[0], generators[generators.len() - 1]);
    if greatest / 2 < least {
        return Ok(generators);
    }
    // The sieve then has at most half a word for each element of the Apéry set.
    let is_dense = least >= 64 && greatest / 32 < least;
    let is_sieved = is_dense && generators.len() >= SIEVE_FROM_GENERATORS;
    let sift = |is_sum: &dyn Fn(&[i64], i128) -> Result<bool>| {
        let mut minimal = control.copied(WHAT, &generators[..1])?;
        for &generator in &generators[1..] {
            if generator / 2 < least || !is_sum(&minimal, generator.into())? {
                minimal.push(generator)?;
            }
        }
        Ok(minimal)
    };
    let search = || sift(&|minimal, n| by_search(minimal, n, control));
    let relations = || sift(&|minimal, n| by_relations(minimal, n, kept, control));
    let cost = if is_sieved {
        ((greatest as u64 / 64).saturating_mul(generators.len() as u64), size(greatest / 8))
    } else {
        (Apery::work(&generators), size(least).saturating_mul(8))
    };
    let question = (&*generators, greatest.into());
    if let Some(minimal) = without_apery(question, cost, control, search, relations)? {
        return Ok(minimal);
    }
    if is_sieved {
        return by_sieve(&generators, control);
    }
    let mut minimal = control.reserved(WHAT, generators.len())?;
    let apery = Apery::new(&generators, control, |generator| minimal.push(generator))?;
    kept.put(Key::Only, apery, control);
    Ok(minimal)
}

/// Whether ascending generators add up to `n`.
pub(crate) fn contains(
    generators: &[i64],
    n: &BigInt,
    method: Method,
    kept: &Kept,
    control: &Control,
) -> Result<bool> {
    if *n < BigInt::ZERO {
        return Ok(false);
    }
    // An Apéry element is a sum of fewer than n_1 generators.
    let past_apery_set = wide_mul(generators[0] - 1, generators[generators.len() - 1]);
    let Some(n) = n.to_i128().filter(|&n| n < past_apery_set) else {
        return Ok(n % gcd_of(generators.iter().copied()) == BigInt::ZERO);
    };
    match method {
        Method::Search => return by_search(generators, n, control),
        Method::Lattice => return by_lattice(generators, n, kept, control),
        Method::Programs => return by_programs(generators, n, control),
        Method::Apery => {}
        Method::Auto => {
            if let Some(answer) = kept.read(Key::Only, |apery: &Apery| Some(apery.contains(n))) {
                return Ok(answer);
            }
            let left = Apery::work(generators).saturating_sub(kept.note::<Apery>(Key::Only).spent);
            let cost = (left, size(generators[0]).saturating_mul(8));
            let relations = || by_relations(generators, n, kept, control);
            let search = || match Progression::of(generators) {
                Some(progression) => progression.contains(n, control),
                None => by_search(generators, n, control),
            };
            let others = || without_apery((generators, n), cost, control, search, relations);
            if let Some(answer) = kept.without::<Apery, _>(Key::Only, control, others)? {
                return Ok(answer);
            }
        }
        _ => return Err(method.unwired()),
    }
    // If the set is too large to keep, other methods must cost as much again before it is rebuilt.
    kept.change_note::<Apery>(Key::Only, |note| note.spent = 0);
    Ok(apery(generators, kept, control)?.contains(n))
}
