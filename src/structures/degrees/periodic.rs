//! Intersections of periodic sets of integers, whose common period is too long to list (docs/algorithms/delta.md).

use crate::structures::prelude::*;

pub(crate) const WHAT: &str = "the search for the least period";

/// The least period of a sequence that repeats `values` for ever.
pub(crate) fn least_period<T: PartialEq>(values: &[T], control: &Control) -> Result<usize> {
    let (mut period, mut unfactored) = (values.len(), values.len());
    let mut prime = 2;
    while unfactored > 1 {
        if prime * prime > unfactored {
            prime = unfactored;
        }
        while unfactored.is_multiple_of(prime) {
            unfactored /= prime;
            if repeats(&values[..period], period / prime, control)? {
                period /= prime;
            }
        }
        prime += 1;
    }
    Ok(period)
}

fn repeats<T: PartialEq>(values: &[T], shift: usize, control: &Control) -> Result<bool> {
    for (later, earlier) in values[shift..].chunks(1 << 16).zip(values.chunks(1 << 16)) {
        control.tick(later.len())?;
        if *later != earlier[..later.len()] {
            return Ok(false);
        }
    }
    Ok(true)
}

fn lcm_with(multiple: BigInt, period: usize) -> BigInt {
    let shared = big_div_rem(&multiple, period as i64).1.gcd(&(period as i64));
    multiple * (period as i64 / shared)
}

/// The integers n with `set[n mod set.len()]` for every set of a list.
pub(crate) struct Intersection {
    /// Each set cut to the residues that some member of the intersection has.
    projections: Buffer<Buffer<bool>>,
}

impl Intersection {
    /// By the Chinese remainder theorem, residues belong to one integer exactly when each two
    /// agree modulo the gcd of their moduli. So a set matters to the others only through its
    /// classes modulo the lcm of those gcds, and the search is over these.
    pub(crate) fn new(mut sets: Buffer<Buffer<bool>>, control: &Control) -> Result<Self> {
        let mut periods = control.buffer(WHAT);
        for set in sets.iter_mut() {
            let period = least_period(set, control)?;
            set.truncate(period);
            periods.push(period)?;
        }
        let mut links = control.buffer(WHAT);
        for (index, set) in sets.iter().enumerate() {
            let others = periods.iter().enumerate().filter(|&(other, _)| other != index);
            let shared =
                others.fold(1, |shared: usize, (_, other)| shared.lcm(&other.gcd(&periods[index])));
            let mut classes = control.filled(WHAT, shared, Class::Excluded)?;
            for residue in (0..periods[index]).filter(|&residue| set[residue]) {
                classes[residue % shared] = Class::Open;
                control.tick(4)?;
            }
            control.tick(20 * periods.len())?;
            links.push(Link { classes, chosen: 0 })?;
        }
        for index in 0..links.len() {
            links.swap(0, index);
            for class in 0..links[0].classes.len() {
                if links[0].classes[class] != Class::Open {
                    continue;
                }
                links[0].chosen = class;
                if extend(&mut links, 1, control)? {
                    links.iter_mut().for_each(|link| link.classes[link.chosen] = Class::Witnessed);
                } else {
                    links[0].classes[class] = Class::Excluded;
                }
            }
            links.swap(0, index);
        }
        for (set, link) in sets.iter_mut().zip(links.iter()) {
            for (member, &class) in set.iter_mut().zip(link.classes.iter().cycle()) {
                *member &= class == Class::Witnessed;
                control.tick(1)?;
            }
        }
        Ok(Self { projections: sets })
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.projections.iter().any(|set| !set.contains(&true))
    }

    /// The lcm of `multiple` and the least period. A period of the intersection is one of each
    /// projection, and the projections cut out the intersection, so it is the lcm of theirs.
    pub(crate) fn lcm_of_period(&self, multiple: BigInt, control: &Control) -> Result<BigInt> {
        let mut periods = self.projections.iter().map(|set| least_period(set, control));
        periods.try_fold(multiple, |multiple, period| Ok(lcm_with(multiple, period?)))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Excluded,
    Open,
    Witnessed,
}

/// The classes of one set modulo the part of its period that it shares with the others.
struct Link {
    classes: Buffer<Class>,
    chosen: usize,
}

/// Chooses classes for the links from `index` on that agree with those chosen before.
fn extend(links: &mut [Link], index: usize, control: &Control) -> Result<bool> {
    let Some(link) = links.get(index) else { return Ok(true) };
    let modulus = link.classes.len() as i64;
    let (mut first, mut step) = (0, 1);
    for earlier in &links[..index] {
        let shared = modulus.gcd(&(earlier.classes.len() as i64));
        let common = step.gcd(&shared);
        let shortfall = (earlier.chosen as i64 - first).rem_euclid(shared) / common;
        first +=
            step * mul_mod(shortfall, inverse_mod(step / common, shared / common), shared / common);
        step *= shared / common;
        control.tick(50)?;
    }
    for class in (first as usize..modulus as usize).step_by(step as usize) {
        control.tick(1)?;
        if links[index].classes[class] != Class::Excluded {
            links[index].chosen = class;
            if extend(links, index + 1, control)? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn emptiness_and_period_match_a_walk_over_the_common_period() {
        const COMMON: usize = 360;
        let control = Control::new();
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..3000 {
            let sets: Vec<Vec<bool>> = (0..random.usize(1..5))
                .map(|_| {
                    let len = random.choice([1, 2, 4, 6, 9, 10, 12, 15, 18, 20, 24, 45]).unwrap();
                    let density = random.u8(1..10);
                    (0..len).map(|_| random.u8(0..10) < density).collect()
                })
                .collect();
            let member = |n: usize| sets.iter().all(|set| set[n % set.len()]);
            let period = (1..).find(|p| (0..COMMON).all(|n| member(n) == member(n + p))).unwrap();

            let buffers = sets.iter().map(|set| control.copied(WHAT, set).unwrap());
            let found =
                Intersection::new(control.collected(WHAT, buffers).unwrap(), &control).unwrap();
            assert_eq!(found.lcm_of_period(1.into(), &control).unwrap(), period.into(), "{sets:?}");
            assert_eq!(found.is_empty(), !(0..COMMON).any(member), "{sets:?}");
        }
    }
}
