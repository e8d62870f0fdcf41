//! Many semigroups, one to a line.

use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use nsfact::Control;
use nsfact::query::{Arguments, INVARIANTS, Invariant, Value, family};

use crate::arguments::{form, option};
use crate::input::{Entries, Entry};
use crate::output::{Cell, Output, column};
use crate::progress::Bar;
use crate::{Stop, warn};

/// Lines, and generators, that are computed together before their results are written.
const CHUNK_LINES: usize = 8192;
const CHUNK_GENERATORS: usize = 1 << 22;

/// The number of a line, and what it holds.
type Line = (u64, Result<Vec<i64>, String>);

pub fn arguments(command: Command) -> Command {
    let topics = INVARIANTS
        .iter()
        .filter(|invariant| invariant.arguments() == Arguments::Nothing)
        .map(Invariant::topic);
    command
        .arg(
            Arg::new("file")
                .value_parser(value_parser!(PathBuf))
                .help("The list [default: standard input]"),
        )
        .arg(
            option("invariants", "NAMES", "What to compute")
                .value_delimiter(',')
                .default_value("delta")
                .value_parser(PossibleValuesParser::new(topics)),
        )
        .arg(
            Arg::new("no-header")
                .long("no-header")
                .action(ArgAction::SetTrue)
                .help("Expect no title or header in the input, and write none"),
        )
}

pub fn run(matches: &ArgMatches, control: &Control, bar: &Bar) -> Result<(), Stop> {
    let topics: Vec<&str> = matches
        .get_many::<String>("invariants")
        .into_iter()
        .flatten()
        .map(String::as_str)
        .collect();
    let invariants: Vec<&Invariant> =
        topics.iter().filter_map(|topic| form(topic, Arguments::Nothing)).collect();
    let path = matches.get_one::<PathBuf>("file").filter(|path| path.as_os_str() != "-");
    let unreadable = |error| {
        Stop::File(path.map_or("standard input".into(), |path| path.display().to_string()), error)
    };
    let source: Box<dyn Read> = match path {
        Some(path) => Box::new(File::open(path).map_err(unreadable)?),
        None => Box::new(io::stdin()),
    };
    let has_header = !matches.get_flag("no-header");
    let mut entries = Entries::new(source, has_header);
    let mut output = Output::new(Some(matches));
    let columns: Vec<String> = topics.iter().map(|topic| column(topic)).collect();
    let columns = columns.iter().map(String::as_str);
    let names: Vec<&str> = ["line", "input"].into_iter().chain(columns).chain(["error"]).collect();
    if has_header {
        output.header(&names)?;
    }

    let (mut read, mut bad) = (0, 0);
    loop {
        let lines = next_chunk(&mut entries).map_err(unreadable)?;
        if lines.is_empty() {
            break;
        }
        read += lines.len();
        let lists: Vec<&[i64]> =
            lines.iter().map(|line| line.1.as_deref().unwrap_or_default()).collect();
        let results = family(&lists, &invariants, control)?;
        bar.clear_for_output();
        for ((number, parsed), result) in lines.iter().zip(&results) {
            let cause = match (parsed, result) {
                (Err(cause), _) => Some(cause.clone()),
                (_, Value::Failure(error)) => Some(error.to_string()),
                _ => None,
            };
            if let Some(cause) = &cause {
                bar.clear();
                warn(format_args!("line {number}: {cause}"));
                bad += 1;
            }
            if cause.is_none() || !output.is_text() {
                // A cause starts with our own words, so no spreadsheet takes it for a formula.
                let cause = cause.map(Value::Text);
                let mut cells = vec![
                    (!output.is_text()).then_some(Cell::Integer((*number).into())),
                    parsed.as_deref().ok().map(Cell::Integers),
                ];
                cells.extend(Cell::entries(result).map(Some));
                cells.resize_with(names.len() - 1, || None);
                cells.push(cause.as_ref().map(Cell::Value));
                output.sparse_row(&names, &mut cells.iter().map(Option::as_ref))?;
            }
        }
        output.flush()?;
    }
    output.flush()?;
    if read == 0 {
        warn("the input holds no semigroup");
    }
    if bad > 0 { Err(Stop::BadLines(bad)) } else { Ok(()) }
}

fn next_chunk(entries: &mut Entries<impl Read>) -> io::Result<Vec<Line>> {
    let (mut lines, mut generators) = (Vec::new(), 0);
    while lines.len() < CHUNK_LINES && generators < CHUNK_GENERATORS {
        match entries.next_entry()? {
            Some((number, Entry::Generators(list))) => {
                generators += list.len();
                lines.push((number, Ok(list)));
            }
            Some((number, Entry::Bad(cause))) => lines.push((number, Err(cause))),
            Some((number, Entry::Heading)) => {
                warn(format_args!("line {number}: skipped as a title or header"))
            }
            None => break,
        }
    }
    Ok(lines)
}
