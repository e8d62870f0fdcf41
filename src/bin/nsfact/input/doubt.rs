//! Signs that a column holds something other than generators, when none were chosen.

use std::collections::VecDeque;

use super::cells;
use super::names::{self, is_complement, is_generator_word, is_label, is_result};
use crate::line;

/// The most headings that wait for a row.
const MAX_SUSPECTS: usize = 64;

/// What the next row must be like for a line to have been its header.
#[derive(Clone, Copy, PartialEq)]
enum Proof {
    Any,
    /// Of so many cells.
    Width(usize),
    WiderThan(usize),
    /// Of so many cells, and the first is 1.
    Numbered(usize),
    /// Divided by this.
    Separator(char),
}

struct Suspect {
    line: u64,
    column: usize,
    heading: String,
    proof: Proof,
    /// Whether a heading is known as that of a label or a result.
    is_known: bool,
}

/// The titles, headers and comments since the last row.
#[derive(Default)]
pub struct Headers(VecDeque<Suspect>);

impl Headers {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Between rows, a line of words is more likely a slip than a header, so only known names count.
    pub fn see(&mut self, number: u64, text: &str, is_comment: bool, after_rows: bool) {
        let text =
            if is_comment { names::commented_header(text) } else { names::without_lead_in(text) };
        let separator = cells::separator(text);
        let mut headings = cells::filled(text, separator);
        let is_open_ended =
            headings.iter().any(|heading| heading.contains("..") || heading.contains('…'));
        headings.retain(|heading| is_label(heading) || heading.contains(char::is_alphanumeric));
        if headings.len() < 2 {
            return;
        }
        let is_known = headings.iter().any(|heading| is_label(heading) || is_result(heading));
        let series = names::longest_series(&headings);
        let (column, heading, proof) = if series.len() == headings.len() {
            if !is_comment {
                self.0.retain(|suspect| suspect.is_known);
            }
            if is_open_ended
                || separator == ' ' && headings.iter().all(|word| is_generator_word(word))
            {
                return;
            }
            // One cell more than headings: the `#` was a heading too, or R wrote its row names.
            let width = headings.len() + 1;
            if is_comment && separator.is_whitespace() {
                (0, "#", Proof::Width(width))
            } else {
                (0, "", Proof::Numbered(width))
            }
        } else {
            let Some(proof) = proof(text, &headings, separator, is_comment) else { return };
            let known = headings.iter().position(|heading| is_label(heading) || is_result(heading));
            let column = known.unwrap_or(if series.start == 0 { series.end } else { 0 });
            (column, headings[column], proof)
        };
        if is_known || !after_rows {
            if self.0.len() == MAX_SUSPECTS {
                self.0.pop_front();
            }
            self.0.push_back(Suspect {
                line: number,
                column,
                heading: line::quoted(heading),
                proof,
                is_known,
            });
        }
    }

    /// Fails, with the line of the header, if this row may have cells that are not generators.
    pub fn check(&mut self, row: &str) -> Result<(), (u64, String)> {
        let separator = cells::separator(row);
        let cells = cells::filled(row, separator);
        let holds = |suspect: &Suspect| match suspect.proof {
            Proof::Any => true,
            Proof::Width(width) => cells.len() == width,
            Proof::WiderThan(width) => cells.len() > width,
            Proof::Numbered(width) => cells.len() == width && cells[0] == "1",
            Proof::Separator(wanted) => separator == wanted,
        };
        let Some(Suspect { line, column, heading, .. }) = self.0.drain(..).rev().find(holds) else {
            return Ok(());
        };
        let heading = if heading == "''" {
            "which has no heading".into()
        } else {
            format!("headed {heading}")
        };
        let cause = format!(
            "ambiguous: column {}, {heading}, may not hold generators; choose those that do with --columns, as in --columns 2-4",
            column + 1
        );
        Err((line, cause))
    }
}

/// For headings that are not all of generators. None for a title or an ordinary comment.
fn proof(text: &str, headings: &[&str], separator: char, is_comment: bool) -> Option<Proof> {
    let (width, series) = (headings.len(), names::longest_series(headings));
    let is_other = |heading: &&str| is_label(heading) || is_result(heading);
    let has_other = headings.iter().any(is_other);
    let has_generators = headings.iter().any(|heading| is_generator_word(heading));
    let is_symbol = |heading: &&str| heading.chars().filter(|c| c.is_alphabetic()).count() == 1;
    // Two words such as "minimal generators" are one heading, unless something divides them.
    let has_symbols =
        series.len() > 1 && (separator != ' ' || !is_generator_word(headings[series.start]));
    let is_prose = names::is_prose(text);
    let all_known = headings.iter().all(|heading| {
        is_other(heading)
            || is_generator_word(heading)
            || is_complement(heading)
            || is_symbol(heading)
    });
    let is_divided = separator != ' ';
    let is_sentence = is_prose || !is_divided || text.contains(", ") || text.contains("; ");
    Some(match () {
        _ if is_divided && has_other && (!is_comment || has_symbols || has_generators) => {
            Proof::Any
        }
        _ if has_symbols && is_prose && !is_divided => {
            has_other.then_some(Proof::WiderThan(series.len()))?
        }
        _ if has_symbols && has_other => Proof::Any,
        // As in "generators a b c".
        _ if has_symbols && !is_divided && width == series.len() + 1 && has_generators => {
            Proof::WiderThan(series.len())
        }
        _ if has_symbols && (is_comment || is_prose) => Proof::Width(width),
        _ if has_symbols => Proof::Any,
        _ if all_known && has_other && has_generators => Proof::WiderThan(1),
        _ if !is_prose
            && (is_label(headings[0]) || !all_known && is_result(headings[width - 1])) =>
        {
            Proof::Width(width)
        }
        _ if headings.iter().all(|heading| is_symbol(heading) || is_other(heading))
            && headings.iter().any(is_symbol) =>
        {
            Proof::Width(width)
        }
        _ if !is_comment && !is_sentence => Proof::Separator(separator),
        _ if !is_comment && is_divided && headings.iter().all(|heading| !heading.contains(' ')) => {
            Proof::Width(width)
        }
        _ => return None,
    })
}

/// Watches for a first column that counts from 0 or 1. A family such as <n, 101, 103> does so too,
/// so this is worth a note but no refusal.
#[derive(Default)]
pub struct Counting {
    first_row: Option<Vec<i64>>,
    is_over: bool,
}

impl Counting {
    #[inline]
    pub fn see(&mut self, row: &[i64]) -> Option<String> {
        if self.is_over {
            return None;
        }
        let Some(first_row) = &self.first_row else {
            self.is_over = !matches!(row, [0 | 1, _, _, ..]);
            self.first_row = (!self.is_over).then(|| row.to_vec());
            return None;
        };
        self.is_over = true;
        let is_shift =
            row.iter().map(|&entry| entry.checked_sub(1)).eq(first_row.iter().copied().map(Some));
        (row.first() == Some(&(first_row[0] + 1)) && !is_shift).then(|| {
            "column 1 counts like row numbers, but is read as a generator; \
             pass --columns 2- to leave it out, or --columns 1- to confirm it"
                .into()
        })
    }
}
