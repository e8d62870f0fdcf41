//! Betti elements and minimal presentations of an affine monoid (docs/algorithms/affine.md).

use super::{PRESENTATION, WHAT};
use crate::invariants::prelude::*;
use crate::structures::affine::full::covers;

pub(super) const OF_AFFINE: Methods = Methods::of(&[Method::Lattice, Method::Covers]);

/// The methods are [`Method::Lattice`] and [`Method::Covers`].
impl AffineMonoid {
    /// The elements whose factorizations fall into several R-classes, in lexicographic order.
    pub fn betti_elements(&self, control: &Control) -> Result<Vectors> {
        let (monoid, method) = self.route(OF_AFFINE, control)?;
        let (dimension, width) = (monoid.dimension(), monoid.atoms.len());
        let covers =
            |full: &Full| control.copied(WHAT, full.betti_elements(&monoid.kept, control)?.keys());
        let lattice = || {
            let (mut values, mut factorization) = (control.buffer(WHAT), control.buffer(WHAT));
            let mut add = |side: &mut dyn ExactSizeIterator<Item = i64>| {
                factorization.clear();
                factorization.extend(side)?;
                let value = monoid.relations().value(&factorization, control)?;
                value.iter().try_for_each(|&own| values.push(narrow(own, "a coordinate")?))
            };
            if let Some(s) = monoid.numerical() {
                let relations = control.as_one_step(|| s.minimal_presentation(control))?;
                relations.iter().try_for_each(|pair| add(&mut pair[..width].iter().copied()))?;
            } else {
                let moves = monoid.relations().minimal_moves(Order::Length, control)?;
                moves.iter().try_for_each(|vector| add(&mut side(vector, 1)))?;
            }
            Ok(values)
        };
        let values = match monoid.numerical() {
            Some(_) => lattice(),
            None => monoid.by_covers_or(method, control, &covers, &lattice),
        }?;
        Vectors::set_of(dimension, &values, control)
    }

    /// A minimal presentation. Each vector is a relation: the lexicographically least factorization
    /// of a Betti element, and then the least of another R-class. They go by element, then by class.
    pub fn minimal_presentation(&self, control: &Control) -> Result<Vectors> {
        let (monoid, method) = self.route(OF_AFFINE, control)?;
        let width = monoid.atoms.len();
        let covers = |full: &Full| {
            let elements = full.betti_elements(&monoid.kept, control)?;
            control.admit(PRESENTATION, 2 * width * elements.len(), 3 * elements.len())?;
            let mut minima = control.buffer(PRESENTATION);
            for x in elements.keys().chunks_exact(monoid.dimension()) {
                minima.append(&class_minima(full, x, Order::Lexicographic, control)?)?;
            }
            Ok(minima)
        };
        let lattice = || {
            let mut minima = control.buffer(PRESENTATION);
            for vector in monoid.relations().minimal_moves(Order::Lexicographic, control)?.iter() {
                minima.extend(side(vector, 1))?;
                minima.extend(side(vector, -1))?;
            }
            Ok(minima)
        };
        let minima = match monoid.numerical() {
            Some(s) => {
                let relations = control.by_default(|own| s.minimal_presentation(own))?;
                control.copied(PRESENTATION, relations.values())
            }
            None => monoid.by_covers_or(method, control, &covers, &lattice),
        }?;
        let mut values = control.buffer(PRESENTATION);
        for least in minima.chunks_exact(width) {
            monoid.relations().write_value(least, &mut values)?;
            control.tick(monoid.atoms.values().len())?;
        }
        let both = values.chunks_exact(monoid.dimension()).zip(minima.chunks_exact(width));
        let mut classes = control.collected(PRESENTATION, both)?;
        let mut pairs = control.buffer(PRESENTATION);
        classes.make_set(control)?;
        for same in classes.chunk_by(|a, b| a.0 == b.0) {
            for other in &same[1..] {
                pairs.append(same[0].1)?;
                pairs.append(other.1)?;
                control.tick(2 * width)?;
            }
        }
        Ok(Vectors::from_buffer(2 * width, pairs))
    }
}

/// The factorizations of `x`, end to end.
pub(super) fn fiber(full: &Full, x: &[i64], control: &Control) -> Result<Buffer<i64>> {
    let (width, mut all) = (full.atoms.len(), control.buffer(PRESENTATION));
    covers::for_each_factorization(&full.atoms, x, control, &mut |terms| {
        let start = all.len();
        all.pad(start + width, 0, control)?;
        terms.iter().for_each(|atom| all[start + atom] += 1);
        Ok(())
    })?;
    Ok(all)
}

/// The least member in `order` of each R-class of `x`, which is not 0.
pub(crate) fn class_minima(
    full: &Full,
    x: &[i64],
    order: Order,
    control: &Control,
) -> Result<Buffer<i64>> {
    let (all, mut graph) = (fiber(full, x, control)?, Graph::new(control));
    full.split(&mut control.copied(WHAT, x)?, &mut graph, control)?;
    let mut minima = control.buffer(PRESENTATION);
    for class in graph.classes() {
        let is_member = |own: &&[i64]| class.iter().any(|&atom| own[atom] > 0);
        let members = all.chunks_exact(full.atoms.len()).filter(is_member);
        minima.append(members.min_by(|a, b| order.compare(a, b)).unwrap_or_default())?;
        control.tick(all.len())?;
    }
    Ok(minima)
}
