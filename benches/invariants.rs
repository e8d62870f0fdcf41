//! The rows of the paper's tables, for tracking nsfact against itself: `cargo bench --features criterion --bench invariants`.

#![allow(missing_docs, reason = "criterion's macros make undocumented items")]

#[path = "../tests/support/mod.rs"]
mod support;

use std::hint::black_box;

use criterion::{Criterion, criterion_group, criterion_main};
use nsfact::{Control, Result, Semigroup};
use support::{LARGE, PAPER_DELTA, PAPER_OMEGA, ladder};

/// Each call starts from the generators.
fn time<T>(
    criterion: &mut Criterion,
    name: &str,
    generators: &[i64],
    compute: impl Fn(&Semigroup, &Control) -> Result<T>,
) {
    criterion.bench_function(&format!("{name}/{generators:?}"), |bencher| {
        bencher.iter(|| {
            let control = Control::new();
            compute(&Semigroup::new(black_box(generators), &control).unwrap(), &control).unwrap()
        });
    });
}

fn invariants(criterion: &mut Criterion) {
    let large = ladder().into_iter().map(|row| row.0).filter(|generators| generators != LARGE);
    for generators in PAPER_DELTA.iter().map(|row| row.0.to_vec()).chain(large) {
        time(criterion, "delta", &generators, |s, control| s.delta_set(control));
    }
    for (generators, n, _) in PAPER_OMEGA {
        time(criterion, &format!("omega to {n}"), generators, |s, control| {
            s.omega_table(0..=n, control)
        });
    }
    time(criterion, "factorizations", &[7, 15, 17, 18, 20], |s, control| {
        s.factorizations(1000, control)
    });
    time(criterion, "lengths", &[7, 15, 17, 18, 20], |s, control| s.length_set(1000, control));
    time(criterion, "delta table", &[31, 73, 77, 87, 91], |s, control| {
        s.delta_table(1..=20_000, control)
    });
    time(criterion, "catenary table", &[11, 53, 73, 87], |s, control| {
        s.catenary_table(0..=1000, control)
    });
    time(criterion, "catenary", LARGE, |s, control| s.catenary_degree(control));
}

criterion_group!(benches, invariants);
criterion_main!(benches);
