//! The `nsfact` program.

mod arguments;
mod files;
mod formula;
mod given;
mod help;
mod input;
mod integer;
mod listing;
mod many;
mod minimal;
mod output;
mod progress;
mod sentences;
mod sequences;
mod single;
mod stop;

use std::process::ExitCode;

use clap::error::ErrorKind::{DisplayHelp, DisplayHelpOnMissingArgumentOrSubcommand};
use prelude::*;

/// What most files of the program use.
mod prelude {
    pub use std::fs::File;
    pub use std::io::{self, Write};
    pub use std::path::{Path, PathBuf};
    pub use std::time::{Duration, Instant};

    pub use clap::ArgMatches;
    pub use nsfact::query::{Arguments, Dependence, Invariant, Kind, Monoid, Row, Source, Value};
    pub use nsfact::{BigInt, Control, Error, Method, Progress, Vectors};

    pub(crate) use crate::files::{self, Identity};
    pub use crate::output::{Cell, Format, Output, column, require_room_to_print};
    pub use crate::progress::Bar;
    pub use crate::stop::{Stop, at, warn};
}

nsfact::install_allocator!();

/// With the subcommands whose names are `wanted`.
fn program(wanted: &dyn Fn(&str) -> bool) -> clap::Command {
    let others = [formula::command()].into_iter().chain(many::commands());
    arguments::command(wanted).subcommands(others.filter(|own| wanted(own.get_name())))
}

/// Setting every subcommand up takes longer than most computations, so the first word is tried alone.
fn parsed() -> ArgMatches {
    let (first, whole) = (std::env::args_os().nth(1).unwrap_or_default(), || program(&|_| true));
    let matches = program(&|name| first == name).try_get_matches();
    matches.or_else(|_| whole().try_get_matches()).unwrap_or_else(|error| match error.kind() {
        DisplayHelp | DisplayHelpOnMissingArgumentOrSubcommand => {
            help::explained(whole()).get_matches()
        }
        _ => error.exit(),
    })
}

fn run() -> Result<(), Stop> {
    let bar = Bar::new();
    let observer = |progress: &Progress| bar.show(progress);
    if let Some(outcome) = single::run_plain(&Control::new().on_progress(&observer), &bar) {
        return outcome;
    }
    let matches = parsed();
    let (name, matches) = matches.subcommand().expect("a subcommand is required");
    let settings = arguments::settings(matches);
    match name {
        "batch" | "sweep" => many::run(name, matches, settings, &bar),
        "formula" => formula::run(matches, &settings.on_progress(&observer), &bar),
        "merge" => many::merge(matches),
        _ => single::run(
            name,
            matches,
            &settings.on_progress(&observer),
            &bar,
            &mut io::stdout().lock(),
        ),
    }
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(Stop::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(stop) => {
            warn(&stop);
            ExitCode::from(if matches!(stop, Stop::Usage(_)) { 2 } else { 1 })
        }
    }
}
