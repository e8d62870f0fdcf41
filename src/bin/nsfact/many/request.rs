//! What `batch` and `sweep` are asked to do.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::PossibleValuesParser;
use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, value_parser};
use nsfact::Method;
use nsfact::query::{Arguments, Dependence, INVARIANTS, Invariant, Source, Sweep};

use crate::arguments::{form, option};
use crate::input;
use crate::large::integer;
use crate::output::{Format, column};

pub fn commands() -> [Command; 3] {
    let files = |command: Command| {
        let help = "The output of each part of a tally; - is standard input";
        command.arg(
            Arg::new("files")
                .required(true)
                .num_args(1..)
                .value_parser(value_parser!(PathBuf))
                .help(help),
        )
    };
    [
        Command::new("batch")
            .about("invariants of many semigroups, from a file")
            .defer(|command| folds(input::arguments(command))),
        Command::new("sweep")
            .about("invariants of every semigroup of a genus, or of another family")
            .defer(|command| folds(sources(command))),
        Command::new("merge")
            .about("the tally of a whole sweep or batch, from those of its parts")
            .defer(files),
    ]
}

fn sources(command: Command) -> Command {
    let number = |name, value, help| {
        option(name, value, help).allow_hyphen_values(true).value_parser(small_integer)
    };
    command
        .next_help_heading("The family")
        .arg(
            option("genus", "G", "Every semigroup of this genus, or of a range such as 1..24")
                .value_parser(genera),
        )
        .arg(number("frobenius", "F", "Every semigroup with this Frobenius number"))
        .arg(
            option(
                "generators",
                "K",
                "Every semigroup with K minimal generators, none above --up-to",
            )
            .value_parser(value_parser!(usize))
            .requires("up-to"),
        )
        .arg(number("up-to", "N", "The bound for --generators").conflicts_with_all([
            "genus",
            "frobenius",
            "shifts",
        ]))
        .arg(
            number(
                "shifts",
                "R1,R2,...",
                "<n + R1, n + R2, ...> for each n from --from to --to at which the gcd is 1",
            )
            .value_delimiter(',')
            .requires_all(["from", "to"]),
        )
        .arg(number("from", "N", "The first n for --shifts").conflicts_with_all([
            "genus",
            "frobenius",
            "generators",
        ]))
        .arg(number("to", "N", "The last n for --shifts").conflicts_with_all([
            "genus",
            "frobenius",
            "generators",
        ]))
        .group(
            ArgGroup::new("source")
                .args(["genus", "frobenius", "generators", "shifts"])
                .required(true),
        )
        .next_help_heading(None)
}

fn folds(command: Command) -> Command {
    let whole = INVARIANTS.iter().filter(|invariant| invariant.arguments() == Arguments::Nothing);
    let topics = PossibleValuesParser::new(whole.filter_map(Invariant::subcommand));
    let flag = |name, help| Arg::new(name).long(name).action(ArgAction::SetTrue).help(help);
    command
        .arg(
            option("invariants", "NAMES", "What to compute")
                .value_delimiter(',')
                .default_value("delta")
                .value_parser(topics),
        )
        .arg(flag("tally", "One row for each distinct value, with its count and its least example"))
        .arg(
            option(
                "part",
                "I/N",
                "Only part I, from 1, of N; `nsfact merge` adds up their tallies",
            )
            .value_parser(part),
        )
        .arg(
            option(
                "time-limit",
                "SECONDS",
                "For each semigroup; what is not done by then is marked",
            )
            .value_parser(seconds),
        )
        .arg(
            option("output", "FILE", "Write to FILE, and keep what --resume needs in FILE.run")
                .short('o')
                .value_parser(value_parser!(PathBuf)),
        )
        .arg(
            flag("resume", "Go on from where a run with the same arguments stopped")
                .requires("output"),
        )
}

fn small_integer(text: &str) -> Result<i64, String> {
    i64::try_from(integer(text)?).map_err(|_| "the number must fit in 64 bits".into())
}

fn genera(text: &str) -> Result<RangeInclusive<i64>, String> {
    let (from, to) = text.split_once("..").unwrap_or((text, text));
    let range = small_integer(from).and_then(|from| Ok(from..=small_integer(to)?)).ok();
    range
        .filter(|range| !range.is_empty())
        .ok_or("expected a genus, or an ascending range such as 1..24".into())
}

fn part(text: &str) -> Result<(u64, u64), String> {
    let numbers = text
        .split_once('/')
        .and_then(|(part, parts)| Some((part.parse().ok()?, parts.parse().ok()?)));
    numbers
        .filter(|(part, parts)| (1..=*parts).contains(part))
        .ok_or("expected I/N with I from 1 to N, such as 3/100".into())
}

fn seconds(text: &str) -> Result<Duration, String> {
    let limit = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    limit
        .filter(|limit| !limit.is_zero())
        .ok_or("expected a positive number of seconds, such as 0.5".into())
}

/// The monoids.
pub enum Family {
    Genus(RangeInclusive<i64>),
    Frobenius(i64),
    Generators(usize, i64),
    Shifts(Vec<i64>, RangeInclusive<i64>),
    File(input::Settings),
}

impl Family {
    fn of_sweep(matches: &ArgMatches) -> Self {
        let number = |name| matches.get_one::<i64>(name).copied().unwrap_or(0);
        if let Some(genera) = matches.get_one::<RangeInclusive<i64>>("genus") {
            Self::Genus(genera.clone())
        } else if let Some(&count) = matches.get_one("generators") {
            Self::Generators(count, number("up-to"))
        } else if let Some(shifts) = matches.get_many("shifts") {
            Self::Shifts(shifts.copied().collect(), number("from")..=number("to"))
        } else {
            Self::Frobenius(number("frobenius"))
        }
    }

    /// The source, or the file to read it from.
    pub fn source(&self) -> Result<Source<'_>, &input::Settings> {
        match self {
            Self::Genus(genera) => Ok(Source::genus(genera.clone())),
            Self::Frobenius(number) => Ok(Source::frobenius(*number)),
            Self::Generators(count, up_to) => Ok(Source::generators(*count, *up_to)),
            Self::Shifts(shifts, range) => Ok(Source::shifts(shifts, range.clone())),
            Self::File(settings) => Err(settings),
        }
    }

    fn arguments(&self) -> String {
        match self {
            Self::Genus(genera) => format!("sweep --genus {}..{}", genera.start(), genera.end()),
            Self::Frobenius(number) => format!("sweep --frobenius {number}"),
            Self::Generators(count, up_to) => format!("sweep --generators {count} --up-to {up_to}"),
            Self::Shifts(shifts, range) => {
                let shifts: Vec<_> = shifts.iter().map(i64::to_string).collect();
                format!(
                    "sweep --shifts {} --from {} --to {}",
                    shifts.join(","),
                    range.start(),
                    range.end()
                )
            }
            Self::File(settings) => match settings.dimension {
                Some(dimension) if settings.as_given => {
                    format!("batch --dimension {dimension} --as-given")
                }
                Some(dimension) => format!("batch --dimension {dimension}"),
                None if settings.as_given => "batch --as-given".into(),
                None => "batch".into(),
            },
        }
    }
}

pub struct Request {
    pub family: Family,
    pub invariants: Vec<&'static Invariant>,
    pub columns: Vec<String>,
    pub format: Format,
    pub has_header: bool,
    /// Whether rows and examples show minimal generators. A batch does only beside vectors.
    pub shows_minimal: bool,
    pub is_tally: bool,
    pub part: Option<(u64, u64)>,
    time_limit: Option<Duration>,
    method: Method,
    confirms: bool,
    pub output: Option<PathBuf>,
    pub resumes: bool,
}

impl Request {
    pub fn new(command: &str, matches: &ArgMatches) -> Self {
        let family = match command {
            "batch" => Family::File(input::Settings::new(matches)),
            _ => Family::of_sweep(matches),
        };
        let topics = matches.get_many::<String>("invariants").into_iter().flatten();
        let invariants: Vec<_> =
            topics.filter_map(|topic| form(topic, Arguments::Nothing)).collect();
        let (is_tally, part) = (matches.get_flag("tally"), matches.get_one("part").copied());
        // The tally of a part is for `merge`, unless another format is asked for.
        let is_for_merge = is_tally
            && part.is_some()
            && matches.value_source("format") != Some(ValueSource::CommandLine);
        let mut request = Self {
            shows_minimal: true,
            has_header: !matches!(&family, Family::File(settings) if settings.no_header),
            family,
            columns: invariants.iter().map(|invariant| column(invariant.topic())).collect(),
            invariants,
            format: if is_for_merge { Format::JsonLines } else { Format::of(matches) },
            is_tally,
            part,
            time_limit: matches.get_one("time-limit").copied(),
            method: matches.get_one("method").copied().unwrap_or_default(),
            confirms: matches.get_flag("confirm"),
            output: matches.get_one("output").cloned(),
            resumes: matches.get_flag("resume"),
        };
        if let Family::File(settings) = &request.family {
            request.shows_minimal = request.has_vectors() && !settings.as_given;
        }
        request
    }

    pub fn is_batch(&self) -> bool {
        matches!(self.family, Family::File(_))
    }

    /// Whether a value has vectors over the generators.
    pub fn has_vectors(&self) -> bool {
        self.invariants.iter().any(|invariant| invariant.depends_on() == Dependence::Order)
    }

    pub fn sweep(&self) -> Sweep<'_> {
        let (part, parts) = self.part.unwrap_or((1, 1));
        let sweep = Sweep::new(&self.invariants).part(part, parts);
        let sweep = if self.shows_minimal { sweep } else { sweep.examples_as_listed() };
        self.time_limit.map_or(sweep, |limit| sweep.time_limit(limit))
    }

    /// What all parts of one run share. Stored files hold these words, so they never change.
    pub fn question(&self) -> String {
        let topics: Vec<_> = self.invariants.iter().map(|invariant| invariant.topic()).collect();
        format!("{} --invariants {}", self.family.arguments(), topics.join(","))
    }

    /// All that decides the output, and is stored in the same way. A file is compared by its entries.
    pub fn arguments(&self) -> String {
        let format = match self.format {
            Format::Text => "text",
            Format::Csv => "csv",
            Format::JsonLines => "jsonl",
        };
        let flags = [
            self.is_tally.then(|| "--tally".into()),
            self.part.map(|(part, parts)| format!("--part {part}/{parts}")),
            self.time_limit.map(|limit| format!("--time-limit {}", limit.as_secs_f64())),
            (self.method != Method::Auto).then(|| format!("--method {}", self.method)),
            self.confirms.then(|| "--confirm".into()),
            (!self.has_header).then(|| "--no-header".into()),
            Some(format!("--format {format}")),
        ];
        flags.into_iter().flatten().fold(self.question(), |all, flag| all + " " + &flag)
    }
}
