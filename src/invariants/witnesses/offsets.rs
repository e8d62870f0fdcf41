//! The bullet of an integer x that has a given length and the least offset y = deg u − x.
//!
//! The bullets with the offset y are the factorizations of x + y over A(y), the generators that do
//! not divide y (docs/algorithms/witnesses.md).

use super::WHAT;
use super::lengths::last_extreme;
use crate::invariants::omega::programs::{BulletSearch, Part};
use crate::invariants::prelude::*;

/// The value itself comes by the default method, so these confirm the witness and not the value.
pub(super) const OF_BULLET: Methods = Methods::of(&[Method::Apery, Method::Programs]).all_akin();

impl Semigroup {
    /// The first of `integers` that has a bullet for which one of `parts` has this length, which none
    /// exceeds. Gives its index, and its least such offset.
    pub(super) fn least_offset(
        &self,
        integers: &[BigInt],
        (parts, length): (&[Part], &BigInt),
        method: Method,
        control: &Control,
    ) -> Result<Option<(usize, i128)>> {
        let generators = self.generators();
        let run = |method| {
            let mut search = match method {
                Method::Programs if generators.len() > 1 => {
                    Some(BulletSearch::new(generators, control)?)
                }
                Method::Programs | Method::Apery => None,
                _ => return Err(method.unwired()),
            };
            for (index, x) in integers.iter().enumerate() {
                let mut least = None;
                for &part in parts {
                    let own = match &mut search {
                        Some(search) => search.least_offset(x, part, length, control)?,
                        None => self.least_offset_by_apery(x, part, length, control)?,
                    };
                    least = least.into_iter().chain(own).min();
                }
                if let Some(offset) = least {
                    return Ok(Some((index, offset)));
                }
            }
            Ok(None)
        };

        let residues = generators[0] as f64 * (generators.len() * integers.len()) as f64;
        let programs = match generators.len() {
            2 => BULLETS_FOR_THREE,
            _ => estimates::longest_bullet(generators) * integers.len() as f64 / 2.0,
        };
        let mut queue =
            [(OFFSETS_PER_RESIDUE * residues, Method::Apery), (programs, Method::Programs)];
        control.take_turns(method, &mut queue, run)
    }

    /// Visits each offset y once: in the Apéry set of the least generator of A(y), by residue modulo n_1.
    fn least_offset_by_apery(
        &self,
        x: &BigInt,
        part: Part,
        length: &BigInt,
        control: &Control,
    ) -> Result<Option<i128>> {
        let (generators, apery) = (self.generators(), self.apery(control)?);
        let (modulus, mut lengths) = (generators[0], self.lengths(Method::Auto, control)?);
        let (mut least, mut support) = (i128::MAX, control.buffer(WHAT));
        let frobenius = apery.frobenius_number(control)?;
        let is_element = |n: BigInt| n.to_i128().is_some_and(|n| apery.contains(n));
        let mut has_bullet = |y: i128, support: &[i64]| -> Result<bool> {
            let value = &(x + y);
            Ok(match part {
                Part::Bullet => {
                    last_extreme(support, value, (length, End::Longest), control)?.is_some()
                }
                Part::Exchange => {
                    support.iter().any(|own| is_element(value - own))
                        && lengths.extreme(&y.into(), End::Shortest, control)? == Some(length - 1)
                        && extreme_over(support, value, End::Longest, control)?.is_some()
                }
            })
        };
        for (position, &first) in generators.iter().enumerate() {
            let floor = match part {
                Part::Bullet => length * first - x,
                Part::Exchange => (length - 1) * modulus,
            };
            let floor = floor.max(BigInt::ZERO).to_i128().unwrap_or(i128::MAX);
            if floor > frobenius + i128::from(first) {
                continue;
            }
            let mut other = (modulus - first % modulus) as usize;
            for residue in 0..apery.modulus() {
                other = if other == apery.modulus() { 0 } else { other };
                let (mut y, end) =
                    (apery.element(residue), apery.element(other) + i128::from(first));
                other += 1;
                control.tick(4)?;
                if end <= floor {
                    continue;
                }
                let periods = div_rem((floor - y).max(0) + i128::from(modulus - 1), modulus).0;
                y += wide_mul(periods as i64, modulus);
                while y < end.min(least) {
                    control.tick(10 * generators.len())?;
                    let misses = |&own: &i64| !apery.contains(y - i128::from(own));
                    if !generators[..position].iter().any(misses) {
                        support.clear();
                        let mut missing = generators[position..].iter().copied().filter(misses);
                        missing.try_for_each(|own| support.push(own))?;
                        least = if has_bullet(y, &support)? { y } else { least };
                    }
                    y += i128::from(modulus);
                }
            }
        }
        Ok((least < i128::MAX).then_some(least))
    }

    /// The colexicographically last of the longest bullets of `x` with this offset. Its length is
    /// `length`, where that is known.
    pub(super) fn bullet_at(
        &self,
        x: &BigInt,
        offset: i128,
        length: Option<&BigInt>,
        control: &Control,
    ) -> Result<Option<Buffer<BigInt>>> {
        let mut positions = control.buffer(WHAT);
        for (position, &generator) in self.generators().iter().enumerate() {
            if !self.has(&(offset - i128::from(generator)).into(), control)? {
                positions.push(position)?;
            }
        }
        if positions.is_empty() || !self.has(&offset.into(), control)? {
            return Ok(None);
        }
        self.extreme_among(&positions, &(x + offset), (length, End::Longest), control)
    }

    /// The colexicographically last extreme factorization over the generators at ascending `positions`.
    pub(super) fn extreme_among(
        &self,
        positions: &[usize],
        n: &BigInt,
        (length, end): (Option<&BigInt>, End),
        control: &Control,
    ) -> Result<Option<Buffer<BigInt>>> {
        let some = self.relations().columns_at(positions, control)?;
        let length = match length {
            Some(length) => Some(length.clone()),
            None => extreme_over(&some, n, end, control)?,
        };
        let Some(length) = length else { return Ok(None) };
        let Some(mut found) = last_extreme(&some, n, (&length, end), control)? else {
            return Ok(None);
        };
        let mut all = control.collected(WHAT, self.generators().iter().map(|_| BigInt::ZERO))?;
        for (&at, count) in positions.iter().zip(found.iter_mut()) {
            all[at] = std::mem::take(count);
        }
        Ok(Some(all))
    }
}

fn extreme_over(list: &[i64], n: &BigInt, end: End, control: &Control) -> Result<Option<BigInt>> {
    let list = Generators::new(list, control)?;
    list.lengths_up_to(n, Method::Auto, control)?.extreme(n, end, control)
}
