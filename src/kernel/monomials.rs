//! Divisibility tests against many monomials at once.
//!
//! A block holds [`LANES`] monomials as one vector for each variable. An empty lane holds
//! `T::MAX` in every variable, which is above every stored monomial's total degree.

use super::{LANES, Lane, any, combine};

pub(crate) type Exponents<T> = [T; LANES];

#[inline(always)]
fn position<T: Lane>(vector: Exponents<T>, value: T) -> usize {
    let mut matches = 0u32;
    for (lane, &entry) in vector.iter().enumerate() {
        matches |= u32::from(entry == value) << lane;
    }
    matches.trailing_zeros() as usize
}

/// The first slot whose monomial divides `target`.
#[inline(always)]
pub(crate) fn find_divisor<T: Lane>(blocks: &[Exponents<T>], target: &[i64]) -> Option<usize> {
    for (index, block) in blocks.chunks_exact(target.len()).enumerate() {
        let mut excess = [T::ZERO; LANES];
        for (&exponents, &bound) in block.iter().zip(target) {
            let bound = T::clamped(bound).min(T::MAX.minus(T::ONE));
            excess = combine(excess, exponents, |excess, own| excess.max(own.minus(bound)));
        }
        if any(excess, excess, |excess, _| excess == T::ZERO) {
            return Some(index * LANES + position(excess, T::ZERO));
        }
    }
    None
}

/// Sets `degrees` to those of `monomial / gcd(monomial, divisor)`, or `T::MAX` in empty lanes.
#[inline(always)]
pub(crate) fn quotient_degrees<T: Lane>(
    blocks: &[Exponents<T>],
    divisor: &[i64],
    degrees: &mut [Exponents<T>],
) {
    for (block, degrees) in blocks.chunks_exact(divisor.len()).zip(degrees) {
        let mut sum = [T::ZERO; LANES];
        for (&exponents, &common) in block.iter().zip(divisor) {
            let common = T::clamped(common);
            sum = combine(sum, exponents, |sum, own| sum.plus(own.minus(common).max(T::ZERO)));
        }
        *degrees = combine(sum, block[0], |sum, first| if first == T::MAX { first } else { sum });
    }
}

/// The slot of the least degree below `T::MAX`.
#[inline(always)]
pub(crate) fn least_degree<T: Lane>(degrees: &[Exponents<T>]) -> Option<usize> {
    let least = degrees.as_flattened().iter().fold(T::MAX, |least, &degree| least.min(degree));
    if least == T::MAX {
        return None;
    }
    let block = degrees.iter().position(|&vector| any(vector, vector, |own, _| own == least))?;
    Some(block * LANES + position(degrees[block], least))
}

/// Sets the degree to `T::MAX` wherever the monomial is a multiple of `factor`, which lists
/// variables with their exponents.
#[inline(always)]
pub(crate) fn strike_multiples<T: Lane>(
    blocks: &[Exponents<T>],
    variables: usize,
    factor: &[(usize, i64)],
    degrees: &mut [Exponents<T>],
) {
    for (block, degrees) in blocks.chunks_exact(variables).zip(degrees) {
        let shortfall = shortfall(block, factor);
        *degrees =
            combine(*degrees, shortfall, |own, short| if short == T::ZERO { T::MAX } else { own });
    }
}

/// The first slot below `len` whose monomial is a multiple of `factor`.
#[inline(always)]
pub(crate) fn find_multiple<T: Lane>(
    blocks: &[Exponents<T>],
    variables: usize,
    len: usize,
    factor: &[(usize, i64)],
) -> Option<usize> {
    for (index, block) in blocks.chunks_exact(variables).enumerate() {
        let shortfall = shortfall(block, factor);
        if any(shortfall, shortfall, |short, _| short == T::ZERO) {
            return Some(index * LANES + position(shortfall, T::ZERO)).filter(|&slot| slot < len);
        }
    }
    None
}

#[inline(always)]
fn shortfall<T: Lane>(block: &[Exponents<T>], factor: &[(usize, i64)]) -> Exponents<T> {
    let mut shortfall = [T::ZERO; LANES];
    for &(variable, needed) in factor {
        let needed = T::clamped(needed);
        shortfall = combine(shortfall, block[variable], |short, own| short.max(needed.minus(own)));
    }
    shortfall
}
