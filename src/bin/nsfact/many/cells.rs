//! The cells of a monoid's values, of which some may have failed.

use nsfact::Error;
use nsfact::query::{Row, Value};

use crate::output::{Cell, Format};

pub fn generators(row: &Row) -> Option<Cell<'_>> {
    (!row.generators.is_empty()).then(|| match row.dimension {
        0 => Cell::Integers(&row.generators),
        dimension => Cell::Vectors(row.generators.chunks_exact(dimension)),
    })
}

/// The value or the failure of each of `count` invariants.
pub fn outcomes(row: &Row, count: usize) -> impl Iterator<Item = Result<&Value, &Error>> {
    (0..count).map(|index| match row.values.as_ref().map(|values| &values[index]) {
        Ok(Value::Failure(error)) | Err(error) => Err(error),
        Ok(value) => Ok(value),
    })
}

/// Text has no column for the cause, so there a failed cell holds a word.
pub fn values(row: &Row, count: usize, format: Format) -> impl Iterator<Item = Option<Cell<'_>>> {
    outcomes(row, count).map(move |outcome| match outcome {
        Ok(value) => Some(Cell::Value(value)),
        Err(_) if format != Format::Text => None,
        Err(Error::TimeLimit) => Some(Cell::Raw("timeout")),
        Err(_) => Some(Cell::Raw("error")),
    })
}

/// Why cells are missing. It starts with our own words, so no spreadsheet takes it for a formula.
pub fn cause(row: &Row, columns: &[String]) -> Option<String> {
    let failures = outcomes(row, columns.len()).zip(columns);
    let failures: Vec<_> =
        failures.filter_map(|(outcome, column)| Some((column, outcome.err()?))).collect();
    let (_, first) = failures.first()?;
    if failures.len() == columns.len() && failures.iter().all(|(_, error)| error == first) {
        return Some(first.to_string());
    }
    let named: Vec<_> =
        failures.iter().map(|(column, error)| format!("{column}: {error}")).collect();
    Some(named.join("; "))
}

/// Whether a written row has a failed cell.
pub fn has_failure(line: &str, format: Format) -> bool {
    match format {
        Format::Text => line.split('\t').any(|cell| matches!(cell, "error" | "timeout")),
        Format::Csv => !line.ends_with(','),
        Format::JsonLines => line.contains("\"error\":"),
    }
}
