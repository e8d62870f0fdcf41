//! What the entries of the catalogue are given, and the conversions that they share.

use std::ops::RangeInclusive;

use num_bigint::BigInt;

use super::Monoid;
use super::value::{Value, WHAT};
use crate::base::arithmetic::{narrow, size};
use crate::base::error::invalid;
use crate::containers::cursor::BLOCK;
use crate::containers::tables::SetList;
use crate::control::Buffer;
use crate::{Control, Error, Generators, Result, Semigroup, VectorTable, Vectors};

/// Receives the blocks of a table.
pub(super) type Sink<'a> = &'a mut dyn FnMut(i64, Value) -> Result<()>;

type SetVisitor<'a> = &'a mut dyn FnMut(i64, &[i64]) -> Result<()>;

pub(super) struct Call<'a> {
    pub name: &'static str,
    pub monoid: &'a Monoid,
    pub arguments: &'a [BigInt],
    pub control: &'a Control<'a>,
}

pub(super) fn small(
    integers: &[BigInt],
    what: &'static str,
    control: &Control,
) -> Result<Buffer<i64>> {
    let mut values = control.reserved(what, integers.len())?;
    integers.iter().try_for_each(|integer| values.push(narrow(integer.clone(), what)?))?;
    Ok(values)
}

impl Call<'_> {
    pub(super) fn semigroup(&self) -> Result<&Semigroup> {
        match self.monoid {
            Monoid::Numerical(semigroup) => Ok(semigroup),
            _ => Err(invalid!(
                "{} needs a numerical semigroup over its minimal generators",
                self.name
            )),
        }
    }

    pub(super) fn list(&self) -> Result<&Generators> {
        match self.monoid {
            Monoid::AsGiven(generators) => Ok(generators),
            _ => Ok(self.semigroup()?),
        }
    }

    pub(super) fn element(&self) -> BigInt {
        self.arguments[0].clone()
    }

    pub(super) fn range(&self) -> Result<RangeInclusive<i64>> {
        let end = |end: &BigInt| narrow(end.clone(), "an end of the range");
        match self.arguments {
            [from, to] => Ok(end(from)?..=end(to)?),
            _ => Err(invalid!(
                "{} takes the two ends of a range, not {} integers",
                self.name,
                self.arguments.len()
            )),
        }
    }

    /// The first two arguments, and the vector after them.
    pub(super) fn two_and_vector(&self) -> Result<(BigInt, i64, &[BigInt])> {
        match self.arguments {
            [first, second, vector @ ..] => {
                Ok((first.clone(), narrow(second.clone(), "the second argument")?, vector))
            }
            _ => Err(invalid!("{} takes at least two integers", self.name)),
        }
    }

    pub(super) fn factorizations(&self) -> Result<Value> {
        match self.list()?.factorizations(self.element(), self.control) {
            Err(Error::Overflow(_)) => {
                let count = self.list()?.denumerant(self.element(), self.control)?;
                self.large_factorizations(size(count), &[])
            }
            outcome => outcome.map(Value::from),
        }
    }

    pub(super) fn factorization_block(&self) -> Result<Value> {
        let (n, most, after) = self.two_and_vector()?;
        let most = size(most.max(0));
        let mut iterator = match self.list()?.factorization_iterator(n, self.control) {
            Err(Error::Overflow(_)) => return self.large_factorizations(most, after),
            outcome => outcome?,
        };
        if !after.is_empty() {
            iterator.resume_after(&small(after, "a coordinate", self.control)?)?;
        }
        let mut block = self.control.zeroed(WHAT, most.saturating_mul(iterator.width()))?;
        let count = iterator.next_block(&mut block, self.control)?;
        block.truncate(count * iterator.width());
        Ok(Vectors::from_buffer(iterator.width(), block).into())
    }

    /// The factorizations after `after`, or from the first if that is empty.
    fn large_factorizations(&self, most: usize, after: &[BigInt]) -> Result<Value> {
        let (list, control) = (self.list()?, self.control);
        let width = list.generators().len();
        // A row keeps most of `after`, gains few large coordinates, and is held again as values.
        let integers = after.iter().chain(&self.arguments[..1]);
        let words = 1 + size(integers.map(|integer| integer.bits() / 64).sum::<u64>());
        let row_bytes = 2 * (width + 1) * size_of::<Value>() + 16 * words;
        control.admit(WHAT, most.saturating_mul(width + words), most.saturating_mul(2))?;
        let mut held = control.charge(WHAT);
        held.add(most.saturating_mul(row_bytes))?;
        let mut rows = control.buffer::<Vec<BigInt>>(WHAT);
        while rows.len() < most {
            let previous = rows.last().map(Vec::as_slice).or((!after.is_empty()).then_some(after));
            let Some(row) = list.next_factorization(self.element(), previous, control)? else {
                break;
            };
            control.tick(200 * width)?;
            rows.push(row)?;
        }
        Value::vectors(width, rows.into_vec(), control)
    }

    /// A set of few but huge lengths comes from the compact form.
    pub(super) fn length_set(&self) -> Result<Value> {
        match self.list()?.length_set(self.element(), self.control) {
            Err(Error::Overflow(_)) => {}
            outcome => return outcome.map(Value::from),
        }
        let mut lengths = self.control.buffer(WHAT);
        if let Some(set) = self.list()?.compact_length_set(self.element(), self.control)? {
            let progression = (0..=size((&set.last - &set.first) / set.step))
                .map(|index| &set.first + BigInt::from(index) * set.step);
            for length in set.start.into_iter().chain(progression).chain(set.finish) {
                lengths.push(length)?;
                self.control.tick(100)?;
            }
        }
        Value::integers(lengths.into_vec(), self.control)
    }

    /// Splits each relation into its two sides.
    pub(super) fn minimal_presentation(&self) -> Result<Value> {
        let relations = self.semigroup()?.minimal_presentation(self.control)?;
        let offsets =
            self.control.collected(WHAT, (0..relations.len() + 1).map(|relation| 2 * relation))?;
        Ok(VectorTable::new(offsets, Vectors::new(relations.width() / 2, relations.into_values())?)
            .into())
    }

    pub(super) fn dynamic_bullets(&self) -> Result<Value> {
        let mut pairs = self.control.buffer(WHAT);
        for (value, length) in self.semigroup()?.dynamic_bullets(self.element(), self.control)? {
            let mut pair = self.control.reserved(WHAT, 2)?;
            pair.extend([value, length].into_iter())?;
            pairs.push(pair.into_vec())?;
        }
        Value::vectors(2, pairs.into_vec(), self.control)
    }

    #[cfg(feature = "plot")]
    pub(super) fn picture(&self, picture: crate::Picture) -> Result<Value> {
        let range = if self.arguments.is_empty() { None } else { Some(self.range()?) };
        self.semigroup()?.plot(picture, range, self.control).map(Value::Text)
    }

    pub(super) fn pass_block(&self, sink: Sink, first: i64, values: &[i64]) -> Result<()> {
        sink(first, self.control.copied(WHAT, values)?.into_vec().into())
    }

    /// Gathers the sets that `produce` visits into blocks.
    pub(super) fn stream_sets(
        &self,
        sink: Sink,
        produce: impl FnOnce(SetVisitor) -> Result<()>,
    ) -> Result<()> {
        let empty = || SetList::new(WHAT, 0, self.control);
        let (mut block, mut first) = (empty()?, 0);
        produce(&mut |n, set| {
            if block.len() + block.values().len() >= BLOCK {
                sink(first, std::mem::replace(&mut block, empty()?).finish().into())?;
            }
            if block.len() == 0 {
                first = n;
            }
            block.push(set)
        })?;
        if block.len() == 0 { Ok(()) } else { sink(first, block.finish().into()) }
    }

    pub(super) fn stream_denumerants(&self, range: RangeInclusive<i64>, sink: Sink) -> Result<()> {
        let (mut block, last) = (self.control.buffer(WHAT), *range.end());
        self.list()?.for_each_denumerant(range, self.control, |n, count| {
            block.push(count)?;
            if block.len() < BLOCK && n < last {
                return Ok(());
            }
            let counts = std::mem::replace(&mut block, self.control.buffer(WHAT)).into_vec();
            sink(n - (counts.len() as i64 - 1), Value::integers(counts, self.control)?)
        })
    }

    /// One element to a block.
    pub(super) fn stream_factorizations(
        &self,
        range: RangeInclusive<i64>,
        sink: Sink,
    ) -> Result<()> {
        for n in range {
            let vectors = self.list()?.factorizations(n, self.control)?;
            sink(
                n,
                VectorTable::new(self.control.copied(WHAT, &[0, vectors.len()])?, vectors).into(),
            )?;
            self.control.tick(500)?;
        }
        Ok(())
    }
}
