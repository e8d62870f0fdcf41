//! Cuts text into the pieces that each hold an entry: a line, the lines that a list is wrapped
//! over, or an item of a list of lists.

use std::io;

use super::cells::{after_opener, is_closer, is_opener};
use super::text::Text;
use crate::line;

/// Room for the most generators of the greatest size.
const MAX_PIECE_BYTES: usize = 32 << 20;

pub enum Piece {
    Line(String),
    Item(String),
    Bad(String),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// An entry is a list of integers.
    Integers,
    /// An entry is a list of lists, so it takes one more level to make a list of entries.
    Vectors,
    /// An entry is a row, in which a quoted cell may hold line ends.
    Table,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    LineStart,
    /// In the list of entries that starts in this line.
    List(u64),
    AfterList,
}

pub struct Pieces {
    text: Text,
    layout: Layout,
    place: Place,
    bytes: Vec<u8>,
}

impl Pieces {
    pub fn new(text: Text, layout: Layout) -> Self {
        Self { text, layout, place: Place::LineStart, bytes: Vec::new() }
    }

    /// The text, if the next piece starts a line.
    pub fn at_line_start(&mut self) -> Option<&mut Text> {
        (self.place == Place::LineStart).then_some(&mut self.text)
    }

    /// The next piece, and the line in which it starts.
    pub fn next(&mut self) -> io::Result<Option<(u64, Piece)>> {
        loop {
            self.bytes.clear();
            let number = self.text.line();
            let piece = match self.place {
                Place::List(opened) => self.item(opened, number)?,
                _ if self.text.peek()?.is_none() => return Ok(None),
                Place::AfterList => self.after_list()?.map(|piece| (number, piece)),
                Place::LineStart if self.layout == Layout::Table => Some((number, self.row()?)),
                Place::LineStart => self.lines(number)?,
            };
            if piece.is_some() {
                return Ok(piece);
            }
        }
    }

    /// Keeps little more than the limit.
    fn push(&mut self, byte: u8) {
        if self.bytes.len() <= MAX_PIECE_BYTES {
            self.bytes.push(byte);
        }
    }

    fn take_in_line(&mut self) -> io::Result<Option<u8>> {
        Ok(self.text.take()?.filter(|&byte| byte != b'\n'))
    }

    fn piece(&self, kind: fn(String) -> Piece) -> Piece {
        if self.bytes.len() > MAX_PIECE_BYTES {
            return Piece::Bad(format!(
                "the line is past the fixed limit of {MAX_PIECE_BYTES} bytes"
            ));
        }
        let mut text = String::from_utf8_lossy(&self.bytes).into_owned();
        if self.bytes.contains(&0x1a) {
            // The end of a file from DOS.
            text.retain(|c| c != '\u{1a}');
        }
        kind(text)
    }

    fn row(&mut self) -> io::Result<Piece> {
        let (mut quoted, mut may_open) = (false, true);
        let is_comment = self.text.peek()? == Some(b'#');
        while let Some(byte) = self.text.take()?.filter(|&byte| quoted || byte != b'\n') {
            match byte {
                // A doubled quote closes and opens again.
                b'"' if quoted || may_open => (quoted, may_open) = (!quoted && !is_comment, true),
                b' ' => {}
                _ => may_open = matches!(byte, b',' | b';' | b'\t'),
            }
            self.push(byte);
        }
        if quoted {
            return Ok(Piece::Bad(
                "a quote is never closed, so the rest of the file is one cell".into(),
            ));
        }
        Ok(self.piece(Piece::Line))
    }

    /// A line and those that continue it, unless it turns out to open a list of entries.
    fn lines(&mut self, number: u64) -> io::Result<Option<(u64, Piece)>> {
        let (mut is_undecided, mut after_open, mut depth, mut first) = (true, false, 0, None);
        loop {
            let (start, mut in_comment) = (self.bytes.len(), false);
            while let Some(byte) = self.text.peek()?.filter(|&byte| byte != b'\n') {
                in_comment |= byte == b'#';
                if is_undecided
                    && after_open
                    && !in_comment
                    && matches!(byte, b'0'..=b'9' | b'-' | b']')
                {
                    is_undecided = false;
                    if let Some(item) = self.first_item() {
                        let skipped =
                            self.bytes.drain(..item).filter(|&byte| byte == b'\n').count();
                        self.place = Place::List(number);
                        return self.item(number, number + skipped as u64);
                    }
                }
                after_open = is_opener(byte.into()) || after_open && byte.is_ascii_whitespace();
                self.text.take()?;
                self.push(byte);
            }
            self.text.take()?;
            let added = &self.bytes[start..];
            let kept = uncommented(added);
            let Opening { is_list, is_number, indent } =
                *first.get_or_insert_with(|| Opening::of(kept));
            depth += balance(kept);
            if self.bytes.len() > MAX_PIECE_BYTES {
                break;
            }
            // GAP breaks a long string anywhere, even in a number. Two backslashes end a row of TeX.
            if (is_list || is_number)
                && kept.len() == added.len()
                && kept.ends_with(b"\\")
                && !kept.ends_with(b"\\\\")
            {
                if self.text.peek()?.is_none() {
                    break;
                }
                self.bytes.pop();
                continue;
            }
            let (length, last) = (start + kept.len(), kept.trim_ascii_end().last().copied());
            if !is_list || depth <= 0 || !self.is_continued(last, indent, is_undecided)? {
                break;
            }
            after_open = last.map_or(after_open, |last| is_opener(last.into()));
            self.bytes.truncate(length);
            self.push(b'\n');
        }
        Ok(Some((number, self.piece(Piece::Line))))
    }

    /// Where the first item starts, if the bytes so far open a list of entries.
    fn first_item(&self) -> Option<usize> {
        let text = str::from_utf8(&self.bytes).ok()?;
        let item = statement(text).strip_prefix(['[', '{', '('])?.trim_start();
        let levels = std::iter::successors(after_opener(item), |rest| after_opener(rest));
        let (count, rest) = (1..).zip(levels).last()?;
        let is_bare_vector =
            self.layout == Layout::Vectors && count == 1 && item.starts_with(is_opener);
        (rest.trim().is_empty() && !is_bare_vector).then_some(text.len() - item.len())
    }

    /// Whether the next line goes on with a list that is open. If it does not, a forgotten bracket
    /// spoils only its own line.
    fn is_continued(
        &mut self,
        last: Option<u8>,
        indent: usize,
        is_empty: bool,
    ) -> io::Result<bool> {
        let Some(byte) = self.text.peek()? else { return Ok(false) };
        if is_empty && last.is_some_and(|last| is_opener(last.into())) && !byte.is_ascii_digit() {
            return Ok(true);
        }
        let whole = self.text.peek_line()?;
        let next = uncommented(whole).trim_ascii();
        let is_indented = indentation(whole) > indent;
        let after_comma = matches!(last, Some(b',') | None) || is_empty;
        Ok(match next.first() {
            None => true,
            Some(&first) if self.layout == Layout::Integers && is_opener(first.into()) => is_empty,
            Some(_) => is_indented || balance(next) < 0 || after_comma,
        })
    }

    /// The item that `bytes` has begun in line `number`, or else the next. None at the list's end.
    fn item(&mut self, opened: u64, mut number: u64) -> io::Result<Option<(u64, Piece)>> {
        let (mut depth, mut last) = (balance(&self.bytes), b',');
        while let Some(byte) = self.text.peek()? {
            if matches!(byte, b'#' | b'/') && uncommented(self.text.peek_line()?).is_empty() {
                while self.text.peek()?.is_some_and(|byte| byte != b'\n') {
                    self.text.take()?;
                }
                continue;
            }
            if depth == 0 && !self.bytes.is_empty() && (byte == b',' || is_closer(byte.into())) {
                let cause = format!(
                    "the item {} is not a list",
                    line::quoted(String::from_utf8_lossy(&self.bytes).trim())
                );
                return Ok(Some((number, Piece::Bad(cause))));
            }
            if self.bytes.is_empty() {
                number = self.text.line();
            }
            self.text.take()?;
            match byte {
                b'\\' if self.text.peek()? == Some(b'\n') => {
                    self.text.take()?;
                    continue;
                }
                // Numbers at the margin, where no item goes on, are lines of their own again.
                b'\n'
                    if (depth == 0 || last.is_ascii_digit())
                        && self.text.peek()?.is_some_and(|next| next.is_ascii_digit()) =>
                {
                    break;
                }
                _ if self.bytes.is_empty() && line::is_separator(byte.into()) => continue,
                _ if is_opener(byte.into()) => depth += 1,
                _ if is_closer(byte.into()) && depth == 0 => {
                    self.place = Place::AfterList;
                    return Ok(None);
                }
                _ if is_closer(byte.into()) => depth -= 1,
                _ => {}
            }
            self.push(byte);
            if depth == 0 && is_closer(byte.into()) {
                return Ok(Some((number, self.piece(Piece::Item))));
            }
            last = if byte.is_ascii_whitespace() { last } else { byte };
        }
        self.place = Place::LineStart;
        let cause = format!("the list that opens in line {opened} is never closed");
        Ok(Some((if self.bytes.is_empty() { opened } else { number }, Piece::Bad(cause))))
    }

    fn after_list(&mut self) -> io::Result<Option<Piece>> {
        self.place = Place::LineStart;
        while let Some(byte) = self.take_in_line()? {
            self.push(byte);
        }
        Ok(match self.piece(Piece::Line) {
            Piece::Line(rest) if line::content(&rest).is_empty() => None,
            Piece::Line(rest) => Some(Piece::Bad(format!(
                "the text {} follows the end of the list",
                line::quoted(rest.trim())
            ))),
            bad => Some(bad),
        })
    }
}

/// How the first line of a piece starts.
#[derive(Clone, Copy)]
struct Opening {
    is_list: bool,
    is_number: bool,
    indent: usize,
}

impl Opening {
    fn of(bytes: &[u8]) -> Self {
        let text = String::from_utf8_lossy(bytes);
        let starts_number =
            |text: &str| text.trim_start().starts_with(|c: char| c.is_ascii_digit());
        // A title may start with a bracket too.
        let inside =
            std::iter::successors(after_opener(statement(&text)), |rest| after_opener(rest)).last();
        Self {
            is_list: inside.is_some_and(|rest| !rest.trim_start().starts_with(char::is_alphabetic)),
            is_number: starts_number(&text),
            indent: indentation(bytes),
        }
    }
}

/// What is assigned or returned, as in a file that GAP can read back.
fn statement(text: &str) -> &str {
    let text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    line::unassigned(text).trim_start()
}

fn indentation(bytes: &[u8]) -> usize {
    bytes.len() - bytes.trim_ascii_start().len()
}

fn balance(bytes: &[u8]) -> i64 {
    bytes
        .iter()
        .map(|&byte| i64::from(is_opener(byte.into())) - i64::from(is_closer(byte.into())))
        .sum()
}

fn uncommented(bytes: &[u8]) -> &[u8] {
    let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    line::comment_start(valid).map_or(bytes, |start| &bytes[..start])
}
