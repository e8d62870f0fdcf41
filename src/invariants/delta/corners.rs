//! Δ(S) from the corners of the length sets, one residue class at a time (docs/algorithms/delta.md).

use std::sync::{Mutex, PoisonError};

use super::WHAT;
use super::multiples::Multiples;
use crate::invariants::prelude::*;
use crate::structures::lengths::corners::Corner;

const WORK_PER_CLASS: usize = 100;
const CLASSES_PER_TASK: usize = 1024;

pub(super) fn delta_set(
    frame: Frame,
    weights: &[i64],
    kept: &Kept,
    control: &Control,
) -> Result<Buffer<i64>> {
    let build = || Corners::new(frame, weights, control);
    let corners = kept.get_or_build(Key::First(weights.len()), control, build)?;
    let classes = frame.span as usize;
    let threads = control.threads_for(classes * WORK_PER_CLASS);
    let found = control.or_on_one_thread(threads, |threads| {
        let union = Mutex::new(Multiples::new(control));
        control.for_each(threads, (0..classes).step_by(CLASSES_PER_TASK), |start, control| {
            let mut found = Multiples::new(control);
            control.report(WHAT, start as u64, classes as u64);
            scan(&corners, start..classes.min(start + CLASSES_PER_TASK), &mut found, control)?;
            union.lock().unwrap_or_else(PoisonError::into_inner).unite(&found, control)
        })?;
        Ok(union.into_inner().unwrap_or_else(PoisonError::into_inner))
    })?;
    found.times(frame.step, control)
}

/// Points of one residue class whose next length is not yet known, in the units of [`Corner`].
#[derive(Clone, Copy)]
struct Rectangle {
    left: i64,
    right: i64,
    bottom: i64,
    top: i64,
}

const UNBOUNDED: i64 = i64::MAX;

fn scan(
    corners: &Corners,
    classes: Range<usize>,
    found: &mut Multiples,
    control: &Control,
) -> Result<()> {
    let Frame { least, step, span, .. } = corners.frame;
    let (columns, residue) = (least / span, (least % span) as usize);
    let (mut open, mut still_open) = (control.buffer(WHAT), control.buffer(WHAT));
    for mut class in classes {
        let staircase = corners.staircase(class);
        open.clear();
        open.extend(staircase.iter().enumerate().map(|(index, corner)| Rectangle {
            left: corner.across.into(),
            right: staircase.get(index + 1).map_or(UNBOUNDED, |next| next.across.into()),
            bottom: corner.up.into(),
            top: UNBOUNDED,
        }))?;
        // After j steps, a point is `shift` columns to the left and `rise` rows higher.
        let (mut steps, mut shift, mut rise) = (0, 0i64, 0i64);
        while !open.is_empty() {
            let wraps = class < residue;
            class = if wraps { class + span as usize - residue } else { class - residue };
            steps += 1;
            shift += columns + i64::from(wraps);
            rise = rise.saturating_add(step + columns + i64::from(wraps));
            let later = corners.staircase(class);
            still_open.clear();
            if remove_staircase(&open, later, shift, rise, &mut still_open)? {
                found.insert(steps, control)?;
            }
            control.tick(10 + 4 * (open.len() + later.len()))?;
            std::mem::swap(&mut open, &mut still_open);
        }
    }
    Ok(())
}

/// Puts in `rest` what the moved staircase leaves of `open`, without the points that have passed
/// u = 0. Returns whether it covered any point.
#[inline]
fn remove_staircase(
    open: &[Rectangle],
    staircase: &[Corner],
    shift: i64,
    rise: i64,
    rest: &mut Buffer<Rectangle>,
) -> Result<bool> {
    let mut covered = false;
    let (mut next, mut floor) = (0, UNBOUNDED);
    for &rectangle in open {
        let mut piece = Rectangle { left: rectangle.left.max(shift), ..rectangle };
        if piece.left >= piece.right {
            continue;
        }
        if floor < piece.top {
            (piece.top, covered) = (floor, true);
        }
        while let Some(corner) =
            staircase.get(next).filter(|corner| i64::from(corner.across) + shift < rectangle.right)
        {
            let column = i64::from(corner.across) + shift;
            (next, floor) = (next + 1, i64::from(corner.up) - rise);
            if floor < piece.top {
                if piece.left < column && piece.bottom < piece.top {
                    rest.push(Rectangle { right: column, ..piece })?;
                }
                (piece.left, piece.top, covered) = (piece.left.max(column), floor, true);
            }
        }
        if piece.bottom < piece.top {
            rest.push(piece)?;
        }
    }
    Ok(covered)
}
