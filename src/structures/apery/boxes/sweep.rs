//! The standard monomials, which no leading monomial divides, cut into disjoint boxes.
//!
//! Exponents are replaced by their ranks, so no two leading monomials share a positive one. A
//! maximal standard monomial, a corner, is then blocked along each axis by exactly one of them, and
//! each corner has one box. Leading monomials are added by ascending last exponent, so a corner
//! that is blocked along the last axis is final.

use super::rules::Rules;
use super::sketch::Sketch;
use super::{MAX_GENERATORS, Row};
use crate::structures::prelude::*;

const WHAT: &str = "the boxes of the Apéry set";

/// The vectors from `low` to `high`. None uses the modulus.
pub(super) struct Cell<'a> {
    pub low: &'a [i64],
    pub high: &'a [i64],
    blockers: &'a [u32],
    leads: &'a Leads,
}

impl Cell<'_> {
    /// Whether the leading monomial that ends the box along axis `number` divides `high` plus one
    /// step that way, and its rule gives a copy of the modulus. Only ties make this false.
    pub(super) fn step_gives_modulus(&self, number: usize) -> bool {
        let lead = self.leads.exponents(self.blockers[number]);
        let end = |other: usize| self.leads.exponents(self.blockers[other])[other];
        self.leads.gives_modulus[self.blockers[number] as usize]
            && (0..lead.len()).all(|other| other == number || lead[other] < end(other))
    }
}

/// Visits each box, while `visit` returns `true`. Every axis must be bounded.
pub(super) fn for_each_box(
    rules: &Rules,
    control: &Control,
    mut visit: impl FnMut(&Cell) -> Result<bool>,
) -> Result<()> {
    let leads = Leads::new(rules, control)?;
    let (count, width) = (leads.axes, rules.generators.len());
    let mut emit = |blockers: &[u32]| {
        control.tick(10 + count * count / 2)?;
        let (mut low, mut high) = (Row::default(), Row::default());
        for (axis, &blocker) in blockers.iter().enumerate() {
            let lead = leads.exponents(blocker);
            high[axis] = lead[axis] - 1;
            if low[axis] > high[axis] {
                return Ok(true);
            }
            for (low, &exponent) in low[axis + 1..].iter_mut().zip(&lead[axis + 1..]) {
                *low = exponent.max(*low);
            }
        }
        for axis in (rules.modulus..count).rev() {
            (low[axis + 1], high[axis + 1]) = (low[axis], high[axis]);
        }
        (low[rules.modulus], high[rules.modulus]) = (0, 0);
        visit(&Cell { low: &low[..width], high: &high[..width], blockers, leads: &leads })
    };

    // For each corner that is not final: the leading monomial that blocks each axis, and a sketch.
    let (mut open, mut sketches) = (control.buffer(WHAT), control.buffer(WHAT));
    open.extend(0..count as u32)?;
    sketches.push(leads.corner_sketch(&open))?;
    let mut hit = control.buffer(WHAT);
    // For each blocker: the last `lead` compared with it, and the axes on which it is not below
    // that.
    let mut compared = control.filled(WHAT, leads.len(), (0, 0u32))?;
    for lead in count as u32..leads.len() as u32 {
        let ranks = leads.ranks(lead);
        let sketch = leads.sketch(ranks.iter().copied());
        Sketch::select(&sketches, |corner| sketch.is_below(corner), &mut hit, control)?;
        while let Some(slot) = hit.pop() {
            control.tick(10 + 4 * count)?;
            let blockers = &mut [0; MAX_GENERATORS][..count];
            blockers.copy_from_slice(&open[slot * count..][..count]);
            let (mut above, mut barred) = (true, 0);
            for (axis, &blocker) in blockers.iter().enumerate() {
                let (latest, axes) = &mut compared[blocker as usize];
                if std::mem::replace(latest, lead) != lead {
                    let pairs = leads.ranks(blocker).iter().zip(ranks).rev();
                    *axes = pairs.fold(0, |axes, (other, own)| axes << 1 | u32::from(other >= own));
                }
                above &= *axes >> axis & 1 == 1;
                barred |= *axes & !(1 << axis);
            }
            if !above {
                continue;
            }
            sketches.swap_remove(slot);
            open.copy_within(sketches.len() * count.., slot * count);
            open.truncate(sketches.len() * count);
            // The corner can be lowered to `lead` along an axis if its other blockers still block.
            for axis in members(u64::from(!barred & ((1 << count) - 1))) {
                let replaced = std::mem::replace(&mut blockers[axis], lead);
                if axis + 1 < count {
                    open.append(blockers)?;
                    sketches.push(leads.corner_sketch(blockers))?;
                    control.tick(4 * count)?;
                } else if !emit(blockers)? {
                    return Ok(());
                }
                blockers[axis] = replaced;
            }
        }
        control.report(WHAT, lead.into(), leads.len() as u64);
    }
    for corner in 0..sketches.len() {
        if !emit(&open[corner * count..][..count])? {
            break;
        }
    }
    Ok(())
}

/// The leading monomials without the coordinate of the modulus: the pure power on each axis, then
/// the others in colexicographic order.
struct Leads {
    axes: usize,
    exponents: Buffer<i64>,
    /// 0 for the exponent 0.
    ranks: Buffer<u32>,
    shift: u32,
    gives_modulus: Buffer<bool>,
}

impl Leads {
    fn new(rules: &Rules, control: &Control) -> Result<Self> {
        let axes = rules.generators.len() - 1;
        let mut powers: [&[i64]; MAX_GENERATORS] = Default::default();
        let mut mixed = control.reserved(WHAT, rules.iter().len())?;
        for rule in rules.iter() {
            let mut support = rules.axes().filter(|&axis| rule[axis] > 0);
            match (support.next(), support.next()) {
                (Some(axis), None) => powers[axis] = rule,
                _ => mixed.push(rule)?,
            }
            control.tick(10)?;
        }
        let backwards = |rule| <[i64]>::iter(rule).rev().map(|&entry| entry.max(0));
        control.sort_by(&mut mixed, |&a, &b| backwards(a).cmp(backwards(b)))?;
        let len = axes + mixed.len();
        let mut exponents = control.reserved(WHAT, len * axes)?;
        let mut gives_modulus = control.reserved(WHAT, len)?;
        for rule in rules.axes().map(|axis| powers[axis]).chain(mixed.iter().copied()) {
            gives_modulus.push(rule[rules.modulus] < 0)?;
            rules.axes().try_for_each(|axis| exponents.push(rule[axis].max(0)))?;
            control.tick(20 * axes)?;
        }

        let mut ranks = control.zeroed(WHAT, exponents.len())?;
        let mut column = control.reserved(WHAT, len)?;
        for axis in 0..axes {
            column.clear();
            column.extend((0..len).map(|lead| (exponents[lead * axes + axis], lead)))?;
            column.retain(|&(exponent, _)| exponent > 0);
            column.make_set(control)?;
            for (&(_, lead), rank) in column.iter().zip(1..) {
                ranks[lead * axes + axis] = rank;
            }
        }
        let shift = Sketch::shift_for(ranks.iter().copied().max().unwrap_or(0).into());
        Ok(Self { axes, exponents, ranks, shift, gives_modulus })
    }

    fn len(&self) -> usize {
        self.gives_modulus.len()
    }

    fn exponents(&self, lead: u32) -> &[i64] {
        &self.exponents[lead as usize * self.axes..][..self.axes]
    }

    fn ranks(&self, lead: u32) -> &[u32] {
        &self.ranks[lead as usize * self.axes..][..self.axes]
    }

    fn sketch(&self, ranks: impl Iterator<Item = u32>) -> Sketch {
        Sketch::new(ranks.map(i64::from), |_| self.shift)
    }

    fn corner_sketch(&self, blockers: &[u32]) -> Sketch {
        self.sketch(blockers.iter().enumerate().map(|(axis, &lead)| self.ranks(lead)[axis]))
    }
}
