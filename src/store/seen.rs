//! The seen marks of the [occurs check](super::occurs): a byte for each heap cell.
//!
//! The low two bits of a pointer's tag pick the bit that says whether all it reaches is seen: `01`
//! for a variable, and `10` for a compound. So one `and` answers for a term of any kind.

use std::hint::cold_path;

use super::memory::{ByteMap, ReservedStack};
use super::{Addr, Cell, Functor, Scratch, Store, Tag};

/// The cell is seen.
const CELL: u8 = 0b01;
/// So are all the cells of the compound that starts here.
const COMPOUND: u8 = 0b11;

#[inline(always)]
fn needs_marks(seen: &ByteMap, pointer: Cell) -> bool {
    seen.get(pointer.addr()) & pointer.0 as u8 == 0
}

impl Store {
    #[inline(always)]
    pub fn is_seen(&self, addr: Addr) -> bool {
        self.seen.get(addr) != 0
    }

    /// Whether all that a pointer reaches is seen. A box never is.
    #[inline(always)]
    pub(super) fn is_seen_term(&self, pointer: Cell) -> bool {
        !needs_marks(&self.seen, pointer)
    }

    /// Writes `value` into the cell at `addr`, and marks it if that cell is seen.
    #[inline]
    pub(super) fn store_marked(&mut self, addr: Addr, value: Cell) {
        self.set(addr, value);
        if self.is_seen(addr) {
            self.mark_seen(value);
        }
    }

    /// Marks every cell that `term` reaches, other than through attributes.
    ///
    /// Cells along reference chains are marked too: after backtracking they may be variables again.
    #[inline(always)]
    pub(super) fn mark_seen(&mut self, term: Cell) {
        if !term.is_immediate() && needs_marks(&self.seen, term) {
            self.mark_unseen::<false>(term, false);
        }
    }

    /// Marks a compound, and tells whether it may hold a variable that was seen already.
    #[inline(always)]
    pub(super) fn mark_watchfully(&mut self, compound: Cell) -> bool {
        self.is_seen_term(compound) || self.mark_unseen::<true>(compound, false)
    }

    /// With `WATCH`, it tells whether it has met anything seen. It calls nothing but as its last
    /// step, and so saves few registers.
    #[inline(never)]
    fn mark_unseen<const WATCH: bool>(&mut self, mut term: Cell, mut has_met: bool) -> bool {
        self.marks_end = self.top;
        let Store { region, seen, scratch: Scratch { unseen, .. }, .. } = self;
        loop {
            let start = term.addr();
            let (mut next, mut last) = (Cell::ZERO, start.plus(1));
            let mut mark = |seen: &mut ByteMap, unseen: &mut ReservedStack, addr: Addr| {
                let part = region.read(addr);
                // The cell itself may be the variable, and seen on its own.
                has_met |= WATCH && seen.get(addr) != 0;
                seen.set(addr, CELL);
                if part.is_immediate() {
                    return;
                }
                if needs_marks(seen, part) {
                    // Going on with the first such part keeps the work list short for lists.
                    if next != Cell::ZERO {
                        unseen.push(next);
                    }
                    next = part;
                } else {
                    has_met |= WATCH && part != Cell::pointer(Tag::Ref, addr);
                }
            };
            if term.has_tag(Tag::Struct) {
                last = start.plus(Functor::from_header(region.read(start)).arity());
            }
            let cells = last.cells_above(start) + 1;
            if !unseen.has_room(cells) {
                return self.mark_with_more_room::<WATCH>(term, has_met, cells);
            }
            if term.has_tag(Tag::List) {
                mark(seen, unseen, last);
                mark(seen, unseen, start);
                seen.set(start, COMPOUND);
            } else if term.has_tag(Tag::Struct) {
                while last != start {
                    mark(seen, unseen, last);
                    last = last.minus(1);
                }
                seen.set(start, COMPOUND);
            } else if term.is_var() {
                mark(seen, unseen, start);
            }
            while next == Cell::ZERO {
                let Some(waiting) = unseen.pop() else { return has_met };
                cold_path();
                next = if needs_marks(seen, waiting) { waiting } else { Cell::ZERO };
            }
            term = next;
        }
    }

    #[cold]
    #[inline(never)]
    fn mark_with_more_room<const WATCH: bool>(
        &mut self,
        term: Cell,
        has_met: bool,
        cells: usize,
    ) -> bool {
        self.scratch.unseen.grow(cells);
        self.mark_unseen::<WATCH>(term, has_met)
    }

    /// Clears the marks of the cells from `addr` up.
    pub(super) fn release_marks(&mut self, addr: Addr) {
        if addr < self.ground_end {
            self.ground.clear_from(addr, self.ground_end);
            self.ground_end = addr;
        }
        if addr < self.marks_end {
            self.seen.clear(addr, self.marks_end.cells_above(addr));
            self.marks_end = addr;
        }
        self.slow_release_end = self.slow_release_end.min(addr);
    }

    /// Releases the heap from `addr` up, unless that takes clearing many marks.
    #[inline(always)]
    pub(super) fn try_release(&mut self, addr: Addr) -> bool {
        if addr < self.marks_end {
            cold_path();
            if addr < self.slow_release_end || addr.plus(ByteMap::OVERHANG) < self.marks_end {
                return false;
            }
            self.seen.clear(addr, ByteMap::OVERHANG);
            self.marks_end = addr;
        }
        self.top = addr;
        true
    }
}
