//! A result of any shape.

use std::fmt;

use num_traits::ToPrimitive;

use crate::control::{BYTES_PER_BLOCK, Charge, block_bytes, digit_bytes};
use crate::{BigInt, Control, Error, Ratio, Result, SetTable, VectorTable, Vectors};

pub(crate) const WHAT: &str = "the result";

/// What an [`Invariant`](crate::query::Invariant) gives. It displays as JSON, with a fraction as a string.
///
/// Where an entry of a flat kind, or an end of the range of a table, is past 64 bits, the same result
/// is a [`Value::List`] of its items instead.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Value {
    /// The invariant is not defined here.
    Undefined,
    /// A truth value.
    Boolean(bool),
    /// An integer of any size.
    Integer(BigInt),
    /// A fraction.
    Ratio(Ratio),
    /// A list of integers.
    Integers(Vec<i64>),
    /// A list of vectors.
    Vectors(Vectors),
    /// A list of lists of integers.
    SetTable(SetTable),
    /// A list of lists of vectors.
    VectorTable(VectorTable),
    /// A list of values.
    List(Vec<Value>),
    /// Named values. Later releases may add names at the end.
    Record(Vec<(&'static str, Value)>),
    /// A picture, or words of a description.
    Text(String),
    /// An entry of a family, or a cell of a sweep, for which there is no result.
    Failure(Error),
    /// An infinite bound. JSON has the string "infinity" for it.
    Infinity,
}

macro_rules! conversions {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for Value {
            fn from(value: $source) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}
conversions!(
    bool => Boolean, i64 => Integer, i128 => Integer, BigInt => Integer, Ratio => Ratio, Vec<i64> => Integers,
    Vectors => Vectors, SetTable => SetTable, VectorTable => VectorTable
);

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Undefined, Into::into)
    }
}

impl Value {
    pub(crate) fn list<T: Into<Value>>(items: Vec<T>, control: &Control) -> Result<Self> {
        let _held = holding(&items, control)?;
        Ok(Self::List(control.collected(WHAT, items.into_iter().map(Into::into))?.into_vec()))
    }

    /// [`Self::Integers`] if every item fits in 64 bits, and otherwise a [`Self::List`].
    pub(crate) fn integers<T: Into<Value> + ToPrimitive>(
        items: Vec<T>,
        control: &Control,
    ) -> Result<Self> {
        if items.iter().any(|item| item.to_i64().is_none()) {
            return Self::list(items, control);
        }
        let _held = holding(&items, control)?;
        let small = items.iter().map(|item| item.to_i64().unwrap_or(0));
        Ok(control.collected(WHAT, small)?.into_vec().into())
    }

    /// As [`Self::integers`], for integers whose digits may outweigh them.
    pub(crate) fn big_integers(items: Vec<BigInt>, control: &Control) -> Result<Self> {
        let mut digits = control.charge(WHAT);
        digits.add_taken(items.iter().map(digit_bytes).sum())?;
        Self::integers(items, control)
    }

    /// [`Self::Vectors`] if every entry fits in 64 bits, and otherwise a [`Self::List`] of the rows.
    pub(crate) fn vectors(width: usize, rows: Vec<Vec<BigInt>>, control: &Control) -> Result<Self> {
        let mut held = holding(&rows, control)?;
        held.add(rows.len().saturating_mul(width * size_of::<BigInt>() + BYTES_PER_BLOCK))?;
        if rows.iter().flatten().any(|entry| entry.to_i64().is_none()) {
            let mut items = control.reserved(WHAT, rows.len())?;
            for row in rows {
                let row = Self::integers(row, control)?;
                held.add(row.heap_bytes().saturating_sub(width * size_of::<BigInt>()))?;
                items.push(row)?;
                control.tick(50 * width)?;
            }
            return Ok(Self::List(items.into_vec()));
        }
        let mut values = control.reserved(WHAT, rows.len() * width)?;
        for row in rows {
            values.extend(row.iter().map(|entry| entry.to_i64().unwrap_or(0)))?;
            control.tick(20 * width)?;
        }
        Ok(Vectors::from_buffer(width, values).into())
    }

    /// Its array of 64-bit integers, if it has one, and the number of lists that those make.
    pub(crate) fn flat(&self) -> (&[i64], usize) {
        match self {
            Self::Integers(values) => (values, 1),
            Self::Vectors(vectors) => (vectors.values(), vectors.len() + 1),
            Self::SetTable(table) => (table.values(), table.len() + 1),
            Self::VectorTable(table) => {
                (table.vectors().values(), table.vectors().len() + table.len() + 1)
            }
            _ => (&[], 0),
        }
    }

    /// The items of a list, or the values of a record.
    pub(crate) fn items(&self) -> impl Iterator<Item = &Value> {
        let list = if let Self::List(items) = self { &items[..] } else { &[] };
        let fields = if let Self::Record(fields) = self { &fields[..] } else { &[] };
        list.iter().chain(fields.iter().map(|field| &field.1))
    }

    /// The 64-bit words of large integers and of text.
    fn words(&self) -> usize {
        let words = |integer: &BigInt| {
            if integer.bits() < 60 { 0 } else { integer.bits() as usize / 64 + 1 }
        };
        match self {
            Self::Integer(integer) => words(integer),
            Self::Ratio(ratio) => 2 + words(&ratio.numerator) + words(&ratio.denominator),
            Self::Text(text) => text.len() / 8 + 1,
            Self::Failure(_) => 32,
            _ => 0,
        }
    }

    /// How many integers and lists a copy of the value has. A large integer is a list of its own.
    fn extent(&self) -> (usize, usize) {
        let (values, lists) = self.flat();
        let large = values.iter().filter(|value| value.unsigned_abs() >= 1 << 59).count();
        let containers =
            usize::from(self.words() > 0 || matches!(self, Self::List(_) | Self::Record(_)));
        let own = (values.len() + large + self.words(), lists + large + containers);
        self.items().map(Self::extent).fold(own, |sum, item| (sum.0 + 1 + item.0, sum.1 + item.1))
    }

    /// Refuses a value whose copy the caller has no room for.
    pub(crate) fn admitted(self, control: &Control) -> Result<Self> {
        if control.has_copy_limit() {
            let (integers, lists) = self.extent();
            control.admit(WHAT, integers, lists)?;
        }
        Ok(self)
    }

    /// About the memory that the value owns.
    pub(crate) fn heap_bytes(&self) -> usize {
        let own = match self {
            Self::Integers(values) => block_bytes(values),
            Self::Vectors(vectors) => vectors.heap_bytes(),
            Self::SetTable(table) => table.heap_bytes(),
            Self::VectorTable(table) => table.heap_bytes(),
            Self::List(items) => block_bytes(items),
            Self::Record(fields) => block_bytes(fields),
            _ if self.words() == 0 => 0,
            _ => 8 * self.words() + BYTES_PER_BLOCK,
        };
        own + self.items().map(Self::heap_bytes).sum::<usize>()
    }

    /// The bits of its longest integer, for [`Control::expect_integers`] before it is printed.
    pub fn most_bits(&self) -> u64 {
        match self {
            Self::Integer(integer) => integer.bits(),
            Self::Ratio(ratio) => ratio.numerator.bits().max(ratio.denominator.bits()),
            _ => self.items().map(Self::most_bits).max().unwrap_or(0),
        }
    }

    /// Counts it against the budget while the rest of a result is made.
    pub(crate) fn held(&self, control: &Control) -> Result<Charge> {
        let mut held = control.charge(WHAT);
        held.add_taken(self.heap_bytes()).map(|()| held)
    }

    /// The field of a record.
    pub fn field(&self, name: &str) -> Option<&Value> {
        let Self::Record(fields) = self else { return None };
        fields.iter().find(|field| field.0 == name).map(|field| &field.1)
    }
}

/// Counts what a function has returned against the budget again, while it is turned into a value.
pub(crate) fn holding<T>(items: &Vec<T>, control: &Control) -> Result<Charge> {
    let mut held = control.charge(WHAT);
    held.add_taken(block_bytes(items)).map(|()| held)
}

/// Displays as a JSON array of what `items` gives.
struct Array<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: fmt::Display>> fmt::Display for Array<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("[")?;
        for (index, item) in self.0().enumerate() {
            write!(out, "{}{item}", if index == 0 { "" } else { "," })?;
        }
        out.write_str("]")
    }
}

fn array(values: &[i64]) -> impl fmt::Display {
    Array(move || values.iter())
}

fn write_string(text: &str, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    out.write_str("\"")?;
    for character in text.chars() {
        match character {
            '"' | '\\' => write!(out, "\\{character}")?,
            ..' ' => write!(out, "\\u{:04x}", u32::from(character))?,
            _ => write!(out, "{character}")?,
        }
    }
    out.write_str("\"")
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Undefined => out.write_str("null"),
            Self::Infinity => out.write_str("\"infinity\""),
            Self::Boolean(truth) => write!(out, "{truth}"),
            Self::Integer(integer) => write!(out, "{integer}"),
            Self::Ratio(ratio) => write!(out, "\"{}/{}\"", ratio.numerator, ratio.denominator),
            Self::Integers(values) => array(values).fmt(out),
            Self::Vectors(vectors) => Array(|| vectors.iter().map(array)).fmt(out),
            Self::SetTable(table) => Array(|| table.iter().map(array)).fmt(out),
            Self::VectorTable(table) => {
                Array(|| table.iter().map(|entry| Array(move || entry.clone().map(array)))).fmt(out)
            }
            Self::List(items) => Array(|| items.iter()).fmt(out),
            Self::Record(fields) => {
                out.write_str("{")?;
                for (index, (name, value)) in fields.iter().enumerate() {
                    write!(out, "{}\"{name}\":{value}", if index == 0 { "" } else { "," })?;
                }
                out.write_str("}")
            }
            Self::Text(text) => write_string(text, out),
            Self::Failure(error) => {
                out.write_str("{\"error\":")?;
                write_string(&error.to_string(), out)?;
                out.write_str("}")
            }
        }
    }
}
