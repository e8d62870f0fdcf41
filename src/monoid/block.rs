//! Block monoids, whose atoms are the minimal zero-sum sequences. See docs/algorithms/affine.md.

use super::affine::check_dimension;
use super::generators::{WHAT, check_count};
use crate::AffineMonoid;
use crate::structures::affine::full::zero_sums::for_each_new;
use crate::structures::prelude::*;

impl AffineMonoid {
    /// The monoid of zero-sum sequences over the product of the cyclic groups of these `orders`.
    ///
    /// A coordinate counts one element of the group. They are `elements`, laid end to end with one
    /// entry for each order, or else all non-zero elements in lexicographic order.
    ///
    /// ```
    /// # use nsfact::{AffineMonoid, Control};
    /// let control = Control::new();
    /// let m = AffineMonoid::block(&[3], None, &control)?;
    /// assert_eq!(m.generators().values(), [0, 3, 1, 1, 3, 0]);
    /// assert_eq!(AffineMonoid::block(&[2, 4], None, &control)?.tame_degree(&control)?, 8);
    /// # Ok::<(), nsfact::Error>(())
    /// ```
    pub fn block(orders: &[i64], elements: Option<&[i64]>, control: &Control) -> Result<Self> {
        if orders.is_empty() || orders.iter().any(|&order| order < 1) {
            return Err(invalid!("a block monoid needs the positive orders of some cyclic groups"));
        }
        let elements = match elements {
            Some(given) => control.copied(WHAT, given)?,
            None => all_but_zero(orders, control)?,
        };
        let (rank, dimension) = (orders.len(), elements.len() / orders.len());
        if dimension * rank != elements.len() {
            return Err(invalid!(
                "each element of the group needs {rank} entries, one for each order"
            ));
        }
        if dimension == 0 {
            return Err(invalid!("a block monoid needs at least one element of the group"));
        }
        check_dimension(dimension)?;
        let mut is_zero_sum = |counts: &[i64]| {
            control.tick(4 * elements.len())?;
            Ok(orders.iter().enumerate().all(|(factor, &order)| {
                let terms = counts.iter().zip(elements[factor..].iter().step_by(rank));
                let add =
                    |sum, (&count, &own)| div_rem(i128::from(sum) + wide_mul(count, own), order).1;
                terms.filter(|term| *term.0 > 0).fold(0, add) == 0
            }))
        };
        let (mut index, mut atoms) = (Dominance::new(dimension, control)?, control.buffer(WHAT));
        for_each_new(&mut index, dimension, control, &mut is_zero_sum, &mut |atom| {
            atoms.append(atom)?;
            control.report("the atoms of a block monoid", (atoms.len() / dimension) as u64, 0);
            check_count(atoms.len() / dimension).map(|()| true)
        })?;
        // The monoid lies on one ray only if it has one atom, and `new` recognises a ray.
        if atoms.len() == dimension {
            return Self::new(dimension, &atoms, control);
        }
        Ok(Self::of_atoms(dimension, atoms))
    }
}

fn all_but_zero(orders: &[i64], control: &Control) -> Result<Buffer<i64>> {
    let count = orders.iter().fold(1, |count: usize, &order| count.saturating_mul(size(order)));
    check_dimension(count - 1)?;
    let mut elements = control.zeroed(WHAT, (count - 1) * orders.len())?;
    for (element, mut number) in elements.chunks_exact_mut(orders.len()).zip(1..) {
        for (entry, order) in element.iter_mut().zip(orders).rev() {
            (*entry, number) = (number % order, number / order);
        }
        control.tick(8 * orders.len())?;
    }
    Ok(elements)
}
