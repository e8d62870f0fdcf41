//! Tables of ω on one thread and on two, by each of their routes.

use nsfact::Control;

use crate::scaling::{half_of_n0, ratio};
use crate::support::{LARGE, ladder, semigroup};
use crate::timing::{keep, shape, table};

fn row(generators: &[i64], from: i64, len: i64) {
    let omega = |threads| {
        let control = Control::new().threads(threads);
        keep(semigroup(generators).omega_table(from..=from + len - 1, &control));
    };
    let name = format!("{len} from {from}, {}", shape(generators));
    ratio(&name, &mut || omega(1), &mut || omega(2));
}

pub fn tables() {
    table("Tables of ω, one thread against two", &["Values", "One", "Two", "Ratio", "Peak heap"]);
    for (generators, ..) in ladder() {
        if generators.len() >= 4 && generators[0] >= 100_000
            || generators.len() >= 12 && generators[0] >= 10_000
        {
            let half = i64::try_from(half_of_n0(&generators)).unwrap();
            row(&generators, half, 10_000);
            row(&generators, 0, half.min(50_000_000));
        }
    }
    // The quasilinear fill, leaps, one block through a large tree, the closed form, and programs.
    row(LARGE, 0, 100_000_000);
    row(&[10_000, 10_001, 13_703, 21_107], 100_000_000, 100_000_000);
    row(&(0..24).map(|index| 30_011 + 997 * index + index * index).collect::<Vec<_>>(), 0, 10_000);
    row(&[1_000_000_007, 1_300_000_009], 0, 1_000_000);
    row(&[1_000_000_007, 1_300_000_009, 1_500_000_001, 1_800_000_003], 1 << 50, 1000);
}
