//! A file of semigroups: its encoding, its line ends, and the lines that are not semigroups.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use crate::line;

/// Room for the most generators of the greatest size.
pub const MAX_LINE_BYTES: usize = 32 << 20;

/// Headings of a column that numbers or names the rows. The first is that of a data frame's index.
const LABEL_HEADINGS: [&str; 10] =
    ["", "id", "index", "no", "no.", "nr", "row", "line", "name", "label"];

pub enum Entry {
    Generators(Vec<i64>),
    Bad(String),
    /// A title or a header row.
    Heading,
}

pub struct Entries<R> {
    reader: BufReader<DecodeReaderBytes<R, Vec<u8>>>,
    number: u64,
    after_carriage_return: bool,
    headings_allowed: bool,
    /// The line of a header with a column that holds no generators.
    labelled_by: Option<u64>,
    /// Whether the last line left a bracket open, as GAP does when it wraps a long list.
    wrapped: bool,
}

impl<R: Read> Entries<R> {
    /// Reads UTF-8, or UTF-16 with a byte-order mark.
    pub fn new(source: R, headings_allowed: bool) -> Self {
        let reader = BufReader::new(DecodeReaderBytesBuilder::new().build(source));
        Self {
            reader,
            number: 0,
            after_carriage_return: false,
            headings_allowed,
            labelled_by: None,
            wrapped: false,
        }
    }

    /// The next line that is not blank or a comment, with its number.
    pub fn next_entry(&mut self) -> io::Result<Option<(u64, Entry)>> {
        while let Some(bytes) = self.next_line()? {
            self.number += 1;
            if bytes.len() > MAX_LINE_BYTES {
                return Ok(Some((
                    self.number,
                    Entry::Bad(format!(
                        "the line is past the fixed limit of {MAX_LINE_BYTES} bytes"
                    )),
                )));
            }
            let text = String::from_utf8_lossy(&bytes).replace('\u{1a}', "");
            if !line::content(&text).is_empty() {
                return Ok(Some((self.number, self.classify(&text))));
            }
        }
        Ok(None)
    }

    /// Ends at LF, CR or CRLF. Keeps little more than the limit of a longer line.
    fn next_line(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            let buffer = self.reader.fill_buf()?;
            if buffer.is_empty() {
                return Ok((!line.is_empty()).then_some(line));
            }
            if std::mem::take(&mut self.after_carriage_return) && buffer[0] == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| b"\r\n".contains(byte));
            if line.len() <= MAX_LINE_BYTES {
                line.extend_from_slice(&buffer[..end.unwrap_or(buffer.len())]);
            }
            self.after_carriage_return = end.is_some_and(|end| buffer[end] == b'\r');
            let used = end.map_or(buffer.len(), |end| end + 1);
            self.reader.consume(used);
            if end.is_some() {
                return Ok(Some(line));
            }
        }
    }

    fn classify(&mut self, text: &str) -> Entry {
        let balance =
            text.matches(['[', '(']).count() as i64 - text.matches([']', ')']).count() as i64;
        let continues = self.wrapped && text.starts_with(' ');
        self.wrapped =
            (balance > 0 || continues && balance == 0) && text.trim_end().ends_with([',', '\\']);
        let parsed = line::integers(text);
        if parsed.is_err() && self.headings_allowed && is_heading(line::content(text)) {
            let mut cells = line::content(text)
                .split([',', ';', '\t'])
                .map(|cell| cell.trim().trim_matches('"').to_lowercase());
            if cells.clone().count() > 1
                && cells.any(|cell| LABEL_HEADINGS.contains(&cell.as_str()))
            {
                self.labelled_by = Some(self.number);
            }
            return Entry::Heading;
        }
        self.headings_allowed = false;
        match (parsed, self.labelled_by) {
            _ if continues => Entry::Bad(
                "the line continues the one before it; put each semigroup on one line".into(),
            ),
            (_, Some(header)) => Entry::Bad(format!(
                "ambiguous: the header in line {header} has a column that labels the rows; remove it"
            )),
            (Ok(list), _) if list.contains(&0) => Entry::Bad(
                "ambiguous: 0 is no generator, so this may be a row number or padding".into(),
            ),
            (Ok(list), _) => Entry::Generators(list),
            (Err(cause), _) => Entry::Bad(cause),
        }
    }
}

/// Words, and nothing that looks like a mistyped list.
fn is_heading(text: &str) -> bool {
    let words: Vec<&str> = text
        .split(|c| line::is_separator(c) || "\"()[]<>{}".contains(c))
        .filter(|word| !word.is_empty())
        .collect();
    let is_number = |word: &&str| word.bytes().all(|byte| byte.is_ascii_digit());
    !text.contains("NumericalSemigroup")
        && !line::is_spreadsheet_error(text)
        && words.first().is_some_and(|word| {
            !word.trim_start_matches(['+', '-']).starts_with(|c: char| c.is_ascii_digit())
        })
        && !words.windows(2).any(|pair| pair.iter().all(is_number))
}
