//! The leads for three generators, without the Gröbner basis that is ordered by length. That basis can be as
//! long as the generators are large (docs/algorithms/catenary.md).

use crate::invariants::prelude::*;
use crate::structures::degrees::leads::WHAT;

/// A relation, and then the sum of its entries.
type Relation = [i128; 4];

/// As [`WeightedLeads::for_catenary`]. Any order will do, and one is often far better than the others.
pub(super) fn leads(
    generators: &[i64],
    range: (i64, i128),
    control: &Control,
) -> Result<WeightedLeads> {
    let steps = steps(generators, range.1, control)?;
    let mut allowance = LATTICE_FOR_THREE as u64 * steps.len().max(1) as u64;
    loop {
        for order in [Order::LessOf(0), Order::Length, Order::LessOf(1), Order::LessOf(2)] {
            let build = || WeightedLeads::for_steps((&steps, generators), order, range, control);
            match control.attempt(allowance, build)? {
                Err(Error::TrialOver) => {}
                built => return built,
            }
        }
        allowance = allowance.saturating_mul(4);
    }
}

/// Relations, of which those of distance at most c generate the steps of that distance up to the degree `limit`.
fn steps(generators: &[i64], limit: i128, control: &Control) -> Result<Buffer<i64>> {
    let (mut basis, mut steps) = (control.buffer::<Relation>(WHAT), control.buffer(WHAT));
    let origin = Bounds { low: Point::default(), high: Point::default() };
    Program::new(generators, control)?.for_each_short_relation(&origin, control, |own| {
        basis.push([own[0], own[1], own[2], own[0] + own[1] + own[2]])
    })?;
    let mut add = |relation: Relation| {
        let entries = relation[..3].iter().map(|&entry| narrow(entry, "an entry of a relation"));
        let entries = control.try_collected(WHAT, entries)?;
        control.tick(60)?;
        if weighted_sum(side(&entries, 1), generators) > limit {
            Ok(())
        } else {
            steps.append(&entries)
        }
    };
    let (first, second) = (basis[0], basis[1]);
    add(first).and(add(second))?;
    // Each cone is split until its two edges agree in sign.
    let mut cones =
        control.copied(WHAT, &[(first, second), (second, first.map(|entry| -entry))])?;
    while let Some((p, q)) = cones.pop() {
        let opposed = || (0..4).filter(|&at| p[at].signum() * q[at].signum() < 0);
        let run_from = |p: Relation, q: Relation| opposed().map(|at| -p[at] / q[at]).min();
        let (p, q, count) = match run_from(p, q).zip(run_from(q, p)) {
            None => continue,
            Some((count, 0)) => (p, q, count),
            Some((_, count)) => (q, p, count),
        };
        let along = |times: i128| -> Relation { std::array::from_fn(|at| p[at] + times * q[at]) };
        if count == 0 {
            cones.push((p, along(1)))?;
        }
        let distance = |relation: Relation| relation.iter().map(|entry| entry.abs()).sum::<i128>();
        // This move leads from an inner member of the run to a neighbour that is no longer.
        let sign = if distance(along(1)) < distance(p) { -1 } else { 1 };
        let fits =
            |side: i128| (0..3).all(|at| side * q[at] <= 0 || side * sign * along(1)[at] > 0);
        let (last, is_implied) = (count.max(1), fits(1) || fits(-1));
        (if is_implied { last } else { 1 }..=last).try_for_each(|times| add(along(times)))?;
        cones.push((along(last), q))?;
    }
    Ok(steps)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::invariants::shared::weights::greatest_weight;

    /// Few small triples come here by themselves, since their basis by length is short.
    #[test]
    fn the_leads_give_the_degrees_that_listing_does() {
        let (mut random, control) = (fastrand::Rng::with_seed(44), Control::new());
        let (listing, mut checked) = (Control::new().method(Method::Listing), 0);
        while checked < 150 {
            let least = random.i64(3..30);
            let second = random.i64(least..8 * least);
            let gap = if random.bool() { random.i64(1..4) } else { random.i64(1..8 * least) };
            let Ok(s) = Semigroup::new(&[least, second, second + gap], &control) else { continue };
            let generators @ &[_, _, last] = s.generators() else { continue };
            let leads = leads(generators, (0, i128::MAX), &control).unwrap();
            for n in (0..12).map(|_| BigInt::from(random.i64(0..least * last + 4 * last))) {
                let degree = greatest_weight(generators, &leads, &n, &control);
                assert_eq!(degree, s.catenary_degree_of(n, &listing), "{generators:?}");
            }
            checked += 1;
        }
    }
}
