//! Buchberger's algorithm on relations, shortest first.
//!
//! It skips only the S-pairs that the criteria of docs/algorithms/groebner.md allow. For any [`Purpose`]
//! but the boxes, the input must generate all relations.

use super::chains::{end_of_chain, refuse_endless_chain};
use super::exponent::Exponent;
use super::rules::{Purpose, Rules};
use super::{Row, WHAT, attempt};
use crate::structures::lattice::Pending;
use crate::structures::prelude::*;

pub(super) struct Sieve<T: Exponent> {
    pub rules: Rules<T>,
    pending: Queue<Pending>,
    /// A relation that is to come before them.
    leap: Option<Row<T>>,
    /// Recent S-pairs: a hash, whose top bits give the slot, and the two rules. An empty slot has 0.
    seen: Buffer<[u32; 3]>,
    partners: Buffer<usize>,
    /// The work that had been done before it.
    start: u64,
}

impl<T: Exponent> Sieve<T> {
    pub(super) fn new(rules: Rules<T>, control: &Control) -> Result<Self> {
        let (pending, seen) = (Queue::new(WHAT, control), control.zeroed(WHAT, 64)?);
        let (partners, start) = (control.buffer(WHAT), control.work_done());
        Ok(Self { rules, pending, leap: None, seen, partners, start })
    }

    pub(super) fn into_rules(self) -> Rules<T> {
        self.rules
    }

    /// Adds the `given` relations, and then all S-pairs. It stops if an exponent overflows, or once its
    /// work is past the `allowance` for the number of minimal leading monomials so far.
    pub(super) fn complete(
        &mut self,
        mut given: impl Iterator<Item = Row<T>>,
        allowance: &dyn Fn(usize) -> u64,
        control: &Control,
    ) -> Result<Result<()>> {
        let (width, mut row) = (self.rules.generators.len(), Row::default());
        loop {
            let spent = control.work_done() - self.start;
            let left = allowance(self.rules.iter().len()).saturating_sub(spent);
            let step = || {
                if let Some(next) = self.leap.take().or_else(|| given.next()) {
                    row = next;
                } else if let Some(pair) = self.pending.pop() {
                    self.subtract(pair.sources(), &mut row)?;
                } else {
                    return Ok(false);
                }
                self.add(&mut row[..width], control).map(|()| true)
            };
            match attempt(left, control, step)? {
                Ok(true) => {}
                end => return Ok(end.map(drop)),
            }
        }
    }

    fn add(&mut self, row: &mut [T], control: &Control) -> Result<()> {
        control.tick(60 * self.rules.slowness)?;
        let leads = self.rules.iter().len();
        if !self.rules.add(row, &mut self.partners, control)? {
            return Ok(());
        }
        let number = Pending::source(self.rules.made() - 1)?;
        if 16 * self.rules.made() > self.seen.len() {
            self.grow_seen(control)?;
        }
        self.is_new(row, [number; 2])?;
        let (is_saturated, modulus) = (self.rules.purpose != Purpose::Boxes, self.rules.modulus);
        if is_saturated && number >= RULES_BEFORE_REFUSAL && number.is_power_of_two() {
            refuse_endless_chain(&self.rules, control)?;
        }
        let relation = &mut Row::default()[..row.len()];
        for index in 0..self.partners.len() {
            let pair = [self.partners[index] as u32, number];
            let other = self.rules.rule(self.partners[index]);
            control.tick(4 + row.len())?;
            let share = |sign, except| {
                row.iter().zip(other).enumerate().fold(false, |share, (at, (own, other))| {
                    share | ((own.sign() == sign) & (other.sign() == sign) & (at != except))
                })
            };
            if self.rules.iter().len() <= leads && self.leap.is_none() {
                self.leap = end_of_chain(other, row).unwrap_or(None);
            }
            if share(1, usize::MAX) && !(is_saturated && share(-1, modulus)) {
                self.enqueue(pair, relation, control)?;
            }
        }
        control.report(WHAT, number.into(), 0);
        Ok(())
    }

    /// Writes the relation of an S-pair. A rule with itself stands for that rule.
    #[inline(always)]
    fn subtract(&self, [first, second]: [u32; 2], relation: &mut [T]) -> Result<()> {
        let terms = self.rules.rule(first as usize).iter().zip(self.rules.rule(second as usize));
        for (entry, (own, other)) in relation.iter_mut().zip(terms) {
            *entry = if first == second { own.clone() } else { own.minus(other)? };
        }
        Ok(())
    }

    /// `relation` is room to work in.
    fn enqueue(&mut self, pair: [u32; 2], relation: &mut [T], control: &Control) -> Result<()> {
        self.subtract(pair, relation)?;
        control.tick((10 + 3 * relation.len()) * self.rules.slowness)?;
        if !self.is_new(relation, pair)? {
            return Ok(());
        }
        self.pending.push(Pending::new(T::priority(relation, &self.rules.generators), pair))
    }

    /// Notes the relation of a pair, and tells whether neither it nor its negative was noted lately.
    fn is_new(&mut self, relation: &[T], [first, second]: [u32; 2]) -> Result<bool> {
        const ODD: i64 = 0x5851_F42D_4C95_7F2D;
        let mix = |sum: i64, entry: &T| sum.wrapping_add(entry.digest()).wrapping_mul(ODD);
        let hash = (relation.iter().fold(0, mix).unsigned_abs() >> 31) as u32 | 1;
        let [known, pair @ ..] = self.note([hash, first, second]);
        if known != hash {
            return Ok(true);
        }
        let other = &mut Row::default()[..relation.len()];
        self.subtract(pair, other)?;
        let pairs = || other.iter().zip(relation);
        Ok(pairs().any(|(a, b)| a != b) && pairs().any(|(a, b)| a.negated() != *b))
    }

    /// Returns what the slot had.
    fn note(&mut self, entry: [u32; 3]) -> [u32; 3] {
        let slot = (u64::from(entry[0]) * self.seen.len() as u64) >> 32;
        std::mem::replace(&mut self.seen[slot as usize], entry)
    }

    fn grow_seen(&mut self, control: &Control) -> Result<()> {
        let wider = control.zeroed(WHAT, 4 * self.seen.len())?;
        for &entry in std::mem::replace(&mut self.seen, wider).iter().filter(|own| own[0] != 0) {
            self.note(entry);
            control.tick(4)?;
        }
        Ok(())
    }
}
