//! The adjustment: how far each element is above n_1 times its greatest length. See
//! docs/algorithms/counts.md.

use super::extremes::Extremes;
use crate::invariants::prelude::*;

const WHAT: &str = "the adjustment";

pub(super) const METHODS: Methods = Methods::of(&[Method::Search, Method::Recurrence]);

impl Semigroup {
    /// The values of x − n_1 · (the greatest length of x) over all elements x, ascending. The methods
    /// are [`Method::Search`] and [`Method::Recurrence`].
    pub fn adjustment(&self, control: &Control) -> Result<Vec<i128>> {
        let (method, generators) = (control.method_among(METHODS)?, self.generators());
        control.admit(WHAT, size(generators[0]), 1)?;
        let mut set = control.reserved(WHAT, size(generators[0]))?;
        match (method, generators) {
            (Method::Recurrence, _) => by_recurrence(generators, &mut set, control)?,
            (Method::Auto, &[a, b]) => (0..a).try_for_each(|copies| {
                set.push(wide_mul(copies, b - a))?;
                control.tick(4)
            })?,
            (Method::Auto | Method::Search, _) => by_search(generators, &mut set, control)?,
            _ => return Err(method.unwired()),
        }
        set.make_set(control)?;
        Ok(set.into_vec())
    }
}

/// Takes sums of atoms other than n_1 by ascending value. One counts if it has less excess over
/// n_1 times its length than all before it in its class, and only those are extended.
fn by_search(generators: &[i64], set: &mut Buffer<i128>, control: &Control) -> Result<()> {
    let modulus = generators[0];
    let mut least = control.filled(WHAT, size(modulus), i128::MAX)?;
    let mut queue = Queue::new(WHAT, control);
    queue.push((0i128, 0i128))?;
    let class = |value| div_rem(value, modulus).1 as usize;
    while let Some((value, excess)) = queue.pop() {
        control.tick(100)?;
        if excess >= least[class(value)] {
            continue;
        }
        least[class(value)] = excess;
        set.push(excess)?;
        control.report(WHAT, set.len() as u64, 0);
        for &generator in &generators[1..] {
            let sum = (value + i128::from(generator), excess + i128::from(generator - modulus));
            if sum.1 < least[class(sum.0)] {
                queue.push(sum)?;
            }
            control.tick(20)?;
        }
    }
    Ok(())
}

fn by_recurrence(generators: &[i64], set: &mut Buffer<i128>, control: &Control) -> Result<()> {
    let (mut longest, mut x) = (Extremes::new(generators, i64::MAX, End::Longest, control)?, 0);
    while !longest.is_periodic() {
        if let Some(length) = longest.advance(control)?.filter(|_| !longest.repeats()) {
            set.push((x - generators[0] * length).into())?;
        }
        control.report(WHAT, x as u64, 0);
        x += 1;
    }
    Ok(())
}
