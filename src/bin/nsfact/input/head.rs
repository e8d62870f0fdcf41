//! What the first rows of a file settle: its titles, its header, and whether a column is in doubt.

use nsfact::BigInt;

use super::columns::{Columns, chosen};
use super::settings::Settings;
use super::syntax::{content, opens_list, starts_with_digit};
use super::table::Table;
use super::words::{self, is_comment, is_number, is_words};
use super::{cells, list};

/// How many rows the rules look at.
pub const ROWS: usize = 10;

#[derive(Default)]
pub struct Plan {
    /// How many pieces come before the rows: titles, comments and the header.
    pub lead: usize,
    /// The number of headings, if no columns were chosen.
    pub width: Option<usize>,
    /// If columns were chosen.
    pub table: Option<Table>,
}

/// Whether the line holds data, well or badly written. Among labels, two numbers in the chosen
/// columns make a row.
pub fn is_row(line: &str, settings: &Settings) -> bool {
    let Some(columns) = settings.table() else {
        return !content(line).is_empty() && !is_words(line);
    };
    let (cells, spans) = (cells::of(line), columns.spans(&[]).unwrap_or_default());
    let has_numbers = chosen(&cells, &spans).filter(|cell| is_number(cell)).count() > 1;
    match is_words(line) {
        true => has_numbers && !is_comment(line) && !line.starts_with([',', ';', '\t']),
        false => {
            !cells.is_empty() && (!is_comment(line) || cells.iter().any(|cell| is_number(cell)))
        }
    }
}

/// Fails, with the index of a line and a cause, if the file cannot be read without a guess.
pub fn plan(lines: &[&str], settings: &Settings) -> Result<Plan, (usize, String)> {
    if let Some(at) = lines.iter().position(|line| line.contains(|c| c < '\u{7}')) {
        let cause = "this is not text, but perhaps a workbook, an archive, or UTF-16 with no \
                     byte-order mark; unpack it, or save it as CSV in UTF-8";
        return Err((at, cause.into()));
    }
    let lead = lines.iter().take_while(|line| !is_row(line, settings)).count();
    let rows = lines[lead..].iter().filter(|line| is_row(line, settings));
    // A row that starts as a comment does may be one, so the others decide if there are any.
    let (comments, others): (Vec<&str>, _) = rows.partition(|line| is_comment(line));
    let rows = if others.is_empty() { comments } else { others };
    let rows = match settings.table() {
        Some(columns) if columns.has_names() => return named(columns, lines, lead),
        Some(_) => rows,
        None => rows.into_iter().map(content).collect(),
    };
    // A comment is the header only for want of another.
    let header = [false, true].into_iter().find_map(|comment| {
        let is_kind = |&at: &usize| is_words(lines[at]) && is_comment(lines[at]) == comment;
        (0..lead).rev().filter(is_kind).find_map(|at| Some((at, words::header(lines[at], &rows)?)))
    });
    let mut plan = Plan { lead, width: None, table: None };
    if let Some(columns) = settings.table() {
        let delimiter = cells::delimiter(&rows);
        let first = cells::split(rows.first().unwrap_or(&""), delimiter);
        let first = header.as_ref().map_or(&first, |header| &header.1);
        let table = Table::new(columns, first, header.is_some(), delimiter);
        plan.table = Some(table.map_err(|cause| (lead, cause))?);
    } else if settings.columns.is_none() {
        let has_integers = settings.dimension.unwrap_or(1) == 1;
        if let Some(cause) = doubt(&rows, settings, has_integers && header.is_none()) {
            return Err((lead, cause.into()));
        }
        if let Some((at, headings)) = header.filter(|_| has_integers) {
            words::doubt(&headings).map_or(Ok(()), |cause| Err((at, cause)))?;
            plan.width = Some(headings.len());
        }
    }
    Ok(plan)
}

/// The plan where columns are chosen by name. The header is the last line before the rows that has
/// the names, and a comment only for want of another.
fn named(columns: &Columns, lines: &[&str], lead: usize) -> Result<Plan, (usize, String)> {
    let end =
        (lead..lines.len()).find(|&at| !is_comment(lines[at])).map_or(lines.len(), |at| at + 1);
    let tables = (0..end).map(|at| (at, Table::named(columns, lines[at])));
    let rank = |at: usize| (!is_comment(lines[at]), is_words(lines[at]));
    let best = tables.max_by_key(|(at, table)| (table.is_ok(), rank(*at)));
    let Some((at, table)) = best else { return Ok(Plan::default()) };
    // A comment below the header may be a row.
    let last = (at..lead).rfind(|&own| !is_comment(lines[own])).unwrap_or(at);
    Ok(Plan { lead: last + 1, width: None, table: Some(table.map_err(|cause| (at, cause))?) })
}

/// Why some cells of these rows may be something other than generators.
fn doubt(rows: &[&str], settings: &Settings, may_be_numbered: bool) -> Option<&'static str> {
    let is_bare = |row: &&&str| !opens_list(row) && starts_with_digit(row.trim_start_matches('"'));
    let integers =
        |row: &&str| cells::of(row).iter().map(|cell| list::integer(cell).ok()).collect();
    let numbers: Vec<Vec<Option<BigInt>>> = rows.iter().filter(is_bare).map(integers).collect();
    let name = settings.name().to_lowercase();
    if name.trim_end_matches(".gz").ends_with(".mat") || is_matrix(rows, &numbers) {
        return Some(
            "ambiguous: this may be a matrix in 4ti2's format; give it to a subcommand with \
             --matrix, or read each line as a semigroup with --columns 1-",
        );
    }
    (may_be_numbered && counts_rows(&numbers)).then_some(
        "ambiguous: column 1 counts like row numbers; leave it out with --columns 2-, or keep it \
         with --columns 1-",
    )
}

/// Whether the first row gives the number and the length of the others.
fn is_matrix(rows: &[&str], numbers: &[Vec<Option<BigInt>>]) -> bool {
    let Some((size, others)) = numbers.split_first() else { return false };
    let [Some(height), Some(width)] = &size[..] else { return false };
    rows.len() == numbers.len()
        && cells::delimiter(rows).is_whitespace()
        && height.min(&(ROWS - 1).into()) == &others.len().into()
        && others.iter().all(|row| *width == row.len().into())
        && !others.is_empty()
}

/// Whether the first column counts up by one, other than in a family whose columns all have constant steps.
fn counts_rows(rows: &[Vec<Option<BigInt>>]) -> bool {
    let steps = |pair: &[Vec<Option<BigInt>>]| -> Vec<Option<BigInt>> {
        let cell = |row: usize, at: usize| pair[row].get(at)?.as_ref();
        let width = pair[0].len().max(pair[1].len());
        (0..width).map(|at| Some(cell(1, at)? - cell(0, at)?)).collect()
    };
    let steps: Vec<_> = rows.windows(2).map(steps).collect();
    let counts = steps.iter().all(|steps| steps.len() > 1 && steps[0] == Some(1.into()));
    let is_family = steps.iter().all(|own| *own == steps[0] && !own.contains(&None));
    counts && !steps.is_empty() && (rows[0][0] <= Some(1.into()) || rows.len() > 2 && !is_family)
}
