//! Frobenius numbers from 4ti2 with Frobby, and Markov bases from 4ti2. `NSFACT_4TI2` names
//! `4ti2int64`, and `4ti2gmp` lies beside it.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use nsfact::BigInt;
use num_integer::Integer;

/// The input files for one semigroup: a reduced basis of its relations, without which 4ti2 takes far
/// longer.
pub struct Lattice {
    stem: PathBuf,
    generators: Vec<BigInt>,
    program: PathBuf,
}

impl Lattice {
    pub fn new(name: &str, generators: &[impl Clone + Into<BigInt>]) -> Self {
        let generators: Vec<BigInt> = generators.iter().cloned().map(Into::into).collect();
        let (stem, count) = (Path::new(env!("CARGO_TARGET_TMPDIR")).join(name), generators.len());
        let basis = reduced_relations(&generators);
        let rows: String = basis.iter().map(|row| words(row) + "\n").collect();
        fs::write(stem.with_extension("lat"), format!("{} {count}\n{rows}", count - 1)).unwrap();
        let narrow =
            std::env::var_os("NSFACT_4TI2").expect("NSFACT_4TI2 names 4ti2int64; make sets it");
        Self { stem, generators, program: fs::canonicalize(narrow).unwrap() }
    }

    /// 4ti2 can overflow unnoticed in 64 bits.
    pub fn in_big_integers(mut self) -> Self {
        self.program.set_file_name("4ti2gmp");
        self
    }

    /// The file that 4ti2 writes, unless it fails.
    pub fn run(&self, task: &str, extension: &str) -> Option<PathBuf> {
        // 4ti2 would start from an old Markov basis.
        let _ = fs::remove_file(self.stem.with_extension("mar"));
        let mut command = Command::new(&self.program);
        command.args([task, "-q"]).arg(&self.stem).stdout(Stdio::null()).stderr(Stdio::null());
        command.status().unwrap().success().then(|| self.stem.with_extension(extension))
    }

    pub fn frobenius_number(&self) -> Option<BigInt> {
        let basis = self.run("groebner", "gro")?;
        let mut file = File::options().append(true).open(&basis).unwrap();
        writeln!(file, "{}", words(&self.generators)).unwrap();
        let mut frobby = Command::new("frobby");
        frobby.args(["optimize", "-chopFirstAndSubtract", "-maxStandard", "-displayValue"]);
        let output =
            frobby.stdin(File::open(basis).unwrap()).output().expect("frobby is installed");
        String::from_utf8(output.stdout).unwrap().trim().parse().ok()
    }

    /// The value of each move, ascending. A few moves may be needless.
    pub fn markov_degrees(&self) -> Option<Vec<BigInt>> {
        let degree = |row: &str| {
            let entries = row.split_whitespace().map(|entry| entry.parse::<BigInt>().unwrap());
            entries.zip(&self.generators).map(|(entry, n)| entry.max(BigInt::ZERO) * n).sum()
        };
        let moves = fs::read_to_string(self.run("markov", "mar")?).unwrap();
        let mut degrees: Vec<_> = moves.lines().skip(1).map(degree).collect();
        degrees.sort();
        Some(degrees)
    }
}

fn words(integers: &[BigInt]) -> String {
    integers.iter().map(BigInt::to_string).collect::<Vec<_>>().join(" ")
}

/// LLL in exact integers, on the unit vectors with a heavy last coordinate for their values.
fn reduced_relations(generators: &[BigInt]) -> Vec<Vec<BigInt>> {
    let count = generators.len();
    let weight = generators.iter().max().unwrap() << (2 * count);
    let unit = |index: usize| (0..count).map(move |at| BigInt::from(u8::from(at == index)));
    let mut basis: Vec<Vec<_>> = (0..count)
        .map(|index| unit(index).chain([&generators[index] * &weight]).collect())
        .collect();
    // Row i holds the Gram–Schmidt coefficients of vector i, each times a Gram determinant, and ends
    // with the determinant of the vectors up to it.
    let mut scaled: Vec<Vec<BigInt>> = Vec::new();
    let before = |scaled: &[Vec<BigInt>], index: usize| match index {
        0 => BigInt::from(1),
        _ => scaled[index - 1][index - 1].clone(),
    };
    while scaled.len() < count {
        let index = scaled.len();
        let mut row: Vec<BigInt> = Vec::new();
        for other in 0..=index {
            let mut entry: BigInt =
                basis[index].iter().zip(&basis[other]).map(|(a, b)| a * b).sum();
            for lower in 0..other {
                let across = &scaled.get(other).unwrap_or(&row)[lower];
                entry =
                    (&scaled[lower][lower] * entry - &row[lower] * across) / before(&scaled, lower);
            }
            row.push(entry);
        }
        for lower in (0..index).rev() {
            let determinant = &scaled[lower][lower];
            let multiple = (2u8 * &row[lower] + determinant).div_floor(&(2u8 * determinant));
            row.iter_mut().zip(&scaled[lower]).for_each(|(own, other)| *own -= &multiple * other);
            let source = basis[lower].clone();
            basis[index].iter_mut().zip(source).for_each(|(own, other)| *own -= &multiple * other);
        }
        if index > 0
            && 100u8 * (&row[index] * before(&scaled, index - 1) + row[index - 1].pow(2))
                < 99u8 * before(&scaled, index).pow(2)
        {
            basis.swap(index - 1, index);
            scaled.pop();
        } else {
            scaled.push(row);
        }
    }
    basis.truncate(count - 1);
    assert!(basis.iter_mut().all(|row| row.pop() == Some(BigInt::ZERO)));
    basis
}
