//! The Apéry set of a few generators of any size, as disjoint boxes of factorizations.
//!
//! The boxes lie under the leads of a Gröbner basis, and only that basis is stored.
//! `docs/algorithms/frobenius.md` has the proofs.

mod choose;
mod classes;
mod maximal;
mod positive;
mod probe;
mod rules;
mod sieve;
mod sketch;
mod sweep;
mod totals;

use std::sync::Arc;

use rules::Rules;
use totals::Totals;

use crate::base::costs;
use crate::base::error::limit;
use crate::base::limits::MAX_PROGRAM_GENERATORS as MAX_GENERATORS;
use crate::containers::kept::{Kept, Key, keep_fields};
use crate::structures::lattice::kernel_basis::kernel_basis;
use crate::{Control, Result};

const WHAT: &str = "a Gröbner basis";

/// A vector with a coordinate for each generator, and then zeros.
type Row = [i64; MAX_GENERATORS];

/// Rules whose boxes have been checked to be the Apéry set of one generator, the modulus.
pub(crate) struct AperyBoxes {
    rules: Rules,
    totals: Totals,
}

keep_fields!(AperyBoxes: rules);

impl AperyBoxes {
    /// Takes positive generators with gcd 1, and chooses the modulus.
    pub(crate) fn new(generators: &[i64], control: &Control) -> Result<Self> {
        let count = generators.len();
        if count > MAX_GENERATORS {
            return Err(limit!(
                "the boxes of {count} generators are past the fixed limit of {MAX_GENERATORS}; \
                 use another method"
            ));
        }
        control.tick(costs::BOXES_SETUP as usize / 2)?;
        let basis = kernel_basis(generators, 1, generators, control)?;
        let moduli = &mut [0; MAX_GENERATORS][..count];
        choose::rank_moduli(&basis, moduli);
        let (rules, totals) = choose::complete_rules(generators, &basis, moduli, control)?;
        Ok(Self { rules, totals })
    }

    pub(crate) fn kept(generators: &[i64], kept: &Kept, control: &Control) -> Result<Arc<Self>> {
        kept.get_or_build(Key::Only, control, || Self::new(generators, control))
    }

    /// About the work of [`Self::new`] for random generators, or `None` if there are too many.
    pub(crate) fn work(ascending: &[i64]) -> Option<u64> {
        (ascending.len() <= MAX_GENERATORS).then(|| choose::expected_work(ascending))
    }

    pub(crate) fn frobenius_number(&self) -> i128 {
        self.totals.frobenius
    }

    pub(crate) fn genus(&self) -> i128 {
        self.totals.genus
    }
}

/// As [`Control::attempt`], except that a lack of memory is final.
fn attempt<T>(
    allowance: u64,
    control: &Control,
    method: impl FnOnce() -> Result<T>,
) -> Result<Result<T>> {
    match control.attempt(allowance, method)? {
        Err(cause) if cause.is_lack_of_memory() => Err(cause),
        outcome => Ok(outcome),
    }
}
