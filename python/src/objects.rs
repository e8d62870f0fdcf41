//! Python's basic objects. PyO3's own constructors panic where Python is out of memory.

use crate::prelude::*;

#[inline]
pub fn integer(py: Python<'_>, value: i64) -> Object<'_> {
    // SAFETY: the function gives a new reference, or null with an exception set.
    unsafe { Bound::from_owned_ptr_or_err(py, ffi::PyLong_FromLongLong(value)) }
}

pub fn unsigned(py: Python<'_>, value: u64) -> Object<'_> {
    // SAFETY: the function gives a new reference, or null with an exception set.
    unsafe { Bound::from_owned_ptr_or_err(py, ffi::PyLong_FromUnsignedLongLong(value)) }
}

/// The value of anything with `__index__`, or `None` past 64 bits.
#[inline]
pub fn small_integer(object: &Bound<PyAny>) -> PyResult<Option<i64>> {
    let mut overflow = 0;
    // SAFETY: the object is live, and so is the flag.
    let value = unsafe { ffi::PyLong_AsLongLongAndOverflow(object.as_ptr(), &raw mut overflow) };
    match value {
        -1 if overflow != 0 => Ok(None),
        -1 => PyErr::take(object.py()).map_or(Ok(Some(-1)), Err),
        _ => Ok(Some(value)),
    }
}

/// `operator.index`.
pub fn index<'py>(object: &Bound<'py, PyAny>) -> Object<'py> {
    // SAFETY: the function gives a new reference, or null with an exception set.
    unsafe { Bound::from_owned_ptr_or_err(object.py(), ffi::PyNumber_Index(object.as_ptr())) }
}

/// `sys.intern(text)`, so that all records share the names of their fields.
pub fn interned<'py>(py: Python<'py>, text: &str) -> Object<'py> {
    let mut string = PyString::from_bytes(py, text.as_bytes())?.into_ptr();
    // SAFETY: the function exchanges one owned reference to a string for another.
    unsafe {
        ffi::PyUnicode_InternInPlace(&raw mut string);
        Ok(Bound::from_owned_ptr(py, string))
    }
}

pub fn call<'py>(function: &Bound<'py, PyAny>, arguments: &[Bound<'py, PyAny>]) -> Object<'py> {
    let argument = |index: usize| Ok(arguments[index].clone());
    let arguments = Sequence::Tuple.of(function.py(), arguments.len(), argument)?;
    function.call1(arguments.cast_into::<PyTuple>()?)
}

/// A `Record` of names and values. They are finished objects, so no other thread runs while it fills.
pub fn record<'py>(py: Python<'py>, fields: &[[Bound<'py, PyAny>; 2]]) -> Object<'py> {
    static RECORD: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let record = RECORD.import(py, "nsfact._records", "Record")?.call0()?.cast_into::<PyDict>()?;
    fields.iter().try_for_each(|[name, value]| record.set_item(name, value))?;
    Ok(record.into_any())
}

#[derive(Clone, Copy, PartialEq)]
pub enum Sequence {
    List,
    Tuple,
    /// A `FiniteSet`, which is a subclass of `list`.
    Set,
}

impl Sequence {
    /// The sequence of `item(0)`, ..., `item(len - 1)`.
    ///
    /// `item` may let other threads, signal handlers and finalizers run. They could reach the
    /// unfinished sequence only through the garbage collector, so it is hidden from that until it is full.
    #[inline]
    pub fn of<'py>(
        self,
        py: Python<'py>,
        len: usize,
        mut item: impl FnMut(usize) -> Object<'py>,
    ) -> Object<'py> {
        let sequence = self.allocate(py, len as ffi::Py_ssize_t)?;
        if len == 0 {
            return Ok(sequence);
        }
        let pointer = sequence.as_ptr();
        // SAFETY: this is the only reference, and lists and tuples may be freed while untracked.
        unsafe { ffi::PyObject_GC_UnTrack(pointer.cast()) };
        for index in 0..len {
            let (item, index) = (item(index)?, index as ffi::Py_ssize_t);
            // SAFETY: the index is within the sequence. `SetItem` takes over the item's reference,
            // and `Append` makes its own.
            let status = unsafe {
                match self {
                    Self::List => ffi::PyList_SetItem(pointer, index, item.into_ptr()),
                    Self::Tuple => ffi::PyTuple_SetItem(pointer, index, item.into_ptr()),
                    Self::Set => ffi::PyList_Append(pointer, item.as_ptr()),
                }
            };
            if status != 0 {
                return Err(PyErr::fetch(py));
            }
        }
        // SAFETY: it is untracked, and every slot is filled.
        unsafe { ffi::PyObject_GC_Track(pointer.cast()) };
        Ok(sequence)
    }

    /// A list or a tuple has `len` null slots. Python has no such call for a subclass, so a set is empty.
    #[inline]
    fn allocate(self, py: Python<'_>, len: ffi::Py_ssize_t) -> Object<'_> {
        static SET: PyOnceLock<Py<PyType>> = PyOnceLock::new();
        // SAFETY: each function gives a new reference, or null with an exception set. The last is all
        // that `list.__new__` does.
        unsafe {
            let sequence = match self {
                Self::List => ffi::PyList_New(len),
                Self::Tuple => ffi::PyTuple_New(len),
                Self::Set => {
                    let class = SET.import(py, "nsfact._sets", "FiniteSet")?;
                    ffi::PyType_GenericAlloc(class.as_type_ptr(), 0)
                }
            };
            Bound::from_owned_ptr_or_err(py, sequence)
        }
    }
}
