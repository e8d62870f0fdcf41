//! The choice of a route to ω: the closed form, kept work, or a cursor.

use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::cursor::OmegaCursor;
use super::pair::Pair;
use super::quasilinear::Quasilinear;
use crate::base::arithmetic::{narrow, wide_mul};
use crate::base::costs::{OMEGA_FORMULA_IN_PASSES, PASSES_SETUP};
use crate::containers::cursor::{Cursor, table_len};
use crate::containers::window::{Tabled, recall};
use crate::control::Buffer;
use crate::invariants::Tag;
use crate::{Control, Method, Result, Semigroup};

/// ω in one semigroup, by one method.
#[derive(Clone, Copy)]
pub(super) struct Omega<'a> {
    pub s: &'a Semigroup,
    pub method: Method,
}

impl<'a> Omega<'a> {
    pub(super) fn at(self, n: &BigInt, control: &Control) -> Result<BigInt> {
        let Self { s, method } = self;
        if let Some(pair) = self.pair(1)? {
            return Ok(pair.omega(n));
        }
        if *n > i64::MAX.into() {
            let form = OmegaCursor::new(s, i64::MAX, i64::MAX, method, control)?.settle(control)?;
            return Ok(form.at(n).expect("a form starts within 64 bits"));
        }
        let n = n.to_i64().unwrap_or(i64::MIN);
        match s.kept.read(0, |form: &Quasilinear| form.at_small(n)) {
            Some(value) => Ok(value),
            None if method == Method::Auto => recall(&self, n, &s.kept, control),
            None => self.single(n, control),
        }
        .map(BigInt::from)
    }

    pub(super) fn cursor(
        self,
        range: &RangeInclusive<i64>,
        control: &Control,
    ) -> Result<Route<'a>> {
        let (first, last) = (*range.start(), *range.end());
        Ok(match self.pair(table_len(range))? {
            Some(pair) => Route::Formula(pair, first.into()),
            None => Route::Method(OmegaCursor::new(self.s, first, last, self.method, control)?),
        })
    }

    /// The closed form for two generators, if it is named, or the cheaper way to this many values.
    pub(super) fn pair(self, values: usize) -> Result<Option<Pair>> {
        match (self.method, self.s.generators()) {
            (Method::Formula, &[a, b]) => Ok(Some(Pair::new(a, b))),
            (Method::Formula, generators) => {
                Err(self.method.needs_two_generators(generators.len()))
            }
            (Method::Auto, &[a, b]) => {
                let cheaper =
                    wide_mul(a, b) + PASSES_SETUP > OMEGA_FORMULA_IN_PASSES * values as i128;
                Ok(cheaper.then(|| Pair::new(a, b)))
            }
            _ => Ok(None),
        }
    }
}

impl Tabled for Omega<'_> {
    type Table = Buffer<i64>;
    type Entry = i64;

    fn tag(&self) -> usize {
        Tag::Omega as usize
    }

    fn first_len(&self) -> i64 {
        2048
    }

    fn single(&self, n: i64, control: &Control) -> Result<i64> {
        let mut value = [0];
        self.cursor(&(n..=n), control)?.fill(&mut value, control)?;
        Ok(value[0])
    }

    fn table(&self, range: RangeInclusive<i64>, control: &Control) -> Result<Buffer<i64>> {
        let mut table = control.zeroed("the ω table", table_len(&range))?;
        self.cursor(&range, control)?.fill(&mut table, control)?;
        Ok(table)
    }

    fn entry(table: &Buffer<i64>, index: usize, _: &Control) -> Result<i64> {
        Ok(table[index])
    }
}

#[allow(clippy::large_enum_variant, reason = "there is one for each call")]
pub(super) enum Route<'a> {
    /// With the next integer.
    Formula(Pair, BigInt),
    Method(OmegaCursor<'a>),
}

impl Cursor for Route<'_> {
    fn fill(&mut self, out: &mut [i64], control: &Control) -> Result<()> {
        match self {
            Self::Method(cursor) => cursor.fill(out, control),
            Self::Formula(pair, next) => out.iter_mut().try_for_each(|value| {
                *value = narrow(pair.omega(next), "ω")?;
                *next += 1;
                control.tick(200)
            }),
        }
    }
}
