//! Monomial orders.

use std::cmp::Ordering;

use super::arithmetic::length;

/// Which of two monomials of one degree is the leading one. Ties go to the reverse lexicographic order.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Order {
    /// The longer one leads, so normal forms are shortest.
    Length,
    /// The shorter one leads, so normal forms are longest.
    Shortness,
    /// The lexicographically greater one leads, and there are no ties.
    Lexicographic,
    /// The one with more of this variable leads.
    MoreOf(usize),
    /// The one with less of this variable leads.
    LessOf(usize),
}

impl Order {
    pub(crate) fn compare(self, a: &[i64], b: &[i64]) -> Ordering {
        let first = match self {
            Self::Length => length(a).cmp(&length(b)),
            Self::Shortness => length(b).cmp(&length(a)),
            Self::Lexicographic => a.cmp(b),
            Self::MoreOf(variable) => a[variable].cmp(&b[variable]),
            Self::LessOf(variable) => b[variable].cmp(&a[variable]),
        };
        first.then_with(|| b.iter().rev().cmp(a.iter().rev()))
    }
}
