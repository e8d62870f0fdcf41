//! One invariant of one monoid.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::ArgMatches;
use nsfact::query::{Arguments, Invariant, Monoid, Value};
use nsfact::{AffineMonoid, BigInt, Control, Error, Generators, Semigroup};

use crate::arguments::form;
use crate::output::{Cell, Output, column};
use crate::progress::Bar;
use crate::{Stop, line};

pub fn run(topic: &str, matches: &ArgMatches, control: &Control, bar: &Bar) -> Result<(), Stop> {
    let monoid = monoid(matches, control)?;
    let integers = |name| {
        matches
            .try_get_many::<BigInt>(name)
            .ok()
            .flatten()
            .map(|values| values.cloned().collect::<Vec<_>>())
    };
    let end = |name| matches.try_get_one::<i64>(name).ok().flatten().copied();
    let range = end("to").map(|to| end("from").unwrap_or(0)..=to);
    let compute = |invariant: &Invariant, arguments: &[BigInt]| {
        let value = invariant.compute(&monoid, arguments, control);
        bar.clear();
        value
    };
    if topic == "plot" {
        let picture = matches.get_one::<String>("picture").expect("it is required");
        let ends: Vec<BigInt> = range
            .iter()
            .flat_map(|range| [*range.start(), *range.end()])
            .map(BigInt::from)
            .collect();
        return save(
            &compute(Invariant::named(&format!("plot_{picture}"))?, &ends)?,
            matches.get_one("output"),
        );
    }

    let mut output = Output::new(Some(matches));
    let (table, name) = (form(topic, Arguments::Range), &*column(topic));
    let coordinates = matches.get_one::<usize>("dimension").copied().unwrap_or(1);
    if let Some(element) = integers("at").or(integers("divisors-of"))
        && element.len() != coordinates
    {
        return Err(Stop::Usage(format!(
            "the element has {} coordinates, not {coordinates}; commas separate coordinates",
            element.len()
        )));
    }
    if let Some((table, range)) = table.zip(range) {
        output.header(&["n", name])?;
        let mut failure = None;
        let streamed = table.stream(&monoid, range, control, |first, block| {
            bar.clear_for_output();
            let mut rows = Cell::entries(&block).zip(i128::from(first)..);
            failure = rows
                .try_for_each(|(entry, n)| output.row(&["n", name], &[Cell::Integer(n), entry]))
                .err();
            if failure.is_some() { Err(Error::Cancelled) } else { Ok(()) }
        });
        failure.map_or(Ok(()), Err)?;
        streamed?;
    } else if let Some((table, x)) = table.zip(integers("divisors-of")) {
        let values = compute(table, &x)?;
        let divisors = Invariant::named("divisors")?.compute(&monoid, &x, &Control::new())?;
        output.header(&["x", name])?;
        for (divisor, entry) in Cell::entries(&divisors).zip(Cell::entries(&values)) {
            output.row(&["x", name], &[divisor, entry])?;
        }
    } else {
        let (arguments, given) = match (topic, integers("at")) {
            ("cover-map", at) => (
                Arguments::Other,
                [at, integers("generator"), integers("bullet")]
                    .into_iter()
                    .flatten()
                    .flatten()
                    .collect(),
            ),
            (_, Some(element)) => (Arguments::Element, element),
            (_, None) => (Arguments::Nothing, Vec::new()),
        };
        let invariant = form(topic, arguments)
            .ok_or_else(|| Stop::Usage(format!("{topic} needs --at N, or --to N for a table")))?;
        output.value(name, &compute(invariant, &given)?)?;
    }
    Ok(output.flush()?)
}

/// The invariant and generators of a command line with no option, such as `delta 6 9 20`. Setting
/// the full parser up takes longer than most such computations.
pub fn plain_request() -> Option<(&'static Invariant, Vec<i64>)> {
    let words = std::env::args_os()
        .skip(1)
        .map(|word| word.into_string().ok())
        .collect::<Option<Vec<_>>>()?;
    let (topic, generators) = words.split_first()?;
    let generators = generators
        .iter()
        .map(|word| word.parse().ok().filter(|_| word.starts_with(|c| matches!(c, '1'..='9'))));
    let generators: Vec<i64> = generators.collect::<Option<_>>()?;
    Some((form(topic, Arguments::Nothing)?, generators)).filter(|request| !request.1.is_empty())
}

pub fn run_plain(
    invariant: &Invariant,
    generators: &[i64],
    control: &Control,
    bar: &Bar,
) -> Result<(), Stop> {
    let value = invariant.compute(&Semigroup::new(generators, control)?.into(), &[], control)?;
    bar.clear();
    let mut output = Output::new(None);
    output.value(&column(invariant.topic()), &value)?;
    Ok(output.flush()?)
}

fn monoid(matches: &ArgMatches, control: &Control) -> Result<Monoid, Stop> {
    let words: Vec<&str> = matches
        .get_many::<String>("generators")
        .into_iter()
        .flatten()
        .map(String::as_str)
        .collect();
    let parse = |text: &str| {
        line::integers(text)
            .map_err(|cause| Stop::Usage(format!("cannot read the generators: {cause}")))
    };
    let Some(&dimension) = matches.get_one::<usize>("dimension") else {
        let list = parse(&words.join(" "))?;
        if matches.get_flag("as-given") {
            return Ok(Monoid::AsGiven(Generators::new(&list, control)?));
        }
        return Ok(Semigroup::new(&list, control)?.into());
    };
    let vectors = words.into_iter().map(parse).collect::<Result<Vec<_>, _>>()?;
    if let Some(index) = vectors.iter().position(|vector| vector.len() != dimension) {
        return Err(Stop::Usage(format!(
            "generator {} has {} coordinates, not {dimension}",
            index + 1,
            vectors[index].len()
        )));
    }
    Ok(Monoid::Affine(AffineMonoid::new(dimension, &vectors.concat(), control)?))
}

fn save(picture: &Value, path: Option<&PathBuf>) -> Result<(), Stop> {
    let Value::Text(document) = picture else { unreachable!("a picture is text") };
    match path {
        Some(path) => std::fs::write(path, document)
            .map_err(|error| Stop::File(path.display().to_string(), error)),
        None => Ok(io::stdout().write_all(document.as_bytes())?),
    }
}
