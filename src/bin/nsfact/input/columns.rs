//! `--columns`: the generators of a row are in the cells that the user chose.

use super::cells::{self, after_opener, unquoted};
use super::{affine, names};
use crate::line;

/// The end of a range such as `2-`.
const OPEN: usize = usize::MAX;

/// The first and the last column, counted from 0.
type Span = (usize, usize);

#[derive(Clone, Debug)]
enum Choice {
    Span(Span),
    Name(String),
}

#[derive(Clone, Debug)]
pub struct Columns(Vec<Choice>);

impl Columns {
    pub fn parse(text: &str) -> Result<Self, String> {
        let choice = |item: &str| {
            if item.contains(|c: char| !c.is_ascii_digit() && !matches!(c, '-' | ' ')) {
                return Some(Choice::Name(item.to_owned()));
            }
            let number = |text: &str| {
                text.trim().parse::<u32>().ok()?.checked_sub(1).map(|index| index as usize)
            };
            let (first, last) = match item.split_once('-') {
                Some((first, "")) => (number(first)?, OPEN),
                Some((first, last)) => (number(first)?, number(last)?),
                None => (number(item)?, number(item)?),
            };
            (first <= last).then_some(Choice::Span((first, last)))
        };
        let choices = text.split(',').map(str::trim).map(choice).collect::<Option<_>>().map(Self);
        let columns = choices
            .ok_or("expected columns counted from 1, such as 2-4, 2- or 2,3,5, or their names")?;
        let spans = columns.0.iter().filter_map(|choice| match choice {
            Choice::Span(span) => Some(*span),
            Choice::Name(_) => None,
        });
        disjoint(spans.collect())?;
        Ok(columns)
    }

    /// Where the columns are under this header. A name in the same case is preferred.
    fn spans(&self, header: &[&str]) -> Result<Vec<Span>, String> {
        let span = |choice: &Choice| match choice {
            Choice::Span(span) => Ok(*span),
            Choice::Name(name) => {
                let exact = header.contains(&name.as_str());
                let mut found = (0..header.len()).filter(|&at| {
                    header[at] == name || !exact && header[at].eq_ignore_ascii_case(name)
                });
                match (found.next(), found.next()) {
                    (Some(at), None) => Ok((at, at)),
                    (Some(_), _) => Err(format!("two columns are named {}", line::quoted(name))),
                    _ => Err(format!("no header names the column {}", line::quoted(name))),
                }
            }
        };
        disjoint(self.0.iter().map(span).collect::<Result<_, _>>()?)
    }
}

/// A column chosen twice would be a repeated generator of a list as given.
fn disjoint(spans: Vec<Span>) -> Result<Vec<Span>, String> {
    let mut sorted = spans.clone();
    sorted.sort_unstable();
    match sorted.windows(2).find(|pair| pair[0].1 >= pair[1].0) {
        Some(pair) => Err(format!("column {} is chosen twice", pair[1].0 + 1)),
        None => Ok(spans),
    }
}

pub enum Row {
    Blank,
    Heading,
    Entry(Result<Vec<i64>, String>),
}

pub struct Table {
    columns: Columns,
    dimension: Option<usize>,
    has_names: bool,
    /// Or why the names have no place yet.
    spans: Result<Vec<Span>, String>,
    /// That of the header, or else of the first row.
    separator: Option<char>,
    /// The number of columns in the header.
    width: Option<usize>,
    has_rows: bool,
}

impl Table {
    pub fn new(columns: Columns, dimension: Option<usize>) -> Self {
        let spans = columns.spans(&[]);
        let has_names = spans.is_err();
        Self { columns, dimension, has_names, spans, separator: None, width: None, has_rows: false }
    }

    /// Fails at a row that comes before the header with the chosen names.
    pub fn read(&mut self, text: &str) -> Result<Row, String> {
        let text = text.trim_start_matches(['\u{feff}', ' ']);
        let is_comment = line::comment_start(text.trim_start()) == Some(0);
        if text.chars().all(|c| line::is_separator(c) || c == '"') {
            return Ok(Row::Blank);
        }
        if self.take_header(text, is_comment) || is_comment {
            return Ok(if is_comment { Row::Blank } else { Row::Heading });
        }
        let spans = match &self.spans {
            Ok(spans) => spans,
            Err(_) if names::is_heading(text) => return Ok(Row::Heading),
            Err(cause) => return Err(format!("--columns: {cause}")),
        };
        let separator = match self.separator {
            Some(separator) if self.has_rows || self.has_names || text.contains(separator) => {
                separator
            }
            _ => cells::separator(text),
        };
        let cells = cells::split(text, separator);
        let entry = self.chosen(&cells, spans, separator).and_then(|chosen| self.integers(&chosen));
        if !self.has_rows && !self.has_names {
            let has_numbers =
                spans.iter().flat_map(|&span| within(&cells, span)).any(|cell| starts_number(cell));
            let is_title = names::is_heading(text)
                && !entry.as_ref().is_ok_and(|list| list.len() > 1)
                && (separator == ' ' || !has_numbers);
            if is_title || names::is_frame_header(text) {
                self.separator = Some(separator).filter(|&separator| separator != ' ');
                self.note_width(text, separator);
                return Ok(Row::Heading);
            }
        }
        (self.separator, self.has_rows) = (Some(separator), true);
        Ok(Row::Entry(entry))
    }

    /// Whether the line has the chosen names. In joined files they may come again, in other places.
    fn take_header(&mut self, text: &str, is_comment: bool) -> bool {
        let text = if is_comment { names::commented_header(text.trim_start()) } else { text };
        if !self.has_names {
            if is_comment && !self.has_rows {
                self.note_width(text, cells::separator(text));
            }
            return false;
        }
        if self.has_rows && !names::is_heading(text) {
            return false;
        }
        let separator = cells::separator(text);
        let header = cells::filled(text, separator);
        // A comment may mention the names too, so it is the header only for want of another.
        if is_comment && self.spans.is_ok() && (self.has_rows || names::is_prose(text)) {
            return false;
        }
        match self.columns.spans(&header) {
            Ok(spans) => {
                self.spans = Ok(spans);
                // A lone heading shows no separator, and its cells may be bare lists.
                self.separator =
                    Some(if header.len() == 1 && separator == ' ' { '\t' } else { separator });
                self.width = Some(header.len());
                true
            }
            Err(cause) => {
                if self.spans.is_err() && header.len() > 1 && names::is_heading(text) {
                    self.spans = Err(cause);
                }
                false
            }
        }
    }

    /// A title says nothing of the number of columns.
    fn note_width(&mut self, text: &str, separator: char) {
        let header = cells::filled(text, separator);
        if names::longest_series(&header).len() > 1 && !names::is_prose(text) {
            self.width = Some(header.len());
        }
    }

    fn chosen<'a>(
        &self,
        cells: &[&'a str],
        spans: &[Span],
        separator: char,
    ) -> Result<Vec<&'a str>, String> {
        let last = spans.iter().map(|span| span.1).max().unwrap_or(OPEN);
        if let Some(width) = self.width.filter(|&width| last < width) {
            // Blanks leave no trace of an empty cell, and cut a cell of several words.
            let count =
                cells.iter().take_while(|cell| line::comment_start(cell) != Some(0)).count();
            let ends_in_words =
                count > width && last + 1 < width && !starts_number(cells[width - 1]);
            let is_shifted = separator == ' ' && count != width && !ends_in_words;
            // R writes row names with no heading.
            let has_row_name = self.has_names && count == width + 1 && starts_number(cells[width]);
            if is_shifted || has_row_name {
                return Err(format!(
                    "ambiguous: the row has {count} cells and the header has {width}"
                ));
            }
        }
        let mut chosen = Vec::new();
        for &(first, last) in spans {
            let (before, needed) = (chosen.len(), if last == OPEN { first } else { last });
            for &cell in within(cells, (first, last)) {
                let comment = line::comment_start(cell).filter(|_| !cell.starts_with('"'));
                chosen.extend(
                    Some(unquoted(cell[..comment.unwrap_or(cell.len())].trim()))
                        .filter(|_| comment != Some(0)),
                );
                if comment.is_some() {
                    break;
                }
            }
            if first + chosen.len() - before <= needed {
                return Err(format!(
                    "the row has no column {}; for rows of any length, leave the range open, as in --columns 2-",
                    needed + 1
                ));
            }
        }
        while chosen.pop_if(|cell| cell.is_empty()).is_some() {}
        Ok(chosen)
    }

    /// One cell may hold the whole list. Several hold a generator, or a coordinate, each.
    fn integers(&self, chosen: &[&str]) -> Result<Vec<i64>, String> {
        if let Some(cell) = chosen.iter().find(|cell| line::comment_start(cell).is_some()) {
            return Err(format!("the entry {} is not an integer", line::quoted(cell)));
        }
        let each = || chosen.iter().map(|cell| line::integer(cell)).collect::<Result<Vec<_>, _>>();
        match (chosen, self.dimension) {
            ([], _) => Err("there are no generators in the chosen columns".into()),
            ([cell], None) => line::integers(cell),
            (_, None) => each(),
            ([first, ..], Some(dimension)) if line::integer(first).is_ok() => {
                let count = chosen.len();
                if !count.is_multiple_of(dimension) {
                    return Err(format!(
                        "the {count} chosen cells are not whole vectors of {dimension} coordinates"
                    ));
                }
                each()
            }
            (_, Some(dimension)) => {
                let vectors = chosen.iter().map(|cell| affine::coordinates(cell, dimension));
                Ok(vectors.collect::<Result<Vec<_>, _>>()?.concat())
            }
        }
    }
}

fn within<'a, 'b>(cells: &'a [&'b str], (first, last): Span) -> &'a [&'b str] {
    &cells[first.min(cells.len())..last.saturating_add(1).min(cells.len())]
}

/// Whether a number comes first, after any quote and brackets.
fn starts_number(cell: &str) -> bool {
    let inside = std::iter::successors(Some(unquoted(cell)), |rest| after_opener(rest)).last();
    inside.is_some_and(|rest| {
        rest.trim_start_matches([' ', '+', '-']).starts_with(|c: char| c.is_ascii_digit())
    })
}
