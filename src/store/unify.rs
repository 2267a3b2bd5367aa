//! Unification.

use std::hint::cold_path;
use std::ops::ControlFlow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Addr, Cell, Error, Result, Store, Tag, recycle};

/// Arguments of two compounds that are still to be paired.
#[derive(Clone, Copy)]
#[repr(Rust, packed(4))]
pub(super) struct Run {
    left: Addr,
    right: Addr,
    count: u32,
}

impl Store {
    /// Walks two terms in step, left to right, entering compounds with the same functor. `differ`
    /// gets every other pair of dereferenced cells that are not equal, and may end the walk.
    #[inline(always)]
    pub(super) fn zip<T>(
        &mut self,
        a: Cell,
        b: Cell,
        differ: impl FnMut(&mut Store, Cell, Cell) -> ControlFlow<T>,
    ) -> Option<T> {
        self.zip_from(a, b, Run { left: Addr(0), right: Addr(0), count: 0 }, differ)
    }

    /// [`Store::zip`] that goes on with `run`.
    #[inline(always)]
    fn zip_from<T>(
        &mut self,
        mut a: Cell,
        mut b: Cell,
        mut run: Run,
        mut differ: impl FnMut(&mut Store, Cell, Cell) -> ControlFlow<T>,
    ) -> Option<T> {
        let result = loop {
            (a, b) = (self.deref(a), self.deref(b));
            if a != b {
                if let Some(inner) = self.matching_args(a, b) {
                    if self.paired.insert_pair(a, b) {
                        if run.count > 0 {
                            self.scratch.pairs.push(run);
                        }
                        run = inner;
                    }
                } else if let ControlFlow::Break(result) = differ(self, a, b) {
                    break Some(result);
                }
            }
            if run.count == 0 {
                let Some(outer) = self.scratch.pairs.pop() else { break None };
                run = outer;
            }
            (a, b) = (self.get(run.left), self.get(run.right));
            run = Run { left: run.left.plus(1), right: run.right.plus(1), count: run.count - 1 };
        };
        recycle(&mut self.scratch.pairs);
        self.paired.clear();
        result
    }

    #[inline(always)]
    fn matching_args(&self, a: Cell, b: Cell) -> Option<Run> {
        if !a.is_compound() || !b.is_compound() {
            return None;
        }
        let (a, b) = (self.open(a), self.open(b));
        (a.functor == b.functor).then_some(Run {
            left: a.args,
            right: b.args,
            count: a.functor.arity() as u32,
        })
    }

    /// Unifies two terms if that takes no walk, marking or dereferencing. Otherwise it does nothing.
    #[inline(always)]
    pub fn unify_quickly(&mut self, a: Cell, b: Cell) -> Option<bool> {
        if a == b {
            Some(true)
        } else if Cell::are_immediate(a, b) {
            Some(false)
        } else if a.is_var() {
            self.bind_quickly(a, b).then_some(true)
        } else if b.is_var() {
            self.bind_quickly(b, a).then_some(true)
        } else {
            (a.is_immediate() || b.is_immediate()).then_some(false)
        }
    }

    /// Binds `var`, if it is plain and unbound and that takes no walk and no marking.
    #[inline(always)]
    pub fn bind_quickly(&mut self, var: Cell, value: Cell) -> bool {
        if !self.is_plain_variable(var) {
            cold_path();
            return false;
        }
        if !value.is_immediate() {
            if value.is_var() {
                cold_path();
                return self.alias_quickly(var, value);
            }
            if !self.ranks.is_seen_term(value) || self.is_seen(var.addr()) {
                cold_path();
                if !value.has_tag(Tag::Boxed) {
                    return false;
                }
            }
        }
        self.bind_unchecked(var, value);
        true
    }

    /// [`Store::bind_quickly`] where the value is a variable too, bound or not.
    #[inline(always)]
    fn alias_quickly(&mut self, var: Cell, other: Cell) -> bool {
        let (younger, older) = if var.0 > other.0 { (var, other) } else { (other, var) };
        let is_quick = self.is_plain_variable(other)
            && var != other
            && self.ranks.of_cell(younger.addr()) <= self.ranks.of_cell(older.addr());
        if is_quick {
            self.bind_unchecked(younger, older);
        }
        is_quick
    }

    /// Unifies two terms. On failure some bindings may remain, for backtracking to undo.
    #[inline]
    pub fn unify(&mut self, a: Cell, b: Cell) -> Result<bool> {
        if self.unifies(a, b) {
            Ok(true)
        } else if self.cycles_are_errors {
            self.diagnose_cycle(a, b).map(|()| false)
        } else {
            Ok(false)
        }
    }

    /// [`Store::unify`], where a cycle fails whatever the flag `occurs_check` says.
    #[inline(never)]
    pub fn unifies(&mut self, a: Cell, b: Cell) -> bool {
        let (a, b) = (self.deref(a), self.deref(b));
        if a == b {
            true
        } else if !a.is_compound() || !b.is_compound() {
            self.unify_simple(a, b)
        } else {
            self.matching_args(a, b)
                .is_some_and(|run| self.unify_args(run.left, run.right, run.count))
        }
    }

    #[inline(never)]
    fn unify_simple(&mut self, a: Cell, b: Cell) -> bool {
        self.unify_leaves(a, b)
    }

    /// Binds the plain, unbound `var`, unless it is in the compound.
    #[inline(always)]
    pub(in crate::engine) fn bind_to_compound(&mut self, var: Cell, compound: Cell) -> bool {
        let is_admitted = self.admits(var.addr(), compound);
        if is_admitted {
            self.bind_unchecked(var, compound);
        }
        is_admitted
    }

    /// Unifies the arguments of two compounds. Until it meets a hard pair, it calls nothing.
    #[inline(never)]
    fn unify_args(&mut self, mut left: Addr, mut right: Addr, mut count: u32) -> bool {
        while count > 0 {
            match self.unify_quickly(self.get_stepped(left), self.get_stepped(right)) {
                Some(true) => (left, right, count) = (left.plus(1), right.plus(1), count - 1),
                Some(false) => return false,
                None => return self.unify_deeply(left, right, count),
            }
        }
        true
    }

    #[inline(never)]
    pub(in crate::engine) fn unify_deeply(&mut self, left: Addr, right: Addr, count: u32) -> bool {
        let rest = Run { left: left.plus(1), right: right.plus(1), count: count - 1 };
        let clash = self.zip_from(self.get(left), self.get(right), rest, |store, a, b| {
            if store.unify_leaves(a, b) {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        });
        clash.is_none()
    }

    /// Unifies `term` with a term that shares no variable with any other, so cannot hold it.
    #[inline]
    pub fn unify_new(&mut self, term: Cell, new: Cell) -> Result<bool> {
        let term = self.deref(term);
        if term.has_tag(Tag::Ref) && (new.is_immediate() || !self.is_seen(term.addr())) {
            self.bind_unchecked(term, new);
            return Ok(true);
        }
        self.unify(term, new)
    }

    /// Unifies two different, dereferenced cells that are not compounds with the same functor.
    #[inline(always)]
    fn unify_leaves(&mut self, a: Cell, b: Cell) -> bool {
        for (var, constant) in [(a, b), (b, a)] {
            if constant.is_immediate() && var.has_tag(Tag::Ref) {
                self.bind_unchecked(var, constant);
                return true;
            }
        }
        let (var, value) = match (a.is_var(), b.is_var()) {
            (true, true) => {
                // Plain variables give way to attributed ones, and then younger to older.
                let order = |var: Cell| (var.has_tag(Tag::Ref), var.addr());
                if order(a) > order(b) { (a, b) } else { (b, a) }
            }
            (true, false) => (a, b),
            (false, true) => (b, a),
            (false, false) => return self.equal_boxes(a, b),
        };
        if value.is_compound() {
            if !self.admits(var.addr(), value) {
                return false;
            }
        } else if value.is_var() {
            self.lift_for(var.addr(), value);
        }
        if var.has_tag(Tag::Ref) {
            self.bind_unchecked(var, value);
        } else {
            self.bind_attributed(var, value);
        }
        true
    }

    #[inline(always)]
    pub(super) fn equal_boxes(&self, a: Cell, b: Cell) -> bool {
        a.has_tag(Tag::Boxed) && b.has_tag(Tag::Boxed) && self.box_cells(a) == self.box_cells(b)
    }

    /// After `a` and `b` failed to unify, raises an error if they would unify as infinite terms.
    /// The bindings that would close a cycle are kept in a table, never made.
    #[cold]
    fn diagnose_cycle(&mut self, a: Cell, b: Cell) -> Result<()> {
        let mut cyclic = FxHashMap::default();
        let mut first_cycle = None;
        let mut entered = FxHashSet::default();
        let mut pending = vec![(a, b)];
        while let Some((a, b)) = pending.pop() {
            let [a, b] = [a, b].map(|t| self.deref(t)).map(|t| *cyclic.get(&t).unwrap_or(&t));
            if let Some(run) = self.matching_args(a, b) {
                if a != b && entered.insert((a, b)) {
                    let pair = |i| (self.get(run.left.plus(i)), self.get(run.right.plus(i)));
                    pending.extend((0..run.count as usize).rev().map(pair));
                }
            } else if a != b && !self.unify_leaves(a, b) {
                let (var, term) = if a.is_var() { (a, b) } else { (b, a) };
                if !var.is_var() {
                    return Ok(());
                }
                cyclic.insert(var, term);
                first_cycle.get_or_insert((var, term));
            }
        }
        first_cycle.map_or(Ok(()), |(var, term)| {
            Err(Error::formal("occurs_check", vec![var.into(), term.into()]))
        })
    }
}
