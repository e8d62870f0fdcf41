//! Every public item of release 1.0.0. Results are held to their types, and printed.

use std::fmt::{Debug, Display};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::atomic::AtomicBool;

use nsfact::query::{Arguments, INVARIANTS, Invariant, Monoid, Value, family};
use nsfact::*;

const METHODS: [Method; 7] = {
    use Method::*;
    [Paper, Corners, Heights, Lattice, Euclid, Passes, Listing]
};

/// Prints the result, and each method that gives it too, whether it uses the method or ignores it.
fn show(name: &str, call: &dyn Fn(&Control) -> Result<String>) {
    let usual = call(&Control::new()).expect(name);
    println!("{name}: {usual}");
    for method in METHODS {
        if let Ok(named) = call(&Control::new().method(method)) {
            assert_eq!(named, usual, "{name} by {method}");
            println!("+ {name} by {method}");
        }
    }
}

/// Each row is a call without its control, the type of its result, and what to print of that.
macro_rules! calls {
    ($($subject:ident.$function:ident($($argument:expr),*): $type:ty $(=> $view:expr)?;)*) => {$(
        show(concat!(stringify!($subject), ".", stringify!($function)), &|control| {
            let result: $type = $subject.$function($($argument,)* control)?;
            $(
                let view: fn($type) -> _ = $view;
                let result = view(result);
            )?
            Ok(format!("{result:?}"))
        });
    )*};
}

macro_rules! visits {
    ($($subject:ident.$function:ident: $type:ty;)*) => {$(
        show(stringify!($function), &|control| {
            let mut seen = Vec::new();
            $subject.$function(60..=60, control, |n: i64, entry: $type| {
                seen.push(format!("{n} {entry:?}"));
                Ok(())
            })?;
            Ok(seen.concat())
        });
    )*};
}

fn json(value: impl Into<Value>) -> impl Debug {
    struct Plain(Value);
    impl Debug for Plain {
        fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
            Display::fmt(&self.0, out)
        }
    }
    Plain(value.into())
}

fn traits() {
    fn auto<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    fn plain<T: Clone + Debug + Eq>() {}
    fn copy<T: Copy + Debug>() {}
    fn error<T: std::error::Error>() {}
    fn default<T: Default + Unpin>() {}
    macro_rules! each {
        ($check:ident: $($type:ty),*) => { $($check::<$type>();)* };
    }
    macro_rules! data {
        ($($type:ty),*) => { each!(auto: $($type),*); each!(plain: $($type),*); };
    }
    data!(Semigroup, Generators, AffineMonoid, Monoid, Value, Error, Method, Progress, Arguments);
    data!(Vectors, SetTable, VectorTable, Ratio, CompactLengthSet, LengthForms, Picture, BigInt);
    data!(DeltaForm, DeltaPeriodicity, OmegaForm, CatenaryForm, CatenaryPeriodicity);
    each!(auto: Invariant, Simd, FactorizationIterator);
    each!(copy: Method, Progress, Arguments, Picture, Simd, &Invariant);
    each!(error: Error);
    each!(default: Method, Control);
    fn _covariant<'short, 'long: 'short>(control: Control<'long>) -> Control<'short> {
        control
    }
}

fn numerical(s: &Semigroup, g: &Generators) {
    let big = |entries: &[i64]| entries.iter().map(|&n| BigInt::from(n)).collect::<Vec<_>>();
    calls! {
        s.contains(43u8): bool;
        s.frobenius_number(): i128;
        s.pseudo_frobenius(): Vec<i128>;
        s.apery_set(6): Vec<i128>;
        s.betti_elements(): Vec<i128>;
        s.minimal_presentation(): Vectors => json;
        s.catenary_degree(): i64;
        s.catenary_degree_of(60i128): i64;
        s.catenary_table(58..=60): Vec<i64>;
        s.catenary_degrees(): Vec<i64>;
        s.catenary_form(): CatenaryForm => |f| (f.from as i64, json(f.tables));
        s.catenary_periodicity(): CatenaryPeriodicity => |p| -> (i64, BigInt) { (p.dissonance, p.period) };
        s.tame_degree(): i64;
        s.tame_degree_of(60u64): i64;
        s.tame_table(58..=60): Vec<i64>;
        s.delta_set(): Vec<i64>;
        s.delta_form(): DeltaForm => |f| (f.from as BigInt, json(f.top), json(f.bottom));
        s.delta_periodicity(): DeltaPeriodicity => |p| -> (Option<BigInt>, BigInt, BigInt) { (p.paper_bound, p.dissonance, p.period) };
        s.maximal_denumerant(): BigInt;
        s.maximal_denumerant_of(60): BigInt;
        s.omega_primality(): i64;
        s.omega_primality_of(BigInt::from(1000)): BigInt;
        s.omega_table(-1..=1): Vec<i64>;
        s.omega_form(): OmegaForm => |f| -> (Option<BigInt>, i64, i64, Vec<i64>) { (f.paper_bound, f.dissonance, f.period, f.offsets) };
        s.paper_omega_bound(): Option<BigInt>;
        s.bullets(54): Vectors => json;
        s.dynamic_bullets(54): Vec<(BigInt, BigInt)>;
        s.cover_map(&big(&[9, 0, 0]), 54, 6): Vec<BigInt>;
        s.plot(Picture::Delta, None): String => |svg| svg.contains("<svg");
        s.plot(Picture::Omega, Some(0..=9)): String => |svg| svg.contains("<svg");
        s.plot(Picture::Lengths, Some(0..=9)): String => |svg| svg.contains("<svg");
        s.plot(Picture::Catenary, Some(0..=9)): String => |svg| svg.contains("<svg");
        g.delta_set(): Vec<i64>;
        g.delta_set_of(60): Vec<i64>;
        g.delta_table(58..=60): SetTable => json;
        g.delta_union(60): Vec<i64>;
        g.denumerant(60): BigInt;
        g.denumerant_table(58..=60): Vec<BigInt>;
        g.factorizations(18): Vectors => json;
        g.factorization_table(17..=18): VectorTable => json;
        g.factorization_iterator(18): FactorizationIterator => |all| all.width();
        g.next_factorization(18, Some(&big(&[2, 0, 0, 0]))): Option<Vec<BigInt>>;
        g.length_set(60): Vec<i64>;
        g.length_set_table(58..=60): SetTable => json;
        g.compact_length_set(600): Option<CompactLengthSet> => |l| l.map(|l| -> (Vec<BigInt>, BigInt, BigInt, i64, Vec<BigInt>) { (l.start, l.first, l.last, l.step, l.finish) });
        g.min_length(60): Option<BigInt>;
        g.max_length(7): Option<BigInt>;
        g.elasticity_of(60): Option<Ratio> => json;
        g.length_forms(): LengthForms => |f| -> (BigInt, Vec<Option<i64>>, Vec<Option<i64>>) { (f.from, f.min_offsets, f.max_offsets) };
    }
    visits! {
        s.for_each_catenary_block: &[i64];
        s.for_each_tame_block: &[i64];
        s.for_each_omega_block: &[i64];
        g.for_each_delta_set: &[i64];
        g.for_each_length_set: &[i64];
        g.for_each_denumerant: BigInt;
    }
    type Fill = fn(&Semigroup, i64, &mut [i64], &Control) -> Result<()>;
    for (name, fill) in [
        ("omega_table_into", Semigroup::omega_table_into as Fill),
        ("catenary_table_into", Semigroup::catenary_table_into),
        ("tame_table_into", Semigroup::tame_table_into),
    ] {
        show(name, &|control| {
            let mut out = [0; 3];
            fill(s, 58, &mut out, control).map(|()| format!("{out:?}"))
        });
    }
    show("factorization_table_into", &|control| {
        let mut out = [0; 6];
        let offsets: Vec<usize> = s.factorization_table_into(17..=18, &mut out, control)?;
        Ok(format!("{offsets:?} {out:?}"))
    });
    show("next_block", &|control| {
        let (mut all, mut out) = (s.factorization_iterator(60, &Control::new())?, [0; 6]);
        all.resume_after(&[10, 0, 0])?;
        let count: usize = all.next_block(&mut out, control)?;
        Ok(format!("{count} {out:?}"))
    });
    let Ratio { numerator, denominator } = Generators::elasticity(s);
    let bound: Option<BigInt> = s.paper_delta_bound();
    println!("{} {bound:?}", Value::from(Ratio { numerator, denominator }));
}

fn affine_and_sets(a: &AffineMonoid) {
    let z = Vectors::new(2, vec![3, 0, 0, 2, 0, 4]).unwrap();
    calls! {
        a.contains(&[4, 4]): bool;
        a.factorizations(&[4, 4]): Vectors => json;
        a.length_set(&[6, 6]): Vec<i64>;
        a.delta_set_of(&[6, 6]): Vec<i64>;
        a.delta_set(): Vec<i64>;
        a.catenary_degree(): i64;
        a.divisors(&[3, 3]): Vectors => json;
        a.factorization_table(&[3, 3]): VectorTable => json;
        a.length_set_table(&[3, 3]): SetTable => json;
        a.delta_table(&[3, 3]): SetTable => json;
        a.omega_primality(): i64;
        a.omega_primality_of(&[3, 3]): i64;
        a.omega_table(&[3, 3]): Vec<i64>;
        z.catenary_degree(): i64;
        z.tame_degree(): i64;
        z.r_classes(): SetTable => json;
    }
    let sets = z.r_classes(&Control::new()).unwrap();
    let table = a.factorization_table(&[1, 1], &Control::new()).unwrap();
    let rows: std::slice::ChunksExact<i64> = z.iter();
    println!("{:?}", (z.width(), z.len(), z.is_empty(), z.get(1), rows.len(), z.values()));
    println!("{:?}", (sets.len(), sets.is_empty(), sets.get(1), sets.iter().len()));
    println!("{:?}", (sets.offsets(), sets.values(), z.clone().into_values(), a.dimension()));
    println!("{:?}", (table.len(), table.is_empty(), table.offsets(), table.vectors().values()));
    println!("{:?}", (table.get(1).unwrap().next(), table.iter().map(|z| z.len()).sum::<usize>()));
}

const NAMES: &str = "generators frobenius_number pseudo_frobenius delta_set omega_primality
    catenary_degree tame_degree elasticity maximal_denumerant betti_elements minimal_presentation
    catenary_degrees delta_periodicity catenary_periodicity paper_delta_bound delta_form omega_form
    catenary_form length_forms contains apery_set factorizations denumerant length_set
    compact_length_set min_length max_length delta_union bullets dynamic_bullets divisors
    delta_set_of omega_primality_of catenary_degree_of tame_degree_of elasticity_of
    maximal_denumerant_of factorization_table denumerant_table length_set_table delta_table
    omega_table catenary_table tame_table cover_map factorization_block plot_delta plot_omega
    plot_lengths plot_catenary";

fn kind(value: &Value) -> &'static str {
    match value {
        Value::Undefined => "undefined",
        Value::Boolean(true | false) => "boolean",
        Value::Integer(BigInt { .. }) => "integer",
        Value::Ratio(Ratio { .. }) => "ratio",
        Value::Integers(Vec::<i64> { .. }) => "integers",
        Value::Vectors(Vectors { .. }) => "vectors",
        Value::SetTable(SetTable { .. }) => "set table",
        Value::VectorTable(VectorTable { .. }) => "vector table",
        Value::List(Vec::<Value> { .. }) => "list",
        Value::Record(Vec::<(&str, Value)> { .. }) => "record",
        Value::Text(String { .. }) => "text",
        Value::Failure(Error::InvalidArgument(_)) => "failure",
        _ => "new",
    }
}

/// The C caller holds the values. This holds which monoids and methods each name accepts.
fn by_name(monoids: &[(&str, Monoid)]) {
    for name in NAMES.split_whitespace() {
        let invariant: &'static Invariant = Invariant::named(name).unwrap();
        assert!(INVARIANTS.iter().any(|entry| entry.name() == name));
        assert!(!invariant.summary().is_empty());
        let (takes, numerical): (_, &[i64]) = match (invariant.arguments(), name) {
            (Arguments::Nothing, _) => ("nothing", &[]),
            (Arguments::Element, _) => ("element", &[18]),
            (Arguments::Range, _) => ("range", &[17, 18]),
            (Arguments::Other, "cover_map") => ("other", &[54, 6, 9, 0, 0]),
            (Arguments::Other, _) => ("other", &[18, 20]),
            _ => panic!("{name} takes something new"),
        };
        println!("{name}: topic {}, takes {takes}", invariant.topic());
        for (label, monoid) in monoids {
            let is_vector = matches!(monoid, Monoid::Affine(_)) && !numerical.is_empty();
            let arguments = if is_vector { &[3, 3] } else { numerical };
            let arguments: Vec<BigInt> = arguments.iter().map(|&n| n.into()).collect();
            let by = |method| invariant.compute(monoid, &arguments, &Control::new().method(method));
            let Ok(usual) = by(Method::Auto) else { continue };
            println!("+ {name} of {label} is {}", kind(&usual));
            for method in METHODS {
                if let Ok(named) = by(method) {
                    assert_eq!(named, usual, "{name} of {label} by {method}");
                    println!("+ {name} of {label} by {method}");
                }
            }
        }
    }
    let (control, s) = (Control::default(), &monoids[0].1);
    let named = |name| Invariant::named(name).unwrap();
    let print = |first: i64, block: Value| Ok(println!("{first} {block}"));
    named("omega_table").stream(s, 1000..=1000, &control, print).unwrap();
    let lists = [vec![6, 9, 20], vec![4, 6]];
    let results: Vec<Value> = family(&lists, &[named("delta_set")], &control).unwrap();
    println!("{} {}", results[0], kind(&results[1]));
    let record = named("omega_form").compute(s, &[], &control).unwrap();
    println!("{} {}", record.field("period").unwrap(), record.field("absent").is_none());
    let (none, one) = (None::<i64>, BigInt::from(1));
    println!("{:?}", (json(true), json(1i64), json(1i128), json(one), json(vec![1]), json(none)));
}

fn controls_and_errors(s: &Semigroup, a: &AffineMonoid) {
    for method in [Method::default(), Method::Auto].into_iter().chain(METHODS) {
        assert!(Method::ALL.contains(&method) && method.name().parse() == Ok(method));
        println!("{method}");
    }
    assert!(Simd::available().iter().any(|simd| simd.name() == "scalar"));
    let usual = Control::new().threads(2).simd(Simd::best()).memory(1 << 30);
    assert_eq!(s.omega_primality(&usual), Ok(10));

    let long = |control: Control| s.omega_table(0..=50_000_000, &control).map(|table| table.len());
    let stop = |&Progress { stage, done, total, .. }: &Progress| {
        let _: (&'static str, u64, u64) = (stage, done, total);
        false
    };
    assert_eq!(long(Control::new().on_progress(&stop)), Err(Error::Cancelled));
    assert_eq!(long(Control::new().cancel_flag(&AtomicBool::new(true))), Err(Error::Cancelled));
    let errors = [
        long(Control::new().memory(1000)).unwrap_err(),
        long(Control::new().copy_limit(1000, 16)).unwrap_err(),
        a.omega_primality_of(&[1, 0], &usual).unwrap_err(),
        Semigroup::new(&[4, 6], &usual).unwrap_err(),
        Error::Limit(String::new()),
        Error::Overflow(""),
    ];
    for error in errors {
        let sizes = |_: &'static str, needed: u64, most: u64| format!("{} {most}", needed > most);
        match error {
            Error::MemoryBudget { what, needed, budget, .. } => {
                println!("budget {}", sizes(what, needed, budget))
            }
            Error::CopyLimit { what, needed, limit, .. } => {
                println!("copy {}", sizes(what, needed, limit))
            }
            Error::OutOfMemory { what, needed, .. } => println!("{}", sizes(what, needed, 0)),
            Error::NotAnElement(String { .. }) => println!("not an element"),
            Error::InvalidArgument(String { .. }) => println!("invalid"),
            _ => println!("other"),
        }
    }
}

const _: () = {
    use limits::*;
    assert!(MAX_GENERATOR >= 1i64 << 62 && MAX_INTEGER_BITS >= 1u64 << 24);
    assert!(MAX_GENERATOR_COUNT >= 1usize << 20 && MAX_DIMENSION >= 1usize << 10);
    assert!(MAX_LATTICE_VARIABLES >= 1usize << 9 && MAX_AFFINE_OMEGA_GENERATORS >= 64usize);
    assert!(MAX_PLOT_RANGE >= 1usize << 30);
};

fn main() -> Result<()> {
    let s = |control: &Control| Semigroup::new(&[20, 6, 9, 18], control);
    let g = |control: &Control| Generators::new(&[9, 6, 20, 18], control);
    let a = |control: &Control| AffineMonoid::new(2, &[3, 0, 0, 3, 1, 1, 2, 2, 0, 2], control);
    show("Semigroup::new", &|control| Ok(format!("{:?}", s(control)?.generators())));
    show("Generators::new", &|control| Ok(format!("{:?}", g(control)?.generators())));
    show("AffineMonoid::new", &|control| Ok(format!("{:?}", a(control)?.generators().values())));

    let control = Control::new();
    let (unused, s, g, a) = (s(&control)?, s(&control)?, g(&control)?, a(&control)?);
    traits();
    numerical(&s, &g);
    affine_and_sets(&a);
    controls_and_errors(&s, &a);
    assert!(s == unused && Monoid::from(s.clone()) == Monoid::Numerical(unused));
    by_name(&[("S", s.into()), ("a list", Monoid::AsGiven(g)), ("A", Monoid::Affine(a))]);
    Ok(())
}
