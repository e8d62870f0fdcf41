//! Z(n) for a range of n, by the disjoint-union recurrence. See docs/algorithms/factorizations.md.

use crate::invariants::prelude::*;

const WHAT: &str = "the table of factorizations";

pub(super) const OF_TABLE: Methods = Methods::of(&[Method::Paper]);

/// About how many integers are copied at a time.
const CHUNK: usize = 512;

impl Generators {
    /// Z(n) for each n of `range`, each in the order of [`Self::factorizations`].
    pub fn factorization_table(
        &self,
        range: RangeInclusive<i64>,
        control: &Control,
    ) -> Result<VectorTable> {
        let (width, len) = (self.generators().len(), table_len(&range));
        let admit = |vectors: usize| {
            control.admit(WHAT, vectors.saturating_mul(width), vectors.saturating_add(len))
        };
        let offsets = self.offsets(&range, control, admit)?;
        let mut values = control.untouched(WHAT, offsets[offsets.len() - 1] * width)?;
        self.write_table(range, &offsets, &mut values, control)?;
        Ok(VectorTable::new(offsets, Vectors::from_buffer(width, values)))
    }

    /// Writes the vectors of [`Self::factorization_table`] to the front of `out`, and returns its
    /// offsets. [`Self::denumerant_table`] tells how many vectors there are.
    pub fn factorization_table_into(
        &self,
        range: RangeInclusive<i64>,
        out: &mut [i64],
        control: &Control,
    ) -> Result<Vec<usize>> {
        self.factorization_table_in(range, out.len(), |_| Ok(out), control)
    }

    /// Asks `room` for as many of `capacity` integers as the table has.
    pub(crate) fn factorization_table_in<'a>(
        &self,
        range: RangeInclusive<i64>,
        capacity: usize,
        room: impl FnOnce(usize) -> Result<&'a mut [i64]>,
        control: &Control,
    ) -> Result<Vec<usize>> {
        let capacity = capacity / self.generators().len();
        let offsets = self.offsets(&range, control, |vectors| {
            if vectors > capacity {
                return Err(invalid!("the table has at least {vectors} vectors, and the buffer has room for {capacity}"));
            }
            Ok(())
        })?;
        let out = room(offsets[offsets.len() - 1] * self.generators().len())?;
        self.write_table(range, &offsets, out, control)?;
        Ok(offsets.into_vec())
    }

    /// Counts the vectors before each entry, giving `admit` the chance to refuse early.
    fn offsets(
        &self,
        range: &RangeInclusive<i64>,
        control: &Control,
        admit: impl Fn(usize) -> Result<()>,
    ) -> Result<Buffer<usize>> {
        control.method_among(OF_TABLE)?;
        admit(0)?;
        let mut offsets = control.reserved(WHAT, table_len(range).saturating_add(1))?;
        offsets.push(0)?;
        let mut total = 0usize;
        self.denumerants_by(range.clone(), Method::Auto, control, |_, count| {
            total = total.saturating_add(size(count));
            admit(total)?;
            offsets.push(total)
        })?;
        Ok(offsets)
    }

    /// A factorization of n whose last non-zero coordinate is i is e_i plus one of n − g_i that
    /// uses no later generator. In colexicographic order those come first in Z(n − g_i).
    fn write_table(
        &self,
        range: RangeInclusive<i64>,
        offsets: &[usize],
        out: &mut [i64],
        control: &Control,
    ) -> Result<()> {
        let (generators, from) = (self.generators(), *range.start());
        let width = generators.len();
        let mut search = Knapsack::new(generators, control)?;
        // From `width` − i on, this is e_i again and again.
        let chunk = CHUNK.next_multiple_of(width);
        let units = (0..chunk + width).map(|place| i64::from(place % width == 0));
        let units = control.collected(WHAT, units)?;
        for (entry, n) in range.enumerate() {
            control.report("listing factorizations", entry as u64, offsets.len() as u64 - 1);
            control.tick(4)?;
            let (mut start, end) = (offsets[entry] * width, offsets[entry + 1] * width);
            if start == end {
                continue;
            }
            if n == 0 || generators.iter().any(|&generator| (0..from).contains(&(n - generator))) {
                search.write_all(n.into(), &mut out[start..end], control)?;
                continue;
            }
            for (index, &generator) in
                generators.iter().enumerate().filter(|&(_, &generator)| generator <= n)
            {
                let earlier = entry - generator as usize;
                let source = offsets[earlier] * width..offsets[earlier + 1] * width;
                let (done, rest) = out.split_at_mut(start);
                let prefix = without_later_generators(&done[source], width, index);
                for (source, target) in prefix.chunks(chunk).zip(rest.chunks_mut(chunk)) {
                    let sums = source.iter().zip(&units[width - index..]).map(|(a, b)| a + b);
                    control.vector_unit().run(
                        #[inline(always)]
                        || target.iter_mut().zip(sums).for_each(|(slot, sum)| *slot = sum),
                    );
                    control.tick(source.len())?;
                }
                control.tick(4 * width)?;
                start += prefix.len();
            }
        }
        Ok(())
    }
}

/// The vectors at the front that are zero past `index`.
fn without_later_generators(vectors: &[i64], width: usize, index: usize) -> &[i64] {
    let (mut low, mut high) = (0, vectors.len() / width);
    while low < high {
        let middle = (low + high) / 2;
        if vectors[middle * width..][index + 1..width].iter().all(|&entry| entry == 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    &vectors[..low * width]
}
