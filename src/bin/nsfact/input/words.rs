//! Tells the titles and column headers of an input file from its rows of generators, and finds
//! headers which suggest that a column holds something else, such as a genus.

use std::collections::BTreeSet;

use super::cells;
use super::syntax::*;

pub fn is_comment(line: &str) -> bool {
    uncommented(line).trim().is_empty() && !line.trim().is_empty()
}

pub fn is_number(word: &str) -> bool {
    let digits = word.trim_start_matches(['+', '-']);
    starts_with_digit(digits) && digits.chars().all(|c| c.is_ascii_digit() || ".^*+-eE".contains(c))
}

/// The text that may name columns: `a b` in both `a b # note` and the comment `# Columns: a b`.
pub fn headings(line: &str) -> &str {
    if !is_comment(line) {
        return line.split(" # ").next().unwrap_or(line);
    }
    let text = line.trim_start().trim_start_matches(['#', '/']);
    text.split_once(':').map_or(text, |(_, rest)| rest).trim_start_matches(' ')
}

/// Whether the line is a title or a header, and not generators, even mistyped ones.
pub fn is_words(line: &str) -> bool {
    let text = headings(line).replace("..", " ");
    let words = text.split(|c| is_separator(c) || nesting(c) != 0 || c == '"');
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let is_spelled = |word: &&str| word.matches(char::is_alphabetic).count() > 1;
    // pandas heads columns that have no names with ",0,1,2".
    let counts = words.iter().zip(0..).all(|(word, count)| word.parse() == Ok(count));
    counts && words.len() > 1 && text.starts_with([',', ';', '\t'])
        || text.contains(char::is_alphabetic)
            && !opens_list(&text)
            && !words.iter().any(|word| is_spreadsheet_error(word))
            && (!starts_with_digit(words[0]) || words.iter().all(is_spelled))
            && !words.windows(2).any(|pair| is_number(pair[0]) && is_number(pair[1]))
}

/// The headings of a line of words, if it is the header of these rows.
pub fn header(line: &str, rows: &[&str]) -> Option<Vec<String>> {
    let (text, delimiter) = (headings(line), cells::delimiter(rows));
    let in_brackets = rows.iter().all(|row| opens_list(row) && cells::of(row).len() == 1);
    let width = |row: &&str| match in_brackets {
        true => row.split(',').count(),
        false => cells::split(row, delimiter).len(),
    };
    let widths: Vec<usize> = rows.iter().map(width).collect();
    let headings = match delimiter {
        ' ' if in_brackets => cells::split(text, ','),
        ' ' => cells::of(text),
        _ => cells::split(text, delimiter),
    };
    let fits = |width: &usize| *width == headings.len();
    let is_header = match (delimiter == ' ', is_comment(line)) {
        (false, false) => true,
        // Prose often has as many words as some row has cells.
        (true, true) => widths.iter().all(fits),
        _ => widths.first().is_some_and(fits) || widths.iter().max().is_some_and(fits),
    };
    (is_header && headings.len() > 1 && !rows.is_empty()).then_some(headings)
}

/// An error message if some column may not hold generators, that is, unless the headings are
/// consecutive names such as n1, n2, n3 or a, b, c, in any order.
pub fn doubt(headings: &[String]) -> Option<String> {
    let mut sorted: Vec<_> = headings.iter().collect();
    sorted.sort_by_key(|heading| (heading.len(), *heading));
    let pair = sorted.windows(2).find(|pair| !are_neighbours(pair[0], pair[1]))?;
    Some(format!(
        "ambiguous: the headings {} and {} are not of one series, as n1 and n2 are; choose the \
         generators with --columns, as in 2-4, or take all with --columns 1-",
        quoted(pair[0]),
        quoted(pair[1])
    ))
}

/// As [`doubt`], for a line amid the rows, as in concatenated files. It is the header of `row` if
/// both have as many cells, not delimited by spaces, and its own are distinct and not numbers.
pub fn late_doubt(line: &str, row: &str) -> Option<String> {
    let delimiter = cells::delimiter(&[row]);
    let headings = cells::split(line, delimiter);
    let names: BTreeSet<_> = headings.iter().filter(|heading| !is_number(heading)).collect();
    let fits = delimiter != ' ' && headings.len() == cells::split(row, delimiter).len();
    doubt(&headings).filter(|_| fits && names.len() == headings.len())
}

fn are_neighbours(first: &str, second: &str) -> bool {
    let stem = |heading: &str| heading.replace(|c: char| c.is_ascii_digit(), "");
    let index = |heading: &str| heading.replace(|c: char| !c.is_ascii_digit(), "").parse::<u32>();
    match (first.parse::<char>(), second.parse::<char>(), index(first), index(second)) {
        (_, _, Ok(i), Ok(j)) => stem(first) == stem(second) && j.checked_sub(i) == Some(1),
        (Ok(a), Ok(b), ..) => u32::from(a) + 1 == u32::from(b),
        _ => false,
    }
}
