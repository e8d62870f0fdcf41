//! Δ of a numerical semigroup or an affine monoid, from a Gröbner basis.

use super::WHAT;
use crate::base::arithmetic::narrow;
use crate::control::Buffer;
use crate::structures::lattice::{Completion, Ideal, Order, Relations};
use crate::{Control, Result};

pub(super) fn delta_set(relations: Relations, control: &Control) -> Result<Buffer<i64>> {
    let basis = padded_basis(relations, control)?;
    let mut set = control.collected(WHAT, basis.minimal_rules().map(|rule| rule.lead[0]))?;
    set.retain(|&gap| gap > 0);
    set.make_set(control)?;
    Ok(set)
}

/// A new variable t pads the shorter side of each relation. In the basis for an order that
/// compares t first, the exponents of t in the leads are Δ (García-Sánchez, O'Neill and Webb).
pub(super) fn padded_basis(relations: Relations, control: &Control) -> Result<Completion> {
    // Padding a basis for the order by length gives generators of the padded ideal.
    let by_length = relations.basis(Order::Length, control)?;
    let variables = by_length.grading().len() + 1;
    let grading = control.filled(WHAT, variables, 1)?;
    let mut basis =
        Completion::new(&grading, Order::MoreOf(0), Ideal::Saturated, i128::MAX, control)?;
    let mut padded = control.buffer(WHAT);
    for rule in by_length.minimal_rules() {
        padded.clear();
        padded.push(narrow(
            -rule.as_move().map(i128::from).sum::<i128>(),
            "a difference of lengths",
        )?)?;
        padded.extend(rule.as_move())?;
        basis.add_move(&padded)?;
    }
    basis.complete(control)?;
    Ok(basis)
}
