//! Cuts text into the pieces that each hold an entry: a line, the lines that a list or a quoted cell
//! is wrapped over, or an item of a list of lists.

use std::collections::VecDeque;
use std::io;

use super::lines::{Lines, MAX_LINE_BYTES, at_line};
use super::settings::Settings;
use super::syntax::*;

/// The line in which a piece starts, and its text or what is wrong with it.
pub type Piece = (u64, Result<String, String>);

pub struct Pieces {
    pub lines: Lines,
    is_table: bool,
    /// Whether an entry is itself a list of lists.
    is_affine: bool,
    ready: VecDeque<Piece>,
    /// The piece so far, and its first line.
    text: String,
    start: u64,
    /// How many brackets are open.
    depth: i64,
    /// The line that opened the list of entries, while it is open.
    list: Option<u64>,
    /// The last character other than a blank, if the piece or list goes on past its line.
    last: Option<char>,
}

impl Pieces {
    pub fn new(lines: Lines, settings: &Settings) -> Self {
        let (is_table, is_affine) = (settings.table().is_some(), settings.dimension.is_some());
        let (ready, text) = Default::default();
        Self { lines, is_table, is_affine, ready, text, start: 0, depth: 0, list: None, last: None }
    }

    /// Whether the next piece starts with the next line.
    pub fn is_between_lines(&self) -> bool {
        self.ready.is_empty() && self.last.is_none()
    }

    pub fn next(&mut self) -> io::Result<Option<Piece>> {
        while self.ready.is_empty() {
            let Some(line) = self.lines.next()? else {
                self.finish();
                break;
            };
            if self.last.is_some() && (line.len() > MAX_LINE_BYTES || !self.goes_on(&line)) {
                self.finish();
            }
            let is_wrapped = self.last.is_some() || opens_list(&line) || is_broken(&line);
            if is_wrapped && !self.is_table && line.len() <= MAX_LINE_BYTES {
                self.scan(uncommented(&line));
            } else {
                (self.text, self.start) = (line, self.lines.number);
                self.end_row()?;
            }
        }
        Ok(self.ready.pop_front())
    }

    /// In a table, a quoted cell may hold line ends.
    fn end_row(&mut self) -> io::Result<()> {
        let is_row = self.is_table && !content(&self.text).is_empty();
        let mut is_quoted = is_row && ends_quoted(&self.text, false);
        while is_quoted {
            let line = self.lines.next()?.filter(|_| self.text.len() <= MAX_LINE_BYTES);
            let line = line.ok_or_else(|| at_line(self.start, "a quote is never closed"))?;
            is_quoted = ends_quoted(&line, true);
            self.text.extend(["\n", &line]);
        }
        self.emit();
        Ok(())
    }

    /// Whether the line continues an open list: the break is at a comma or a bracket, and no new list
    /// starts there. So a forgotten bracket spoils only one entry.
    fn goes_on(&self, line: &str) -> bool {
        let is_in_entry = self.list.is_none() && self.last.is_some_and(|last| nesting(last) <= 0);
        let starts_another = is_in_entry && !self.is_affine && opens_list(line);
        let is_awaited = self.last.is_some_and(|last| last == ',' || nesting(last) > 0);
        let is_rest = line.starts_with(is_separator) || balance(uncommented(line)) < 0;
        self.last == Some('\\')
            || content(line).is_empty()
            || !starts_another && (is_awaited || is_rest)
    }

    /// Adds a line to what is open, and gives out each item or piece that it completes.
    fn scan(&mut self, line: &str) {
        let line = if self.last == Some('\\') { line } else { line.trim_start() };
        let unbroken = line.strip_suffix('\\').filter(|rest| !rest.ends_with('\\'));
        for (at, character) in unbroken.unwrap_or(line).char_indices() {
            let step = nesting(character);
            if self.list.is_some() && self.depth == 1 {
                let is_next = step > 0 && self.text.trim_end().ends_with(|c| nesting(c) < 0);
                if !self.text.is_empty() && (character == ',' || step < 0 || is_next) {
                    self.emit();
                }
                if step < 0 {
                    (self.list, self.depth, self.last) = (None, 0, None);
                    if !content(&line[at + character.len_utf8()..]).is_empty() {
                        let cause = "some text follows the end of the list".into();
                        self.ready.push_back((self.lines.number, Err(cause)));
                    }
                    return;
                }
            }
            self.push(character);
            self.depth += step;
            if step > 0 && self.depth > 1 && self.list.is_none() {
                self.enter_list();
            }
        }
        self.last = line.trim_end().chars().next_back().or(self.last);
        match unbroken {
            Some(_) => self.text.extend((!self.text.is_empty()).then_some("\\\n")),
            None if self.depth > 0 => self.push('\n'),
            None => self.finish(),
        }
    }

    fn push(&mut self, character: char) {
        if self.text.is_empty() {
            self.start = self.lines.number;
        }
        let is_between_items = self.text.is_empty() && is_separator(character);
        if !is_between_items && self.text.len() <= MAX_LINE_BYTES {
            self.text.push(character);
        }
    }

    /// Sees whether the brackets so far open a list of entries and its first item.
    fn enter_list(&mut self) {
        let Some(item) = statement(&self.text).strip_prefix(['[', '{', '(']) else { return };
        let item = item.trim_start();
        let rest = match opening(item) {
            Some(("", rest)) if self.is_affine => opening(rest),
            first => first,
        };
        if rest.is_some_and(|(_, rest)| rest.is_empty()) {
            self.list = Some(self.start);
            let before = self.text.drain(..self.text.len() - item.len());
            self.start += before.filter(|&character| character == '\n').count() as u64;
        }
    }

    /// Ends whatever is open.
    fn finish(&mut self) {
        if let Some(line) = self.list.take() {
            let cause = format!("the list that opens in line {line} is never closed");
            self.ready.push_back((self.start, Err(cause)));
            self.text.clear();
        } else if !self.text.is_empty() {
            self.emit();
        }
        (self.depth, self.last) = (0, None);
    }

    /// Gives out the piece so far.
    fn emit(&mut self) {
        let text = match std::mem::take(&mut self.text) {
            text if text.len() > MAX_LINE_BYTES => {
                Err(format!("the line is past the fixed limit of {MAX_LINE_BYTES} bytes"))
            }
            text if self.list.is_some() && starts_with_digit(&text) => {
                Err(format!("the item {} is not a list", quoted(text.trim())))
            }
            text if text.contains('\\') => Ok(text.replace("\\\n", "")),
            text => Ok(text),
        };
        self.ready.push_back((self.start, text));
    }
}

/// GAP breaks a long line anywhere with a backslash, even in a number.
fn is_broken(line: &str) -> bool {
    line.ends_with('\\') && starts_with_digit(line.trim_start())
}

/// Whether the line ends inside quotes. A quote opens only at the start of a cell, and a doubled one closes and opens again.
fn ends_quoted(line: &str, mut is_quoted: bool) -> bool {
    let mut may_open = true;
    for byte in line.bytes().filter(|&byte| byte != b' ') {
        let is_quote = byte == b'"' && (is_quoted || may_open);
        is_quoted ^= is_quote;
        may_open = is_quote || matches!(byte, b',' | b';' | b'\t');
    }
    is_quoted
}
