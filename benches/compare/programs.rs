//! A few generators of any size: what the size costs, and how close the default comes to the best
//! method. `NSFACT_EVERY_ROW` prints the whole grid.

use std::time::Instant;

use fastrand::Rng;
use nsfact::Method::{self, *};
use nsfact::query::{Invariant, Monoid};
use nsfact::{BigInt, Control, Progress};

use crate::support::{by, random_generators, semigroup};
use crate::timing::{is_beside_release, keep, peak, serve, shape, table, time};

/// A method that takes longer than this does not reach the input.
const PATIENCE: f64 = 0.15;

/// An invariant, its argument as a multiple of about the Frobenius number, and the methods that can
/// be the best. Those that ignore the size come first.
type Work = (&'static str, &'static [f64], &'static [Method]);

const WORK: &[Work] = &[
    ("contains", &[0.8], &[Programs, Search, Lattice, Apery]),
    ("max_length", &[3.0], &[Programs, Listing, Corners]),
    ("min_length", &[1e4], &[Programs, Listing, Corners]),
    ("elasticity_of", &[3.0], &[Programs, Listing, Corners]),
    ("length_set", &[2.0], &[Programs, Listing, Corners]),
    ("factorizations", &[2.0], &[Programs, Listing]),
    ("delta_set_of", &[3.0], &[Programs, Listing, Corners]),
    ("delta_set_of", &[1e4], &[Programs, Listing, Corners]),
    ("catenary_degree_of", &[1.5], &[Programs, Listing, Lattice]),
    ("catenary_degree_of", &[1e4], &[Programs, Lattice]),
    ("omega_primality_of", &[3.0], &[Programs, Passes]),
    ("omega_primality_of", &[1e4], &[Programs, Passes]),
    ("omega_primality", &[], &[Programs, Passes, Masks]),
    ("tame_degree", &[], &[Programs, Apery, Masks]),
    ("delta_set", &[], &[Euclid, Lattice, Programs, Heights, Corners, Masks]),
];

fn label(&(name, multiples, _): &Work) -> String {
    multiples.iter().fold(name.into(), |name, multiple| format!("{name} at {multiple} F"))
}

/// From the estimate of the Frobenius number by volume.
pub fn arguments(generators: &[i64], multiples: &[f64]) -> Vec<BigInt> {
    let logarithms =
        generators.iter().zip(0..).map(|(&n, index)| (n as f64 * f64::from(index.max(1))).ln());
    let edge = (logarithms.sum::<f64>() / (generators.len() - 1).max(1) as f64).exp();
    let frobenius =
        (1.5 * edge - generators.iter().map(|&n| n as f64).sum::<f64>()).max(edge / 4.0);
    multiples.iter().map(|multiple| ((multiple * frobenius) as i128 | 1).into()).collect()
}

/// The least seconds from minimal generators, if the method finishes within `limit`.
fn seconds(
    name: &str,
    generators: &[i64],
    arguments: &[BigInt],
    method: Method,
    limit: f64,
) -> Option<f64> {
    let (invariant, monoid) =
        (Invariant::named(name).unwrap(), Monoid::from(semigroup(generators)));
    let (mut best, began) = (f64::MAX, Instant::now());
    while best == f64::MAX || began.elapsed().as_secs_f64() < 0.003 {
        monoid.forget();
        let start = Instant::now();
        let in_time = |_: &Progress| start.elapsed().as_secs_f64() < limit;
        let control = by(method).memory(1 << 30).on_progress(&in_time);
        if invariant.compute(&monoid, arguments, &control).is_err() {
            return (best < f64::MAX).then_some(best);
        }
        best = best.min(start.elapsed().as_secs_f64());
    }
    Some(best)
}

pub fn inputs(count: usize, digits: u32, number: usize) -> Vec<Vec<i64>> {
    let (mut random, size) =
        (Rng::with_seed(u64::from(digits) << 8 | count as u64), 10_i64.pow(digits));
    let draw = |_| semigroup(&random_generators(&mut random, count, size..=3 * size));
    (0..number).map(draw).map(|s| s.generators().to_vec()).collect()
}

pub fn median(times: impl Iterator<Item = f64>) -> f64 {
    let mut times: Vec<f64> = times.collect();
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn by_default(name: &str, generators: &[i64], arguments: &[BigInt]) -> f64 {
    seconds(name, generators, arguments, Auto, 3.0).unwrap_or(f64::INFINITY)
}

fn sizes() {
    table(
        "Generators near 10^18 against 10^6: medians of ten, by the default",
        &["Work", "k = 3", "k = 4", "k = 5", "k = 6", "Greatest ratio", "Memory at k = 6"],
    );
    for work @ (name, multiples, _) in WORK {
        let (mut cells, mut ratio) = (String::new(), 0f64);
        for count in 3..=6 {
            let [small, large] = [6, 18].map(|digits| {
                let lists = inputs(count, digits, 10);
                median(lists.iter().map(|list| by_default(name, list, &arguments(list, multiples))))
            });
            cells += &format!(" {}, {} |", time(small), time(large));
            ratio = ratio.max(large / small);
        }
        let list = &inputs(6, 18, 1)[0];
        let memory = peak(&mut || _ = by_default(name, list, &arguments(list, multiples)));
        println!("| {} |{cells} {ratio:.1} | {memory} |", label(work));
    }
    let skewed = [1000000007, 1300000009, 1500000001, 1800000003, 2718281828];
    println!("\nΔ(S) of {skewed:?} takes {}.", time(by_default("delta_set", &skewed, &[])));
}

/// Makes the default a row of `release.py`, on each of a fixed list of inputs.
pub fn serve_default(name: &str, multiples: &[f64]) {
    let invariant = Invariant::named(name).unwrap();
    let few = (3..=6).flat_map(|count| [2, 4, 6, 18].map(|digits| (count, digits)));
    for (count, digits) in few.chain([(8, 3), (12, 3)]) {
        let generators = inputs(count, digits, 1).remove(0);
        let (monoid, at) =
            (Monoid::from(semigroup(&generators)), arguments(&generators, multiples));
        serve(&call_name(name, &generators, &at), &mut || {
            monoid.forget();
            keep(invariant.compute(&monoid, &at, &Control::new()));
        });
    }
}

/// The whole call, so that a row that has slowed can be tried by itself.
pub fn call_name(name: &str, generators: &[i64], arguments: &[BigInt]) -> String {
    arguments.iter().fold(format!("{name} of {generators:?}"), |call, n| format!("{call} at {n}"))
}

/// The ratio of the default to the best method, with the rest of its row.
fn choice(work @ (name, multiples, methods): &Work, generators: &[i64]) -> Option<(f64, String)> {
    let (arguments, mut all) = (arguments(generators, multiples), String::new());
    let mut best: Option<(Method, f64)> = None;
    for &method in *methods {
        let limit = best.map_or(PATIENCE, |best| 1.2 * best.1);
        let Some(found) = seconds(name, generators, &arguments, method, limit) else { continue };
        all += &format!(" {method} {},", time(found));
        best = best.filter(|best| best.1 < found).or(Some((method, found)));
    }
    let (method, best) = best?;
    let again = |method| {
        seconds(name, generators, &arguments, method, 0.01 + 10.0 * best).unwrap_or(f64::INFINITY)
    };
    let (mut default, mut best) = (again(Auto), best);
    // The worst of so many rows would otherwise be the one that the machine disturbed.
    for _ in 0..if default > 2.0 * best { 3 } else { 0 } {
        (default, best) = (default.min(again(Auto)), best.min(again(method)));
    }
    if std::env::var_os("NSFACT_EVERY_ROW").is_some() {
        println!("{}, {}:{all} default {:.1}", label(work), shape(generators), default / best);
    }
    Some((
        default / best,
        format!("{} | {method} | {} | {}", shape(generators), time(best), time(default)),
    ))
}

fn grid() {
    table(
        "The default against the best method, for 3 to 12 generators from 10 to 10^18: the worst input",
        &["Work", "Inputs", "Median ratio", "Generators", "Best", "Its time", "Default", "Ratio"],
    );
    for work in WORK {
        let mut rows = Vec::new();
        for count in [3, 4, 5, 6, 7, 8, 10, 12] {
            let lists =
                [1, 2, 3, 4, 5, 6, 9, 12, 18].map(|digits| inputs(count, digits, 1).remove(0));
            // Larger generators are no easier.
            rows.extend(lists.iter().map_while(|list| choice(work, list)));
        }
        let middle = median(rows.iter().map(|row| row.0));
        let (ratio, row) = rows.iter().max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        println!("| {} | {} | {middle:.2} | {row} | {ratio:.2} |", label(work), rows.len());
    }
}

pub fn few_huge_generators() {
    if is_beside_release() {
        return WORK.iter().for_each(|(name, multiples, _)| serve_default(name, multiples));
    }
    grid();
    sizes();
}
