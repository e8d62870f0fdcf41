//! The catalogue entries for Graver bases.

use super::OF_GRAVER;
use crate::invariants::entry_prelude::*;

const COST: &str = "the square of the size of the result";

pub(crate) const ENTRIES: &[Invariant] = &[
    entry("graver_basis", Nothing, List(&Vector))
        .gives("the primitive relations, as vectors with both signs")
        .costs(COST)
        .called("graver", "GraverBasis")
        .any_list(OF_GRAVER, |c| Ok(c.list()?.graver_basis(c.control)?.into()))
        .affine(OF_GRAVER, |m, _, control| Ok(m.graver_basis(control)?.into())),
    entry("primitive_relations", Nothing, List(&Relation))
        .gives("the primitive relations, as pairs of factorizations")
        .costs(COST)
        .called("primitive-relations", "PrimitiveRelations")
        .any_list(OF_GRAVER, |c| c.pairs(c.list()?.primitive_relations(c.control)?))
        .affine_call(OF_GRAVER, |m, c| c.pairs(m.primitive_relations(c.control)?)),
];
