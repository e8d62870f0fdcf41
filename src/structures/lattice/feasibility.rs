//! Whether an element has a factorization, at a cost that ignores its size.

use super::Order;
use super::kernel_basis::integer_solution;
use super::relations::Relations;
use crate::control::Buffer;
use crate::{Control, Result};

/// Starts from an integer solution, and borrows the generators that it lacks. The normal form for
/// the order "less of g leads" has the most copies of g, so it can pay g back if anything can.
pub(crate) fn any_factorization(
    relations: Relations,
    x: &[i128],
    control: &Control,
) -> Result<Option<Buffer<i64>>> {
    if x.iter().any(|&coordinate| coordinate < 0) {
        return Ok(None);
    }
    let Some(mut solution) = integer_solution(relations.columns, x, control)? else {
        return Ok(None);
    };
    if solution.iter().all(|&entry| entry >= 0) {
        return Ok(Some(solution));
    }
    let debts =
        control.collected("an integer solution", solution.iter().map(|&entry| (-entry).max(0)))?;
    solution.iter_mut().for_each(|entry| *entry = (*entry).max(0));
    for (variable, &debt) in debts.iter().enumerate() {
        if solution[variable] < debt {
            relations.basis(Order::LessOf(variable), control)?.normalize(&mut solution, control)?;
        }
        if solution[variable] < debt {
            return Ok(None);
        }
        solution[variable] -= debt;
    }
    Ok(Some(solution))
}
