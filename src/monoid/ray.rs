//! An affine monoid on one ray, which is a numerical semigroup times a vector.

use super::generators::WHAT;
use crate::structures::apery::Apery;
use crate::structures::prelude::*;
use crate::{AffineMonoid, Semigroup};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Ray {
    unit: Vec<i64>,
    /// The first coordinate in which `unit` is not 0.
    axis: usize,
    pub semigroup: Semigroup,
}

impl Ray {
    /// For vectors of which none is 0.
    pub(super) fn through(vectors: &[&[i64]], control: &Control) -> Result<Option<Box<Self>>> {
        let first = vectors[0];
        let axis = first.iter().position(|&entry| entry > 0).unwrap_or(0);
        for vector in vectors {
            control.tick(2 * first.len())?;
            let mut pairs = first.iter().zip(*vector);
            if pairs.any(|(&a, &b)| wide_mul(a, vector[axis]) != wide_mul(b, first[axis])) {
                return Ok(None);
            }
        }
        let divisor = gcd_of(vectors.iter().map(|vector| vector[axis]));
        let multiples = control.collected(WHAT, vectors.iter().map(|own| own[axis] / divisor))?;
        let unit = control.collected(WHAT, first.iter().map(|entry| entry / multiples[0]))?;
        let semigroup = Semigroup::new(&multiples, control)?;
        Ok(Some(Box::new(Self { unit: unit.into_vec(), axis, semigroup })))
    }

    pub(super) fn atoms(&self, control: &Control) -> Result<Buffer<i64>> {
        let mut atoms = control.buffer(WHAT);
        for generator in self.semigroup.generators() {
            atoms.extend(self.unit.iter().map(|entry| entry * generator))?;
            control.tick(self.unit.len())?;
        }
        Ok(atoms)
    }
}

impl AffineMonoid {
    /// The numerical semigroup with the same factorizations, if there is one.
    pub(crate) fn numerical(&self) -> Option<&Semigroup> {
        self.ray.as_ref().map(|ray| &ray.semigroup)
    }

    /// Many large generators can have few relations, which only the affine methods use. So those get
    /// a trial where the numerical methods are slow, and a longer one where these refuse.
    pub(crate) fn on_or_off_ray<T>(
        &self,
        control: &Control,
        compute: &dyn Fn(&Self) -> Result<T>,
    ) -> Result<T> {
        if self.numerical().is_none_or(|s| Apery::work(s.generators()) < RAY_TURN) {
            return compute(self);
        }
        let allowance = match control.attempt(RAY_TURN, || compute(self))? {
            Ok(value) => return Ok(value),
            Err(Error::TrialOver) => RAY_TURN,
            Err(_) => BEFORE_REFUSAL,
        };
        let plain = self.without_kept_work(control)?;
        control.trial(allowance, || compute(&plain))?.map_or_else(|| compute(self), Ok)
    }

    /// Checks the length of `x`. For a monoid on a ray, gives its numerical semigroup and the integer
    /// that stands for `x`, which is −1 if none does.
    pub(crate) fn on_ray<T: Clone + Into<BigInt>>(
        &self,
        x: &[T],
    ) -> Result<Option<(&Semigroup, BigInt)>> {
        self.check(x)?;
        Ok(self.ray.as_ref().map(|ray| {
            let n = x[ray.axis].clone().into() / ray.unit[ray.axis];
            let fits = x.iter().zip(&ray.unit).all(|(own, entry)| own.clone().into() == &n * entry);
            (&ray.semigroup, if fits { n } else { (-1).into() })
        }))
    }
}
