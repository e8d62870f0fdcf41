//! Δ(S) as the paper computes it: the union of Δ(n) up to a bound (docs/algorithms/delta.md).

use super::WHAT;
use super::multiples::Multiples;
use crate::invariants::prelude::*;
use crate::structures::lengths::frame::PAPER_BOUND;

impl Semigroup {
    /// N_S, the bound of García-García, Moreno-Frías and Vigneron-Tenorio on where Δ(n) becomes
    /// periodic. `None` for fewer than three generators.
    pub fn paper_delta_bound(&self) -> Option<BigInt> {
        periodicity_bound(self.generators())
    }
}

fn periodicity_bound(generators: &[i64]) -> Option<BigInt> {
    let [least, inner @ .., greatest] = generators else { return None };
    let (second, second_last) = (inner.first()?, inner.last()?);
    let step = gcd_of(generators.iter().map(|generator| generator - least));
    let spread = BigInt::from(greatest - least) * inner.len();
    let bounds = inner.iter().flat_map(|generator| {
        let shared = (generator - least).gcd(&(greatest - least));
        [(least, second), (greatest, second_last)].map(|(&end, &neighbour)| {
            let numerator =
                (BigInt::from(end) * step * shared + &spread * (generator - end).abs()) * neighbour;
            numerator.div_ceil(&(BigInt::from((neighbour - end).abs()) * shared))
        })
    });
    bounds.max()
}

pub(super) fn delta_set(
    frame: Frame,
    weights: &[i64],
    minimal: bool,
    control: &Control,
) -> Result<Buffer<i64>> {
    let bound = match periodicity_bound(weights).filter(|_| minimal) {
        Some(bound) => bound,
        // N_S is proved for three or more minimal generators.
        None => frame.regular_from_at_most()?.into(),
    };
    let last = narrow(bound + frame.greatest - 1, PAPER_BOUND)?;
    let mut recurrence = Recurrence::new(weights, last, control)?;
    let mut found = Multiples::new(control);
    for n in 0..=last {
        let lengths = recurrence.lengths(n, control)?;
        lengths.gaps(frame.step, |gap| found.insert((gap / frame.step) as usize, control))?;
        control.report(WHAT, n as u64, last as u64);
        control.tick(lengths.work())?;
    }
    found.times(frame.step, control)
}
