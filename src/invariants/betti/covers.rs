//! The Betti elements of a full monoid, and what they decide.

use std::sync::Arc;

use crate::base::arithmetic::gcd_of;
use crate::containers::interner::Interner;
use crate::containers::kept::{Kept, Key, keep_fields};
use crate::control::Buffer;
use crate::structures::affine::full::Full;
use crate::structures::affine::full::covers::for_each_cover;
use crate::structures::affine::full::lengths::LengthSets;
use crate::structures::graphs::element::Graph;
use crate::{Control, Result};

const WHAT: &str = "the Betti elements";

/// At least one Betti element of each orbit, end to end.
pub(crate) struct SomeBetti(Buffer<i64>);

keep_fields!(SomeBetti: 0);

impl Full {
    /// A Betti element is a minimal cover of an atom of another R-class.
    pub(crate) fn some_betti(&self, kept: &Kept, control: &Control) -> Result<Arc<SomeBetti>> {
        kept.get_or_build(Key::Only, control, || {
            let (atoms, mut graph) = (&self.atoms, Graph::new(control));
            let (mut seen, mut found) =
                (Interner::new(WHAT, atoms.dimension, control)?, control.buffer(WHAT));
            let mut x = control.zeroed(WHAT, atoms.dimension)?;
            for (done, &atom) in self.representatives.iter().enumerate() {
                control.report(WHAT, done as u64, self.representatives.len() as u64);
                for_each_cover(atoms, &atoms.dense(atom, control)?, control, &mut |cover| {
                    x.copy_from_slice(&cover.excess);
                    if cover.missing > 0 {
                        // An atom of the surplus would join the two classes.
                        x.iter_mut().for_each(|excess| *excess = (*excess).max(0));
                        control.tick(20 + atoms.len())?;
                        return Ok(!atoms
                            .within(&atoms.descending, &x)
                            .any(|own| atoms.is_below(own, &x)));
                    }
                    atoms.add(atom, 1, &mut x);
                    if seen.len() == seen.number(&x, control)? {
                        self.split(&mut x, &mut graph, control)?;
                        if graph.classes().len() > 1 {
                            found.append(&x)?;
                        }
                    }
                    Ok(false)
                })?;
            }
            Ok(SomeBetti(found))
        })
    }

    /// Sets `graph` to the R-classes of `x`, which is the same afterwards.
    pub(crate) fn split(&self, x: &mut [i64], graph: &mut Graph, control: &Control) -> Result<()> {
        let atoms = &self.atoms;
        graph.clear();
        for atom in atoms.within(&atoms.descending, x).filter(|&atom| atoms.is_below(atom, x)) {
            graph.add(atom)?;
        }
        control.tick(2 * atoms.len())?;
        graph.split(control, |a, b| {
            atoms.add(a, -1, x);
            let are_joined = atoms.is_below(b, x);
            atoms.add(a, 1, x);
            Ok(are_joined)
        })
    }

    /// The images of `some` under the symmetries, themselves included.
    pub(crate) fn orbits(&self, some: &[i64], control: &Control) -> Result<Interner> {
        let dimension = self.atoms.dimension;
        let (mut all, mut moved) =
            (Interner::new(WHAT, dimension, control)?, control.zeroed(WHAT, dimension)?);
        some.chunks_exact(dimension).try_for_each(|x| all.number(x, control).map(drop))?;
        let mut next = 0;
        while next < all.len() {
            for images in self.symmetries.chunks_exact(dimension) {
                images.iter().zip(all.key(next)).for_each(|(&image, &entry)| moved[image] = entry);
                all.number(&moved, control)?;
            }
            next += 1;
        }
        Ok(all)
    }

    pub(crate) fn betti_elements(&self, some: &SomeBetti, control: &Control) -> Result<Interner> {
        self.orbits(&some.0, control)
    }

    /// c(M), and at least one element of each orbit of the Betti elements that attain it.
    pub(crate) fn catenary_degree(
        &self,
        some: &SomeBetti,
        control: &Control,
    ) -> Result<(i64, Buffer<i64>)> {
        let (atoms, mut graph) = (&self.atoms, Graph::new(control));
        let (mut lengths, mut x) =
            (LengthSets::new(atoms, control)?, control.zeroed(WHAT, atoms.dimension)?);
        let (mut degree, mut attaining) = (0, control.buffer(WHAT));
        for element in some.0.chunks_exact(atoms.dimension) {
            x.copy_from_slice(element);
            self.split(&mut x, &mut graph, control)?;
            let mut own = 0;
            for class in graph.classes() {
                let mut shortest = i64::MAX;
                for &atom in class {
                    atoms.add(atom, -1, &mut x);
                    shortest = shortest.min(1 + lengths.least(&mut x, control)?);
                    atoms.add(atom, 1, &mut x);
                }
                own = own.max(shortest);
            }
            if own > degree {
                degree = own;
                attaining.clear();
            }
            if own == degree {
                attaining.append(element)?;
            }
        }
        Ok((degree, attaining))
    }

    /// Δ(M), if the differences of the Betti elements are all multiples of their gcd up to the greatest.
    pub(crate) fn delta_set(
        &self,
        some: &SomeBetti,
        control: &Control,
    ) -> Result<Option<Buffer<i64>>> {
        let (mut lengths, mut gaps) = (LengthSets::new(&self.atoms, control)?, 0u128);
        for element in some.0.chunks_exact(self.atoms.dimension) {
            let mut set = lengths.of(&mut control.copied(WHAT, element)?, control)?;
            while set & (set - 1) != 0 {
                let lowest = set.trailing_zeros();
                set &= set - 1;
                gaps |= 1 << (set.trailing_zeros() - lowest);
            }
        }
        let mut set = control.collected(WHAT, (1..u128::BITS).map(i64::from))?;
        set.retain(|gap| gaps >> gap & 1 == 1);
        let step = gcd_of(set.iter().copied());
        Ok((set.last().copied().unwrap_or(0) == step * set.len() as i64).then_some(set))
    }
}
