//! Whether a bare list may be replaced by its minimal generators, or could be meant as it is.

use std::collections::BTreeSet;

use crate::prelude::*;

/// The most generators that a message names.
const MOST_NAMED: usize = 5;

/// Refuses a list that is ambiguous for the invariant, and notes any generator that is dropped.
/// `as_given` is the kind of monoid that the list would be as given, if it is within the limits.
pub fn check<T: Ord>(
    invariant: &Invariant,
    (list, atoms): (&[T], &[T]),
    as_given: Option<Kind>,
    name: fn(&T) -> String,
) -> Result<(), Stop> {
    if list == atoms {
        return Ok(());
    }
    let some = |items: &mut dyn Iterator<Item = &T>| {
        let named: Vec<_> = items.take(MOST_NAMED).map(name).collect();
        named.join(", ") + if items.next().is_some() { ", ..." } else { "" }
    };
    let mut unseen: BTreeSet<&T> = atoms.iter().collect();
    let dropped = some(&mut list.iter().filter(|entry| !unseen.remove(entry)));
    let is_offered = as_given.is_some_and(|kind| invariant.methods(kind).is_some());
    let cause = match (invariant.depends_on(), dropped.is_empty()) {
        (Dependence::Monoid | Dependence::Generators, true) => return Ok(()),
        (Dependence::Monoid, false) => {
            if invariant.name() != "generators" {
                let hint = if is_offered { "; --as-given keeps every generator" } else { "" };
                warn(format!("dropped as redundant: {dropped}{hint}"));
            }
            return Ok(());
        }
        (_, false) => format!("the list has redundant generators ({dropped})"),
        (_, true) => "vectors follow the order of the generators, which do not ascend".into(),
    };
    let other = if is_offered { "for the list as it is" } else { "is not offered here" };
    Err(Stop::Usage(format!(
        "ambiguous: {cause}. Add --minimal for the minimal generators in ascending order ({}); \
         {}--as-given {other}",
        some(&mut atoms.iter()),
        if is_offered { "or " } else { "" }
    )))
}
