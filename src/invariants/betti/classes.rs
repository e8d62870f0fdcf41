//! The R-classes of any finite set of factorizations.

use crate::invariants::prelude::*;
use crate::structures::graphs::distances::WHAT;

impl Vectors {
    /// The classes under "shares a generator with", in order of first appearance. Each is a list
    /// of indices, ascending.
    pub fn r_classes(&self, control: &Control) -> Result<SetTable> {
        self.with_lengths(control)?;
        let mut partition = Partition::new(WHAT, self.len(), control)?;
        let mut first_user = control.filled(WHAT, self.width(), None)?;
        for (index, vector) in self.iter().enumerate() {
            for generator in (0..self.width()).filter(|&generator| vector[generator] > 0) {
                partition.join(index, *first_user[generator].get_or_insert(index));
            }
            control.tick(4 * self.width())?;
        }
        let labelled = (0..self.len()).map(|index| (partition.least(index), index as i64));
        let mut members = control.collected(WHAT, labelled)?;
        members.make_set(control)?;
        let mut classes = SetList::new(WHAT, 0, control)?;
        for class in members.chunk_by(|a, b| a.0 == b.0) {
            classes.push(&control.collected(WHAT, class.iter().map(|member| member.1))?)?;
        }
        Ok(classes.finish())
    }
}
