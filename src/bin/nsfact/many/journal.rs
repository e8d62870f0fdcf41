//! The output file of a run, and the record beside it from which the run can be resumed.

use std::fs::{self, File, TryLockError};
use std::io::{self, BufRead, BufReader, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use serde_json::{Value as Json, json};

use super::request::{Family, Request};
use crate::Stop;

/// Of the record, and of the order of rows that it stands for. Every release reads the earlier ones.
const FORMAT: u64 = 1;

pub struct Journal {
    /// Locked for as long as the run lasts.
    pub file: File,
    path: PathBuf,
    record_path: PathBuf,
    arguments: String,
    /// What a resumed tally had saved.
    pub saved: Json,
}

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

fn at(path: &Path) -> impl Fn(io::Error) -> Stop {
    move |error| Stop::File(path.display().to_string(), error)
}

impl Journal {
    /// Changes no file unless the run can go ahead.
    pub fn open(request: &Request, path: &Path) -> Result<Self, Stop> {
        let (record_path, arguments) = (with_suffix(path, ".run"), request.arguments());
        let refuse = |why: &str| Err(Stop::Mismatch(format!("{}: {why}", path.display())));
        if let Family::File(settings) = &request.family
            && let Some(input) = &settings.path
            && fs::canonicalize(input)
                .is_ok_and(|input| fs::canonicalize(path).is_ok_and(|own| own == input))
        {
            return refuse("the output would overwrite the input");
        }
        if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
            return refuse(
                "--output takes a regular file; for anything else, redirect standard output",
            );
        }
        let file = File::options()
            .read(true)
            .write(true)
            .create(true)
            .truncate(false)
            .open(path)
            .map_err(at(path))?;
        // Some network file systems have no locks.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return refuse("another run is writing it");
        }
        let record: Option<Json> = match fs::read(&record_path) {
            Ok(bytes) => serde_json::from_slice(&bytes).ok(),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(at(&record_path)(error)),
        };
        let has_work = file.metadata().map_err(at(path))?.len() > 0
            || record.as_ref().is_some_and(|record| !record["tally"].is_null());
        let mut journal =
            Self { file, path: path.into(), record_path, arguments, saved: Json::Null };
        match record {
            Some(mut record) if request.resumes => {
                if record["format"] != FORMAT {
                    return refuse("cannot resume: a later release of nsfact began it");
                }
                if record["arguments"] != journal.arguments {
                    let earlier = record["arguments"].as_str().unwrap_or("");
                    return refuse(&format!(
                        "cannot resume with other arguments: it was begun by `nsfact {earlier}`"
                    ));
                }
                journal.saved = record["tally"].take();
                return Ok(journal);
            }
            None if request.resumes && has_work => {
                let record = journal.record_path.display();
                return refuse(&format!(
                    "cannot resume: {record}, which says how it was begun, is missing or damaged"
                ));
            }
            Some(record) if has_work && record["finished"] == false => {
                let record = journal.record_path.display();
                return refuse(&format!(
                    "an unfinished run is there; add --resume to go on, or remove {record} to start again"
                ));
            }
            _ => {}
        }
        journal.cut_at(0)?;
        journal.save(false, Json::Null)?;
        Ok(journal)
    }

    /// Replaces the record in one step, so that a kill leaves the old one or the new.
    pub fn save(&self, is_finished: bool, tally: Json) -> Result<(), Stop> {
        let record = json!({"format": FORMAT, "arguments": self.arguments, "finished": is_finished, "tally": tally});
        let draft = with_suffix(&self.record_path, ".new");
        fs::write(&draft, format!("{record}\n"))
            .and_then(|()| fs::rename(&draft, &self.record_path))
            .map_err(at(&self.record_path))
    }

    /// Drops what follows the first `len` bytes, and writes on from there.
    pub fn cut_at(&self, len: u64) -> Result<(), Stop> {
        self.file
            .set_len(len)
            .and_then(|()| (&self.file).seek(SeekFrom::Start(len)))
            .map(drop)
            .map_err(at(&self.path))
    }

    /// Drops a last line that was cut, and counts the others.
    pub fn keep_whole_lines(&self) -> Result<u64, Stop> {
        let (mut reader, mut line, mut count, mut len) = (self.reader()?, Vec::new(), 0, 0);
        while reader.read_until(b'\n', &mut line).map_err(at(&self.path))? > 0
            && line.ends_with(b"\n")
        {
            (count, len) = (count + 1, len + line.len() as u64);
            line.clear();
        }
        self.cut_at(len).map(|()| count)
    }

    pub fn reader(&self) -> Result<BufReader<File>, Stop> {
        File::open(&self.path).map(BufReader::new).map_err(at(&self.path))
    }
}
