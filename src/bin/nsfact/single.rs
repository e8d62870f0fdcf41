//! One invariant of one monoid.

use std::io::{self, Write};
use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::ArgMatches;
use nsfact::query::{Arguments, Invariant, Monoid, Shape, Value};
use nsfact::{BigInt, Control, Error, Method, Vectors};

use crate::arguments::{form, forms, settings};
use crate::files::{self, Identity};
use crate::listing::{self, BRIEF_LIST};
use crate::output::{Cell, Output, column, require_room_to_print};
use crate::progress::Bar;
use crate::sentences::sentences;
use crate::stop::Stop;
use crate::{given, minimal};

pub fn run(topic: &str, matches: &ArgMatches, control: &Control, bar: &Bar) -> Result<(), Stop> {
    if let Some(invariant) = form(topic, Arguments::Set) {
        return run_on_set(invariant, matches, control, bar);
    }
    let invariant = asked(topic, matches)?;
    let monoid = given::monoid(invariant, matches, control)?;
    let dimension = if let Monoid::Affine(own) = &monoid { Some(own.dimension()) } else { None };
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
    let others = |invariant: &Invariant| -> Vec<BigInt> {
        let ends = range.iter().flat_map(|range| [*range.start(), *range.end()]).map(BigInt::from);
        let named = invariant.parameters().iter().filter_map(|parameter| integers(parameter.flag));
        let corner = integers("at")
            .filter(|_| invariant.arguments() == Arguments::Other && dimension.is_some());
        corner.unwrap_or_else(|| named.flatten().chain(ends).collect())
    };
    if invariant.shape() == Shape::Picture {
        let takes_element = invariant.arguments() == Arguments::Element || dimension.is_some();
        if if takes_element { range.is_some() } else { integers("at").is_some() } {
            let right = if takes_element { "--at" } else { "--from and --to" };
            return Err(Stop::Usage(format!("this picture takes {right}")));
        }
        let [input, output] = ["matrix", "output"].map(|name| matches.get_one::<PathBuf>(name));
        let identity = |path: Option<&PathBuf>| Identity::of_path(path?);
        if identity(input).is_some_and(|input| Some(input) == identity(output)) {
            return Err(Stop::Mismatch("the output would overwrite the input".into()));
        }
        return save(&compute(invariant, &others(invariant))?, output);
    }

    let mut output = Output::new(Some(matches));
    let name = &*column(topic);
    let coordinates = dimension.unwrap_or(1);
    if let Some(element) = integers("at").or(integers("divisors-of"))
        && element.len() != coordinates
    {
        return Err(Stop::Usage(format!(
            "the element has {} coordinates, not {coordinates}; commas separate coordinates",
            element.len()
        )));
    }
    if let Some(range) = range.clone() {
        if dimension.is_some() {
            return Err(Stop::Usage("the table of an affine monoid takes --divisors-of".into()));
        }
        write_table(invariant, &monoid, range, &mut output, control, bar)?;
    } else if let Some(x) = integers("divisors-of") {
        let values = compute(invariant, &x)?;
        let by_default = settings(matches).method(Method::Auto).confirm(false);
        let divisors = Invariant::named("divisors")?.compute(&monoid, &x, &by_default)?;
        require_room_to_print(&values)?;
        output.header(&["x", name])?;
        for (divisor, entry) in Cell::entries(&divisors).zip(Cell::entries(&values)) {
            output.row(&["x", name], &[divisor, entry])?;
        }
    } else if let ("factorizations", Monoid::Numerical(_) | Monoid::AsGiven(_), Some([n]), false) =
        (topic, &monoid, integers("at").as_deref(), matches.get_flag("confirm"))
    {
        let budget = matches.get_one::<u64>("memory").filter(|&&bytes| bytes > 0);
        let brief = settings(matches).memory(BRIEF_LIST.min(budget.copied().unwrap_or(u64::MAX)));
        listing::write((&monoid, n), [&brief, control], &mut output, bar)?;
    } else {
        let arguments = others(invariant);
        let value = compute(invariant, &arguments)?;
        write(invariant, (&monoid, &arguments), &value, &mut output, control)?;
    }
    Ok(output.flush()?)
}

/// The form of the subcommand that the options ask for.
fn asked(topic: &str, matches: &ArgMatches) -> Result<&'static Invariant, Stop> {
    let has = |name| matches.try_contains_id(name).unwrap_or(false);
    let found = match matches.try_get_one::<String>("picture") {
        Ok(Some(shown)) => {
            forms(topic).find(|own| own.depicts().is_some_and(|of| of.topic() == shown))
        }
        _ if has("to") || has("divisors-of") => form(topic, Arguments::Range),
        _ if has("at") => form(topic, Arguments::Other).or(form(topic, Arguments::Element)),
        _ => form(topic, Arguments::Nothing),
    };
    found.ok_or_else(|| Stop::Usage(format!("{topic} needs --at N, or --to N for a table")))
}

/// Writes each block of rows as soon as it is computed.
fn write_table(
    invariant: &Invariant,
    monoid: &Monoid,
    range: RangeInclusive<i64>,
    output: &mut Output,
    control: &Control,
    bar: &Bar,
) -> Result<(), Stop> {
    let (names, mut failure) = (["n", &column(invariant.topic())], None);
    output.header(&names)?;
    let streamed = invariant.stream(monoid, range, control, |first, block| {
        require_room_to_print(&block)?;
        bar.clear_for_output();
        let mut rows = Cell::entries(&block).zip(i128::from(first)..);
        failure =
            rows.try_for_each(|(entry, n)| output.row(&names, &[Cell::Integer(n), entry])).err();
        if failure.is_some() { Err(Error::Cancelled) } else { Ok(()) }
    });
    failure.map_or(Ok(()), Err)?;
    Ok(streamed?)
}

/// In text, a witness is a sentence.
fn write(
    invariant: &Invariant,
    (monoid, arguments): (&Monoid, &[BigInt]),
    value: &Value,
    output: &mut Output,
    control: &Control,
) -> Result<(), Stop> {
    let topic = invariant.topic();
    require_room_to_print(value)?;
    if output.is_text()
        && let Some(sentences) = sentences(topic, value, (monoid, arguments), control)?
    {
        return Ok(sentences.iter().try_for_each(|own| output.row(&[""], &[Cell::Raw(own)]))?);
    }
    Ok(output.value(&column(topic), value)?)
}

/// The invariant and generators of a command line with no option, such as `delta 6 9 20`. Setting
/// the full parser up takes longer than most such computations.
pub fn plain_request() -> Option<(&'static Invariant, Vec<BigInt>)> {
    let words = std::env::args_os()
        .skip(1)
        .map(|word| word.into_string().ok())
        .collect::<Option<Vec<_>>>()?;
    let (topic, generators) = words.split_first()?;
    let plain = |word: &String| {
        let entry = word.parse::<u64>().ok().filter(|_| !word.starts_with(['0', '+']));
        entry.map(BigInt::from)
    };
    let generators: Vec<_> = generators.iter().map(plain).collect::<Option<_>>()?;
    Some((form(topic, Arguments::Nothing)?, generators)).filter(|request| !request.1.is_empty())
}

pub fn run_plain(
    invariant: &Invariant,
    generators: &[BigInt],
    control: &Control,
    bar: &Bar,
) -> Result<(), Stop> {
    let monoid = minimal::of_integers(invariant, generators, control)?;
    let value = invariant.compute(&monoid, &[], control)?;
    bar.clear();
    let mut output = Output::new(None);
    write(invariant, (&monoid, &[]), &value, &mut output, control)?;
    Ok(output.flush()?)
}

fn run_on_set(
    invariant: &Invariant,
    matches: &ArgMatches,
    control: &Control,
    bar: &Bar,
) -> Result<(), Stop> {
    let set = given::factorizations(matches)?;
    let width = set.width();
    let mut value = invariant.compute_for_set(&set, control)?;
    bar.clear();
    if let (Shape::Classes, Value::SetTable(classes)) = (invariant.shape(), &value) {
        let members = |class: &[i64]| {
            let vectors = class.iter().filter_map(|&index| set.get(index as usize));
            Vectors::new(width, vectors.flatten().copied().collect()).map(Value::from)
        };
        value = Value::List(classes.iter().map(members).collect::<Result<_, _>>()?);
    }
    let mut output = Output::new(Some(matches));
    output.value(&column(invariant.topic()), &value)?;
    Ok(output.flush()?)
}

fn save(picture: &Value, path: Option<&PathBuf>) -> Result<(), Stop> {
    let Value::Text(document) = picture else { unreachable!("a picture is text") };
    match path {
        Some(path) => files::write(path, document.as_bytes())
            .map_err(|error| Stop::File(path.display().to_string(), error)),
        None => Ok(io::stdout().write_all(document.as_bytes())?),
    }
}
