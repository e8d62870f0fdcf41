//! The `nsfact` program.

mod arguments;
mod files;
mod given;
mod input;
mod integer;
mod listing;
mod many;
mod minimal;
mod output;
mod progress;
mod sentences;
mod single;

use std::io::{self, Write};
use std::process::ExitCode;

use nsfact::{Control, Method};

nsfact::install_allocator!();

/// Why the program stops early.
#[derive(Debug, thiserror::Error)]
enum Stop {
    /// The command line asks for nothing that exists.
    #[error("{0}")]
    Usage(String),
    #[error(transparent)]
    Library(#[from] nsfact::Error),
    #[error("{0}; --as-given takes the list as it is")]
    NoSemigroup(nsfact::Error),
    /// Files that do not belong together, or to this command.
    #[error("{0}")]
    Mismatch(String),
    #[error("{0}: {1}")]
    File(String, io::Error),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
    #[error("{0} of the entries lack a result")]
    BadLines(u64),
}

/// A diagnostic that cannot be written is no reason to stop.
fn warn(message: impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "nsfact: {message}");
}

fn settings<'a>(matches: &clap::ArgMatches) -> Control<'a> {
    Control::new()
        .memory(matches.get_one("memory").copied().unwrap_or(0))
        .threads(matches.get_one("threads").copied().unwrap_or(0))
        .method(matches.get_one("method").copied().unwrap_or(Method::Auto))
        .confirm(matches.get_flag("confirm"))
}

fn run() -> Result<(), Stop> {
    let bar = progress::Bar::new();
    let observer = |progress: &nsfact::Progress| bar.show(progress);
    if let Some((invariant, generators)) = single::plain_request() {
        return single::run_plain(
            invariant,
            &generators,
            &Control::new().on_progress(&observer),
            &bar,
        );
    }
    let matches = arguments::command().subcommands(many::commands()).get_matches();
    let (name, matches) = matches.subcommand().expect("a subcommand is required");
    let settings = settings(matches);
    match name {
        "batch" | "sweep" => many::run(name, matches, settings, &bar),
        "merge" => many::merge(matches),
        _ => single::run(name, matches, &settings.on_progress(&observer), &bar),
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
