//! nsfact against the machine, and against itself with more threads or more work.

use std::hint::black_box;

use nsfact::query::{Invariant, Monoid, family};
use nsfact::{BigInt, Control, Method, Simd};

use crate::support::{LARGE, by, ladder, of_genus, semigroup};
use crate::timing::{keep, measure, peak, shape, table, time};

pub fn ratio(name: &str, first: &mut dyn FnMut(), second: &mut dyn FnMut()) {
    let names = ["first", "second"].map(|column| format!("{name}: the {column}"));
    let [a, b] = measure([&names[0], &names[1]], [first, second]);
    println!("| {name} | {} | {} | {:.2} | {} |", time(a), time(b), a / b, peak(first));
}

pub fn half_of_n0(generators: &[i64]) -> BigInt {
    semigroup(generators).paper_omega_bound(&Control::new()).unwrap().unwrap() / 2
}

pub fn against_the_machine() {
    table("Against the machine", &["A against B", "A", "B", "A / B", "Peak heap of A"]);
    let mut buffer = vec![1; 100_000_000];
    let shared = std::cell::RefCell::new(&mut buffer[..]);
    let fill = |len: usize| black_box(&mut shared.borrow_mut()[..len]).fill(black_box(7));
    let omega = |len: usize| {
        keep(semigroup(LARGE).omega_table_into(0, &mut shared.borrow_mut()[..len], &Control::new()))
    };
    ratio(
        "10^8 values of ω into a buffer, against filling it",
        &mut || omega(100_000_000),
        &mut || fill(100_000_000),
    );
    ratio(
        "ω from 0 to 357362 into a buffer, against filling it",
        &mut || omega(357_363),
        &mut || fill(357_363),
    );

    let generators = [51, 53, 55, 117];
    let len = semigroup(&generators)
        .factorization_table(1..=5000, &Control::new())
        .unwrap()
        .vectors()
        .values()
        .len();
    let mut list = || {
        keep(semigroup(&generators).factorization_table_into(
            1..=5000,
            &mut shared.borrow_mut(),
            &Control::new(),
        ))
    };
    ratio(
        "Z(1..5000) in ⟨51, 53, 55, 117⟩ into a buffer, against filling it",
        &mut list,
        &mut || fill(len),
    );

    let level = |name| Simd::available().into_iter().find(|simd| simd.name() == name);
    let Some((scalar, avx2)) = level("scalar").zip(level("avx2")) else { return };
    for generators in
        [LARGE, &[1241, 1295, 1631, 2107, 2147, 2169, 2396, 2671], &[13084, 21982, 27559, 29096]]
    {
        let n = half_of_n0(generators);
        let passes = |simd| {
            keep(
                semigroup(generators)
                    .omega_primality_of(n.clone(), &by(Method::Passes).threads(1).simd(simd)),
            )
        };
        ratio(
            &format!("ω(N_0 / 2), {}: scalar against AVX2", shape(generators)),
            &mut || passes(scalar),
            &mut || passes(avx2),
        );
    }
}

pub fn threads() {
    table("One thread against two", &["Work", "One", "Two", "Ratio", "Peak heap"]);
    let large = ladder()
        .into_iter()
        .map(|row| row.0)
        .filter(|generators| generators.len() >= 5 && generators[0] >= 10_000);
    let tenfold = vec![1255403, 1370153, 1473761, 1692497, 1976219, 2497373, 2524621, 2674873];
    for generators in large.chain([tenfold]) {
        for method in [Method::Auto, Method::Corners] {
            let delta =
                |threads| keep(semigroup(&generators).delta_set(&by(method).threads(threads)));
            ratio(
                &format!("Δ(S) by {method}, {}", shape(&generators)),
                &mut || delta(1),
                &mut || delta(2),
            );
        }
        let n = half_of_n0(&generators);
        let omega = |threads| {
            keep(
                semigroup(&generators)
                    .omega_primality_of(n.clone(), &Control::new().threads(threads)),
            )
        };
        ratio(&format!("ω(N_0 / 2), {}", shape(&generators)), &mut || omega(1), &mut || omega(2));
    }
}

pub fn families() {
    table(
        "Δ, ω and c of every semigroup of genus 20",
        &["Semigroups", "One thread", "Two", "Ratio", "Each, on two", "Peak heap"],
    );
    let lists = of_genus(20);
    let invariants = ["delta_set", "omega_primality", "catenary_degree"]
        .map(|name| Invariant::named(name).unwrap());
    let sweep = |threads| keep(family(&lists, &invariants, &Control::new().threads(threads)));
    let names = ["genus 20, on one thread", "genus 20, on two"];
    let [one, two] = measure(names, [&mut || sweep(1), &mut || sweep(2)]);
    println!(
        "| {} | {} | {} | {:.2} | {} | {} |",
        lists.len(),
        time(one),
        time(two),
        one / two,
        time(two / lists.len() as f64),
        peak(&mut || sweep(2))
    );
}

pub fn sizes() {
    table(
        "At ten times the size",
        &["Work", "Time", "At ten times", "Ratio", "Peak heap", "At ten times"],
    );
    let row = |name: &str, work: &dyn Fn(i64)| {
        let names = [name, &format!("{name}: at ten times")];
        let [usual, tenfold] = measure(names, [&mut || work(1), &mut || work(10)]);
        println!(
            "| {name} | {} | {} | {:.1} | {} | {} |",
            time(usual),
            time(tenfold),
            tenfold / usual,
            peak(&mut || work(1)),
            peak(&mut || work(10))
        );
    };
    let tables: [(&str, &[i64], i64); 7] = [
        ("omega_table", LARGE, 1_000_000),
        ("delta_table", LARGE, 1_000_000),
        ("catenary_table", LARGE, 1_000_000),
        ("tame_table", &[11, 53, 73, 87], 1_000_000),
        ("denumerant_table", LARGE, 100_000),
        ("length_set_table", LARGE, 100_000),
        ("factorization_table", LARGE, 10_000),
    ];
    for (name, generators, last) in tables {
        let stream = |scale| {
            keep(Invariant::named(name).unwrap().stream(
                &semigroup(generators).into(),
                0..=scale * last,
                &Control::new(),
                |_, _| Ok(()),
            ))
        };
        row(&format!("`{name}` streamed to {last}, {}", shape(generators)), &stream);
    }
    row("ω(10^18) in ⟨m, m + 1, 1.37 m + 3, 2.11 m + 7⟩, m = 10000", &|scale| {
        let m = 10_000 * scale;
        let generators = [m, m + 1, m / 100 * 137 + 3, m / 100 * 211 + 7];
        keep(semigroup(&generators).omega_primality_of(10_i64.pow(18), &Control::new()));
    });
    for name in [
        "delta_set",
        "delta_periodicity",
        "omega_form",
        "catenary_degree",
        "catenary_periodicity",
        "tame_degree",
    ] {
        let compute = |scale| {
            let generators: &[i64] = if scale == 1 {
                &[1143, 1176, 1492, 1856, 1888]
            } else {
                &[12027, 14056, 17315, 28910, 29103]
            };
            keep(Invariant::named(name).unwrap().compute(
                &Monoid::from(semigroup(generators)),
                &[],
                &Control::new(),
            ));
        };
        row(&format!("`{name}`, 5 from 1143, then from 12027"), &compute);
    }
}
