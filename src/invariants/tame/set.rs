//! The tame degree of any finite set of factorizations.

use crate::structures::graphs::distances::{WHAT, distance};
use crate::{Control, Result, Vectors};

impl Vectors {
    /// The greatest distance from a vector to the nearest one that uses a given generator, over
    /// the generators that some vector uses.
    pub fn tame_degree(&self, control: &Control) -> Result<i64> {
        let vectors = self.with_lengths(control)?;
        let mut users = control.buffer(WHAT);
        let mut degree = 0;
        for generator in 0..self.width() {
            control.report(WHAT, generator as u64, self.width() as u64);
            users.clear();
            for &vector in vectors.iter().filter(|vector| vector.0[generator] > 0) {
                users.push(vector)?;
                control.tick(2)?;
            }
            // Neighbours in the list tend to share a near user, so each search starts at the last.
            let mut start = 0;
            let lacking = vectors.iter().filter(|own| own.0[generator] == 0 && !users.is_empty());
            for &vector in lacking {
                let mut nearest = i64::MAX;
                for index in (start..users.len()).chain(0..start) {
                    control.tick(2 + self.width())?;
                    nearest = nearest.min(distance(vector, users[index]));
                    if nearest <= degree {
                        start = index;
                        break;
                    }
                }
                degree = degree.max(nearest);
            }
        }
        Ok(degree)
    }
}
