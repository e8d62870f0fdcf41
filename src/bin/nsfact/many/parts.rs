//! The tallies of parts, and their sum.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::path::Path;

use flate2::Crc;
use serde_json::{Value as Json, json};

use super::feed::Digest;
use super::totals::{COUNT, EXAMPLE, Total, Totals, integers};
use crate::Stop;

/// Of the closing line, and of the way in which a source is cut into parts. Every release reads
/// the earlier ones.
const FORMAT: u64 = 1;

/// The last line of the tally of a part, so a part that was cut short has none.
pub struct Closing {
    pub part: u64,
    pub parts: u64,
    /// The arguments that all parts share.
    pub run: String,
    pub input: Option<Digest>,
    /// The lines of the whole input that could not be read.
    pub unread: u64,
    /// Of the example of each row, in a sweep by genus.
    pub genera: Vec<i64>,
    /// CRC-32 of the rows, and then of the fields above.
    pub checksum: u32,
}

impl Closing {
    /// What `checksum` should be, given that of the rows.
    pub fn checksum_after(&self, mut rows: Crc) -> u32 {
        let (count, digest) = self.input.unwrap_or_default();
        let numbers = [self.part, self.parts, count, digest.into(), self.unread];
        numbers.iter().for_each(|number| rows.update(&number.to_le_bytes()));
        self.genera.iter().for_each(|genus| rows.update(&genus.to_le_bytes()));
        rows.update(self.run.as_bytes());
        rows.sum()
    }

    pub fn to_json(&self) -> Json {
        let Self { part, parts, run, input, unread, genera, checksum } = self;
        json!({"format": FORMAT, "part": part, "parts": parts, "run": run, "input": input, "unread": unread, "genera": genera, "checksum": checksum})
    }

    fn from_json(line: &Json) -> Option<Self> {
        let checksum = |number: &Json| number.as_u64()?.try_into().ok();
        let closing = Self {
            part: line["part"].as_u64()?,
            parts: line["parts"].as_u64()?,
            run: line["run"].as_str()?.into(),
            input: line["input"][0].as_u64().zip(checksum(&line["input"][1])),
            unread: line["unread"].as_u64()?,
            genera: integers(&line["genera"])?,
            checksum: checksum(&line["checksum"])?,
        };
        (1..=closing.parts).contains(&closing.part).then_some(closing)
    }
}

/// The parts that have been read.
#[derive(Default)]
pub struct Sum {
    pub totals: Totals,
    parts: BTreeSet<u64>,
    /// The first, with the name of its file.
    first: Option<(Closing, String)>,
}

impl Sum {
    /// A file may hold several parts, one after another.
    pub fn read(&mut self, path: &Path) -> Result<(), Stop> {
        let name = path.display().to_string();
        let unreadable = |error| Stop::File(name.clone(), error);
        let refuse = |why: &str| Stop::Mismatch(format!("{name}: {why}"));
        let source: Box<dyn Read> = match name.as_str() {
            "-" => Box::new(io::stdin()),
            _ => Box::new(File::open(path).map_err(unreadable)?),
        };
        let (mut rows, before) = (Vec::new(), self.parts.len());
        for line in BufReader::new(encoding_rs_io::DecodeReaderBytes::new(source)).lines() {
            let line = line.map_err(unreadable)?;
            let line = line.trim_start_matches('\u{feff}').trim();
            if line.contains("\"example\":") {
                rows.push(format!("{line}\n"));
            } else if !line.is_empty() {
                let json: Json = serde_json::from_str(line).unwrap_or_default();
                if json["format"].as_u64().is_some_and(|format| format > FORMAT) {
                    return Err(refuse("a later release of nsfact wrote it"));
                }
                let closing = Closing::from_json(&json).ok_or_else(|| refuse(NO_PART))?;
                self.add(closing, &std::mem::take(&mut rows), &name).map_err(|why| refuse(&why))?;
            }
        }
        if rows.is_empty() && self.parts.len() > before { Ok(()) } else { Err(refuse(NO_PART)) }
    }

    fn add(&mut self, closing: Closing, rows: &[String], name: &str) -> Result<(), String> {
        let Closing { part, parts, run, input, .. } = &closing;
        if let Some((first, first_name)) = &self.first {
            if (run, parts) != (&first.run, &first.parts) {
                return Err(format!(
                    "it is from another run: `{run}` in {parts} parts, where {first_name} is of `{}` in {}",
                    first.run, first.parts
                ));
            }
            if *input != first.input {
                return Err(format!(
                    "it is from another run: its input is not that of {first_name}"
                ));
            }
        }
        if !self.parts.insert(*part) {
            return Err(format!("part {part} of {parts} is repeated"));
        }
        let mut checksum = Crc::new();
        rows.iter().for_each(|row| checksum.update(row.as_bytes()));
        let damaged = || format!("the lines of part {part} are not as they were written");
        if closing.checksum_after(checksum) != closing.checksum {
            return Err(damaged());
        }
        for (index, row) in rows.iter().enumerate() {
            let (row, total) =
                split(row, closing.genera.get(index).copied()).ok_or_else(damaged)?;
            self.totals.add(row, total);
        }
        self.first.get_or_insert((closing, name.into()));
        Ok(())
    }

    /// Writes the whole tally if every part is there. Returns the lines that could not be read.
    pub fn write(&self) -> Result<u64, Stop> {
        let (parts, unread) =
            self.first.as_ref().map_or((0, 0), |(first, _)| (first.parts, first.unread));
        let missing = (1..=parts).filter(|part| !self.parts.contains(part));
        let shown: Vec<_> = missing.take(20).map(|part| part.to_string()).collect();
        if let count @ 1.. = parts - self.parts.len() as u64 {
            let more = if count > 20 { ", ..." } else { "" };
            return Err(Stop::Mismatch(format!(
                "missing {count} of the {parts} parts: {}{more}",
                shown.join(", ")
            )));
        }
        let mut out = BufWriter::new(io::stdout().lock());
        self.totals.write(|line| out.write_all(line.as_bytes()))?;
        out.flush()?;
        Ok(unread)
    }
}

const NO_PART: &str = "it is cut short, or is not what `--tally --part I/N` writes in JSON Lines";

/// The values stay text: they may be integers of any size.
fn split(row: &str, genus: Option<i64>) -> Option<(String, Total)> {
    let (values, rest) = row.split_at(row.rfind("\"count\":")?);
    let fields: Json = serde_json::from_str(&format!("{{{rest}")).ok()?;
    let end = &rest[rest.find(",\"error\":").or(rest.rfind('}'))?..];
    let total = Total {
        count: fields["count"].as_u64()?,
        genus,
        generators: integers(&fields["example"])?,
        example: fields["example"].to_string(),
        cause: fields["error"].as_str().map(String::from),
    };
    Some((format!("{values}\"count\":{COUNT},\"example\":{EXAMPLE}{end}"), total))
}
