//! Terms at run time: the heap, the trail, and every walk over terms.
//!
//! Invariants:
//! - Every term is finite. All bindings go through [`occurs`], and `setarg/3` checks as well.
//! - Every variable lives on the heap, and no heap cell points outside the heap.
//! - Cells move only in a collection, which the machine starts between builtins, never inside one.
//!   So a builtin may hold cells in Rust variables for as long as it runs.
//! - No walk recurses in Rust, and each costs the size of its term as a graph.

mod attributes;
mod bitmap;
mod boxes;
mod cell;
mod collect;
mod convert;
mod copy;
mod error;
#[cfg(native)]
pub(in crate::engine) mod layout;
mod limit;
mod lists;
mod mark;
#[allow(unsafe_code)]
mod memory;
mod mutate;
mod occurs;
mod order;
mod ranks;
mod space;
mod stored;
mod terms;
mod trail;
mod unify;
mod variant;
mod visited;
mod walk;

#[cfg(test)]
mod model_test;

use std::io;

pub(in crate::engine) use cell::Addr;
pub use cell::{BoxKind, Cell, Functor, Tag, WORD};
pub use collect::Collection;
pub use copy::Attributes;
pub use error::{Culprit, Error, ErrorKind, Result};
pub use limit::default_limit;
pub use stored::{Key, StoredList, StoredRef, StoredTerm, StoredView, mark_atoms};
pub use terms::{Compound, View};
pub(in crate::engine) use {trail::Checkpoint, variant::Variant};

use crate::term::AtomTable;
use collect::Generations;
use limit::Limit;
use memory::{Region, ReservedStack};
use mutate::Lasting;
use ranks::Ranks;
use space::Space;
use visited::Visited;

/// How many registers the machine has.
pub const REGISTERS: usize = 8192;

pub struct Store {
    /// The heap grows up from the start, and the stack down from the registers at the end.
    region: Region,
    /// The first free heap cell.
    top: Addr,
    /// Only cells below this need trailing: they are older than the newest choice point, or fixed.
    boundary: Addr,
    /// No old cell and no lasting value is at or above this. It is never above `ranks.end`.
    fixed_end: Addr,
    lasting: Lasting,
    generations: Generations,
    space: Space,
    limit: Limit,
    trail: ReservedStack,
    ranks: Ranks,
    visited: Visited,
    /// For walks over two terms at once, which may start another walk to check a binding.
    paired: Visited,
    /// Goals to run before the next goal: hooks of attributed variables, and clean-up handlers.
    wakeups: Vec<Cell>,
    /// Work lists, kept between walks to save allocating them.
    scratch: Scratch,
    /// Whether a unification that only a cycle prevents raises an error.
    pub cycles_are_errors: bool,
    /// How many bindings and assignments the occurs check has stopped.
    pub refused_cycles: usize,
    pub atoms: AtomTable,
}

#[derive(Default)]
struct Scratch {
    marking: Vec<Cell>,
    walking: Vec<Cell>,
    pairs: Vec<unify::Run>,
    copying: copy::Buffers,
}

/// Empties a work list for the next walk, and gives back its memory if it has grown large. The C
/// allocator returns to the system what a large block shrinks by, but may keep one that is freed.
#[inline(always)]
fn recycle<T>(list: &mut Vec<T>) {
    const KEPT_BYTES: usize = 1 << 17;
    list.clear();
    if list.capacity() > KEPT_BYTES / size_of::<T>() {
        std::hint::cold_path();
        list.shrink_to(KEPT_BYTES / size_of::<T>());
    }
}

impl Store {
    /// A store whose heap, stack, trail and charged memory together stay within `limit` bytes.
    pub fn new(limit: usize) -> io::Result<Store> {
        Store::with_limit(Limit::new(limit, limit))
    }

    /// A store for a process of its own. Its limit fits what the process may use, and can be raised.
    pub fn for_process(limit: usize) -> io::Result<Store> {
        let wanted = Limit::for_process(limit);
        let initial = wanted.bytes;
        Store::with_limit(wanted).or_else(|_| Store::new(initial))
    }

    fn with_limit(limit: Limit) -> io::Result<Store> {
        let region = Region::reserve(Space::region_bytes(&limit))?;
        let start = region.start();
        let mut store = Store {
            top: start,
            boundary: start,
            space: Space::new(&region),
            limit,
            trail: ReservedStack::default(),
            ranks: Ranks::over(&region)?,
            fixed_end: start,
            lasting: Lasting::default(),
            generations: Generations::over(&region)?,
            visited: Visited::over(&region)?,
            paired: Visited::over(&region)?,
            wakeups: Vec::new(),
            scratch: Scratch::default(),
            cycles_are_errors: false,
            refused_cycles: 0,
            atoms: AtomTable::new(),
            region,
        };
        store.open_space().map_err(|_| io::ErrorKind::OutOfMemory)?;
        Ok(store)
    }

    /// The first free heap cell.
    #[inline(always)]
    pub fn top(&self) -> Addr {
        self.top
    }

    /// The heap cell at `addr`, as it is.
    #[inline(always)]
    pub fn get(&self, addr: Addr) -> Cell {
        debug_assert!(addr < self.top, "read of a released cell");
        self.region.read(addr)
    }

    /// Fills a heap cell that was just allocated.
    #[inline(always)]
    pub fn set(&mut self, addr: Addr, cell: Cell) {
        debug_assert!(addr < self.top, "write to a released cell");
        self.region.write(addr, cell);
    }

    /// The address of register 0, which is also the bottom of the stack.
    #[inline(always)]
    pub fn registers(&self) -> Addr {
        self.space.stack_base
    }

    /// A register, or a word of the stack.
    #[inline(always)]
    pub fn word(&self, addr: Addr) -> Cell {
        debug_assert!(addr >= self.top, "the stack has run into the heap");
        self.region.read(addr)
    }

    #[inline(always)]
    pub fn words(&self, addr: Addr, count: usize) -> &[Cell] {
        debug_assert!(addr >= self.top, "the stack has run into the heap");
        self.region.cells(addr, count)
    }

    #[inline(always)]
    pub fn set_word(&mut self, addr: Addr, cell: Cell) {
        debug_assert!(addr >= self.top, "the stack has run into the heap");
        self.region.write(addr, cell);
    }

    /// Follows bindings to a value or to an unbound variable.
    #[inline(always)]
    pub fn deref(&self, cell: Cell) -> Cell {
        if cell.is_var() { self.deref_variable(cell) } else { cell }
    }

    /// [`Store::deref`] for a cell that is known to point at a variable.
    #[inline(always)]
    pub(in crate::engine) fn deref_variable(&self, mut var: Cell) -> Cell {
        let mut next = self.get(var.addr());
        while next.is_var() {
            // Without this the two tests are merged into arithmetic, which takes longer.
            std::hint::black_box(());
            if next == var {
                break;
            }
            std::hint::cold_path();
            (var, next) = (next, self.get(next.addr()));
        }
        next
    }

    /// Follows one binding of a plain variable, which is usually all that there is to follow.
    #[inline(always)]
    pub fn step(&self, cell: Cell) -> Cell {
        if cell.has_tag(Tag::Ref) { self.get(cell.untag(Tag::Ref)) } else { cell }
    }

    /// [`Store::step`] for the heap cell at `addr`, without a branch.
    #[inline(always)]
    pub fn get_stepped(&self, addr: Addr) -> Cell {
        self.get(self.get(addr).referent_or(addr))
    }

    /// Whether `cell` itself is an unbound variable without attributes.
    #[inline(always)]
    pub fn is_plain_variable(&self, cell: Cell) -> bool {
        cell.has_tag(Tag::Ref) && self.get(cell.untag(Tag::Ref)) == cell
    }
}
