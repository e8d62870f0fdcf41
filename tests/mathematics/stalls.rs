//! Small inputs whose cost must not follow the size of a generator, in counted work.

use nsfact::Method::{Apery, Auto, Corners, Lattice, Listing, Paper, Passes};
use nsfact::query::{Arguments, INVARIANTS, Invariant, Kind, Monoid, Value};
use nsfact::{AffineMonoid, BigInt, Control, Error};

use crate::counts::within;
use crate::support::{by, close_pair, counts, naive, random_lists, semigroup};

#[test]
fn two_huge_generators_give_every_invariant_or_a_quick_refusal() {
    // Each of these has an entry for every residue of a generator.
    const LONG: &[&str] = &[
        "adjustment",
        "apery_set",
        "delta_form",
        "denumerant_ideal",
        "gaps",
        "kunz_coordinates",
        "elasticity_form",
        "infinity_delta_set",
        "length_forms",
        "omega_form",
        "small_elements",
    ];
    let (a, b) = (1_000_001i64, 1_000_003);
    for invariant in INVARIANTS.iter().filter(|entry| entry.methods(Kind::Numerical).is_some()) {
        let arguments = match invariant.arguments() {
            Arguments::Nothing => vec![],
            Arguments::Element => vec![3 * a + 2 * b],
            Arguments::Range => vec![1000 * a, 1000 * a + 20],
            _ => continue,
        };
        let arguments: Vec<BigInt> = arguments.into_iter().map(BigInt::from).collect();
        let polls = std::cell::Cell::new(0);
        let observer = |_: &_| polls.replace(polls.get() + 1) < 1;
        let control = Control::new().memory(4 << 20).on_progress(&observer);
        match invariant.compute(&Monoid::from(semigroup(&[a, b])), &arguments, &control) {
            Err(Error::MemoryBudget { .. }) if LONG.contains(&invariant.name()) => {}
            outcome => assert!(outcome.is_ok(), "{invariant:?}: {outcome:?}"),
        }
    }
}

#[test]
fn the_closed_forms_of_two_generators_match_the_general_methods() {
    for list in random_lists(150, 80, 2, 60) {
        let (s, control) = (semigroup(&list), Control::new());
        assert_eq!(s.omega_form(&control), s.omega_form(&by(Passes)), "{list:?}");
        assert_eq!(s.catenary_form(&control), s.catenary_form(&by(Lattice)), "{list:?}");
        assert_eq!(s.delta_periodicity(&control), s.delta_periodicity(&by(Corners)), "{list:?}");
    }
    let form = within(5, |control| semigroup(&[1001, 1002]).omega_form(control));
    assert_eq!(form.unwrap().dissonance, 1_001_999_999);
}

#[test]
fn leaps_find_the_dissonance_of_omega() {
    let mut random = fastrand::Rng::with_seed(151);
    for round in 0..400 {
        let least = random.i64(12..90);
        let far =
            (0..1 + round % 3).map(|_| random.i64(least * least / 16..least * least / 2) + least);
        let mut list: Vec<_> = far.chain([least, least + 1]).collect();
        if round % 4 == 0 {
            list = close_pair(&mut random, least);
        }
        let s = semigroup(&list);
        assert_eq!(s.omega_form(&by(Auto)), s.omega_form(&by(Passes)), "{s:?}");
    }
    // The passes confirm this value.
    let form = within(150, |control| semigroup(&[1001, 1002, 100_003]).omega_form(control));
    assert_eq!(form.unwrap().dissonance, 95_691_984);
}

#[test]
fn a_small_least_generator_does_not_slow_delta_sets() {
    let found =
        within(200, |control| semigroup(&[3, 601, 602]).delta_periodicity(control)).unwrap();
    assert_eq!((found.dissonance, found.period), (356_992.into(), 3.into()));
    for list in
        [&[3, 91, 92][..], &[301, 302, 460], &[4, 121, 122, 123], &[5, 102, 103, 111], &[6, 9, 400]]
    {
        let (s, sets) = (semigroup(list), naive::length_sets(5000, list));
        for n in (0..=5000).step_by(97) {
            let expected = naive::delta(&sets[n]);
            assert_eq!(s.delta_set_of(n, &by(Corners)), Ok(expected), "{list:?} {n}");
        }
        let ends = sets[4000..].iter().map(|set| (set.first().copied(), set.last().copied()));
        let (least, greatest) = ends.unzip();
        assert_eq!(s.min_length_table(4000..=5000, &by(Corners)), Ok(least), "{list:?}");
        assert_eq!(s.max_length_table(4000..=5000, &by(Corners)), Ok(greatest), "{list:?}");
        assert_eq!(
            s.delta_table(4000..=5000, &by(Corners)),
            s.delta_table(4000..=5000, &by(Paper))
        );
    }
}

#[test]
fn one_large_generator_does_not_stall_tame_degrees() {
    // The last factorization in 6 and 9 alone must trade at least 30003 for three of 10001.
    let (s, n) = (semigroup(&[6, 9, 10_001]), BigInt::from(10).pow(30) - 4);
    assert_eq!(within(20, |control| s.tame_degree_of(n, control)), Ok(5002));
    let (s, n) = (semigroup(&[6, 9, 100_001]), 1_000_002);
    assert_eq!(within(150, |control| s.tame_table(n..=n + 20, control)).unwrap()[0], 50_002);
    let (s, n) = (semigroup(&[3, 30_001, 30_002]), BigInt::from(10).pow(30));
    assert_eq!(within(30, |control| s.tame_degree_of(n, control)), Ok(10_002));

    // Far calls leave small elements out of what they keep.
    for list in random_lists(152, 30, 4, 40) {
        let (s, control) = (semigroup(&list), Control::new());
        let far = s.tame_table(40_000..=40_300, &control).unwrap();
        assert_eq!(s.tame_table(0..=40_300, &by(Lattice)).unwrap()[40_000..], far, "{list:?}");
        assert_eq!(
            s.tame_table(0..=200, &control),
            s.tame_table(0..=200, &by(Listing)),
            "{list:?}"
        );
    }
}

#[test]
fn tables_of_degrees_go_on_past_64_bits() {
    for (table, single) in
        [("catenary_table", "catenary_degree_of"), ("tame_table", "tame_degree_of")]
    {
        let [table, single] = [table, single].map(|name| Invariant::named(name).unwrap());
        for list in random_lists(153, 12, 4, 30) {
            for from in
                [BigInt::from(i64::MAX - 20), BigInt::from(1) << 63, BigInt::from(10).pow(50)]
            {
                let (monoid, fresh) = (semigroup(&list).into(), semigroup(&list).into());
                let found = within(20, |control| {
                    table.compute(&monoid, &[from.clone(), &from + 50_000], control)
                });
                let Ok(Value::List(found)) = found else { panic!("{table:?} {list:?}") };
                assert_eq!(found.len(), 50_001);
                for index in (0..60).chain(49_950..=50_000) {
                    let expected = single.compute(&fresh, &[&from + index], &Control::new());
                    assert_eq!(Ok(&found[index]), expected.as_ref(), "{table:?} {list:?} {index}");
                }
            }
        }
    }
}

#[test]
fn a_short_table_far_out_is_searched() {
    let list = [1_000_003, 1_000_004, 1_370_007, 2_110_013];
    let (s, from) = (semigroup(&list), 3 * list.iter().sum::<i64>());
    let counts = within(1, |control| s.denumerant_table(from..=from + 20, control)).unwrap();
    let listed = |n| BigInt::from(naive::factorizations(n, &list).len());
    assert_eq!(counts, (from..=from + 20).map(listed).collect::<Vec<_>>());
}

#[test]
fn the_moebius_function_far_out_is_halved_or_refused() {
    // The series is (1 − x^6)(1 − x^9)(1 − x^20) / (1 − x^18)(1 − x^60), so each class modulo 180 is linear.
    let (s, periods) = (semigroup(&[6, 9, 20]), 10i64.pow(15));
    let near = s.moebius_table(180..=560, &by(Apery)).unwrap();
    let far = within(100, |control| s.moebius_table(180 * periods..=180 * periods + 20, control));
    let linear = |at: usize| &near[at] + (&near[at + 180] - &near[at]) * (periods - 1);
    assert_eq!(far.unwrap(), (0..=20).map(linear).collect::<Vec<_>>());

    // The last is symmetric, but no complete intersection.
    for list in [&[3, 4, 5][..], &[10, 17, 23, 29], &[1001, 1211, 1421, 1631, 2841], &[5, 6, 7, 8]]
    {
        let (s, n) = (semigroup(list), 10i64.pow(17));
        assert!(is_refused(within(30, |control| s.moebius(n, control))), "{list:?}");
        assert!(is_refused(within(30, |control| s.moebius_table(n..=n + 3, control))), "{list:?}");
    }
}

fn is_refused<T>(outcome: nsfact::Result<T>) -> bool {
    matches!(outcome, Err(Error::MemoryBudget { .. }))
}

#[test]
fn far_counts_do_not_pass_every_integer() {
    let ideal =
        within(2, |control| semigroup(&[6, 9, 20]).denumerant_ideal(10i64.pow(15), control));
    assert_eq!(ideal.unwrap(), [8, 17, 28, 37, 48, 57].map(|last| 1_469_693_800 + last));
    let (s, n) = (semigroup(&[10_000, 10_003, 10_006, 10_009, 10_012]), BigInt::from(10).pow(30));
    // The excess is 3 × 9997, and its parts are 3 times 1, 2, 3 or 4.
    assert_eq!(
        within(5, |control| s.maximal_denumerant_of(&n + 29_991, control)).unwrap(),
        counts::denumerants(9997, &[1, 2, 3, 4])[9997].into()
    );
}

#[test]
fn a_tiny_generator_does_not_square_the_cost_of_lengths() {
    let (s, n) = (semigroup(&[3, 30_001, 30_002]), BigInt::from(10).pow(30));
    let density = within(30, |control| s.length_density_of(n.clone(), control)).unwrap().unwrap();
    assert_eq!(density.denominator - density.numerator, 74_982_501.into());
    let s = semigroup(&[3, 300_001, 300_002]);
    let polls = std::cell::Cell::new(0);
    let observer = |_: &_| polls.replace(polls.get() + 1) < 400;
    let control = Control::new().memory(1 << 30).on_progress(&observer);
    assert!(is_refused(s.compact_length_set(n, &control)));
    let forms = within(10, |control| semigroup(&[6, 9, 30_001]).length_forms(control)).unwrap();
    assert_eq!(forms.max_offsets, [0, -4999, -9998, 0, -4999, -9998].map(Some));
}

#[test]
fn long_lists_of_generators_are_quick() {
    let first = 10i64.pow(12);
    let interval = semigroup(&(first..=first + 20).collect::<Vec<_>>());
    within(0, |control| {
        let frobenius = i128::from(first).pow(2) / 20 - 1;
        assert_eq!(interval.frobenius_number(control), Ok(frobenius));
        assert_eq!(interval.contains(frobenius, control), Ok(false));
        assert_eq!(interval.genus(control), Ok(25_000_000_000_450_000_000_000));
        assert_eq!(interval.semigroup_type(control), Ok(19));
    });
    let is_prime = |&p: &i64| (2..=p.isqrt()).all(|divisor| p % divisor != 0);
    let primes: Vec<_> = (10_000..).filter(is_prime).take(3333).collect();
    let s = within(6, |control| nsfact::Semigroup::new(&primes, control)).unwrap();
    assert_eq!((s.generators().len(), s.generators().last()), (2026, Some(&30_133)));
    // Only 20000 is a term of another entry, and the one multiple of it is redundant.
    let far: Vec<_> = [20_000].into_iter().chain(2_000_000..2_020_000).collect();
    let s = within(20, |control| nsfact::Semigroup::new(&far, control)).unwrap();
    assert_eq!(s.generators()[1..], far[2..]);
    let s = semigroup(&(500..).filter(is_prime).take(166).collect::<Vec<_>>());
    assert_eq!(within(900, |control| s.tame_degree(control)), Ok(7));
}

#[test]
fn what_a_far_affine_element_cannot_list_is_refused() {
    let atoms = [10, 0, 10, 0, 10, 10, 1, 9, 10, 3, 4, 7];
    let monoid = AffineMonoid::new(3, &atoms, &Control::new()).unwrap();
    let x = [1, 1, 2].map(|share| share * 3 * 10i64.pow(15));
    assert!(is_refused(within(5, |control| monoid.divisors(&x, control))));
    assert!(is_refused(within(5, |control| monoid.min_length_table(&x, control))));
    assert!(is_refused(within(5, |control| monoid.factorizations(&x, control))));
    assert!(is_refused(within(5, |control| monoid.length_set(&x, control))));
    assert!(is_refused(within(50, |control| monoid.length_counts(&x, control))));
}

#[test]
fn a_swap_past_64_bits_is_no_error() {
    let s = semigroup(&[1_048_577, 1 << 42]);
    assert_eq!(s.tame_degree(&by(nsfact::Method::Leads)), Ok(1 << 42));
}

#[test]
fn a_far_table_by_a_method_for_near_ones_names_its_end() {
    let (monoid, mut refused) = (Monoid::from(semigroup(&[6, 9, 20])), 0);
    let ends = [0, 2].map(|offset| BigInt::from(10).pow(30) + offset);
    for table in INVARIANTS.iter().filter(|own| own.arguments() == Arguments::Range) {
        for &method in table.methods(Kind::Numerical).unwrap_or_default() {
            let outcome = table.compute(&monoid, &ends, &by(method).memory(1 << 24));
            let cause = outcome.err().map(|error| error.to_string()).unwrap_or_default();
            assert!(!cause.contains("does not compute"), "{table:?} {method:?}: {cause}");
            refused += usize::from(cause.contains("the end of a table"));
        }
    }
    assert!(refused > 0);
}

#[test]
fn a_degree_that_overflows_is_not_blamed_on_memory() {
    let (s, n) = (semigroup(&[3, (1 << 62) - 3, (1 << 62) - 2]), BigInt::from(10).pow(60) + 1);
    let outcome = within(100, |control| s.catenary_degree_of(n, control));
    assert!(matches!(outcome, Err(Error::Overflow(_))), "{outcome:?}");
}

#[test]
fn few_factorizations_are_found_where_two_generators_share_a_factor() {
    let s = semigroup(&[2000, 3000, 10i64.pow(16) + 1]);
    // The last generator is used 100 times, and the others add up to 600,000.
    let mut norms: Vec<_> = (0..=100).map(|half| (300 - 3 * half).max(2 * half)).collect();
    norms.sort_unstable();
    norms.dedup();
    let found = within(10, |control| s.infinity_length_set(10i64.pow(18) + 600_100, control));
    assert_eq!(found, Ok(norms));
}

#[test]
fn the_start_of_a_catenary_form_does_not_depend_on_the_budget() {
    let form = |bytes| semigroup(&[6, 9, 20]).catenary_form(&Control::new().memory(bytes));
    let starts: Vec<_> = (1..40).filter_map(|own| Some(form(250 * own).ok()?.from)).collect();
    assert!((1..39).contains(&starts.len()), "{starts:?}");
    assert!(starts.iter().all(|&start| start == 113), "{starts:?}");
}
