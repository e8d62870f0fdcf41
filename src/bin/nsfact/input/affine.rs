//! The generators of an affine monoid, as people write them.

use super::cells::{after_opener, group_length, is_closer, is_opener};
use crate::line;

/// The coordinates of the vectors, end to end.
pub fn coordinates(text: &str, dimension: usize) -> Result<Vec<i64>, String> {
    let text = unwrapped(line::unassigned(line::content(text)))?;
    let vectors = if text.starts_with(|c| is_opener(c) || c == '"') {
        groups(text)?
    } else if dimension == 1 {
        return line::integers(text);
    } else if let Some(separator) = [';', '\t'].into_iter().find(|&c| text.contains(c))
        && text.contains([',', ' '])
    {
        text.split(separator).collect()
    } else if text.contains(',') && !text.contains(", ") {
        text.split_ascii_whitespace().collect()
    } else {
        vec![text]
    };
    let mut coordinates = Vec::new();
    for (vector, position) in vectors.into_iter().zip(1..) {
        let vector = line::integers(vector)?;
        if vector.len() != dimension {
            return Err(format!(
                "generator {position} has {} coordinates, not {dimension}; write vectors as in (5,3),(5,11)",
                vector.len()
            ));
        }
        coordinates.extend(vector);
    }
    Ok(coordinates)
}

/// Peels off a GAP constructor, and the brackets and quotes that hold everything.
fn unwrapped(mut text: &str) -> Result<&str, String> {
    // More levels than quotes, a call, a list and a vector are a mistake.
    for _ in 0..4 {
        text = text.trim_start().trim_end_matches(line::is_separator);
        if group_length(text) != Some(text.len()) {
            break;
        }
        let inside = after_opener(text).unwrap_or_else(|| &text[1..]);
        let name = text[..text.len() - inside.len()].trim_end_matches(|c: char| !c.is_alphabetic());
        if !["", "AffineSemigroup", "AffineSemigroupByGenerators"].contains(&name) {
            return Err(format!(
                "the call {} does not list the generators of an affine monoid",
                line::quoted(name)
            ));
        }
        text = inside.strip_suffix(|c| is_closer(c) || c == '"').unwrap_or(inside).trim_start();
        text = text.strip_prefix("\"generators\",").unwrap_or(text);
    }
    Ok(text.trim())
}

fn groups(mut text: &str) -> Result<Vec<&str>, String> {
    let mut groups = Vec::new();
    while !text.is_empty() {
        let length = group_length(text).ok_or_else(|| {
            format!("the text {} is not a vector in brackets", line::quoted(text))
        })?;
        groups.push(&text[..length]);
        text = text[length..].trim_start_matches(line::is_separator);
    }
    Ok(groups)
}
