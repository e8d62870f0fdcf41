//! Factorizations a block at a time.

use crate::invariants::prelude::*;
use crate::structures::apery::knapsack::Run;
use crate::structures::integer_program::fiber::Fibers;

pub(super) const LISTING: Methods = Methods::of(&[Method::Listing, Method::Programs]);

/// The work that the depth-first search may spend on its next run of factorizations before integer
/// programs find that run instead; `None` if they never do.
pub(super) fn patience(generators: &[i64], control: &Control) -> Result<Option<u64>> {
    Ok(match control.method_among(LISTING)? {
        Method::Programs => Some(0),
        Method::Auto
            if estimates::are_offered(generators)
                && Apery::work(generators) > PRUNING_BEFORE_LEAPS =>
        {
            Some(estimates::one_optimum(generators) as u64 / 2)
        }
        Method::Auto | Method::Listing => None,
        other => return Err(other.unwired()),
    })
}

/// Z(n) in the order of [`Generators::factorizations`], in memory that does not grow with n.
///
/// ```
/// # use nsfact::{Control, Semigroup};
/// let control = Control::new();
/// let s = Semigroup::new(&[2, 3], &control)?;
/// let mut all = s.factorization_iterator(6_000_000_000_000_i64, &control)?;
/// let mut block = [0; 4];
/// assert_eq!(all.next_block(&mut block, &control)?, 2);
/// assert_eq!(block, [3_000_000_000_000, 0, 2_999_999_999_997, 2]);
/// # Ok::<(), nsfact::Error>(())
/// ```
pub struct FactorizationIterator {
    generators: Vec<i64>,
    search: Knapsack,
    n: i128,
    /// The last factorization handed out. Each block starts from it, so a block that
    /// fails loses none.
    last: Vec<i64>,
    place: Place,
    patience: Option<u64>,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Start,
    AfterLast,
    End,
}

impl Generators {
    /// An iterator over Z(`n`).
    pub fn factorization_iterator(
        &self,
        n: impl Into<BigInt>,
        control: &Control,
    ) -> Result<FactorizationIterator> {
        let n = search_target(&element(n)?)?;
        let mut search = Knapsack::new(self.generators(), control)?;
        search.start(n)?;
        let copy = || control.copied("an iterator", self.generators()).map(|copy| copy.into_vec());
        Ok(FactorizationIterator {
            generators: copy()?,
            search,
            n,
            last: copy()?,
            place: Place::Start,
            patience: patience(self.generators(), control)?,
        })
    }
}

impl FactorizationIterator {
    /// The entries of each factorization.
    pub fn width(&self) -> usize {
        self.generators.len()
    }

    /// Goes on from just after `factorization`.
    pub fn resume_after(&mut self, factorization: &[i64]) -> Result<()> {
        if factorization.len() != self.width()
            || factorization.iter().any(|&a| a < 0)
            || weighted_sum(factorization.iter().copied(), &self.generators) != self.n
        {
            return Err(invalid!(
                "the vector to resume after is not a factorization of the element"
            ));
        }
        self.last.copy_from_slice(factorization);
        self.place = Place::AfterLast;
        Ok(())
    }

    /// Writes as many factorizations as fit in `out`, end to end, and returns their number.
    /// That is 0 only at the end. After an error the same block can be asked for again.
    pub fn next_block(&mut self, out: &mut [i64], control: &Control) -> Result<usize> {
        self.write_block(out, control)
    }

    pub(crate) fn write_block<T: Slot>(
        &mut self,
        out: &mut [T],
        control: &Control,
    ) -> Result<usize> {
        control.method_among(LISTING)?;
        let width = self.width();
        let capacity = out.len() / width;
        if capacity == 0 {
            return Err(invalid!("a block needs room for one factorization of {width} integers"));
        }
        self.search.start(self.n)?;
        let mut current: Option<(Run, u64)> = match self.place {
            Place::Start => None,
            Place::AfterLast => Some((self.search.resume(&self.last), 1)),
            Place::End => return Ok(0),
        };
        let mut written = 0;
        loop {
            if let Some((run, first)) = current {
                let count = (capacity - written).min((run.count - first) as usize);
                let rows = &mut out[written * width..][..count * width];
                self.search.write_run(run, first, rows, control)?;
                written += count;
                if written == capacity {
                    self.search.write_solution(run, first + count as u64 - 1, &mut self.last);
                    self.place = Place::AfterLast;
                    return Ok(written);
                }
            }
            let Some(run) = self.next_run(current.is_some(), control)? else { break };
            current = Some((run, 0));
        }
        self.place = Place::End;
        Ok(written)
    }

    /// The run after the one at which the search stands if `is_at_run`, and otherwise the first.
    fn next_run(&mut self, is_at_run: bool, control: &Control) -> Result<Option<Run>> {
        let Some(patience) = self.patience else { return self.search.next_run(control) };
        let mut previous = Point::default();
        previous.iter_mut().zip(&*self.search.solution).for_each(|(own, &a)| *own = a.into());
        if patience > 0
            && let Some(run) = control.trial(patience, || self.search.next_run(control))?
        {
            return Ok(run);
        }
        let (width, mut fibers) = (self.width(), Fibers::new(&self.generators, control)?);
        let previous = is_at_run.then_some((&previous[..width], 2));
        let next = fibers.next_after(&self.n.into(), previous, control)?;
        // The search has checked that every length fits.
        Ok(next.map(|next| self.search.resume(&next.map(|entry| entry as i64)[..width])))
    }
}
