//! Tables as NumPy arrays, in the memory where the library wrote them.

use std::ffi::c_int;
use std::ptr::null_mut;

use numpy::npyffi::{NPY_ARRAY_WRITEABLE, NpyTypes, PY_ARRAY_API, get_type_object};
use numpy::{Element, PyArrayDescrMethods};

use crate::{objects, prelude::*};

/// Owns a table for as long as an array points into it.
#[pyclass(frozen, module = "nsfact._native")]
struct Storage(Value);

/// Whether all of a table is in flat lists of 64-bit integers.
pub fn is_flat(table: &Value) -> bool {
    matches!(table, Value::Integers(_) | Value::SetTable(_) | Value::VectorTable(_))
}

/// An array or a `RaggedTable`, for a table that [is flat](is_flat).
pub fn table(py: Python<'_>, table: Value) -> Object<'_> {
    static NDARRAY: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    static RAGGED: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    // The crate `numpy` would panic if NumPy were missing.
    NDARRAY.import(py, "numpy", "ndarray")?;
    let storage = Bound::new(py, Storage(table))?;
    let (offsets, values) = match &storage.get().0 {
        Value::Integers(values) => return view(&storage, values, &[values.len()]),
        Value::SetTable(sets) => {
            (sets.offsets(), view(&storage, sets.values(), &[sets.values().len()])?)
        }
        Value::VectorTable(lists) => {
            let all = lists.vectors();
            (lists.offsets(), view(&storage, all.values(), &[all.len(), all.width()])?)
        }
        _ => unreachable!("the table is flat"),
    };
    // Signed, because NumPy turns a sum of unsigned and signed integers into a float.
    let offsets = view::<isize>(&storage, bytemuck::cast_slice(offsets), &[offsets.len()])?;
    objects::call(RAGGED.import(py, "nsfact._tables", "RaggedTable")?, &[offsets, values])
}

/// An array of this shape over `items`, which lie in `storage`. The constructors of the crate `numpy`
/// crash where Python is out of memory.
fn view<'py, T: Element>(
    storage: &Bound<'py, Storage>,
    items: &[T],
    shape: &[usize],
) -> Object<'py> {
    assert_eq!(shape.iter().product::<usize>(), items.len());
    let py = storage.py();
    // SAFETY: the shape covers just the items. The array takes over the references to its dtype and
    // to the storage, which Rust never reads, changes or moves again.
    unsafe {
        let array = PY_ARRAY_API.PyArray_NewFromDescr(
            py,
            get_type_object(py, NpyTypes::PyArray_Type),
            T::get_dtype(py).into_dtype_ptr(),
            shape.len() as c_int,
            shape.as_ptr().cast_mut().cast(),
            null_mut(),
            items.as_ptr().cast_mut().cast(),
            NPY_ARRAY_WRITEABLE,
            null_mut(),
        );
        let array = Bound::from_owned_ptr_or_err(py, array)?;
        PY_ARRAY_API.PyArray_SetBaseObject(py, array.as_ptr().cast(), storage.clone().into_ptr());
        Ok(array)
    }
}
