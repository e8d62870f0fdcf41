//! The vector that every input-sized allocation goes through.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use bytemuck::Zeroable;

use super::{Control, Ledger};
use crate::base::{allocator, system};
use crate::{BigInt, Error, Result};

/// Elements written between two ticks.
const CHUNK: usize = 1 << 16;

/// The system clears a block of this many bytes in about 10 ms.
const TOUCHED_FROM: u64 = 16 << 20;
const WORK_PER_PAGE: usize = 1000;

/// Arithmetic on an integer, and printing it, holds fewer than this many integers of its size at once.
const INTEGERS_AT_WORK: u64 = 64;

/// A vector that is charged to the budget while it lives, and whose growth can fail.
pub(crate) struct Buffer<T> {
    items: Vec<T>,
    charge: Charge,
}

/// Bytes that count against the budget while this lives.
pub(crate) struct Charge {
    ledger: Arc<Ledger>,
    bytes: u64,
    what: &'static str,
}

impl Charge {
    /// For memory that may be about to be taken in blocks that cannot be refused, such as digits.
    pub(crate) fn add(&mut self, bytes: usize) -> Result<()> {
        self.add_taken(bytes)?;
        if bytes > allocator::CHUNK_BYTES {
            self.ledger.require_room(self.what, bytes as u64)?;
        }
        Ok(())
    }

    /// For memory that the call has already.
    pub(crate) fn add_taken(&mut self, bytes: usize) -> Result<()> {
        self.raise(self.bytes.saturating_add(bytes as u64), || Some(()))
    }

    pub(crate) fn add_digits(&mut self, integer: &BigInt) -> Result<()> {
        match digit_bytes(integer) {
            0 => Ok(()),
            bytes => self.add_taken(bytes),
        }
    }

    pub(crate) fn bytes(&self) -> u64 {
        self.bytes
    }

    /// Takes the bytes off the budget, though their memory lives on.
    pub(crate) fn release(&mut self) {
        if self.bytes > 0 {
            self.ledger.change(std::mem::take(&mut self.bytes).wrapping_neg());
        }
    }

    /// Runs `allocate` if the budget lets this charge rise to `bytes`.
    fn raise<R>(&mut self, bytes: u64, allocate: impl FnOnce() -> Option<R>) -> Result<R> {
        let more = bytes - self.bytes;
        self.ledger.allow_more(self.what, more)?;
        // Another thread may have passed the same test, so the bytes are claimed and tested again.
        self.ledger.change(more);
        let refused = Error::OutOfMemory { what: self.what, needed: bytes };
        let allocated =
            self.ledger.allow_more(self.what, 0).and_then(|()| allocate().ok_or(refused));
        match allocated {
            Ok(_) => self.bytes = bytes,
            Err(_) => self.ledger.change(more.wrapping_neg()),
        }
        allocated.and_then(|value| self.ledger.keep_headroom(self.what, more).map(|()| value))
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.release();
    }
}

/// Makes room in a vector that is outside the budget, because its size is bounded in another way.
pub(crate) fn try_reserve<T>(items: &mut Vec<T>, more: usize, what: &'static str) -> Result<()> {
    let needed = bytes_of::<T>(items.len().saturating_add(more));
    items.try_reserve(more).map_err(|_| Error::OutOfMemory { what, needed })?;
    allocator::check(what)
}

/// What the allocator adds to each block.
pub(crate) const BYTES_PER_BLOCK: usize = 16;

/// The memory of a vector, with its spare room.
pub(crate) fn block_bytes<T>(items: &Vec<T>) -> usize {
    if items.capacity() == 0 { 0 } else { items.capacity() * size_of::<T>() + BYTES_PER_BLOCK }
}

/// The memory of an integer besides its own place. One word is held inline.
pub(crate) fn digit_bytes(integer: &BigInt) -> usize {
    match integer.bits().div_ceil(64) as usize {
        ..2 => 0,
        words => 8 * words + BYTES_PER_BLOCK,
    }
}

fn bytes_of<T>(len: usize) -> u64 {
    (len as u64).saturating_mul(size_of::<T>() as u64)
}

impl<T> Buffer<T> {
    pub(crate) fn charge(&mut self) -> &mut Charge {
        &mut self.charge
    }

    #[inline]
    pub(crate) fn reserve(&mut self, more: usize) -> Result<()> {
        if more <= self.items.capacity() - self.items.len() { Ok(()) } else { self.grow(more) }
    }

    #[cold]
    fn grow(&mut self, more: usize) -> Result<()> {
        let needed = self.items.len().saturating_add(more);
        let doubled = (2 * self.items.capacity()).max(16).max(needed);
        let modest = (self.items.capacity() + self.items.capacity() / 8).max(needed);
        match self.set_capacity(doubled) {
            Err(Error::MemoryBudget { .. }) => self.set_capacity(modest),
            outcome => outcome,
        }
    }

    fn set_capacity(&mut self, capacity: usize) -> Result<()> {
        let items = &mut self.items;
        let more = capacity - items.len();
        self.charge.raise(bytes_of::<T>(capacity), || items.try_reserve_exact(more).ok())?;
        system::prefer_huge_pages(&self.items);
        Ok(())
    }

    #[inline]
    pub(crate) fn push(&mut self, item: T) -> Result<()> {
        self.reserve(1)?;
        self.items.push(item);
        Ok(())
    }

    #[inline]
    pub(crate) fn extend(&mut self, items: impl ExactSizeIterator<Item = T>) -> Result<()> {
        self.reserve(items.len())?;
        self.items.extend(items);
        Ok(())
    }

    pub(crate) fn pop(&mut self) -> Option<T> {
        self.items.pop()
    }

    pub(crate) fn swap_remove(&mut self, index: usize) -> T {
        self.items.swap_remove(index)
    }

    pub(crate) fn truncate(&mut self, len: usize) {
        self.items.truncate(len);
    }

    pub(crate) fn clear(&mut self) {
        self.items.clear();
    }

    pub(crate) fn retain(&mut self, keep: impl FnMut(&T) -> bool) {
        self.items.retain(keep);
    }

    /// Hands the items to the caller, whose memory they are from now on.
    pub(crate) fn into_vec(self) -> Vec<T> {
        self.items
    }
}

impl<T: Copy> Buffer<T> {
    #[inline]
    pub(crate) fn append(&mut self, items: &[T]) -> Result<()> {
        self.reserve(items.len())?;
        self.items.extend_from_slice(items);
        Ok(())
    }

    /// Grows to `len` items, if it has fewer.
    pub(crate) fn pad(&mut self, len: usize, item: T, control: &Control) -> Result<()> {
        self.reserve(len.saturating_sub(self.items.len()))?;
        while self.items.len() < len {
            let step = (len - self.items.len()).min(CHUNK);
            self.items.resize(self.items.len() + step, item);
            control.tick(step * size_of::<T>() / 16)?;
        }
        Ok(())
    }
}

impl<T: Copy + Ord> Buffer<T> {
    /// Sorts, and drops repeats.
    pub(crate) fn make_set(&mut self, control: &Control) -> Result<()> {
        control.sort_by(&mut self.items, T::cmp)?;
        self.items.dedup();
        Ok(())
    }

    /// For a list that gathers many repeats: drops them once it has doubled, and grown by `slack`,
    /// since it had `distinct` items.
    #[inline]
    pub(crate) fn thin_out(
        &mut self,
        distinct: &mut usize,
        slack: usize,
        control: &Control,
    ) -> Result<()> {
        if self.len() > 2 * *distinct + slack {
            self.make_set(control)?;
            *distinct = self.len();
        }
        Ok(())
    }
}

impl<T> Deref for Buffer<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        &self.items
    }
}

impl<T> DerefMut for Buffer<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.items
    }
}

/// In each of these, `what` names the memory in an error.
impl Control<'_> {
    pub(crate) fn charge(&self, what: &'static str) -> Charge {
        Charge { ledger: Arc::clone(&self.settings.ledger), bytes: 0, what }
    }

    pub(crate) fn buffer<T>(&self, what: &'static str) -> Buffer<T> {
        Buffer { items: Vec::new(), charge: self.charge(what) }
    }

    pub(crate) fn reserved<T>(&self, what: &'static str, capacity: usize) -> Result<Buffer<T>> {
        let mut buffer = self.buffer(what);
        buffer.set_capacity(capacity)?;
        Ok(buffer)
    }

    pub(crate) fn filled<T: Copy>(
        &self,
        what: &'static str,
        len: usize,
        item: T,
    ) -> Result<Buffer<T>> {
        let mut buffer = self.reserved(what, len)?;
        buffer.pad(len, item, self)?;
        Ok(buffer)
    }

    /// The pages of a large buffer are touched here, with ticks: a loop that scatters its writes could
    /// otherwise wait for the system to clear them all between two polls.
    pub(crate) fn zeroed<T: Zeroable>(&self, what: &'static str, len: usize) -> Result<Buffer<T>> {
        let mut buffer = self.untouched(what, len)?;
        if bytes_of::<T>(len) >= TOUCHED_FROM {
            for item in buffer.iter_mut().step_by(system::PAGE.div_ceil(size_of::<T>())) {
                *std::hint::black_box(item) = T::zeroed();
                self.tick(WORK_PER_PAGE)?;
            }
        }
        Ok(buffer)
    }

    /// Zeros for a loop that writes from the front. They cost nothing until it does.
    pub(crate) fn untouched<T: Zeroable>(
        &self,
        what: &'static str,
        len: usize,
    ) -> Result<Buffer<T>> {
        let mut charge = self.charge(what);
        let items = charge.raise(bytes_of::<T>(len), || bytemuck::try_zeroed_vec(len).ok())?;
        system::prefer_huge_pages(&items);
        Ok(Buffer { items, charge })
    }

    pub(crate) fn collected<T>(
        &self,
        what: &'static str,
        mut items: impl ExactSizeIterator<Item = T>,
    ) -> Result<Buffer<T>> {
        let mut buffer = self.reserved(what, items.len())?;
        while items.len() > 0 {
            let step = items.len().min(CHUNK);
            buffer.items.extend(items.by_ref().take(step));
            self.tick(step * size_of::<T>().div_ceil(8))?;
        }
        Ok(buffer)
    }

    /// Collects up to the first failure. The iterator must do its own ticking.
    pub(crate) fn try_collected<T>(
        &self,
        what: &'static str,
        mut items: impl Iterator<Item = Result<T>>,
    ) -> Result<Buffer<T>> {
        let mut buffer = self.reserved(what, items.size_hint().0)?;
        items.try_for_each(|item| buffer.push(item?)).map(|()| buffer)
    }

    pub(crate) fn copied<T: Copy>(&self, what: &'static str, items: &[T]) -> Result<Buffer<T>> {
        self.collected(what, items.iter().copied())
    }

    /// Fails with [`Error::MemoryBudget`] unless `bytes` of the caller's own, such as its copy of a
    /// result, are within the budget.
    ///
    /// ```
    /// let control = nsfact::Control::new().memory(1000);
    /// assert!(control.check_budget("my copy", 1000).is_ok());
    /// assert!(control.check_budget("my copy", 1001).is_err());
    /// ```
    pub fn check_budget(&self, what: &'static str, bytes: u64) -> Result<()> {
        self.settings.ledger.allow(what, bytes)
    }

    /// Fails unless `bytes` more would fit in the budget.
    pub(crate) fn afford(&self, what: &'static str, bytes: usize) -> Result<()> {
        self.settings.ledger.afford(what, bytes as u64)
    }

    /// Fails with [`Error::OutOfMemory`] unless the system has room to work with integers of this many
    /// bits, and keeps that room free from now on. Their arithmetic would abort where it finds none.
    ///
    /// ```
    /// assert!(nsfact::Control::new().expect_integers(1 << 20).is_ok());
    /// ```
    pub fn expect_integers(&self, bits: u64) -> Result<()> {
        if bits <= 64 {
            return Ok(());
        }
        self.settings.ledger.raise_headroom((bits / 8).saturating_mul(INTEGERS_AT_WORK));
        self.settings.ledger.require_room("arithmetic on large integers", 0)
    }

    /// Refuses a result of this many integers and lists before any work goes into it.
    pub(crate) fn admit(&self, what: &'static str, integers: usize, lists: usize) -> Result<()> {
        let own = bytes_of::<i64>(integers);
        let Some((mut limit, bytes_per_list)) = self.copy_limit.get() else {
            return self.settings.ledger.allow(what, own);
        };
        let needed = own.saturating_add((lists as u64).saturating_mul(bytes_per_list));
        self.settings.ledger.allow(what, own.saturating_add(needed))?;
        if needed > limit
            && let Some(room) = self.more_copy_room
            && !self.asked_for_room.replace(true)
        {
            limit = limit.max(room());
            self.copy_limit.set(Some((limit, bytes_per_list)));
        }
        if needed > limit { Err(Error::CopyLimit { what, needed, limit }) } else { Ok(()) }
    }
}
