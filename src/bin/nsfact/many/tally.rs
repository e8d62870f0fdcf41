//! One row for each distinct list of values.

use std::io::{self, BufWriter, Write};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use nsfact::query::{Source, Tally, Value};
use nsfact::{Control, Error, Progress};
use serde_json::{Value as Json, json};

use super::cells;
use super::feed::{Seen, lock};
use super::journal::Journal;
use super::parts::Closing;
use super::request::{Family, Request};
use super::totals::{COUNT, EXAMPLE, Total, Totals};
use crate::output::{Cell, Format};
use crate::progress::Bar;
use crate::{Stop, warn};

/// The time between two saves, at least; and as a multiple of what the last one took.
const SAVE_AFTER: Duration = Duration::from_millis(500);
const WORK_PER_SAVE: u32 = 50;

pub fn run(
    request: &Request,
    (source, seen): (Source, &Mutex<Seen>),
    out: impl Write,
    journal: Option<&Journal>,
    settings: Control,
    bar: &Bar,
) -> Result<(), Stop> {
    let (earlier, skipped) = match journal.map(|journal| &journal.saved) {
        None | Some(Json::Null) => (Totals::default(), 0),
        Some(saved) => restore(saved, seen)
            .ok_or_else(|| Stop::Mismatch("cannot resume: the saved tally is damaged".into()))?,
    };
    let names: Vec<&str> =
        request.columns.iter().map(String::as_str).chain(["count", "example", "error"]).collect();
    let total = |tally: &Tally| with_rows(earlier.clone(), tally, request, &names);
    let save = |journal: &Journal, tally: &Tally, is_finished| {
        let input = lock(seen).digest();
        journal.save(
            is_finished,
            json!({"entries": tally.entries(), "input": input, "rows": total(tally)?.to_json()}),
        )
    };

    let (mut due, mut failure) = (Instant::now() + SAVE_AFTER, None);
    let observer = |progress: &Progress| {
        bar.log(progress, skipped);
        bar.show(progress)
    };
    let tally = request.sweep().skip(skipped).tally_in_steps(
        source,
        &settings.on_progress(&observer),
        |tally| {
            if let Some(journal) = journal
                && let began = Instant::now()
                && began >= due
                && tally.entries() > skipped
                && lock(seen).awaited.is_none()
            {
                failure = save(journal, tally, false).err();
                due = Instant::now() + SAVE_AFTER.max(WORK_PER_SAVE * began.elapsed());
            }
            if failure.is_some() { Err(Error::Cancelled) } else { Ok(()) }
        },
    );
    failure.map_or(Ok(()), Err)?;
    let tally = tally?;
    bar.clear();

    let totals = total(&tally)?;
    journal
        .map_or(Ok(()), |journal| save(journal, &tally, false).and_then(|()| journal.cut_at(0)))?;
    write(request, &names, &totals, &lock(seen), BufWriter::new(out))?;
    journal.map_or(Ok(()), |journal| save(journal, &tally, true))?;
    report_failures(&totals, lock(seen).unread)
}

/// The saved totals, and how many entries they cover.
fn restore(saved: &Json, seen: &Mutex<Seen>) -> Option<(Totals, u64)> {
    let digest = (saved["input"][0].as_u64()?, saved["input"][1].as_u64()?.try_into().ok()?);
    lock(seen).awaited = Some(digest).filter(|(count, _)| *count > 0);
    Some((Totals::from_json(&saved["rows"])?, saved["entries"].as_u64()?))
}

fn with_rows(
    mut totals: Totals,
    tally: &Tally,
    request: &Request,
    names: &[&str],
) -> io::Result<Totals> {
    let Request { format, columns, .. } = request;
    for row in tally.rows() {
        let cause = cells::cause(&row.example, columns);
        let shown_cause = cause.clone().filter(|_| *format != Format::Text).map(Value::Text);
        let last = [
            Some(Cell::Raw(COUNT)),
            Some(Cell::Raw(EXAMPLE)),
            shown_cause.as_ref().map(Cell::Value),
        ];
        let all: Vec<_> = cells::values(&row.example, columns.len(), *format).chain(last).collect();
        let example = cells::List::of(&row.example, false)
            .cell()
            .map_or(String::new(), |cell| cell.to_text(*format));
        totals.add(
            format
                .render(|output| output.sparse_row(names, &mut all.iter().map(Option::as_ref)))?,
            Total {
                count: row.count,
                genus: row.genus,
                generators: row.example.generators.clone(),
                example,
                cause,
            },
        );
    }
    Ok(totals)
}

fn write(
    request: &Request,
    names: &[&str],
    totals: &Totals,
    seen: &Seen,
    mut out: impl Write,
) -> io::Result<()> {
    if request.has_header {
        out.write_all(request.format.render(|output| output.header(names))?.as_bytes())?;
    }
    let mut checksum = flate2::Crc::new();
    totals.write(|line| {
        checksum.update(line.as_bytes());
        out.write_all(line.as_bytes())
    })?;
    if let (Some((part, parts)), Format::JsonLines) = (request.part, request.format) {
        let mut closing = Closing {
            part,
            parts,
            run: request.question(),
            input: matches!(request.family, Family::File(_)).then(|| seen.digest()),
            unread: seen.unread,
            genera: totals.sorted().iter().filter_map(|(_, total)| total.genus).collect(),
            checksum: 0,
        };
        closing.checksum = closing.checksum_after(checksum);
        writeln!(out, "{}", closing.to_json())?;
    }
    out.flush()
}

/// Names each row that lacks a value. `unread` lines have been named already.
pub fn report_failures(totals: &Totals, unread: u64) -> Result<(), Stop> {
    let mut failed = unread;
    for (_, total) in totals.sorted() {
        if let Some(cause) = &total.cause {
            warn(format_args!("{} such as {:?}: {cause}", total.count, total.generators));
            failed += total.count;
        }
    }
    if failed > 0 { Err(Stop::BadLines(failed)) } else { Ok(()) }
}
