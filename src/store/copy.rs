//! Copying terms out of the heap.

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
    /// The indices of the output cells that still hold the term to be copied.
    pending: Vec<usize>,
    /// Variables that hold, for now, a header cell that leads to their copy.
    forwarded: Vec<Cell>,
}

fn offset(index: usize) -> Addr {
    Addr(index * WORD)
}

impl Store {
    /// `copy_term/2`. A ground term is its own copy.
    pub fn copy(&mut self, term: Cell, attributes: Attributes) -> Result<Cell> {
        self.with_copy(
            term,
            attributes,
            |store, cells, ground| {
                if ground { Ok(term) } else { store.fetch_cells(cells) }
            },
        )
    }

    /// A copy that shares nothing with `term`.
    pub fn duplicate(&mut self, term: Cell) -> Result<Cell> {
        let term = self.deref(term);
        if term.is_immediate() {
            return Ok(term);
        }
        self.with_copy(term, Attributes::Keep, |store, cells, _| store.fetch_cells(cells))
    }

    /// A copy outside the heap. Whoever keeps it charges for it and reports its atoms.
    pub fn save(&mut self, term: Cell, attributes: Attributes) -> Result<StoredTerm> {
        self.with_copy(term, attributes, |_, cells, _| Ok(StoredTerm(cells.into())))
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

    #[inline(always)]
    fn with_copy<T>(
        &mut self,
        term: Cell,
        attributes: Attributes,
        use_copy: impl FnOnce(&mut Store, &[Cell], bool) -> Result<T>,
    ) -> Result<T> {
        let mut cells = std::mem::take(&mut self.scratch.copying.output);
        cells.push(Cell::ZERO);
        let ground = self.copy_into(&mut cells, 0, term, attributes)?;
        let result = use_copy(self, &cells, ground);
        recycle(&mut cells);
        self.scratch.copying.output = cells;
        result
    }

    /// Appends a copy of `term` to `cells`, with its root at `root`. Tells whether it is ground.
    pub(super) fn copy_into(
        &mut self,
        cells: &mut Vec<Cell>,
        root: usize,
        term: Cell,
        attributes: Attributes,
    ) -> Result<bool> {
        let result = self.copy_graph(cells, root, term, attributes);
        let ground = self.scratch.copying.forwarded.is_empty();
        while let Some(var) = self.scratch.copying.forwarded.pop() {
            self.set(var.addr(), var);
        }
        recycle(&mut self.scratch.copying.pending);
        self.visited.clear();
        result.map(|()| ground)
    }

    #[inline(always)]
    fn copy_graph(
        &mut self,
        cells: &mut Vec<Cell>,
        root: usize,
        term: Cell,
        attributes: Attributes,
    ) -> Result<()> {
        cells[root] = term;
        let mut next = Some(root);
        while let Some(slot) = next.take().or_else(|| self.scratch.copying.pending.pop()) {
            let term = self.deref(cells[slot]);
            let here = offset(cells.len());
            cells[slot] = match term.tag() {
                Tag::Int | Tag::Atom => term,
                Tag::Header => cells[term.addr().0 / WORD],
                Tag::Ref | Tag::Attributed => {
                    self.scratch.copying.forwarded.push(term);
                    self.set(term.addr(), Cell::pointer(Tag::Header, offset(slot)));
                    if term.has_tag(Tag::Attributed) && attributes == Attributes::Keep {
                        next = Some(cells.len() + 1);
                        self.grow(cells, root, 2)?;
                        cells.extend([term.with_addr(here), self.get(term.addr().plus(1))]);
                        term.with_addr(here)
                    } else {
                        Cell::pointer(Tag::Ref, offset(slot))
                    }
                }
                Tag::Boxed => {
                    let size = self.box_cells(term).len();
                    let copy = term.with_addr(here);
                    let earlier =
                        if size > 2 { self.visited.note(term.addr(), copy) } else { None };
                    if earlier.is_none() {
                        self.grow(cells, root, size)?;
                        cells.extend(self.box_cells(term));
                    }
                    earlier.unwrap_or(copy)
                }
                Tag::Struct | Tag::List => {
                    let copy = term.with_addr(here);
                    let earlier = self.visited.note(term.addr(), copy);
                    if earlier.is_none() {
                        next = self.copy_compound(cells, root, term)?;
                    }
                    earlier.unwrap_or(copy)
                }
            };
        }
        Ok(())
    }

    /// Appends one compound. Of the arguments left to copy, returns the first and queues the rest.
    #[inline(always)]
    fn copy_compound(
        &mut self,
        cells: &mut Vec<Cell>,
        root: usize,
        term: Cell,
    ) -> Result<Option<usize>> {
        let Compound { functor, args } = self.open(term);
        let (start, size) = (term.addr(), args.plus(functor.arity()).cells_above(term.addr()));
        self.grow(cells, root, size)?;
        cells.extend(self.region.cells(start, size));
        let mut next = None;
        for slot in (cells.len() - functor.arity()..cells.len()).rev() {
            if !cells[slot].is_immediate()
                && let Some(later) = next.replace(slot)
            {
                self.scratch.copying.pending.push(later);
            }
        }
        Ok(next)
    }

    /// Makes room for `more` cells in a copy that starts at `root`.
    #[inline(always)]
    fn grow(&self, cells: &mut Vec<Cell>, root: usize, more: usize) -> Result<()> {
        if cells.capacity() - cells.len() < more {
            self.ensure_room((cells.len() - root + more) * WORD)?;
            reserve(cells, more)?;
        }
        Ok(())
    }
}

fn reserve(cells: &mut Vec<Cell>, more: usize) -> Result<()> {
    cells.try_reserve(more).map_err(|_| Error::out_of_memory())
}
