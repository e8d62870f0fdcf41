//! Numerical semigroups.

use std::ops::Deref;

use super::generators::{self, Generators, not_coprime};
use super::{Routed, route};
use crate::structures::apery::{Apery, membership};
use crate::structures::lattice::Relations;
use crate::structures::prelude::*;

/// A submonoid of the non-negative integers with finite complement.
///
/// It dereferences to its minimal [`Generators`], ascending, where the methods for
/// factorizations, length sets and delta sets are. It keeps what it has built, so a loop over
/// elements costs about what their table does. Threads can share it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Semigroup {
    minimal: Generators,
}

impl Deref for Semigroup {
    type Target = Generators;

    fn deref(&self) -> &Generators {
        &self.minimal
    }
}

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
            return Err(not_coprime(divisor));
        }
        let mut distinct = control.copied(generators::WHAT, generators)?;
        distinct.retain(|&generator| generator > 0);
        distinct.make_set(control)?;
        let kept = Kept::default();
        let minimal = membership::minimal_generators(distinct, &kept, control)?;
        Ok(Self { minimal: Generators::from_minimal(minimal, generators, kept) })
    }

    /// The monoid to run on, and the method that `control` names among `methods`; see [`route`].
    pub(crate) fn route(&self, methods: Methods, control: &Control) -> Result<Routed<'_, Self>> {
        let copy = || Ok(Self { minimal: self.minimal.without_kept_work(control)? });
        route(self, control.method_among(methods)?, copy)
    }

    pub(crate) fn apery(&self, control: &Control) -> Result<Arc<Apery>> {
        membership::apery(self.generators(), &self.kept, control)
    }

    pub(crate) fn relations(&self) -> Relations<'_> {
        Relations { columns: self.generators(), dimension: 1, kept: &self.kept }
    }

    /// Membership, by whichever method is cheapest.
    pub(crate) fn has(&self, n: &BigInt, control: &Control) -> Result<bool> {
        membership::contains(self.generators(), n, Method::Auto, &self.kept, control)
    }
}
