//! Runs the reader of `nsfact batch` on bytes, for its tests and its fuzz target.

use std::io::{self, Cursor, Read};

use crate::input::{self, Entry, Reader, Settings};

pub fn settings(options: &str) -> Settings {
    let command = input::arguments(clap::Command::new("batch").no_binary_name(true));
    Settings::new(&command.get_matches_from(options.split_whitespace()))
}

/// Hands over a byte at a time. No line has then arrived whole, so none takes the fast path.
pub struct Trickle(pub Cursor<Vec<u8>>);

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.by_ref().take(1).read(buffer)
    }
}

/// A line of text for each entry, and for the error that ends them.
pub fn entries(source: impl Read + Send + 'static, settings: &Settings) -> Vec<String> {
    let (mut reader, mut list, mut found) = (Reader::new(source, settings), vec![-1], Vec::new());
    loop {
        found.push(match reader.next_entry(&mut list) {
            Ok(None) => return found,
            Ok(Some((line, Entry::Generators))) => {
                assert!(!list.is_empty() && list.len() % settings.dimension.unwrap_or(1) == 0);
                format!("{line}:{}", list.iter().map(i64::to_string).collect::<Vec<_>>().join(" "))
            }
            Ok(Some((line, Entry::Large(large)))) => {
                assert!(list.is_empty() && settings.dimension.is_none());
                let large: Vec<String> = large.iter().map(|entry| format!("{entry:#x}")).collect();
                format!("{line}:{}", large.join(" "))
            }
            Ok(Some((line, Entry::Bad(cause)))) => {
                assert!(
                    cause.starts_with(char::is_alphabetic) && !cause.contains(char::is_control)
                );
                format!("{line}:bad {cause}")
            }
            Ok(Some((line, Entry::Note(note)))) => format!("{line}:note {note}"),
            Err(error) => return [found, vec![format!("fatal {error}")]].concat(),
        });
    }
}

/// The entries, which must be the same by the fast path and by the general one.
pub fn entries_by_both_paths(bytes: &[u8], settings: &Settings) -> Vec<String> {
    let at_once = entries(Cursor::new(bytes.to_vec()), settings);
    let trickled = entries(Trickle(Cursor::new(bytes.to_vec())), settings);
    // How much comes out of a damaged gzip file depends on how it is fed.
    if !at_once.last().is_some_and(|last| last.starts_with("fatal the gzip")) {
        assert_eq!(at_once, trickled, "{}", bytes.escape_ascii());
    }
    at_once
}
