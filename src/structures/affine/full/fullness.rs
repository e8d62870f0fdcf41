//! Whether a monoid holds every non-negative vector of the group that it generates (docs/algorithms/affine.md).

use super::WHAT;
use super::covers::for_each_cover;
use super::lengths::LengthSets;
use super::sparse::Sparse;
use super::zero_sums::for_each_new;
use crate::structures::prelude::*;

/// The atoms in sparse form, if they generate a full monoid. They must be in lexicographic order.
pub(super) fn sparse_if_full(atoms: &Vectors, control: &Control) -> Result<Option<Sparse>> {
    // No atom of a full monoid is below another. Most monoids fail this before an index is worth making.
    let first = || atoms.iter().take(8);
    if first().enumerate().any(|(at, own)| first().take(at).any(|other| is_below(other, own))) {
        return Ok(None);
    }
    let mut index = Dominance::new(atoms.width(), control)?;
    for atom in atoms.iter() {
        if index.has_below(atom, control)? {
            return Ok(None);
        }
        index.insert(atom, control)?;
    }
    let sparse = Sparse::new(atoms.values(), atoms.width(), control)?;
    let mut orders = control.zeroed(WHAT, atoms.width())?;
    for atom in 0..atoms.len() {
        if let [(axis, order)] = *sparse.entries(atom) {
            orders[axis] = order;
        }
    }
    // A coordinate that no atom uses may as well be a prime.
    for axis in (0..atoms.width()).filter(|&axis| sparse.through[axis].is_empty()) {
        let mut unit = control.zeroed(WHAT, atoms.width())?;
        (unit[axis], orders[axis]) = (1, 1);
        index.insert(&unit, control)?;
    }
    if orders.contains(&0) {
        return Ok(by_covers(atoms, &sparse, control)?.then_some(sparse));
    }
    let mut group = Group::new(orders, control)?;
    atoms.iter().try_for_each(|atom| group.add(atom, control))?;
    let is_zero_sum = &mut |vector: &[i64]| group.has(vector, control);
    let is_full = for_each_new(&mut index, atoms.width(), control, is_zero_sum, &mut |_| Ok(false));
    Ok(is_full?.then_some(sparse))
}

/// A monoid is full exactly when each atom divides each of its minimal covers.
fn by_covers(atoms: &Vectors, sparse: &Sparse, control: &Control) -> Result<bool> {
    let (mut lengths, mut is_full) = (LengthSets::new(sparse, control)?, true);
    let mut rest = control.zeroed(WHAT, atoms.width())?;
    for atom in atoms.iter() {
        for_each_cover(sparse, atom, control, &mut |cover| {
            if is_full && cover.missing == 0 {
                rest.copy_from_slice(&cover.excess);
                is_full = lengths.of(&mut rest, control)? != 0;
            }
            Ok(is_full)
        })?;
    }
    Ok(is_full)
}

/// A group of vectors that has a multiple of each unit vector, by a triangular basis. Every entry
/// is reduced modulo that multiple, which is at most 2^24.
struct Group {
    orders: Buffer<i64>,
    rows: Buffer<i64>,
    rest: Buffer<i64>,
}

impl Group {
    fn new(orders: Buffer<i64>, control: &Control) -> Result<Self> {
        let width = orders.len();
        let mut rows = control.zeroed(WHAT, width * width)?;
        (0..width).for_each(|axis| rows[axis * width + axis] = orders[axis]);
        Ok(Self { orders, rows, rest: control.zeroed(WHAT, width)? })
    }

    fn add(&mut self, vector: &[i64], control: &Control) -> Result<()> {
        let width = vector.len();
        self.rest.copy_from_slice(vector);
        for (axis, row) in self.rows.chunks_exact_mut(width).enumerate() {
            if self.rest[axis] == 0 {
                continue;
            }
            let bezout = row[axis].extended_gcd(&self.rest[axis]);
            let (p, q) = (row[axis] / bezout.gcd, self.rest[axis] / bezout.gcd);
            row[axis] = bezout.gcd;
            let later = row.iter_mut().zip(&mut *self.rest).zip(&*self.orders).skip(axis + 1);
            for ((row, rest), &order) in later {
                let combined = (bezout.x * *row + bezout.y * *rest).rem_euclid(order);
                (*row, *rest) = (combined, (p * *rest - q * *row).rem_euclid(order));
            }
            control.tick(30 + 10 * width)?;
        }
        Ok(())
    }

    fn has(&mut self, vector: &[i64], control: &Control) -> Result<bool> {
        self.rest.copy_from_slice(vector);
        control.tick(4 * vector.len())?;
        for (axis, row) in self.rows.chunks_exact(vector.len()).enumerate() {
            if self.rest[axis] == 0 {
                continue;
            }
            let (multiple, left) =
                self.rest[axis].mod_floor(&self.orders[axis]).div_rem(&row[axis]);
            if left != 0 {
                return Ok(false);
            }
            // At most 1024 such changes, of at most 2^48 each.
            let later = self.rest.iter_mut().zip(row).skip(axis + 1);
            later.for_each(|(rest, own)| *rest -= multiple * own);
            control.tick(vector.len())?;
        }
        Ok(true)
    }
}
