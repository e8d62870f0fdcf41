//! Every method against every other, on far more semigroups than the tests take: `make campaign`.

#[path = "../tests/support/mod.rs"]
mod support;

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use nsfact::query::{Invariant, Monoid};
use nsfact::{BigInt, Control, Error, Method, Progress, Simd};
use support::{of_genus, random_generators, semigroup};

/// A method that needs longer on one input is left out of that comparison.
const PATIENCE: Duration = Duration::from_millis(2);

/// The counts of comparisons that agreed and that differed, for each invariant and method.
type Tally = BTreeMap<(&'static str, &'static str), [u64; 2]>;

fn random_list(random: &mut fastrand::Rng) -> Vec<i64> {
    let count = random.usize(2..=7);
    let edge = 1_i64 << random.choice([7, 8, 15, 16, 31, 32, 53, 62]).unwrap();
    match random.u8(0..10) {
        0 => random_generators(random, count, edge - 40..=(edge + 40).min(1 << 62)),
        1 => random_generators(random, count.min(3), edge / 2..=edge),
        2 => [random_generators(random, count, 3..=40), vec![edge - random.i64(0..4)]].concat(),
        _ => {
            let size = random.i64(3..100);
            random_generators(random, count, size..=4 * size)
        }
    }
}

fn compare(generators: &[i64], random: &mut fastrand::Rng, tally: &mut Tally) {
    use Method::*;
    let s = semigroup(generators);
    let some_element = s
        .generators()
        .iter()
        .map(|&generator| BigInt::from(generator) * random.u8(0..3))
        .sum::<BigInt>();
    let edge: BigInt = (BigInt::from(1) << random.choice([15, 31, 32, 63, 64, 100, 127]).unwrap())
        + random.i8(-3..=3);
    let short = s.generators()[0].min(30);
    let questions: [(&str, Vec<BigInt>, &[Method]); 11] = [
        ("delta_set", vec![], &[Auto, Heights, Corners, Lattice, Euclid, Paper]),
        ("delta_table", vec![0.into(), 400.into()], &[Auto, Corners, Paper]),
        ("length_set", vec![some_element.clone()], &[Auto, Corners, Paper, Listing]),
        ("omega_table", vec![(-300).into(), 600.into()], &[Auto, Passes, Paper]),
        ("omega", vec![edge.clone()], &[Auto, Passes, Paper]),
        ("delta_set_of", vec![edge], &[Auto, Corners, Listing]),
        ("catenary_degree", vec![], &[Auto, Lattice]),
        ("catenary_table", vec![0.into(), (5 * short).into()], &[Lattice, Listing]),
        ("catenary_degree_of", vec![some_element.clone()], &[Auto, Lattice, Listing]),
        ("tame_table", vec![0.into(), (4 * short).into()], &[Lattice, Listing]),
        ("elasticity", vec![some_element], &[Corners, Listing]),
    ];
    let (monoid, levels) = (Monoid::from(s), Simd::available());
    for (name, arguments, methods) in questions {
        let mut first = None;
        for &method in methods {
            let start = Instant::now();
            let in_time = |_: &Progress| start.elapsed() < PATIENCE;
            let control = Control::new()
                .method(method)
                .threads(1)
                .memory(16 << 20)
                .simd(levels[random.usize(..levels.len())]);
            match Invariant::named(name).unwrap().compute(
                &monoid,
                &arguments,
                &control.on_progress(&in_time),
            ) {
                Ok(value) if first.is_none() => first = Some(value),
                Ok(value) => {
                    let differs = first.as_ref() != Some(&value);
                    tally.entry((name, method.name())).or_default()[usize::from(differs)] += 1;
                    if differs {
                        println!("{name} {arguments:?} by {method} differs on {generators:?}");
                    }
                }
                Err(Error::InvalidArgument(_)) if method == Euclid => {}
                Err(
                    Error::Cancelled
                    | Error::MemoryBudget { .. }
                    | Error::Overflow(_)
                    | Error::Limit(_),
                ) => {}
                Err(error) => panic!("{name} by {method} on {generators:?}: {error}"),
            }
        }
    }
}

fn main() {
    let mut random = fastrand::Rng::with_seed(50);
    let mut lists: Vec<_> = (0..=20).flat_map(of_genus).collect();
    let by_genus = lists.len();
    lists.extend((0..100_000).map(|_| random_list(&mut random)));
    let queue = Mutex::new(lists.iter().zip(0..));
    let work = || {
        let mut tally = Tally::new();
        while let Some((generators, seed)) = { queue.lock().unwrap().next() } {
            compare(generators, &mut fastrand::Rng::with_seed(seed), &mut tally);
        }
        tally
    };
    let mut total = Tally::new();
    std::thread::scope(|scope| {
        let workers: Vec<_> = (0..std::thread::available_parallelism().unwrap().get())
            .map(|_| scope.spawn(work))
            .collect();
        for (key, counts) in workers.into_iter().flat_map(|worker| worker.join().unwrap()) {
            total
                .entry(key)
                .or_default()
                .iter_mut()
                .zip(counts)
                .for_each(|(sum, count)| *sum += count);
        }
    });
    total.iter().for_each(|((name, method), [agreed, differed])| {
        println!("{name} by {method}: {agreed} agreed, {differed} differed")
    });
    let [agreed, differed] =
        [0, 1].map(|index| total.values().map(|counts| counts[index]).sum::<u64>());
    println!(
        "{by_genus} semigroups by genus and {} random ones: {agreed} comparisons agreed, {differed} differed",
        lists.len() - by_genus
    );
    assert_eq!(differed, 0);
}
