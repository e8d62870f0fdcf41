//! The public items that release 1.1.0 added. Results are held to their types, and printed.

use std::time::Duration;

use nsfact::query::{Entry, Feed, Invariant, Kind, Monoid, Next, Row, Source, Sweep, Tally, Value};
use nsfact::*;

/// Each row is a call without its control, the type of its result, and what to print of that.
macro_rules! calls {
    ($($subject:ident.$function:ident($($argument:expr),*): $type:ty $(=> $view:expr)?;)*) => {$(
        let result: $type = $subject.$function($($argument,)* &Control::new())?;
        $(
            let view: fn($type) -> _ = $view;
            let result = view(result);
        )?
        println!("{}.{}: {result:?}", stringify!($subject), stringify!($function));
    )*};
}

fn json(value: impl Into<Value>) -> String {
    value.into().to_string()
}

fn each_json<T: Into<Value>>(values: Vec<T>) -> Vec<String> {
    values.into_iter().map(json).collect()
}

fn regions(regions: Vec<DeltaRegion>) -> Vec<(i64, Vec<i64>, Vec<Option<i64>>)> {
    regions.into_iter().map(|r| (r.difference, r.low, r.high)).collect()
}

fn differences<E>(witnesses: Vec<DeltaWitness<E>>) -> Vec<(i64, E, Vec<i64>, Vec<i64>)> {
    witnesses.into_iter().map(|w| (w.difference, w.element, w.shorter, w.longer)).collect()
}

fn bullet<E>(witness: OmegaWitness<E>) -> (E, Vec<BigInt>) {
    (witness.element, witness.bullet)
}

fn chain<E>(witness: Option<CatenaryWitness<E>>) -> Option<(E, Vec<i64>, Vec<i64>)> {
    witness.map(|w| (w.element, w.first, w.second))
}

fn tame<E>(witness: Option<TameWitness<E>>) -> Option<(E, Vec<i64>, usize)> {
    witness.map(|w| (w.element, w.factorization, w.atom))
}

fn is_svg(picture: String) -> bool {
    picture.contains("<svg")
}

fn numerical(s: &Semigroup, g: &Generators) -> Result<()> {
    calls! {
        s.genus(): i128;
        s.semigroup_type(): i64;
        s.divisors(18): Vec<i64>;
        s.moebius(18): BigInt;
        s.moebius_table(6..=9): Vec<BigInt>;
        s.adjustment(): Vec<i128>;
        s.denumerant_ideal(1): Vec<_>;
        s.all_minimal_relations(): Vectors => json;
        s.is_uniquely_presented(): bool;
        s.is_generic(): bool;
        s.equal_catenary_degree(): i64;
        s.adjacent_catenary_degree(): i64;
        s.monotone_catenary_degree(): i64;
        s.homogeneous_catenary_degree(): i64;
        s.equal_catenary_degree_of(126): i64;
        s.adjacent_catenary_degree_of(60): i64;
        s.monotone_catenary_degree_of(60): i64;
        s.weighted_length_set(60, &[1, 0, -2]): Vec<_>;
        s.delta_regions(): Vec<DeltaRegion> => regions;
        s.delta_witnesses(): Vec<DeltaWitness<i128>> => differences;
        s.omega_witness(): OmegaWitness<BigInt> => bullet;
        s.omega_witness_of(60): OmegaWitness<BigInt> => bullet;
        s.catenary_witness(): Option<CatenaryWitness<i128>> => chain;
        s.tame_witness(): Option<TameWitness<i128>> => tame;
        s.shortest_factorization(61): Option<Vec<BigInt>>;
        s.longest_factorization(43): Option<Vec<BigInt>>;
        s.plot(Picture::Tame, Some(0..=60)): String => is_svg;
        s.plot(Picture::Elasticity, None): String => is_svg;
        s.plot_graph(60): String => is_svg;
        g.graver_basis(): Vectors => json;
        g.primitive_relations(): Vectors => json;
        g.denumerant_polynomial(0): Vec<Ratio> => each_json;
        g.length_counts(12): Vec<(i64, BigInt)>;
        g.weighted_length_set(12, &[1, 0, -2]): Vec<_>;
        g.length_density(): Option<Ratio> => json;
        g.length_density_of(12): Option<Ratio> => json;
        g.min_length_table(5..=6): Vec<Option<i64>>;
        g.max_length_table(5..=6): Vec<Option<i64>>;
        g.elasticity_table(5..=6): Vec<Option<Ratio>> => each_json;
    }
    Ok(())
}

fn affine_and_sets(control: &Control) -> Result<()> {
    let a = AffineMonoid::block(&[3], None, control)?;
    let b = AffineMonoid::block(&[2, 2], Some(&[1, 0, 0, 1, 1, 1]), control)?;
    let v = AffineMonoid::as_given(2, &[3, 0, 1, 1, 0, 3, 2, 2], control)?;
    let z = Vectors::new(3, vec![2, 0, 1, 0, 3, 0, 5, 0, 0])?;
    let far = [BigInt::from(3).pow(50), BigInt::from(3).pow(51)];
    println!("{:?} {:?}", a.generators().values(), b.generators().values());
    calls! {
        a.contains_big(&far): bool;
        a.delta_set_of_big(&far): Vec<i64>;
        a.catenary_degree_of_big(&far): i64;
        a.catenary_degree_of(&[3, 3]): i64;
        a.catenary_table(&[3, 3]): Vec<i64>;
        a.equal_catenary_degree(): i64;
        a.adjacent_catenary_degree(): i64;
        a.monotone_catenary_degree(): i64;
        a.homogeneous_catenary_degree(): i64;
        a.equal_catenary_degree_of(&[3, 3]): i64;
        a.adjacent_catenary_degree_of(&[3, 3]): i64;
        a.monotone_catenary_degree_of(&[3, 3]): i64;
        a.tame_degree(): i64;
        a.tame_degree_of(&[3, 3]): i64;
        a.tame_table(&[3, 3]): Vec<i64>;
        a.bullets(&[1, 1]): Vectors => json;
        a.denumerant(&[6, 6]): BigInt;
        a.denumerant_table(&[3, 3]): Vec<BigInt>;
        a.maximal_denumerant_of(&[6, 6]): BigInt;
        a.min_length(&[6, 6]): Option<BigInt>;
        a.max_length(&[6, 5]): Option<BigInt>;
        a.min_length_table(&[3, 3]): Vec<i64>;
        a.max_length_table(&[3, 3]): Vec<i64>;
        a.elasticity(): Ratio => json;
        a.elasticity_of(&[4, 4]): Option<Ratio> => json;
        a.elasticity_table(&[3, 3]): Vec<Option<Ratio>> => each_json;
        a.length_density_of(&[6, 6]): Option<Ratio> => json;
        a.length_counts(&[6, 6]): Vec<(i64, BigInt)>;
        a.betti_elements(): Vectors => json;
        a.minimal_presentation(): Vectors => json;
        a.all_minimal_relations(): Vectors => json;
        a.is_uniquely_presented(): bool;
        a.is_generic(): bool;
        a.graver_basis(): Vectors => json;
        a.primitive_relations(): Vectors => json;
        a.delta_regions(): Vec<DeltaRegion> => regions;
        a.delta_witnesses(): Vec<DeltaWitness<Vec<i128>>> => differences;
        a.omega_witness(): OmegaWitness<Vec<i128>> => bullet;
        a.omega_witness_of(&[3, 3]): OmegaWitness<Vec<i128>> => bullet;
        a.catenary_witness(): Option<CatenaryWitness<Vec<i128>>> => chain;
        a.tame_witness(): Option<TameWitness<Vec<i128>>> => tame;
        a.shortest_factorization(&[3, 3]): Option<Vec<BigInt>>;
        a.longest_factorization(&[3, 3]): Option<Vec<BigInt>>;
        a.plot(Picture::Delta, Some([9, 9])): String => is_svg;
        a.plot_graph(&[3, 3]): String => is_svg;
        v.factorizations(&[3, 3]): Vectors => json;
        z.equal_catenary_degree(): i64;
        z.adjacent_catenary_degree(): i64;
        z.monotone_catenary_degree(): i64;
    }
    println!("{}", Invariant::named("r_classes")?.compute_for_set(&z, control)?);
    Ok(())
}

fn by_name(s: Semigroup, control: &Control) -> Result<()> {
    let generators = [2, 3, 5].map(|base| BigInt::from(base).pow(41));
    let large = Monoid::from_integers(&generators, control)?;
    println!("{}", Invariant::named("frobenius_number")?.compute(&large, &[], control)?);

    let (s, delta) = (Monoid::from(s), Invariant::named("delta_set_of")?);
    let methods: &[Method] = delta.methods(s.kind()).unwrap();
    println!(
        "{:?}",
        (s.kind() == Kind::Numerical, large.kind().name(), methods.contains(&Method::Paper))
    );
    println!(
        "{:?}",
        (delta.subcommand(), delta.gap_name(), delta.parameters().len(), delta.cost().is_empty())
    );
    println!(
        "{:?}",
        Invariant::named("catenary_witness")?
            .shape()
            .fields()
            .starts_with(&["element", "first", "second"])
    );
    println!("{:?}", Invariant::named("plot_tame")?.depicts().map(Invariant::topic));
    println!("{}", delta.compute(&s, &[60.into()], &Control::new().confirm(true).keep(1 << 20))?);
    assert!(
        Invariant::named("delta_form")?.compute(&s, &[], &Control::new().confirm(true)).is_err()
    );
    s.forget();
    println!("{}", s.kept_bytes());
    Ok(())
}

/// A list as given, and then an affine monoid.
struct TwoEntries(u64);

impl Feed for TwoEntries {
    fn next(&mut self, entry: &mut Entry) -> Result<Next> {
        self.0 += 1;
        entry.label = 10 * self.0;
        match self.0 {
            1 => (entry.generators, entry.as_given) = (vec![4, 2, 6], true),
            2 => (entry.generators, entry.dimension) = (vec![0, 3, 1, 1, 3, 0], 2),
            _ => return Ok(Next::End),
        }
        Ok(Next::Entry)
    }
}

fn print_row(row: Row) -> Result<()> {
    println!(
        "{} {:?} {} {:?}",
        row.label,
        row.generators,
        row.dimension,
        row.values.ok().map(each_json)
    );
    Ok(())
}

fn sweeps(control: &Control) -> Result<()> {
    let invariants = [Invariant::named("delta_set")?, Invariant::named("elasticity")?];
    let lists = [vec![6, 9, 20], vec![4, 6]];
    for source in [
        Source::genus(1..=3),
        Source::frobenius(5),
        Source::generators(3, 6),
        Source::shifts(&[0, 6, 9, 20], 21..=22),
        Source::lists(&lists),
        Source::feed(TwoEntries(0)),
    ] {
        Sweep::new(&invariants)
            .time_limit(Duration::from_secs(600))
            .rows(source, control, print_row)?;
    }
    Sweep::new(&invariants).part(2, 3).skip(1).rows(Source::genus(5..=5), control, print_row)?;
    let tally: Tally = Sweep::new(&invariants[..1]).tally(Source::genus(1..=4), control)?;
    println!("{} {}", tally.entries(), tally.rows().len());
    for row in tally.into_rows() {
        print!("{} {:?} ", row.count, row.genus);
        print_row(row.example)?;
    }
    let tally = Sweep::new(&invariants).tally_in_steps(
        Source::genus(6..=6),
        control,
        |_: &Tally| Ok(()),
    )?;
    println!("{}", tally.entries());
    Ok(())
}

fn main() -> Result<()> {
    let control = Control::new();
    let s = Semigroup::new(&[6, 9, 20], &control)?;
    numerical(&s, &Generators::new(&[4, 2, 6], &control)?)?;
    affine_and_sets(&control)?;
    by_name(s, &control)?;
    sweeps(&control)
}
