//! A set of non-negative vectors that tells whether one of them is ≤ a given vector componentwise.
//!
//! It is a k-d tree. Each node keeps its corner, the componentwise minimum of its points, so that a
//! search can skip it. Several coordinates share a word, each in a bit field (a lane) whose top bit
//! is spare to absorb a borrow, so one subtraction compares them all.

use crate::control::Buffer;
use crate::{Control, Result};

const WHAT: &str = "an index of vectors";

/// The most points of a leaf.
const LEAF: usize = 24;

/// Consecutive look-ups tend to find the same vector, so this many of the last are tried first.
const RECENT: usize = 4;

#[derive(Clone, Copy)]
enum Node {
    /// The points from `LEAF * block` on.
    Leaf { block: usize, len: usize },
    /// Node `low` has the points with coordinate `axis` under `threshold`, and `low + 1` the rest.
    Split { axis: usize, threshold: u64, low: usize },
}

#[derive(Clone, Copy)]
struct Packing {
    bits: usize,
    lanes: usize,
    words: usize,
    spare: u64,
    greatest: u64,
}

impl Packing {
    /// With room for entries of twice `entry`.
    fn new(width: usize, entry: i64) -> Self {
        let most_lanes = 64 / (66 - entry.leading_zeros() as usize).clamp(4, 64);
        let words = width.div_ceil(most_lanes).max(1);
        let lanes = width.div_ceil(words).max(1);
        let bits = 64 / lanes;
        let spare = (1..=lanes).fold(0, |spare, lane| spare | 1 << (lane * bits - 1));
        Self { bits, lanes, words, spare, greatest: (1 << (bits - 1)) - 1 }
    }

    /// Caps an entry that is too large for a lane. Stored entries all fit, so no answer changes.
    #[inline]
    fn pack(self, vector: &[i64], packed: &mut [u64]) {
        let mut rest = vector;
        for word in packed {
            let own;
            (own, rest) = rest.split_at(self.lanes.min(rest.len()));
            *word = 0;
            for (lane, &entry) in own.iter().enumerate() {
                *word |= (entry as u64).min(self.greatest) << (lane * self.bits);
            }
        }
    }

    fn entry(self, packed: &[u64], axis: usize) -> u64 {
        packed[axis / self.lanes] >> (axis % self.lanes * self.bits) & self.greatest
    }

    #[inline]
    fn is_below(self, low: &[u64], high: &[u64]) -> bool {
        let left = |all, (low, high): (&u64, &u64)| all & ((high | self.spare) - low);
        low.iter().zip(high).fold(self.spare, left) == self.spare
    }

    /// Replaces `corner` by the componentwise minimum of it and `point`.
    fn lower(self, corner: &mut [u64], point: &[u64]) {
        for (corner, &point) in corner.iter_mut().zip(point) {
            let reaches = ((*corner | self.spare) - point) & self.spare;
            let lanes = reaches - (reaches >> (self.bits - 1));
            *corner = *corner & !lanes | point & lanes;
        }
    }
}

pub(crate) struct Dominance {
    width: usize,
    packing: Packing,
    nodes: Buffer<Node>,
    corners: Buffer<u64>,
    points: Buffer<u64>,
    /// The vector that is being looked up, and then the last stored vectors that were found below
    /// one.
    scratch: Buffer<u64>,
    /// How many stored vectors the tree has found. The last `RECENT` are a ring in `scratch`.
    answers: usize,
    stack: Buffer<usize>,
}

impl Dominance {
    pub(crate) fn new(width: usize, control: &Control) -> Result<Self> {
        Self::with_room(width, 1, control)
    }

    fn with_room(width: usize, entry: i64, control: &Control) -> Result<Self> {
        let packing = Packing::new(width, entry);
        let mut index = Self {
            width,
            packing,
            nodes: control.buffer(WHAT),
            corners: control.buffer(WHAT),
            points: control.zeroed(WHAT, LEAF * packing.words)?,
            scratch: control.zeroed(WHAT, (1 + RECENT) * packing.words)?,
            answers: 0,
            stack: control.buffer(WHAT),
        };
        index.add_leaf(0)?;
        Ok(index)
    }

    fn add_leaf(&mut self, block: usize) -> Result<()> {
        let Packing { words, spare, bits, .. } = self.packing;
        self.corners.extend(std::iter::repeat_n(spare - (spare >> (bits - 1)), words))?;
        self.nodes.push(Node::Leaf { block, len: 0 })
    }

    /// Whether a stored vector is at most `vector` in every coordinate.
    #[inline]
    pub(crate) fn has_below(&mut self, vector: &[i64], control: &Control) -> Result<bool> {
        // A known number of words unrolls the comparison.
        let (found, comparisons) = match self.packing.words {
            1 => self.search(vector, 1),
            2 => self.search(vector, 2),
            3 => self.search(vector, 3),
            words => self.search(vector, words),
        }?;
        control.tick(4 + self.width + comparisons * (1 + self.packing.words))?;
        Ok(found)
    }

    #[inline(always)]
    fn search(&mut self, vector: &[i64], words: usize) -> Result<(bool, usize)> {
        let (packing, (own, recent)) = (self.packing, self.scratch.split_at_mut(words));
        packing.pack(vector, own);
        let is_below = |point: &[u64]| packing.is_below(point, own);
        if recent.chunks_exact(words).take(self.answers).any(is_below) {
            return Ok((true, RECENT));
        }
        let (mut next, mut comparisons) = (Some(0), RECENT);
        self.stack.clear();
        while let Some(node) = next.take().or_else(|| self.stack.pop()) {
            comparisons += 2;
            if !is_below(&self.corners[node * words..][..words]) {
                continue;
            }
            match self.nodes[node] {
                Node::Split { low, .. } => {
                    self.stack.push(low)?;
                    next = Some(low + 1);
                }
                Node::Leaf { block, len } => {
                    comparisons += len;
                    let points = &self.points[block * LEAF * words..][..len * words];
                    if let Some(point) = points.chunks_exact(words).find(|point| is_below(point)) {
                        recent[self.answers % RECENT * words..][..words].copy_from_slice(point);
                        self.answers += 1;
                        return Ok((true, comparisons));
                    }
                }
            }
        }
        Ok((false, comparisons))
    }

    pub(crate) fn insert(&mut self, vector: &[i64], control: &Control) -> Result<()> {
        let entry = vector.iter().copied().max().unwrap_or(0);
        if entry as u64 > self.packing.greatest {
            self.widen(entry, control)?;
        }
        let (packing, words) = (self.packing, self.packing.words);
        packing.pack(vector, &mut self.scratch[..words]);
        let mut node = 0;
        loop {
            control.tick(10 + 4 * words)?;
            packing.lower(&mut self.corners[node * words..][..words], &self.scratch);
            match self.nodes[node] {
                Node::Split { axis, threshold, low } => {
                    node = low + usize::from(vector[axis] as u64 >= threshold);
                }
                Node::Leaf { block, len: LEAF } => self.split(node, block, control)?,
                Node::Leaf { block, len } => {
                    let mut known = self.points[block * LEAF * words..].chunks(words).take(len);
                    if !known.any(|point| *point == self.scratch[..words]) {
                        self.points[(block * LEAF + len) * words..][..words]
                            .copy_from_slice(&self.scratch[..words]);
                        self.nodes[node] = Node::Leaf { block, len: len + 1 };
                    }
                    return Ok(());
                }
            }
        }
    }

    /// Splits a full leaf where the size of the smaller half, times the range of the coordinate, is
    /// greatest. The points are distinct, so some coordinate separates them.
    fn split(&mut self, node: usize, block: usize, control: &Control) -> Result<()> {
        let (packing, words) = (self.packing, self.packing.words);
        let points = control.copied(WHAT, &self.points[block * LEAF * words..][..LEAF * words])?;
        let mut best = (0, 0, 0);
        for axis in 0..self.width {
            let mut entries: [u64; LEAF] =
                std::array::from_fn(|at| packing.entry(&points[at * words..], axis));
            entries.sort_unstable();
            for at in (1..LEAF).filter(|&at| entries[at - 1] < entries[at]) {
                let spread = u128::from(entries[LEAF - 1] - entries[0]);
                best = best.max((at.min(LEAF - at) as u128 * spread, axis, entries[at]));
            }
        }
        control.tick(12 * LEAF * self.width)?;
        let ((_, axis, threshold), low) = (best, self.nodes.len());
        let blocks = [block, self.points.len() / (LEAF * words)];
        self.points.extend(std::iter::repeat_n(0, LEAF * words))?;
        blocks.into_iter().try_for_each(|block| self.add_leaf(block))?;
        self.nodes[node] = Node::Split { axis, threshold, low };
        let mut lens = [0; 2];
        for point in points.chunks_exact(words) {
            let side = usize::from(packing.entry(point, axis) >= threshold);
            self.points[(blocks[side] * LEAF + lens[side]) * words..][..words]
                .copy_from_slice(point);
            packing.lower(&mut self.corners[(low + side) * words..][..words], point);
            lens[side] += 1;
            self.nodes[low + side] = Node::Leaf { block: blocks[side], len: lens[side] };
        }
        Ok(())
    }

    fn widen(&mut self, entry: i64, control: &Control) -> Result<()> {
        let (mut wider, words) = (Self::with_room(self.width, entry, control)?, self.packing.words);
        let mut vector = control.buffer(WHAT);
        for node in self.nodes.iter() {
            let &Node::Leaf { block, len } = node else { continue };
            for point in self.points[block * LEAF * words..].chunks(words).take(len) {
                vector.clear();
                vector
                    .extend((0..self.width).map(|axis| self.packing.entry(point, axis) as i64))?;
                wider.insert(&vector, control)?;
            }
        }
        *self = wider;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_a_scan_at_every_size_of_entry() {
        let (mut random, control, mut answers) =
            (fastrand::Rng::with_seed(3), Control::new(), [0; 2]);
        for (width, greatest) in [(1, 9), (3, 40), (5, 1 << 20), (9, 6), (40, 1), (4, i64::MAX)] {
            let (mut index, mut stored) = (Dominance::new(width, &control).unwrap(), Vec::new());
            for round in 0..400 {
                let bound = (greatest >> (5 - round / 20).max(0)).max(1);
                let mut draw =
                    |bound| (0..width).map(|_| random.i64(0..=bound)).collect::<Vec<_>>();
                let (vector, question) = (draw(bound), draw(greatest));
                let is_below = |low: &Vec<i64>| low.iter().zip(&question).all(|(a, b)| a <= b);
                let expected = stored.iter().any(is_below);
                assert_eq!(index.has_below(&question, &control), Ok(expected));
                answers[usize::from(expected)] += 1;
                index.insert(&vector, &control).unwrap();
                assert_eq!(index.has_below(&vector, &control), Ok(true));
                stored.push(vector);
            }
        }
        assert!(answers.iter().all(|&count| count > 300), "{answers:?}");
    }
}
