//! The slow calls, written down for peer.g.

use std::fmt::Display;

use nsfact::BigInt;
use nsfact::query::Invariant;

/// Below this many seconds a call is left to `make compare`.
pub const LEAST_SECONDS: f64 = 1e-3;

fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    format!("[{}]", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", "))
}

/// One line of GAP, if the invariant has a name there. `row` starts its row of the report.
pub fn line(
    (invariant, row): (&Invariant, &str),
    (dimension, generators): &(usize, Vec<i64>),
    arguments: &[BigInt],
    (seconds, was_stopped): (f64, bool),
) -> Option<String> {
    let name = invariant.gap_name()?;
    let (generators, arguments) = match (*dimension, arguments) {
        (0, _) => (list(generators), list(arguments)),
        (_, []) => (list(generators.chunks(*dimension).map(list)), list(arguments)),
        _ => (list(generators.chunks(*dimension).map(list)), list([list(arguments)])),
    };
    let micros = (1e6 * seconds) as u64;
    Some(format!("Race({row:?}, {name:?}, {generators}, {arguments}, {micros}, {was_stopped});\n"))
}
