//! The program's sweeps and batches against the batches of release 1.0.0, whole process each.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::timing::{race, table, time};

const FOUR: &str = "--invariants delta,omega,tame,catenary";

const CHOICES: [(&str, &str); 2] = [("Δ", "--invariants delta"), ("Δ, ω, t and c", FOUR)];

fn folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).into()
}

/// Runs the program that `variable` names, with its output in the file `out`.
fn run(variable: &str, arguments: &str, out: &str) {
    let program =
        fs::canonicalize(std::env::var(variable).expect("set by `make compare`")).unwrap();
    let mut command = Command::new(program);
    command.args(arguments.split(' ')).current_dir(folder());
    let output = command.stdout(File::create(folder().join(out)).unwrap()).output().unwrap();
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
}

fn now(arguments: &str) {
    run("NSFACT_PROGRAM", arguments, "now");
}

fn read(name: &str) -> String {
    fs::read_to_string(folder().join(name)).unwrap()
}

pub fn all() {
    against_the_release();
    on_more_threads_and_machines();
    delta_sets_by_genus();
}

fn against_the_release() {
    now("sweep --genus 24 --invariants generators");
    let rows = read("now");
    let list = rows.lines().map(|row| row.split_once('\t').unwrap().0.to_owned() + "\n");
    fs::write(folder().join("list"), list.collect::<String>()).unwrap();
    table(
        &format!("The {} semigroups of genus 24, on one thread", rows.lines().count()),
        &["Work", "Now", "`batch` of release 1.0.0", "Ratio"],
    );
    for (name, invariants) in CHOICES {
        let batch = format!("batch list {invariants} --threads 1");
        let [tally, rows, release] = race([
            &mut || now(&format!("sweep --genus 24 --tally {invariants} --threads 1")),
            &mut || now(&batch),
            &mut || run("NSFACT_RELEASED_PROGRAM", &batch, "release"),
        ]);
        assert!(read("now") == read("release"), "the two batches differ on {name}");
        for (fold, own) in [("a tally", tally), ("`batch`", rows)] {
            println!(
                "| {fold} of {name} | {} | {} | {:.0} |",
                time(own),
                time(release),
                release / own
            );
        }
    }
    let tally = |name| now(&format!("sweep --genus 24 --tally --invariants {name} --threads 1"));
    let [degrees, delta] = race([&mut || tally("catenary-degrees"), &mut || tally("delta")]);
    println!(
        "\nA tally of the sets of catenary degrees takes {}, which is {:.0} times that of Δ.",
        time(degrees),
        degrees / delta
    );
}

fn on_more_threads_and_machines() {
    const PARTS: usize = 100;
    table(
        "Tallies of genus 30",
        &["Invariants", "One thread", "Two", "Ratio", "Mean of 100 parts", "Slowest", "Ratio"],
    );
    for (name, invariants) in CHOICES {
        let tally = |rest: &str| now(&format!("sweep --genus 30 --tally {invariants} {rest}"));
        let [one, two] = race([&mut || tally("--threads 1"), &mut || tally("--threads 2")]);
        let mut parts: [_; PARTS] = std::array::from_fn(|index| {
            move || tally(&format!("--threads 1 --part {}/{PARTS}", index + 1))
        });
        let times = race(parts.each_mut().map(|part| part as &mut dyn FnMut()));
        let mean = times.iter().sum::<f64>() / PARTS as f64;
        let slowest = times.into_iter().fold(0.0, f64::max);
        println!(
            "| {name} | {} | {} | {:.2} | {} | {} | {:.2} |",
            time(one),
            time(two),
            one / two,
            time(mean),
            time(slowest),
            slowest / mean
        );
    }
}

fn delta_sets_by_genus() {
    table("Delta sets by genus", &["Genus", "Semigroups", "Delta sets", "Time"]);
    for genera in (1..=35).map(|genus| genus.to_string()).chain(["1..35".into()]) {
        let began = std::time::Instant::now();
        now(&format!("sweep --genus {genera} --tally"));
        let (seconds, rows) = (began.elapsed().as_secs_f64(), read("now"));
        let counts =
            rows.lines().map(|row| row.split('\t').nth(1).unwrap().parse::<u64>().unwrap());
        println!(
            "| {genera} | {} | {} | {} |",
            counts.sum::<u64>(),
            rows.lines().count(),
            time(seconds)
        );
    }
    // GNU time, since a child of this process would be charged with this one's memory.
    let output = Command::new("time")
        .args(["--format", "%M", &std::env::var("NSFACT_PROGRAM").unwrap()])
        .args(format!("sweep --genus 35 --tally {FOUR}").split(' '))
        .output()
        .unwrap();
    assert!(output.status.success());
    let kibibytes: f64 =
        String::from_utf8_lossy(&output.stderr).lines().last().unwrap().parse().unwrap();
    println!(
        "\nA tally of Δ, ω, t and c at genus 35 peaks at {:.1} MB resident.",
        kibibytes * 1.024e-3
    );
}
