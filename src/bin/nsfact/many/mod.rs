//! Many monoids: `batch`, `sweep` and `merge`.

mod cells;
mod feed;
mod journal;
mod merge;
mod request;
mod rows;
mod stored;
mod tally;
mod totals;

use std::sync::Mutex;

use clap::ArgMatches;
use feed::Lines;
use journal::Journal;
pub use merge::merge;
use nsfact::Control;
use nsfact::query::Source;
pub use request::commands;
use request::{Family, Request};

use crate::files::Identity;
use crate::progress::Bar;
use crate::{Stop, warn};

/// `settings` has no observer yet.
pub fn run(command: &str, matches: &ArgMatches, settings: Control, bar: &Bar) -> Result<(), Stop> {
    let (mut request, seen) = (Request::new(command, matches), Mutex::default());
    let input = match &request.family {
        Family::File(file) => Identity::of_input(file.path.as_deref()),
        _ => None,
    };
    if request.output.is_none() && input.as_ref().is_some_and(Identity::is_standard_output) {
        let why = "standard output goes to the input; redirect it to another file";
        return Err(Stop::Mismatch(why.into()));
    }
    let source = match request.family.source() {
        Ok(source) => source,
        Err(file) => Source::feed(
            Lines::open(file, request.is_tally.then_some(&seen))
                .map_err(|error| Stop::File(file.name(), error))?,
        ),
    };
    let open = |path| Journal::open(&request, path, input.as_ref());
    let journal = request.output.as_deref().map(open).transpose()?;
    if journal.as_ref().is_some_and(|journal| !journal.minimal) && request.shows_minimal {
        request.shows_minimal = false;
        if request.has_vectors() && matches!(request.family, Family::File(_) | Family::Shifts(..)) {
            warn(
                "the run keeps its columns, which omit the minimal generators that vectors refer to",
            );
        }
    }
    let outcome = match request.is_tally {
        true => tally::run(&request, (source, &seen), journal.as_ref(), settings, bar),
        false => rows::run(&request, source, journal.as_ref(), settings, bar),
    };
    match journal {
        Some(journal) => outcome.map_err(|stop| journal.explain(stop, request.is_batch())),
        None => outcome,
    }
}
