//! The garbage collector: mark, then slide the live cells down.
//!
//! Sliding keeps cells in order of age, which backtracking and the order of variables rely on. The
//! marks are the seen bits, which the collector is free to drop. A cell's new address is the number
//! of marks below it, so compaction takes one pass.

use rustc_hash::FxHashSet;

use super::memory::Bitmap;
use super::stored::mark_atoms;
use super::trail::{GROUND_MARK, OVERWRITE};
use super::{Addr, Cell, Checkpoint, Store};
use crate::term::AtomMarks;

/// A collection whose roots are being given.
pub struct Collection<'a> {
    store: &'a mut Store,
    stack_top: Addr,
}

impl Store {
    /// Starts a collection. All roots must be stack words or registers, at `stack_top` or above.
    pub fn collection(&mut self, stack_top: Addr) -> Collection<'_> {
        debug_assert!(!self.has_wakeups(), "goals are woken before a collection");
        self.release_marks(self.region.start());
        Collection { store: self, stack_top }
    }
}

impl Collection<'_> {
    pub fn store(&self) -> &Store {
        self.store
    }

    /// Keeps the term in the stack word at `addr`. False if that word was given before.
    #[inline(always)]
    pub fn root(&mut self, addr: Addr) -> bool {
        let is_new = self.store.seen.insert(addr);
        let cell = self.store.word(addr);
        if is_new && !cell.is_immediate() {
            self.keep(cell);
        }
        is_new
    }

    #[inline(never)]
    fn keep(&mut self, term: Cell) {
        self.store.mark::<true>(term);
    }

    /// Reclaims all that the roots and `held` do not reach, and updates them and the `checkpoints`,
    /// which come oldest first. Marks the atoms that are left, if asked to.
    pub fn finish(
        mut self,
        held: &mut [Cell],
        checkpoints: &mut [Checkpoint],
        mut atoms: Option<&mut AtomMarks>,
    ) {
        self.drop_needless_entries(checkpoints);
        held.iter().for_each(|&term| self.keep(term));

        let store = self.store;
        let relocation = Relocation::new(store);
        let mut relocate = |store: &Store, cell: Cell| {
            if let Some(marks) = &mut atoms
                && let Some(atom) = cell.as_atom()
            {
                marks.mark(atom);
            }
            relocation.cell(&store.seen, cell)
        };
        held.iter_mut().for_each(|term| *term = relocate(store, *term));
        let (mut from, end) = (self.stack_top, store.region.end());
        while let Some(addr) = store.seen.first_in(from..end) {
            store.set_word(addr, relocate(store, store.word(addr)));
            from = addr.plus(1);
        }
        store.filter_trail(checkpoints, |store, _, entry, old| {
            let live = store.seen.contains(entry.addr());
            live.then(|| (relocate(store, entry), old.map(|old| relocate(store, old))))
        });
        for checkpoint in checkpoints {
            checkpoint.heap = relocation.addr(&store.seen, checkpoint.heap);
        }
        store.boundary = relocation.addr(&store.seen, store.boundary);

        let (start, old_top) = (store.region.start(), store.top);
        store.slide(&relocation);
        store.seen.clear_from(start, old_top);
        store.seen.clear_from(self.stack_top, end);
        store.marks_end = start;
        if let Some(marks) = atoms {
            mark_atoms(store.region.cells(start, store.top.cells_above(start)), marks);
        }
    }

    /// Drops the trail entries that cuts have made useless, and keeps the values that the rest
    /// would restore.
    fn drop_needless_entries(&mut self, checkpoints: &mut [Checkpoint]) {
        let mut overwritten = FxHashSet::default();
        self.store.filter_trail(checkpoints, |store, boundary, entry, old| {
            // Of several assignments to one cell since a checkpoint, only the first needs undoing.
            let needed = entry.addr() < boundary.heap
                && !entry.has_tag(GROUND_MARK)
                && (old.is_none() || overwritten.insert((boundary.trail, entry)));
            if needed && let Some(old) = old {
                store.mark::<true>(old);
            }
            needed.then_some((entry, old))
        });
    }
}

impl Store {
    /// Rewrites the trail from the oldest entry on. `rewrite` gets the checkpoint that an entry
    /// follows, the entry, and the old value if it records an overwrite.
    fn filter_trail(
        &mut self,
        checkpoints: &mut [Checkpoint],
        mut rewrite: impl FnMut(
            &mut Store,
            Checkpoint,
            Cell,
            Option<Cell>,
        ) -> Option<(Cell, Option<Cell>)>,
    ) {
        // An old value can look like any entry, so the pairs must be found from the top.
        let mut old_values = Vec::new();
        let mut index = self.trail.len();
        while index > 0 {
            index -= 1;
            if self.trail.at(index).has_tag(OVERWRITE) {
                index -= 1;
                old_values.push(index);
            }
        }
        let mut boundary = Checkpoint { heap: self.region.start(), trail: 0 };
        let mut checkpoints = checkpoints.iter_mut().peekable();
        let mut kept = 0;
        loop {
            while let Some(checkpoint) = checkpoints.next_if(|c| c.trail <= index) {
                boundary = *checkpoint;
                checkpoint.trail = kept;
            }
            if index == self.trail.len() {
                break;
            }
            let old = old_values.pop_if(|at| *at == index).map(|at| self.trail.at(at));
            index += 1 + usize::from(old.is_some());
            if let Some((entry, old)) = rewrite(self, boundary, self.trail.at(index - 1), old) {
                for cell in old.into_iter().chain([entry]) {
                    self.trail.set(kept, cell);
                    kept += 1;
                }
            }
        }
        self.trail.truncate(kept);
    }

    fn slide(&mut self, relocation: &Relocation) {
        let (mut to, mut raw_words) = (self.region.start(), 0);
        let mut span = to;
        while span < self.top {
            let mut live = self.seen.word(span);
            while live != 0 {
                let mut cell = self.get(span.plus(live.trailing_zeros() as usize));
                if raw_words > 0 {
                    raw_words -= 1;
                } else {
                    raw_words = cell.raw_words();
                    cell = relocation.cell(&self.seen, cell);
                }
                self.set(to, cell);
                to = to.plus(1);
                live &= live - 1;
            }
            span = span.plus(Bitmap::SPAN);
        }
        self.top = to;
    }
}

/// Where the marked cells will be.
struct Relocation {
    start: Addr,
    /// No cell below this moves.
    first_gap: Addr,
    /// For each word of marks, where its first marked cell goes.
    destinations: Vec<Addr>,
}

impl Relocation {
    fn new(store: &Store) -> Relocation {
        let start = store.region.start();
        let spans = store.top.cells_above(start) / Bitmap::SPAN + 1;
        let (mut next, mut first_gap) = (start, start);
        let destinations = (0..spans).map(|index| {
            let (span, destination) = (start.plus(index * Bitmap::SPAN), next);
            if destination == span {
                first_gap = span;
            }
            next = next.plus(store.seen.word(span).count_ones() as usize);
            destination
        });
        Relocation { start, destinations: destinations.collect(), first_gap }
    }

    #[inline(always)]
    fn addr(&self, marks: &Bitmap, addr: Addr) -> Addr {
        if addr < self.first_gap {
            return addr;
        }
        let below = marks.word(addr) & ((1 << Bitmap::position(addr)) - 1);
        let span = addr.cells_above(self.start) / Bitmap::SPAN;
        self.destinations[span].plus(below.count_ones() as usize)
    }

    #[inline(always)]
    fn cell(&self, marks: &Bitmap, cell: Cell) -> Cell {
        if cell.is_pointer() { cell.with_addr(self.addr(marks, cell.addr())) } else { cell }
    }
}
