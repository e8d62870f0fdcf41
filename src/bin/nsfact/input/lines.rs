//! From bytes to numbered lines of text. A line ends at LF, CR or CRLF.

use std::fmt::Display;
use std::io::{self, BufRead, BufReader, Cursor, ErrorKind, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;

use super::plain;
use crate::integer::require_room;

/// Room for the most generators of 64 bits.
pub const MAX_LINE_BYTES: usize = 32 << 20;

const BLOCK: usize = 1 << 16;

const GZIP_MARK: [u8; 2] = [0x1f, 0x8b];

pub struct Lines {
    text: BufReader<Box<dyn Read + Send>>,
    /// The number of the last line taken.
    pub number: u64,
    after_carriage_return: bool,
    has_ended: bool,
}

impl Lines {
    pub fn new(mut source: impl Read + Send + 'static) -> io::Result<Self> {
        let mut mark = Vec::new();
        source.by_ref().take(2).read_to_end(&mut mark)?;
        let (is_gzip, has_ended) = (mark == GZIP_MARK, mark.is_empty());
        let source = Cursor::new(mark).chain(source);
        let bytes: Box<dyn Read + Send> = match is_gzip {
            // After a short read, the decoder would wait for a pipe while it still holds text.
            true => Box::new(BufReader::with_capacity(BLOCK, MultiGzDecoder::new(source))),
            false => Box::new(source),
        };
        let text = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(bytes);
        let text = BufReader::with_capacity(BLOCK, Box::new(text) as _);
        Ok(Self { text, number: 0, after_carriage_return: false, has_ended })
    }

    /// The next line, of which little more than [`MAX_LINE_BYTES`] is kept.
    pub fn next(&mut self) -> io::Result<Option<String>> {
        let mut line = Vec::new();
        while !self.has_ended {
            let bytes = self.text.fill_buf().map_err(explained)?;
            if std::mem::take(&mut self.after_carriage_return) && bytes.starts_with(b"\n") {
                self.text.consume(1);
                continue;
            }
            let end = bytes.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(bytes.len());
            if line.len() <= MAX_LINE_BYTES {
                if line.len() > BLOCK {
                    // About what the integers of such a line need.
                    require_room(4 * line.len() as u64).map_err(io::Error::other)?;
                }
                line.extend(&bytes[..length]);
            }
            self.has_ended = bytes.is_empty();
            self.text.consume(length);
            if end.is_some() || self.has_ended && !line.is_empty() {
                self.end_line(0);
                // Joined files leave byte-order marks inside, and DOS ends a file with Ctrl-Z.
                let line = String::from_utf8_lossy(&line);
                return Ok(Some(line.trim_matches(['\u{feff}', '\u{1a}']).into()));
            }
        }
        Ok(None)
    }

    /// Takes the next line if it has arrived whole and is at most `most` plain integers.
    #[inline]
    pub fn next_plain(&mut self, integers: &mut Vec<i64>, most: usize) -> bool {
        if self.after_carriage_return && self.text.buffer().starts_with(b"\n") {
            self.text.consume(1);
            self.after_carriage_return = false;
        }
        let length = plain::line(self.text.buffer(), integers).filter(|_| integers.len() <= most);
        length.inspect(|&length| self.end_line(length)).is_some()
    }

    #[inline]
    fn end_line(&mut self, length: usize) {
        self.after_carriage_return = self.text.buffer().get(length) == Some(&b'\r');
        self.text.consume(length + 1);
        self.number += 1;
    }
}

pub fn at_line(line: u64, cause: impl Display) -> io::Error {
    io::Error::other(format!("line {line}: {cause}"))
}

/// Only the gzip decoder fails in these ways.
fn explained(error: io::Error) -> io::Error {
    match error.kind() {
        ErrorKind::UnexpectedEof | ErrorKind::InvalidInput | ErrorKind::InvalidData => {
            io::Error::other("the gzip data is truncated or corrupt, and so may be what was read")
        }
        _ => error,
    }
}
