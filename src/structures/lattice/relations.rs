//! The bases of one monoid's lattice of relations, built on first use and kept.

use std::sync::Arc;

use super::completion::{Completion, Order};
use super::markov::Moves;
use crate::containers::kept::Kept;
use crate::{Control, Result};

#[derive(Clone, Copy)]
pub(crate) struct Relations<'a> {
    pub columns: &'a [i64],
    pub dimension: usize,
    /// It belongs to a list that starts with `columns`, so their number is the tag.
    pub kept: &'a Kept,
}

impl Relations<'_> {
    pub(crate) fn moves(self, control: &Control) -> Result<Arc<Moves>> {
        let build = || Moves::of(self.columns, self.dimension, control);
        self.kept.get_or_build(self.columns.len(), control, build)
    }

    /// The minimal Gröbner basis for `order`.
    pub(crate) fn basis(self, order: Order, control: &Control) -> Result<Arc<Completion>> {
        let count = self.columns.len() / self.dimension;
        let number = match order {
            Order::Length => 0,
            Order::MoreOf(variable) => 1 + variable,
            Order::LessOf(variable) => 1 + count + variable,
        };
        // `number` is at most twice `count`, so it fits between two squares.
        let build = || self.moves(control)?.groebner(order, i128::MAX, control);
        self.kept.get_or_build(count * count + number, control, build)
    }
}
