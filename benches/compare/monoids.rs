//! Affine and block monoids, against 4ti2.

use std::path::Path;
use std::process::{Command, Stdio};

use nsfact::{AffineMonoid, Control};

use crate::support::{four_ti_two, rows};
use crate::timing::{is_beside_release, keep, measure, peak, process, race, serve, table, time};

/// Another program is stopped after this many seconds.
const PATIENCE: f64 = 20.0;

const MONOIDS: &[(&str, &str)] = &[
    ("N2", "31 47 59 73 88"),
    ("N3", "101 137 163 191 229"),
    ("A1", "7,5 7,7 8,3 8,7 9,8"),
    ("A2", "3,1 4,7 11,14 11,17 13,18 17,13"),
    ("A3", "1,7,0 3,8,1 3,9,3 4,8,9 5,0,0 9,0,0 9,2,3"),
    ("A4", "6,14 11,39 13,23 20,16 20,40 21,12 22,10 31,37"),
    ("A5", "1,1,6,2 1,2,6,3 1,3,0,4 2,0,6,5 3,2,3,4 3,2,4,3 4,3,6,0 4,4,0,1 5,4,2,2"),
    ("A6", "0,1,8 2,9,5 4,4,5 7,1,6 7,9,2 7,11,3 8,5,2 10,6,3 11,4,7 12,9,9"),
];

fn atoms(name: &str) -> Vec<Vec<i64>> {
    let text = MONOIDS.iter().find(|own| own.0 == name).unwrap().1;
    text.split(' ')
        .map(|atom| atom.split(',').map(|entry| entry.parse().unwrap()).collect())
        .collect()
}

fn words(atoms: &[Vec<i64>]) -> Vec<String> {
    atoms.iter().map(|atom| atom.iter().map(i64::to_string).collect::<Vec<_>>().join(",")).collect()
}

fn program(subcommand: &str, atoms: &[Vec<i64>]) -> Command {
    let mut command = Command::new(std::env::var_os("NSFACT_PROGRAM").expect("make sets it"));
    command.arg(subcommand).arg(format!("--dimension={}", atoms[0].len())).stdout(Stdio::null());
    command
}

fn row(work: &str, mut ours: Command, task: &str, atoms: &[Vec<i64>]) {
    let run = |command: &mut Command| assert!(command.status().unwrap().success());
    if is_beside_release() {
        return serve(work, &mut || run(&mut ours));
    }
    let mut theirs = four_ti_two::on_atoms("monoids", task, atoms).0;
    let first = process(&mut theirs, PATIENCE);
    let [own, other] = match first {
        ..0.5 => race([&mut || run(&mut ours), &mut || run(&mut theirs)]),
        _ => [race([&mut || run(&mut ours)])[0], first],
    };
    let over = if other >= PATIENCE { "over " } else { "" };
    println!(
        "| {work}, against `{task}` | {} | {over}{} | {over}{:.1} |",
        time(own),
        time(other),
        other / own
    );
}

fn single(subcommand: &str, name: &str) -> Command {
    let mut command = program(subcommand, &atoms(name));
    command.args(words(&atoms(name)));
    command
}

fn against_4ti2() {
    table("Against 4ti2, whole process each", &["Work", "nsfact", "4ti2", "Ratio"]);
    for name in ["N2", "N3", "A3"] {
        row(&format!("Graver basis of {name}"), single("graver", name), "graver", &atoms(name));
    }
    for name in ["A1", "A2", "A3", "A4", "A5", "A6"] {
        for subcommand in ["catenary", "presentation"] {
            let work = format!("`{subcommand}` of {name}");
            row(&work, single(subcommand, name), "markov", &atoms(name));
        }
    }
    for (name, orders) in
        [("C2 × C4", &[2, 4][..]), ("C7", &[7]), ("C3²", &[3, 3]), ("C2⁴", &[2, 2, 2, 2])]
    {
        let atoms = rows(AffineMonoid::block(orders, None, &Control::new()).unwrap().generators());
        let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("block.txt");
        std::fs::write(&file, format!("({})\n", words(&atoms).join("),("))).unwrap();
        let mut ours = program("batch", &atoms);
        ours.arg(file).arg("--invariants=omega,tame,catenary,delta");
        row(&format!("ω, t, c and Δ of B({name})"), ours, "markov", &atoms);
    }
}

fn omega() {
    table("ω(M) from the generators", &["Monoid", "Time", "Peak heap"]);
    for name in ["A3", "A4", "A5", "A6"] {
        let (atoms, control) = (atoms(name), Control::new());
        let work = &mut || {
            keep(
                AffineMonoid::new(atoms[0].len(), &atoms.concat(), &control)
                    .unwrap()
                    .omega_primality(&control),
            )
        };
        let [seconds] = measure([&format!("ω(M) of {name}")], [work]);
        println!("| {name} | {} | {} |", time(seconds), peak(work));
    }
}

pub fn affine_and_block_monoids() {
    against_4ti2();
    omega();
}
