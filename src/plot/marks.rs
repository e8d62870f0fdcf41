//! The dots of a picture on a grid no finer than the eye, so that their number is bounded.

use std::ops::{Range, RangeInclusive};

use super::Dots;
use crate::control::Buffer;
use crate::{Control, Result};

const MOST_COLUMNS: i64 = 400;
const MOST_ROWS: i64 = 240;

/// Consecutive integers, cut into cells of equal size.
pub(super) struct Axis {
    pub first: i64,
    pub last: i64,
    cell: i64,
    pub cells: usize,
}

impl Axis {
    fn new(first: i64, last: i64, most: i64) -> Self {
        let cell = (last - first) / most + 1;
        Self { first, last, cell, cells: ((last - first) / cell + 1) as usize }
    }

    fn cell_of(&self, value: i64) -> usize {
        ((value - self.first) / self.cell) as usize
    }

    /// The least and greatest integer of some cells.
    pub(super) fn ends(&self, cells: &Range<usize>) -> [f64; 2] {
        let start = |cell: usize| self.first + cell as i64 * self.cell;
        [start(cells.start) as f64, (start(cells.end) - 1).min(self.last) as f64]
    }
}

/// The columns and the rows of a rectangle of marked cells.
type Patch = [Range<usize>; 2];

/// Which cells of the grid hold a dot.
pub(super) struct Marks {
    pub horizontal: Axis,
    pub vertical: Axis,
    /// Column by column: first the cells of elements, then those of other integers.
    cells: Buffer<bool>,
}

impl Marks {
    /// For the integers of `range`, and values from 0 to `top`.
    pub(super) fn new(range: &RangeInclusive<i64>, top: i64, control: &Control) -> Result<Self> {
        let horizontal = Axis::new(*range.start(), *range.end(), MOST_COLUMNS);
        let vertical = Axis::new(0, top, MOST_ROWS);
        let cells = control.zeroed("the picture", 2 * horizontal.cells * vertical.cells)?;
        Ok(Self { horizontal, vertical, cells })
    }

    fn column(&self, of_elements: bool, column: usize) -> Range<usize> {
        let start =
            (usize::from(!of_elements) * self.horizontal.cells + column) * self.vertical.cells;
        start..start + self.vertical.cells
    }

    pub(super) fn add(&mut self, dots: &Dots) {
        let column = self.column(dots.is_element, self.horizontal.cell_of(dots.n));
        let (cells, axis) = (&mut self.cells[column], &self.vertical);
        if dots.step <= axis.cell {
            cells[axis.cell_of(dots.low)..=axis.cell_of(dots.high)].fill(true);
        } else {
            let values = (dots.low..=dots.high).step_by(dots.step as usize);
            values.for_each(|value| cells[axis.cell_of(value)] = true);
        }
    }

    pub(super) fn count(&self) -> usize {
        self.cells.iter().filter(|&&marked| marked).count()
    }

    /// Each marked cell or, if `merge` is set, a few rectangles that cover the same cells.
    pub(super) fn patches(&self, of_elements: bool, merge: bool) -> impl Iterator<Item = Patch> {
        let cells = move |column| &self.cells[self.column(of_elements, column)];
        let has_run = move |column: usize, rows: &Range<usize>| {
            let is_clear = |row: usize| cells(column).get(row) != Some(&true);
            !cells(column)[rows.clone()].contains(&false)
                && is_clear(rows.start.wrapping_sub(1))
                && is_clear(rows.end)
        };
        (0..self.horizontal.cells).flat_map(move |column| {
            let mut rows = 0..0;
            cells(column).chunk_by(move |a, b| merge && a == b).filter_map(move |run| {
                rows = rows.end..rows.end + run.len();
                let goes_on = |&other: &usize| merge && has_run(other, &rows);
                let is_new = run[0] && !(column > 0 && goes_on(&(column - 1)));
                let more = (column + 1..self.horizontal.cells).take_while(goes_on);
                is_new.then(|| [column..column + 1 + more.count(), rows.clone()])
            })
        })
    }
}
