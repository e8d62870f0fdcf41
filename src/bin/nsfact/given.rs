//! The monoid, or the set of factorizations, that a command line gives.

use nsfact::{AffineMonoid, Generators};

use crate::input::list::{self, List};
use crate::input::matrix;
use crate::minimal::check;
use crate::prelude::*;

/// What a list stands for.
#[derive(Clone, Copy, PartialEq)]
enum Reading {
    AsGiven,
    /// The minimal generators, in ascending order.
    Minimal,
    /// The same, where the two readings above agree on the result.
    Bare,
}

/// Makes the monoid that a list stands for in a call of one invariant.
pub struct Given<'a> {
    invariant: &'a Invariant,
    control: &'a Control<'a>,
    reading: Reading,
}

impl<'a> Given<'a> {
    /// For a bare list.
    pub fn new(invariant: &'a Invariant, control: &'a Control) -> Self {
        Self { invariant, control, reading: Reading::Bare }
    }

    pub fn monoid(mut self, matches: &ArgMatches) -> Result<Monoid, Stop> {
        let path = matches.get_one::<PathBuf>("matrix");
        if matches.get_flag("minimal") {
            self.reading = Reading::Minimal;
        } else if matches.get_flag("as-given") || path.is_some() {
            self.reading = Reading::AsGiven;
        }
        if let Some(path) = path {
            let (rows, columns) = matrix::read(path).map_err(at(path))?;
            if rows == 1 && !matches.try_contains_id("divisors-of").unwrap_or(false) {
                return self.of_integers(columns);
            }
            return self.of_vectors(rows, &narrowed("matrix", Ok(columns))?);
        }
        if let Some(&dimension) = matches.get_one("dimension") {
            let vectors = list::coordinates(&words(matches, "generators").join(";"), dimension);
            return self.of_vectors(dimension, &narrowed("generators", vectors)?);
        }
        let text = words(matches, "generators").join(" ");
        if matches.get_flag("block") {
            let orders = narrowed("orders", list::integers(&text))?;
            let elements = matches.get_one::<String>("elements");
            let elements = elements.map(|text| list::coordinates(text, orders.len()));
            let elements = elements.map(|list| narrowed("elements", list)).transpose()?;
            let monoid = AffineMonoid::block(&orders, elements.as_deref(), self.control)?;
            return Ok(Monoid::Affine(monoid));
        }
        let is_as_given = self.reading == Reading::AsGiven;
        match list::truncated(&text) {
            // This names a semigroup, whose generators are its minimal ones.
            Ok(Some(list)) if self.reading == Reading::Bare => self.semigroup(&list),
            _ => self.of_integers(read("generators", list::generators(&text, is_as_given))?),
        }
    }

    pub fn of_integers(&self, mut list: Vec<BigInt>) -> Result<Monoid, Stop> {
        match self.reading {
            Reading::AsGiven => {
                let list = list::narrowed(&list).map_err(Error::Limit)?;
                return Ok(Monoid::AsGiven(Generators::new(&list, self.control)?));
            }
            // A semigroup refuses weights if its generators came out of order.
            Reading::Minimal => list.sort(),
            Reading::Bare => {}
        }
        let monoid = self.semigroup(&list)?;
        let (atoms, kind): (Vec<BigInt>, _) = match (&monoid, self.reading) {
            (Monoid::Numerical(s), Reading::Bare) => {
                (s.generators().iter().map(|&atom| atom.into()).collect(), Some(Kind::AsGiven))
            }
            (Monoid::Large(s), Reading::Bare) => (s.generators().to_vec(), None),
            _ => return Ok(monoid),
        };
        check(self.invariant, (&list, &atoms), kind, BigInt::to_string).map(|()| monoid)
    }

    fn semigroup(&self, list: &[BigInt]) -> Result<Monoid, Stop> {
        let is_list = || list.iter().all(|entry| *entry > BigInt::ZERO && entry.bits() <= 62);
        let offers = |kind| self.invariant.methods(kind).is_some();
        // What belongs to numerical semigroups alone, such as the genus, needs gcd 1 even as given.
        let takes_any_gcd = offers(Kind::AsGiven)
            && (offers(Kind::Affine) || self.invariant.depends_on() > Dependence::Monoid);
        Monoid::from_integers(list, self.control).map_err(|error| match error {
            Error::InvalidArgument(_) if is_list() && takes_any_gcd => Stop::NoSemigroup(error),
            _ => error.into(),
        })
    }

    fn of_vectors(&self, dimension: usize, vectors: &[i64]) -> Result<Monoid, Stop> {
        let monoid = match self.reading {
            Reading::AsGiven => AffineMonoid::as_given(dimension, vectors, self.control)?,
            Reading::Minimal | Reading::Bare => {
                AffineMonoid::new(dimension, vectors, self.control)?
            }
        };
        if self.reading == Reading::Bare {
            let list: Vec<_> = vectors.chunks(dimension).collect();
            let atoms: Vec<_> = monoid.generators().iter().collect();
            let kind = Some(Kind::AffineAsGiven);
            check(self.invariant, (&list, &atoms), kind, |vector| format!("{vector:?}"))?;
        }
        Ok(Monoid::Affine(monoid))
    }
}

pub fn factorizations(matches: &ArgMatches) -> Result<Vectors, Stop> {
    let words = words(matches, "vectors");
    let width = read("factorizations", list::integers(words[0]))?.len();
    let entries = narrowed("factorizations", list::coordinates(&words.join(";"), width))?;
    Ok(Vectors::new(width, entries)?)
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
