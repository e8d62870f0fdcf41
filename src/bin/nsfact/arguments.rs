//! The command line. Each topic of the catalogue is a subcommand.

use std::path::PathBuf;

use clap::builder::{PathBufValueParser, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgGroup, ArgMatches, Command, value_parser};
use nsfact::query::{Arguments, INVARIANTS, Invariant, Parameter, Shape, Type};
use nsfact::{Control, Method};

use crate::input::{dimension, flag, option};
use crate::integer::{fraction, integer};

/// The invariants of a subcommand.
pub fn forms(topic: &str) -> impl Iterator<Item = &'static Invariant> {
    INVARIANTS.iter().filter(move |invariant| invariant.subcommand() == Some(topic))
}

/// The invariant of a subcommand that takes these arguments.
pub fn form(topic: &str, arguments: Arguments) -> Option<&'static Invariant> {
    forms(topic).find(|invariant| invariant.arguments() == arguments)
}

/// Whether the subcommand gives a form that can be evaluated at an element.
pub fn is_form(topic: &str) -> bool {
    matches!(topic, "omega-form" | "delta-form" | "catenary-form" | "length-forms")
}

/// With the topics whose names are `wanted`.
pub fn command(wanted: &dyn Fn(&str) -> bool) -> Command {
    let firsts = INVARIANTS.chunk_by(|a, b| a.topic() == b.topic()).map(|forms| &forms[0]);
    let topics = firsts.filter(|first| wanted(first.topic())).map(topic);
    let methods = PossibleValuesParser::new(Method::ALL.iter().map(|method| method.name()))
        .try_map(|name| name.parse::<Method>());
    let global = |argument: Arg| argument.global(true).help_heading("Common options");
    Command::new("nsfact")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .after_help("Examples:\n  nsfact delta 6 9 20\n  nsfact omega 6 9 20 --from 0 --to 100\n  nsfact batch list.txt --invariants delta,catenary\n  nsfact sweep --genus 1..20 --tally\n  nsfact sweep --genus 1..20 --where 'omega < tame' --first 1")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .arg(global(option("format", "FORMAT", "How to write results")).value_parser(["text", "csv", "jsonl"]).default_value("text"))
        .arg(global(option("method", "METHOD", "The route to the value [default: the fastest]")).value_parser(methods))
        .arg(global(flag("confirm", "Compute by two methods that share no algorithm, and fail unless they agree")))
        .arg(global(option("memory", "BYTES", "The memory budget, such as 500M or 8G [default: half of physical memory]")).value_parser(bytes))
        .arg(global(option("threads", "COUNT", "The most threads [default: all cores]")).value_parser(value_parser!(usize)))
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

/// An end of a range.
fn end(name: &'static str, help: &'static str) -> Arg {
    option(name, "N", help).allow_hyphen_values(true).value_parser(|text: &str| {
        i64::try_from(integer(text)?)
            .map_err(|_| "the ends of a range must fit in 64 bits".to_owned())
    })
}

/// The words that follow the subcommand.
fn operands(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).num_args(1..).allow_negative_numbers(true).help(help)
}

pub fn topic_arguments(mut command: Command) -> Command {
    let topic = command.get_name().to_owned();
    if form(&topic, Arguments::Set).is_some() {
        let vectors = operands("vectors", "The factorizations, such as 3,0,0 0,2,0");
        return command.arg(vectors.required(true));
    }
    let pictures: Vec<_> = forms(&topic).filter_map(|form| form.depicts()?.subcommand()).collect();
    if !pictures.is_empty() {
        let help = "Where to write the picture [default: standard output]";
        command = command
            .arg(Arg::new("picture").required(true).value_parser(pictures))
            .arg(option("output", "FILE", help).short('o').value_parser(svg_parser()));
    }
    for &parameter in form(&topic, Arguments::Other).map_or(&[][..], Invariant::parameters) {
        let Parameter { name, flag, summary, kind, .. } = parameter;
        command = command.arg(match flag {
            "from" => end(flag, "The first integer [default: 0]").requires("to"),
            "to" => end(flag, "The last integer [default: well past the dissonance]"),
            _ if kind == Type::Ratio => option(flag, "P/Q", summary)
                .allow_hyphen_values(true)
                .value_parser(fraction)
                .required(true),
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
        let at = integers("at", "N", help);
        let sequence =
            option("sequence", "'1^7 6^7'", "In place of --at, a sequence over the group");
        command = command
            .arg(if is_alone { at.required_unless_present("sequence") } else { at })
            .arg(sequence.allow_hyphen_values(true).requires("block").conflicts_with("at"));
    }
    if is_form(&topic) {
        command = command.arg(integers("at", "N", "The value of the form at this element"));
    }
    if let Some(table) = table {
        let from = end("from", "The first integer of the table [default: 0]").requires("to");
        let to = end("to", "").help(format!("A table up to this integer: {}", table.summary()));
        let help = "The table over the divisors of an affine element";
        let divisors = integers("divisors-of", "X1,X2,...", help).requires("of-vectors");
        command = command
            .args([from, to].map(|end| end.conflicts_with_all(["at", "affine"])))
            .arg(divisors.conflicts_with_all(["at", "sequence"]));
    }
    command
        .args(monoid_arguments())
        .group(ArgGroup::new("affine").args(["dimension", "block"]))
        .group(ArgGroup::new("of-vectors").args(["dimension", "block", "matrix"]))
}

fn monoid_arguments() -> [Arg; 8] {
    let examples = "Such as 6 9 20 or '<6,9,20>'; '<5,7>_13' adds every integer from 13 on";
    [
        operands("generators", examples).required_unless_present("matrix"),
        option("matrix", "FILE", "Take the columns of a matrix in 4ti2's format, as given")
            .value_parser(value_parser!(PathBuf))
            .conflicts_with_all(["generators", "affine"]),
        flag("as-given", "Factor over the list as it is: in its order, with every generator"),
        flag("minimal", "Factor over the minimal generators, in ascending order")
            .conflicts_with("as-given"),
        dimension("Read the generators as vectors of D coordinates, such as 5,3 5,11"),
        flag(
            "block",
            "Take the block monoid of the product of the cyclic groups of these orders; 0 is Z",
        )
        .conflicts_with_all(["as-given", "dimension"]),
        option("elements", "'1,0 0,1 ...'", "The elements of the group [default: all but 0]")
            .allow_hyphen_values(true)
            .requires("block"),
        flag("as-sequences", "Write elements and atoms as sequences over the group")
            .requires("block"),
    ]
}

pub fn svg_parser() -> impl TypedValueParser<Value = PathBuf> {
    PathBufValueParser::new().try_map(svg_file)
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

fn bytes(text: &str) -> Result<u64, &'static str> {
    let digits = text.trim_end_matches(char::is_alphabetic);
    let unit = text[digits.len()..].to_ascii_uppercase();
    let prefix = unit.trim_end_matches('B').trim_end_matches('I');
    let power = ["", "K", "M", "G", "T"].iter().position(|&known| known == prefix);
    let bytes = power.and_then(|power| digits.parse::<u64>().ok()?.checked_mul(1 << (10 * power)));
    bytes.ok_or("expected a size, such as 500M or 8G")
}
