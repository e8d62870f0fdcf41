//! The catalogue entries.

use super::OF_RELATIONS;
use crate::description::prelude::*;
use crate::description::signature::Arguments::Set;
use crate::structures::distances::OF_SET;
use crate::{Result, VectorTable, Vectors};

pub(crate) const ENTRIES: &[Invariant] = &[
    entry("betti_elements", Nothing, Shape::Elements, "the Betti elements", "n_1")
        .called("betti", "BettiElements")
        .numerical(OF_RELATIONS, |c| {
            Value::integers(c.semigroup()?.betti_elements(c.control)?, c.control)
        }),
    entry(
        "minimal_presentation",
        Nothing,
        Shape::VectorTable,
        "a minimal presentation, as pairs of factorizations",
        "n_1",
    )
    .called("presentation", "MinimalPresentation")
    .numerical(OF_RELATIONS, minimal_presentation),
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
    let offsets =
        c.control.collected(WHAT, (0..relations.len() + 1).map(|relation| 2 * relation))?;
    Ok(VectorTable::new(offsets, Vectors::new(relations.width() / 2, relations.into_values())?)
        .into())
}
