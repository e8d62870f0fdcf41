//! The choice of the modulus, and of Buchberger's algorithm or integer programs: all take turns.
//!
//! On a skewed lattice, one modulus can have a dozen leading monomials and another a billion, and
//! Buchberger's algorithm can pass through a billion rules on its way to a dozen.

use super::probe::Probe;
use super::rules::Rules;
use super::sieve::sieve;
use super::totals::Totals;
use super::{WHAT, attempt};
use crate::structures::prelude::*;

/// A Gröbner basis for one of `moduli`, of which the first is favoured.
pub(super) fn complete_rules(
    generators: &[i64],
    basis: &[i64],
    moduli: &[usize],
    control: &Control,
) -> Result<(Rules, Totals)> {
    let new_rules = |modulus| Rules::new(generators, modulus, control);
    let mut turns =
        control.collected(WHAT, moduli.iter().map(|&modulus| (modulus, None::<Probe>)))?;
    let expected_leads = LEADS_GROWTH.powi(generators.len() as i32 - 2);
    let most_leads = BOXES_SPREAD * expected_leads;
    let mut allowance = BOXES_FIRST_TURN;
    loop {
        let turn = |rank| allowance.saturating_mul(if rank == 0 { moduli.len() as u64 } else { 1 });
        for (rank, (modulus, probe)) in turns.iter().enumerate() {
            // The favoured modulus goes on for as long as its leading monomials justify the work.
            let earned = |leads: usize| {
                let leads = (leads as f64).min(most_leads);
                let earned = leads * SIEVE_PER_LEAD.at(leads) * BOXES_SPREAD;
                turn(rank).saturating_add(if rank == 0 { earned as u64 } else { 0 })
            };
            let known = probe.iter().flat_map(|probe| probe.found());
            if let Some(mut rules) = sieve(new_rules(*modulus)?, known, basis, earned, control)?
                && let Some(totals) = Totals::of(&mut rules, control)?
            {
                return Ok((rules, totals));
            }
        }
        let mut refusals = 0;
        for (rank, (modulus, slot)) in turns.iter_mut().enumerate() {
            let mut probe =
                slot.take().map_or_else(|| Probe::new(new_rules(*modulus)?, control), Ok)?;
            match attempt(turn(rank), control, || probe.finish(control))? {
                Ok(totals) => return Ok((probe.rules, totals)),
                Err(Error::TrialOver) => {}
                Err(refusal) if refusals + 1 == moduli.len() => return Err(refusal),
                Err(_) => refusals += 1,
            }
            *slot = Some(probe);
        }
        allowance = allowance.saturating_mul(2);
    }
}

/// The positions of the generators, best modulus first: those that the shortest relations use, and
/// among those the two ends. The relations of `basis` come about shortest first.
pub(super) fn rank_moduli(basis: &[i64], positions: &mut [usize]) {
    let width = positions.len();
    positions.iter_mut().zip(0..).for_each(|(position, own)| *position = own);
    positions.sort_unstable_by_key(|&position| {
        let first_use = basis.chunks_exact(width).position(|relation| relation[position] != 0);
        (first_use, (position + 1) % width > 1, position)
    });
}
