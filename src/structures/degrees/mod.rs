//! The catenary or tame degree of every element at once (docs/algorithms/catenary.md). Weighted leading
//! monomials, or leads, cut N^k into boxes of factorizations, and those give thresholds on the integers.

pub(crate) mod boxes;
pub(crate) mod leads;
pub(crate) mod periodic;
pub(crate) mod reach;
pub(crate) mod regions;
pub(crate) mod thresholds;
