//! Numerical semigroups: generators and membership.

use std::ops::Deref;
use std::sync::OnceLock;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::generators::{self, Generators};
use crate::base::arithmetic::{element, gcd_of};
use crate::base::error::invalid;
use crate::structures::apery::Apery;
use crate::structures::membership;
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
}
