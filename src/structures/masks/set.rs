//! The value of an invariant that is a set of small integers.

use crate::structures::prelude::*;

/// A set of integers below 128, as bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct SmallSet(pub(crate) u128);

impl SmallSet {
    /// Ascending.
    pub(crate) fn iter(self) -> impl Iterator<Item = i64> + Clone {
        members(self.0).map(|member| member as i64)
    }

    /// The members as the result of a call, within its memory budget.
    pub(crate) fn to_vec(self, what: &'static str, control: &Control) -> Result<Vec<i64>> {
        let count = self.0.count_ones() as usize;
        control.admit(what, count, 1)?;
        let mut list = control.reserved(what, count)?;
        self.iter().try_for_each(|member| list.push(member))?;
        Ok(list.into_vec())
    }
}
