//! Δ(S) for three generators, in about the time of writing it.
//!
//! A relation that uses up y copies of n_2 changes the length by a multiple j of d, where
//! j n_1 ≡ y b_2 (mod D). Subtractive Euclid on the j of two such relations, one that lengthens
//! and one that shortens, passes through every element of Δ(S). docs/algorithms.md has the proof,
//! and the test for the early values that are not elements.

use num_integer::Integer;

use super::WHAT;
use crate::base::arithmetic::{inverse_mod, mul_mod, size};
use crate::base::error::invalid;
use crate::control::Buffer;
use crate::structures::frame::Frame;
use crate::{Control, Result};

/// A relation that changes the length by `change` times d, and uses up `middle` copies of n_2.
#[derive(Clone, Copy)]
struct Relation {
    change: i128,
    middle: i128,
}

/// `count` differences, falling from `first` by `fall`.
struct Stretch {
    first: i64,
    fall: i64,
    count: i64,
}

pub(super) fn delta_set(frame: Frame, weights: &[i64], control: &Control) -> Result<Buffer<i64>> {
    let stretches = match *weights {
        [_, _] => Vec::new(),
        [_, middle, _] => stretches(frame, frame.u_of(middle)),
        _ => {
            return Err(invalid!(
                "the method \"euclid\" takes at most three generators, not {}",
                weights.len()
            ));
        }
    };
    let len = stretches.iter().map(|stretch| size(stretch.count)).fold(1, usize::saturating_add);
    control.admit(WHAT, len, 1)?;
    let mut set = control.reserved(WHAT, len)?;
    set.push(frame.step)?;
    for Stretch { first, fall, count } in stretches.into_iter().rev() {
        for index in (0..count).rev() {
            set.push((first - index * fall) * frame.step)?;
            control.tick(1)?;
        }
    }
    Ok(set)
}

/// Δ(S) / d without its least element 1, descending.
fn stretches(frame: Frame, middle_u: i64) -> Vec<Stretch> {
    let shared = frame.least.gcd(&frame.span);
    let modulus = frame.span / shared;
    let lengthening = mul_mod(middle_u, inverse_mod(frame.least / shared, modulus), modulus);
    // The side that lengthens, then the side that shortens.
    let mut relations = [
        Relation { change: modulus.into(), middle: 0 },
        Relation { change: ((modulus - lengthening) % modulus).into(), middle: shared.into() },
    ];
    // Positive where a relation on that side produces both n_1 and n_3.
    let excess = |side: usize, relation: Relation| {
        let (per_middle, per_change) =
            [(middle_u, frame.least), (frame.span - middle_u, frame.greatest)][side];
        relation.middle * i128::from(per_middle) - relation.change * i128::from(per_change)
    };
    let mut stretches = Vec::new();
    let mut side = 0;
    while relations[1 - side].change > 0 && relations[side].change > 1 {
        let (own, other) = (relations[side], relations[1 - side]);
        let steps = (own.change - 1) / other.change;
        // A value is passed over while neither `other` nor the next sum produces both.
        let gain = excess(side, Relation { change: -other.change, middle: other.middle });
        let skipped = if excess(1 - side, other) > 0 {
            0
        } else {
            (-excess(side, own)).div_euclid(gain).clamp(0, steps)
        };
        stretches.push(Stretch {
            first: (own.change - skipped * other.change) as i64,
            fall: other.change as i64,
            count: (steps - skipped) as i64,
        });
        relations[side] = Relation {
            change: own.change - steps * other.change,
            middle: own.middle + steps * other.middle,
        };
        side = 1 - side;
    }
    stretches
}
