//! Numerical semigroups: generators, membership and Apéry sets.

pub(crate) mod generators;
pub(crate) mod membership;

use std::ops::Deref;
use std::sync::OnceLock;

pub use generators::Generators;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::apery::Apery;
use crate::arithmetic::{div_rem, element, gcd_of, size, wide_mul};
use crate::error::invalid;
use crate::{Control, Result};

/// A submonoid of the non-negative integers with finite complement.
///
/// It dereferences to its minimal [`Generators`], ascending, where the methods for
/// factorizations, length sets and delta sets are. Threads can share it.
#[derive(Clone, Debug)]
pub struct Semigroup {
    minimal: Generators,
    apery: OnceLock<Apery>,
}

impl Deref for Semigroup {
    type Target = Generators;

    fn deref(&self) -> &Generators {
        &self.minimal
    }
}

impl PartialEq for Semigroup {
    fn eq(&self, other: &Self) -> bool {
        self.minimal == other.minimal
    }
}

impl Eq for Semigroup {}

impl Semigroup {
    /// Takes generators with gcd 1 in any order. Repeated, redundant and zero ones are dropped.
    ///
    /// ```
    /// use nsfact::{Control, Semigroup};
    ///
    /// let s = Semigroup::new(&[20, 9, 6, 15, 9], &Control::new())?;
    /// assert_eq!(s.generators(), [6, 9, 20]);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn new(generators: &[i64], control: &Control) -> Result<Self> {
        generators::check_entries(generators, 0)?;
        let divisor = gcd_of(generators.iter().copied());
        if divisor != 1 {
            return Err(invalid!(
                "the generators have gcd {divisor}; a numerical semigroup needs gcd 1"
            ));
        }
        let mut distinct = control.copied(generators::WHAT, generators)?;
        distinct.retain(|&generator| generator > 0);
        distinct.make_set(control)?;
        let (minimal, apery) = membership::minimal_generators(distinct, control)?;
        Ok(Self {
            minimal: Generators::from_minimal(minimal),
            apery: apery.map_or_else(OnceLock::new, OnceLock::from),
        })
    }

    /// Built on first use, and kept.
    pub(crate) fn apery(&self, control: &Control) -> Result<&Apery> {
        if let Some(apery) = self.apery.get() {
            return Ok(apery);
        }
        let apery = Apery::new(self.generators(), control, |_| Ok(()))?;
        Ok(self.apery.get_or_init(|| apery))
    }

    /// Whether `n` is an element.
    pub fn contains(&self, n: impl Into<BigInt>, control: &Control) -> Result<bool> {
        let n = element(n)?;
        if let (Some(apery), Some(n)) = (self.apery.get(), n.to_i128()) {
            return Ok(apery.contains(n));
        }
        membership::contains(self.generators(), &n, control, |n| {
            Ok(self.apery(control)?.contains(n))
        })
    }

    /// The greatest integer outside the semigroup.
    pub fn frobenius_number(&self, control: &Control) -> Result<i128> {
        match *self.generators() {
            [a, b] => Ok(wide_mul(a - 1, b - 1) - 1),
            _ => self.apery(control)?.frobenius_number(control),
        }
    }

    /// The integers outside the semigroup that adding any generator brings into it, ascending.
    pub fn pseudo_frobenius(&self, control: &Control) -> Result<Vec<i128>> {
        let generators = self.generators();
        if generators.len() <= 2 {
            return Ok(vec![self.frobenius_number(control)?]);
        }
        let apery = self.apery(control)?;
        let mut numbers = control.buffer("the pseudo-Frobenius numbers");
        for residue in 0..apery.modulus() {
            let gap = apery.element(residue) - i128::from(generators[0]);
            if generators[1..].iter().all(|&generator| apery.contains(gap + i128::from(generator)))
            {
                numbers.push(gap)?;
            }
            control.tick(8 * generators.len())?;
        }
        numbers.make_set(control)?;
        Ok(numbers.into_vec())
    }

    /// The elements s for which s − `n` is not an element, ascending. `n` is positive; if it is
    /// an element, there are `n` of them.
    pub fn apery_set(&self, n: i64, control: &Control) -> Result<Vec<i128>> {
        const WHAT: &str = "the Apéry set";
        if n <= 0 {
            return Err(invalid!(
                "an Apéry set is taken with respect to a positive integer, not {n}"
            ));
        }
        control.admit(WHAT, size(n), 1)?;
        let mut set = control.reserved(WHAT, size(n))?;
        let (apery, modulus) = (self.apery(control)?, self.generators()[0]);
        for residue in 0..apery.modulus() {
            let mut member = apery.element(residue);
            let end =
                apery.element(div_rem(member - i128::from(n), modulus).1 as usize) + i128::from(n);
            set.reserve(size(((end - member) / i128::from(modulus)).max(0)))?;
            control.tick(20)?;
            while member < end {
                set.push(member)?;
                member += i128::from(modulus);
                control.tick(2)?;
            }
        }
        control.sort_by(&mut set, i128::cmp)?;
        Ok(set.into_vec())
    }
}
