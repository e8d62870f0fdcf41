use nsfact::query::{Invariant, Monoid};
use nsfact::{BigInt, Control, Error, Generators, Vectors};

use crate::support::{entries, naive, random_lists, rows, semigroup};

/// Unsorted, with repeats, and with common divisors.
pub fn lists_as_given(seed: u64, count: usize) -> Vec<Vec<i64>> {
    let mut random = fastrand::Rng::with_seed(seed);
    let list = |_| {
        let factor = random.choice([1, 1, 1, 2, 3]).unwrap();
        (0..random.usize(1..=5)).map(|_| factor * random.i64(2..=24)).collect()
    };
    (0..count).map(list).collect()
}

#[test]
fn lists_counts_tables_and_iterators_match_the_definition() {
    let control = Control::new();
    for list in lists_as_given(3, 150) {
        let generators = Generators::new(&list, &control).unwrap();
        let expected: Vec<_> = (-2..=80).map(|n| naive::factorizations(n, &list)).collect();
        for from in [-2, 31] {
            let table = generators.factorization_table(from..=80, &control).unwrap();
            let counts = generators.denumerant_table(from..=80, &control).unwrap();
            assert_eq!(table.len(), counts.len());
            for (entry, z) in expected[(from + 2) as usize..].iter().enumerate() {
                assert_eq!(
                    table.get(entry).unwrap().collect::<Vec<_>>(),
                    *z,
                    "{entry} from {from} in {list:?}"
                );
                assert_eq!(counts[entry], z.len().into());
            }
        }
        for (n, z) in (-2..).zip(&expected).step_by(3) {
            assert_eq!(
                rows(&generators.factorizations(n, &control).unwrap()),
                *z,
                "{n} in {list:?}"
            );
            assert_eq!(generators.denumerant(n, &control), Ok(z.len().into()), "{n} in {list:?}");
            let mut iterator = generators.factorization_iterator(n, &control).unwrap();
            let (mut block, mut all) = (vec![0; 3 * list.len()], Vec::new());
            while let count @ 1.. = iterator.next_block(&mut block, &control).unwrap() {
                all.extend_from_slice(&block[..count * list.len()]);
            }
            assert_eq!(all, z.concat(), "{n} in {list:?}");
            let next =
                |last: Option<&[BigInt]>| generators.next_factorization(n, last, &control).unwrap();
            let all = std::iter::successors(next(None), |last| next(Some(last))).flatten();
            assert!(all.eq(z.concat().into_iter().map(BigInt::from)), "{n} in {list:?}");
        }
    }
}

#[test]
fn factorizations_past_64_bits_match_the_definition() {
    let (control, mut random) = (Control::new(), fastrand::Rng::with_seed(8));
    for _ in 0..40 {
        let large = [(); 2].map(|()| random.i64(1 << 61..=1 << 62));
        let (small, n) = (random.i64(1..=6), random.i128(1 << 66..1 << 67));
        let mut expected = Vec::new();
        for (c, b) in (0..64).flat_map(|c| (0..64).map(move |b| (c, b))) {
            let rest = n - b * i128::from(large[0]) - c * i128::from(large[1]);
            if rest >= 0 && rest % i128::from(small) == 0 {
                expected.push(format!("[{},{b},{c}]", rest / i128::from(small)));
            }
        }
        let list = Generators::new(&[small, large[0], large[1]], &control).unwrap();
        let compute = |name, arguments: &[BigInt]| {
            let monoid = Monoid::AsGiven(list.clone());
            Invariant::named(name)
                .unwrap()
                .compute(&monoid, arguments, &control)
                .unwrap()
                .to_string()
        };
        assert_eq!(compute("factorizations", &[n.into()]), format!("[{}]", expected.join(",")));
        assert_eq!(compute("denumerant", &[n.into()]), expected.len().to_string());
        let block = compute("factorization_block", &[n.into(), 2.into()]);
        assert_eq!(block, format!("[{}]", expected[..expected.len().min(2)].join(",")));
    }
    // The first two coordinates have an even sum of at most 4096, and any such pair will do.
    let descending = Generators::new(&[(1 << 62) - 1, (1 << 62) - 3, 2], &control).unwrap();
    assert_eq!(descending.denumerant(1_i128 << 74, &control), Ok((2049 * 2049).into()));
    let monoid = Monoid::from(semigroup(&[2, (1 << 62) - 1]));
    let too_many = Invariant::named("factorizations").unwrap().compute(
        &monoid,
        &[BigInt::from(1) << 85],
        &Control::new().memory(1 << 28),
    );
    assert!(matches!(too_many, Err(Error::MemoryBudget { needed, .. }) if needed > 1 << 29));
    let wrong = semigroup(&[2, 3]).next_factorization(7, Some(&[1.into(), 1.into()]), &control);
    assert!(matches!(wrong, Err(Error::InvalidArgument(_))));
}

#[test]
fn counts_past_64_bits_match_big_integer_sums() {
    let control = Control::new();
    let list: Vec<i64> = (1..=40).chain([2, 2, 7]).collect();
    let mut counts = vec![BigInt::ZERO; 3001];
    counts[0] = 1.into();
    for &generator in &list {
        for n in generator as usize..counts.len() {
            counts[n] = &counts[n] + &counts[n - generator as usize];
        }
    }
    assert!(counts[3000].bits() > 128);
    let generators = Generators::new(&list, &control).unwrap();
    assert_eq!(generators.denumerant_table(0..=3000, &control).unwrap(), counts);
    for n in [1, 63, 64, 1023, 1024, 2999, 3000] {
        assert_eq!(generators.denumerant(n, &control).unwrap(), counts[n]);
    }
}

#[test]
fn counts_of_huge_elements_follow_the_closed_form() {
    let control = Control::new();
    let generators = Generators::new(&[1, 2, 3], &control).unwrap();
    for extra in 0..12 {
        let n: BigInt = BigInt::from(10).pow(40) + extra;
        let nearest_to_square_over_twelve = ((&n + 3u8).pow(2) + 6) / 12;
        assert_eq!(generators.denumerant(n, &control), Ok(nearest_to_square_over_twelve));
    }
}

#[test]
fn huge_generators_need_no_tables() {
    let control = Control::new().memory(1 << 20);
    let generators = Generators::new(&[(1 << 61) + 1, 1 << 61, (1 << 62) - 1], &control).unwrap();
    let z = generators.factorizations(BigInt::from(3) << 61, &control).unwrap();
    assert_eq!(rows(&z), [[0, 3, 0], [1, 0, 1]]);
}

#[test]
fn a_list_that_cannot_fit_is_refused() {
    let control = Control::new();
    let s = semigroup(&[7, 15, 17, 18, 20]);
    assert!(matches!(s.factorizations(1_000_000, &control), Err(Error::MemoryBudget { .. })));
    assert!(matches!(
        s.factorizations(BigInt::from(10).pow(400), &control),
        Err(Error::MemoryBudget { .. })
    ));
    assert!(matches!(
        s.factorization_table(0..=100_000, &control),
        Err(Error::MemoryBudget { .. })
    ));
    assert!(s.factorization_table_into(0..=50, &mut [0; 20], &control).is_err());
}

#[test]
fn invariants_of_sets_match_the_definitions() {
    let (control, mut random) = (Control::new(), fastrand::Rng::with_seed(4));
    for _ in 0..500 {
        let width = random.usize(1..=6);
        let vector = |_| (0..width).map(|_| random.i64(-8..=6).max(0)).collect();
        let z: Vec<Vec<i64>> = (0..12).map(vector).collect();
        let z = &z[..random.usize(0..=12)];
        let set = Vectors::new(width, z.concat()).unwrap();
        assert_eq!(set.catenary_degree(&control), Ok(naive::catenary(z)), "{z:?}");
        assert_eq!(set.tame_degree(&control), Ok(naive::tame(z)), "{z:?}");
        let classes = naive::r_classes(z)
            .into_iter()
            .map(|class| class.into_iter().map(|index| index as i64).collect());
        assert_eq!(
            entries(&set.r_classes(&control).unwrap()),
            classes.collect::<Vec<Vec<_>>>(),
            "{z:?}"
        );
    }
}

#[test]
fn maximal_denumerants_match_the_definition() {
    let control = Control::new();
    for list in random_lists(5, 60, 5, 18) {
        let s = semigroup(&list);
        let (least, last) = (s.generators()[0], s.generators()[0] * 20);
        let expected: Vec<_> = (0..=last)
            .map(|n| naive::maximal_denumerant(&naive::factorizations(n, s.generators())))
            .collect();
        for n in 0..=last {
            assert_eq!(
                s.maximal_denumerant_of(n, &control),
                Ok(expected[n as usize].into()),
                "{n} in {list:?}"
            );
        }
        let huge = BigInt::from(10).pow(30) * least + last;
        assert_eq!(s.maximal_denumerant_of(huge, &control), Ok(expected[last as usize].into()));
        assert_eq!(
            s.maximal_denumerant(&control),
            Ok(expected.into_iter().max().unwrap().into()),
            "{list:?}"
        );
    }
}
