//! Delta sets. Each method for Δ(S) has a file, and `choose` picks among them.

mod choose;
mod columns;
mod corners;
mod euclid;
mod eventual;
mod heights;
pub(crate) mod lattice;
mod multiples;
mod paper;
mod table;

pub use eventual::{DeltaForm, DeltaPeriodicity};
use num_bigint::BigInt;

use crate::base::arithmetic::element;
use crate::structures::frame::Reduced;
use crate::{Control, Generators, Method, Result};

const WHAT: &str = "the delta set";

impl Generators {
    /// Δ(S): every difference of two consecutive lengths of an element, ascending.
    ///
    /// The methods are [`Method::Heights`], [`Method::Corners`], [`Method::Lattice`],
    /// [`Method::Euclid`] and [`Method::Paper`].
    ///
    /// ```
    /// # use nsfact::{Control, Method, Semigroup};
    /// let s = Semigroup::new(&[6, 9, 20], &Control::new())?;
    /// assert_eq!(s.delta_set(&Control::new())?, [1, 2, 3, 4]);
    /// assert_eq!(s.delta_set(&Control::new().method(Method::Paper))?, [1, 2, 3, 4]);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn delta_set(&self, control: &Control) -> Result<Vec<i64>> {
        let method = control.chosen_method();
        if matches!(method, Method::Passes | Method::Listing) {
            return Err(method.refused_for("the delta set of a monoid"));
        }
        let reduced = Reduced::new(self.ascending(), i64::MAX, control)?;
        let (Some(frame), weights) = (reduced.frame(), &*reduced.weights) else {
            return Ok(Vec::new());
        };
        let set = match method {
            Method::Corners => corners::delta_set(frame, weights, control),
            Method::Heights => heights::delta_set(frame, weights, control),
            Method::Lattice => lattice::delta_set(weights, 1, control),
            Method::Euclid => euclid::delta_set(frame, weights, control),
            Method::Paper => paper::delta_set(frame, weights, self.known_minimal(), control),
            _ => choose::delta_set(frame, weights, control),
        }?;
        control.admit(WHAT, set.len(), 1)?;
        Ok(set.into_vec())
    }

    /// Δ(`n`), ascending; empty if `n` has fewer than two lengths.
    pub fn delta_set_of(&self, n: impl Into<BigInt>, control: &Control) -> Result<Vec<i64>> {
        let n = element(n)?;
        let mut gaps = control.buffer(WHAT);
        self.lengths_up_to(&n, control)?.runs(&n, control)?.gaps(&mut gaps, control)?;
        Ok(gaps.into_vec())
    }
}
