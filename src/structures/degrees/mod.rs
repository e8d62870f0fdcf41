//! The catenary or tame degree of every element at once: weighted leads give boxes of
//! factorizations, and those give thresholds on the integers.

pub(crate) mod boxes;
pub(crate) mod leads;
pub(crate) mod periodic;
pub(crate) mod reach;
pub(crate) mod regions;
pub(crate) mod thresholds;
