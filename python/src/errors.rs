//! The library's errors as exceptions.

use std::any::Any;

use nsfact::Error;

use crate::prelude::*;

pyo3::import_exception!(nsfact._errors, DisagreementError);
pyo3::import_exception!(nsfact._errors, UnconfirmedError);

pub fn exception(error: Error) -> PyErr {
    let cause = error.to_string();
    match error {
        Error::InvalidArgument(_) | Error::NotAnElement(_) => PyValueError::new_err(cause),
        Error::Overflow(_) | Error::Limit(_) => PyOverflowError::new_err(cause),
        Error::MemoryBudget { .. } | Error::CopyLimit { .. } | Error::OutOfMemory { .. } => {
            PyMemoryError::new_err(cause)
        }
        Error::Disagreement(_) => DisagreementError::new_err(cause),
        Error::Unconfirmed(_) => UnconfirmedError::new_err(cause),
        _ => PyRuntimeError::new_err(cause),
    }
}

pub fn defect(panic: &(dyn Any + Send)) -> PyErr {
    let cause = panic.downcast_ref::<String>().map(String::as_str);
    let cause = cause.or(panic.downcast_ref::<&str>().copied()).unwrap_or("a panic");
    PyRuntimeError::new_err(format!("internal error in nsfact, please report it: {cause}"))
}

pub fn wrong_type(what: &str, expected: &str, found: &Bound<PyAny>) -> PyErr {
    match found.get_type().name() {
        Ok(name) => PyTypeError::new_err(format!("{what} must be {expected}, not {name}")),
        Err(error) => error,
    }
}

/// Says what was wanted in place of a `TypeError`, and lets any other exception pass.
pub fn reworded(error: PyErr, what: &str, expected: &str, found: &Bound<PyAny>) -> PyErr {
    if error.is_instance_of::<PyTypeError>(found.py()) {
        wrong_type(what, expected, found)
    } else {
        error
    }
}

pub fn refusal(what: &str) -> PyErr {
    PyMemoryError::new_err(format!("out of memory: the system refused room for {what}"))
}

pub fn reserve<T>(items: &mut Vec<T>, more: usize, what: &str) -> PyResult<()> {
    items.try_reserve(more).map_err(|_| refusal(what))
}
