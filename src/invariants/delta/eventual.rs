//! Δ(n) for large n: the union of a set that depends on n mod n_1 and one that depends on n mod n_k
//! (docs/algorithms/delta.md).

use crate::invariants::lengths::BY_CORNERS;
use crate::invariants::prelude::*;
use crate::structures::degrees::periodic::{self, Intersection};

const WHAT: &str = "the periodic delta sets";

pub(super) const OF_PERIOD: Methods = Methods::of(&[Method::Corners, Method::Formula]);

/// Where Δ(n) becomes periodic.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeltaPeriodicity {
    /// The paper's N_S; `None` for fewer than three generators.
    pub paper_bound: Option<BigInt>,
    /// The last n with Δ(n) ≠ Δ(n + `period`); −1 for the semigroup of all natural numbers.
    pub dissonance: BigInt,
    /// The least period.
    pub period: BigInt,
}

/// Δ(n) for every large n: the union of `top[n mod top.len()]` and `bottom[n mod bottom.len()]`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeltaForm {
    /// The form holds from here on, and perhaps earlier.
    pub from: BigInt,
    /// The differences among the long factorizations: n_1 ascending sets.
    pub top: SetTable,
    /// The differences among the short factorizations: n_k ascending sets.
    pub bottom: SetTable,
}

impl Semigroup {
    /// The exact start and the least period of the eventual behaviour of Δ(n).
    ///
    /// ```
    /// # use nsfact::{Control, Semigroup};
    /// let control = Control::new();
    /// let found = Semigroup::new(&[6, 9, 20], &control)?.delta_periodicity(&control)?;
    /// assert_eq!((found.dissonance, found.period), (91.into(), 20.into()));
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn delta_periodicity(&self, control: &Control) -> Result<DeltaPeriodicity> {
        let paper_bound = self.paper_delta_bound();
        let (s, method) = self.route(OF_PERIOD, control)?;
        if let Some(two) = Two::chosen(s.generators(), method)? {
            let dissonance = two.dissonance().into();
            return Ok(DeltaPeriodicity { paper_bound, dissonance, period: 1.into() });
        }
        let mut lengths = s.lengths(Method::Corners, control)?;
        let Some(corners) = lengths.corners(control)? else {
            return Ok(DeltaPeriodicity { paper_bound, dissonance: (-1).into(), period: 1.into() });
        };
        let ends = Ends::new(corners, control)?;
        let regular_from = corners.regular_from_closely(control)?;
        let period = ends.least_period(control)?;
        let (mut actual, mut eventual) = (control.buffer(WHAT), control.buffer(WHAT));
        // Δ(0) is empty and no eventual set is, so the scan ends.
        let mut n = regular_from;
        while *actual == *eventual {
            n -= 1;
            lengths.gaps(&n.into(), &mut actual, control)?;
            ends.write_at(n, &mut eventual)?;
            control.report("the dissonance of the delta sets", (regular_from - n) as u64, 0);
            control.tick(100)?;
        }
        Ok(DeltaPeriodicity { paper_bound, dissonance: n.into(), period })
    }
}

impl Generators {
    /// Δ(n) for every large n, for evaluation in any integer type. The gcd must be 1.
    pub fn delta_form(&self, control: &Control) -> Result<DeltaForm> {
        self.require_gcd_1(WHAT)?;
        let (s, _) = self.route(BY_CORNERS, control)?;
        let mut lengths = s.lengths(Method::Corners, control)?;
        let Some(corners) = lengths.corners(control)? else {
            let mut empty = SetList::new(WHAT, 1, control)?;
            empty.push(&[])?;
            let top = empty.finish();
            return Ok(DeltaForm { from: 0.into(), bottom: top.clone(), top });
        };
        let Ends { top, bottom } = Ends::new(corners, control)?;
        let from = corners.regular_from().into();
        Ok(DeltaForm { from, top: top.finish(), bottom: bottom.finish() })
    }
}

/// The differences at the two ends of a long length set, by residue. Every set holds d.
pub(super) struct Ends {
    pub top: SetList,
    pub bottom: SetList,
}

keep_fields!(Ends: top, bottom);

impl Ends {
    pub(super) fn new(corners: &Corners, control: &Control) -> Result<Self> {
        let sets = size(corners.frame.least).saturating_add(size(corners.frame.greatest));
        control.afford(WHAT, sets.saturating_mul(16))?;
        let top = Self::at_end(corners, End::Longest, control)?;
        Ok(Self { top, bottom: Self::at_end(corners, End::Shortest, control)? })
    }

    /// Near the longest factorization only u decides what is a length, and near the shortest only v.
    fn at_end(corners: &Corners, end: End, control: &Control) -> Result<SetList> {
        let (frame, is_top) = (corners.frame, matches!(end, End::Longest));
        let stride = if is_top { frame.least } else { frame.greatest };
        let reach = if is_top { corners.greatest_u } else { corners.greatest_v };
        let (mut sets, mut set) =
            (SetList::new(WHAT, size(stride), control)?, control.buffer(WHAT));
        for residue in 0..i128::from(stride) {
            set.clear();
            set.push(frame.step)?;
            let first = if is_top { frame.least_u(residue) } else { frame.least_v(residue) };
            let (mut position, mut since_length) = (i128::from(first), None);
            while position < i128::from(reach) + i128::from(stride) {
                since_length = since_length.map(|steps: i128| steps + 1);
                let is_length =
                    if is_top { corners.has_u(position) } else { corners.has_v(position) };
                if is_length && let Some(steps @ 2..) = since_length.replace(0) {
                    set.push(narrow(steps * i128::from(frame.step), "a difference of lengths")?)?;
                }
                position += i128::from(stride);
                control.tick(12)?;
            }
            set.make_set(control)?;
            sets.push(&set)?;
            control.report(WHAT, residue as u64, stride as u64);
        }
        Ok(sets)
    }

    /// Sets `set` to the eventual Δ(`n`).
    #[inline(always)]
    pub(super) fn write_at(&self, n: i128, set: &mut Buffer<i64>) -> Result<()> {
        let [mut a, mut b] = [&self.top, &self.bottom]
            .map(|side| side.entry(div_rem(n, side.len() as i64).1 as usize));
        set.clear();
        while let (Some(&x), Some(&y)) = (a.first(), b.first()) {
            set.push(x.min(y))?;
            (a, b) = (&a[usize::from(x <= y)..], &b[usize::from(y <= x)..]);
        }
        for &gap in if a.is_empty() { b } else { a } {
            set.push(gap)?;
        }
        Ok(())
    }

    /// The lcm, over each difference, of the least period of the n that lack it.
    fn least_period(&self, control: &Control) -> Result<BigInt> {
        let longest = BigInt::from(self.top.len()).lcm(&self.bottom.len().into());
        let mut gaps = control.copied(WHAT, self.top.values())?;
        gaps.append(self.bottom.values())?;
        gaps.make_set(control)?;
        let mut period = BigInt::from(1);
        for gap in gaps.iter().skip(1) {
            let mut lacking = control.buffer(periodic::WHAT);
            for side in [&self.top, &self.bottom] {
                let residues =
                    (0..side.len()).map(|residue| side.entry(residue).binary_search(gap).is_err());
                lacking.push(control.collected(periodic::WHAT, residues)?)?;
            }
            period = Intersection::new(lacking, control)?.lcm_of_period(period, control)?;
            if period == longest {
                break;
            }
        }
        Ok(period)
    }
}
