//! How free memory is shared between the heap and the stack, and when to collect.
//!
//! Compiled code allocates without testing, and looks at [`Store::needs_attention`] once a call.
//! Between two looks it may pass the heap's ceiling or the stack's floor by at most `SLACK`, so the
//! two are always kept more than twice that far apart.

use std::ops::Range;
use std::time::Duration;

use super::limit::Limit;
use super::memory::Region;
use super::{Addr, Cell, Error, REGISTERS, Result, Store, WORD};
use crate::platform::{Instant, PAGE};

const SLACK: usize = 1 << 19;

/// The least that is allocated between collections: small enough to stay in the cache.
const NURSERY: usize = 1 << 20;

/// Memory is committed ahead of its use in steps of this size, or smaller ones under a small limit.
const STEP: usize = 4 << 20;

/// Programs smaller than this do not pay for large pages.
const SMALL_PROGRAM: usize = 2 << 20;

pub(super) struct Space {
    /// The machine attends to the store once the heap's top passes this. Zero asks for it now.
    pub(super) alarm: Addr,
    /// Where the next collection is due.
    collect_at: Addr,
    /// How large the old cells may grow before a collection looks at them again.
    old_allowance: usize,
    /// While most young cells survive, it is quicker to promote them unseen: this many nurseries
    /// more, and this many in all since the last collection.
    promotions: (usize, usize),
    /// The trail has room to record a binding of every cell below this, and of `SLACK` more.
    ceiling: Addr,
    pub(super) stack_floor: Addr,
    pub(super) stack_base: Addr,
    /// The part of the region between the heap and the stack that may not be committed.
    gap: Range<Addr>,
    /// How many large pages have been slow to come.
    slow_pages: u8,
}

impl Space {
    pub(super) fn region_bytes(limit: &Limit) -> usize {
        (limit.extent() + 4 * SLACK + REGISTERS * WORD).next_multiple_of(STEP)
    }

    pub(super) fn new(region: &Region) -> Space {
        let (start, stack_base) = (region.start(), region.end().minus(REGISTERS));
        Space {
            alarm: start,
            collect_at: start,
            old_allowance: 0,
            promotions: (0, 0),
            ceiling: start,
            stack_floor: stack_base,
            stack_base,
            gap: start..region.end(),
            slow_pages: 0,
        }
    }
}

impl Store {
    pub(super) fn open_space(&mut self) -> Result<()> {
        self.prefer_large_pages(true);
        self.plan_space(self.space.stack_base, true, 0, 0)
    }

    fn prefer_large_pages(&mut self, is_wanted: bool) {
        let (start, base) = (self.region.start(), self.space.stack_base);
        if base.0 - start.0 > 2 * SMALL_PROGRAM {
            let large = Addr(start.0 + SMALL_PROGRAM)..Addr(base.0 - SMALL_PROGRAM);
            let marked = Addr(start.0 + 2 * WORD * SMALL_PROGRAM).min(large.end)..large.end;
            self.ranks.bytes.prefer_large_pages(&marked, is_wanted);
            self.region.prefer_large_pages(large, is_wanted);
        }
    }

    /// Times the first touch of a page that a growing heap is about to reach. A system that must
    /// compact its memory for a large page, or ask its hypervisor, is far quicker with small ones.
    fn sample_large_page(&mut self) {
        const SLOW: Duration = Duration::from_millis(2);
        const PATIENCE: u8 = 2;
        if self.space.slow_pages < PATIENCE && self.heap_bytes() > 4 * SMALL_PROGRAM {
            let start = Instant::now();
            self.region.write(Addr(self.space.ceiling.0 / WORD * WORD), Cell::ZERO);
            self.space.slow_pages += u8::from(start.elapsed() > SLOW);
            if self.space.slow_pages == PATIENCE {
                self.prefer_large_pages(false);
            }
        }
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
            debug_assert!(
                stack_top.0 + SLACK >= self.space.stack_floor.0,
                "the stack's slack is used up"
            );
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

    /// Gives back the cells just allocated from `start` up, which nothing marks or points to.
    #[inline(always)]
    pub fn unbump(&mut self, start: Addr) {
        self.top = start;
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
        let room = self.reserve_trail(0).and_then(|()| self.narrow_gap());
        room.inspect_err(|_| self.space.ceiling = previous)
    }

    /// The part of the region that is well clear of both the ceiling and the floor.
    fn idle_range(&self) -> Range<Addr> {
        let (start, end) = (self.region.start().0, self.region.end().0);
        let step = (self.limit() / 16).next_power_of_two().clamp(PAGE, STEP);
        let ahead = step.max(2 * SLACK);
        let extent = |used: usize| (used.next_multiple_of(step) + ahead).min(end - start);
        Addr(start + extent(self.space.ceiling.0 - start))
            ..Addr(end - extent(end - self.space.stack_floor.0))
    }

    /// Commits memory up to the ceiling and down to the floor.
    fn narrow_gap(&mut self) -> Result<()> {
        let (idle, gap) = (self.idle_range(), self.space.gap.clone());
        for range in [gap.start..idle.start, idle.end..gap.end] {
            let (live, visited) = (&mut self.generations.live, &mut self.visited.bits);
            let bitmaps = [live, visited, &mut self.paired.bits];
            let is_usable = range.is_empty()
                || bitmaps.into_iter().all(|bits| bits.commit(&range))
                    && self.ranks.bytes.commit(&range)
                    && self.region.commit(range);
            if !is_usable {
                return Err(Error::out_of_memory());
            }
        }
        self.space.gap = gap.start.max(idle.start)..gap.end.min(idle.end);
        Ok(())
    }

    /// Makes room on the trail for `extra` entries, besides one for every possible variable.
    pub(super) fn reserve_trail(&mut self, extra: usize) -> Result<()> {
        let cells = self.space.ceiling.cells_above(self.region.start()) + SLACK / WORD;
        if self.trail.reserve(cells + extra) { Ok(()) } else { Err(Error::out_of_memory()) }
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
            return free >= self.limit() / 32 && self.set_stack_floor(stack_top, free / 2).is_ok();
        }
        true
    }

    fn set_stack_floor(&mut self, stack_top: Addr, most: usize) -> Result<()> {
        let step = ((self.space.stack_base.0 - stack_top.0) / 2).max(SLACK).min(most);
        let previous = std::mem::replace(&mut self.space.stack_floor, Addr(stack_top.0 - step));
        self.narrow_gap().inspect_err(|_| self.space.stack_floor = previous)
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
            self.space.old_allowance = 2 * NURSERY + kept * if is_growing { 4 } else { 3 };
        }
        let promotions =
            if is_growing { (2 * self.space.promotions.1).clamp(1, MAX_PROMOTIONS) } else { 0 };
        self.space.promotions = (promotions, promotions);
        let verdict = if was_full { self.balance(stack_top) } else { Ok(()) };
        self.share_free_memory(stack_top, was_full).and(verdict)
    }

    fn share_free_memory(&mut self, stack_top: Addr, is_compact: bool) -> Result<()> {
        let free = self.free_above(stack_top);
        // Beside many old cells, which cost more to collect, young ones get longer to die. While
        // they are promoted unseen, it does not matter that they leave the cache.
        let most_extra = if self.space.promotions.1 > 0 { 7 * NURSERY } else { NURSERY };
        let mut nursery = NURSERY
            + (self.heap_bytes() / 4).min(most_extra)
            + (self.space.stack_base.0 - stack_top.0)
            + self.trail_bytes();
        if self.is_tight(stack_top) {
            self.space.old_allowance = 0;
            nursery = if is_compact { free } else { 0 };
        }
        let collect_at = Addr(self.top.0 + nursery.min(free / 4 * 3));
        self.set_stack_floor(stack_top, free / 8)?;
        self.set_ceiling(collect_at)?;
        self.space.collect_at = collect_at;
        self.sample_large_page();
        self.release_idle_pages();
        self.reset_alarm();
        Ok(())
    }

    fn release_idle_pages(&mut self) {
        const WORTHWHILE: usize = 64 << 20;
        let (idle, gap) = (self.idle_range(), &self.space.gap);
        let spare = (gap.start.0 - idle.start.0) + (idle.end.0 - gap.end.0);
        if spare > WORTHWHILE + self.heap_bytes() && !idle.is_empty() {
            self.ranks.bytes.release(&idle);
            self.region.release(idle.clone());
            self.space.gap = idle;
        }
    }

    /// Frees the room that the stack no longer needs, without waiting for a collection.
    pub fn relieve_stack(&mut self, stack_top: Addr) {
        self.space.stack_floor = self.space.stack_floor.max(Addr(stack_top.0 - SLACK));
    }
}
