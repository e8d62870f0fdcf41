//! The tables and worked examples of Barron, O'Neill and Pelayo.

use nsfact::{BigInt, Control, Generators, Method};

use crate::support::{LARGE, PAPER_DELTA, PAPER_OMEGA, by, naive, rows, semigroup};

fn sorted(vectors: &[[i64; 3]]) -> Vec<Vec<i64>> {
    let mut vectors: Vec<_> = vectors.iter().map(|vector| vector.to_vec()).collect();
    vectors.sort();
    vectors
}

#[test]
fn table_of_factorization_counts() {
    let control = Control::new();
    let table: [(&[i64], i64, usize); 4] = [
        (&[10, 17, 19, 25, 31], 1000, 20293),
        (&[51, 53, 55, 117], 5000, 1299),
        (&[7, 15, 17, 18, 20], 1000, 75375),
        (&[100, 121, 142, 163, 284], 30000, 16569),
    ];
    for (generators, n, count) in table {
        let s = semigroup(generators);
        assert_eq!(s.denumerant(n, &control), Ok(count.into()));
        assert_eq!(s.factorizations(n, &control).unwrap().len(), count);
    }
    // The last row is for the minimal generators: 284 is twice 142.
    assert!(
        Generators::new(table[3].0, &control).unwrap().denumerant(30000, &control).unwrap()
            > 16569.into()
    );
}

#[test]
fn table_of_delta_sets() {
    for (generators, bound, dissonance, delta) in
        PAPER_DELTA.into_iter().chain([(&[6, 9, 20][..], 144, 91, &[1, 2, 3, 4][..])])
    {
        let s = semigroup(generators);
        for method in
            [Method::Auto, Method::Heights, Method::Corners, Method::Lattice, Method::Paper]
        {
            assert_eq!(s.delta_set(&by(method)).unwrap(), delta, "{method} on {generators:?}");
        }
        let found = s.delta_periodicity(&Control::new()).unwrap();
        assert_eq!((found.paper_bound, found.dissonance), (Some(bound.into()), dissonance.into()));
    }
}

#[test]
fn the_corrected_dissonance_has_a_witness() {
    let (s, control) = (semigroup(&[100, 121, 142, 163]), Control::new());
    assert_eq!(s.length_set(10779, &control), Ok(vec![87]));
    assert_eq!(s.length_set(10779 + 16300, &control), Ok(vec![187, 208, 229, 250]));
}

#[test]
fn table_of_omega() {
    for (generators, n, omega) in PAPER_OMEGA {
        let s = semigroup(generators);
        assert_eq!(s.omega_primality_of(n, &Control::new()), Ok(omega.into()));
        assert_eq!(s.omega_table(0..=n, &Control::new()).unwrap()[n as usize], omega);
        if generators != LARGE {
            assert_eq!(s.omega_primality_of(n, &by(Method::Paper)), Ok(omega.into()));
        }
    }
}

#[test]
fn table_of_omega_dissonances() {
    // The paper prints 10, 10 and 100 where the dissonance is 0.
    let table: [(&[i64], i64, i64); 6] = [
        (&[6, 9, 20], 12, 104),
        (&[10, 12, 15], 190, 325),
        (&[10, 12, 15, 16, 17], 0, 175),
        (&[10, 12, 13, 14, 15, 16, 17, 18, 19, 21], 0, 115),
        (&[100, 121, 142, 163, 284], 0, 25715),
        (LARGE, 1001, 357362),
    ];
    for (generators, dissonance, bound) in table {
        let form = semigroup(generators).omega_form(&Control::new()).unwrap();
        assert_eq!(
            (form.dissonance, form.paper_bound),
            (dissonance, Some(bound.into())),
            "{generators:?}"
        );
    }
}

#[test]
fn examples_of_factorizations_and_lengths() {
    let (s, control) = (semigroup(&[6, 9, 20]), Control::new());
    assert_eq!(s.frobenius_number(&control), Ok(43));
    type Example = (i64, &'static [[i64; 3]], &'static [i64]);
    let examples: [Example; 4] = [
        (40, &[[0, 0, 2]], &[2]),
        (51, &[[1, 5, 0], [4, 3, 0], [7, 1, 0]], &[6, 7, 8]),
        (54, &[[0, 6, 0], [3, 4, 0], [6, 2, 0], [9, 0, 0]], &[6, 7, 8, 9]),
        (60, &[[0, 0, 3], [1, 6, 0], [4, 4, 0], [7, 2, 0], [10, 0, 0]], &[3, 7, 8, 9, 10]),
    ];
    for (n, z, lengths) in examples {
        let mut found = rows(&s.factorizations(n, &control).unwrap());
        found.sort();
        assert_eq!(found, sorted(z));
        assert_eq!(s.length_set(n, &control).unwrap(), lengths);
    }
    assert_eq!(s.delta_set_of(60, &control), Ok(vec![1, 4]));
    assert_eq!(s.delta_periodicity(&control).unwrap().period, 20.into());
}

#[test]
fn examples_of_bullets_and_cover_maps() {
    let (s, control) = (semigroup(&[6, 9, 20]), Control::new());
    let of_sixty = sorted(&[[4, 4, 0], [7, 2, 0], [10, 0, 0], [1, 6, 0], [0, 8, 0], [0, 0, 3]]);
    assert_eq!(rows(&s.bullets(60, &control).unwrap()), of_sixty);
    let examples: [(i64, &[[i64; 3]]); 3] = [
        (40, &[[0, 0, 2], [4, 4, 0], [7, 2, 0], [10, 0, 0], [1, 6, 0], [0, 8, 0]]),
        (51, &[[0, 7, 0], [10, 0, 0], [4, 3, 0], [1, 5, 0], [0, 0, 3], [7, 1, 0]]),
        (54, &[[9, 0, 0], [6, 2, 0], [0, 6, 0], [3, 4, 0], [0, 0, 3]]),
    ];
    let mut images = Vec::new();
    for (x, bullets) in examples {
        assert_eq!(rows(&s.bullets(x, &control).unwrap()), sorted(bullets));
        images.extend(
            bullets
                .iter()
                .map(|bullet| s.cover_map(&bullet.map(BigInt::from), x, 60 - x, &control).unwrap()),
        );
    }
    images.sort();
    images.dedup();
    assert_eq!(
        images,
        of_sixty
            .iter()
            .map(|bullet| bullet.iter().map(|&entry| entry.into()).collect())
            .collect::<Vec<Vec<BigInt>>>()
    );
    assert!(s.cover_map(&[1, 1, 1].map(BigInt::from), 40, 20, &control).is_err());
}

#[test]
fn omega_is_zero_on_negated_elements_and_one_on_negated_pseudo_frobenius_numbers() {
    let control = Control::new();
    for generators in [[6, 9, 20], [4, 13, 19]] {
        let (s, members) = (semigroup(&generators), naive::Members::new(&generators));
        let pseudo = s.pseudo_frobenius(&control).unwrap();
        for (n, omega) in (-100..).zip(s.omega_table(-100..=100, &control).unwrap()) {
            assert_eq!(omega == 0, members.has(-n));
            assert_eq!(omega == 1, pseudo.contains(&(-n).into()));
            assert!(omega * generators[0] >= n);
        }
    }
}
