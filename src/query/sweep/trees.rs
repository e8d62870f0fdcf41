//! The semigroups of some genera or of a Frobenius number, as the subtrees that one part gets.

use std::ops::RangeInclusive;

use super::plan::Sweep;
use crate::base::error::invalid;
use crate::structures::masks::{Node, Small, Tasks};
use crate::{Control, Error, Result};

/// A tree is cut into about `PIECES_PER_PART` subtrees for each part, or more if they would have over
/// `LARGEST_PIECE` semigroups. Stored parts and rows depend on both numbers, so they never change.
const PIECES_PER_PART: u64 = 256;
const LARGEST_PIECE: u64 = 16_384;

/// To estimate progress, semigroups are counted exactly up to this genus and Frobenius number.
const COUNTED_GENUS: i64 = 18;
const COUNTED_FROBENIUS: i64 = 28;

/// Beyond those, the count is multiplied by this for each genus (a fit up to about 40), and for each
/// two steps of the Frobenius number.
const GROWTH_BY_GENUS: f64 = 1.655;
const GROWTH_BY_FROBENIUS: f64 = 2.04;

/// The roots of the trees that are still to be walked.
#[derive(Clone)]
pub(super) enum Roots {
    Genus(RangeInclusive<i64>),
    /// `None` once it is taken, and for 0, which no semigroup has.
    Frobenius(Option<i64>),
}

impl Roots {
    pub(super) fn genus(genera: RangeInclusive<i64>) -> Result<Self> {
        match (*genera.start(), *genera.end()) {
            (from @ ..0, _) => Err(invalid!("the genus {from} is negative")),
            (_, to) if to > Node::GENUS => Err(past("genus", to, Node::GENUS)),
            _ => Ok(Self::Genus(genera)),
        }
    }

    pub(super) fn frobenius(frobenius: i64) -> Result<Self> {
        match frobenius {
            ..-1 => Err(invalid!("no semigroup has the Frobenius number {frobenius}")),
            _ if frobenius > Small::FROBENIUS => {
                Err(past("Frobenius number", frobenius, Small::FROBENIUS))
            }
            _ => Ok(Self::Frobenius((frobenius != 0).then_some(frobenius))),
        }
    }

    /// The next root, with about the binary logarithm of its number of semigroups.
    fn next(&mut self) -> Option<(Node, i64)> {
        match self {
            Self::Genus(genera) => {
                genera.next().and_then(|genus| Some((Node::of_genus(genus)?, 7 * genus / 10 + 1)))
            }
            Self::Frobenius(number) => {
                number.take().and_then(|number| Some((Node::of_frobenius(number)?, number / 2 + 1)))
            }
        }
    }

    /// About the number of semigroups, for progress.
    pub(super) fn count(&self, control: &Control) -> Result<f64> {
        let count = |root: Option<Node>| root.map_or(Ok(0), |root| root.count(control));
        let mut about = 0.0;
        match self {
            Self::Genus(genera) => {
                let mut counted = 0;
                for genus in genera.clone() {
                    if genus <= COUNTED_GENUS || counted == 0 {
                        counted = count(Node::of_genus(genus.min(COUNTED_GENUS)))?;
                    }
                    about += counted as f64
                        * GROWTH_BY_GENUS.powi((genus - COUNTED_GENUS).max(0) as i32);
                }
            }
            Self::Frobenius(number) => {
                let steps = (number.unwrap_or(0) - COUNTED_FROBENIUS + 1).max(0) / 2;
                let counted =
                    count(number.and_then(|number| Node::of_frobenius(number - 2 * steps)))?;
                about = counted as f64 * GROWTH_BY_FROBENIUS.powi(steps as i32);
            }
        }
        Ok(about)
    }
}

fn past(what: &str, value: i64, limit: i64) -> Error {
    Error::Limit(format!("a sweep over the {what} {value} is past the fixed limit of {limit}"))
}

pub(super) struct Trees {
    roots: Roots,
    /// The subtrees of the current root, which the parts get in turn.
    pieces: Option<Tasks>,
    /// How many pieces have been given to any part.
    dealt: u64,
    /// The current piece, cut into subtrees of at most `largest` semigroups.
    subtrees: Option<Tasks>,
    largest: u64,
}

impl Trees {
    pub(super) fn new(roots: Roots, largest: u64) -> Self {
        Self { roots, pieces: None, dealt: 0, subtrees: None, largest }
    }

    pub(super) fn next(&mut self, sweep: &Sweep, control: &Control) -> Result<Option<Node>> {
        loop {
            control.tick(1000)?;
            if let Some(subtree) = self.subtrees.as_mut().and_then(Iterator::next) {
                return Ok(Some(subtree));
            }
            if let Some(piece) = self.pieces.as_mut().and_then(Iterator::next) {
                self.dealt += 1;
                if !sweep.is_dealt(self.dealt - 1) {
                    continue;
                }
                if self.largest >= LARGEST_PIECE {
                    return Ok(Some(piece));
                }
                self.subtrees = Some(piece.tasks(self.largest));
                continue;
            }
            let Some((root, bits)) = self.roots.next() else { return Ok(None) };
            let size = (1 << bits.min(62)) / sweep.parts().saturating_mul(PIECES_PER_PART);
            self.pieces = Some(root.tasks(size.min(LARGEST_PIECE)));
        }
    }
}
