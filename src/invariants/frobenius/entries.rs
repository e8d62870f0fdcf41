//! The catalogue entries.

use super::{BY_APERY, OF_GAPS};
use crate::base::arithmetic::narrow;
use crate::description::prelude::*;

pub(crate) const ENTRIES: &[Invariant] = &[
    entry("frobenius_number", Nothing, Shape::Integer, "the Frobenius number", "n_1")
        .called("frobenius", "FrobeniusNumber")
        .numerical(OF_GAPS, |c| Ok(c.semigroup()?.frobenius_number(c.control)?.into())),
    entry("pseudo_frobenius", Nothing, Shape::Integers, "the pseudo-Frobenius numbers", "n_1")
        .called("pseudo-frobenius", "PseudoFrobenius")
        .numerical(OF_GAPS, |c| {
            Value::integers(c.semigroup()?.pseudo_frobenius(c.control)?, c.control)
        }),
    entry(
        "apery_set",
        Element,
        Shape::Elements,
        "the Apéry set with respect to a positive integer",
        "n_1 and n",
    )
    .called("apery", "AperySet")
    .numerical(BY_APERY, |c| {
        let n = narrow(c.element(), "the size of the Apéry set")?;
        Value::integers(c.semigroup()?.apery_set(n, c.control)?, c.control)
    }),
];
