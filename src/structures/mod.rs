//! What several invariants build from a list of generators, and what a monoid can keep.

pub(crate) mod affine;
pub(crate) mod apery;
pub(crate) mod degrees;
pub(crate) mod graphs;
pub(crate) mod integer_program;
pub(crate) mod lattice;
pub(crate) mod lengths;
pub(crate) mod masks;
pub(crate) mod up_to_three;

/// What most structures use of the layers below.
pub(crate) mod prelude {
    pub(crate) use std::sync::Arc;

    pub(crate) use num_integer::Integer;
    pub(crate) use num_traits::ToPrimitive;

    pub(crate) use crate::base::arithmetic::*;
    pub(crate) use crate::base::costs::*;
    pub(crate) use crate::base::error::{invalid, limit};
    pub(crate) use crate::containers::interner::Interner;
    pub(crate) use crate::containers::kept::{Kept, Key, keep_fields};
    pub(crate) use crate::containers::tables::SetList;
    pub(crate) use crate::control::Buffer;
    pub(crate) use crate::kernel::words::{Word, members};
    pub(crate) use crate::kernel::{Simd, bits};
    pub(crate) use crate::{BigInt, Control, Error, Method, Result, SetTable, Vectors};
}
