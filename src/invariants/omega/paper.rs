//! ω as the paper computes it, from the maximal dynamic bullets of each integer (docs/algorithms/omega.md).

use super::source::Source;
use crate::invariants::prelude::*;

const WHAT: &str = "the dynamic bullets";

/// Values computed at a time.
const BLOCK: i64 = 256;

/// A bullet of x with value v is kept under its offset v − x, which lies in an Apéry set.
pub(super) struct DynamicBullets<'a> {
    generators: &'a [i64],
    apery: Arc<Apery>,
    offsets: Buffer<i128>,
    /// For each generator and offset: the offset of the image under the cover map.
    covers: Buffer<usize>,
    /// The greatest length at each offset, or 0, for the last n_k + 1 integers.
    ring: Buffer<u32>,
    /// ω of the last n_1 + `BLOCK` integers at most.
    values: Buffer<i64>,
    block: Range<i64>,
    start: i64,
    end: i64,
    settles_at: i64,
}

impl<'a> DynamicBullets<'a> {
    pub(super) fn new(semigroup: &'a Semigroup, last: i64, control: &Control) -> Result<Self> {
        let (generators, apery) = (semigroup.generators(), semigroup.apery(control)?);
        let mut offsets = control.buffer(WHAT);
        for &generator in generators {
            offsets.append(&apery.with_respect_to(generator, control)?)?;
            offsets.make_set(control)?;
        }
        let mut covers = control.reserved(WHAT, offsets.len().saturating_mul(generators.len()))?;
        for &generator in generators {
            for (index, offset) in offsets.iter().enumerate() {
                // A lower offset outside every Apéry set belongs to no bullet, and is never used.
                let lower = offset - i128::from(generator);
                let image = apery.contains(lower).then(|| offsets.binary_search(&lower).ok());
                covers.push(image.flatten().unwrap_or(index))?;
                control.tick(40)?;
            }
        }
        let start = -narrow(apery.frobenius_number(control)?, "the Frobenius number")?;
        let settles_at = control
            .by_default(|own| semigroup.paper_omega_bound(own))?
            .and_then(|bound| bound.to_i64())
            .map_or(i64::MAX, |bound| bound.saturating_add(1));
        let rows = size(generators[generators.len() - 1]) + 1;
        Ok(Self {
            generators,
            apery,
            covers,
            ring: control.zeroed(WHAT, rows.saturating_mul(offsets.len()))?,
            offsets,
            values: control.zeroed(WHAT, size(generators[0]))?,
            block: start..start,
            start,
            end: last.saturating_add(1).min(settles_at),
            settles_at,
        })
    }

    /// Fills the row of `x` in the ring, and returns ω(`x`).
    fn step(&mut self, x: i64, control: &Control) -> Result<i64> {
        let width = self.offsets.len();
        let rows = (self.ring.len() / width) as i64;
        let row_of = |x: i64| x.rem_euclid(rows) as usize * width;
        let row = row_of(x);
        self.ring[row..][..width].fill(0);
        if self.apery.contains((-x).into()) {
            return Ok(0);
        }
        for (&generator, covers) in self.generators.iter().zip(self.covers.chunks_exact(width)) {
            let empty_bullet = i128::from(generator - x);
            if self.apery.contains(empty_bullet) {
                let index = self.offsets.binary_search(&empty_bullet);
                let index = index.expect("it is in this generator's Apéry set");
                self.ring[row + index] = self.ring[row + index].max(1);
                continue;
            }
            let source = row_of(x - generator);
            for (index, &image) in covers.iter().enumerate() {
                let length = self.ring[source + index];
                let grown = length + u32::from((image == index) & (length > 0));
                self.ring[row + image] = self.ring[row + image].max(grown);
            }
            control.tick(width)?;
        }
        match self.ring[row..][..width].iter().copied().max().unwrap_or(0) {
            u32::MAX => Err(limit!("a dynamic bullet is past the fixed limit of 2^32 atoms")),
            longest => Ok(longest.into()),
        }
    }
}

impl Source for DynamicBullets<'_> {
    fn computed(&self) -> Range<i64> {
        self.block.clone()
    }

    fn exhausted(&self) -> bool {
        self.block.end >= self.end
    }

    fn advance(&mut self, _: i64, _: &mut [i64], control: &Control) -> Result<usize> {
        let (period, len) = (self.generators[0] as usize, self.values.len());
        self.values.copy_within(len - period.., 0);
        self.values.truncate(period);
        self.block = self.block.end..self.end.min(self.block.end + BLOCK);
        control.report(WHAT, self.block.start.abs_diff(self.start), self.end.abs_diff(self.start));
        for x in self.block.clone() {
            let value = self.step(x, control)?;
            self.values.push(value)?;
        }
        Ok(0)
    }

    fn copy(&self, first: i64, out: &mut [i64], control: &Control) -> Result<()> {
        let place = (self.generators[0] + first - self.block.start) as usize;
        out.copy_from_slice(&self.values[place..][..out.len()]);
        control.tick(out.len() / 2)
    }

    fn settled(&mut self, control: &Control) -> Result<Option<Buffer<i64>>> {
        let recent = &self.values[self.values.len() - self.generators[0] as usize..];
        let next = || control.collected(WHAT, recent.iter().map(|value| value + 1));
        (self.block.end >= self.settles_at).then(next).transpose()
    }
}
