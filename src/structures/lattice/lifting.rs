//! A Graver basis by projecting and lifting (Hemmecke): that of the first coordinates of the
//! lattice, then of one more, and so on. `docs/algorithms/affine.md` has the proof.

use crate::structures::prelude::*;

pub(super) const WHAT: &str = "a Graver basis";
const OVERFLOW: Error = Error::Overflow("an entry of a Graver basis");

/// From a basis of the lattice. Of two opposite vectors the result has one.
pub(super) fn lifted(basis: &[i64], grading: &[i64], control: &Control) -> Result<Buffer<i64>> {
    let width = grading.len();
    let (echelon, axes) = echelon(basis, grading, control)?;
    let mut vectors = control.buffer(WHAT);
    for axis in 0..width {
        let lift = Lift {
            width,
            axis,
            pivots: echelon.get(axis * width..).unwrap_or_default(),
            vectors: control.buffer(WHAT),
            reducers: Dominance::new(2 * axis + 1, control)?,
            parts: control.zeroed(WHAT, 2 * axis + 1)?,
            members: control.buffer(WHAT),
            levels: control.buffer(WHAT),
            control,
        };
        vectors = lift.run(&vectors)?;
    }
    let mut own = control.zeroed(WHAT, width)?;
    for vector in vectors.chunks_exact_mut(width) {
        own.copy_from_slice(vector);
        scatter(&own, &axes, vector);
        control.tick(2 * width)?;
    }
    Ok(vectors)
}

/// A triangular basis with positive pivots, and the order of coordinates that it has. Small pivots
/// keep the early bases small, and so do heavy generators, which have small entries.
fn echelon(
    basis: &[i64],
    grading: &[i64],
    control: &Control,
) -> Result<(Buffer<i64>, Buffer<usize>)> {
    let width = grading.len();
    let (mut rows, mut axes) = (control.copied(WHAT, basis)?, control.collected(WHAT, 0..width)?);
    for pivot in 0..basis.len() / width {
        let divisor = |axis: usize| {
            rows[pivot * width..].chunks_exact(width).fold(0, |gcd, row| row[axis].gcd(&gcd))
        };
        let usable = (pivot..width).map(|axis| (divisor(axis), -grading[axes[axis]], axis));
        let (.., axis) = usable.filter(|own| own.0 > 0).min().expect("the rows are independent");
        control.tick(10 * rows.len())?;
        axes.swap(pivot, axis);
        rows.chunks_exact_mut(width).for_each(|row| row.swap(pivot, axis));
        let (own, later) = rows[pivot * width..].split_at_mut(width);
        // Reducing all rows by the least keeps them shorter than pairs of rows would.
        while let Some(least) = later
            .chunks_exact_mut(width)
            .filter(|row| row[pivot] != 0)
            .min_by_key(|row| row[pivot].abs())
        {
            if own[pivot] == 0 || least[pivot].abs() < own[pivot].abs() {
                own.swap_with_slice(least);
            }
            for row in later.chunks_exact_mut(width) {
                subtract_multiple(row, row[pivot] / own[pivot], own).ok_or(OVERFLOW)?;
            }
            control.tick(2 * later.len())?;
        }
        let sign = own[pivot].signum();
        own.iter_mut().for_each(|entry| *entry *= sign);
    }
    Ok((rows, axes))
}

/// A vector that is positive on the new axis, with the signs of its first 32 earlier coordinates.
#[derive(Clone, Copy)]
struct Member {
    signs: u64,
    start: usize,
}

/// The step from the coordinates before `axis` to those up to it.
struct Lift<'a> {
    width: usize,
    axis: usize,
    /// The rows of the triangular basis that start at `axis` or later.
    pivots: &'a [i64],
    vectors: Buffer<i64>,
    /// Holds the positive and the negative part of each vector, up to `axis`.
    reducers: Dominance,
    parts: Buffer<i64>,
    /// The members, by ascending norm on the earlier coordinates.
    members: Buffer<Member>,
    /// Each norm, with where its members start.
    levels: Buffer<(i128, usize)>,
    control: &'a Control<'a>,
}

impl Lift<'_> {
    /// Takes sums by ascending norm, so a sum that nothing reduces is minimal.
    fn run(mut self, earlier: &[i64]) -> Result<Buffer<i64>> {
        let (width, axis, control) = (self.width, self.axis, self.control);
        let mut by_norm = control.reserved(WHAT, earlier.len() / width)?;
        for vector in earlier.chunks_exact(width) {
            let norm: i128 = vector[..axis].iter().map(|&entry| i128::from(entry.abs())).sum();
            by_norm.push((norm, vector))?;
        }
        by_norm.make_set(control)?;
        let (mut waiting, mut vector) = (&by_norm[..], control.zeroed(WHAT, width)?);
        let mut pairs = Queue::<(i128, usize, usize)>::new(WHAT, control);
        let least = |pairs: &Queue<_>, waiting: &[(i128, _)]| {
            let of_pairs = pairs.least().map(|(norm, _, _)| norm);
            of_pairs.into_iter().chain(waiting.first().map(|own| own.0)).min()
        };
        while let Some(norm) = least(&pairs, waiting) {
            let start = self.members.len();
            while let Some((&(_, own), rest)) = waiting.split_first().filter(|own| own.0.0 == norm)
            {
                vector.copy_from_slice(own);
                self.add_lifts(&mut vector)?;
                waiting = rest;
            }
            while pairs.least().is_some_and(|pair| pair.0 == norm)
                && let Some((_, first, second)) = pairs.pop()
            {
                self.add_differences([first, second], start, &mut vector)?;
                if second < first {
                    let next_norm = self.levels[first].0 + self.levels[second + 1].0;
                    pairs.push((next_norm, first, second + 1))?;
                }
            }
            if self.members.len() > start {
                self.levels.push((norm, start))?;
                pairs.push((norm + self.levels[0].0, self.levels.len() - 1, 0))?;
            }
            control.report(WHAT, (self.vectors.len() / width) as u64, 0);
        }
        self.vectors.append(self.pivots.get(..width).unwrap_or_default())?;
        Ok(self.vectors)
    }

    /// Where `axis` has a pivot p, a vector has the two lifts r and r − p.
    fn add_lifts(&mut self, vector: &mut [i64]) -> Result<()> {
        let Some(pivot) = self.pivots.get(..self.width) else { return self.add(vector) };
        let multiple = vector[self.axis].div_euclid(pivot[self.axis]);
        subtract_multiple(vector, multiple, pivot).ok_or(OVERFLOW)?;
        let (mut other, has_two) = (self.control.copied(WHAT, vector)?, vector[self.axis] > 0);
        self.add(vector)?;
        subtract_multiple(&mut other, 1, pivot).ok_or(OVERFLOW)?;
        if has_two { self.add(&mut other) } else { Ok(()) }
    }

    /// Tries each difference of a member of one level and one of the other that have the same sign
    /// on `axis` alone. The last level ends at `end`.
    fn add_differences(&mut self, pair: [usize; 2], end: usize, vector: &mut [i64]) -> Result<()> {
        let members = |level: usize| {
            self.levels[level].1..self.levels.get(level + 1).map_or(end, |next| next.1)
        };
        let ([firsts, seconds], axis) = (pair.map(members), self.axis);
        for own in firsts {
            let (Member { signs, start }, others) =
                (self.members[own], seconds.start..seconds.end.min(own));
            self.control.tick(4 + others.len())?;
            for other in others {
                if signs & self.members[other].signs != 0 {
                    continue;
                }
                let [a, b] =
                    [start, self.members[other].start].map(|at| &self.vectors[at..][..self.width]);
                let (a, b) = if a[axis] >= b[axis] { (a, b) } else { (b, a) };
                if (32..axis).any(|at| a[at].signum() * b[at].signum() > 0) {
                    continue;
                }
                // Entries are below 2^62, so no difference overflows.
                vector.iter_mut().zip(a.iter().zip(b)).for_each(|(own, (a, b))| *own = a - b);
                self.write_parts(vector);
                if !self.reducers.has_below(&self.parts, self.control)? {
                    self.add(vector)?;
                }
            }
        }
        Ok(())
    }

    #[inline]
    fn write_parts(&mut self, vector: &[i64]) {
        for (parts, &entry) in self.parts.chunks_exact_mut(2).zip(vector) {
            (parts[0], parts[1]) = (entry.max(0), (-entry).max(0));
        }
        self.parts[2 * self.axis] = vector[self.axis];
    }

    fn add(&mut self, vector: &mut [i64]) -> Result<()> {
        if vector[self.axis] < 0 {
            negate(vector);
        }
        // The coordinates that are not yet lifted would grow without this.
        for (row, axis) in self.pivots.chunks_exact(self.width).zip(self.axis..).skip(1) {
            subtract_multiple(vector, vector[axis] / row[axis], row).ok_or(OVERFLOW)?;
            self.control.tick(4 + self.width)?;
        }
        narrow(vector.iter().map(|&entry| 2 * i128::from(entry.abs())).sum::<i128>(), WHAT)?;
        let start = self.vectors.len();
        self.vectors.append(vector)?;
        self.write_parts(vector);
        self.reducers.insert(&self.parts, self.control)?;
        if vector[self.axis] > 0 {
            let earlier = self.parts[..2 * self.axis].iter().take(64);
            let signs = earlier.fold(0, |signs, &part| signs << 1 | u64::from(part > 0));
            return self.members.push(Member { signs, start });
        }
        negate(vector);
        self.write_parts(vector);
        self.reducers.insert(&self.parts, self.control)
    }
}
