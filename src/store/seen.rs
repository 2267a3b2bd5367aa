//! The seen marks of the [occurs check](super::occurs): a byte for each heap cell.
//!
//! The low two bits of a pointer's tag pick the bit that says whether all it reaches is seen: `01`
//! for a variable, and `10` for a compound. So one `and` answers for a term of any kind.

use std::hint::cold_path;

use super::memory::ByteMap;
use super::{Addr, Cell, Functor, Store, Tag};

/// The cell is seen.
const CELL: u8 = 0b01;
/// So are all the cells of the compound that starts here.
const COMPOUND: u8 = 0b11;

impl Store {
    #[inline(always)]
    pub fn is_seen(&self, addr: Addr) -> bool {
        self.seen.get(addr) != 0
    }

    /// Whether all that a pointer reaches is seen. A box never is.
    #[inline(always)]
    pub(super) fn is_seen_term(&self, pointer: Cell) -> bool {
        self.seen.get(pointer.addr()) & pointer.0 as u8 != 0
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
        if self.needs_marking(term) {
            self.mark_unseen(term);
        }
    }

    #[inline(always)]
    fn needs_marking(&self, term: Cell) -> bool {
        !term.is_immediate() && !self.is_seen_term(term)
    }

    #[inline(never)]
    fn mark_unseen(&mut self, mut term: Cell) {
        self.marks_end = self.top;
        loop {
            let mut next = Cell::ZERO;
            // Going on with the first part that needs it keeps the work list short for lists.
            let mut mark_cell = |store: &mut Store, addr: Addr| {
                store.seen.set(addr, CELL);
                let part = store.get(addr);
                if store.needs_marking(part) {
                    if next != Cell::ZERO {
                        store.scratch.marking.push(next);
                    }
                    next = part;
                }
            };
            let addr = term.addr();
            if term.has_tag(Tag::List) {
                mark_cell(self, addr.plus(1));
                mark_cell(self, addr);
                self.seen.set(addr, COMPOUND);
            } else if term.has_tag(Tag::Struct) {
                let mut arg = addr.plus(Functor::from_header(self.get(addr)).arity());
                while arg != addr {
                    mark_cell(self, arg);
                    arg = arg.minus(1);
                }
                self.seen.set(addr, COMPOUND);
            } else if term.is_var() {
                mark_cell(self, addr);
            }
            while next == Cell::ZERO {
                let Some(waiting) = self.scratch.marking.pop() else { return };
                next = if self.is_seen_term(waiting) { Cell::ZERO } else { waiting };
            }
            term = next;
        }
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
