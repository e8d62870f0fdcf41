//! A tally as it is written, so that tallies from other runs can be added to it.

use std::collections::HashMap;
use std::io;

use serde_json::{Value as Json, json};

/// Stand for the count and the example in a written row, which has no control characters.
pub const COUNT: &str = "\u{1}";
pub const EXAMPLE: &str = "\u{2}";

#[derive(Clone)]
pub struct Total {
    pub count: u64,
    /// Examples are compared by these two.
    pub genus: Option<i64>,
    pub generators: Vec<i64>,
    /// The generators as they are written.
    pub example: String,
    /// Why cells are missing.
    pub cause: Option<String>,
}

impl Total {
    fn rank(&self) -> (Option<i64>, &[i64]) {
        (self.genus, &self.generators)
    }
}

/// Each total under its row, with [`COUNT`] and [`EXAMPLE`] in it.
#[derive(Clone, Default)]
pub struct Totals(HashMap<String, Total>);

impl Totals {
    pub fn add(&mut self, row: String, mut total: Total) {
        if let Some(known) = self.0.remove(&row) {
            let count = known.count.saturating_add(total.count);
            total = Total { count, ..if total.rank() < known.rank() { total } else { known } };
        }
        self.0.insert(row, total);
    }

    /// By ascending example.
    pub fn sorted(&self) -> Vec<(&String, &Total)> {
        let mut rows: Vec<_> = self.0.iter().collect();
        rows.sort_by_key(|(row, total)| (total.rank(), *row));
        rows
    }

    pub fn write(&self, mut line: impl FnMut(&str) -> io::Result<()>) -> io::Result<()> {
        self.sorted().into_iter().try_for_each(|(row, total)| {
            line(&row.replace(COUNT, &total.count.to_string()).replace(EXAMPLE, &total.example))
        })
    }

    pub fn to_json(&self) -> Json {
        let rows = self.sorted().into_iter().map(|(row, Total { count, genus, generators, example, cause })| {
            json!({"row": row, "count": count, "genus": genus, "generators": generators, "example": example, "cause": cause})
        });
        rows.collect()
    }

    pub fn from_json(rows: &Json) -> Option<Self> {
        let mut totals = Self::default();
        for saved in rows.as_array()? {
            let total = Total {
                count: saved["count"].as_u64()?,
                genus: saved["genus"].as_i64(),
                generators: integers(&saved["generators"])?,
                example: saved["example"].as_str()?.into(),
                cause: saved["cause"].as_str().map(String::from),
            };
            totals.add(saved["row"].as_str()?.into(), total);
        }
        Some(totals)
    }
}

/// The integers of a list, or of a list of lists.
pub fn integers(list: &Json) -> Option<Vec<i64>> {
    let items = list
        .as_array()?
        .iter()
        .flat_map(|item| item.as_array().map_or(std::slice::from_ref(item), Vec::as_slice));
    items.map(Json::as_i64).collect()
}
