//! Monoids with structure, each at many sizes.

use nsfact::query::Monoid;
use nsfact::{AffineMonoid, Control, Result, Semigroup};

pub const DIGITS: [u32; 7] = [1, 2, 3, 4, 6, 9, 18];

/// From a size, the coordinates of each generator and the generators end to end. 0 is for integers.
pub type Family = fn(i64) -> Option<(usize, Vec<i64>)>;

fn numerical(list: impl IntoIterator<Item = i64>) -> Option<(usize, Vec<i64>)> {
    Some((0, list.into_iter().collect()))
}

fn root(size: i64, degree: f64) -> i64 {
    ((size as f64).powf(1.0 / degree) as i64).max(2)
}

pub const FAMILIES: &[(&str, Family)] = &[
    ("two generators", |n| numerical([n + 1, 2 * n + 1])),
    ("a tiny one with huge ones", |n| numerical([3, 3 * n + 1, 3 * n + 2])),
    ("tiny ones with a huge one", |n| numerical([6, 9, 3 * n + 1])),
    ("n_2 = n_1 + 1", |n| numerical([n, n + 1, n + n / 3 + 3, 2 * n + n / 9 + 7])),
    ("arithmetic", |n| numerical((0..5).map(|index| n + 3 * index))),
    ("geometric", |n| {
        let base = root(n, 3.0);
        numerical((0..4).map(|index| base.pow(3 - index) * (base + 1).pow(index)))
    }),
    ("shifted", |n| numerical([0, 6, 9, 20].map(|shift| n + shift))),
    ("a gluing", |n| {
        let (a, b) = (n / 10 * 2 + 7, n / 10 * 2 + 9);
        numerical([3 * a, 5 * a, 7 * a, 2 * b, 3 * b])
    }),
    ("an interval", |n| numerical(n..=n + n.min(40) / 2)),
    ("primes", |n| {
        let is_prime = |&p: &i64| (2..=p.isqrt()).all(|divisor| p % divisor != 0);
        numerical((n..).filter(is_prime).take(if n <= 10_000 {
            n as usize / 3
        } else {
            return None;
        }))
    }),
    ("a ray", |n| {
        Some((2, [n, n + 6, n + 9, n + 20].iter().flat_map(|&own| [own, 2 * own]).collect()))
    }),
    ("rank 2 in space", |n| Some((3, vec![n, 0, n, 0, n, n, 1, n - 1, n, 3, 4, 7]))),
];

pub fn monoid(dimension: usize, generators: &[i64], control: &Control) -> Result<Monoid> {
    match dimension {
        0 => {
            // A list of weights is refused for generators that come out of order.
            let mut ascending = generators.to_vec();
            ascending.sort_unstable();
            Semigroup::new(&ascending, control).map(Monoid::Numerical)
        }
        _ => AffineMonoid::new(dimension, generators, control).map(Monoid::Affine),
    }
}
