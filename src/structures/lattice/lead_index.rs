//! The minimal leading monomials of a rewriting system, laid out for the vector kernels.

use fearless_simd::{Level, dispatch};

use super::leads::{AnyLeads, Leads, WHAT};
use super::partners::Partners;
use super::slices::Slices;
use crate::kernel::monomials::Blocks;
use crate::structures::prelude::*;

/// The monomials, each in a slot with the number of its rule, in the narrowest integers that hold them.
pub(crate) struct LeadIndex {
    pub(super) leads: AnyLeads,
    pub(super) level: Level,
    /// The same monomials, once there have been many.
    pub(super) slices: Option<Slices>,
    /// The number of monomials at which the slices are next considered.
    slices_from: usize,
    rules: Buffer<usize>,
    /// What [`Self::insert`] works in.
    scratch: Option<Partners>,
}

impl Keep for LeadIndex {
    fn charges(&mut self, visit: &mut dyn FnMut(&mut Charge)) {
        at_any_width!(&mut self.leads, own => [&mut own.exponents, &mut own.degrees].map(|own| visit(own.charge())));
        self.slices.iter_mut().for_each(|slices| slices.charges(visit));
        visit(self.rules.charge());
        self.scratch = None;
    }
}

impl LeadIndex {
    pub(crate) fn new(variables: usize, control: &Control) -> Self {
        Self {
            leads: ByWidth::Narrow(Leads::new(variables, control)),
            level: control.vector_unit().level,
            slices: None,
            slices_from: LEADS_BEFORE_SLICES,
            rules: control.buffer(WHAT),
            scratch: None,
        }
    }

    pub(crate) fn rules(&self) -> &[usize] {
        &self.rules
    }

    pub(super) fn monomials(&self) -> (&AnyLeads, Option<&Slices>, Level) {
        (&self.leads, self.slices.as_ref(), self.level)
    }

    /// The work of one search.
    pub(crate) fn search_cost(&self) -> usize {
        let scan = || at_any_width!(&self.leads, leads => 16 + size_of_val(&*leads.exponents) / 64);
        self.slices.as_ref().map_or_else(scan, Slices::search_cost)
    }

    /// The first rule whose leading monomial divides `monomial`.
    pub(crate) fn find_divisor(&self, monomial: &[i64]) -> Option<usize> {
        self.find_divisor_from(0, monomial)
    }

    /// The same, where none before the slot `from` does.
    pub(super) fn find_divisor_from(&self, from: usize, monomial: &[i64]) -> Option<usize> {
        let slot = match &self.slices {
            None => at_any_width!(&self.leads, Leads { variables, exponents, .. } => {
                dispatch!(self.level, simd => {
                    Blocks { simd, variables: *variables, exponents }.find_divisor(monomial)
                })
            }),
            Some(slices) => {
                let divides =
                    |slot| at_any_width!(&self.leads, leads => leads.divides(slot, monomial));
                dispatch!(self.level, simd => slices.find_divisor(simd, (monomial, from), divides, Some))
            }
        };
        slot.map(|slot| self.rules[slot])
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
        let mut own = self.scratch.take().unwrap_or_else(|| Partners::new(control));
        self.widen_for(lead, control)?;
        own.find(self.monomials(), lead, self.rules.len(), control)?;
        partners.clear();
        partners.extend(own.slots.iter().map(|&slot| self.rules[slot]))?;
        self.push(lead, rule, control)?;
        own.multiples.sort_unstable();
        own.multiples.iter().rev().try_for_each(|&slot| self.remove(slot, control))?;
        self.scratch = Some(own);
        Ok(())
    }

    fn widen_for(&mut self, lead: &[i64], control: &Control) -> Result<()> {
        let (degree, len) = (length(lead), self.rules.len());
        if degree >= i16::MAX.into()
            && let ByWidth::Narrow(leads) = &self.leads
        {
            self.leads = ByWidth::Medium(leads.widen(len, control)?);
        }
        if degree >= i32::MAX.into()
            && let ByWidth::Medium(leads) = &self.leads
        {
            self.leads = ByWidth::Wide(leads.widen(len, control)?);
        }
        if degree >= i64::MAX.into() {
            return Err(Error::Overflow("the length of a rule of a Gröbner basis"));
        }
        Ok(())
    }

    /// Puts a monomial in the next slot. A failure changes no answer, since a stopped search may be resumed.
    pub(crate) fn push(&mut self, lead: &[i64], rule: usize, control: &Control) -> Result<()> {
        let slot = self.rules.len();
        self.widen_for(lead, control)?;
        self.rules.reserve(1)?;
        if self.slices.is_none() && slot >= self.slices_from {
            control.tick(2 * slot * lead.len())?;
            self.slices_from = at_any_width!(&self.leads, leads => {
                Slices::pay_from((0..slot).flat_map(|earlier| leads.monomial(earlier)))
            });
            if slot >= self.slices_from {
                self.make_slices(control)?;
            }
        }
        at_any_width!(&mut self.leads, leads => {
            leads.make_room(slot, control)?;
            if let Some(slices) = &mut self.slices {
                slices.push(lead.iter().copied(), control)?;
            }
            leads.set(slot, lead.iter().copied());
        });
        self.rules.push(rule)
    }

    pub(super) fn make_slices(&mut self, control: &Control) -> Result<()> {
        at_any_width!(&self.leads, leads => {
            let mut slices = Slices::new(leads.variables, control);
            (0..self.rules.len()).try_for_each(|slot| slices.push(leads.monomial(slot), control))?;
            self.slices = Some(slices);
        });
        Ok(())
    }

    /// The last monomial takes the slot.
    pub(super) fn remove(&mut self, slot: usize, control: &Control) -> Result<()> {
        let last = self.rules.len() - 1;
        at_any_width!(&mut self.leads, leads => {
            if let Some(slices) = &mut self.slices {
                slices.swap_remove(slot, [slot, last].map(|own| leads.monomial(own)), control)?;
            }
            leads.move_to(slot, last);
        });
        self.rules.swap_remove(slot);
        Ok(())
    }
}
