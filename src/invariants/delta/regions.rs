//! Δ(x) for every x at once, as boxes of factorizations (docs/algorithms/witnesses.md).

use crate::invariants::prelude::*;
use crate::structures::degrees::regions::{Regions, UNBOUNDED, WHAT};

pub(super) const OF_REGIONS: Methods = Methods::of(&[Method::Lattice]);

/// A box of factorizations. An element has a difference exactly when it has a factorization in
/// one of the boxes of that difference. They may overlap.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeltaRegion {
    /// A member of the delta set of the monoid.
    pub difference: i64,
    /// The least exponent of each generator.
    pub low: Vec<i64>,
    /// The greatest exponent of each generator, if there is one.
    pub high: Vec<Option<i64>>,
}

pub(super) fn kept(relations: Relations, control: &Control) -> Result<Arc<Regions>> {
    relations.kept.get_or_build(Key::Delta, control, || {
        Regions::new(&WeightedLeads::for_delta(relations, control)?, relations.count(), control)
    })
}

fn listed(relations: Relations, control: &Control) -> Result<Vec<DeltaRegion>> {
    let (regions, count) = (kept(relations, control)?, relations.count());
    let mut sorted =
        control.collected(WHAT, regions.iter().map(|own| (own.weight, own.low, own.high)))?;
    sorted.make_set(control)?;
    control.admit(WHAT, 4 * count * sorted.len(), 3 * sorted.len())?;
    let mut list = control.reserved(WHAT, sorted.len())?;
    for &(difference, low, high) in sorted.iter() {
        let high = high.iter().map(|&end| (end != UNBOUNDED).then_some(end));
        let (low, high) = (control.copied(WHAT, low)?, control.collected(WHAT, high)?);
        list.push(DeltaRegion { difference, low: low.into_vec(), high: high.into_vec() })?;
        control.tick(100)?;
    }
    Ok(list.into_vec())
}

impl Semigroup {
    /// Finitely many boxes that describe Δ(n) for every n, by ascending difference.
    pub fn delta_regions(&self, control: &Control) -> Result<Vec<DeltaRegion>> {
        listed(self.route(OF_REGIONS, control)?.0.relations(), control)
    }
}

impl AffineMonoid {
    /// Finitely many boxes that describe Δ(x) for every x, by ascending difference.
    pub fn delta_regions(&self, control: &Control) -> Result<Vec<DeltaRegion>> {
        listed(self.route(OF_REGIONS, control)?.0.relations(), control)
    }
}
