//! One denumerant, with the three least generators summed in closed form by sums of floors. See
//! docs/algorithms/counts.md.

use super::series::WHAT;
use crate::invariants::prelude::*;
use crate::structures::up_to_three::Number;

/// About the work of [`by_triples`], for at least three ascending generators.
pub(super) fn triples_work(ascending: &[i64], n: &BigInt) -> u64 {
    let (words, n) = (n.bits() / 64 + 1, n.to_f64().unwrap_or(f64::MAX));
    let one = FLOOR_SUMS_PER_BIT * u64::from(ascending[1].ilog2() + 1) * (words * words / 64 + 1);
    let outer = ascending[3..].iter().map(|&generator| (n / generator as f64).floor());
    let choices = outer.zip(1..).map(|(most, rank)| most / f64::from(rank) + 1.0);
    (choices.product::<f64>() * one as f64) as u64
}

/// Tries every choice of the coordinates after the third.
pub(super) fn by_triples(ascending: &[i64], n: &BigInt, control: &Control) -> Result<BigInt> {
    let (three, outer) = ascending.split_first_chunk().expect("there are three generators");
    let mut copies = control.zeroed::<u64>(WHAT, outer.len())?;
    let (mut total, mut rest) = (BigInt::ZERO, n.clone());
    'choices: loop {
        total += of_three(*three, &rest, control)?;
        for (copies, &generator) in copies.iter_mut().zip(outer) {
            if rest >= generator.into() {
                (rest, *copies) = (rest - generator, *copies + 1);
                continue 'choices;
            }
            rest += BigInt::from(generator) * std::mem::take(copies);
            control.tick(40)?;
        }
        return Ok(total);
    }
}

/// With a x − b y = 1, an integer m ≥ 0 has ⌊m x / b⌋ + ⌊−m y / a⌋ + 1 factorizations over a and b.
/// This is summed over the progression of the m that copies of c leave.
fn of_three([a, b, c]: [i64; 3], n: &BigInt, control: &Control) -> Result<BigInt> {
    control.tick(500)?;
    let (of_pair, divisor) = (a.gcd(&b), a.gcd(&b).gcd(&c));
    let (n, 0) = big_div_rem(n, divisor) else { return Ok(BigInt::ZERO) };
    let (a, b, c, step) = (a / of_pair, b / of_pair, c / divisor, of_pair / divisor);
    let fewest = mul_mod(big_div_rem(&n, step).1, inverse_mod(c, step), step);
    let greatest: BigInt = (n - wide_mul(fewest, c)) / step;
    if greatest < BigInt::ZERO {
        return Ok(BigInt::ZERO);
    }
    let (later, least) = big_div_rem(&greatest, c);
    let (count, x) = (later + 1, inverse_mod(a, b));
    let y = ((wide_mul(a, x) - 1) / i128::from(b)) as i64;
    let sum = |factor: i64, modulus: i64| {
        floor_sum(&count, [wide_mul(factor, c), wide_mul(factor, least)], modulus, control)
    };
    Ok(sum(x, b)? + sum(-y, a)? + &count)
}

/// The sum of ⌊(slope j + offset) / modulus⌋ over 0 ≤ j < `count`. Counting the lattice points under
/// the line by rows exchanges slope and modulus, as in Euclid's algorithm.
fn floor_sum(
    count: &BigInt,
    [mut slope, mut offset]: [i128; 2],
    mut modulus: i64,
    control: &Control,
) -> Result<BigInt> {
    let (mut total, mut count) = (BigInt::ZERO, count.clone());
    while count > BigInt::ZERO {
        control.tick(200 + size(count.work_with(&count)))?;
        let [(whole_slope, low_slope), (whole_offset, low_offset)] =
            [slope, offset].map(|term| term.div_mod_floor(&modulus.into()));
        total += ((&count - 1) * whole_slope + 2 * BigInt::from(whole_offset)) * &count / 2;
        let rest;
        (count, rest) = big_div_rem(&(count * low_slope + low_offset), modulus);
        (slope, offset, modulus) = (modulus.into(), rest.into(), low_slope as i64);
    }
    Ok(total)
}
