//! What the first rows of a file settle: its titles, its header, and whether a column is in doubt.

use nsfact::BigInt;

use super::columns::{Columns, within};
use super::pieces::Piece;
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
    let chosen = spans.iter().flat_map(|&span| within(&cells, span));
    let has_numbers = chosen.filter(|cell| is_number(cell)).count() > 1;
    match is_words(line) {
        true => has_numbers && !is_comment(line) && !line.starts_with([',', ';', '\t']),
        false => {
            !cells.is_empty() && (!is_comment(line) || cells.iter().any(|cell| is_number(cell)))
        }
    }
}

/// Fails, with a line and a cause, if the file cannot be read without a guess.
pub fn plan(head: &[Piece], settings: &Settings) -> Result<Plan, (u64, String)> {
    let lines: Vec<(u64, &str)> =
        head.iter().map(|(line, text)| (*line, text.as_deref().unwrap_or("?"))).collect();
    if let Some((line, _)) = lines.iter().find(|(_, text)| text.contains(|c| c < '\u{7}')) {
        let cause = "this is not text, but perhaps a workbook, an archive, or UTF-16 with no \
                     byte-order mark; unpack it, or save it as CSV in UTF-8";
        return Err((*line, cause.into()));
    }
    let lead = lines.iter().take_while(|(_, text)| !is_row(text, settings)).count();
    let line = lines.get(lead).map_or(1, |first| first.0);
    let rows = lines[lead..].iter().map(|row| row.1).filter(|text| is_row(text, settings));
    // A row that starts as a comment does may be one, so the others decide if there are any.
    let (comments, others): (Vec<&str>, _) = rows.partition(|text| is_comment(text));
    let rows = if others.is_empty() { comments } else { others };
    if let Some(columns) = settings.table().filter(|columns| columns.has_names()) {
        return named(columns, &lines, lead);
    }
    let rows = match settings.table() {
        Some(_) => rows,
        None => rows.into_iter().map(content).collect(),
    };
    // A comment is the header only for want of another.
    let header = [false, true].into_iter().find_map(|comment| {
        let is_kind = |text| is_words(text) && is_comment(text) == comment;
        let mut candidates = lines[..lead].iter().rev().filter(|(_, text)| is_kind(text));
        candidates.find_map(|(line, text)| Some((*line, words::header(text, &rows)?)))
    });
    if let Some(columns) = settings.table() {
        let delimiter = cells::delimiter(&rows);
        let first = cells::split(rows.first().unwrap_or(&""), delimiter);
        let first = header.as_ref().map_or(&first, |header| &header.1);
        let table = Table::new(columns, first, header.is_some(), delimiter);
        return Ok(Plan { lead, width: None, table: Some(table.map_err(|cause| (line, cause))?) });
    }
    let width = match settings.columns {
        Some(_) => None,
        None => {
            check(header, &rows, settings).map_err(|(at, cause)| (at.unwrap_or(line), cause))?
        }
    };
    Ok(Plan { lead, width, table: None })
}

/// The plan where columns are chosen by name. The header is the last line before the rows that has the names, and a comment only for want of
/// another.
fn named(columns: &Columns, lines: &[(u64, &str)], lead: usize) -> Result<Plan, (u64, String)> {
    let first_row = lines.iter().skip(lead).position(|(_, text)| !is_comment(text));
    let end = first_row.map_or(lines.len(), |at| lead + at + 1);
    let tables = (0..end).map(|at| (at, Table::named(columns, lines[at].1)));
    let rank = |at: usize| (!is_comment(lines[at].1), is_words(lines[at].1));
    match tables.max_by_key(|(at, table)| (table.is_ok(), rank(*at))) {
        Some((at, Ok(table))) => {
            // A comment below the header may be a row.
            let last = (at..lead).rfind(|&own| !is_comment(lines[own].1)).unwrap_or(at);
            Ok(Plan { lead: last + 1, width: None, table: Some(table) })
        }
        Some((at, Err(cause))) => Err((lines[at].0, cause)),
        None => Ok(Plan::default()),
    }
}

/// For a file whose columns were not chosen: the number of its headings, if it has a header. Fails if
/// some cells may be something other than generators.
fn check(
    header: Option<(u64, Vec<String>)>,
    rows: &[&str],
    settings: &Settings,
) -> Result<Option<usize>, (Option<u64>, String)> {
    let bare = rows
        .iter()
        .filter(|row| !opens_list(row) && starts_with_digit(row.trim_start_matches('"')));
    let integers =
        |row: &&str| cells::of(row).iter().map(|cell| list::integer(cell).ok()).collect();
    let numbers: Vec<Vec<Option<BigInt>>> = bare.map(integers).collect();
    let name = settings.name().to_lowercase();
    if name.trim_end_matches(".gz").ends_with(".mat") || is_matrix(rows, &numbers) {
        let cause = "ambiguous: this may be a matrix in 4ti2's format; give it to a subcommand \
                     with --matrix, or read each line as a semigroup with --columns 1-";
        return Err((None, cause.into()));
    }
    if settings.dimension.is_some_and(|dimension| dimension > 1) {
        return Ok(None);
    }
    let Some((line, headings)) = header else {
        let cause = "ambiguous: column 1 counts like row numbers; leave it out with --columns 2-, \
                     or keep it with --columns 1-"
            .into();
        return if counts_rows(&numbers) { Err((None, cause)) } else { Ok(None) };
    };
    words::doubt(&headings).map_or(Ok(Some(headings.len())), |cause| Err((Some(line), cause)))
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

/// Whether the first column counts up by one, and the rows are not a family.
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
