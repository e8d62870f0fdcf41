//! A Gröbner basis without S-pairs: for the greatest corner of each box, an integer program looks
//! for a relation that reduces it.
//!
//! Every leading monomial found is a minimal generator of the initial ideal, so the cost follows
//! the size of the answer, however many rules Buchberger's algorithm would pass through.

use super::WHAT;
use super::rules::{Rules, narrowed};
use super::sweep::for_each_box;
use super::totals::Totals;
use crate::structures::integer_program::{Bounds, Point, Program, Side};
use crate::structures::prelude::*;

/// It can be resumed after its turn has run out: at worst it finds a rule twice.
pub(super) struct Probe {
    pub rules: Rules,
    program: Program,
    corners: Interner,
    /// Whether each of `corners` is known to be a normal form.
    is_normal: Buffer<bool>,
}

impl Probe {
    pub(super) fn new(rules: Rules, control: &Control) -> Result<Self> {
        Ok(Self {
            program: Program::new(&rules.generators, control)?,
            corners: Interner::new(WHAT, rules.generators.len(), control)?,
            is_normal: control.buffer(WHAT),
            rules,
        })
    }

    /// The rules that programs gave, without the long ones that only bound an axis.
    pub(super) fn found(&self) -> impl Iterator<Item = &[i64]> {
        let modulus = self.rules.generators[self.rules.modulus];
        self.rules.iter().filter(move |rule| !rule.contains(&modulus))
    }

    /// Adds rules until they are a Gröbner basis.
    pub(super) fn finish(&mut self, control: &Control) -> Result<Totals> {
        loop {
            if let Some(totals) = Totals::of(&mut self.rules, control)? {
                return Ok(totals);
            }
            assert!(self.round(control)?, "boxes that are too large have a corner to lower");
        }
    }

    /// Tries to reduce the greatest corner of each box. Returns whether that gave a new rule.
    fn round(&mut self, control: &Control) -> Result<bool> {
        let (width, known) = (self.rules.generators.len(), self.rules.made());
        let (mut corners, mut partners) = (control.buffer(WHAT), control.buffer(WHAT));
        for_each_box(&self.rules, control, |cell| corners.append(cell.high).map(|()| true))?;
        for corner in corners.chunks_exact(width) {
            if self.rules.reducer(corner, control)?.is_some() {
                continue;
            }
            let number = self.corners.number(corner, control)?;
            self.is_normal.pad(number + 1, false, control)?;
            if self.is_normal[number] {
                continue;
            }
            // A program that is stopped halfway is not used again.
            let whole = self.program.clone();
            match self.minimal_lead_below(corner, control).inspect_err(|_| self.program = whole)? {
                Some(rule) => {
                    self.rules.insert(&narrowed(&rule)?[..width], &mut partners, control)?
                }
                None => self.is_normal[number] = true,
            }
        }
        Ok(self.rules.made() > known)
    }

    fn minimal_lead_below(&mut self, corner: &[i64], control: &Control) -> Result<Option<Point>> {
        let mut bounds = Bounds::ALL;
        bounds.high.iter_mut().zip(corner).for_each(|(high, &entry)| *high = entry.into());
        let find = |case| self.program.find(&case, control).transpose();
        let Some(found) = cases(&self.rules, bounds).find_map(find) else { return Ok(None) };
        let mut rule = found?;
        for axis in self.rules.axes() {
            bounds.high.iter_mut().zip(rule).for_each(|(high, entry)| *high = entry.max(0));
            for mut case in cases(&self.rules, bounds) {
                if rule[axis] <= 0 {
                    break;
                }
                case.high[axis] = case.high[axis].min(rule[axis] - 1);
                rule = self.program.extreme(&case, Side::Low(axis), control)?.unwrap_or(rule);
            }
        }
        Ok(Some(rule))
    }
}

/// Splits the rules within `bounds` by the position that decides which side is the leading one.
fn cases(rules: &Rules, mut bounds: Bounds) -> impl Iterator<Item = Bounds> + use<> {
    rules.deciding().take(rules.generators.len() - 1).map(move |position| {
        let mut case = bounds;
        case.high[position] = -1;
        (bounds.low[position], bounds.high[position]) = (0, 0);
        case
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::arithmetic::gcd_of;
    use crate::structures::apery::Apery;
    use crate::structures::apery::boxes::{AperyBoxes, attempt};

    /// On generators that the Apéry set reaches, Buchberger's algorithm nearly always comes first.
    #[test]
    fn programs_alone_find_the_boxes_of_any_modulus_however_often_they_are_stopped() {
        let (mut random, control) = (fastrand::Rng::with_seed(3), Control::new());
        let described = |boxes: &AperyBoxes| {
            let (mut pseudo, mut classes) = (control.buffer(WHAT), control.buffer(WHAT));
            boxes.for_each_pseudo_frobenius(&control, |gap| pseudo.push(gap)).unwrap();
            let visit = |n, own: &mut dyn Iterator<Item = super::super::classes::Class>| {
                own.map(|class| class.least(&control))
                    .try_for_each(|least| classes.push((n, least?)))
            };
            boxes.for_each_betti_element(&control, visit).unwrap();
            pseudo.sort_unstable();
            classes.sort_unstable();
            (pseudo.into_vec(), classes.into_vec())
        };
        for round in 0..200 {
            let mut list: Vec<_> = (0..3 + round % 4).map(|_| random.i64(300..600)).collect();
            list.sort_unstable();
            if gcd_of(list.iter().copied()) > 1 {
                continue;
            }
            let rules = Rules::new(&list, random.usize(..list.len()), &control).unwrap();
            let mut probe = Probe::new(rules, &control).unwrap();
            let turn = |turn: u64| attempt(3000 * turn, &control, || probe.finish(&control));
            let totals = (1..).map(turn).find_map(|outcome| outcome.unwrap().ok()).unwrap();
            let apery = Apery::new(&list, &control, |_| Ok(())).unwrap();
            assert_eq!(Ok(totals.frobenius), apery.frobenius_number(&control), "{list:?}");
            assert_eq!(Ok(totals.genus), apery.genus(&control), "{list:?}");
            let sieved = AperyBoxes::new(&list, &control).unwrap();
            assert_eq!(described(&AperyBoxes { rules: probe.rules, totals }), described(&sieved));
        }
    }
}
