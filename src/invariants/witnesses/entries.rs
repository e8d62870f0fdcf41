//! The catalogue entries for witnesses.

use super::offsets::OF_BULLET;
use super::{CatenaryWitness, DeltaWitness, OmegaWitness, TameWitness, catenary, delta};
use crate::invariants::entry_prelude::*;
use crate::invariants::lengths::OF_ELEMENTS;
use crate::invariants::omega::affine::OF_AFFINE_BULLETS;
use crate::invariants::{catenary as catenary_degree, tame};

const COST: &str = "as for the value that it witnesses";
const DIFFERENCE: Type =
    record!(difference: Integer, element: Type::Element, shorter: Vector, longer: Vector);
const BULLET: Type = record!(element: Type::Element, bullet: Vector);

pub(crate) const ENTRIES: &[Invariant] = &[
    entry("delta_witnesses", Nothing, List(&DIFFERENCE))
        .gives("for each difference, the least element that has it, with two factorizations")
        .costs("D, or a Gröbner basis")
        .called("delta-witnesses", "DeltaWitnesses")
        .numerical(delta::OF_SEMIGROUP, |c| {
            differences(c.semigroup()?.delta_witnesses(c.control)?, c)
        })
        .affine_call(delta::OF_AFFINE, |m, c| differences(m.delta_witnesses(c.control)?, c)),
    entry("omega_witness", Nothing, BULLET)
        .gives("a longest bullet of a generator that attains the greatest ω")
        .costs(COST)
        .called("omega-witness", "OmegaWitness")
        .numerical(OF_BULLET, |c| bullet(c.semigroup()?.omega_witness(c.control)?, c))
        .affine_call(OF_AFFINE_BULLETS, |m, c| bullet(m.omega_witness(c.control)?, c)),
    entry("omega_witness_of", Element, BULLET)
        .gives("a longest bullet of any integer")
        .costs(COST)
        .called("omega-witness", "OmegaWitness")
        .numerical(OF_BULLET, |c| {
            bullet(c.semigroup()?.omega_witness_of(c.element(), c.control)?, c)
        })
        .affine_call(OF_AFFINE_BULLETS, |m, c| {
            bullet(m.omega_witness_of(&c.coordinates()?, c.control)?, c)
        }),
    entry(
        "catenary_witness",
        Nothing,
        Optional(&record!(element: Type::Element, first: Vector, second: Vector)),
    )
    .gives("the least element that attains the catenary degree, with two factorizations")
    .costs(COST)
    .called("catenary-witness", "CatenaryWitness")
    .numerical(catenary::OF_SEMIGROUP, |c| pair(c.semigroup()?.catenary_witness(c.control)?, c))
    .affine_call(catenary_degree::affine::OF_AFFINE_MONOID, |m, c| {
        pair(m.catenary_witness(c.control)?, c)
    }),
    entry(
        "tame_witness",
        Nothing,
        Optional(&record!(element: Type::Element, factorization: Vector, atom: Position)),
    )
    .gives("a factorization that attains the tame degree, and the position of its atom from 1")
    .costs(COST)
    .called("tame-witness", "TameWitness")
    .numerical(OF_BULLET, |c| far(c.semigroup()?.tame_witness(c.control)?, c))
    .affine_call(tame::affine::OF_AFFINE_MONOID, |m, c| far(m.tame_witness(c.control)?, c)),
    entry("shortest_factorization", Element, Optional(&Vector))
        .gives("a shortest factorization of an element")
        .costs(COST)
        .called("shortest-factorization", "ShortestFactorization")
        .numerical(OF_ELEMENTS, |c| {
            vector(c.semigroup()?.shortest_factorization(c.element(), c.control)?, c)
        })
        .affine_call(OF_AFFINE_ELEMENT, |m, c| {
            vector(m.shortest_factorization(&c.coordinates()?, c.control)?, c)
        }),
    entry("longest_factorization", Element, Optional(&Vector))
        .gives("a longest factorization of an element")
        .costs(COST)
        .called("longest-factorization", "LongestFactorization")
        .numerical(OF_ELEMENTS, |c| {
            vector(c.semigroup()?.longest_factorization(c.element(), c.control)?, c)
        })
        .affine_call(OF_AFFINE_ELEMENT, |m, c| {
            vector(m.longest_factorization(&c.coordinates()?, c.control)?, c)
        }),
];

/// An integer, or the vector of an affine monoid.
trait IsElement {
    fn value(self, c: &Call) -> Result<Value>;
}

impl<T: Into<Value>> IsElement for T {
    fn value(self, _: &Call) -> Result<Value> {
        Ok(self.into())
    }
}

impl IsElement for Vec<i128> {
    fn value(self, c: &Call) -> Result<Value> {
        Value::integers(self, c.control)
    }
}

fn differences(all: Vec<DeltaWitness<impl IsElement>>, c: &Call) -> Result<Value> {
    c.records(all, |own| {
        Ok([own.difference.into(), own.element.value(c)?, own.shorter.into(), own.longer.into()])
    })
}

fn bullet(witness: OmegaWitness<impl IsElement>, c: &Call) -> Result<Value> {
    Ok(c.record([witness.element.value(c)?, Value::integers(witness.bullet, c.control)?]))
}

fn pair(witness: Option<CatenaryWitness<impl IsElement>>, c: &Call) -> Result<Value> {
    let Some(own) = witness else { return Ok(Value::Undefined) };
    Ok(c.record([own.element.value(c)?, own.first.into(), own.second.into()]))
}

fn far(witness: Option<TameWitness<impl IsElement>>, c: &Call) -> Result<Value> {
    let Some(own) = witness else { return Ok(Value::Undefined) };
    Ok(c.record([own.element.value(c)?, own.factorization.into(), (own.atom as i64).into()]))
}

fn vector(factorization: Option<Vec<BigInt>>, c: &Call) -> Result<Value> {
    factorization.map_or(Ok(Value::Undefined), |own| Value::integers(own, c.control))
}
