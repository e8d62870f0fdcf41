//! From the bytes of a file to UTF-8: gzip, byte-order marks, and formats that are not text.

use std::io::{self, Cursor, ErrorKind, Read};

use encoding_rs_io::DecodeReaderBytes;
use flate2::read::MultiGzDecoder;

pub type Source = Box<dyn Read + Send>;

pub const CHUNK_BYTES: usize = 1 << 16;

/// A download may compress a compressed file again, but a crafted one could nest for ever.
const MAX_GZIP_LAYERS: usize = 3;

#[derive(Clone, Copy)]
enum Format {
    Gzip,
    MarkedUtf8,
    Utf16,
    Other(&'static str),
}

/// The first that matches holds.
const SIGNATURES: [(&[u8], Format); 15] = [
    (b"\x1f\x8b", Format::Gzip),
    (b"\xef\xbb\xbf", Format::MarkedUtf8),
    (b"\xff\xfe\0\0", Format::Other("UTF-32; save it as UTF-8")),
    (b"\0\0\xfe\xff", Format::Other("UTF-32; save it as UTF-8")),
    (b"\xff\xfe", Format::Utf16),
    (b"\xfe\xff", Format::Utf16),
    (
        b"PK\x03\x04",
        Format::Other("a zip archive or an xlsx or ods workbook; unpack it, or save it as CSV"),
    ),
    (b"\xd0\xcf\x11\xe0", Format::Other("an xls workbook or another Office file; save it as CSV")),
    (b"\xfd7zXZ", Format::Other("compressed with xz; pipe it through xzcat")),
    (b"BZh9", Format::Other("compressed with bzip2; pipe it through bzcat")),
    (b"\x28\xb5\x2f\xfd", Format::Other("compressed with zstd; pipe it through zstdcat")),
    (b"7z\xbc\xaf", Format::Other("a 7z archive; unpack it")),
    (b"%PDF-", Format::Other("a PDF document; save the list as text")),
    (b"PAR1\x15", Format::Other("a Parquet table; save it as CSV")),
    (b"\x93NUMPY", Format::Other("a NumPy array; save it as text")),
];

/// Reads no further than it takes to tell the format.
pub fn decoded(mut source: Source) -> io::Result<Source> {
    for _ in 0..=MAX_GZIP_LAYERS {
        let mut head = Cursor::new(head(&mut source)?);
        let signature = SIGNATURES.iter().find(|(start, _)| head.get_ref().starts_with(start));
        match signature {
            Some((_, Format::Gzip)) => {
                source = Box::new(Gzip(MultiGzDecoder::new(head.chain(source))))
            }
            Some((_, Format::Utf16)) => {
                return Ok(Box::new(DecodeReaderBytes::new(head.chain(source))));
            }
            Some((_, Format::Other(what))) => {
                return Err(io::Error::other(format!("this is {what}")));
            }
            Some((mark, Format::MarkedUtf8)) => {
                head.set_position(mark.len() as u64);
                return Ok(Box::new(head.chain(source)));
            }
            // A terminal would wait for a second end of input.
            None if head.get_ref().is_empty() => return Ok(Box::new(head)),
            None => return Ok(Box::new(head.chain(source))),
        }
    }
    Err(io::Error::other("this is compressed with gzip many times over; unpack it"))
}

fn head(source: &mut Source) -> io::Result<Vec<u8>> {
    let (mut head, mut length) = (vec![0; CHUNK_BYTES], 0);
    while SIGNATURES
        .iter()
        .any(|(start, _)| start.len() > length && start.starts_with(&head[..length]))
    {
        match read_some(source, &mut head[length..])? {
            0 => break,
            count => length += count,
        }
    }
    head.truncate(length);
    Ok(head)
}

pub fn read_some(source: &mut Source, buffer: &mut [u8]) -> io::Result<usize> {
    loop {
        match source.read(buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            outcome => return outcome,
        }
    }
}

/// Says what a failure of the decoder means for the user.
struct Gzip<R>(MultiGzDecoder<R>);

impl<R: Read> Read for Gzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(|error| match error.kind() {
            ErrorKind::UnexpectedEof => io::Error::other("the gzip data is truncated"),
            ErrorKind::InvalidInput | ErrorKind::InvalidData => io::Error::other(format!(
                "the gzip data is corrupt, and so may be what was read from it: {error}"
            )),
            _ => error,
        })
    }
}
