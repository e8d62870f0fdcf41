//! Catenary degrees from a Gröbner basis (docs/algorithms/catenary.md).

use super::Peak;
use crate::invariants::prelude::*;
use crate::structures::lattice::lead_length;

/// c(S) is the greatest least length of an R-class.
pub(super) fn peak(relations: Relations, control: &Control) -> Result<Peak> {
    let mut peak = Peak::default();
    for vector in relations.minimal_moves(Order::Length, control)?.iter() {
        peak.raise(lead_length(vector), weighted_sum(side(vector, 1), relations.columns));
    }
    Ok(peak)
}

/// The leads of `generators`, which are the first ones of `s`. The range is that of
/// [`WeightedLeads::for_catenary`].
pub(super) fn leads(
    s: &Semigroup,
    generators: &[i64],
    range: (i64, i128),
    control: &Control,
) -> Result<WeightedLeads> {
    if generators.len() != 3 {
        return WeightedLeads::for_catenary(&*moves(s, generators, control)?, range, control);
    }
    // The start of a form depends on the leads, so neither kept work nor the budget may choose them.
    let relations = Relations { columns: generators, dimension: 1, kept: &Kept::default() };
    let by_length = || WeightedLeads::for_catenary(&*relations.moves(control)?, range, control);
    match control.attempt(LENGTH_LEADS_FOR_THREE, by_length)? {
        Err(cause) if !cause.is_lack_of_memory() => super::three::leads(generators, range, control),
        found => found,
    }
}

/// A Markov basis for `generators`, which are the first ones of `s`.
fn moves(s: &Semigroup, generators: &[i64], control: &Control) -> Result<Arc<Moves>> {
    let by_saturation = generators.len() <= FEW_GENERATORS
        || generators.len() < s.generators().len()
        || Apery::work(generators) > APERY_FOR_RELATIONS;
    if by_saturation {
        return Relations { columns: generators, ..s.relations() }.moves(control);
    }
    let grading = control.copied("the grading", s.generators())?;
    let mut vectors = control.buffer("the minimal presentation");
    for relation in control.by_default(|own| s.minimal_presentation(own))?.iter() {
        let (left, right) = relation.split_at(grading.len());
        vectors.extend(left.iter().zip(right).map(|(left, right)| left - right))?;
    }
    Ok(Arc::new(Moves { grading, vectors }))
}
