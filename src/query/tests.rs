//! A named method is the one that runs, in every entry of the catalogue.

use super::{Arguments, INVARIANTS, Invariant, Kind, Monoid, Value};
use crate::{AffineMonoid, BigInt, Control, Error, Method, Result, Semigroup};

/// Some monoids of a kind, each with one of its elements.
fn samples(kind: Kind) -> Vec<(Monoid, Vec<i64>)> {
    let control = Control::new();
    let numerical = |list: &[i64], n| (Semigroup::new(list, &control).unwrap().into(), vec![n]);
    let affine = |m: Result<AffineMonoid>, x: &[i64]| (Monoid::Affine(m.unwrap()), x.to_vec());
    match kind {
        Kind::Numerical => vec![
            numerical(&[9, 11], 200),
            numerical(&[6, 9, 20], 120),
            numerical(&[7, 10, 13, 18], 90),
        ],
        _ => vec![
            affine(AffineMonoid::block(&[4], None, &control), &[4, 2, 4]),
            affine(AffineMonoid::new(2, &[5, 3, 5, 11, 2, 7, 11, 4, 3, 3], &control), &[26, 28]),
        ],
    }
}

/// Calls the Rust function behind the entry, without the check of the method that a call by name has.
fn run(invariant: &Invariant, sample: &(Monoid, Vec<i64>), control: &Control) -> Result<Value> {
    let arguments = match (invariant.arguments(), sample.1.as_slice()) {
        (Arguments::Nothing, _) => vec![],
        (Arguments::Range, &[n]) => vec![n - 5, n],
        (_, element) => element.to_vec(),
    };
    invariant.run(&sample.0, &arguments.into_iter().map(BigInt::from).collect::<Vec<_>>(), control)
}

/// Each entry that has methods and plain arguments, with each kind of monoid that it takes.
fn entries() -> impl Iterator<Item = (&'static Invariant, Kind, &'static [Method])> {
    let plain = INVARIANTS.iter().filter(|invariant| invariant.arguments() != Arguments::Other);
    let kinds = plain.flat_map(|own| [Kind::Numerical, Kind::Affine].map(|kind| (own, kind)));
    kinds.filter_map(|(own, kind)| Some((own, kind, own.methods(kind).filter(|m| !m.is_empty())?)))
}

#[test]
fn a_rust_function_refuses_each_method_that_is_not_its_own() {
    let mut ignored = Vec::new();
    for (invariant, kind, methods) in entries() {
        // These two take no control.
        if kind == Kind::Numerical
            && ["elasticity", "paper_delta_bound"].contains(&invariant.name())
        {
            continue;
        }
        let sample = &samples(kind)[1];
        for &method in Method::ALL[1..].iter().filter(|method| !methods.contains(method)) {
            match run(invariant, sample, &Control::new().method(method)) {
                Err(Error::InvalidArgument(why)) if why.contains("does not compute") => {}
                _ => ignored.push((invariant.name(), kind, method)),
            }
        }
    }
    assert!(entries().count() > 90);
    assert_eq!(ignored, []);
}

/// If one ran in place of the other, the two would count the same work on every input.
#[test]
fn methods_that_confirm_each_other_do_different_work() {
    let (mut pairs, mut alike) = (0, Vec::new());
    for (invariant, kind, methods) in entries() {
        let work = |&method: &Method| {
            let work = samples(kind).into_iter().map(|sample| {
                let control = Control::new().method(method).threads(1);
                match run(invariant, &sample, &control) {
                    Ok(_) => Some(control.work_done()),
                    Err(Error::InvalidArgument(why)) if why.contains("generators") => None,
                    Err(error) => panic!("{invariant:?} {kind:?} by {method}: {error}"),
                }
            });
            (method, work.collect::<Vec<_>>())
        };
        let all: Vec<_> = methods.iter().map(work).collect();
        for (index, (a, of_a)) in all.iter().enumerate() {
            assert!(of_a.iter().any(Option::is_some), "{invariant:?} {kind:?} by {a}");
            for (b, of_b) in &all[..index] {
                if invariant.methods_for(kind).unwrap().are_independent(*a, *b) {
                    pairs += 1;
                    if of_a.iter().zip(of_b).all(|(a, b)| a == b || a.is_none() || b.is_none()) {
                        alike.push((invariant.name(), kind, *a, *b));
                    }
                }
            }
        }
    }
    assert!(pairs > 200, "{pairs}");
    assert_eq!(alike, []);
}
