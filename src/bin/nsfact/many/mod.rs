//! Many monoids: `batch`, `sweep` and `merge`.

mod cells;
mod feed;
mod journal;
mod parts;
mod request;
mod rows;
mod tally;
mod totals;

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::Mutex;

use clap::ArgMatches;
use clap::parser::ValueSource;
use feed::Lines;
use journal::Journal;
use nsfact::Control;
use nsfact::query::Source;
use request::Request;
pub use request::commands;

use crate::Stop;
use crate::output::Format;
use crate::progress::Bar;

/// `settings` has no observer yet.
pub fn run(command: &str, matches: &ArgMatches, settings: Control, bar: &Bar) -> Result<(), Stop> {
    let (request, seen) = (Request::new(command, matches), Mutex::default());
    let source = match request.family.source() {
        Ok(source) => source,
        Err(file) => Source::feed(
            Lines::open(file, request.is_tally.then_some(&seen))
                .map_err(|error| Stop::File(file.name(), error))?,
        ),
    };
    let journal =
        request.output.as_deref().map(|path| Journal::open(&request, path)).transpose()?;
    let out: Box<dyn Write> = match &journal {
        Some(journal) => Box::new(&journal.file),
        None => Box::new(io::stdout().lock()),
    };
    if request.is_tally {
        tally::run(&request, (source, &seen), out, journal.as_ref(), settings, bar)
    } else {
        rows::run(&request, source, out, journal.as_ref(), settings, bar)
    }
}

pub fn merge(matches: &ArgMatches) -> Result<(), Stop> {
    if matches.value_source("format") == Some(ValueSource::CommandLine)
        && Format::of(matches) != Format::JsonLines
    {
        return Err(Stop::Usage("merge writes JSON Lines only".into()));
    }
    let mut sum = parts::Sum::default();
    matches
        .get_many::<PathBuf>("files")
        .into_iter()
        .flatten()
        .try_for_each(|path| sum.read(path))?;
    let unread = sum.write()?;
    tally::report_failures(&sum.totals, unread)
}
