//! Factorization invariants of numerical semigroups and affine monoids.
//!
//! ```
//! use nsfact::{Control, Semigroup};
//!
//! let control = Control::new();
//! let s = Semigroup::new(&[6, 9, 20], &control)?;
//! assert_eq!(s.delta_set(&control)?, [1, 2, 3, 4]);
//! assert_eq!(s.omega_table(998..=1000, &control)?, [173, 168, 170]);
//! # Ok::<(), nsfact::Error>(())
//! ```
//!
//! | Start from | For |
//! |---|---|
//! | [`Semigroup`] | a numerical semigroup, over its minimal generators |
//! | [`Generators`] | factorizations, lengths and delta sets over any list of positive integers |
//! | [`AffineMonoid`] | a finitely generated submonoid of N^d |
//! | [`Control`] | cancellation, progress, memory budget, threads and methods |
//! | [`query`] | invariants by name, and whole families at once |

mod affine;
mod apery;
mod arithmetic;
mod catenary;
mod control;
mod cursor;
mod delta;
mod error;
mod factorizations;
#[allow(unsafe_code)]
mod ffi;
mod interner;
mod kernel;
mod knapsack;
mod lattice;
mod lengths;
pub mod limits;
mod method;
mod omega;
mod periodic;
#[cfg(feature = "plot")]
mod plot;
pub mod query;
mod semigroup;
mod tables;

pub use affine::AffineMonoid;
pub use catenary::{CatenaryForm, CatenaryPeriodicity};
pub use control::{Control, Progress};
pub use delta::{DeltaForm, DeltaPeriodicity};
pub use error::{Error, Result};
pub use factorizations::FactorizationIterator;
pub use kernel::Simd;
pub use lengths::{CompactLengthSet, LengthForms, Ratio};
pub use method::Method;
pub use num_bigint::BigInt;
pub use omega::OmegaForm;
#[cfg(feature = "plot")]
pub use plot::Picture;
pub use semigroup::{Generators, Semigroup};
pub use tables::{SetTable, VectorTable, Vectors};
