//! The types of the arguments and results of invariants. The interfaces for other languages, such
//! as C and GAP, derive their own types from these.

use std::fmt;

use crate::base::method::named_enum;

/// What an argument or a result is to a mathematician. [`Type::shape`] says how it is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Type {
    /// A truth value.
    Boolean,
    /// An integer of any size.
    Integer,
    /// A fraction.
    Ratio,
    /// An SVG document.
    Picture,
    /// An integer, or a vector in an affine monoid.
    Element,
    /// The position of a generator, from 1.
    Position,
    /// An integer for each generator, such as a factorization.
    Vector,
    /// An integer for each generator, which the user chooses.
    Weights,
    /// An upper bound on each coordinate of a vector over the generators: an integer or infinity.
    Bounds,
    /// Two integers.
    Pair,
    /// Two factorizations of one element.
    Relation,
    /// A partition of the given factorizations, such as into R-classes.
    Classes,
    /// Distinct members, ascending.
    Set(&'static Type),
    /// Items in an order that the invariant states.
    List(&'static Type),
    /// An entry for each integer of a range, or for each divisor of an affine element.
    Table(&'static Type),
    /// A value that is undefined for some inputs.
    Optional(&'static Type),
    /// The names of the fields, and their types in the same order.
    Record(&'static [&'static str], &'static [Type]),
}

/// A [`Type::Record`], from `name: type` for each field.
macro_rules! record {
    ($($name:ident: $kind:expr),+ $(,)?) => {
        $crate::description::types::Type::Record(&[$(stringify!($name)),+], &[$($kind),+])
    };
}
pub(crate) use record;

named_enum! {
    /// What an invariant depends on in a list of generators. Unless an option says which is meant, the
    /// command line and GAP refuse a list that means one thing as given and another once it is reduced
    /// to its minimal generators in ascending order.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
    Dependence:

    /// Any list stands for the monoid that it generates.
    Monoid = "monoid",
    /// It counts or measures the factorizations of elements, which a redundant generator changes.
    Generators = "generators",
    /// It takes or gives vectors over the generators, so their order matters too.
    Order = "order",
}

impl Type {
    /// This type without an outer [`Type::Optional`].
    pub const fn defined(self) -> Self {
        if let Self::Optional(inner) = self { *inner } else { self }
    }

    /// Whether some part of it is indexed by the generators, and so depends on their order.
    pub(crate) const fn is_over_generators(self) -> bool {
        match self {
            Self::Position | Self::Vector | Self::Weights | Self::Bounds | Self::Relation => true,
            Self::Set(inner) | Self::List(inner) | Self::Table(inner) | Self::Optional(inner) => {
                inner.is_over_generators()
            }
            Self::Record(names, [first, rest @ ..]) => {
                first.is_over_generators() || Self::Record(names, rest).is_over_generators()
            }
            _ => false,
        }
    }
}

/// Such as `table(set(integer))`, or `record(element: element, bullet: vector)`.
impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Set(inner) => write!(out, "set({inner})"),
            Self::List(inner) => write!(out, "list({inner})"),
            Self::Table(inner) => write!(out, "table({inner})"),
            Self::Optional(inner) => write!(out, "optional({inner})"),
            Self::Record(names, types) => {
                let fields = names.iter().zip(*types).map(|(name, own)| format!("{name}: {own}"));
                write!(out, "record({})", fields.collect::<Vec<_>>().join(", "))
            }
            plain => out.write_str(&format!("{plain:?}").to_lowercase()),
        }
    }
}
