//! Integer programs for b(a), the least weight of a lead ≤ a, over the factorizations a of one element
//! (docs/algorithms/programs.md).

use crate::invariants::prelude::*;
use crate::structures::degrees::leads::WHAT;

fn raise_to(point: &mut Point, lead: &[i64]) {
    point.iter_mut().zip(lead).for_each(|(own, &lead)| *own = (*own).max(lead.into()));
}

/// The first lead below `point`.
fn first_below(leads: &WeightedLeads, point: &Point, control: &Control) -> Result<Option<usize>> {
    let is_below = |&number: &usize| {
        leads.lead(number).iter().zip(point).all(|(&lead, &own)| i128::from(lead) <= own)
    };
    let first = (0..leads.weights.len()).find(is_below);
    control.tick(4 * first.unwrap_or(leads.weights.len()))?;
    Ok(first)
}

/// Visits boxes whose points lie above the same sets of leads as the factorizations of `n` do.
///
/// Only the first M_i copies of a generator matter, where M_i is its greatest exponent in a lead. A
/// factorization of a huge n has more than that of some generator g. Then g spare copies of any other
/// can be traded for more of g, and after that n can be lowered by multiples of g.
fn for_each_box(
    generators: &[i64],
    leads: &WeightedLeads,
    n: &BigInt,
    control: &Control,
    mut visit: impl FnMut(&mut Program, Bounds) -> Result<()>,
) -> Result<()> {
    let mut program = Program::new(generators, control)?;
    let all = Bounds::natural(generators.len());
    let mut most = Point::default();
    for number in 0..leads.weights.len() {
        raise_to(&mut most, leads.lead(number));
        control.tick(generators.len())?;
    }
    let enough = |own: i64| -> BigInt {
        let terms = generators.iter().zip(most);
        terms.map(|(&other, most)| BigInt::from(most + i128::from(own)) * other).sum()
    };
    // One program is cheaper than one for each generator, for as long as its lengths fit.
    if (n / generators[0]).bits() < 100 || *n < enough(generators[generators.len() - 1]) {
        program.set_degree(n.max(&BigInt::from(-1)))?;
        return visit(&mut program, all);
    }
    for (at, &generator) in generators.iter().enumerate() {
        let from = enough(generator);
        program.set_degree(&((n - &from) % generator + from))?;
        let mut bounds = all;
        bounds.low[at] = most[at];
        visit(&mut program, bounds)?;
    }
    Ok(())
}

/// The greatest b(a), or 0. Generators and weights ascend.
pub(crate) fn greatest_weight(
    generators: &[i64],
    leads: &WeightedLeads,
    n: &BigInt,
    control: &Control,
) -> Result<i64> {
    let (mut cuts, mut passed) = (Cuts::new(control), 0);
    for_each_box(generators, leads, n, control, |program, bounds| {
        cuts.clear();
        (0..passed).try_for_each(|number| cuts.add(Condition::above(leads.lead(number))))?;
        program.search(&bounds, None, &mut cuts, control, |point, cuts| {
            let Some(first) = first_below(leads, point, control)? else {
                // No other factorization is above this one.
                return cuts.add(Condition::above(point)).map(|()| false);
            };
            while leads.weights.get(passed).is_some_and(|&weight| weight <= leads.weights[first]) {
                cuts.add(Condition::above(leads.lead(passed)))?;
                passed += 1;
            }
            Ok(true)
        })
    })?;
    Ok(passed.checked_sub(1).map_or(0, |last| leads.weights[last]))
}

/// Every positive b(a), ascending. Generators and weights ascend.
pub(crate) fn positive_weights(
    generators: &[i64],
    leads: &WeightedLeads,
    n: &BigInt,
    control: &Control,
) -> Result<Buffer<i64>> {
    let (mut found, mut cuts) = (control.buffer(WHAT), Cuts::new(control));
    for_each_box(generators, leads, n, control, |program, bounds| {
        // A lead that is above a later one excludes nothing more, so only the minimal ones are kept.
        let mut minimal = control.buffer::<usize>(WHAT);
        for (number, &weight) in leads.weights.iter().enumerate() {
            let total = leads.weights.len() as u64;
            control.report("the delta set of an element", number as u64, total);
            if let (1.., Err(place)) = (weight, found.binary_search(&weight)) {
                let mut above = bounds;
                raise_to(&mut above.low, leads.lead(number));
                cuts.clear();
                minimal.iter().try_for_each(|&own| cuts.add(Condition::above(leads.lead(own))))?;
                control.tick(10 * minimal.len())?;
                if program.find_outside(&above, &mut cuts, control)? {
                    found.push(weight)?;
                    found[place..].rotate_right(1);
                }
            }
            minimal.retain(|&own| !is_below(leads.lead(number), leads.lead(own)));
            minimal.push(number)?;
            control.tick(40 + 3 * minimal.len())?;
        }
        Ok(())
    })?;
    Ok(found)
}
