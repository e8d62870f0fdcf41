use nsfact::{Control, Generators, Method, Simd};

use crate::factorizations::lists_as_given;
use crate::support::four_ti_two::Problem;
use crate::support::{by, ladder, naive, random_generators, random_lists, semigroup};

const METHODS: [Method; 5] =
    [Method::Auto, Method::Heights, Method::Corners, Method::Lattice, Method::Paper];

#[test]
fn every_method_matches_the_definition() {
    for list in random_lists(9, 150, 6, 22).into_iter().chain(lists_as_given(10, 60)) {
        let expected =
            naive::union(naive::length_sets(4000, &list).iter().map(|set| naive::delta(set)));
        let generators = Generators::new(&list, &Control::new()).unwrap();
        for method in METHODS.into_iter().chain((list.len() <= 3).then_some(Method::Euclid)) {
            assert_eq!(
                generators.delta_set(&by(method)).unwrap(),
                expected,
                "{method} on {list:?}"
            );
        }
    }
}

#[test]
fn methods_agree_at_every_simd_level() {
    for list in random_lists(11, 300, 8, 400) {
        let s = semigroup(&list);
        let expected = s.delta_set(&by(Method::Corners)).unwrap();
        for simd in Simd::available() {
            for method in [Method::Auto, Method::Heights, Method::Lattice] {
                assert_eq!(
                    s.delta_set(&by(method).simd(simd)).unwrap(),
                    expected,
                    "{method} at {simd:?} on {list:?}"
                );
            }
        }
    }
}

#[test]
fn euclid_agrees_with_corners_on_every_small_triple() {
    for triple in (3..=60).flat_map(|c| (2..c).flat_map(move |b| (1..b).map(move |a| [a, b, c]))) {
        let generators = Generators::new(&triple, &Control::new()).unwrap();
        assert_eq!(
            generators.delta_set(&by(Method::Euclid)),
            generators.delta_set(&by(Method::Corners)),
            "{triple:?}"
        );
    }
}

#[test]
fn euclid_agrees_with_the_lattice_up_to_the_greatest_generators() {
    let mut random = fastrand::Rng::with_seed(12);
    for bits in [15, 16, 31, 32, 33, 48, 62].repeat(12) {
        let s = semigroup(&random_generators(&mut random, 3, 1 << (bits - 2)..=1 << bits));
        let expected = s.delta_set(&by(Method::Euclid)).unwrap();
        for simd in Simd::available() {
            assert_eq!(s.delta_set(&by(Method::Lattice).simd(simd)).unwrap(), expected, "{s:?}");
        }
    }
    let skewed = semigroup(&[7, 100003, 100004]).delta_set(&Control::new()).unwrap();
    assert_eq!(skewed, semigroup(&[7, 100003, 100004]).delta_set(&by(Method::Lattice)).unwrap());
}

#[test]
fn heights_move_to_wider_lanes() {
    // The relation of these generators that keeps the length is about n_3 − n_1 atoms long.
    for span in (186..=194).chain([33_100]) {
        for least in [span / 2, 50_000] {
            let s = semigroup(&[least, least + 1, least + span]);
            assert_eq!(s.delta_set(&by(Method::Heights)), s.delta_set(&by(Method::Euclid)));
        }
    }
}

#[test]
fn heights_in_many_segments_agree_with_corners_on_any_threads() {
    let (mut random, mut with_hole) = (fastrand::Rng::with_seed(19), 0);
    for count in [5, 6, 7, 9, 14].repeat(4) {
        let least = random.i64(15_000..60_000);
        let s = semigroup(&random_generators(&mut random, count, least..=least + 40_000));
        let expected = s.delta_set(&by(Method::Corners)).unwrap();
        with_hole += usize::from(expected.windows(2).any(|pair| pair[1] - pair[0] > expected[0]));
        for threads in [1, 2, 5] {
            assert_eq!(
                s.delta_set(&by(Method::Heights).threads(threads)).unwrap(),
                expected,
                "{s:?}"
            );
        }
    }
    assert!((3..=17).contains(&with_hole), "both stopping rules must be met: {with_hole}");
}

#[test]
fn the_ladder_holds_on_one_thread_and_on_several() {
    for (generators, expected) in ladder() {
        let s = semigroup(&generators);
        assert_eq!(s.delta_set(&Control::new()).unwrap(), expected, "{generators:?}");
        let span = generators[generators.len() - 1] - generators[0];
        for (method, affordable) in [
            (Method::Corners, span < 150_000),
            (Method::Heights, generators.len() >= 5 && span < 200_000),
            (Method::Lattice, generators.len() <= 5),
        ] {
            for threads in [1, 3].into_iter().filter(|_| affordable) {
                assert_eq!(
                    s.delta_set(&by(method).threads(threads)).unwrap(),
                    expected,
                    "{method} on {generators:?}"
                );
            }
        }
    }
}

#[test]
fn more_than_64_generators() {
    let s = semigroup(&(100..200).filter(|n| n % 7 != 3).collect::<Vec<_>>());
    let expected =
        naive::union(naive::length_sets(3000, s.generators()).iter().map(|set| naive::delta(set)));
    for method in [Method::Auto, Method::Heights, Method::Corners] {
        assert_eq!(s.delta_set(&by(method)).unwrap(), expected);
    }
}

#[test]
fn periodicity_and_form_match_a_long_table() {
    let control = Control::new();
    for list in random_lists(13, 120, 5, 20) {
        let s = semigroup(&list);
        let deltas: Vec<_> =
            naive::length_sets(6000, s.generators()).iter().map(|set| naive::delta(set)).collect();
        let period = (1..).find(|&period| naive::dissonance(&deltas[4500..], period) < 0).unwrap();
        let found = s.delta_periodicity(&control).unwrap();
        assert_eq!(
            (found.dissonance, found.period),
            (naive::dissonance(&deltas, period).into(), period.into()),
            "{list:?}"
        );
        let form = s.delta_form(&control).unwrap();
        for (n, delta) in deltas.iter().enumerate().skip(form.from.try_into().unwrap()) {
            let sides =
                [&form.top, &form.bottom].map(|side| side.get(n % side.len()).unwrap().to_vec());
            assert_eq!(naive::union(sides), *delta, "{n} in {list:?}");
        }
    }
}

#[test]
fn a_method_that_does_not_apply_is_refused() {
    let s = semigroup(&[10, 17, 19, 25]);
    for method in [Method::Euclid, Method::Passes] {
        assert!(s.delta_set(&by(method)).unwrap_err().to_string().contains(method.name()));
    }
}

#[test]
#[ignore = "needs 4ti2: `make test` runs it"]
fn large_semigroups_agree_with_4ti2() {
    let mut random = fastrand::Rng::with_seed(14);
    for (count, size) in
        [(3, 100_000_000), (4, 100_000_000), (5, 100_000_000), (6, 100_000), (9, 2000)].repeat(3)
    {
        let s = semigroup(&random_generators(&mut random, count, size..=3 * size));
        assert_eq!(
            s.delta_set(&Control::new()).unwrap(),
            Problem::new("numerical", 1, s.generators()).delta_set(),
            "{s:?}"
        );
    }
}
