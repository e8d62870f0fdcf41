//! Length density: the share of its range that a length set fills. See docs/algorithms/counts.md.

use super::OF_ELEMENTS;
use super::extremes::Extremes;
use crate::invariants::prelude::*;
use crate::structures::lengths::element::Runs;
use crate::structures::lengths::frame::PAPER_BOUND;

const WHAT: &str = "the length density";

pub(super) const OF_MONOID: Methods = Methods::of(&[Method::Corners, Method::Paper]);

/// `gaps` differences of neighbouring lengths that add up to `span`.
#[derive(Clone, Copy)]
struct Density {
    gaps: i64,
    span: i64,
}

impl Density {
    /// A set with only one length is below no other.
    fn is_below(self, other: Self) -> bool {
        wide_mul(self.gaps, other.span) < wide_mul(other.gaps, self.span)
    }
}

impl Generators {
    /// The number of lengths of `n` less 1, over the greatest less the least; `None` for fewer than
    /// two lengths.
    pub fn length_density_of(
        &self,
        n: impl Into<BigInt>,
        control: &Control,
    ) -> Result<Option<Ratio>> {
        let ((list, method), n) = (self.route(OF_ELEMENTS, control)?, element(n)?);
        let mut lengths = list.lengths_up_to(&n, method, control)?;
        let set = lengths.runs(&n, control)?;
        let (Some(first), Some(last)) = (set.runs.first(), set.runs.last()) else {
            return Ok(None);
        };
        let span = set.length(last.1) - set.length(first.0);
        // The terms differ from a ratio of 1 to d by a bounded amount, so they reduce in few steps.
        Ok((span > BigInt::ZERO).then(|| Ratio::new(&span / set.step - holes(&set), span)))
    }

    /// The least [`Self::length_density_of`] any element; `None` if none has two lengths. The methods
    /// are [`Method::Corners`] and [`Method::Paper`].
    ///
    /// ```
    /// # use nsfact::{Control, Semigroup};
    /// let control = Control::new();
    /// let least = Semigroup::new(&[6, 9, 20], &control)?.length_density(&control)?.unwrap();
    /// assert_eq!((least.numerator, least.denominator), (4.into(), 7.into()));
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn length_density(&self, control: &Control) -> Result<Option<Ratio>> {
        let (list, method) = self.route(OF_MONOID, control)?;
        let corners = || list.lengths(Method::Corners, control);
        let mut lengths = corners()?;
        let Some(frame) = lengths.frame else { return Ok(None) };
        let least = match method {
            Method::Paper => by_recurrence(frame, &lengths.reduced.weights, control)?,
            Method::Corners => by_corners(frame, i64::MAX, &mut lengths, control)?,
            Method::Auto => match control.as_one_step(|| self.delta_set(control))?[..] {
                [_, .., widest] => by_corners(frame, widest, &mut corners()?, control)?,
                _ => Density { gaps: 1, span: frame.step },
            },
            _ => return Err(method.unwired()),
        };
        Ok(Some(Ratio::new(least.gaps.into(), least.span.into())))
    }
}

/// The terms of the progression from the least length to the greatest that are not lengths.
fn holes(set: &Runs) -> i128 {
    set.runs.windows(2).map(|pair| (pair[1].0 - pair[0].1) / i128::from(set.step) - 1).sum()
}

/// Counts the lengths of an element only where a lower bound on their number does not rule it out.
/// No difference of lengths is above `widest`.
fn by_corners(
    frame: Frame,
    widest: i64,
    lengths: &mut Lengths,
    control: &Control,
) -> Result<Density> {
    let (weights, divisor) =
        (control.copied(WHAT, &lengths.reduced.weights)?, lengths.reduced.divisor);
    let corners = lengths.corners(control)?.expect("there is a frame");
    let end = corners.regular_from() + wide_mul(frame.least, frame.greatest);
    let most_holes = corners.greatest_u / frame.least + corners.greatest_v / frame.greatest + 2;
    let mut longest = Extremes::new(&weights, i64::MAX, End::Longest, control)?;
    let mut shortest = Extremes::new(&weights, i64::MAX, End::Shortest, control)?;
    let mut fewest_gaps =
        control.untouched::<i64>(WHAT, size(frame.greatest).next_power_of_two())?;
    let mask = fewest_gaps.len() - 1;
    let (mut least, mut too_long) = (Density { gaps: 1, span: frame.step }, 0);
    for n in 0..i64::try_from(end).unwrap_or(i64::MAX) {
        let (Some(high), Some(low)) = (longest.advance(control)?, shortest.advance(control)?)
        else {
            too_long = 0;
            continue;
        };
        let inherited = weights.iter().filter_map(|weight| {
            let (above, below) = (longest.behind(n - weight)?, shortest.behind(n - weight)?);
            let new_ends = i64::from(high > above + 1) + i64::from(low < below + 1);
            Some(fewest_gaps[(n - weight) as usize & mask] + new_ends)
        });
        let mut own = Density { gaps: inherited.max().unwrap_or(0), span: high - low };
        if own.is_below(least) {
            let set = lengths.runs(&wide_mul(n, divisor).into(), control)?;
            own.gaps = own.span / frame.step - holes(&set) as i64;
            least = if own.is_below(least) { own } else { least };
        }
        fewest_gaps[n as usize & mask] = own.gaps;
        let sparsest = Density { gaps: own.span / frame.step - most_holes, ..own };
        too_long = if sparsest.is_below(least) { 0 } else { too_long + 1 };
        if too_long == frame.least || !(Density { gaps: 1, span: widest }).is_below(least) {
            break;
        }
        control.report(WHAT, n as u64, 0);
        control.tick(10 + 2 * weights.len())?;
    }
    Ok(least)
}

/// Every length set up to one period past N*.
fn by_recurrence(frame: Frame, weights: &[i64], control: &Control) -> Result<Density> {
    let period = wide_mul(frame.least, frame.greatest);
    let last = narrow(frame.regular_from_at_most()? + period, PAPER_BOUND)?;
    let (mut recurrence, mut set) =
        (Recurrence::new(weights, last, control)?, control.buffer(WHAT));
    let mut least = Density { gaps: 1, span: frame.step };
    for n in 0..=last {
        set.clear();
        recurrence.lengths(n, control)?.list(&mut set)?;
        if let [low, .., high] = set[..] {
            let own = Density { gaps: set.len() as i64 - 1, span: high - low };
            least = if own.is_below(least) { own } else { least };
        }
        control.report(WHAT, n as u64, last as u64);
        control.tick(20 + 2 * set.len())?;
    }
    Ok(least)
}
