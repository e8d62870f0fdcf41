//! Weights by choosing one binary digit of every coordinate at a time, from the lowest.
//!
//! After j rounds, row m holds the weights of the vectors with coordinates below 2^j whose value is
//! m 2^j + (n mod 2^j). Few rows can have any, and at the end row 0 is that of n.

use super::search::WEIGHT;
use super::{WHAT, Weighted};
use crate::invariants::factorizations::series::{add, limbs_for};
use crate::invariants::prelude::*;

/// Cells, or words of bits, between two ticks.
const CHUNK: usize = 1 << 12;

/// What a row holds for each weight.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cell {
    /// Whether a vector has it.
    Bit,
    /// How many do.
    Count,
}

pub(super) struct Halving<'a> {
    terms: &'a [Weighted],
    n: i64,
    cell: Cell,
    limbs: usize,
    /// The terms with the least and the greatest weight for their value.
    lightest: Weighted,
    heaviest: Weighted,
    pub work: u64,
}

/// Cell 0 of a row stands for its `base`, and the cells from `used` on are empty.
#[derive(Clone, Copy)]
struct Row {
    base: i128,
    used: usize,
}

struct Table {
    rows: Buffer<Row>,
    row_len: usize,
    words: Buffer<u64>,
}

impl<'a> Halving<'a> {
    /// Fails if the tables would not fit. `n` is not negative.
    pub(super) fn new(
        terms: &'a [Weighted],
        n: &BigInt,
        cell: Cell,
        control: &Control,
    ) -> Result<Self> {
        let generators = control.collected(WHAT, terms.iter().map(|term| term.0))?;
        let by_ratio = |a: &Weighted, b: &Weighted| wide_mul(a.1, b.0).cmp(&wide_mul(b.1, a.0));
        let mut plan = Self {
            terms,
            limbs: limbs_for(&generators, n),
            n: narrow(n.clone(), "an element for halving")?,
            cell,
            lightest: terms.iter().copied().min_by(by_ratio).unwrap_or((1, 0)),
            heaviest: terms.iter().copied().max_by(by_ratio).unwrap_or((1, 0)),
            work: 0,
        };
        let (mut rows, mut held) = (1, 0usize);
        for round in 0..plan.rounds() {
            let row_len;
            (rows, row_len) = plan.shape(round, rows);
            let bytes = rows.saturating_mul(row_len.saturating_add(4)).saturating_mul(8);
            control.afford(WHAT, held.saturating_add(bytes))?;
            plan.work = plan.work.saturating_add((bytes / 4).saturating_mul(terms.len()) as u64);
            (rows, held) = (rows.div_ceil(2), bytes);
        }
        Ok(plan)
    }

    fn rounds(&self) -> u32 {
        i64::BITS - self.n.leading_zeros()
    }

    fn value(&self, round: u32, row: usize) -> i64 {
        ((row as i64) << round) + (self.n & ((1 << round) - 1))
    }

    fn words_for(&self, cells: usize) -> usize {
        if self.cell == Cell::Bit { cells.div_ceil(64) } else { cells.saturating_mul(self.limbs) }
    }

    /// The rows of a round that starts with `rows`, and the words of each. A row has a word to spare.
    fn shape(&self, round: u32, rows: usize) -> (usize, usize) {
        let rows = self.terms.iter().fold(rows, |rows, term| rows.saturating_add(size(term.0)));
        let rows = rows.min(size(self.n >> round) + 1);
        let greatest = self.value(round, rows - 1);
        let span = bound(greatest, self.heaviest) - bound(greatest, self.lightest);
        (rows, self.words_for(size(span + 3)).saturating_add(1))
    }

    /// Passes each weight of `n`, ascending, to `visit` with its count, which is 1 for a bit.
    pub(super) fn for_each_weight(
        &self,
        control: &Control,
        visit: &mut dyn FnMut(i64, BigInt) -> Result<()>,
    ) -> Result<()> {
        let rows = control.copied(WHAT, &[Row { base: 0, used: 1 }])?;
        let mut table =
            Table { rows, row_len: self.limbs, words: control.zeroed(WHAT, self.limbs)? };
        table.words[0] = 1;
        let mut parity = 0;
        for round in 0..self.rounds() {
            control.report(WHAT, round.into(), self.rounds().into());
            table = self.every_other_row(&table, parity, round, control)?;
            for &(generator, weight) in self.terms {
                for row in (size(generator)..table.rows.len()).rev() {
                    let rise = i128::from(weight) << round;
                    self.add_row(&mut table, (row - size(generator), row), rise, control)?;
                }
            }
            parity = (self.n >> round & 1) as usize;
        }
        let Some(&Row { base, used }) = table.rows.get(parity) else { return Ok(()) };
        let words = &table.words[parity * table.row_len..][..self.words_for(used)];
        let mut found = |cell: usize, count| visit(narrow(base + cell as i128, WEIGHT)?, count);
        let stride = if self.cell == Cell::Bit { 1 } else { self.limbs };
        for (index, limbs) in words.chunks(stride).enumerate() {
            control.tick(2 * stride)?;
            match self.cell {
                Cell::Bit => {
                    members(limbs[0]).try_for_each(|bit| found(64 * index + bit, 1.into()))?
                }
                Cell::Count if limbs.iter().all(|&limb| limb == 0) => {}
                Cell::Count => found(index, from_limbs(limbs))?,
            }
        }
        Ok(())
    }

    /// The table with which a round starts.
    fn every_other_row(
        &self,
        old: &Table,
        parity: usize,
        round: u32,
        control: &Control,
    ) -> Result<Table> {
        let (count, row_len) = self.shape(round, old.rows.len().div_ceil(2));
        let mut words = control.zeroed(WHAT, count.saturating_mul(row_len))?;
        let mut rows = control.reserved(WHAT, count)?;
        for (index, row) in words.chunks_exact_mut(row_len).enumerate() {
            let used = old.rows.get(2 * index + parity).map_or(0, |row| row.used);
            rows.push(Row { base: bound(self.value(round, index), self.lightest), used })?;
            control.tick(30)?;
            if used > 0 {
                let source =
                    &old.words[(2 * index + parity) * old.row_len..][..self.words_for(used)];
                for (target, source) in row.chunks_mut(CHUNK).zip(source.chunks(CHUNK)) {
                    target[..source.len()].copy_from_slice(source);
                    control.tick(2 * source.len())?;
                }
            }
        }
        Ok(Table { rows, row_len, words })
    }

    /// Adds a row to a later one, with its weights raised by `rise`.
    fn add_row(
        &self,
        table: &mut Table,
        (from, to): (usize, usize),
        rise: i128,
        control: &Control,
    ) -> Result<()> {
        let Row { base, used } = table.rows[from];
        control.tick(4)?;
        if used == 0 {
            return Ok(());
        }
        let shift = (base + rise - table.rows[to].base) as usize;
        table.rows[to].used = table.rows[to].used.max(shift + used);
        let (earlier, later) = table.words.split_at_mut(to * table.row_len);
        let source = &earlier[from * table.row_len..][..self.words_for(used)];
        let target = &mut later[..table.row_len];
        if self.cell == Cell::Count {
            // No count outgrows its limbs, so no carry passes from one to the next.
            let targets = target[shift * self.limbs..].chunks_mut(CHUNK * self.limbs);
            for (target, source) in targets.zip(source.chunks(CHUNK * self.limbs)) {
                add(target, source);
                control.tick(source.len())?;
            }
            return Ok(());
        }
        for (index, source) in source.chunks(CHUNK).enumerate() {
            let target = &mut target[shift / 64 + index * CHUNK..];
            target.iter_mut().zip(source).for_each(|(word, low)| *word |= low << (shift % 64));
            let spills = source.iter().map(|high| high >> 1 >> (63 - shift % 64));
            target[1..].iter_mut().zip(spills).for_each(|(word, spill)| *word |= spill);
            control.tick(source.len())?;
        }
        Ok(())
    }
}

/// The weight of `value` if it could be made of this term alone, rounded down.
fn bound(value: i64, (generator, weight): Weighted) -> i128 {
    Integer::div_floor(&wide_mul(value, weight), &generator.into())
}
