//! What a witness costs beside its value. `NSFACT_EVERY_ROW` prints each input.

use nsfact::query::Invariant;
use nsfact::{AffineMonoid, BigInt, Control};

use crate::programs::{arguments, call_name, inputs, median};
use crate::support::{PAPER_DELTA, PAPER_OMEGA, ladder, semigroup};
use crate::timing::{is_beside_release, keep, measure, serve, shape, table, time};

const PAIRS: [(&str, &str); 7] = [
    ("delta_witnesses", "delta_set"),
    ("omega_witness", "omega_primality"),
    ("omega_witness_of", "omega_primality_of"),
    ("catenary_witness", "catenary_degree"),
    ("tame_witness", "tame_degree"),
    ("shortest_factorization", "min_length"),
    ("longest_factorization", "max_length"),
];

/// The least seconds from the generators. Beside a release, the call is a row there, and this is NaN.
fn seconds(name: &str, generators: &[i64], arguments: &[BigInt]) -> f64 {
    let (invariant, control, mut times) = (Invariant::named(name).unwrap(), Control::new(), vec![]);
    let arguments = &arguments[..invariant.parameters().len()];
    let mut work = || keep(invariant.compute(&semigroup(generators).into(), arguments, &control));
    if is_beside_release() {
        serve(&call_name(name, generators, arguments), &mut work);
        return f64::NAN;
    }
    while times.len() < 200 && times.iter().sum::<f64>() < 0.01 {
        let start = std::time::Instant::now();
        work();
        times.push(start.elapsed().as_secs_f64());
    }
    times.into_iter().fold(f64::MAX, f64::min)
}

pub fn beside_their_values() {
    let far = |list: Vec<i64>| (arguments(&list, &[3.0]), list);
    let paper = PAPER_DELTA.iter().map(|row| (vec![row.1.into()], row.0.to_vec()));
    let groups: [(&str, Vec<_>); 3] = [
        (
            "the paper's",
            paper
                .chain(PAPER_OMEGA.iter().map(|row| (vec![row.1.into()], row.0.to_vec())))
                .collect(),
        ),
        ("the ladder", ladder().into_iter().map(|row| far(row.0)).collect()),
        ("3 to 6 near 10^18", (3..=6).flat_map(|count| inputs(count, 18, 3)).map(far).collect()),
    ];
    let columns =
        ["Witness", "Rows", "Median ratio", "Worst row", "Its value", "Its witness", "Ratio"];
    table("A witness against its value", &columns);
    for (witness, value) in PAIRS {
        for (group, lists) in &groups {
            let both = |(at, list): &(Vec<BigInt>, Vec<i64>)| {
                let [own, plain] = [witness, value].map(|name| seconds(name, list, at));
                let row = format!(
                    "{} | {} | {} | {:.1}",
                    shape(list),
                    time(plain),
                    time(own),
                    own / plain
                );
                if std::env::var_os("NSFACT_EVERY_ROW").is_some() {
                    println!("{witness}: {row}");
                }
                (own / plain, row)
            };
            let rows: Vec<_> = lists.iter().map(both).collect();
            let worst = rows.iter().max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
            println!(
                "| `{witness}` | {group} | {:.1} | {} |",
                median(rows.iter().map(|row| row.0)),
                worst.1
            );
        }
    }

    let control = Control::new();
    let at = |side: i64| {
        let monoid = AffineMonoid::new(2, &[5, 3, 5, 11, 2, 7, 11, 4, 3, 3], &control).unwrap();
        keep(monoid.delta_set_of(&[side, side], &control));
    };
    let names = ["Δ(x) in the plane, at 10^3", "Δ(x) in the plane, at 10^18"];
    let [near, far] = measure(names, [&mut || at(1000), &mut || at(10i64.pow(18))]);
    println!(
        "\nΔ(x) in the plane takes {} at 10^3 and {} at 10^18: {:.2}.",
        time(near),
        time(far),
        far / near
    );
}
