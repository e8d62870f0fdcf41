//! The weight of each variable of a Gröbner basis.

use crate::base::arithmetic::narrow;
use crate::base::limits::MAX_LATTICE_VARIABLES;
use crate::control::Buffer;
use crate::{Control, Error, Result};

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
