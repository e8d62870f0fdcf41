//! A table of ω by the method that was chosen for it.

use num_bigint::BigInt;

use super::cursor::OmegaCursor;
use super::programs::BulletSearch;
use crate::base::arithmetic::narrow;
use crate::containers::cursor::Cursor;
use crate::invariants::closed_forms::omega::Pair;
use crate::structures::integer_program::estimates;
use crate::{Control, Result};

const WORK_PER_FORMULA: usize = 200;
const FORMULAS_PER_TASK: usize = 1 << 10;

/// The first two come with the next integer.
#[allow(clippy::large_enum_variant, reason = "there is one for each call")]
pub(super) enum Route<'a> {
    Formula(Pair, i128),
    Programs(&'a [i64], Option<BulletSearch>, i128),
    Method(OmegaCursor<'a>),
}

impl Cursor for Route<'_> {
    fn fill(&mut self, out: &mut [i64], control: &Control) -> Result<()> {
        let len = out.len();
        let take = |next: &mut i128| std::mem::replace(next, *next + len as i128);
        match self {
            Self::Method(cursor) => cursor.fill(out, control),
            Self::Formula(pair, next) => by_formula(pair, take(next), out, control),
            Self::Programs(generators, search, next) => {
                let first = take(next);
                let work = estimates::longest_bullet(generators) * len as f64 / 2.0;
                control.or_on_one_thread(control.threads_for(work as usize).min(len), |threads| {
                    by_programs(generators, search, threads, first, out, control)
                })
            }
        }
    }
}

fn by_formula(pair: &Pair, first: i128, out: &mut [i64], control: &Control) -> Result<()> {
    let threads = control.threads_for(out.len().saturating_mul(WORK_PER_FORMULA));
    let tasks = out.chunks_mut(FORMULAS_PER_TASK).zip((first..).step_by(FORMULAS_PER_TASK));
    control.for_each(threads, tasks, |(out, first), control| {
        for (value, n) in out.iter_mut().zip(first..) {
            *value = narrow(pair.omega(&BigInt::from(n)), "ω")?;
        }
        control.tick(WORK_PER_FORMULA * out.len())
    })
}

/// Each thread has a search of its own, which learns relations as it goes. `kept` is one of them.
fn by_programs(
    generators: &[i64],
    kept: &mut Option<BulletSearch>,
    threads: usize,
    first: i128,
    out: &mut [i64],
    control: &Control,
) -> Result<()> {
    let mut searches = control.collected(super::WHAT, (0..threads.max(1)).map(|_| None))?;
    searches[0] = kept.take();
    let tasks = out.iter_mut().zip(first..);
    control.for_each_with(searches.iter_mut(), tasks, |search, (value, n), control| {
        let search = match &mut **search {
            Some(search) => search,
            none => none.insert(BulletSearch::new(generators, control)?),
        };
        *value = narrow(search.omega_of(&n.into(), control)?, "ω")?;
        control.tick(WORK_PER_FORMULA)
    })?;
    *kept = searches.iter_mut().find_map(Option::take);
    Ok(())
}
