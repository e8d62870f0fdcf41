//! The cells of a row of a table.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io::{Cursor, SeekFrom};

use super::syntax::*;

thread_local! {
    /// A reader for each delimiter, since making one takes far longer than reading a row.
    static READERS: RefCell<BTreeMap<char, csv::Reader<Cursor<String>>>> = RefCell::default();
}

/// The first of a tab, a semicolon and a comma that divides most rows, or else a space.
pub fn delimiter(rows: &[&str]) -> char {
    let divides = |row: &str, delimiter| {
        // In CSV, "; " is prose, or divides the vectors that we write.
        let is_in_cell = delimiter == ';' && row.contains(',') && !row.contains(", ");
        let row = row.replace("; ", if is_in_cell { " " } else { ";" });
        let (mut depth, mut is_quoted) = (0, false);
        row.contains(|character| {
            is_quoted ^= character == '"';
            depth += if is_quoted { 0 } else { nesting(character) };
            character == delimiter && depth <= 0 && !is_quoted
        })
    };
    let divides_most =
        |&own: &char| 2 * rows.iter().filter(|row| divides(row, own)).count() > rows.len();
    ['\t', ';', ','].into_iter().find(divides_most).unwrap_or(' ')
}

/// The cells, trimmed. Brackets hold a list together, and a run of spaces is one delimiter.
pub fn all(row: &str, delimiter: char) -> Vec<String> {
    let mut record = csv::StringRecord::new();
    READERS.with_borrow_mut(|readers| {
        let reader = readers.entry(delimiter).or_insert_with(|| {
            let mut builder = csv::ReaderBuilder::new();
            builder.delimiter(delimiter as u8).has_headers(false).flexible(true);
            builder.from_reader(Cursor::default())
        });
        *reader.get_mut() = Cursor::new(row.trim_start_matches(' ').into());
        let rewound = reader.seek_raw(SeekFrom::Start(0), csv::Position::new());
        rewound.and_then(|()| reader.read_record(&mut record)).expect("the row is text in memory");
    });
    let (mut cells, mut depth) = (Vec::<String>::new(), 0);
    for field in record.iter().filter(|field| delimiter != ' ' || !field.is_empty()) {
        match cells.last_mut() {
            Some(cell) if depth > 0 => {
                cell.push(delimiter);
                cell.push_str(field);
                depth += balance(field) - i64::from(field.trim_end().ends_with('"'));
            }
            _ => {
                // To CSV, a quote after a space is text.
                let is_quoted = field.starts_with(' ') && field.trim_start().starts_with('"');
                let quotes = if is_quoted { field.matches('"').count() as i64 % 2 } else { 0 };
                depth = quotes + if is_quoted || opens_list(field) { balance(field) } else { 0 };
                cells.push(field.into());
            }
        }
    }
    cells.iter_mut().for_each(|cell| *cell = cell.trim().trim_matches('"').into());
    cells
}

/// Without the empty cells at the end.
pub fn filled(cells: &[String]) -> &[String] {
    &cells[..cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)]
}

/// The cells, without the empty ones at the end.
pub fn split(row: &str, delimiter: char) -> Vec<String> {
    filled(&all(row, delimiter)).to_vec()
}

/// As [`split`], with the delimiter that this row alone shows.
pub fn of(row: &str) -> Vec<String> {
    split(row, delimiter(&[row]))
}
