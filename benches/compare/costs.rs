//! Each estimate of `base/costs.rs` beside the time that it stands for.

use nsfact::query::{Invariant, Source, Sweep};
use nsfact::{Control, Method, Semigroup};

use crate::support::{by, semigroup};
use crate::timing::{keep, measure, table};

#[allow(dead_code, reason = "the allowances are no measurements")]
#[path = "../../src/base/costs.rs"]
mod constants;
use constants::*;

const MIDDLING: &[i64] = &[12027, 14056, 17315, 28910, 29103];

fn nanoseconds(name: &str, mut work: impl FnMut()) -> f64 {
    1e9 * measure([name], [&mut work])[0]
}

/// A named method keeps nothing, so each repeat starts from the generators.
fn call<T>(
    name: &str,
    generators: &[i64],
    method: Method,
    compute: impl Fn(&Semigroup, &Control) -> nsfact::Result<T>,
) -> f64 {
    let s = semigroup(generators);
    nanoseconds(&format!("{name} by {method}, {generators:?}"), || {
        keep(compute(&s, &by(method).threads(1)))
    })
}

fn per_semigroup(name: &str) -> f64 {
    let invariants = [Invariant::named(name).unwrap()];
    let tally =
        || Sweep::new(&invariants).tally(Source::genus(20..=20), &Control::new().threads(1));
    nanoseconds(&format!("a tally of {name}, genus 20"), || keep(tally()))
        / tally().unwrap().entries() as f64
}

pub fn estimates() {
    table("The estimates by which the default chooses", &["Constant", "Value", "Measured"]);
    macro_rules! row {
        ($constant:ident, $measured:expr) => {
            println!("| `{}` | {} | {:.1} |", stringify!($constant), $constant, $measured)
        };
    }
    let (least, span) = (MIDDLING[0] as f64, (MIDDLING[4] - MIDDLING[0]) as f64);
    let apery = call("F", MIDDLING, Method::Apery, |s, c| s.frobenius_number(c));
    row!(APERY_PER_RESIDUE_AND_GENERATOR, apery / least / MIDDLING.len() as f64);
    row!(
        BETTI_PER_APERY,
        call("c(S)", MIDDLING, Method::Betti, |s, c| s.catenary_degree(c)) / apery
    );

    let corners =
        |list| call("max L(n)", list, Method::Corners, |s, c| s.max_length(1_i64 << 40, c));
    row!(CORNERS_PER_CLASS, corners(MIDDLING) / span);
    row!(CORNERS_SETUP, corners(&[3, 4, 5]) / 2.0);
    row!(DELTA_SETUP, call("Δ(S)", &[4, 5, 6, 7], Method::Heights, |s, c| s.delta_set(c)));
    row!(
        LATTICE_FOR_THREE,
        call("Δ(S)", &[1101, 1723, 2841], Method::Lattice, |s, c| s.delta_set(c))
    );

    let early = call("a table of Δ", &[51, 53, 55, 117], Method::Corners, |s, c| {
        s.delta_table(1..=1000, c)
    });
    row!(DELTA_PER_ELEMENT, early / 1000.0);
    let nuggets = &[6, 9, 20];
    row!(LISTING_ONE_ELEMENT, call("L(n)", nuggets, Method::Listing, |s, c| s.length_set(60, c)));
    row!(LEAST_CALL, call("c(n)", nuggets, Method::Listing, |s, c| s.catenary_degree_of(0, c)));
    row!(
        LEAST_THRESHOLDS,
        call("c(n)", nuggets, Method::Lattice, |s, c| s.catenary_degree_of(60, c))
    );

    row!(PASSES_SETUP, call("ω(n)", &[2, 3], Method::Passes, |s, c| s.omega_primality_of(1, c)));
    let pair =
        |method| call("ω(n)", &[1000, 1713], method, |s, c| s.omega_primality_of(1_713_000, c));
    row!(OMEGA_FORMULA_IN_PASSES, pair(Method::Formula) / pair(Method::Passes) * 1_713_000.0);
    row!(SMALL_SEMIGROUP, per_semigroup("delta_set"));
    row!(SWEPT_SEMIGROUP, per_semigroup("betti_elements"));
}
