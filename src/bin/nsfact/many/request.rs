//! What `batch` and `sweep` are asked to do.

use clap::builder::PossibleValuesParser;
use clap::parser::ValueSource;
use clap::{Arg, Command, value_parser};
use nsfact::query::{Description, INVARIANTS, Sweep};

use crate::arguments::form;
use crate::input::{self, flag, option};
use crate::integer::integer;
use crate::prelude::*;

/// The name, the placeholder and the help of options whose values [`Description`] reads.
type Settings = &'static [[&'static str; 3]];

const SOURCES: Settings = &[
    ["genus", "G", "Every semigroup of this genus, or of a range such as 1..24"],
    ["frobenius", "F", "Every semigroup with this Frobenius number"],
    ["generators", "K", "Every semigroup with K minimal generators, none above --up-to"],
    ["up-to", "N", "The bound for --generators"],
    [
        "shifts",
        "R1,R2,...",
        "<n + R1, n + R2, ...> for each n from --from to --to at which the gcd is 1",
    ],
    ["from", "N", "The first n for --shifts"],
    ["to", "N", "The last n for --shifts"],
];

const SHARED: Settings = &[
    ["part", "I/N", "Only part I, from 1, of N; `nsfact merge` adds up their tallies"],
    ["time-limit", "SECONDS", "For each semigroup; what is not done by then is marked"],
];

pub fn commands() -> [Command; 3] {
    let files = |command: Command| {
        let files = Arg::new("files").required(true).num_args(1..);
        let help = "The output of each part of a tally; - is standard input";
        command.arg(files.value_parser(value_parser!(PathBuf)).help(help))
    };
    let sweep = |command: Command| {
        let command = command.next_help_heading("The family").args(options(SOURCES));
        shared_options(command.next_help_heading(None))
    };
    [
        Command::new("batch")
            .about("invariants of many semigroups, from a file")
            .defer(|command| shared_options(input::arguments(command))),
        Command::new("sweep")
            .about("invariants of every semigroup of a genus, or of another family")
            .defer(sweep),
        Command::new("merge")
            .about("the tally of a whole sweep or batch, from those of its parts")
            .defer(files),
    ]
}

fn options(settings: Settings) -> impl Iterator<Item = Arg> {
    settings.iter().map(|[name, value, help]| option(name, value, help).allow_hyphen_values(true))
}

fn shared_options(command: Command) -> Command {
    let whole = INVARIANTS.iter().filter(|invariant| invariant.arguments() == Arguments::Nothing);
    let topics = PossibleValuesParser::new(whole.filter_map(Invariant::subcommand));
    let invariants = option("invariants", "NAMES", "What to compute").default_value("delta");
    let output =
        option("output", "FILE", "Write to FILE, and keep what --resume needs in FILE.run");
    let resume = flag("resume", "Go on from where a run with the same arguments stopped");
    command
        .arg(invariants.value_delimiter(',').value_parser(topics))
        .arg(flag("tally", "One row for each distinct value, with its count and its least example"))
        .args(options(SHARED))
        .arg(output.short('o').value_parser(value_parser!(PathBuf)))
        .arg(resume.requires("output"))
}

pub fn invariants(matches: &ArgMatches) -> Vec<&'static Invariant> {
    let topics = matches.get_many::<String>("invariants").into_iter().flatten();
    topics.filter_map(|topic| form(topic, Arguments::Nothing)).collect()
}

/// Writes out the integers of a list or a range, which may be typed as powers such as 10^6.
fn without_powers(text: &str) -> String {
    let decimal = |piece: &str| match integer(piece).map(i64::try_from) {
        Ok(Ok(integer)) => integer.to_string(),
        _ => piece.into(),
    };
    let range = |item: &str| item.split("..").map(decimal).collect::<Vec<_>>().join("..");
    text.split(',').map(range).collect::<Vec<_>>().join(",")
}

pub struct Request<'a> {
    pub sweep: Sweep<'a>,
    /// What all parts of one run share. Stored files hold these words, so they never change.
    pub question: String,
    /// All that decides the output, stored in the same way. A file is compared by its entries instead.
    pub arguments: String,
    pub columns: Vec<String>,
    pub format: Format,
    pub is_batch: bool,
    /// Whether the source gives lists that need not be minimal.
    pub has_lists: bool,
    /// Whether a value has vectors over the generators.
    pub has_vectors: bool,
    pub has_header: bool,
    /// Whether rows and examples show minimal generators. A batch does only beside vectors.
    pub shows_minimal: bool,
    pub resumes: bool,
}

impl<'a> Request<'a> {
    /// A batch has a `file`, and its `entries`.
    pub fn new(
        matches: &ArgMatches,
        invariants: &'a [&'a Invariant],
        file: Option<&input::Settings>,
        entries: Option<Source<'a>>,
    ) -> Result<(Self, Source<'a>), Stop> {
        let given = |&[name, ..]: &[&'static str; 3]| {
            Some((name, without_powers(matches.try_get_one::<String>(name).ok()??)))
        };
        let mut settings: Vec<_> = SOURCES.iter().chain(SHARED).filter_map(given).collect();
        settings.push(("tally", matches.get_flag("tally").to_string()));
        let settings = settings.iter().map(|(name, text)| (*name, text.as_str()));
        let Description { sweep, source, is_tally, .. } =
            Description::new(invariants, entries, settings)
                .map_err(|error| Stop::Usage(error.to_string()))?;

        let mut question = file.map_or_else(|| format!("sweep {source}"), |_| "batch".into());
        let is_as_given = file.is_some_and(|file| file.as_given);
        let topics: Vec<_> = invariants.iter().map(|invariant| invariant.topic()).collect();
        question.extend(file.and_then(|file| Some(format!(" --dimension {}", file.dimension?))));
        question.extend(is_as_given.then_some(" --as-given"));
        question += &format!(" --invariants {}", topics.join(","));

        // The tally of a part is for `merge`, unless another format is asked for.
        let is_for_merge = is_tally
            && sweep.part.is_some()
            && matches.value_source("format") != Some(ValueSource::CommandLine);
        let format = if is_for_merge { Format::JsonLines } else { Format::of(matches) };
        let has_header = file.is_none_or(|file| !file.no_header);
        let method = matches.get_one::<Method>("method").filter(|&&method| method != Method::Auto);
        let flags = [
            is_tally.then(|| "--tally".into()),
            sweep.part.map(|(part, parts)| format!("--part {part}/{parts}")),
            sweep.time_limit.map(|limit| format!("--time-limit {}", limit.as_secs_f64())),
            method.map(|method| format!("--method {method}")),
            matches.get_flag("confirm").then(|| "--confirm".into()),
            (!has_header).then(|| "--no-header".into()),
            Some(format!("--format {}", format.name())),
        ];
        let flags: Vec<_> = flags.into_iter().flatten().collect();
        let has_vectors = invariants.iter().any(|own| own.depends_on() == Dependence::Order);
        let request = Self {
            sweep,
            arguments: format!("{question} {}", flags.join(" ")),
            question,
            columns: topics.into_iter().map(column).collect(),
            format,
            is_batch: file.is_some(),
            has_lists: file.is_some() || matches.contains_id("shifts"),
            has_vectors,
            has_header,
            shows_minimal: file.is_none() || has_vectors && !is_as_given,
            resumes: matches.get_flag("resume"),
        };
        Ok((request, source))
    }
}
