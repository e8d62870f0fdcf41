//! Invariants of any finite set of factorizations, from the distances between them.

use crate::base::arithmetic::narrow;
use crate::base::error::invalid;
use crate::containers::tables::SetList;
use crate::control::Buffer;
use crate::{Control, Result, SetTable, Vectors};

const WHAT: &str = "comparing factorizations";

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
            for &vector in
                vectors.iter().filter(|vector| vector.0[generator] == 0 && !users.is_empty())
            {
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

    /// The classes under "shares a generator with", in order of first appearance. Each is a list
    /// of indices, ascending.
    pub fn r_classes(&self, control: &Control) -> Result<SetTable> {
        self.with_lengths(control)?;
        let mut parents = control.collected(WHAT, 0..self.len())?;
        let mut first_user = control.filled(WHAT, self.width(), None)?;
        for (index, vector) in self.iter().enumerate() {
            for generator in (0..self.width()).filter(|&generator| vector[generator] > 0) {
                let other = root(&mut parents, *first_user[generator].get_or_insert(index));
                let own = root(&mut parents, index);
                parents[own.max(other)] = own.min(other);
            }
            control.tick(4 * self.width())?;
        }
        let labelled = (0..self.len()).map(|index| (root(&mut parents, index), index as i64));
        let mut members = control.collected(WHAT, labelled)?;
        members.make_set(control)?;
        let mut classes = SetList::new(WHAT, 0, control)?;
        for class in members.chunk_by(|a, b| a.0 == b.0) {
            classes.push(&control.collected(WHAT, class.iter().map(|member| member.1))?)?;
        }
        Ok(classes.finish())
    }

    fn with_lengths(&self, control: &Control) -> Result<Buffer<(&[i64], i64)>> {
        let mut vectors = control.reserved(WHAT, self.len())?;
        for (index, vector) in self.iter().enumerate() {
            if vector.iter().any(|&entry| entry < 0) {
                return Err(invalid!("factorization {} has a negative entry", index + 1));
            }
            let length: i128 = vector.iter().copied().map(i128::from).sum();
            vectors.push((vector, narrow(length, "the length of a factorization")?))?;
            control.tick(2 * vector.len())?;
        }
        Ok(vectors)
    }
}

#[inline]
fn distance(a: (&[i64], i64), b: (&[i64], i64)) -> i64 {
    let common: i64 = a.0.iter().zip(b.0).map(|(&a, &b)| a.min(b)).sum();
    a.1.max(b.1) - common
}

fn root(parents: &mut [usize], mut index: usize) -> usize {
    while parents[index] != index {
        parents[index] = parents[parents[index]];
        index = parents[index];
    }
    index
}
