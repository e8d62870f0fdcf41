//! A short relation that uses every generator but the modulus on one side.
//!
//! With it, a basis of the relations joins any two factorizations of an element, if the coordinate
//! of the modulus may be negative on the way. Without it Buchberger's algorithm usually misses a
//! part of the Gröbner basis.

use super::rules::{Rules, narrowed};
use super::{MAX_GENERATORS, Row};
use crate::structures::prelude::*;

/// Rounds a point deep inside the orthant to the lattice. Gives `None` if that overflows. Rounding
/// errors may leave the result outside the orthant, but it is always a relation.
pub(super) fn positive_relation(basis: &[i64], rules: &Rules) -> Option<Row> {
    let width = rules.generators.len();
    let vectors = || basis.chunks_exact(width);
    let mut relation = [0i128; MAX_GENERATORS];
    // Each round corrects the rounding errors of the one before.
    for _ in 0..3 {
        let mut system = [[0.0; MAX_GENERATORS]; MAX_GENERATORS];
        for (equation, axis) in system.iter_mut().zip(rules.axes()) {
            let reach: i128 = vectors().map(|vector| i128::from(vector[axis].abs())).sum();
            let lacking = (reach / 2 + 1).checked_sub(relation[axis])?;
            let scale = 1.0 / to_float(reach);
            for (entry, vector) in equation.iter_mut().zip(vectors()) {
                *entry = vector[axis] as f64 * scale;
            }
            equation[width - 1] = to_float(lacking) * scale;
        }
        solve(&mut system[..width - 1]);
        for (equation, vector) in system.iter().zip(vectors()) {
            let multiple = equation[width - 1].round() as i64;
            for (sum, &entry) in relation.iter_mut().zip(vector) {
                *sum = sum.checked_add(wide_mul(multiple, entry))?;
            }
        }
        if rules.axes().all(|axis| relation[axis] > 0) {
            break;
        }
    }
    narrowed(&relation).ok()
}

/// Gauss–Jordan elimination. The column after the unknowns holds the right sides, then the solution.
fn solve(system: &mut [[f64; MAX_GENERATORS]]) {
    let count = system.len();
    for column in 0..count {
        let size = |row: usize| system[row][column].abs();
        let best = (column..count).max_by(|&a, &b| size(a).total_cmp(&size(b)));
        system.swap(column, best.unwrap_or(column));
        let scale = 1.0 / system[column][column];
        let pivot = system[column].map(|entry| entry * scale);
        for equation in system.iter_mut() {
            let factor = equation[column];
            equation.iter_mut().zip(pivot).for_each(|(entry, pivot)| *entry -= factor * pivot);
        }
        system[column] = pivot;
    }
}
