//! Many semigroups, one to a line.

use std::io;

use clap::builder::PossibleValuesParser;
use clap::{ArgMatches, Command};
use nsfact::query::{Arguments, INVARIANTS, Invariant, Monoid, Value, family};
use nsfact::{AffineMonoid, Control, Generators};

use crate::arguments::{form, option};
use crate::input::{self, Entry, Reader, Settings};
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
    input::arguments(command).arg(
        option("invariants", "NAMES", "What to compute")
            .value_delimiter(',')
            .default_value("delta")
            .value_parser(PossibleValuesParser::new(topics)),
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
    let settings = Settings::new(matches);
    let unreadable = |error| Stop::File(settings.name(), error);
    let mut reader = Reader::open(&settings).map_err(unreadable)?;
    let mut output = Output::new(Some(matches));
    let columns: Vec<String> = topics.iter().map(|topic| column(topic)).collect();
    let columns = columns.iter().map(String::as_str);
    let names: Vec<&str> = ["line", "input"].into_iter().chain(columns).chain(["error"]).collect();
    if !settings.no_header {
        output.header(&names)?;
    }

    let mut bad = 0;
    loop {
        let mut lines = Vec::new();
        let has_more = next_chunk(&mut reader, &mut lines);
        let lists: Vec<&[i64]> =
            lines.iter().map(|line| line.1.as_deref().unwrap_or_default()).collect();
        let results = if settings.as_given || settings.dimension.is_some() {
            let row = |list: &&[i64]| row(list, settings.dimension, &invariants, control);
            lists.iter().map(|list| row(list).unwrap_or_else(Value::Failure)).collect()
        } else {
            family(&lists, &invariants, control)?
        };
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
                    parsed.as_deref().ok().map(|list| match settings.dimension {
                        Some(dimension) => Cell::Vectors(list.chunks_exact(dimension)),
                        None => Cell::Integers(list),
                    }),
                ];
                cells.extend(Cell::entries(result).map(Some));
                cells.resize_with(names.len() - 1, || None);
                cells.push(cause.as_ref().map(Cell::Value));
                output.sparse_row(&names, &mut cells.iter().map(Option::as_ref))?;
            }
        }
        output.flush()?;
        if !has_more.map_err(unreadable)? {
            break;
        }
    }
    if bad > 0 { Err(Stop::BadLines(bad)) } else { Ok(()) }
}

/// The invariants of an affine monoid, or else of a list as given.
fn row(
    list: &[i64],
    dimension: Option<usize>,
    invariants: &[&Invariant],
    control: &Control,
) -> nsfact::Result<Value> {
    let monoid = match dimension {
        Some(dimension) => Monoid::Affine(AffineMonoid::new(dimension, list, control)?),
        None => Monoid::AsGiven(Generators::new(list, control)?),
    };
    let values = invariants.iter().map(|invariant| invariant.compute(&monoid, &[], control));
    Ok(Value::List(values.collect::<Result<_, _>>()?))
}

/// Whether more may follow.
fn next_chunk(reader: &mut Reader, lines: &mut Vec<Line>) -> io::Result<bool> {
    let (mut list, mut generators) = (Vec::new(), 0);
    while lines.len() < CHUNK_LINES && generators < CHUNK_GENERATORS {
        match reader.next_entry(&mut list)? {
            Some((number, Entry::Generators)) => {
                generators += list.len();
                lines.push((number, Ok(list.clone())));
            }
            Some((number, Entry::Bad(cause))) => lines.push((number, Err(cause))),
            Some((number, Entry::Note(note))) => warn(format_args!("line {number}: {note}")),
            None => return Ok(false),
        }
    }
    Ok(true)
}
