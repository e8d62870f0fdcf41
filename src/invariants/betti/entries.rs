//! The catalogue entries.

use crate::description::prelude::*;
use crate::description::signature::Arguments::Set;
use crate::invariants::frobenius::OF_GAPS;
use crate::invariants::frobenius::entries::COST;
use crate::invariants::large;
use crate::structures::distances::OF_SET;
use crate::{Result, Vectors};

pub(crate) const ENTRIES: &[Invariant] = &[
    entry("betti_elements", Nothing, Shape::Elements, "the Betti elements", COST)
        .called("betti", "BettiElements")
        .large(large::FEW, large::betti_elements)
        .numerical(OF_GAPS, |c| {
            Value::integers(c.semigroup()?.betti_elements(c.control)?, c.control)
        }),
    entry(
        "minimal_presentation",
        Nothing,
        Shape::VectorTable,
        "a minimal presentation, as pairs of factorizations",
        COST,
    )
    .called("presentation", "MinimalPresentation")
    .large(large::FEW, large::minimal_presentation)
    .numerical(OF_GAPS, minimal_presentation),
    entry(
        "r_classes",
        Set,
        Shape::Classes,
        "the R-classes of a set of factorizations",
        "their number",
    )
    .called("r-classes", "RClasses")
    .of_set(OF_SET, |set, control| Ok(set.r_classes(control)?.into())),
];

/// Splits each relation into its two sides.
fn minimal_presentation(c: &Call) -> Result<Value> {
    let relations = c.semigroup()?.minimal_presentation(c.control)?;
    large::pairs_of(Vectors::new(relations.width() / 2, relations.into_values())?, c)
}
