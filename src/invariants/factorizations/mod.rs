//! Factorizations: listing them and counting them.

mod affine;
mod count;
pub(crate) mod entries;
mod halving;
mod iterator;
mod longest;
mod series;
mod successor;
mod table;

pub(crate) use count::count_for_listing;
pub use iterator::FactorizationIterator;
use num_bigint::BigInt;

use crate::base::arithmetic::element;
use crate::structures::knapsack::{Knapsack, search_target};
use crate::{Control, Generators, Result, Vectors};

const WHAT: &str = "the factorizations";

impl Generators {
    /// Z(`n`), ascending by the last coordinate, then the one before it, and so on.
    ///
    /// The factorizations are counted first, so a result that cannot fit is refused at once.
    /// Lengths past 64 bits need [`Self::next_factorization`].
    ///
    /// ```
    /// # use nsfact::{Control, Semigroup};
    /// let control = Control::new();
    /// let z = Semigroup::new(&[6, 9, 20], &control)?.factorizations(18, &control)?;
    /// assert_eq!(z.iter().collect::<Vec<_>>(), [[3, 0, 0], [0, 2, 0]]);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn factorizations(&self, n: impl Into<BigInt>, control: &Control) -> Result<Vectors> {
        self.listed(&element(n)?, control)
    }

    pub(crate) fn listed(&self, n: &BigInt, control: &Control) -> Result<Vectors> {
        let width = self.generators().len();
        let mut search = Knapsack::new(self.generators(), control)?;
        let count = count_for_listing(self.generators(), &mut search, n, WHAT, control)?;
        let mut values = control.zeroed(WHAT, count * width)?;
        if count > 0 {
            control.report("listing factorizations", 0, 0);
            search.write_all(search_target(n)?, &mut values, control)?;
        }
        Ok(Vectors::from_buffer(width, values))
    }
}
