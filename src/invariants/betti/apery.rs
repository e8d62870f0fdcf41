//! Betti elements, minimal presentations and c(S), from the Apéry set.
//!
//! The graph of n has the generators that divide n as vertices, and joins two whose sum divides
//! n. Its components are the R-classes of Z(n), and n is a Betti element if there are several.

use crate::base::arithmetic::{narrow, wide_mul};
use crate::control::Buffer;
use crate::structures::apery::Apery;
use crate::structures::knapsack::Knapsack;
use crate::structures::lengths::{End, Lengths};
use crate::{Control, Method, Result, Semigroup, Vectors};

const WHAT: &str = "the Betti elements";

impl Semigroup {
    /// The elements whose factorizations fall into several R-classes, ascending.
    ///
    /// ```
    /// # use nsfact::{Control, Semigroup};
    /// let control = Control::new();
    /// assert_eq!(Semigroup::new(&[6, 9, 20], &control)?.betti_elements(&control)?, [18, 60]);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn betti_elements(&self, control: &Control) -> Result<Vec<i128>> {
        let mut elements = control.buffer(WHAT);
        self.for_each_betti_element(control, |n, _| elements.push(n))?;
        elements.make_set(control)?;
        Ok(elements.into_vec())
    }

    /// A minimal presentation, sorted. Each vector is a relation: two factorizations of a Betti
    /// element end to end, the lexicographically lesser first.
    ///
    /// The lexicographically least factorization of each R-class is paired with that of the class
    /// that comes first in [`factorizations`](crate::Generators::factorizations).
    pub fn minimal_presentation(&self, control: &Control) -> Result<Vectors> {
        const WHAT: &str = "the minimal presentation";
        let width = self.generators().len();
        let (mut relations, mut least) = (control.buffer(WHAT), control.buffer(WHAT));
        self.for_each_betti_element(control, |n, graph| {
            least.clear();
            let mut first_class = (usize::MAX, 0);
            for (number, class) in graph.classes().enumerate() {
                let mut members = control.copied(WHAT, class)?;
                members.sort_unstable();
                // Classes share no generator, so the last one that is used orders them.
                let earliest = self.first_factorization(n, &members, control)?;
                first_class = first_class
                    .min((earliest.iter().rposition(|&entry| entry > 0).unwrap_or(0), number));
                members.reverse();
                least.append(&self.first_factorization(n, &members, control)?)?;
            }
            let first = &least[first_class.1 * width..][..width];
            for other in least.chunks_exact(width).filter(|&other| other != first) {
                relations.append(first.min(other))?;
                relations.append(first.max(other))?;
            }
            control.admit(WHAT, relations.len(), 3 * relations.len() / (2 * width))
        })?;
        Vectors::sorted(2 * width, &relations, control)
    }

    /// The first factorization of `n` over the generators at `indices`, searched in that order.
    fn first_factorization(
        &self,
        n: i128,
        indices: &[usize],
        control: &Control,
    ) -> Result<Buffer<i64>> {
        let weights =
            control.collected(WHAT, indices.iter().map(|&index| self.generators()[index]))?;
        let mut search = Knapsack::new(&weights, control)?;
        assert!(search.solve(n, control)?, "an R-class is not empty");
        let mut factorization = control.zeroed(WHAT, self.generators().len())?;
        indices
            .iter()
            .zip(search.solution())
            .for_each(|(&index, &entry)| factorization[index] = entry);
        Ok(factorization)
    }

    /// c(S) is the greatest, over the R-classes of Betti elements, of the least length in a class.
    pub(crate) fn catenary_by_betti_elements(&self, control: &Control) -> Result<i64> {
        let generators = self.generators();
        let mut lengths = Lengths::new(generators, i64::MAX, Method::Auto, control)?;
        let mut degree = 0;
        self.for_each_betti_element(control, |n, graph| {
            for class in graph.classes() {
                let mut shortest = i64::MAX;
                for &index in class {
                    let rest = n - i128::from(generators[index]);
                    // A class that cannot raise the degree needs no exact length.
                    if rest < wide_mul(degree, generators[0]) {
                        shortest = 0;
                        break;
                    }
                    let length = lengths.extreme(&rest.into(), End::Shortest, control)?;
                    shortest = shortest
                        .min(narrow(length.expect("the generator divides n") + 1, "a length")?);
                }
                degree = degree.max(shortest);
            }
            Ok(())
        })?;
        Ok(degree)
    }

    /// A Betti element has a class without n_1, so it is w + n_i with w in the Apéry set.
    fn for_each_betti_element(
        &self,
        control: &Control,
        mut visit: impl FnMut(i128, &Graph) -> Result<()>,
    ) -> Result<()> {
        let generators = self.generators();
        let mut graph = Graph { vertices: control.buffer(WHAT), ends: control.buffer(WHAT) };
        if let [a, b] = *generators {
            graph.vertices.append(&[0, 1])?;
            graph.ends.append(&[0, 1, 2])?;
            return visit(wide_mul(a, b), &graph);
        }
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
                    graph.split(n, generators, apery, control)?;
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
struct Graph {
    vertices: Buffer<usize>,
    /// Where each component starts, and where the last one ends.
    ends: Buffer<usize>,
}

impl Graph {
    fn classes(&self) -> impl Iterator<Item = &[usize]> {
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
