//! t(S), from the Apéry sets of the generators (docs/algorithms/catenary.md).

use crate::invariants::prelude::*;

const WHAT: &str = "the Apéry set";

pub(super) fn tame_degree(s: &Semigroup, control: &Control) -> Result<i64> {
    let (generators, apery) = (s.generators(), s.apery(control)?);
    let (mut lengths, mut degree) = (s.lengths(Method::Auto, control)?, 0);
    for (position, &target) in generators.iter().enumerate() {
        control.report("the tame degree", position as u64, generators.len() as u64);
        let poset = AperyPoset::new(generators, &apery, target, control)?;
        degree = poset.raise(degree, &mut lengths)?;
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
    control: &'a Control<'a>,
}

impl<'a> AperyPoset<'a> {
    fn new(
        generators: &'a [i64],
        apery: &Apery,
        target: i64,
        control: &'a Control,
    ) -> Result<Self> {
        let mut elements = control.zeroed(WHAT, size(target))?;
        let mut descending = control.reserved(WHAT, size(target))?;
        for &element in apery.with_respect_to(target, control)?.iter().rev() {
            let residue = div_rem(element, target).1 as usize;
            elements[residue] = element;
            descending.push(residue)?;
            control.tick(8)?;
        }
        Ok(Self { generators, target, elements, descending, control })
    }

    fn residue_of(&self, value: i128) -> Option<usize> {
        let residue = div_rem(value, self.target).1 as usize;
        (self.elements[residue] == value).then_some(residue)
    }

    /// The residue of `value` − `generator`, if that is in the Apéry set.
    #[inline]
    fn below(&self, value: i128, generator: i64) -> Option<usize> {
        self.residue_of(value - i128::from(generator))
    }

    /// The greater of `degree` and the distance from any bullet u of the target to a factorization with it.
    ///
    /// Such a u has a value v just outside the Apéry set, and is any factorization of v over the
    /// generators that lead back into it.
    fn raise(&self, mut degree: i64, lengths: &mut Lengths) -> Result<i64> {
        let &Self { generators, target, control, .. } = self;
        let mut longest = control.zeroed::<i64>(WHAT, self.elements.len())?;
        for &residue in self.descending.iter().rev() {
            let divisors = generators.iter().filter_map(|&n| self.below(self.elements[residue], n));
            longest[residue] = divisors.map(|divisor| longest[divisor] + 1).max().unwrap_or(0);
            control.tick(8 * generators.len())?;
        }
        let mut support = control.buffer(WHAT);
        let mut depths = control.zeroed(WHAT, self.elements.len())?;
        for &residue in self.descending.iter() {
            for (index, &generator) in generators.iter().enumerate().filter(|own| *own.1 != target)
            {
                let value = self.elements[residue] + i128::from(generator);
                control.tick(16)?;
                if value < wide_mul(degree + 1, generators[0]) || self.residue_of(value).is_some() {
                    continue;
                }
                // Each value is taken at the least generator of its support.
                let leads_back = |&n: &i64| n != target && self.below(value, n).is_some();
                let earlier = generators[..index].iter().rposition(leads_back);
                control.tick(8 * (earlier.map_or(generators.len(), |found| index - found)))?;
                if earlier.is_some() {
                    continue;
                }
                support.clear();
                let mut bound = 0;
                for &other in generators[index..].iter().filter(|&&other| other != target) {
                    if let Some(inside) = self.below(value, other) {
                        support.push(other)?;
                        bound = bound.max(longest[inside] + 1);
                    }
                }
                let swap = lengths.shortest_using(target, value, control)?;
                let swap = swap.expect("the target divides the value");
                if swap.max(bound) > degree
                    && let length @ 1.. = self.longest_over(&support, value, &mut depths)?
                {
                    degree = degree.max(swap).max(length);
                }
            }
        }
        Ok(degree)
    }

    /// The greatest length of `value` over `support`, or 0 if it has none. `depths` is zero before and after.
    fn longest_over(&self, support: &[i64], value: i128, depths: &mut [i64]) -> Result<i64> {
        let control = self.control;
        let descend = |depths: &mut [i64], from: i128, depth: i64| {
            for lower in support.iter().filter_map(|&generator| self.below(from, generator)) {
                depths[lower] = depths[lower].max(depth + 1);
            }
            control.tick(8 * support.len())
        };
        descend(depths, value, 0)?;
        let mut depth = 0;
        let first = self.descending.partition_point(|&residue| self.elements[residue] >= value);
        for &residue in &self.descending[first..] {
            depth = std::mem::take(&mut depths[residue]);
            if depth > 0 {
                descend(depths, self.elements[residue], depth)?;
            }
            control.tick(1)?;
        }
        Ok(depth)
    }
}
