//! The rows of each source of a sweep, against single calls by methods that use no masks.

use nsfact::query::{Invariant, Row, Source, Sweep};
use nsfact::{Control, Method};

use crate::support::{by, semigroup};

const QUESTIONS: [(&str, Method); 4] = [
    ("delta_set", Method::Heights),
    ("omega_primality", Method::Passes),
    ("catenary_degree", Method::Betti),
    ("tame_degree", Method::Apery),
];

/// Takes one part in `every` of each, and returns the number of differences.
pub fn run(every: usize) -> u64 {
    let invariants = QUESTIONS.map(|(name, _)| Invariant::named(name).unwrap());
    let (mut rows, mut differed) = (0, 0);
    let mut compare = |row: Row| {
        for ((invariant, (name, method)), value) in
            invariants.iter().zip(QUESTIONS).zip(row.values?)
        {
            if value != invariant.compute(&semigroup(&row.generators).into(), &[], &by(method))? {
                differed += 1;
                println!("{name} of a sweep differs on {:?}", row.generators);
            }
        }
        rows += 1;
        Ok(())
    };
    let sources = [
        Source::genus(21..=26),
        Source::frobenius(37),
        Source::generators(4, 90),
        Source::shifts(&[0, 6, 9, 20], 1..=5000),
    ];
    for source in sources {
        let sweep = Sweep::new(&invariants).part(1, every as u64);
        sweep.rows(source, &Control::new(), &mut compare).unwrap();
    }
    println!(
        "sweeps: {rows} semigroups, {} comparisons, {differed} differences",
        rows * QUESTIONS.len()
    );
    differed
}
