//! One call by name: its checks, and the way to the entry's function.

use num_traits::ToPrimitive;

use super::INVARIANTS;
use super::prelude::*;
use crate::base::arithmetic::{check_bits, size};
use crate::containers::kept::{Key, keep_fields};
use crate::control::Charge;
use crate::description::call::Call;
use crate::description::value::WHAT;
use crate::monoid::large;
use crate::monoid::views::ViewAs;
use crate::structures::up_to_three;
use crate::{LargeSemigroup, Vectors};

/// A value of the whole monoid is kept if it is small enough to be copied unchecked.
const MOST_KEPT_BYTES: usize = 2048;

struct KeptValue(Value, Charge);

keep_fields!(KeptValue: 1);

impl Invariant {
    /// Computes it. Naming a method that is not among its [`methods`](Self::methods) is an error.
    pub fn compute(
        &self,
        monoid: &Monoid,
        arguments: &[BigInt],
        control: &Control,
    ) -> Result<Value> {
        let bits = arguments.iter().map(BigInt::bits).max().unwrap_or(0);
        check_bits(bits)?;
        control.expect_integers(bits)?;
        let method = self.check_kind_and_method(monoid.kind(), control)?;
        self.check_count(monoid, arguments.len())?;
        if control.confirms() {
            return self
                .confirmed(monoid.kind(), control, &|own| self.compute(monoid, arguments, own));
        }
        // A named method must never be swapped silently.
        if let (Monoid::Large(s), Method::Formula) = (monoid, method)
            && s.generators().len() > 2
        {
            return Err(method.needs_two_generators(s.generators().len()));
        }
        if self.arguments != Arguments::Nothing || method != Method::Auto {
            return self.run(monoid, arguments, control)?.admitted(control);
        }
        let key = Key::Of(self.name);
        if let Some(value) = monoid.kept().read(key, |kept: &KeptValue| Some(kept.0.clone())) {
            return value.admitted(control);
        }
        let (value, mut charge) = (self.run(monoid, arguments, control)?, control.charge(WHAT));
        let bytes = value.heap_bytes();
        if bytes <= MOST_KEPT_BYTES && charge.add(bytes).is_ok() {
            monoid.kept().put(key, KeptValue(value.clone(), charge), control);
        }
        value.admitted(control)
    }

    /// Computes an invariant that takes [`Arguments::Set`].
    pub fn compute_for_set(&self, set: &Vectors, control: &Control) -> Result<Value> {
        let Some((methods, Route::Set(compute))) = self.route(Kind::Set) else {
            return Err(self.not_offered(Kind::Set));
        };
        control.require_method(methods, self.name)?;
        if control.confirms() {
            return self.confirmed(Kind::Set, control, &|own| self.compute_for_set(set, own));
        }
        compute(set, control)?.admitted(control)
    }

    /// Passes a table to `visit` in blocks, each with its first integer, in memory that does not
    /// grow with the range. A block has the shape that the whole table would have. A table that is
    /// [confirmed](Control::confirm) is one block.
    pub fn stream(
        &self,
        monoid: &Monoid,
        range: RangeInclusive<i64>,
        control: &Control,
        mut visit: impl FnMut(i64, Value) -> Result<()>,
    ) -> Result<()> {
        let stream = self.stream.ok_or_else(|| invalid!("{} is not a table", self.name))?;
        self.check_kind_and_method(monoid.kind(), control)?;
        if control.confirms() && !range.is_empty() {
            let ends = [*range.start(), *range.end()];
            return visit(ends[0], self.compute(monoid, &ends.map(BigInt::from), control)?);
        }
        let call = Call { name: self.name, shape: self.shape, monoid, arguments: &[], control };
        let Some(list) = self.needs_view(monoid) else { return stream(&call, range, &mut visit) };
        match self.view_of(list, control)? {
            ViewAs::Semigroup => list.on_view(ViewAs::Semigroup, control, |monoid| {
                stream(&Call { monoid, ..call }, range, &mut visit)
            }),
            ViewAs::Vectors => call.stream_parts(range, &mut visit, &mut |part| {
                self.run_on_view(list, &[*part.start(), *part.end()].map(BigInt::from), control)
            }),
        }
    }

    /// The list as given, if the entry has no function of its own for one.
    fn needs_view<'a>(&self, monoid: &'a Monoid) -> Option<&'a Generators> {
        match monoid {
            Monoid::AsGiven(list) if self.list_route != ListRoute::Direct => Some(list),
            _ => None,
        }
    }

    pub(crate) fn check_kind_and_method(&self, kind: Kind, control: &Control) -> Result<Method> {
        let methods = self.methods_for(kind).ok_or_else(|| self.not_offered(kind))?;
        control.require_method(methods, self.name)
    }

    fn not_offered(&self, kind: Kind) -> Error {
        let offers = |kind| self.route(kind).is_some();
        let why = match kind {
            Kind::Large if offers(Kind::Numerical) => return LargeSemigroup::refusal(self.name),
            _ if offers(Kind::Set) => "takes a set of factorizations, not a monoid",
            Kind::Set => "takes a monoid, not a set of factorizations",
            Kind::AffineAsGiven if offers(Kind::Affine) => {
                "needs a monoid over its minimal generators"
            }
            Kind::Affine | Kind::AffineAsGiven => "is not offered for affine monoids",
            _ if !offers(Kind::Numerical) => "is offered only for affine monoids",
            _ => "needs a numerical semigroup over its minimal generators",
        };
        invalid!("{} {why}", self.name)
    }

    fn check_count(&self, monoid: &Monoid, given: usize) -> Result<()> {
        let expected = match (self.arguments, monoid) {
            (Arguments::Other, _) => return Ok(()),
            (Arguments::Element | Arguments::Range, Monoid::Affine(monoid)) => monoid.dimension(),
            _ => self.parameters.len(),
        };
        if given == expected {
            Ok(())
        } else {
            Err(invalid!("{} takes {expected} integers here, not {given}", self.name))
        }
    }

    pub(super) fn run(
        &self,
        monoid: &Monoid,
        arguments: &[BigInt],
        control: &Control,
    ) -> Result<Value> {
        if let Some(list) = self.needs_view(monoid) {
            return self.run_on_view(list, arguments, control);
        }
        let call = Call { name: self.name, shape: self.shape, monoid, arguments, control };
        let is_far = || arguments.iter().any(|end| end.to_i64().is_none());
        match (self.route(monoid.kind()).map(|route| route.1), monoid) {
            (Some(Route::Affine(compute)), Monoid::Affine(monoid)) => monoid
                .on_or_off_ray(control, &|monoid| compute(monoid, &call.coordinates()?, control)),
            (Some(Route::AffineCall(compute)), Monoid::Affine(monoid)) => {
                monoid.on_or_off_ray(control, &|monoid| compute(monoid, &call))
            }
            (Some(Route::Large(compute)), Monoid::Large(semigroup)) => {
                if semigroup.generators().len() > up_to_three::MOST && !self.takes_close {
                    let what = format!("{} with more than three generators", self.name);
                    return Err(LargeSemigroup::refusal(&what));
                }
                let mut integers = semigroup.generators().iter().chain(arguments);
                integers.try_for_each(|integer| large::afford(integer, control))?;
                compute(semigroup, &call)
            }
            (Some(Route::List(_)), _) if self.arguments == Arguments::Range && is_far() => {
                self.far_table(&call)
            }
            (Some(Route::List(compute)), _) => compute(&call),
            _ => Err(self.not_offered(monoid.kind())),
        }
    }

    /// A table that ends past 64 bits.
    fn far_table(&self, call: &Call) -> Result<Value> {
        let len = admitted_length(call.arguments, call.control)?;
        if let Some(table) = self.far.map_or(Ok(None), |far| far(call, len))? {
            return Ok(table);
        }
        self.form_for_one_element()
            .check_kind_and_method(call.monoid.kind(), call.control)
            .map_err(|_| Error::Overflow("the end of a table by this method"))?;
        let entry = |single: &Self, n: &[BigInt]| single.run(call.monoid, n, call.control);
        self.table_by_elements(call.arguments, call.control, &entry).map(Value::List)
    }

    /// The invariant that gives one entry of this table.
    pub(super) fn form_for_one_element(&self) -> &'static Self {
        let of_element =
            |other: &&Self| other.topic == self.topic && other.arguments == Arguments::Element;
        INVARIANTS.iter().find(of_element).expect("every table has a form for one element")
    }

    /// The entries of a table between two `ends`, each by the invariant's form for one element.
    pub(super) fn table_by_elements(
        &self,
        ends: &[BigInt],
        control: &Control,
        entry: &dyn Fn(&Self, &[BigInt]) -> Result<Value>,
    ) -> Result<Vec<Value>> {
        let single = self.form_for_one_element();
        let len = admitted_length(ends, control)?;
        let mut entries = control.reserved(WHAT, len)?;
        let (mut n, mut held) = ([ends[0].clone()], control.charge(WHAT));
        for _ in 0..len {
            let entry = entry(single, &n)?;
            held.add_taken(entry.heap_bytes())?;
            control.tick(1000 + size(n[0].bits()))?;
            entries.push(entry)?;
            n[0] += 1;
        }
        Ok(entries.into_vec())
    }
}

fn admitted_length(ends: &[BigInt], control: &Control) -> Result<usize> {
    let len = size((&ends[1] - &ends[0] + 1u8).max(BigInt::ZERO));
    control.admit(WHAT, len, len).map(|()| len)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// No public constructor makes a large semigroup of small generators.
    #[test]
    fn the_formulas_for_large_generators_match_the_other_methods_on_small_ones() {
        let (mut random, control, mut compared) = (fastrand::Rng::with_seed(2), Control::new(), 0);
        for round in 0..440 {
            let (count, range) = match round {
                ..400 => (3 - usize::from(round % 8 == 0), 2..40),
                _ => (4 + round % 3, 12..70),
            };
            let list: Vec<_> = (0..count).map(|_| random.i64(range.clone())).collect();
            let Ok(s) = Semigroup::new(&list, &control) else { continue };
            let generators = s.generators().iter().map(|&generator| generator.into()).collect();
            let large =
                Monoid::Large(LargeSemigroup::of_minimal(generators, &control).unwrap().into());
            let (product, small) = (s.generators()[0] * s.generators()[1], Monoid::from(s));
            for invariant in
                INVARIANTS.iter().filter(|invariant| invariant.route(Kind::Large).is_some())
            {
                let methods = invariant.methods(Kind::Numerical).unwrap();
                let other = Control::new().method(methods.first().copied().unwrap_or_default());
                for _ in 0..1 + if count > 3 { 4 } else { 40 } * invariant.parameters.len() {
                    let n = [random.i64(-product / 2..3 * product).into()];
                    let arguments = &n[..invariant.parameters.len()];
                    let found = invariant.compute(&large, arguments, &control);
                    if matches!(found, Err(Error::Limit(_))) {
                        break;
                    }
                    let expected = invariant.compute(&small, arguments, &other);
                    assert_eq!(found, expected, "{invariant:?} {arguments:?} {list:?}");
                    compared += 1;
                }
            }
        }
        assert!(compared > 40_000, "{compared}");
    }
}
