//! The least element that has each difference of lengths (docs/algorithms/witnesses.md).

use super::fixed_length::{Neighbours, last_of_length};
use super::{DeltaWitness, WHAT, check, common_value, existing};
use crate::invariants::delta::heights::expected_columns;
use crate::invariants::delta::{Firsts, programs};
use crate::invariants::prelude::*;
use crate::structures::lengths::heights::{Heights, TILE};

const DIFFERENCE: &str = "a difference";

pub(super) const OF_SEMIGROUP: Methods =
    Methods::of(&[Method::Heights, Method::Lattice, Method::Programs]);
pub(super) const OF_AFFINE: Methods = Methods::of(&[Method::Lattice]);

/// For each difference, ascending, the shorter and the longer factorization end to end.
type Pairs = Buffer<i64>;

impl Semigroup {
    /// For each member of Δ(S), ascending, the least element that has it. The methods are
    /// [`Method::Heights`], [`Method::Lattice`] and [`Method::Programs`].
    ///
    /// ```
    /// # use nsfact::{Control, Semigroup};
    /// let control = Control::new();
    /// let all = Semigroup::new(&[11, 53, 73, 87], &control)?.delta_witnesses(&control)?;
    /// assert_eq!((all[5].difference, all[5].element), (22, 286));
    /// assert_eq!([&all[5].shorter, &all[5].longer], [&[0, 1, 2, 1], &[26, 0, 0, 0]]);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn delta_witnesses(&self, control: &Control) -> Result<Vec<DeltaWitness<i128>>> {
        let (s, method) = self.route(OF_SEMIGROUP, control)?;
        listed(s.relations(), &s.delta_pairs(method, control)?, |value| value[0], control)
    }

    fn delta_pairs(&self, method: Method, control: &Control) -> Result<Pairs> {
        let generators = self.generators();
        let Some(frame) = Reduced::new(generators, i64::MAX, control)?.frame() else {
            return Ok(control.buffer(WHAT));
        };
        let differences = || control.as_one_step(|| self.delta_set(control));
        if method == Method::Auto && generators.len() == 3 {
            // Euclid's algorithm counts the differences at once, and there may be too many.
            let count = differences()?.len();
            control.admit(WHAT, count.saturating_mul(8), count.saturating_mul(3))?;
        }
        let run = |method| {
            if method == Method::Lattice {
                return by_lattice(self.relations(), control);
            }
            let set = differences()?;
            control.admit(WHAT, set.len().saturating_mul(2 * generators.len()), 3 * set.len())?;
            let firsts = match method {
                Method::Heights => by_heights(frame, generators, &set, control),
                Method::Programs => programs::least_elements(generators, &set, control),
                _ => Err(method.unwired()),
            };
            factored(generators, &set, &firsts?, control)
        };
        let heights = DELTA_SETUP + FIRSTS_PER_COLUMN * expected_columns(&frame, generators);
        let lattice = estimates::padded_basis(generators);
        let programs = match estimates::are_offered(generators) {
            true => WITNESSES_PER_LATTICE * lattice,
            false => f64::INFINITY,
        };
        let heights = if generators.len() == 2 { f64::INFINITY } else { heights };
        let mut queue =
            [(heights, Method::Heights), (lattice, Method::Lattice), (programs, Method::Programs)];
        let pairs = control.take_turns(method, &mut queue, run)?;
        let mut neighbours = Neighbours::new(generators, frame.step);
        for pair in pairs.chunks_exact(2 * generators.len()) {
            let (shorter, longer) = pair.split_at(generators.len());
            let difference = length(longer) - length(shorter);
            check(neighbours.test(shorter, difference, control)?, DIFFERENCE)?;
        }
        Ok(pairs)
    }
}

impl AffineMonoid {
    /// As [`Semigroup::delta_witnesses`], by [`Method::Lattice`].
    pub fn delta_witnesses(&self, control: &Control) -> Result<Vec<DeltaWitness<Vec<i128>>>> {
        let (monoid, method) = self.route(OF_AFFINE, control)?;
        if let Some(s) = monoid.numerical() {
            let pairs = s.delta_pairs(method, control)?;
            return listed(monoid.relations(), &pairs, |value| value, control);
        }
        let pairs = by_lattice(monoid.relations(), control)?;
        let all = listed(monoid.relations(), &pairs, |value| value, control)?;
        for witness in &all {
            let mut x = control.buffer(WHAT);
            witness.element.iter().try_for_each(|&own| x.push(narrow(own, "a coordinate")?))?;
            let lengths =
                control.as_one_step(|| monoid.length_set_by(&x, Method::Lattice, control))?;
            let ends = [&witness.shorter, &witness.longer].map(|side| side.iter().sum::<i64>());
            check(lengths.windows(2).any(|pair| pair == ends), DIFFERENCE)?;
        }
        Ok(all)
    }
}

fn listed<E>(
    relations: Relations,
    pairs: &[i64],
    element: fn(Vec<i128>) -> E,
    control: &Control,
) -> Result<Vec<DeltaWitness<E>>> {
    let mut all = control.buffer(WHAT);
    for pair in pairs.chunks_exact(2 * relations.count()) {
        let (shorter, longer) = pair.split_at(relations.count());
        all.push(DeltaWitness {
            difference: narrow(length(longer) - length(shorter), DIFFERENCE)?,
            element: element(common_value(relations, [shorter, longer], DIFFERENCE, control)?),
            shorter: control.copied(WHAT, shorter)?.into_vec(),
            longer: control.copied(WHAT, longer)?.into_vec(),
        })?;
    }
    Ok(all.into_vec())
}

/// An element with the difference j is divisible by the value of some minimal leading monomial
/// t^j x^a of the Gröbner basis, and that value has the difference itself.
fn by_lattice(relations: Relations, control: &Control) -> Result<Pairs> {
    let (basis, mut values) = (relations.padded_basis(control)?, control.buffer(WHAT));
    let mut rules = control.collected(WHAT, basis.0.minimal_rules())?;
    rules.retain(|rule| rule.lead[0] > 0);
    rules.iter().try_for_each(|rule| relations.write_value(&rule.lead[1..], &mut values))?;
    let keyed = rules.iter().zip(values.chunks_exact(relations.dimension));
    let keyed =
        keyed.map(|(rule, value)| (rule.lead[0], value, length(rule.lead), rule.lead, rule.trail));
    let (mut sorted, mut pairs) = (control.collected(WHAT, keyed)?, control.buffer(WHAT));
    sorted.make_set(control)?;
    for &(.., lead, trail) in sorted.chunk_by(|a, b| a.0 == b.0).map(|same| &same[0]) {
        let mut longer = control.copied(WHAT, trail)?;
        basis.0.normalize(&mut longer, control)?;
        pairs.append(&lead[1..])?;
        pairs.append(&longer[1..])?;
    }
    Ok(pairs)
}

/// `set` is Δ(S).
fn by_heights(frame: Frame, generators: &[i64], set: &[i64], control: &Control) -> Result<Firsts> {
    let mut firsts = control.filled(WHAT, set.len(), (i128::MAX, 0))?;
    let element = |u: i64, length: i64| wide_mul(u, frame.step) + wide_mul(length, frame.least);
    let place = |steps: i64| existing(set.binary_search(&(steps * frame.step)).ok(), DIFFERENCE);
    let (mut heights, mut start) = (Heights::new(frame, generators, control)?, 0);
    // No point of column u is shorter than u / D.
    while firsts.iter().any(|first| element(start, start / frame.span) <= first.0) {
        if start == heights.end() {
            heights.grow(control)?;
        }
        let (tile, mut may_improve) = (start..heights.end().min(start + TILE as i64), false);
        heights.search_tile(tile.clone(), control, &mut |steps, least| {
            may_improve |= element(start, least) <= firsts[place(steps as i64)?].0;
            Ok(())
        })?;
        for u in tile.clone().filter(|_| may_improve) {
            heights.for_each_gap(u, control, |steps, length| {
                let first = &mut firsts[place(steps)?];
                *first = (element(u, length), length.into()).min(*first);
                Ok(())
            })?;
        }
        control.tick(set.len())?;
        start = tile.end;
    }
    Ok(firsts)
}

fn factored(generators: &[i64], set: &[i64], firsts: &Firsts, control: &Control) -> Result<Pairs> {
    let mut pairs = control.buffer(WHAT);
    for (&difference, &(n, shorter)) in set.iter().zip(firsts.iter()) {
        for length in [shorter, shorter + i128::from(difference)] {
            let found = existing(last_of_length(generators, n, length, control)?, DIFFERENCE)?;
            found.iter().try_for_each(|&count| pairs.push(narrow(count, "a length")?))?;
        }
    }
    Ok(pairs)
}
