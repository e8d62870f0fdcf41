//! ω-primality of every integer, and bullets.

mod affine;
mod bullets;
mod cursor;
mod pair;
mod paper;
mod passes;
mod quasilinear;
mod source;

use std::ops::RangeInclusive;

use cursor::OmegaCursor;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;
use pair::Pair;

use crate::base::arithmetic::{big_div_rem, element, narrow, size, wide_mul};
use crate::containers::cursor::{BLOCK, Cursor, range_of, stream_blocks, table_len, whole_table};
use crate::{Control, Method, Result, Semigroup};

const WHAT: &str = "the ω table";

/// The eventual behaviour of ω: past the dissonance, ω(n) = ⌊n / `period`⌋ + `offsets[n mod period]`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OmegaForm {
    /// The paper's N_0, rounded up; `None` for the semigroup of all natural numbers.
    pub paper_bound: Option<BigInt>,
    /// The last n with ω(n + `period`) ≠ ω(n) + 1.
    pub dissonance: i64,
    /// The least generator.
    pub period: i64,
    /// One for each residue.
    pub offsets: Vec<i64>,
}

/// The methods are [`Method::Passes`] and [`Method::Paper`]. Their working memory does not grow
/// with the integers asked for.
impl Semigroup {
    /// ω(`n`), for any integer.
    ///
    /// ```
    /// # use nsfact::{Control, Semigroup};
    /// let control = Control::new();
    /// let s = Semigroup::new(&[6, 9, 20], &control)?;
    /// assert_eq!(s.omega_primality_of(1000, &control)?, 170.into());
    /// assert_eq!(s.omega_table(-44..=-42, &control)?, [0, 1, 0]);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn omega_primality_of(&self, n: impl Into<BigInt>, control: &Control) -> Result<BigInt> {
        let n = element(n)?;
        if let Some(pair) = self.pair_worth(1, control) {
            return Ok(pair.omega(&n));
        }
        if n > i64::MAX.into() {
            let form = OmegaCursor::new(self, i64::MAX, i64::MAX, control)?.settle(control)?;
            let (periods, residue) = big_div_rem(&(n - form.from), form.period as i64);
            return Ok(periods + form.values[residue as usize]);
        }
        let mut value = [0];
        self.omega_table_into(n.to_i64().unwrap_or(i64::MIN), &mut value, control)?;
        Ok(value[0].into())
    }

    /// ω(n) for each n of `range`.
    pub fn omega_table(&self, range: RangeInclusive<i64>, control: &Control) -> Result<Vec<i64>> {
        whole_table(WHAT, &range, control, |table| {
            self.omega_table_into(*range.start(), table, control)
        })
    }

    /// Sets `out[i]` to ω(`from` + i).
    pub fn omega_table_into(&self, from: i64, out: &mut [i64], control: &Control) -> Result<()> {
        self.omega_cursor(&range_of(from, out.len())?, control)?.fill(out, control)
    }

    /// Passes the table over `range` to `visit` in blocks, each with its first integer.
    pub fn for_each_omega_block(
        &self,
        range: RangeInclusive<i64>,
        control: &Control,
        visit: impl FnMut(i64, &[i64]) -> Result<()>,
    ) -> Result<()> {
        stream_blocks(range.clone(), self.omega_cursor(&range, control)?, control, visit)
    }

    /// ω(S): the greatest ω of a generator.
    pub fn omega_primality(&self, control: &Control) -> Result<i64> {
        let generators = self.generators();
        if let Some(pair) = self.pair_worth(2, control) {
            return narrow(pair.omega(&generators[1].into()), "ω");
        }
        let (mut greatest, last) = (0, generators[generators.len() - 1]);
        let mut cursor = OmegaCursor::new(self, generators[0], last, control)?;
        for &generator in generators {
            let mut value = [0];
            cursor.skip_to(generator);
            cursor.fill(&mut value, control)?;
            greatest = greatest.max(value[0]);
        }
        Ok(greatest)
    }

    /// N_0 = n_1 (F + n_2) / (n_2 − n_1), rounded up: past it, ω is quasilinear.
    /// `None` for the semigroup of all natural numbers.
    pub fn paper_omega_bound(&self, control: &Control) -> Result<Option<BigInt>> {
        let [least, second, ..] = *self.generators() else { return Ok(None) };
        let numerator = BigInt::from(self.frobenius_number(control)? + i128::from(second)) * least;
        Ok(Some(numerator.div_ceil(&(second - least).into())))
    }

    /// The quasilinear form of ω, with the exact point where it starts to hold.
    pub fn omega_form(&self, control: &Control) -> Result<OmegaForm> {
        let period = self.generators()[0];
        let mut cursor = OmegaCursor::new(self, 0, i64::MAX, control)?;
        // ω(n_1) = ω(0) + 1 only where n_1 is prime, so otherwise the dissonance is at least 0.
        let mut dissonance = -1;
        let (carried, fresh) = (size(period), size(period).max(BLOCK / 8));
        let mut window = control.zeroed(WHAT, carried.saturating_add(fresh))?;
        cursor.fill(&mut window[..carried], control)?;
        let mut first = 0;
        while cursor.quasilinear().is_none_or(|form| first < form.from) {
            cursor.fill(&mut window[carried..], control)?;
            if let Some(index) =
                (0..fresh).rfind(|&index| window[index + carried] != window[index] + 1)
            {
                dissonance = first + index as i64;
            }
            window.copy_within(fresh.., 0);
            first += fresh as i64;
            control.tick(fresh)?;
        }
        let mut offsets = control.zeroed(WHAT, carried)?;
        for (n, value) in (first..).zip(&window[..carried]) {
            offsets[(n % period) as usize] = value - n / period;
        }
        Ok(OmegaForm {
            paper_bound: self.paper_omega_bound(control)?,
            dissonance,
            period,
            offsets: offsets.into_vec(),
        })
    }

    fn omega_cursor(&self, range: &RangeInclusive<i64>, control: &Control) -> Result<impl Cursor> {
        Ok(match self.pair_worth(table_len(range), control) {
            Some(pair) => Route::ClosedForm(pair, (*range.start()).into()),
            None => Route::Method(OmegaCursor::new(self, *range.start(), *range.end(), control)?),
        })
    }

    /// The closed form for two generators, if it is the cheaper way to this many values.
    fn pair_worth(&self, values: usize, control: &Control) -> Option<Pair> {
        let &[a, b] = self.generators() else { return None };
        let cheaper = wide_mul(a, b) + 4000 > 1000 * values as i128;
        (cheaper && control.chosen_method() == Method::Auto).then(|| Pair::new(a, b))
    }
}

#[allow(clippy::large_enum_variant, reason = "there is one for each call")]
enum Route<'a> {
    ClosedForm(Pair, BigInt),
    Method(OmegaCursor<'a>),
}

impl Cursor for Route<'_> {
    fn fill(&mut self, out: &mut [i64], control: &Control) -> Result<()> {
        match self {
            Self::Method(cursor) => cursor.fill(out, control),
            Self::ClosedForm(pair, next) => out.iter_mut().try_for_each(|value| {
                *value = narrow(pair.omega(next), "ω")?;
                *next += 1;
                control.tick(200)
            }),
        }
    }
}
