//! How close the default for Δ(S) comes to the best method.

use std::time::Instant;

use nsfact::{Control, Method, Progress};

use crate::support::{by, random_generators, semigroup};
use crate::timing::{is_beside_release, keep, serve, shape, table, time};

/// A method that takes longer than this does not reach the input.
const PATIENCE: f64 = 0.5;

/// The least seconds, from the generators, if the method finishes within `limit`.
fn seconds(generators: &[i64], method: Method, limit: f64) -> Option<f64> {
    let (mut best, began) = (f64::MAX, Instant::now());
    for run in 0.. {
        let start = Instant::now();
        let in_time = |_: &Progress| start.elapsed().as_secs_f64() < limit;
        let s = semigroup(generators);
        if s.delta_set(&by(method).memory(2 << 30).on_progress(&in_time)).is_err() {
            return (run > 0).then_some(best);
        }
        best = best.min(start.elapsed().as_secs_f64());
        if run > 0 && began.elapsed().as_secs_f64() > 0.01 {
            break;
        }
    }
    Some(best)
}

/// Two builds must meet the same inputs, so a fixed list stands in for the patience.
fn default_alone() {
    let mut random = fastrand::Rng::with_seed(41);
    let reach =
        [(3, 9), (4, 9), (5, 9), (6, 9), (7, 7), (8, 6), (10, 5), (14, 4), (20, 4), (40, 4)];
    for (count, digits) in reach {
        for size in (1..=digits).map(|digits| 10_i64.pow(digits)) {
            let generators = random_generators(&mut random, count, size..=3 * size);
            let mut delta = || keep(semigroup(&generators).delta_set(&Control::new()));
            serve(&format!("Δ(S) by the default, {}", shape(&generators)), &mut delta);
        }
    }
}

pub fn choice_of_method() {
    if is_beside_release() {
        return default_alone();
    }
    table(
        "The default method for Δ(S) against the best one",
        &["Generators", "Best", "Its time", "Default", "Ratio"],
    );
    let verbose = std::env::var_os("NSFACT_EVERY_ROW").is_some();
    let (mut random, mut rows) = (fastrand::Rng::with_seed(41), Vec::new());
    for count in [3, 4, 5, 6, 7, 8, 10, 14, 20, 40] {
        for size in (1..=9).flat_map(|digits| [10_i64.pow(digits); 2]) {
            let generators = random_generators(&mut random, count, size..=3 * size);
            let mut best: Option<(Method, f64)> = None;
            let order = if count <= 6 {
                [Method::Lattice, Method::Heights]
            } else {
                [Method::Heights, Method::Lattice]
            };
            let mut all = String::new();
            for method in [Method::Euclid, order[0], order[1], Method::Corners] {
                let found = seconds(
                    &generators,
                    method,
                    best.map_or(PATIENCE, |best| best.1 * if verbose { 4.0 } else { 1.5 }),
                );
                all += &format!(" {method} {}", found.map_or("-".into(), time));
                best = found
                    .map(|found| (method, found))
                    .filter(|found| best.is_none_or(|best| found.1 < best.1))
                    .or(best);
            }
            let Some((method, best)) = best else { break };
            let default =
                seconds(&generators, Method::Auto, 10.0 * PATIENCE).unwrap_or(f64::INFINITY);
            if verbose {
                println!("{}:{all}; default {:.1}", shape(&generators), default / best);
            }
            rows.push((
                default / best,
                format!(
                    "| {} | {method} | {} | {} |",
                    shape(&generators),
                    time(best),
                    time(default)
                ),
            ));
        }
    }
    rows.sort_by(|a, b| b.0.total_cmp(&a.0));
    rows[..3].iter().for_each(|(ratio, row)| println!("{row} {ratio:.2} |"));
    println!(
        "\nThose are the worst of {} inputs. The median ratio is {:.2}.",
        rows.len(),
        rows[rows.len() / 2].0
    );
}
