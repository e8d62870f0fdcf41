//! The method for small semigroups against the other methods and the definitions.

use std::fmt::Debug;
use std::sync::LazyLock;

use nsfact::{Control, Error, Generators, Method, Result, Semigroup, Simd};

use crate::support::{by, naive, of_genus, random_generators, semigroup};

static UP_TO_GENUS_20: LazyLock<Vec<Vec<i64>>> =
    LazyLock::new(|| (0..=20).flat_map(of_genus).collect());

fn delta_set(s: &Semigroup, control: &Control) -> Result<Vec<i64>> {
    s.delta_set(control)
}

/// Compares `masks` with the `other` method at each of `levels`. Returns how many it refused.
fn refusals<'a, T: PartialEq + Debug>(
    lists: impl IntoIterator<Item = &'a Vec<i64>>,
    invariant: fn(&Semigroup, &Control) -> Result<T>,
    other: Method,
    levels: &[Simd],
) -> usize {
    let (other, mut refused) = (by(other).threads(1), 0);
    for list in lists {
        let s = semigroup(list);
        let expected = invariant(&s, &other).unwrap();
        for &level in levels {
            match invariant(&s, &by(Method::Masks).simd(level)) {
                Err(Error::Limit(_)) => refused += 1,
                value => assert_eq!(value.as_ref(), Ok(&expected), "{list:?} at {}", level.name()),
            }
        }
        assert_eq!(invariant(&s, &Control::new()), Ok(expected), "{list:?}");
    }
    refused / levels.len()
}

#[test]
fn delta_sets_agree_up_to_genus_20() {
    assert_eq!(UP_TO_GENUS_20.len(), 93_142);
    assert_eq!(refusals(&*UP_TO_GENUS_20, delta_set, Method::Heights, &[Simd::best()]), 0);
}

#[test]
fn omega_agrees_up_to_genus_20() {
    let omega = Semigroup::omega_primality;
    assert_eq!(refusals(&*UP_TO_GENUS_20, omega, Method::Passes, &[Simd::best()]), 0);
}

#[test]
fn tame_degrees_agree_up_to_genus_20() {
    let tame = Semigroup::tame_degree;
    assert_eq!(refusals(&*UP_TO_GENUS_20, tame, Method::Apery, &[Simd::best()]), 0);
}

#[test]
fn catenary_degrees_agree_up_to_genus_20() {
    let catenary = Semigroup::catenary_degree;
    assert_eq!(refusals(&*UP_TO_GENUS_20, catenary, Method::Betti, &[Simd::best()]), 0);
}

/// The lattice is slow with many generators, so only `make campaign` takes them all.
#[test]
fn sets_of_catenary_degrees_agree_on_a_sample_up_to_genus_20() {
    let lists = UP_TO_GENUS_20.iter().enumerate();
    let sample: Vec<_> = lists
        .filter(|(index, list)| list.len() <= 5 || *index < 1000 || index % 101 == 0)
        .map(|(_, list)| list)
        .collect();
    let (count, degrees) = (sample.len(), Semigroup::catenary_degrees);
    let refused = refusals(sample, degrees, Method::Lattice, &[Simd::best()]);
    // Doubt is commonest with few generators, which this sample favours.
    assert!(refused < count / 8, "{refused} of {count}");
}

#[test]
fn values_follow_the_definitions() {
    let control = by(Method::Masks);
    for list in (0..=7).flat_map(of_genus) {
        let (s, members) = (semigroup(&list), naive::Members::new(&list));
        let greatest = list[list.len() - 1];
        let lengths = naive::length_sets(2 * greatest * greatest, &list);
        let delta = naive::union(lengths.iter().map(|set| naive::delta(set)));
        assert_eq!(s.delta_set(&control), Ok(delta), "{list:?}");
        let omega = |&atom: &i64| naive::greatest_length(&naive::bullets(atom, &list, &members));
        assert_eq!(s.omega_primality(&control).ok(), list.iter().map(omega).max(), "{list:?}");
        // Both greatest degrees are attained by F + 2 n_k, and here every other one by the end.
        let sets: Vec<_> = (0..=members.frobenius() + 2 * greatest + list[0])
            .map(|n| naive::factorizations(n, &list))
            .collect();
        assert_eq!(s.tame_degree(&control).ok(), sets.iter().map(|z| naive::tame(z)).max());
        let degrees = naive::union(sets.iter().map(|z| vec![naive::catenary(z)]));
        assert_eq!(s.catenary_degree(&control).ok(), degrees.last().copied(), "{list:?}");
        match s.catenary_degrees(&control) {
            Err(Error::Limit(_)) => {}
            found => assert_eq!(found, Ok(degrees), "{list:?}"),
        }
    }
}

/// Semigroups in which F, n_k − n_1 or their sum is at the end of a word: a few for each value.
fn at_word_boundaries() -> Vec<Vec<i64>> {
    let mut random = fastrand::Rng::with_seed(12);
    let edges = [63, 64, 65].map(|edge| [(0, edge), (1, edge), (2, edge)]);
    let more = [(0, 126), (0, 127), (1, 125), (2, 127), (2, 128), (2, 129), (2, 191), (2, 192)];
    let mut wanted = [edges.as_flattened(), &more].concat().repeat(6);
    let mut lists = vec![vec![2, 63], vec![2, 65], vec![2, 67], vec![2, 129], vec![3, 64, 65]];
    lists.extend([vec![3, 128, 130], vec![3, 65, 127]]);
    lists.extend([32, 33, 64, 65, 128].map(|least| (least..2 * least).collect()));
    while !wanted.is_empty() {
        let (least, count) = (random.i64(3..24), random.usize(2..16));
        let range = random.i64(least..130)..=140;
        let mut list = random_generators(&mut random, count, range);
        list.extend([least, random.i64(least..140)]);
        let s = semigroup(&list);
        let (list, frobenius) = (s.generators(), naive::Members::new(&list).frobenius());
        let span = list[list.len() - 1] - least;
        let measures = [frobenius, span, frobenius + span];
        let fits = |&(which, edge): &(usize, i64)| frobenius <= 127 && measures[which] == edge;
        if let Some(index) = wanted.iter().position(fits) {
            wanted.swap_remove(index);
            lists.push(list.to_vec());
        }
    }
    lists
}

#[test]
fn every_level_agrees_at_the_word_boundaries() {
    let (lists, levels) = (at_word_boundaries(), Simd::available());
    assert_eq!(refusals(&lists, delta_set, Method::Corners, &levels), 0);
    assert_eq!(refusals(&lists, Semigroup::omega_primality, Method::Passes, &levels), 0);
    assert_eq!(refusals(&lists, Semigroup::tame_degree, Method::Apery, &levels), 0);
    assert_eq!(refusals(&lists, Semigroup::catenary_degree, Method::Betti, &levels), 0);
    let few: Vec<_> = lists.iter().filter(|list| list.len() <= 10).collect();
    let count = few.len();
    let refused = refusals(few, Semigroup::catenary_degrees, Method::Lattice, &levels);
    assert!(refused < count / 2, "{refused} of {count}");
}

#[test]
fn what_does_not_fit_is_refused_by_name_and_answered_by_default() {
    let lists = [vec![2, 131], vec![3, 131, 133], vec![13, 14, 1 << 40], vec![1001, 1211, 1422]];
    let level = &[Simd::best()];
    assert_eq!(refusals(&lists, delta_set, Method::Euclid, level), 4);
    assert_eq!(refusals(&lists, Semigroup::omega_primality, Method::Passes, level), 4);
    assert_eq!(refusals(&lists, Semigroup::tame_degree, Method::Apery, level), 4);
    assert_eq!(refusals(&lists, Semigroup::catenary_degree, Method::Betti, level), 4);
    assert_eq!(refusals(&lists, Semigroup::catenary_degrees, Method::Lattice, level), 4);
    // A relation needs a step of 3, but only in elements of a greater degree.
    let doubtful = [vec![10, 14, 18, 26, 27, 31, 39]];
    assert_eq!(refusals(&doubtful, Semigroup::catenary_degrees, Method::Lattice, level), 1);
}

#[test]
fn a_list_as_given_is_never_minimised() {
    for (list, delta) in [(&[2, 3, 8][..], &[1, 2][..]), (&[6, 10], &[2]), (&[3, 5, 6], &[1])] {
        let list = Generators::new(list, &Control::new()).unwrap();
        assert_eq!(list.delta_set(&Control::new()).as_deref(), Ok(delta));
        assert!(list.delta_set(&by(Method::Masks)).is_err());
    }
    let shuffled = Generators::new(&[20, 6, 9, 6], &Control::new()).unwrap();
    assert_eq!(shuffled.delta_set(&by(Method::Masks)), Ok(vec![1, 2, 3, 4]));
}
