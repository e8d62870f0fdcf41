//! The marks around generators: separators, comments, brackets and GAP's calls.

const OPENERS: [char; 6] = ['(', '[', '<', '{', '⟨', '〈'];
const CLOSERS: [char; 6] = [')', ']', '>', '}', '⟩', '〉'];

pub fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';')
}

pub fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

/// Such as #N/A, #REF! or #NV. Taking one for a comment would drop generators.
pub fn is_spreadsheet_error(text: &str) -> bool {
    let cell = text.split(|c| is_separator(c) || c == '"').next().unwrap_or("");
    cell.starts_with('#')
        && cell.contains(char::is_uppercase)
        && !cell.contains(char::is_lowercase)
        && (cell.contains(['/', '!', '?']) || cell == "#NV")
}

pub fn uncommented(line: &str) -> &str {
    let hash = line.find('#').filter(|&at| !is_spreadsheet_error(&line[at..]));
    &line[..hash.into_iter().chain(line.find("//")).min().unwrap_or(line.len())]
}

/// The line without its comment, and without the empty cells at its end.
pub fn content(line: &str) -> &str {
    let mut text = uncommented(line).trim_start().trim_end_matches(is_separator);
    while let Some(rest) = text.strip_suffix("\"\"") {
        text = rest.trim_end_matches(is_separator);
    }
    text
}

/// What is assigned or returned, as in a file that GAP can read back.
pub fn statement(text: &str) -> &str {
    let text = text.trim_start();
    let after_name = text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
    let assigned = after_name.trim_start().trim_start_matches(':').strip_prefix('=');
    let assigned = assigned.filter(|_| text.starts_with(char::is_alphabetic));
    assigned.or(text.strip_prefix("return ")).unwrap_or(text).trim_start()
}

/// 1 for an opening bracket, and -1 for a closing one.
pub fn nesting(character: char) -> i64 {
    i64::from(OPENERS.contains(&character)) - i64::from(CLOSERS.contains(&character))
}

pub fn balance(text: &str) -> i64 {
    text.chars().map(nesting).sum()
}

/// The name of the call that starts the text, or "" for a bare bracket, and what follows the bracket.
pub fn opening(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start();
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let name = &text[..text.len() - rest.len()];
    let is_call = name.ends_with("Semigroup") || name.contains("SemigroupBy");
    Some((name, rest.trim_start().strip_prefix(OPENERS)?)).filter(|_| name.is_empty() || is_call)
}

/// Whether the text starts with a list, and not with words in brackets.
pub fn opens_list(text: &str) -> bool {
    let levels = std::iter::successors(opening(statement(text)), |level| opening(level.1));
    levels.last().is_some_and(|(_, rest)| !rest.trim_start().starts_with(char::is_alphabetic))
}

/// The name of the call, bracket or quotation that starts the text, what it holds, and what follows.
pub fn group(text: &str) -> Option<(&str, &str, &str)> {
    if let Some(rest) = text.strip_prefix(['"', '“']) {
        return rest.split_once(['"', '”']).map(|(inside, rest)| ("", inside, rest));
    }
    let (name, rest) = opening(text)?;
    let kind =
        OPENERS.iter().position(|&opener| text[..text.len() - rest.len()].ends_with(opener))?;
    let mut depth = 1;
    let end = rest.find(|character| {
        depth += nesting(character);
        depth == 0
    })?;
    Some((name, &rest[..end], rest[end..].strip_prefix(CLOSERS[kind])?))
}

/// What each group holds, if the text is nothing but groups.
pub fn groups(mut text: &str) -> Option<Vec<&str>> {
    let mut groups = Vec::new();
    while !text.is_empty() {
        let ("", inside, rest) = group(text)? else { return None };
        groups.push(inside);
        text = rest.trim_start_matches(is_separator);
    }
    Some(groups)
}

/// Part of the input for a message: short, and with nothing that a terminal would act on.
pub fn quoted(text: &str) -> String {
    let shown: String =
        text.chars().take(24).map(|c| if c.is_control() { '?' } else { c }).collect();
    format!("'{shown}{}'", if text.chars().nth(24).is_some() { "..." } else { "" })
}
