//! Leading monomials, or leads, as exponent vectors with weights (docs/algorithms/catenary.md). The catenary
//! or tame degree of n is the greatest, over the factorizations a of n, of the least weight of a lead ≤ a.

use crate::structures::lattice::{Completion, Ideal, Moves, Relations};
use crate::structures::prelude::*;

pub(crate) const WHAT: &str = "the weighted leads";

pub(crate) struct WeightedLeads {
    width: usize,
    exponents: Buffer<i64>,
    pub weights: Buffer<i64>,
}
keep_fields!(WeightedLeads: exponents, weights);

impl WeightedLeads {
    pub(crate) fn new(width: usize, control: &Control) -> Self {
        Self { width, exponents: control.buffer(WHAT), weights: control.buffer(WHAT) }
    }

    pub(crate) fn push(&mut self, lead: &[i64], weight: i64) -> Result<()> {
        self.exponents.append(lead)?;
        self.weights.push(weight)
    }

    pub(crate) fn lead(&self, number: usize) -> &[i64] {
        &self.exponents[number * self.width..][..self.width]
    }

    /// The leads for the catenary degree, right for the elements of degree up to `limit`.
    ///
    /// The binomials of length at most c in a Gröbner basis generate the steps of distance at most c.
    /// Completing them, with no common factor cancelled, leaves one normal form in each class of such
    /// steps. The leading monomials that appear at that level get the weight c.
    pub(crate) fn for_catenary(moves: &Moves, limit: i128, control: &Control) -> Result<Self> {
        let basis = moves.groebner(Order::Length, limit, control)?;
        let with_length = |&number: &usize| (basis.rule(number).lead.iter().sum::<i64>(), number);
        let by_length = basis.minimal_numbers().iter().map(with_length);
        let mut by_length = control.collected(WHAT, by_length)?;
        by_length.make_set(control)?;

        let mut leads = Self::new(moves.grading.len(), control);
        let mut steps =
            Completion::new(&moves.grading, Order::Length, Ideal::AsGiven, limit, control)?;
        let mut vector = control.buffer(WHAT);
        for level in by_length.chunk_by(|a, b| a.0 == b.0) {
            let known = steps.rules_made();
            for &(_, number) in level {
                // The two sides share no variable, so their difference determines the binomial.
                vector.clear();
                vector.extend(basis.rule(number).as_move())?;
                steps.add_move(&vector)?;
            }
            steps.complete(control)?;
            for &number in steps.minimal_numbers().iter().filter(|&&number| number >= known) {
                leads.push(steps.rule(number).lead, level[0].0)?;
            }
            control.tick(steps.minimal_numbers().len())?;
        }
        Ok(leads)
    }

    /// The lead t^j x^a of the padded basis gives a the weight j. Δ(x) is the set of positive least
    /// weights below the factorizations of x.
    pub(crate) fn for_delta(relations: Relations, control: &Control) -> Result<Self> {
        let basis = relations.padded_basis(control)?;
        let mut padded = control.collected(WHAT, basis.0.minimal_rules().map(|rule| rule.lead))?;
        padded.make_set(control)?;
        let mut leads = Self::new(relations.count(), control);
        padded.iter().try_for_each(|lead| leads.push(&lead[1..], lead[0]))?;
        Ok(leads)
    }
}
