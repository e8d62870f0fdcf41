//! The weighted leads for tame degrees (docs/algorithms/catenary.md). For a target generator, a lead is a
//! vector u whose value the target divides, weighted by its distance to a factorization with the target.

use super::swaps::Swaps;
use crate::invariants::prelude::*;
use crate::structures::degrees::boxes::Boxes;
use crate::structures::degrees::leads::WHAT;

pub(super) fn add_leads(s: &Semigroup, boxes: &mut Boxes, control: &Control) -> Result<()> {
    boxes.is_descending = true;
    for_each_target(s, boxes.generators, boxes.limit, control, |leads| boxes.add(leads, control))
}

/// t(S). A lead is listed only if it weighs less than all below it, so each weight is attained.
pub(super) fn tame_degree(s: &Semigroup, control: &Control) -> Result<i64> {
    let mut degree = 0;
    for_each_target(s, s.generators(), i128::MAX, control, |leads| {
        degree = leads.weights.iter().copied().fold(degree, i64::max);
        Ok(())
    })?;
    Ok(degree)
}

/// Visits the leads towards each of `generators`, which are the first ones of `s`.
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
    let lengths = &mut Lengths::new(generators, i64::MAX, Method::Auto, &s.kept, control)?;
    for (position, &target) in generators.iter().enumerate() {
        let axis = usize::from(position == 0);
        let leads = WeightedLeads::new(generators.len(), control);
        let search = Search { s, generators, target, axis, limit, lengths, leads };
        visit(&leads_towards(search, position, control)?)?;
    }
    Ok(())
}

/// In a row, the least weight of a lead below the vectors with at least so many copies.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Step {
    copies: i64,
    weight: i64,
}

/// A row is the vectors that differ only in their copies of one generator. These are the rows that
/// start at one length and may have a useful extension, in descending lexicographic order.
struct Layer {
    /// The first vector of each.
    vectors: Buffer<i64>,
    /// Its value, and where the steps of its row end.
    notes: Buffer<(i128, usize)>,
    steps: Buffer<Step>,
}

impl Layer {
    fn new(control: &Control) -> Self {
        Self {
            vectors: control.buffer(WHAT),
            notes: control.buffer(WHAT),
            steps: control.buffer(WHAT),
        }
    }

    fn steps_of(&self, vector: &[i64]) -> Option<&[Step]> {
        let (mut low, mut high) = (0, self.notes.len());
        while low < high {
            let middle = (low + high) / 2;
            match self.vectors[middle * vector.len()..][..vector.len()].cmp(vector) {
                std::cmp::Ordering::Equal => {
                    let start = middle.checked_sub(1).map_or(0, |before| self.notes[before].1);
                    return Some(&self.steps[start..self.notes[middle].1]);
                }
                std::cmp::Ordering::Greater => low = middle + 1,
                std::cmp::Ordering::Less => high = middle,
            }
        }
        None
    }

    /// Sets `steps` to those of the rows of `vector` less one generator, if all are in the layer.
    fn steps_below(&self, vector: &mut [i64], steps: &mut Buffer<Step>) -> Result<bool> {
        steps.clear();
        for index in 0..vector.len() {
            if vector[index] > 0 {
                vector[index] -= 1;
                let below = self.steps_of(vector);
                vector[index] += 1;
                let Some(below) = below else { return Ok(false) };
                steps.append(below)?;
            }
        }
        Ok(true)
    }
}

/// Sorts the steps, and drops those that lower nothing.
fn keep_falling(steps: &mut Buffer<Step>, control: &Control) -> Result<()> {
    let mut least = i64::MAX;
    control.sort_by(steps, Step::cmp)?;
    steps.retain(|step| {
        let falls = step.weight < least;
        least = least.min(step.weight);
        falls
    });
    Ok(())
}

/// The search for the leads towards one generator.
struct Search<'a, 'b> {
    s: &'a Semigroup,
    generators: &'a [i64],
    target: i64,
    /// The position of the generator that varies along a row.
    axis: usize,
    limit: i128,
    lengths: &'a mut Lengths<'b>,
    leads: WeightedLeads,
}

impl Search<'_, '_> {
    fn swaps_for(&self, vector: &[i64]) -> Swaps {
        let unused = self.generators.iter().zip(vector).filter(|own| *own.1 == 0);
        Swaps::new(self.target, unused.map(|own| *own.0).filter(|&own| own != self.target))
    }

    /// Finds the leads of the row that starts with `vector`, and adds them to the `steps` below it.
    fn row(
        &mut self,
        vector: &mut [i64],
        (value, length): (i128, i64),
        steps: &mut Buffer<Step>,
        control: &Control,
    ) -> Result<()> {
        keep_falling(steps, control)?;
        let (target, axis, generator) = (self.target, self.axis, self.generators[self.axis]);
        let rest = |copies| value + wide_mul(copies, generator) - i128::from(target);
        // The target divides the row from some point on, and no later than the rows below it.
        let end =
            ((self.limit - value) / i128::from(generator)).min((i64::MAX / 2).into()) as i64 + 1;
        let (mut low, mut high) = (-1, steps.first().map_or(target, |step| step.copies).min(end));
        let mut reach = 1;
        while low + 1 < high {
            let middle = (high - reach).max(low.midpoint(high));
            control.tick(50)?;
            *if self.s.has(&rest(middle).into(), control)? { &mut high } else { &mut low } = middle;
            reach = reach.saturating_mul(2);
        }
        let (inherited, mut passed, mut weight) = (steps.len(), 0, i64::MAX);
        let (mut copies, mut past_zero) = (high, None);
        while copies < end {
            while passed < inherited && steps[passed].copies <= copies {
                (weight, passed) = (weight.min(steps[passed].weight), passed + 1);
            }
            // A vector has a weight of at least its length.
            if weight <= length + copies {
                break;
            }
            control.tick(30)?;
            let (swaps, fitting) = match past_zero {
                Some(known) => known,
                None => {
                    vector[axis] = copies;
                    let swaps = self.swaps_for(vector);
                    control.tick(150 + 2 * vector.len())?;
                    match copies {
                        0 => (swaps, Some((0, 1))),
                        _ => *past_zero.insert((swaps, swaps.copies_that_fit(value, generator))),
                    }
                }
            };
            // The swap matters only if it can be the longer side.
            let offset = rest(copies);
            let swap = match offset < wide_mul(length + copies, self.s.generators()[0]) {
                true => Some(0),
                false => swaps.shortest(offset + i128::from(target), self.lengths, control)?,
            };
            if let Some(swap) = swap.filter(|&swap| swap < weight) {
                (weight, vector[axis]) = (swap.max(length + copies), copies);
                self.leads.push(vector, weight)?;
                steps.push(Step { copies, weight })?;
            }
            let Some((residue, modulus)) = fitting else { break };
            copies = (copies + 1).saturating_add((residue - copies - 1).rem_euclid(modulus));
        }
        vector[axis] = 0;
        keep_falling(steps, control)
    }
}

/// Leads whose least weight below a is the distance from a to a factorization that uses the
/// generator at `target`. A part u of a can be swapped for one at distance max(|u|, its length).
fn leads_towards(mut search: Search, target: usize, control: &Control) -> Result<WeightedLeads> {
    let Search { generators, axis, limit, .. } = search;
    let width = generators.len();
    let mut vector = control.zeroed(WHAT, width)?;
    vector[target] = 1;
    search.leads.push(&vector, 0)?;
    vector[target] = 0;
    let (mut layer, mut steps) = (Layer::new(control), control.buffer(WHAT));
    search.row(&mut vector, (0, 0), &mut layer.steps, control)?;
    layer.vectors.append(&vector)?;
    layer.notes.push((0, layer.steps.len()))?;
    for length in 1.. {
        let mut next = Layer::new(control);
        for (parent, &(value, _)) in layer.vectors.chunks_exact(width).zip(layer.notes.iter()) {
            let last_used = parent.iter().rposition(|&entry| entry > 0).unwrap_or(0);
            for index in (last_used..width).filter(|&index| index != target && index != axis) {
                control.tick(100 + 20 * width)?;
                vector.copy_from_slice(parent);
                vector[index] += 1;
                let value = value + i128::from(generators[index]);
                if value > limit || !layer.steps_below(&mut vector, &mut steps)? {
                    continue;
                }
                search.row(&mut vector, (value, length), &mut steps, control)?;
                if steps.first().is_none_or(|step| step.copies > 0 || step.weight > length + 1) {
                    next.vectors.append(&vector)?;
                    next.steps.append(&steps)?;
                    next.notes.push((value, next.steps.len()))?;
                }
            }
        }
        if next.notes.is_empty() {
            break;
        }
        control.report("the tame degree", target as u64, width as u64);
        layer = next;
    }
    Ok(search.leads)
}
