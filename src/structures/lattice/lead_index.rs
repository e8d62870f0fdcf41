//! The minimal leading monomials of a rewriting system, laid out for the vector kernels.

use std::iter::repeat_n;

use fearless_simd::{Level, Simd, dispatch};

use crate::kernel::monomials::{Blocks, Exponent, Factor};
use crate::structures::prelude::*;

/// The monomials, each with the number of its rule, in the narrowest integers that hold them.
pub(crate) type LeadIndex = ByWidth<Leads<i16>, Leads<i32>, Leads<i64>>;

impl Keep for LeadIndex {
    fn charges(&mut self, visit: &mut dyn FnMut(&mut Charge)) {
        at_any_width!(self, leads => {
            let Leads { exponents, rules, degrees, factor, spare, .. } = leads;
            [exponents.charge(), rules.charge(), degrees.charge(), factor.charge()].into_iter().for_each(&mut *visit);
            for Unstruck { exponents, rules, degrees } in spare {
                [exponents.charge(), rules.charge(), degrees.charge()].into_iter().for_each(&mut *visit);
            }
        });
    }
}

impl LeadIndex {
    pub(crate) fn new(variables: usize, control: &Control) -> Self {
        Self::Narrow(Leads::new(variables, control))
    }

    pub(crate) fn rules(&self) -> &[usize] {
        at_any_width!(self, leads => &leads.rules)
    }

    /// The work of one search.
    pub(crate) fn search_cost(&self) -> usize {
        at_any_width!(self, leads => leads.scan_cost())
    }

    /// A rule whose leading monomial divides `monomial`.
    pub(crate) fn find_divisor(&self, monomial: &[i64]) -> Option<usize> {
        at_any_width!(self, leads => leads.find_divisor(monomial))
    }

    /// Adds a monomial that no other divides, and drops its multiples. First lists in `partners`
    /// one rule for each minimal `lcm(other, lead)`: the other S-pairs follow from those.
    pub(crate) fn insert(
        &mut self,
        lead: &[i64],
        rule: usize,
        partners: &mut Buffer<usize>,
        control: &Control,
    ) -> Result<()> {
        let degree = length(lead);
        if degree >= i16::MAX.into()
            && let Self::Narrow(leads) = self
        {
            *self = Self::Medium(leads.widen(control)?);
        }
        if degree >= i32::MAX.into()
            && let Self::Medium(leads) = self
        {
            *self = Self::Wide(leads.widen(control)?);
        }
        if degree >= i64::MAX.into() {
            return Err(Error::Overflow("the length of a rule of a Gröbner basis"));
        }
        at_any_width!(self, leads => {
            dispatch!(leads.level, simd => leads.meet(simd, lead, partners, control))?;
            leads.push(lead.iter().copied(), rule, control)
        })
    }
}

pub(crate) struct Leads<T> {
    variables: usize,
    exponents: Buffer<T>,
    rules: Buffer<usize>,
    degrees: Buffer<T>,
    factor: Buffer<(usize, T)>,
    spare: [Unstruck<T>; PARTNERS_BEFORE_PACKING.len()],
    level: Level,
}

/// The monomials whose S-pair with a new one is not yet ruled out.
struct Unstruck<T> {
    exponents: Buffer<T>,
    rules: Buffer<usize>,
    degrees: Buffer<T>,
}

impl<T: Exponent> Unstruck<T> {
    /// Copies them from `blocks`, and returns where `wanted` now is.
    #[inline(always)]
    fn pack<S: Simd>(
        &mut self,
        blocks: Blocks<S, T>,
        rules: &[usize],
        degrees: &[T],
        wanted: usize,
        control: &Control,
    ) -> Result<usize> {
        self.rules.pad(degrees.len(), 0, control)?;
        let mut count = 0;
        blocks.for_each_unstruck(degrees, |slot| (self.rules[count], count) = (slot, count + 1));
        let room = count.next_multiple_of(T::WIDTH);
        let place = self.rules[..count].partition_point(|&own| own < wanted);
        self.exponents.clear();
        self.exponents.extend(repeat_n(T::MAX, room * blocks.variables))?;
        self.degrees.clear();
        self.degrees.extend(repeat_n(T::MAX, room))?;
        for (new, slot) in self.rules[..count].iter_mut().enumerate() {
            let block = &mut self.exponents[new / T::WIDTH * T::WIDTH * blocks.variables..];
            for (vector, exponent) in block.chunks_exact_mut(T::WIDTH).zip(blocks.monomial(*slot)) {
                vector[new % T::WIDTH] = exponent;
            }
            (self.degrees[new], *slot) = (degrees[*slot], rules[*slot]);
        }
        control.tick(count * blocks.variables)?;
        Ok(place)
    }
}

const WHAT: &str = "the leads of a Gröbner basis";

impl<T: Exponent> Leads<T> {
    fn new(variables: usize, control: &Control) -> Self {
        Self {
            variables,
            exponents: control.buffer(WHAT),
            rules: control.buffer(WHAT),
            degrees: control.buffer(WHAT),
            factor: control.buffer(WHAT),
            spare: std::array::from_fn(|_| Unstruck {
                exponents: control.buffer(WHAT),
                rules: control.buffer(WHAT),
                degrees: control.buffer(WHAT),
            }),
            level: control.vector_unit().level,
        }
    }

    fn widen<Wider: Exponent>(&self, control: &Control) -> Result<Leads<Wider>> {
        let mut wider = Leads::new(self.variables, control);
        for (slot, &rule) in self.rules.iter().enumerate() {
            let lead = (0..self.variables).map(|variable| self.exponent(slot, variable).into());
            wider.push(lead, rule, control)?;
        }
        Ok(wider)
    }

    fn scan_cost(&self) -> usize {
        16 + self.exponents.len() / T::WIDTH
    }

    #[inline(always)]
    fn place(&self, slot: usize, variable: usize) -> usize {
        (slot / T::WIDTH * self.variables + variable) * T::WIDTH + slot % T::WIDTH
    }

    #[inline(always)]
    fn exponent(&self, slot: usize, variable: usize) -> T {
        self.exponents[self.place(slot, variable)]
    }

    #[inline(always)]
    fn set(&mut self, slot: usize, variable: usize, exponent: T) {
        let place = self.place(slot, variable);
        self.exponents[place] = exponent;
    }

    fn push(
        &mut self,
        lead: impl Iterator<Item = i64>,
        rule: usize,
        control: &Control,
    ) -> Result<()> {
        let slot = self.rules.len();
        if slot == self.degrees.len() {
            // The two grow together or not at all, since a stopped search may be resumed.
            self.degrees.reserve(T::WIDTH)?;
            self.exponents.extend(repeat_n(T::MAX, T::WIDTH * self.variables))?;
            self.degrees.extend(repeat_n(T::MAX, T::WIDTH))?;
            control.tick(4 * self.variables)?;
        }
        for (variable, exponent) in lead.enumerate() {
            self.set(slot, variable, T::clamped(exponent));
        }
        self.rules.push(rule)
    }

    fn remove(&mut self, slot: usize) {
        self.rules.swap_remove(slot);
        let last = self.rules.len();
        for variable in 0..self.variables {
            self.set(slot, variable, self.exponent(last, variable));
            self.set(last, variable, T::MAX);
        }
    }

    fn find_divisor(&self, monomial: &[i64]) -> Option<usize> {
        let (variables, exponents) = (self.variables, &*self.exponents);
        let slot = dispatch!(self.level, simd => {
            Blocks { simd, variables, exponents }.find_divisor(monomial)
        });
        slot.map(|slot| self.rules[slot])
    }

    /// Finds the rules with which `lead` must form S-pairs, and drops its multiples.
    #[inline(always)]
    fn meet<S: Simd>(
        &mut self,
        simd: S,
        lead: &[i64],
        partners: &mut Buffer<usize>,
        control: &Control,
    ) -> Result<()> {
        let variables = self.variables;
        partners.clear();
        self.factor.pad(variables, (0, T::ZERO), control)?;
        let own = || lead.iter().map(|&exponent| (T::clamped(exponent), 0));
        let blocks = Blocks { simd, variables, exponents: &self.exponents };
        let (factor, degrees) = (&mut *self.factor, &mut *self.degrees);
        let len = gather(own(), factor);
        let mut next = blocks.quotient_degrees(&factor[..len], degrees);
        // The first S-pairs rule out most others, so the rest are copied to a shorter list.
        let (mut blocks, mut rules, mut degrees) = (blocks, &*self.rules, degrees);
        let mut spare = self.spare.iter_mut();
        while let Some(slot) = next {
            partners.push(rules[slot])?;
            let len = gather(blocks.monomial(slot).zip(lead.iter().copied()), factor);
            next = blocks.strike_multiples(&factor[..len], degrees);
            control.tick(30 + blocks.exponents.len() / T::WIDTH)?;
            if PARTNERS_BEFORE_PACKING.contains(&partners.len())
                && degrees.len() >= BLOCKS_FOR_PACKING * T::WIDTH
                && let Some((slot, rest)) = next.zip(spare.next())
            {
                next = Some(rest.pack(blocks, rules, degrees, slot, control)?);
                (blocks.exponents, rules, degrees) =
                    (&rest.exponents, &rest.rules, &mut rest.degrees);
            }
        }
        let len = gather(own(), factor);
        while let Some(slot) = (Blocks { simd, variables, exponents: &self.exponents })
            .find_multiple(&self.factor[..len])
            .filter(|&slot| slot < self.rules.len())
        {
            self.remove(slot);
            control.tick(self.scan_cost())?;
        }
        Ok(())
    }
}

/// Puts the variables whose exponent exceeds its floor at the front of `factor`, and counts them.
/// A branch here would be mispredicted.
#[inline(always)]
fn gather<T: Exponent>(exponents: impl Iterator<Item = (T, i64)>, factor: &mut Factor<T>) -> usize {
    let mut len = 0;
    for (variable, (exponent, floor)) in exponents.enumerate() {
        factor[len] = (variable, exponent);
        len += usize::from(exponent.into() > floor);
    }
    len
}
