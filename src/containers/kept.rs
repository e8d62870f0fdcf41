//! What a monoid keeps from one call for the next.
//!
//! A structure goes in only once it is whole, and never changes afterwards. So a failed call leaves
//! nothing half built, and the lock is held for look-ups alone: two threads may build the same thing.

use std::any::{Any, TypeId};
use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::base::order::Order;
use crate::control::{Buffer, Charge};
use crate::{Control, Result};

/// The most structures, and the most notes. Few enough to search one by one.
const MOST_ENTRIES: usize = 32;

/// What a structure takes besides its buffers, at most.
const BYTES_PER_STRUCTURE: u64 = 512;

/// A structure that can outlive the call that built it.
pub(crate) trait Keep: Any + Send + Sync {
    /// Visits the charge of every buffer that it owns.
    fn charges(&mut self, visit: &mut dyn FnMut(&mut Charge));
}

impl<T: Copy + Send + Sync + 'static> Keep for Buffer<T> {
    fn charges(&mut self, visit: &mut dyn FnMut(&mut Charge)) {
        visit(self.charge());
    }
}

impl<T: Copy + Send + Sync + 'static> Keep for Buffer<Buffer<T>> {
    fn charges(&mut self, visit: &mut dyn FnMut(&mut Charge)) {
        visit(self.charge());
        self.iter_mut().for_each(|inner| inner.charges(visit));
    }
}

impl Keep for Charge {
    fn charges(&mut self, visit: &mut dyn FnMut(&mut Charge)) {
        visit(self);
    }
}

/// Implements [`Keep`] for a struct, given any generic bounds in brackets, and its fields that own
/// memory.
macro_rules! keep_fields {
    ($([$($generics:tt)+])? $name:ident $(<$parameter:ident>)?: $($field:tt),+) => {
        impl$(<$($generics)+>)? $crate::containers::kept::Keep for $name $(<$parameter>)? {
            fn charges(&mut self, visit: &mut dyn FnMut(&mut $crate::control::Charge)) {
                $($crate::containers::kept::Keep::charges(&mut self.$field, visit);)+
            }
        }
    };
}
pub(crate) use keep_fields;

/// What tells apart the structures of one type that a monoid keeps.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Key {
    /// There is one for the monoid.
    Only,
    /// There is one for each beginning of the list of generators, and this is its length.
    First(usize),
    /// There is one for each beginning and each monomial order.
    Ordered(usize, Order),
    /// There is one for each invariant, and this is its name in the catalogue.
    Of(&'static str),
    // There is one for each of these invariants, which its tables and its single values share.
    Catenary,
    Tame,
    Omega,
    Delta,
    // A list as given has a view of each of these kinds.
    AsSemigroup,
    AsVectors,
}

/// A record of the calls that were answered without a structure, to tell when it is worth building.
#[derive(Clone, Copy, Default)]
pub(crate) struct Note {
    /// Their work.
    pub spent: u64,
    /// After a trial that failed: the work at which to try again.
    pub retry_at: u64,
    /// The least and the greatest element asked for.
    pub asked: Option<(i64, i64)>,
}

#[derive(Clone)]
struct Entry {
    key: (TypeId, Key),
    structure: Arc<dyn Any + Send + Sync>,
    bytes: u64,
}

#[derive(Clone, Default)]
struct Store {
    /// In the order in which they were last used.
    entries: Vec<Entry>,
    notes: Vec<((TypeId, Key), Note)>,
    /// What the monoids among the structures keep in stores of their own.
    nested: u64,
}

impl Store {
    fn find(&mut self, key: (TypeId, Key)) -> Option<&Entry> {
        let index = self.entries.iter().rposition(|entry| entry.key == key)?;
        self.entries[index..].rotate_left(1);
        self.entries.last()
    }

    fn bytes(&self) -> u64 {
        self.entries.iter().map(|entry| entry.bytes).sum()
    }
}

/// Structures by type and key, within the cap of [`Control::keep`]. The least recently used go first.
#[derive(Default)]
pub(crate) struct Kept {
    store: Mutex<Store>,
    is_closed: bool,
}

impl Kept {
    /// A store that keeps nothing, for a monoid whose share of memory goes to another store.
    pub(crate) fn closed() -> Self {
        Self { is_closed: true, ..Self::default() }
    }

    fn store(&self) -> MutexGuard<'_, Store> {
        self.store.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn get<T: Keep>(&self, key: Key) -> Option<Arc<T>> {
        Arc::clone(&self.store().find((TypeId::of::<T>(), key))?.structure).downcast().ok()
    }

    /// A look-up of a few steps, which is cheaper than sharing the structure.
    pub(crate) fn read<T: Keep, R>(
        &self,
        key: Key,
        look_up: impl FnOnce(&T) -> Option<R>,
    ) -> Option<R> {
        look_up(self.store().find((TypeId::of::<T>(), key))?.structure.downcast_ref()?)
    }

    pub(crate) fn get_or_build<T: Keep>(
        &self,
        key: Key,
        control: &Control,
        build: impl FnOnce() -> Result<T>,
    ) -> Result<Arc<T>> {
        self.get(key).map_or_else(|| Ok(self.put(key, build()?, control)), Ok)
    }

    /// Keeps `structure` in place of any with its type and key, and takes it off the budget. One that
    /// is past the cap stays the call's own.
    pub(crate) fn put<T: Keep>(&self, key: Key, mut structure: T, control: &Control) -> Arc<T> {
        let (key, mut bytes) = ((TypeId::of::<T>(), key), BYTES_PER_STRUCTURE);
        structure.charges(&mut |charge| bytes += charge.bytes());
        if self.is_closed || !control.may_keep(bytes) {
            return Arc::new(structure);
        }
        structure.charges(&mut Charge::release);
        let (structure, mut store) = (Arc::new(structure), self.store());
        store.entries.retain(|entry| entry.key != key);
        let is_full = |store: &Store| {
            store.entries.len() == MOST_ENTRIES
                || !control.may_keep(store.bytes() + store.nested + bytes)
        };
        while is_full(&store) && !store.entries.is_empty() {
            store.entries.remove(0);
        }
        store.entries.push(Entry { key, structure: structure.clone(), bytes });
        structure
    }

    /// Counts the kept work of the monoids among the structures against the cap. Returns `false`,
    /// and counts none, if it has grown past that.
    pub(crate) fn count_nested(&self, bytes: u64, control: &Control) -> bool {
        let mut store = self.store();
        let fits = bytes <= store.nested || control.may_keep(store.bytes() + bytes);
        store.nested = if fits { bytes } else { 0 };
        fits
    }

    pub(crate) fn note<T: Keep>(&self, key: Key) -> Note {
        let (key, store) = ((TypeId::of::<T>(), key), self.store());
        store.notes.iter().find(|note| note.0 == key).map_or_else(Note::default, |note| note.1)
    }

    pub(crate) fn change_note<T: Keep>(&self, key: Key, change: impl FnOnce(&mut Note)) {
        let (key, mut store) = ((TypeId::of::<T>(), key), self.store());
        let index = store.notes.iter().position(|note| note.0 == key).unwrap_or_else(|| {
            if store.notes.len() == MOST_ENTRIES {
                store.notes.remove(0);
            }
            store.notes.push((key, Note::default()));
            store.notes.len() - 1
        });
        change(&mut store.notes[index].1);
    }

    /// Runs a call that does without the structure, and notes its work.
    pub(crate) fn without<T: Keep, R>(
        &self,
        key: Key,
        control: &Control,
        call: impl FnOnce() -> R,
    ) -> R {
        let (before, result) = (control.work_done(), call());
        let work = control.work_done() - before;
        self.change_note::<T>(key, |note| note.spent = note.spent.saturating_add(work));
        result
    }

    pub(crate) fn bytes(&self) -> u64 {
        self.store().bytes()
    }

    pub(crate) fn forget(&self) {
        // Freeing may take a while, so the lock goes first.
        let store = std::mem::take(&mut *self.store());
        drop(store);
    }
}

/// A copy shares the structures.
impl Clone for Kept {
    fn clone(&self) -> Self {
        Self { store: Mutex::new(self.store().clone()), is_closed: self.is_closed }
    }
}

/// Kept work changes no value, so it tells no two monoids apart.
impl PartialEq for Kept {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Kept {}

impl fmt::Debug for Kept {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} bytes", self.bytes())
    }
}
