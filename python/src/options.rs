//! The keywords that every call takes.

use std::sync::atomic::{AtomicU64, Ordering};

use nsfact::{Method, Progress};

use crate::errors::{exception, reworded};
use crate::{input, objects, prelude::*};

#[derive(Default)]
pub struct Options<'py> {
    method: Method,
    confirm: bool,
    /// 0 for the default.
    memory: u64,
    /// 0 for the default.
    threads: u64,
    keep: Option<u64>,
    progress: Option<Bound<'py, PyAny>>,
    /// Whether `progress` is a bar of the package, which must be closed.
    is_bar: bool,
    /// The steps that the call expects, as it last reported.
    pub total: AtomicU64,
}

impl<'py> Options<'py> {
    #[inline]
    pub fn new(keywords: &Bound<'py, PyDict>) -> PyResult<Self> {
        let mut options = Self::default();
        if !keywords.is_empty() {
            keywords.iter().try_for_each(|(name, value)| options.set(name.extract()?, value))?;
        }
        Ok(options)
    }

    fn set(&mut self, name: &str, value: Bound<'py, PyAny>) -> PyResult<()> {
        match name {
            "method" | "memory" | "threads" | "keep" | "progress" if value.is_none() => {}
            "method" => {
                let text: &str =
                    value.extract().map_err(|error| reworded(error, name, "a string", &value))?;
                self.method = text.parse().map_err(exception)?;
            }
            "confirm" => {
                self.confirm =
                    value.extract().map_err(|e| reworded(e, name, "True or False", &value))?;
            }
            "memory" => self.memory = at_least(1, &value, name)?,
            "threads" => self.threads = at_least(1, &value, name)?,
            "keep" => self.keep = Some(at_least(0, &value, name)?),
            "progress" if value.is_callable() => self.progress = Some(value),
            "progress" => {
                let expected = "True, False or a function";
                if value.extract().map_err(|e| reworded(e, name, expected, &value))? {
                    let bar = value.py().import("nsfact._progress")?.call_method0("Bar")?;
                    (self.progress, self.is_bar) = (Some(bar), true);
                }
            }
            _ => {
                return Err(PyTypeError::new_err(format!(
                    "unexpected keyword argument '{name}'; the options are method, confirm, \
                     memory, threads, keep and progress"
                )));
            }
        }
        Ok(())
    }

    #[inline]
    pub fn control<'a>(&self) -> Control<'a> {
        let threads = usize::try_from(self.threads).unwrap_or(usize::MAX);
        let control = Control::new().method(self.method).confirm(self.confirm);
        let control = control.memory(self.memory).threads(threads);
        if let Some(bytes) = self.keep { control.keep(bytes) } else { control }
    }

    pub fn report(&self, progress: &Progress) -> PyResult<()> {
        self.total.store(progress.total, Ordering::Relaxed);
        let Some(function) = &self.progress else { return Ok(()) };
        let py = function.py();
        let total = match progress.total {
            0 => py.None().into_bound(py),
            total => objects::unsigned(py, total)?,
        };
        let (stage, done) =
            (objects::interned(py, progress.stage)?, objects::unsigned(py, progress.done)?);
        objects::call(function, &[stage, done, total]).map(drop)
    }

    #[inline]
    pub fn close_bar(&self, is_done: bool) -> PyResult<()> {
        match &self.progress {
            Some(bar) if self.is_bar => bar.call_method1("close", (is_done,)).map(drop),
            _ => Ok(()),
        }
    }
}

fn at_least(least: u64, value: &Bound<PyAny>, name: &str) -> PyResult<u64> {
    let amount = u64::try_from(input::small(value, name)?).ok().filter(|&amount| amount >= least);
    amount.ok_or_else(|| PyValueError::new_err(format!("{name} must be at least {least}")))
}
