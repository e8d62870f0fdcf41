//! The standard monomials, which no leading monomial divides, cut into disjoint boxes.
//!
//! A *corner* is blocked along each axis by one leading monomial, and has one box. Leading monomials
//! come by ascending last exponent, and of two equal exponents the later counts as the greater. The
//! first one below a corner blocks it along the last axis, and gives new corners along the others.

use super::Row;
use super::exponent::Exponent;
use super::ranks::{AXES, Leads, Open, Ranks};
use super::rules::Rules;
use crate::structures::prelude::*;

/// A box. None of its vectors uses the modulus.
pub(super) struct Cell<'a, T> {
    low: &'a Ranks,
    end: &'a Ranks,
    blockers: &'a Ranks,
    leads: &'a Leads<T>,
}

impl<T: Exponent> Cell<'_, T> {
    /// For each axis: the least exponent, the greatest, and one more than that.
    #[inline(always)]
    pub(super) fn sides(&self) -> impl Iterator<Item = [&T; 3]> {
        self.leads.exponents.iter().zip(self.low).zip(self.end).map(|((axis, &low), &end)| {
            let [high, end] = &axis[end as usize];
            [&axis[low as usize][1], high, end]
        })
    }

    /// Its greatest vector.
    pub(super) fn top(&self, rules: &Rules<T>) -> Row<T> {
        let mut top = Row::default();
        rules.axes().zip(self.sides()).for_each(|(axis, [_, high, _])| top[axis] = high.clone());
        top
    }

    /// Whether the leading monomial that ends the box along axis `number` divides its top plus one
    /// step that way, and its rule gives a copy of the modulus. Only ties make this false.
    pub(super) fn step_gives_modulus(&self, number: usize) -> bool {
        let lead = self.blockers[number] as usize;
        let pairs = self.leads.ranks[lead].iter().zip(self.end).take(self.leads.exponents.len());
        self.leads.gives_modulus[lead] && pairs.filter(|(own, end)| own >= end).count() == 1
    }
}

/// For the blocker of each axis: the later axes, and perhaps the earlier ones too.
const fn masks(with_earlier: bool) -> [Ranks; AXES] {
    let (mut masks, mut place) = ([[0; AXES]; AXES], 0);
    while place < AXES * AXES {
        let (axis, at) = (place / AXES, place % AXES);
        masks[axis][at] = if at > axis || with_earlier && at < axis { u32::MAX } else { 0 };
        place += 1;
    }
    masks
}

/// Visits each box, while `visit` returns `true`. Every axis must be bounded.
pub(super) fn for_each_box<T: Exponent>(
    rules: &Rules<T>,
    control: &Control,
    mut visit: impl FnMut(&Cell<T>) -> Result<bool>,
) -> Result<()> {
    let leads = Leads::new(rules, control)?;
    let count = leads.exponents.len();
    let (others, later) = (&const { masks(true) }, &const { masks(false) });
    let mut open = Open::<Ranks>::new(std::array::from_fn(|axis| axis as u32), &leads, control)?;
    control.vector_unit().run(
        #[inline(always)]
        || {
            while let Some(corner) = open.pop()? {
                control.tick(20 + 3 * count)?;
                let (mut blockers, mut floor) = (corner, [1; AXES]);
                let (mut low, mut end) = (Ranks::default(), Ranks::default());
                for axis in 0..count {
                    let ranks = &leads.ranks[corner[axis] as usize];
                    floor = std::array::from_fn(|at| floor[at].max(ranks[at] & others[axis][at]));
                    low = std::array::from_fn(|at| low[at].max(ranks[at] & later[axis][at]));
                    end[axis] = ranks[axis];
                }
                if let Some(&lead) = open.current.first() {
                    let ranks = &leads.ranks[lead as usize];
                    (blockers[count - 1], end[count - 1]) = (lead, ranks[count - 1]);
                    // The corner can be lowered to it along an axis if its other blockers still block.
                    let free =
                        (0..AXES).fold(0, |all, at| all | u64::from(ranks[at] >= floor[at]) << at);
                    for axis in members(free & !(1 << (count - 1))) {
                        let mut lowered = corner;
                        lowered[axis] = lead;
                        open.push(lowered, (&leads.ranks, axis, ranks[axis]), control)?;
                    }
                }
                let sides = low.iter().zip(&end).filter(|(low, end)| low < end).count();
                let cell = Cell { low: &low, end: &end, blockers: &blockers, leads: &leads };
                if sides == count && !visit(&cell)? {
                    break;
                }
            }
            Ok(())
        },
    )
}
