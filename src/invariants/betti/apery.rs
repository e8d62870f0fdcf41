//! Betti elements and their R-classes, from the Apéry set.
//!
//! The graph of n has the generators that divide n as vertices, and joins two whose sum divides
//! n. Its components are the R-classes of Z(n), and n is a Betti element if there are several.

use crate::control::Buffer;
use crate::structures::apery::Apery;
use crate::{Control, Result, Semigroup};

pub(super) const WHAT: &str = "the Betti elements";

impl Semigroup {
    /// A Betti element has a class without n_1, so it is w + n_i with w in the Apéry set.
    pub(crate) fn for_each_betti_element(
        &self,
        control: &Control,
        mut visit: impl FnMut(i128, &Graph) -> Result<()>,
    ) -> Result<()> {
        let generators = self.generators();
        let mut graph = Graph { vertices: control.buffer(WHAT), ends: control.buffer(WHAT) };
        let (apery, least) = (self.apery(control)?, i128::from(generators[0]));
        let in_apery_set = |n: i128| apery.contains(n) && !apery.contains(n - least);
        for residue in 1..apery.modulus() {
            for (index, &generator) in generators.iter().enumerate().skip(1) {
                let n = apery.element(residue) + i128::from(generator);
                control.tick(20 + 8 * index)?;
                // Each candidate is taken at its least i.
                if !generators[1..index]
                    .iter()
                    .any(|&earlier| in_apery_set(n - i128::from(earlier)))
                {
                    graph.split(n, generators, &apery, control)?;
                    if graph.ends.len() > 2 {
                        visit(n, &graph)?;
                    }
                }
            }
            control.report(WHAT, residue as u64, apery.modulus() as u64);
        }
        Ok(())
    }
}

/// Positions of generators, grouped by component.
pub(crate) struct Graph {
    vertices: Buffer<usize>,
    /// Where each component starts, and where the last one ends.
    ends: Buffer<usize>,
}

impl Graph {
    pub(crate) fn classes(&self) -> impl Iterator<Item = &[usize]> {
        self.ends.windows(2).map(|ends| &self.vertices[ends[0]..ends[1]])
    }

    /// A breadth-first search that moves each vertex forward as it is reached.
    fn split(
        &mut self,
        n: i128,
        generators: &[i64],
        apery: &Apery,
        control: &Control,
    ) -> Result<()> {
        self.vertices.clear();
        self.ends.clear();
        for (index, &generator) in generators.iter().enumerate() {
            if apery.contains(n - i128::from(generator)) {
                self.vertices.push(index)?;
            }
        }
        let mut reached = 0;
        for current in 0..self.vertices.len() {
            if current == reached {
                self.ends.push(current)?;
                reached += 1;
            }
            control.tick(8 + 4 * (self.vertices.len() - reached))?;
            let rest = n - i128::from(generators[self.vertices[current]]);
            let unreached = reached..self.vertices.len();
            for other in unreached {
                if apery.contains(rest - i128::from(generators[self.vertices[other]])) {
                    self.vertices.swap(reached, other);
                    reached += 1;
                }
            }
        }
        self.ends.push(self.vertices.len())
    }
}
