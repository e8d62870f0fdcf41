//! The S-pairs that a new leading monomial needs: one for each minimal quotient `other / gcd(other, lead)`.
//!
//! The quotients are taken by ascending degree, and each strikes out its multiples.

use fearless_simd::{Level, Simd, dispatch};

use super::leads::{AnyLeads, Leads, WHAT};
use super::slices::{BLOCK, Bits, Slices};
use crate::kernel::monomials::{Blocks, Exponent, Factor};
use crate::structures::prelude::*;

/// Once so few quotients are left, they are sorted at once.
const SORTED_AT_ONCE: usize = 24;

/// The result of a search, and the memory that it works in.
pub(super) struct Partners {
    /// The slot of a monomial with each minimal quotient.
    pub slots: Buffer<usize>,
    /// Those among them that are multiples of the lead.
    pub multiples: Buffer<usize>,
    /// The degrees of the quotients, in the integers of the index.
    degrees: Buffer<i64>,
    factor: Buffer<(usize, i64)>,
    sliced: Option<Sliced>,
}

struct Sliced {
    /// The slots that are not struck out.
    left: Buffer<Bits>,
    /// Those of them that come next, each after the degree of its quotient.
    next: Buffer<(i64, usize)>,
    factors: Buffer<[u32; 2]>,
}

impl Partners {
    pub(super) fn new(control: &Control) -> Self {
        Self {
            slots: control.buffer(WHAT),
            multiples: control.buffer(WHAT),
            degrees: control.buffer(WHAT),
            factor: control.buffer(WHAT),
            sliced: None,
        }
    }

    /// Among the first `count` monomials of an index, none of which divides `lead`. The integers of the
    /// index must hold `lead`.
    pub(super) fn find(
        &mut self,
        (leads, slices, level): (&AnyLeads, Option<&Slices>, Level),
        lead: &[i64],
        count: usize,
        control: &Control,
    ) -> Result<()> {
        self.slots.clear();
        self.multiples.clear();
        self.factor.pad(lead.len(), (0, 0), control)?;
        at_any_width!(leads, leads => {
            dispatch!(level, simd => self.search(simd, (leads, slices), lead, count, control))
        })
    }

    #[inline(always)]
    fn search<S: Simd, T: Exponent>(
        &mut self,
        simd: S,
        (leads, slices): (&Leads<T>, Option<&Slices>),
        lead: &[i64],
        count: usize,
        control: &Control,
    ) -> Result<()> {
        let (variables, room) = (lead.len(), count.next_multiple_of(T::WIDTH));
        let blocks = Blocks { simd, variables, exponents: &leads.exponents[..room * variables] };
        self.degrees.pad(room / T::WIDTH * 8, 0, control)?;
        let degrees = &mut bytemuck::cast_slice_mut(&mut self.degrees)[..room];
        degrees[..count].copy_from_slice(&leads.degrees[..count]);
        degrees[count..].fill(T::MAX);
        let (factor, total) = (&mut *self.factor, lead.iter().sum::<i64>());
        let len = gather(lead.iter().map(|&exponent| (exponent, 0)), factor);
        let mut next = blocks.quotient_degrees(&factor[..len], degrees);
        control.tick(30 + room / T::WIDTH * (4 + len))?;
        // Notes a partner, and writes the exponents that a multiple of its quotient must reach.
        let mut take = |slot: usize, degree: i64, factor: &mut Factor| {
            self.slots.push(slot)?;
            if leads.degrees[slot].into() - degree == total {
                self.multiples.push(slot)?;
            }
            Ok(gather(leads.monomial(slot).zip(lead.iter().copied()), factor))
        };
        let Some(slices) = slices else {
            while let Some(slot) = next {
                let len = take(slot, degrees[slot].into(), factor)?;
                next = blocks.strike_multiples(&factor[..len], degrees);
                control.tick(30 + blocks.exponents.len() / T::WIDTH)?;
            }
            return Ok(());
        };
        let mut bound = next.map_or(0, |slot| degrees[slot].into());
        let Sliced { left, next, factors } = self.sliced.get_or_insert_with(|| Sliced {
            left: control.buffer(WHAT),
            next: control.buffer(WHAT),
            factors: control.buffer(WHAT),
        });
        left.clear();
        left.extend((0..count.div_ceil(BLOCK)).map(|block| {
            let members = |word: usize| count.saturating_sub(block * BLOCK + 64 * word).min(64);
            Bits(std::array::from_fn(|word| ((1u128 << members(word)) - 1) as u64))
        }))?;
        loop {
            next.clear();
            for (index, &word) in left.iter().flat_map(|block| &block.0).enumerate() {
                if word != 0 {
                    let low = word & blocks.at_most(&degrees[64 * index..], bound);
                    for slot in members(low).map(|bit| 64 * index + bit) {
                        next.push((degrees[slot].into(), slot))?;
                    }
                }
            }
            control.sort_by(next, |a, b| a.cmp(b))?;
            for &(degree, slot) in next.iter() {
                if !bits::contains(&left[slot / BLOCK].0, slot % BLOCK) {
                    continue;
                }
                let len = take(slot, degree, factor)?;
                let factor = &factor[..len];
                factors.clear();
                factors
                    .extend(factor.iter().map(|&(variable, own)| slices.at_least(variable, own)))?;
                slices.strike_multiples(simd, factors, left, |other| {
                    let exponent = |variable| leads.exponents[leads.place(other, variable)].into();
                    factor.iter().all(|&(variable, needed)| exponent(variable) >= needed)
                });
                control.tick(30 + variables + len * left.len())?;
            }
            let mut remaining = 0;
            for block in left.iter() {
                remaining += block.0.iter().fold(0, |sum, word| sum + word.count_ones() as usize);
            }
            bound = match remaining {
                0 => return Ok(()),
                1..=SORTED_AT_ONCE => i64::MAX,
                _ => bound.saturating_add(1 + bound),
            };
            control.tick(20 + count / 16)?;
        }
    }
}

/// Puts the variables whose exponent exceeds its floor at the front of `factor`, and counts them.
/// A branch here would be mispredicted.
#[inline(always)]
fn gather(exponents: impl Iterator<Item = (i64, i64)>, factor: &mut Factor) -> usize {
    let mut len = 0;
    for (variable, (exponent, floor)) in exponents.enumerate() {
        factor[len] = (variable, exponent);
        len += usize::from(exponent > floor);
    }
    len
}

#[cfg(test)]
mod tests {
    use super::super::lead_index::LeadIndex;
    use super::*;

    /// Monomials of about one degree form a long antichain. Some are then replaced by their divisors.
    #[test]
    fn the_index_agrees_with_a_scan_at_every_size_of_exponent() {
        let (mut random, mut removed) = (fastrand::Rng::with_seed(29), 0);
        let levels = crate::Simd::available();
        let cases = [(70, 4, 1), (9, 14, 1), (6, 60, 3), (5, 90, 1 << 13), (5, 90, 1 << 40)];
        for (index, (width, degree, unit)) in cases.into_iter().enumerate() {
            let control = Control::new().simd(levels[levels.len() - 1 - index % levels.len()]);
            let (mut leads, mut partners) = (LeadIndex::new(width, &control), control.buffer(WHAT));
            let mut all: Vec<Vec<i64>> = Vec::new();
            while leads.rules().len() < BLOCK + 40 {
                if leads.rules().len() == LEADS_BEFORE_SLICES && leads.slices.is_none() {
                    leads.make_slices(&control).unwrap();
                }
                let mut lead = vec![0; width];
                for _ in 0..degree {
                    lead[random.usize(..width)] += unit + random.i64(0..=unit / 64);
                }
                if all.len() > LEADS_BEFORE_SLICES && random.u8(..) < 30 {
                    lead.clone_from(&all[random.usize(..all.len())]);
                    *lead.iter_mut().max().unwrap() -= 1;
                }
                let before = leads.rules().to_vec();
                let divisor = before.iter().copied().find(|&own| is_below(&all[own], &lead));
                assert_eq!(leads.find_divisor(&lead), divisor);
                if divisor.is_some() {
                    continue;
                }
                leads.insert(&lead, all.len(), &mut partners, &control).unwrap();
                let multiples = before.iter().filter(|&&own| is_below(&lead, &all[own])).count();
                assert_eq!(leads.rules().len(), before.len() + 1 - multiples);
                removed += if before.len() > LEADS_BEFORE_SLICES { multiples } else { 0 };
                if all.len().is_multiple_of(135) {
                    let lcm =
                        |own: usize| all[own].iter().zip(&lead).map(|(&a, &b)| a.max(b)).collect();
                    let chosen: Vec<Vec<i64>> = partners.iter().map(|&own| lcm(own)).collect();
                    let below =
                        |own: &[i64]| chosen.iter().filter(|low| is_below(low, own)).count();
                    assert!(before.iter().all(|&own| below(&lcm(own)) > 0));
                    assert!(chosen.iter().all(|own| below(own) == 1));
                }
                all.push(lead);
            }
        }
        assert!(removed > 20, "{removed}");
    }
}
