//! Owned terms onto the heap, and the heap as the writer sees it.

use super::terms::checked_functor;
use super::{Addr, Cell, Result, Store, Tag, View};
use crate::syntax::{Shape, TermView};
use crate::term::Term;

impl Store {
    /// Builds `term` on the heap. `variables` maps its variables' numbers to cells, and gets an
    /// entry for each new one.
    pub fn import(&mut self, term: &Term, variables: &mut Vec<Option<Cell>>) -> Result<Cell> {
        let root = self.allocate(1)?;
        let mut pending: Vec<(&Term, Addr)> = Vec::new();
        let mut next = Some((term, root));
        while let Some((term, slot)) = next.take().or_else(|| pending.pop()) {
            let cell = match term {
                Term::Var(number) => {
                    if variables.len() <= *number {
                        variables.resize(number + 1, None);
                    }
                    *variables[*number].get_or_insert(Cell::pointer(Tag::Ref, slot))
                }
                Term::Atom(name) => self.new_atom(name)?,
                Term::Number(number) => self.new_number(number)?,
                Term::String(text) => self.new_string(text)?,
                Term::Compound(name, args) => {
                    let functor = checked_functor(self.atoms.intern(name), args.len())?;
                    let (cell, first) = self.allocate_compound(functor)?;
                    pending.extend(args.iter().enumerate().map(|(i, a)| (a, first.plus(i))).rev());
                    cell
                }
                Term::List(elements, tail) => {
                    let first = self.top;
                    let list = self.new_var_list(elements.len())?;
                    pending.push((tail, self.top.minus(1)));
                    let slots = elements.iter().enumerate().map(|(i, e)| (e, first.plus(2 * i)));
                    pending.extend(slots.rev());
                    list
                }
            };
            self.set(slot, cell);
        }
        Ok(self.get(root))
    }

    /// The number under which an unbound variable is written. A collection may change it.
    pub fn variable_number(&self, var: Cell) -> usize {
        self.deref(var).addr().cells_above(self.region.start())
    }
}

impl TermView for Store {
    type Node = Cell;

    fn shape(&self, term: Cell) -> Shape<'_> {
        match self.view(term) {
            View::Atom(atom) => Shape::Atom(self.name(atom)),
            View::String => Shape::String(self.string(term).unwrap_or_default()),
            View::Compound(c) => Shape::Compound(self.name(c.functor.name()), c.functor.arity()),
            _ => self
                .number(term)
                .map_or_else(|| Shape::Var(self.variable_number(term)), Shape::Number),
        }
    }

    fn arg(&self, term: Cell, index: usize) -> Cell {
        self.compound(term).map_or(term, |compound| Store::arg(self, compound, index))
    }
}
