//! Errors and notes, which go to standard error.

use std::io::{self, Write};
use std::path::Path;

/// Why the program stops early.
#[derive(Debug, thiserror::Error)]
pub enum Stop {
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

/// Names the file in an error.
pub fn at(path: &Path) -> impl Fn(io::Error) -> Stop {
    move |error| Stop::File(path.display().to_string(), error)
}

/// A diagnostic that cannot be written is no reason to stop.
pub fn warn(message: impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "nsfact: {message}");
}
