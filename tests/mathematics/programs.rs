//! The method `programs`: against the definitions, the other methods, and walks by 4ti2's moves.

use std::collections::BTreeSet;

use fastrand::Rng;
use nsfact::Method::{self, *};
use nsfact::query::{Invariant, Monoid, Value};
use nsfact::{BigInt, Control, Error, Generators, Result, Vectors};

use crate::factorizations::lists_as_given;
use crate::support::four_ti_two::markov_basis;
use crate::support::{by, naive, random_generators, random_lists, rows, semigroup, skewed};

fn compute(name: &str, list: &[i64], arguments: &[BigInt], method: Method) -> Result<Value> {
    let monoid = Monoid::from(semigroup(list));
    Invariant::named(name)?.compute(&monoid, arguments, &by(method).memory(100 << 20))
}

fn iterated(list: &Generators, n: &BigInt, most: usize, control: &Control) -> Vec<Vec<i64>> {
    let mut iterator = list.factorization_iterator(n.clone(), control).unwrap();
    let (mut all, mut block) = (Vec::new(), vec![0; 3 * iterator.width()]);
    while let (true, count @ 1..) =
        (all.len() < most, iterator.next_block(&mut block, control).unwrap())
    {
        all.extend(block.chunks(iterator.width()).take(count).map(<[i64]>::to_vec));
    }
    all.truncate(most);
    all
}

#[test]
fn elements_match_the_definitions() {
    let (mut random, control) = (Rng::with_seed(70), by(Programs));
    for list in random_lists(71, 80, 6, 40).into_iter().chain(lists_as_given(72, 60)) {
        let generators = Generators::new(&list, &control).unwrap();
        for n in
            [-3, 0].into_iter().chain((0..6).map(|_| random.i64(1..4 * list.iter().max().unwrap())))
        {
            let z = naive::factorizations(n, &list);
            let lengths = naive::lengths(&z);
            let end = |length: Option<&i64>| Ok(length.map(|&length| length.into()));
            assert_eq!(rows(&generators.factorizations(n, &control).unwrap()), z, "{n} {list:?}");
            assert_eq!(iterated(&generators, &n.into(), 40, &control), z[..z.len().min(40)]);
            let mut previous = None;
            for expected in z.iter().map(Some).chain([None]).take(10) {
                previous = generators.next_factorization(n, previous.as_deref(), &control).unwrap();
                assert_eq!(previous, expected.map(|row| row.iter().map(|&a| a.into()).collect()));
            }
            assert_eq!(generators.length_set(n, &control).as_ref(), Ok(&lengths));
            assert_eq!(generators.min_length(n, &control), end(lengths.first()));
            assert_eq!(generators.max_length(n, &control), end(lengths.last()));
            assert_eq!(generators.delta_set_of(n, &control), Ok(naive::delta(&lengths)));
        }
    }
}

#[test]
fn omega_and_degrees_match_the_definitions() {
    let (mut random, control) = (Rng::with_seed(73), by(Programs));
    for list in random_lists(74, 60, 5, 24) {
        let (s, generators) = (semigroup(&list), naive::minimal_generators(&list));
        let members = naive::Members::new(&generators);
        let omega = |n| naive::greatest_length(&naive::bullets(n, &generators, &members));
        assert_eq!(s.omega_primality(&control).ok(), generators.iter().map(|&n| omega(n)).max());
        let from = random.i64(-members.frobenius() - 5..60);
        assert_eq!(
            s.omega_table(from..=from + 9, &control),
            Ok((from..from + 10).map(omega).collect())
        );
        for n in (0..10).map(|_| random.i64(-2..130)) {
            assert_eq!(s.contains(n, &control), Ok(members.has(n)));
            let expected = naive::catenary(&naive::factorizations(n, &generators));
            assert_eq!(s.catenary_degree_of(n, &control), Ok(expected), "{n} {list:?}");
        }
    }
}

#[test]
fn every_size_of_element_matches_the_other_methods() {
    let mut random = Rng::with_seed(75);
    let mut lists = random_lists(76, 60, 7, 300);
    for round in 0..lists.len() {
        let (count, size) = (random.usize(3..=5), random.i64(40..1500));
        lists.push(skewed(&mut random, round, count, size));
    }
    for list in lists {
        let agree = |name, arguments: &[BigInt], other| {
            let expected = compute(name, &list, arguments, other).unwrap();
            for method in [Programs, Auto] {
                let found = compute(name, &list, arguments, method);
                assert_eq!(
                    found.as_ref(),
                    Ok(&expected),
                    "{name} {arguments:?} by {method} on {list:?}"
                );
            }
        };
        agree("delta_set", &[], Corners);
        agree("omega_primality", &[], Passes);
        agree("tame_degree", &[], Apery);
        let frobenius = semigroup(&list).frobenius_number(&Control::new()).unwrap();
        let near = random.i128(0..3 * frobenius + 10);
        let far = (BigInt::from(1) << random.u32(20..300)) + random.u32(..);
        agree("omega_primality_of", &[(near - frobenius).into()], Passes);
        agree("omega_primality_of", &[-&far], Passes);
        for n in [near.into(), (9 * near).into(), far] {
            let n = &[n];
            agree("contains", n, Apery);
            agree("elasticity_of", n, Corners);
            agree("omega_primality_of", n, Passes);
            if semigroup(&list).generators().len() > 2 {
                agree("delta_set_of", n, Corners);
            }
            if list.len() < 6 {
                agree("catenary_degree_of", n, Lattice);
            }
        }
        agree("length_set", &[(9 * near).into()], Corners);
    }
}

/// The closure of `start` under `moves`, in both directions.
fn fiber(start: &[i64], moves: &[Vec<i64>]) -> Vec<Vec<i64>> {
    let (mut seen, mut open) = (BTreeSet::from([start.to_vec()]), vec![start.to_vec()]);
    while let Some(vector) = open.pop() {
        for step in moves {
            let next: Vec<i64> = vector.iter().zip(step).map(|(a, b)| a + b).collect();
            if next.iter().all(|&a| a >= 0) && seen.insert(next.clone()) {
                open.push(next);
            }
        }
    }
    let mut all = Vec::from_iter(seen);
    all.sort_by(|a, b| a.iter().rev().cmp(b.iter().rev()));
    all
}

/// The least vectors whose value that of `start` divides: they too are closed under the moves, once
/// each is raised until the move applies.
fn bullets(start: &[i64], moves: &[Vec<i64>]) -> Vec<Vec<i64>> {
    let is_below = |a: &[i64], b: &[i64]| a.iter().zip(b).all(|(a, b)| a <= b);
    let (mut least, mut open) = (Vec::<Vec<i64>>::new(), BTreeSet::from([(0, start.to_vec())]));
    while let Some((_, vector)) = open.pop_first() {
        if !least.iter().any(|other| is_below(other, &vector)) {
            least.retain(|other| !is_below(&vector, other));
            for step in moves {
                let next = vector.iter().zip(step).map(|(&a, &b)| (a + b).max(0).max(b));
                let next: Vec<i64> = next.collect();
                open.insert((naive::length(&next), next));
            }
            least.push(vector);
        }
    }
    least
}

#[test]
fn huge_generators_match_walks_by_the_moves_of_4ti2() {
    let mut random = Rng::with_seed(77);
    for (count, size) in [3, 4, 5].into_iter().flat_map(|k| [30, 45, 60].map(|bits| (k, 1 << bits)))
    {
        let s = semigroup(&random_generators(&mut random, count, size..=4 * size));
        let generators = s.generators();
        let moves = markov_basis("programs", generators);
        let moves =
            [moves.iter().map(|step| step.iter().map(|a| -a).collect()).collect(), moves].concat();
        let reach = moves.iter().flatten().max().unwrap() / (count as i64 - 2);
        let start: Vec<i64> = generators.iter().map(|_| random.i64(0..reach)).collect();
        let n: BigInt = start.iter().zip(generators).map(|(&a, &g)| BigInt::from(a) * g).sum();
        let z = fiber(&start, &moves);
        let lengths = naive::lengths(&z);
        let catenary = Vectors::new(count, z.concat()).unwrap().catenary_degree(&Control::new());

        let (mut omega, mut tame) = (0, 0);
        for atom in 0..count {
            let unit: Vec<i64> = (0..count).map(|at| (at == atom).into()).collect();
            for bullet in bullets(&unit, &moves) {
                let users = fiber(&bullet, &moves).into_iter().filter(|other| other[atom] > 0);
                omega = omega.max(naive::length(&bullet));
                tame = tame.max(users.map(|other| naive::distance(&bullet, &other)).min().unwrap());
            }
        }
        for method in [Auto, Programs] {
            let (s, control) = (semigroup(generators), by(method).memory(100 << 20));
            assert_eq!(s.contains(n.clone(), &control), Ok(true));
            assert_eq!(rows(&s.factorizations(n.clone(), &control).unwrap()), z, "{generators:?}");
            assert_eq!(iterated(&s, &n, 30, &control), z[..z.len().min(30)]);
            assert_eq!(s.length_set(n.clone(), &control).as_ref(), Ok(&lengths));
            assert_eq!(s.min_length(n.clone(), &control), Ok(Some(lengths[0].into())));
            assert_eq!(s.max_length(n.clone(), &control), Ok(lengths.last().map(|&l| l.into())));
            assert_eq!(s.delta_set_of(n.clone(), &control), Ok(naive::delta(&lengths)));
            assert_eq!(s.catenary_degree_of(n.clone(), &control), catenary);
            assert_eq!(s.omega_primality(&control), Ok(omega), "{generators:?}");
            assert_eq!(s.tame_degree(&control), Ok(tame), "{generators:?}");
            if count < 5 {
                let expected = naive::greatest_length(&bullets(&start, &moves));
                assert_eq!(s.omega_primality_of(n.clone(), &control), Ok(expected.into()));
                assert_eq!(s.delta_set(&control), s.delta_set(&by(Lattice)));
            }
        }
    }
}

/// An invariant, generators, an element, and the value or values.
type Row = (&'static str, &'static [i64], Option<i128>, &'static [i64]);

/// Each was confirmed by a method that needs an Apéry set or corners, or by 4ti2's moves.
#[test]
fn known_values() {
    const THREE: &[i64] = &[1305614999718691763, 1640090567160761625, 1879486214663511451];
    const FIVE: &[i64] = &[1035155, 2005032, 2164750, 2490411, 2889759];
    const K6: &[i64] = &[1000007, 1300009, 1500001, 1800003, 2718281];
    const K5: &[i64] = &[100007, 130009, 150001, 180003, 271828];
    const N: Option<i128> = Some(19931575791583419582256551387);
    const FAR: Option<i128> = Some(100_000_000_000_000_000_000);
    #[rustfmt::skip]
    let rows: &[Row] = &[
        ("omega_primality", THREE, None, &[3489565061]),
        ("tame_degree", THREE, None, &[3489565061]),
        ("omega_primality_of", THREE, N, &[18125097259]),
        ("min_length", THREE, N, &[10859969285]),
        ("delta_set_of", THREE, N, &[47256976, 127537382, 411079238, 458336214, 930905974]),
        ("omega_primality_of", FIVE, Some(141252357), &[303]),
        ("omega_primality", FIVE, None, &[138]),
        ("tame_degree", FIVE, None, &[138]),
        ("max_length", FIVE, FAR, &[96603890238551]),
        ("delta_set_of", FIVE, FAR, &[1, 2, 3, 4, 6, 13]),
        ("omega_primality", K6, None, &[326]),
        ("tame_degree", K5, None, &[175]),
        ("delta_set", K5, None, &[1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 17, 18, 19, 22, 23, 24, 28, 29, 47, 52, 57, 75]),
        ("delta_set", K6, None, &[2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 32, 34, 38, 54, 60, 66, 70, 82, 88, 94, 98]),
    ];
    for (&(name, list, n, values), method) in
        rows.iter().flat_map(|row| [(row, Auto), (row, Programs)])
    {
        let expected = if let [value] = *values { value.into() } else { values.to_vec().into() };
        let found = compute(name, list, n.map(BigInt::from).as_slice(), method);
        assert_eq!(found, Ok(expected), "{name} by {method} on {list:?}");
    }
}

/// Within 100 ms of counted work, and 10 MiB.
fn briefly<T>(call: impl FnOnce(&Control) -> Result<T>) -> Result<T> {
    let polls = std::cell::Cell::new(0);
    let patient = |_: &nsfact::Progress| polls.replace(polls.get() + 1) < 100;
    call(&Control::new().threads(1).memory(10 << 20).on_progress(&patient))
}

#[test]
fn the_default_is_quick_on_huge_and_skewed_generators() {
    let s = semigroup(&[10000000001, 20100000000, 30000000017, 40000000039, 50999000101]);
    let n = BigInt::from(529710001010485_i64);
    let first = briefly(|control| Ok(iterated(&s, &n, 2, control))).unwrap();
    assert_eq!(first.len(), 2);
    let z = rows(&s.factorizations(n, &Control::new()).unwrap());
    assert!(z.contains(&vec![122, 900, 3, 8, 10000]) && z[..2] == first);

    let s = semigroup(&[3, 5, 39, 60, 62, 78, 90, 93].map(|n| n + 1_000_000_000_000));
    assert_eq!(briefly(|control| s.contains(1000000000093001_i64, control)), Ok(false));
    assert_eq!(briefly(|control| s.contains(1000000000093000_i64, control)), Ok(true));

    let s = semigroup(&[1000000007, 1300000009, 1500000001, 1800000003, 2718281828]);
    let set = briefly(|control| s.delta_set(control)).unwrap();
    assert_eq!((set.len(), set[0], set[281]), (282, 1, 4191));

    let s = semigroup(&[1000003, 1500007, 2000003, 2500009]);
    let refusal = briefly(|control| s.factorizations(10_i64.pow(13), control));
    assert!(matches!(refusal, Err(Error::MemoryBudget { .. })));
}

#[test]
fn more_than_twelve_generators_are_refused_by_name_only() {
    let list: Vec<i64> = (1000..1013).collect();
    let refusal = compute("omega_primality", &list, &[], Programs).unwrap_err();
    assert!(matches!(refusal, Error::Limit(why) if why.contains("12")));
    assert!(compute("omega_primality", &list, &[], Auto).is_ok());
}

#[test]
fn omega_below_64_bits_is_not_that_of_the_least_64_bit_integer() {
    let s = semigroup(&[1125899906842679, 1325899906842701, 1925899906843007]);
    let (least, frobenius) = (i128::from(i64::MIN), s.frobenius_number(&Control::new()).unwrap());
    for (n, omega) in
        [(least, 30831596), (least - 1, 70697371), (-frobenius, 1), (-frobenius - 1, 0)]
    {
        for method in [Method::Auto, Method::Programs] {
            assert_eq!(s.omega_primality_of(n, &by(method)), Ok(omega.into()), "{n}");
        }
        assert!(s.omega_primality_of(n, &by(Method::Passes).memory(1 << 30)).is_err());
    }
}

#[test]
fn a_sparse_list_needs_little_more_memory_than_itself() {
    let (s, n) = (semigroup(&[1045673, 1287301, 1532987, 1977453]), 7_800_000_000_i64);
    let whole = s.factorizations(n, &by(Method::Programs)).unwrap();
    assert!(s.factorizations(n, &Control::new().memory(1 << 20)) == Ok(whole));
}

#[test]
fn delta_sets_of_two_generators_by_programs() {
    let s = semigroup(&[94, 155]);
    for n in [0, 95, 94 * 155 - 1, 94 * 155, 10_i128.pow(37) + 579] {
        assert_eq!(
            s.delta_set_of(n, &by(Method::Programs)),
            s.delta_set_of(n, &by(Method::Corners))
        );
    }
}
