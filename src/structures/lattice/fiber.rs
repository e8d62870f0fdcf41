//! The factorizations of one element by Gröbner bases, however many divisors it has.

use super::kernel_basis::integer_solution;
use super::relations::Relations;
use super::sumset::{copies_within, least_sums};
use crate::structures::prelude::*;

/// Starts from an integer solution, and adds copies of generators until no entry is negative. The
/// normal form for `Order::LessOf(g)` has the most copies of g, so those that were added can be
/// taken from it if they can from any factorization.
pub(crate) fn any_factorization<T: Copy + Into<i128>>(
    relations: Relations,
    x: &[T],
    control: &Control,
) -> Result<Option<Buffer<i64>>> {
    if x.iter().any(|&coordinate| coordinate.into() < 0) {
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

/// The least factorization in `order`.
pub(crate) fn normal_form(
    relations: Relations,
    x: &[i64],
    order: Order,
    control: &Control,
) -> Result<Option<Buffer<i64>>> {
    let Some(mut factorization) = any_factorization(relations, x, control)? else {
        return Ok(None);
    };
    relations.basis(order, control)?.normalize(&mut factorization, control)?;
    Ok(Some(factorization))
}

/// Lower bounds on the numbers of factorizations and of lengths, from the rules that apply
/// backwards to the normal form `least`. They serve to refuse a long list early, so they must not
/// fail.
fn least_counts(relations: Relations, least: &[i64], control: &Control) -> Result<(usize, usize)> {
    Ok(control.trial(u64::MAX, || by_undoing(relations, least, control))?.unwrap_or((1, 1)))
}

fn by_undoing(relations: Relations, least: &[i64], control: &Control) -> Result<(usize, usize)> {
    let (mut moves, mut lengths) = (control.buffer("the relations"), 1);
    for rule in relations.basis(Order::Length, control)?.minimal_rules() {
        let copies = size(copies_within(rule.trail, least));
        if copies > 0 {
            moves.extend(rule.as_move().map(|change| -change))?;
        }
        if length(rule.lead) != length(rule.trail) {
            lengths = lengths.max(copies.saturating_add(1));
        }
        control.tick(4 * least.len())?;
    }
    Ok((least_sums(&moves, least, control)?, lengths))
}

/// Reverse search: reduction by a Gröbner basis makes the factorizations a tree, with the normal
/// form as its root. Walking it needs no memory of what has been visited. `admit` is first given
/// lower bounds on the numbers of factorizations and of lengths, and can refuse them.
pub(crate) fn for_each_factorization(
    relations: Relations,
    x: &[i64],
    control: &Control,
    admit: Option<&dyn Fn(usize, usize) -> Result<()>>,
    mut visit: impl FnMut(&[i64]) -> Result<()>,
) -> Result<()> {
    let Some(mut current) = normal_form(relations, x, Order::Length, control)? else {
        return Ok(());
    };
    let basis = relations.basis(Order::Length, control)?;
    if let Some(admit) = admit {
        let (count, lengths) = least_counts(relations, &current, control)?;
        admit(count, lengths)?;
    }
    visit(&current)?;

    let numbers = basis.minimal_numbers();
    let apply = |current: &mut [i64], number: usize, sign: i64| {
        let rule = basis.rule(number);
        current.iter_mut().zip(rule.as_move()).for_each(|(entry, change)| *entry += sign * change);
    };
    let mut next_child = 0;
    loop {
        control.tick(4 + current.len())?;
        if let Some(&number) = numbers.get(next_child) {
            next_child += 1;
            if is_below(basis.rule(number).trail, &current) {
                apply(&mut current, number, 1);
                if basis.reducer(&current, control)? == Some(number) {
                    visit(&current)?;
                    next_child = 0;
                } else {
                    apply(&mut current, number, -1);
                }
            }
        } else if let Some(number) = basis.reducer(&current, control)? {
            apply(&mut current, number, -1);
            next_child = numbers.iter().take_while(|&&other| other != number).count() + 1;
        } else {
            return Ok(());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::AffineMonoid;

    #[test]
    fn a_bound_that_does_not_fit_is_trivial_and_no_error() {
        let ample = Control::new();
        let monoid = AffineMonoid::new(2, &[3, 0, 0, 4, 1, 2, 2, 1], &ample).unwrap();
        let least = normal_form(monoid.relations(), &[60, 60], Order::Length, &ample);
        let least = least.unwrap().unwrap();
        let (factorizations, lengths) = least_counts(monoid.relations(), &least, &ample).unwrap();
        assert!(factorizations > 1 && lengths > 1);

        let tight = Control::new().memory(1);
        assert!(by_undoing(monoid.relations(), &least, &tight).is_err());
        assert_eq!(least_counts(monoid.relations(), &least, &tight), Ok((1, 1)));
    }
}
