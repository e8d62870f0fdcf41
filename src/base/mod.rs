//! What every layer uses, and what needs no other part of the library.

#[allow(unsafe_code)]
pub(crate) mod allocator;
pub(crate) mod arithmetic;
pub(crate) mod costs;
pub(crate) mod error;
pub mod limits;
pub(crate) mod method;
pub(crate) mod order;
pub(crate) mod ratio;
#[allow(unsafe_code)]
pub(crate) mod system;
