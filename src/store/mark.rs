//! Marking the cells that a collection keeps.

use super::bitmap::Bitmap;
use super::memory::Region;
use super::{Addr, Cell, Functor, Tag};

/// Marks every cell that `term` reaches, stopping at those that are marked or below `floor`.
#[inline(always)]
pub(super) fn mark(
    heap: &Region,
    marks: &mut Bitmap,
    pending: &mut Vec<Cell>,
    mut term: Cell,
    floor: Addr,
) {
    if term.is_immediate() || term.addr() < floor {
        return;
    }
    loop {
        let addr = term.addr();
        let mut next = Cell::ZERO;
        // Going on with the first part that needs it keeps the work list short for lists.
        let mut follow = |part: Addr| {
            let cell = heap.read(part);
            if !cell.is_immediate()
                && cell.0 >= floor.0 as u64
                && cell != Cell::pointer(Tag::Ref, part)
            {
                if next != Cell::ZERO {
                    pending.push(next);
                }
                next = cell;
            }
        };
        if term.has_tag(Tag::Struct) {
            if !marks.contains(addr) {
                let arity = Functor::from_header(heap.read(addr)).arity();
                marks.insert_run(addr, 1 + arity);
                (0..arity).rev().for_each(|index| follow(addr.plus(1 + index)));
            }
        } else if term.has_tag(Tag::List) || term.has_tag(Tag::Attributed) {
            if marks.insert_pair(addr) {
                follow(addr.plus(1));
                follow(addr);
            }
        } else if term.has_tag(Tag::Ref) {
            if marks.insert(addr) {
                follow(addr);
            }
        } else if term.has_tag(Tag::Boxed) && !marks.contains(addr) {
            marks.insert_run(addr, 1 + heap.read(addr).raw_words());
        }
        term = next;
        if term == Cell::ZERO {
            let Some(waiting) = pending.pop() else { return };
            term = waiting;
        }
    }
}
