//! The value of an invariant that is a set.

use crate::kernel::words::members;

/// A set of integers below 128, as bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct SmallSet(pub(crate) u128);

impl SmallSet {
    /// Ascending.
    pub(crate) fn iter(self) -> impl Iterator<Item = i64> + Clone {
        members(self.0).map(|member| member as i64)
    }
}
