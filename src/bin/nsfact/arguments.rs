//! The command line. Each topic of the catalogue is a subcommand.

use std::path::PathBuf;

use clap::builder::{
    PathBufValueParser, PossibleValuesParser, RangedU64ValueParser, TypedValueParser,
};
use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, value_parser};
use nsfact::limits::MAX_DIMENSION;
use nsfact::query::{Arguments, INVARIANTS, Invariant, Parameter, Shape};
use nsfact::{Control, Method};

use crate::integer::integer;

/// The invariants of a subcommand.
pub fn forms(topic: &str) -> impl Iterator<Item = &'static Invariant> {
    INVARIANTS.iter().filter(move |invariant| invariant.subcommand() == Some(topic))
}

/// The invariant of a subcommand that takes these arguments.
pub fn form(topic: &str, arguments: Arguments) -> Option<&'static Invariant> {
    forms(topic).find(|invariant| invariant.arguments() == arguments)
}

pub fn command() -> Command {
    let topics = INVARIANTS.chunk_by(|a, b| a.topic() == b.topic()).map(|forms| topic(&forms[0]));
    let methods = PossibleValuesParser::new(Method::ALL.iter().map(|method| method.name()))
        .try_map(|name| name.parse::<Method>());
    let global =
        |name, value, help| option(name, value, help).global(true).help_heading("Common options");
    Command::new("nsfact")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .after_help("Examples:\n  nsfact delta 6 9 20\n  nsfact omega 6 9 20 --from 0 --to 100\n  nsfact batch list.txt --invariants delta,catenary\n  nsfact sweep --genus 1..20 --tally")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .arg(global("format", "FORMAT", "How to write results").value_parser(["text", "csv", "jsonl"]).default_value("text"))
        .arg(global("method", "METHOD", "The route to the value [default: the fastest]").value_parser(methods))
        .arg(Arg::new("confirm").long("confirm").action(ArgAction::SetTrue).global(true).help_heading("Common options").help("Compute by two methods that share no algorithm, and fail unless they agree"))
        .arg(global("memory", "BYTES", "The memory budget, such as 500M or 8G [default: half of physical memory]").value_parser(bytes))
        .arg(global("threads", "COUNT", "The most threads [default: all cores]").value_parser(value_parser!(usize)))
        .subcommands(topics)
}

/// What the common options ask of a computation.
pub fn settings<'a>(matches: &ArgMatches) -> Control<'a> {
    Control::new()
        .memory(matches.get_one("memory").copied().unwrap_or(0))
        .threads(matches.get_one("threads").copied().unwrap_or(0))
        .method(matches.get_one("method").copied().unwrap_or(Method::Auto))
        .confirm(matches.get_flag("confirm"))
}

pub fn option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value).help(help)
}

fn integers(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    option(name, value, help).allow_hyphen_values(true).value_delimiter(',').value_parser(integer)
}

fn topic(first: &Invariant) -> Command {
    let about = match first.shape() {
        Shape::Picture => "a picture of an invariant, as SVG",
        _ => first.summary(),
    };
    // Only the subcommand that runs gets its arguments, which keeps the start fast.
    Command::new(first.topic()).about(about).defer(topic_arguments)
}

fn topic_arguments(mut command: Command) -> Command {
    let topic = command.get_name().to_owned();
    let end = |name, help| {
        option(name, "N", help).allow_hyphen_values(true).value_parser(|text: &str| {
            i64::try_from(integer(text)?)
                .map_err(|_| "the ends of a range must fit in 64 bits".to_owned())
        })
    };
    if form(&topic, Arguments::Set).is_some() {
        let help = "The factorizations, such as 3,0,0 0,2,0";
        return command.arg(
            Arg::new("vectors")
                .required(true)
                .num_args(1..)
                .allow_negative_numbers(true)
                .help(help),
        );
    }
    let pictures: Vec<_> = forms(&topic).filter_map(|form| form.depicts()?.subcommand()).collect();
    if !pictures.is_empty() {
        let output =
            option("output", "FILE", "Where to write the picture [default: standard output]");
        command = command
            .arg(
                Arg::new("picture")
                    .required(true)
                    .value_parser(PossibleValuesParser::new(pictures)),
            )
            .arg(output.short('o').value_parser(PathBufValueParser::new().try_map(svg_file)));
    }
    for &parameter in form(&topic, Arguments::Other).map_or(&[][..], Invariant::parameters) {
        let Parameter { name, flag, summary, .. } = parameter;
        command = command.arg(match flag {
            "from" => end(flag, "The first integer [default: 0]").requires("to"),
            "to" => end(flag, "The last integer [default: well past the dissonance]"),
            _ => integers(flag, "", summary)
                .value_name(name.to_uppercase())
                .required(!parameter.is_optional),
        });
    }
    let (whole, table) = (form(&topic, Arguments::Nothing), form(&topic, Arguments::Range));
    if let Some(element) = form(&topic, Arguments::Element) {
        let (help, is_alone) = match element.shape() {
            Shape::Picture => {
                ("The element of `factorizations`, or the corner X,Y of an affine picture", false)
            }
            _ => (element.summary(), whole.is_none() && table.is_none()),
        };
        command = command.arg(integers("at", "N", help).required(is_alone));
    }
    if let Some(table) = table {
        command = command
            .arg(
                end("from", "The first integer of the table [default: 0]")
                    .requires("to")
                    .conflicts_with_all(["at", "affine"]),
            )
            .arg(
                end("to", table.summary())
                    .help(format!("A table up to this integer: {}", table.summary()))
                    .conflicts_with_all(["at", "affine"]),
            )
            .arg(
                integers(
                    "divisors-of",
                    "X1,X2,...",
                    "The table over the divisors of an affine element",
                )
                .requires("of-vectors")
                .conflicts_with("at"),
            );
    }
    command
        .arg(
            Arg::new("generators")
                .required_unless_present("matrix")
                .num_args(1..)
                .allow_negative_numbers(true)
                .help("Such as 6 9 20 or '<6,9,20>'; '<5,7>_13' adds every integer from 13 on"),
        )
        .arg(
            option("matrix", "FILE", "Take the columns of a matrix in 4ti2's format, as given")
                .value_parser(value_parser!(PathBuf))
                .conflicts_with_all(["generators", "affine"]),
        )
        .arg(
            Arg::new("as-given")
                .long("as-given")
                .action(ArgAction::SetTrue)
                .help("Factor over the list as it is: in its order, with every generator"),
        )
        .arg(
            Arg::new("minimal")
                .long("minimal")
                .action(ArgAction::SetTrue)
                .help("Factor over the minimal generators, in ascending order")
                .conflicts_with("as-given"),
        )
        .arg(
            option(
                "dimension",
                "D",
                "Read the generators as vectors of D coordinates, such as 5,3 5,11",
            )
            .value_parser(RangedU64ValueParser::<usize>::new().range(1..=MAX_DIMENSION as u64)),
        )
        .arg(
            Arg::new("block")
                .long("block")
                .action(ArgAction::SetTrue)
                .help("Take the block monoid of the product of the cyclic groups of these orders")
                .conflicts_with_all(["as-given", "dimension"]),
        )
        .arg(
            option("elements", "'1,0 0,1 ...'", "The elements of the group [default: all but 0]")
                .allow_hyphen_values(true)
                .requires("block"),
        )
        .group(ArgGroup::new("affine").args(["dimension", "block"]))
        .group(ArgGroup::new("of-vectors").args(["dimension", "block", "matrix"]))
}

/// Any name will do that does not promise another format.
fn svg_file(path: PathBuf) -> Result<PathBuf, &'static str> {
    const OTHERS: [&str; 12] =
        ["png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "webp", "pdf", "eps", "ps", "svgz"];
    match path.extension() {
        Some(end) if OTHERS.iter().any(|other| end.eq_ignore_ascii_case(other)) => {
            Err("nsfact draws SVG only; name a file that ends in .svg")
        }
        _ => Ok(path),
    }
}

fn bytes(text: &str) -> Result<u64, String> {
    let digits = text.trim_end_matches(char::is_alphabetic);
    let unit = text[digits.len()..].to_ascii_uppercase();
    let power = ["", "K", "M", "G", "T"]
        .iter()
        .position(|&prefix| prefix == unit.trim_end_matches('B').trim_end_matches('I'));
    let bytes = digits
        .parse::<u64>()
        .ok()
        .zip(power)
        .and_then(|(count, power)| count.checked_mul(1 << (10 * power)));
    bytes.ok_or_else(|| "expected a size, such as 500M or 8G".to_owned())
}
