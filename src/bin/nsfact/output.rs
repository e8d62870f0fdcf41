//! Results as text, CSV or JSON Lines.

use std::fmt::{self, Write as _};
use std::io::{self, BufWriter, StdoutLock, Write};
use std::slice::ChunksExact;

use clap::ArgMatches;
use nsfact::query::Value;

/// One entry of a row.
pub enum Cell<'a> {
    Integer(i128),
    Integers(&'a [i64]),
    Vectors(ChunksExact<'a, i64>),
    Value(&'a Value),
    /// Written as it is, in every format.
    Raw(&'a str),
}

impl<'a> Cell<'a> {
    /// The entries of a list of any kind.
    pub fn entries(list: &'a Value) -> Box<dyn Iterator<Item = Self> + 'a> {
        match list {
            Value::Integers(values) => {
                Box::new(values.iter().map(|&value| Self::Integer(value.into())))
            }
            Value::Vectors(vectors) => Box::new(vectors.iter().map(Self::Integers)),
            Value::SetTable(table) => Box::new(table.iter().map(Self::Integers)),
            Value::VectorTable(table) => Box::new(table.iter().map(Self::Vectors)),
            Value::List(items) => Box::new(items.iter().map(Self::Value)),
            _ => Box::new(std::iter::empty()),
        }
    }

    /// As it is written in `format`, before any quoting.
    pub fn to_text(&self, format: Format) -> String {
        let mut text = String::new();
        // Writing to a string never fails.
        let _ = self.write(format == Format::JsonLines, &mut Spill::to(&mut text, None));
        text
    }

    /// 1 for a list of integers, 2 for a list of those, and so on.
    fn depth(&self) -> usize {
        match self {
            Self::Integers(_) | Self::Value(Value::Integers(_)) => 1,
            Self::Vectors(_) | Self::Value(Value::Vectors(_) | Value::SetTable(_)) => 2,
            Self::Value(Value::VectorTable(_)) => 3,
            Self::Value(Value::List(items)) => {
                1 + items.first().map_or(0, |item| Self::Value(item).depth())
            }
            _ => 0,
        }
    }

    /// Whether it is only numbers, which CSV never quotes.
    fn is_numeric(&self) -> bool {
        match self {
            Self::Raw(_) | Self::Value(Value::Text(_) | Value::Record(_) | Value::Failure(_)) => {
                false
            }
            Self::Value(Value::List(items)) => {
                items.iter().all(|item| Self::Value(item).is_numeric())
            }
            _ => true,
        }
    }

    fn write(&self, json: bool, out: &mut Spill) -> fmt::Result {
        let mut list = |items: &mut dyn Iterator<Item = Cell>| {
            let separator = if json { "," } else { ["", " ", "; ", " | "][self.depth().min(3)] };
            out.write_str(if json { "[" } else { "" })?;
            for (index, item) in items.enumerate() {
                out.write_str(if index > 0 { separator } else { "" })?;
                item.write(json, out)?;
            }
            out.write_str(if json { "]" } else { "" })
        };
        match self {
            Self::Integers(values) => {
                list(&mut values.iter().map(|&value| Cell::Integer(value.into())))
            }
            Self::Vectors(vectors) => list(&mut vectors.clone().map(Cell::Integers)),
            Self::Value(value) if self.depth() > 0 => list(&mut Cell::entries(value)),
            Self::Raw(text) => out.write_str(text),
            // Formatting is much quicker in 64 bits.
            &Self::Integer(value) => match i64::try_from(value) {
                Ok(small) => write!(out, "{small}"),
                Err(_) => write!(out, "{value}"),
            },
            Self::Value(Value::Infinity) if !json => out.write_str("infinity"),
            Self::Value(Value::Undefined) if !json => out.write_str("undefined"),
            Self::Value(Value::Ratio(ratio)) if !json && ratio.denominator == 1.into() => {
                write!(out, "{}", ratio.numerator)
            }
            Self::Value(Value::Ratio(ratio)) if !json => {
                write!(out, "{}/{}", ratio.numerator, ratio.denominator)
            }
            Self::Value(Value::Text(text)) if !json => out.write_str(text),
            Self::Value(Value::Record(fields)) if !json => {
                fields.iter().enumerate().try_for_each(|(index, (name, value))| {
                    write!(out, "{}{name}=", if index > 0 { ", " } else { "" })?;
                    Cell::Value(value).write(json, out)
                })
            }
            Self::Value(value) => write!(out, "{value}"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Text,
    Csv,
    JsonLines,
}

impl Format {
    pub fn of(matches: &ArgMatches) -> Self {
        match matches.get_one::<String>("format").map(String::as_str) {
            Some("csv") => Self::Csv,
            Some("jsonl") => Self::JsonLines,
            _ => Self::Text,
        }
    }

    /// What `write` puts out.
    pub fn render(self, write: impl FnOnce(&mut Output<&mut Vec<u8>>) -> io::Result<()>) -> String {
        let mut bytes = Vec::new();
        let mut output = Output::to(&mut bytes, self);
        write(&mut output).and_then(|()| output.flush()).expect("writing to memory never fails");
        drop(output);
        String::from_utf8(bytes).expect("only text is written")
    }
}

/// The text of a cell. A long one goes out in pieces, if it may, so that printing takes no memory.
struct Spill<'a> {
    text: &'a mut String,
    out: Option<&'a mut dyn Write>,
    failure: Option<io::Error>,
}

impl<'a> Spill<'a> {
    const PIECE: usize = 1 << 14;

    fn to(text: &'a mut String, out: Option<&'a mut dyn Write>) -> Self {
        text.clear();
        Self { text, out, failure: None }
    }
}

impl fmt::Write for Spill<'_> {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        if self.text.len() > Self::PIECE
            && !piece.is_empty()
            && let Some(out) = &mut self.out
        {
            self.failure = out.write_all(self.text.as_bytes()).err();
            self.failure.as_ref().map_or(Ok(()), |_| Err(fmt::Error))?;
            self.text.clear();
        }
        self.text.write_str(piece)
    }
}

pub struct Output<W: Write = StdoutLock<'static>> {
    out: BufWriter<W>,
    format: Format,
    scratch: String,
}

/// The name of a topic as a column or a key, spelled as the fields of records are.
pub fn column(topic: &str) -> String {
    topic.replace('-', "_")
}

impl Output {
    /// Text, unless the command line names another format.
    pub fn new(matches: Option<&ArgMatches>) -> Self {
        Self::to(io::stdout().lock(), matches.map_or(Format::Text, Format::of))
    }
}

impl<W: Write> Output<W> {
    pub fn to(out: W, format: Format) -> Self {
        Self { out: BufWriter::new(out), format, scratch: String::new() }
    }

    pub fn is_text(&self) -> bool {
        self.format == Format::Text
    }

    /// Only CSV has one.
    pub fn header(&mut self, names: &[&str]) -> io::Result<()> {
        let cells: Vec<_> = names.iter().map(|name| Cell::Raw(name)).collect();
        if self.format == Format::Csv { self.row(names, &cells) } else { Ok(()) }
    }

    pub fn row(&mut self, names: &[&str], cells: &[Cell]) -> io::Result<()> {
        self.sparse_row(names, &mut cells.iter().map(Some))
    }

    /// A missing cell is empty in CSV, and left out elsewhere.
    pub fn sparse_row(
        &mut self,
        names: &[&str],
        cells: &mut dyn Iterator<Item = Option<&Cell>>,
    ) -> io::Result<()> {
        let (mut written, mut is_blank) = (0, true);
        for (name, cell) in names.iter().zip(cells) {
            match (self.format, written) {
                (Format::Csv, 1..) => self.out.write_all(b",")?,
                _ if cell.is_none() && self.format != Format::Csv => continue,
                (Format::Text, 1..) => self.out.write_all(b"\t")?,
                (Format::JsonLines, 0) => write!(self.out, "{{\"{name}\":")?,
                (Format::JsonLines, _) => write!(self.out, ",\"{name}\":")?,
                _ => {}
            }
            self.cell(cell.unwrap_or(&Cell::Raw("")))?;
            (written, is_blank) = (written + 1, written == 0 && self.scratch.is_empty());
        }
        self.out.write_all(match self.format {
            // Readers of CSV skip an empty line.
            Format::Csv if is_blank => b"\"\"\n",
            Format::JsonLines => b"}\n",
            _ => b"\n",
        })
    }

    /// Leaves at least the end of its text in `scratch`.
    fn cell(&mut self, cell: &Cell) -> io::Result<()> {
        let may_quote = self.format == Format::Csv && !cell.is_numeric();
        let mut spill = Spill::to(&mut self.scratch, (!may_quote).then_some(&mut self.out as _));
        if let Err(error) = cell.write(self.format == Format::JsonLines, &mut spill) {
            return Err(spill.failure.unwrap_or_else(|| io::Error::other(error)));
        }
        if may_quote && self.scratch.contains([',', '"', '\n', '\r']) {
            return write!(self.out, "\"{}\"", self.scratch.replace('"', "\"\""));
        }
        self.out.write_all(self.scratch.as_bytes())
    }

    /// A result that stands alone. A list of lists takes a line for each except in JSON, and so does
    /// a record in text.
    pub fn value(&mut self, name: &str, value: &Value) -> io::Result<()> {
        if let Value::Record(fields) = value {
            let (names, cells): (Vec<_>, Vec<_>) =
                fields.iter().map(|(name, value)| (*name, Cell::Value(value))).unzip();
            if self.is_text() {
                let mut lines = names.iter().zip(cells);
                return lines.try_for_each(|(name, cell)| {
                    self.row(&["", ""], &[Cell::Value(&Value::Text((*name).into())), cell])
                });
            }
            self.header(&names)?;
            return self.row(&names, &cells);
        }
        if let (Value::List(items), false) = (value, self.format == Format::JsonLines)
            && let Some(Value::Record(first)) = items.first()
        {
            let names: Vec<_> = first.iter().map(|field| field.0).collect();
            self.header(&names)?;
            return items.iter().try_for_each(|item| {
                let cells = names.iter().filter_map(|name| item.field(name)).map(Cell::Value);
                self.row(&names, &cells.collect::<Vec<_>>())
            });
        }
        self.header(&[name])?;
        if Cell::Value(value).depth() < 2 || self.format == Format::JsonLines {
            return self.row(&[name], &[Cell::Value(value)]);
        }
        Cell::entries(value).try_for_each(|entry| self.row(&[name], &[entry]))
    }

    /// Entry `index` of a list of lists that [`Self::value`] would write whole, if it were at hand.
    pub fn list_entry(&mut self, name: &str, index: usize, entry: Cell) -> io::Result<()> {
        match (self.format, index) {
            (Format::JsonLines, 0) => write!(self.out, "{{\"{name}\":[")?,
            (Format::JsonLines, _) => self.out.write_all(b",")?,
            (_, 0) => return self.header(&[name]).and_then(|()| self.row(&[name], &[entry])),
            _ => return self.row(&[name], &[entry]),
        }
        self.cell(&entry)
    }

    /// Follows the last of at least one entry.
    pub fn end_list(&mut self) -> io::Result<()> {
        self.out.write_all(if self.format == Format::JsonLines { b"]}\n" } else { b"" })
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
