//! Copying terms, within the heap or out of it.
//!
//! The copy is its own work list (Cheney): a node is appended with its arguments as they are, and a
//! scan that follows behind replaces each by its copy.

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
            self.unbump(start);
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
        let is_ground = is_ground.inspect_err(|_| self.unbump(root))?;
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
        let mut slot = root;
        while slot < output.end(self) {
            let cell = output.get(self, slot);
            if cell.is_pointer() {
                let copy = self.copy_node(output, slot, self.deref(cell), attributes)?;
                output.set(self, slot, copy);
            }
            slot = slot.plus(1 + cell.raw_words());
        }
        Ok(())
    }

    /// What stands for the dereferenced `term` in the cell at `slot`.
    #[inline(always)]
    fn copy_node(
        &mut self,
        output: &mut impl Output,
        slot: Addr,
        term: Cell,
        attributes: Attributes,
    ) -> Result<Cell> {
        let fresh = term.with_addr(output.end(self));
        if term.is_compound() {
            if let Some(earlier) = self.visited.note(term.addr(), fresh) {
                return Ok(earlier);
            }
            let Compound { functor, args } = self.open(term);
            output.append(
                self,
                term.addr(),
                args.plus(functor.arity()).cells_above(term.addr()),
            )?;
            if !self.scratch.copying.forwarded.is_empty() {
                self.refer_to_forwarded(output, args, functor.arity());
            }
            Ok(fresh)
        } else if term.is_var() {
            let is_kept = term.has_tag(Tag::Attributed) && attributes == Attributes::Keep;
            if is_kept {
                // The scan comes to the copy's own cell later, and finds the variable forwarded.
                output.append(self, term.addr(), 2)?;
            }
            self.scratch.copying.forwarded.push(term);
            self.set(term.addr(), Cell::pointer(Tag::Header, slot));
            Ok(if is_kept { fresh } else { Cell::pointer(Tag::Ref, slot) })
        } else if term.is_immediate() {
            Ok(term)
        } else if term.has_tag(Tag::Header) {
            Ok(output.get(self, term.addr()))
        } else {
            let size = self.box_cells(term).len();
            match if size > 2 { self.visited.note(term.addr(), fresh) } else { None } {
                Some(earlier) => Ok(earlier),
                None => output.append(self, term.addr(), size).map(|()| fresh),
            }
        }
    }

    /// Among the arguments just appended, a forwarded variable would look like a header to the scan.
    #[inline(always)]
    fn refer_to_forwarded(&mut self, output: &mut impl Output, args: Addr, arity: usize) {
        let first = output.end(self).minus(arity);
        for index in 0..arity {
            if self.get(args.plus(index)).has_tag(Tag::Header) {
                output.set(self, first.plus(index), Cell::pointer(Tag::Ref, args.plus(index)));
            }
        }
    }
}

fn reserve(cells: &mut Vec<Cell>, more: usize) -> Result<()> {
    cells.try_reserve(more).map_err(|_| Error::out_of_memory())
}
