//! Whether one element, of any size, has a factorization in a box (docs/algorithms/witnesses.md).
//!
//! On the unbounded sides of the box, a factorization may be taken in normal form. The normal forms
//! fill boxes whose unbounded generators are independent, and there a linear system decides.

use super::regions::{Corners, UNBOUNDED, WHAT};
use crate::structures::lattice::Relations;
use crate::structures::lattice::tableau::Tableau;
use crate::structures::prelude::*;

/// No box may move a coordinate of a [`System`] this far.
const FAR: i64 = 1 << 60;

const OVERFLOW: Error = Error::Overflow("a minor of the generators, times an exponent,");

/// The generators and the element, in a basis that begins with some independent generators. The
/// element is a sum of those exactly when each coordinate of theirs is a non-negative multiple of
/// `denominator`, and each other is 0.
struct System {
    denominator: i64,
    is_free: Buffer<bool>,
    /// The generators, and then the element, where a coordinate that is far from 0 is brought
    /// nearer by a multiple of `denominator`.
    columns: Buffer<i64>,
}

pub(crate) struct Reach<'a> {
    relations: Relations<'a>,
    x: &'a [BigInt],
    /// The sets of unbounded generators, and the corners of the normal forms of each.
    supports: Interner,
    corners: Buffer<Corners>,
    /// The independent sets, and their systems.
    bases: Interner,
    systems: Buffer<System>,
    support: Buffer<i64>,
    widths: Buffer<i64>,
    /// For each bounded side: its generator, its width, and the exponent that is being tried.
    sides: Buffer<(usize, i64, i64)>,
    rest: Buffer<i64>,
    /// For each side and coordinate, the least and most that it and the later sides can take away.
    ranges: Buffer<(i64, i64)>,
    control: &'a Control<'a>,
}

impl<'a> Reach<'a> {
    pub(crate) fn new(
        relations: Relations<'a>,
        x: &'a [BigInt],
        control: &'a Control,
    ) -> Result<Self> {
        let count = relations.count();
        x.iter().try_for_each(|coordinate| check_bits(coordinate.bits()))?;
        Ok(Self {
            relations,
            x,
            supports: Interner::new(WHAT, count, control)?,
            corners: control.buffer(WHAT),
            bases: Interner::new(WHAT, count, control)?,
            systems: control.buffer(WHAT),
            support: control.zeroed(WHAT, count)?,
            widths: control.zeroed(WHAT, count)?,
            sides: control.buffer(WHAT),
            rest: control.zeroed(WHAT, x.len())?,
            ranges: control.zeroed(WHAT, (count + 1) * x.len())?,
            control,
        })
    }

    pub(crate) fn is_element(&mut self) -> Result<bool> {
        let side = |end| self.control.filled(WHAT, self.relations.count(), end);
        self.meets(&side(0)?, &side(UNBOUNDED)?)
    }

    pub(crate) fn meets(&mut self, low: &[i64], high: &[i64]) -> Result<bool> {
        self.support.iter_mut().zip(high).for_each(|(own, &end)| *own = (end == UNBOUNDED).into());
        let number = self.supports.number(&self.support, self.control)?;
        if number == self.corners.len() {
            let corners = self.normal_forms()?;
            self.corners.push(corners)?;
        }
        for index in 0..self.corners[number].iter().len() {
            let corner = self.corners[number].iter().nth(index).expect("the index is counted");
            for at in 0..low.len() {
                self.widths[at] =
                    if high[at] == UNBOUNDED { corner[at] } else { high[at] - low[at] };
                self.support[at] = (self.widths[at] == UNBOUNDED).into();
            }
            let basis = self.bases.number(&self.support, self.control)?;
            if basis == self.systems.len() {
                let system = self.system()?;
                self.systems.push(system)?;
            }
            if self.solves(basis, low)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The maximal normal forms in the monoid of the generators in the support. Other coordinates mean nothing.
    fn normal_forms(&self) -> Result<Corners> {
        let (count, control) = (self.support.len(), self.control);
        let mut positions = control.collected(WHAT, 0..count)?;
        positions.retain(|&at| self.support[at] == 1);
        let (mut corners, mut lead) = (Corners::new(count, control)?, control.zeroed(WHAT, count)?);
        if positions.len() > 1 {
            let columns = self.relations.columns_at(&positions, control)?;
            let (dimension, kept) = (self.x.len(), &Kept::default());
            let own = Relations { columns: &columns, dimension, kept };
            for rule in own.basis(Order::Length, control)?.minimal_rules() {
                positions.iter().zip(rule.lead).for_each(|(&at, &exponent)| lead[at] = exponent);
                corners.exclude(&lead, control)?;
            }
        }
        Ok(corners)
    }

    fn system(&self) -> Result<System> {
        let (count, dimension, control) = (self.support.len(), self.x.len(), self.control);
        let entry = |row: usize, column: usize| {
            let of_generator = self.relations.columns.get(column * dimension + row);
            of_generator.map_or_else(|| self.x[row].clone(), |&own| own.into())
        };
        let mut tableau = Tableau::new((dimension, count + 1), entry, control)?;
        let mut is_free = control.zeroed::<bool>(WHAT, dimension)?;
        for column in (0..count).filter(|&column| self.support[column] == 1) {
            let row =
                (0..dimension).find(|&row| !is_free[row] && !tableau.at(row, column).is_zero());
            let row = row.expect("distinct normal forms have distinct values");
            is_free[row] = true;
            tableau.pivot(row, column, control)?;
        }
        let small = |value: &BigInt| value.to_i64().filter(|own| own.unsigned_abs() < FAR as u64);
        let denominator = small(&tableau.denominator).ok_or(OVERFLOW)?;
        let mut columns = control.reserved(WHAT, (count + 1) * dimension)?;
        for at in 0..count * dimension {
            columns.push(small(tableau.at(at % dimension, at / dimension)).ok_or(OVERFLOW)?)?;
        }
        for own in (0..dimension).map(|row| tableau.at(row, count)) {
            let far = BigInt::from(if own.is_negative() { -3 * FAR } else { 2 * FAR });
            let nearer = || narrow((own - &far).mod_floor(&tableau.denominator) + &far, WHAT);
            let near = own.to_i64().filter(|own| own.unsigned_abs() < 2 * FAR as u64);
            columns.push(near.map_or_else(nearer, Ok)?)?;
        }
        Ok(System { denominator, is_free, columns })
    }

    /// Searches the exponents of the bounded sides, and leaves a branch once the later sides cannot complete it.
    fn solves(&mut self, basis: usize, low: &[i64]) -> Result<bool> {
        let Self { widths, sides, rest, ranges, control, .. } = self;
        let System { denominator, is_free, columns } = &self.systems[basis];
        let dimension = rest.len();
        let column = |at: usize| &columns[at * dimension..][..dimension];
        sides.clear();
        for (at, &width) in widths.iter().enumerate().filter(|own| (1..UNBOUNDED).contains(own.1)) {
            sides.push((at, width, 0))?;
        }
        control.tick(40 + 6 * columns.len())?;
        for row in 0..dimension {
            let (mut shift, mut reach, mut range) = (0i128, 0i128, (0, 0));
            for (at, &exponent) in low.iter().enumerate() {
                let term = wide_mul(exponent, column(at)[row]);
                (shift, reach) = (shift.saturating_add(term), reach.saturating_add(term.abs()));
            }
            ranges[sides.len() * dimension + row] = range;
            for (depth, &(at, width, _)) in sides.iter().enumerate().rev() {
                let term = wide_mul(width, column(at)[row]);
                reach = reach.saturating_add(term.abs());
                range.0 += term.clamp(-i128::from(FAR), 0) as i64;
                range.1 += term.clamp(0, FAR.into()) as i64;
                ranges[depth * dimension + row] = range;
                if reach >= FAR.into() {
                    break;
                }
            }
            if reach >= FAR.into() {
                return Err(OVERFLOW);
            }
            rest[row] = column(low.len())[row] - shift as i64;
        }
        let mut depth = 0;
        loop {
            control.tick(6 + 6 * dimension)?;
            let mut rows = rest.iter().zip(&ranges[depth * dimension..]).zip(is_free.iter());
            if rows.all(|((&own, range), &is_free)| own >= range.0 && (is_free || own <= range.1)) {
                if depth < sides.len() {
                    depth += 1;
                    continue;
                }
                if rest.iter().all(|own| own % denominator == 0) {
                    return Ok(true);
                }
            }
            loop {
                let Some(last) = depth.checked_sub(1) else { return Ok(false) };
                let (at, width, exponent) = &mut sides[last];
                let change = if *exponent < *width { 1 } else { -*exponent };
                rest.iter_mut().zip(column(*at)).for_each(|(own, step)| *own -= change * step);
                *exponent += change;
                if change > 0 {
                    break;
                }
                depth -= 1;
            }
        }
    }
}
