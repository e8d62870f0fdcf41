//! One row for each monoid, written as soon as it is done.

use std::cell::{Cell as Shared, RefCell};
use std::io::{BufReader, Lines};

use super::cells::{self, List};
use super::journal::Journal;
use super::request::Request;
use crate::prelude::*;

/// The longest that a written row waits in the buffer, once the library polls.
const FLUSH_AFTER: Duration = Duration::from_millis(20);

struct Writer<'a> {
    request: &'a Request<'a>,
    journal: Option<&'a Journal>,
    names: Vec<&'a str>,
    /// Whether the row of a batch ends in its minimal generators. Coming last, that column moves no other.
    ends_in_minimal: bool,
    output: Output<Box<dyn Write + 'a>>,
    flushed: Instant,
    /// The rows of an earlier run that are still to be compared, and their number.
    earlier: Option<Lines<BufReader<File>>>,
    earlier_count: u64,
    failed: u64,
}

pub fn run(
    request: &Request,
    source: Source,
    journal: Option<&Journal>,
    settings: Control,
    bar: &Bar,
) -> Result<(), Stop> {
    let writer = RefCell::new(Writer::new(request, journal)?);
    let (skipped, failure) = (writer.borrow().earlier_count, Shared::new(None));
    let attempt =
        |outcome: Result<(), Stop>| outcome.map_err(|stop| failure.set(Some(stop))).is_ok();
    let observer = |progress: &Progress| {
        bar.log(progress, skipped);
        bar.show(progress) && attempt(writer.borrow_mut().flush_if_due())
    };
    let swept = request.sweep.skip(skipped).rows(source, &settings.on_progress(&observer), |row| {
        attempt(writer.borrow_mut().take(&row, bar)).then_some(()).ok_or(Error::Cancelled)
    });
    let mut writer = writer.into_inner();
    let flushed = writer.output.flush();
    failure.take().map_or(Ok(()), Err)?;
    swept?;
    flushed?;
    if writer.earlier_count > 0 {
        let why = "cannot resume: the output has more rows than the input";
        return Err(Stop::Mismatch(why.into()));
    }
    if let Some(journal) = journal.filter(|own| writer.failed == 0 || !own.holds_another_run()) {
        journal.finish_rows()?;
    }
    if writer.failed > 0 { Err(Stop::BadLines(writer.failed)) } else { Ok(()) }
}

impl<'a> Writer<'a> {
    fn new(request: &'a Request, journal: Option<&'a Journal>) -> Result<Self, Stop> {
        let is_batch = request.is_batch;
        let asks_for_them = request.columns.iter().any(|column| column == "generators");
        let ends_in_minimal = is_batch && request.shows_minimal && !asks_for_them;
        let mut names = if is_batch { vec!["line", "input"] } else { vec!["generators"] };
        names.extend(request.columns.iter().map(|column| match column.as_str() {
            "generators" if !is_batch => "minimal_generators",
            column => column,
        }));
        names.push("error");
        names.extend(ends_in_minimal.then_some("generators"));
        let out: Box<dyn Write> = match journal {
            Some(journal) => Box::new(journal),
            None => Box::new(io::stdout().lock()),
        };
        let mut output = Output::to(out, request.format);
        let (mut earlier, count) = journal.map(Journal::earlier_lines).transpose()?.unzip();
        let mut earlier_count = count.unwrap_or(0);
        if request.has_header && request.format == Format::Csv {
            match earlier.as_mut().filter(|_| earlier_count > 0) {
                Some(lines) => (_, earlier_count) = (lines.next(), earlier_count - 1),
                None => output.header(&names)?,
            }
        }
        Ok(Self {
            request,
            journal,
            names,
            ends_in_minimal,
            output,
            flushed: Instant::now(),
            earlier,
            earlier_count,
            failed: 0,
        })
    }

    fn flush_if_due(&mut self) -> Result<(), Stop> {
        if self.flushed.elapsed() >= FLUSH_AFTER {
            self.output.flush()?;
            self.flushed = Instant::now();
        }
        Ok(())
    }

    /// The first cells, which say which monoid the row is of.
    fn first_cells<'r>(&self, row: &Row, list: Cell<'r>) -> Vec<Cell<'r>> {
        let mut cells = Vec::with_capacity(self.names.len());
        if self.request.is_batch {
            let has_line = self.request.format != Format::Text;
            cells.push(if has_line { Cell::Integer(row.label.into()) } else { Cell::Missing });
        }
        cells.push(list);
        cells
    }

    fn take(&mut self, row: &Row, bar: &Bar) -> Result<(), Stop> {
        if self.earlier_count > 0 {
            return self.compare(row);
        }
        let Request { format, columns, is_batch, .. } = self.request;
        let cause = cells::cause(row, columns);
        if let Some(cause) = &cause {
            bar.clear();
            match is_batch {
                true => warn(format_args!("line {}: {cause}", row.label)),
                false => warn(format_args!("{:?}: {cause}", row.generators)),
            }
            self.failed += 1;
            // A batch in text omits a line that gave nothing, unless rows must be counted to resume.
            let is_error =
                |outcome: Result<_, &Error>| outcome.is_err_and(|error| *error != Error::TimeLimit);
            if *is_batch
                && *format == Format::Text
                && self.journal.is_none()
                && cells::outcomes(row, columns.len()).all(is_error)
            {
                return Ok(());
            }
        }
        match self.journal {
            Some(journal) if journal.holds_another_run() && !cells::has_value(row) => {}
            Some(journal) => journal.begin_rows()?,
            None => bar.clear_for_output(),
        }
        let cause = cause.filter(|_| *format != Format::Text).map(Value::Text);
        let (listed, minimal) = (List::of(row, false), List::of(row, true));
        let shown = if !is_batch && self.request.shows_minimal { &minimal } else { &listed };
        let mut all = self.first_cells(row, shown.cell(*format));
        all.extend(cells::values(row, columns.len(), *format));
        all.push(cause.as_ref().map_or(Cell::Missing, Cell::Value));
        all.extend(self.ends_in_minimal.then(|| minimal.cell(*format)));
        Ok(self.output.row(&self.names, &all)?)
    }

    /// Checks that the earlier run wrote this row for the same monoid.
    fn compare(&mut self, row: &Row) -> Result<(), Stop> {
        let Request { format, shows_minimal, has_lists, is_batch, .. } = *self.request;
        // The minimal generators of a skipped row are not computed, but they start with its least.
        let (is_start, listed) = (shows_minimal && has_lists && !is_batch, List::of(row, false));
        let list = match row.generators.iter().min() {
            Some(least) if is_start => Cell::Integers(std::slice::from_ref(least)),
            _ => listed.cell(format),
        };
        let first = format.render(|output| output.row(&self.names, &self.first_cells(row, list)));
        let first = first.trim_end_matches(['\n', '}']);
        let line =
            self.earlier.as_mut().and_then(Iterator::next).and_then(Result::ok).unwrap_or_default();
        let rest = line.strip_prefix(if is_start { first.trim_end_matches(']') } else { first });
        let is_same = rest.is_some_and(|rest| match is_start {
            true => !rest.starts_with(|c: char| c.is_ascii_digit()),
            false => rest.starts_with([',', '\t']) && !rest.starts_with(",\"input\""),
        });
        if !is_same {
            let given = match &row.values {
                Err(cause) => format!("no semigroup (line {}: {cause})", row.label),
                Ok(_) => format!("`{first:.80}`"),
            };
            return Err(Stop::Mismatch(format!(
                "cannot resume: the output has another row where this input gives {given}"
            )));
        }
        self.failed += u64::from(cells::has_failure(&line, format, self.ends_in_minimal));
        self.earlier_count -= 1;
        Ok(())
    }
}
