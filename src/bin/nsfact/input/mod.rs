//! A file of semigroups, as researchers keep them, read one entry at a time.

mod affine;
mod cells;
mod columns;
mod decode;
mod doubt;
mod names;
mod pieces;
mod plain;
mod settings;
mod text;

use std::io::{self, Read};

use columns::{Row, Table};
use doubt::{Counting, Headers};
use pieces::{Layout, Piece, Pieces};
pub use settings::{Settings, arguments};
use text::Text;

use crate::line;

#[derive(Debug, PartialEq)]
pub enum Entry {
    /// The integers are in the caller's vector. Those of an affine monoid are end to end.
    Generators,
    /// Why the entry cannot be read. It starts with our own words and has no control character.
    Bad(String),
    /// No entry, but something to tell the user.
    Note(String),
}

pub struct Reader {
    pieces: Pieces,
    /// Present if columns were chosen.
    table: Option<Table>,
    dimension: Option<usize>,
    no_header: bool,
    headers: Headers,
    counting: Counting,
    note: Option<(u64, String)>,
    has_entries: bool,
    has_generators: bool,
}

impl Reader {
    pub fn new(source: impl Read + Send + 'static, settings: &Settings) -> Self {
        let layout = match (&settings.columns, settings.dimension) {
            (Some(_), _) => Layout::Table,
            (None, Some(_)) => Layout::Vectors,
            (None, None) => Layout::Integers,
        };
        Self {
            pieces: Pieces::new(Text::new(Box::new(source)), layout),
            table: settings.columns.clone().map(|columns| Table::new(columns, settings.dimension)),
            dimension: settings.dimension,
            no_header: settings.no_header,
            headers: Headers::default(),
            counting: Counting::default(),
            note: None,
            has_entries: false,
            has_generators: false,
        }
    }

    /// The next entry and the line in which it starts, as soon as it has arrived. `integers` is
    /// cleared, and filled only for [`Entry::Generators`].
    ///
    /// An error ends the reading: the file is unreadable, its header leaves a doubt, or it has no
    /// entry at all. The message is meant to follow [`Settings::name`].
    pub fn next_entry(&mut self, integers: &mut Vec<i64>) -> io::Result<Option<(u64, Entry)>> {
        integers.clear();
        if let Some((number, note)) = self.note.take() {
            return Ok(Some((number, Entry::Note(note))));
        }
        if self.table.is_none()
            && self.dimension.is_none()
            && self.headers.is_empty()
            && let Some(text) = self.pieces.at_line_start()
        {
            if let Some(length) = plain::line(text.available()?, integers) {
                let number = text.line();
                text.take_line(length);
                (self.has_entries, self.has_generators) = (true, true);
                self.watch_count(number, integers);
                return Ok(Some((number, Entry::Generators)));
            }
            integers.clear();
        }
        self.next_general(integers)
    }

    fn next_general(&mut self, integers: &mut Vec<i64>) -> io::Result<Option<(u64, Entry)>> {
        while let Some((number, piece)) = self.pieces.next()? {
            let row = match piece {
                Piece::Line(text) if !self.has_generators && text.contains('\0') => {
                    return Err(fatal(
                        number,
                        "zero bytes: this is a binary file, or UTF-16 with no byte-order mark; save it as UTF-8 text",
                    ));
                }
                Piece::Line(text) => match &mut self.table {
                    Some(table) => table.read(&text).map_err(|cause| fatal(number, &cause))?,
                    None => self.line(number, &text)?,
                },
                Piece::Item(text) => {
                    self.check_headers("")?;
                    Row::Entry(self.parse(&text))
                }
                Piece::Bad(cause) => Row::Entry(Err(cause)),
            };
            let entry = match row {
                Row::Blank => continue,
                Row::Heading if self.no_header => {
                    Entry::Bad("the line is a title or header, despite --no-header".into())
                }
                Row::Heading => Entry::Note("skipped as a title or header".into()),
                Row::Entry(Err(cause)) => Entry::Bad(cause),
                Row::Entry(Ok(list)) if self.dimension.is_none() && list.contains(&0) => {
                    Entry::Bad(
                        "ambiguous: 0 is no generator, so this may be a row number or padding"
                            .into(),
                    )
                }
                Row::Entry(Ok(list)) => {
                    integers.extend(list);
                    self.has_generators = true;
                    Entry::Generators
                }
            };
            self.has_entries |= !matches!(entry, Entry::Note(_));
            return Ok(Some((number, entry)));
        }
        if self.has_entries {
            Ok(None)
        } else {
            Err(io::Error::other("the input holds no semigroup"))
        }
    }

    /// A line of which every cell should be a generator.
    fn line(&mut self, number: u64, text: &str) -> io::Result<Row> {
        let content = line::content(text);
        if content.is_empty() {
            if let Some(start) = line::comment_start(text) {
                self.headers.see(number, &text[start..], true, self.has_generators);
            }
            return Ok(Row::Blank);
        }
        let parsed = self.parse(text);
        let is_frame_header = !self.has_generators && names::is_frame_header(text);
        // In a header, a `#` that no space follows is part of a heading.
        let has_hash = text.split_once('#').is_some_and(|(_, rest)| !rest.starts_with(' '));
        let is_heading = || names::is_heading(content) || has_hash && names::is_heading(text);
        if is_frame_header || parsed.is_err() && is_heading() {
            // A tab at the start follows an empty heading.
            let indent = if text.starts_with('\t') && content.contains('\t') { "\t" } else { "" };
            let header = if has_hash { text.to_owned() } else { format!("{indent}{content}") };
            self.headers.see(number, &header, false, self.has_generators);
            let is_allowed = !self.no_header && !self.has_entries;
            return Ok(if is_allowed { Row::Heading } else { Row::Entry(parsed) });
        }
        self.check_headers(content)?;
        let is_bare = content.starts_with(|c: char| c.is_ascii_digit() || c == '"');
        match &parsed {
            Ok(list) if is_bare && self.dimension.is_none() => self.watch_count(number, list),
            Err(cause) if has_several_lists(content) && self.dimension.is_none() => {
                return Ok(Row::Entry(Err(format!(
                    "{cause}; if only some columns hold generators, choose them with --columns"
                ))));
            }
            _ => {}
        }
        Ok(Row::Entry(parsed))
    }

    fn parse(&self, text: &str) -> Result<Vec<i64>, String> {
        match self.dimension {
            Some(dimension) => affine::coordinates(text, dimension),
            None => line::integers(text).map_err(|cause| {
                match affine::coordinates(text, 2).or_else(|_| affine::coordinates(text, 3)) {
                    Ok(_) if text.contains(cells::is_opener) => {
                        format!("{cause}; an affine monoid needs --dimension")
                    }
                    _ => cause,
                }
            }),
        }
    }

    fn check_headers(&mut self, row: &str) -> io::Result<()> {
        if self.headers.is_empty() {
            return Ok(());
        }
        self.headers.check(row).map_err(|(number, cause)| fatal(number, &cause))
    }

    #[inline]
    fn watch_count(&mut self, number: u64, row: &[i64]) {
        if let Some(note) = self.counting.see(row) {
            self.note = Some((number, note));
        }
    }
}

/// Whether a cell of the row is a whole list and stands beside others, as in our own output.
fn has_several_lists(row: &str) -> bool {
    let cells = cells::filled(row, cells::separator(row));
    cells.len() > 1
        && cells.iter().any(|cell| line::integers(cell).is_ok_and(|list| list.len() > 1))
}

fn fatal(number: u64, cause: &str) -> io::Error {
    io::Error::other(format!("line {number}: {cause}"))
}
