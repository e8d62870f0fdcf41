//! The names of the selectable methods.

use std::{fmt, str::FromStr};

use super::error::{Error, invalid};

/// A route to a value. Every method that applies gives the same result.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Whichever is fastest for the input.
    #[default]
    Auto,
    /// The algorithm of Barron, O'Neill and Pelayo: for length sets, delta sets and ω.
    Paper,
    /// The corners of the staircases of lengths: for length sets and delta sets.
    Corners,
    /// The same staircases as one array of heights: for Δ(S).
    Heights,
    /// A Gröbner basis: for Δ(S), and for catenary degrees.
    Lattice,
    /// Euclid's algorithm: for Δ(S) with three generators.
    Euclid,
    /// Max-plus passes: for ω.
    Passes,
    /// Listing the factorizations: for the lengths, catenary and tame degree of an element.
    Listing,
}

impl Method {
    /// Every method.
    pub const ALL: &[Method] = &[
        Self::Auto,
        Self::Paper,
        Self::Corners,
        Self::Heights,
        Self::Lattice,
        Self::Euclid,
        Self::Passes,
        Self::Listing,
    ];

    /// The name that C, GAP and the program use.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Paper => "paper",
            Self::Corners => "corners",
            Self::Heights => "heights",
            Self::Lattice => "lattice",
            Self::Euclid => "euclid",
            Self::Passes => "passes",
            Self::Listing => "listing",
        }
    }

    /// A named method must never be swapped silently: users name it to confirm a value.
    pub(crate) fn refused_for(self, invariant: &str) -> Error {
        invalid!("the method \"{self}\" does not compute {invariant}")
    }
}

impl fmt::Display for Method {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|method| method.name() == name).ok_or_else(|| {
            let known: Vec<_> = Self::ALL.iter().map(|method| method.name()).collect();
            invalid!("unknown method \"{name:.40}\"; the methods are {}", known.join(", "))
        })
    }
}
