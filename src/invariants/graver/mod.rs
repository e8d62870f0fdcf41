//! Graver bases and primitive relations (docs/algorithms/affine.md).

pub(crate) mod entries;

use crate::invariants::prelude::*;

const WHAT: &str = "a Graver basis";

const OF_GRAVER: Methods = Methods::of(&[Method::Lifting, Method::Lattice]);

fn with_both_signs(relations: Relations, method: Method, control: &Control) -> Result<Vectors> {
    let (graver, width) = (relations.graver_basis(method, control)?, relations.count());
    let mut both = control.reserved(WHAT, 2 * graver.0.len())?;
    for vector in graver.0.chunks_exact(width) {
        both.append(vector)?;
        both.extend(vector.iter().map(|entry| -entry))?;
        control.tick(2 * width)?;
    }
    Vectors::sorted(width, &both, control)
}

fn as_pairs(relations: Relations, method: Method, control: &Control) -> Result<Vectors> {
    let (graver, width) = (relations.graver_basis(method, control)?, relations.count());
    let mut pairs = control.reserved(WHAT, 2 * graver.0.len())?;
    for vector in graver.0.chunks_exact(width) {
        let sign = if side(vector, 1).lt(side(vector, -1)) { 1 } else { -1 };
        pairs.extend(side(vector, sign))?;
        pairs.extend(side(vector, -sign))?;
        control.tick(4 * width)?;
    }
    Vectors::sorted(2 * width, &pairs, control)
}

type Listing = fn(Relations, Method, &Control) -> Result<Vectors>;

/// The methods are [`Method::Lifting`] and [`Method::Lattice`].
impl Generators {
    /// The relations that are no sum of two others with the same signs, as vectors with both signs,
    /// in lexicographic order.
    ///
    /// ```
    /// # use nsfact::{Control, Semigroup};
    /// let control = Control::new();
    /// assert_eq!(Semigroup::new(&[3, 5], &control)?.graver_basis(&control)?.values(), [-5, 3, 5, -3]);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn graver_basis(&self, control: &Control) -> Result<Vectors> {
        self.list_graver(with_both_signs, control)
    }

    /// The same relations, sorted. Each vector is two factorizations end to end, the
    /// lexicographically lesser first.
    pub fn primitive_relations(&self, control: &Control) -> Result<Vectors> {
        self.list_graver(as_pairs, control)
    }

    /// It keeps no basis, since the kept ones are over the generators in ascending order.
    fn list_graver(&self, list: Listing, control: &Control) -> Result<Vectors> {
        let method = control.method_among(OF_GRAVER)?;
        let (columns, kept) = (self.generators(), &Kept::default());
        list(Relations { columns, dimension: 1, kept }, method, control)
    }
}

impl AffineMonoid {
    /// As [`Generators::graver_basis`].
    pub fn graver_basis(&self, control: &Control) -> Result<Vectors> {
        let (monoid, method) = self.route(OF_GRAVER, control)?;
        with_both_signs(monoid.relations(), method, control)
    }

    /// As [`Generators::primitive_relations`].
    pub fn primitive_relations(&self, control: &Control) -> Result<Vectors> {
        let (monoid, method) = self.route(OF_GRAVER, control)?;
        as_pairs(monoid.relations(), method, control)
    }
}
