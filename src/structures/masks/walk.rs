//! Walks over every semigroup of a genus or of a Frobenius number, cut into tasks (docs/algorithms/small.md).

use super::by_frobenius::FrobeniusNode;
use super::by_genus::GenusNode;
use super::semigroup::Small;
use crate::{Control, Result};

/// No path from a root has more nodes, in either tree.
const LEVELS: usize = 65;

/// A subtree, or what is left of one. Its order is the node itself, then each child's subtree.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Node {
    Genus(GenusNode),
    Frobenius(FrobeniusNode),
}

impl Node {
    /// The greatest genus of a walk.
    pub(crate) const GENUS: i64 = 64;

    /// The root over the semigroups of a genus from 0 to [`Self::GENUS`].
    pub(crate) fn of_genus(genus: i64) -> Option<Self> {
        let root = || Self::Genus(GenusNode::ordinary(1, genus as usize));
        (0..=Self::GENUS).contains(&genus).then(root)
    }

    /// The root over the semigroups with a Frobenius number of −1, or from 1 to
    /// [`Small::FROBENIUS`].
    pub(crate) fn of_frobenius(frobenius: i64) -> Option<Self> {
        match frobenius {
            -1 => Self::of_genus(0),
            1..=Small::FROBENIUS => Some(Self::Frobenius(FrobeniusNode::root(frobenius as usize))),
            _ => None,
        }
    }

    /// The semigroup of this node, if it is a wanted one.
    pub(crate) fn wanted(&self) -> Option<&Small> {
        match self {
            Self::Genus(node) => (node.depth == 0).then_some(&node.semigroup),
            Self::Frobenius(node) => node.wanted.then_some(&node.semigroup),
        }
    }

    /// Takes the first child away.
    pub(crate) fn next_child(&mut self) -> Option<Self> {
        match self {
            Self::Genus(node) => node.next_child().map(Self::Genus),
            Self::Frobenius(node) => node.next_child().map(Self::Frobenius),
        }
    }

    /// About the number of wanted semigroups in the subtree, and 0 only if there is none.
    pub(crate) fn estimate(&self) -> u64 {
        match self {
            Self::Genus(node) => node.estimate(),
            Self::Frobenius(node) => node.estimate(),
        }
    }

    /// Passes each wanted semigroup of the subtree to `visit`, in order. The visitor must tick.
    pub(crate) fn visit(&self, mut visit: impl FnMut(&Small) -> Result<()>) -> Result<()> {
        self.wanted().map_or(Ok(()), &mut visit)?;
        match *self {
            Self::Genus(node) => node.visit_below(&mut visit),
            Self::Frobenius(node) => node.visit_below(&mut visit),
        }
    }

    /// The number of wanted semigroups in the subtree.
    pub(crate) fn count(&self, control: &Control) -> Result<u64> {
        let below = match *self {
            Self::Genus(node) => node.count_below(control),
            Self::Frobenius(node) => node.count_below(control),
        };
        Ok(below? + u64::from(self.wanted().is_some()))
    }

    /// Cuts the subtree into consecutive parts, each with an estimate of at most `size`, or of 1.
    /// Some may prove to be empty.
    pub(crate) fn tasks(self, size: u64) -> Tasks {
        Tasks { path: [self; LEVELS], levels: 1, size: size.max(1) }
    }
}

/// The parts of a subtree, in order.
#[derive(Clone)]
pub(crate) struct Tasks {
    path: [Node; LEVELS],
    levels: usize,
    size: u64,
}

impl Iterator for Tasks {
    type Item = Node;

    fn next(&mut self) -> Option<Node> {
        loop {
            let node = self.path[..self.levels].last_mut()?;
            match (node.estimate(), &mut *node) {
                (0, _) => self.levels -= 1,
                (estimate, _) if estimate <= self.size => {
                    self.levels -= 1;
                    return Some(*node);
                }
                (_, Node::Frobenius(inner)) if inner.wanted => {
                    let alone = inner.without_children();
                    inner.wanted = false;
                    return Some(Node::Frobenius(alone));
                }
                _ => {
                    let child = node.next_child().expect("a leaf has an estimate of at most 1");
                    self.path[self.levels] = child;
                    self.levels += 1;
                }
            }
        }
    }
}

impl GenusNode {
    fn visit_below(mut self, visit: &mut impl FnMut(&Small) -> Result<()>) -> Result<()> {
        while let Some(child) = self.next_child() {
            if child.depth == 0 {
                visit(&child.semigroup)?;
            } else if child.pending != 0 {
                child.visit_below(visit)?;
            }
        }
        Ok(())
    }

    fn count_below(mut self, control: &Control) -> Result<u64> {
        if self.depth == 1 || self.pending == 0 {
            return Ok(self.pending.count_ones().into());
        }
        let mut count = 0;
        while let Some(child) = self.next_child() {
            count += child.count_below(control)?;
        }
        control.tick(20)?;
        Ok(count)
    }
}

impl FrobeniusNode {
    fn visit_below(mut self, visit: &mut impl FnMut(&Small) -> Result<()>) -> Result<()> {
        while let Some(child) = self.next_child() {
            visit(&child.semigroup)?;
            if child.pending() != 0 {
                child.visit_below(visit)?;
            }
        }
        Ok(())
    }

    fn count_below(mut self, control: &Control) -> Result<u64> {
        let mut count = 0;
        while let Some(child) = self.next_child() {
            count += 1 + child.count_below(control)?;
        }
        control.tick(5)?;
        Ok(count)
    }
}
