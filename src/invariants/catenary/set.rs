//! The catenary degree of any finite set of factorizations.

use crate::structures::graphs::distances::{WHAT, distance};
use crate::{Control, Result, Vectors};

impl Vectors {
    /// The least c such that steps of distance at most c connect all the vectors. The distance of
    /// two vectors is the greater of their lengths once their common part is removed.
    ///
    /// ```
    /// # use nsfact::{Control, Vectors};
    /// let z = Vectors::new(2, vec![5, 0, 0, 3])?;
    /// assert_eq!(z.catenary_degree(&Control::new())?, 5);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn catenary_degree(&self, control: &Control) -> Result<i64> {
        // Prim's algorithm. A vector within `degree` of the tree joins it at no further cost.
        let mut outside = self.with_lengths(control)?;
        let mut nearest = control.filled(WHAT, outside.len(), i64::MAX)?;
        let mut frontier = control.buffer(WHAT);
        let mut degree = 0;
        while !outside.is_empty() {
            control.report(WHAT, (self.len() - outside.len()) as u64, self.len() as u64);
            let Some(joined) = frontier.pop() else {
                let closest = (0..nearest.len()).min_by_key(|&index| nearest[index]).unwrap_or(0);
                if outside.len() < self.len() {
                    degree = nearest[closest];
                }
                nearest.swap_remove(closest);
                frontier.push(outside.swap_remove(closest))?;
                continue;
            };
            for index in (0..outside.len()).rev() {
                nearest[index] = nearest[index].min(distance(joined, outside[index]));
                if nearest[index] <= degree {
                    nearest.swap_remove(index);
                    frontier.push(outside.swap_remove(index))?;
                }
                control.tick(2 + self.width())?;
            }
        }
        Ok(degree)
    }
}
