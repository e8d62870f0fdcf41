//! Programs and searches against brute force, with good and with spoilt guidance.

use fastrand::Rng;
use num_bigint::BigInt;

use super::guide::SPOIL;
use super::{Bounds, Condition, Cuts, Point, Program, Side};
use crate::{Control, Error, Result};

/// A program with one form, and every point of its box.
#[derive(Debug)]
struct Case {
    generators: Vec<i64>,
    form: Vec<i64>,
    degree: BigInt,
    bounds: Bounds,
    points: Vec<Point>,
}

fn generators(rng: &mut Rng, count: usize) -> Vec<i64> {
    let (huge, factor) = (rng.i64(1 << 20..1 << 58), rng.i64(1..6));
    let family = rng.u8(..6);
    let draw = |_| match family {
        0 => rng.i64(1..30),
        1 => factor * rng.i64(1..200),
        2 => huge + rng.i64(..=20).rem_euclid(20),
        3 => huge * rng.i64(1..8) + rng.i64(0..3),
        4 => rng.i64(1..=1 << 62),
        _ => (1 << rng.u32(..62)) + rng.i64(0..3),
    };
    (0..count).map(draw).collect()
}

/// All but two coordinates have few values. Those two may have any number, if their solutions are few.
fn case(rng: &mut Rng) -> Case {
    let count = rng.usize(1..=7);
    let generators = generators(rng, count);
    let form: Vec<i64> = (0..count).map(|_| rng.i64(-2..=3)).collect();
    let spread = generators.iter().max().unwrap() / generators.iter().min().unwrap();
    let far = [0, 1 << 30, 1 << 58, (1 << 120) / i128::from(spread)][rng.usize(..4)];
    let (mut bounds, mut degree) = (Bounds::ALL, BigInt::from(rng.i64(0..4) / 3));
    let mut value = 0;
    for (at, &generator) in generators.iter().enumerate() {
        let entry = rng.i128(-far..=far);
        let mut room = || match at {
            0 => rng.i128(0..1 << 70) >> rng.u32(..71),
            _ => rng.i128(0..=[0, 0, 60, 12, 5, 3, 2, 2][count]),
        };
        (bounds.low[at], bounds.high[at]) = (entry - room(), entry + room());
        degree += BigInt::from(entry) * generator;
        value += entry * i128::from(form[at]);
    }
    if rng.bool() {
        (bounds.low[count], bounds.high[count]) = (value - rng.i128(-1..9), value + rng.i128(0..9));
    }
    let mut case = Case { generators, form, degree, bounds, points: Vec::new() };
    brute_force(&mut case, &mut Point::default(), count - 1);
    case.points.sort_unstable();
    case
}

fn brute_force(case: &mut Case, point: &mut Point, at: usize) {
    let (count, Bounds { low, high }) = (case.generators.len(), case.bounds);
    if at > 0 {
        for entry in low[at]..=high[at] {
            point[at] = entry;
            brute_force(case, point, at - 1);
        }
        return;
    }
    let others: BigInt = (1..count).map(|at| BigInt::from(point[at]) * case.generators[at]).sum();
    let rest = &case.degree - others;
    if &rest % case.generators[0] == BigInt::ZERO {
        point[0] = (rest / case.generators[0]).try_into().unwrap();
        point[count] = (0..count).map(|at| point[at] * i128::from(case.form[at])).sum();
        if (0..=count).all(|at| (low[at]..=high[at]).contains(&point[at])) {
            case.points.push(*point);
        }
    }
}

fn program(case: &Case, control: &Control) -> Result<Program> {
    let mut program = Program::new(&case.generators, control)?;
    program.add_form(|at| case.form[at])?;
    program.set_degree(&case.degree)?;
    Ok(program)
}

fn listed(program: &mut Program, mut bounds: Bounds, control: &Control) -> Result<Vec<Point>> {
    let mut points = Vec::new();
    program.for_each_line(&mut bounds, control, |line| {
        points.extend((0..line.count).map(|z| line.point(z)));
        Ok(true)
    })?;
    points.sort_unstable();
    Ok(points)
}

fn check(case: &Case, rng: &mut Rng, control: &Control) -> Result<()> {
    let count = case.generators.len();
    let mut program = program(case, control)?;
    assert_eq!(listed(&mut program, case.bounds, control)?, case.points, "{case:?}");
    let found = program.find(&case.bounds, control)?;
    assert!(found.map_or(case.points.is_empty(), |point| case.points.contains(&point)), "{case:?}");
    for side in [Side::Low(rng.usize(..=count)), Side::High(rng.usize(..=count))] {
        let best = program.extreme(&case.bounds, side, control)?;
        assert!(best.is_none_or(|point| case.points.contains(&point)), "{case:?}");
        let expected = case.points.iter().map(|point| side.height(point)).max();
        assert_eq!(best.map(|point| side.height(&point)), expected, "{case:?}");
    }
    let lowest = program.lowest(&case.bounds, control)?;
    assert!(
        lowest.map_or(case.points.is_empty(), |point| case.points.contains(&point)),
        "{case:?}"
    );
    let is_below = |a: &Point, b: &Point| (0..count).all(|at| a[at].max(0) <= b[at].max(0));
    for (point, lowest) in case.points.iter().zip(lowest.iter().cycle()) {
        assert!(!is_below(point, lowest) || is_below(lowest, point), "{case:?}");
    }

    // The greatest value of the form outside some orthants, which are only told when they are hit.
    let mut hidden = Vec::new();
    for _ in 0..case.points.len().min(12) {
        let corner = case.points[rng.usize(..case.points.len())];
        hidden.push([(); 3].map(|()| rng.usize(..count)).map(|at| (at, corner[at])));
    }
    let hit = |point: &Point| {
        hidden.iter().find(|orthant| orthant.iter().all(|&(at, least)| point[at] >= least))
    };
    let (mut best, mut cuts) = (None, Cuts::new(control));
    let goal = rng.bool().then_some(Side::High(count));
    program.search(&case.bounds, goal, &mut cuts, control, |point, cuts| {
        assert!(case.points.contains(point) && best < Some(point[count]), "{case:?}");
        if let Some(orthant) = hit(point) {
            cuts.add(orthant.map(|(at, least)| Condition::at_least(at, least)))?;
            return Ok(false);
        }
        best = Some(point[count]);
        cuts.add([Condition::at_most(count, point[count])])?;
        Ok(true)
    })?;
    let allowed = case.points.iter().filter(|point| hit(point).is_none());
    assert_eq!(best, allowed.map(|point| point[count]).max(), "{case:?}");
    Ok(())
}

#[test]
fn programs_agree_with_brute_force() {
    let (mut rng, mut crowded, mut empty) = (Rng::with_seed(1), 0, 0);
    for _ in 0..4000 {
        let case = case(&mut rng);
        check(&case, &mut rng, &Control::new()).unwrap_or_else(|error| panic!("{error}: {case:?}"));
        crowded += usize::from(case.points.len() > 60);
        empty += usize::from(case.points.is_empty());
    }
    assert!(crowded > 50 && empty > 100, "{crowded} {empty}");
}

#[test]
fn spoilt_guidance_never_changes_an_answer() {
    let (mut rng, mut answered) = (Rng::with_seed(2), 0);
    fastrand::seed(3);
    for round in 0..3000 {
        let (case, control) = (case(&mut rng), Control::new());
        SPOIL.set([5, 40, 300][round % 3]);
        let outcome = control.trial(20_000_000, || check(&case, &mut rng, &control));
        answered += usize::from(outcome.unwrap().is_some() && case.generators.len() > 3);
    }
    assert!(answered > 300, "{answered}");
}

/// Boxes too large for brute force: a planted point is listed, and halves add up to the whole.
#[test]
fn huge_boxes_keep_their_points() {
    let (mut rng, control) = (Rng::with_seed(4), Control::new());
    for _ in 0..600 {
        let count = rng.usize(2..=8);
        let generators = generators(&mut rng, count);
        let mut program = Program::new(&generators, &control).unwrap();
        program.add_form(|_| 1).unwrap();
        let (mut planted, mut bounds) = (Point::default(), Bounds::natural(count));
        planted[..count].fill_with(|| rng.i128(0..1 << 62) >> rng.u32(..63));
        planted[count] = planted.iter().sum();
        let terms = generators.iter().zip(planted).map(|(&g, entry)| BigInt::from(entry) * g);
        program.set_degree(&terms.sum()).unwrap();
        // Fixing each coordinate in turn at its best must end at one point, no worse than ours.
        let mut is_tied = true;
        for at in (0..=count).rev() {
            let side = if rng.bool() { Side::Low(at) } else { Side::High(at) };
            let best = control.trial(100_000_000, || program.extreme(&bounds, side, &control));
            let Ok(Some(Some(best))) = best else { panic!("{best:?} {generators:?} {bounds:?}") };
            assert!(!is_tied || side.height(&best) >= side.height(&planted));
            let mut beyond = bounds;
            beyond.cap(side.opposite(), -side.height(&best) - 1);
            assert_eq!(program.find(&beyond, &control), Ok(None));
            let kept = if rng.bool() && is_tied { planted[at] } else { best[at] };
            is_tied &= kept == planted[at];
            (bounds.low[at], bounds.high[at]) = (kept, kept);
        }
        assert_eq!(
            listed(&mut program, bounds, &control).unwrap(),
            [bounds.low.map(|end| { if end == -super::bounds::FAR { 0 } else { end } })]
        );
    }
}

#[test]
fn what_does_not_fit_is_refused() {
    let control = Control::new();
    assert!(matches!(Program::new(&[7; 13], &control), Err(Error::Limit(_))));
    let mut program = Program::new(&[3, 5, 7], &control).unwrap();
    assert!(matches!(program.set_degree(&(BigInt::from(1) << 200)), Err(Error::Limit(_))));
}
