//! The memory budget, and how much of it is in use.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::base::arithmetic::size;
use crate::base::{allocator, system};
use crate::{Error, Result};

/// No machine has less, so small calls never ask the system for its memory.
const LEAST_DEFAULT_BUDGET: u64 = 16 << 20;

/// A worker tells the shared ledger of its use only in steps of this, so that threads which make
/// many small buffers do not fight over one counter.
const REPORTING_STEP: u64 = 1 << 16;

/// The allocator's reserve can serve this much in small blocks, so for less the system is not asked.
const LEAST_PROBED: u64 = 1 << 20;

#[derive(Default)]
pub(super) struct Ledger {
    /// 0 until the default is looked up.
    budget: AtomicU64,
    used: AtomicU64,
    /// What arithmetic on the integers of the call may need at any moment; 0 if they are short.
    headroom: AtomicU64,
    /// Bytes charged since the system was last seen to have the headroom.
    unprobed: AtomicU64,
    /// For a worker: the ledger of the call, and the part of `used` that it has been told of.
    shared: Option<(Arc<Ledger>, AtomicU64)>,
}

impl Drop for Ledger {
    fn drop(&mut self) {
        if let Some((shared, reported)) = &self.shared {
            shared.change(reported.load(Relaxed).wrapping_neg());
        }
    }
}

impl Ledger {
    pub(super) fn for_worker(shared: &Arc<Self>) -> Arc<Self> {
        let mut own = Self::default();
        own.headroom = shared.headroom.load(Relaxed).into();
        own.shared = Some((Arc::clone(shared), 0.into()));
        Arc::new(own)
    }

    pub(super) fn set_budget(&self, bytes: u64) {
        self.budget.store(bytes, Relaxed);
    }

    pub(super) fn raise_headroom(&self, bytes: u64) {
        self.headroom.fetch_max(bytes, Relaxed);
    }

    pub(super) fn afford(&self, what: &'static str, bytes: u64) -> Result<()> {
        self.allow_more(what, bytes)?;
        if self.headroom.load(Relaxed) > 0 { self.require_room(what, bytes) } else { Ok(()) }
    }

    /// Fails unless the system would grant `bytes`, in blocks that cannot be refused, and the headroom.
    pub(super) fn require_room(&self, what: &'static str, bytes: u64) -> Result<()> {
        let headroom = self.headroom.load(Relaxed);
        let needed = bytes.saturating_add(headroom);
        let is_probed = bytes >= LEAST_PROBED || headroom > allocator::CHUNK_BYTES as u64;
        if is_probed && !allocator::has_room(size(needed)) {
            return Err(Error::OutOfMemory { what, needed });
        }
        allocator::check(what)
    }

    /// Fails if the `bytes` just taken have used up the headroom or drawn on the reserve.
    pub(super) fn keep_headroom(&self, what: &'static str, bytes: u64) -> Result<()> {
        let headroom = self.headroom.load(Relaxed);
        if headroom > 0 && self.unprobed.fetch_add(bytes, Relaxed) + bytes > headroom / 4 {
            self.unprobed.store(0, Relaxed);
            return self.require_room(what, 0);
        }
        allocator::check(what)
    }

    /// Adds `bytes` to the use. A release passes the negative, modulo 2^64.
    pub(super) fn change(&self, bytes: u64) {
        let mut used = self.used.fetch_add(bytes, Relaxed).wrapping_add(bytes);
        let Some((shared, reported)) = &self.shared else { return };
        // Another thread may free this worker's buffers meanwhile, so the report is checked again.
        while used.abs_diff(reported.load(Relaxed)) > REPORTING_STEP {
            shared.change(used.wrapping_sub(reported.swap(used, Relaxed)));
            used = self.used.load(Relaxed);
        }
    }

    pub(super) fn allow(&self, what: &'static str, needed: u64) -> Result<()> {
        if let Some((shared, _)) = &self.shared {
            return shared.allow(what, needed);
        }
        let mut budget = self.budget.load(Relaxed);
        if budget == 0 {
            if needed <= LEAST_DEFAULT_BUDGET {
                return Ok(());
            }
            budget = (system::usable_memory() / 2).max(LEAST_DEFAULT_BUDGET);
            self.set_budget(budget);
        }
        budget = budget.min(isize::MAX as u64);
        if needed > budget { Err(Error::MemoryBudget { what, needed, budget }) } else { Ok(()) }
    }

    pub(super) fn allow_more(&self, what: &'static str, bytes: u64) -> Result<()> {
        let own = self.used.load(Relaxed).saturating_add(bytes);
        match &self.shared {
            Some((shared, reported)) => {
                shared.allow_more(what, own.saturating_sub(reported.load(Relaxed)))
            }
            None => self.allow(what, own),
        }
    }
}
