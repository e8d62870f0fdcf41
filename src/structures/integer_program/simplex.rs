//! The dual simplex method in floating point. It only suggests multipliers, which are then checked.

use super::bounds::WIDTH;
use super::coset::RANK;

/// A bound may be passed by this much, where the box has sides of about 1.
const TOLERANCE: f64 = 1e-7;

/// An entry for each row of a [`Tableau`].
pub(super) type Column = [f64; WIDTH + 1];

/// Each coordinate, and then the last variable, as a linear function of some of the coordinates.
pub(super) struct Tableau {
    width: usize,
    rank: usize,
    /// The coordinate that each column stands for.
    chosen: [usize; RANK],
    columns: [Column; RANK],
    /// The least pivot so far. Rounding errors have grown by its inverse.
    least_pivot: f64,
}

pub(super) struct Ranges {
    pub low: [f64; WIDTH],
    pub high: [f64; WIDTH],
}

pub(super) enum Outcome {
    /// The value of each row at the last vertex.
    Vertex(Column),
    /// This row, times this sign, seems unable to reach its range.
    Unreachable(usize, f64),
}

impl Tableau {
    /// For the points that are real combinations of `vectors`.
    pub(super) fn new(vectors: &[[i64; WIDTH]], unit: f64, width: usize) -> Self {
        let rank = vectors.len();
        let columns = [[0.0; WIDTH + 1]; RANK];
        let mut tableau = Self { width, rank, chosen: [0; RANK], columns, least_pivot: 1.0 };
        for (column, vector) in tableau.columns.iter_mut().zip(vectors) {
            let entries = column[..width].iter_mut().zip(vector);
            entries.for_each(|(own, &entry)| *own = entry as f64 * unit);
        }
        tableau.columns[rank - 1][width] = 1.0;
        for column in 0..rank {
            let entries = &tableau.columns[column];
            let greater = |best: usize, row: usize| {
                if entries[row].abs() > entries[best].abs() { row } else { best }
            };
            tableau.pivot((1..width).fold(0, greater), column);
        }
        tableau
    }

    fn pivot(&mut self, row: usize, column: usize) {
        let mut own = self.columns[column];
        let inverse = 1.0 / own[row];
        self.least_pivot = self.least_pivot.min(own[row].abs());
        own[..=self.width].iter_mut().for_each(|entry| *entry *= inverse);
        own[row] = 1.0;
        for other in &mut self.columns[..self.rank] {
            let factor = other[row];
            let entries = other[..self.width + 1].iter_mut().zip(&own);
            entries.for_each(|(entry, own)| *entry -= factor * own);
        }
        (self.columns[column], self.chosen[column]) = (own, row);
    }

    /// Whether rounding errors have grown so far that it should be built again.
    pub(super) fn is_worn(&self) -> bool {
        self.least_pivot < 1e-5
    }

    /// A row as a sum of coordinates with coefficients.
    pub(super) fn terms(&self, row: usize) -> impl Iterator<Item = (usize, f64)> {
        self.chosen.iter().zip(&self.columns[..self.rank]).map(move |(&at, all)| (at, all[row]))
    }

    /// Pivots until the terms of `row` give the best bound on `sign` times it. Every range has two
    /// ends, so any tableau is a valid start. Also returns the number of rounds.
    pub(super) fn maximize(&mut self, row: usize, sign: f64, ranges: &Ranges) -> (Outcome, usize) {
        let (width, rank) = (self.width, self.rank);
        let mut costs = [0.0; RANK];
        for (column, cost) in costs[..rank].iter_mut().enumerate() {
            // Costs of 0 could make the method cycle.
            *cost = sign * self.columns[column][row] + 1e-12 * (1.0 + 0.37 * column as f64);
        }
        let mut rounds = 0;
        loop {
            rounds += 1;
            let mut values = [0.0; WIDTH + 1];
            for ((column, &at), &cost) in self.columns.iter().zip(&self.chosen).zip(&costs[..rank])
            {
                let end = if cost > 0.0 { ranges.high[at] } else { ranges.low[at] };
                let entries = values[..width].iter_mut().zip(column);
                entries.for_each(|(value, entry)| *value += end * entry);
            }
            let (mut excess, mut worst) = (TOLERANCE, None);
            for (at, &value) in values[..width].iter().enumerate() {
                let own = (value - ranges.high[at]).max(ranges.low[at] - value);
                if own > excess {
                    (excess, worst) = (own, Some(at));
                }
            }
            let Some(worst) = worst.filter(|_| rounds < 4 * width) else {
                return (Outcome::Vertex(values), rounds);
            };
            let direction = if values[worst] > ranges.high[worst] { 1.0 } else { -1.0 };

            // The bound-flipping ratio test: columns go to the other end of their range, least
            // ratio first, until one can take up the rest of the excess.
            let mut ratios = [f64::INFINITY; RANK];
            for (column, ratio) in ratios[..rank].iter_mut().enumerate() {
                let slope = direction * self.columns[column][worst];
                if (slope > 0.0) == (costs[column] > 0.0) && slope != 0.0 {
                    *ratio = costs[column] / slope;
                }
            }
            let (column, ratio) = loop {
                let lesser =
                    |best: usize, at: usize| if ratios[at] < ratios[best] { at } else { best };
                let column = (1..rank).fold(0, lesser);
                let ratio = std::mem::replace(&mut ratios[column], f64::INFINITY);
                if !ratio.is_finite() {
                    return (Outcome::Unreachable(worst, -direction), rounds);
                }
                let at = self.chosen[column];
                excess -= self.columns[column][worst].abs() * (ranges.high[at] - ranges.low[at]);
                if excess < TOLERANCE / 2.0 {
                    break (column, ratio);
                }
            };
            for (cost, entries) in costs[..rank].iter_mut().zip(&self.columns) {
                *cost -= ratio * direction * entries[worst];
            }
            costs[column] = direction * ratio.max(f64::MIN_POSITIVE);
            self.pivot(worst, column);
        }
    }
}
