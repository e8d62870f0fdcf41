//! Affine monoids: the finitely generated submonoids of N^d.

use crate::base::arithmetic::narrow;
use crate::base::error::invalid;
use crate::base::limits::MAX_DIMENSION;
use crate::containers::tables::{SetList, check_shape};
use crate::control::Buffer;
use crate::monoid::generators::{check_count, check_entry};
use crate::structures::degrees::leads::WeightedLeads;
use crate::structures::divisors::Divisors;
use crate::structures::lattice::Moves;
use crate::structures::lattice::fiber;
use crate::{Control, Error, Method, Result, SetTable, VectorTable, Vectors};

const WHAT: &str = "the generators";

/// The elements below x are listed for this long before the lattice takes over.
const LISTING_WORK: u64 = 5_000_000;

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
        // A divisor comes earlier in lexicographic order.
        let mut atoms = control.buffer(WHAT);
        for generator in distinct.iter() {
            if !spans(&atoms, generator, control)? {
                atoms.append(generator)?;
            }
        }
        Ok(Self { atoms: Vectors::from_buffer(dimension, atoms) })
    }

    /// The minimal generators, in lexicographic order.
    pub fn generators(&self) -> &Vectors {
        &self.atoms
    }

    /// The d of N^d.
    pub fn dimension(&self) -> usize {
        self.atoms.width()
    }

    /// Whether `x` is an element.
    pub fn contains(&self, x: &[i64], control: &Control) -> Result<bool> {
        self.check(x)?;
        spans(self.atoms.values(), x, control)
    }

    /// Z(`x`), in lexicographic order.
    pub fn factorizations(&self, x: &[i64], control: &Control) -> Result<Vectors> {
        const WHAT: &str = "the factorizations";
        let (width, mut found) = (self.atoms.len(), control.buffer(WHAT));
        let mut keep = |factorization: &[i64]| {
            control.admit(WHAT, found.len() + width, found.len() / width)?;
            found.append(factorization)
        };
        match self.few_divisors(x, control)? {
            Some(divisors) if divisors.len() == 0 => {}
            Some(divisors) => {
                let count = divisors.counts(control)?[divisors.len() - 1];
                control.admit(WHAT, count.saturating_mul(width), count)?;
                divisors.for_each_factorization(
                    divisors.len() - 1,
                    &divisors.atoms_needed(control)?,
                    control,
                    keep,
                )?;
            }
            None => fiber::for_each_factorization(self.atoms.values(), x, control, &mut keep)?,
        }
        Vectors::sorted(width, &found, control)
    }

    /// L(`x`), ascending; empty outside the monoid.
    pub fn length_set(&self, x: &[i64], control: &Control) -> Result<Vec<i64>> {
        const WHAT: &str = "the length set";
        if let Some(divisors) = self.few_divisors(x, control)? {
            let table = divisors.length_sets(control)?;
            let set = divisors.len().checked_sub(1).map_or(&[][..], |last| table.entry(last));
            return Ok(control.copied(WHAT, set)?.into_vec());
        }
        let (mut lengths, mut distinct) = (control.buffer(WHAT), 0);
        fiber::for_each_factorization(self.atoms.values(), x, control, |factorization| {
            if lengths.len() > 2 * distinct + 1024 {
                lengths.make_set(control)?;
                distinct = lengths.len();
            }
            lengths.push(narrow(
                factorization.iter().copied().map(i128::from).sum::<i128>(),
                "a length",
            )?)
        })?;
        lengths.make_set(control)?;
        Ok(lengths.into_vec())
    }

    /// Δ(`x`), ascending.
    pub fn delta_set_of(&self, x: &[i64], control: &Control) -> Result<Vec<i64>> {
        Ok(differences(&self.length_set(x, control)?, control)?.into_vec())
    }

    /// Δ(M), ascending.
    pub fn delta_set(&self, control: &Control) -> Result<Vec<i64>> {
        control.allow_only(Method::Lattice, "the delta set of an affine monoid")?;
        Ok(crate::invariants::delta::lattice::delta_set(
            self.atoms.values(),
            self.dimension(),
            control,
        )?
        .into_vec())
    }

    /// c(M): the greatest catenary degree of an element.
    pub fn catenary_degree(&self, control: &Control) -> Result<i64> {
        control.allow_only(Method::Lattice, "the catenary degree of an affine monoid")?;
        let moves = Moves::of(self.atoms.values(), self.dimension(), control)?;
        Ok(WeightedLeads::for_catenary(&moves, i128::MAX, control)?.greatest_weight())
    }

    /// The elements y with `x` − y an element, in lexicographic order. There are none outside the
    /// monoid.
    pub fn divisors(&self, x: &[i64], control: &Control) -> Result<Vectors> {
        let divisors = self.all_divisors(x, control)?;
        control.admit("the divisors", divisors.len() * self.dimension(), divisors.len())?;
        Ok(divisors.into_vectors())
    }

    /// Z(y) for each divisor y of `x`, each in lexicographic order.
    pub fn factorization_table(&self, x: &[i64], control: &Control) -> Result<VectorTable> {
        const WHAT: &str = "the table of factorizations";
        let (divisors, width) = (self.all_divisors(x, control)?, self.atoms.len());
        let total = divisors.counts(control)?.iter().copied().fold(0, usize::saturating_add);
        control.admit(WHAT, total.saturating_mul(width), total.saturating_add(divisors.len()))?;
        let (mut offsets, mut values) =
            (control.filled(WHAT, 1, 0)?, control.reserved(WHAT, total * width)?);
        let (needed, mut found) = (divisors.atoms_needed(control)?, control.buffer(WHAT));
        for divisor in 0..divisors.len() {
            found.clear();
            divisors.for_each_factorization(divisor, &needed, control, |factorization| {
                found.append(factorization)
            })?;
            values.append(Vectors::sorted(width, &found, control)?.values())?;
            offsets.push(values.len() / width)?;
        }
        Ok(VectorTable::new(offsets, Vectors::from_buffer(width, values)))
    }

    /// L(y) for each divisor y of `x`.
    pub fn length_set_table(&self, x: &[i64], control: &Control) -> Result<SetTable> {
        Ok(self.all_divisors(x, control)?.length_sets(control)?.finish())
    }

    /// Δ(y) for each divisor y of `x`.
    pub fn delta_table(&self, x: &[i64], control: &Control) -> Result<SetTable> {
        let lengths = self.all_divisors(x, control)?.length_sets(control)?;
        let mut table = SetList::new("the table of delta sets", lengths.len(), control)?;
        for divisor in 0..lengths.len() {
            table.push(&differences(lengths.entry(divisor), control)?)?;
        }
        Ok(table.finish())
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
        control.allow_only(Method::Paper, "a table over divisors")?;
        Divisors::new(self.atoms.values(), x, control)
    }

    fn few_divisors(&self, x: &[i64], control: &Control) -> Result<Option<Divisors>> {
        self.check(x)?;
        divisors_if_few(self.atoms.values(), x, control)
    }

    /// Any one factorization of `x`.
    pub(crate) fn factorization(
        &self,
        x: &[i64],
        control: &Control,
    ) -> Result<Option<Buffer<i64>>> {
        match self.few_divisors(x, control)? {
            Some(divisors) => divisors.last_factorization(control),
            None => fiber::any_factorization(self.atoms.values(), x, control),
        }
    }
}

/// The divisors of `x`, unless the lattice is the better way to its factorizations.
fn divisors_if_few(atoms: &[i64], x: &[i64], control: &Control) -> Result<Option<Divisors>> {
    let list = || Divisors::new(atoms, x, control);
    match control.chosen_method() {
        Method::Lattice => Ok(None),
        Method::Paper => list().map(Some),
        // Gröbner bases grow quickly with the number of generators.
        Method::Auto => {
            control.trial(LISTING_WORK << (atoms.len() / x.len()).saturating_sub(6).min(30), list)
        }
        method => Err(method.refused_for("factorizations in an affine monoid")),
    }
}

/// Whether `x` is a sum of `atoms`.
fn spans(atoms: &[i64], x: &[i64], control: &Control) -> Result<bool> {
    Ok(match divisors_if_few(atoms, x, control)? {
        Some(divisors) => divisors.len() > 0,
        None => fiber::any_factorization(atoms, x, control)?.is_some(),
    })
}

fn differences(lengths: &[i64], control: &Control) -> Result<Buffer<i64>> {
    let mut gaps =
        control.collected("the delta set", lengths.windows(2).map(|pair| pair[1] - pair[0]))?;
    gaps.make_set(control)?;
    Ok(gaps)
}
