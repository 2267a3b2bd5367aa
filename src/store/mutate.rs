//! Destructive assignment, kept from breaking the occurs check or its marks.

use std::ops::ControlFlow;

use super::{Addr, Cell, Compound, Error, Result, Store};

impl Store {
    /// `setarg/3`: replaces argument `index`, counting from 0, until backtracking.
    /// Like a unification, it fails or raises an error rather than make a cycle.
    pub fn set_arg(&mut self, compound: Compound, index: usize, value: Cell) -> Result<bool> {
        let (addr, value) = (compound.args.plus(index), self.deref(value));
        if !self.may_assign(addr, value)? {
            return Ok(false);
        }
        self.trail_value(addr)?;
        self.assign(compound, addr, value);
        Ok(true)
    }

    /// [`Store::set_arg`] that backtracking does not undo, for a `value` that is a new copy. The
    /// caller keeps it on the heap.
    pub fn link_arg(&mut self, compound: Compound, index: usize, value: Cell) {
        self.remember(compound.args.plus(index), value);
        self.assign(compound, compound.args.plus(index), value);
    }

    /// Assigns to a cell that is in no term: that of a global variable.
    pub fn set_private(&mut self, addr: Addr, value: Cell, undoable: bool) -> Result<()> {
        if undoable {
            self.trail_value(addr)?;
        } else {
            self.remember(addr, value);
        }
        self.store_marked(addr, value);
        Ok(())
    }

    fn assign(&mut self, compound: Compound, addr: Addr, value: Cell) {
        // Any term that holds this one may be marked ground, and there is no way to find those.
        let is_list = compound.functor == super::Functor::LIST;
        let start = if is_list { compound.args } else { compound.args.minus(1) };
        if self.ground.contains(start) {
            self.drop_ground_marks();
        }
        self.store_marked(addr, value);
    }

    fn may_assign(&mut self, addr: Addr, value: Cell) -> Result<bool> {
        if !value.is_compound() || !self.reaches(value, addr) {
            return Ok(true);
        }
        if self.cycles_are_errors {
            let old = self.get(addr);
            return Err(Error::formal("occurs_check", vec![old.into(), value.into()]));
        }
        Ok(false)
    }

    /// Whether reading `term` leads through the cell at `target`.
    fn reaches(&mut self, term: Cell, target: Addr) -> bool {
        if !self.is_seen(target) {
            self.mark_seen(term);
            if !self.is_seen(target) {
                return false;
            }
        }
        let passes_target = |store: &Store, mut addr: Addr| loop {
            let cell = store.get(addr);
            if addr == target || !cell.is_var() || cell.addr() == addr {
                return addr == target;
            }
            addr = cell.addr();
        };
        let found = self.walk(term, |store, part| match store.compound(part) {
            Some(c) if (0..c.functor.arity()).any(|i| passes_target(store, c.args.plus(i))) => {
                ControlFlow::Break(())
            }
            _ => ControlFlow::Continue(()),
        });
        found.is_some()
    }
}
