//! The minimal leads of a rewriting system, laid out for the vector kernels.

use crate::control::Buffer;
use crate::kernel::monomials::{self, Exponents};
use crate::kernel::{LANES, Lane, Simd};
use crate::{Control, Error, Result};

/// The leads, each with the number of its rule. It moves to wider lanes when a lead needs them.
pub(super) enum LeadIndex {
    Narrow(Leads<i16>),
    Medium(Leads<i32>),
    Wide(Leads<i64>),
}

macro_rules! with_leads {
    ($index:expr, $leads:ident => $body:expr) => {
        match $index {
            LeadIndex::Narrow($leads) => $body,
            LeadIndex::Medium($leads) => $body,
            LeadIndex::Wide($leads) => $body,
        }
    };
}

impl LeadIndex {
    pub(super) fn new(variables: usize, control: &Control) -> Self {
        Self::Narrow(Leads::new(variables, control))
    }

    pub(super) fn rules(&self) -> &[usize] {
        with_leads!(self, leads => &leads.rules)
    }

    /// The work of one search.
    pub(super) fn search_cost(&self) -> usize {
        with_leads!(self, leads => 16 + leads.blocks.len())
    }

    /// A rule whose lead divides `monomial`.
    pub(super) fn find_divisor(&self, monomial: &[i64]) -> Option<usize> {
        with_leads!(self, leads => leads.find_divisor(monomial))
    }

    /// Adds a lead that no other divides, and drops its multiples. First lists in `partners`
    /// one rule for each minimal `lcm(other, lead)`: the other critical pairs follow from those.
    pub(super) fn insert(
        &mut self,
        lead: &[i64],
        rule: usize,
        partners: &mut Buffer<usize>,
        control: &Control,
    ) -> Result<()> {
        let degree: i128 = lead.iter().copied().map(i128::from).sum();
        loop {
            *self = match &*self {
                Self::Narrow(leads) if degree >= i16::MAX.into() => {
                    Self::Medium(leads.widen(control)?)
                }
                Self::Medium(leads) if degree >= i32::MAX.into() => {
                    Self::Wide(leads.widen(control)?)
                }
                Self::Wide(_) if degree >= i64::MAX.into() => {
                    return Err(Error::Overflow("the length of a rule of a Gröbner basis"));
                }
                _ => break,
            };
        }
        with_leads!(self, leads => {
            leads.simd.run(#[inline(always)] || leads.meet(lead, partners, control))?;
            leads.push(lead.iter().copied(), rule, control)
        })
    }
}

pub(super) struct Leads<T> {
    variables: usize,
    blocks: Buffer<Exponents<T>>,
    rules: Buffer<usize>,
    degrees: Buffer<Exponents<T>>,
    factor: Buffer<(usize, i64)>,
    simd: Simd,
}

const WHAT: &str = "the leads of a Gröbner basis";

impl<T: Lane> Leads<T> {
    fn new(variables: usize, control: &Control) -> Self {
        Self {
            variables,
            blocks: control.buffer(WHAT),
            rules: control.buffer(WHAT),
            degrees: control.buffer(WHAT),
            factor: control.buffer(WHAT),
            simd: control.vector_unit(),
        }
    }

    fn widen<Wider: Lane>(&self, control: &Control) -> Result<Leads<Wider>> {
        let mut wider = Leads::new(self.variables, control);
        for (slot, &rule) in self.rules.iter().enumerate() {
            wider.push(
                (0..self.variables).map(|variable| self.exponent(slot, variable).into()),
                rule,
                control,
            )?;
        }
        Ok(wider)
    }

    #[inline(always)]
    fn exponent(&self, slot: usize, variable: usize) -> T {
        self.blocks[slot / LANES * self.variables + variable][slot % LANES]
    }

    #[inline(always)]
    fn set(&mut self, slot: usize, variable: usize, exponent: T) {
        self.blocks[slot / LANES * self.variables + variable][slot % LANES] = exponent;
    }

    fn push(
        &mut self,
        lead: impl Iterator<Item = i64>,
        rule: usize,
        control: &Control,
    ) -> Result<()> {
        let slot = self.rules.len();
        self.blocks.pad((slot / LANES + 1) * self.variables, [T::MAX; LANES], control)?;
        self.degrees.pad(slot / LANES + 1, [T::MAX; LANES], control)?;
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
        let slot = self.simd.run(
            #[inline(always)]
            || monomials::find_divisor(&self.blocks, monomial),
        );
        slot.map(|slot| self.rules[slot])
    }

    /// Finds the partners of a new lead, and drops its multiples.
    #[inline(always)]
    fn meet(
        &mut self,
        lead: &[i64],
        partners: &mut Buffer<usize>,
        control: &Control,
    ) -> Result<()> {
        partners.clear();
        monomials::quotient_degrees(&self.blocks, lead, &mut self.degrees);
        while let Some(slot) = monomials::least_degree(&self.degrees) {
            partners.push(self.rules[slot])?;
            self.factor.clear();
            for (variable, &own) in lead.iter().enumerate() {
                let other = self.exponent(slot, variable).into();
                if other > own {
                    self.factor.push((variable, other))?;
                }
            }
            monomials::strike_multiples(
                &self.blocks,
                self.variables,
                &self.factor,
                &mut self.degrees,
            );
            control.tick(40 + self.blocks.len())?;
        }
        self.factor.clear();
        for (variable, &exponent) in lead.iter().enumerate() {
            if exponent > 0 {
                self.factor.push((variable, exponent))?;
            }
        }
        while let Some(slot) =
            monomials::find_multiple(&self.blocks, self.variables, self.rules.len(), &self.factor)
        {
            self.remove(slot);
            control.tick(self.blocks.len())?;
        }
        Ok(())
    }
}
