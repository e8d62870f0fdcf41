//! Inputs at the edges of the integers.

use nsfact::query::{Arguments, INVARIANTS, Monoid};
use nsfact::{AffineMonoid, BigInt, Control, Generators, Method, Progress};

use crate::support::{by, semigroup};

/// Tests run with overflow checks, so a wrapped sum would panic here.
#[test]
fn every_invariant_gives_a_value_or_an_error() {
    const TOP: i64 = 1 << 62;
    let control = Control::new();
    let lists: [&[i64]; 6] = [
        &[1],
        &[2, TOP - 1],
        &[TOP - 1, TOP],
        &[3, TOP - 2, TOP],
        &[TOP - 5, TOP - 3, TOP - 2, TOP],
        &[5, 7, 9],
    ];
    let mut monoids: Vec<Monoid> = lists.iter().map(|list| semigroup(list).into()).collect();
    monoids.push(Monoid::AsGiven(Generators::new(&[TOP, 2, TOP, 6], &control).unwrap()));
    monoids.push(Monoid::Affine(AffineMonoid::new(1, &[3, 5, TOP], &control).unwrap()));
    let edges = [
        i64::MIN.into(),
        BigInt::from(-1),
        TOP.into(),
        i64::MAX.into(),
        i128::MAX.into(),
        BigInt::from(1) << 200,
    ];
    let (mut values, mut errors) = (0, 0);
    for (monoid, invariant) in monoids
        .iter()
        .flat_map(|monoid| INVARIANTS.iter().map(move |invariant| (monoid, invariant)))
    {
        let cases: Vec<Vec<BigInt>> = match invariant.arguments() {
            Arguments::Nothing => vec![vec![]],
            Arguments::Element => edges.iter().map(|n| vec![n.clone()]).collect(),
            _ => edges
                .iter()
                .flat_map(|n| [vec![n - 2, n.clone()], vec![n.clone(), n + 2], vec![n.clone(), -n]])
                .collect(),
        };
        for arguments in cases {
            let never_long = |_: &Progress| false;
            match invariant.compute(
                monoid,
                &arguments,
                &Control::new().memory(1 << 22).on_progress(&never_long),
            ) {
                Ok(_) => values += 1,
                Err(_) => errors += 1,
            }
        }
    }
    assert!(values > 800 && errors > 800, "{values} {errors}");
}

#[test]
fn close_huge_generators_have_a_small_groebner_basis() {
    let s = semigroup(&[0, 1, 2, 5, 7].map(|offset| (1 << 44) + offset));
    assert_eq!(
        s.delta_set(&by(Method::Lattice).memory(1 << 20)),
        s.delta_set(&by(Method::Corners))
    );
}
