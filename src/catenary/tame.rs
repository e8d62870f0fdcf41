//! Tame degrees: the weighted leads for t(n), and t(S) from the Apéry sets.

use num_bigint::BigInt;

use super::leads::{WHAT, WeightedLeads};
use crate::arithmetic::{div_rem, narrow, size, wide_mul};
use crate::control::Buffer;
use crate::lengths::element::{End, Lengths};
use crate::{Control, Method, Result, Semigroup};

/// The length of a shortest factorization of `value` that uses `generator`.
fn shortest_using(
    generator: i64,
    value: i128,
    lengths: &mut Lengths,
    control: &Control,
) -> Result<Option<i64>> {
    let rest =
        lengths.extreme(&BigInt::from(value - i128::from(generator)), End::Shortest, control)?;
    rest.map(|length| narrow(length + 1, "a length")).transpose()
}

/// The vectors of one length that may have a useful extension, in descending lexicographic order.
struct Layer {
    vectors: Buffer<i64>,
    /// The value of each, and the least weight of a lead below it.
    notes: Buffer<(i128, i64)>,
}

impl Layer {
    fn new(control: &Control) -> Self {
        Self { vectors: control.buffer(WHAT), notes: control.buffer(WHAT) }
    }

    fn weight_of(&self, vector: &[i64]) -> Option<i64> {
        let (mut low, mut high) = (0, self.notes.len());
        while low < high {
            let middle = (low + high) / 2;
            match self.vectors[middle * vector.len()..][..vector.len()].cmp(vector) {
                std::cmp::Ordering::Equal => return Some(self.notes[middle].1),
                std::cmp::Ordering::Greater => low = middle + 1,
                std::cmp::Ordering::Less => high = middle,
            }
        }
        None
    }

    /// The least weight below `vector` less one generator, if all of those are in the layer.
    fn weight_below(&self, vector: &mut [i64]) -> Option<i64> {
        let mut least = i64::MAX;
        for index in 0..vector.len() {
            if vector[index] > 0 {
                vector[index] -= 1;
                let weight = self.weight_of(vector);
                vector[index] += 1;
                least = least.min(weight?);
            }
        }
        Some(least)
    }
}

/// Leads whose least weight below a is the distance from a to a factorization that uses the
/// generator at `target`. A part u of a can be swapped for one at distance max(|u|, its length).
pub(super) fn leads_towards(
    generators: &[i64],
    target: usize,
    limit: i128,
    lengths: &mut Lengths,
    control: &Control,
) -> Result<WeightedLeads> {
    let width = generators.len();
    let mut leads = WeightedLeads::new(width, control);
    let mut vector = control.zeroed(WHAT, width)?;
    let mut layer = Layer::new(control);
    layer.vectors.append(&vector)?;
    layer.notes.push((0, i64::MAX))?;
    vector[target] = 1;
    leads.push(&vector, 0)?;
    for length in 1.. {
        let mut next = Layer::new(control);
        for (parent, &(value, _)) in layer.vectors.chunks_exact(width).zip(layer.notes.iter()) {
            let last_used = parent.iter().rposition(|&entry| entry > 0).unwrap_or(0);
            for index in (last_used..width).filter(|&index| index != target) {
                control.tick(100 + 20 * width)?;
                vector.copy_from_slice(parent);
                vector[index] += 1;
                let value = value + i128::from(generators[index]);
                let Some(mut weight) = layer.weight_below(&mut vector).filter(|_| value <= limit)
                else {
                    continue;
                };
                if let Some(swap) = shortest_using(generators[target], value, lengths, control)?
                    && swap.max(length) < weight
                {
                    weight = swap.max(length);
                    leads.push(&vector, weight)?;
                }
                // A longer vector has a weight of at least its length.
                if weight > length + 1 {
                    next.vectors.append(&vector)?;
                    next.notes.push((value, weight))?;
                }
            }
        }
        if next.notes.is_empty() {
            break;
        }
        control.report("the tame degree", target as u64, width as u64);
        layer = next;
    }
    Ok(leads)
}

impl Semigroup {
    /// t(S): the greatest tame degree of an element.
    ///
    /// ```
    /// # use nsfact::{Control, Semigroup};
    /// let control = Control::new();
    /// assert_eq!(Semigroup::new(&[6, 9, 20], &control)?.tame_degree(&control)?, 10);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn tame_degree(&self, control: &Control) -> Result<i64> {
        let generators = self.generators();
        match *generators {
            [_] => return Ok(0),
            [_, greater] => return Ok(greater),
            _ => {}
        }
        let mut lengths = Lengths::new(generators, i64::MAX, Method::Auto, control)?;
        let mut degree = 0;
        for (position, &target) in generators.iter().enumerate() {
            control.report("the tame degree", position as u64, generators.len() as u64);
            degree =
                AperyPoset::new(self, target, control)?.raise(degree, &mut lengths, control)?;
        }
        Ok(degree)
    }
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
    fn new(semigroup: &'a Semigroup, target: i64, control: &Control) -> Result<Self> {
        let mut elements = control.zeroed("the Apéry set", size(target))?;
        let mut descending = control.reserved("the Apéry set", size(target))?;
        for &element in control.as_one_step(|| semigroup.apery_set(target, control))?.iter().rev() {
            let residue = div_rem(element, target).1 as usize;
            elements[residue] = element;
            descending.push(residue)?;
            control.tick(8)?;
        }
        Ok(Self { generators: semigroup.generators(), target, elements, descending })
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
        let mut longest = control.zeroed::<i64>("the Apéry set", self.elements.len())?;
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
            for &generator in self.generators.iter().filter(|&&generator| generator != self.target)
            {
                let value = self.elements[residue] + i128::from(generator);
                control.tick(8 * self.generators.len())?;
                if value < wide_mul(degree + 1, self.generators[0])
                    || self.residue_of(value).is_some()
                {
                    continue;
                }
                support.clear();
                let mut bound = 0;
                for &other in self.generators.iter().filter(|&&other| other != self.target) {
                    if let Some(inside) = self.residue_of(value - i128::from(other)) {
                        support.push(other)?;
                        bound = bound.max(longest[inside] + 1);
                    }
                }
                // Each value is taken at the least generator of its support.
                if support[0] != generator {
                    continue;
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
