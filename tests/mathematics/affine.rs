use std::collections::HashSet;

use nsfact::{AffineMonoid, Control, Error, Method};

use crate::support::affine::{bullets, combination, difference, random_monoids};
use crate::support::four_ti_two::Problem;
use crate::support::{by, entries, naive, random_lists, rows, semigroup};

#[test]
fn elements_and_tables_match_the_definitions() {
    let mut random = fastrand::Rng::with_seed(22);
    for (list, monoid) in random_monoids(23, 120, 6, 4) {
        let mut atoms: Vec<_> = list
            .iter()
            .filter(|x| naive::lengths(&naive::affine_factorizations(x, &list)) == [1])
            .cloned()
            .collect();
        atoms.sort();
        atoms.dedup();
        assert_eq!(rows(monoid.generators()), atoms);
        assert_eq!(
            AffineMonoid::new(monoid.dimension(), &list.concat(), &by(Method::Lattice)).unwrap(),
            monoid
        );

        let inside =
            combination(&atoms.iter().map(|_| random.i64(0..=1)).collect::<Vec<_>>(), &atoms);
        let anywhere: Vec<_> = inside.iter().map(|_| random.i64(-1..=12)).collect();
        for x in [inside, anywhere] {
            let z = naive::affine_factorizations(&x, &atoms);
            for control in [Method::Auto, Method::Paper, Method::Lattice].map(by) {
                assert_eq!(monoid.contains(&x, &control), Ok(!z.is_empty()), "{x:?} in {atoms:?}");
                assert_eq!(
                    rows(&monoid.factorizations(&x, &control).unwrap()),
                    z,
                    "{x:?} in {atoms:?}"
                );
                let lengths = naive::lengths(&z);
                assert_eq!(monoid.length_set(&x, &control).unwrap(), lengths);
                let count = |length| z.iter().filter(|a| naive::length(a) == length).count().into();
                let counts: Vec<_> =
                    lengths.iter().map(|&length| (length, count(length))).collect();
                assert_eq!(monoid.length_counts(&x, &control).unwrap(), counts);
                assert_eq!(monoid.denumerant(&x, &control), Ok(z.len().into()));
                assert_eq!(
                    monoid.maximal_denumerant_of(&x, &control),
                    Ok(count(*lengths.last().unwrap_or(&0)))
                );
                assert_eq!(
                    monoid.min_length(&x, &control),
                    Ok(lengths.first().map(|&own| own.into()))
                );
                assert_eq!(
                    monoid.max_length(&x, &control),
                    Ok(lengths.last().map(|&own| own.into()))
                );
                assert_eq!(monoid.catenary_degree_of(&x, &control), Ok(naive::catenary(&z)));
                assert_eq!(monoid.tame_degree_of(&x, &control), Ok(naive::tame(&z)));
                assert_eq!(
                    monoid.delta_set_of(&x, &control).unwrap(),
                    naive::delta(&naive::lengths(&z))
                );
            }
            let control = Control::new();
            let members: HashSet<_> = naive::box_points(&x)
                .into_iter()
                .filter(|y| !naive::affine_factorizations(y, &atoms).is_empty())
                .collect();
            let divisors: Vec<_> = naive::box_points(&x)
                .into_iter()
                .filter(|y| members.contains(y) && members.contains(&difference(&x, y)))
                .collect();
            assert_eq!(
                rows(&monoid.divisors(&x, &control).unwrap()),
                divisors,
                "{x:?} in {atoms:?}"
            );
            let all: Vec<_> =
                divisors.iter().map(|y| naive::affine_factorizations(y, &atoms)).collect();
            let table = monoid.factorization_table(&x, &control).unwrap();
            assert_eq!(
                (0..table.len())
                    .map(|entry| table.get(entry).unwrap().collect())
                    .collect::<Vec<Vec<_>>>(),
                all
            );
            let lengths: Vec<_> = all.iter().map(|z| naive::lengths(z)).collect();
            assert_eq!(entries(&monoid.length_set_table(&x, &control).unwrap()), lengths);
            let table = |value: fn(&[Vec<i64>]) -> i64| Ok(all.iter().map(|z| value(z)).collect());
            assert_eq!(monoid.catenary_table(&x, &control), table(naive::catenary));
            assert_eq!(monoid.tame_table(&x, &control), table(naive::tame));
            assert_eq!(monoid.min_length_table(&x, &control), table(|z| naive::lengths(z)[0]));
            assert_eq!(monoid.max_length_table(&x, &control), table(naive::greatest_length));
            assert_eq!(
                monoid.denumerant_table(&x, &control),
                Ok(all.iter().map(|z| z.len().into()).collect())
            );
            assert_eq!(
                entries(&monoid.delta_table(&x, &control).unwrap()),
                lengths.iter().map(|set| naive::delta(set)).collect::<Vec<_>>()
            );
        }
    }
}

#[test]
fn omega_matches_a_search_from_the_definition() {
    let (control, mut random) = (Control::new(), fastrand::Rng::with_seed(24));
    for (_, monoid) in random_monoids(25, 80, 4, 3) {
        let atoms = rows(monoid.generators());
        let x = combination(&atoms.iter().map(|_| random.i64(0..=1)).collect::<Vec<_>>(), &atoms);
        let table = monoid.omega_table(&x, &control).unwrap();
        for (y, &claimed) in monoid.divisors(&x, &control).unwrap().iter().zip(&table) {
            assert_eq!(monoid.omega_primality_of(y, &control), Ok(claimed));
            let mut expected = bullets(y, &atoms);
            expected.sort();
            expected.dedup();
            assert_eq!(claimed, naive::greatest_length(&expected), "{y:?} in {atoms:?}");
            for control in [Method::Auto, Method::Closure].map(by) {
                assert_eq!(
                    rows(&monoid.bullets(y, &control).unwrap()),
                    expected,
                    "{y:?} in {atoms:?}"
                );
            }
            for control in [Method::Bullets, Method::Closure].map(by) {
                assert_eq!(
                    monoid.omega_primality_of(y, &control),
                    Ok(claimed),
                    "{y:?} in {atoms:?}"
                );
            }
        }
        assert_eq!(
            monoid.omega_primality(&control).ok(),
            atoms.iter().map(|atom| monoid.omega_primality_of(atom, &control).unwrap()).max()
        );
    }
}

#[test]
fn invariants_of_the_monoid_match_those_of_its_elements() {
    let control = Control::new();
    for (_, monoid) in
        random_monoids(26, 60, 5, 3).into_iter().filter(|(_, monoid)| monoid.dimension() == 2)
    {
        let atoms = rows(monoid.generators());
        let all: Vec<_> = naive::box_points(&[24, 24])
            .iter()
            .map(|x| naive::affine_factorizations(x, &atoms))
            .collect();
        assert_eq!(
            monoid.delta_set(&control).unwrap(),
            naive::union(all.iter().map(|z| naive::delta(&naive::lengths(z)))),
            "{atoms:?}"
        );
        assert_eq!(
            monoid.catenary_degree(&control).ok(),
            all.iter().map(|z| naive::catenary(z)).max(),
            "{atoms:?}"
        );
    }
}

#[test]
fn dimension_one_agrees_with_the_numerical_methods() {
    let control = Control::new();
    for list in random_lists(27, 60, 4, 24) {
        let (s, monoid) = (semigroup(&list), AffineMonoid::new(1, &list, &control).unwrap());
        assert_eq!(monoid.generators().values(), s.generators());
        assert_eq!(monoid.delta_set(&by(Method::Lattice)), s.delta_set(&by(Method::Corners)));
        assert_eq!(monoid.catenary_degree(&by(Method::Lattice)), s.catenary_degree(&control));
        assert_eq!(monoid.tame_degree(&by(Method::Closure)), s.tame_degree(&control));
        let divisors = monoid.divisors(&[600], &control).unwrap();
        let table = s.omega_table(0..=600, &control).unwrap();
        assert_eq!(
            monoid.omega_table(&[600], &by(Method::Bullets)),
            Ok(divisors.values().iter().map(|&n| table[n as usize]).collect()),
            "{list:?}"
        );
    }
}

#[test]
fn a_ray_takes_the_numerical_methods() {
    let control = Control::new().memory(16 << 20);
    let ray =
        AffineMonoid::new(3, &[12, 0, 18, 18, 0, 27, 40, 0, 60, 30, 0, 45], &control).unwrap();
    assert_eq!(ray.generators().values(), [12, 0, 18, 18, 0, 27, 40, 0, 60]);
    let (x, s) = ([2_000_000, 0, 3_000_000], semigroup(&[6, 9, 20]));
    assert_eq!(ray.length_set(&x, &control), s.length_set(1_000_000, &control));
    assert_eq!(ray.omega_primality_of(&x, &control), Ok(166_670));
    for outside in [[2_000_000, 1, 3_000_000], [2_000_001, 0, 3_000_000], [86, 0, 129]] {
        assert_eq!(ray.contains(&outside, &control), Ok(false));
        assert!(matches!(ray.bullets(&outside, &control), Err(Error::NotAnElement(_))));
    }
}

#[test]
fn the_default_turns_to_the_method_that_can_answer() {
    let control = Control::new();
    let monoid = |dimension, list: &[i64]| AffineMonoid::new(dimension, list, &control).unwrap();
    let primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
    let ray = monoid(1, &primes.map(|prime| primes.iter().product::<i64>() / prime));
    assert_eq!(ray.omega_primality(&control), Ok(41));
    let tame = nsfact::query::Invariant::named("tame_degree").unwrap();
    assert_eq!(tame.compute(&nsfact::query::Monoid::Affine(ray), &[], &control), Ok(41i64.into()));
    let (free, top) = (monoid(2, &[1, 0, 0, 1]), (1 << 62) - 1);
    assert_eq!(free.bullets(&[20_000_000, 1], &control).unwrap().values(), [1, 20_000_000]);
    assert_eq!(free.omega_primality_of(&[1 << 40, 1 << 40], &control), Ok(1 << 41));
    assert_eq!(monoid(2, &[top, 0, 1, 1, 0, top]).omega_primality(&control), Ok(top));
    let block = AffineMonoid::block(&[5], None, &control).unwrap();
    assert_eq!(block.min_length(&[100; 4], &control), Ok(Some(80.into())));
}

#[test]
fn vectors_as_given_keep_their_order_and_repeats() {
    for (list, monoid) in random_monoids(29, 60, 5, 3) {
        let given =
            AffineMonoid::as_given(monoid.dimension(), &list.concat(), &Control::new()).unwrap();
        let x = combination(&vec![1; list.len()], &list);
        let z = naive::affine_factorizations(&x, &list);
        for control in [Method::Auto, Method::Paper, Method::Lattice].map(by) {
            assert_eq!(rows(&given.factorizations(&x, &control).unwrap()), z, "{list:?}");
            assert_eq!(given.length_set(&x, &control), Ok(naive::lengths(&z)));
        }
        let delta = naive::delta(&naive::lengths(&z));
        assert_eq!(given.delta_set_of(&x, &by(Method::Regions)).unwrap(), delta);
        assert!(delta.iter().all(|gap| given.delta_set(&Control::new()).unwrap().contains(gap)));
    }
    let zero = AffineMonoid::as_given(2, &[1, 2, 0, 0], &Control::new());
    assert!(zero.unwrap_err().to_string().contains("generator 2 is 0"));
}

#[test]
fn omega_takes_more_than_64_atoms() {
    // A product of copies of ⟨2, 3⟩, where a sum has the sum of the ω of its parts.
    let unit = |at: usize, entry| (0..35).map(move |axis| if axis == at { entry } else { 0 });
    let atoms: Vec<i64> = (0..35).flat_map(|at| unit(at, 2).chain(unit(at, 3))).collect();
    let (control, mut x) = (Control::new(), [0; 35]);
    let monoid = AffineMonoid::new(35, &atoms, &control).unwrap();
    (x[0], x[34]) = (2, 3);
    assert_eq!(monoid.omega_primality(&control), Ok(3));
    assert_eq!(monoid.omega_primality_of(&x, &control), Ok(5));
    assert_eq!(monoid.omega_table(&x, &control), Ok(vec![0, 3, 2, 5]));
}

#[test]
fn values_confirmed_by_hilbert_bases() {
    let control = Control::new();
    let monoid = AffineMonoid::new(2, &[5, 3, 5, 11, 2, 7, 11, 4, 3, 3], &control).unwrap();
    assert_eq!(monoid.omega_primality_of(&[26, 28], &control), Ok(21));
    assert_eq!(monoid.omega_primality_of(&[260, 280], &control), Ok(165));
}

#[test]
fn far_elements_need_no_list_of_divisors() {
    let control = Control::new().memory(16 << 20);
    let monoid = AffineMonoid::new(2, &[2, 0, 0, 2, 1, 1], &control).unwrap();
    assert_eq!(
        rows(&monoid.factorizations(&[1_000_000_000_001, 3], &control).unwrap()),
        [[0, 3, 499_999_999_999], [1, 1, 500_000_000_000]]
    );
    assert_eq!(monoid.contains(&[1_000_000_000, 1_000_000_001], &control), Ok(false));
}

#[test]
fn a_length_past_64_bits_is_an_error() {
    let (control, free) =
        (Control::new(), AffineMonoid::new(2, &[1, 0, 0, 1], &Control::new()).unwrap());
    assert_eq!(free.length_set(&[1 << 62, (1 << 62) - 1], &control), Ok(vec![i64::MAX]));
    assert!(matches!(free.length_set(&[1 << 62, 1 << 62], &control), Err(Error::Overflow(_))));
}

#[test]
fn bad_input_is_refused_by_name() {
    let control = Control::new();
    let message = |dimension, list: &[i64]| {
        AffineMonoid::new(dimension, list, &control).unwrap_err().to_string()
    };
    assert!(message(2, &[1, 2, 3]).contains("vectors of length 2"));
    assert!(message(2, &[1, 2, 3, -1]).contains("generator 2 has the negative entry -1"));
    assert!(message(2, &[0, 0]).contains("zero vectors"));
    let monoid = AffineMonoid::new(2, &[2, 0, 0, 2], &control).unwrap();
    assert!(monoid.contains(&[1], &control).unwrap_err().to_string().contains("1 coordinates"));
    assert!(matches!(monoid.omega_primality_of(&[1, 0], &control), Err(Error::NotAnElement(_))));
}

#[test]
#[ignore = "needs 4ti2: `make test` runs it"]
fn delta_sets_agree_with_4ti2() {
    for (_, monoid) in random_monoids(28, 80, 7, 14) {
        let problem = Problem::new("affine", monoid.dimension(), monoid.generators().values());
        assert_eq!(monoid.delta_set(&Control::new()).unwrap(), problem.delta_set(), "{monoid:?}");
    }
}
