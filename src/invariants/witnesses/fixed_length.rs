//! The factorizations of one integer that have a given length (docs/algorithms/witnesses.md).

use crate::invariants::prelude::*;

const WHAT: &str = "a factorization of a given length";

/// The colexicographically last of them, over ascending distinct generators. `n` is below 2^125,
/// and `length` below 2^64.
pub(super) fn last_of_length(
    generators: &[i64],
    n: i128,
    length: i128,
    control: &Control,
) -> Result<Option<Buffer<i128>>> {
    let search = || by_search(generators, n, length, control);
    if !(4..=MAX_PROGRAM_GENERATORS).contains(&generators.len()) {
        return search();
    }
    let allowance = LAYER_SEARCH * estimates::one_optimum(generators) as u64;
    if let Some(found) = control.trial(allowance, search)? {
        return Ok(found);
    }
    let (mut program, mut bounds) = program_for(generators, n, length, control)?;
    let mut found = None;
    for at in (2..generators.len()).rev() {
        let Some(point) = program.extreme(&bounds, Side::High(at), control)? else {
            return Ok(None);
        };
        (bounds.low[at], bounds.high[at], found) = (point[at], point[at], Some(point));
    }
    found.map(|point| control.copied(WHAT, &point[..generators.len()])).transpose()
}

/// Tests whether two lengths of one integer are consecutive in its length set.
pub(super) struct Neighbours<'a> {
    generators: &'a [i64],
    /// It divides every difference of lengths.
    step: i128,
    /// The relations, whose basis stays reduced from one test to the next.
    program: Option<Program>,
}

impl<'a> Neighbours<'a> {
    pub(super) fn new(generators: &'a [i64], step: i64) -> Self {
        Self { generators, step: step.into(), program: None }
    }

    /// Whether no length lies between that of `shorter` and that plus `difference`.
    pub(super) fn test(
        &mut self,
        shorter: &[i64],
        difference: i128,
        control: &Control,
    ) -> Result<bool> {
        let (generators, count) = (self.generators, self.generators.len());
        let search = || {
            let n = weighted_sum(shorter.iter().copied(), generators);
            let mut rise = self.step;
            while rise < difference
                && by_search(generators, n, length(shorter) + rise, control)?.is_none()
            {
                rise += self.step;
            }
            Ok(rise >= difference)
        };
        if !estimates::are_offered(generators) {
            return search();
        }
        if self.program.is_none()
            && let Some(answer) =
                control.trial(estimates::one_program(generators) as u64, search)?
        {
            return Ok(answer);
        }
        let program =
            on_first_use(&mut self.program, || Ok(program_for(generators, 0, 0, control)?.0))?;
        let mut bounds = Bounds::ALL;
        bounds.low.iter_mut().zip(shorter).for_each(|(low, &own)| *low = (-own).into());
        (bounds.low[count], bounds.high[count]) = (1, difference - 1);
        Ok(program.find(&bounds, control)?.is_none())
    }
}

fn program_for(
    generators: &[i64],
    n: i128,
    terms: i128,
    control: &Control,
) -> Result<(Program, Bounds)> {
    let (mut program, mut bounds) =
        (Program::new(generators, control)?, Bounds::natural(generators.len()));
    let length = program.add_form(|_| 1)?;
    (bounds.low[length], bounds.high[length]) = (terms, terms);
    program.set_degree(&n.into())?;
    Ok((program, bounds))
}

/// One generator n_i in the search, which works with its excess n_i − n_1.
#[derive(Clone, Copy, Default)]
struct Level {
    excess: i64,
    /// The gcd of the excesses up to this one.
    divisor: i64,
    /// The exponents that leave a multiple of the lower gcd are this far apart.
    period: i64,
    inverse: i64,
    /// What this generator and the lower ones must add up to, and with how many terms.
    slack: i128,
    terms: i128,
}

/// Fixes the exponents from the last down, each as high as it can be. With three generators it never
/// goes back.
fn by_search(
    generators: &[i64],
    n: i128,
    length: i128,
    control: &Control,
) -> Result<Option<Buffer<i128>>> {
    let (count, slack) = (generators.len(), n - length * i128::from(generators[0]));
    control.tick(20)?;
    if slack < 0 || slack > length * i128::from(generators[count - 1] - generators[0]) {
        return Ok(None);
    }
    let mut levels = control.filled(WHAT, count, Level::default())?;
    for at in 1..count {
        let (excess, lower) = (generators[at] - generators[0], levels[at - 1].divisor);
        let divisor = if lower == 1 { 1 } else { excess.gcd(&lower) };
        let period = (lower / divisor).max(1);
        let inverse = inverse_mod(excess / divisor, period);
        levels[at] = Level { excess, divisor, period, inverse, ..Level::default() };
    }
    control.tick(60 + 20 * count)?;
    if count > 1 && div_rem(slack, levels[count - 1].divisor).1 != 0 {
        return Ok(None);
    }
    (levels[count - 1].slack, levels[count - 1].terms) = (slack, length);
    let mut exponents = control.zeroed::<i128>(WHAT, count)?;
    // With many generators, many branches reach the same state, so the states seen are remembered.
    let mut asked =
        (count > MAX_PROGRAM_GENERATORS).then(|| Interner::new(WHAT, 5, control)).transpose()?;
    let (mut at, mut is_fresh) = (count - 1, true);
    while (1..count).contains(&at) {
        control.tick(20)?;
        let Level { excess, divisor, period, inverse, slack, terms } = levels[at];
        if is_fresh {
            let most = div_rem(slack, excess).0.min(terms);
            let class = mul_mod(div_rem(div_rem(slack, divisor).0, period).1, inverse, period);
            exponents[at] = most - i128::from(div_rem(most + i128::from(period - class), period).1);
            if let Some(asked) = &mut asked {
                let terms = terms.min(div_rem(slack, levels[1].excess).0);
                let high = |number: i128| (number >> 64) as i64;
                let key = [at as i64, slack as i64, high(slack), terms as i64, high(terms)];
                if asked.len() > asked.number(&key, control)? {
                    exponents[at] = -1;
                }
            }
        } else {
            exponents[at] -= i128::from(period);
        }
        let (slack, terms) = (slack - exponents[at] * i128::from(excess), terms - exponents[at]);
        // Fewer copies would leave even more for each of the other terms.
        is_fresh = exponents[at] >= 0 && slack <= terms * i128::from(levels[at - 1].excess);
        if is_fresh {
            at -= 1;
            (levels[at].slack, levels[at].terms) = (slack, terms);
        } else {
            at += 1;
        }
    }
    exponents[0] = levels[0].terms;
    Ok((at == 0).then_some(exponents))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A check that could not fail would be worth nothing.
    #[test]
    fn a_length_in_between_is_found_by_the_search_and_by_the_program() {
        let (generators, control) = ([6, 9, 20], Control::new());
        for program in [None, Some(program_for(&generators, 0, 0, &control).unwrap().0)] {
            let mut neighbours = Neighbours { program, ..Neighbours::new(&generators, 1) };
            assert_eq!(neighbours.test(&[0, 0, 3], 4, &control), Ok(true));
            assert_eq!(neighbours.test(&[0, 0, 3], 5, &control), Ok(false));
        }
    }
}
