use nsfact::{BigInt, CompactLengthSet, Control, Generators, Method, Simd};

use crate::factorizations::lists_as_given;
use crate::support::{by, entries, naive, random_lists, semigroup};

const METHODS: [Method; 4] = [Method::Auto, Method::Paper, Method::Corners, Method::Listing];

fn expand(set: CompactLengthSet) -> Vec<i64> {
    let small = |length: &BigInt| i64::try_from(length).unwrap();
    let progression = (small(&set.first)..=small(&set.last)).step_by(set.step as usize);
    set.start.iter().map(small).chain(progression).chain(set.finish.iter().map(small)).collect()
}

#[test]
fn every_method_matches_the_definition() {
    for list in lists_as_given(6, 120) {
        let generators = Generators::new(&list, &Control::new()).unwrap();
        let sets: Vec<_> =
            (-2..=90).map(|n| naive::lengths(&naive::factorizations(n, &list))).collect();
        assert_eq!(naive::length_sets(90, &list), sets[2..]);
        let deltas: Vec<_> = sets.iter().map(|set| naive::delta(set)).collect();
        for control in METHODS.map(by) {
            assert_eq!(
                entries(&generators.length_set_table(-2..=90, &control).unwrap()),
                sets,
                "{list:?}"
            );
            assert_eq!(
                entries(&generators.delta_table(-2..=90, &control).unwrap()),
                deltas,
                "{list:?}"
            );
            for (n, set) in (-2..).zip(&sets).step_by(4) {
                assert_eq!(generators.length_set(n, &control).unwrap(), *set, "{n} in {list:?}");
                assert_eq!(generators.delta_set_of(n, &control).unwrap(), naive::delta(set));
                assert_eq!(
                    generators
                        .compact_length_set(n, &control)
                        .unwrap()
                        .map(expand)
                        .unwrap_or_default(),
                    *set
                );
                assert_eq!(
                    generators.min_length(n, &control).unwrap(),
                    set.first().map(|&l| l.into())
                );
                assert_eq!(
                    generators.max_length(n, &control).unwrap(),
                    set.last().map(|&l| l.into())
                );
                let elasticity = generators
                    .elasticity_of(n, &control)
                    .unwrap()
                    .map(|ratio| (ratio.numerator, ratio.denominator));
                let expected =
                    set.first().zip(set.last()).filter(|_| n > 0).map(|(&low, &high)| {
                        (
                            (high / naive::gcd(low, high)).into(),
                            (low / naive::gcd(low, high)).into(),
                        )
                    });
                assert_eq!(elasticity, expected, "{n} in {list:?}");
            }
        }
    }
}

#[test]
fn long_tables_match_at_every_simd_level() {
    for list in
        random_lists(7, 25, 5, 30).into_iter().chain([vec![70, 137, 204, 338], vec![12, 18, 44]])
    {
        let generators = Generators::new(&list, &Control::new()).unwrap();
        let sets = naive::length_sets(5000, &list);
        let deltas: Vec<_> = sets.iter().map(|set| naive::delta(set)).collect();
        let recurrences = Simd::available().into_iter().map(|simd| by(Method::Paper).simd(simd));
        for control in recurrences.chain([by(Method::Auto), by(Method::Corners)]) {
            for from in [0, 700, 4990] {
                assert_eq!(
                    entries(&generators.delta_table(from..=5000, &control).unwrap()),
                    deltas[from as usize..],
                    "{list:?}"
                );
            }
            assert_eq!(
                entries(&generators.length_set_table(4000..=5000, &control).unwrap()),
                sets[4000..],
                "{list:?}"
            );
            for n in [-1, 0, 40, 100, 300, 5000] {
                let union = naive::union(deltas[..(n + 1) as usize].iter().cloned());
                assert_eq!(generators.delta_union(n, &control).unwrap(), union, "{n} in {list:?}");
            }
        }
    }
}

#[test]
fn huge_elements_continue_the_pattern_of_small_ones() {
    let control = Control::new();
    for list in random_lists(8, 40, 4, 16) {
        let s = semigroup(&list);
        let (least, greatest) = (s.generators()[0], *s.generators().last().unwrap());
        let sets = naive::length_sets(6000, s.generators());
        let forms = s.length_forms(&control).unwrap();
        for n in 5990..=6000 {
            let set = &sets[n as usize];
            let (shortest, longest) = (set[0], set[set.len() - 1]);
            assert!(forms.from <= n.into());
            assert_eq!(forms.min_offsets[(n % greatest) as usize], Some(shortest - n / greatest));
            assert_eq!(forms.max_offsets[(n % least) as usize], Some(longest - n / least));
            for periods in [10, 18, 29, 36, 60].map(|digits| BigInt::from(10).pow(digits)) {
                let huge = &periods * least * greatest + n;
                let (low, high) = (&periods * least, &periods * greatest);
                assert_eq!(s.min_length(huge.clone(), &control), Ok(Some(&low + shortest)));
                assert_eq!(s.max_length(huge.clone(), &control), Ok(Some(&high + longest)));
                assert_eq!(s.delta_set_of(huge.clone(), &control), Ok(naive::delta(set)));
                let compact = s.compact_length_set(huge, &control).unwrap().unwrap();
                let lower = |length: &BigInt, by: &BigInt| length - by;
                let shrunk: Vec<_> = (compact
                    .start
                    .iter()
                    .chain([&compact.first])
                    .map(|length| lower(length, &low)))
                .chain(
                    [&compact.last]
                        .into_iter()
                        .chain(&compact.finish)
                        .map(|length| lower(length, &high)),
                )
                .collect();
                let ends = set[..=compact.start.len()]
                    .iter()
                    .chain(&set[set.len() - 1 - compact.finish.len()..]);
                assert_eq!(
                    shrunk,
                    ends.map(|&length| length.into()).collect::<Vec<BigInt>>(),
                    "{n} in {list:?}"
                );
            }
        }
    }
}

#[test]
fn small_elements_over_huge_generators_are_listed() {
    let control = Control::new().memory(1 << 20);
    let s = semigroup(&[1_000_000_000_000, 1_500_000_000_000, 7_000_000_000_001]);
    assert_eq!(s.length_set(9_000_000_000_000_i64, &control), Ok(vec![6, 7, 8, 9]));
}
