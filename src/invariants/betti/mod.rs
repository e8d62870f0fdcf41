//! Betti elements and minimal presentations.

mod apery;
