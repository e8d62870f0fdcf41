//! Small helpers for integers and vectors.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::error::limit;
use super::limits::MAX_INTEGER_BITS;
use crate::{Error, Result};

pub(crate) fn gcd_of(values: impl IntoIterator<Item = i64>) -> i64 {
    let unless_1 = |divisor, value: i64| Some(value.gcd(&divisor)).filter(|&gcd| gcd != 1);
    values.into_iter().try_fold(0, unless_1).unwrap_or(1)
}

/// The inverse in `0..modulus` of a value coprime to it.
pub(crate) fn inverse_mod(value: i64, modulus: i64) -> i64 {
    if modulus == 1 {
        return 0;
    }
    let bezout = value.rem_euclid(modulus).extended_gcd(&modulus);
    bezout.x.rem_euclid(modulus)
}

/// Floor division by a positive divisor, avoiding the slow 128-bit instruction sequence.
#[inline]
pub(crate) fn div_rem(value: i128, divisor: i64) -> (i128, i64) {
    match u64::try_from(value) {
        Ok(small) => ((small / divisor as u64).into(), (small % divisor as u64) as i64),
        Err(_) => (value.div_euclid(divisor.into()), value.rem_euclid(divisor.into()) as i64),
    }
}

#[inline]
pub(crate) fn mul_mod(a: i64, b: i64, modulus: i64) -> i64 {
    div_rem(wide_mul(a, b), modulus).1
}

#[inline]
pub(crate) fn wide_mul(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}

/// Keeps the slow 128-bit conversion out of line, or the compiler would run it every time.
#[inline]
pub(crate) fn to_float(value: i128) -> f64 {
    #[cold]
    #[inline(never)]
    fn wide(value: i128) -> f64 {
        value as f64
    }
    i64::try_from(value).map_or_else(|_| wide(value), |small| small as f64)
}

/// Floor division of an integer of any size by a positive divisor.
pub(crate) fn big_div_rem(value: &BigInt, divisor: i64) -> (BigInt, i64) {
    if let Some(small) = value.to_i64() {
        return (small.div_euclid(divisor).into(), small.rem_euclid(divisor));
    }
    let (quotient, rest) = value.div_mod_floor(&divisor.into());
    (quotient, rest.to_i64().expect("a remainder is below its divisor"))
}

pub(crate) fn narrow<T: ToPrimitive>(value: T, what: &'static str) -> Result<i64> {
    value.to_i64().ok_or(Error::Overflow(what))
}

/// `value` as a size to be checked against the memory budget. One that overflows is past every budget.
pub(crate) fn size(value: impl ToPrimitive) -> usize {
    value.to_usize().unwrap_or(usize::MAX)
}

/// Bounds an argument, because big-integer arithmetic can neither fail nor be interrupted.
pub(crate) fn element(n: impl Into<BigInt>) -> Result<BigInt> {
    let n = n.into();
    check_bits(n.bits())?;
    Ok(n)
}

pub(crate) fn check_bits(bits: u64) -> Result<()> {
    if bits > MAX_INTEGER_BITS {
        return Err(limit!(
            "an integer of {bits} bits is past the fixed limit of {MAX_INTEGER_BITS} bits"
        ));
    }
    Ok(())
}

/// The integer with these 64-bit digits, least significant first.
pub(crate) fn from_limbs(limbs: &[u64]) -> BigInt {
    if limbs.iter().skip(1).all(|&limb| limb == 0) {
        return limbs.first().copied().unwrap_or(0).into();
    }
    let halves: Vec<u32> =
        limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect();
    BigInt::new(Sign::Plus, halves)
}

/// Whether `a` is at most `b` in every coordinate that both have.
#[inline]
pub(crate) fn is_below(a: &[i64], b: &[i64]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}

/// The sum of the entries.
#[inline]
pub(crate) fn length(vector: &[i64]) -> i128 {
    vector.iter().copied().map(i128::from).sum()
}

/// The positive part of `vector` times `sign`: one side of a relation.
#[inline]
pub(crate) fn side(vector: &[i64], sign: i64) -> impl ExactSizeIterator<Item = i64> + Clone {
    vector.iter().map(move |&entry| (sign * entry).max(0))
}

/// The sum of the products, or the nearest integer that fits.
#[inline]
pub(crate) fn weighted_sum(counts: impl Iterator<Item = i64>, weights: &[i64]) -> i128 {
    counts
        .zip(weights)
        .map(|(count, &weight)| wide_mul(count, weight))
        .fold(0, i128::saturating_add)
}

pub(crate) fn big_weighted_sum(counts: &[BigInt], weights: &[i64]) -> BigInt {
    counts.iter().zip(weights).map(|(count, weight)| count * weight).sum()
}

#[inline]
pub(crate) fn inner_product(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// `value` in 64 bits, if its negative fits too.
#[inline]
pub(crate) fn negatable(value: impl TryInto<i64>) -> Option<i64> {
    value.try_into().ok().filter(|&own| own != i64::MIN)
}

/// Subtracts a multiple of `source`, unless an entry of the result or its negative would not fit.
#[inline]
pub(crate) fn subtract_multiple(target: &mut [i64], multiple: i64, source: &[i64]) -> Option<()> {
    for (entry, step) in target.iter_mut().zip(source) {
        *entry = negatable(entry.checked_sub(step.checked_mul(multiple)?)?)?;
    }
    Some(())
}

#[inline]
pub(crate) fn negate(vector: &mut [i64]) {
    vector.iter_mut().for_each(|entry| *entry = -*entry);
}

/// Writes each of `values` at its position.
#[inline]
pub(crate) fn scatter<T: Copy>(values: &[T], positions: &[usize], out: &mut [T]) {
    positions.iter().zip(values).for_each(|(&position, &value)| out[position] = value);
}

/// The generators that can occur in an element up to `bound`, and at least one.
pub(crate) fn first_up_to(ascending: &[i64], bound: i128) -> &[i64] {
    &ascending[..ascending.partition_point(|&generator| i128::from(generator) <= bound).max(1)]
}

/// The gcd of `a` and a positive `b`. That of num-integer cannot be interrupted, while this one calls
/// `step` with each divisor and its quotient.
pub(crate) fn euclid<E>(
    a: &BigInt,
    b: &BigInt,
    mut step: impl FnMut(&BigInt, BigInt) -> std::result::Result<(), E>,
) -> std::result::Result<BigInt, E> {
    let (mut divisor, mut rest) = (a.clone(), b.clone());
    while rest != BigInt::ZERO {
        let (quotient, left) = divisor.div_mod_floor(&rest);
        step(&rest, quotient)?;
        (divisor, rest) = (rest, left);
    }
    Ok(divisor)
}

/// The value in `slot`, which `make` fills on first use.
pub(crate) fn on_first_use<T>(
    slot: &mut Option<T>,
    make: impl FnOnce() -> Result<T>,
) -> Result<&mut T> {
    match slot {
        Some(value) => Ok(value),
        None => Ok(slot.insert(make()?)),
    }
}
