//! The one error type.

use std::fmt;

/// The result of every fallible call.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call gave no value. After any of these, every object is still usable.
#[derive(Debug, Clone, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument is outside the domain of the function.
    #[error("{0}")]
    InvalidArgument(String),
    /// The function is defined only on elements of the monoid.
    #[error("{0} is not an element of the monoid")]
    NotAnElement(String),
    /// A value outgrew the integers that hold it.
    #[error("overflow: {0} would not fit in 64 bits")]
    Overflow(&'static str),
    /// A fixed limit of the library was passed.
    #[error("{0}")]
    Limit(String),
    /// The work would pass the memory budget of its [`Control`](crate::Control).
    #[error(
        "{what} would take at least {}, past the memory budget of {}; \
         ask for less, or raise the `memory` option",
        Bytes(*needed), Bytes(*budget)
    )]
    #[non_exhaustive]
    MemoryBudget {
        /// What the memory was for.
        what: &'static str,
        /// A lower bound on the bytes needed.
        needed: u64,
        /// The budget in bytes.
        budget: u64,
    },
    /// The caller's copy of the result would pass [`Control::copy_limit`](crate::Control::copy_limit).
    #[error(
        "a copy of {what} would take at least {}, and the caller has room for {}",
        Bytes(*needed), Bytes(*limit)
    )]
    #[non_exhaustive]
    CopyLimit {
        /// What the result is.
        what: &'static str,
        /// A lower bound on the bytes of the copy.
        needed: u64,
        /// The limit in bytes.
        limit: u64,
    },
    /// The system refused memory that the budget allowed.
    #[error("out of memory: the system refused {} for {what}", Bytes(*needed))]
    #[non_exhaustive]
    OutOfMemory {
        /// What the memory was for.
        what: &'static str,
        /// The size of the refused request.
        needed: u64,
    },
    /// The caller asked to stop.
    #[error("cancelled")]
    Cancelled,
    /// An entry of a sweep took longer than [`Sweep::time_limit`](crate::query::Sweep::time_limit).
    #[error("past the time limit")]
    TimeLimit,
    /// Two methods that [`Control::confirm`](crate::Control::confirm) asked for gave different values.
    #[error("{0}")]
    Disagreement(String),
    /// No second method exists, or none fits the budget, so a value could not be confirmed.
    #[error("{0}")]
    Unconfirmed(String),
    /// A trial of one method ran out of work. The chooser that started it catches this.
    #[doc(hidden)]
    #[error("the trial of a method ran out of work")]
    #[non_exhaustive]
    TrialOver,
}

impl Error {
    pub(crate) fn is_lack_of_memory(&self) -> bool {
        matches!(self, Self::MemoryBudget { .. } | Self::OutOfMemory { .. })
    }
}

macro_rules! invalid {
    ($($message:tt)*) => { $crate::Error::InvalidArgument(format!($($message)*)) };
}
pub(crate) use invalid;

macro_rules! limit {
    ($($message:tt)*) => { $crate::Error::Limit(format!($($message)*)) };
}
pub(crate) use limit;

/// A witness that failed its own check.
pub(crate) fn false_witness(what: &str) -> Error {
    Error::Disagreement(format!("the witness of {what} failed its check{PLEASE_REPORT}"))
}

pub(crate) const PLEASE_REPORT: &str =
    ". This is a defect of nsfact: please report it, with the generators";

struct Bytes(u64);

impl fmt::Display for Bytes {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        const UNITS: [&str; 6] = ["KiB", "MiB", "GiB", "TiB", "PiB", "EiB"];
        let Some(power @ 1..) = self.0.checked_ilog(1024) else {
            return write!(out, "{} bytes", self.0);
        };
        let amount = self.0 as f64 / 1024f64.powi(power as i32);
        write!(out, "{amount:.1} {}", UNITS[power as usize - 1])
    }
}
