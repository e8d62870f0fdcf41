//! Affine monoids: the finitely generated submonoids of N^d.

use std::borrow::Cow;

use super::generators::{WHAT, check_count, check_entry};
use crate::base::costs::{AFFINE_LISTING, FEW_GENERATORS};
use crate::base::error::invalid;
use crate::base::limits::MAX_DIMENSION;
use crate::base::method::Methods;
use crate::containers::kept::Kept;
use crate::containers::tables::check_shape;
use crate::control::Buffer;
use crate::structures::divisors::Divisors;
use crate::structures::lattice::{Relations, fiber};
use crate::{Control, Error, Method, Result, Vectors};

/// A finitely generated submonoid of N^d. Coordinates of factorizations follow its minimal
/// generators, in lexicographic order.
///
/// A table over x has one entry for each of [`Self::divisors`], in that order.
///
/// ```
/// use nsfact::{AffineMonoid, Control};
///
/// let control = Control::new();
/// let m = AffineMonoid::new(2, &[5, 3, 5, 11, 2, 7, 11, 4, 3, 3], &control)?;
/// assert!(m.contains(&[26, 28], &control)?);
/// assert_eq!(m.omega_primality_of(&[26, 28], &control)?, 21);
/// # Ok::<(), nsfact::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AffineMonoid {
    pub(crate) atoms: Vectors,
    pub(crate) kept: Kept,
}

impl AffineMonoid {
    /// Takes generators of `dimension` coordinates each, laid end to end, in any order. Repeated,
    /// redundant and zero ones are dropped.
    pub fn new(dimension: usize, generators: &[i64], control: &Control) -> Result<Self> {
        check_shape(dimension, generators)?;
        if dimension > MAX_DIMENSION {
            return Err(Error::Limit(format!(
                "dimension {dimension} is past the fixed limit of {MAX_DIMENSION}"
            )));
        }
        check_count(generators.len() / dimension)?;
        let mut distinct = control.buffer(WHAT);
        for (index, generator) in generators.chunks_exact(dimension).enumerate() {
            generator.iter().try_for_each(|&entry| check_entry(entry, 0, index))?;
            if generator.iter().any(|&entry| entry > 0) {
                distinct.push(generator)?;
            }
            control.tick(dimension)?;
        }
        if distinct.is_empty() {
            return Err(invalid!("the list of generators is empty, or holds only zero vectors"));
        }
        distinct.make_set(control)?;
        let kept = Kept::default();
        let atoms = atoms_among(distinct.iter().copied(), Method::Auto, &kept, control)?;
        Ok(Self { atoms: Vectors::from_buffer(dimension, atoms), kept })
    }

    /// The minimal generators, in lexicographic order.
    pub fn generators(&self) -> &Vectors {
        &self.atoms
    }

    /// The d of N^d.
    pub fn dimension(&self) -> usize {
        self.atoms.width()
    }

    /// Drops the work that was kept for later calls. No value depends on it; see [`Control::keep`].
    pub fn forget(&self) {
        self.kept.forget();
    }

    /// About how many bytes of work are kept.
    pub fn kept_bytes(&self) -> u64 {
        self.kept.bytes()
    }

    /// The method that `control` names among `methods`, and the monoid to run it on. For a named
    /// method that is a copy with no kept work. Each public function calls this once.
    pub(crate) fn route(
        &self,
        methods: Methods,
        control: &Control,
    ) -> Result<(Cow<'_, Self>, Method)> {
        Ok(match control.method_among(methods)? {
            Method::Auto => (Cow::Borrowed(self), Method::Auto),
            method => (
                Cow::Owned({
                    let atoms = Vectors::from_buffer(
                        self.dimension(),
                        control.copied(WHAT, self.atoms.values())?,
                    );
                    Self { atoms, kept: Kept::default() }
                }),
                method,
            ),
        })
    }

    pub(crate) fn relations(&self) -> Relations<'_> {
        Relations { columns: self.atoms.values(), dimension: self.dimension(), kept: &self.kept }
    }

    fn check(&self, x: &[i64]) -> Result<()> {
        if x.len() != self.dimension() {
            return Err(invalid!(
                "the element has {} coordinates, and the generators have {}",
                x.len(),
                self.dimension()
            ));
        }
        Ok(())
    }

    pub(crate) fn all_divisors(&self, x: &[i64], control: &Control) -> Result<Divisors> {
        self.check(x)?;
        Divisors::new(self.atoms.values(), x, control)
    }

    /// The divisors of `x`, unless the lattice is the way to its factorizations.
    pub(crate) fn few_divisors(
        &self,
        x: &[i64],
        method: Method,
        control: &Control,
    ) -> Result<Option<Divisors>> {
        self.check(x)?;
        divisors_if_few(self.atoms.values(), x, method, control)
    }

    /// Any one factorization of `x`.
    pub(crate) fn factorization(
        &self,
        x: &[i64],
        control: &Control,
    ) -> Result<Option<Buffer<i64>>> {
        match self.few_divisors(x, Method::Auto, control)? {
            Some(divisors) => divisors.last_factorization(control),
            None => fiber::any_factorization(self.relations(), x, control),
        }
    }

    pub(crate) fn has(&self, x: &[i64], method: Method, control: &Control) -> Result<bool> {
        self.check(x)?;
        spans(self.relations(), x, method, control)
    }
}

/// The methods for the elements of an affine monoid, and for the tables over their divisors.
pub(crate) const OF_AFFINE_ELEMENT: Methods =
    Methods::only("factorizations in an affine monoid", &[Method::Paper, Method::Lattice]);
pub(crate) const OVER_DIVISORS: Methods = Methods::only("a table over divisors", &[Method::Paper]);

/// The minimal ones among distinct vectors in lexicographic order, where a divisor comes earlier.
pub(crate) fn atoms_among<'a>(
    vectors: impl Iterator<Item = &'a [i64]>,
    method: Method,
    kept: &Kept,
    control: &Control,
) -> Result<Buffer<i64>> {
    let mut atoms = control.buffer(WHAT);
    for vector in vectors {
        let relations = Relations { columns: &atoms, dimension: vector.len(), kept };
        if !spans(relations, vector, method, control)? {
            atoms.append(vector)?;
        }
    }
    Ok(atoms)
}

fn divisors_if_few(
    atoms: &[i64],
    x: &[i64],
    method: Method,
    control: &Control,
) -> Result<Option<Divisors>> {
    let list = || Divisors::new(atoms, x, control);
    match method {
        Method::Lattice => Ok(None),
        Method::Paper => list().map(Some),
        _ => {
            let more = (atoms.len() / x.len()).saturating_sub(FEW_GENERATORS);
            control.trial(AFFINE_LISTING << more.min(30), list)
        }
    }
}

/// Whether `x` is a sum of the columns.
fn spans(relations: Relations, x: &[i64], method: Method, control: &Control) -> Result<bool> {
    Ok(match divisors_if_few(relations.columns, x, method, control)? {
        Some(divisors) => divisors.len() > 0,
        None => fiber::any_factorization(relations, x, control)?.is_some(),
    })
}
