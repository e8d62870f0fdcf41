//! A priority queue within the memory budget.

use super::kept::keep_fields;
use crate::control::Buffer;
use crate::{Control, Result};

/// A binary heap that gives its least item first.
pub(crate) struct Queue<T>(Buffer<T>);

keep_fields!([T: Copy + Send + Sync + 'static] Queue<T>: 0);

impl<T: Copy + Ord> Queue<T> {
    pub(crate) fn new(what: &'static str, control: &Control) -> Self {
        Self(control.buffer(what))
    }

    pub(crate) fn push(&mut self, item: T) -> Result<()> {
        self.0.push(item)?;
        self.raise(self.0.len() - 1, item);
        Ok(())
    }

    pub(crate) fn least(&self) -> Option<T> {
        self.0.first().copied()
    }

    pub(crate) fn pop(&mut self) -> Option<T> {
        let last = self.0.pop()?;
        let Some(&least) = self.0.first() else { return Some(last) };
        let mut hole = 0;
        while 2 * hole + 1 < self.0.len() {
            let left = 2 * hole + 1;
            let child =
                left + usize::from(self.0.get(left + 1).is_some_and(|right| *right < self.0[left]));
            self.0[hole] = self.0[child];
            hole = child;
        }
        self.raise(hole, last);
        Some(least)
    }

    fn raise(&mut self, mut hole: usize, item: T) {
        while hole > 0 && item < self.0[(hole - 1) / 2] {
            self.0[hole] = self.0[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        self.0[hole] = item;
    }
}
