//! From a bare list to its minimal generators, unless the list could be meant as it is.

use std::collections::BTreeSet;

use nsfact::query::{Dependence, Invariant, Kind, Monoid};
use nsfact::{AffineMonoid, BigInt, Control, Error};

use crate::stop::{Stop, warn};

/// The most generators that a message names.
const MOST_NAMED: usize = 5;

pub fn semigroup(
    invariant: &Invariant,
    list: &[BigInt],
    control: &Control,
) -> Result<Monoid, Stop> {
    let is_list = || list.iter().all(|entry| *entry > BigInt::ZERO && entry.bits() <= 62);
    // What belongs to numerical semigroups alone, such as the genus, needs gcd 1 even as given.
    let takes_any_gcd = invariant.methods(Kind::AsGiven).is_some()
        && (invariant.methods(Kind::Affine).is_some()
            || invariant.depends_on() > Dependence::Monoid);
    Monoid::from_integers(list, control).map_err(|error| match error {
        Error::InvalidArgument(_) if is_list() && takes_any_gcd => Stop::NoSemigroup(error),
        _ => error.into(),
    })
}

/// The semigroup of a bare list, unless the list is ambiguous for the invariant.
pub fn of_integers(
    invariant: &Invariant,
    list: &[BigInt],
    control: &Control,
) -> Result<Monoid, Stop> {
    let monoid = semigroup(invariant, list, control)?;
    let (atoms, kind): (Vec<BigInt>, _) = match &monoid {
        Monoid::Numerical(s) => {
            (s.generators().iter().map(|&atom| atom.into()).collect(), Some(Kind::AsGiven))
        }
        Monoid::Large(s) => (s.generators().to_vec(), None),
        _ => return Ok(monoid),
    };
    check(invariant, (list, &atoms), kind, BigInt::to_string).map(|()| monoid)
}

/// Refuses a bare list of vectors, laid end to end, that is ambiguous for the invariant.
pub fn check_vectors(
    invariant: &Invariant,
    list: &[i64],
    monoid: &AffineMonoid,
) -> Result<(), Stop> {
    let list: Vec<_> = list.chunks(monoid.dimension()).collect();
    let atoms: Vec<_> = monoid.generators().iter().collect();
    check(invariant, (&list, &atoms), Some(Kind::AffineAsGiven), |vector| format!("{vector:?}"))
}

/// `as_given` is the kind of monoid that the list would be as given, if it is within the limits.
fn check<T: Ord>(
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
