//! The entries of a file, as a sweep takes them.

use std::collections::VecDeque;
use std::io::Read;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;

use flate2::Crc;
use nsfact::query::{Entry, Feed, Next};

use super::stored::Digest;
use crate::input::{self, Reader, Settings};
use crate::prelude::*;

/// The most integers that are read ahead from a pipe.
const READ_AHEAD: usize = 1 << 15;

/// A count and a checksum of the entries read so far, by which a run knows its input again.
#[derive(Default)]
pub struct Seen {
    count: u64,
    checksum: Crc,
    /// What an earlier run had read. `None` once this one has read the same.
    pub awaited: Option<Digest>,
    /// The lines that could not be read, if they get no row.
    pub unread: u64,
}

impl Seen {
    pub fn digest(&self) -> Digest {
        (self.count, self.checksum.sum())
    }

    fn add(&mut self, Entry { generators, large_generators, .. }: &Entry) -> nsfact::Result<()> {
        self.count += 1;
        self.checksum.update(&(generators.len() as u64).to_le_bytes());
        // A call for each word would take a tenth of a tally's time.
        for some in generators.chunks(32) {
            let mut words = [[0; 8]; 32];
            words.iter_mut().zip(some).for_each(|(word, own)| *word = own.to_le_bytes());
            self.checksum.update(words[..some.len()].as_flattened());
        }
        for generator in large_generators {
            self.checksum.update(&generator.bits().to_le_bytes());
            self.checksum.update(&generator.to_signed_bytes_le());
        }
        let is_due = self.awaited.is_some_and(|(count, _)| count == self.count);
        if is_due { self.compare() } else { Ok(()) }
    }

    fn compare(&mut self) -> nsfact::Result<()> {
        if self.awaited.is_some_and(|awaited| awaited != self.digest()) {
            let why = "cannot resume: the earlier run read other input";
            return Err(Error::InvalidArgument(why.into()));
        }
        self.awaited = None;
        Ok(())
    }
}

pub fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

type Item = io::Result<Option<(u64, input::Entry)>>;

/// Entries that a thread has read, and how many integers they hold.
type Queue = (Mutex<(VecDeque<(Item, Vec<i64>)>, usize)>, Condvar);

enum Input {
    /// With its size, and the bytes read so far.
    File(Box<Reader>, u64, Arc<AtomicU64>),
    /// Reading a pipe can wait for ever, so it has a thread of its own.
    Pipe(Arc<Queue>),
}

pub struct Lines<'a> {
    input: Input,
    settings: &'a Settings,
    /// Only for a tally or a search, which lacks the rows to compare with the input.
    seen: Option<&'a Mutex<Seen>>,
    /// Whether a line that cannot be read gets a row.
    has_rows: bool,
}

impl<'a> Lines<'a> {
    pub fn open(
        settings: &'a Settings,
        seen: Option<&'a Mutex<Seen>>,
        has_rows: bool,
    ) -> io::Result<Self> {
        let input = match settings.path.as_ref().map(File::open).transpose()? {
            Some(file) if file.metadata()?.is_file() => {
                let (size, read) = (file.metadata()?.len(), Arc::default());
                let file =
                    Counted(file, Arc::clone(&read), (size / 256).clamp(64, 1 << 16) as usize);
                Input::File(Box::new(Reader::new(file, settings)), size, read)
            }
            Some(pipe) => Input::Pipe(read_ahead(Reader::new(pipe, settings))?),
            None => Input::Pipe(read_ahead(Reader::new(io::stdin(), settings))?),
        };
        Ok(Self { input, settings, seen, has_rows })
    }

    /// `None` if nothing has arrived.
    fn read(&mut self, integers: &mut Vec<i64>) -> Option<Item> {
        match &mut self.input {
            Input::File(reader, ..) => Some(reader.next_entry(integers)),
            Input::Pipe(queue) => {
                let mut waiting = lock(&queue.0);
                let item;
                (item, *integers) = waiting.0.pop_front()?;
                let before = waiting.1;
                waiting.1 -= integers.len() + 1;
                if before > READ_AHEAD / 2 && waiting.1 <= READ_AHEAD / 2 {
                    queue.1.notify_one();
                }
                Some(item)
            }
        }
    }
}

fn read_ahead(mut reader: Reader) -> io::Result<Arc<Queue>> {
    let queue = Arc::<Queue>::default();
    let own = Arc::clone(&queue);
    let started = thread::Builder::new().spawn(move || {
        loop {
            let mut integers = Vec::with_capacity(16);
            let item = reader.next_entry(&mut integers);
            let is_last = !matches!(item, Ok(Some(_)));
            let mut waiting = lock(&own.0);
            waiting.1 += integers.len() + 1;
            waiting.0.push_back((item, integers));
            if is_last {
                return;
            }
            drop(own.1.wait_while(waiting, |waiting| waiting.1 > READ_AHEAD));
        }
    });
    started.map(|_| queue).map_err(|_| io::Error::other(crate::input::NO_THREAD))
}

impl Feed for Lines<'_> {
    fn next(&mut self, entry: &mut Entry) -> nsfact::Result<Next> {
        loop {
            let Some(item) = self.read(&mut entry.generators) else { return Ok(Next::Pending) };
            let unreadable =
                |error| Error::InvalidArgument(format!("{}: {error}", self.settings.name()));
            let Some((line, content)) = item.map_err(unreadable)? else {
                return self.seen.map_or(Ok(()), |seen| lock(seen).compare()).map(|()| Next::End);
            };
            match (content, self.seen) {
                (input::Entry::Note(note), _) => {
                    warn(format_args!("line {line}: {note}"));
                    continue;
                }
                (input::Entry::Bad(cause), Some(seen)) if !self.has_rows => {
                    warn(format_args!("line {line}: {cause}"));
                    lock(seen).unread += 1;
                    continue;
                }
                (input::Entry::Bad(cause), _) => {
                    entry.failure = Some(Error::InvalidArgument(cause))
                }
                (input::Entry::Large(list), _) => entry.large_generators = list,
                (input::Entry::Generators, _) => {}
            }
            if let Some(seen) = self.seen {
                lock(seen).add(entry)?;
            }
            entry.label = line;
            entry.dimension = self.settings.dimension.unwrap_or(0);
            entry.as_given = self.settings.as_given;
            return Ok(Next::Entry);
        }
    }

    fn fraction_read(&self) -> Option<f64> {
        let Input::File(_, size, read) = &self.input else { return None };
        // The reader is up to a block ahead, so the last one tells nothing.
        Some(read.load(Relaxed) as f64 / *size as f64).filter(|fraction| *fraction < 1.0)
    }
}

/// A file, the bytes read from it, and the most to read at a time.
struct Counted(File, Arc<AtomicU64>, usize);

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // Short blocks keep the count close to what has been used.
        let len = buffer.len().min(self.2);
        self.0.read(&mut buffer[..len]).inspect(|&read| _ = self.1.fetch_add(read as u64, Relaxed))
    }
}
