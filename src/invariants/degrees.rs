//! The choice between thresholds and listing, for the degrees of elements.

use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::tame::leads::leads_towards;
use crate::containers::cursor::Cursor;
use crate::structures::degrees::boxes::Boxes;
use crate::structures::degrees::leads::WeightedLeads;
use crate::structures::degrees::thresholds::{DegreeCursor, Thresholds};
use crate::structures::lattice::{self, Moves};
use crate::structures::lengths::Lengths;
use crate::structures::membership::apery_work;
use crate::{Control, Method, Result, Semigroup};

/// The thresholds never cost less than this.
pub(super) const LEAST_THRESHOLD_WORK: u64 = 15_000;

/// The most work spent on counting factorizations in order to choose a method.
const JUDGING_WORK: u64 = 50_000;

/// Up to this many generators, saturation finds the relations sooner than the Apéry set does.
const FEW_GENERATORS: usize = 6;

#[derive(Clone, Copy)]
pub(super) enum Degree {
    Catenary,
    Tame,
}

impl Semigroup {
    pub(super) fn degree_of(&self, degree: Degree, n: &BigInt, control: &Control) -> Result<i64> {
        let count = |total: &mut u64| {
            // Two generators aside, counting this far would take longer than the thresholds.
            *total = if n.bits() < 126 {
                self.listing_work(degree, &self.denumerant(n.clone(), control)?)
            } else {
                u64::MAX
            };
            Ok(())
        };
        match self.thresholds_if_cheaper(degree, n, count, control)? {
            Some(thresholds) if *n >= BigInt::ZERO => thresholds.at(n, control),
            _ => self.degree_by_listing(degree, n.clone(), control),
        }
    }

    pub(super) fn degree_cursor(
        &self,
        degree: Degree,
        range: RangeInclusive<i64>,
        control: &Control,
    ) -> Result<Route<'_>> {
        let (first, last) = (*range.start(), *range.end());
        let count = |total: &mut u64| {
            self.for_each_denumerant(range.clone(), control, |_, count| {
                *total = total.saturating_add(self.listing_work(degree, &count));
                Ok(())
            })
        };
        Ok(match self.thresholds_if_cheaper(degree, &last.into(), count, control)? {
            Some(thresholds) => Route::Thresholds(thresholds.cursor(first, control)?),
            None => Route::Listing(self, degree, first),
        })
    }

    /// About the work of comparing this many factorizations.
    fn listing_work(&self, degree: Degree, count: &BigInt) -> u64 {
        let (count, width) = (count.to_u64().unwrap_or(u64::MAX), self.generators().len() as u64);
        let comparisons = match degree {
            Degree::Catenary => count / 3 + 4,
            Degree::Tame => (count.isqrt() + 4) * width,
        };
        count.saturating_mul(comparisons).saturating_mul(2 + width).saturating_add(500)
    }

    /// The thresholds up to `last`, unless they cost more than `count` says that listing does.
    fn thresholds_if_cheaper(
        &self,
        degree: Degree,
        last: &BigInt,
        count: impl Fn(&mut u64) -> Result<()>,
        control: &Control,
    ) -> Result<Option<Thresholds>> {
        let limit = last.max(&BigInt::ZERO).to_i128().unwrap_or(i128::MAX);
        let thresholds = || self.thresholds(degree, limit, control);
        match control.chosen_method() {
            Method::Listing => return Ok(None),
            Method::Lattice => return thresholds().map(Some),
            Method::Auto => {}
            method => return Err(method.refused_for("catenary or tame degrees")),
        }
        let listing_within = |allowance| {
            let mut listing = 0;
            Ok(control
                .trial(allowance, || count(&mut listing))?
                .map(|()| listing)
                .filter(|&work| work < u64::MAX))
        };
        // Most calls end in one of these two brief trials.
        let mut listing = listing_within(JUDGING_WORK)?;
        if listing.is_none() {
            if let Some(thresholds) = control.trial(100 * JUDGING_WORK, thresholds)? {
                return Ok(Some(thresholds));
            }
            listing = listing_within(400 * JUDGING_WORK)?;
        }
        match listing {
            Some(..LEAST_THRESHOLD_WORK) => Ok(None),
            Some(work) => control.trial(work, thresholds),
            None => thresholds().map(Some),
        }
    }

    fn degree_by_listing(&self, degree: Degree, n: BigInt, control: &Control) -> Result<i64> {
        let factorizations = control.as_one_step(|| self.factorizations(n, control))?;
        match degree {
            Degree::Catenary => factorizations.catenary_degree(control),
            Degree::Tame => factorizations.tame_degree(control),
        }
    }

    /// Right for the integers up to `limit`.
    pub(super) fn thresholds(
        &self,
        degree: Degree,
        limit: i128,
        control: &Control,
    ) -> Result<Thresholds> {
        let all = self.generators();
        let generators =
            &all[..all.partition_point(|&generator| i128::from(generator) <= limit).max(1)];
        lattice::check_variables(generators.len())?;
        let mut boxes = Boxes::new(generators, limit, control)?;
        match degree {
            Degree::Catenary => {
                let few = generators.len() <= FEW_GENERATORS
                    || generators.len() < all.len()
                    || apery_work(all) > 1 << 22;
                let moves = if few {
                    Moves::of(generators, 1, control)?
                } else {
                    self.presentation_moves(control)?
                };
                boxes.add(&WeightedLeads::for_catenary(&moves, limit, control)?, control)?;
            }
            Degree::Tame if generators.len() > 1 => {
                let mut lengths = Lengths::new(generators, i64::MAX, Method::Auto, control)?;
                for target in 0..generators.len() {
                    boxes.add(
                        &leads_towards(generators, target, limit, &mut lengths, control)?,
                        control,
                    )?;
                }
            }
            Degree::Tame => {}
        }
        boxes.finish(control)
    }

    fn presentation_moves(&self, control: &Control) -> Result<Moves> {
        let grading = control.copied("the grading", self.generators())?;
        let mut vectors = control.buffer("the minimal presentation");
        for relation in control.as_one_step(|| self.minimal_presentation(control))?.iter() {
            let (left, right) = relation.split_at(grading.len());
            vectors.extend(left.iter().zip(right).map(|(left, right)| left - right))?;
        }
        Ok(Moves { grading, vectors })
    }
}

pub(super) enum Route<'a> {
    Thresholds(DegreeCursor),
    /// With the next integer.
    Listing(&'a Semigroup, Degree, i64),
}

impl Cursor for Route<'_> {
    fn fill(&mut self, out: &mut [i64], control: &Control) -> Result<()> {
        match self {
            Self::Thresholds(cursor) => cursor.fill(out, control),
            Self::Listing(semigroup, degree, next) => out.iter_mut().try_for_each(|value| {
                *value = semigroup.degree_by_listing(*degree, (*next).into(), control)?;
                *next = next.saturating_add(1);
                control.tick(400)
            }),
        }
    }
}
