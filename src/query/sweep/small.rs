//! The values of a semigroup that fits on bit masks. Computing them allocates nothing.
//! The proofs are in docs/algorithms/small.md.

use crate::Simd;
use crate::invariants::{catenary, delta, omega, tame};
use crate::query::prelude::*;
use crate::structures::masks::SmallSet;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum SmallValue {
    Integer(i64),
    Set(SmallSet),
    /// The masks do not give it, so another method must.
    Unknown,
}

/// Each value is worked out on first use.
pub(super) struct SmallValues<'a> {
    semigroup: &'a Small,
    simd: Simd,
    /// Whether t(S) will be asked for. Its search finds ω(S) too, so ω(S) then needs none.
    needs_tame: bool,
    known: [Option<SmallValue>; OnMasks::COUNT],
}

impl<'a> SmallValues<'a> {
    #[inline]
    pub(super) fn new(semigroup: &'a Small, needs_tame: bool, simd: Simd) -> Self {
        Self { semigroup, simd, needs_tame, known: [None; OnMasks::COUNT] }
    }

    #[inline]
    pub(super) fn get(&mut self, invariant: OnMasks) -> SmallValue {
        use SmallValue::{Integer, Set, Unknown};
        if let Some(value) = self.known[invariant as usize] {
            return value;
        }
        let (s, simd) = (self.semigroup, self.simd);
        let value = match invariant {
            OnMasks::DeltaSet => delta::masks::delta_set(s, simd).map_or(Unknown, Set),
            OnMasks::CatenaryDegree => Integer(catenary::masks::catenary_degree(s, simd)),
            OnMasks::CatenaryDegrees => {
                catenary::masks::catenary_degrees(s, simd).map_or(Unknown, Set)
            }
            OnMasks::Omega if !self.needs_tame => Integer(omega::masks::omega_primality(s, simd)),
            OnMasks::Omega | OnMasks::Tame => {
                let (omega, tame) = tame::masks::omega_and_tame_degree(s, simd);
                self.known[OnMasks::Omega as usize] = Some(Integer(omega));
                self.known[OnMasks::Tame as usize] = Some(Integer(tame));
                Integer(if invariant == OnMasks::Omega { omega } else { tame })
            }
        };
        *self.known[invariant as usize].insert(value)
    }
}
