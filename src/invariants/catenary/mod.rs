//! Catenary and tame degrees, without listing factorizations unless that is cheaper.

mod eventual;

use std::ops::RangeInclusive;

use super::degrees::{Degree, LEAST_THRESHOLD_WORK};
use crate::structures::degrees::leads::WeightedLeads;
pub use eventual::{CatenaryForm, CatenaryPeriodicity};
use num_bigint::BigInt;

use crate::base::arithmetic::element;
use crate::containers::cursor::{Cursor, range_of, stream_blocks, whole_table};
use crate::structures::lattice::Moves;
use crate::structures::membership::apery_work;
use crate::{Control, Method, Result, Semigroup};

/// The methods are [`Method::Lattice`], which lists no factorizations, and [`Method::Listing`].
/// Every degree is 0 outside the semigroup.
impl Semigroup {
    /// c(S): the greatest catenary degree of an element.
    pub fn catenary_degree(&self, control: &Control) -> Result<i64> {
        let generators = self.generators();
        let by_lattice = || {
            Ok(WeightedLeads::for_catenary(
                &Moves::of(generators, 1, control)?,
                i128::MAX,
                control,
            )?
            .greatest_weight())
        };
        let by_betti_work = apery_work(generators).saturating_mul(20);
        match control.chosen_method() {
            Method::Lattice => by_lattice(),
            Method::Auto if by_betti_work < 8 * LEAST_THRESHOLD_WORK => {
                self.catenary_by_betti_elements(control)
            }
            Method::Auto => control
                .trial(by_betti_work / 2, by_lattice)?
                .map_or_else(|| self.catenary_by_betti_elements(control), Ok),
            method => Err(method.refused_for("the catenary degree of a semigroup")),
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
        self.degree_of(Degree::Catenary, &element(n)?, control)
    }

    /// t(`n`), for `n` of any size.
    pub fn tame_degree_of(&self, n: impl Into<BigInt>, control: &Control) -> Result<i64> {
        self.degree_of(Degree::Tame, &element(n)?, control)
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

    /// t(n) for each n of `range`.
    pub fn tame_table(&self, range: RangeInclusive<i64>, control: &Control) -> Result<Vec<i64>> {
        whole_table("the table of tame degrees", &range, control, |table| {
            self.tame_table_into(*range.start(), table, control)
        })
    }

    /// Sets `out[i]` to c(`from` + i).
    pub fn catenary_table_into(&self, from: i64, out: &mut [i64], control: &Control) -> Result<()> {
        self.degree_cursor(Degree::Catenary, range_of(from, out.len())?, control)?
            .fill(out, control)
    }

    /// Sets `out[i]` to t(`from` + i).
    pub fn tame_table_into(&self, from: i64, out: &mut [i64], control: &Control) -> Result<()> {
        self.degree_cursor(Degree::Tame, range_of(from, out.len())?, control)?.fill(out, control)
    }

    /// Passes the catenary degrees over `range` to `visit` in blocks, each with its first integer.
    pub fn for_each_catenary_block(
        &self,
        range: RangeInclusive<i64>,
        control: &Control,
        visit: impl FnMut(i64, &[i64]) -> Result<()>,
    ) -> Result<()> {
        stream_blocks(
            range.clone(),
            self.degree_cursor(Degree::Catenary, range, control)?,
            control,
            visit,
        )
    }

    /// Passes the tame degrees over `range` to `visit` in blocks, each with its first integer.
    pub fn for_each_tame_block(
        &self,
        range: RangeInclusive<i64>,
        control: &Control,
        visit: impl FnMut(i64, &[i64]) -> Result<()>,
    ) -> Result<()> {
        stream_blocks(
            range.clone(),
            self.degree_cursor(Degree::Tame, range, control)?,
            control,
            visit,
        )
    }
}
