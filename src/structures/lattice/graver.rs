//! Graver bases.

use super::grading::grading;
use super::kernel_basis::kernel_basis;
use super::markov::{Moves, saturate};
use crate::{Control, Result, Vectors};

const WHAT: &str = "a Graver basis";

/// The relations that are no sum of two smaller ones with the same signs, each up to sign and
/// followed by its negative. They are the moves of the lattice of all (v, −v).
pub(crate) fn graver_basis(atoms: &Vectors, control: &Control) -> Result<Moves> {
    let mut grading = grading(atoms.values(), atoms.width(), control)?;
    let mut vectors = control.buffer(WHAT);
    for vector in
        kernel_basis(atoms.values(), atoms.width(), &grading, control)?.chunks_exact(atoms.len())
    {
        vectors.append(vector)?;
        vectors.extend(vector.iter().map(|entry| -entry))?;
    }
    grading.append(&control.copied(WHAT, &grading)?)?;
    saturate(Moves { grading, vectors }, control)
}
