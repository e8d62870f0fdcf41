//! Delta sets. Each method for Δ(S) has a file, and `choose` picks among them.

mod affine;
mod choose;
mod corners;
mod element;
pub(crate) mod entries;
mod euclid;
mod eventual;
pub(crate) mod heights;
mod lattice;
pub(crate) mod masks;
mod multiples;
mod paper;
pub(crate) mod programs;
mod regions;
mod table;

pub use eventual::{DeltaForm, DeltaPeriodicity};
pub use regions::DeltaRegion;

use crate::base::costs::DELTA_BY_MASKS_FROM_GENERATORS;
use crate::base::method::Methods;
use crate::structures::lattice::Relations;
use crate::structures::lengths::frame::Reduced;
use crate::structures::masks::by_masks;
use crate::{Control, Generators, Method, Result};

const WHAT: &str = "the delta set";

const OF_MONOID: Methods = Methods::of(&[
    Method::Heights,
    Method::Corners,
    Method::Lattice,
    Method::Euclid,
    Method::Paper,
    Method::Programs,
    Method::Masks,
]);

impl Generators {
    /// Δ(S): every difference of two consecutive lengths of an element, ascending.
    ///
    /// The methods are [`Method::Heights`], [`Method::Corners`], [`Method::Lattice`],
    /// [`Method::Euclid`], [`Method::Paper`], [`Method::Programs`] and [`Method::Masks`].
    ///
    /// ```
    /// # use nsfact::{Control, Method, Semigroup};
    /// let s = Semigroup::new(&[6, 9, 20], &Control::new())?;
    /// assert_eq!(s.delta_set(&Control::new())?, [1, 2, 3, 4]);
    /// assert_eq!(s.delta_set(&Control::new().method(Method::Paper))?, [1, 2, 3, 4]);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn delta_set(&self, control: &Control) -> Result<Vec<i64>> {
        let (list, method) = self.route(OF_MONOID, control)?;

        let choice = (method, DELTA_BY_MASKS_FROM_GENERATORS);
        if let Some(set) = by_masks(list.ascending(), choice, masks::delta_set, control)? {
            return set.to_vec(WHAT, control);
        }
        let reduced = Reduced::new(list.ascending(), i64::MAX, control)?;
        let (Some(frame), weights) = (reduced.frame(), &*reduced.weights) else {
            return Ok(Vec::new());
        };
        let run = |method| match method {
            Method::Corners => corners::delta_set(frame, weights, &list.kept, control),
            Method::Heights => heights::delta_set(frame, weights, control),
            Method::Euclid => euclid::delta_set(frame, weights, control),
            Method::Programs => programs::delta_set(weights, frame.step, control),
            Method::Paper => paper::delta_set(frame, weights, list.known_minimal(), control),
            Method::Lattice => lattice::delta_set(
                Relations { columns: weights, dimension: 1, kept: &list.kept },
                control,
            ),
            _ => Err(method.unwired()),
        };
        let set = match method {
            Method::Auto => choose::delta_set(&frame, weights, run, control),
            method => run(method),
        }?;
        control.admit(WHAT, set.len(), 1)?;
        Ok(set.into_vec())
    }
}
