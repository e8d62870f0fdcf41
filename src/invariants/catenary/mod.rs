//! Catenary degrees, without listing factorizations unless that is cheaper (docs/algorithms/catenary.md).

pub(crate) mod affine;
mod betti;
mod covers;
mod descent;
pub(crate) mod entries;
mod eventual;
mod lattice;
pub(crate) mod masks;
mod set;
mod three;

pub use eventual::{CatenaryForm, CatenaryPeriodicity};

use super::frobenius::Ways;
use crate::invariants::prelude::*;
use crate::invariants::shared::degrees::{
    Degree, OF_ELEMENTS, OneLength, Rival, programs_work, thresholds_work,
};
use crate::invariants::shared::weights;

const OF_SEMIGROUP: Methods = Methods::of(&[
    Method::Lattice,
    Method::Betti,
    Method::Masks,
    Method::Boxes,
    Method::Euclid,
    Method::Formula,
    Method::Shifts,
    Method::Sieve,
])
.with_akin(&[Method::Betti, Method::Sieve]);

const CATENARY: Degree = Degree {
    key: Key::Catenary,
    methods: OF_ELEMENTS,
    add_leads: |s, boxes, control| {
        boxes.add(&lattice::leads(s, boxes.generators, (0, boxes.limit), control)?, control)
    },
    leads_work: estimates::padded_basis,
    thresholds_work,
    of_one_length: OneLength::Catenary,
    programs: Rival {
        work: programs_work,
        fill: |s, from, out, control| {
            let build = |limit| lattice::leads(s, s.generators(), (0, limit), control);
            weights::fill_degrees(
                s,
                (Key::Catenary, &build),
                weights::greatest_weight,
                from,
                out,
                control,
            )
        },
    },
    search: Some(Rival { work: descent::work, fill: descent::fill }),
    of_set: Vectors::catenary_degree,
    comparisons: |count, _| count / 3 + 4,
};

/// The greatest catenary degree so far, and the least element that attains it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Peak {
    pub degree: i64,
    pub element: i128,
}

impl Peak {
    fn raise(&mut self, degree: i64, element: i128) {
        if (degree, self.element) > (self.degree, element) {
            *self = Self { degree, element };
        }
    }
}

/// Whether D is well below n_1, which tends to make the Gröbner basis small.
fn is_nearly_arithmetic(ascending: &[i64]) -> bool {
    let (least, greatest) = (ascending[0], ascending[ascending.len() - 1]);
    (greatest - least) / gcd_of(ascending.iter().map(|generator| generator - least)) < least / 4
}

/// For elements, the methods are [`Method::Lattice`], [`Method::Programs`] and [`Method::Search`], which
/// list no factorizations, and [`Method::Listing`]. The degree is 0 outside the semigroup.
impl Semigroup {
    /// c(S): the greatest catenary degree of an element. The methods are [`Method::Lattice`],
    /// [`Method::Betti`], [`Method::Sieve`], [`Method::Masks`], [`Method::Boxes`], [`Method::Euclid`],
    /// [`Method::Formula`] and [`Method::Shifts`].
    pub fn catenary_degree(&self, control: &Control) -> Result<i64> {
        let (s, method) = self.route(OF_SEMIGROUP, control)?;
        let kernel = |small: &_, simd| Some(masks::catenary_degree(small, simd));
        let choice = (method, MASKS_FROM_GENERATORS);
        if let Some(degree) = by_masks(s.generators(), choice, kernel, control)? {
            return Ok(degree);
        }
        let others = || Ok(s.catenary_peak(method, false, control)?.degree);
        s.by_shifts_or((Proved::Catenary, method), control, close::count, others)
    }

    /// Unless `wants_least` is set, the element may be another that attains the degree.
    pub(crate) fn catenary_peak(
        &self,
        method: Method,
        wants_least: bool,
        control: &Control,
    ) -> Result<Peak> {
        let (s, count) = (self, self.generators().len());
        let by_lattice = || lattice::peak(s.relations(), control);
        let by_betti = || betti::by_apery(s, method, wants_least, control);
        let betti_work = Apery::work(s.generators()).saturating_mul(ROWS_PER_APERY);
        if method == Method::Auto
            && count > 4
            && betti_work >= LATTICE_GLANCE / 2
            && is_nearly_arithmetic(s.generators())
            && let Some(peak) = control.trial(LATTICE_GLANCE.min(betti_work), by_lattice)?
        {
            return Ok(peak);
        }
        let mut lattice_work = 0;
        if method == Method::Auto
            && count >= LATTICE_FIRST_FROM_GENERATORS
            && s.generators()[0] >= LATTICE_FIRST_FROM_MULTIPLICITY
            && let Some(boxes_work) = AperyBoxes::work(s.generators())
        {
            lattice_work = betti_work.min(boxes_work.saturating_mul(2));
            let by_boxes = || s.catenary_peak(Method::Boxes, wants_least, control);
            let boxes_allowance = lattice_work / LATTICE_PER_GLANCE_AT_BOXES;
            if let Some(peak) = control.trial(boxes_allowance, by_boxes)? {
                return Ok(peak);
            } else if let Some(peak) = control.trial(lattice_work, by_lattice)? {
                return Ok(peak);
            }
        }
        let without_boxes = || match method {
            Method::Auto if betti_work >= TRIVIAL_BETTI && betti_work / 4 > lattice_work => {
                control.trial(betti_work / 2, by_lattice)?.map_or_else(by_betti, Ok)
            }
            _ => by_betti(),
        };
        let ways = Ways {
            few: &|generators| betti::of_few(generators, control),
            boxes: &|boxes| betti::by_boxes(boxes, control),
            apery: &without_boxes,
            sieve: None,
            shares: Shares { apery: ROWS_PER_APERY as f64, ..BETTI_PER_STRUCTURE },
        };
        match method {
            Method::Lattice => by_lattice(),
            Method::Betti | Method::Sieve => by_betti(),
            _ => ways.run(s, method, control),
        }
    }

    /// c(`n`), for `n` of any size.
    ///
    /// ```
    /// # use nsfact::{Control, Semigroup};
    /// let control = Control::new();
    /// let s = Semigroup::new(&[11, 53, 73, 87], &control)?;
    /// assert_eq!(s.catenary_degree_of(10_i64.pow(18), &control)?, 11);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn catenary_degree_of(&self, n: impl Into<BigInt>, control: &Control) -> Result<i64> {
        CATENARY.of(self, n.into(), control)
    }

    /// c(n) for each n of `range`.
    pub fn catenary_table(
        &self,
        range: RangeInclusive<i64>,
        control: &Control,
    ) -> Result<Vec<i64>> {
        whole_table("the table of catenary degrees", &range, control, |table| {
            self.catenary_table_into(*range.start(), table, control)
        })
    }

    /// Sets `out[i]` to c(`from` + i).
    pub fn catenary_table_into(&self, from: i64, out: &mut [i64], control: &Control) -> Result<()> {
        CATENARY.cursor(self, range_of(from, out.len())?, control)?.fill(out, control)
    }

    /// Passes the catenary degrees over `range` to `visit` in blocks, each with its first integer.
    pub fn for_each_catenary_block(
        &self,
        range: RangeInclusive<i64>,
        control: &Control,
        visit: impl FnMut(i64, &[i64]) -> Result<()>,
    ) -> Result<()> {
        stream_blocks(range.clone(), &mut *CATENARY.cursor(self, range, control)?, control, visit)
    }
}
