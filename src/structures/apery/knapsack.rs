//! The non-negative solutions of `a_1 g_1 + ... + a_k g_k = n`, in colexicographic order.

use crate::structures::apery::{self, UNREACHED};
use crate::structures::prelude::*;

/// One coordinate of the search.
#[derive(Clone, Copy)]
pub(crate) struct Level {
    weight: i64,
    /// The gcd of this weight and the earlier ones. It divides `rest`.
    divisor: i64,
    /// The gcd of the earlier weights must divide what is left, which fixes the coordinate modulo
    /// this.
    pub step: i64,
    /// The inverse of `weight / divisor` modulo `step`.
    inverse: i64,
    /// What this and the lower coordinates must add up to.
    rest: i128,
    /// That of the lower weights, which prunes well where they are close.
    spread: Spread,
}

impl Level {
    /// The gcd of the lower weights.
    pub(crate) fn lower_divisor(&self) -> i64 {
        self.divisor * self.step
    }

    /// The least coordinate that leaves a multiple of [`Self::lower_divisor`] of `rest`.
    #[inline(always)]
    pub(crate) fn least_coordinate(&self, rest: i128) -> i64 {
        if self.step == 1 {
            return 0;
        }
        let residue = div_rem(div_rem(rest, self.divisor).0, self.step).1;
        mul_mod(residue, self.inverse, self.step)
    }
}

/// The least and the greatest of some weights. A sum of l of them is between l times those.
#[derive(Clone, Copy)]
struct Spread {
    least: i64,
    greatest: i64,
    /// From here on those intervals leave no gap that is worth a test.
    joined: i128,
}

impl Spread {
    fn new(least: i64, greatest: i64) -> Self {
        let is_close = least < greatest && greatest - least < least / 3;
        let count = if is_close { least / (greatest - least) + 1 } else { 0 };
        Self { least, greatest, joined: wide_mul(count, least) }
    }

    /// A lower bound on the copies of `weight` to take from `rest` before these weights add up to it.
    fn copies_before(&self, rest: i128, weight: i64) -> i128 {
        match rest - wide_mul(div_rem(rest, self.least).0 as i64, self.greatest) {
            ..=0 => 0,
            // Each copy takes the place of at least one of the greatest.
            lack if weight > self.greatest => div_rem(lack - 1, weight - self.greatest).0 + 1,
            _ => 1,
        }
    }
}

/// Solutions that differ only in the first two coordinates.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub count: u64,
    /// From one solution to the next, the first coordinate falls by this.
    pub fall: i64,
    /// From one solution to the next, the second coordinate rises by this.
    pub rise: i64,
}

/// A depth-first search from the last coordinate down, with the first two in closed form.
pub(crate) struct Knapsack {
    pub levels: Buffer<Level>,
    /// The first solution of the current run.
    pub solution: Buffer<i64>,
    /// The Apéry sets of the first 2, 3, ... weights, which prune every branch without a solution.
    /// They are built once such branches have cost as much as building them does.
    reachable: Buffer<u64>,
    /// How many more such branches that takes.
    patience: usize,
    /// The coordinate at which the search goes on, and whether it takes its least value or its next.
    /// The first two vary within a run, so after a run it is the next value of coordinate 2.
    next: Option<(usize, bool)>,
}

impl Knapsack {
    /// `weights` are positive, in any order, and there is at least one.
    pub(crate) fn new(weights: &[i64], control: &Control) -> Result<Self> {
        let (mut lower, mut ends) = (weights[0], (weights[0], weights[0]));
        let levels = weights.iter().map(|&weight| {
            let divisor = if lower == 1 { 1 } else { weight.gcd(&lower) };
            let step = std::mem::replace(&mut lower, divisor) / divisor;
            let (inverse, spread) =
                (inverse_mod(weight / divisor, step), Spread::new(ends.0, ends.1));
            ends = (ends.0.min(weight), ends.1.max(weight));
            Level { weight, divisor, step, inverse, rest: 0, spread }
        });
        Ok(Self {
            levels: control.collected("the search for factorizations", levels)?,
            solution: control.zeroed("the search for factorizations", weights.len())?,
            reachable: control.buffer("the Apéry sets that prune the search"),
            patience: size(weights[0]).saturating_mul(weights.len()) / 2,
            next: None,
        })
    }

    pub(crate) fn width(&self) -> usize {
        self.levels.len()
    }

    pub(crate) fn start(&mut self, n: i128) -> Result<()> {
        if n > i64::MAX.into() {
            let least = self.levels.iter().map(|level| level.weight).min().unwrap_or(1);
            narrow(n / i128::from(least), "the length of a factorization")?;
        }
        let top = self.levels.len() - 1;
        self.levels[top].rest = n;
        let possible = n >= 0 && div_rem(n, self.levels[top].divisor).1 == 0;
        self.next = possible.then_some((top, true));
        Ok(())
    }

    /// Goes to the solution `at` of the started search, and returns the rest of its run.
    pub(crate) fn resume(&mut self, at: &[i64]) -> Run {
        self.solution.copy_from_slice(at);
        for index in (1..at.len()).rev() {
            let Level { rest, weight, .. } = self.levels[index];
            self.levels[index - 1].rest = rest - wide_mul(at[index], weight);
        }
        self.next = Some((2, false));
        self.run()
    }

    fn run(&self) -> Run {
        let Some(second) = self.levels.get(1) else { return Run { count: 1, fall: 0, rise: 0 } };
        let fall = second.weight / second.divisor;
        Run { count: (self.solution[0] / fall) as u64 + 1, fall, rise: second.step }
    }

    /// After an error the search must be started or resumed again.
    pub(crate) fn next_run(&mut self, control: &Control) -> Result<Option<Run>> {
        let top = self.levels.len() - 1;
        let Some((mut index, mut entering)) = self.next.take() else { return Ok(None) };
        while index > 0 {
            if index > top {
                return Ok(None);
            }
            control.tick(8)?;
            let level = &self.levels[index];
            let coordinate = if entering {
                level.least_coordinate(level.rest).into()
            } else {
                i128::from(self.solution[index]) + i128::from(level.step)
            };
            let rest = level.rest - coordinate * i128::from(level.weight);
            if rest < 0 {
                if entering {
                    self.note_dead_branch(control)?;
                }
                (index, entering) = (index + 1, false);
                continue;
            }
            self.solution[index] = coordinate as i64;
            if rest < level.spread.joined
                && let copies @ 1.. = level.spread.copies_before(rest, level.weight)
            {
                if copies > level.step.into() {
                    let passed = (copies - 1).min(div_rem(rest, level.weight).0) as i64;
                    self.solution[index] += passed - passed % level.step;
                }
                entering = false;
                continue;
            }
            entering = self.may_reach(index, rest);
            if entering {
                index -= 1;
                self.levels[index].rest = rest;
            }
        }
        self.solution[0] = div_rem(self.levels[0].rest, self.levels[0].weight).0 as i64;
        self.next = Some((2, false));
        Ok(Some(self.run()))
    }

    /// Whether the first `count` weights might add up to `rest`.
    fn may_reach(&self, count: usize, rest: i128) -> bool {
        let modulus = self.levels[0].weight as usize;
        count < 2
            || self.reachable.is_empty()
            || apery::reaches(&self.reachable[(count - 2) * modulus..][..modulus], rest)
    }

    fn note_dead_branch(&mut self, control: &Control) -> Result<()> {
        if self.patience > 0 {
            self.patience -= 1;
            return Ok(());
        }
        self.patience = usize::MAX;
        // Without room for the tables the search is slower, but still right.
        if let Some(tables) = control.trial(u64::MAX, || self.apery_sets(control))? {
            self.reachable = tables;
        }
        Ok(())
    }

    fn apery_sets(&self, control: &Control) -> Result<Buffer<u64>> {
        let modulus = size(self.levels[0].weight);
        let count = self.levels.len().saturating_sub(2);
        let len = modulus.saturating_mul(count);
        let mut tables = control.filled("the Apéry sets that prune the search", len, UNREACHED)?;
        for index in 0..count {
            match index {
                0 => tables[0] = 0,
                _ => tables.copy_within((index - 1) * modulus..index * modulus, index * modulus),
            }
            let table = &mut tables[index * modulus..][..modulus];
            apery::close_under(table, self.levels[index + 1].weight, control)?;
        }
        Ok(tables)
    }

    /// Whether `n` has a solution. If so, [`Self::solution`] is the first.
    pub(crate) fn solve(&mut self, n: i128, control: &Control) -> Result<bool> {
        self.start(n)?;
        Ok(self.next_run(control)?.is_some())
    }

    /// Writes every solution for `n` to the front of `out`, and returns the integers written.
    pub(crate) fn write_all(
        &mut self,
        n: i128,
        out: &mut [i64],
        control: &Control,
    ) -> Result<usize> {
        self.start(n)?;
        let mut written = 0;
        while let Some(run) = self.next_run(control)? {
            let len = run.count as usize * self.width();
            self.write_run(run, 0, &mut out[written..][..len], control)?;
            written += len;
        }
        Ok(written)
    }

    /// Fills `out` with the solutions of the current run, from the one numbered `first`.
    pub(crate) fn write_run<T: Slot>(
        &self,
        run: Run,
        first: u64,
        out: &mut [T],
        control: &Control,
    ) -> Result<()> {
        for (row, index) in out.chunks_exact_mut(self.width()).zip(first..) {
            self.write_solution(run, index, row);
            control.tick(4 + row.len())?;
        }
        Ok(())
    }

    /// Sets `row` to the solution numbered `index` of the current run.
    #[inline]
    pub(crate) fn write_solution<T: Slot>(&self, run: Run, index: u64, row: &mut [T]) {
        row.iter_mut().zip(self.solution.iter()).for_each(|(slot, &entry)| *slot = T::of(entry));
        if let ([falling, rising, ..], &[high, low, ..]) = (row, &*self.solution) {
            *falling = T::of(high - index as i64 * run.fall);
            *rising = T::of(low + index as i64 * run.rise);
        }
    }
}

/// `n` in 128 bits. No negative integer has a solution, so −1 stands for those that do not fit.
pub(crate) fn search_target(n: &BigInt) -> Result<i128> {
    match i128::try_from(n) {
        Ok(n) => Ok(n),
        Err(_) if *n < BigInt::ZERO => Ok(-1),
        Err(_) => Err(Error::Overflow("the length of a factorization")),
    }
}
