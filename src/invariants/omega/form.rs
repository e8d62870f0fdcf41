//! The quasilinear form of ω, and the exact point where it starts (docs/algorithms/omega.md).

use super::WHAT;
use super::cursor::OmegaCursor;
use crate::invariants::prelude::*;

pub(super) const OF_FORM: Methods = Methods::of(&[Method::Passes, Method::Paper, Method::Formula]);

/// The eventual behaviour of ω: past the dissonance, ω(n) = ⌊n / `period`⌋ + `offsets[n mod period]`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OmegaForm {
    /// The paper's N_0, rounded up; `None` for the semigroup of all natural numbers.
    pub paper_bound: Option<BigInt>,
    /// The last n with ω(n + `period`) ≠ ω(n) + 1.
    pub dissonance: i64,
    /// The least generator.
    pub period: i64,
    /// One for each residue.
    pub offsets: Vec<i64>,
}

impl Semigroup {
    /// The quasilinear form of ω, with the exact point where it starts to hold.
    pub fn omega_form(&self, control: &Control) -> Result<OmegaForm> {
        let ((s, method), period) = (self.route(OF_FORM, control)?, self.generators()[0]);
        let (dissonance, offsets) = match Two::chosen(s.generators(), method)? {
            Some(two) => of_two(two, control)?,
            None => by_scan(&s, method, control)?,
        };
        let paper_bound = control.by_default(|own| s.paper_omega_bound(own))?;
        Ok(OmegaForm { paper_bound, dissonance, period, offsets: offsets.into_vec() })
    }
}

/// The dissonance and the offsets, by the formula for two generators.
fn of_two(two @ Two(a, _): Two, control: &Control) -> Result<(i64, Buffer<i64>)> {
    let (dissonance, pair) = (two.omega_dissonance()?, two.pair(control)?);
    let periods = i128::from(dissonance / a) + 1;
    let offsets = (0..a).map(|residue| {
        control.tick(300)?;
        narrow(pair.omega(&(periods * pair.a + i128::from(residue))) - periods, "ω")
    });
    Ok((dissonance, control.try_collected(WHAT, offsets)?))
}

/// The same, by comparing each ω(n) with ω(n + n_1). The default leaves the end to a bisection.
fn by_scan(s: &Semigroup, method: Method, control: &Control) -> Result<(i64, Buffer<i64>)> {
    let period = s.generators()[0];
    let offsets = |first: i64, values: &[i64]| {
        let mut offsets = control.zeroed(WHAT, size(period))?;
        for (n, value) in (first..).zip(values) {
            offsets[(n % period) as usize] = value - n / period;
            control.tick(5)?;
        }
        Ok(offsets)
    };
    let mut cursor = OmegaCursor::new(s, 0, i64::MAX, method, control)?;
    // ω(n_1) = ω(0) + 1 only where n_1 is prime, so otherwise the dissonance is at least 0.
    let mut dissonance = -1;
    let (carried, fresh) = (size(period), size(period).max(BLOCK / 8));
    let mut window = control.zeroed(WHAT, carried.saturating_add(fresh))?;
    cursor.fill(&mut window[..carried], control)?;
    let (mut first, mut regular_from) = (0, None);
    while regular_from.or(cursor.regular_from()).is_none_or(|from| first < from) {
        if method == Method::Auto
            && regular_from.is_none()
            && let Some(tail) = cursor.tail(control)?
        {
            let ending = tail.ending(control)?;
            if let Some(last) = ending.last_irregular {
                return Ok((last, offsets(ending.first, &ending.values)?));
            }
            regular_from = Some(ending.searched_from);
        }
        cursor.fill(&mut window[carried..], control)?;
        if let Some(index) = (0..fresh).rfind(|&index| window[index + carried] != window[index] + 1)
        {
            dissonance = first + index as i64;
        }
        window.copy_within(fresh.., 0);
        first += fresh as i64;
        control.tick(fresh)?;
    }
    Ok((dissonance, offsets(first, &window[..carried])?))
}
