//! The catalogue entries.

use super::METHODS;
use crate::invariants::entry_prelude::*;

pub(crate) const ENTRIES: &[Invariant] = &[
    entry("moebius", Element, Integer)
        .gives("the Möbius function of an element")
        .costs(
            "the least of n times the digits of the result, the square of the number of divisors, and F² log n products of long integers",
        )
        .called("moebius", "Moebius")
        .of_monoid_alone()
        .large(Methods::FORMULA, large::moebius)
        .numerical(METHODS, |c| Ok(c.semigroup()?.moebius(c.element(), c.control)?.into())),
    entry("moebius_table", Range, Table(&Integer))
        .gives("the Möbius function of each element")
        .costs("the last integer, times the digits of its value")
        .called("moebius", "MoebiusTable")
        .of_monoid_alone()
        .numerical(METHODS, |c| {
            Value::big_integers(c.semigroup()?.moebius_table(c.range()?, c.control)?, c.control)
        })
        .stream_by(|c, range, sink| {
            let (s, method) = c.semigroup()?.route(METHODS, c.control)?;
            let mut table = super::Table::new(&s, &range, method, c.control)?;
            c.stream_parts(range, sink, &mut |part| {
                Value::big_integers(table.values(part, c.control)?, c.control)
            })
        }),
];
