//! The weighted leads for the tame degrees of elements.

use num_bigint::BigInt;

use crate::base::arithmetic::narrow;
use crate::control::Buffer;
use crate::structures::degrees::boxes::Boxes;
use crate::structures::degrees::leads::{WHAT, WeightedLeads};
use crate::structures::lengths::{End, Lengths};
use crate::{Control, Method, Result, Semigroup};

pub(super) fn add_leads(
    s: &Semigroup,
    generators: &[i64],
    limit: i128,
    boxes: &mut Boxes,
    control: &Control,
) -> Result<()> {
    for_each_target(s, generators, limit, control, |leads| boxes.add(leads, control))
}

/// t(S). A lead is listed only if it weighs less than all below it, so each weight is attained.
pub(super) fn tame_degree(s: &Semigroup, control: &Control) -> Result<i64> {
    let mut degree = 0;
    for_each_target(s, s.generators(), i128::MAX, control, |leads| {
        degree = leads.greatest_weight().max(degree);
        Ok(())
    })?;
    Ok(degree)
}

/// `generators` are the first ones of `s`.
fn for_each_target(
    s: &Semigroup,
    generators: &[i64],
    limit: i128,
    control: &Control,
    mut visit: impl FnMut(&WeightedLeads) -> Result<()>,
) -> Result<()> {
    if generators.len() == 1 {
        return Ok(());
    }
    let mut lengths = Lengths::new(generators, i64::MAX, Method::Auto, &s.kept, control)?;
    (0..generators.len()).try_for_each(|target| {
        visit(&leads_towards(generators, target, limit, &mut lengths, control)?)
    })
}

/// The length of a shortest factorization of `value` that uses `generator`.
pub(super) fn shortest_using(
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
fn leads_towards(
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
