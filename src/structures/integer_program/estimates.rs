//! What programs, and the methods that they compete with, are expected to cost.

use crate::structures::prelude::*;

/// Whether the default may turn to programs. Two generators have closed forms.
pub(crate) fn are_offered(generators: &[i64]) -> bool {
    (3..=MAX_PROGRAM_GENERATORS).contains(&generators.len())
}

fn growing(Exponential { for_three, growth }: Exponential, generators: &[i64]) -> f64 {
    if !are_offered(generators) {
        return f64::INFINITY;
    }
    generators[3..].iter().fold(for_three, |work, _| work * growth)
}

pub(crate) fn one_program(generators: &[i64]) -> f64 {
    growing(ONE_PROGRAM, generators)
}

pub(crate) fn one_optimum(generators: &[i64]) -> f64 {
    growing(ONE_OPTIMUM, generators)
}

/// The search for the longest bullet of one integer, over ascending generators.
pub(crate) fn longest_bullet(generators: &[i64]) -> f64 {
    let growth = BULLETS_GROWTH.at((generators[0] as f64).log10().sqrt());
    growing(Exponential { for_three: BULLETS_FOR_THREE, growth }, generators)
}

/// The Gröbner basis for Δ(S), over ascending generators.
pub(crate) fn padded_basis(generators: &[i64]) -> f64 {
    let growth = LATTICE_GROWTH.at((generators[0] as f64).log10());
    LATTICE_FOR_THREE * growth.powi(generators.len() as i32 - 3)
}

/// The volume of the vectors a ≥ 0 with Σ a_i g_i ≤ `edge`.
pub(super) fn simplex_volume(generators: &[i64], edge: f64) -> f64 {
    let sides = generators.iter().zip(1..);
    sides.fold(1.0, |volume, (&side, index)| volume * edge / (side as f64 * f64::from(index)))
}

/// About how many of those vectors are integral: the volume, with each side moved out by half a step.
fn points_below(generators: &[i64], n: &BigInt) -> f64 {
    let n = n.to_f64().unwrap_or(f64::INFINITY);
    let used = || generators.iter().map(|&own| own as f64).filter(|&own| own <= n);
    let edge = n + used().sum::<f64>() / 2.0;
    used().zip(1..).map(|(side, index)| edge / (side * f64::from(index))).product::<f64>().max(1.0)
}

/// About how many factorizations `n` has.
pub(crate) fn expected_count(generators: &[i64], n: &BigInt) -> f64 {
    let classes = generators[0] / gcd_of(generators.iter().copied());
    points_below(&generators[1..], n) / classes as f64
}

/// Visiting every factorization of `n` by a program.
pub(crate) fn walk(generators: &[i64], n: &BigInt) -> f64 {
    let excess = generators.len().saturating_sub(WALK_FLAT_UP_TO).min(MAX_PROGRAM_GENERATORS);
    let per_point = WALK_PER_POINT * generators.len() as f64 * WALK_GROWTH.powi(excess as i32);
    one_program(generators) + per_point * expected_count(generators, n)
}

/// Visiting every factorization of `n` by the depth-first search, for three generators or more.
pub(crate) fn depth_first(generators: &[i64], n: &BigInt) -> f64 {
    let divisor = generators[0].gcd(&generators[1]) / gcd_of(generators.iter().copied());
    let branches = points_below(&generators[2..], n) / divisor as f64;
    let count = expected_count(generators, n);
    let tables = PRUNING_PER_RESIDUE * generators[0] as f64 * generators.len() as f64;
    let pruned = tables + SEARCH_PER_BRANCH * count * generators.len() as f64;
    count + pruned.min(SEARCH_PER_BRANCH * branches)
}

/// That search up to its first factorization, or to its end.
pub(crate) fn first_found(generators: &[i64], n: &BigInt) -> f64 {
    let branches = points_below(generators.get(2..).unwrap_or_default(), n);
    SEARCH_PER_BRANCH * branches / (1.0 + expected_count(generators, n))
}

/// Whether that search takes less than one program. This settles most small elements without a gcd.
pub(crate) fn has_few_branches(generators: &[i64], n: &BigInt) -> bool {
    SEARCH_PER_BRANCH * points_below(&generators[2..], n) <= one_program(generators)
}

/// Whether a program visits the factorizations of `n` clearly sooner than the depth-first search,
/// for three generators or more.
pub(crate) fn is_sparse(generators: &[i64], n: &BigInt) -> bool {
    !has_few_branches(generators, n) && depth_first(generators, n) > 1.8 * walk(generators, n)
}

/// About the greatest Apéry element of ascending generators: the edge of a simplex with a point
/// in each class, and no less than where the sums of equally many atoms begin to overlap.
pub(crate) fn expected_conductor(generators: &[i64]) -> f64 {
    let (least, others) = (generators[0] as f64, &generators[1..]);
    let Some(&greatest) = others.last() else { return 0.0 };
    let unit = greatest as f64;
    let edge = unit * (least / simplex_volume(others, unit)).powf(1.0 / others.len() as f64);
    let step = gcd_of(others.iter().map(|other| other - generators[0]));
    edge.max(least * least / ((greatest - generators[0]) / step) as f64)
}
