//! Relations as rules that rewrite a factorization towards more copies of one generator.

use super::{Row, WHAT};
use crate::structures::lattice::OVERFLOW;
use crate::structures::lattice::lead_index::LeadIndex;
use crate::structures::prelude::*;

/// Subtracting a sum of steps many times can skip a leading monomial that Buchberger's algorithm
/// needs, so a reduction of at most this many steps does not.
const PLAIN_STEPS: u64 = 16;

/// Of two factorizations, the lower has more of the modulus, or as much and more of the last
/// generator in which they differ. A rule is a relation whose positive part is the higher side, and
/// so its leading monomial.
pub(crate) struct Rules {
    pub generators: Buffer<i64>,
    /// The position of the modulus among the generators.
    pub modulus: usize,
    /// Every rule ever made.
    vectors: Buffer<i64>,
    minimal: LeadIndex,
}

keep_fields!(Rules: generators, vectors, minimal);

impl Rules {
    pub(super) fn new(generators: &[i64], modulus: usize, control: &Control) -> Result<Self> {
        Ok(Self {
            generators: control.copied(WHAT, generators)?,
            modulus,
            vectors: control.buffer(WHAT),
            minimal: LeadIndex::new(generators.len(), control),
        })
    }

    /// The positions of the other generators.
    pub(super) fn axes(&self) -> impl DoubleEndedIterator<Item = usize> + Clone + use<> {
        (0..self.modulus).chain(self.modulus + 1..self.generators.len())
    }

    /// The rules made so far, the superseded ones included. Rules are numbered from 0.
    pub(super) fn made(&self) -> usize {
        self.vectors.len() / self.generators.len()
    }

    pub(super) fn rule(&self, number: usize) -> &[i64] {
        &self.vectors[number * self.generators.len()..][..self.generators.len()]
    }

    /// The rules whose leading monomials are minimal.
    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &[i64]> + Clone {
        self.minimal.rules().iter().map(|&number| self.rule(number))
    }

    /// The value of the positive part.
    pub(super) fn degree(&self, vector: &[i64]) -> i128 {
        weighted_sum(side(vector, 1), &self.generators)
    }

    /// The number of a rule whose leading monomial divides the positive part of `vector`.
    pub(super) fn reducer(&self, vector: &[i64], control: &Control) -> Result<Option<usize>> {
        control.tick(self.minimal.search_cost() + 2 * vector.len())?;
        Ok(self.minimal.find_divisor(vector))
    }

    /// Subtracts rules until no leading monomial divides the positive part of `vector`, which for a
    /// factorization gives its normal form. Returns whether it changed.
    ///
    /// A few rules can apply in a cycle for a very long time. The sum of the latest steps is itself
    /// a relation that lowers the vector, so it is subtracted as often as it can be.
    pub(crate) fn lower(&self, vector: &mut [i64], control: &Control) -> Result<bool> {
        let (mut steps, mut earlier) = (0u64, Row::default());
        while let Some(number) = self.reducer(vector, control)? {
            subtract_while_possible(vector, self.rule(number))?;
            steps += 1;
            control.tick(20 + 6 * vector.len())?;
            if steps > PLAIN_STEPS {
                let mut sum = Row::default();
                for ((sum, &before), &now) in sum.iter_mut().zip(&earlier).zip(&*vector) {
                    *sum = before.checked_sub(now).ok_or(OVERFLOW)?;
                }
                if !subtract_while_possible(vector, &sum)? && !steps.is_power_of_two() {
                    continue;
                }
            }
            earlier[..vector.len()].copy_from_slice(vector);
        }
        Ok(steps > 0)
    }

    /// Reduces both sides of a relation, and keeps what is left as a rule. Returns whether anything
    /// was, and then lists in `partners` the rules with which it must form S-pairs.
    pub(super) fn add(
        &mut self,
        relation: &mut [i64],
        partners: &mut Buffer<usize>,
        control: &Control,
    ) -> Result<bool> {
        self.orient(relation);
        self.lower(relation, control)?;
        loop {
            if relation.iter().all(|&entry| entry == 0) {
                return Ok(false);
            }
            negate(relation);
            if !self.lower(relation, control)? {
                break;
            }
        }
        self.orient(relation);
        self.insert(relation, partners, control).map(|()| true)
    }

    /// Keeps a rule whose leading monomial no other divides.
    pub(super) fn insert(
        &mut self,
        relation: &[i64],
        partners: &mut Buffer<usize>,
        control: &Control,
    ) -> Result<()> {
        let number = self.made();
        self.vectors.append(relation)?;
        self.minimal.insert(&lead_of(relation)[..relation.len()], number, partners, control)
    }

    /// Makes sure that a power of each generator but the modulus is a leading monomial.
    pub(super) fn bound_axes(&mut self, control: &Control) -> Result<()> {
        let (width, modulus) = (self.generators.len(), self.generators[self.modulus]);
        for axis in self.axes() {
            let mut power = Row::default();
            power[axis] = modulus;
            if self.reducer(&power[..width], control)?.is_none() {
                power[self.modulus] = -self.generators[axis];
                self.insert(&power[..width], &mut control.buffer(WHAT), control)?;
            }
        }
        Ok(())
    }

    /// The positions in the order in which they decide which factorization is the lower.
    pub(super) fn deciding(&self) -> impl Iterator<Item = usize> + use<> {
        [self.modulus].into_iter().chain(self.axes().rev())
    }

    fn orient(&self, relation: &mut [i64]) {
        let decisive = self.deciding().find(|&axis| relation[axis] != 0);
        if decisive.is_some_and(|axis| relation[axis] > 0) {
            negate(relation);
        }
    }
}

/// The positive part.
pub(super) fn lead_of(relation: &[i64]) -> Row {
    std::array::from_fn(|axis| relation.get(axis).map_or(0, |&entry| entry.max(0)))
}

/// Every entry of the result can be negated.
pub(super) fn narrowed(wide: &[i128]) -> Result<Row> {
    let mut row = Row::default();
    for (entry, &wide) in row.iter_mut().zip(wide) {
        *entry = negatable(wide).ok_or(OVERFLOW)?;
    }
    Ok(row)
}

/// Subtracts `step` as often as its positive part is below `vector`. Returns whether it ever is.
fn subtract_while_possible(vector: &mut [i64], step: &[i64]) -> Result<bool> {
    let pairs = || vector.iter().zip(step).filter(|pair| *pair.1 > 0);
    if pairs().any(|(own, step)| own < step) {
        return Ok(false);
    }
    let repeats = if pairs().any(|(own, step)| own - step < *step) {
        1
    } else {
        pairs().map(|(own, step)| own / step).min().unwrap_or(0)
    };
    subtract_multiple(vector, repeats, step).ok_or(OVERFLOW)?;
    Ok(repeats > 0)
}
