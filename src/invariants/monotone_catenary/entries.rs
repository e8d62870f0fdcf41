//! The catalogue entries of the equal, adjacent, monotone and homogeneous catenary degrees.

use super::{OF_AFFINE_MONOID, OF_ELEMENT, OF_SEMIGROUP};
use crate::LargeSemigroup;
use crate::invariants::entry_prelude::*;
use crate::invariants::shared::degrees::set_entry;

const fn monoid_entry(name: &'static str, summary: &'static str) -> Invariant {
    entry(name, Nothing, Integer)
        .gives(summary)
        .costs("D and n_k, or else the size of a Gröbner basis")
}

const fn element_entry(name: &'static str, summary: &'static str) -> Invariant {
    entry(name, Element, Integer)
        .gives(summary)
        .costs("the number of factorizations of the element")
}

pub(crate) const ENTRIES: &[Invariant] = &[
    monoid_entry("equal_catenary_degree", "the equal catenary degree of the monoid")
        .called("equal-catenary", "EqualCatenaryDegree")
        .large(Methods::FORMULA, none)
        .numerical(OF_SEMIGROUP, |c| Ok(c.semigroup()?.equal_catenary_degree(c.control)?.into()))
        .affine(OF_AFFINE_MONOID, |m, _, control| Ok(m.equal_catenary_degree(control)?.into())),
    element_entry("equal_catenary_degree_of", "the equal catenary degree of an element")
        .called("equal-catenary", "EqualCatenaryDegree")
        .large(Methods::FORMULA, none)
        .numerical(OF_ELEMENT, |c| {
            Ok(c.semigroup()?.equal_catenary_degree_of(c.element(), c.control)?.into())
        })
        .affine(OF_LISTED_ELEMENT, |m, x, control| {
            Ok(m.equal_catenary_degree_of(x, control)?.into())
        }),
    set_entry("equal_catenary_degree_of_set")
        .gives("the equal catenary degree of a set of factorizations")
        .called("equal-catenary-of-set", "EqualCatenaryDegreeOfSet")
        .of_set(OF_SET, |set, control| Ok(set.equal_catenary_degree(control)?.into())),
    monoid_entry("adjacent_catenary_degree", "the adjacent catenary degree of the monoid")
        .called("adjacent-catenary", "AdjacentCatenaryDegree")
        .large(Methods::FORMULA, large::greater_generator)
        .numerical(OF_SEMIGROUP, |c| Ok(c.semigroup()?.adjacent_catenary_degree(c.control)?.into()))
        .affine(OF_AFFINE_MONOID, |m, _, control| Ok(m.adjacent_catenary_degree(control)?.into())),
    element_entry("adjacent_catenary_degree_of", "the adjacent catenary degree of an element")
        .called("adjacent-catenary", "AdjacentCatenaryDegree")
        .large(Methods::FORMULA, large::catenary_degree_of)
        .numerical(OF_ELEMENT, |c| {
            Ok(c.semigroup()?.adjacent_catenary_degree_of(c.element(), c.control)?.into())
        })
        .affine(OF_LISTED_ELEMENT, |m, x, control| {
            Ok(m.adjacent_catenary_degree_of(x, control)?.into())
        }),
    set_entry("adjacent_catenary_degree_of_set")
        .gives("the adjacent catenary degree of a set of factorizations")
        .called("adjacent-catenary-of-set", "AdjacentCatenaryDegreeOfSet")
        .of_set(OF_SET, |set, control| Ok(set.adjacent_catenary_degree(control)?.into())),
    monoid_entry("monotone_catenary_degree", "the monotone catenary degree of the monoid")
        .called("monotone-catenary", "MonotoneCatenaryDegree")
        .large(Methods::FORMULA, large::greater_generator)
        .numerical(OF_SEMIGROUP, |c| Ok(c.semigroup()?.monotone_catenary_degree(c.control)?.into()))
        .affine(OF_AFFINE_MONOID, |m, _, control| Ok(m.monotone_catenary_degree(control)?.into())),
    element_entry("monotone_catenary_degree_of", "the monotone catenary degree of an element")
        .called("monotone-catenary", "MonotoneCatenaryDegree")
        .large(Methods::FORMULA, large::catenary_degree_of)
        .numerical(OF_ELEMENT, |c| {
            Ok(c.semigroup()?.monotone_catenary_degree_of(c.element(), c.control)?.into())
        })
        .affine(OF_LISTED_ELEMENT, |m, x, control| {
            Ok(m.monotone_catenary_degree_of(x, control)?.into())
        }),
    set_entry("monotone_catenary_degree_of_set")
        .gives("the monotone catenary degree of a set of factorizations")
        .called("monotone-catenary-of-set", "MonotoneCatenaryDegreeOfSet")
        .of_set(OF_SET, |set, control| Ok(set.monotone_catenary_degree(control)?.into())),
    monoid_entry("homogeneous_catenary_degree", "the homogeneous catenary degree of the monoid")
        .called("homogeneous-catenary", "HomogeneousCatenaryDegree")
        .large(Methods::FORMULA, large::greater_generator)
        .numerical(OF_SEMIGROUP, |c| {
            Ok(c.semigroup()?.homogeneous_catenary_degree(c.control)?.into())
        })
        .affine(OF_AFFINE_MONOID, |m, _, control| {
            Ok(m.homogeneous_catenary_degree(control)?.into())
        }),
];

/// With two generators, the factorizations of an element all differ in length.
fn none(s: &LargeSemigroup, c: &Call) -> Result<Value> {
    large::greater_generator(s, c).map(|_| 0i64.into())
}
