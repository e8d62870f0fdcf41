//! The option `--columns`.

use super::syntax::quoted;

/// The end of a range such as `2-`.
pub const OPEN: usize = usize::MAX;

/// The first and the last column, counted from 0.
pub type Span = (usize, usize);

#[derive(Clone, Debug)]
enum Choice {
    Span(Span),
    Name(String),
}

#[derive(Clone, Debug)]
pub struct Columns(Vec<Choice>);

impl Columns {
    pub fn parse(text: &str) -> Result<Self, String> {
        let choice = |item: &str| {
            if item.contains(|c: char| !c.is_ascii_digit() && !matches!(c, '-' | ' ')) {
                return Some(Choice::Name(item.to_owned()));
            }
            let number = |text: &str| {
                text.trim().parse::<u32>().ok()?.checked_sub(1).map(|index| index as usize)
            };
            let (first, last) = match item.split_once('-') {
                Some((first, "")) => (number(first)?, OPEN),
                Some((first, last)) => (number(first)?, number(last)?),
                None => (number(item)?, number(item)?),
            };
            (first <= last).then_some(Choice::Span((first, last)))
        };
        let choices = text.split(',').map(str::trim).map(choice).collect::<Option<_>>().map(Self);
        let columns = choices
            .ok_or("expected columns counted from 1, such as 2-4, 2- or 2,3,5, or their names")?;
        if !columns.has_names() {
            columns.spans(&[])?;
        }
        Ok(columns)
    }

    pub fn has_names(&self) -> bool {
        self.0.iter().any(|choice| matches!(choice, Choice::Name(_)))
    }

    pub fn is_all(&self) -> bool {
        matches!(self.0[..], [Choice::Span((0, OPEN))])
    }

    /// Where the columns are under this header. A name in the same case is preferred.
    pub fn spans(&self, header: &[String]) -> Result<Vec<Span>, String> {
        let span = |choice: &Choice| match choice {
            Choice::Span(span) => Ok(*span),
            Choice::Name(name) => {
                let exact = header.contains(name);
                let mut found = (0..header.len()).filter(|&at| {
                    header[at] == *name || !exact && header[at].eq_ignore_ascii_case(name)
                });
                match (found.next(), found.next()) {
                    (Some(at), None) => Ok((at, at)),
                    (Some(_), _) => Err(format!("two columns are named {}", quoted(name))),
                    _ => Err(format!("no header names the column {}", quoted(name))),
                }
            }
        };
        let spans = self.0.iter().map(span).collect::<Result<Vec<_>, _>>()?;
        // A column chosen twice would be a repeated generator of a list as given.
        let mut sorted = spans.clone();
        sorted.sort_unstable();
        match sorted.windows(2).find(|pair| pair[0].1 >= pair[1].0) {
            Some(pair) => Err(format!("column {} is chosen twice", pair[1].0 + 1)),
            None => Ok(spans),
        }
    }
}

/// The cells of a row that lie in the spans.
pub fn chosen<'a, T>(cells: &'a [T], spans: &[Span]) -> impl Iterator<Item = &'a T> {
    let within = |&(first, last): &Span| cells.iter().take(last.saturating_add(1)).skip(first);
    spans.iter().flat_map(within)
}
