//! The memory limit, and what counts towards it.

use super::{Addr, Error, Result, Store, WORD};
use crate::platform::{ADDRESS_SPACE, container_limit, process_cap};

/// What start-up needs, whatever limit is asked for.
const LEAST: usize = 2 << 20;

const USUAL: usize = at_most(1 << 30);

/// What the address space can hold.
const GREATEST: usize = ADDRESS_SPACE / 4;

/// How far a program may raise the limit, unless it was higher from the start.
const RAISED: usize = at_most(16 << 30);

const fn at_most(bytes: u64) -> usize {
    if bytes < GREATEST as u64 { bytes as usize } else { GREATEST }
}

/// The limit when none is asked for: 1 GiB, or less in a small container. What does not count
/// towards the limit can be as much again, and must fit too.
pub fn default_limit() -> usize {
    container_limit().map_or(USUAL, |bytes| USUAL.min(bytes / 5 * 2))
}

pub(super) struct Limit {
    pub bytes: usize,
    /// The address space is reserved for this.
    highest: usize,
    /// What is allowed beyond `bytes` since memory ran out. Clauses and tables outlive the error,
    /// and without this no handler or later query could run, not even one that removes them.
    overdraft: usize,
    /// Bytes outside the region that count: clauses, solutions, tables.
    charged: usize,
    /// With less than this free, growth outside the region calls for a full collection.
    low_water: usize,
    /// What counted outside the region after the last one.
    settled: usize,
}

impl Limit {
    pub fn new(bytes: usize, highest: usize) -> Limit {
        let [bytes, highest] = [bytes, highest].map(|n| n.clamp(LEAST, GREATEST));
        Limit { bytes, highest, overdraft: 0, charged: 0, low_water: 0, settled: 0 }
    }

    /// Most of a cap on the process is left for what does not count, such as the room reserved
    /// on the trail and the work lists of walks. Failing to allocate those would end the process.
    pub fn for_process(bytes: usize) -> Limit {
        let share = process_cap() / 3;
        Limit::new(bytes.min(share), bytes.max(RAISED).min(share))
    }

    /// The most that can ever be in use.
    pub fn extent(&self) -> usize {
        self.highest + greatest_overdraft(self.highest)
    }

    /// With less than this free after a full collection, memory has run out. A store that went on
    /// would do little but collect.
    fn reserve(&self) -> usize {
        self.bytes / 16
    }
}

fn greatest_overdraft(limit: usize) -> usize {
    limit / 4 + 4 * LEAST
}

impl Store {
    pub fn limit(&self) -> usize {
        self.limit.bytes
    }

    /// Changes the limit, as far as the address space reserved at the start allows.
    pub fn set_limit(&mut self, bytes: usize) {
        self.limit.bytes = bytes.clamp(LEAST, self.limit.highest);
        self.request_collection(true);
    }

    pub fn heap_bytes(&self) -> usize {
        self.top.0 - self.region.start().0
    }

    pub fn trail_bytes(&self) -> usize {
        self.trail.len() * WORD
    }

    pub fn charged_bytes(&self) -> usize {
        self.limit.charged + self.atoms.bytes()
    }

    fn used_above(&self, stack_top: Addr) -> usize {
        let stack = self.registers().0 - stack_top.0;
        self.heap_bytes() + stack + self.trail_bytes() + self.charged_bytes()
    }

    pub(super) fn free_above(&self, stack_top: Addr) -> usize {
        (self.limit.bytes + self.limit.overdraft).saturating_sub(self.used_above(stack_top))
    }

    /// How much more may be used, in the heap or outside it.
    pub fn free_bytes(&self) -> usize {
        self.free_above(self.space.stack_floor)
    }

    /// Fails unless `bytes` more would fit. Ask before building something large in Rust.
    pub fn ensure_room(&self, bytes: usize) -> Result<()> {
        if bytes <= self.free_bytes() { Ok(()) } else { Err(Error::out_of_memory()) }
    }

    /// Counts memory held outside the store towards the limit.
    pub fn charge(&mut self, bytes: usize) -> Result<()> {
        self.ensure_room(bytes).map(|()| self.charge_anyway(bytes))
    }

    /// [`Store::charge`] for what cannot be refused. Any error is left to the next collection.
    pub fn charge_anyway(&mut self, bytes: usize) {
        self.limit.charged += bytes;
    }

    pub fn refund(&mut self, bytes: usize) {
        self.limit.charged -= bytes;
    }

    /// Whether so little is free that a collection should reclaim all that it can.
    pub fn is_tight(&self, stack_top: Addr) -> bool {
        self.free_above(stack_top) < self.limit.bytes / 4
    }

    /// Whether most of what the last full collection left free has been used, and some of it
    /// outside the region. The heap and the stack have collections planned for their own growth.
    pub fn is_below_low_water(&self, stack_top: Addr) -> bool {
        let Limit { low_water, settled, .. } = self.limit;
        self.free_above(stack_top) < low_water && self.charged_bytes() > settled + low_water / 4
    }

    /// Takes stock after a full collection, and tells whether memory has run out.
    pub(super) fn balance(&mut self, stack_top: Addr) -> Result<()> {
        self.limit.overdraft = self.limit.overdraft.min(self.needed_overdraft(stack_top));
        let free = self.free_above(stack_top);
        (self.limit.low_water, self.limit.settled) = (free / 4, self.charged_bytes());
        if free < self.limit.reserve() { Err(Error::out_of_memory()) } else { Ok(()) }
    }

    /// Leaves a handler room to run in after memory ran out, even if nothing can be reclaimed.
    pub fn overdraw(&mut self, stack_top: Addr) {
        self.limit.overdraft = self.needed_overdraft(stack_top);
    }

    fn needed_overdraft(&self, stack_top: Addr) -> usize {
        let limit = self.limit.bytes;
        let wanted = self.used_above(stack_top) + self.limit.reserve() + LEAST + limit / 128;
        wanted.saturating_sub(limit).min(greatest_overdraft(limit))
    }
}
