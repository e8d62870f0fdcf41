//! What integer programs and searches compute, for a few generators of any size. None of it stores
//! anything of the size of a generator. `docs/algorithms/programs.md` has the proofs.

pub(crate) mod bullets;
pub(crate) mod fibers;
pub(crate) mod weights;
pub(crate) mod witnesses;
pub(crate) mod work;
