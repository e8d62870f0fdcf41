//! Δ(S) for three generators, in about the time of writing it.

use super::WHAT;
use crate::base::arithmetic::size;
use crate::control::Buffer;
use crate::structures::lengths::frame::Frame;
use crate::structures::up_to_three::{self, Stretch};
use crate::{Control, Method, Result};

pub(super) fn delta_set(frame: Frame, weights: &[i64], control: &Control) -> Result<Buffer<i64>> {
    let mut stretches = Vec::new();
    match *weights {
        [_, _] => {}
        [a, b, c] => {
            let generators = [a, b, c].map(i128::from);
            up_to_three::stretches(
                generators.each_ref(),
                &frame.step.into(),
                control,
                |stretch| {
                    stretches.push(stretch);
                    Ok(())
                },
            )?;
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
