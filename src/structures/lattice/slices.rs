//! Many monomials as sets of bits, so that one vector operation tests 512 of them.
//!
//! For each variable and each level there is a *slice*: the set of monomials whose exponent is above that
//! level. A level is one small exponent, or a range of large ones. So the slices decide divisibility
//! where the exponents are small, and elsewhere they leave a few monomials to be compared in full.

use fearless_simd::prelude::*;
use fearless_simd::{Simd, u64x8};

use crate::structures::prelude::*;

const WHAT: &str = "an index of monomials";

/// The monomials of a block.
pub(super) const BLOCK: usize = 512;

/// Each exponent below this is a level of its own. From there on, each doubling has 16 levels.
const EXACT: i64 = 32;

#[inline(always)]
fn level(exponent: i64) -> usize {
    if exponent < EXACT {
        return exponent.max(0) as usize;
    }
    let shift = exponent.ilog2() as usize - 4;
    16 * shift + (exponent >> shift) as usize
}

/// A subset of one block.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub(super) struct Bits(pub [u64; BLOCK / 64]);

pub(super) struct Slices {
    variables: usize,
    len: usize,
    /// The slices of each block, by level and then by variable. The last one is empty, and stands for all
    /// that would follow it.
    blocks: Buffer<Buffer<Bits>>,
}

keep_fields!(Slices: blocks);

#[inline(always)]
fn load<S: Simd>(simd: S, block: &[Bits], slice: u32) -> u64x8<S> {
    u64x8::from_slice(simd, &block[(slice as usize).min(block.len() - 1)].0)
}

/// The lanes that are not 0.
#[inline(always)]
fn occupied<S: Simd>(simd: S, set: u64x8<S>) -> u64 {
    !set.simd_eq(u64x8::splat(simd, 0)).to_bitmask() & 0xFF
}

impl Slices {
    /// From how many monomials with these exponents on they repay their upkeep.
    pub(super) fn pay_from(exponents: impl Iterator<Item = i64>) -> usize {
        let (sum, count) =
            exponents.fold((0, 0), |(sum, count), own| (sum + level(own), count + 1));
        LEADS_BEFORE_SLICES + LEADS_PER_LEVEL * (sum / count)
    }

    pub(super) fn new(variables: usize, control: &Control) -> Self {
        Self { variables, len: 0, blocks: control.buffer(WHAT) }
    }

    /// The work of one search.
    pub(super) fn search_cost(&self) -> usize {
        24 + self.variables * (3 + self.blocks.len()) / 2
    }

    /// A failure changes no answer.
    pub(super) fn push(
        &mut self,
        monomial: impl Iterator<Item = i64> + Clone,
        control: &Control,
    ) -> Result<()> {
        if self.len == BLOCK * self.blocks.len() {
            self.blocks.push(control.filled(WHAT, 1, Bits([0; _]))?)?;
        }
        self.make_room(self.len, monomial.clone(), control)?;
        self.toggle(self.len, monomial);
        self.len += 1;
        Ok(())
    }

    /// Puts `last`, the last monomial, in the place of `old` at `slot`. A failure changes no answer.
    pub(super) fn swap_remove<M: Iterator<Item = i64> + Clone>(
        &mut self,
        slot: usize,
        [old, last]: [M; 2],
        control: &Control,
    ) -> Result<()> {
        self.make_room(slot, last.clone(), control)?;
        self.len -= 1;
        for (slot, monomial) in [(slot, old), (slot, last.clone()), (self.len, last)] {
            self.toggle(slot, monomial);
        }
        Ok(())
    }

    fn make_room(
        &mut self,
        slot: usize,
        monomial: impl Iterator<Item = i64>,
        control: &Control,
    ) -> Result<()> {
        let slices = level(monomial.max().unwrap_or(0)) * self.variables;
        control.tick(4 * self.variables + slices / 4)?;
        self.blocks[slot / BLOCK].pad(slices + 1, Bits([0; _]), control)
    }

    fn toggle(&mut self, slot: usize, monomial: impl Iterator<Item = i64>) {
        let block = &mut *self.blocks[slot / BLOCK];
        for (variable, exponent) in monomial.enumerate() {
            for lower in 0..level(exponent) {
                block[lower * self.variables + variable].0[slot % BLOCK / 64] ^= 1 << (slot % 64);
            }
        }
    }

    /// Offers `take` the slots whose monomials divide `target`, ascending, until it gives a value. None
    /// before the slot `from` does. `divides` decides where the levels do not.
    #[inline(always)]
    pub(super) fn find_divisor<S: Simd, R>(
        &self,
        simd: S,
        (target, from): (&[i64], usize),
        divides: impl Fn(usize) -> bool,
        mut take: impl FnMut(usize) -> Option<R>,
    ) -> Option<R> {
        // A Graver basis has two variables for each generator.
        let (mut few, mut many);
        let slices: &mut [u32] = if target.len() <= 64 {
            few = [0; 64];
            &mut few[..target.len()]
        } else {
            many = [0; 2 * MAX_LATTICE_VARIABLES];
            &mut many[..target.len()]
        };
        let is_exact = (0..EXACT).contains(&target.iter().fold(0, |all, exponent| all | exponent));
        let (width, places) = (self.variables as u32, slices.iter_mut().zip(target).enumerate());
        if is_exact {
            places.for_each(|(at, (slice, &own))| *slice = own as u32 * width + at as u32);
        } else {
            places.for_each(|(at, (slice, &own))| *slice = level(own) as u32 * width + at as u32);
        }
        for (index, block) in self.blocks.iter().enumerate().skip(from / BLOCK) {
            let mut above = u64x8::splat(simd, 0);
            for &slice in &*slices {
                above |= load(simd, block, slice);
            }
            let (left, mut words) = (!above, [0; BLOCK / 64]);
            left.store_slice(&mut words);
            for lane in members(occupied(simd, left)) {
                for bit in members(words[lane]) {
                    let slot = index * BLOCK + 64 * lane + bit;
                    if slot >= self.len {
                        return None;
                    }
                    if (is_exact || divides(slot))
                        && let Some(value) = take(slot)
                    {
                        return Some(value);
                    }
                }
            }
        }
        None
    }

    /// The slice of the monomials that surely have at least this positive exponent, and that of those
    /// that may.
    #[inline(always)]
    pub(super) fn at_least(&self, variable: usize, exponent: i64) -> [u32; 2] {
        [level(exponent - 1), level(exponent) - 1]
            .map(|own| (own * self.variables + variable) as u32)
    }

    /// Takes from `set` the multiples of a monomial, whose `factors` come from [`Self::at_least`].
    /// `is_multiple` decides where the levels do not.
    #[inline(always)]
    pub(super) fn strike_multiples<S: Simd>(
        &self,
        simd: S,
        factors: &[[u32; 2]],
        set: &mut [Bits],
        is_multiple: impl Fn(usize) -> bool,
    ) {
        let is_exact = factors.iter().all(|[surely, perhaps]| surely == perhaps);
        for (index, (block, set)) in self.blocks.iter().zip(set).enumerate() {
            let before = u64x8::from_slice(simd, &set.0);
            let mut surely = before;
            for factor in factors {
                surely &= load(simd, block, factor[0]);
            }
            (before ^ surely).store_slice(&mut set.0);
            if is_exact {
                continue;
            }
            let (mut perhaps, mut words) = (before ^ surely, [0; BLOCK / 64]);
            for factor in factors {
                perhaps &= load(simd, block, factor[1]);
            }
            perhaps.store_slice(&mut words);
            for lane in members(occupied(simd, perhaps)) {
                for bit in members(words[lane]) {
                    set.0[lane] ^= u64::from(is_multiple(index * BLOCK + 64 * lane + bit)) << bit;
                }
            }
        }
    }
}
