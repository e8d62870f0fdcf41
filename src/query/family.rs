//! Many semigroups in one call.

use super::prelude::*;
use super::{Source, Sweep};

/// Computes invariants that take no argument for each list of generators, on all threads.
///
/// Entry i belongs to list i. It is a [`Value::List`] with one value for each invariant, or a
/// [`Value::Failure`]. Only cancellation and a lack of memory for the results fail the whole call.
/// If an invariant has vectors over the generators, and a list is not its own minimal generators in
/// ascending order, those follow its values as one more item.
///
/// A [`Sweep`] takes more sources, and fails one cell at a time.
///
/// ```
/// use nsfact::query::{Invariant, Value, family};
///
/// let invariants = [Invariant::named("delta_set")?, Invariant::named("omega_primality")?];
/// let results = family(&[[6, 9, 20], [2, 4, 6]], &invariants, &nsfact::Control::new())?;
/// assert_eq!(results[0].to_string(), "[[1,2,3,4],10]");
/// assert!(matches!(results[1], Value::Failure(_)));
/// # Ok::<(), nsfact::Error>(())
/// ```
pub fn family<L: AsRef<[i64]> + Sync>(
    lists: &[L],
    invariants: &[&Invariant],
    control: &Control,
) -> Result<Vec<Value>> {
    let has_vectors = invariants.iter().any(|own| own.depends_on() == Dependence::Order);
    Sweep::new(invariants).collect(Source::lists(lists), control, |row| {
        let shows_minimal = has_vectors && row.minimal_generators() != row.generators;
        let (minimal, values) = row.into_parts();
        let mut values = match values {
            Ok(values) => values,
            Err(error) => return Ok(Value::Failure(error)),
        };
        let failure = values.iter().find(|value| matches!(value, Value::Failure(_))).cloned();
        if shows_minimal {
            try_reserve(&mut values, 1, "the results of a family")?;
            values.push(minimal);
        }
        Ok(failure.unwrap_or(Value::List(values)))
    })
}
