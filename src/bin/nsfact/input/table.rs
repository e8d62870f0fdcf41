//! The rows of a table whose columns were chosen.

use nsfact::BigInt;
use nsfact::limits::MAX_GENERATOR_COUNT;

use super::cells;
use super::columns::{Columns, OPEN, Span, chosen};
use super::list::{self, List};
use super::settings::Settings;
use super::syntax::{is_separator, quoted, uncommented};
use super::words::{headings, is_comment, is_number, is_words};

const OPEN_RANGE: &str = "an open range, as in --columns 2-, takes rows of any length";

pub enum Row {
    Blank,
    Heading,
    Entry(List),
}

pub struct Table {
    spans: Vec<Span>,
    delimiter: char,
    /// The number of cells in the header, or else in the first row.
    width: usize,
    has_header: bool,
    /// Of each chosen column: over all rows, and over those since the last total.
    sums: [Sum; 2],
}

#[derive(Default)]
struct Sum {
    columns: Vec<BigInt>,
    rows: u64,
}

impl Table {
    /// `first` is the header, or else the first row.
    pub fn new(
        columns: &Columns,
        first: &[String],
        has_header: bool,
        delimiter: char,
    ) -> Result<Self, String> {
        let spans = columns.spans(first).map_err(|cause| format!("--columns: {cause}"))?;
        Ok(Self { spans, delimiter, width: first.len(), has_header, sums: Default::default() })
    }

    /// The table that starts at this line, if it has the chosen names.
    pub fn named(columns: &Columns, line: &str) -> Result<Self, String> {
        let (header, delimiter) = (cells::of(headings(line)), cells::delimiter(&[headings(line)]));
        // A lone heading shows no delimiter, and its cells may be bare lists.
        let is_lone = header.len() == 1 && delimiter == ' ';
        Self::new(columns, &header, true, if is_lone { '\t' } else { delimiter })
    }

    pub fn read(&mut self, text: &str, settings: &Settings) -> Row {
        if let Some(row) = self.plain(text).filter(|_| settings.dimension.is_none()) {
            self.is_total(&row, false);
            return Row::Entry(Ok(row));
        }
        let mut cells = cells::all(text, self.delimiter);
        let filled = cells::filled(&cells).len();
        let has_width = (filled..=cells.len()).contains(&self.width) && self.width > 1;
        let has_cells = || match self.delimiter {
            ' ' => has_width && !is_words(text),
            _ => has_width || cells.len() > 1 && !is_words(text),
        };
        if filled == 0 || is_comment(text) && !has_cells() {
            return Row::Blank;
        }
        // In joined files the names may come again, in other places.
        if let Some(columns) = settings.table().filter(|columns| columns.has_names())
            && !chosen(&cells, &self.spans).any(|cell| is_number(cell))
            && is_words(text)
            && let Ok(table) = Self::named(columns, text)
        {
            *self = table;
            return Row::Heading;
        }
        self.drop_comment(&mut cells, text);
        Row::Entry(self.entry(&cells, settings))
    }

    /// The chosen cells of a row of positive integers that fits the table, to which no other rule applies.
    fn plain(&self, text: &str) -> Option<Vec<BigInt>> {
        let cells: Vec<i64> =
            text.split(self.delimiter).map(list::positive).collect::<Option<_>>()?;
        let last = self.spans.iter().map(|span| span.1).max()?;
        let row: Vec<BigInt> = chosen(&cells, &self.spans).map(|&cell| cell.into()).collect();
        let fits = last == OPEN || last < cells.len() && cells.len() == self.width;
        (fits && (1..=MAX_GENERATOR_COUNT).contains(&row.len())).then_some(row)
    }

    /// Cuts off a comment at the end of the row. Since a label may hold `#` or `//`, a comment must
    /// start a word outside quotes, and come in the last range of chosen cells or after it.
    fn drop_comment(&self, cells: &mut Vec<String>, text: &str) {
        let first = self.spans.iter().map(|span| span.0).max().unwrap_or(0);
        let is_cut = |cell: &String| {
            let kept = uncommented(cell);
            let starts_word = kept.is_empty() || kept.ends_with(is_separator) || is_number(kept);
            kept.len() < cell.len() && starts_word && !text.contains(&format!("\"{cell}"))
        };
        if let Some(at) = cells.iter().skip(first).position(is_cut).map(|at| first + at) {
            cells.truncate(at + 1);
            cells[at] = uncommented(&cells[at]).trim().into();
            cells.pop_if(|cell| cell.is_empty());
        }
    }

    fn entry(&mut self, cells: &[String], settings: &Settings) -> List {
        let (count, filled, width) = (cells.len(), cells::filled(cells).len(), self.width);
        let last = self.spans.iter().map(|span| span.1).max().unwrap_or(OPEN);
        // Where spaces divide the cells, an empty one shifts those after it.
        let is_shifted = filled > width || filled < width && self.delimiter == ' ';
        if self.has_header && width > 1 && last != OPEN && is_shifted {
            return Err(misfit(filled, width));
        }
        if last != OPEN && last >= count {
            return Err(format!("the row has no column {}; {OPEN_RANGE}", last + 1));
        }
        let mut chosen: Vec<&str> = chosen(cells, &self.spans).map(String::as_str).collect();
        while chosen.pop_if(|cell| cell.is_empty()).is_some() {}
        let is_chosen = |at| self.spans.iter().any(|span| (span.0..=span.1).contains(&at));
        let is_labelled = (0..filled).any(|at| !is_number(&cells[at]) && !is_chosen(at));
        let row: Vec<_> =
            chosen.iter().map(|cell| list::integer(cell).unwrap_or_default()).collect();
        if self.is_total(&row, is_labelled) {
            return Err("ambiguous: this labelled row is the sum of those above, as a total is; to compute it, move it up".into());
        }
        if let Some(cell) = chosen.iter().find(|cell| uncommented(cell) != **cell) {
            return Err(format!("the entry {} is not an integer", quoted(cell)));
        }
        match (&chosen[..], settings.dimension) {
            ([], _) => Err("there are no generators in the chosen columns".into()),
            ([cell], _) => settings.list(cell),
            ([first, ..], Some(dimension)) if !is_number(first) => {
                let vectors = chosen.iter().map(|cell| list::coordinates(cell, dimension));
                Ok(vectors.collect::<Result<Vec<_>, _>>()?.concat())
            }
            (_, Some(dimension)) if !chosen.len().is_multiple_of(dimension) => {
                Err(format!("the chosen cells are not whole vectors of {dimension} coordinates"))
            }
            _ => list::each(chosen.into_iter()),
        }
    }

    /// Whether the row is a labelled sum of those above. Any other is added to the sums.
    fn is_total(&mut self, row: &[BigInt], is_labelled: bool) -> bool {
        let is_sum = |sum: &Sum| sum.rows > 1 && sum.columns == row;
        if is_labelled && row.iter().any(|entry| entry.bits() > 0) && self.sums.iter().any(is_sum) {
            self.sums[1] = Sum::default();
            return true;
        }
        for sum in &mut self.sums {
            sum.columns.resize(sum.columns.len().max(row.len()), BigInt::ZERO);
            sum.columns.iter_mut().zip(row).for_each(|(sum, entry)| *sum += entry);
            sum.rows += 1;
        }
        false
    }
}

/// Why a row with `count` cells is not read under `width` headings.
pub fn misfit(count: usize, width: usize) -> String {
    format!("ambiguous: the row has {count} cells under {width} headings; {OPEN_RANGE}")
}
