//! Rows or a tally for one part of a family.

use std::ops::RangeInclusive;
use std::sync::atomic::Ordering;
use std::time::Duration;

use nsfact::limits::MAX_GENERATOR;
use nsfact::query::{Entry, Feed, Invariant, Kind, Next, Row, Source, Sweep, Type, Value};
use nsfact::{Control, Error};
use pyo3::exceptions::{PyOverflowError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString, PyTuple};

use crate::errors::{exception, refusal, reserve};
use crate::monoid::Monoid;
use crate::objects::{self, Object};
use crate::options::Options;
use crate::output::{self, OBJECT_BYTES, Output};
use crate::pauses::Pauses;
use crate::{gil, input};

const WHAT: &str = "the rows of a sweep";

/// The memory of a row in Rust and of its record in Python, without generators and values.
const LEAST_ROW_BYTES: u64 = 2 * OBJECT_BYTES;

enum Family {
    Genus(RangeInclusive<i64>),
    Frobenius(i64),
    Generators(usize, i64),
    Shifts(Vec<i64>, RangeInclusive<i64>),
    Monoids(Vec<Entry>),
}

impl Family {
    /// From its name, followed by its one or two settings.
    fn new(source: &Bound<PyTuple>, options: &Options) -> PyResult<Self> {
        let (name, first) = (source.get_item(0)?, source.get_item(1)?);
        Ok(match name.extract()? {
            "genus" if input::is_integer(&first) => {
                let genus = input::small(&first, "genus")?;
                Self::Genus(genus..=genus)
            }
            "genus" => Self::Genus(range(&first, "genus")?),
            "frobenius" => Self::Frobenius(input::small(&first, "frobenius")?),
            "generators" => Self::Generators(
                usize::try_from(input::small(&first, "generators")?)
                    .map_err(|_| PyValueError::new_err("generators must not be negative"))?,
                input::small(&source.get_item(2)?, "up_to")?,
            ),
            "shifts" => {
                let shifts = input::list(&first, "shifts", |r| input::small(r, "a shift"))?;
                Self::Shifts(shifts, range(&source.get_item(2)?, "over")?)
            }
            _ => Self::Monoids(entries(&first, options)?),
        })
    }

    fn source(&mut self) -> Source<'_> {
        match self {
            Self::Genus(genera) => Source::genus(genera.clone()),
            Self::Frobenius(number) => Source::frobenius(*number),
            Self::Generators(count, up_to) => Source::generators(*count, *up_to),
            Self::Shifts(shifts, range) => Source::shifts(shifts, range.clone()),
            Self::Monoids(entries) => {
                Source::feed(Listed { count: entries.len(), rest: entries.drain(..) })
            }
        }
    }
}

fn range(object: &Bound<PyAny>, what: &str) -> PyResult<RangeInclusive<i64>> {
    match input::ends(object, what)?.map(|end| i64::try_from(&end)) {
        [Ok(first), Ok(last)] => Ok(first..=last),
        _ => Err(PyOverflowError::new_err(format!("the ends of {what} must fit in 64 bits"))),
    }
}

struct Listed<'a> {
    count: usize,
    rest: std::vec::Drain<'a, Entry>,
}

impl Feed for Listed<'_> {
    fn next(&mut self, entry: &mut Entry) -> nsfact::Result<Next> {
        let Some(next) = self.rest.next() else { return Ok(Next::End) };
        *entry = next;
        Ok(Next::Entry)
    }

    fn count(&self) -> Option<usize> {
        Some(self.count)
    }
}

fn entries(monoids: &Bound<PyAny>, options: &Options) -> PyResult<Vec<Entry>> {
    let (mut entries, mut bytes) = (Vec::new(), 0);
    let (control, pauses) = (options.control(), Pauses::new(monoids.py()));
    for monoid in input::items(monoids, "monoids", "a sequence of monoids")? {
        let entry = entry(monoid?, &control)?;
        let digits = entry.large_generators.iter().map(|integer| 64 + integer.bits() as usize / 8);
        bytes += size_of::<Entry>() + 8 * entry.generators.capacity() + digits.sum::<usize>();
        control.check_budget("the input", bytes as u64).map_err(exception)?;
        reserve(&mut entries, 1, "the monoids")?;
        entries.push(entry);
        pauses.tick()?;
    }
    Ok(entries)
}

/// From a monoid, or from a list of integers or vectors.
fn entry(mut given: Bound<PyAny>, control: &Control) -> PyResult<Entry> {
    const WHAT: &str = "a monoid";
    let mut entry = Entry::default();
    if let Ok(monoid) = given.cast::<Monoid>() {
        entry.as_given = matches!(monoid.get().0.kind(), Kind::AsGiven | Kind::AffineAsGiven);
        given = monoid.call_method0("generators")?;
    }
    let (items, are_vectors) = input::integers_or_vectors(&given, WHAT)?;
    if are_vectors {
        (entry.dimension, entry.generators) = input::vectors(&items, WHAT, control)?;
        return Ok(entry);
    }
    let saturated =
        |n: &Bound<PyAny>| Ok(input::small_or_none(n, "a generator")?.unwrap_or(i64::MAX));
    entry.generators = input::list(&items, WHAT, saturated)?;
    if entry.generators.iter().any(|&generator| generator > MAX_GENERATOR) {
        entry.generators.clear();
        entry.large_generators = input::list(&items, WHAT, |n| input::integer(n, "a generator"))?;
    }
    Ok(entry)
}

/// A row, and in a tally its count.
type Line = (Row, Option<u64>);

/// The lines of a sweep, which count against the budget with their records.
#[derive(Default)]
struct Lines {
    lines: Vec<Line>,
    bytes: u64,
    /// Whether the system refused memory. Only the library can make an `Error::OutOfMemory`.
    is_refused: bool,
}

impl Lines {
    /// Fails early if there will be no room for the `expected` lines.
    fn push(&mut self, line: Line, expected: u64, control: &Control) -> nsfact::Result<()> {
        let values = line.0.values.iter().flatten();
        self.bytes += LEAST_ROW_BYTES + 2 * output::bytes_of_integers(&line.0.generators);
        self.bytes += values.map(|v| size_of::<Value>() as u64 + output::bytes_of(v)).sum::<u64>();
        control.check_budget(WHAT, self.bytes.max(expected.saturating_mul(LEAST_ROW_BYTES)))?;
        self.is_refused = self.lines.try_reserve(1).is_err();
        if self.is_refused {
            return Err(Error::Cancelled);
        }
        self.lines.push(line);
        Ok(())
    }
}

fn lines(
    py: Python,
    sweep: Sweep,
    mut family: Family,
    is_tally: bool,
    options: &Options,
) -> PyResult<Vec<Line>> {
    let (mut found, total) = (Lines::default(), &options.total);
    // For the other families, the total that the progress reports is too rough to refuse a sweep by.
    let is_size_known = matches!(family, Family::Genus(_) | Family::Frobenius(_));
    let outcome = gil::run(py, options, |control| {
        if is_tally {
            let mut rows = sweep.tally(family.source(), &control)?.into_rows().into_iter();
            return rows
                .try_for_each(|row| found.push((row.example, Some(row.count)), 0, &control));
        }
        sweep.rows(family.source(), &control, |row| {
            let expected = if is_size_known { total.load(Ordering::Relaxed) } else { 0 };
            found.push((row, None), expected, &control)
        })
    });
    if found.is_refused { Err(refusal(WHAT)) } else { outcome.map(|()| found.lines) }
}

/// The generators that the vectors of a row refer to.
fn generators<'py>(py: Python<'py>, output: &Output<'py>, row: &Row) -> Object<'py> {
    const LIST: Type = Type::List(&Type::Element);
    match (row.dimension, row.large_minimal_generators()) {
        (0, []) => output.integers(LIST, row.minimal_generators()),
        (0, all) => output.sequence(LIST, all.len(), |index, _| output::integer(py, &all[index])),
        (width, _) => output.vectors(LIST, width, row.minimal_generators()),
    }
}

fn records<'py>(py: Python<'py>, invariants: &[&Invariant], lines: Vec<Line>) -> Object<'py> {
    let key = |name| objects::interned(py, name);
    let names = invariants.iter().map(|entry| key(entry.name())).collect::<PyResult<Vec<_>>>()?;
    let (generators_key, error_key) = (key("generators")?, key("error")?);
    let (output, mut lines, mut fields) = (Output::new(py), lines.into_iter(), Vec::new());
    let none = py.None().into_bound(py);
    // Each row is freed as soon as its record is made.
    output.sequence(Type::List(&Type::Element), lines.len(), |_, _| {
        let (row, count) = lines.next().expect("there is a line for each index");
        let mut causes = Vec::from_iter(row.values.as_ref().err().map(Error::to_string));
        fields.clear();
        if count.is_none() {
            fields.push([generators_key.clone(), generators(py, &output, &row)?]);
        }
        for (index, (invariant, name)) in invariants.iter().zip(&names).enumerate() {
            let value = match row.values.as_ref().map(|values| &values[index]) {
                _ if count.is_none() && name.is(&generators_key) => continue,
                Ok(Value::Failure(error)) => {
                    causes.push(format!("{}: {error}", invariant.name()));
                    none.clone()
                }
                Ok(value) => output.value(value, invariant.result())?,
                Err(_) => none.clone(),
            };
            fields.push([name.clone(), value]);
        }
        if let Some(count) = count {
            fields.push([key("count")?, objects::unsigned(py, count)?]);
            fields.push([key("example")?, generators(py, &output, &row)?]);
        }
        let error = match causes.join("; ").as_bytes() {
            [] => none.clone(),
            text => PyString::from_bytes(py, text)?.into_any(),
        };
        fields.push([error_key.clone(), error]);
        objects::record(py, &fields)
    })
}

/// The records of one part of a sweep. `source` is the name of a family, followed by its settings.
#[pyfunction]
pub fn sweep<'py>(
    names: Vec<String>,
    source: &Bound<'py, PyTuple>,
    is_tally: bool,
    part: (i64, i64),
    time_limit: Option<f64>,
    options: &Bound<'py, PyDict>,
) -> Object<'py> {
    let (py, options) = (source.py(), Options::new(options)?);
    let named = |name: &String| Invariant::named(name).map_err(exception);
    let invariants = names.iter().map(named).collect::<PyResult<Vec<_>>>()?;
    let (Ok(index), Ok(count)) = (u64::try_from(part.0), u64::try_from(part.1)) else {
        return Err(PyValueError::new_err("parts count from 1"));
    };
    let mut sweep = Sweep::new(&invariants).part(index, count);
    if let Some(seconds) = time_limit {
        let refused = |_| PyValueError::new_err("the time limit must be positive and finite");
        sweep = sweep.time_limit(Duration::try_from_secs_f64(seconds).map_err(refused)?);
    }
    records(py, &invariants, lines(py, sweep, Family::new(source, &options)?, is_tally, &options)?)
}
