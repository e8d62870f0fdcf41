//! Factorizations: listing them and counting them. See docs/algorithms/factorizations.md.

mod affine;
mod barvinok;
mod denumerant;
pub(crate) mod entries;
pub(crate) mod few;
mod halving;
mod ideal;
mod iterator;
mod longest;
mod polynomial;
pub(crate) mod series;
mod successor;
mod table;
mod triples;

pub(crate) use denumerant::count_for_listing;
pub use iterator::FactorizationIterator;
use iterator::LISTING;

use crate::invariants::prelude::*;
use crate::structures::integer_program::estimates::{are_offered, depth_first, is_sparse};
use crate::structures::integer_program::fiber::Fibers;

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
        self.listed_by(&element(n)?, control.method_among(LISTING)?, control)
    }

    /// A function of the factorizations of `n`.
    pub(crate) fn of_factorizations<T>(
        &self,
        n: &BigInt,
        control: &Control,
        function: impl FnOnce(&Vectors, &Control) -> Result<T>,
    ) -> Result<T> {
        let all = control.as_one_step(|| self.listed_by(n, Method::Auto, control))?;
        control.by_method(Method::Auto, |own| function(&all, own))
    }

    fn listed_by(&self, n: &BigInt, method: Method, control: &Control) -> Result<Vectors> {
        let (generators, width) = (self.generators(), self.generators().len());
        let by_programs = match method {
            Method::Auto => are_offered(generators) && is_sparse(generators, n),
            Method::Programs => true,
            Method::Listing => false,
            _ => return Err(method.unwired()),
        };
        if by_programs {
            let admit = |count: usize| control.admit(WHAT, count.saturating_mul(width), count);
            let mut fibers = Fibers::new(generators, control)?;
            let count = fibers.count(n, control, admit)?;
            match fibers.list(n, count, control) {
                // Sorting takes room that the depth-first search does without, but that may take years.
                Err(Error::MemoryBudget { .. })
                    if method == Method::Auto
                        && depth_first(generators, n) < WALK_BEFORE_REFUSAL => {}
                listed => return Ok(Vectors::from_buffer(width, listed?)),
            }
        }
        if method == Method::Auto
            && !by_programs
            && are_offered(generators)
            && !estimates::has_few_branches(generators, n)
            && let Some(all) = few::list_if_few(generators, n, f64::INFINITY, control)?
        {
            control.admit(WHAT, all.len(), all.len() / width)?;
            return Ok(Vectors::from_buffer(width, all));
        }
        let mut search = Knapsack::new(generators, control)?;
        let count = count_for_listing(generators, &mut search, n, WHAT, control)?;
        let mut values = control.untouched(WHAT, count * width)?;
        if count > 0 {
            control.report("listing factorizations", 0, 0);
            search.write_all(search_target(n)?, &mut values, control)?;
        }
        Ok(Vectors::from_buffer(width, values))
    }
}
