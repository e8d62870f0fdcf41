use std::collections::BTreeMap;

use nsfact::{BigInt, Control, Method, Simd};

use crate::support::{LARGE, by, close_pair, naive, random_lists, rows, semigroup};

#[test]
fn bullets_and_omega_match_the_definition() {
    let control = Control::new();
    for list in random_lists(15, 80, 5, 20) {
        let (s, members) = (semigroup(&list), naive::Members::new(&list));
        let (generators, from) = (s.generators(), -members.frobenius() - 25);
        let mut table = Vec::new();
        for x in from..=45 {
            let bullets = naive::bullets(x, generators, &members);
            table.push(naive::greatest_length(&bullets));
            assert_eq!(
                s.omega_primality_of(x, &control),
                Ok(naive::greatest_length(&bullets).into()),
                "{x} in {list:?}"
            );
            if x % 5 != 0 {
                continue;
            }
            assert_eq!(rows(&s.bullets(x, &control).unwrap()), bullets, "{x} in {list:?}");
            let mut longest = BTreeMap::new();
            for bullet in &bullets {
                let length = longest.entry(naive::value(bullet, generators)).or_insert(0);
                *length = naive::length(bullet).max(*length);
            }
            let dynamic = longest.into_iter().map(|(value, length)| (value.into(), length.into()));
            assert_eq!(s.dynamic_bullets(x, &control), Ok(dynamic.collect()), "{x} in {list:?}");

            let u = generators[generators.len() / 2];
            let covering = naive::bullets(x + u, generators, &members);
            for bullet in &bullets {
                let big: Vec<BigInt> = bullet.iter().map(|&entry| entry.into()).collect();
                let image: Vec<i64> = s
                    .cover_map(&big, x, u, &control)
                    .unwrap()
                    .iter()
                    .map(|entry| entry.try_into().unwrap())
                    .collect();
                assert!(
                    covering.contains(&image)
                        && [0, u].contains(
                            &(naive::value(&image, generators) - naive::value(bullet, generators))
                        )
                );
            }
        }
        for method in [Method::Auto, Method::Passes, Method::Paper] {
            assert_eq!(
                s.omega_table(from..=45, &by(method)).unwrap(),
                table,
                "{method} on {list:?}"
            );
            let greatest =
                generators.iter().map(|generator| table[(generator - from) as usize]).max();
            assert_eq!(s.omega_primality(&by(method)).ok(), greatest, "{method} on {list:?}");
        }
    }
}

#[test]
fn passes_agree_with_dynamic_bullets_at_every_simd_level() {
    let strides_of_every_kind =
        [vec![31, 32, 33], vec![255, 256, 257, 300], vec![40, 41, 270, 301], vec![3, 1000, 1001]];
    for list in random_lists(16, 100, 7, 70).into_iter().chain(strides_of_every_kind) {
        let s = semigroup(&list);
        let range = -12_000..=30_000;
        let expected = s.omega_table(range.clone(), &by(Method::Paper)).unwrap();
        for simd in Simd::available() {
            let control = by(Method::Passes).simd(simd);
            assert!(
                s.omega_table(range.clone(), &control).unwrap() == expected,
                "{simd:?} on {list:?}"
            );
            assert_eq!(s.omega_table(9000..=9100, &control).unwrap(), expected[21_000..=21_100]);
        }
        let mut streamed = Vec::new();
        s.for_each_omega_block(range, &Control::new(), |first, block| {
            assert_eq!(first, streamed.len() as i64 - 12_000);
            streamed.extend_from_slice(block);
            Ok(())
        })
        .unwrap();
        assert!(streamed == expected, "{list:?}");
    }
}

#[test]
fn the_form_matches_a_table_past_the_papers_bound() {
    for list in random_lists(17, 150, 6, 45) {
        let s = semigroup(&list);
        let form = s.omega_form(&Control::new()).unwrap();
        let last = form.paper_bound.clone().map_or(0, |bound| i64::try_from(bound).unwrap()) + 100;
        let table = s.omega_table(-1..=last, &by(Method::Paper)).unwrap();
        let omega = |n: i64| table[(n + 1) as usize];
        assert_eq!(
            Some(form.dissonance),
            (-1..=last - form.period).rfind(|&n| omega(n + form.period) != omega(n) + 1),
            "{list:?}"
        );
        for n in form.dissonance + 1..=last {
            assert_eq!(omega(n), n / form.period + form.offsets[(n % form.period) as usize]);
        }
        assert_eq!(s.omega_form(&by(Method::Paper)).unwrap(), form);
        for periods in [BigInt::from((i64::MAX - last) / form.period), BigInt::from(10).pow(30)] {
            assert_eq!(
                s.omega_primality_of(&periods * form.period + last, &Control::new()),
                Ok(&periods + omega(last))
            );
            assert_eq!(s.omega_primality_of(-periods, &Control::new()), Ok(0.into()));
        }
    }
}

#[test]
fn passes_move_to_wider_lanes() {
    // The closed form is the reference. ω passes 2^15 before it is quasilinear in each of these.
    for generators in [[301, 302], [3, 40_000]] {
        let s = semigroup(&generators);
        let check = |n: i64, block: &[i64]| {
            assert_eq!(
                s.omega_primality_of(n, &Control::new()),
                Ok(block[0].into()),
                "{n} in {generators:?}"
            );
            Ok(())
        };
        s.for_each_omega_block(-5000..=40_000_000, &by(Method::Passes), check).unwrap();
    }
}

#[test]
fn leaps_land_on_the_values_of_dynamic_bullets() {
    // A second generator close to the first leaves a long stretch for the leaps.
    let mut random = fastrand::Rng::with_seed(18);
    for _ in 0..40 {
        let least = random.i64(40..200);
        let list = close_pair(&mut random, least);
        let s = semigroup(&list);
        let last = i64::try_from(s.paper_omega_bound(&Control::new()).unwrap().unwrap()).unwrap();
        let last = last.min(400_000);
        let expected = s.omega_table(0..=last + 1000, &by(Method::Paper)).unwrap();
        for simd in Simd::available().repeat(3) {
            let from = random.i64(0..=last);
            assert!(
                s.omega_table(from..=from + 1000, &by(Method::Passes).simd(simd)).unwrap()
                    == expected[from as usize..][..=1000],
                "from {from} in {list:?}"
            );
        }
    }
}

#[test]
fn leaps_cross_a_trillion_integers() {
    let s = semigroup(&[10_007, 10_008]);
    for n in [7_654_321_987, 400_000_000_003, 999_999_999_989, 1_002_000_000_000, i64::MAX] {
        assert_eq!(
            s.omega_primality_of(n, &by(Method::Passes)),
            s.omega_primality_of(n, &Control::new()),
            "{n}"
        );
    }
}

#[test]
fn a_pass_that_fills_slowly_does_not_hold_up_the_leap() {
    // The last three generators alone have a Frobenius number near 3 * 10^9.
    let s = semigroup(&[100_000, 100_001, 137_003, 211_007]);
    let polls = std::cell::Cell::new(0);
    let impatient = |_: &nsfact::Progress| polls.replace(polls.get() + 1) < 1000;
    let control = Control::new().threads(1).on_progress(&impatient);
    assert_eq!(s.omega_primality_of(i64::MAX, &control), Ok(92_233_720_368_918_i64.into()));
}

#[test]
fn threads_do_not_hold_up_the_leap() {
    let generators = [3170, 3171, 3892, 4026, 4151, 5444, 5538, 6720, 6758, 7461, 7708, 8068, 8684];
    let expected = semigroup(&generators).omega_form(&Control::new().threads(1));
    // A thread polls while it waits for the other too, so a busy machine gets several tries.
    let is_quick = || {
        let polls = std::cell::Cell::new(0);
        let impatient = |_: &nsfact::Progress| polls.replace(polls.get() + 1) < 150;
        semigroup(&generators).omega_form(&Control::new().threads(2).on_progress(&impatient))
            == expected
    };
    assert!(expected.is_ok() && (0..5).any(|_| is_quick()));
}

#[test]
fn threads_change_nothing() {
    let many = [1241, 1295, 1631, 2107, 2147, 2169, 2396, 2671];
    for generators in [&many, LARGE, &[12027, 14056, 17315, 28910, 29103]] {
        let s = semigroup(generators);
        let table = |from, threads| {
            s.omega_table(from..=1_900_000, &Control::new().threads(threads)).unwrap()
        };
        let expected = table(-800_000, 1);
        let far = |threads| s.omega_primality_of(i64::MAX, &Control::new().threads(threads));
        for threads in [2, 3, 9] {
            for from in [-800_000, -12_345, 300_001] {
                assert!(table(from, threads) == expected[(from + 800_000) as usize..]);
            }
            assert_eq!(far(threads), far(1));
        }
    }
}

#[test]
fn every_route_to_a_table_agrees_on_many_threads() {
    let crowded: Vec<i64> = (0..16).map(|index| 3011 + 97 * index + index * index).collect();
    // One block, the quasilinear fill, leaps, rounds, the closed form, and programs.
    let rows: [(&[i64], _); 6] = [
        (&crowded, -20_000..=2000),
        (&[101, 137, 211, 305], -100..=4_000_000),
        (&[1000, 1001, 1373, 2117], 2_000_000..=6_000_000),
        (&[1000, 1001, 1373, 2117], -100..=4_000_000),
        (&[10_007, 13_009], -15_000..=15_000),
        (&[109_829, 115_204, 156_281, 233_021], 0..=30),
    ];
    for (generators, range) in rows {
        // A table from below 1 takes no leap.
        let (from, control) = (i64::min(*range.start(), 0), by(Method::Passes).threads(1));
        let whole = semigroup(generators).omega_table(from..=*range.end(), &control).unwrap();
        let expected = &whole[(range.start() - from) as usize..];
        for threads in [1, 2, 5] {
            let (control, mut streamed) = (Control::new().threads(threads), Vec::new());
            assert!(
                semigroup(generators).omega_table(range.clone(), &control).unwrap() == expected
            );
            let visit = |_, block: &[i64]| {
                streamed.extend_from_slice(block);
                Ok(())
            };
            semigroup(generators).for_each_omega_block(range.clone(), &control, visit).unwrap();
            assert!(streamed == expected, "{generators:?} on {threads}");
        }
    }
}

#[test]
fn more_than_64_generators() {
    let s = semigroup(&(100..200).filter(|n| n % 7 != 3).collect::<Vec<_>>());
    assert_eq!(
        s.omega_table(-400..=3000, &Control::new()),
        s.omega_table(-400..=3000, &by(Method::Paper))
    );
}

#[test]
fn tables_reach_the_ends_of_the_integers() {
    let (s, control) = (semigroup(&[6, 9, 20]), Control::new());
    assert_eq!(s.omega_table(i64::MIN..=i64::MIN + 1, &control), Ok(vec![0, 0]));
    let last = s.omega_table(i64::MAX - 6..=i64::MAX, &control).unwrap();
    assert_eq!(last[6], last[0] + 1);
    assert!(s.omega_table(i64::MIN..=i64::MAX, &control).is_err());
    assert!(s.omega_table_into(i64::MAX, &mut [0, 0], &control).is_err());
}

#[test]
fn the_largest_row_needs_under_eight_megabytes() {
    let mut table = vec![0; 357_363];
    semigroup(LARGE).omega_table_into(0, &mut table, &Control::new().memory(8 << 20)).unwrap();
    assert_eq!(table[357_362], 405);
}
