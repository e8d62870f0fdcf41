//! The weight of each variable of a Gröbner basis.

use crate::base::arithmetic::{length, narrow};
use crate::base::error::limit;
use crate::base::limits::MAX_LATTICE_VARIABLES;
use crate::control::Buffer;
use crate::{Control, Result};

/// The sum of the coordinates of each column.
pub(crate) fn grading(columns: &[i64], dimension: usize, control: &Control) -> Result<Buffer<i64>> {
    check_variables(columns.len() / dimension)?;
    let sum = |column| narrow(length(column), "the sum of the coordinates of a vector");
    control.try_collected("the grading", columns.chunks_exact(dimension).map(sum))
}

pub(crate) fn check_variables(count: usize) -> Result<()> {
    if count > MAX_LATTICE_VARIABLES {
        return Err(limit!(
            "a Gröbner basis in {count} variables is past the fixed limit of \
             {MAX_LATTICE_VARIABLES}; use fewer generators or another method"
        ));
    }
    Ok(())
}
