//! The cells of a row. Quotes and brackets hold a cell together.

pub fn is_opener(character: char) -> bool {
    matches!(character, '[' | '(' | '{' | '<' | '⟨' | '〈')
}

pub fn is_closer(character: char) -> bool {
    matches!(character, ']' | ')' | '}' | '>' | '⟩' | '〉')
}

/// What follows the bracket, or the call such as `NumericalSemigroup(`, that starts the text.
pub fn after_opener(text: &str) -> Option<&str> {
    let text = text.trim_start();
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    match &text[..text.len() - rest.len()] {
        "" => rest.strip_prefix(is_opener),
        name if name.contains("Semigroup") => rest.trim_start().strip_prefix('('),
        _ => None,
    }
}

/// The length of the quoted or bracketed group that starts the text, if it is closed.
pub fn group_length(text: &str) -> Option<usize> {
    if let Some(mut rest) = text.strip_prefix('"') {
        loop {
            rest = rest.split_once('"')?.1;
            match rest.strip_prefix('"') {
                Some(after_doubled) => rest = after_doubled,
                None => return Some(text.len() - rest.len()),
            }
        }
    }
    let (inside, mut depth) = (after_opener(text)?, 1);
    let (at, closer) = inside.char_indices().find(|&(_, c)| {
        depth += i32::from(is_opener(c)) - i32::from(is_closer(c));
        depth == 0
    })?;
    Some(text.len() - inside.len() + at + closer.len_utf8())
}

/// The characters outside groups, with their positions. A group starts a word.
fn outside(row: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut resume, mut starts_word, mut has_groups) = (0, true, true);
    row.char_indices().filter(move |&(at, c)| {
        let is_blank = crate::line::is_separator(c);
        let may_start = std::mem::replace(&mut starts_word, is_blank) && !is_blank;
        if at >= resume
            && may_start
            && !c.is_ascii_digit()
            && (c == '"' || has_groups && after_opener(&row[at..]).is_some())
        {
            match group_length(&row[at..]) {
                Some(length) => resume = at + length,
                // Searching again from each bracket would take quadratic time.
                None => has_groups = false,
            }
        }
        at >= resume
    })
}

/// What divides the row: a tab, a semicolon, a comma, or else a space, which stands for any blanks.
pub fn separator(row: &str) -> char {
    let first = |wanted| outside(row).find(|&(_, c)| c == wanted).map(|(at, _)| at);
    match (first('\t'), first(';'), first(',')) {
        (Some(_), _, _) => '\t',
        // Prose in a cell of CSV, or the vectors of our own output.
        (_, Some(semicolon), Some(comma))
            if comma < semicolon
                && row[semicolon..].starts_with("; ")
                && !row[comma..].starts_with(", ") =>
        {
            ','
        }
        (_, Some(_), _) => ';',
        (_, _, Some(_)) => ',',
        _ => ' ',
    }
}

/// The cells, trimmed but still in their quotes.
pub fn split(row: &str, separator: char) -> Vec<&str> {
    let divides = |c: char| c == separator || separator == ' ' && c.is_ascii_whitespace();
    let ends = outside(row).filter(|&(_, c)| divides(c)).map(|(at, _)| at).chain([row.len()]);
    let mut start = 0;
    ends.map(|end| row[std::mem::replace(&mut start, end + 1)..end].trim())
        .filter(|cell| separator != ' ' || !cell.is_empty())
        .collect()
}

pub fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell).trim()
}

/// The cells without their quotes, and without the empty ones at the end.
pub fn filled(row: &str, separator: char) -> Vec<&str> {
    let mut cells: Vec<&str> = split(row, separator).into_iter().map(unquoted).collect();
    while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    cells
}
