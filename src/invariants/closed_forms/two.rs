//! Closed forms for two generators up to 2^62, where the other methods grow with the generators.

use crate::invariants::prelude::*;
use crate::structures::up_to_three::Pair;

/// Two generators. They ascend, except for [`Two::denumerant`].
#[derive(Clone, Copy)]
pub(crate) struct Two(pub i64, pub i64);

impl Two {
    /// `None` unless the method is the formula, or the default for two generators.
    pub(crate) fn chosen(ascending: &[i64], method: Method) -> Result<Option<Self>> {
        match (method, ascending) {
            (Method::Auto | Method::Formula, &[a, b]) => Ok(Some(Self(a, b))),
            (Method::Formula, _) => Err(method.needs_two_generators(ascending.len())),
            _ => Ok(None),
        }
    }

    /// As [`Self::chosen`], unless the general method fills a table of degrees of this length sooner.
    pub(crate) fn for_table(ascending: &[i64], method: Method, len: usize) -> Result<Option<Self>> {
        Ok(Self::chosen(ascending, method)?.filter(|&Self(_, b)| {
            method == Method::Formula
                || b > THRESHOLDS_IN_CACHE
                || (len as u64) < LEAST_THRESHOLDS + FORMULAS_PER_RESIDUE * b as u64
        }))
    }

    pub(crate) fn pair(self, control: &Control) -> Result<Pair<i128>> {
        Pair::new(&self.0.into(), &self.1.into(), control)
    }

    pub(crate) fn denumerant(self, n: &BigInt, control: &Control) -> Result<BigInt> {
        let pair = self.pair(control)?;
        Ok(n.to_i64()
            .map_or_else(|| pair.widened().denumerant(n), |n| pair.denumerant(&n.into()).into()))
    }

    pub(crate) fn omega(self, n: &BigInt, control: &Control) -> Result<BigInt> {
        let pair = self.pair(control)?;
        Ok(n.to_i64().map_or_else(|| pair.widened().omega(n), |n| pair.omega(&n.into()).into()))
    }

    /// The catenary or tame degrees from `n` on.
    pub(crate) fn degrees(self, is_tame: bool, n: &BigInt, control: &Control) -> Result<Degrees> {
        let (b, product) = (self.1, wide_mul(self.0, self.1));
        // From 2 a b on, the degrees have the period a b.
        let n = match n.to_i128() {
            Some(n) if n.unsigned_abs() >> 126 == 0 => n,
            _ if *n < BigInt::ZERO => i128::MIN >> 1,
            _ => 2 * product + n.mod_floor(&product.into()).to_i128().unwrap_or(0),
        };
        let pair = self.pair(control)?;
        let [_, fewest] = pair.solve(&n);
        let (inverse, fewest, residue) = (pair.inverse as i64, fewest as i64, div_rem(n, b).1);
        Ok(Degrees { two: self, is_tame, inverse, excess: n - product, fewest, residue })
    }

    /// The last element with one factorization, and so with one length: a b past the Frobenius number.
    pub(crate) fn dissonance(self) -> i128 {
        let Self(a, b) = self;
        2 * wide_mul(a, b) - i128::from(a) - i128::from(b)
    }

    /// The last n whose longest bullet uses b alone.
    pub(crate) fn omega_dissonance(self) -> Result<i64> {
        let Self(a, b) = self;
        narrow((wide_mul((b - 2) / (b - a), a) - 1).saturating_mul(a.into()), "the dissonance")
    }

    /// The lcm is the least element with two lengths. The generators may have a common divisor.
    pub(crate) fn delta_union(self, n: &BigInt) -> Vec<i64> {
        let (Self(a, b), divisor) = (self, self.0.gcd(&self.1));
        (*n >= wide_mul(a / divisor, b).into()).then_some((b - a) / divisor).into_iter().collect()
    }

    pub(crate) fn bullets(self, x: &BigInt, control: &Control) -> Result<Vectors> {
        const WHAT: &str = "the bullets";
        let pair = self.pair(control)?.widened();
        let count = size(pair.bullets(x).map(|line| line.count).sum::<BigInt>());
        control.admit(WHAT, count.saturating_mul(2), count)?;
        let mut bullets = control.reserved(WHAT, 2 * count)?;
        for line in pair.bullets(x) {
            let [first, second] = line.first.map(|entry| narrow(entry, "the length of a bullet"));
            let (first, second) = (first?, second?);
            for index in 0..size(line.count) as i64 {
                let rising =
                    narrow(i128::from(first) + wide_mul(index, self.1), "the length of a bullet")?;
                bullets.append(&[rising, second - index * self.0])?;
                control.tick(3)?;
            }
        }
        Ok(Vectors::from_buffer(2, bullets))
    }
}

/// The formulas of [`Pair`], with no division from one integer to the next.
pub(crate) struct Degrees {
    two: Two,
    is_tame: bool,
    /// The inverse of b modulo a.
    inverse: i64,
    /// For the next integer n: n − a b, the fewest copies of b that leave a multiple of a, and n mod b.
    excess: i128,
    fewest: i64,
    residue: i64,
}

impl Degrees {
    pub(crate) fn next(&mut self) -> i64 {
        let Two(a, b) = self.two;
        let has_two = self.excess >= wide_mul(self.fewest, b);
        let counts = !self.is_tame | (self.fewest == 0) | (self.residue == 0);
        let wrapped = |sum: i64, modulus: i64| if sum < modulus { sum } else { sum - modulus };
        self.excess += 1;
        self.fewest = wrapped(self.fewest + self.inverse, a);
        self.residue = wrapped(self.residue + 1, b);
        if has_two & counts { b } else { 0 }
    }
}

impl Cursor for Degrees {
    fn fill(&mut self, out: &mut [i64], control: &Control) -> Result<()> {
        out.chunks_mut(1 << 10).try_for_each(|chunk| {
            chunk.fill_with(|| self.next());
            control.tick(2 * chunk.len())
        })
    }
}

/// The Möbius function of two generators, whose series is (1 − x^a)(1 − x^b) / (1 − x^ab).
pub(crate) fn moebius(a: &BigInt, b: &BigInt, n: &BigInt) -> BigInt {
    let has = |term: BigInt| i8::from(!term.is_negative() && term % (a * b) == BigInt::ZERO);
    (has(n.clone()) - has(n - a) - has(n - b) + has(n - a - b)).into()
}
