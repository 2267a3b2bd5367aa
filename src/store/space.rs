//! The memory limit, and how it is shared between the heap, the stack and everything else.
//!
//! Compiled code allocates without testing, and looks at [`Store::needs_attention`] once a call.
//! Between two looks it may pass the heap's ceiling or the stack's floor by at most `SLACK`, so the
//! two are always kept more than twice that far apart.

use super::memory::Region;
use super::{Addr, Error, REGISTERS, Result, Store, WORD};

const SLACK: usize = 1 << 19;

/// The least that is allocated between collections: small enough to stay in the cache.
const NURSERY: usize = 2 << 20;

/// What start-up needs, whatever limit is asked for.
const LEAST_LIMIT: usize = 2 << 20;

/// Programs smaller than this do not pay for large pages.
const SMALL_PROGRAM: usize = 4 << 20;

pub(super) struct Space {
    /// The machine attends to the store once the heap's top passes this. Zero asks for it now.
    alarm: Addr,
    /// Where the next collection is due.
    collect_at: Addr,
    /// How large the old cells may grow before a collection looks at them again.
    old_allowance: usize,
    /// While most young cells survive, it is quicker to promote them unseen: this many nurseries
    /// more, and this many in all since the last collection.
    promotions: (usize, usize),
    /// The trail has room to record a binding of every cell below this, and of `SLACK` more.
    ceiling: Addr,
    stack_floor: Addr,
    pub(super) stack_base: Addr,
    /// The extent that may have been touched since pages were last given back.
    touched: (Addr, Addr),
    limit: usize,
    /// Bytes outside the region that count towards the limit: clauses, solutions, tables.
    charged: usize,
}

impl Space {
    pub(super) fn region_bytes(limit: usize) -> usize {
        let usable = limit.clamp(LEAST_LIMIT, 1 << 46).next_multiple_of(1 << 16);
        usable + 4 * SLACK + REGISTERS * WORD
    }

    pub(super) fn new(region: &Region, limit: usize) -> Space {
        let (start, stack_base) = (region.start(), region.end().minus(REGISTERS));
        Space {
            alarm: start,
            collect_at: start,
            old_allowance: 0,
            promotions: (0, 0),
            ceiling: start,
            stack_floor: stack_base,
            stack_base,
            touched: (start, stack_base),
            limit: limit.max(LEAST_LIMIT),
            charged: 0,
        }
    }
}

impl Store {
    pub(super) fn open_space(&mut self) -> Result<()> {
        let (start, base) = (self.region.start(), self.space.stack_base);
        if base.0 - start.0 > 2 * SMALL_PROGRAM {
            let large = Addr(start.0 + SMALL_PROGRAM)..Addr(base.0 - SMALL_PROGRAM);
            self.region.prefer_large_pages(large);
        }
        self.plan_space(base, true, 0, 0)
    }

    #[inline(always)]
    pub fn needs_attention(&self) -> bool {
        self.top > self.space.alarm
    }

    /// Makes [`Store::needs_attention`] true.
    #[inline(always)]
    pub fn raise_alarm(&mut self) {
        self.space.alarm = Addr(0);
    }

    /// Lowers the alarm, unless goals are waiting to be woken.
    pub fn reset_alarm(&mut self) {
        self.space.alarm = if self.has_wakeups() { Addr(0) } else { self.space.collect_at };
    }

    /// Records that the stack has grown down to `stack_top`.
    #[inline(always)]
    pub fn note_stack(&mut self, stack_top: Addr) {
        if stack_top < self.space.stack_floor {
            std::hint::cold_path();
            self.raise_alarm();
        }
    }

    /// Takes cells out of the slack. For compiled code, whose appetite between calls is bounded.
    #[inline(always)]
    pub fn bump(&mut self, cells: usize) -> Addr {
        let start = self.top;
        self.top = start.plus(cells);
        debug_assert!(self.top.0 <= self.space.ceiling.0 + SLACK, "the heap's slack is used up");
        start
    }

    /// Allocates cells, which the caller must fill.
    #[inline(always)]
    pub fn allocate(&mut self, cells: usize) -> Result<Addr> {
        if self.top.0.saturating_add(cells.saturating_mul(WORD)) > self.space.ceiling.0 {
            self.raise_ceiling(cells)?;
        }
        Ok(self.bump(cells))
    }

    #[cold]
    fn raise_ceiling(&mut self, cells: usize) -> Result<()> {
        let free = self.free_bytes();
        let needed = cells.checked_mul(WORD).filter(|&bytes| bytes <= free);
        let needed = needed.ok_or_else(Error::out_of_memory)?;
        let spare = (self.heap_bytes() / 4 + SLACK).min(free - needed);
        self.set_ceiling(Addr(self.top.0 + needed + spare))
    }

    fn set_ceiling(&mut self, ceiling: Addr) -> Result<()> {
        let previous = std::mem::replace(&mut self.space.ceiling, ceiling);
        self.reserve_trail(0).inspect_err(|_| self.space.ceiling = previous)?;
        self.space.touched.0 = self.space.touched.0.max(ceiling);
        Ok(())
    }

    /// Makes room on the trail for `extra` entries, besides one for every possible variable.
    pub(super) fn reserve_trail(&mut self, extra: usize) -> Result<()> {
        let cells = self.space.ceiling.cells_above(self.region.start()) + SLACK / WORD;
        if self.trail.reserve(cells + extra) { Ok(()) } else { Err(Error::out_of_memory()) }
    }

    pub fn heap_bytes(&self) -> usize {
        self.top.0 - self.region.start().0
    }

    pub fn trail_bytes(&self) -> usize {
        self.trail.len() * WORD
    }

    pub fn charged_bytes(&self) -> usize {
        self.space.charged + self.atoms.bytes()
    }

    /// How much more may be used, in the heap or outside it.
    pub fn free_bytes(&self) -> usize {
        self.free_above(self.space.stack_floor)
    }

    fn free_above(&self, stack_top: Addr) -> usize {
        let stack = self.space.stack_base.0 - stack_top.0;
        let used = self.heap_bytes() + stack + self.trail_bytes() + self.charged_bytes();
        self.space.limit.saturating_sub(used)
    }

    /// Fails unless `bytes` more would fit. Ask before building something large in Rust.
    pub fn ensure_room(&self, bytes: usize) -> Result<()> {
        if bytes <= self.free_bytes() { Ok(()) } else { Err(Error::out_of_memory()) }
    }

    /// Counts memory held outside the store towards the limit.
    pub fn charge(&mut self, bytes: usize) -> Result<()> {
        self.ensure_room(bytes)?;
        self.space.charged += bytes;
        Ok(())
    }

    pub fn refund(&mut self, bytes: usize) {
        self.space.charged -= bytes;
    }

    pub fn limit(&self) -> usize {
        self.space.limit
    }

    /// Changes the limit, as far as the address space reserved at the start allows.
    pub fn set_limit(&mut self, limit: usize) {
        let reserved = self.space.stack_base.0 - self.region.start().0 - 4 * SLACK;
        self.space.limit = limit.clamp(LEAST_LIMIT, reserved);
        self.request_collection(true);
    }

    pub fn request_collection(&mut self, is_full: bool) {
        if is_full {
            self.space.old_allowance = 0;
        }
        self.space.collect_at = Addr(0);
        self.raise_alarm();
    }

    /// Gives the stack more room if it needs it. False if a collection must come first.
    pub fn make_room(&mut self, stack_top: Addr) -> bool {
        if self.top > self.space.collect_at {
            let may_promote = self.space.promotions.0 > 0 && self.space.collect_at != Addr(0);
            if !may_promote || self.full_collection_is_due() {
                return false;
            }
            self.space.promotions.0 -= 1;
            self.promote_all();
            return self.share_free_memory(stack_top, false).is_ok();
        }
        if stack_top < self.space.stack_floor {
            let promised = self.space.ceiling.0.saturating_sub(self.top.0);
            let free = self.free_above(stack_top).saturating_sub(promised);
            if free < self.space.limit / 32 {
                return false;
            }
            self.set_stack_floor(stack_top, free / 2);
        }
        true
    }

    fn set_stack_floor(&mut self, stack_top: Addr, most: usize) {
        let step = ((self.space.stack_base.0 - stack_top.0) / 2).max(SLACK).min(most);
        self.space.stack_floor = Addr(stack_top.0 - step);
        self.space.touched.1 = self.space.touched.1.min(self.space.stack_floor);
    }

    /// The size of the cells that a collection would look at.
    pub fn collectable_bytes(&self, is_full: bool) -> usize {
        if is_full { self.heap_bytes() } else { self.top.0 - self.generations.old_end.0 }
    }

    /// Whether the next collection should look at the old cells too.
    pub fn full_collection_is_due(&self) -> bool {
        self.generations.old_end.0 - self.region.start().0 >= self.space.old_allowance
    }

    /// Plans the next collection, after one that has kept and reclaimed so many bytes.
    ///
    /// Each kind of collection waits for allocation in proportion to its work, which keeps the cost
    /// per cell constant.
    pub fn plan_space(
        &mut self,
        stack_top: Addr,
        was_full: bool,
        kept: usize,
        reclaimed: usize,
    ) -> Result<()> {
        const MAX_PROMOTIONS: usize = 8;
        let is_growing = reclaimed < kept / 2;
        if was_full {
            self.space.old_allowance = NURSERY + kept * if is_growing { 4 } else { 2 };
        }
        let promotions =
            if is_growing { (2 * self.space.promotions.1).clamp(1, MAX_PROMOTIONS) } else { 0 };
        self.space.promotions = (promotions, promotions);
        self.share_free_memory(stack_top, was_full)
    }

    /// A nearly full store counts as full, or it would collect for ever.
    fn share_free_memory(&mut self, stack_top: Addr, is_compact: bool) -> Result<()> {
        let free = self.free_above(stack_top);
        let mut nursery = NURSERY + (self.space.stack_base.0 - stack_top.0) + self.trail_bytes();
        if free < self.space.limit / 4 {
            self.space.old_allowance = 0;
            nursery = if is_compact { free } else { 0 };
        }
        self.space.collect_at = Addr(self.top.0 + nursery.min(free / 4 * 3));
        self.set_stack_floor(stack_top, free / 8);
        self.set_ceiling(self.space.collect_at)?;
        self.discard_idle_pages();
        self.reset_alarm();
        if is_compact && free < self.space.limit / 16 {
            Err(Error::out_of_memory())
        } else {
            Ok(())
        }
    }

    fn discard_idle_pages(&mut self) {
        const WORTHWHILE: usize = 64 << 20;
        let (ceiling, floor) = (self.space.ceiling, self.space.stack_floor);
        let (heap_end, stack_start) = self.space.touched;
        if (heap_end.0 - ceiling.0) + (floor.0 - stack_start.0) > WORTHWHILE + self.heap_bytes() {
            self.region.discard(Addr(ceiling.0 + SLACK)..Addr(floor.0 - SLACK));
            self.space.touched = (ceiling, floor);
        }
    }

    /// Lets a handler run after memory ran out, before anything has been collected.
    pub fn relieve_stack(&mut self, stack_top: Addr) {
        if stack_top > self.space.stack_floor {
            self.space.stack_floor = stack_top;
        }
        self.request_collection(true);
    }
}
