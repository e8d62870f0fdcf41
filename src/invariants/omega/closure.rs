//! The bullets of an affine element, as the closure of one factorization under the minimal relations
//! (docs/algorithms/affine.md).

use crate::invariants::prelude::*;

const WHAT: &str = "the bullets";

/// So that a step from a bullet cannot overflow.
const GREATEST_LENGTH: i128 = 1 << 62;

/// Every bullet of the element that `factorization` factors, by ascending degree. Each is followed
/// by a factorization of its value less the element.
pub(crate) fn bullets(
    relations: Relations,
    factorization: &[i64],
    control: &Control,
) -> Result<Buffer<i64>> {
    let moves = &*relations.minimal_moves(Order::Length, control)?;
    let width = factorization.len();
    let mut found = control.buffer::<i64>(WHAT);
    let mut index = Dominance::new(width, control)?;
    // A candidate is its degree, the place of the bullet that it comes from, and the signed move.
    let mut candidates = Queue::<(i128, usize, usize)>::new(WHAT, control);
    let signed = |step: usize| (&moves.vectors[step / 2 * width..][..width], [1, -1][step % 2]);
    let (mut next, mut sides) = (control.zeroed(WHAT, 2 * width)?, control.buffer(WHAT));
    for step in 0..2 * moves.iter().len() {
        let (vector, sign) = signed(step);
        check_length(vector)?;
        sides.push(bits::mask(vector.iter().map(|entry| sign * entry > 0)))?;
    }
    next[..width].copy_from_slice(factorization);
    loop {
        check_length(&next)?;
        let start = found.len();
        found.append(&next)?;
        index.insert(&next[..width], control)?;
        let own = &found[start..];
        let [used, rest] =
            [&own[..width], &own[width..]].map(|part| bits::mask(part.iter().map(|&a| a > 0)));
        control.report(WHAT, (start / (2 * width)) as u64, 0);
        control.tick(2 * sides.len())?;
        for step in 0..sides.len() {
            // A move must take an atom from the bullet, and bring in none that the offset uses.
            if sides[step] & used == 0 || (width <= 64 && sides[step ^ 1] & rest != 0) {
                continue;
            }
            control.tick(4 + 2 * width)?;
            if apply(own, signed(step), &mut next) && !index.has_below(&next[..width], control)? {
                let mut terms =
                    next.iter().zip(moves.grading.iter()).map(|(&a, &b)| wide_mul(a, b));
                let degree = terms.try_fold(0, i128::checked_add).ok_or(Error::Overflow(WHAT))?;
                candidates.push((degree, start, step))?;
            }
        }
        loop {
            let Some((_, start, step)) = candidates.pop() else { return Ok(found) };
            control.tick(60 + 2 * width)?;
            apply(&found[start..][..2 * width], signed(step), &mut next);
            if !index.has_below(&next[..width], control)? {
                break;
            }
        }
    }
}

fn check_length(vector: &[i64]) -> Result<()> {
    match vector.iter().map(|&entry| i128::from(entry).abs()).sum() {
        ..GREATEST_LENGTH => Ok(()),
        _ => Err(Error::Overflow("twice the length of a bullet")),
    }
}

/// With the move p → q, the bullet a and the factorization f of its offset become (a − p)⁺ + q and
/// f + (p − a)⁺. Returns `false` if those share an atom.
#[inline]
fn apply(pair: &[i64], (vector, sign): (&[i64], i64), next: &mut [i64]) -> bool {
    let (bullet, rest) = pair.split_at(vector.len());
    let (next_bullet, next_rest) = next.split_at_mut(vector.len());
    let mut shared = false;
    for at in 0..vector.len() {
        let left = bullet[at] - sign * vector[at];
        (next_bullet[at], next_rest[at]) = (left.max(0), rest[at] - left.min(0));
        shared |= left > 0 && rest[at] > 0;
    }
    !shared
}
