//! Divisibility tests against many monomials at once.
//!
//! A block holds [`Exponent::WIDTH`] monomials as one vector for each variable. An empty lane holds
//! `T::MAX` in every variable, which is above every stored monomial's total degree. The vectors are
//! explicit, because the compiler would vectorise these loops across the variables.

use fearless_simd::prelude::*;
use fearless_simd::{SimdIntElement, i16x32, i32x16, i64x8};

use super::Lane;
use super::words::members;

/// An integer type of the exponents.
pub(crate) trait Exponent: Lane + SimdIntElement {
    const WIDTH: usize = 64 / size_of::<Self>();
    type Vector<S: Simd>: SimdInt<S, Element = Self>;
}

impl Exponent for i16 {
    type Vector<S: Simd> = i16x32<S>;
}

impl Exponent for i32 {
    type Vector<S: Simd> = i32x16<S>;
}

impl Exponent for i64 {
    type Vector<S: Simd> = i64x8<S>;
}

/// Variables with the least exponent that each must have.
pub(crate) type Factor<T> = [(usize, T)];

/// Whole blocks, end to end.
#[derive(Clone, Copy)]
pub(crate) struct Blocks<'a, S, T> {
    pub simd: S,
    pub variables: usize,
    pub exponents: &'a [T],
}

impl<'a, S: Simd, T: Exponent> Blocks<'a, S, T> {
    /// Each block with its first slot. `chunks_exact` would cost a division.
    #[inline(always)]
    fn iter(self) -> impl Iterator<Item = (usize, &'a [T])> {
        let len = self.variables * T::WIDTH;
        (0..).map_while(move |index| {
            Some((index * T::WIDTH, self.exponents.get(index * len..(index + 1) * len)?))
        })
    }

    /// The exponents in one slot.
    #[inline(always)]
    pub(crate) fn monomial(self, slot: usize) -> impl Iterator<Item = T> {
        let len = self.variables * T::WIDTH;
        let block = &self.exponents[slot / T::WIDTH * len..][..len];
        block.chunks_exact(T::WIDTH).map(move |vector| vector[slot % T::WIDTH])
    }

    #[inline(always)]
    fn load(self, values: &[T], first: usize) -> T::Vector<S> {
        T::Vector::from_slice(self.simd, &values[first..first + T::WIDTH])
    }

    #[inline(always)]
    fn splat(self, value: T) -> T::Vector<S> {
        T::Vector::splat(self.simd, value)
    }

    /// The first lane of `vector` that holds `value`.
    #[inline(always)]
    fn position(self, vector: T::Vector<S>, value: T) -> Option<usize> {
        let equal = vector.simd_eq(self.splat(value));
        if equal.any_true() { Some(equal.to_bitmask().trailing_zeros() as usize) } else { None }
    }

    /// 0 in the lanes that are multiples of `factor`.
    #[inline(always)]
    fn shortfall(self, block: &[T], factor: &Factor<T>) -> T::Vector<S> {
        let mut shortfall = self.splat(T::ZERO);
        for &(variable, needed) in factor {
            shortfall = shortfall.max(self.splat(needed) - self.load(block, variable * T::WIDTH));
        }
        shortfall
    }

    /// The first slot whose monomial divides `target`.
    #[inline(always)]
    pub(crate) fn find_divisor(self, target: &[i64]) -> Option<usize> {
        for (first, block) in self.iter() {
            let mut excess = self.splat(T::ZERO);
            for (own, &bound) in block.chunks_exact(T::WIDTH).zip(target) {
                let bound = T::clamped(bound.min(T::MAX.into() - 1).max(0));
                excess = excess.max(self.load(own, 0) - self.splat(bound));
            }
            if let Some(lane) = self.position(excess, T::ZERO) {
                return Some(first + lane);
            }
        }
        None
    }

    /// The first slot whose monomial is a multiple of `factor`. An empty lane is one.
    #[inline(always)]
    pub(crate) fn find_multiple(self, factor: &Factor<T>) -> Option<usize> {
        for (first, block) in self.iter() {
            if let Some(lane) = self.position(self.shortfall(block, factor), T::ZERO) {
                return Some(first + lane);
            }
        }
        None
    }

    /// Sets `degrees` to those of `monomial / gcd(monomial, divisor)`, or `T::MAX` in empty lanes.
    /// `divisor` is of a degree that could be stored. Returns the slot of the least degree.
    #[inline(always)]
    pub(crate) fn quotient_degrees(self, divisor: &Factor<T>, degrees: &mut [T]) -> Option<usize> {
        let (zero, empty) = (self.splat(T::ZERO), self.splat(T::MAX));
        let mut least = empty;
        for (first, block) in self.iter() {
            let mut sum = zero;
            for own in block.chunks_exact(T::WIDTH) {
                sum += self.load(own, 0);
            }
            for &(variable, common) in divisor {
                sum -= self.load(block, variable * T::WIDTH).min(self.splat(common));
            }
            sum = self.load(block, 0).simd_eq(empty).select(empty, sum);
            sum.store_slice(&mut degrees[first..first + T::WIDTH]);
            least = least.min(sum);
        }
        self.slot_of(least.reduce_min(), degrees)
    }

    /// Sets the degree to `T::MAX` wherever the monomial is a multiple of `factor`. Returns the
    /// slot of the least degree that is left.
    #[inline(always)]
    pub(crate) fn strike_multiples(self, factor: &Factor<T>, degrees: &mut [T]) -> Option<usize> {
        let (zero, struck) = (self.splat(T::ZERO), self.splat(T::MAX));
        let mut least = struck;
        for (first, block) in self.iter() {
            let is_multiple = self.shortfall(block, factor).simd_eq(zero);
            let left = is_multiple.select(struck, self.load(degrees, first));
            left.store_slice(&mut degrees[first..first + T::WIDTH]);
            least = least.min(left);
        }
        self.slot_of(least.reduce_min(), degrees)
    }

    /// Visits the slots whose degree is not `T::MAX`, ascending.
    #[inline(always)]
    pub(crate) fn for_each_unstruck(self, degrees: &[T], mut visit: impl FnMut(usize)) {
        for (index, vector) in degrees.chunks_exact(T::WIDTH).enumerate() {
            let lanes = self.load(vector, 0).simd_lt(self.splat(T::MAX)).to_bitmask();
            members(lanes).for_each(|lane| visit(index * T::WIDTH + lane));
        }
    }

    #[inline(always)]
    fn slot_of(self, degree: T, degrees: &[T]) -> Option<usize> {
        if degree == T::MAX {
            return None;
        }
        for (index, vector) in degrees.chunks_exact(T::WIDTH).enumerate() {
            if let Some(lane) = self.position(self.load(vector, 0), degree) {
                return Some(index * T::WIDTH + lane);
            }
        }
        None
    }
}
