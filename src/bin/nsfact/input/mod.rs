//! A file of semigroups, read one entry at a time by the rules of docs/files.md.
//!
//! Bytes become [`lines`], which are joined or cut into [`pieces`] that each hold an entry. The first
//! pieces, the [`head`], settle how the rest is read: as a [`table`] if columns were chosen, and
//! otherwise each as a [`list`]. Most lines of most files take the [`plain`] path instead.

mod cells;
mod columns;
mod head;
mod lines;
pub mod list;
pub mod matrix;
mod pieces;
mod plain;
mod settings;
mod syntax;
mod table;
mod words;

use std::io::{self, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use head::Plan;
use lines::{Lines, MAX_LINE_BYTES, at_line};
use nsfact::BigInt;
use nsfact::limits::MAX_GENERATOR;
use pieces::{Piece, Pieces};
pub use settings::*;
use table::Row;

/// How long after its first row a pipe may take to give the others that the rules look at.
const PATIENCE: Duration = Duration::from_secs(1);

#[derive(Debug, PartialEq)]
pub enum Entry {
    /// The integers are in the caller's vector. Those of an affine monoid are end to end.
    Generators,
    /// A list with a generator past 2^62.
    Large(Vec<BigInt>),
    /// Why the entry cannot be read. It starts with our own words and has no control character.
    Bad(String),
    /// No entry, but something to tell the user.
    Note(String),
}

/// What the thread that reads the first rows sends.
enum Arrival {
    Piece { piece: Piece, is_row: bool },
    Rest(io::Result<Box<Pieces>>),
}

pub struct Reader {
    settings: Settings,
    thread: Option<std::thread::JoinHandle<bool>>,
    arrivals: Receiver<Arrival>,
    /// The pieces up to the last row that the rules look at, and how many have been read.
    head: Vec<Piece>,
    taken: usize,
    /// The pieces after those, once the thread has handed them back.
    rest: Option<Box<Pieces>>,
    plan: Option<Plan>,
    /// The entry before this one and its line, if it was a line of words.
    words: Option<(u64, String)>,
    has_entries: bool,
}

pub const NO_THREAD: &str = "no thread could read it, for lack of memory or of process slots";

impl Reader {
    pub fn new(source: impl Read + Send + 'static, settings: &Settings) -> Self {
        let ((sender, arrivals), own) = (mpsc::channel(), settings.clone());
        // A thread reads the first rows, so that the wait for a pipe can end. A failure to start it
        // shows as a closed channel.
        let read = move || sender.send(Arrival::Rest(send_head(source, &own, &sender))).is_ok();
        let (thread, settings) = (std::thread::Builder::new().spawn(read).ok(), settings.clone());
        let (head, taken, rest, plan, words, has_entries) = Default::default();
        Self { settings, thread, arrivals, head, taken, rest, plan, words, has_entries }
    }

    /// The next entry and the line in which it starts. `integers` is filled only for
    /// [`Entry::Generators`].
    ///
    /// An error ends the reading: the file is unreadable, a column is in doubt, or there is no entry
    /// at all. The message is meant to follow [`Settings::name`].
    pub fn next_entry(&mut self, integers: &mut Vec<i64>) -> io::Result<Option<(u64, Entry)>> {
        integers.clear();
        if let (Some(rest), Some(Plan { table: None, width, .. })) = (&mut self.rest, &self.plan)
            && self.taken > self.head.len()
            && self.settings.dimension.is_none()
            && self.words.is_none()
            && rest.is_between_lines()
            && rest.lines.next_plain(integers, width.unwrap_or(usize::MAX))
        {
            return Ok(Some((rest.lines.number, Entry::Generators)));
        }
        integers.clear();
        while let Some((line, text)) = self.next_piece()? {
            let row = match text {
                Ok(text) => self.row(line, &text)?,
                Err(cause) => Row::Entry(Err(cause)),
            };
            let entry = match row {
                Row::Blank => continue,
                Row::Heading if self.settings.no_header => {
                    Entry::Bad("the line is a title or header, despite --no-header".into())
                }
                Row::Heading => Entry::Note("skipped as a title or header".into()),
                Row::Entry(list) => self.entry(list, integers),
            };
            self.has_entries |= !matches!(entry, Entry::Note(_));
            return Ok(Some((line, entry)));
        }
        let cause = "the input holds no semigroup";
        if self.has_entries { Ok(None) } else { Err(io::Error::other(cause)) }
    }

    fn next_piece(&mut self) -> io::Result<Option<Piece>> {
        if self.plan.is_none() {
            while self.rest.is_none() && !self.receive(Duration::MAX)? {}
            let is_file = self.settings.path.as_ref().is_some_and(|path| path.is_file());
            let (patience, start) =
                (if is_file { Duration::MAX } else { PATIENCE }, Instant::now());
            while self.rest.is_none() && start.elapsed() < patience {
                self.receive(patience.saturating_sub(start.elapsed()))?;
            }
            self.plan = Some(self.planned()?);
        }
        if self.taken == self.head.len() && self.rest.is_none() {
            self.receive(Duration::MAX)?;
            // Rows that came late may still raise a doubt.
            self.rest.as_ref().map(|_| self.planned()).transpose()?;
        }
        self.taken += 1;
        match &mut self.rest {
            Some(rest) if self.taken > self.head.len() => rest.next(),
            _ => Ok(Some(self.head[self.taken - 1].clone())),
        }
    }

    /// Whether a row arrived in time.
    fn receive(&mut self, patience: Duration) -> io::Result<bool> {
        match self.arrivals.recv_timeout(patience) {
            Ok(Arrival::Piece { piece, is_row }) => {
                self.head.push(piece);
                return Ok(is_row);
            }
            Ok(Arrival::Rest(rest)) => {
                self.thread.take().map(|thread| thread.join());
                self.rest = Some(rest?);
            }
            Err(RecvTimeoutError::Timeout) => {}
            Err(_) => return Err(io::Error::other(NO_THREAD)),
        }
        Ok(false)
    }

    fn planned(&self) -> io::Result<Plan> {
        let lines: Vec<_> =
            self.head.iter().map(|piece| piece.1.as_deref().unwrap_or("?")).collect();
        let line = |index| self.head.get(index).map_or(1, |piece: &Piece| piece.0);
        head::plan(&lines, &self.settings).map_err(|(index, cause)| at_line(line(index), cause))
    }

    fn row(&mut self, line: u64, text: &str) -> io::Result<Row> {
        let (plan, settings) = (self.plan.as_mut().expect("it comes first"), &self.settings);
        let (content, is_lead) = (syntax::content(text), self.taken <= plan.lead);
        match &mut plan.table {
            Some(table) if !is_lead => {
                return match (table.read(text, settings), settings.stop_at_comment_row) {
                    (Row::Entry(_), Some(cause)) if words::is_comment(text) => {
                        Err(at_line(line, cause))
                    }
                    (row, _) => Ok(row),
                };
            }
            _ if content.is_empty() => return Ok(Row::Blank),
            _ if is_lead => return Ok(Row::Heading),
            _ => {}
        }
        if let Some((line, words)) = self.words.take()
            && let Some(cause) = words::late_doubt(&words, content)
        {
            return Err(at_line(line, cause));
        }
        let width = plan.width.unwrap_or(usize::MAX);
        Ok(Row::Entry(match settings.list(text) {
            list if syntax::opens_list(content) => list,
            Ok(list) if list.len() > width => Err(table::misfit(list.len(), width)),
            Err(cause) if words::is_words(content) => {
                self.words = settings.columns.is_none().then(|| (line, content.into()));
                Err(cause)
            }
            Err(cause) if has_other_cells(content) && settings.dimension.is_none() => {
                Err(format!("{cause}; --columns chooses the cells that hold generators"))
            }
            list => list,
        }))
    }

    fn entry(&self, list: list::List, integers: &mut Vec<i64>) -> Entry {
        let is_numerical = self.settings.dimension.is_none();
        match list {
            Ok(list) if is_numerical && list.contains(&BigInt::ZERO) => Entry::Bad(
                "ambiguous: 0 is no generator, so this may be a row number or padding".into(),
            ),
            Ok(list) if is_numerical && list.iter().max() > Some(&MAX_GENERATOR.into()) => {
                Entry::Large(list)
            }
            list => list.and_then(|list| list::narrowed(&list)).map_or_else(Entry::Bad, |list| {
                integers.extend(list);
                Entry::Generators
            }),
        }
    }
}

/// Sends the pieces up to the last row that the rules look at, and returns the others.
fn send_head(
    source: impl Read + Send + 'static,
    settings: &Settings,
    sender: &Sender<Arrival>,
) -> io::Result<Box<Pieces>> {
    let mut pieces = Box::new(Pieces::new(Lines::new(source)?, settings));
    let (mut rows, mut other_bytes) = (0, 0);
    while rows < head::ROWS
        && other_bytes < MAX_LINE_BYTES
        && let Some(piece) = pieces.next()?
    {
        let text = piece.1.as_deref().unwrap_or("?");
        let is_row = head::is_row(text, settings);
        rows += usize::from(is_row);
        other_bytes += if is_row { 0 } else { size_of::<Piece>() + text.len() };
        let _ = sender.send(Arrival::Piece { piece, is_row });
    }
    if rows == 0 && other_bytes >= MAX_LINE_BYTES {
        let line = pieces.lines.number;
        return Err(io::Error::other(format!("no semigroup comes by line {line}")));
    }
    Ok(pieces)
}

/// Whether a row has several cells, of which one is a label or a list.
fn has_other_cells(row: &str) -> bool {
    let cells = cells::of(row);
    cells.len() > 1 && cells.iter().any(|cell| !cell.is_empty() && !words::is_number(cell))
}
