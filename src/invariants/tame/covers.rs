//! The tame degree of a full monoid, by branch and bound over minimal covers (docs/algorithms/affine.md).

use crate::invariants::prelude::*;
use crate::structures::affine::full::WHAT;
use crate::structures::affine::full::covers::{Cover, for_each_cover};

impl Full {
    /// t(M), and the first atom that attains it.
    pub(crate) fn tame_degree(&self, control: &Control) -> Result<(i64, usize)> {
        let (omega, last) = self.omega(control)?;
        if omega == 1 {
            return Ok((0, 0));
        }
        let (mut best, mut lengths) = ((omega - 1, last), LengthSets::new(&self.atoms, control)?);
        for (done, &atom) in self.representatives.iter().enumerate() {
            control.report("the tame degree", done as u64, self.representatives.len() as u64);
            if atom == last && best.0 < omega {
                best = (omega, atom);
            }
            let least = best.0 + 1;
            self.for_each_far_cover(atom, least, &mut lengths, control, &mut |_, distance| {
                best = (distance, atom);
                Ok(distance + 1)
            })?;
        }
        Ok(best)
    }

    /// Visits the minimal covers of `atom` that are at a distance of `least` or more from every
    /// factorization that uses it. `visit` also receives the distance, and returns the next `least`.
    pub(crate) fn for_each_far_cover(
        &self,
        atom: usize,
        mut least: i64,
        lengths: &mut LengthSets,
        control: &Control,
        visit: &mut dyn FnMut(&Cover, i64) -> Result<i64>,
    ) -> Result<()> {
        let atoms = &self.atoms;
        // A unit vector is a prime, and in no other atom's cover or rest.
        let smallest = atoms.sizes.iter().copied().filter(|&size| size > 1).min().unwrap_or(1);
        let mut surplus = control.zeroed(WHAT, atoms.dimension)?;
        // For each unit that it covers, an atom adds at most this much to the surplus.
        let others = (0..atoms.len()).filter(|&other| other != atom);
        let gains = others.map(|other| atoms.sizes[other] - 1).fold(0, i64::max);
        for_each_cover(atoms, &atoms.dense(atom, control)?, control, &mut |cover| {
            if cover.atoms.first() == Some(&atom) {
                return Ok(false);
            }
            surplus.iter_mut().zip(&*cover.excess).for_each(|(own, &excess)| *own = excess.max(0));
            control.tick(10 + 2 * surplus.len())?;
            if cover.len() + cover.missing < least {
                // Taking large atoms out of the surplus bounds the least length of the final rest.
                let (mut taken, mut size) =
                    (1, surplus.iter().sum::<i64>() + cover.missing * gains);
                let mut inside = atoms.within(&atoms.descending, &surplus);
                while taken + size / smallest >= least {
                    let fits = |&other: &usize| atoms.is_below(other, &surplus);
                    let Some(other) = inside.find(fits).filter(|&own| atoms.sizes[own] > smallest)
                    else {
                        break;
                    };
                    while atoms.is_below(other, &surplus) {
                        atoms.add(other, -1, &mut surplus);
                        (taken, size) = (taken + 1, size - atoms.sizes[other]);
                    }
                    control.tick(20)?;
                }
                if taken + size / smallest < least {
                    return Ok(false);
                }
                control.tick(atoms.len())?;
            }
            if cover.missing == 0 {
                surplus.copy_from_slice(&cover.excess);
                let distance = cover.len().max(1 + lengths.least(&mut surplus, control)?);
                if distance >= least {
                    least = visit(cover, distance)?;
                }
            }
            Ok(true)
        })
    }
}
