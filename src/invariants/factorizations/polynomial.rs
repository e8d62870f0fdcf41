//! The denumerant on a residue class modulo the lcm of the generators, where it is a polynomial. See
//! docs/algorithms/counts.md.

use crate::invariants::prelude::*;
use crate::structures::up_to_three::{Number, ratio};

const WHAT: &str = "the polynomial of the denumerant";

/// A product of two integers of this many bits takes a few milliseconds.
const PIECE_BITS: u64 = 1 << 19;

/// These differ only in how they take the denumerants that are interpolated.
pub(super) const METHODS: Methods =
    Methods::of(&[Method::Halving, Method::Recurrence, Method::Formula]).all_akin();

impl Generators {
    /// The coefficients of the polynomial that gives [`Self::denumerant`] on the n ≥ 0 that are
    /// `residue` modulo the lcm of the generators. There is one for each generator, constant first.
    ///
    /// ```
    /// # use nsfact::{Control, Semigroup};
    /// let control = Control::new();
    /// let found = Semigroup::new(&[2, 3], &control)?.denumerant_polynomial(1, &control)?;
    /// let terms: Vec<_> = found.iter().map(|c| format!("{}/{}", c.numerator, c.denominator)).collect();
    /// assert_eq!(terms, ["-1/6", "1/6"]);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn denumerant_polynomial(
        &self,
        residue: impl Into<BigInt>,
        control: &Control,
    ) -> Result<Vec<Ratio>> {
        let (method, generators) = (control.method_among(METHODS)?, self.generators());
        let fits = |period: &BigInt| control.afford(WHAT, Newton::bytes(generators, period));
        let period = lcm_while(generators, &|period| fits(period).is_ok(), control)?;
        fits(&period)?;
        let mut count = |n: &BigInt| self.denumerant_by(n, method, control);
        Newton::new(generators, period, &element(residue)?, &mut count, control)?
            .coefficients(control)
    }
}

/// The lcm of the generators, or the first of its divisors on the way that is not `wanted`.
pub(super) fn lcm_while(
    generators: &[i64],
    wanted: &dyn Fn(&BigInt) -> bool,
    control: &Control,
) -> Result<BigInt> {
    let mut period = BigInt::from(1);
    for &generator in generators {
        period *= generator / generator.gcd(&big_div_rem(&period, generator).1);
        control.tick(100 + size(period.bits() / 8))?;
        if !wanted(&period) {
            break;
        }
    }
    Ok(period)
}

/// Newton's form: the denumerant of `first` + q `period` is the sum of `differences[j]` times q choose j.
pub(super) struct Newton {
    first: BigInt,
    period: BigInt,
    differences: Buffer<BigInt>,
    _digits: Charge,
}

impl Newton {
    /// The differences and the coefficients are at most about (k `period`)^k.
    fn bytes(generators: &[i64], period: &BigInt) -> usize {
        let k = generators.len();
        (size(period.bits()) + k.ilog2() as usize + 1).saturating_mul(k * k) / 2
    }

    /// Interpolates `count` on the first k integers of the class of `n`.
    pub(super) fn new(
        generators: &[i64],
        period: BigInt,
        n: &BigInt,
        count: &mut dyn FnMut(&BigInt) -> Result<BigInt>,
        control: &Control,
    ) -> Result<Self> {
        let (first, mut digits) = (n.mod_floor(&period), control.charge(WHAT));
        digits.add(Self::bytes(generators, &period))?;
        let mut differences = control.reserved(WHAT, generators.len())?;
        // The greatest integer comes first, so that any refusal comes early.
        for index in (0..generators.len()).rev() {
            differences.push(count(&(&first + &period * index))?)?;
        }
        differences.reverse();
        for order in 1..differences.len() {
            for index in (order..differences.len()).rev() {
                differences[index] = &differences[index] - &differences[index - 1];
                control.tick(differences[index].work_with(&BigInt::ZERO))?;
            }
        }
        Ok(Self { first, period, differences, _digits: digits })
    }

    /// The count at an integer of its class.
    pub(super) fn at(&self, n: &BigInt, control: &Control) -> Result<BigInt> {
        control.expect_integers(n.bits().saturating_mul(self.differences.len() as u64))?;
        control.afford(WHAT, size(n.bits() / 2).saturating_mul(self.differences.len()))?;
        let periods = n / &self.period;
        let (mut sum, mut scale) = (BigInt::ZERO, BigInt::from(1));
        for (order, difference) in self.differences.iter().enumerate().rev() {
            sum = product(&sum, &(&periods - order), control)? + difference * &scale;
            scale *= order.max(1);
        }
        Ok(sum / scale)
    }

    /// Horner's rule on polynomials, over the denominator (k − 1)! `period`^(k − 1).
    fn coefficients(&self, control: &Control) -> Result<Vec<Ratio>> {
        let mut numerators = control.reserved::<BigInt>(WHAT, self.differences.len())?;
        let mut scale = BigInt::from(1);
        for (order, difference) in self.differences.iter().enumerate().rev() {
            let root = &self.first + &self.period * order;
            let mut carried = product(difference, &scale, control)?;
            for numerator in numerators.iter_mut() {
                let lowered = carried - product(numerator, &root, control)?;
                carried = std::mem::replace(numerator, lowered);
            }
            numerators.push(carried)?;
            if order > 0 {
                scale *= &self.period * order;
            }
        }
        let reduced = numerators.iter().map(|numerator| ratio(numerator, &scale, control));
        Ok(control.try_collected(WHAT, reduced)?.into_vec())
    }
}

/// A product that can be interrupted.
fn product(a: &BigInt, b: &BigInt, control: &Control) -> Result<BigInt> {
    let (long, short) = if a.bits() < b.bits() { (b, a) } else { (a, b) };
    if long.bits() <= PIECE_BITS || short.is_zero() {
        control.tick(long.work_with(short).min(1 << 22))?;
        return Ok(long * short);
    }
    let half = long.bits() / 2;
    let high = long >> half;
    let low = long - (&high << half);
    Ok((product(&high, short, control)? << half) + product(&low, short, control)?)
}
