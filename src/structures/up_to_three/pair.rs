//! Two generators: the factorizations of an element are an arithmetic progression (docs/algorithms/frobenius.md).

use super::Number;
use crate::{BigInt, Control, Result};

/// Two positive generators, with any common divisor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pair<T> {
    pub divisor: T,
    /// The generators over their gcd.
    pub a: T,
    pub b: T,
    /// The inverse of `b` modulo `a`.
    pub inverse: T,
}

impl<T: Number> Pair<T> {
    pub(crate) fn new(first: &T, second: &T, control: &Control) -> Result<Self> {
        let (divisor, inverse) = second.gcd_and_inverse(first, control)?;
        Ok(Self { a: first.clone() / &divisor, b: second.clone() / &divisor, divisor, inverse })
    }

    /// The integers x and y with x a + y b = `n` and 0 ≤ y < a.
    pub(crate) fn solve(&self, n: &T) -> [T; 2] {
        let y = (n.mod_floor(&self.a) * &self.inverse).mod_floor(&self.a);
        [(n.clone() - y.clone() * &self.b) / &self.a, y]
    }

    /// The factorization with the fewest of the second generator. The others follow by trading b of
    /// the first for a of the second.
    pub(crate) fn first(&self, n: &T) -> Option<[T; 2]> {
        let (n, rest) = n.div_rem(&self.divisor);
        let is_multiple = rest.is_zero() && !n.is_negative();
        is_multiple.then(|| self.solve(&n)).filter(|[x, _]| !x.is_negative())
    }

    pub(crate) fn denumerant(&self, n: &T) -> T {
        self.first(n).map_or_else(T::zero, |[x, _]| x / &self.b + T::one())
    }
}

impl Pair<i128> {
    /// For an element that is past 64 bits.
    pub(crate) fn widened(&self) -> Pair<BigInt> {
        let Self { divisor, a, b, inverse } = *self;
        Pair { divisor: divisor.into(), a: a.into(), b: b.into(), inverse: inverse.into() }
    }
}

/// For coprime a < b.
impl<T: Number> Pair<T> {
    /// Neighbours in the progression are at the distance b.
    pub(crate) fn catenary_degree(&self, n: &T) -> T {
        if self.first(n).is_some_and(|[x, _]| x >= self.b) { self.b.clone() } else { T::zero() }
    }

    /// Only an end of the progression can lack a generator, and then its neighbour has it.
    pub(crate) fn tame_degree(&self, n: &T) -> T {
        let lacks_one = |[x, y]: [T; 2]| x >= self.b && (y.is_zero() || x.is_multiple_of(&self.b));
        if self.first(n).is_some_and(lacks_one) { self.b.clone() } else { T::zero() }
    }

    /// The least p and q for which `n` divides p a and q b. Both are 0 if −`n` is an element.
    fn pure_bullets(&self, n: &T) -> [T; 2] {
        // With x a + y b = −n, the integer p a − n is an element from p = −x on.
        let [x, y] = self.solve(&-n.clone());
        let of_second = -(y + x.div_floor(&self.b) * &self.a);
        [-x, of_second].map(|count| count.max(T::zero()))
    }

    /// A bullet that uses both generators is a factorization of `n`, so it is no longer than the one
    /// of a alone.
    pub(crate) fn omega(&self, n: &T) -> T {
        let [p, q] = self.pure_bullets(n);
        p.max(q)
    }

    /// The factorizations of `n`, longest first.
    pub(crate) fn factorizations(&self, n: &T) -> Option<Line<T>> {
        self.first(n).map(|first| {
            let count = first[0].clone() / &self.b + T::one();
            Line { first, step: [-self.b.clone(), self.a.clone()], count }
        })
    }

    /// The bullets of `n` in lexicographic order. One that uses both generators has the value `n`,
    /// since 0 is the only element from which neither can be taken.
    pub(crate) fn bullets(&self, n: &T) -> impl Iterator<Item = Line<T>> + use<T> {
        let [p, q] = self.pure_bullets(n);
        let inner = self.factorizations(&(n.clone() - &self.a - &self.b)).map(|line| Line {
            first: line.at(&(line.count.clone() - T::one())).map(|entry| entry + T::one()),
            step: line.step.map(T::neg),
            count: line.count,
        });
        let last = (!p.is_zero()).then(|| Line::point([p, T::zero()]));
        [Some(Line::point([T::zero(), q])), inner, last].into_iter().flatten()
    }

    /// Each value of a bullet of `n`, ascending, with the greatest length of such a bullet.
    pub(crate) fn dynamic_bullets(&self, n: &T) -> Vec<(T, T)> {
        let longest = |line: Line<T>| {
            let [x, y] = line.at(&(line.count.clone() - T::one()));
            (x.clone() * &self.a + y.clone() * &self.b, x + y)
        };
        let mut pairs: Vec<_> = self.bullets(n).map(longest).collect();
        pairs.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| b.1.cmp(&a.1)));
        pairs.dedup_by(|later, earlier| later.0 == earlier.0);
        pairs
    }
}

/// `count` vectors, of which each is the one before plus `step`.
pub(crate) struct Line<T> {
    pub first: [T; 2],
    pub step: [T; 2],
    pub count: T,
}

impl<T: Number> Line<T> {
    fn point(first: [T; 2]) -> Self {
        Self { first, step: [T::zero(), T::zero()], count: T::one() }
    }

    pub(crate) fn at(&self, index: &T) -> [T; 2] {
        [0, 1].map(|axis| index.clone() * &self.step[axis] + &self.first[axis])
    }
}
