//! Marking all that a term reaches, for the occurs check and for the collector.

use super::memory::{Bitmap, Region};
use super::{Addr, Cell, Functor, Tag};

/// Marks every cell that `term` reaches, stopping at those that are marked or below `floor`.
/// Returns an address above all that it has marked.
///
/// Cells along reference chains are marked too: after backtracking they may be variables again.
/// Only when `COLLECTING` does it follow attributes and mark boxes.
#[inline(always)]
pub(super) fn mark<const COLLECTING: bool>(
    heap: &Region,
    marks: &mut Bitmap,
    pending: &mut Vec<Cell>,
    mut term: Cell,
    floor: Addr,
) -> Addr {
    let mut end = Addr(0);
    loop {
        let addr = term.addr();
        let mut next = Cell::ZERO;
        // Going on with the first part that needs it keeps the work list short for lists.
        let mut follow = |part: Addr| {
            let cell = heap.read(part);
            if !cell.is_immediate() && cell != Cell::pointer(Tag::Ref, part) {
                if next != Cell::ZERO {
                    pending.push(next);
                }
                next = cell;
            }
        };
        if COLLECTING && addr < floor {
            // It is older than anything being collected.
        } else if term.has_tag(Tag::List) || COLLECTING && term.has_tag(Tag::Attributed) {
            if !marks.contains_both(addr) {
                marks.insert_run(addr, 2);
                follow(addr.plus(1));
                follow(addr);
                end = end.max(addr.plus(2));
            }
        } else if term.has_tag(Tag::Struct) {
            if !marks.contains(addr) {
                let arity = Functor::from_header(heap.read(addr)).arity();
                marks.insert_run(addr, 1 + arity);
                (0..arity).rev().for_each(|index| follow(addr.plus(1 + index)));
                end = end.max(addr.plus(1 + arity));
            }
        } else if term.is_var() {
            if marks.insert(addr) {
                follow(addr);
                end = end.max(addr.plus(1));
            }
        } else if COLLECTING && term.has_tag(Tag::Boxed) && !marks.contains(addr) {
            marks.insert_run(addr, 1 + heap.read(addr).raw_words());
        }
        term = next;
        if term == Cell::ZERO {
            let Some(waiting) = pending.pop() else { return end };
            term = waiting;
        }
    }
}
