//! Invariants by name. C, GAP and the program all come in through here, so an entry in
//! [`INVARIANTS`] makes a computation available to each of them.
//!
//! ```
//! use nsfact::query::{Invariant, Monoid};
//! use nsfact::{Control, Semigroup};
//!
//! let control = Control::new();
//! let monoid = Monoid::from(Semigroup::new(&[6, 9, 20], &control)?);
//! let value = Invariant::named("delta_set_of")?.compute(&monoid, &[60.into()], &control)?;
//! assert_eq!(value.to_string(), "[1,4]");
//! # Ok::<(), nsfact::Error>(())
//! ```

mod call;
mod catalogue;
mod family;
mod value;

use std::ops::RangeInclusive;

use call::{Call, Sink};
pub use catalogue::INVARIANTS;
pub use family::family;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
pub use value::Value;

use crate::base::arithmetic::{check_bits, size};
use crate::base::error::invalid;
use crate::{AffineMonoid, Control, Generators, Method, Result, Semigroup};

/// Anything that has invariants.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Monoid {
    /// A numerical semigroup, over its minimal generators.
    Numerical(Semigroup),
    /// A list of generators as it was given: for factorizations, length sets and delta sets.
    AsGiven(Generators),
    /// An affine monoid.
    Affine(AffineMonoid),
}

impl From<Semigroup> for Monoid {
    fn from(semigroup: Semigroup) -> Self {
        Self::Numerical(semigroup)
    }
}

/// The integers that an invariant takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arguments {
    /// None: it belongs to the whole monoid.
    Nothing,
    /// One integer, or the coordinates of a vector in an affine monoid.
    Element,
    /// The first and last integer of a table. In an affine monoid: the coordinates of the vector
    /// over whose divisors the table runs.
    Range,
    /// Those that the summary describes.
    Other,
}

type Compute = fn(&Call) -> Result<Value>;
type ComputeAffine = fn(&AffineMonoid, &[i64], &Control) -> Result<Value>;
type Stream = fn(&Call, RangeInclusive<i64>, Sink) -> Result<()>;

/// One computation.
pub struct Invariant {
    name: &'static str,
    topic: &'static str,
    summary: &'static str,
    arguments: Arguments,
    has_methods: bool,
    numerical: Option<Compute>,
    affine: Option<ComputeAffine>,
    stream: Option<Stream>,
}

impl std::fmt::Debug for Invariant {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(self.name)
    }
}

impl Invariant {
    /// Looks one up in [`INVARIANTS`].
    pub fn named(name: &str) -> Result<&'static Self> {
        INVARIANTS
            .iter()
            .find(|invariant| invariant.name == name)
            .ok_or_else(|| invalid!("there is no invariant \"{name:.60}\""))
    }

    /// Its name, which is that of the Rust method behind it.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The name that it shares with its forms for the monoid, for an element and for a table.
    pub fn topic(&self) -> &'static str {
        self.topic
    }

    /// One line on what it gives.
    pub fn summary(&self) -> &'static str {
        self.summary
    }

    /// What it takes.
    pub fn arguments(&self) -> Arguments {
        self.arguments
    }

    /// Computes it. Naming a method for an invariant that has no choice is an error.
    pub fn compute(
        &self,
        monoid: &Monoid,
        arguments: &[BigInt],
        control: &Control,
    ) -> Result<Value> {
        arguments.iter().try_for_each(|argument| check_bits(argument.bits()))?;
        let value = match monoid {
            Monoid::Affine(monoid) => self.compute_affine(monoid, arguments, control),
            _ => self.compute_numerical(&Call { name: self.name, monoid, arguments, control }),
        }?;
        if control.has_copy_limit() {
            let (integers, lists) = value.extent();
            control.admit(value::WHAT, integers, lists)?;
        }
        Ok(value)
    }

    /// Passes a table to `visit` in blocks, each with its first integer, in memory that does not
    /// grow with the range. A block has the shape that the whole table would have.
    pub fn stream(
        &self,
        monoid: &Monoid,
        range: RangeInclusive<i64>,
        control: &Control,
        mut visit: impl FnMut(i64, Value) -> Result<()>,
    ) -> Result<()> {
        self.check_method(control)?;
        let stream = self.stream.ok_or_else(|| invalid!("{} is not a table", self.name))?;
        stream(&Call { name: self.name, monoid, arguments: &[], control }, range, &mut visit)
    }

    fn check_method(&self, control: &Control) -> Result<()> {
        if self.has_methods { Ok(()) } else { control.allow_only(Method::Auto, self.name) }
    }

    fn check_count(&self, expected: usize, given: usize) -> Result<()> {
        if given == expected {
            Ok(())
        } else {
            Err(invalid!("{} takes {expected} integers here, not {given}", self.name))
        }
    }

    fn compute_affine(
        &self,
        monoid: &AffineMonoid,
        arguments: &[BigInt],
        control: &Control,
    ) -> Result<Value> {
        let compute = self
            .affine
            .ok_or_else(|| invalid!("{} is not offered for affine monoids", self.name))?;
        self.check_count(
            if self.arguments == Arguments::Nothing { 0 } else { monoid.dimension() },
            arguments.len(),
        )?;
        compute(monoid, &call::small(arguments, "a coordinate", control)?, control)
    }

    fn compute_numerical(&self, call: &Call) -> Result<Value> {
        let compute = self
            .numerical
            .ok_or_else(|| invalid!("{} is offered only for affine monoids", self.name))?;
        self.check_method(call.control)?;
        match self.arguments {
            Arguments::Nothing => self.check_count(0, call.arguments.len())?,
            Arguments::Element => self.check_count(1, call.arguments.len())?,
            Arguments::Range => self.check_count(2, call.arguments.len())?,
            Arguments::Other => {}
        }
        if self.arguments == Arguments::Range
            && call.arguments.iter().any(|end| end.to_i64().is_none())
        {
            return self.far_table(call);
        }
        compute(call)
    }

    /// A table past 64 bits, one element at a time.
    fn far_table(&self, call: &Call) -> Result<Value> {
        let of_element =
            |other: &&Self| other.topic == self.topic && other.arguments == Arguments::Element;
        let single =
            INVARIANTS.iter().find(of_element).expect("every table has a form for one element");
        let len = size((&call.arguments[1] - &call.arguments[0] + 1u8).max(BigInt::ZERO));
        call.control.admit(value::WHAT, len, len)?;
        let mut entries = call.control.reserved(value::WHAT, len)?;
        let (mut n, mut held) = ([call.arguments[0].clone()], call.control.charge(value::WHAT));
        for _ in 0..len {
            let entry = single.compute(call.monoid, &n, call.control)?;
            held.add(entry.heap_bytes())?;
            call.control.tick(1000 + size(n[0].bits()))?;
            entries.push(entry)?;
            n[0] += 1;
        }
        Ok(Value::List(entries.into_vec()))
    }
}
