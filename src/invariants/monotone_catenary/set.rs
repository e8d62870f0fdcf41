//! The equal, adjacent and monotone catenary degrees of any finite set of factorizations.

use super::{Chain, WHAT};
use crate::structures::graphs::distances::distance;
use crate::{Control, Result, Vectors};

impl Vectors {
    /// The equal catenary degree: the greatest catenary degree of the factorizations of one length.
    pub fn equal_catenary_degree(&self, control: &Control) -> Result<i64> {
        self.layered(Chain::Equal, control)
    }

    /// The adjacent catenary degree: the greatest distance between the factorizations of one length and those of the next.
    pub fn adjacent_catenary_degree(&self, control: &Control) -> Result<i64> {
        self.layered(Chain::Adjacent, control)
    }

    /// The monotone catenary degree: the greater of the equal and the adjacent one.
    pub fn monotone_catenary_degree(&self, control: &Control) -> Result<i64> {
        self.layered(Chain::Monotone, control)
    }

    pub(super) fn layered(&self, chain: Chain, control: &Control) -> Result<i64> {
        let mut vectors = self.with_lengths(control)?;
        control.sort_by(&mut vectors, |a, b| (a.1, a.0).cmp(&(b.1, b.0)))?;
        let (mut degree, mut previous) = (0, &[][..]);
        for layer in vectors.chunk_by(|a, b| a.1 == b.1) {
            // No two vectors of a layer are further apart than its length.
            if chain != Chain::Adjacent && layer.len() > 1 && layer[0].1 > degree {
                let mut own = control.reserved(WHAT, layer.len() * self.width())?;
                layer.iter().try_for_each(|vector| own.append(vector.0))?;
                degree =
                    degree.max(Vectors::from_buffer(self.width(), own).catenary_degree(control)?);
            }
            if chain != Chain::Equal && !previous.is_empty() {
                let mut nearest = i64::MAX;
                for (&a, &b) in layer.iter().flat_map(|a| previous.iter().map(move |b| (a, b))) {
                    control.tick(2 + self.width())?;
                    nearest = nearest.min(distance(a, b));
                    if nearest <= degree.max(a.1 - b.1) {
                        break;
                    }
                }
                degree = degree.max(nearest);
            }
            previous = layer;
        }
        Ok(degree)
    }
}
