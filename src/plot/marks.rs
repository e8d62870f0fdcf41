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

/// Marked cells that fill a rectangle.
pub(super) struct Patch {
    pub columns: Range<usize>,
    pub rows: Range<usize>,
}

pub(super) struct Marks {
    pub horizontal: Axis,
    pub vertical: Axis,
    /// Column by column: first the cells of elements, then those of other integers.
    cells: Buffer<bool>,
}

impl Marks {
    pub(super) fn new(
        range: &RangeInclusive<i64>,
        greatest: i64,
        control: &Control,
    ) -> Result<Self> {
        let (horizontal, vertical) = (
            Axis::new(*range.start(), *range.end(), MOST_COLUMNS),
            Axis::new(0, greatest, MOST_ROWS),
        );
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
            (dots.low..=dots.high)
                .step_by(dots.step as usize)
                .for_each(|value| cells[axis.cell_of(value)] = true);
        }
    }

    pub(super) fn count(&self) -> usize {
        self.cells.iter().filter(|&&marked| marked).count()
    }

    /// One patch for each cell or, if `merge` is set, few patches that cover the same cells.
    pub(super) fn for_each_patch(
        &self,
        of_elements: bool,
        merge: bool,
        mut visit: impl FnMut(Patch),
    ) {
        let has_run = |column: usize, rows: &Range<usize>| {
            let cells = &self.cells[self.column(of_elements, column)];
            let is_clear = |row: usize| cells.get(row) != Some(&true);
            !cells[rows.clone()].contains(&false)
                && is_clear(rows.start.wrapping_sub(1))
                && is_clear(rows.end)
        };
        for column in 0..self.horizontal.cells {
            let mut rows = 0..0;
            for run in self.cells[self.column(of_elements, column)].chunk_by(|a, b| merge && a == b)
            {
                rows = rows.end..rows.end + run.len();
                if run[0] && !(merge && column > 0 && has_run(column - 1, &rows)) {
                    let more = (column + 1..self.horizontal.cells)
                        .take_while(|&next| merge && has_run(next, &rows))
                        .count();
                    visit(Patch { columns: column..column + 1 + more, rows: rows.clone() });
                }
            }
        }
    }
}
