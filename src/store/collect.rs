//! The garbage collector: mark, then slide the live cells down.
//!
//! Sliding keeps cells in order of age, which backtracking and the order of variables rely on. A
//! cell's new address is the number of marks below it, so compaction takes one pass.
//!
//! The cells that survive a collection are *old*, and most collections look only at the rest. That
//! needs no write barrier of its own: the trail's boundary is kept above the old cells, so the trail
//! lists every one that may point to a young cell.

use std::io;

use rustc_hash::FxHashSet;

use super::bitmap::Bitmap;
use super::mark::mark;
use super::memory::Region;
use super::stored::mark_atoms;
use super::trail::OVERWRITE;
use super::{Addr, Cell, Checkpoint, Store, Tag};
use crate::platform::with_bit_instructions;
use crate::term::AtomMarks;

pub(super) struct Generations {
    pub old_end: Addr,
    /// Old cells that were assigned to without being trailed.
    remembered: Vec<Addr>,
    /// So many entries of the trail are from before the last collection. If one of their cells
    /// points to a young one, it has been assigned to again, and is listed again.
    settled_trail: usize,
    /// Clear between collections.
    pub live: Bitmap,
}

impl Generations {
    pub fn over(region: &Region) -> io::Result<Generations> {
        Ok(Generations {
            old_end: region.start(),
            remembered: Vec::new(),
            settled_trail: 0,
            live: Bitmap::over(region)?,
        })
    }

    /// Notes that backtracking has released the heap from `addr` up, and left so long a `trail`.
    pub fn release(&mut self, addr: Addr, trail: usize) {
        if addr < self.old_end || trail < self.settled_trail {
            self.settled_trail = 0;
        }
        if addr < self.old_end {
            self.old_end = addr;
            self.remembered.retain(|&cell| cell < addr);
        }
    }
}

/// A collection whose roots are being given.
pub struct Collection<'a> {
    store: &'a mut Store,
    stack_top: Addr,
    /// The cells below this stay as they are.
    floor: Addr,
}

impl Store {
    /// Starts a collection, of the young cells or of all. The roots must be stack words or
    /// registers, at `stack_top` or above.
    pub fn collection(&mut self, stack_top: Addr, is_full: bool) -> Collection<'_> {
        debug_assert!(!self.has_wakeups(), "goals are woken before a collection");
        let floor = if is_full { self.region.start() } else { self.generations.old_end };
        Collection { store: self, stack_top, floor }
    }

    /// Makes all cells old without looking at them.
    pub(super) fn promote_all(&mut self) {
        self.generations.old_end = self.top;
        self.fix_heap();
        self.generations.remembered.clear();
    }

    /// Ends a collection. Backtracking is only noticed if it releases old cells, so the trail is
    /// not settled past a checkpoint that has none above it.
    fn settle(&mut self, checkpoints: &[Checkpoint]) {
        let unnoticed = checkpoints.iter().find(|point| point.heap >= self.top);
        self.generations.settled_trail = unnoticed.map_or(self.trail.len(), |point| point.trail);
        self.promote_all();
    }

    /// Call when a pointer goes into the cell at `addr` without being trailed.
    pub(super) fn remember(&mut self, addr: Addr) {
        let Generations { old_end, remembered, .. } = &mut self.generations;
        if addr < *old_end && remembered.last() != Some(&addr) {
            remembered.push(addr);
        }
    }

    #[inline(never)]
    fn keep(&mut self, term: Cell, floor: Addr) {
        with_bit_instructions(
            #[inline(always)]
            || {
                mark(
                    &self.region,
                    &mut self.generations.live,
                    &mut self.scratch.marking,
                    term,
                    floor,
                )
            },
        );
    }
}

impl Collection<'_> {
    pub fn store(&self) -> &Store {
        self.store
    }

    /// Keeps the term in the stack word at `addr`. False if that word was given before.
    #[inline(always)]
    pub fn root(&mut self, addr: Addr) -> bool {
        let is_new = self.store.generations.live.insert(addr);
        let cell = self.store.word(addr);
        if is_new && !cell.is_immediate() && cell.addr() >= self.floor {
            self.store.keep(cell, self.floor);
        }
        is_new
    }

    /// Reclaims all that the roots and `held` do not reach, and updates them and the `checkpoints`,
    /// which come oldest first. A full collection may also mark the atoms that are left.
    pub fn finish(
        mut self,
        held: &mut [Cell],
        checkpoints: &mut [Checkpoint],
        mut atoms: Option<&mut AtomMarks>,
    ) {
        let lasting = std::mem::take(&mut self.store.lasting);
        checkpoints.iter_mut().for_each(|point| point.heap = lasting.extend(point.heap));
        let old_roots = self.scan_trail(checkpoints);
        let Collection { store, stack_top, floor } = self;
        old_roots.iter().for_each(|&addr| store.keep(store.get(addr), floor));
        held.iter().for_each(|&term| store.keep(term, floor));

        let relocation = with_bit_instructions(
            #[inline(always)]
            || Relocation::new(store, floor),
        );
        let (old_top, end) = (store.top, store.region.end());
        if atoms.is_none() && old_top.cells_above(relocation.top) < old_top.cells_above(floor) / 16
        {
            // So little is dead that moving the rest would not pay.
            store.generations.live.clear_from(floor, old_top);
            store.generations.live.clear_from(stack_top, end);
            return store.settle(checkpoints);
        }
        let mut relocate = |store: &Store, cell: Cell| {
            if let Some(marks) = &mut atoms
                && let Some(atom) = cell.as_atom()
            {
                marks.mark(atom);
            }
            relocation.cell(&store.generations.live, cell)
        };
        held.iter_mut().for_each(|term| *term = relocate(store, *term));
        old_roots.iter().for_each(|&addr| store.set(addr, relocate(store, store.get(addr))));
        let mut from = stack_top;
        while let Some(addr) = store.generations.live.first_in(from..end) {
            store.set_word(addr, relocate(store, store.word(addr)));
            from = addr.plus(1);
        }
        store.filter_trail(checkpoints, |store, _, entry, old| {
            let is_live = entry.addr() < floor || store.generations.live.contains(entry.addr());
            is_live.then(|| (relocate(store, entry), old.map(|old| relocate(store, old))))
        });
        for checkpoint in checkpoints.iter_mut() {
            checkpoint.heap = relocation.addr(&store.generations.live, checkpoint.heap);
        }

        with_bit_instructions(
            #[inline(always)]
            || store.slide(&relocation),
        );
        store.generations.live.clear_from(floor, old_top);
        store.generations.live.clear_from(stack_top, end);
        let top = store.top;
        store.settle(checkpoints);
        if let Some(marks) = atoms {
            mark_atoms(store.region.cells(floor, top.cells_above(floor)), marks);
        }
    }

    /// Drops the trail entries that backtracking will not need, and keeps the values that the rest
    /// would restore. Returns the cells below the floor that may point above it.
    fn scan_trail(&mut self, checkpoints: &mut [Checkpoint]) -> Vec<Addr> {
        let floor = self.floor;
        let mut old_roots = std::mem::take(&mut self.store.generations.remembered);
        old_roots.retain(|&addr| addr < floor);
        let mut overwritten = FxHashSet::default();
        let (mut settled, mut assigned_again) = (self.store.generations.settled_trail, Vec::new());
        self.store.filter_trail(checkpoints, |store, boundary, entry, old| {
            let addr = entry.addr();
            // Looking at an old cell is a cache miss.
            if addr < floor && (settled == 0 || cfg!(debug_assertions)) {
                let value = store.get(addr);
                let roots = if settled == 0 { &mut old_roots } else { &mut assigned_again };
                roots.extend((value.is_pointer() && value.addr() >= floor).then_some(addr));
            }
            settled = settled.saturating_sub(1 + usize::from(old.is_some()));
            // Of several assignments to one cell since a checkpoint, only the first needs undoing.
            let needed = addr < boundary.heap
                && (old.is_none() || overwritten.insert((boundary.trail, entry)));
            if needed && let Some(old) = old {
                store.keep(old, floor);
            }
            needed.then_some((entry, old))
        });
        old_roots.sort_unstable();
        old_roots.dedup();
        debug_assert!(assigned_again.iter().all(|addr| old_roots.binary_search(addr).is_ok()));
        old_roots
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

    /// Moves the live cells down, and their ranks with them. Dropping the ranks would be
    /// sound, but the next binding would then lift all the old cells again.
    #[inline(always)]
    fn slide(&mut self, relocation: &Relocation) {
        let Store { region, ranks, generations: Generations { live, .. }, .. } = self;
        let (mut to, mut raw_words) = (relocation.floor, 0);
        for span in relocation.spans() {
            let mut kept = live.word(span);
            while kept != 0 {
                let from = span.plus(kept.trailing_zeros() as usize);
                let mut cell = region.read(from);
                if raw_words > 0 {
                    std::hint::cold_path();
                    raw_words -= 1;
                } else if cell.has_tag(Tag::Header) {
                    raw_words = cell.raw_words();
                } else if !cell.is_immediate() {
                    cell = cell.with_addr(relocation.addr(live, cell.addr()));
                }
                region.write(to, cell);
                ranks.bytes.set(to, ranks.bytes.get(from));
                to = to.plus(1);
                kept &= kept - 1;
            }
        }
        self.ranks.release(to);
        self.top = to;
    }
}

/// Where the marked cells will be.
struct Relocation {
    floor: Addr,
    /// The first cell of the word of marks that has the floor.
    first_span: Addr,
    /// No cell below this moves.
    first_gap: Addr,
    /// Where the last marked cell ends up, and the heap with it.
    top: Addr,
    /// For each word of marks, where its first marked cell goes.
    destinations: Vec<Addr>,
}

impl Relocation {
    #[inline(always)]
    fn new(store: &Store, floor: Addr) -> Relocation {
        let first_span = floor.minus(Bitmap::position(floor));
        let spans = store.top.cells_above(first_span) / Bitmap::SPAN + 1;
        let (mut next, mut first_gap) = (floor, floor);
        let mut destinations = Vec::with_capacity(spans);
        for span in (0..spans).map(|index| first_span.plus(index * Bitmap::SPAN)) {
            if next == span {
                first_gap = span;
            }
            destinations.push(next);
            next = next.plus(store.generations.live.word(span).count_ones() as usize);
        }
        Relocation { floor, first_span, first_gap, top: next, destinations }
    }

    /// The first cell of each word of marks.
    fn spans(&self) -> impl Iterator<Item = Addr> {
        (0..self.destinations.len()).map(|index| self.first_span.plus(index * Bitmap::SPAN))
    }

    #[inline(always)]
    fn addr(&self, marks: &Bitmap, addr: Addr) -> Addr {
        if addr < self.first_gap {
            return addr;
        }
        let below = (marks.word(addr) & ((1 << Bitmap::position(addr)) - 1)).count_ones() as usize;
        self.destinations[addr.cells_above(self.first_span) / Bitmap::SPAN].plus(below)
    }

    #[inline(always)]
    fn cell(&self, marks: &Bitmap, cell: Cell) -> Cell {
        if cell.is_pointer() { cell.with_addr(self.addr(marks, cell.addr())) } else { cell }
    }
}
