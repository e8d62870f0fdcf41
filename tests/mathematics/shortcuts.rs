//! What only the default does, for one shape of input, against the definitions.

use nsfact::Method::{Apery, Corners, Lattice, Listing, Recurrence};
use nsfact::{BigInt, Control, Generators, Semigroup};

use crate::support::{by, counts, naive, random_generators, random_lists, semigroup};

#[test]
fn arithmetic_progressions_match_the_definitions() {
    let control = Control::new();
    for (first, difference, steps) in (1..24)
        .chain([401, 420])
        .flat_map(|first| [1, 2, 3, 11].map(|difference| (first, difference)))
        .flat_map(|(first, difference)| [1, 2, 3, 7, 13].map(|steps| (first, difference, steps)))
        .filter(|&(first, difference, _)| naive::gcd(first, difference) == 1)
    {
        let list: Vec<_> = (0..=steps).map(|step| first + step * difference).collect();
        let (s, members) = (semigroup(&list), naive::Members::new(&list));
        let frobenius = members.frobenius();
        let gaps = || (-1..=frobenius).filter(|&n| !members.has(n));
        let maximal = gaps().filter(|gap| list.iter().all(|own| members.has(gap + own)));
        assert_eq!(s.frobenius_number(&control), Ok(frobenius.into()), "{list:?}");
        assert_eq!(s.genus(&control), Ok(gaps().count() as i128 - 1), "{list:?}");
        assert_eq!(s.pseudo_frobenius(&control), Ok(maximal.map(i128::from).collect()), "{list:?}");
        for n in (0..frobenius + 50).step_by(1 + frobenius.max(0) as usize / 300) {
            s.forget();
            assert_eq!(s.contains(n, &control), Ok(members.has(n)), "{list:?} {n}");
        }
    }
}

#[test]
fn the_sieve_finds_the_minimal_generators() {
    let mut random = fastrand::Rng::with_seed(160);
    for least in [63, 64, 65, 127, 128, 129, 200, 256] {
        for spread in [2, 3, 8, 31] {
            let mut list = random_generators(&mut random, 120, least..=least * spread + 40);
            list.push(least);
            let mut minimal = Vec::new();
            let mut is_sum = vec![false; (least * spread + 41) as usize];
            for n in 1..is_sum.len() {
                let is_member = |n: usize| is_sum[n] || minimal.contains(&(n as i64));
                is_sum[n] = minimal.iter().any(|&atom| is_member(n - atom as usize));
                minimal.extend((!is_sum[n] && list.contains(&(n as i64))).then_some(n as i64));
            }
            assert_eq!(semigroup(&list).generators(), minimal, "{list:?}");
        }
    }
}

#[test]
fn the_sieve_runs_where_the_apery_set_does_not_fit() {
    let list = random_generators(&mut fastrand::Rng::with_seed(163), 120, 1 << 20..=12 << 20);
    let sieved = Semigroup::new(&list, &Control::new().memory(4 << 20));
    assert_eq!(sieved, Ok(semigroup(&list)));
}

#[test]
fn halving_gives_the_moebius_function() {
    for list in random_lists(161, 30, 4, 12) {
        let (s, control) = (semigroup(&list), Control::new());
        let near = counts::moebius(60, &naive::Members::new(&list)).into_iter().map(BigInt::from);
        assert_eq!(s.moebius_table(0..=60, &by(Apery)), Ok(near.collect()), "{list:?}");
        let expected = s.moebius_table(20_000..=20_002, &by(Apery)).unwrap();
        for (n, value) in (20_000..).zip(&expected) {
            assert_eq!(s.moebius(n, &control).as_ref(), Ok(value), "{list:?} {n}");
        }
        assert_eq!(s.moebius_table(20_000..=20_002, &control), Ok(expected), "{list:?}");
    }
}

#[test]
fn bisection_gives_denumerant_ideals() {
    for list in random_lists(162, 40, 4, 16) {
        let s = semigroup(&list);
        let (generators, least) = (s.generators(), s.generators()[0] as usize);
        let table = counts::denumerants(300_000, generators);
        for most in
            [table[250_000], table[250_001] - 1].into_iter().filter(|_| generators.len() > 2)
        {
            let has = |n: &usize| table[*n] > most;
            let minima = (0..least).map(|class| (class..table.len()).step_by(least).find(has));
            let mut expected: Vec<_> = minima.map(|n| n.unwrap() as i128).collect();
            expected.sort_unstable();
            assert_eq!(s.denumerant_ideal(most as i64, &Control::new()), Ok(expected), "{list:?}");
        }
    }
}

#[test]
fn the_excess_counts_longest_factorizations() {
    let mut random = fastrand::Rng::with_seed(163);
    for round in 0..40 {
        let least = random.i64(150..250);
        let greatest = least + [12, 40, 400][round % 3];
        let s = semigroup(&random_generators(&mut random, 3 + round % 4, least..=greatest));
        for n in (0..8).map(|_| random.i64(5000..90_000)) {
            let found = s.maximal_denumerant_of(n, &Control::new());
            assert_eq!(found, s.maximal_denumerant_of(n, &by(Recurrence)), "{s:?} {n}");
        }
    }
}

#[test]
fn round_robins_give_the_forms_of_the_lengths() {
    for (list, factor) in
        random_lists(164, 150, 5, 40).into_iter().zip([1, 1, 3].into_iter().cycle())
    {
        let list: Vec<_> = list.iter().map(|entry| entry * factor).collect();
        let generators = Generators::new(&list, &Control::new()).unwrap();
        let found = generators.length_forms(&Control::new());
        assert_eq!(found, generators.length_forms(&by(Corners)), "{list:?}");
    }
}

/// Common factors make the search for leads take strides.
#[test]
fn tame_degrees_of_gluings_match_the_definition() {
    let mut random = fastrand::Rng::with_seed(165);
    for round in 0..60 {
        let [left, right] = [2, 1 + round % 3]
            .map(|count| (0..count).map(|_| random.i64(2..8)).collect::<Vec<_>>());
        let factors = [random.i64(2..8), random.i64(5..16)];
        let scaled = |list: Vec<i64>, factor: i64| list.into_iter().map(move |own| own * factor);
        let list: Vec<_> = scaled(left, factors[0]).chain(scaled(right, factors[1])).collect();
        if list.iter().fold(0, |divisor, &own| naive::gcd(divisor, own)) == 1 {
            let s = semigroup(&list);
            let table = s.tame_table(0..=400, &by(Lattice)).unwrap();
            let degree = |n| naive::tame(&naive::factorizations(n, s.generators()));
            assert_eq!(table[..150], (0..150).map(degree).collect::<Vec<_>>(), "{list:?}");
            assert_eq!(s.tame_table(0..=400, &by(Listing)), Ok(table), "{list:?}");
        }
    }
}
