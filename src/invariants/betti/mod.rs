//! Betti elements and minimal presentations.

mod apery;
mod classes;
pub(crate) mod entries;

use apery::WHAT;

use crate::base::method::Methods;
use crate::control::Buffer;
use crate::structures::knapsack::Knapsack;
use crate::{Control, Method, Result, Semigroup, Vectors};

const OF_RELATIONS: Methods = Methods::or_ignored(&[Method::Apery, Method::Formula]);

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
        let (s, method) = self.route(OF_RELATIONS, control)?;
        let mut elements = control.buffer(WHAT);
        s.for_each_betti_element(method, control, |n, _| elements.push(n))?;
        elements.make_set(control)?;
        Ok(elements.into_vec())
    }

    /// A minimal presentation, sorted. Each vector is a relation: two factorizations of a Betti
    /// element end to end, the lexicographically lesser first.
    ///
    /// The lexicographically least factorization of each R-class is paired with that of the class
    /// that comes first in [`factorizations`](crate::Generators::factorizations).
    pub fn minimal_presentation(&self, control: &Control) -> Result<Vectors> {
        let (s, method) = self.route(OF_RELATIONS, control)?;
        s.minimal_presentation_by(method, control)
    }

    pub(crate) fn minimal_presentation_by(
        &self,
        method: Method,
        control: &Control,
    ) -> Result<Vectors> {
        const WHAT: &str = "the minimal presentation";
        let width = self.generators().len();
        let (mut relations, mut least) = (control.buffer(WHAT), control.buffer(WHAT));
        self.for_each_betti_element(method, control, |n, graph| {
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
}
