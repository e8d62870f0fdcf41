//! Delta sets from the bare 4ti2 binary, which `NSFACT_4TI2` names.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The input files for one monoid.
pub struct Problem(PathBuf);

impl Problem {
    /// Generators of `dimension` coordinates, end to end.
    pub fn new(name: &str, dimension: usize, generators: &[i64]) -> Self {
        let stem = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let columns = generators.len() / dimension + 1;
        let mut matrix = format!("{} {columns}\n{}\n", dimension + 1, "1 ".repeat(columns));
        for row in 0..dimension {
            let entries: String = generators
                .iter()
                .skip(row)
                .step_by(dimension)
                .map(|entry| format!(" {entry}"))
                .collect();
            matrix += &format!("0{entries}\n");
        }
        fs::write(stem.with_extension("mat"), matrix).unwrap();
        fs::write(
            stem.with_extension("cost"),
            format!("1 {columns}\n1{}\n", " 0".repeat(columns - 1)),
        )
        .unwrap();
        Self(stem)
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(
            std::env::var_os("NSFACT_4TI2").expect("NSFACT_4TI2 names 4ti2int64; make sets it"),
        );
        command.args(["groebner", "-q"]).arg(&self.0);
        command
    }

    /// What the last run of the command found.
    pub fn result(&self) -> Vec<i64> {
        let basis = fs::read_to_string(self.0.with_extension("gro")).unwrap();
        let first =
            |row: &str| row.split_whitespace().next().unwrap().parse::<i64>().unwrap().abs();
        basis
            .lines()
            .skip(1)
            .map(first)
            .filter(|&gap| gap > 0)
            .collect::<BTreeSet<_>>()
            .into_iter()
            .collect()
    }

    pub fn delta_set(&self) -> Vec<i64> {
        assert!(self.command().status().unwrap().success());
        self.result()
    }
}
