//! The trail: what backtracking must undo. An entry's tag says what it is.
//!
//! | tag | entry | to undo it |
//! |---|---|---|
//! | `Ref` | a variable that was bound | store the entry at its own address |
//! | `Attributed` | the same, with attributes | also forget the goals that it woke |
//! | `Struct` | a cell that was overwritten | restore it from the entry below |

use super::{Addr, Cell, Result, Store, Tag};

pub(super) const OVERWRITE: Tag = Tag::Struct;

/// A state of the store that backtracking can return to.
#[derive(Clone, Copy, Debug)]
pub(in crate::engine) struct Checkpoint {
    pub heap: Addr,
    pub trail: usize,
}

impl Store {
    /// Starts recording changes to the cells that exist now.
    #[inline(always)]
    pub fn checkpoint(&mut self) -> Checkpoint {
        self.boundary = self.top;
        Checkpoint { heap: self.top, trail: self.trail.len() }
    }

    /// Straight after [`Store::checkpoint`], and until a collection, the heap's top at that time.
    #[inline(always)]
    pub fn boundary(&self) -> Addr {
        self.boundary
    }

    /// Makes the checkpoint at `heap` the newest, when those after it are dropped.
    #[inline(always)]
    pub fn set_boundary(&mut self, heap: Addr) {
        self.boundary = heap.max(self.fixed_end);
    }

    /// Has every change to the cells that exist now trailed, and backtracking over them noticed.
    pub(super) fn fix_heap(&mut self) {
        (self.fixed_end, self.boundary, self.ranks.end) = (self.top, self.top, self.top);
    }

    /// Binds a plain variable. The caller answers for the occurs check and the ranks.
    #[inline(always)]
    pub(in crate::engine) fn bind_unchecked(&mut self, var: Cell, value: Cell) {
        let addr = var.untag(Tag::Ref);
        self.set(addr, value);
        if addr < self.boundary {
            self.trail.push(var);
        }
    }

    /// Makes backtracking put back what `addr` holds now.
    pub(super) fn trail_value(&mut self, addr: Addr) -> Result<()> {
        if addr < self.boundary {
            self.reserve_trail(2)?;
            self.trail.push(self.get(addr));
            self.trail.push(Cell::pointer(OVERWRITE, addr));
        }
        Ok(())
    }

    /// Whether there is nothing to undo.
    #[inline(always)]
    pub fn is_at(&self, checkpoint: Checkpoint) -> bool {
        (self.trail.len() ^ checkpoint.trail) | (self.top.0 ^ checkpoint.heap.0) == 0
    }

    /// The usual case of [`Store::rewind`], free of calls. If it returns false, call that.
    #[inline(always)]
    pub fn try_rewind(&mut self, to: Checkpoint) -> bool {
        let mut length = self.trail.len();
        while length > to.trail {
            length -= 1;
            let entry = self.trail.at(length);
            if !entry.has_tag(Tag::Ref) {
                std::hint::cold_path();
                self.trail.truncate(length + 1);
                return false;
            }
            self.set(entry.untag(Tag::Ref), entry);
        }
        self.trail.truncate(length);
        if to.heap < self.ranks.end {
            std::hint::cold_path();
            if to.heap < self.fixed_end || !self.ranks.try_release(to.heap) {
                return false;
            }
        }
        self.top = to.heap;
        true
    }

    /// Undoes everything since the checkpoint, which stays the newest.
    pub fn rewind(&mut self, to: Checkpoint) {
        self.undo_to(to.trail);
        let top = self.lasting.release(to.heap);
        self.ranks.release(top);
        self.generations.release(top, to.trail);
        (self.top, self.boundary, self.fixed_end) = (top, top, self.fixed_end.min(top));
    }

    fn undo_to(&mut self, length: usize) {
        let mut index = self.trail.len();
        while index > length {
            index -= 1;
            let entry = self.trail.at(index);
            match entry.tag() {
                OVERWRITE => {
                    index -= 1;
                    self.overwrite(entry.addr(), self.trail.at(index));
                }
                Tag::Attributed => {
                    self.set(entry.addr(), entry);
                    self.wakeups.clear();
                }
                _ => self.set(entry.addr(), entry),
            }
        }
        self.trail.truncate(length);
    }

    /// Runs `action` and undoes all that it did. Its result must not hold new cells.
    pub fn tentatively<T>(&mut self, action: impl FnOnce(&mut Store) -> T) -> T {
        let boundary = self.boundary;
        let checkpoint = self.checkpoint();
        let result = action(self);
        self.rewind(checkpoint);
        self.boundary = boundary;
        result
    }

    /// The bindings that unifying `a` and `b` would make, newest first, or `None` if it would fail.
    pub fn unifier(&mut self, a: Cell, b: Cell) -> Option<Vec<(Cell, Cell)>> {
        self.tentatively(|store| {
            let start = store.trail.len();
            store.unifies(a, b).then(|| {
                let entries = (start..store.trail.len()).rev().map(|index| store.trail.at(index));
                entries.filter(|e| e.is_var()).map(|var| (var, store.get(var.addr()))).collect()
            })
        })
    }
}
