//! The Betti elements and their R-classes. A Gröbner basis generates all relations, so every Betti
//! element is the degree of one of its leading monomials.

use super::exponent::Exponent;
use super::sketch::Sketch;
use super::solver::{Limits, Solver};
use super::{AperyBoxes, Row, WIDTH, narrowed, row_of};
use crate::structures::polytope::int::{Int, ONE, ZERO};
use crate::structures::prelude::*;

const WHAT: &str = "the Betti elements";

/// A set of positions among the generators.
type Support = u32;

fn support_of<T: Exponent>(vector: &[T]) -> Support {
    vector.iter().rev().fold(0, |support, entry| support << 1 | u32::from(entry.sign() > 0))
}

/// All factorizations of one element that use only the generators of `support`.
pub(crate) struct Class<'a, T: Exponent> {
    generators: &'a [T],
    element: &'a T::Value,
    support: Support,
    /// The factorizations of the element, end to end, if they are few.
    listed: Option<&'a [T]>,
}

impl<T: Exponent> Class<'_, T> {
    fn members(&self) -> Option<impl Iterator<Item = &[T]>> {
        let all = self.listed?.chunks_exact(self.generators.len());
        Some(all.filter(|member| support_of(member) & self.support != 0))
    }

    fn positions(&self) -> impl Iterator<Item = usize> {
        members(u64::from(self.support))
    }

    /// The integer program for the members, with a coordinate for each generator of the class.
    fn program(&self, control: &Control) -> Result<(Solver, Int, Limits)> {
        let weights = &mut Row::<T>::default()[..self.support.count_ones() as usize];
        for (own, at) in weights.iter_mut().zip(self.positions()) {
            *own = self.generators[at].clone();
        }
        let degree: BigInt = self.element.clone().into();
        Ok((Solver::new(weights, control)?, degree.into(), Limits::natural(weights.len())))
    }

    /// The lexicographically least member, and then zeros.
    pub(crate) fn least(&self, control: &Control) -> Result<Row<T>> {
        if let Some(members) = self.members() {
            return Ok(row_of(members.min().expect(NOT_EMPTY)));
        }
        let ((mut solver, degree, mut limits), mut least) =
            (self.program(control)?, Row::default());
        for (at, position) in self.positions().enumerate() {
            let point = solver.least(&degree, &limits, at..at + 1, control)?.expect(NOT_EMPTY);
            limits.fix(at, &point[at]);
            least[position] = point[at].clone();
        }
        narrowed(&least)
    }

    /// The least position such that some member uses no later generator.
    pub(crate) fn last_needed(&self, control: &Control) -> Result<usize> {
        if let Some(members) = self.members() {
            let earliest = members.map(support_of).min();
            return Ok(earliest.expect(NOT_EMPTY).ilog2() as usize);
        }
        let (mut solver, degree, all) = self.program(control)?;
        for (at, position) in self.positions().enumerate() {
            let mut limits = all.clone();
            limits.high[at + 1..self.support.count_ones() as usize].fill(Some(ZERO));
            if solver.find(&degree, &limits, control)?.is_some() {
                return Ok(position);
            }
        }
        unreachable!("{NOT_EMPTY}")
    }

    pub(crate) fn least_length(&self, control: &Control) -> Result<T> {
        let least = if let Some(members) = self.members() {
            members.map(total).min()
        } else {
            let (mut solver, degree, limits) = self.program(control)?;
            let all = 0..self.support.count_ones() as usize;
            solver.least(&degree, &limits, all, control)?.map(|point| total(&point))
        };
        T::narrowed(&least.expect(NOT_EMPTY)).map_err(|_| Error::Overflow("a length"))
    }
}

fn total<T: Exponent>(vector: &[T]) -> Int {
    vector.iter().fold(ZERO, |sum, entry| &sum + &entry.widened())
}

const NOT_EMPTY: &str = "an R-class has a member";

impl<T: Exponent> AperyBoxes<T> {
    /// Visits the Betti elements, ascending, each with its R-classes.
    pub(crate) fn for_each_betti_element(
        &self,
        control: &Control,
        mut visit: impl FnMut(T::Value, &mut dyn Iterator<Item = Class<T>>) -> Result<()>,
    ) -> Result<()> {
        let (generators, slowness) = (&*self.rules.generators, self.rules.slowness);
        let (mut digits, count) = (control.charge(WHAT), self.rules.iter().len());
        digits.add(2 * count * generators.iter().map(T::digit_bytes).max().unwrap_or(0))?;
        let degree = |rule| control.tick(slowness * slowness).map(|()| self.rules.degree(rule));
        let degrees = control.try_collected(WHAT, self.rules.iter().map(degree))?;
        let mut by_degree = control.collected(WHAT, degrees.iter().zip(self.rules.iter()))?;
        control.sort_by(&mut by_degree, |a, b| a.0.cmp(b.0))?;
        let mut fiber = Fiber::new(self, control)?;
        let mut solver = None;
        for same in by_degree.chunk_by(|a, b| a.0 == b.0) {
            let element = same[0].0;
            same.iter().try_for_each(|(_, rule)| fiber.allow(rule))?;
            let is_listed = fiber.walk(same.iter().map(|own| own.1), control)?;
            if !is_listed && !fiber.classes.is_whole(generators.len()) {
                let solver = on_first_use(&mut solver, || Solver::new(generators, control))?;
                let degree: BigInt = element.clone().into();
                fiber.classes.complete(solver, (&degree.into(), generators.len()), control)?;
            }
            let supports = fiber.classes.supports();
            if supports.len() > 1 {
                let listed = is_listed.then_some(&*fiber.members);
                let class = |&support| Class { generators, element, support, listed };
                visit(element.clone(), &mut supports.iter().map(class))?;
            }
            control.report(WHAT, fiber.rules.len() as u64, count as u64);
        }
        Ok(())
    }
}

/// The generators of each R-class, as far as the factorizations seen so far show.
#[derive(Default)]
struct Classes {
    supports: [Support; WIDTH],
    count: usize,
}

impl Classes {
    fn supports(&self) -> &[Support] {
        &self.supports[..self.count]
    }

    fn is_whole(&self, width: usize) -> bool {
        self.supports() == [(1 << width) - 1]
    }

    fn join(&mut self, mut support: Support) {
        for index in (0..self.count).rev() {
            if self.supports[index] & support != 0 {
                support |= self.supports[index];
                self.count -= 1;
                self.supports[index] = self.supports[self.count];
            }
        }
        self.supports[self.count] = support;
        self.count += 1;
    }

    /// Finds the rest by asking `solver` for a factorization that uses each generator, and then
    /// each two generators, wherever those seen so far leave the answer open.
    fn complete(
        &mut self,
        solver: &mut Solver,
        (degree, width): (&Int, usize),
        control: &Control,
    ) -> Result<()> {
        let pairs = (0..width).flat_map(|second| (0..second).map(move |first| [first, second]));
        for [first, second] in (0..width).map(|only| [only; 2]).chain(pairs) {
            let class = |position| self.supports().iter().find(|&&own| own >> position & 1 == 1);
            let is_open = match (class(first), class(second)) {
                (Some(first), Some(second)) => first != second,
                _ => first == second,
            };
            let mut limits = Limits::natural(width);
            (limits.low[first], limits.low[second]) = (Some(ONE), Some(ONE));
            if is_open && let Some(point) = solver.find(degree, &limits, control)? {
                self.join(support_of(&point[..width]));
            }
        }
        Ok(())
    }
}

/// The factorizations of one element, by applying the rules in both directions.
struct Fiber<'a, T> {
    width: usize,
    slowness: usize,
    shifts: Row<i64>,
    rules: Buffer<&'a [T]>,
    /// The leading and the trailing monomial of each rule.
    sides: Buffer<Sketch>,
    /// End to end.
    members: Buffer<T>,
    hit: Buffer<usize>,
    classes: Classes,
}

impl<'a, T: Exponent> Fiber<'a, T> {
    fn new(boxes: &AperyBoxes<T>, control: &Control) -> Result<Self> {
        let (rules, mut shifts) = (boxes.rules.iter(), [0; WIDTH]);
        let (width, slowness) = (boxes.rules.generators.len(), boxes.rules.slowness);
        for (axis, shift) in shifts[..width].iter_mut().enumerate() {
            let bits = rules.clone().map(|rule| rule[axis].widened().bits()).max();
            *shift = (bits.unwrap_or(0) - Sketch::BITS).max(0);
            control.tick(2 * rules.len() * slowness)?;
        }
        Ok(Self {
            width,
            slowness,
            shifts,
            rules: control.reserved(WHAT, rules.len())?,
            sides: control.reserved(WHAT, 2 * rules.len())?,
            members: control.buffer(WHAT),
            hit: control.buffer(WHAT),
            classes: Classes::default(),
        })
    }

    fn sketch(&self, monomial: impl Iterator<Item = T>) -> Sketch {
        Sketch::new(monomial.zip(&self.shifts).map(|(entry, &shift)| entry.shifted(shift)))
    }

    fn allow(&mut self, rule: &'a [T]) -> Result<()> {
        self.sides.append(&[self.sketch(side_of(rule, 1)), self.sketch(side_of(rule, -1))])?;
        self.rules.push(rule)
    }

    /// Starts from the leading monomials of `rules`. Returns whether it listed every factorization.
    fn walk(&mut self, rules: impl Iterator<Item = &'a [T]>, control: &Control) -> Result<bool> {
        self.members.clear();
        self.classes = Classes::default();
        let (width, mut next) = (self.width, 0);
        let other = &mut Row::<T>::default()[..width];
        for rule in rules {
            other.iter_mut().zip(side_of(rule, 1)).for_each(|(entry, own)| *entry = own);
            self.meet(other, control)?;
        }
        while next < self.members.len() {
            let member = next..next + width;
            next += width;
            let sketch = self.sketch(self.members[member.clone()].iter().cloned());
            Sketch::select(&self.sides, |side| side.is_below(sketch), &mut self.hit, control)?;
            while let Some(side) = self.hit.pop() {
                let mut overflows = false;
                let steps = self.members[member.clone()].iter().zip(self.rules[side / 2]);
                let applies = other.iter_mut().zip(steps).all(|(entry, (own, step))| {
                    match if side % 2 == 0 { own.minus(step) } else { own.minus(&step.negated()) } {
                        Ok(difference) => *entry = difference,
                        Err(_) => (*entry, overflows) = (T::default(), true),
                    }
                    entry.sign() >= 0
                });
                control.tick((5 + self.width) * self.slowness)?;
                if !applies {
                    continue;
                }
                if overflows || self.members.len() > FACTORIZATIONS_BEFORE_PROGRAM * width {
                    return Ok(false);
                }
                self.meet(other, control)?;
                if self.classes.is_whole(self.width) {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    fn meet(&mut self, factorization: &[T], control: &Control) -> Result<()> {
        let mut members = self.members.chunks_exact(self.width);
        control.tick((20 + 3 * members.len()) * self.slowness)?;
        if members.any(|member| member.iter().eq(factorization)) {
            return Ok(());
        }
        self.classes.join(support_of(factorization));
        self.members.extend(factorization.iter().cloned())
    }
}

/// The positive part of a relation times `sign`.
fn side_of<T: Exponent>(relation: &[T], sign: i64) -> impl Iterator<Item = T> {
    relation.iter().map(move |entry| match entry.sign() * sign {
        ..=0 => T::default(),
        _ if sign > 0 => entry.clone(),
        _ => entry.negated(),
    })
}
