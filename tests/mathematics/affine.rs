use std::collections::HashSet;

use nsfact::{AffineMonoid, Control, Error, Method};

use crate::support::four_ti_two::Problem;
use crate::support::{by, entries, naive, random_lists, rows, semigroup};

fn random_monoids(
    seed: u64,
    count: usize,
    most: usize,
    greatest: i64,
) -> Vec<(Vec<Vec<i64>>, AffineMonoid)> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut monoids = Vec::new();
    while monoids.len() < count {
        let dimension = random.usize(1..=3);
        let mut list: Vec<Vec<i64>> = (0..random.usize(1..=most))
            .map(|_| (0..dimension).map(|_| random.i64(0..=greatest)).collect())
            .collect();
        if let Ok(monoid) = AffineMonoid::new(dimension, &list.concat(), &Control::new()) {
            list.retain(|vector| vector.iter().any(|&entry| entry > 0));
            monoids.push((list, monoid));
        }
    }
    monoids
}

fn combination(counts: &[i64], atoms: &[Vec<i64>]) -> Vec<i64> {
    (0..atoms[0].len())
        .map(|axis| counts.iter().zip(atoms).map(|(count, atom)| count * atom[axis]).sum())
        .collect()
}

fn difference(a: &[i64], b: &[i64]) -> Vec<i64> {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}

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
                assert_eq!(monoid.length_set(&x, &control).unwrap(), naive::lengths(&z));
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
            assert_eq!(
                entries(&monoid.delta_table(&x, &control).unwrap()),
                lengths.iter().map(|set| naive::delta(set)).collect::<Vec<_>>()
            );
        }
    }
}

/// Every bullet of `x`: the minimal b with A b = x + A c for some c ≥ 0.
///
/// Each is part of a minimal solution (b, c), and the procedure of Contejean and Devie finds all of
/// those with no bound given: it grows a vector only by a column that points against its defect
/// A b − A c − x, and drops a vector that lies above a solution of this or of the homogeneous system.
fn bullets(x: &[i64], atoms: &[Vec<i64>]) -> Vec<Vec<i64>> {
    let negated = |vector: &[i64]| vector.iter().map(|entry| -entry).collect::<Vec<_>>();
    let mut columns = atoms.to_vec();
    columns.extend(atoms.iter().map(|atom| negated(atom)).chain([negated(x)]));
    let (width, last) = (atoms.len(), columns.len() - 1);
    let is_above = |a: &[i64], b: &[i64]| a.iter().zip(b).all(|(a, b)| a >= b);
    let (mut solutions, mut level) = (Vec::<Vec<i64>>::new(), HashSet::from([vec![0; last + 1]]));
    while !level.is_empty() {
        let mut next = HashSet::new();
        for vector in &level {
            let (defect, is_start) = (combination(vector, &columns), naive::length(vector) == 0);
            for (index, column) in columns.iter().enumerate() {
                if is_start || defect.iter().zip(column).map(|(a, b)| a * b).sum::<i64>() < 0 {
                    let mut larger = vector.clone();
                    larger[index] += 1;
                    if larger[last] <= 1 && !solutions.iter().any(|low| is_above(&larger, low)) {
                        next.insert(larger);
                    }
                }
            }
        }
        let solves = |vector: &&Vec<i64>| combination(vector, &columns).iter().all(|&n| n == 0);
        solutions.extend(next.iter().filter(solves).cloned());
        level = next;
    }
    let parts: Vec<_> = solutions.iter().filter(|s| s[last] == 1).map(|s| &s[..width]).collect();
    let is_minimal = |b: &&&[i64]| parts.iter().all(|other| other == *b || !is_above(b, other));
    parts.iter().filter(is_minimal).map(|b| b.to_vec()).collect()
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
            assert_eq!(claimed, naive::greatest_length(&bullets(y, &atoms)), "{y:?} in {atoms:?}");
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
        assert_eq!(monoid.delta_set(&control), s.delta_set(&by(Method::Corners)));
        assert_eq!(monoid.catenary_degree(&control), s.catenary_degree(&control));
        let divisors = monoid.divisors(&[600], &control).unwrap();
        let table = s.omega_table(0..=600, &control).unwrap();
        assert_eq!(
            monoid.omega_table(&[600], &control),
            Ok(divisors.values().iter().map(|&n| table[n as usize]).collect()),
            "{list:?}"
        );
    }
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
