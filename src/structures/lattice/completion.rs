//! Buchberger's algorithm for binomials that are homogeneous in a positive grading.

use super::lead_index::LeadIndex;
use crate::structures::prelude::*;

pub(crate) const OVERFLOW: Error = Error::Overflow("an exponent of a Gröbner basis");

/// What may be done with a binomial whose two sides share a variable.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ideal {
    /// Nothing: the result generates exactly the ideal of the input.
    AsGiven,
    /// Cancel it: the result lies between the input's ideal and the lattice ideal.
    Saturating,
    /// Drop the binomial. The input generates the lattice ideal, so the binomial is a multiple of
    /// one of lower degree, which the finished basis reduces to zero by induction on the degree.
    Saturated,
}

/// The rewriting of any multiple of `lead`, by swapping `lead` for `trail`.
#[derive(Clone, Copy)]
pub(crate) struct Rule<'a> {
    pub lead: &'a [i64],
    pub trail: &'a [i64],
}

impl Rule<'_> {
    /// The leading exponents less the trailing ones.
    pub(crate) fn as_move(&self) -> impl ExactSizeIterator<Item = i64> {
        self.lead.iter().zip(self.trail).map(|(lead, trail)| lead - trail)
    }
}

/// An S-pair or an input that waits to be reduced, as one integer that compares by degree first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Pending(u128);

impl Pending {
    /// `sources` are the two rules of an S-pair, or [`INPUT`] and the number of an input.
    #[inline]
    pub(crate) fn new(degree: i128, sources: [u32; 2]) -> Self {
        // The bits of a positive float order as it does.
        let rounded = to_float(degree);
        let [first, second] = sources.map(u128::from);
        Self(u128::from(rounded.to_bits()) << 64 | first << 32 | second)
    }

    pub(crate) fn source(number: usize) -> Result<u32> {
        let too_many = || limit!("a Gröbner basis is past the fixed limit of 2^32 rules");
        u32::try_from(number).ok().filter(|&number| number != INPUT).ok_or_else(too_many)
    }

    pub(crate) fn sources(self) -> [u32; 2] {
        [(self.0 >> 32) as u32, self.0 as u32]
    }
}

const INPUT: u32 = u32::MAX;

/// A rewriting system that can be made confluent, extended, and made confluent again.
pub(crate) struct Completion {
    grading: Buffer<i64>,
    order: Order,
    ideal: Ideal,
    /// Binomials of a greater degree are ignored.
    limit: i128,
    /// The two sides of each input.
    inputs: Buffer<i64>,
    /// The leading and the trailing monomial of each rule ever made.
    rules: Buffer<i64>,
    minimal: LeadIndex,
    pending: Queue<Pending>,
}

keep_fields!(Completion: grading, inputs, rules, minimal, pending);

impl Completion {
    pub(crate) fn new(
        grading: &[i64],
        order: Order,
        ideal: Ideal,
        limit: i128,
        control: &Control,
    ) -> Result<Self> {
        super::check_variables(grading.len())?;
        Ok(Self {
            grading: control.copied("the grading", grading)?,
            order,
            ideal,
            limit,
            inputs: control.buffer("the input of a Gröbner basis"),
            rules: control.buffer("a Gröbner basis"),
            minimal: LeadIndex::new(grading.len(), control),
            pending: Queue::new("the critical pairs of a Gröbner basis", control),
        })
    }

    /// Adds the binomial of the positive and the negative part of `vector`.
    pub(crate) fn add_move(&mut self, vector: &[i64]) -> Result<()> {
        let number = self.inputs.len() / (2 * vector.len());
        self.inputs.extend(side(vector, 1))?;
        self.inputs.extend(side(vector, -1))?;
        self.enqueue(weighted_sum(side(vector, 1), &self.grading), INPUT, number)
    }

    fn enqueue(&mut self, degree: i128, first: u32, second: usize) -> Result<()> {
        if degree > self.limit {
            return Ok(());
        }
        self.pending.push(Pending::new(degree, [first, Pending::source(second)?]))
    }

    /// The rules made so far, the superseded ones included. Rules are numbered from 0.
    pub(crate) fn rules_made(&self) -> usize {
        self.rules.len() / (2 * self.grading.len())
    }

    pub(crate) fn rule(&self, number: usize) -> Rule<'_> {
        let width = self.grading.len();
        let (lead, trail) = self.rules[2 * width * number..][..2 * width].split_at(width);
        Rule { lead, trail }
    }

    /// The numbers of the rules whose leading monomials are minimal.
    pub(crate) fn minimal_numbers(&self) -> &[usize] {
        self.minimal.rules()
    }

    pub(crate) fn minimal_rules(&self) -> impl ExactSizeIterator<Item = Rule<'_>> {
        self.minimal.rules().iter().map(|&number| self.rule(number))
    }

    /// The number of the rule that reduction applies to `monomial`.
    pub(crate) fn reducer(&self, monomial: &[i64], control: &Control) -> Result<Option<usize>> {
        control.tick(self.minimal.search_cost() + 4 * monomial.len())?;
        Ok(self.minimal.find_divisor(monomial))
    }

    /// Applies one rule as often as it applies. Returns whether any did.
    fn rewrite(&self, monomial: &mut [i64], control: &Control) -> Result<bool> {
        let Some(number) = self.reducer(monomial, control)? else { return Ok(false) };
        let Rule { lead, trail } = self.rule(number);
        let mut repeats = i64::MAX;
        for ((&own, &lead), &trail) in monomial.iter().zip(lead).zip(trail) {
            if lead > trail {
                repeats = if own - lead < lead - trail {
                    0
                } else {
                    repeats.min((own - lead) / (lead - trail))
                };
            }
        }
        for ((own, &lead), &trail) in monomial.iter_mut().zip(lead).zip(trail) {
            let change = (trail - lead).checked_mul(repeats + 1);
            *own = change.and_then(|change| own.checked_add(change)).ok_or(OVERFLOW)?;
        }
        Ok(true)
    }

    /// Brings `monomial` to normal form, in a system that generates the lattice ideal.
    ///
    /// A few rules can apply in a cycle for a very long time. The sum of the latest steps is itself
    /// a relation that lowers the monomial, so it is repeated for as long as the exponents allow.
    pub(crate) fn normalize(&self, monomial: &mut [i64], control: &Control) -> Result<()> {
        let mut earlier = control.copied("a monomial", monomial)?;
        let mut steps = 0u64;
        while self.rewrite(monomial, control)? {
            let falling = monomial.iter().zip(earlier.iter()).filter(|(now, before)| now < before);
            let repeats = falling.map(|(now, before)| now / (before - now)).min().unwrap_or(0);
            for (now, before) in monomial.iter_mut().zip(earlier.iter()) {
                let change = (*now - before).checked_mul(repeats);
                *now = change.and_then(|change| now.checked_add(change)).ok_or(OVERFLOW)?;
            }
            steps += 1;
            if repeats > 0 || steps.is_power_of_two() {
                earlier.copy_from_slice(monomial);
            }
        }
        Ok(())
    }

    /// Makes the system confluent, lowest degree first.
    pub(crate) fn complete(&mut self, control: &Control) -> Result<()> {
        self.complete_up_to(i128::MAX, control)
    }

    /// Makes it confluent up to `degree`, and perhaps a little further.
    pub(super) fn complete_up_to(&mut self, degree: i128, control: &Control) -> Result<()> {
        let last = Pending::new(degree, [u32::MAX; 2]);
        let width = self.grading.len();
        let mut sides = control.zeroed("a binomial", 2 * width)?;
        let mut partners = control.buffer("the critical pairs of a Gröbner basis");
        while self.pending.least().is_some_and(|next| next <= last)
            && let Some([first, second]) = self.pending.pop().map(Pending::sources)
        {
            control.tick(60)?;
            if first == INPUT {
                sides.copy_from_slice(&self.inputs[2 * width * second as usize..][..2 * width]);
            } else {
                self.write_critical_pair(first as usize, second as usize, &mut sides)?;
            }
            let (a, b) = sides.split_at_mut(width);
            if self.reduce(a, b, control)? {
                let (lead, trail) = if self.order.compare(a, b).is_gt() { (a, b) } else { (b, a) };
                self.add_rule(Rule { lead, trail }, &mut partners, control)?;
                if self.ideal == Ideal::Saturating {
                    for &partner in partners.iter() {
                        self.leap_ahead(partner, &mut sides[..width])?;
                    }
                }
                control.report("a Gröbner basis", self.rules_made() as u64, 0);
            }
        }
        Ok(())
    }

    /// A long rule can be superseded by one slightly shorter, again and again. If the latest rule
    /// has just superseded `partner`, this adds the end of that chain. Any relation may be
    /// added while saturating.
    fn leap_ahead(&mut self, partner: usize, vector: &mut [i64]) -> Result<()> {
        let (latest, source) = (self.rule(self.rules_made() - 1), self.rule(partner));
        if !is_below(latest.lead, source.lead) {
            return Ok(());
        }
        let moves = || latest.as_move().map(i128::from).zip(source.as_move().map(i128::from));
        let pairs = || moves().map(|(new, old)| (new, new - old));
        let towards_zero =
            pairs().filter(|&(new, step)| step != 0 && new.signum() != step.signum());
        let steps = towards_zero.map(|(new, step)| -new / step).min().unwrap_or(0);
        if steps < 4 {
            return Ok(());
        }
        for (entry, (new, step)) in vector.iter_mut().zip(pairs()) {
            *entry = negatable(new + steps * step).ok_or(OVERFLOW)?;
        }
        self.add_move(vector)
    }

    fn write_critical_pair(&self, first: usize, second: usize, sides: &mut [i64]) -> Result<()> {
        let rules = [self.rule(first), self.rule(second)];
        for (side, rule) in sides.chunks_exact_mut(self.grading.len()).zip(rules) {
            for (variable, exponent) in side.iter_mut().enumerate() {
                let lcm = rules[0].lead[variable].max(rules[1].lead[variable]);
                let cofactor = lcm - rule.lead[variable];
                *exponent = cofactor.checked_add(rule.trail[variable]).ok_or(OVERFLOW)?;
            }
        }
        Ok(())
    }

    /// Brings both sides to normal form. Returns whether a new rule is left.
    fn reduce(&self, a: &mut [i64], b: &mut [i64], control: &Control) -> Result<bool> {
        let (mut a, mut b) = if self.order.compare(a, b).is_gt() { (a, b) } else { (b, a) };
        let mut normal_sides = 0;
        loop {
            if self.ideal != Ideal::AsGiven && overlap(a, b) {
                if self.ideal == Ideal::Saturated {
                    return Ok(false);
                }
                for (a, b) in a.iter_mut().zip(b.iter_mut()) {
                    let common = (*a).min(*b);
                    (*a, *b) = (*a - common, *b - common);
                }
            }
            if a.iter().zip(b.iter()).all(|(a, b)| a == b) {
                return Ok(false);
            }
            while !self.rewrite(a, control)? {
                normal_sides += 1;
                if normal_sides == 2 {
                    return Ok(true);
                }
                (a, b) = (b, a);
            }
        }
    }

    fn add_rule(
        &mut self,
        rule: Rule,
        partners: &mut Buffer<usize>,
        control: &Control,
    ) -> Result<()> {
        // Callers add up the entries of rules freely.
        narrow(length(rule.lead).max(length(rule.trail)), "the length of a rule")?;
        let number = self.rules_made();
        self.rules.append(rule.lead)?;
        self.rules.append(rule.trail)?;
        self.minimal.insert(rule.lead, number, partners, control)?;
        for &partner in partners.iter() {
            let other = self.rule(partner);
            let joins = !overlap(rule.lead, other.lead)
                || (self.ideal == Ideal::Saturated && overlap(rule.trail, other.trail));
            if !joins {
                let lcm = rule.lead.iter().zip(other.lead).map(|(&a, &b)| a.max(b));
                self.enqueue(weighted_sum(lcm, &self.grading), partner as u32, number)?;
            }
        }
        Ok(())
    }
}

fn overlap(a: &[i64], b: &[i64]) -> bool {
    // An exponent is positive exactly when its negative has the sign bit.
    a.iter().zip(b).fold(0, |shared, (&a, &b)| shared | (-a & -b)) < 0
}
