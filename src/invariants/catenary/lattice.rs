//! Catenary degrees from a Gröbner basis (docs/algorithms/catenary.md).

use super::Peak;
use crate::invariants::prelude::*;
use crate::invariants::shared::degrees::Degree;
use crate::structures::degrees::boxes::Boxes;
use crate::structures::lattice::lead_length;

pub(super) const CATENARY: Degree = Degree {
    key: Key::Catenary,
    add_leads,
    of_set: Vectors::catenary_degree,
    comparisons: |count, _| count / 3 + 4,
};

/// c(S) is the greatest least length of an R-class.
pub(super) fn peak(relations: Relations, control: &Control) -> Result<Peak> {
    let mut peak = Peak::default();
    for vector in relations.minimal_moves(Order::Length, control)?.iter() {
        peak.raise(lead_length(vector), weighted_sum(side(vector, 1), relations.columns));
    }
    Ok(peak)
}

fn add_leads(s: &Semigroup, boxes: &mut Boxes, control: &Control) -> Result<()> {
    let moves = moves(s, boxes.generators, control)?;
    boxes.add(&WeightedLeads::for_catenary(&moves, boxes.limit, control)?, control)
}

/// A Markov basis for `generators`, which are the first ones of `s`.
pub(super) fn moves(s: &Semigroup, generators: &[i64], control: &Control) -> Result<Arc<Moves>> {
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
