//! The divisors of an element of an affine monoid, and recurrences over them (docs/algorithms/affine.md).

use crate::structures::lattice::sumset::least_sums;
use crate::structures::prelude::*;

const WHAT: &str = "the divisors";

const NONE: usize = usize::MAX;

/// Elements in lexicographic order, so that each comes after its own divisors.
pub(crate) struct Divisors {
    dimension: usize,
    width: usize,
    points: Buffer<i64>,
    /// For each element and atom: the number of their difference, or [`NONE`].
    lower: Buffer<usize>,
}

impl Divisors {
    pub(crate) fn new(atoms: &[i64], x: &[i64], control: &Control) -> Result<Self> {
        Self::below(atoms, x, control)?.keep_divisors_of(x, control)
    }

    /// The elements at most `x` in every coordinate. Adding an atom keeps the order, so the list
    /// is the merge of its own translates.
    pub(crate) fn below(atoms: &[i64], x: &[i64], control: &Control) -> Result<Self> {
        let (dimension, width) = (x.len(), atoms.len() / x.len());
        let mut list =
            Self { dimension, width, points: control.buffer(WHAT), lower: control.buffer(WHAT) };
        let mut sources = control.zeroed::<usize>(WHAT, width)?;
        let mut least = control.zeroed::<i64>(WHAT, dimension)?;
        let mut found = x.iter().all(|&coordinate| coordinate >= 0);
        while found {
            for (source, atom) in sources.iter_mut().zip(atoms.chunks_exact(dimension)) {
                let matches =
                    *source < list.len() && list.sum(*source, atom).eq(least.iter().copied());
                list.lower.push(if matches { *source } else { NONE })?;
                *source += usize::from(matches);
            }
            list.points.append(&least)?;
            if list.len() == DIVISORS_BEFORE_BOUND {
                let more = least_sums(atoms, x, control)?.saturating_sub(list.len());
                control.afford(WHAT, more.saturating_mul(8 * (dimension + width)))?;
            }
            found = false;
            for (source, atom) in sources.iter_mut().zip(atoms.chunks_exact(dimension)) {
                let fits = |source: usize| {
                    let mut sums = list.point(source).iter().zip(atom).zip(x);
                    sums.all(|((own, atom), bound)| *atom <= bound - own)
                };
                while *source < list.len() && !fits(*source) {
                    *source += 1;
                }
                let sum = || list.sum(*source, atom);
                if *source < list.len() && (!found || sum().lt(least.iter().copied())) {
                    least.iter_mut().zip(sum()).for_each(|(least, sum)| *least = sum);
                    found = true;
                }
            }
            control.report(WHAT, list.len() as u64, 0);
            control.tick(width * (10 + 2 * dimension))?;
        }
        Ok(list)
    }

    fn keep_divisors_of(mut self, x: &[i64], control: &Control) -> Result<Self> {
        let mut numbers = control.filled(WHAT, self.len(), NONE)?;
        if self.points.ends_with(x) {
            numbers[self.len() - 1] = 0;
        }
        for element in (0..self.len()).rev() {
            if numbers[element] != NONE {
                self.lower_of(element).for_each(|(_, lower)| numbers[lower] = 0);
            }
            control.tick(2 * self.width)?;
        }
        let mut kept = 0;
        for element in 0..numbers.len() {
            if numbers[element] == NONE {
                continue;
            }
            numbers[element] = kept;
            let start = element * self.dimension;
            self.points.copy_within(start..start + self.dimension, kept * self.dimension);
            for atom in 0..self.width {
                let lower = self.lower[element * self.width + atom];
                self.lower[kept * self.width + atom] = numbers.get(lower).copied().unwrap_or(NONE);
            }
            kept += 1;
            control.tick(8 + 2 * self.width)?;
        }
        self.points.truncate(kept * self.dimension);
        self.lower.truncate(kept * self.width);
        Ok(self)
    }

    pub(crate) fn len(&self) -> usize {
        self.points.len() / self.dimension
    }

    pub(crate) fn point(&self, element: usize) -> &[i64] {
        &self.points[element * self.dimension..][..self.dimension]
    }

    fn sum<'a>(&'a self, element: usize, atom: &'a [i64]) -> impl Iterator<Item = i64> {
        self.point(element).iter().zip(atom).map(|(own, atom)| own + atom)
    }

    /// Each atom that divides the element, with the number of the difference.
    pub(crate) fn lower_of(&self, element: usize) -> impl Iterator<Item = (usize, usize)> {
        let row = &self.lower[element * self.width..][..self.width];
        row.iter().copied().enumerate().filter(|&(_, lower)| lower != NONE)
    }

    pub(crate) fn into_vectors(self) -> Vectors {
        Vectors::from_buffer(self.dimension, self.points)
    }

    /// The number of factorizations of each divisor, or `usize::MAX` if there are more.
    pub(crate) fn counts(&self, control: &Control) -> Result<Buffer<usize>> {
        self.counts_by(|own: &mut usize, lower| *own = own.saturating_add(*lower), |_| 2, control)
    }

    /// The number of factorizations of each divisor.
    pub(crate) fn exact_counts(&self, control: &Control) -> Result<Buffer<BigInt>> {
        self.counts_by(|own, lower| *own += lower, |sum| 8 + 4 * digit_bytes(sum), control)
    }

    /// Counts the factorizations over the first i atoms, for each i in turn. `work` is the cost of an addition.
    fn counts_by<T: From<u8>>(
        &self,
        add: impl Fn(&mut T, &T),
        work: impl Fn(&T) -> usize,
        control: &Control,
    ) -> Result<Buffer<T>> {
        let start = (0..self.len()).map(|element| u8::from(element == 0).into());
        let mut counts = control.collected(WHAT, start)?;
        for atom in 0..self.width {
            for element in 0..self.len() {
                let (earlier, own) = counts.split_at_mut(element);
                if let Some(lower) = earlier.get(self.lower[element * self.width + atom]) {
                    add(&mut own[0], lower);
                }
                control.tick(work(&own[0]))?;
            }
        }
        Ok(counts)
    }

    /// The least and the greatest length of each divisor.
    pub(crate) fn extreme_lengths(&self, control: &Control) -> Result<Buffer<(i64, i64)>> {
        let mut ends = control.reserved::<(i64, i64)>(WHAT, self.len())?;
        for element in 0..self.len() {
            let below =
                self.lower_of(element).map(|(_, lower)| (ends[lower].0 + 1, ends[lower].1 + 1));
            ends.push(below.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or_default())?;
            control.tick(3 * self.width)?;
        }
        Ok(ends)
    }

    /// The colexicographically last of the shortest or longest factorizations of the last divisor.
    pub(crate) fn extreme_factorization(
        &self,
        is_longest: bool,
        control: &Control,
    ) -> Result<Option<Buffer<i64>>> {
        let Some(mut element) = self.len().checked_sub(1) else { return Ok(None) };
        let ends = self.extreme_lengths(control)?;
        let mut factorization = control.zeroed(WHAT, self.width)?;
        let end = |element: usize| if is_longest { ends[element].1 } else { ends[element].0 };
        while let Some((atom, lower)) =
            self.lower_of(element).filter(|own| end(own.1) + 1 == end(element)).last()
        {
            (factorization[atom], element) = (factorization[atom] + 1, lower);
            control.tick(3 * self.width)?;
        }
        Ok(Some(factorization))
    }

    /// Each length of the last divisor, ascending, with its number of factorizations.
    pub(crate) fn length_counts(&self, control: &Control) -> Result<Buffer<(i64, BigInt)>> {
        let (ends, mut starts) = (self.extreme_lengths(control)?, control.filled(WHAT, 1, 0usize)?);
        for &(least, greatest) in ends.iter() {
            starts.push(starts[starts.len() - 1] + (greatest - least + 1) as usize)?;
        }
        let start = (0..starts[self.len()]).map(|at| u8::from(at == 0).into());
        let mut counts: Buffer<BigInt> = control.collected(WHAT, start)?;
        for atom in 0..self.width {
            for element in 0..self.len() {
                let lower = self.lower[element * self.width + atom];
                if lower != NONE {
                    let (earlier, own) = counts.split_at_mut(starts[element]);
                    let own = &mut own[(ends[lower].0 + 1 - ends[element].0) as usize..];
                    let below = &earlier[starts[lower]..starts[lower + 1]];
                    own.iter_mut().zip(below).for_each(|(own, below)| *own += below);
                    control.tick((8 + 4 * digit_bytes(&below[below.len() / 2])) * below.len())?;
                }
                control.tick(2)?;
            }
        }
        let Some(&(least, _)) = ends.last() else { return Ok(control.buffer(WHAT)) };
        let last = counts[starts[self.len() - 1]..].iter_mut().map(std::mem::take);
        control.try_collected(WHAT, (least..).zip(last).filter(|own| own.1 != BigInt::ZERO).map(Ok))
    }

    /// A factorization of the last divisor, which is the element itself.
    pub(crate) fn last_factorization(&self, control: &Control) -> Result<Option<Buffer<i64>>> {
        let Some(mut element) = self.len().checked_sub(1) else { return Ok(None) };
        let mut factorization = control.zeroed(WHAT, self.width)?;
        while let Some((atom, lower)) = self.lower_of(element).next() {
            factorization[atom] += 1;
            element = lower;
            control.tick(self.width)?;
        }
        Ok(Some(factorization))
    }

    /// For each divisor, the fewest leading atoms that factor it.
    pub(crate) fn atoms_needed(&self, control: &Control) -> Result<Buffer<usize>> {
        let mut needed = control.reserved::<usize>(WHAT, self.len())?;
        for element in 0..self.len() {
            let ways = self.lower_of(element).map(|(atom, lower)| needed[lower].max(atom + 1));
            needed.push(ways.min().unwrap_or(0))?;
            control.tick(2 * self.width)?;
        }
        Ok(needed)
    }

    /// A depth-first search from the last atom down. `needed`, from [`Self::atoms_needed`], avoids dead ends.
    pub(crate) fn for_each_factorization(
        &self,
        element: usize,
        needed: &[usize],
        control: &Control,
        mut visit: impl FnMut(&[i64]) -> Result<()>,
    ) -> Result<()> {
        let mut factorization = control.zeroed(WHAT, self.width)?;
        // What is left for the atoms up to each one.
        let mut rests = control.filled(WHAT, self.width, element)?;
        let (mut atom, mut fresh) = (self.width - 1, true);
        while atom < self.width {
            control.tick(6)?;
            if !fresh {
                rests[atom] = self.lower[rests[atom] * self.width + atom];
                factorization[atom] += 1;
            }
            if rests[atom] == NONE || needed[rests[atom]] > atom + 1 {
                factorization[atom] = 0;
                (atom, fresh) = (atom + 1, false);
            } else if rests[atom] == 0 {
                visit(&factorization)?;
                fresh = false;
            } else if needed[rests[atom]] <= atom {
                rests[atom - 1] = rests[atom];
                (atom, fresh) = (atom - 1, true);
            } else {
                fresh = false;
            }
        }
        Ok(())
    }

    /// L(y) = ⋃ (L(y − u) + 1), for each divisor y.
    pub(crate) fn length_sets(&self, control: &Control) -> Result<SetList> {
        const WHAT: &str = "the table of length sets";
        let (mut table, mut set) = (SetList::new(WHAT, self.len(), control)?, control.buffer(WHAT));
        for element in 0..self.len() {
            set.clear();
            if element == 0 {
                set.push(0)?;
            }
            for (_, lower) in self.lower_of(element) {
                set.extend(table.entry(lower).iter().map(|length| length + 1))?;
            }
            set.make_set(control)?;
            table.push(&set)?;
            control.report(WHAT, element as u64, self.len() as u64);
        }
        Ok(table)
    }
}
