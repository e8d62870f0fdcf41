//! A matrix in 4ti2's format: the numbers of rows and of columns, and then the entries, row by row.

use std::fs::File;
use std::io;
use std::path::Path;

use nsfact::BigInt;

use super::lines::{Lines, MAX_LINE_BYTES, at_line};
use super::list;
use super::syntax::uncommented;

/// The number of rows, and the columns end to end. The path `-` is standard input.
pub fn read(path: &Path) -> io::Result<(usize, Vec<BigInt>)> {
    let is_input = path.as_os_str() == "-";
    let mut lines =
        if is_input { Lines::new(io::stdin())? } else { Lines::new(File::open(path)?)? };
    let (mut numbers, mut lengths) = (Vec::new(), Vec::new());
    while let Some(line) = lines.next()? {
        let is_whole = |(rows, columns): (usize, usize)| numbers.len() - 2 == rows * columns;
        // As in 4ti2, the names of the columns may follow.
        let is_words = line.trim_start().starts_with(char::is_alphabetic);
        if is_words && size(&numbers).is_some_and(is_whole) {
            break;
        }
        let row = match line.len() {
            ..=MAX_LINE_BYTES => list::each(uncommented(&line).split_ascii_whitespace()),
            _ => Err(format!("it is past the fixed limit of {MAX_LINE_BYTES} bytes")),
        };
        let row = row.map_err(|cause| at_line(lines.number, cause))?;
        lengths.extend((!row.is_empty()).then_some(row.len()));
        numbers.extend(row);
    }
    let (rows, columns) = size(&numbers).ok_or_else(|| {
        io::Error::other("a matrix starts with its numbers of rows and of columns, from 1 to 2^31")
    })?;
    let entries = &numbers[2..];
    let is_transposed = rows > 1 && rows != columns && lengths[1..].iter().all(|&own| own == rows);
    let found = if entries.len() != rows * columns {
        format!("it has {} entries", entries.len())
    } else if is_transposed && lengths[0] == 2 {
        format!("it has {columns} lines of {rows} entries")
    } else {
        let column = |column| entries.iter().skip(column).step_by(columns).cloned();
        return Ok((rows, (0..columns).flat_map(column).collect()));
    };
    let cause = format!("the matrix should have {rows} rows and {columns} columns, but {found}");
    Err(io::Error::other(cause))
}

fn size(numbers: &[BigInt]) -> Option<(usize, usize)> {
    let count = |at| i32::try_from(numbers.get(at)?).ok().filter(|&count| count > 0);
    Some((count(0)? as usize, count(1)? as usize))
}
