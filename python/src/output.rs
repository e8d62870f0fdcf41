//! Values as Python's objects. The type in the catalogue says which lists are sets and which are tuples.

use std::cell::RefCell;
use std::collections::HashMap;

use nsfact::{SetTable, Vectors};

use crate::errors::{exception, refusal};
use crate::objects::{self, Sequence};
use crate::{pauses::Pauses, prelude::*};

/// About what CPython takes for a list or a tuple.
pub const SEQUENCE_BYTES: u64 = 56;
/// About what it takes for an integer. Those from -5 to 256 are shared, and take nothing.
const INTEGER_BYTES: u64 = 32;
/// About what it takes for a small dictionary or any other object.
pub const OBJECT_BYTES: u64 = 200;

pub fn bytes_of_integers(values: &[i64]) -> u64 {
    let unshared = values.iter().filter(|value| !(-5..=256).contains(*value)).count();
    SEQUENCE_BYTES + 8 * values.len() as u64 + INTEGER_BYTES * unshared as u64
}

/// About the memory of a value and its copy together.
pub fn bytes_of(value: &Value) -> u64 {
    let flat = |values: &[i64], lists: usize| {
        8 * values.len() as u64 + bytes_of_integers(values) + (SEQUENCE_BYTES + 8) * lists as u64
    };
    let item = |value| size_of::<Value>() as u64 + 8 + bytes_of(value);
    match value {
        Value::Integer(integer) => INTEGER_BYTES + integer.bits() / 4,
        Value::Integers(values) => flat(values, 0),
        Value::Vectors(vectors) => flat(vectors.values(), vectors.len()),
        Value::SetTable(table) => flat(table.values(), table.len()),
        Value::VectorTable(table) => {
            flat(table.vectors().values(), table.vectors().len() + table.len())
        }
        Value::List(items) => SEQUENCE_BYTES + items.iter().map(item).sum::<u64>(),
        Value::Record(fields) => OBJECT_BYTES + fields.iter().map(|f| item(&f.1)).sum::<u64>(),
        Value::Text(text) => 2 * text.len() as u64,
        _ => OBJECT_BYTES,
    }
}

#[inline]
pub fn integer<'py>(py: Python<'py>, value: &BigInt) -> Object<'py> {
    i64::try_from(value).map_or_else(|_| large(py, value), |value| objects::integer(py, value))
}

fn large<'py>(py: Python<'py>, value: &BigInt) -> Object<'py> {
    if let Ok(value) = i128::try_from(value) {
        let high = objects::integer(py, (value >> 64) as i64)?;
        return high.lshift(64)?.bitor(objects::unsigned(py, value as u64)?);
    }
    let digits = value.iter_u64_digits();
    let bytes = PyBytes::new_with(py, 8 * digits.len(), |bytes| {
        let words = bytes.chunks_exact_mut(8).zip(digits);
        words.for_each(|(word, digit)| word.copy_from_slice(&digit.to_le_bytes()));
        Ok(())
    })?;
    let from_bytes = py.get_type::<PyInt>().getattr(intern!(py, "from_bytes"))?;
    let order = intern!(py, "little").clone().into_any();
    let size = objects::call(&from_bytes, &[bytes.into_any(), order])?;
    if *value < BigInt::ZERO { size.neg() } else { Ok(size) }
}

/// Python's class for a sequence of this type, and the type of its items.
fn sequence_of(kind: Type) -> (Sequence, Type) {
    match kind.defined() {
        // Factorizations, bullets and Graver bases are sets too, in an order of their own.
        Type::Set(item) | Type::List(item @ Type::Vector) => (Sequence::Set, *item),
        Type::List(item) | Type::Table(item) => (Sequence::List, *item),
        Type::Relation => (Sequence::List, Type::Vector),
        Type::Classes => (Sequence::List, Type::List(&Type::Vector)),
        _ => (Sequence::Tuple, Type::Integer),
    }
}

/// How many fractions an [`Output`] remembers before it forgets them all.
const MOST_FRACTIONS: usize = 1 << 10;

pub struct Output<'py> {
    py: Python<'py>,
    pauses: Pauses<'py>,
    /// Making a `Fraction` takes far longer than computing it, and tables and sweeps repeat most of theirs.
    fractions: RefCell<HashMap<[i64; 2], Bound<'py, PyAny>>>,
}

impl<'py> Output<'py> {
    pub fn new(py: Python<'py>) -> Self {
        Self { py, pauses: Pauses::new(py), fractions: RefCell::default() }
    }

    /// A sequence of this type. `item` gets each index, and the type of the items.
    #[inline]
    pub fn sequence(
        &self,
        kind: Type,
        len: usize,
        mut item: impl FnMut(usize, Type) -> Object<'py>,
    ) -> Object<'py> {
        let (sequence, kind) = sequence_of(kind);
        sequence.of(self.py, len, |index| self.pauses.tick().and_then(|()| item(index, kind)))
    }

    pub fn integers(&self, kind: Type, values: &[i64]) -> Object<'py> {
        self.sequence(kind, values.len(), |index, _| objects::integer(self.py, values[index]))
    }

    pub fn vectors(&self, kind: Type, width: usize, values: &[i64]) -> Object<'py> {
        let vector = |index, kind| self.integers(kind, &values[index * width..][..width]);
        self.sequence(kind, values.len() / width, vector)
    }

    /// The factorizations of `set` themselves, in place of their indices.
    pub fn classes(&self, classes: &SetTable, set: &Vectors) -> Object<'py> {
        self.sequence(Type::Classes, classes.len(), |index, kind| {
            let class = classes.get(index).unwrap_or_default();
            let member = |index: usize| set.get(class[index] as usize).unwrap_or_default();
            self.sequence(kind, class.len(), |index, kind| self.integers(kind, member(index)))
        })
    }

    fn fraction(&self, numerator: &BigInt, denominator: &BigInt) -> Object<'py> {
        static FRACTION: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let make = || {
            let terms = [integer(self.py, numerator)?, integer(self.py, denominator)?];
            objects::call(FRACTION.import(self.py, "fractions", "Fraction")?, &terms)
        };
        let (Ok(top), Ok(bottom)) = (i64::try_from(numerator), i64::try_from(denominator)) else {
            return make();
        };
        let mut fractions = self.fractions.borrow_mut();
        if let Some(known) = fractions.get(&[top, bottom]) {
            return Ok(known.clone());
        }
        if fractions.len() == MOST_FRACTIONS {
            fractions.clear();
        }
        fractions.try_reserve(1).map_err(|_| refusal("the fractions"))?;
        Ok(fractions.entry([top, bottom]).or_insert(make()?).clone())
    }

    pub fn value(&self, value: &Value, kind: Type) -> Object<'py> {
        static INFINITY: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let py = self.py;
        match (value, kind.defined()) {
            (Value::Undefined, _) => Ok(py.None().into_bound(py)),
            (Value::Infinity, _) => INFINITY.import(py, "math", "inf").cloned(),
            (Value::Boolean(truth), _) => Ok(PyBool::new(py, *truth).to_owned().into_any()),
            (Value::Integer(value), _) => integer(py, value),
            (Value::Ratio(ratio), _) => self.fraction(&ratio.numerator, &ratio.denominator),
            (Value::Integers(values), _) => self.integers(kind, values),
            (Value::Vectors(vectors), _) => self.vectors(kind, vectors.width(), vectors.values()),
            (Value::SetTable(table), _) => self.sequence(kind, table.len(), |index, kind| {
                self.integers(kind, table.get(index).unwrap_or_default())
            }),
            (Value::VectorTable(table), _) => self.sequence(kind, table.len(), |index, kind| {
                let (width, ends) = (table.vectors().width(), &table.offsets()[index..]);
                let values = &table.vectors().values()[ends[0] * width..ends[1] * width];
                self.vectors(kind, width, values)
            }),
            (Value::List(items), _) => {
                self.sequence(kind, items.len(), |index, kind| self.value(&items[index], kind))
            }
            (Value::Record(values), Type::Record(_, types)) => {
                let mut fields = Vec::with_capacity(values.len());
                for ((name, value), kind) in values.iter().zip(types) {
                    fields.push([objects::interned(py, name)?, self.value(value, *kind)?]);
                }
                objects::record(py, &fields)
            }
            (Value::Text(text), _) => Ok(PyString::from_bytes(py, text.as_bytes())?.into_any()),
            (Value::Failure(error), _) => Err(exception(error.clone())),
            _ => Err(PyRuntimeError::new_err(format!("{value} has no form in Python"))),
        }
    }
}
