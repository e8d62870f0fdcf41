//! What most files use from PyO3 and from the library.

pub use nsfact::query::{Type, Value};
pub use nsfact::{BigInt, Control};
pub use pyo3::exceptions::*;
pub use pyo3::prelude::*;
pub use pyo3::sync::PyOnceLock;
pub use pyo3::types::*;
pub use pyo3::{ffi, intern};

pub type Object<'py> = PyResult<Bound<'py, PyAny>>;
