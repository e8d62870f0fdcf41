//! Kept work changes no value, keeps to its cap, and makes loops cheap.

use std::cell::Cell;

use nsfact::query::{Arguments, INVARIANTS, Invariant, Kind, Monoid, Value};
use nsfact::{AffineMonoid, BigInt, Control, Error, Generators, Method, Progress, Semigroup};

use crate::support::{by, close_pair, naive, random_lists, semigroup};

const WIDE: &[i64] = &[13084, 21982, 27559, 29096];

/// Ascending, descending, in strides, at random, and with jumps far out.
fn loops(random: &mut fastrand::Rng, last: i64) -> [Vec<i64>; 4] {
    let far = |n: i64| if n % 50 == 0 { [i64::MIN, i64::MAX - n][n as usize / 50 % 2] } else { n };
    [
        (-30..=last).collect(),
        (-30..=last).rev().collect(),
        (0..=last).step_by(37).chain((0..last).map(|_| random.i64(-30..=last))).collect(),
        (0..=last).map(far).collect(),
    ]
}

#[test]
fn loops_in_any_order_match_the_definitions() {
    const LAST: i64 = 150;
    let mut random = fastrand::Rng::with_seed(60);
    for list in random_lists(61, 25, 4, 24) {
        let generators = naive::minimal_generators(&list);
        let members = naive::Members::new(&generators);
        let expected: Vec<_> = (-30..=LAST)
            .map(|n| {
                let z = naive::factorizations(n, &generators);
                let omega = naive::greatest_length(&naive::bullets(n, &generators, &members));
                (naive::catenary(&z), naive::tame(&z), naive::lengths(&z), omega)
            })
            .collect();
        for order in loops(&mut random, LAST) {
            let (s, control) = (semigroup(&list), Control::new());
            for n in order {
                let found = (
                    s.catenary_degree_of(n, &control).unwrap(),
                    s.tame_degree_of(n, &control).unwrap(),
                    s.delta_set_of(n, &control).unwrap(),
                    s.omega_primality_of(n, &control).unwrap(),
                );
                assert_eq!(s.contains(n, &control), Ok(members.has(n)));
                let Some((c, t, lengths, omega)) = usize::try_from(n.saturating_add(30))
                    .ok()
                    .and_then(|index| expected.get(index))
                else {
                    continue;
                };
                assert_eq!(
                    found,
                    (*c, *t, naive::delta(lengths), (*omega).into()),
                    "{n} in {list:?}"
                );
                assert_eq!(&s.length_set(n, &control).unwrap(), lengths);
            }
        }
    }
}

/// Any invariant of the kind, with arguments of many sizes.
fn question(random: &mut fastrand::Rng, monoid: &Monoid) -> (&'static Invariant, Vec<BigInt>) {
    let offered = |invariant: &&Invariant| {
        invariant.methods(monoid.kind()).is_some() && invariant.arguments() != Arguments::Other
    };
    let invariant = random.choice(INVARIANTS.iter().filter(offered).collect::<Vec<_>>()).unwrap();
    let is_brief = match invariant.topic() {
        "delta" | "max-length" | "contains" => true,
        // A list as given may take the affine methods, whose time grows with the element.
        "omega" | "catenary" | "tame" => monoid.kind() == Kind::Numerical,
        _ => false,
    };
    let bits = random.u32(1..if is_brief { 70 } else { 9 });
    let n = BigInt::from(random.i128(-4..1 << bits));
    let arguments = match (invariant.arguments(), monoid) {
        (Arguments::Nothing, _) => vec![],
        (_, Monoid::Affine(monoid)) => {
            (0..monoid.dimension()).map(|_| random.i64(0..40).into()).collect()
        }
        (Arguments::Element, _) => vec![n],
        _ => vec![n.clone(), n + random.u8(..20)],
    };
    (invariant, arguments)
}

#[test]
fn any_sequence_of_calls_matches_calls_from_the_generators() {
    let (mut random, cold) = (fastrand::Rng::with_seed(62), Control::new());
    let mut lists = random_lists(63, 30, 5, 40);
    lists.extend((0..5).map(|_| close_pair(&mut random, 30)));
    for list in lists {
        let doubled: Vec<i64> = list.iter().map(|generator| 2 * generator).collect();
        let plane: Vec<i64> = list.iter().flat_map(|n| [n % 7 + 1, n % 5]).collect();
        let makers: [&dyn Fn() -> Monoid; 3] = [
            &|| semigroup(&list).into(),
            &|| Monoid::AsGiven(Generators::new(&doubled, &cold).unwrap()),
            &|| Monoid::Affine(AffineMonoid::new(2, &plane, &cold).unwrap()),
        ];
        for make in makers {
            let (warm, cap) = (make(), random.choice([3000, 20_000, 1 << 30]).unwrap());
            warm.forget();
            for _ in 0..if warm.kind() == Kind::Numerical { 100 } else { 20 } {
                let (invariant, arguments) = question(&mut random, &warm);
                assert_eq!(
                    invariant.compute(&warm, &arguments, &Control::new().keep(cap)),
                    invariant.compute(&make(), &arguments, &cold),
                    "{invariant:?} {arguments:?} on {warm:?}"
                );
                assert!(warm.kept_bytes() <= cap);
            }
        }
    }
}

/// The polls of `work`: one for about each millisecond of counted work.
fn polls(work: impl FnOnce(&Control)) -> u32 {
    let polls = Cell::new(0);
    let count = |_: &Progress| polls.replace(polls.get() + 1) < u32::MAX;
    work(&Control::new().threads(1).on_progress(&count));
    polls.get()
}

#[test]
fn a_loop_does_about_the_work_of_its_table() {
    for (single, table, from) in [
        ("catenary_degree_of", "catenary_table", 1_000_000_000),
        ("omega_primality_of", "omega_table", 1_000_000_000),
        ("omega_primality_of", "omega_table", 1_000_000),
        ("delta_set_of", "delta_table", 1_000_000_000),
    ] {
        let compute = |name, monoid: &Monoid, arguments: &[BigInt], control: &Control| {
            Invariant::named(name).unwrap().compute(monoid, arguments, control).unwrap()
        };
        let whole = polls(|control| {
            compute(table, &semigroup(WIDE).into(), &[from.into(), (from + 99).into()], control);
        });
        let monoid = semigroup(WIDE).into();
        let one_by_one = polls(|control| {
            (from..from + 100)
                .for_each(|n: i64| drop(compute(single, &monoid, &[n.into()], control)))
        });
        assert!(one_by_one <= 3 * whole + 2, "{single}: {one_by_one} against {whole}");
    }
}

#[test]
fn a_repeated_call_is_remembered() {
    let repeat = |times| {
        let s = semigroup(WIDE);
        polls(|control| {
            (0..times).for_each(|_| drop(s.omega_primality_of(WIDE[0], control).unwrap()))
        })
    };
    assert!(repeat(1000) <= 4 * repeat(1) + 4);
}

#[test]
fn a_named_method_neither_uses_kept_work_nor_adds_to_it() {
    let (s, n) = (semigroup(WIDE), 1_000_000_000);
    let by_corners = s.delta_set_of(n, &by(Method::Corners)).unwrap();
    s.omega_primality_of(n, &by(Method::Passes)).unwrap();
    s.catenary_degree_of(n, &by(Method::Lattice)).unwrap();
    s.frobenius_number(&by(Method::Apery)).unwrap();
    s.delta_form(&Control::new().keep(0)).unwrap();
    assert_eq!(s.kept_bytes(), 0);

    // Kept corners need no budget, so a small one tells whether they are used.
    let tight = |method| s.delta_set_of(n, &by(method).memory(50_000));
    s.delta_form(&Control::new()).unwrap();
    assert_eq!(tight(Method::Auto), Ok(by_corners));
    assert!(matches!(tight(Method::Corners), Err(Error::MemoryBudget { .. })));
    assert!(s.kept_bytes() > 100_000);
    s.forget();
    assert_eq!(s.kept_bytes(), 0);
}

#[test]
fn kept_work_leaves_the_budget_of_the_call_that_built_it() {
    let control = Control::new().memory(200_000).keep(200_000);
    let built = |least: i64| {
        let s = semigroup(&[least, least + 1000, least + 2001, least + 7777, least + 9001]);
        assert_eq!(s.apery_set(least, &control).map(|set| set[0]), Ok(0));
        s
    };
    let kept: Vec<Semigroup> = (10_001..10_011).map(built).collect();
    assert!(kept.iter().all(|s| s.kept_bytes() > 80_000));
}

#[test]
fn a_cancelled_call_keeps_nothing_half_built() {
    const FOUR: &[i64] = &[40_009, 55_001, 71_003, 90_007];
    const SIX: &[i64] = &[1_030_301, 1_254_430, 1_607_354, 1_878_998, 2_167_410, 2_999_999];
    let far = BigInt::from(10).pow(11);
    let range = [far.clone(), far + 9999];
    for (name, generators, arguments) in [
        ("catenary_table", FOUR, &range[..]),
        ("omega_table", FOUR, &range),
        ("delta_table", FOUR, &range),
        ("catenary_degree_of", SIX, &range[..1]),
        ("delta_set_of", SIX, &range[..1]),
    ] {
        let (invariant, monoid) =
            (Invariant::named(name).unwrap(), Monoid::from(semigroup(generators)));
        let expected = invariant.compute(&monoid.clone(), arguments, &Control::new());
        // Each attempt gets further, on whatever the earlier ones have kept.
        let outcome = |allowed: u32| {
            let polls = Cell::new(0);
            let patient = |_: &Progress| polls.replace(polls.get() + 1) < allowed;
            invariant.compute(&monoid, arguments, &Control::new().on_progress(&patient))
        };
        let mut outcomes = (0..).map(|step| outcome(step * step));
        assert_eq!(outcomes.next(), Some(Err(Error::Cancelled)), "{name}");
        assert_eq!(outcomes.find(|outcome| *outcome != Err(Error::Cancelled)), Some(expected));
    }
}

#[test]
fn threads_share_a_monoid_while_one_forgets() {
    let monoid = Monoid::from(semigroup(&[11, 53, 73, 87]));
    std::thread::scope(|scope| {
        for (single, table) in
            [("catenary_degree_of", "catenary_table"), ("omega_primality_of", "omega_table")]
                .repeat(2)
        {
            let monoid = &monoid;
            scope.spawn(move || {
                let compute = |name, arguments: &[BigInt]| {
                    Invariant::named(name)
                        .unwrap()
                        .compute(monoid, arguments, &Control::new())
                        .unwrap()
                };
                let Value::Integers(table) = compute(table, &[0.into(), 20_000.into()]) else {
                    panic!()
                };
                for (n, value) in table.into_iter().enumerate() {
                    assert_eq!(compute(single, &[n.into()]), value.into());
                    if n % 3000 == 0 {
                        monoid.forget();
                    }
                }
            });
        }
    });
}
