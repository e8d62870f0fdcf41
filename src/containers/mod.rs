//! Storage that keeps to the memory budget, and knows no mathematics.

pub(crate) mod cursor;
pub(crate) mod dominance;
pub(crate) mod interner;
pub(crate) mod kept;
pub(crate) mod partition;
pub(crate) mod queue;
pub(crate) mod tables;
pub(crate) mod window;
