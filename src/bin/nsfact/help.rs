//! The help of the program, from the catalogue. It is built only once a command line has asked for it.

use clap::Command;
use nsfact::query::{Example, Shape, Subject, Type};

use crate::arguments::{command, forms, topic_arguments};
use crate::prelude::*;
use crate::single;

const WIDTH: usize = 100;

/// For the subcommands that are not in the catalogue.
const OTHERS: &str = "Many semigroups";

const TEMPLATE: &str =
    "{about-with-newline}\n{usage-heading} {usage}\n\n{before-help}{all-args}{after-help}";

/// Groups the subcommands of `program` by subject, and lets each invariant explain itself.
pub fn explained(program: Command) -> Command {
    let subject = |own: &Command| forms(own.get_name()).next().map(Invariant::subject);
    let width = program.get_subcommands().map(|own| own.get_name().len()).max().unwrap_or(0);
    let mut list = String::new();
    for heading in Subject::ALL.iter().copied().map(Some).chain([None]) {
        list += &format!("{}:\n", heading.map_or(OTHERS, Subject::name));
        for own in program.get_subcommands().filter(|own| subject(own) == heading) {
            let about = own.get_about().cloned().unwrap_or_default();
            list += &format!("  {:width$}  {about}\n", own.get_name());
        }
        list += "\n";
    }
    list +=
        "`nsfact COMMAND --help` gives the definition of an invariant, an example and its cost.";
    program
        .mut_subcommands(|own| match subject(&own) {
            Some(_) => own.hide(true).defer(|own| described(topic_arguments(own))),
            None => own.hide(true),
        })
        .override_usage("nsfact [OPTIONS] <COMMAND>")
        .help_template(TEMPLATE)
        .before_help(list)
}

/// Adds the definition, an example of each form, and the costs to the summary of a subcommand.
fn described(subcommand: Command) -> Command {
    let all: Vec<_> = forms(subcommand.get_name()).collect();
    let summary = subcommand.get_about().cloned().unwrap_or_default();
    let mut parts = vec![format!("Gives {summary}.")];
    let mut said = Vec::new();
    for definition in all.iter().map(|own| own.definition() + " ") {
        let mut new: Vec<_> = definition.split_inclusive(". ").map(String::from).collect();
        new.retain(|sentence| !said.contains(sentence));
        parts.push(wrapped(&new.concat(), ""));
        said.extend(new);
    }
    let examples: String = all.iter().map(|own| example(own)).collect();
    parts.push(format!("Example:\n{}", examples.trim_end()));
    parts.push(costs("Cost", &all, |own| Some(own.cost()), "--to"));
    parts.push(costs("Cost in an affine monoid", &all, Invariant::affine_cost, "--divisors-of"));
    parts.retain(|part| !part.is_empty());
    subcommand.about(parts.join("\n\n"))
}

/// A line for each different cost among the forms of a subcommand, whose table has the option `table`.
fn costs(
    heading: &str,
    all: &[&Invariant],
    cost: fn(&Invariant) -> Option<&'static str>,
    table: &str,
) -> String {
    let form = |own: &Invariant| match (own.depicts(), own.arguments()) {
        (Some(shown), _) => format!(" for {}", shown.topic()),
        (_, Arguments::Element) => " with --at".into(),
        (_, Arguments::Range) => format!(" with {table}"),
        _ => String::new(),
    };
    let known: Vec<_> = all.iter().filter_map(|own| Some((form(own), cost(own)?))).collect();
    let paragraphs = known.chunk_by(|a, b| a.1 == b.1).map(|same| {
        let forms: Vec<_> = same.iter().map(|own| &*own.0).collect();
        let label = if same.len() == all.len() { String::new() } else { forms.join(",") };
        wrapped(&format!("{heading}{label}: {}", same[0].1), "  ")
    });
    paragraphs.collect::<Vec<_>>().join("\n")
}

/// The command line of the example, and what the program prints for it.
fn example(invariant: &Invariant) -> String {
    let words = example_words(invariant);
    let mut printed = Vec::new();
    if invariant.shape() != Shape::Picture {
        let matches = command(&|name| name == invariant.topic()).get_matches_from(&words);
        let (topic, matches) = matches.subcommand().expect("a subcommand is required");
        if let Err(stop) = single::run(topic, matches, &Control::new(), &Bar::new(), &mut printed) {
            printed = stop.to_string().into();
        }
    }
    let lines = format!("$ {}\n{}", words.join(" "), String::from_utf8_lossy(&printed));
    lines.lines().map(|line| format!("  {line}\n")).collect()
}

fn example_words(invariant: &Invariant) -> Vec<String> {
    let Example { generators, dimension, mut arguments, .. } = invariant.example();
    let joined = |integers: &[i64], between| {
        integers.iter().map(i64::to_string).collect::<Vec<_>>().join(between)
    };
    let shown = invariant.depicts().map(Invariant::topic);
    let mut words: Vec<_> =
        ["nsfact", invariant.topic()].into_iter().chain(shown).map(String::from).collect();
    if let Some(dimension) = dimension.filter(|_| invariant.arguments() != Arguments::Set) {
        words.extend(["--dimension".into(), dimension.to_string()]);
    }
    words.extend(generators.chunks(dimension.unwrap_or(1)).map(|own| joined(own, ",")));
    for parameter in invariant.parameters() {
        let (count, between) = match parameter.kind {
            _ if arguments.is_empty() => break,
            Type::Ratio => (2, "/"),
            _ if parameter.is_vector => (arguments.len(), ","),
            _ => (1, ""),
        };
        words.extend([format!("--{}", parameter.flag), joined(&arguments[..count], between)]);
        arguments = &arguments[count..];
    }
    words.extend(shown.into_iter().flat_map(|name| ["-o".into(), format!("{name}.svg")]));
    words
}

/// Breaks a paragraph into lines, of which all but the first start with `indent`.
fn wrapped(paragraph: &str, indent: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in paragraph.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < WIDTH => {
                *line += &format!(" {word}");
            }
            Some(_) => lines.push(format!("{indent}{word}")),
            None => lines.push(word.into()),
        }
    }
    lines.join("\n")
}
