//! Decoded bytes with line numbers. A line ends at LF, CR or CRLF.

use std::io;

use super::decode::{CHUNK_BYTES, Source, decoded, read_some};

pub struct Text {
    source: Source,
    is_decoded: bool,
    has_ended: bool,
    buffer: Box<[u8]>,
    start: usize,
    end: usize,
    line: u64,
    after_carriage_return: bool,
}

impl Text {
    pub fn new(source: Source) -> Self {
        Self {
            source,
            is_decoded: false,
            has_ended: false,
            buffer: vec![0; CHUNK_BYTES].into(),
            start: 0,
            end: 0,
            line: 1,
            after_carriage_return: false,
        }
    }

    /// The line of the next byte.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// What has arrived and is not yet taken. Waits only if that is nothing, so it is empty only at
    /// the end.
    #[inline]
    pub fn available(&mut self) -> io::Result<&[u8]> {
        while self.start < self.end || self.read_more()? {
            if !(std::mem::take(&mut self.after_carriage_return)
                && self.buffer[self.start] == b'\n')
            {
                break;
            }
            self.start += 1;
        }
        Ok(&self.buffer[self.start..self.end])
    }

    /// Takes `length` available bytes and the line end after them.
    pub fn take_line(&mut self, length: usize) {
        self.after_carriage_return = self.buffer[self.start + length] == b'\r';
        self.start += length + 1;
        self.line += 1;
    }

    /// Takes a byte. Every line end is LF.
    #[inline]
    pub fn take(&mut self) -> io::Result<Option<u8>> {
        let byte = self.peek()?;
        match byte {
            Some(b'\n') => self.take_line(0),
            Some(_) => self.start += 1,
            None => {}
        }
        Ok(byte)
    }

    #[inline]
    pub fn peek(&mut self) -> io::Result<Option<u8>> {
        Ok(self.available()?.first().map(|&byte| if byte == b'\r' { b'\n' } else { byte }))
    }

    /// The rest of the line, or as much of it as the buffer holds.
    pub fn peek_line(&mut self) -> io::Result<&[u8]> {
        self.available()?;
        let mut length = 0;
        while (self.start + length < self.end || length < CHUNK_BYTES && self.read_more()?)
            && !matches!(self.buffer[self.start + length], b'\r' | b'\n')
        {
            length += 1;
        }
        Ok(&self.buffer[self.start..][..length])
    }

    #[cold]
    fn read_more(&mut self) -> io::Result<bool> {
        if !std::mem::replace(&mut self.is_decoded, true) {
            self.source = decoded(std::mem::replace(&mut self.source, Box::new(io::empty())))?;
        }
        if self.has_ended {
            return Ok(false);
        }
        if self.start > 0 {
            self.buffer.copy_within(self.start..self.end, 0);
            (self.start, self.end) = (0, self.end - self.start);
        }
        let count = read_some(&mut self.source, &mut self.buffer[self.end..])?;
        self.end += count;
        self.has_ended = count == 0;
        Ok(count > 0)
    }
}
