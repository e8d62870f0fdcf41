//! Buchberger's algorithm on relations, shortest first.
//!
//! The volume of the boxes tells whether the rules are a Gröbner basis, so nothing here must be
//! proved: an S-pair that is wrongly skipped costs only time.

use super::positive::positive_relation;
use super::rules::Rules;
use super::{Row, WHAT, attempt, row_of};
use crate::structures::lattice::{OVERFLOW, Pending};
use crate::structures::prelude::*;

/// Completes `rules` from `known` relations and a basis. Gives up if an exponent overflows, or once
/// the work is past the `allowance` for the number of minimal leading monomials so far.
pub(super) fn sieve<'a>(
    rules: Rules,
    known: impl Iterator<Item = &'a [i64]>,
    basis: &'a [i64],
    allowance: impl Fn(usize) -> u64,
    control: &Control,
) -> Result<Option<Rules>> {
    let (width, start) = (rules.generators.len(), control.work_done());
    let mut positive = positive_relation(basis, &rules);
    let (pending, seen) = (Queue::new(WHAT, control), control.zeroed(WHAT, 64)?);
    let mut sieve = Sieve { rules, pending, seen, partners: control.buffer(WHAT) };
    let mut given = known.chain(basis.chunks_exact(width)).map(row_of);
    // The positive relation is long, so it comes last, once there are many rules to reduce it.
    while let Some(mut row) = given.next().or_else(|| sieve.next_pair().or_else(|| positive.take()))
    {
        let left = allowance(sieve.rules.iter().len()).saturating_sub(control.work_done() - start);
        if attempt(left, control, || sieve.add(&mut row[..width], control))?.is_err() {
            return Ok(None);
        }
    }
    Ok(Some(sieve.rules))
}

struct Sieve {
    rules: Rules,
    pending: Queue<Pending>,
    /// Hashes of recent S-pairs, each in the slot that its top bits give.
    seen: Buffer<u64>,
    partners: Buffer<usize>,
}

impl Sieve {
    fn add(&mut self, row: &mut [i64], control: &Control) -> Result<()> {
        control.tick(60)?;
        if !self.rules.add(row, &mut self.partners, control)? {
            return Ok(());
        }
        let number = Pending::source(self.rules.made() - 1)?;
        if 16 * self.rules.made() > self.seen.len() {
            self.grow_seen(control)?;
        }
        self.is_new(row);
        for index in 0..self.partners.len() {
            let pair = [self.partners[index] as u32, number];
            let other = self.rules.rule(self.partners[index]);
            control.tick(4 + row.len())?;
            if row.iter().zip(other).fold(false, |meet, (&own, &other)| meet | (own.min(other) > 0))
            {
                self.enqueue(pair, control)?;
            }
        }
        control.report(WHAT, number.into(), 0);
        Ok(())
    }

    fn next_pair(&mut self) -> Option<Row> {
        let pair = self.pending.pop()?.sources();
        self.subtract(pair).ok()
    }

    fn subtract(&self, pair: [u32; 2]) -> Result<Row> {
        let [first, second] = pair.map(|number| self.rules.rule(number as usize));
        let mut relation = Row::default();
        for ((entry, &first), &second) in relation.iter_mut().zip(first).zip(second) {
            *entry = first.checked_sub(second).and_then(negatable).ok_or(OVERFLOW)?;
        }
        Ok(relation)
    }

    fn enqueue(&mut self, pair: [u32; 2], control: &Control) -> Result<()> {
        let relation = &self.subtract(pair)?[..self.rules.generators.len()];
        control.tick(10 + 3 * relation.len())?;
        if !self.is_new(relation) {
            return Ok(());
        }
        self.pending.push(Pending::new(self.rules.degree(relation), pair))
    }

    /// Notes a relation, and tells whether neither it nor its negative was noted lately.
    fn is_new(&mut self, relation: &[i64]) -> bool {
        const ODD: i64 = 0x5851_F42D_4C95_7F2D;
        let linear =
            relation.iter().fold(0, |sum: i64, &entry| sum.wrapping_add(entry).wrapping_mul(ODD));
        self.note(linear.unsigned_abs() << 1)
    }

    fn note(&mut self, hash: u64) -> bool {
        let slot = (hash >> (64 - self.seen.len().ilog2())) as usize;
        std::mem::replace(&mut self.seen[slot], hash) != hash
    }

    fn grow_seen(&mut self, control: &Control) -> Result<()> {
        let wider = control.zeroed(WHAT, 4 * self.seen.len())?;
        for &hash in std::mem::replace(&mut self.seen, wider).iter() {
            self.note(hash);
            control.tick(2)?;
        }
        Ok(())
    }
}
