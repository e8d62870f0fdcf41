//! The `nsfact` program against the bare 4ti2 binary, whole process each.

use std::process::Command;

use crate::support::four_ti_two::Problem;
use crate::support::{ladder, random_generators, semigroup};
use crate::timing::{is_beside_release, keep, measure, peak, race, shape, table, time};

fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// The seconds of each, once they agree.
fn both(generators: &[i64]) -> [f64; 2] {
    let mut ours = Command::new(
        std::env::var_os("NSFACT_PROGRAM").expect("NSFACT_PROGRAM names the program; make sets it"),
    );
    ours.arg("delta").args(generators.iter().map(i64::to_string));
    if is_beside_release() {
        let name = format!("`nsfact delta`, {}", shape(generators));
        return [measure([&name], [&mut || drop(output_of(&mut ours))])[0]; 2];
    }
    let problem = Problem::new("compare", 1, generators);
    let mut theirs = problem.command();
    let times = race([&mut || drop(output_of(&mut ours)), &mut || drop(output_of(&mut theirs))]);
    let printed: Vec<i64> =
        output_of(&mut ours).split_whitespace().map(|gap| gap.parse().unwrap()).collect();
    assert_eq!(printed, problem.result(), "{generators:?}");
    times
}

pub fn against_4ti2() {
    table(
        "Δ(S) against 4ti2",
        &["Generators", "nsfact", "4ti2", "Ratio", "Peak heap", "Ratios on two fresh inputs"],
    );
    let mut random = fastrand::Rng::with_seed(40);
    for (generators, _) in ladder() {
        let [ours, theirs] = both(&generators);
        let size = 10_i64.pow(generators[0].ilog10());
        let fresh = [(); 2].map(|()| {
            let [ours, theirs] = both(
                semigroup(&random_generators(&mut random, generators.len(), size..=3 * size))
                    .generators(),
            );
            format!("{:.1}", theirs / ours)
        });
        let heap = peak(&mut || keep(semigroup(&generators).delta_set(&nsfact::Control::new())));
        println!(
            "| {} | {} | {} | {:.1} | {heap} | {} |",
            shape(&generators),
            time(ours),
            time(theirs),
            theirs / ours,
            fresh.join(", ")
        );
    }
    let [empty] = measure(["/bin/true"], [&mut || drop(output_of(&mut Command::new("/bin/true")))]);
    println!("\nStarting `/bin/true` the same way takes {}.", time(empty));
}
