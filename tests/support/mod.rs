//! What the tests, the campaign and the benchmarks share.

#![allow(dead_code, reason = "each program uses a part")]

pub mod affine;
pub mod allocator;
pub mod counts;
pub mod four_ti_two;
pub mod frobby;
pub mod naive;
pub mod workloads;

use nsfact::{Control, Method, Semigroup, SetTable, Vectors};

/// The rows of the paper's table of delta sets: generators, N_S, dissonance, Δ(S).
/// The paper prints 5499 for the dissonance of the seventh.
pub const PAPER_DELTA: [(&[i64], i64, i64, &[i64]); 8] = [
    (&[10, 17, 19, 25, 31], 1180, 76, &[1, 2, 3]),
    (&[51, 53, 55, 117], 9699, 1006, &[2, 4, 6]),
    (&[7, 15, 17, 18, 20], 1935, 46, &[1, 2, 3]),
    (&[7, 19, 20, 25, 29], 3894, 76, &[1, 2, 3, 5]),
    (&[11, 53, 73, 87], 14381, 873, &[2, 4, 6, 8, 10, 22]),
    (&[31, 73, 77, 87, 91], 31364, 558, &[2, 4, 6]),
    (&[100, 121, 142, 163, 284], 24850, 10779, &[21]),
    (LARGE, 2063141, 114535, &[10, 20, 30]),
];

/// The rows of the paper's table of ω: generators, n, ω(n).
pub const PAPER_OMEGA: [(&[i64], i64, i64); 9] = [
    (&[6, 9, 20], 1000, 170),
    (&[11, 13, 15], 1000, 97),
    (&[11, 13, 15], 3000, 279),
    (&[11, 13, 15], 10000, 915),
    (&[15, 27, 32, 35], 1000, 69),
    (&[10, 12, 15, 16, 17], 500, 52),
    (&[10, 12, 15, 16, 17], 50000, 5002),
    (&[100, 121, 142, 163, 284], 25715, 308),
    (LARGE, 357362, 405),
];

/// The paper's largest example.
pub const LARGE: &[i64] = &[1001, 1211, 1421, 1631, 2841];

/// Large semigroups with delta sets that 4ti2 confirms.
pub fn ladder() -> Vec<(Vec<i64>, Vec<i64>)> {
    let integers = |cell: &str| cell.split(',').map(|entry| entry.parse().unwrap()).collect();
    let rows = include_str!("../data/delta-ladder.tsv")
        .lines()
        .skip(1)
        .map(|row| row.split_once('\t').unwrap());
    rows.map(|(generators, delta)| (integers(generators), integers(delta))).collect()
}

pub fn semigroup(generators: &[i64]) -> Semigroup {
    Semigroup::new(generators, &Control::new()).unwrap()
}

pub fn by(method: Method) -> Control<'static> {
    Control::new().method(method)
}

pub fn rows(vectors: &Vectors) -> Vec<Vec<i64>> {
    vectors.iter().map(<[i64]>::to_vec).collect()
}

pub fn entries(table: &SetTable) -> Vec<Vec<i64>> {
    table.iter().map(<[i64]>::to_vec).collect()
}

/// `count` integers of `range` with gcd 1.
pub fn random_generators(
    random: &mut fastrand::Rng,
    count: usize,
    range: std::ops::RangeInclusive<i64>,
) -> Vec<i64> {
    loop {
        let list: Vec<i64> = (0..count).map(|_| random.i64(range.clone())).collect();
        if list.iter().fold(0, |divisor, &entry| naive::gcd(divisor, entry)) == 1 {
            return list;
        }
    }
}

/// Seeded lists with gcd 1 of up to `most` generators up to `greatest`. Some have a common
/// difference, which uniform choices would almost never give. `NSFACT_TEST_EFFORT` multiplies
/// their number.
pub fn random_lists(seed: u64, count: usize, most: usize, greatest: i64) -> Vec<Vec<i64>> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut lists = vec![vec![1], vec![2, 3], vec![3, 4, 5], vec![6, 9, 20]];
    while lists.len() < count * effort() {
        let (size, least) = (random.usize(2..=most), random.i64(2..=greatest / 2));
        let mut list = random_generators(&mut random, size, least..=greatest);
        let step = random.i64(2..=5);
        if random.u8(0..4) == 0 {
            list.iter_mut().for_each(|entry| *entry -= (*entry - least) % step);
        }
        if list.iter().fold(0, |divisor, &entry| naive::gcd(divisor, entry)) == 1 {
            lists.push(list);
        }
    }
    lists
}

/// Generators of every numerical semigroup of this genus, at most 31: each child in the tree of
/// semigroups drops one minimal generator above the Frobenius number.
pub fn of_genus(genus: u32) -> Vec<Vec<i64>> {
    let atoms = |members: u128| {
        let sums =
            (1..64).filter(|a| members >> a & 1 == 1).fold(0, |sums, a| sums | (members & !1) << a);
        (1..100).filter(move |n| (members & !sums) >> n & 1 == 1)
    };
    let mut level = vec![u128::MAX];
    for _ in 0..genus {
        level = level
            .iter()
            .flat_map(|&members| {
                atoms(members).filter(move |&n| !members >> n == 0).map(move |n| members ^ 1 << n)
            })
            .collect();
    }
    level.into_iter().map(|members| atoms(members).collect()).collect()
}

/// `least`, its successor, and a few more: in half of the lists, on a progression from the successor.
pub fn close_pair(random: &mut fastrand::Rng, least: i64) -> Vec<i64> {
    let step = if random.bool() { random.i64(2..least / 2) } else { 1 };
    let others =
        (0..random.usize(0..=4)).map(|_| least + 1 + step * random.i64(1..2 * least / step));
    [least, least + 1].into_iter().chain(others).collect()
}

/// About `count` generators from `size` to a few times that, with gcd 1, whose relations differ
/// much in size. The families take turns: near multiples of one number, nearly consecutive, with a
/// common factor in all but one, and with one small generator.
pub fn skewed(random: &mut fastrand::Rng, family: usize, count: usize, size: i64) -> Vec<i64> {
    loop {
        let factor = random.i64(2..=size.isqrt());
        let draw = |index| match family % 4 {
            0 if index > 0 => size / 10 * random.i64(10..30) + random.i64(0..9),
            1 => size + random.i64(0..30),
            2 if index > 0 => random.i64(size..3 * size) / factor * factor,
            3 if index == 0 => factor + 1,
            _ => random.i64(size..3 * size),
        };
        let list: Vec<i64> = (0..count).map(draw).collect();
        if list.iter().fold(0, |divisor, &entry| naive::gcd(divisor, entry)) == 1 {
            return list;
        }
    }
}

pub fn effort() -> usize {
    std::env::var("NSFACT_TEST_EFFORT").map_or(1, |text| text.parse().unwrap())
}
