//! Graver bases. `docs/algorithms/affine.md` has the proofs.

use super::grading;
use super::kernel_basis::kernel_basis;
use super::lifting::{WHAT, lifted};
use super::markov::{Moves, saturate};
use super::relations::Relations;
use crate::structures::prelude::*;

/// The relations that are no sum of two others with the same signs, end to end, each with one of
/// its two signs.
pub(crate) struct Graver(pub Buffer<i64>);

keep_fields!(Graver: 0);

impl Relations<'_> {
    /// By [`Method::Lattice`], or else by projecting and lifting.
    pub(crate) fn graver_basis(self, method: Method, control: &Control) -> Result<Arc<Graver>> {
        self.kept.get_or_build(Key::First(self.count()), control, || {
            let grading = grading(self.columns, self.dimension, control)?;
            let basis = kernel_basis(self.columns, self.dimension, &grading, control)?;
            match method {
                Method::Lattice => by_saturation(&basis, grading, control),
                Method::Lifting => lifted(&basis, &grading, control).map(Graver),
                Method::Auto => match lifted(&basis, &grading, control) {
                    Err(Error::Overflow(_)) => by_saturation(&basis, grading, control),
                    outcome => outcome.map(Graver),
                },
                _ => Err(method.unwired()),
            }
        })
    }
}

/// The Graver basis is the Markov basis of the Lawrence lifting, the lattice of all (v, −v).
fn by_saturation(basis: &[i64], mut grading: Buffer<i64>, control: &Control) -> Result<Graver> {
    let (width, mut vectors) = (grading.len(), control.buffer(WHAT));
    for vector in basis.chunks_exact(width) {
        vectors.append(vector)?;
        vectors.extend(vector.iter().map(|entry| -entry))?;
    }
    grading.append(&control.copied(WHAT, &grading)?)?;
    let mut graver = control.buffer(WHAT);
    for vector in saturate(Moves { grading, vectors }, control)?.iter() {
        graver.append(&vector[..width])?;
        control.tick(width)?;
    }
    Ok(Graver(graver))
}
