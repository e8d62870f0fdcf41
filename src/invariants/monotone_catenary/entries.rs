//! The catalogue entries.

use super::{OF_AFFINE_MONOID, OF_ELEMENT, OF_SEMIGROUP};
use crate::description::prelude::*;
use crate::invariants::closed_forms::large;
use crate::monoid::affine::OF_LISTED_ELEMENT;
use crate::structures::graphs::distances::OF_SET;
use crate::{LargeSemigroup, Result};

const WHOLE: &str = "D and n_k, or a Gröbner basis";
const ONE: &str = "its factorizations";

pub(crate) const ENTRIES: &[Invariant] = &[
    entry(
        "equal_catenary_degree",
        Nothing,
        Integer,
        "the equal catenary degree of the monoid",
        WHOLE,
    )
    .called("equal-catenary", "EqualCatenaryDegree")
    .large(Methods::FORMULA, none)
    .numerical(OF_SEMIGROUP, |c| Ok(c.semigroup()?.equal_catenary_degree(c.control)?.into()))
    .affine(OF_AFFINE_MONOID, |m, _, control| Ok(m.equal_catenary_degree(control)?.into())),
    entry(
        "equal_catenary_degree_of",
        Element,
        Integer,
        "the equal catenary degree of an element",
        ONE,
    )
    .called("equal-catenary", "EqualCatenaryDegree")
    .large(Methods::FORMULA, none)
    .numerical(OF_ELEMENT, |c| {
        Ok(c.semigroup()?.equal_catenary_degree_of(c.element(), c.control)?.into())
    })
    .affine(OF_LISTED_ELEMENT, |m, x, control| Ok(m.equal_catenary_degree_of(x, control)?.into())),
    entry(
        "equal_catenary_degree_of_set",
        Arguments::Set,
        Integer,
        "the equal catenary degree of a set of factorizations",
        "the square of their number at most",
    )
    .called("equal-catenary-of-set", "EqualCatenaryDegreeOfSet")
    .of_set(OF_SET, |set, control| Ok(set.equal_catenary_degree(control)?.into())),
    entry(
        "adjacent_catenary_degree",
        Nothing,
        Integer,
        "the adjacent catenary degree of the monoid",
        WHOLE,
    )
    .called("adjacent-catenary", "AdjacentCatenaryDegree")
    .large(Methods::FORMULA, large::greater_generator)
    .numerical(OF_SEMIGROUP, |c| Ok(c.semigroup()?.adjacent_catenary_degree(c.control)?.into()))
    .affine(OF_AFFINE_MONOID, |m, _, control| Ok(m.adjacent_catenary_degree(control)?.into())),
    entry(
        "adjacent_catenary_degree_of",
        Element,
        Integer,
        "the adjacent catenary degree of an element",
        ONE,
    )
    .called("adjacent-catenary", "AdjacentCatenaryDegree")
    .large(Methods::FORMULA, large::catenary_degree_of)
    .numerical(OF_ELEMENT, |c| {
        Ok(c.semigroup()?.adjacent_catenary_degree_of(c.element(), c.control)?.into())
    })
    .affine(OF_LISTED_ELEMENT, |m, x, control| {
        Ok(m.adjacent_catenary_degree_of(x, control)?.into())
    }),
    entry(
        "adjacent_catenary_degree_of_set",
        Arguments::Set,
        Integer,
        "the adjacent catenary degree of a set of factorizations",
        "the square of their number at most",
    )
    .called("adjacent-catenary-of-set", "AdjacentCatenaryDegreeOfSet")
    .of_set(OF_SET, |set, control| Ok(set.adjacent_catenary_degree(control)?.into())),
    entry(
        "monotone_catenary_degree",
        Nothing,
        Integer,
        "the monotone catenary degree of the monoid",
        WHOLE,
    )
    .called("monotone-catenary", "MonotoneCatenaryDegree")
    .large(Methods::FORMULA, large::greater_generator)
    .numerical(OF_SEMIGROUP, |c| Ok(c.semigroup()?.monotone_catenary_degree(c.control)?.into()))
    .affine(OF_AFFINE_MONOID, |m, _, control| Ok(m.monotone_catenary_degree(control)?.into())),
    entry(
        "monotone_catenary_degree_of",
        Element,
        Integer,
        "the monotone catenary degree of an element",
        ONE,
    )
    .called("monotone-catenary", "MonotoneCatenaryDegree")
    .large(Methods::FORMULA, large::catenary_degree_of)
    .numerical(OF_ELEMENT, |c| {
        Ok(c.semigroup()?.monotone_catenary_degree_of(c.element(), c.control)?.into())
    })
    .affine(OF_LISTED_ELEMENT, |m, x, control| {
        Ok(m.monotone_catenary_degree_of(x, control)?.into())
    }),
    entry(
        "monotone_catenary_degree_of_set",
        Arguments::Set,
        Integer,
        "the monotone catenary degree of a set of factorizations",
        "the square of their number at most",
    )
    .called("monotone-catenary-of-set", "MonotoneCatenaryDegreeOfSet")
    .of_set(OF_SET, |set, control| Ok(set.monotone_catenary_degree(control)?.into())),
    entry(
        "homogeneous_catenary_degree",
        Nothing,
        Integer,
        "the homogeneous catenary degree of the monoid",
        WHOLE,
    )
    .called("homogeneous-catenary", "HomogeneousCatenaryDegree")
    .large(Methods::FORMULA, large::greater_generator)
    .numerical(OF_SEMIGROUP, |c| Ok(c.semigroup()?.homogeneous_catenary_degree(c.control)?.into()))
    .affine(OF_AFFINE_MONOID, |m, _, control| Ok(m.homogeneous_catenary_degree(control)?.into())),
];

/// Over two generators, no two factorizations have one length.
fn none(s: &LargeSemigroup, c: &Call) -> Result<Value> {
    large::greater_generator(s, c).map(|_| 0i64.into())
}
