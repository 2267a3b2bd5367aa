//! Copying terms, within the heap or out of it.

use super::{
    Addr, Cell, Compound, Error, Result, Store, StoredList, StoredTerm, Tag, WORD, recycle,
};

/// What a copy does with the attributes of variables.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Attributes {
    Keep,
    Drop,
}

#[derive(Default)]
pub(super) struct Buffers {
    output: Vec<Cell>,
    /// The output cells that still hold the term to be copied.
    pending: Vec<Addr>,
    /// Variables that hold, for now, a header cell that leads to their copy.
    forwarded: Vec<Cell>,
}

fn offset(index: usize) -> Addr {
    Addr(index * WORD)
}

/// Where a copy is made.
trait Output {
    fn get(&self, store: &Store, addr: Addr) -> Cell;
    fn set(&mut self, store: &mut Store, addr: Addr, cell: Cell);
    /// The address of the next cell.
    fn end(&self, store: &Store) -> Addr;
    /// Adds `count` cells of the heap, as they are.
    fn append(&mut self, store: &mut Store, from: Addr, count: usize) -> Result<()>;
}

struct OnHeap;

impl Output for OnHeap {
    #[inline(always)]
    fn get(&self, store: &Store, addr: Addr) -> Cell {
        store.get(addr)
    }

    #[inline(always)]
    fn set(&mut self, store: &mut Store, addr: Addr, cell: Cell) {
        store.set(addr, cell);
    }

    #[inline(always)]
    fn end(&self, store: &Store) -> Addr {
        store.top
    }

    #[inline(always)]
    fn append(&mut self, store: &mut Store, from: Addr, count: usize) -> Result<()> {
        let to = store.allocate(count)?;
        (0..count).for_each(|index| store.set(to.plus(index), store.get(from.plus(index))));
        Ok(())
    }
}

/// A copy that starts at index `root` of `cells`.
struct Outside<'a> {
    cells: &'a mut Vec<Cell>,
    root: usize,
}

impl Output for Outside<'_> {
    #[inline(always)]
    fn get(&self, _: &Store, addr: Addr) -> Cell {
        self.cells[addr.0 / WORD]
    }

    #[inline(always)]
    fn set(&mut self, _: &mut Store, addr: Addr, cell: Cell) {
        self.cells[addr.0 / WORD] = cell;
    }

    #[inline(always)]
    fn end(&self, _: &Store) -> Addr {
        offset(self.cells.len())
    }

    #[inline(always)]
    fn append(&mut self, store: &mut Store, from: Addr, count: usize) -> Result<()> {
        if self.cells.capacity() - self.cells.len() < count {
            store.ensure_room((self.cells.len() - self.root + count) * WORD)?;
            reserve(self.cells, count)?;
        }
        self.cells.extend(store.region.cells(from, count));
        Ok(())
    }
}

impl Store {
    /// `copy_term/2`. A ground term is its own copy.
    pub fn copy(&mut self, term: Cell, attributes: Attributes) -> Result<Cell> {
        let start = self.top;
        let (copy, is_ground) = self.copy_on_heap(term, attributes)?;
        if is_ground {
            self.top = start;
        }
        Ok(if is_ground { term } else { copy })
    }

    /// A copy that shares nothing with `term`.
    pub fn duplicate(&mut self, term: Cell) -> Result<Cell> {
        let term = self.deref(term);
        if term.is_immediate() {
            return Ok(term);
        }
        self.copy_on_heap(term, Attributes::Keep).map(|(copy, _)| copy)
    }

    /// Also tells whether the term is ground.
    fn copy_on_heap(&mut self, term: Cell, attributes: Attributes) -> Result<(Cell, bool)> {
        let root = self.allocate(1)?;
        let is_ground = self.copy_to(OnHeap, root, term, attributes);
        let is_ground = is_ground.inspect_err(|_| self.top = root)?;
        Ok((self.get(root), is_ground))
    }

    /// A copy outside the heap. Whoever keeps it charges for it and reports its atoms.
    pub fn save(&mut self, term: Cell, attributes: Attributes) -> Result<StoredTerm> {
        let mut cells = std::mem::take(&mut self.scratch.copying.output);
        cells.push(Cell::ZERO);
        self.copy_into(&mut cells, 0, term, attributes)?;
        let saved = StoredTerm(cells[..].into());
        recycle(&mut cells);
        self.scratch.copying.output = cells;
        Ok(saved)
    }

    /// Adds a copy of `term` to `list`, and charges for it.
    pub fn save_onto(&mut self, list: &mut StoredList, term: Cell) -> Result<()> {
        let pair = list.cells.len();
        let copied = reserve(&mut list.cells, 2).and_then(|()| {
            list.cells.extend([Cell::NIL; 2]);
            self.copy_into(&mut list.cells, pair, term, Attributes::Keep)?;
            self.charge((list.cells.len() - pair) * WORD)
        });
        copied.inspect_err(|_| list.cells.truncate(pair))?;
        list.cells[list.end] = Cell::pointer(Tag::List, offset(pair));
        list.end = pair + 1;

        Ok(())
    }

    /// Appends a copy of `term` to `cells`, with its root at `root`. Tells whether it is ground.
    pub(super) fn copy_into(
        &mut self,
        cells: &mut Vec<Cell>,
        root: usize,
        term: Cell,
        attributes: Attributes,
    ) -> Result<bool> {
        self.copy_to(Outside { cells, root }, offset(root), term, attributes)
    }

    /// Copies `term` into the cell at `root` and new cells. Tells whether it is ground.
    #[inline(always)]
    fn copy_to(
        &mut self,
        mut output: impl Output,
        root: Addr,
        term: Cell,
        attributes: Attributes,
    ) -> Result<bool> {
        output.set(self, root, term);
        let result = self.copy_graph(&mut output, root, attributes);
        let is_ground = self.scratch.copying.forwarded.is_empty();
        while let Some(var) = self.scratch.copying.forwarded.pop() {
            self.set(var.addr(), var);
        }
        recycle(&mut self.scratch.copying.pending);
        self.visited.clear();
        result.map(|()| is_ground)
    }

    #[inline(always)]
    fn copy_graph(
        &mut self,
        output: &mut impl Output,
        root: Addr,
        attributes: Attributes,
    ) -> Result<()> {
        let mut next = Some(root);
        while let Some(slot) = next.take().or_else(|| self.scratch.copying.pending.pop()) {
            let term = self.deref(output.get(self, slot));
            let fresh = term.with_addr(output.end(self));
            let copy = if term.is_compound() {
                let earlier = self.visited.note(term.addr(), fresh);
                if earlier.is_none() {
                    next = self.copy_compound(output, term)?;
                }
                earlier.unwrap_or(fresh)
            } else if term.is_var() {
                self.scratch.copying.forwarded.push(term);
                self.set(term.addr(), Cell::pointer(Tag::Header, slot));
                if term.has_tag(Tag::Attributed) && attributes == Attributes::Keep {
                    output.append(self, term.addr(), 2)?;
                    output.set(self, fresh.addr(), fresh);
                    next = Some(fresh.addr().plus(1));
                    fresh
                } else {
                    Cell::pointer(Tag::Ref, slot)
                }
            } else if term.is_immediate() {
                term
            } else if term.has_tag(Tag::Header) {
                output.get(self, term.addr())
            } else {
                let size = self.box_cells(term).len();
                let earlier = if size > 2 { self.visited.note(term.addr(), fresh) } else { None };
                if earlier.is_none() {
                    output.append(self, term.addr(), size)?;
                }
                earlier.unwrap_or(fresh)
            };
            output.set(self, slot, copy);
        }
        Ok(())
    }

    /// Appends one compound. Of the arguments left to copy, returns the first and queues the rest.
    #[inline(always)]
    fn copy_compound(&mut self, output: &mut impl Output, term: Cell) -> Result<Option<Addr>> {
        let Compound { functor, args } = self.open(term);
        let arity = functor.arity();
        output.append(self, term.addr(), args.plus(arity).cells_above(term.addr()))?;
        let (first, mut next) = (output.end(self).minus(arity), None);
        for index in (0..arity).rev() {
            if !self.get(args.plus(index)).is_immediate()
                && let Some(later) = next.replace(first.plus(index))
            {
                self.scratch.copying.pending.push(later);
            }
        }
        Ok(next)
    }
}

fn reserve(cells: &mut Vec<Cell>, more: usize) -> Result<()> {
    cells.try_reserve(more).map_err(|_| Error::out_of_memory())
}
