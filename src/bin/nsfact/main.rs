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
mod stop;

use std::io;
use std::process::ExitCode;

use nsfact::Control;
use stop::{Stop, warn};

nsfact::install_allocator!();

fn run() -> Result<(), Stop> {
    let bar = progress::Bar::new();
    let observer = |progress: &nsfact::Progress| bar.show(progress);
    if let Some(outcome) = single::run_plain(&Control::new().on_progress(&observer), &bar) {
        return outcome;
    }
    let matches = arguments::command().subcommands(many::commands()).get_matches();
    let (name, matches) = matches.subcommand().expect("a subcommand is required");
    let settings = arguments::settings(matches);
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
