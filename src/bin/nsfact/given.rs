//! The monoid, or the set of factorizations, that a command line gives.

use std::path::PathBuf;

use clap::ArgMatches;
use nsfact::query::{Invariant, Monoid};
use nsfact::{AffineMonoid, BigInt, Control, Generators, Vectors};

use crate::input::list::{self, List};
use crate::input::matrix;
use crate::minimal;
use crate::stop::Stop;

/// What a list stands for.
#[derive(Clone, Copy, PartialEq)]
enum Reading {
    AsGiven,
    /// The minimal generators, in ascending order.
    Minimal,
    /// The same, where the two readings above agree on the result.
    Bare,
}

pub fn monoid(
    invariant: &Invariant,
    matches: &ArgMatches,
    control: &Control,
) -> Result<Monoid, Stop> {
    let path = matches.get_one::<PathBuf>("matrix");
    let reading = match matches.get_flag("minimal") {
        true => Reading::Minimal,
        false if matches.get_flag("as-given") || path.is_some() => Reading::AsGiven,
        false => Reading::Bare,
    };
    if let Some(path) = path {
        let unread = |error| Stop::File(path.display().to_string(), error);
        let matrix::Matrix { rows, columns } = matrix::read(path).map_err(unread)?;
        if rows == 1 && !matches.try_contains_id("divisors-of").unwrap_or(false) {
            return of_integers(invariant, columns, reading, control);
        }
        return of_vectors(invariant, (rows, &narrowed("matrix", Ok(columns))?), reading, control);
    }
    if let Some(&dimension) = matches.get_one("dimension") {
        let vectors = list::coordinates(&words(matches, "generators").join(";"), dimension);
        let vectors = narrowed("generators", vectors)?;
        return of_vectors(invariant, (dimension, &vectors), reading, control);
    }
    let text = words(matches, "generators").join(" ");
    if matches.get_flag("block") {
        let orders = narrowed("orders", list::integers(&text))?;
        let elements = matches.get_one::<String>("elements");
        let elements = elements.map(|text| list::coordinates(text, orders.len()));
        let elements = elements.map(|list| narrowed("elements", list)).transpose()?;
        return Ok(Monoid::Affine(AffineMonoid::block(&orders, elements.as_deref(), control)?));
    }
    match list::truncated(&text) {
        // This names a semigroup, whose generators are its minimal ones.
        Ok(Some(list)) if reading == Reading::Bare => minimal::semigroup(invariant, &list, control),
        _ => {
            let list = read("generators", list::generators(&text, reading == Reading::AsGiven))?;
            of_integers(invariant, list, reading, control)
        }
    }
}

pub fn factorizations(matches: &ArgMatches) -> Result<Vectors, Stop> {
    let words = words(matches, "vectors");
    let width = read("factorizations", list::integers(words[0]))?.len();
    let entries = narrowed("factorizations", list::coordinates(&words.join(";"), width))?;
    Ok(Vectors::new(width, entries)?)
}

fn of_integers(
    invariant: &Invariant,
    mut list: Vec<BigInt>,
    reading: Reading,
    control: &Control,
) -> Result<Monoid, Stop> {
    match reading {
        Reading::Bare => minimal::of_integers(invariant, &list, control),
        Reading::Minimal => {
            // A semigroup refuses weights if its generators came out of order.
            list.sort();
            minimal::semigroup(invariant, &list, control)
        }
        Reading::AsGiven => {
            let list = list::narrowed(&list).map_err(nsfact::Error::Limit)?;
            Ok(Monoid::AsGiven(Generators::new(&list, control)?))
        }
    }
}

fn of_vectors(
    invariant: &Invariant,
    (dimension, vectors): (usize, &[i64]),
    reading: Reading,
    control: &Control,
) -> Result<Monoid, Stop> {
    let monoid = match reading {
        Reading::AsGiven => AffineMonoid::as_given(dimension, vectors, control)?,
        Reading::Minimal | Reading::Bare => AffineMonoid::new(dimension, vectors, control)?,
    };
    if reading == Reading::Bare {
        minimal::check_vectors(invariant, vectors, &monoid)?;
    }
    Ok(Monoid::Affine(monoid))
}

fn words<'a>(matches: &'a ArgMatches, name: &str) -> Vec<&'a str> {
    matches.get_many::<String>(name).into_iter().flatten().map(String::as_str).collect()
}

fn read<T>(what: &str, outcome: Result<T, String>) -> Result<T, Stop> {
    outcome.map_err(|cause| Stop::Usage(format!("cannot read the {what}: {cause}")))
}

fn narrowed(what: &str, list: List) -> Result<Vec<i64>, Stop> {
    read(what, list.and_then(|list| list::narrowed(&list)))
}
