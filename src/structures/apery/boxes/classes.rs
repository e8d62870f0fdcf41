//! The Betti elements and their R-classes. A Gröbner basis generates all relations, so every Betti
//! element is the degree of one of its leading monomials.

use super::rules::{lead_of, narrowed};
use super::sketch::Sketch;
use super::{AperyBoxes, MAX_GENERATORS, Row};
use crate::structures::integer_program::{Bounds, Point, Program, Side};
use crate::structures::prelude::*;

const WHAT: &str = "the Betti elements";

/// A set of positions among the generators.
type Support = u32;

fn support_of<T: Default + PartialOrd>(vector: &[T]) -> Support {
    vector.iter().rev().fold(0, |support, entry| support << 1 | u32::from(*entry > T::default()))
}

/// All factorizations of one element that use only the generators of `support`.
pub(crate) struct Class<'a> {
    generators: &'a [i64],
    element: i128,
    support: Support,
    /// The factorizations of the element, if they are few.
    listed: Option<&'a [Row]>,
}

impl Class<'_> {
    fn members(&self) -> Option<impl Iterator<Item = &Row>> {
        Some(self.listed?.iter().filter(|member| support_of(*member) & self.support != 0))
    }

    fn positions(&self) -> impl Iterator<Item = usize> {
        (0..self.generators.len()).filter(|position| self.support >> position & 1 == 1)
    }

    /// The integer program for the members, with a coordinate for each generator of the class.
    fn program(&self, control: &Control) -> Result<(Program, Bounds)> {
        let weights = &mut Row::default()[..self.support.count_ones() as usize];
        weights.iter_mut().zip(self.positions()).for_each(|(own, at)| *own = self.generators[at]);
        let mut program = Program::new(weights, control)?;
        program.set_degree(&self.element.into())?;
        Ok((program, Bounds::natural(weights.len())))
    }

    /// The lexicographically least member, and then zeros.
    pub(crate) fn least(&self, control: &Control) -> Result<Row> {
        if let Some(members) = self.members() {
            return Ok(*members.min().expect(NOT_EMPTY));
        }
        let ((mut program, mut bounds), mut least) = (self.program(control)?, Point::default());
        for (coordinate, position) in self.positions().enumerate() {
            let point = program.extreme(&bounds, Side::Low(coordinate), control)?.expect(NOT_EMPTY);
            least[position] = point[coordinate];
            (bounds.low[coordinate], bounds.high[coordinate]) = (least[position], least[position]);
        }
        narrowed(&least)
    }

    /// The least position such that some member uses no later generator.
    pub(crate) fn last_needed(&self, control: &Control) -> Result<usize> {
        if let Some(members) = self.members() {
            let earliest = members.map(|member| support_of(member)).min();
            return Ok(earliest.expect(NOT_EMPTY).ilog2() as usize);
        }
        let (mut program, all) = self.program(control)?;
        for (coordinate, position) in self.positions().enumerate() {
            let mut bounds = all;
            bounds.high[coordinate + 1..program.generators().len()].fill(0);
            if program.find(&bounds, control)?.is_some() {
                return Ok(position);
            }
        }
        unreachable!("{NOT_EMPTY}")
    }

    pub(crate) fn least_length(&self, control: &Control) -> Result<i64> {
        let length = if let Some(members) = self.members() {
            members.map(|member| length(member)).min()
        } else {
            let (mut program, bounds) = self.program(control)?;
            let length = program.add_form(|_| 1)?;
            program.extreme(&bounds, Side::Low(length), control)?.map(|point| point[length])
        };
        narrow(length.expect(NOT_EMPTY), "a length")
    }
}

const NOT_EMPTY: &str = "an R-class has a member";

impl AperyBoxes {
    /// Visits the Betti elements, ascending, each with its R-classes.
    pub(crate) fn for_each_betti_element(
        &self,
        control: &Control,
        mut visit: impl FnMut(i128, &mut dyn Iterator<Item = Class>) -> Result<()>,
    ) -> Result<()> {
        let generators = &*self.rules.generators;
        let by_degree = self.rules.iter().map(|rule| (self.rules.degree(rule), rule));
        let mut by_degree = control.collected(WHAT, by_degree)?;
        control.sort_by(&mut by_degree, |a, b| a.0.cmp(&b.0))?;
        let mut fiber = Fiber::new(self, control)?;
        let mut program = None;
        for same in by_degree.chunk_by(|a, b| a.0 == b.0) {
            let element = same[0].0;
            same.iter().try_for_each(|(_, rule)| fiber.allow(rule))?;
            let is_listed = fiber.walk(same.iter().map(|own| own.1), control)?;
            if !is_listed && !fiber.classes.is_whole(generators.len()) {
                let program = on_first_use(&mut program, || Program::new(generators, control))?;
                program.set_degree(&element.into())?;
                fiber.classes.complete(program, control)?;
            }
            let supports = fiber.classes.supports();
            if supports.len() > 1 {
                let listed = is_listed.then_some(&*fiber.members);
                let class = |&support| Class { generators, element, support, listed };
                visit(element, &mut supports.iter().map(class))?;
            }
            control.report(WHAT, fiber.rules.len() as u64, by_degree.len() as u64);
        }
        Ok(())
    }
}

/// The generators of each R-class, as far as the factorizations seen so far show.
#[derive(Default)]
struct Classes {
    supports: [Support; MAX_GENERATORS],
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

    /// Finds the rest by asking `program` for a factorization that uses each generator, and then
    /// each two generators, wherever those seen so far leave the answer open.
    fn complete(&mut self, program: &mut Program, control: &Control) -> Result<()> {
        let width = program.generators().len();
        let pairs = (0..width).flat_map(|second| (0..second).map(move |first| [first, second]));
        for [first, second] in (0..width).map(|only| [only; 2]).chain(pairs) {
            let class = |position| self.supports().iter().find(|&&own| own >> position & 1 == 1);
            let is_open = match (class(first), class(second)) {
                (Some(first), Some(second)) => first != second,
                _ => first == second,
            };
            let mut bounds = Bounds::natural(width);
            (bounds.low[first], bounds.low[second]) = (1, 1);
            if is_open && let Some(point) = program.find(&bounds, control)? {
                self.join(support_of(&point[..width]));
            }
        }
        Ok(())
    }
}

/// The factorizations of one element, by applying the rules in both directions.
struct Fiber<'a> {
    width: usize,
    shifts: [u32; MAX_GENERATORS],
    rules: Buffer<&'a [i64]>,
    /// The leading and the trailing monomial of each rule.
    sides: Buffer<Sketch>,
    members: Buffer<Row>,
    hit: Buffer<usize>,
    classes: Classes,
}

impl<'a> Fiber<'a> {
    fn new(boxes: &AperyBoxes, control: &Control) -> Result<Self> {
        let (rules, mut shifts) = (boxes.rules.iter(), [0; MAX_GENERATORS]);
        let width = boxes.rules.generators.len();
        for (axis, shift) in shifts[..width].iter_mut().enumerate() {
            *shift =
                Sketch::shift_for(rules.clone().map(|rule| rule[axis].abs()).max().unwrap_or(0));
            control.tick(2 * rules.len())?;
        }
        Ok(Self {
            width,
            shifts,
            rules: control.reserved(WHAT, rules.len())?,
            sides: control.reserved(WHAT, 2 * rules.len())?,
            members: control.buffer(WHAT),
            hit: control.buffer(WHAT),
            classes: Classes::default(),
        })
    }

    fn sketch(&self, vector: &[i64], sign: i64) -> Sketch {
        Sketch::new(side(vector, sign), |axis| self.shifts[axis])
    }

    fn allow(&mut self, rule: &'a [i64]) -> Result<()> {
        self.sides.append(&[self.sketch(rule, 1), self.sketch(rule, -1)])?;
        self.rules.push(rule)
    }

    /// Starts from the leading monomials of `rules`. Returns whether it listed every factorization.
    fn walk(&mut self, rules: impl Iterator<Item = &'a [i64]>, control: &Control) -> Result<bool> {
        self.members.clear();
        self.classes = Classes::default();
        rules.map(lead_of).try_for_each(|lead| self.meet(lead, control))?;
        let mut next = 0;
        while let Some(&member) = self.members.get(next) {
            next += 1;
            let sketch = self.sketch(&member[..self.width], 1);
            Sketch::select(&self.sides, |side| side.is_below(sketch), &mut self.hit, control)?;
            while let Some(side) = self.hit.pop() {
                let (mut other, sign) = (member, if side % 2 == 0 { 1 } else { -1 });
                let mut overflows = false;
                let applies = other.iter_mut().zip(self.rules[side / 2]).all(|(entry, step)| {
                    let (difference, overflow) = entry.overflowing_sub(sign * step);
                    (*entry, overflows) = (difference, overflows | overflow);
                    overflow || difference >= 0
                });
                control.tick(5 + self.width)?;
                if !applies {
                    continue;
                }
                if overflows || self.members.len() > FACTORIZATIONS_BEFORE_PROGRAM {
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

    fn meet(&mut self, factorization: Row, control: &Control) -> Result<()> {
        control.tick(20 + 3 * self.members.len())?;
        if self.members.contains(&factorization) {
            return Ok(());
        }
        self.classes.join(support_of(&factorization));
        self.members.push(factorization)
    }
}
