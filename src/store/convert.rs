//! Owned terms to and from the heap, and the heap as the writer sees it.

use rustc_hash::FxHashMap;

use super::terms::checked_functor;
use super::{Addr, Cell, Functor, Result, Store, Tag, View};
use crate::syntax::{Shape, TermView};
use crate::term::{Atom, Term};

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

    /// An owned copy of `term`, as a tree. `variables` numbers the variables in order of meeting.
    pub fn export(&self, term: Cell, variables: &mut FxHashMap<Cell, usize>) -> Result<Term> {
        enum Task {
            Convert(Cell),
            Compound(Atom, usize),
            List(usize),
        }
        let mut budget = self.free_bytes() / size_of::<Term>();
        let (mut tasks, mut done) = (vec![Task::Convert(term)], Vec::new());
        while let Some(task) = tasks.pop() {
            budget = budget.checked_sub(1).ok_or_else(super::Error::out_of_memory)?;
            let finished = match task {
                Task::Compound(name, arity) => {
                    Term::Compound(self.name(name).clone(), done.split_off(done.len() - arity))
                }
                Task::List(length) => {
                    let tail = done.pop().unwrap_or_else(|| Term::atom("[]"));
                    Term::partial_list(done.split_off(done.len() - length), tail)
                }
                Task::Convert(term) => match self.view(term) {
                    View::Compound(list) if list.functor == Functor::LIST => {
                        let (length, tail) = self.skip_list(term);
                        tasks.extend([Task::List(length), Task::Convert(tail)]);
                        let first = tasks.len();
                        tasks.extend(self.iter_list(term).map(Task::Convert));
                        tasks[first..].reverse();
                        continue;
                    }
                    View::Compound(compound) => {
                        tasks.push(Task::Compound(
                            compound.functor.name(),
                            compound.functor.arity(),
                        ));
                        tasks.extend(self.args(compound).iter().rev().map(|&a| Task::Convert(a)));
                        continue;
                    }
                    _ => match self.shape(term) {
                        Shape::Atom(name) => Term::atom(name),
                        Shape::Number(number) => Term::Number(number),
                        Shape::String(text) => Term::String(text.to_owned()),
                        _ => {
                            let next = variables.len();
                            Term::Var(*variables.entry(self.deref(term)).or_insert(next))
                        }
                    },
                },
            };
            done.push(finished);
        }
        Ok(done.swap_remove(0))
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
