//! The series of the Möbius function, (1 − x^n_1) / Σ x^w over the Apéry set, as a short fraction.

use super::WHAT;
use crate::invariants::prelude::*;

/// Exponents, ascending, with their coefficients.
type Polynomial = Buffer<(i64, i64)>;

/// No coefficient of a polynomial is let past this.
const GREATEST_COEFFICIENT: i64 = 1 << 30;

pub(super) struct Fraction {
    pub numerator: Polynomial,
    /// Its constant term is 1.
    pub denominator: Polynomial,
}

impl Fraction {
    /// For the integers up to `last`. Multiplying above and below by 1 − x^g leaves the denominator
    /// only a few terms, if there are few generators.
    pub(super) fn new(s: &Semigroup, last: i64, control: &Control) -> Result<Self> {
        let (apery, last) = (s.apery(control)?, last.max(0));
        let mut denominator = control.buffer(WHAT);
        for w in (0..apery.modulus()).map(|class| apery.element(class)) {
            if w <= last.into() {
                denominator.push((w as i64, 1))?;
            }
            control.tick(4)?;
        }
        denominator.make_set(control)?;
        let times = |terms: &[_], generator| times_binomial(terms, generator, last, control);
        let mut numerator = times(&[(0, 1)], s.generators()[0])?;
        for &generator in &s.generators()[1..] {
            let below = times(&denominator, generator)?;
            if below.len() < denominator.len() {
                let above = times(&numerator, generator)?;
                if above.iter().chain(&*below).all(|term| term.1.abs() <= GREATEST_COEFFICIENT) {
                    (numerator, denominator) = (above, below);
                }
            }
        }
        Ok(Self { numerator, denominator })
    }

    /// The degree of the denominator.
    pub(super) fn degree(&self) -> i64 {
        self.denominator[self.denominator.len() - 1].0
    }

    /// −x Q′ / Q, whose coefficient of x^m sums the m-th powers of the inverse roots of the
    /// denominator Q. The degree is below 2^32.
    pub(super) fn power_sums(&self, control: &Control) -> Result<Self> {
        let terms = self.denominator[1..].iter().map(|&(power, factor)| (power, -power * factor));
        let numerator = control.collected(WHAT, terms)?;
        Ok(Self { numerator, denominator: control.copied(WHAT, &self.denominator)? })
    }
}

/// The product with 1 − x^`generator`, up to the exponent `last`.
fn times_binomial(
    terms: &[(i64, i64)],
    generator: i64,
    last: i64,
    control: &Control,
) -> Result<Polynomial> {
    let mut product = control.buffer(WHAT);
    let raised = terms.iter().take_while(|term| term.0 <= last - generator);
    let mut raised = raised.map(|&(exponent, factor)| (exponent + generator, -factor)).peekable();
    for &(exponent, factor) in terms {
        while let Some(term) = raised.next_if(|term| term.0 < exponent) {
            product.push(term)?;
        }
        let sum = factor + raised.next_if(|term| term.0 == exponent).map_or(0, |term| term.1);
        if sum != 0 {
            product.push((exponent, sum))?;
        }
        control.tick(10)?;
    }
    raised.try_for_each(|term| product.push(term))?;
    Ok(product)
}
