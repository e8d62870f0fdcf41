//! Full monoids, in which u divides x exactly when u ≤ x. Block monoids are full.
//!
//! `docs/algorithms/affine.md` has the proofs.

pub(crate) mod covers;
mod fullness;
pub(crate) mod lengths;
mod sparse;
mod symmetry;
pub(crate) mod zero_sums;

use std::sync::Arc;

pub(crate) use sparse::Sparse;

use crate::base::costs::FULLNESS_PER_ATOM;
use crate::base::error::invalid;
use crate::containers::kept::{Keep, Kept, Key, keep_fields};
use crate::control::{Buffer, Charge};
use crate::{Control, Method, Result, Vectors};

pub(crate) const WHAT: &str = "the covers of an element";

pub(crate) struct Full {
    pub atoms: Sparse,
    /// Permutations of the coordinates that keep the atoms, end to end.
    pub symmetries: Buffer<usize>,
    /// The first atom of each orbit, ascending.
    pub representatives: Buffer<usize>,
}

keep_fields!(Full: atoms, symmetries, representatives);

/// Marks a monoid for which the default does not take the covers.
struct Unsuited;

impl Keep for Unsuited {
    fn charges(&mut self, _: &mut dyn FnMut(&mut Charge)) {}
}

impl Full {
    /// The monoid as a full one, if `method` is [`Method::Covers`], or is the default and the
    /// monoid is soon seen to be full.
    pub(crate) fn for_method(
        atoms: &Vectors,
        method: Method,
        kept: &Kept,
        control: &Control,
    ) -> Result<Option<Arc<Self>>> {
        if method == Method::Covers {
            let refusal = || invalid!("the method \"covers\" needs generators of a full monoid");
            let build = || Self::new(atoms, control)?.ok_or_else(refusal);
            return kept.get_or_build(Key::Only, control, build).map(Some);
        }
        if method != Method::Auto || kept.get::<Unsuited>(Key::Only).is_some() {
            return Ok(None);
        }
        if let Some(full) = kept.get(Key::Only) {
            return Ok(Some(full));
        }
        let allowance = FULLNESS_PER_ATOM * (atoms.len() * atoms.width()) as u64;
        Ok(match control.trial(allowance, || Self::new(atoms, control))?.flatten() {
            Some(full) => Some(kept.put(Key::Only, full, control)),
            None => {
                kept.put(Key::Only, Unsuited, control);
                None
            }
        })
    }

    fn new(atoms: &Vectors, control: &Control) -> Result<Option<Self>> {
        if !fullness::is_antichain(atoms, control)? {
            return Ok(None);
        }
        let sparse = Sparse::new(atoms.values(), atoms.width(), control)?;
        if !fullness::is_full(atoms, &sparse, control)? {
            return Ok(None);
        }
        let (symmetries, representatives) = symmetry::find(atoms, &sparse, control)?;
        Ok(Some(Self { atoms: sparse, symmetries, representatives }))
    }
}
