use nsfact::{BigInt, Control, Method, Simd};

use crate::support::{LARGE, by, naive, random_lists, rows, semigroup};

#[test]
fn degrees_of_elements_match_the_definitions() {
    for list in random_lists(18, 90, 6, 32) {
        let s = semigroup(&list);
        let all: Vec<_> = (-2..=400)
            .map(|n| naive::factorizations(n, s.generators()))
            .take_while(|z| z.len() < 70)
            .collect();
        let last = all.len() as i64 - 3;
        let catenary: Vec<_> = all.iter().map(|z| naive::catenary(z)).collect();
        let tame: Vec<_> = all.iter().map(|z| naive::tame(z)).collect();
        for control in [Method::Auto, Method::Lattice, Method::Listing].map(by) {
            assert_eq!(s.catenary_table(-2..=last, &control).unwrap(), catenary, "{list:?}");
            assert_eq!(s.tame_table(-2..=last, &control).unwrap(), tame, "{list:?}");
            for n in (-2..=last).step_by(29) {
                assert_eq!(
                    s.catenary_degree_of(n, &control),
                    Ok(catenary[(n + 2) as usize]),
                    "{n} in {list:?}"
                );
                assert_eq!(
                    s.tame_degree_of(n, &control),
                    Ok(tame[(n + 2) as usize]),
                    "{n} in {list:?}"
                );
            }
        }
    }
}

#[test]
fn presentations_and_degrees_of_semigroups_match_the_definitions() {
    let control = Control::new();
    for list in random_lists(19, 120, 6, 26) {
        let s = semigroup(&list);
        let last = naive::Members::new(&list).frobenius() + 2 * s.generators().last().unwrap();
        let (mut betti, mut presentation, mut catenary, mut tame) = (Vec::new(), Vec::new(), 0, 0);
        for n in 0..=last {
            let z = naive::factorizations(n, s.generators());
            (catenary, tame) = (catenary.max(naive::catenary(&z)), tame.max(naive::tame(&z)));
            let least: Vec<_> = naive::r_classes(&z)
                .iter()
                .map(|class| class.iter().map(|&index| &z[index]).min().unwrap())
                .collect();
            betti.extend((least.len() > 1).then_some(i128::from(n)));
            presentation.extend(
                least.iter().skip(1).map(|&other| {
                    [least[0].min(other).clone(), least[0].max(other).clone()].concat()
                }),
            );
        }
        presentation.sort();
        assert_eq!(s.betti_elements(&control), Ok(betti), "{list:?}");
        assert_eq!(rows(&s.minimal_presentation(&control).unwrap()), presentation, "{list:?}");
        assert_eq!(s.catenary_degree(&control), Ok(catenary), "{list:?}");
        assert_eq!(s.catenary_degree(&by(Method::Lattice)), Ok(catenary), "{list:?}");
        assert_eq!(s.tame_degree(&control), Ok(tame), "{list:?}");
    }
}

#[test]
fn long_tables_match_the_class_recurrence_at_every_simd_level() {
    let mut lengths_checked = Vec::new();
    for list in random_lists(20, 20, 6, 36).into_iter().chain([vec![19, 24, 28, 29, 30, 35]]) {
        let s = semigroup(&list);
        let table = s.catenary_table(0..=1500, &Control::new()).unwrap();
        for c in 2..=*table.iter().max().unwrap() {
            if table.contains(&c) || table.contains(&(c + 1)) {
                let connected = naive::connected_by_classes(c, 1500, s.generators());
                assert!(
                    connected
                        .iter()
                        .zip(&table)
                        .all(|(&connected, &degree)| connected == (degree <= c)),
                    "{c} in {list:?}"
                );
                lengths_checked.push(connected.len());
            }
        }
        for simd in Simd::available() {
            assert_eq!(
                s.catenary_table(700..=1500, &by(Method::Lattice).simd(simd)).unwrap(),
                table[700..]
            );
        }
    }
    assert!(lengths_checked.iter().filter(|&&len| len == 1501).count() > 20);
}

#[test]
fn eventual_behaviour_matches_a_long_table() {
    let control = Control::new();
    let mut periods_seen = Vec::new();
    for list in random_lists(21, 200, 5, 30) {
        let s = semigroup(&list);
        let found = s.catenary_periodicity(&control).unwrap();
        let Some(period) = usize::try_from(&found.period).ok().filter(|&period| period < 20_000)
        else {
            continue;
        };
        periods_seen.push(period);
        let table = s.catenary_table(0..=5000 + 4 * period as i64, &control).unwrap();
        assert_eq!(found.dissonance, naive::dissonance(&table, period), "{list:?}");
        let shorter = (1..period).filter(|divisor| period % divisor == 0);
        assert!(
            shorter.into_iter().all(|divisor| naive::dissonance(&table[5000..], divisor) >= 0),
            "{list:?}"
        );
        assert_eq!(
            s.catenary_degrees(&control).unwrap(),
            naive::union([table.clone()]),
            "{list:?}"
        );
        let form = s.catenary_form(&control).unwrap();
        for n in form.from as usize..table.len() {
            assert_eq!(
                form.tables.iter().map(|values| values[n % values.len()]).max(),
                Some(table[n])
            );
        }
        assert_eq!(
            s.catenary_degree_of(BigInt::from(10).pow(40) * period + 5000, &control),
            Ok(table[5000])
        );
        let mut streamed = Vec::new();
        s.for_each_catenary_block(0..=table.len() as i64 - 1, &control, |_, block| {
            streamed.extend_from_slice(block);
            Ok(())
        })
        .unwrap();
        assert!(streamed == table);
    }
    assert!(periods_seen.len() > 150 && periods_seen.iter().any(|&period| period > 100));
}

#[test]
fn values_that_nsfact_gave_before_stay_the_same() {
    /// Generators, catenary degrees, dissonance, period, c(10^18), t(S).
    type Row = (&'static [i64], &'static [i64], i64, i64, i64, i64);
    let table: [Row; 6] = [
        (&[6, 9, 20], &[0, 3, 7], 103, 1, 7, 10),
        (&[10, 17, 19, 25, 31], &[0, 3, 4, 5], 71, 5890, 5, 7),
        (&[11, 53, 73, 87], &[0, 4, 10, 11, 12, 13, 26], 441, 11, 11, 26),
        (&[31, 73, 77, 87, 91], &[0, 2, 4, 5, 6, 7, 8, 10], 508, 31, 7, 10),
        (&[100, 121, 142, 163, 284], &[0, 2, 55], 10779, 1, 55, 55),
        (LARGE, &[0, 2, 25, 39, 51], 112799, 2841, 39, 62),
    ];
    let control = Control::new();
    for (generators, degrees, dissonance, period, far, tame) in table {
        let s = semigroup(generators);
        let found = s.catenary_periodicity(&control).unwrap();
        assert_eq!((found.dissonance, found.period), (dissonance, period.into()));
        assert_eq!(s.catenary_degrees(&control).unwrap(), degrees);
        assert_eq!(s.catenary_degree(&control).ok().as_ref(), degrees.last());
        assert_eq!(s.catenary_degree_of(10_i64.pow(18), &control), Ok(far));
        assert_eq!(s.tame_degree(&control), Ok(tame));
    }
    let s = semigroup(LARGE);
    assert_eq!(s.catenary_degree_of(100_000, &control), Ok(39));
    let tame = s.tame_table(0..=100_000, &by(Method::Lattice)).unwrap();
    assert_eq!((tame[77_602], tame[100_000]), (62, 3));
}

#[test]
fn more_than_64_generators() {
    let (s, control) = (semigroup(&(70..140).collect::<Vec<_>>()), Control::new());
    assert_eq!(s.betti_elements(&control).unwrap(), (142..=278).collect::<Vec<_>>());
    assert_eq!(s.catenary_degree(&control), Ok(3));
    assert_eq!(
        s.catenary_table(0..=200, &by(Method::Lattice)),
        s.catenary_table(0..=200, &by(Method::Listing))
    );
}
