//! Three generators: the Apéry set of the first is two boxes, in the shape of an L (docs/algorithms/frobenius.md).

use super::{Number, Pair};
use crate::structures::prelude::*;

/// The relation `of_b` b − `of_c` c = `of_a` a.
struct Relation<T> {
    of_a: T,
    of_b: T,
    of_c: T,
}

impl<T: Number> Relation<T> {
    /// This less `times` the other.
    fn less(&self, times: &T, other: &Self) -> Self {
        let less = |own: &T, other: &T| own.clone() - times.clone() * other;
        Self {
            of_a: less(&self.of_a, &other.of_a),
            of_b: less(&self.of_b, &other.of_b),
            of_c: less(&self.of_c, &other.of_c),
        }
    }
}

/// Positive generators a, b and c with gcd 1, in any order.
pub(crate) struct Triple<T> {
    generators: [T; 3],
    pair: Pair<T>,
    /// A basis of the relations. From `p` to `q`, `of_b` falls, `of_c` rises, neither is negative,
    /// and `of_a` ceases to be positive.
    p: Relation<T>,
    q: Relation<T>,
}

impl<T: Number> Triple<T> {
    /// Euclid's algorithm on `of_b`, stopped where `of_a` changes sign.
    pub(crate) fn new(generators: [T; 3], control: &Control) -> Result<Self> {
        let [a, b, c] = &generators;
        let pair = Pair::new(a, b, control)?;
        let [negated, of_b] = pair.solve(c);
        let mut p = Relation { of_a: pair.b.clone(), of_b: pair.a.clone(), of_c: T::zero() };
        let mut q = Relation { of_a: -negated, of_b, of_c: pair.divisor.clone() };
        while q.of_a.is_positive() {
            // With p − q made as short as q allows, q falls by it for as long as it can.
            let mut fall = p.less(&T::one(), &q);
            let times = (fall.of_b.clone() - T::one()) / &q.of_b;
            fall = fall.less(&times, &q);
            let steps = (q.of_b.clone() / &fall.of_b).min(q.of_a.div_ceil(&fall.of_a));
            q = q.less(&steps, &fall);
            p = q.less(&-T::one(), &fall);
            let work = |factor| generators.iter().map(|own| own.work_with(factor)).sum::<usize>();
            control.tick(2 * (work(&times) + work(&steps)))?;
        }
        Ok(Self { generators, pair, p, q })
    }

    /// The least positive multiple of c in ⟨a, b⟩, over c.
    pub(crate) fn least_multiple(&self) -> &T {
        &self.q.of_c
    }

    /// The inner corner of the L: the copies of b and c that add up to a multiple of a.
    fn notch(&self) -> [T; 2] {
        [self.p.of_b.clone() - &self.q.of_b, self.q.of_c.clone() - &self.p.of_c]
    }

    fn value(&self, of_b: T, of_c: T) -> T {
        of_b * &self.generators[1] + of_c * &self.generators[2]
    }

    /// The Frobenius number, and the other pseudo-Frobenius number if there is one.
    pub(crate) fn pseudo_frobenius(&self) -> (T, Option<T>) {
        let (Self { p, q, generators: [a, ..], .. }, [width, height]) = (self, self.notch());
        let gap = |of_b: T, of_c: T| self.value(of_b - T::one(), of_c - T::one()) - a;
        let mut gaps = [gap(p.of_b.clone(), height), gap(width, q.of_c.clone())];
        gaps.sort_unstable();
        let is_symmetric = p.of_c.is_zero() || q.of_b.is_zero() || q.of_a.is_zero();
        let [lesser, greater] = gaps;
        (greater, (!is_symmetric).then_some(lesser))
    }

    /// The sum over the two boxes, simplified. The product of three counts is below the sum that it
    /// is taken from, so it fits.
    pub(crate) fn genus(&self) -> T {
        let Self { p, q, generators: [a, b, c], .. } = self;
        let of_a = p.of_a.clone() - &q.of_a;
        let sum = of_a.clone() * a + self.value(p.of_b.clone(), q.of_c.clone());
        (sum - of_a * &p.of_b * &q.of_c - a - b - c + T::one()) / T::from(2)
    }
}

impl Triple<BigInt> {
    /// On the L, the coordinate along `p` in the basis `p`, `p` − `q` is between −1 and 1. So the
    /// Apéry element of a class is one of two points.
    pub(crate) fn contains(&self, n: &BigInt, control: &Control) -> Result<bool> {
        let Self { p, pair, generators: [a, _, c], .. } = self;
        let (residue, [width, height]) = (n.mod_floor(a), self.notch());
        let (_, inverse) = c.gcd_and_inverse(&pair.divisor, control)?;
        let y = (&residue * inverse).mod_floor(&pair.divisor);
        let [_, x] = pair.solve(&((residue - &y * c) / &pair.divisor));
        let below = (&x * &height - &y * &width).div_floor(a);
        control.tick(n.work_with(a))?;
        Ok([&below + 1, below].iter().any(|along: &BigInt| {
            let (x, y) = (&x - along * &p.of_b, &y + along * &p.of_c);
            let steps = x.div_floor(&width).min(y.div_floor(&height));
            self.value(x - &steps * &width, y - steps * &height) <= *n
        }))
    }
}
