//! Distances in any finite set of factorizations.

use crate::structures::prelude::*;

pub(crate) const WHAT: &str = "comparing factorizations";

pub(crate) const OF_SET: Methods = Methods::of(&[Method::Listing]);

impl Vectors {
    /// Each vector with its length.
    pub(crate) fn with_lengths(&self, control: &Control) -> Result<Buffer<(&[i64], i64)>> {
        control.method_among(OF_SET)?;
        let mut vectors = control.reserved(WHAT, self.len())?;
        for (index, vector) in self.iter().enumerate() {
            if vector.iter().any(|&entry| entry < 0) {
                return Err(invalid!("factorization {} has a negative entry", index + 1));
            }
            vectors.push((vector, narrow(length(vector), "the length of a factorization")?))?;
            control.tick(2 * vector.len())?;
        }
        Ok(vectors)
    }
}

#[inline]
pub(crate) fn distance(a: (&[i64], i64), b: (&[i64], i64)) -> i64 {
    let common: i64 = a.0.iter().zip(b.0).map(|(&a, &b)| a.min(b)).sum();
    a.1.max(b.1) - common
}
