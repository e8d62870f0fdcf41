//! One row for each monoid, written as soon as it is done.

use std::cell::{Cell as Shared, RefCell};
use std::fs::File;
use std::io::{BufRead, BufReader, Lines, Write};
use std::time::{Duration, Instant};

use nsfact::query::{Row, Source, Value};
use nsfact::{Control, Error, Progress};
use serde_json::Value as Json;

use super::cells::{self, List};
use super::journal::Journal;
use super::request::{Family, Request};
use crate::output::{Cell, Format, Output};
use crate::progress::Bar;
use crate::{Stop, warn};

/// The longest that a written row waits in the buffer, once the library polls.
const FLUSH_AFTER: Duration = Duration::from_millis(20);

struct Writer<'a, W: Write> {
    request: &'a Request,
    is_batch: bool,
    names: Vec<&'a str>,
    output: Output<W>,
    flushed: Instant,
    /// The rows of an earlier run that are still to be compared, and their number.
    earlier: Option<Lines<BufReader<File>>>,
    earlier_count: u64,
    failed: u64,
}

pub fn run(
    request: &Request,
    source: Source,
    out: impl Write,
    journal: Option<&Journal>,
    settings: Control,
    bar: &Bar,
) -> Result<(), Stop> {
    let writer = RefCell::new(Writer::new(request, out, journal)?);
    let (skipped, failure) = (writer.borrow().earlier_count, Shared::new(None));
    let attempt =
        |outcome: Result<(), Stop>| outcome.map_err(|stop| failure.set(Some(stop))).is_ok();
    let observer = |progress: &Progress| {
        bar.log(progress, skipped);
        bar.show(progress) && attempt(writer.borrow_mut().flush_if_due())
    };
    let swept =
        request.sweep().skip(skipped).rows(source, &settings.on_progress(&observer), |row| {
            attempt(writer.borrow_mut().take(&row, bar)).then_some(()).ok_or(Error::Cancelled)
        });
    let mut writer = writer.into_inner();
    let flushed = writer.output.flush();
    failure.take().map_or(Ok(()), Err)?;
    swept?;
    flushed?;
    if writer.earlier_count > 0 {
        return Err(Stop::Mismatch(
            "cannot resume: the output has more rows than the input".into(),
        ));
    }
    journal.map_or(Ok(()), |journal| journal.save(true, Json::Null))?;
    if writer.failed > 0 { Err(Stop::BadLines(writer.failed)) } else { Ok(()) }
}

impl<'a, W: Write> Writer<'a, W> {
    fn new(request: &'a Request, out: W, journal: Option<&Journal>) -> Result<Self, Stop> {
        let is_batch = matches!(request.family, Family::File(_));
        let first: &[&str] = if is_batch { &["line", "input"] } else { &["generators"] };
        let columns = request.columns.iter().map(|column| match column.as_str() {
            "generators" if !is_batch => "minimal_generators",
            column => column,
        });
        let names: Vec<&str> = first.iter().copied().chain(columns).chain(["error"]).collect();
        let mut output = Output::to(out, request.format);
        let mut earlier_count = journal.map_or(Ok(0), Journal::keep_whole_lines)?;
        let mut earlier = journal.map(Journal::reader).transpose()?.map(BufRead::lines);
        if request.has_header && request.format == Format::Csv {
            match earlier.as_mut().filter(|_| earlier_count > 0) {
                Some(lines) => (_, earlier_count) = (lines.next(), earlier_count - 1),
                None => output.header(&names)?,
            }
        }
        Ok(Self {
            request,
            is_batch,
            names,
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

    /// The cells that say which monoid the row is for.
    fn lead<'r>(
        &self,
        row: &Row,
        list: &'r List,
    ) -> impl Iterator<Item = Option<Cell<'r>>> + use<'r, W> {
        let is_text = self.request.format == Format::Text;
        let line = (self.is_batch && !is_text).then_some(Cell::Integer(row.label.into()));
        let generators = list.cell().or(is_text.then_some(Cell::Raw("?")));
        self.is_batch.then_some(line).into_iter().chain([generators])
    }

    fn take(&mut self, row: &Row, bar: &Bar) -> Result<(), Stop> {
        if self.earlier_count > 0 {
            return self.compare(row);
        }
        let (Request { format, columns, output: file, .. }, count) =
            (self.request, self.request.columns.len());
        let cause = cells::cause(row, columns);
        if let Some(cause) = &cause {
            bar.clear();
            match self.is_batch {
                true => warn(format_args!("line {}: {cause}", row.label)),
                false => warn(format_args!("{:?}: {cause}", row.generators)),
            }
            self.failed += 1;
            // A batch in text shows no line that gave nothing, unless its rows must be counted to resume.
            let is_error =
                |outcome: Result<_, &Error>| outcome.is_err_and(|error| *error != Error::TimeLimit);
            if self.is_batch
                && *format == Format::Text
                && file.is_none()
                && cells::outcomes(row, count).all(is_error)
            {
                return Ok(());
            }
        }
        if file.is_none() {
            bar.clear_for_output();
        }
        let cause = cause.filter(|_| *format != Format::Text).map(Value::Text);
        let list = List::of(row, false);
        let mut all = Vec::with_capacity(self.names.len());
        all.extend(
            self.lead(row, &list)
                .chain(cells::values(row, count, *format))
                .chain([cause.as_ref().map(Cell::Value)]),
        );
        Ok(self.output.sparse_row(&self.names, &mut all.iter().map(Option::as_ref))?)
    }

    /// Checks that the earlier run wrote this row for the same monoid.
    fn compare(&mut self, row: &Row) -> Result<(), Stop> {
        let list = List::of(row, false);
        let (format, lead): (_, Vec<_>) = (self.request.format, self.lead(row, &list).collect());
        let lead = format.render(|output| {
            output.sparse_row(&self.names, &mut lead.iter().map(Option::as_ref))
        })?;
        let lead = lead.trim_end_matches(['\n', '}']);
        let line =
            self.earlier.as_mut().and_then(Iterator::next).and_then(Result::ok).unwrap_or_default();
        if !line.strip_prefix(lead).is_some_and(|rest| rest.starts_with([',', '\t'])) {
            return Err(Stop::Mismatch(format!(
                "cannot resume: the output has another row where this input gives `{lead:.80}`"
            )));
        }
        self.failed += u64::from(cells::has_failure(&line, format));
        self.earlier_count -= 1;
        Ok(())
    }
}
