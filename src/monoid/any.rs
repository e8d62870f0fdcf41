//! A monoid of any kind.

use crate::containers::kept::Kept;
use crate::{AffineMonoid, Generators, Semigroup};

/// Anything that has invariants.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Monoid {
    /// A numerical semigroup, over its minimal generators.
    Numerical(Semigroup),
    /// A list of generators as it was given: for factorizations, length sets and delta sets.
    AsGiven(Generators),
    /// An affine monoid.
    Affine(AffineMonoid),
}

/// What an invariant can be asked of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// [`Monoid::Numerical`].
    Numerical,
    /// [`Monoid::AsGiven`].
    AsGiven,
    /// [`Monoid::Affine`].
    Affine,
    /// A set of factorizations.
    Set,
}

impl Kind {
    /// Every kind.
    pub const ALL: &[Kind] = &[Self::Numerical, Self::AsGiven, Self::Affine, Self::Set];

    /// The name that C uses.
    pub fn name(self) -> &'static str {
        match self {
            Self::Numerical => "numerical",
            Self::AsGiven => "as_given",
            Self::Affine => "affine",
            Self::Set => "set",
        }
    }
}

impl From<Semigroup> for Monoid {
    fn from(semigroup: Semigroup) -> Self {
        Self::Numerical(semigroup)
    }
}

impl Monoid {
    /// Which of the kinds it is.
    pub fn kind(&self) -> Kind {
        match self {
            Self::Numerical(_) => Kind::Numerical,
            Self::AsGiven(_) => Kind::AsGiven,
            Self::Affine(_) => Kind::Affine,
        }
    }

    pub(crate) fn kept(&self) -> &Kept {
        match self {
            Self::Numerical(semigroup) => &semigroup.kept,
            Self::AsGiven(list) => &list.kept,
            Self::Affine(monoid) => &monoid.kept,
        }
    }

    /// Drops the work that was kept for later calls. No value depends on it; see
    /// [`Control::keep`](crate::Control::keep).
    pub fn forget(&self) {
        self.kept().forget();
    }

    /// About how many bytes of work are kept.
    pub fn kept_bytes(&self) -> u64 {
        self.kept().bytes()
    }
}
