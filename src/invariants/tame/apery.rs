//! t(S), from the Apéry sets.

use super::swaps::shortest_using;
use crate::invariants::prelude::*;

const WHAT: &str = "the Apéry set";

pub(super) fn tame_degree(s: &Semigroup, control: &Control) -> Result<i64> {
    let (generators, apery) = (s.generators(), s.apery(control)?);
    let (mut lengths, mut degree) = (s.lengths(Method::Auto, control)?, 0);
    for (position, &target) in generators.iter().enumerate() {
        control.report("the tame degree", position as u64, generators.len() as u64);
        let poset = AperyPoset::new(generators, &apery, target, control)?;
        degree = poset.raise(degree, &mut lengths, control)?;
    }
    Ok(degree)
}

/// The Apéry set of one generator, indexed by residue. It is closed under taking divisors.
struct AperyPoset<'a> {
    generators: &'a [i64],
    target: i64,
    elements: Buffer<i128>,
    /// The residues by descending element.
    descending: Buffer<usize>,
}

impl<'a> AperyPoset<'a> {
    fn new(generators: &'a [i64], apery: &Apery, target: i64, control: &Control) -> Result<Self> {
        let mut elements = control.zeroed(WHAT, size(target))?;
        let mut descending = control.reserved(WHAT, size(target))?;
        for &element in apery.with_respect_to(target, control)?.iter().rev() {
            let residue = div_rem(element, target).1 as usize;
            elements[residue] = element;
            descending.push(residue)?;
            control.tick(8)?;
        }
        Ok(Self { generators, target, elements, descending })
    }

    fn residue_of(&self, value: i128) -> Option<usize> {
        let residue = div_rem(value, self.target).1 as usize;
        (self.elements[residue] == value).then_some(residue)
    }

    /// The greater of `degree` and the weight of every minimal u that the target divides.
    ///
    /// Such a u has a value v just outside the Apéry set, and is any factorization of v over the
    /// generators that lead back into it.
    fn raise(&self, mut degree: i64, lengths: &mut Lengths, control: &Control) -> Result<i64> {
        let mut longest = control.zeroed::<i64>(WHAT, self.elements.len())?;
        for &residue in self.descending.iter().rev() {
            let divisors = self.generators.iter().filter_map(|&generator| {
                self.residue_of(self.elements[residue] - i128::from(generator))
            });
            longest[residue] = divisors.map(|divisor| longest[divisor] + 1).max().unwrap_or(0);
            control.tick(8 * self.generators.len())?;
        }
        let mut support = control.buffer(WHAT);
        let mut depths = control.zeroed(WHAT, self.elements.len())?;
        for &residue in self.descending.iter() {
            for (index, &generator) in
                self.generators.iter().enumerate().filter(|own| *own.1 != self.target)
            {
                let value = self.elements[residue] + i128::from(generator);
                control.tick(16)?;
                if value < wide_mul(degree + 1, self.generators[0])
                    || self.residue_of(value).is_some()
                {
                    continue;
                }
                // Each value is taken at the least generator of its support.
                let leads_back = |&other: &i64| {
                    other != self.target && self.residue_of(value - i128::from(other)).is_some()
                };
                let earlier = self.generators[..index].iter().rposition(leads_back);
                control.tick(8 * (earlier.map_or(self.generators.len(), |found| index - found)))?;
                if earlier.is_some() {
                    continue;
                }
                support.clear();
                let mut bound = 0;
                for &other in self.generators[index..].iter().filter(|&&other| other != self.target)
                {
                    if let Some(inside) = self.residue_of(value - i128::from(other)) {
                        support.push(other)?;
                        bound = bound.max(longest[inside] + 1);
                    }
                }
                let swap = shortest_using(self.target, value, lengths, control)?
                    .expect("the target divides the value");
                if swap.max(bound) > degree
                    && let Some(length) =
                        self.longest_over(&support, value, &mut depths, control)?
                {
                    degree = degree.max(swap).max(length);
                }
            }
        }
        Ok(degree)
    }

    /// The greatest length of `value` over `support`. `depths` is zero before and after.
    fn longest_over(
        &self,
        support: &[i64],
        value: i128,
        depths: &mut [i64],
        control: &Control,
    ) -> Result<Option<i64>> {
        let descend = |depths: &mut [i64], from: i128, depth: i64| {
            for lower in support
                .iter()
                .filter_map(|&generator| self.residue_of(from - i128::from(generator)))
            {
                depths[lower] = depths[lower].max(depth + 1);
            }
            control.tick(8 * support.len())
        };
        descend(depths, value, 0)?;
        let mut depth = 0;
        for &residue in &self.descending
            [self.descending.partition_point(|&residue| self.elements[residue] >= value)..]
        {
            depth = std::mem::take(&mut depths[residue]);
            if depth > 0 {
                descend(depths, self.elements[residue], depth)?;
            }
            control.tick(1)?;
        }
        Ok((depth > 0).then_some(depth))
    }
}
