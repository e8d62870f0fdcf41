//! Gröbner bases of lattice ideals, as rewriting systems on exponent vectors.
//!
//! A monoid is given here by its generators as columns: `dimension` coordinates each, laid end
//! to end. None is zero and none has a negative coordinate.

mod completion;
mod feasibility;
mod kernel_basis;
mod lead_index;
mod markov;
mod queue;

pub(crate) use completion::{Completion, Ideal, Order};
pub(crate) use feasibility::any_factorization;
pub(crate) use kernel_basis::kernel_basis;
pub(crate) use markov::saturate;

use crate::arithmetic::narrow;
use crate::control::Buffer;
use crate::limits::MAX_LATTICE_VARIABLES;
use crate::{Control, Error, Result};

/// Moves that connect any two factorizations of any element. A move is a vector whose positive
/// and negative parts are factorizations of one element.
pub(crate) struct Moves {
    /// A positive weight for each generator, the same in total on both sides of every move.
    pub grading: Buffer<i64>,
    pub vectors: Buffer<i64>,
}

impl Moves {
    pub(crate) fn of(columns: &[i64], dimension: usize, control: &Control) -> Result<Self> {
        let grading = grading(columns, dimension, control)?;
        let vectors = kernel_basis(columns, dimension, &grading, control)?;
        saturate(Self { grading, vectors }, control)
    }

    pub(crate) fn iter(&self) -> std::slice::ChunksExact<'_, i64> {
        self.vectors.chunks_exact(self.grading.len())
    }

    /// The minimal Gröbner basis for `order`, complete up to the degree `limit`.
    pub(crate) fn groebner(
        &self,
        order: Order,
        limit: i128,
        control: &Control,
    ) -> Result<Completion> {
        let mut basis = Completion::new(&self.grading, order, Ideal::Saturated, limit, control)?;
        self.iter().try_for_each(|vector| basis.add_move(vector))?;
        basis.complete(control)?;
        Ok(basis)
    }
}

/// The sum of the coordinates of each column.
pub(crate) fn grading(columns: &[i64], dimension: usize, control: &Control) -> Result<Buffer<i64>> {
    check_variables(columns.len() / dimension)?;
    let mut sums = control.buffer("the grading");
    for column in columns.chunks_exact(dimension) {
        let sum: i128 = column.iter().copied().map(i128::from).sum();
        sums.push(narrow(sum, "the sum of the coordinates of a vector")?)?;
    }
    Ok(sums)
}

pub(crate) fn check_variables(count: usize) -> Result<()> {
    if count > MAX_LATTICE_VARIABLES {
        return Err(Error::Limit(format!(
            "a Gröbner basis in {count} variables is past the fixed limit of \
             {MAX_LATTICE_VARIABLES}; use fewer generators or another method"
        )));
    }
    Ok(())
}
