//! An integer program: the vectors of one degree, and the search for those in a box.

use num_bigint::BigUint;

use super::bounds::{Bounds, FAR, Point, Side, WIDTH, add_product, overflow};
use super::coset::{Coset, RANK, add_multiple};
use super::relaxation::Relaxation;
use super::walk::{Line, floor_div, walk};
use crate::structures::prelude::*;

const FORMS: usize = WIDTH - MAX_PROGRAM_GENERATORS;

/// The integer vectors v, of any signs, with Σ v_i g_i equal to one degree. A point is v followed by
/// the value of each linear form. Each question starts from the basis that the last one left.
#[derive(Clone)]
pub(crate) struct Program {
    count: usize,
    generators: [i64; MAX_PROGRAM_GENERATORS],
    forms: [[i64; MAX_PROGRAM_GENERATORS]; FORMS],
    divisor: i64,
    /// A vector whose degree is the gcd.
    unit: Point,
    /// The degree, if it fits.
    degree: Option<i128>,
    is_solvable: bool,
    coset: Coset,
}

impl Program {
    /// The relations, which have degree 0, between positive generators in any order.
    pub(crate) fn new(generators: &[i64], control: &Control) -> Result<Self> {
        let count = generators.len();
        if count > MAX_PROGRAM_GENERATORS {
            return Err(limit!(
                "an integer program in {count} generators is past the fixed limit of \
                 {MAX_PROGRAM_GENERATORS}; use another method"
            ));
        }
        let mut own = [0; MAX_PROGRAM_GENERATORS];
        own[..count].copy_from_slice(generators);

        // Brun's algorithm: the greatest degree is reduced by the next, until one holds the gcd.
        let mut vectors = [[0; WIDTH]; MAX_PROGRAM_GENERATORS];
        let degrees = &mut [(0, 0); MAX_PROGRAM_GENERATORS][..count];
        for (index, &generator) in generators.iter().enumerate() {
            (vectors[index][index], degrees[index]) = (1, (generator, index));
        }
        degrees.sort_unstable();
        while let [.., (next @ 1.., source), (greatest, target)] = *degrees {
            control.tick(15 + 3 * count)?;
            let source = vectors[source];
            add_multiple(&mut vectors[target][..count], (-(greatest / next)).into(), &source)?;
            degrees[count - 1].0 = greatest % next;
            degrees.sort_unstable();
        }
        let (divisor, index) = degrees[count - 1];
        let (origin, rank) = (vectors[index], count - 1);
        let mut coset = Coset { width: count, rank, vectors: [[0; WIDTH]; RANK], origin };
        for (vector, &(_, index)) in coset.vectors.iter_mut().zip(&degrees[..rank]) {
            *vector = vectors[index];
        }
        coset.reduce(&Bounds { low: [0; WIDTH], high: [0; WIDTH] }, control)?;
        let unit = std::mem::take(&mut coset.origin);
        let forms = [[0; MAX_PROGRAM_GENERATORS]; FORMS];
        let degree = Some(0);
        Ok(Self { count, generators: own, forms, divisor, unit, degree, is_solvable: true, coset })
    }

    pub(crate) fn generators(&self) -> &[i64] {
        &self.generators[..self.count]
    }

    /// Adds Σ coefficient(i) v_i as the next coordinate, and returns its index. There is room for 4.
    pub(crate) fn add_form(&mut self, coefficient: impl Fn(usize) -> i64) -> Result<usize> {
        let Coset { width, rank, vectors, origin } = &mut self.coset;
        let form = &mut self.forms[*width - self.count][..self.count];
        form.iter_mut().enumerate().for_each(|(index, own)| *own = coefficient(index));
        for vector in vectors[..*rank].iter_mut().chain([origin, &mut self.unit]) {
            let mut terms = form.iter().zip(&*vector);
            vector[*width] = terms
                .try_fold(0, |sum, (&factor, &entry)| add_product(sum, factor.into(), entry))?;
        }
        *width += 1;
        Ok(*width - 1)
    }

    /// Changes the degree. Fails if a factorization of it might be too long.
    pub(crate) fn set_degree(&mut self, degree: &BigInt) -> Result<()> {
        let least = self.generators().iter().copied().min().unwrap_or(1);
        if degree.bits() > 124 && *degree.magnitude() > BigUint::from(least as u64) << 124 {
            return Err(overflow());
        }
        let greatest = (0..self.count).max_by_key(|&index| self.generators[index]).unwrap_or(0);
        let (copies, rest) = big_div_rem(degree, self.generators[greatest]);
        let mut generator = [0; WIDTH];
        generator[greatest] = 1;
        for (entry, form) in generator[self.count..].iter_mut().zip(&self.forms) {
            *entry = form[greatest].into();
        }
        let mut origin = [0; WIDTH];
        add_multiple(&mut origin, copies.to_i128().ok_or_else(overflow)?, &generator)?;
        add_multiple(&mut origin, (rest / self.divisor).into(), &self.unit)?;
        self.coset.origin = origin;
        (self.degree, self.is_solvable) = (degree.to_i128(), rest % self.divisor == 0);
        Ok(())
    }

    /// The degree of the positive part of each vector of the basis. Only estimates may use it.
    pub(crate) fn basis_degrees(&self) -> impl Iterator<Item = f64> + Clone {
        self.coset.vectors[..self.coset.rank].iter().map(|vector| {
            let terms = vector.iter().zip(self.generators());
            terms.map(|(&entry, &generator)| to_float(entry.max(0)) * generator as f64).sum()
        })
    }

    /// The greatest of those over the least.
    pub(crate) fn skew(&self) -> f64 {
        self.basis_degrees().fold(0.0, f64::max)
            / self.basis_degrees().fold(f64::INFINITY, f64::min)
    }

    /// Visits relations that are short for the shape of a box: a basis, and the sums and differences
    /// of its pairs.
    pub(crate) fn for_each_short_relation(
        &mut self,
        bounds: &Bounds,
        control: &Control,
        mut visit: impl FnMut(&Point) -> Result<()>,
    ) -> Result<()> {
        self.coset.reduce(bounds, control)?;
        let basis = &self.coset.vectors[..self.coset.rank];
        for (index, first) in basis.iter().enumerate() {
            visit(first)?;
            for (second, sign) in basis[..index].iter().flat_map(|other| [(other, 1), (other, -1)])
            {
                let mut sum = *first;
                add_multiple(&mut sum, sign, second)?;
                visit(&sum)?;
                control.tick(100)?;
            }
        }
        Ok(())
    }

    /// Tightens the bounds of each coordinate by the degree and the forms, with interval
    /// arithmetic. Returns `false` if that leaves nothing.
    fn confine(&self, bounds: &mut Bounds, control: &Control) -> Result<bool> {
        control.tick(20 * self.coset.width)?;
        let is_near = |end: &i128| end.unsigned_abs() <= FAR as u128 + 1;
        if !bounds.low.iter().chain(&bounds.high).all(is_near) {
            return Err(overflow());
        }
        if !self.is_solvable || bounds.is_empty(self.coset.width) {
            return Ok(false);
        }
        // The sum of the greatest terms, or of the least, unless one is unbounded or too large.
        let extreme = |bounds: &Bounds, form: &[i64], is_high: bool| {
            form[..self.count].iter().enumerate().try_fold(0i128, |sum, (at, &factor)| {
                let end = if (factor > 0) == is_high { bounds.high[at] } else { bounds.low[at] };
                let term = (factor == 0 || end.abs() < FAR).then_some(end)?;
                sum.checked_add(term.checked_mul(factor.into())?)
            })
        };
        for is_high in [false, true] {
            let ends = extreme(bounds, &self.generators, is_high).zip(self.degree);
            let Some(gap) = ends.and_then(|(end, degree)| end.checked_sub(degree)) else {
                continue;
            };
            let slack = if is_high { gap } else { gap.saturating_neg() };
            if slack < 0 {
                return Ok(false);
            }
            for (at, &generator) in self.generators().iter().enumerate() {
                let side = if is_high { Side::Low(at) } else { Side::High(at) };
                let room = floor_div(slack, generator.into());
                bounds.cap(side, room.saturating_sub(bounds.reach(side.opposite())));
            }
        }
        for (at, form) in (self.count..self.coset.width).zip(&self.forms) {
            let low = extreme(bounds, form, false).unwrap_or(-FAR).clamp(-FAR, FAR);
            let high = extreme(bounds, form, true).unwrap_or(FAR).clamp(-FAR, FAR);
            bounds.cap(Side::Low(at), -low);
            bounds.cap(Side::High(at), high);
        }
        Ok(!bounds.is_empty(self.coset.width))
    }

    /// Visits disjoint lines that hold all points of the box, while `visit` returns `true`. Returns
    /// whether it always did. The box may shrink, and keeps its points.
    pub(crate) fn for_each_line(
        &mut self,
        bounds: &mut Bounds,
        control: &Control,
        mut visit: impl FnMut(&Line) -> Result<bool>,
    ) -> Result<bool> {
        Ok(!self.confine(bounds, control)? || walk(&mut self.coset, bounds, control, &mut visit)?)
    }

    /// Shrinks a box by linear programs, most carefully at `side`. Returns `false` if it has no
    /// point.
    pub(super) fn tighten(
        &mut self,
        bounds: &mut Bounds,
        side: Side,
        control: &Control,
    ) -> Result<bool> {
        if bounds.is_empty(self.coset.width) {
            return Ok(false);
        }
        self.coset.reduce(bounds, control)?;
        if self.coset.rank == 0 {
            return Ok(true);
        }
        let mut relaxation = Relaxation::new(&self.coset, bounds, control)?;
        let slice = relaxation.slice(self.coset.rank, &self.coset.origin, bounds)?;
        relaxation.shrink(&slice, bounds, Some(side))
    }

    /// Some point of the box.
    pub(crate) fn find(&mut self, bounds: &Bounds, control: &Control) -> Result<Option<Point>> {
        let mut found = None;
        self.for_each_line(&mut { *bounds }, control, |line| {
            found = Some(line.point(line.count / 2));
            Ok(false)
        })?;
        Ok(found)
    }
}
