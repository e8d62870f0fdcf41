//! Betti elements and their R-classes, from the Apéry set (docs/algorithms/catenary.md).

use crate::invariants::prelude::*;

pub(super) const WHAT: &str = "the Betti elements";

impl Semigroup {
    /// A Betti element has a class without n_1, so it is w + n_i with w in the Apéry set.
    pub(crate) fn for_each_betti_element(
        &self,
        control: &Control,
        mut visit: impl FnMut(i128, &Graph) -> Result<()>,
    ) -> Result<()> {
        let generators = self.generators();
        let mut graph = Graph::new(control);
        let (apery, least) = (self.apery(control)?, i128::from(generators[0]));
        let at = |index: usize| i128::from(generators[index]);
        let in_apery_set = |n: i128| apery.contains(n) && !apery.contains(n - least);
        for residue in 1..apery.modulus() {
            for (index, &generator) in generators.iter().enumerate().skip(1) {
                let n = apery.element(residue) + i128::from(generator);
                control.tick(20 + 8 * index)?;
                // Each candidate is taken at its least i.
                if !(1..index).any(|earlier| in_apery_set(n - at(earlier))) {
                    let dividing = (0..generators.len()).filter(|&a| apery.contains(n - at(a)));
                    graph.set_vertices(dividing)?;
                    graph.split(control, |a, b| Ok(apery.contains(n - at(a) - at(b))))?;
                    if graph.classes().len() > 1 {
                        visit(n, &graph)?;
                    }
                }
            }
            control.report(WHAT, residue as u64, apery.modulus() as u64);
        }
        Ok(())
    }
}
