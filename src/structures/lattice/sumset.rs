//! A lower bound on how many sums some vectors have, by which a long list is refused early.

use crate::structures::prelude::*;

const WHAT: &str = "a bound on a result";

/// Vectors that are independent modulo a prime are independent.
const PRIME: i64 = (1 << 61) - 1;

/// A bound from more vectors than this is past any memory.
const MOST_VECTORS: usize = 64;

/// How many copies of `vector` are at most `bound`. Only its positive entries count.
pub(crate) fn copies_within(vector: &[i64], bound: &[i64]) -> i64 {
    let shares = vector.iter().zip(bound).filter(|pair| *pair.0 > 0);
    shares.map(|(entry, bound)| bound / entry).min().unwrap_or(0)
}

/// At least so many sums of `vectors` are at most `bound`: r independent ones can each take any
/// multiple that is within an r-th of it.
pub(crate) fn least_sums(vectors: &[i64], bound: &[i64], control: &Control) -> Result<usize> {
    let width = bound.len();
    let ranked = vectors.chunks_exact(width).map(|own| (size(copies_within(own, bound)), own));
    let mut ranked = control.collected(WHAT, ranked)?;
    control.tick(4 * vectors.len())?;
    control.sort_by(&mut ranked, |a, b| b.0.cmp(&a.0))?;
    let (mut echelon, mut chosen, mut least) = (control.buffer(WHAT), control.buffer(WHAT), 1);
    let mut reduced = control.zeroed(WHAT, width)?;
    for &(copies, vector) in ranked.iter() {
        if copies <= chosen.len() || chosen.len() == width.min(MOST_VECTORS) {
            break;
        }
        reduced.iter_mut().zip(vector).for_each(|(own, entry)| *own = entry.rem_euclid(PRIME));
        for (row, &(pivot, _)) in echelon.chunks_exact(width).zip(chosen.iter()) {
            let (scale, factor): (i64, i64) = (row[pivot], reduced[pivot]);
            for (own, &entry) in reduced.iter_mut().zip(row) {
                let difference = mul_mod(*own, scale, PRIME) - mul_mod(entry, factor, PRIME);
                *own = difference.rem_euclid(PRIME);
            }
            control.tick(20 * width)?;
        }
        if let Some(pivot) = reduced.iter().position(|&entry| entry != 0) {
            echelon.append(&reduced)?;
            chosen.push((pivot, copies))?;
            let choices = chosen.iter().map(|&(_, copies)| copies / chosen.len() + 1);
            least = choices.fold(1, usize::saturating_mul).max(least);
        }
    }
    Ok(least)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    /// Only a refusal of something large would show a bound that is too high.
    #[test]
    fn the_bound_is_at_most_the_number_of_sums() {
        let mut random = fastrand::Rng::with_seed(4);
        for round in 0..300 {
            let width = 1 + round % 3;
            let bound: Vec<_> = (0..width).map(|_| random.i64(0..14)).collect();
            let vectors: Vec<_> =
                (0..width * random.usize(1..5)).map(|_| random.i64(0..3)).collect();
            let (mut sums, mut open) = (BTreeSet::new(), vec![vec![0; width]]);
            while let Some(sum) = open.pop() {
                if sum.iter().zip(&bound).all(|(own, most)| own <= most) && sums.insert(sum.clone())
                {
                    let plus =
                        |vector: &[i64]| sum.iter().zip(vector).map(|(a, b)| a + b).collect();
                    open.extend(vectors.chunks(width).map(plus));
                }
            }
            let least = least_sums(&vectors, &bound, &Control::new()).unwrap();
            assert!(least <= sums.len(), "{vectors:?} {bound:?}");
        }
        assert_eq!(least_sums(&[1, 0, 2, 0, 0, 1], &[20, 40], &Control::new()), Ok(11 * 21));
    }
}
