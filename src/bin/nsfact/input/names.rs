//! What the words of a header mean.

use std::ops::Range;

use super::cells;
use crate::line;

/// Headings of a column that numbers or names the rows. The first is that of a data frame's index.
const LABELS: &[&str] = &[
    "", "#", "№", "id", "idx", "index", "no", "nr", "num", "number", "row", "line", "name",
    "label", "case", "key", "item", "entry", "serial", "unnamed",
];

/// Words in the heading of a column of results.
const RESULTS: &[&str] = &[
    "frobenius",
    "frob",
    "genus",
    "conductor",
    "multiplicity",
    "embedding",
    "edim",
    "type",
    "gaps",
    "delta",
    "δ",
    "omega",
    "ω",
    "catenary",
    "tame",
    "elasticity",
    "betti",
    "apery",
    "apéry",
    "wilf",
    "denumerant",
    "gcd",
    "count",
    "result",
    "value",
    "time",
    "error",
];

/// Words that only complete the name of a result.
const COMPLEMENTS: &[&str] = &["degree", "set", "dimension", "primality", "elements"];

const GENERATORS: &[&str] = &[
    "generator",
    "generators",
    "gen",
    "gens",
    "atom",
    "atoms",
    "semigroup",
    "monoid",
    "input",
    "first",
    "second",
    "third",
    "fourth",
    "fifth",
    "sixth",
    "1st",
    "2nd",
    "3rd",
    "4th",
    "5th",
    "6th",
    "smallest",
    "middle",
    "largest",
    "last",
    "minimal",
    "numerical",
];

/// Words of a sentence, which a row of headings lacks.
const PROSE: &[&str] = &[
    "the", "of", "with", "and", "or", "for", "by", "from", "to", "in", "on", "is", "are", "that",
    "an", "where", "each", "per", "these", "this", "as", "at", "we", "have", "has",
];

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
}

/// Whether the heading has words, and only such as are in these lists.
fn consists_of(heading: &str, lists: &[&[&str]]) -> bool {
    let is_listed = |word: String| lists.iter().any(|list| list.contains(&word.as_str()));
    words(heading).next().is_some() && words(heading).all(is_listed)
}

pub fn is_label(heading: &str) -> bool {
    LABELS.contains(&heading) || consists_of(heading, &[LABELS])
}

pub fn is_result(heading: &str) -> bool {
    consists_of(heading, &[RESULTS, COMPLEMENTS, LABELS])
        && words(heading).any(|word| RESULTS.contains(&word.as_str()))
}

pub fn is_complement(heading: &str) -> bool {
    consists_of(heading, &[COMPLEMENTS])
}

pub fn is_generator_word(heading: &str) -> bool {
    consists_of(heading, &[GENERATORS])
}

pub fn is_prose(text: &str) -> bool {
    words(text).any(|word| PROSE.contains(&word.as_str()))
}

/// The series that a heading belongs to.
#[derive(PartialEq)]
enum Series {
    /// n1, g_2, a[3], generator 4, and n_k for the last.
    Indexed(String),
    /// a, b, c: the letter, less its position.
    Letters(i64),
    /// n, n+1, 2n+3.
    Formulas(char),
    /// first generator, second generator.
    Words,
}

fn series(heading: &str, position: usize) -> Vec<Series> {
    let bare: String = heading.chars().filter(|&c| !"${}[]() ".contains(c)).collect();
    let stem = bare.trim_end_matches(char::is_numeric);
    let stem = if stem.len() < bare.len() {
        Some(stem)
    } else {
        bare.rsplit_once('_').filter(|(_, index)| index.len() == 1).map(|(stem, _)| stem)
    };
    let stem = stem.or(bare.strip_suffix('k').filter(|stem| stem.len() == 1));
    let stem = stem.map(|stem| stem.trim_end_matches(['_', '.', '#']).to_lowercase());
    let is_stem = |stem: &String| {
        stem.starts_with(char::is_alphabetic)
            && stem.chars().all(|c| c.is_alphabetic() || c == '_')
            && !is_label(stem)
            && !is_result(stem)
    };
    let mut found: Vec<Series> = stem.filter(is_stem).map(Series::Indexed).into_iter().collect();
    let mut letters = bare.chars().filter(|c| c.is_alphabetic());
    if let Some(letter) = letters.next() {
        let is_alone = bare.chars().count() == 1;
        if is_alone {
            found.push(Series::Letters(i64::from(u32::from(letter)) - position as i64));
        }
        if is_alone || bare.contains(['+', '-', '^', '*']) && !letters.any(|other| other != letter)
        {
            found.push(Series::Formulas(letter));
        }
    }
    found.extend(is_generator_word(heading).then_some(Series::Words));
    found
}

/// The longest run of headings of one series, which are then taken for those of generators.
pub fn longest_series(headings: &[&str]) -> Range<usize> {
    let (mut longest, mut runs) = (0..0, Vec::<(Series, usize)>::new());
    for (position, heading) in headings.iter().enumerate() {
        let with_start = |series| {
            let start = runs.iter().find(|run| run.0 == series).map_or(position, |run| run.1);
            (series, start)
        };
        runs = series(heading, position).into_iter().map(with_start).collect();
        if let Some(start) =
            runs.iter().map(|run| run.1).min().filter(|start| position + 1 - start > longest.len())
        {
            longest = start..position + 1;
        }
    }
    longest
}

/// Words, and nothing that looks like a mistyped list.
pub fn is_heading(text: &str) -> bool {
    let words: Vec<&str> = text
        .split(|c| line::is_separator(c) || "\"()[]<>{}".contains(c))
        .filter(|word| !word.is_empty())
        .collect();
    let is_number = |word: &&str| word.bytes().all(|byte| byte.is_ascii_digit());
    !text.contains("NumericalSemigroup")
        && !text.contains("AffineSemigroup")
        && !line::is_spreadsheet_error(text)
        && words.first().is_some_and(|word| {
            !word.trim_start_matches(['+', '-']).starts_with(|c: char| c.is_ascii_digit())
        })
        && !words.windows(2).any(|pair| pair.iter().all(is_number))
}

/// `,0,1,2`, which heads a data frame whose columns have no names.
pub fn is_frame_header(text: &str) -> bool {
    if !text.starts_with([',', ';', '\t', '"']) {
        return false;
    }
    let cells = cells::filled(text, cells::separator(text));
    cells.len() > 2
        && cells[0].is_empty()
        && cells[1..].iter().zip(0..).all(|(cell, count)| cell.parse() == Ok(count))
}

/// The headings in a comment. Its `#` is one of them if a separator other than a space follows.
pub fn commented_header(comment: &str) -> &str {
    let rest = comment.trim_start_matches(['#', '/']);
    if rest.trim_start_matches(' ').starts_with([',', ';']) {
        return &comment[(comment.len() - rest.len()).saturating_sub(1)..];
    }
    without_lead_in(rest.trim_start())
}

/// Drops words such as `Columns:`.
pub fn without_lead_in(text: &str) -> &str {
    match text.split_once(':') {
        Some((lead_in, rest)) if !lead_in.contains([',', ';', '\t', '"']) && !is_label(lead_in) => {
            rest.trim_start()
        }
        _ => text,
    }
}
