//! A degree as a function of n: the greatest weight of a threshold that applies (docs/algorithms/catenary.md).

use crate::structures::prelude::*;

const WHAT: &str = "the thresholds of a degree";

/// The first and the last integer that thresholds are wanted for.
pub(crate) type Span = (i64, i128);

/// The degree is at least `weight` at `from`, and at `from` plus any multiple of the generator at
/// position `axis`.
#[derive(Clone, Copy)]
pub(crate) struct Threshold {
    pub from: i64,
    pub axis: Option<u32>,
    pub weight: i64,
}

pub(crate) struct Thresholds {
    generators: Buffer<i64>,
    /// By ascending `from`.
    pub list: Buffer<Threshold>,
    /// They are right for the integers from `first` to `limit`.
    pub first: i64,
    pub limit: i128,
}

keep_fields!(Thresholds: generators, list);

impl Thresholds {
    pub(crate) fn new(
        generators: &[i64],
        mut list: Buffer<Threshold>,
        (first, limit): Span,
        control: &Control,
    ) -> Result<Self> {
        control.sort_by(&mut list, |a, b| a.from.cmp(&b.from))?;
        Ok(Self { generators: control.copied(WHAT, generators)?, list, first, limit })
    }

    /// From here on every threshold is passed, so the degree is periodic.
    pub(crate) fn end(&self) -> i64 {
        self.list.last().map_or(0, |last| last.from.saturating_add(1)).max(self.first)
    }

    pub(crate) fn at(&self, n: &BigInt, control: &Control) -> Result<i64> {
        let residues = self.generators.iter().map(|&generator| big_div_rem(n, generator).1);
        let residues = control.collected(WHAT, residues)?;
        let small = i64::try_from(n).unwrap_or(i64::MAX);
        let mut degree = 0;
        for threshold in self.list.iter().take_while(|threshold| threshold.from <= small) {
            let applies = match threshold.axis.map(|axis| axis as usize) {
                Some(axis) => threshold.from % self.generators[axis] == residues[axis],
                None => *n == threshold.from.into(),
            };
            degree = if applies { degree.max(threshold.weight) } else { degree };
            control.tick(6)?;
        }
        Ok(degree)
    }

    /// The values from `first` on.
    pub(crate) fn cursor(self: Arc<Self>, first: i64, control: &Control) -> Result<DegreeCursor> {
        let tables =
            control.collected(WHAT, self.generators.iter().map(|_| control.buffer(WHAT)))?;
        Ok(DegreeCursor { thresholds: self, tables, passed: 0, next: first })
    }
}

pub(crate) struct DegreeCursor {
    thresholds: Arc<Thresholds>,
    /// For each generator and residue, the greatest weight passed; empty if there is none.
    tables: Buffer<Buffer<i64>>,
    passed: usize,
    next: i64,
}

impl DegreeCursor {
    pub(crate) fn seek(&mut self, next: i64) {
        if next < self.next {
            self.tables.iter_mut().for_each(Buffer::clear);
            self.passed = 0;
        }
        self.next = next;
    }

    /// The periodic tables, once every threshold is passed.
    pub(crate) fn final_tables(
        &mut self,
        control: &Control,
    ) -> Result<impl Iterator<Item = &[i64]>> {
        self.seek(i64::MAX);
        self.pass_up_to(i64::MAX, &mut [], control)?;
        Ok(self.tables.iter().map(|table| &**table).filter(|table| !table.is_empty()))
    }

    /// Passes the thresholds up to `last`, raising `block`, which starts at `next`, as it goes.
    fn pass_up_to(&mut self, last: i64, block: &mut [i64], control: &Control) -> Result<()> {
        while let Some(&Threshold { from, axis, weight }) =
            self.thresholds.list.get(self.passed).filter(|next| next.from <= last)
        {
            self.passed += 1;
            let mut stride = usize::MAX;
            if let Some(axis) = axis {
                stride = size(self.thresholds.generators[axis as usize]);
                let table = &mut self.tables[axis as usize];
                table.pad(stride, 0, control)?;
                table[from as usize % stride] = weight.max(table[from as usize % stride]);
            }
            if !block.is_empty() {
                let raised = block[(from - self.next) as usize..].iter_mut().step_by(stride);
                raised.for_each(|value| *value = weight.max(*value));
            }
            control.tick(12 + block.len() / stride)?;
        }
        Ok(())
    }
}

/// The degrees past the last threshold, each by a look-up for every generator.
pub(crate) struct Periodic {
    from: i64,
    limit: i128,
    tables: Buffer<Buffer<i64>>,
}

keep_fields!(Periodic: tables);

impl Periodic {
    pub(crate) fn new(thresholds: Arc<Thresholds>, control: &Control) -> Result<Self> {
        let (from, limit) = (thresholds.end(), thresholds.limit);
        let mut cursor = thresholds.cursor(i64::MAX, control)?;
        cursor.pass_up_to(i64::MAX, &mut [], control)?;
        Ok(Self { from, limit, tables: cursor.tables })
    }

    pub(crate) fn at(&self, n: &BigInt) -> Option<i64> {
        let tables = self.tables.iter().filter(|table| !table.is_empty());
        let degrees = tables.map(|table| table[big_div_rem(n, table.len() as i64).1 as usize]);
        let covered = *n > self.from.into() && i128::try_from(n).unwrap_or(i128::MAX) <= self.limit;
        covered.then(|| degrees.max().unwrap_or(0))
    }
}

impl Cursor for DegreeCursor {
    fn fill(&mut self, out: &mut [i64], control: &Control) -> Result<()> {
        for block in out.chunks_mut(BLOCK / 4) {
            self.pass_up_to(self.next.saturating_sub(1), &mut [], control)?;
            block.fill(0);
            for table in self.tables.iter().filter(|table| !table.is_empty()) {
                raise_periodically(block, self.next, table, control)?;
            }
            self.pass_up_to(self.next + (block.len() as i64 - 1), block, control)?;
            self.next = self.next.saturating_add(block.len() as i64);
            control.tick(block.len() / 2)?;
        }
        Ok(())
    }
}

/// `block[i] = max(block[i], table[(first + i) mod table.len()])`.
pub(crate) fn raise_periodically(
    block: &mut [i64],
    first: i64,
    table: &[i64],
    control: &Control,
) -> Result<()> {
    let phase = first.rem_euclid(table.len() as i64) as usize;
    let (head, rest) = block.split_at_mut((table.len() - phase).min(block.len()));
    control.vector_unit().run(
        #[inline(always)]
        || {
            max_plus::merge(head, &table[phase..]);
            for period in rest.chunks_mut(table.len()) {
                max_plus::merge(period, table);
            }
        },
    );
    control.tick(20 + block.len() / 2)
}
