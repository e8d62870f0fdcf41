//! A sort that can be interrupted, which the standard one cannot.

use std::cmp::Ordering;

use super::Control;
use crate::Result;

/// The standard sort finishes this many items in a few milliseconds.
const DIRECT: usize = 1 << 16;

const SAMPLES: usize = 31;

impl Control<'_> {
    pub(crate) fn sort_by<T: Copy>(
        &self,
        mut items: &mut [T],
        compare: impl Fn(&T, &T) -> Ordering + Copy,
    ) -> Result<()> {
        while items.len() > DIRECT {
            let mut sample: [T; SAMPLES] =
                std::array::from_fn(|i| items[(i + 1).wrapping_mul(0x9E37_79B9) % items.len()]);
            sample.sort_unstable_by(compare);
            let pivot = sample[SAMPLES / 2];
            let less = self.move_to_front(items, |item| compare(item, &pivot).is_lt())?;
            let (low, rest) = items.split_at_mut(less);
            let equal = self.move_to_front(rest, |item| compare(item, &pivot).is_eq())?;
            let high = &mut rest[equal..];
            // Recursing on the smaller side bounds the depth.
            let (smaller, larger) = if low.len() < high.len() { (low, high) } else { (high, low) };
            self.sort_by(smaller, compare)?;
            items = larger;
        }
        items.sort_unstable_by(compare);
        self.tick(16 * items.len())
    }

    /// Gathers the chosen items at the front, and counts them.
    fn move_to_front<T>(&self, items: &mut [T], chosen: impl Fn(&T) -> bool) -> Result<usize> {
        let mut front = 0;
        for index in 0..items.len() {
            let take = chosen(&items[index]);
            items.swap(front, index);
            front += usize::from(take);
            self.tick(2)?;
        }
        Ok(front)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_sort_past_the_direct_size() {
        let mut random = fastrand::Rng::with_seed(1);
        for spread in [1, 3, 1 << 40] {
            let mut items: Vec<i64> = (0..5 * DIRECT).map(|_| random.i64(0..spread)).collect();
            let mut expected = items.clone();
            expected.sort_unstable();
            Control::new().sort_by(&mut items, i64::cmp).unwrap();
            assert_eq!(items, expected);
        }
    }
}
