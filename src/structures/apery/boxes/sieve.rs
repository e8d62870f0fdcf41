//! Buchberger's algorithm on relations, shortest first.
//!
//! The volume of the boxes tells whether the rules are complete, so nothing here must be proved: a
//! pair that is wrongly skipped costs only time.

use super::positive::positive_relation;
use super::rules::{Rules, difference};
use super::{Row, WHAT, attempt};
use crate::containers::queue::Queue;
use crate::control::Buffer;
use crate::structures::lattice::Pending;
use crate::{Control, Result};

/// Completes `rules` from `known` relations and a basis. Gives up once the work is past what
/// `allowance` grants to the number of minimal leads so far, or if an exponent overflows.
pub(super) fn sieve<'a>(
    rules: Rules,
    known: impl Iterator<Item = &'a [i64]>,
    basis: &'a [i64],
    allowance: impl Fn(usize) -> u64,
    control: &Control,
) -> Result<Option<Rules>> {
    let (width, start) = (rules.generators().len(), control.work_done());
    let mut positive = positive_relation(basis, &rules);
    let mut sieve = Sieve::new(rules, control)?;
    let add = |sieve: &mut Sieve, relation: &[i64]| {
        let left = allowance(sieve.rules.iter().len()).saturating_sub(control.work_done() - start);
        Ok(attempt(left, control, || sieve.add(&relation[..width], control))?.is_ok())
    };
    for relation in known.chain(basis.chunks_exact(width)) {
        if !add(&mut sieve, relation)? {
            return Ok(None);
        }
    }
    // The positive relation is long, so it comes once there are many rules to lower it.
    while let Some(relation) = sieve.next_pair().or_else(|| positive.take()) {
        if !add(&mut sieve, &relation)? {
            return Ok(None);
        }
    }
    Ok(Some(sieve.rules))
}

struct Sieve {
    rules: Rules,
    pending: Queue<Pending>,
    /// Hashes of recent differences, each in the slot that its top bits give.
    seen: Buffer<u64>,
    partners: Buffer<usize>,
}

impl Sieve {
    fn new(rules: Rules, control: &Control) -> Result<Self> {
        Ok(Self {
            rules,
            pending: Queue::new(WHAT, control),
            seen: control.zeroed(WHAT, 64)?,
            partners: control.buffer(WHAT),
        })
    }

    fn add(&mut self, relation: &[i64], control: &Control) -> Result<()> {
        let mut row = Row::default();
        let row = &mut row[..relation.len()];
        row.copy_from_slice(relation);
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
        control.report("a Gröbner basis", number.into(), 0);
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
            *entry = difference(first, second)?;
        }
        Ok(relation)
    }

    fn enqueue(&mut self, pair: [u32; 2], control: &Control) -> Result<()> {
        let relation = &self.subtract(pair)?[..self.rules.generators().len()];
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
