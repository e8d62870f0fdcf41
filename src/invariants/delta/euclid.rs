//! Δ(S) for three generators by Euclid's algorithm, in the time of writing it (docs/algorithms/delta.md).

use super::WHAT;
use crate::invariants::prelude::*;
use crate::structures::up_to_three::{self, Stretch};

pub(super) fn delta_set(frame: Frame, weights: &[i64], control: &Control) -> Result<Buffer<i64>> {
    let mut stretches = Vec::new();
    match *weights {
        [_, _] => {}
        [a, b, c] => {
            let generators = [a, b, c].map(i128::from);
            let push = |stretch| {
                stretches.push(stretch);
                Ok(())
            };
            up_to_three::stretches(generators.each_ref(), &frame.step.into(), control, push)?;
        }
        _ => return Err(Method::Euclid.needs_three_generators(weights.len())),
    }
    let len = stretches.iter().map(|stretch| size(stretch.count)).fold(1, usize::saturating_add);
    control.admit(WHAT, len, 1)?;
    let mut set = control.reserved(WHAT, len)?;
    set.push(frame.step)?;
    for Stretch { first, fall, count } in stretches.into_iter().rev() {
        for index in (0..count as i64).rev() {
            set.push((first as i64 - index * fall as i64) * frame.step)?;
            control.tick(1)?;
        }
    }
    Ok(set)
}
