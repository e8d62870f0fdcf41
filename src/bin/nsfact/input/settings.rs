//! The part of the command line that says how to read a file.

use std::path::PathBuf;

use clap::builder::RangedU64ValueParser;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use nsfact::limits::MAX_DIMENSION;

use super::columns::Columns;
use super::list::{self, List};

#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// None for standard input.
    pub path: Option<PathBuf>,
    /// Whether a title or header is an error.
    pub no_header: bool,
    pub columns: Option<Columns>,
    /// Whether entries are factored over as they stand.
    pub as_given: bool,
    /// The number of coordinates, if the entries are affine monoids.
    pub dimension: Option<usize>,
    /// Why the reading must end at a row that starts as a comment does, if it must.
    pub stop_at_comment_row: Option<&'static str>,
}

pub fn flag(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue).help(help)
}

pub fn option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value).help(help)
}

pub fn dimension(help: &'static str) -> Arg {
    let range = RangedU64ValueParser::<usize>::new().range(1..=MAX_DIMENSION as u64);
    option("dimension", "D", help).value_parser(range)
}

pub fn arguments(command: Command) -> Command {
    let file = Arg::new("file").help("The list, plain or gzip [default: standard input]");
    let columns = "The columns that hold generators, such as 2-4, 2-, 2,3,5 or names in the header";
    command.args([
        file.value_parser(value_parser!(PathBuf)),
        flag("no-header", "Expect no title or header in the input, and write none"),
        option("columns", "LIST", columns).value_parser(Columns::parse),
        flag("as-given", "Factor over each list as it is, not over minimal generators"),
        dimension("Read affine monoids, whose generators have D coordinates, such as (5,3),(5,11)"),
    ])
}

impl Settings {
    pub fn new(matches: &ArgMatches) -> Self {
        let path = matches.get_one::<PathBuf>("file");
        Self {
            path: path.filter(|path| path.as_os_str() != "-").cloned(),
            no_header: matches.get_flag("no-header"),
            columns: matches.get_one("columns").cloned(),
            as_given: matches.get_flag("as-given"),
            dimension: matches.get_one("dimension").copied(),
            stop_at_comment_row: None,
        }
    }

    /// The chosen columns, unless they only confirm that every cell is a generator.
    pub fn table(&self) -> Option<&Columns> {
        self.columns.as_ref().filter(|columns| !columns.is_all() || self.dimension.is_some())
    }

    /// The generators in a line or in one cell.
    pub fn list(&self, text: &str) -> List {
        match self.dimension {
            Some(dimension) => list::coordinates(text, dimension),
            None => list::generators(text, self.as_given),
        }
    }

    /// The input, as messages call it.
    pub fn name(&self) -> String {
        self.path.as_ref().map_or("standard input".into(), |path| path.display().to_string())
    }
}
