//! The factorizations and lengths of single elements, by integer programs.

use super::estimates::simplex_volume;
use super::{Bounds, Point, Program, Side};
use crate::structures::prelude::*;

const WHAT: &str = "the factorizations";

/// The program of a list of generators, with the length as its last coordinate.
pub(crate) struct Fibers {
    program: Program,
    length: usize,
}

impl Fibers {
    /// For positive generators in any order.
    pub(crate) fn new(generators: &[i64], control: &Control) -> Result<Self> {
        let mut program = Program::new(generators, control)?;
        let length = program.add_form(|_| 1)?;
        Ok(Self { program, length })
    }

    /// Sets the degree to `n`, and gives the box of all factorizations.
    fn turn_to(&mut self, n: &BigInt) -> Result<Bounds> {
        self.program.set_degree(n.max(&BigInt::from(-1)))?;
        Ok(Bounds::natural(self.length))
    }

    pub(crate) fn contains(&mut self, n: &BigInt, control: &Control) -> Result<bool> {
        let bounds = self.turn_to(n)?;
        Ok(self.program.find(&bounds, control)?.is_some())
    }

    /// The greatest or the least length of `n`, over ascending generators.
    ///
    /// Among g other atoms some have a sum divisible by g. So past (g − 1) times the greatest other
    /// generator, the best factorizations use g, which is the least or the greatest one.
    pub(crate) fn extreme_length(
        &mut self,
        n: &BigInt,
        is_longest: bool,
        control: &Control,
    ) -> Result<Option<BigInt>> {
        let generators = self.program.generators();
        let last = generators[generators.len() - 1];
        let (own, side) = match is_longest {
            true => (generators[0], Side::High(self.length)),
            false => (last, Side::Low(self.length)),
        };
        let copies: BigInt = (n - wide_mul(own - 1, last)).max(BigInt::ZERO) / own;
        let bounds = self.turn_to(&(n - &copies * own))?;
        let best = self.program.extreme(&bounds, side, control)?;
        Ok(best.map(|point| copies + point[self.length]))
    }

    /// The first factorization in colexicographic order, or the first that differs from `previous`
    /// at `lowest` or later and comes after it.
    pub(crate) fn next_after(
        &mut self,
        n: &BigInt,
        previous: Option<(&[i128], usize)>,
        control: &Control,
    ) -> Result<Option<Point>> {
        let (all, count) = (self.turn_to(n)?, self.length);
        let lowest = previous.map_or(count - 1, |(_, lowest)| lowest);
        for level in lowest..count {
            let mut bounds = all;
            if let Some((previous, _)) = previous {
                bounds.low[level..count].copy_from_slice(&previous[level..]);
                bounds.high[level + 1..count].copy_from_slice(&previous[level + 1..]);
                bounds.low[level] += 1;
            }
            for at in (0..=level).rev() {
                match self.program.extreme(&bounds, Side::Low(at), control)? {
                    Some(point) if at <= 1 => return Ok(Some(point)),
                    Some(point) => (bounds.low[at], bounds.high[at]) = (point[at], point[at]),
                    None => break,
                }
            }
        }
        Ok(None)
    }

    /// A lower bound on the number of factorizations of `n`, for sizes that no count reaches in time.
    ///
    /// Rounding in a basis moves coordinate i by at most half the sum of its entries there. So every
    /// real solution that is so far from the walls rounds to a factorization, and those fill a simplex.
    pub(crate) fn least_count(&self, n: &BigInt) -> usize {
        let generators = self.program.generators();
        let divisor = gcd_of(generators.iter().copied());
        let walls: f64 = self.program.basis_degrees().sum();
        let edge = n.to_f64().unwrap_or(f64::MAX) * 0.999 - walls * 1.001;
        if edge <= 0.0 || n % divisor != BigInt::ZERO {
            return 0;
        }
        (simplex_volume(&generators[1..], edge) / (generators[0] / divisor) as f64) as usize
    }

    /// The number of factorizations of `n`. `admit` is given the count as it grows, and can refuse
    /// it.
    pub(crate) fn count(
        &mut self,
        n: &BigInt,
        control: &Control,
        admit: impl Fn(usize) -> Result<()>,
    ) -> Result<usize> {
        admit(self.least_count(n))?;
        let (mut bounds, mut count) = (self.turn_to(n)?, 0usize);
        self.program.for_each_line(&mut bounds, control, |line| {
            count = count.saturating_add(size(line.count));
            admit(count).map(|()| true)
        })?;
        Ok(count)
    }

    /// The `count` factorizations of `n`, end to end, in colexicographic order.
    pub(crate) fn list(
        &mut self,
        n: &BigInt,
        count: usize,
        control: &Control,
    ) -> Result<Buffer<i64>> {
        let (mut bounds, width) = (self.turn_to(n)?, self.length);
        let mut found = control.reserved::<i64>(WHAT, count.saturating_mul(width))?;
        self.program.for_each_line(&mut bounds, control, |line| {
            for point in (0..line.count).map(|z| line.point(z)) {
                narrow(point[width], "the length of a factorization")?;
                found.extend(point[..width].iter().map(|&entry| entry as i64))?;
                control.tick(30)?;
            }
            Ok(true)
        })?;
        let mut rows = control.collected(WHAT, found.chunks_exact(width))?;
        control.sort_by(&mut rows, |a, b| a.iter().rev().cmp(b.iter().rev()))?;
        let mut sorted = control.reserved(WHAT, found.len())?;
        for row in rows.iter() {
            sorted.append(row)?;
            control.tick(10)?;
        }
        Ok(sorted)
    }
}
