//! Graphs on the generators that divide an element, and on a set of factorizations.

pub(crate) mod distances;
pub(crate) mod element;
